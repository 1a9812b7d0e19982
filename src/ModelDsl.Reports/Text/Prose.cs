using System.Runtime.CompilerServices;

namespace ModelDsl.Reports;

/// <summary>
/// A number as it is to be shown, with how many characters it lacks to line up with those above and below.
/// </summary>
internal sealed record Numeral(string Text, string Padding = "");

/// <summary>The mark of a note under a table.</summary>
internal sealed record NoteMark(string Letters);

/// <summary>A numbered table or figure.</summary>
internal sealed record Reference(string Kind, int Number)
{
    public string Text => $"{Kind} {Number}";

    public string Label => $"{Kind[..3].ToLowerInvariant()}:{Number}";
}

/// <summary>
/// Text with formulas in it, for any markup. It is written as an interpolated string, in which syntax is set as
/// mathematics and a string stays text.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Prose(int literalLength, int formattedCount)
{
    private const int Digits = 7;

    /// <summary>Each is a string, an <see cref="ExprSyntax"/>, or one of the records above.</summary>
    public List<object> Parts { get; } = new(literalLength > 0 ? 2 * formattedCount + 1 : formattedCount);

    public bool IsEmpty => Parts.Count == 0;

    /// <summary>About how wide it is in 10-point type, in points.</summary>
    public double Width =>
        Parts.Sum(part =>
            part switch
            {
                ExprSyntax formula => Ruler.Width(formula),
                Numeral number => Ruler.Width(number.Text + number.Padding)
                    + (number.Text.Contains('e') ? 18 : 0)
                    + (number.Text[0] == '-' ? 3 : 0),
                NoteMark mark => Ruler.Width(mark.Letters),
                _ => Ruler.Width((string)part),
            }
        );

    public static Prose Of(string? text) => $"{text}";

    public static Prose Of(Prose prose) => prose;

    public static Prose Join(string separator, IEnumerable<Prose> parts)
    {
        var joined = new Prose(0, 0);
        foreach (var part in parts.Where(part => !part.IsEmpty))
        {
            joined.AppendLiteral(joined.IsEmpty ? "" : separator);
            joined.AppendFormatted(part);
        }

        return joined;
    }

    /// <summary>As "a, b and c".</summary>
    public static Prose List(IEnumerable<Prose> parts) =>
        parts.ToList() is var all && all.Count > 1 ? Join(" and ", [Join(", ", all[..^1]), all[^1]]) : Join("", all);

    public void AppendLiteral(string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            Parts.Add(PlainText.Safe(text));
        }
    }

    public void AppendFormatted(string? text) => AppendLiteral(text);

    public void AppendFormatted(int count) => AppendLiteral($"{count}");

    public void AppendFormatted(double value) =>
        Parts.Add(double.IsNaN(value) ? "undefined" : new Numeral(Solving.Scenario.Show(value + 0, Digits)));

    public void AppendFormatted(ExprSyntax formula) => Parts.Add(formula);

    public void AppendFormatted(Numeral number) => Parts.Add(number);

    public void AppendFormatted(NoteMark mark) => Parts.Add(mark);

    public void AppendFormatted(Reference reference) => Parts.Add(reference);

    public Prose Capitalised() =>
        Parts is [string first, .. var rest] ? Join("", [Of(Wording.Capitalised(first)), Holding(rest)]) : this;

    public void AppendFormatted(Prose prose) => Parts.AddRange(prose.Parts);

    public string Latex() =>
        string.Concat(
            Parts.Select(part =>
                part switch
                {
                    ExprSyntax formula => $"${LatexNotation.ForReaders.Print(formula).Trim()}$",
                    Numeral number => $"${LatexOf(number.Text)}"
                        + $"{(number.Padding.Length > 0 ? $"\\phantom{{{number.Padding}}}" : "")}$",
                    NoteMark mark => $"\\textsuperscript{{{mark.Letters}}}",
                    Reference other => $"{other.Kind}~\\ref{{{other.Label}}}",
                    _ => LatexNotation.Escape((string)part),
                }
            )
        );

    /// <summary>The width of its widest formula, which no line can break.</summary>
    public double WidestSymbol => Parts.OfType<ExprSyntax>().Select(Ruler.Width).DefaultIfEmpty(0).Max();

    public string Html() =>
        string.Concat(
            Parts.Select(part =>
                part switch
                {
                    ExprSyntax formula => $"<math>{MathMLNotation.ForReaders.Print(formula)}</math>",
                    Numeral number => HtmlOf(number.Text)
                        + (number.Padding.Length > 0 ? $"<span class=\"pad\">{number.Padding}</span>" : ""),
                    NoteMark mark => $"<sup>{mark.Letters}</sup>",
                    Reference other => $"<a href=\"#{other.Label}\">{other.Text}</a>",
                    _ => PlainText.Html((string)part),
                }
            )
        );

    /// <summary>With names in Greek letters where they have them.</summary>
    public string Plain() =>
        string.Concat(
            Parts.Select(part =>
                part switch
                {
                    NameSyntax name => Wording.Letters(name.Name),
                    ExprSyntax formula => SyntaxPrinter.Print(formula),
                    Numeral number => number.Text,
                    NoteMark mark => $"({mark.Letters})",
                    Reference other => other.Text,
                    _ => (string)part,
                }
            )
        );

    private static Prose Holding(List<object> parts)
    {
        var prose = new Prose(0, 0);
        prose.Parts.AddRange(parts);
        return prose;
    }

    private static string LatexOf(string number) =>
        number.Replace("%", "\\%").Replace("inf", "\\infty").Split('e', 'E') is var parts && parts.Length == 2
            ? $"{parts[0]} \\cdot 10^{{{parts[1]}}}"
            : parts[0];

    private static string HtmlOf(string number) =>
        number.Replace('-', '−').Replace("inf", "∞").Split('e', 'E') is var parts && parts.Length == 2
            ? $"{parts[0]}×10<sup>{parts[1]}</sup>"
            : parts[0];
}
