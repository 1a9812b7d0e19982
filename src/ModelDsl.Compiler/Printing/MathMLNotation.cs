using System.Net;
using ModelDsl.Grammar;

namespace ModelDsl.Printing;

/// <summary>MathML Core, which browsers set with no script.</summary>
internal sealed class MathMLNotation : Typesetter
{
    public static MathMLNotation ForReaders { get; } = new() { IsForReaders = true };

    public override string Comment(string text) => Word(text);

    public override string Operator(string sign) =>
        sign switch
        {
            "inf" => "<mi>∞</mi>",
            "partial" => "<mi mathvariant=\"normal\">∂</mi>",
            " " => "<mspace width=\"0.14em\"></mspace>",
            "and" or "or" or "not" => $"<mtext>&#160;{sign}&#160;</mtext>",
            _ => "<mo>"
                + sign switch
                {
                    "sum" => "∑",
                    "star" => "∗",
                    "*" => "⋅",
                    "-" => "−",
                    "<=" => "≤",
                    ">=" => "≥",
                    "==" => "=",
                    "~=" => "≈",
                    _ => WebUtility.HtmlEncode(sign),
                }
                + "</mo>",
        };

    public override string Continued(string sign, string term) => Row("<mi></mi>", Operator(sign), term);

    public override string Row(params string[] parts) => $"<mrow>{string.Concat(parts)}</mrow>";

    protected override string Number(string digits) => $"<mn>{WebUtility.HtmlEncode(digits)}</mn>";

    protected override string Letters(string text) =>
        $"<mi>{WebUtility.HtmlEncode(Names.GreekLetter(text)?.ToString() ?? text)}</mi>";

    protected override string Word(string text) => $"<mi mathvariant=\"normal\">{WebUtility.HtmlEncode(text)}</mi>";

    protected override string Subscript(string stem, string suffix) => $"<msub>{stem}{suffix}</msub>";

    protected override string Power(string x, string exponent) => $"<msup>{x}{exponent}</msup>";

    protected override string Fraction(string top, string bottom) => $"<mfrac>{top}{bottom}</mfrac>";

    protected override string Root(string x) => $"<msqrt>{x}</msqrt>";

    protected override string Brackets(string inner, string open, string close) =>
        Row($"<mo>{open}</mo>", inner, $"<mo>{close}</mo>");

    protected override string Limits(string from, string to) => $"<msubsup><mo>∫</mo>{from}{to}</msubsup>";

    protected override string SumSign(string from, string to) => $"<munderover><mo>∑</mo>{from}{to}</munderover>";

    protected override string Cases(string then, string condition, string otherwise) =>
        Row(
            "<mo>{</mo>",
            $"<mtable><mtr><mtd>{then}</mtd><mtd><mtext>if&#160;</mtext>{condition}</mtd></mtr><mtr><mtd>"
                + $"{otherwise}</mtd><mtd><mtext>otherwise</mtext></mtd></mtr></mtable>"
        );
}
