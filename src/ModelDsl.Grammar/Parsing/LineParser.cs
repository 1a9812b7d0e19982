using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using ModelDsl.Grammar.Generated;

namespace ModelDsl.Grammar;

/// <summary>Runs one rule of an ANTLR grammar over one statement's tokens.</summary>
internal static class LineParser
{
    public static T Parse<T>(SourceText source, List<IToken> line, Func<ModelParser, T> rule, bool isStatement = false)
    {
        CheckNesting(source, line);
        return Run(
            line,
            tokens => new ModelParser(tokens, TextWriter.Null, TextWriter.Null),
            rule,
            index => SyntaxErrors.Explain(source, line, index, isStatement)
        );
    }

    /// <summary>
    /// Parses <paramref name="line"/>, or throws what <paramref name="explain"/> makes of the index at which it
    /// stopped.
    /// </summary>
    public static T Run<TParser, T>(
        IList<IToken> line,
        Func<ITokenStream, TParser> create,
        Func<TParser, T> rule,
        Func<int, ModelException> explain
    )
        where TParser : Parser
    {
        var parser = create(new CommonTokenStream(new ListTokenSource(line)));
        parser.ErrorHandler = new BailErrorStrategy();
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        try
        {
            return rule(parser);
        }
        catch (ParseCanceledException stop)
        {
            throw explain((stop.InnerException as RecognitionException)?.OffendingToken?.TokenIndex ?? 0);
        }
    }

    public static ModelException TooDeep(Location at) => new(at, Messages.NestedTooDeep.With(Limits.Nesting));

    // The parser recurses on brackets, signs, powers, `not` and `if`, so those are counted before it starts.
    private static void CheckNesting(SourceText source, List<IToken> line)
    {
        var outer = new Stack<(int Base, int Run)>();
        int depth = 0,
            run = 0;
        bool afterValue = false;
        foreach (var token in line)
        {
            string text = token.Text;
            if (text is "(" or "[")
            {
                outer.Push((depth, run));
                (depth, run) = (depth + run + 1, 0);
            }
            else if (text is ")" or "]")
            {
                (depth, run) = outer.Count > 0 ? outer.Pop() : (0, 0);
            }
            else if (text == "if")
            {
                depth++;
            }
            else if (
                token.Type == ModelLexer.POWER
                || text == "not"
                || (!afterValue && token.Type is ModelLexer.MINUS or ModelLexer.PLUS)
            )
            {
                run++;
            }
            else if (LineSplitter.IsOperator(token))
            {
                run = 0;
            }

            afterValue = !LineSplitter.IsOperator(token) && text is not ("(" or "[" or "," or "=" or "not" or "if");
            if (depth + run > Limits.Nesting)
            {
                throw TooDeep(source.At(token));
            }
        }
    }
}
