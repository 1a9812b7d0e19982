using ModelDsl.Emit;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>
/// Exact elasticities at an optimum: the objective's by the envelope theorem, and the decisions' and reports' by
/// differentiating the Karush-Kuhn-Tucker conditions of the constraints that bind.
/// </summary>
internal sealed class Elasticities(CompiledModel compiled, Solver solver, double[] held)
{
    private readonly Expr[] decisions = compiled.Lowered.Decisions;
    private readonly LoweredPiece piece = compiled.Lowered.Pieces[solver.Best.Piece];
    private readonly double[] point = solver.Point;

    /// <summary>
    /// For each parameter, those of the objective, the decisions and the reports. NaN at a tie, a zero or a degenerate
    /// optimum.
    /// </summary>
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
        Expr[] moving = Array.ConvertAll(free, i => decisions[i]),
            formulas = [piece.Form.Objective, .. Binding(moving)];
        double[][] local = Array.ConvertAll(formulas, formula => At(Kernels.WithDerivatives(formula, moving)));
        if (formulas.Length - 1 > free.Length || !local.All(values => values.All(double.IsFinite)))
        {
            return Array.ConvertAll(parameters, _ => None());
        }

        var system = new KktSystem(local, Array.ConvertAll(free, i => point[i] == 0 ? 1 : Math.Abs(point[i])));
        double[] levels = [solver.Objective, .. point, .. At(reports)];
        return Array.ConvertAll(parameters, k =>
        {
            var theta = model.Parameters[k].Symbol;
            double[][] shifts = Array.ConvertAll(formulas, formula => WithSlopes(formula.Derivative(theta)));
            double[] moves = system.Moves(shifts);
            double Move(int decision) => Array.IndexOf(free, decision) is >= 0 and var at ? moves[at] : 0;
            double Total(Expr report)
            {
                double[] partial = At([report.Derivative(theta), .. moving.Select(report.Derivative)]);
                return partial[0] + partial[1..].Zip(moves, (slope, move) => slope == 0 ? 0 : slope * move).Sum();
            }

            double[] slopes =
            [
                compiled.Problem.Sign * system.Envelope(shifts),
                .. Enumerable.Range(0, n).Select(Move),
                .. reports.Select(Total),
            ];
            return slopes.Zip(levels, (slope, level) => Elasticity(slope, solver.Constants[k], level)).ToArray();
        });

        double[] WithSlopes(Expr formula) => At([formula, .. moving.Select(formula.Derivative)]);
    }

    private static double Elasticity(double slope, double parameter, double level) =>
        parameter == 0 || level == 0 ? double.NaN : slope * parameter / level + 0;

    private double[] At(Expr[] formulas) => Evaluator.Of(compiled.Model, formulas).At(solver.Constants, point);

    private bool IsTied() =>
        solver
            .AllOptima()
            .Any(other =>
                other.HasPoint
                && Math.Abs(other.Value - solver.Best.Value) <= 1e-10 * Math.Abs(solver.Best.Value)
                && other.Near.Zip(point).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-4 * Math.Abs(pair.Second))
            );

    private IEnumerable<Expr> Binding(Expr[] moving) =>
        piece
            .Form.Bounds.Select(bound => decisions[bound.Decision] - bound.Value)
            .Concat(piece.Form.Constraints.Select(constraint => constraint.Formula))
            .Distinct()
            .Where(gap =>
                gap.HasAny(moving)
                && At([gap, .. gap.Terms]) is var values
                && double.IsFinite(values[0])
                && Math.Abs(values[0]) <= 1e-9 * values[1..].Sum(Math.Abs)
            );
}
