using Antlr4.Runtime;
using static ModelDsl.Grammar.Generated.ModelLexer;

namespace ModelDsl.Grammar;

/// <summary>Says in a researcher's words why a statement does not parse. No ANTLR message reaches a user.</summary>
internal static class SyntaxErrors
{
    private static readonly Dictionary<string, string> Examples = new()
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
        ["variant"] = "variant taylor \"A title\" {",
        ["drop"] = "drop holding",
        ["approximate"] = "approximate exp in theta to order 2",
        ["claims"] = "claims in taylor case long tier 1 of c with m = 0 {",
        ["free"] = "free t in [0, T]",
        ["claim"] = "claim \"eq 4\": diff(Z, T) == s/T^2 - D*h/2",
        ["erratum"] = "erratum \"example\": optimum(T) ~= 0.25",
        ["table"] = "table \"Table 1\" {",
    };

    public static bool StartsStatement(string word) => Examples.ContainsKey(word);

    public static Location At(this SourceText source, IToken token) =>
        new(source, token.StartIndex, token.StopIndex - token.StartIndex + 1);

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
            return open.TryPeek(out var bracket)
                ? new(source.At(bracket), $"this {bracket.Text} is never closed. Add the closing bracket.")
                : new(source.At(line[^1]), $"something is missing after {line[^1].Text}.{form}");
        }

        IToken token = line[index];
        IToken? before = index > 0 ? line[index - 1] : null,
            after = index + 1 < line.Count ? line[index + 1] : null;
        string text = token.Text;
        bool afterValue =
            before is not null
            && (index > 2 || !isStatement || line[0].Text is "require" or "assume")
            && (before.Type is NUMBER or NAME or SUPERSCRIPT || before.Text is ")" or "]");
        return new(
            source.At(token),
            token switch
            {
                { Type: UNKNOWN, Text: "\"" or "“" } =>
                    "this text has no closing quote. End it with \" on the same line.",
                { Type: UNKNOWN, Text: "$" } => "this LaTeX has no closing $.",
                { Type: UNKNOWN, Text: "\\" } => "LaTeX goes between dollar signs: $\\frac{a}{b}$.",
                { Type: UNKNOWN, Text: "%" } => "% must follow a number directly (15%). A comment starts with #.",
                { Type: UNKNOWN, Text: ";" } => "write one statement a line, without ;.",
                { Type: UNKNOWN, Text: "&" } => "write and, not &.",
                { Type: UNKNOWN } => "the character "
                    + $"{(char.IsControl(text[0]) || char.IsSurrogate(text[0]) ? "" : text + " ")}(U+"
                    + $"{(int)text[0]:X4}) has no meaning in a model. Remove it, or type it again.",
                _ when index == 0 && isStatement && after?.Text == "=" =>
                    $"a statement starts with a keyword. Write param {text} = … for an "
                        + $"input, or let {text} = … for a formula.",
                _ when index == 0 && text == "from" => "a from line belongs inside tiers NAME by AMOUNT { … }.",
                _ when index == 0 && isStatement =>
                    $"no statement starts with {text}.{Names.Offer(text, Examples.Keys)}",
                { Text: "," }
                    when before?.Type == NUMBER && after?.Type == NUMBER && after.StartIndex == before.StopIndex + 2 =>
                    "a number cannot hold a comma. Write "
                        + $"{before.Text}.{after.Text}"
                        + $"{(after.Text.Length == 3 ? $" or {before.Text}{after.Text}, whichever you mean" : "")}.",
                { Text: ")" or "]" } when open.Count == 0 =>
                    $"this {text} closes no bracket. Remove it, or add the opening one.",
                { Text: "=" } when afterValue && line[0].Text != "stock" => "a comparison is written ==, not =.",
                { Text: "if" } when before is not null && LineSplitter.IsOperator(before) =>
                    "inside a formula, put if … then … else in brackets.",
                { Text: "if" or "then" or "else" or "and" or "or" or "not" or "in" or "inf" }
                    when index == 1 && after?.Text is "=" or "in" => $"{text} is a reserved word. Choose another name.",
                { Type: NAME } when afterValue && line[0].Text == "param" =>
                    $"{text} is not expected here. A unit or a description goes in quotes.{form}",
                { Type: NAME or NUMBER or LATEX }
                or { Text: "(" or "[" or "exp" } when afterValue && line[0].Text != "decide" =>
                    "an operator is missing. To multiply, write "
                        + $"{before!.Text}*{text}{(text is "(" or "[" ? "…)" : "")}.",
                { Text: "(" } when index == 2 && line[0].Text is not ("let" or "demand" or "stock") =>
                    $"only let, demand and stock declare functions.{form}",
                _ when before is not null
                        && (LineSplitter.IsOperator(before) || before.Text == "=")
                        && before.Type != ABOUT => $"a number or a name is missing between {before.Text} and {text}.",
                _ => $"{text} is not expected here.{form}",
            }
        );
    }
}
