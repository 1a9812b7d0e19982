using Antlr4.Runtime;
using ModelDsl.Grammar.Generated;
using static ModelDsl.Grammar.Generated.ModelLexer;

namespace ModelDsl.Grammar;

/// <summary>Cuts a source's tokens into statements. A <c>{</c> ends one, and a <c>}</c> stands alone.</summary>
internal sealed class LineSplitter
{
    private readonly IList<IToken> tokens;
    private int next;

    public LineSplitter(SourceText source)
    {
        tokens = new ModelLexer(
            new AntlrInputStream(Names.WithPlainH(source.Text)),
            TextWriter.Null,
            TextWriter.Null
        ).GetAllTokens();

        // Without items, a bracket against a name is another system's habit, and gets advice.
        bool mayIndex = false;
        for (int k = 1; k < tokens.Count; k++)
        {
            string before = tokens[k - 1].Text;
            mayIndex |=
                (before is "items" or "each" && (k == 1 || tokens[k - 2].Type == NEWLINE)) || before == "extends";
        }

        for (int k = 1; k < tokens.Count && mayIndex; k++)
        {
            var before = tokens[k - 1];
            bool isName = before.Type == NAME || (char.IsLetter(before.Text[0]) && !Unindexed.Contains(before.Text));
            if (tokens[k].Text == "[" && isName && before.StopIndex + 1 == tokens[k].StartIndex)
            {
                ((CommonToken)tokens[k]).Type = ModelParser.INDEX;
            }
        }
    }

    // The words after which a formula or a range may start.
    private static string[] Unindexed =>
        ["if", "then", "else", "and", "or", "not", "in", "when", "by", "from", "require", "assume"];

    public static bool IsOperator(IToken token) =>
        token.Type
            is PLUS
                or MINUS
                or TIMES
                or OVER
                or POWER
                or LESS
                or AT_MOST
                or GREATER
                or AT_LEAST
                or EQUAL
                or ABOUT
        || token.Text is "and" or "or" or "then" or "else";

    /// <summary>The next statement's tokens; empty at the end. In a table, every line is a row.</summary>
    public List<IToken> Next(bool inTable)
    {
        List<IToken> line = [];
        int open = 0;
        while (next < tokens.Count)
        {
            var token = tokens[next];
            if (token.Type == NEWLINE)
            {
                while (next < tokens.Count && tokens[next].Type == NEWLINE)
                {
                    next++;
                }

                if (line.Count > 0 && (inTable || !GoesOn(line[^1], open)))
                {
                    break;
                }

                continue;
            }

            string text = token.Text;
            if (text == "}" && line.Count > 0)
            {
                break;
            }

            line.Add(token);
            next++;
            open +=
                text is "(" or "[" ? 1
                : text is ")" or "]" ? -1
                : 0;
            if (text is "{" or "}")
            {
                break;
            }
        }

        return line;
    }

    /// <summary>Passes over the tokens that start before a place in the text.</summary>
    public void SkipTo(int place)
    {
        while (next < tokens.Count && tokens[next].StartIndex < place)
        {
            next++;
        }
    }

    private bool GoesOn(IToken last, int open)
    {
        // A keyword before a name or a label cannot be part of a formula, so an unfinished statement stops there.
        if (
            next >= tokens.Count
            || (
                next + 1 < tokens.Count
                && SyntaxErrors.StartsStatement(tokens[next].Text)
                && (
                    tokens[next + 1].Type == NAME
                    || SyntaxErrors.IsLaterKeyword(tokens[next + 1].Text)
                    || (tokens[next + 1].Type == STRING && !SyntaxErrors.IsLaterKeyword(tokens[next].Text))
                )
            )
        )
        {
            return false;
        }

        return open > 0
            || IsOperator(last)
            || last.Text is "=" or "," or ":" or "not"
            || IsOperator(tokens[next])
            || tokens[next].Text == "{";
    }
}
