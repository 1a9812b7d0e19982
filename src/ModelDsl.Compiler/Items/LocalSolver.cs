using MathNet.Numerics.LinearAlgebra;

namespace ModelDsl.Items;

/// <summary>
/// A local minimum of a smooth formula in many decisions, within bounds and under constraints: the augmented
/// Lagrangian method, with projected L-BFGS inside. MathNet's bounded BFGS throws where a formula is undefined.
/// </summary>
/// <param name="circuit">Its first formula is the objective, and the others are the constraints.</param>
/// <param name="inputs">The decisions, which are the start and then the end, and after them the circuit's other
/// inputs.</param>
/// <param name="low">The least value of each decision.</param>
/// <param name="high">The greatest.</param>
/// <param name="senses">For each constraint 1 if it is at most 0, -1 if at least 0, 2 if equal, and 0 if it is
/// idle.</param>
internal sealed class LocalSolver(Circuit circuit, double[] inputs, double[] low, double[] high, int[] senses)
{
    public const int Equal = 2;

    private const int Memory = 12,
        MostRounds = 30,
        MostHalvings = 40,
        Projections = 4;
    private const double FirstPenalty = 10,
        HighestPenalty = 1e8,
        Sufficient = 1e-4;

    private readonly int n = low.Length;
    private readonly double[] scales = new double[low.Length];

    // For the objective and each constraint: what makes its slope about 1, its multiplier, and its weight.
    private readonly double[] units = new double[1 + senses.Length];
    private readonly double[] multipliers = new double[1 + senses.Length];
    private readonly double[] weights = new double[1 + senses.Length];
    private double penalty = FirstPenalty;

    /// <summary>By how much the minimum falls as a constraint is eased by 1.</summary>
    public double PriceOf(int constraint) => multipliers[1 + constraint] * Math.Abs(units[1 + constraint]) / units[0];

    /// <summary>The minimum; infinite if no feasible point was found.</summary>
    public double Solve(double tolerance)
    {
        double typical = 0;
        for (int i = 0; i < n; i++)
        {
            inputs[i] = Math.Min(Math.Max(inputs[i], low[i]), high[i]);
            typical += Math.Abs(inputs[i]) / n;
        }

        for (int i = 0; i < n; i++)
        {
            scales[i] =
                low[i] > 0 && inputs[i] > 1e-6 * typical
                    ? inputs[i]
                    : Math.Max(Math.Abs(inputs[i]), typical > 0 ? typical : 1);
        }

        circuit.Run(inputs);
        if (low.Zip(high).Any(ends => !(ends.First <= ends.Second)) || !double.IsFinite(circuit[0]))
        {
            return double.PositiveInfinity;
        }

        for (int j = 0; j < units.Length; j++)
        {
            double slope = j == 0 || senses[j - 1] != 0 ? SlopesOf(j).Max(Math.Abs) : 1;
            units[j] = (j > 0 && senses[j - 1] < 0 ? -1 : 1) / (slope > 0 && double.IsFinite(slope) ? slope : 1);
        }

        double violation = double.PositiveInfinity;
        for (int round = 0; round < MostRounds && penalty <= HighestPenalty; round++)
        {
            double wanted = Math.Max(tolerance, Math.Pow(0.03, round + 1));
            Descend(senses.Length == 0 ? tolerance : wanted);
            Merit(inputs);
            double moved = 0;
            for (int j = 1; j < units.Length; j++)
            {
                moved = Math.Max(moved, Math.Abs(weights[j] / units[j] - multipliers[j]) / penalty);
                multipliers[j] = weights[j] / units[j];
            }

            if (moved <= tolerance && (wanted == tolerance || senses.Length == 0))
            {
                break;
            }

            penalty *= moved > violation / 4 && moved > tolerance ? 8 : 1;
            violation = moved;
        }

        return Project(100 * tolerance) ? circuit[0] : double.PositiveInfinity;
    }

    private double[] SlopesOf(int formula)
    {
        double[] gradient = new double[n];
        Array.Clear(weights);
        weights[formula] = 1;
        circuit.Gradient(weights, gradient);
        return [.. gradient.Select((slope, i) => low[i] == high[i] ? 0 : slope * scales[i])];
    }

    // A constraint that has no value belongs to a branch that is not taken.
    private double Excess(int j) => senses[j - 1] == 0 || double.IsNaN(circuit[j]) ? 0 : circuit[j] * units[j];

    private double Merit(double[] point)
    {
        circuit.Run(point);
        weights[0] = units[0];
        double merit = circuit[0] * units[0];
        for (int j = 1; j < units.Length; j++)
        {
            double pull = multipliers[j] + penalty * Excess(j);
            pull = senses[j - 1] == Equal ? pull : Math.Max(pull, 0);
            merit += (pull * pull - multipliers[j] * multipliers[j]) / (2 * penalty);
            weights[j] = pull * units[j];
        }

        return merit;
    }

    private Vector<double> Slope()
    {
        double[] gradient = new double[n];
        circuit.Gradient(weights, gradient);
        return Vector<double>.Build.Dense(n, i =>
            double.IsNaN(gradient[i]) ? 0 : Math.Clamp(gradient[i] * scales[i], -1e30, 1e30)
        );
    }

    private void Descend(double tolerance)
    {
        List<(Vector<double> Step, Vector<double> Change)> history = [];
        double merit = Merit(inputs);
        var slope = Slope();
        double[] trial = [.. inputs];
        for (int iteration = 0; iteration < 200 + 10 * n; iteration++)
        {
            var isFree = Vector<double>.Build.Dense(n, i =>
                (inputs[i] <= low[i] && slope[i] >= 0) || (inputs[i] >= high[i] && slope[i] <= 0) ? 0 : 1
            );
            if (slope.PointwiseMultiply(isFree).InfinityNorm() <= tolerance)
            {
                return;
            }

            var direction = Direction(slope, isFree, history);
            double length = Math.Min(1, (history.Count == 0 ? 0.5 : 1e3) / direction.InfinityNorm());
            Vector<double>? step = null;
            for (int k = 0; k < MostHalvings && step is null; k++, length /= 2)
            {
                for (int i = 0; i < n; i++)
                {
                    trial[i] = Math.Min(Math.Max(inputs[i] + length * direction[i] * scales[i], low[i]), high[i]);
                }

                var tried = Vector<double>.Build.Dense(n, i => (trial[i] - inputs[i]) / scales[i]);
                double fall = tried.DotProduct(slope);
                step = fall < 0 && Merit(trial) <= merit + Sufficient * fall + 1e-15 * Math.Abs(merit) ? tried : null;
            }

            if (step is null)
            {
                if (history.Count == 0)
                {
                    return;
                }

                history.Clear();
                continue;
            }

            trial.CopyTo(inputs, 0);
            merit = Merit(inputs);
            var next = Slope();
            history.Add((step, next - slope));
            history.RemoveRange(0, Math.Max(0, history.Count - Memory));
            slope = next;
        }
    }

    // Nocedal's two loops, in the decisions that are free to move.
    private static Vector<double> Direction(
        Vector<double> slope,
        Vector<double> isFree,
        List<(Vector<double> Step, Vector<double> Change)> history
    )
    {
        var pairs = history
            .Select(pair => (Step: pair.Step.PointwiseMultiply(isFree), Change: pair.Change.PointwiseMultiply(isFree)))
            .Where(pair => pair.Step.DotProduct(pair.Change) > 1e-12 * pair.Step.L2Norm() * pair.Change.L2Norm())
            .ToList();
        var direction = -slope.PointwiseMultiply(isFree);
        double[] shares = new double[pairs.Count];
        for (int k = pairs.Count - 1; k >= 0; k--)
        {
            shares[k] = pairs[k].Step.DotProduct(direction) / pairs[k].Step.DotProduct(pairs[k].Change);
            direction -= shares[k] * pairs[k].Change;
        }

        // With no curvature in sight, steps grow.
        direction *=
            pairs.Count > 0
                ? pairs[^1].Step.DotProduct(pairs[^1].Change) / pairs[^1].Change.DotProduct(pairs[^1].Change)
            : history.Count > 0 ? 4 * history[^1].Step.InfinityNorm() / direction.InfinityNorm()
            : 1;
        foreach (var (k, (step, change)) in pairs.Index())
        {
            direction += (shares[k] - change.DotProduct(direction) / step.DotProduct(change)) * step;
        }

        return direction;
    }

    // Newton's method puts the point exactly on the constraints that bind. False if it is not feasible.
    private bool Project(double slack)
    {
        circuit.Run(inputs);
        double Violation() =>
            Enumerable
                .Range(1, senses.Length)
                .Select(j => senses[j - 1] == Equal ? Math.Abs(Excess(j)) : Excess(j))
                .Append(0)
                .Max();
        int[] binding =
        [
            .. Enumerable
                .Range(1, senses.Length)
                .Where(j => senses[j - 1] == Equal || (senses[j - 1] != 0 && Excess(j) > -slack / 100)),
        ];
        if (Violation() > slack)
        {
            return false;
        }

        double[] before = [.. inputs];
        double earlier = Violation();
        for (
            int round = 0;
            round < Projections && binding.Length > 0 && Array.Exists(binding, j => Excess(j) != 0);
            round++
        )
        {
            var normals = Matrix<double>.Build.DenseOfRowArrays(
                binding.Select(j =>
                    SlopesOf(j)
                        .Select(
                            (slope, i) =>
                                inputs[i] > low[i] && inputs[i] < high[i] && double.IsFinite(slope)
                                    ? slope * units[j]
                                    : 0
                        )
                        .ToArray()
                )
            );
            var gram =
                normals.TransposeAndMultiply(normals) + 1e-12 * Matrix<double>.Build.DenseIdentity(binding.Length);
            var step = normals.TransposeThisAndMultiply(
                gram.Solve(Vector<double>.Build.Dense(Array.ConvertAll(binding, Excess)))
            );
            for (int i = 0; i < n; i++)
            {
                inputs[i] = Math.Min(Math.Max(inputs[i] - step[i] * scales[i], low[i]), high[i]);
            }

            circuit.Run(inputs);
        }

        if (!(Violation() <= earlier + 1e-14 && double.IsFinite(circuit[0])))
        {
            before.CopyTo(inputs, 0);
            circuit.Run(inputs);
        }

        return double.IsFinite(circuit[0]);
    }
}
