using ModelDsl.Solving;

namespace ModelDsl.Bench;

/// <summary>Our side of each comparison that leaves start-up out.</summary>
internal static class InProcess
{
    private const int Points = 4096, Rows = 1000;

    /// <summary>Seconds for one row of a batch in which a parameter runs from a sixth of its value to 2.3 times it, as the peers' does.</summary>
    public static double Row(Model model, string parameter)
    {
        var rows = new RowSolver(new Batch(model.Compiled, model.Scenario, certify: false));
        int input = Scenario.InputIndex(model.Bound, Scenario.Settable(model.Bound, parameter, null));
        return Timing.Warm(() =>
        {
            for (int k = 0; k < Rows; k++)
            {
                rows.Reset();
                rows.Input(input) *= (5 + 65.0 * k / Rows) / 30;
                rows.Solve(Batch.FullRows + k);
            }
        }) / Rows;
    }

    public static double Certified(Model model) => Timing.Warm(() =>
    {
        var solver = model.Compiled.Prepare(model.Scenario);
        solver.Solve(Runtime.SearchPlan.Thorough);
        _ = model.Compiled.Prove(solver, model.Compiled.ProofBudget) is { IsProved: true } ? 0 : throw new InvalidOperationException($"{model.Name} was not certified.");
    });

    /// <summary>Seconds a point, at the points of teng_point.c: with the gradient and Hessian, and for the value alone.</summary>
    public static (double Derivatives, double Values) PointTimes(Model teng)
    {
        var formula = teng.Compile().First(piece => piece.Case == "past_credit");
        double[] points = [.. Enumerable.Range(0, Points).Select(i => 10 + 6.0 * i / Points), .. Enumerable.Range(0, Points).Select(i => 0.09 + 0.3 * i / Points)];
        double[] point = new double[2], output = new double[formula.OutputLength], values = new double[Points];
        return (Timing.Warm(() =>
        {
            for (int i = 0; i < Points; i++)
            {
                (point[0], point[1]) = (points[i], points[Points + i]);
                formula.Derivatives(point, output);
            }
        }) / Points, Timing.Warm(() => formula.Values(points, values)) / Points);
    }
}
