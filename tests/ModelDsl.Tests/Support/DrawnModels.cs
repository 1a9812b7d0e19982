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

    private static readonly string[] Distributions =
    [
        "normal(P, abs(P))",
        "normal(x, 0.5)",
        "lognormal(P, abs(P)/3)",
        "uniform(a, a + abs(P))",
        "uniform(0, 1)",
        "triangular(-abs(P), 0, abs(P))",
        "beta(2, 1 + abs(P))",
        "poisson(abs(P))",
        "poisson(x^2)",
        "exponential(rate = 2 + abs(P))",
        "gamma(shape = 1 + abs(P), scale = 0.4)",
        "weibull(shape = 1 + abs(P), scale = 0.5)",
        "discrete(P: 0.25, 1: 0.75)",
    ];

    private static readonly string[] FuzzyNumbers =
    [
        "(a - 1, a, a + 2)",
        "(0, 0.5, 1, 1.5)",
        "(a, a, a)",
        "(-1, 0, abs(P))",
    ];

    private static readonly string[] Equations =
    [
        "stock I(t): I'(t) = -P*I(t)^0.5, I(0) = 4",
        "stock I(t): I'(t) = -I(t)^b - P*I(t), I(0) = 3",
        "stock I(t): I'(t) = P*I(t)*(1 - I(t)/5), I(0) = 1",
        "stock I(t): I'(t) = -1 - P*sin(I(t)), I(x) = 1",
        "stock I(t): I'(t) = -P*exp(-I(t)), I(0) = 2",
        "stock I(t): I'(t) = -(9 + P*I(t))^0.5, I(1) = 0",
        "stock I(t): I'(t) = -1 - P*min(I(t), 1), I(0) = 2",
        "stock I(t): I'(t) = P*J(t) - 1, I(0) = 1\nstock J(t): J'(t) = P*I(t) - J(t), J(0) = 0",
        "stock I(t): I'(t) = J(t)/4 - 1, I(x) = 0\nstock J(t): J'(t) = P*I(t)/8, J(0) = 1",
        "stock I(t): I'(t) = t*J(t)/4, I(0) = 1\nstock J(t): J'(t) = -I(t), J(0) = P",
    ];

    private static readonly string[] LaterTerms =
    [
        "expect(max(R - X, 0))",
        "expect(abs(P*R - X))",
        "expect(min(R, X)^2)",
        "variance(R*X + P)",
        "prob(R <= X)",
        "prob(P < R and R < X)",
        "expect(exp(-X^2*R))",
        "expect(X/(2 + R^2))",
        "expect(if R > P then R*X else 1)",
        "expect(max(min(R, X) - P, 0))",
        "graded_mean(F*X + G/(1 + X^2))",
        "signed_distance((F - X)*(G + P))",
        "graded_mean(exp(F*X)*G)",
        "graded_mean(expect(max(R - F*X, 0)))",
        "root(t^3 + t - X, t, -5, 5)",
        "root(exp(P*t) - 2 - X^2, t, 0, 4)",
        "root(t^2 - X, t, P, 3)",
        "root(cos(t) - X*t, t, 0, 6)",
        "root(prob(R <= t) - 0.5, t, -9, 9) - X",
        "sum(P^k*X, k, 0, 20)",
        "sum(k*exp(-P*k), k, 1, 5*X)",
        "sum(1/(k + X^2), k, 1, 15)",
        "sum(X^k/factorial(k), k, 0, 14)",
        "sum(k*(X/5)^k, k, 0, inf)",
        "sum(exp(-k^2)*X/k, k, 1, inf)",
        "gamma(@)",
        "lambertw(@)",
        "norminv(@)",
        "tanh(@)",
        "atan(@)",
        "tan(@)",
        "sinh(@) - cosh(X)",
        "floor(2*X)*P - X",
        "ceil(X)/(1 + X^2)",
        "I(X)",
        "integral(I(t), t, 0, X)",
        "I(1)*X",
        "root(I(t) - 1.5, t, 0, 3) + X",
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

    /// <summary>
    /// Models of random and fuzzy quantities, roots, sums, steps, nonlinear stocks and groups of cases.
    /// </summary>
    public static Gen<string> OfLaterForms { get; } =
        Gen.Select(
            Value.Array[3],
            Range,
            Fill("", Distributions, "", "x"),
            Fill("", FuzzyNumbers, "", "x"),
            Fill("", Equations, "", "t"),
            Gen.OneOf(Fill("", LaterTerms, "", "x"), Fill("", LaterTerms, "", "x", depth: -1)).Array[2],
            Gen.Int[0, 7],
            LaterModel
        );

    private static string LaterModel(
        string[] values,
        string range,
        string random,
        string fuzzy,
        string stocks,
        string[] terms,
        int form
    )
    {
        string sense = form % 2 == 0 ? "maximize" : "minimize";
        string body = (form / 2) switch
        {
            0 => $"{sense} z = {terms[0]}",
            1 => $"{sense} z = {terms[0]} + x^2/4\nclaims {{\nclaim \"c\": z <= 1 + x\n}}",
            2 => $"{sense} z = {terms[0]} - ({terms[1]})",
            _ => $$"""
                cases one {
                  case low when x <= a {
                    cost h = {{terms[0]}}
                  }
                  case high when x >= a {
                    cost h = x
                  }
                }
                cases two {
                  case early when x <= 1 {
                    cost g = h/2
                  }
                  case late when x >= 1 {
                    cost g = {{terms[1]}}
                  }
                }
                {{sense}} z = costs
                """,
        };
        string[] lines =
        [
            $"param a = {values[0]}\nparam b = {values[1]}\nparam c = {values[2]}\ndecide x in {range}",
            body.Contains('R') ? "random R ~ " + random : "",
            body.Contains('F') ? $"fuzzy F = {fuzzy}\nfuzzy G = (1, 2, 4)" : "",
            body.Contains("I(") ? stocks : "",
            body,
        ];
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }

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
