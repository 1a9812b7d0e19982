using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

internal sealed class SymPyNotation(IReadOnlyCollection<string> declared) : SystemNotation(declared)
{
    public static readonly HashSet<string> PythonKeywords = Names.Words(
        "False None True and as assert async await break class continue def del "
            + "elif else except finally for from global if "
            + "import in is lambda nonlocal not or pass raise return try while with yield"
    );

    private static readonly string[] Functions = (
        "exp log sqrt sin cos erf Abs Min Max Piecewise Integral Rational And Or Not Eq oo symbols "
        + "erfinv lowergamma factorial Sum ceiling floor LambertW loggamma polygamma atan tanh"
    ).Split(' ');

    public override string? Preamble =>
        Symbols.Any() ? $"{string.Join(", ", Symbols)} = symbols(\"{string.Join(' ', Symbols)}\", real=True)" : null;

    protected override string PowerSign => "**";

    protected override string Pi => "pi";

    protected override string Infinity => "oo";

    // Python would divide two whole numbers inexactly.
    public override string Print(ExprSyntax formula) =>
        base.Print(
            formula.Rewrite(part =>
                part is ChainSyntax { Operands: [NumberSyntax top, NumberSyntax bottom], Operators: ["/"] }
                    ? Writer.Call("Rational", top, bottom)
                    : part
            )
        );

    public override string Comment(string text) => "# " + text;

    protected override ExprSyntax Exact(Symbolic.Rational value) =>
        Writer.Call("Rational", Writer.Whole(value.Top), Writer.Whole(value.Bottom));

    // Python folds some letters into others, as ℓ into l. Those of everyday alphabets are safe.
    protected override string Spell(string name) =>
        PythonKeywords.Contains(name) || Functions.Contains(name)
            ? name + "_"
            : string.Concat(name.Select(c => IsSafe(c) ? $"{c}" : $"u{(int)c:x4}"));

    private static bool IsSafe(char c) =>
        c
            is < '\u00AA'
                or (>= '\u00C0' and <= '\u0131')
                or (>= '\u0400' and <= '\u0481')
                or (>= '\u4E00' and <= '\u9FFF');

    protected override string Vary(string spelling) => spelling + "_";

    protected override ExprSyntax Function(string name, ExprSyntax[] arguments) =>
        name switch
        {
            "normcdf" => NormalCdf(arguments[0]),
            "norminv" => Verbatim($"(sqrt(2)*erfinv(2*({Texts(arguments)[0]}) - 1))"),
            "gammacdf" when Texts(arguments) is [var x, var shape] => Verbatim(
                $"(lowergamma({shape}, {x})/factorial({shape} - 1))"
            ),
            "gamma" => Verbatim($"factorial({Texts(arguments)[0]} - 1)"),
            "sum" when Texts(arguments) is [_, _, _, _] parts => Verbatim(
                $"Sum({parts[0]}, ({parts[1]}, {parts[2]}, {parts[3]}))"
            ),
            "root" or "diff" or "sum" => throw new TooLargeException(Messages.NotInNotation.With(name, "SymPy")),
            "integral" when Texts(arguments) is var parts => Verbatim(
                $"Integral({parts[0]}, ({parts[1]}, {parts[2]}, {parts[3]}))"
            ),
            _ => Writer.Call(
                name switch
                {
                    "ln" => "log",
                    "ceil" => "ceiling",
                    "lambertw" => "LambertW",
                    "lngamma" => "loggamma",
                    "abs" => "Abs",
                    "min" => "Min",
                    "max" => "Max",
                    _ when ExpressionBinder.IsBuiltIn(name) || name == "Rational" => name,
                    _ => throw new TooLargeException(Messages.FlowNotPrinted),
                },
                arguments
            ),
        };

    protected override string Choice(string condition, string then, string otherwise) =>
        $"Piecewise(({then}, {condition}), ({otherwise}, True))";

    protected override string Logic(string word, string[] operands) =>
        $"{word switch { "and" => "And", "or" => "Or", "not" => "Not", _ => "Eq" }}({string.Join(", ", operands)})";
}
