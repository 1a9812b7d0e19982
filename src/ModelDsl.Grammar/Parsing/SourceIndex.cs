using Antlr4.Runtime;
using static ModelDsl.Grammar.Generated.ModelParser;

namespace ModelDsl.Grammar;

/// <summary>What a name names. Each kind has names of its own.</summary>
internal enum NameSpace
{
    Value,
    Case,
    Variant,
    Player,
    Condition,

    /// <summary>After <c>drop</c>, any of those.</summary>
    Any,
}

/// <summary>A statement, or a row of a block, that could be read.</summary>
/// <param name="At">Its text, without the block that it may open.</param>
/// <param name="Keyword">Its first word; empty for a row.</param>
/// <param name="Label">Its first quoted text, if it has one.</param>
/// <param name="Parent">The statement whose block holds it.</param>
internal sealed record IndexedLine(Location At, string Keyword, string? Label, IndexedLine? Parent)
{
    /// <summary>The statements whose blocks hold it, the innermost first.</summary>
    public IEnumerable<IndexedLine> Holders => Parent is null ? [] : Parent.Holders.Prepend(Parent);
}

/// <summary>A name where it is written, outside LaTeX.</summary>
internal sealed record Mention(Location At, string Name, NameSpace Space, bool Declares, IndexedLine Line);

/// <summary>Where each statement and each name stands in one text, for an editor. Bad lines are left out.</summary>
internal sealed class SourceIndex
{
    private readonly ExpressionReader reader;
    private readonly List<IndexedLine> open = [];

    public SourceIndex(SourceText source)
    {
        (Source, reader) = (source, new(source));
        var errors = new DiagnosticBag();
        errors.Try(() => Statements.AddRange(BlockReader.Parse(source, errors, Add).Statements));
        IsWhole = errors.IsEmpty;
    }

    public SourceText Source { get; }

    /// <summary>Whether every line could be read.</summary>
    public bool IsWhole { get; }
    public List<Statement> Statements { get; } = [];
    public List<IndexedLine> Lines { get; } = [];
    public List<Mention> Mentions { get; } = [];

    /// <summary>Every statement, those inside cases, variants and claims too.</summary>
    public IEnumerable<Statement> Everything => Within(Statements);

    private static IEnumerable<Statement> Within(IEnumerable<Statement> block) =>
        block.SelectMany(statement =>
            statement switch
            {
                CaseStatement one => Within(one.Body).Prepend(one),
                VariantStatement one => Within(one.Body).Prepend(one),
                ClaimsStatement one => Within(one.Body).Prepend(one),
                _ => [statement],
            }
        );

    // Null for the model's own name, a distribution's, and those of its arguments.
    private static (NameSpace Space, bool Declares)? Meaning(NameContext name)
    {
        var holder = (ParserRuleContext)name.Parent;
        var names = holder.GetRuleContexts<NameContext>();
        var (isFirst, isLast) = (name == names[0], name == names[^1]);
        return holder switch
        {
            HeaderContext or ArgumentContext { Parent: OutcomeContext } => null,
            RandomContext when !isFirst => null,
            ConditionContext => (NameSpace.Condition, true),
            CaseContext or GroupContext => (NameSpace.Case, true),
            VariantContext => (NameSpace.Variant, true),
            ClaimsContext => (NameSpace.Variant, false),
            StageContext => (NameSpace.Player, false),
            PlayerContext => isFirst ? (NameSpace.Player, true) : (NameSpace.Value, isLast),
            PathContext when !isLast || holder.Parent is ClaimsContext => (NameSpace.Case, false),
            PathContext { Parent: DropContext } => (NameSpace.Any, false),
            EachContext or ApproximateContext => (NameSpace.Value, false),
            _ => (NameSpace.Value, isFirst && holder is ModelLineContext),
        };
    }

    private void Add(ParserRuleContext tree, int depth)
    {
        open.RemoveRange(Math.Min(depth, open.Count), Math.Max(0, open.Count - depth));
        var last = tree
            .children.Select(child => child is ParserRuleContext rule ? rule.Stop : (IToken)child.Payload)
            .Last(token => token.Type != TokenConstants.EOF);
        var line = new IndexedLine(
            Source.At(tree.Start).To(Source.At(last)),
            tree is ModelLineContext ? tree.Start.Text : "",
            tree.GetToken(STRING, 0)?.GetText()[1..^1],
            open.LastOrDefault()
        );
        open.Add(line);
        Lines.Add(line);
        AddNames(tree, line);
    }

    private void AddNames(ParserRuleContext tree, IndexedLine line)
    {
        if (tree is NameContext name && Meaning(name) is var (space, declares))
        {
            Mentions.Add(new(reader.At(name), ExpressionReader.Text(name), space, declares, line));
        }
        foreach (var part in tree.children?.OfType<ParserRuleContext>() ?? [])
        {
            AddNames(part, line);
        }
    }
}
