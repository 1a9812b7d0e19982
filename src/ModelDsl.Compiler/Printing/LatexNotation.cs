using ModelDsl.Grammar;

namespace ModelDsl.Printing;

/// <summary>LaTeX that pdflatex compiles with amsmath, and that can be pasted back between dollar signs.</summary>
internal sealed class LatexNotation : Typesetter
{
    public static LatexNotation ForReaders { get; } = new() { IsForReaders = true };

    /// <summary>
    /// A user's text as text, in any document. What pdflatex's standard fonts lack is written as its code point.
    /// </summary>
    public static string Escape(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '\\' => "\\textbackslash{}",
                        '~' => "\\textasciitilde{}",
                        '^' => "\\textasciicircum{}",
                        '<' => "\\textless{}",
                        '>' => "\\textgreater{}",
                        '|' => "\\textbar{}",
                        '[' or ']' or '*' => $"{{{rune}}}",
                        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{rune}",
                        '−' or '–' => "--",
                        '—' => "---",
                        '…' => "\\ldots{}",
                        '‘' or '’' => "'",
                        '“' => "``",
                        '”' or '"' => "''",
                        '≤' => "$\\le$",
                        '≥' => "$\\ge$",
                        '∞' => "$\\infty$",
                        < ' ' or 0x7F or 0xA0 => " ",
                        < 0x7F or (>= 0xC0 and <= 0xFF and not (0xD0 or 0xDE or 0xF0 or 0xFE)) => rune.ToString(),
                        _ => Greek(Names.Canonical(rune.ToString())) is { } letter
                            ? $"${letter}$"
                            : $"{{[}}U+{rune.Value:X4}{{]}}",
                    }
                )
        );

    public override string Equation(string of, IReadOnlyList<string> by, string formula) =>
        $"{Print(Derivative(of, by))} = {formula}";

    public override string Comment(string text) => "% " + text;

    public override string Operator(string sign) =>
        sign switch
        {
            "inf" => "\\infty ",
            "partial" => "\\partial ",
            "star" => "*",
            "sum" => "\\sum ",
            "*" => " \\cdot ",
            " " => "\\,",
            "," => ", ",
            "/" => "/",
            "<=" => " \\le ",
            ">=" => " \\ge ",
            "==" => " = ",
            "~=" => " \\approx ",
            "and" or "or" or "not" => $" \\text{{ {sign} }} ",
            _ => $" {sign} ",
        };

    public override string Continued(string sign, string term) => "{}" + Operator(sign) + term;

    public override string Row(params string[] parts) => string.Concat(parts).TrimStart();

    protected override string Number(string digits) =>
        digits.Replace("%", "\\%").Split('e', 'E') is var parts && parts.Length == 2
            ? $"{{{parts[0]} \\cdot 10^{{{parts[1]}}}}}"
            : parts[0];

    protected override string Letters(string text) =>
        Greek(text) is { } letter ? letter + " "
        : text.Length == 1 && char.IsAsciiLetter(text[0]) ? text
        : text.All(char.IsAsciiLetterOrDigit) ? $"\\mathrm{{{text}}}"
        : $"\\text{{{Escape(text)}}}";

    protected override string Word(string text) =>
        text is "Pr" or "ln" or "log" or "sin" or "cos" or "min" or "max" ? "\\" + text
        : text.Length == 1 ? $"\\mathrm{{{text}}}"
        : $"\\text{{{Escape(text)}}}";

    protected override string Group(string markup) =>
        markup.AsSpan().ContainsAny('_', '^') ? $"{{{markup.TrimEnd()}}}" : markup;

    protected override string Subscript(string stem, string suffix) => $"{stem.TrimEnd()}_{{{suffix.TrimEnd()}}}";

    protected override string Power(string x, string exponent) => $"{x.TrimEnd()}^{{{exponent.TrimEnd()}}}";

    protected override string Fraction(string top, string bottom) => $"\\frac{{{top.TrimEnd()}}}{{{bottom.TrimEnd()}}}";

    protected override string Root(string x) => $"\\sqrt{{{x.TrimEnd()}}}";

    protected override string Brackets(string inner, string open, string close) =>
        open switch
        {
            "⌊" => $"\\left\\lfloor {inner.TrimEnd()}\\right\\rfloor ",
            "⌈" => $"\\left\\lceil {inner.TrimEnd()}\\right\\rceil ",
            "" => $"\\left.{inner.TrimEnd()}\\right{close}",
            _ => $"\\left{open}{inner.TrimEnd()}\\right{close}",
        };

    protected override string SumSign(string from, string to) => $"\\sum_{{{from.TrimEnd()}}}^{{{to.TrimEnd()}}} ";

    protected override string Limits(string from, string to) => $"\\int_{{{from.TrimEnd()}}}^{{{to.TrimEnd()}}} ";

    protected override string Cases(string then, string condition, string otherwise) =>
        $"\\begin{{cases}} {then} & \\text{{if }} {condition} \\\\ {otherwise} & \\text{{otherwise}} \\end{{cases}}";

    // LaTeX has no command for a Greek letter that looks like a Latin one.
    private static string? Greek(string word) =>
        Names.GreekLetter(word) is { } letter && (char.IsLower(letter) ? letter != 'ο' : "ΓΔΘΛΞΠΣΥΦΨΩ".Contains(letter))
            ? "\\" + word
            : null;
}
