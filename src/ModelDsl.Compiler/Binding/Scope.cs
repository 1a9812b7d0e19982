using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>The meaning of each name in one case, with one choice of tiers.</summary>
internal sealed class Scope : IScope
{
    /// <summary>
    /// After the name of a random or fuzzy quantity, this names a note of the values that describe it.
    /// </summary>
    public const string Described = "~";

    private readonly Definitions definitions = new();

    public Scope(BoundModel model, Case leaf, int[] tiers, bool exact = false)
    {
        (Model, Case, Tiers) = (model, leaf, tiers);
        Exact = exact || model.Approximations.Length == 0 ? this : new Scope(model, leaf, tiers, exact: true);
    }

    public BoundModel Model { get; }

    public Case Case { get; }

    /// <summary>Each tier's number, from 1; 0 where its name stays a symbol.</summary>
    public int[] Tiers { get; }

    /// <summary>The same names without any <c>approximate</c>.</summary>
    public Scope Exact { get; }

    public Region Region => field ??= Region.Bind(this);

    public IEnumerable<Statement> Visible => Case.Declarations.Values;

    private Algebra Algebra => Model.Algebra;

    public Value? Resolve(string name, Location? at) =>
        name is "costs" or "revenues"
            ? definitions.Get(name, at, () => Total(name == "costs" ? Role.Cost : Role.Revenue, at))
        : name.EndsWith(Described, StringComparison.Ordinal)
            ? definitions.Get(name, at, () =>
                new ExpressionBinder(this).Describe((UncertainStatement)Case.Declarations[name[..^1]])
            )
        : Case.Declarations.TryGetValue(name, out var statement)
            ? definitions.Get(name, at, () => Exact == this ? Define(statement) : Approximate(Exact.Resolve(name, at)!))
        : Model.Cases.FirstOrDefault(other => other.Declarations.ContainsKey(name)) is { } owner
            ? throw new ModelException(at, Messages.MissingInCase.With(name, owner.Name, Case.Name))
        : null;

    public Expr? Extension(CallSyntax call, ExpressionBinder binder) => null;

    private Value Total(Role role, Location? at)
    {
        var components = Case.Statements.OfType<FormulaStatement>().Where(formula => formula.Role == role).ToList();
        var parts = components.ConvertAll(formula => Resolve(formula.Name, at)!);
        Expr Added(bool ofItems) =>
            Algebra.Sum(parts.Where((_, k) => components[k].Set.Length > 0 == ofItems).Select(part => part.Formula));
        var own = Algebra.OfItems.Count == 0 ? Algebra.Zero : Algebra.Total(Added(ofItems: true), $"{role}");
        return new(Added(ofItems: false) + own, [.. parts.SelectMany(part => part.Notes).Distinct()], []);
    }

    private Value Define(Statement statement)
    {
        var binder = new ExpressionBinder(this);
        switch (statement)
        {
            case FormulaStatement formula:
                return binder.Define(formula);
            case StockStatement stock:
                var cycle = StockCycle.Of(stock, Case, Model.NameTable);
                var all = definitions.Get($"{cycle.Stocks[0].Name}({cycle.Stocks[0].Time})", stock.At, () =>
                    binder.Define(cycle)
                );
                var level = all.Formula[Array.IndexOf(cycle.Stocks, stock)];
                return new(level, [.. all.Notes, Algebra.Node(Op.Note, all.Variables, stock.Name)], all.Variables);
            case TiersStatement tiers when Tiers[Model.TierIndex(tiers.Name)] is > 0 and var number:
                return binder.Capture(() => Algebra.Named(tiers.Name, binder.Number(tiers.Steps[number - 1].Value)));
            default:
                return new(Algebra.Symbol(statement.Name), [], []);
        }
    }

    private Value Approximate(Value exact)
    {
        var formula = exact.Formula.Op == Op.Named ? exact.Formula[0] : exact.Formula;
        foreach (var (_, expOnly, name, order) in Model.Approximations)
        {
            var x = Algebra.Symbol(name.Name);
            formula =
                !formula.Has(x) || formula.IsCondition ? formula
                : expOnly ? Approximations.OfExponentials(formula, x, order)
                : Approximations.Taylor(formula, x, order);
        }

        return exact with
        {
            Formula = exact.Formula.Op == Op.Named ? Algebra.Named(exact.Formula.Name, formula) : formula,
        };
    }
}
