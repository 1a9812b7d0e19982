using System.Text;
using Antlr4.Runtime;
using static ModelDsl.Grammar.Generated.ModelLexer;

namespace ModelDsl.Grammar;

/// <summary>Says in a researcher's words why a statement does not parse. No ANTLR message reaches a user.</summary>
internal static class SyntaxErrors
{
    private const string Whichever = "whichever you mean";

    /// <summary>A statement of each kind, by its keyword.</summary>
    public static readonly Dictionary<string, string> Examples = new()
    {
        ["model"] = "model eoq \"A title\"",
        ["param"] = "param h = 0.5 in [0, inf) \"holding cost\"",
        ["decide"] = "decide T in (0, inf)",
        ["assume"] = "assume R >= I",
        ["require"] = "require Q <= 500",
        ["let"] = "let g = h + c*theta",
        ["demand"] = "demand D = a - b*p",
        ["report"] = "report Q = D*T",
        ["revenue"] = "revenue sales = p*D",
        ["cost"] = "cost ordering = S/T",
        ["maximize"] = "maximize profit = revenues - costs",
        ["maximise"] = "maximise profit = revenues - costs",
        ["minimize"] = "minimize total = costs",
        ["minimise"] = "minimise total = costs",
        ["stock"] = "stock I(t): I'(t) = -D - theta*I(t), I(T) = 0",
        ["tiers"] = "tiers c by Q {",
        ["from"] = "from 500: 4.4",
        ["case"] = "case long when T >= m {",
        ["items"] = "items product from \"products.csv\"",
        ["each"] = "each product {",
        ["cases"] = "cases storage {",
        ["random"] = "random X ~ normal(mu, sigma)",
        ["fuzzy"] = "fuzzy h = (4, 5, 7)",
        ["player"] = "player retailer chooses p, T to maximize R = (p - w)*D - A/T",
        ["play"] = "play supplier then retailer",
        ["variant"] = "variant taylor \"A title\" {",
        ["drop"] = "drop holding",
        ["approximate"] = "approximate exp in theta to order 2",
        ["claims"] = "claims in taylor case long tier 1 of c with m = 0 {",
        ["free"] = "free t in [0, T]",
        ["claim"] = "claim \"eq 4\": diff(Z, T) == s/T^2 - D*h/2",
        ["erratum"] = "erratum \"example\": optimum(T) ~= 0.25",
        ["table"] = "table \"Table 1\" {",
    };

    // Mathematica's calls, which would otherwise pass for products.
    private static readonly Dictionary<string, string> Bracketed = new()
    {
        ["E"] = "expect(x)",
        ["Var"] = "variance(x)",
        ["Exp"] = "exp(x)",
        ["Sqrt"] = "sqrt(x)",
        ["Log"] = "ln(x), or ln(x)/ln(b) to the base b",
        ["Abs"] = "abs(x)",
        ["Min"] = "min(x, y)",
        ["Max"] = "max(x, y)",
        ["Sin"] = "sin(x)",
        ["Cos"] = "cos(x)",
        ["Erf"] = "erf(x)",
        ["Integrate"] = "integral(f, t, a, b)",
        ["NIntegrate"] = "integral(f, t, a, b)",
    };

    public static bool StartsStatement(string word) => Examples.ContainsKey(word);

    /// <summary>
    /// A keyword that the first format lacks. A name so spelled may end a formula before a description.
    /// </summary>
    public static bool IsLaterKeyword(string word) =>
        word is "items" or "each" or "cases" or "random" or "fuzzy" or "player" or "play" or "chooses";

    public static Location At(this SourceText source, IToken token) =>
        new(source, token.StartIndex, token.StopIndex - token.StartIndex + 1);

    // With a point on either side, the comma's part is plain.
    private static string WithoutComma(string before, string after) =>
        before.Contains('.') ? $"{before.Replace(".", "")}.{after}"
        : after.Contains('.') ? before + after
        : after.Length == 3 ? $"{before}.{after} or {before}{after}, {Whichever}"
        : $"{before}.{after}";

    private static string Described(string text, int at)
    {
        bool isWhole = Rune.TryGetRuneAt(text, at, out var rune);
        return $"{(isWhole && !Rune.IsControl(rune) ? $"{rune} " : "")}(U+{(isWhole ? rune.Value : text[at]):X4})";
    }

    // After a division or a power, the two factors may be meant to stay together.
    private static string Product(List<IToken> line, int index)
    {
        string second = line[index].Text switch
        {
            "(" => "(…)",
            "[" => "[…]",
            var text => text,
        };
        string product = $"{line[index - 1].Text}*{second}";
        return index > 1 && line[index - 2].Type is OVER or POWER && line[index - 2].Text is var sign
            ? $"{sign}({product}) or {sign}{product}, {Whichever}"
            : product;
    }

    /// <summary>Explains a parse that stopped at <c>line[index]</c>, or past the end.</summary>
    public static ModelException Explain(SourceText source, List<IToken> line, int index, bool isStatement)
    {
        var open = new Stack<IToken>();
        foreach (var earlier in line.Take(index))
        {
            if (earlier.Text is "(" or "[")
            {
                open.Push(earlier);
            }
            else if (earlier.Text is ")" or "]")
            {
                open.TryPop(out _);
            }
        }

        string form = Examples.TryGetValue(line[0].Text, out string? example) ? $" Write it like this: {example}" : "";
        if (index >= line.Count)
        {
            if (
                open.Count == 0
                && line[0].Text != "play"
                && line.Count(word => word.Text == "then") > line.Count(word => word.Text == "else")
            )
            {
                return new(source.At(line[^1]), Messages.ElseMissing);
            }

            return open.TryPeek(out var bracket)
                ? new(source.At(bracket), Messages.BracketNeverClosed.With(bracket.Text))
                : new(source.At(line[^1]), Messages.EndsTooEarly.With(line[^1].Text, form));
        }

        IToken token = line[index];
        IToken? before = index > 0 ? line[index - 1] : null,
            after = index + 1 < line.Count ? line[index + 1] : null;
        string text = token.Text;
        bool afterValue =
            before is not null
            && line[0].Text != "play"
            && (line[0].Text != "player" || line.Take(index).Any(word => word.Text == "="))
            && (index > 2 || !isStatement || line[0].Text is "require" or "assume")
            && (before.Type is NUMBER or NAME or SUPERSCRIPT || before.Text is ")" or "]");
        var message = token switch
        {
            { Type: UNKNOWN, Text: "\"" or "“" } => Messages.QuoteNeverClosed,
            { Type: UNKNOWN, Text: "$" } => Messages.DollarNeverClosed,
            { Type: UNKNOWN, Text: "\\" } => Messages.BareLatex,
            { Type: UNKNOWN, Text: "%" } => Messages.StrayPercent,
            { Type: UNKNOWN, Text: ";" } => Messages.Semicolon,
            { Type: UNKNOWN, Text: "&" } => Messages.Ampersand,
            { Type: UNKNOWN } => Messages.StrayCharacter.With(Described(source.Text, token.StartIndex)),
            _ when index == 0 && isStatement && after?.Text == "=" => Messages.KeywordMissing.With(text),
            _ when index == 0 && text == "from" => Messages.StrayFrom,
            _ when index == 0 && isStatement => Messages.UnknownKeyword.With(text, Names.Offer(text, Examples.Keys)),
            { Text: "," }
                when before?.Type == NUMBER && after?.Type == NUMBER && after.StartIndex == before.StopIndex + 2 =>
                Messages.CommaInNumber.With(WithoutComma(before.Text, after.Text)),
            { Text: "[" } when before is not null && Bracketed.TryGetValue(before.Text, out string? call) =>
                Messages.SquareBrackets.With(call),
            { Text: ">" } when before?.Text == "<" => Messages.NotEqual,
            { Text: ")" or "]" } when open.Count == 0 => Messages.StrayBracket.With(text),
            { Text: "=" } when afterValue && line[0].Text != "stock" => Messages.SingleEquals,
            { Text: "!" } when after?.Text == "=" => Messages.NotEqual,
            { Text: "if" } when before is not null && LineSplitter.IsOperator(before) => Messages.BareIf,
            { Text: "if" or "then" or "else" or "and" or "or" or "not" or "in" or "inf" }
                when index == 1 && after?.Text is "=" or "in" => Messages.ReservedWord.With(text),
            { Type: NAME } when afterValue && line[0].Text == "param" => Messages.UnquotedText.With(text, form),
            { Type: NAME or NUMBER or LATEX }
            or { Text: "(" or "[" or "exp" } when afterValue && line[0].Text != "decide" =>
                Messages.OperatorMissing.With(Product(line, index)),
            { Text: "(" } when index == 2 && line[0].Text is not ("let" or "demand" or "stock") =>
                Messages.FunctionNotAllowed.With(form),
            _ when before is not null
                    && (LineSplitter.IsOperator(before) || before.Text == "=")
                    && before.Type != ABOUT => Messages.OperandMissing.With(before.Text, text),
            _ => Messages.Unexpected.With(text, form),
        };
        return new(source.At(token), message, Mended(source, line, index, message));
    }

    // Only where the message offers one reading.
    private static Fix? Mended(SourceText source, List<IToken> line, int index, Message message)
    {
        Fix? Joined(IToken first, IToken last, string text)
        {
            var at = new Location(source, first.StartIndex, last.StopIndex - first.StartIndex + 1);
            bool isPlain = !message.Text.Contains(Whichever, StringComparison.Ordinal) && !at.Text.Contains('\n');
            return isPlain ? new(at, text) { IsGuess = true } : null;
        }

        if (message.Code == Messages.CommaInNumber.Code)
        {
            var (whole, fraction) = (line[index - 1], line[index + 1]);
            return Joined(whole, fraction, WithoutComma(whole.Text, fraction.Text));
        }
        if (message.Code == Messages.OperatorMissing.Code && line[index] is { Type: NAME } or { Text: "(" or "exp" })
        {
            var (left, right) = (line[index - 1], line[index]);
            return Joined(left, right, $"{source.At(left).Text}*{source.At(right).Text}");
        }
        return null;
    }
}
