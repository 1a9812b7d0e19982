using ModelDsl.Grammar;

namespace ModelDsl.Printing;

/// <summary>Whole numbered equations that fit a plain article, and need only amsmath.</summary>
internal sealed class AmsmathNotation(IReadOnlyCollection<string> declared) : Notation
{
    private const int MostUnbrokenLines = 4;

    private static readonly LatexNotation Latex = LatexNotation.ForReaders;
    private readonly LineBreaker breaker = new(declared);

    public override string Print(ExprSyntax formula) => Latex.Print(formula);

    public override string Comment(string text) => Latex.Comment(text);

    public override string Lines(Derived derived, string formula)
    {
        string text = Environments(breaker.Break(Writer.Join("==", derived.Left, derived.Formula)), _ => null);
        return derived.Where is { } condition
            ? $"{text}\nprovided that\n{Environments(breaker.Break(condition), _ => null)}"
            : text;
    }

    /// <summary>A formula and the definitions of its names, each with the label that is given it.</summary>
    public static string Environments(List<Display> displays, Func<int, string?> labelOf) =>
        string.Concat(
            displays.Select(
                (display, k) =>
                    (
                        k == 0 ? ""
                        : k == 1 ? "\nwhere\n"
                        : "\n"
                    ) + Environment(display, labelOf(k))
            )
        );

    private static string Environment(Display display, string? label)
    {
        string mark = label is null ? "" : $"\\label{{{label}}}";
        var lines = display.Lines.ConvertAll(line => string.Concat(line.Select(Latex.Addend)));
        string head = display.Head is null ? "" : Latex.Print(display.Head).TrimEnd();
        if (lines.Count == 1)
        {
            return $"\\begin{{equation}}{mark}\n{head}{lines[0]}\n\\end{{equation}}";
        }

        // A further equals sign stands under the first, and any other line is indented.
        string end = lines.Count > MostUnbrokenLines ? " \\notag \\displaybreak[1]\\\\\n  &" : " \\notag \\\\\n  &";
        var indented = lines.Select(
            (line, k) =>
                k == 0 || (display.Head is not null && display.Lines[k][0].Sign == "==") ? line : "\\quad " + line
        );
        return $"\\begin{{align}}\n{head} &{string.Join(end, indented)}{mark}\n\\end{{align}}";
    }
}
