using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>
/// A floor or a ceiling of a decision jumps where its argument is whole, and the best point often lies exactly there.
/// Those places make a piece of their own: its equation says that the argument is the nearest whole number, and near
/// each of them it is smooth.
/// </summary>
internal static class StepEnds
{
    // Each doubles the pieces. The ends of further steps are only approached.
    private const int MostSteps = 4;

    /// <summary>The ends come first, so that they win a tie.</summary>
    public static IEnumerable<Goal> With(Goal goal, Expr[] decisions)
    {
        var algebra = goal.Objective.Algebra;
        Expr[] moving = [.. decisions.Except(algebra.Wholes)];
        var steps = goal
            .Conditions.Prepend(goal.Objective)
            .SelectMany(formula => formula.Nodes(e => e.Has(Op.Call) && !e.Binds))
            .Where(e => e.IsStep && e.HasAny(moving))
            .Distinct()
            .GroupBy(step => step[0])
            .Take(MostSteps);
        List<Goal> goals = [goal];
        foreach (var alike in steps.Reverse())
        {
            var nearest = algebra.Call(Function.Floor, alike.Key + Rational.Half);
            var isWhole = algebra.Compare(Op.Equal, alike.Key, nearest);

            // Intervals cannot rule that equation out halfway between, where the nearest number jumps.
            var isNear = algebra.AtMost(algebra.Zero, algebra.Call(Function.Cos, algebra.Pi * alike.Key * 2));
            Expr AtEnd(Expr formula) => alike.Aggregate(formula, (rest, step) => rest.Replace(step, nearest));
            var ends = goals.ConvertAll(one =>
                one with
                {
                    Objective = AtEnd(one.Objective),
                    Conditions = [.. one.Conditions.Select(AtEnd), isWhole, isNear],
                }
            );
            goals.InsertRange(0, ends);
        }

        return goals;
    }
}
