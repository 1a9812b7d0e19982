using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Items;

/// <summary>
/// A model of many items, in one scenario. It is immutable.
///
/// ItemText reads the tables, and ItemValues applies the settings. Items that meet only in sums have one typical item,
/// which is bound once, and from which a PricedProblem is compiled. Any others are typed out by the Unroller, for the
/// CoupledSolver. Both give their answer as a Plan.
/// </summary>
internal sealed class ItemModel
{
    private readonly Shared shared;

    public ItemModel(ModelSource source, VariantChoice[] variants)
        : this(new Shared(source, variants, new(source.WithVariants(variants), source.ItemFiles)), []) { }

    private ItemModel(Shared shared, Setting[] settings)
    {
        this.shared = shared;
        Settings = settings;
        Values = new(Text, settings);
    }

    public ItemText Text => shared.Text;

    public ModelSource Source => shared.Source;

    public VariantChoice[] Variants => shared.Variants;

    public Setting[] Settings { get; }

    public ItemValues Values { get; }

    /// <summary>Why the items must be solved together; <see langword="null"/> if they can be priced.</summary>
    public string? Coupling => WrittenCoupling ?? Priced.Obstacle;

    /// <summary>The model of one typical item, or else that of all, typed out. Formulas are derived from it.</summary>
    public BoundModel Bound => field ??= WrittenCoupling is null ? Typical : Unrolled();

    public PricedProblem Priced
    {
        get
        {
            var typical = Typical;
            lock (shared)
            {
                return shared.Priced ??= typical.Work(() => new PricedProblem(typical));
            }
        }
    }

    /// <summary>Whether <see cref="Bound"/> is that of one typical item.</summary>
    public bool IsTypical => WrittenCoupling is null;

    private string? WrittenCoupling
    {
        get
        {
            var all = Overlay.Everything(Text.Statements).ToList();
            bool Refers(Statement statement) =>
                NameTable
                    .FormulasOf(statement)
                    .SelectMany(formula => formula.Everything())
                    .Any(part =>
                        part is IndexSyntax indexed
                        && (
                            statement.Set.Length > 0
                            || indexed.Index is not (NameSyntax or NumberSyntax)
                            || IsIndexOfSum(indexed, statement)
                        )
                    );
            bool IsIndexOfSum(IndexSyntax indexed, Statement statement) =>
                NameTable
                    .FormulasOf(statement)
                    .SelectMany(formula => formula.Everything())
                    .Any(part => part is CallSyntax { Name: "sum" } sum && sum.Everything().Contains(indexed));
            return Text.Sets.Length > 1 ? "there are several sets"
                : all.Exists(Refers) ? "they refer to each other"
                : Text.Statements.Any(one => one is DecideStatement && Values.Counts.ContainsKey(one.Name))
                    ? "their number is a decision"
                : all.Exists(one => one is CaseStatement or TiersStatement && one.Set.Length == 0)
                    ? "they share cases or tiers"
                : null;
        }
    }

    private BoundModel Typical
    {
        get
        {
            lock (shared)
            {
                return shared.Typical ??= BindTypical();
            }
        }
    }

    public ItemModel With(Setting setting)
    {
        var (name, item) = Values.Locate(setting.Name);
        return new(shared, [.. Settings, item < 0 ? setting with { Name = name } : setting]);
    }

    /// <summary>
    /// The decisions and reports that a table of scenarios shows: each item's too, unless they are many.
    /// </summary>
    public string[] ResultNames()
    {
        const int MostColumns = 200;
        IEnumerable<string> Labels(string set) =>
            Values.OpenCount is { } open && !Text.Tables.ContainsKey(set)
                ? Enumerable.Range(1, open.Most).Select(k => $"{k}")
                : Values.Tables[set].Labels;
        var results = Overlay
            .Everything(Text.Statements)
            .Where(one => one is DecideStatement or FormulaStatement { Role: Role.Report })
            .DistinctBy(one => one.Name)
            .ToList();
        string[] own =
        [
            .. results
                .Where(one => one.Set.Length > 0)
                .SelectMany(one => Labels(one.Set).Select(label => $"{one.Name}[{label}]"))
                .Take(MostColumns + 1),
        ];
        return
        [
            .. results.Where(one => one.Set.Length == 0).Select(one => one.Name),
            .. own.Length > MostColumns ? [] : own,
        ];
    }

    /// <summary>The whole model typed out.</summary>
    public BoundModel Unrolled()
    {
        long decisions = Text
            .Statements.OfType<DecideStatement>()
            .Where(one => !Values.Counts.ContainsKey(one.Name))
            .Sum(one => one.Set.Length == 0 ? 1L : Values.Tables[one.Set].Count);
        if (
            decisions > Limits.CoupledDecisions
            || Values.Tables.Values.Any(table => table.Count > 5 * Limits.CoupledDecisions)
        )
        {
            throw new ModelException(Text.Sets[0].At, Messages.TooManyCoupled.With(Coupling, Limits.CoupledDecisions));
        }

        return Bind(new Unroller(Text, Values).Statements(), Limits.CoupledDecisions);
    }

    /// <summary>A statement in the names of <see cref="Bound"/>.</summary>
    public Statement InBoundNames(Statement statement) =>
        IsTypical
            ? statement.WithFormulas((_, formula) => formula.Rewrite(AsSum))
            : new Unroller(Text, Values).Shared(statement);

    private BoundModel BindTypical()
    {
        var errors = new DiagnosticBag();
        foreach (var statement in Text.Statements.Where(one => one.Set.Length == 0))
        {
            foreach (
                var (name, at) in NameTable
                    .FormulasOf(statement)
                    .SelectMany(formula => Text.ItemNamesIn(formula, statement.Variables()))
                    .Take(1)
            )
            {
                errors.Add(at, Messages.ItemNameOutside.With(name, Text.SetOf(name)));
            }
        }

        errors.ThrowIfAny();
        var set = Text.Sets[0];
        var position = new ParamStatement(set.At, set.Name, ItemText.Number(set.At, 1), null)
        {
            Set = set.Name,
            Doc = "the item's position",
        };
        return Bind([.. Text.Statements.Select(InBoundNames), position], Limits.Decisions);
    }

    // One item's value is the sum over all, of that value where the position is the item's.
    private ExprSyntax AsSum(ExprSyntax part)
    {
        if (part is not IndexSyntax indexed)
        {
            return part;
        }

        var at = indexed.At;
        var position = ItemText.Number(at, new Unroller(Text, Values).Position(indexed) + 1);
        var isIt = new ChainSyntax(at, [new NameSyntax(at, Text.Sets[0].Name), position], ["=="]);
        ExprSyntax value =
            indexed.Arguments.Count == 0
                ? new NameSyntax(at, indexed.Name)
                : new CallSyntax(at, indexed.Name, indexed.Arguments);
        return new CallSyntax(at, "sum", [new IfSyntax(at, isIt, value, ItemText.Number(at, 0))]);
    }

    private BoundModel Bind(List<Statement> statements, int mostDecisions)
    {
        string[] tables = [.. Text.Tables.Values.Select(table => table.Source)];
        var source = Source with
        {
            Statements = statements,
            Variants = [.. Source.Variants.Select(variant => variant with { Body = [] })],
            Files = [.. Source.Files, .. Text.Tables.Values.Select(table => table.Path).OfType<string>()],
            MostDecisions = mostDecisions,
        };
        try
        {
            return new(source, Variants);
        }
        catch (ModelException fault) when (tables.Length > 0)
        {
            // With a table, a name that is declared nowhere is most likely a column that it lacks.
            Diagnostic Explained(Diagnostic one) =>
                one.Code == Messages.Undeclared.Code && (one.Message.Contains("Declare it") || one.At!.Length <= 2)
                    ? new(one.At, Messages.MissingColumn.With(one.At!.Text, string.Join(" or ", tables)))
                    : one;
            throw new ModelException([.. fault.Diagnostics.Select(Explained)]);
        }
    }

    // What every scenario of the model has in common.
    private sealed record Shared(ModelSource Source, VariantChoice[] Variants, ItemText Text)
    {
        public BoundModel? Typical { get; set; }

        public PricedProblem? Priced { get; set; }
    }
}
