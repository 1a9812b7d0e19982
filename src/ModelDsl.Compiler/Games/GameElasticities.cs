using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Games;

/// <summary>
/// Elasticities of a game's outcome, from plays on both sides of it. An outcome on a kink or a jump has no
/// first-order conditions to differentiate.
/// </summary>
internal static class GameElasticities
{
    private const double Stride = 1e-3;

    // The two sides must agree this well, or the outcome turns a corner here.
    private const double Agreement = 1e-3;

    /// <summary>For each parameter, the elasticity of each of the levels; NaN where there is none.</summary>
    public static double[][] By(
        CompiledModel compiled,
        Scenario scenario,
        int[] parameters,
        Func<Solution?, double[]> levels
    )
    {
        var solver = compiled.Prepare(scenario);
        var solutions = new Solutions(compiled, scenario);
        double[] At(int parameter, int strides)
        {
            scenario.Parameters.CopyTo(solver.Constants, 0);
            solver.Constants[parameter] *= 1 + strides * Stride;
            if (solver.Prepare() >= 0)
            {
                return levels(null);
            }

            solver.Solve(SearchPlan.Thorough, scenario.Held);
            return levels(solver.Status == SolveStatus.Optimal ? solutions.Describe(solver, null) : null);
        }

        double[] Of(int parameter)
        {
            double[][] near = [.. Enumerable.Range(-2, 5).Select(strides => At(parameter, strides))];
            double OneSided(int k, int side) =>
                side * (4 * near[2 + side][k] - near[2 + 2 * side][k] - 3 * near[2][k]) / (2 * Stride * near[2][k]);
            double Both(int k)
            {
                double central =
                    (8 * (near[3][k] - near[1][k]) - (near[4][k] - near[0][k])) / (12 * Stride * near[2][k]);
                bool isSmooth =
                    Math.Abs(OneSided(k, 1) - OneSided(k, -1)) <= Agreement * Math.Max(1, Math.Abs(central));
                return isSmooth && scenario.Parameters[parameter] != 0 ? central : double.NaN;
            }

            return [.. near[2].Select((_, k) => Both(k))];
        }

        return Array.ConvertAll(parameters, Of);
    }
}
