using Antlr4.Runtime;
using ModelDsl.Grammar.Generated;

namespace ModelDsl.Grammar;

/// <summary>Parses the shape of a LaTeX formula, before any letter has a meaning.</summary>
internal static class LatexTokens
{
    public static LatexParser.FormulaContext Parse(Location formula)
    {
        List<IToken> tokens = [];
        var subscripts = new Stack<bool>();
        int bars = 0;
        foreach (
            var token in new LatexLexer(
                new AntlrInputStream(formula.Text),
                TextWriter.Null,
                TextWriter.Null
            ).GetAllTokens()
        )
        {
            if (token.Text is "{" or "(" or "[" || token.Type is LatexLexer.OPEN_BRACE or LatexLexer.OPEN_BAR)
            {
                subscripts.Push(tokens is [.., { Text: "_" }]);
            }
            else if (token.Text is "}" or ")" or "]" || token.Type is LatexLexer.CLOSE_BRACE or LatexLexer.CLOSE_BAR)
            {
                subscripts.TryPop(out _);
            }

            // T_{1,j} is the name T1j, and a space beside an operator means nothing.
            bool idle =
                token.Text == ","
                    ? subscripts.TryPeek(out bool inside) && inside
                    : token.Type == LatexLexer.GAP
                        && (tokens.Count == 0 || IsOperator(tokens[^1]) || tokens[^1].Type == LatexLexer.GAP);
            if (IsOperator(token) && tokens is [.., { Type: LatexLexer.GAP }])
            {
                tokens.RemoveAt(tokens.Count - 1);
            }

            if (!idle)
            {
                tokens.Add(token);
            }

            if (
                subscripts.Count > Limits.Nesting
                || tokens.Count > Limits.LatexSymbols
                || (token.Text == "|" && ++bars > 12)
            )
            {
                throw subscripts.Count > Limits.Nesting
                    ? LineParser.TooDeep(At(formula, token))
                    : new ModelException(At(formula, token), Messages.LatexTooLong.With(Limits.LatexSymbols));
            }
        }

        return tokens.Count == 0
            ? throw new ModelException(formula, Messages.LatexEmpty)
            : LineParser.Run(
                tokens,
                stream => new LatexParser(stream, TextWriter.Null, TextWriter.Null),
                parser => parser.formula(),
                index => Unreadable(formula, tokens, index)
            );
    }

    public static Location At(Location formula, IToken token) =>
        formula with
        {
            Start = formula.Start + token.StartIndex,
            Length = token.StopIndex - token.StartIndex + 1,
        };

    private static bool IsOperator(IToken token) =>
        token.Type is LatexLexer.PLUS or LatexLexer.MINUS or LatexLexer.TIMES or LatexLexer.OVER or LatexLexer.RELATION;

    private static ModelException Unreadable(Location formula, List<IToken> tokens, int index) =>
        index >= tokens.Count
            ? new(At(formula, tokens[^1]), Messages.LatexEndsTooEarly)
            : new(
                At(formula, tokens[index]),
                Messages.LatexUnreadable.With(
                    tokens[index].Text,
                    index == 0
                        ? "."
                        : ", after "
                            + formula
                                .Text[tokens[Math.Max(0, index - 20)].StartIndex..tokens[index].StartIndex]
                                .Trim()
                                .ReplaceLineEndings(" ")
                            + ". Check that its brackets and braces match."
                )
            );
}
