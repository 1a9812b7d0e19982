using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// The names of a claims block in one region: the block's own, the model's, and other cases' by their dotted names.
/// </summary>
internal sealed class ClaimScope(ClaimBlock block, Scope region) : IScope
{
    /// <summary>
    /// The name of the note that carries the region's conditions and objective wherever <c>at</c> takes its formulas.
    /// </summary>
    public const string RegionNote = "#region";
    private readonly Definitions definitions = new();

    public BoundModel Model => region.Model;

    public IEnumerable<Statement> Visible => region.Visible.Concat(block.Declarations.Values);

    public Value? Resolve(string name, Location? at)
    {
        if (block.Declarations.TryGetValue(name, out var own))
        {
            return definitions.Get(name, at, () =>
                own is FormulaStatement let
                    ? new ExpressionBinder(this).Define(let)
                    : new(Model.Algebra.Symbol(name), [], [])
            );
        }

        if (name.LastIndexOf('.') is > 0 and var dot)
        {
            var other = Case.Find(Model.Cases, name[..dot], at) is [var one]
                ? Model.ScopeOf(one, region.Tiers)
                : throw new ModelException(at, Messages.CaseNotInnermost.With(name[..dot]));
            return (region.Exact == region ? other.Exact : other).Resolve(name[(dot + 1)..], at);
        }

        return region.Resolve(name, at) is not { } value ? null
            : value.Formula.Op == Op.Symbol || !block.NotesRegions ? value
            : value with { Notes = [.. value.Notes, Note()] };
    }

    public Expr? Extension(CallSyntax call, ExpressionBinder binder)
    {
        if (call.Name == "exact")
        {
            var inner = new ExpressionBinder(block.ScopeOf(region.Exact)) { Locals = binder.Locals };
            return binder.Use(inner.Capture(() => inner.Number(call.Arguments[0])));
        }

        if (call.Name == Games.Responses.Function)
        {
            return binder.Use(block.Responses.Of(call, region));
        }

        return call.Name == "root" ? Root(call, binder) : block.Optimum(call, region, binder.Locals);
    }

    private Expr Note()
    {
        var whole = Model.ScopeOf(region.Case, region.Tiers).Region;
        var conditions = whole.Requirements.Where(requirement =>
            requirement.Kind == RequirementKind.Tier
            || (requirement.Kind == RequirementKind.Case && block.Cases.Count > 1)
        );
        return Model.Algebra.Node(
            Op.Note,
            [Model.Algebra.And(conditions.Select(requirement => requirement.Condition)), whole.Objective],
            RegionNote
        );
    }

    // The variable may be one of the model's, or a new one.
    private Expr Root(CallSyntax call, ExpressionBinder binder)
    {
        string name = ExpressionBinder.NameIn(call, 1);
        bool declared = binder.Locals.ContainsKey(name) || Visible.Any(statement => statement.Name == name);
        var x = declared ? binder.Variable(name, call.Arguments[1].At) : Model.VariablesOf(call, [name])[0];
        return binder.Root(call, x);
    }
}
