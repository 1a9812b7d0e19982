using ModelDsl.Grammar;

namespace ModelDsl.Printing;

/// <summary>
/// Estimates how wide a formula is in 10-point Computer Modern, and errs on the wide side. Its markup is a bar with
/// one character for each half point: a space where scripts leave it out, and a mark where the formula is tall.
/// </summary>
internal sealed class Ruler : Typesetter
{
    private const double Step = 0.5;
    private const double ScriptShare = 0.82;
    private const char Tall = '^';
    private static readonly Ruler Shared = new() { IsForReaders = true };

    /// <summary>In points.</summary>
    public static double Width(ExprSyntax formula) => Shared.Print(formula).Length * Step;

    /// <summary>The width of upright text, in points.</summary>
    public static double Width(string text) =>
        text.Sum(c =>
            "iljtf.,:;'!()[] ".Contains(c) ? 3.5
            : "mwMW%".Contains(c) ? 9
            : char.IsUpper(c) || "+=<>−&".Contains(c) ? 7.6
            : c > 0x3FF && c is not ('–' or '’' or '†' or '‡') ? 48 // LaTeX gets its code point.
            : 5.1
        );

    public override string Comment(string text) => Word(text);

    public override string Operator(string sign) =>
        sign switch
        {
            " " => Bar(1.7),
            "," => Bar(4.5),
            "/" or "partial" or "star" => Bar(6),
            "inf" => Bar(10),
            "sum" => Bar(16) + Tall,
            "*" => Bar(3) + Gap(4.5),
            "and" or "or" or "not" => Bar(24),
            "+" or "-" => Bar(7.8) + Gap(4.5),
            _ => Bar(7.8) + Gap(5.6),
        };

    public override string Continued(string sign, string term) => Operator(sign) + term;

    public override string Row(params string[] parts) => string.Concat(parts);

    protected override string Number(string digits) =>
        Bar(5 * digits.Length + (digits.Contains('e') ? 14 : 0) + (digits.Contains('%') ? 4 : 0));

    protected override string Letters(string text) =>
        Names.GreekLetter(text) is { } letter ? Bar(char.IsUpper(letter) ? 8 : 6.4)
        : text.Length == 1 ? Bar(Width(text) + (char.IsUpper(text[0]) ? 1.2 : 0.5))
        : Word(text);

    protected override string Word(string text) => Bar(Width(text) + 1.7);

    protected override string Subscript(string stem, string suffix) => stem + Script(suffix);

    protected override string Power(string x, string exponent) => x + Script(exponent);

    protected override string Fraction(string top, string bottom) =>
        Bar(Math.Max(top.Length, bottom.Length) * Step + 2.4) + Tall;

    protected override string Root(string x) => Bar(10.5) + x;

    protected override string Brackets(string inner, string open, string close) =>
        Bar(inner.Contains(Tall) ? 19 : 12) + inner;

    protected override string Limits(string from, string to) =>
        Bar(12) + Script(from.Length > to.Length ? from : to) + Tall;

    protected override string SumSign(string from, string to) =>
        Bar(Math.Max(16, Math.Max(from.Length, to.Length) * Step)) + Tall;

    protected override string Cases(string then, string condition, string otherwise) =>
        Bar(22 + Math.Max(then.Length, otherwise.Length) * Step + Math.Max(42, 10 + condition.Length * Step)) + Tall;

    private static string Bar(double points) => new('#', (int)Math.Ceiling(points / Step));

    private static string Gap(double points) => new(' ', (int)Math.Ceiling(points / Step));

    private static string Script(string bar) => Bar(0.5 + bar.Count(c => c != ' ') * Step * ScriptShare);
}
