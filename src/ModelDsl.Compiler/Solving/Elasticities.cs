using MathNet.Numerics.LinearAlgebra;
using ModelDsl.Emit;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>
/// Exact elasticities at an optimum: the objective's by the envelope theorem, and the decisions' and reports' by differentiating
/// the Karush-Kuhn-Tucker conditions of the constraints that bind.
/// </summary>
internal sealed class Elasticities(CompiledModel compiled, Solver solver, double[] held)
{
    private readonly Expr[] decisions = compiled.Lowered.Decisions;
    private readonly LoweredPiece piece = compiled.Lowered.Pieces[solver.Best.Piece];
    private readonly double[] point = solver.Point;

    /// <summary>For each parameter, those of the objective, the decisions and the reports. NaN at a tie, a zero or a degenerate optimum.</summary>
    public double[][] By(int[] parameters)
    {
        var (model, n) = (compiled.Model, decisions.Length);
        var reports = model.Regions[solver.Region].AllReports();
        double[] None() => [.. Enumerable.Repeat(double.NaN, 1 + n + reports.Length)];
        if (solver.Status != SolveStatus.Optimal || IsTied())
        {
            return Array.ConvertAll(parameters, _ => None());
        }

        // Row 0 is the objective, and the others are the constraints that bind.
        int[] free = [.. Enumerable.Range(0, n).Where(i => double.IsNaN(held[i]) && !model.Decisions[i].Whole)];
        Expr[] moving = Array.ConvertAll(free, i => decisions[i]), formulas = [piece.Form.Objective, .. Binding(moving)];
        int f = free.Length, m = formulas.Length - 1;
        double[][] local = Array.ConvertAll(formulas, formula => At(Kernels.WithDerivatives(formula, moving)));
        double[] scale = Array.ConvertAll(free, i => point[i] == 0 ? 1 : Math.Abs(point[i]));
        double[] weights = Array.ConvertAll(local, values => 1 / Math.Max(1e-300, Enumerable.Range(0, f).Sum(i => Math.Abs(values[1 + i]) * scale[i] + Math.Abs(values[1 + f + i * f + i]) * scale[i] * scale[i])));
        double Slope(int row, int i) => local[row][1 + i] * scale[i] * weights[row];
        if (m > f || !local.All(values => values.All(double.IsFinite)))
        {
            return Array.ConvertAll(parameters, _ => None());
        }

        double[] multipliers = m == 0 ? [] : [.. Matrix<double>.Build.Dense(f, m, (i, j) => Slope(1 + j, i)).QR().Solve(Vector<double>.Build.Dense(f, i => Slope(0, i)))];
        double Lagrangian(Func<int, double> of) => of(0) * weights[0] - Enumerable.Range(0, m).Sum(j => multipliers[j] * of(1 + j) * weights[1 + j]);
        var system = f == 0 ? null : Matrix<double>.Build.Dense(f + m, f + m, (i, j) =>
            i < f && j < f ? Lagrangian(row => local[row][1 + f + i * f + j] * scale[i] * scale[j]) : i < f ? -Slope(1 + j - f, i) : j < f ? Slope(1 + i - f, j) : 0);
        bool regular = multipliers.All(multiplier => Math.Abs(multiplier) > 1e-9) && (system is null || (system.Enumerate().All(double.IsFinite) && system.Svd(false).S.Minimum() > 1e-10));
        double[] levels = [solver.Objective, .. point, .. At(reports)];
        return Array.ConvertAll(parameters, k =>
        {
            var theta = model.Parameters[k].Symbol;
            double[][] shifts = Array.ConvertAll(formulas, formula => At([formula.Derivative(theta), .. moving.Select(x => formula.Derivative(theta).Derivative(x))]));
            var step = system?.Solve(Vector<double>.Build.Dense(f + m, i => i < f ? -Lagrangian(row => shifts[row][1 + i] * scale[i]) : -shifts[1 + i - f][0] * weights[1 + i - f]));
            double[] moves = [.. Enumerable.Range(0, n).Select(i => Array.IndexOf(free, i) is >= 0 and var at ? (regular ? step![at] * scale[at] : double.NaN) : 0)];
            double Total(Expr report) => At([report.Derivative(theta), .. moving.Select(report.Derivative)]).Select((slope, i) => i == 0 || slope == 0 ? slope : slope * moves[free[i - 1]]).Sum();
            double[] slopes = [compiled.Problem.Sign * Lagrangian(row => shifts[row][0]) / weights[0], .. moves, .. reports.Select(Total)];
            return slopes.Zip(levels, (slope, level) => solver.Constants[k] == 0 || level == 0 ? double.NaN : slope * solver.Constants[k] / level + 0).ToArray();
        });
    }

    private double[] At(Expr[] formulas) => Evaluator.Of(compiled.Model, formulas).At(solver.Constants, point);

    private bool IsTied() => solver.Optima.Any(other => other.HasPoint && Math.Abs(other.Value - solver.Best.Value) <= 1e-10 * Math.Abs(solver.Best.Value)
        && other.Near.Zip(point).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-4 * Math.Abs(pair.Second)));

    private IEnumerable<Expr> Binding(Expr[] moving) => piece.Form.Bounds.Select(bound => decisions[bound.Decision] - bound.Value).Concat(piece.Form.Constraints.Select(constraint => constraint.Formula))
        .Distinct().Where(gap => gap.HasAny(moving) && At([gap, .. gap.Terms]) is var values && double.IsFinite(values[0]) && Math.Abs(values[0]) <= 1e-9 * values[1..].Sum(Math.Abs));
}
