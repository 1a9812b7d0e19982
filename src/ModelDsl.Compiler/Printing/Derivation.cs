using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// A worked-out formula: that of the name <paramref name="Of"/> in a region, differentiated by each of
/// <paramref name="By"/>.
/// </summary>
internal sealed record Derived(Region Region, string Of, string[] By, ExprSyntax Formula)
{
    /// <summary>What the formula equals, such as diff(Z, T) or I(t).</summary>
    public ExprSyntax Left => Notation.Derivative(Of, By);
}

/// <summary>
/// Works out a region's formulas, derivatives and stationary points for print. Call it inside
/// <see cref="BoundModel.Work"/>.
///
/// A formula from here, or a root from StationaryPoint, is shortened by the Compactor, laid out as syntax by the
/// Writer, and spelled by a Notation.
/// </summary>
/// <param name="region">The region.</param>
/// <param name="settings">Values to put in.</param>
/// <param name="keepNames">Whether names such as D may stay.</param>
/// <param name="longestTerm">Longer terms are multiplied out, so that a line can break between them.</param>
internal sealed class Derivation(
    Region region,
    Dictionary<Expr, Expr> settings,
    bool keepNames,
    int longestTerm = int.MaxValue
)
{
    private readonly BoundModel model = region.Scope.Model;

    public Derived Of(string written, IReadOnlyList<string> by)
    {
        string name = Names.Canonical(written);
        var value = region.Scope.Resolve(name, null)
            ?? throw new ModelException(null, Messages.NoSuchName.With(name, Names.Suggest(name, model.DeclaredNames)));
        var binder = new ExpressionBinder(region.Scope)
        {
            Locals = value.Variables.ToDictionary(variable => variable.WrittenName),
        };
        var symbols = by.Select(x => binder.Variable(Names.Canonical(x), new SourceText("--wrt", x).Whole)).ToList();
        var body =
            value.Formula.IsCondition && by.Count > 0
                ? throw new ModelException(null, Messages.DerivativeOfCondition.With(name))
            : value.Formula.Op == Op.Named ? value.Formula[0]
            : value.Formula;

        var derivative = symbols.Aggregate(Compactor.Names(body, model, keep: true), Calculus.Derivative);
        return Written(
            value.Variables.Length == 0 ? name : $"{name}({string.Join(", ", binder.Locals.Keys)})",
            [.. symbols.Select(x => x.WrittenName)],
            derivative
        );
    }

    /// <summary>
    /// The decision where the objective's derivative by it is 0, then the objective there; <see langword="null"/> if no
    /// closed form is found.
    /// </summary>
    public (Derived Decision, Derived Objective)? Stationary(string written, Func<Expr, double> atExample)
    {
        string name = Names.Canonical(written);
        var x = Array.Find(model.DecisionSymbols, decision => decision.Name == name)
            ?? throw new ModelException(
                null,
                Messages.NoSuchDecision.With(
                    name,
                    Names.Offer(name, [.. model.Decisions.Select(decision => decision.Name)])
                )
            );
        var objective = Put(Compactor.Names(region.Objective, model, keep: true), x);
        return new StationaryPoint(region, x, atExample).Find(objective) is var (root, best)
            ? (Written(name, [], root), Written(model.Objective.Name, [], best))
            : null;
    }

    private Expr Put(Expr formula, Expr? spared = null) =>
        Removable.Limit(formula, settings.Where(setting => setting.Key != spared).ToDictionary());

    private Derived Written(string of, string[] by, Expr formula) =>
        new(
            region,
            of,
            by,
            Writer.Write(Broken(Compactor.Present(Put(formula), region, keepNames), 0), model.DeclaredNames)
        );

    private Expr Broken(Expr formula, int depth) =>
        formula.Op == Op.Sum ? model.Algebra.Sum(formula.Args.Select(term => Broken(term, depth)))
        : formula.Op == Op.Product
        && depth < 4
        && Writer.Length(formula) > longestTerm
        && formula.Args.MaxBy(Writer.Length) is { Op: Op.Sum } bracket
            ? model.Algebra.Sum(bracket.Args.Select(term => Broken(formula / bracket * term, depth + 1)))
        : formula;
}
