using ModelDsl.Emit;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// Runs the solver on a claim, to find where it comes nearest to failing or to bound it away from that.
/// </summary>
/// <param name="Values">The worst point found, by variable; <see langword="null"/> if there is none.</param>
/// <param name="Bound">A rigorous bound on the formula over the whole domain; infinite if there is none.</param>
internal sealed record WorstPoint(Dictionary<Expr, double>? Values, double Bound)
{
    private const int Budget = 3_000_000,
        Boxes = 3000,
        MostVariables = 14;

    /// <summary>
    /// Maximises a formula over some variables, with the others as they are at <paramref name="start"/>.
    /// </summary>
    public static WorstPoint? Of(Expr formula, ClaimDomain domain, Variable[] moving, PrecisePoint start) =>
        moving.Length is 0 or > MostVariables ? null : formula.Algebra.Within(Budget, () =>
            {
                var algebra = formula.Algebra;
                Expr[] decisions = Array.ConvertAll(moving, variable => variable.Symbol),
                    held = [.. domain.Variables.Select(variable => variable.Symbol).Except(decisions)];

                // Leaving a condition out only widens the search, and every point found is checked against them all.
                bool isWhole = formula.Free.All(decisions.Contains);
                Expr[] conditions =
                [
                    .. domain.Conditions.Where(condition =>
                        condition.HasAny(decisions)
                        && condition.Size < 400
                        && !condition.Has(Op.Opaque)
                        && !condition.Has(Op.Root)
                        && condition.Op is not (Op.Unequal or Op.Or)
                    ),
                ];
                var lowered = new LoweredProblem(
                    held,
                    decisions,
                    Array.ConvertAll(moving, variable => variable.IsWhole),
                    false,
                    [],
                    [new Goal(formula, conditions, algebra.True, new NormalForm(algebra))]
                );
                var problem = CompiledPiece.Compile(lowered, new(lowered, job => job()));
                var solver = new Solver(problem);
                Array.ConvertAll(held, symbol => start.Values[symbol].ToDouble()).CopyTo(solver.Constants, 0);
                solver.Prepare();
                solver.Solve(SearchPlan.Thorough);
                if (moving.Length <= 4 && !(solver.Best.Value > 0))
                {
                    solver.Conclude(Boxes, wantsProof: true);
                }

                var proof = solver.Proof;
                return new WorstPoint(
                    solver.Status > SolveStatus.Unbounded ? null : decisions.Zip(solver.Point).ToDictionary(),
                    proof is { IsProved: true, IsEverywhere: true }
                    && isWhole
                    && conditions.All(condition => !condition.HasAny(held))
                        ? proof.Bound
                        : double.PositiveInfinity
                );
            });
}
