using System.Text.RegularExpressions;
using CsCheck;

namespace ModelDsl.Tests;

/// <summary>
/// Whole models, with cases, stocks, integrals and claims. Their parameters a, b and c are often 0, 1, equal, negative
/// or whole. In a pattern, @ stands for a formula, P for a parameter, X for the variable at hand and L for a limit of
/// integration.
/// </summary>
internal static partial class DrawnModels
{
    private static readonly Gen<string> Value = Gen.OneOf(
        "0",
        "1",
        "2",
        "-1",
        "0",
        "1",
        "3",
        "-2",
        "0.5",
        "0.3",
        "-0.5",
        "1.5",
        "1e-7",
        "0.05",
        "0.9999"
    );
    private static readonly Gen<string> Parameter = Gen.OneOf("a", "b", "c");
    private static readonly Gen<string> Range = Gen.OneOf(
        "[0, 3]",
        "(0, 4]",
        "[-2, 2]",
        "[0.5, 2.5]",
        "[-3, -1]",
        "[-2, 1)",
        "(a - 1, 4)",
        "[-2, 4] integer"
    );

    private static readonly string[] Leaves = ["X", "P", "X", "x", "(P - X)", "(1 + P*X)", "P*X", "(X + P)", "2", "1"];

    private static readonly string[] Operations =
    [
        "(@ + @)",
        "(@ - @)",
        "@*@",
        "@/(@)",
        "(@)^P",
        "(@)^2",
        "(@)^(1 - P)",
        "exp(-@)",
        "ln(@)",
        "sqrt(@)",
        "abs(@)",
        "min(@, @)",
        "max(@, @)",
        "sin(@)",
        "cos(@)",
        "normcdf(@)",
        "sqrt(@)^2",
        "exp(ln(@))",
        "P^X",
        "(if @ < @ then @ else @)",
        "(if @ > 0 and @ < 1 then @ else @)",
        "(if @ <= 0 or @ > 1 then @ else @)",
    ];

    // Each is 0/0 at some value of its parameters.
    private static readonly string[] Limits =
    [
        "((@)^a - 1)/a",
        "(exp(a*X) - 1)/a",
        "(exp(a*X) - exp(b*X))/(a - b)",
        "(X^(1 - b) - c^(1 - b))/(1 - b)",
        "ln(1 + a*X)/a",
        "(cos(a*b) - cos(a*X))/a",
        "(1 - exp(-a*2))/(1 - exp(-a*X))",
        "((1 + a*X)^b - 1)/a",
        "sin(b*X)/b",
        "(ln(X + a) - ln(X + 2*a))/a",
        "(exp(-a*X) - exp(-a*c))/a",
        "(exp(b*X) - 1 - b*X)/b^2",
        "(normcdf(a*X) - 1/2)/a",
        "(b^X - 1)/ln(b)",
        "(sqrt(X + a) - sqrt(X))/a",
        "(1/(X + a) - 1/X)/a",
    ];

    private static readonly string[] Integrands =
    [
        "t^P",
        "(P - t)^P",
        "t*(1 + P*t)^P",
        "t*(P + t)^P",
        "t/(P + t)",
        "1/(1 + P*t)",
        "t*exp(-P*t)",
        "exp(P*t)*exp(-P*(x - t))",
        "10 + 5*sin(P*t)",
        "t*cos(P*t + P)",
        "ln(P + t)",
        "t*ln(P - t)",
        "min(t, P)*normpdf(1 + P*t)",
        "t*normpdf(t - P)",
        "max(t - P, 0)",
        "(P*t)^P",
        "P^t",
        "(if t < P then sqrt(P - t) else 1)",
        "normcdf(P*t)",
        "@",
        "@",
    ];

    private static readonly string[] Rates =
    [
        "-P - P*I(t)",
        "-2 - a*I(t)",
        "-exp(P*t) - P*I(t)",
        "-I(t)/(1 + P - t)",
        "-1 - I(t)/(1 + P - t)",
        "-P - P*t",
        "-(2 + sin(P*t))",
        "-P*I(t)/(1 + P*t)",
        "-1 - (if t < P then 0 else P)*I(t)",
        "-t^P",
        "-P*t*I(t)",
        "-P*t^(P - 1)*I(t)",
        "-1/(1 + P*(x - t))",
    ];

    private static readonly string[] Claims =
    [
        "z < P",
        "z >= 0",
        "z > 0",
        "z <= 1",
        "@ >= 0",
        "sqrt((X - P)^2) == X - P",
        "(X^a)^b == X^(a*b)",
        "ln(X^2) == 2*ln(abs(X))",
        "(X^2)^a == X^(2*a)",
        "diff(z, x) >= 0",
        "sqrt(X*P) == sqrt(X)*sqrt(P)",
        "z == z*X/X",
        "@ == @",
    ];

    public static Gen<string> Any { get; } =
        from values in Value.Array[3]
        from decisions in Gen.Frequency(
            (4, Range.Select(x => $"decide x in {x}")),
            (1, Range.Select(x => $"decide x in {x}\ndecide y in [-1, 2]"))
        )
        from stock in Gen.Frequency((3, Gen.Const("")), (1, Fill("stock I(t): I'(t) = ", Rates, ", I(L) = P", "t")))
        from body in Body(stock.Length > 0, decisions.Contains('y') ? "y" : "x")
        from rule in Gen.Frequency(
            (6, Gen.Const("")),
            (1, Fill("", ["require @ <= @ + 1", "require @ < 1 or X > 1"], "", "x"))
        )
        from claim in Gen.Frequency((2, Gen.Const("")), (1, Fill("claims {\nclaim \"c\": ", Claims, "\n}", "x")))
        select string.Join(
            '\n',
            new[]
            {
                $"param a = {values[0]}\nparam b = {values[1]}\nparam c = {values[2]}",
                decisions,
                stock,
                body,
                rule,
                claim,
            }.Where(part => part.Length > 0)
        );

    private static Gen<string> Body(bool hasStock, string other)
    {
        Gen<string> Term(string x) =>
            hasStock
                ? Fill("", ["I(L)", "integral(I(t), t, L, L)", "integral(I(t)*exp(-P*t), t, 0, x)"], "", x)
                : Gen.OneOf(
                    Fill("", Operations, "", x, depth: 1),
                    Fill("", Limits, "", x),
                    Fill("integral(", Integrands, ", t, L, L)", "t"),
                    Fill(
                        "",
                        [
                            "at(@, a = P)",
                            "diff(@, X)",
                            "integral(@, a, 0, 1)",
                            "integral(integral(@, t, u, x), u, 0, L)",
                        ],
                        "",
                        x,
                        depth: 1
                    )
                );

        var plain = Gen.Select(Term("x"), Fill("", ["", " - X^2", " + X", "*@"], "", other), (term, rest) =>
            $"({term}){rest}"
        );
        return Gen.Select(
            Gen.OneOf("maximize", "minimize"),
            plain,
            Term(other),
            Parameter,
            Gen.Int[0, 3],
            (sense, first, second, edge, form) =>
                form switch
                {
                    < 2 => $"{sense} z = {first}",
                    2 => $"report r = {second}\n{sense} z = {first}",
                    _ => $"case low when x <= {edge} {{\ncost h = {first}\n}}\ncase high when x >= {edge} {{\n"
                        + $"cost h = {second}\n}}\n{sense} z = costs",
                }
        );
    }

    private static Gen<string> Fill(string before, string[] patterns, string after, string variable, int depth = 0) =>
        Gen.OneOf(patterns).SelectMany(pattern => Fill(before + pattern + after, variable, depth));

    private static Gen<string> Fill(string pattern, string variable, int depth) =>
        Hole()
            .Split(pattern)
            .Select(part =>
                part switch
                {
                    "@" when depth >= 0 => Gen.Frequency(
                        (3 - depth, Fill("", Leaves, "", variable, -1)),
                        (1 + depth, Fill("", Operations, "", variable, depth - 1))
                    ),
                    "@" => Fill("", Leaves, "", variable, -1),
                    "P" => Parameter,
                    "X" => Gen.Const(variable),
                    "L" => Gen.OneOf("x", "0", "x", "a", "b", "c", "1"),
                    _ => Gen.Const(part),
                }
            )
            .Aggregate((first, next) => Gen.Select(first, next, string.Concat));

    [GeneratedRegex("([@PXL])")]
    private static partial Regex Hole();
}
