using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>
/// Cuts a goal at each if, min, max, abs and or that a decision moves, so that every piece is smooth and its conditions
/// are comparisons.
/// </summary>
internal sealed class PieceSplitter(Expr[] decisions)
{
    // Past this, a kink stays in the formula.
    private const int MostSmoothPieces = 64;

    public List<Goal> Split(Goal whole)
    {
        List<Goal> done = [];
        var open = new Stack<Goal>([whole]);
        int cuts = 0;
        while (open.TryPop(out var goal))
        {
            goal = goal with
            {
                Conditions = [.. goal.Conditions.SelectMany(condition => condition.Conjuncts()).Distinct()],
            };
            if (goal.Objective.Op == Op.Undefined || Array.Exists(goal.Conditions, condition => condition.IsFalse))
            {
                continue;
            }

            var parts = AtAlternative(goal)
                ?? (done.Count + open.Count < MostSmoothPieces && cuts < 8 * MostSmoothPieces ? AtChoice(goal) : null);
            if (parts is null)
            {
                done.Add(goal);
            }

            foreach (var part in Enumerable.Reverse(parts ?? []))
            {
                open.Push(part);
            }

            if (done.Count + open.Count > Limits.Pieces || ++cuts > 40 * Limits.Pieces)
            {
                throw new TooLargeException(Messages.TooManyPieces.With(Limits.Pieces));
            }
        }

        return done;
    }

    private static IEnumerable<Expr> Possible(Goal goal, IEnumerable<Expr> alternatives) =>
        alternatives.Where(condition => goal.Facts.Decide(condition) != false);

    private Goal[]? AtAlternative(Goal goal) =>
        Array.Find(goal.Conditions, condition =>
            condition.Op is Op.Or or Op.Unequal
            && condition.HasAny(decisions)
            && PieceForm.Waived(condition, decisions) is null
        )
            is not { } either
            ? null
            :
            [
                .. Possible(
                        goal,
                        either.Op == Op.Or
                            ? either.Args
                            : [either.Algebra.Less(either[0], either[1]), either.Algebra.Less(either[1], either[0])]
                    )
                    .Select(one =>
                        goal with
                        {
                            Conditions = Array.ConvertAll(goal.Conditions, condition =>
                                condition == either ? one : condition
                            ),
                        }
                    ),
            ];

    // The first choice that is met in working a formula out. One inside a branch may be undefined where the branch is
    // not taken.
    private Expr? FirstChoice(Expr e, HashSet<Expr> seen)
    {
        if (!e.HasChoice() || !e.HasAny(decisions) || !seen.Add(e))
        {
            return null;
        }

        Expr? Among(Expr[] parts, HashSet<Expr> visited) =>
            parts.Select(part => FirstChoice(part, visited)).FirstOrDefault(found => found is not null);
        if (e.Op != Op.If)
        {
            return Among(e.Binds ? [e[1], e[2]] : e.Args, seen)
                ?? (e.Name.Length == 0 && e.AsChoice()?.Condition.HasAny(decisions) == true ? e : null);
        }

        // A choice by the parameters is left whole, unless it hides another choice or spares a quadrature.
        return Among(FirstTest(e[0]).Args, seen)
            ?? (e[0].HasAny(decisions) || e.IsNumeric || Among(e.Args[1..], []) is not null ? e : null);
    }

    private Expr FirstTest(Expr condition) =>
        condition.IsComparison || !condition.HasAny(decisions) ? condition : FirstTest(condition[0]);

    private Goal[]? AtChoice(Goal goal)
    {
        var algebra = goal.Objective.Algebra;
        HashSet<Expr> seen = [];
        var choice = goal
            .Conditions.Append(goal.Objective)
            .Select(formula => FirstChoice(formula, seen))
            .FirstOrDefault(found => found is not null);
        if (choice?.AsChoice() is not var (whole, then, otherwise))
        {
            return null;
        }

        // An if is cut at one comparison at a time. The two sides of a kink share its edge.
        var test = FirstTest(whole);
        Goal? Side(bool holds)
        {
            var side =
                holds ? test
                : choice.Op == Op.If ? algebra.Not(test)
                : algebra.AtMost(test[1], test[0]);
            var known = new NormalForm(algebra).Given([
                goal.Granted,
                .. goal.Conditions.Where(condition => !condition.HasChoice()),
            ]);
            if (
                known.Decide(side) == false
                || (
                    choice.Op != Op.If
                    && (
                        holds
                            ? known.Decide(test) != true && known.Decide(algebra.AtMost(test[1], test[0])) == true
                            : known.Decide(test) == true
                    )
                )
            )
            {
                return null;
            }

            var value = algebra.If(whole.Replace(test, holds ? algebra.True : algebra.False), then, otherwise);
            return goal with
            {
                Objective = goal.Objective.Replace(choice, value),
                Conditions = [.. goal.Conditions.Select(condition => condition.Replace(choice, value)), side],
            };
        }

        return [.. new[] { Side(true), Side(false) }.OfType<Goal>()];
    }
}
