using ModelDsl.Binding;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>Something to maximise where conditions hold.</summary>
/// <param name="Objective">A formula with no names.</param>
/// <param name="Conditions">The conditions, with no names.</param>
/// <param name="Granted">What is known to hold, which <paramref name="Facts"/> has been given.</param>
/// <param name="Facts">Proves signs.</param>
internal sealed record Goal(Expr Objective, Expr[] Conditions, Expr Granted, NormalForm Facts)
{
    /// <summary>
    /// Guards that no search can follow as constraints. The objective has no value where one of them fails.
    /// </summary>
    public Expr[] ThinGuards { get; init; } = [];

    /// <summary>In a game, whose goal it is. Each player has one for each region, in order.</summary>
    public int Player { get; init; }

    public static Goal Of(Region region) => Of(region, region.Scope.Model.Minimizes);

    public static Goal Of(Region region, bool minimizes)
    {
        var model = region.Scope.Model;
        var facts = model.Facts(region);
        List<Expr> conditions = [],
            thinGuards = [];
        foreach (var requirement in region.Requirements)
        {
            var written = requirement.Condition.Inline();
            bool isThin =
                requirement.Kind == RequirementKind.Defined
                && written.IsThin()
                && !IsCut(written, model.DecisionSymbols);
            (isThin ? thinGuards : conditions).Add(region.ForComputing(requirement));
        }

        var objective = region.ForComputing(region.Objective) * (minimizes ? -1 : 1);
        return new(objective, [.. conditions], model.Granted(region), facts)
        {
            ThinGuards = [.. thinGuards.Where(guard => !guard.IsTrue)],
        };
    }

    /// <summary>The same goal, in formulas that can be differentiated whatever the parameters.</summary>
    public Goal ApartFromZeroBases() =>
        this with
        {
            Objective = Objective.ApartFromZeroBases(Facts),
            Conditions = Array.ConvertAll(Conditions, condition => condition.ApartFromZeroBases(Facts)),
        };

    // One value that a decision must avoid cuts its range into two, each with an open end.
    private static bool IsCut(Expr guard, Expr[] decisions) =>
        guard.Op == Op.Unequal && PieceForm.Linear(guard[0], decisions) is not null;
}
