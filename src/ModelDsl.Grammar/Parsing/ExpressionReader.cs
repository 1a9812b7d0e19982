using Antlr4.Runtime;
using static ModelDsl.Grammar.Generated.ModelParser;

namespace ModelDsl.Grammar;

/// <summary>Turns ANTLR's parse tree of an expression into syntax.</summary>
internal sealed class ExpressionReader(SourceText source)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>Parses a source that is one expression, such as the value of a setting.</summary>
    public static ExprSyntax Parse(SourceText source)
    {
        var splitter = new LineSplitter(source);
        var line = splitter.Next(inTable: false);
        return line.Count == 0 ? throw new ModelException(source.Start, Messages.ValueMissing)
            : splitter.Next(inTable: false) is [var extra, ..]
                ? throw new ModelException(source.At(extra), Messages.OneFormulaOnly)
            : new ExpressionReader(source).Read(LineParser.Parse(source, line, parser => parser.lone()).expr());
    }

    public static string Text(ParserRuleContext name) => Names.Canonical(name.GetText());

    public Location At(ParserRuleContext node) => source.At(node.Start).To(source.At(node.Stop));

    public NameSyntax Name(ParserRuleContext name) => new(At(name), Text(name));

    public NumberSyntax Number(ParserRuleContext node) =>
        new(At(node), node.GetText().Replace('−', '-').Replace('–', '-'));

    public RangeSyntax Read(RangeContext range) =>
        new(At(range), Read(range.expr(0)), range.open.Text == "(", Read(range.expr(1)), range.close.Text == ")");

    public ExprSyntax Read(ExprContext node) =>
        node.disjunction() is { } any
            ? Chain(any, any.conjunction(), all => Chain(all, all.negation(), Read, _ => "and"), _ => "or")
            : new IfSyntax(At(node), Read(node.expr(0)), Read(node.expr(1)), Read(node.expr(2)));

    private ExprSyntax Read(NegationContext node) =>
        node.comparison() is { } comparison
            ? Chain(comparison, comparison.sum(), Read, i => Operator(comparison._ops[i]))
            : new PrefixSyntax(At(node), "not", Read(node.negation()));

    private ExprSyntax Read(SumContext sum) =>
        Chain(
            sum,
            sum.product(),
            product => Chain(product, product.unary(), Read, i => Operator(product._ops[i])),
            i => Operator(sum._ops[i])
        );

    private ExprSyntax Read(UnaryContext node)
    {
        if (node.sign is not null)
        {
            return node.sign.Type == PLUS ? Read(node.unary()) : new PrefixSyntax(At(node), "-", Read(node.unary()));
        }

        var result = Read(node.atom());
        if (node.SUPERSCRIPT()?.Symbol is { } raised)
        {
            var at = source.At(raised);
            ExprSyntax exponent = new NumberSyntax(
                at,
                string.Concat(raised.Text.TrimStart('⁻').Select(c => (char)('0' + Superscripts.IndexOf(c))))
            );
            result = node.unary() is null
                ? new PowerSyntax(
                    At(node),
                    result,
                    raised.Text[0] == '⁻' ? new PrefixSyntax(at, "-", exponent) : exponent
                )
                : throw new ModelException(at, Messages.TwoPowers);
        }

        return node.unary() is { } power ? new PowerSyntax(At(node), result, Read(power)) : result;
    }

    private ExprSyntax Read(AtomContext node)
    {
        var at = At(node);
        if (node.name() is { } indexed)
        {
            var index = node.STRING()?.Symbol is { } label
                ? new NameSyntax(source.At(label), $"\"{label.Text[1..^1]}\"")
                : Read(node.expr());
            return new IndexSyntax(at, Text(indexed), index, Array.ConvertAll(node.argument(), Read));
        }

        if (node.path() is { } path)
        {
            return node.ChildCount == 1
                ? Name(path)
                : new CallSyntax(at, Text(path), Array.ConvertAll(node.argument(), Read));
        }

        int dollars = at.Source.Text.AsSpan(at.Start).StartsWith("$$") ? 2 : 1;
        return node.Start.Type switch
        {
            NUMBER => Number(node),
            INF => new NameSyntax(at, "inf"),
            LATEX => new LatexSyntax(at with { Start = at.Start + dollars, Length = at.Length - 2 * dollars }),
            _ => new GroupSyntax(at, Read(node.expr())),
        };
    }

    public ExprSyntax Read(ArgumentContext node) =>
        node.name() is { } name ? new SettingSyntax(At(node), Text(name), Read(node.expr())) : Read(node.expr());

    private ExprSyntax Chain<T>(
        ParserRuleContext node,
        T[] operands,
        Converter<T, ExprSyntax> read,
        Func<int, string> operatorAt
    ) =>
        operands.Length == 1
            ? read(operands[0])
            : new ChainSyntax(
                At(node),
                Array.ConvertAll(operands, read),
                [.. operands[1..].Select((_, i) => operatorAt(i))]
            );

    private static string Operator(IToken token) =>
        token.Type switch
        {
            MINUS => "-",
            TIMES => "*",
            OVER => "/",
            AT_MOST => "<=",
            AT_LEAST => ">=",
            _ => token.Text,
        };
}
