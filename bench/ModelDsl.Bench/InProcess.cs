using ModelDsl.Solving;

namespace ModelDsl.Bench;

/// <summary>Our side of each comparison that leaves start-up out.</summary>
internal static class InProcess
{
    private const int Points = 4096,
        Rows = 1 << 17;

    /// <summary>
    /// Seconds for one row of a batch in which a parameter runs from a sixth of its value to 2.3 times it, as the
    /// peers' does.
    /// </summary>
    public static Measure Row(Model model, string parameter)
    {
        int input = Scenario.InputIndex(model.Bound, Scenario.Settable(model.Bound, parameter, null));
        var batch = new Batch(model.Compiled, model.Scenario, [input], Certifies: false);
        var solver = new BlockSolver(batch, (_, _) => { });
        double[] values =
        [
            .. Enumerable.Range(0, Rows).Select(k => model.Parameters[parameter] * (5 + 65.0 * k / Rows) / 30),
        ];
        var blocks = values.Chunk(batch.BlockRows(Rows)).ToList();
        int[] rows = [.. Enumerable.Range(0, blocks[0].Length)];
        return Timing.Warm(() => blocks.ForEach(block => solver.Solve(block, rows.AsSpan(0, block.Length))), Rows);
    }

    public static Measure Certified(Model model) =>
        Timing.Warm(() =>
        {
            var solver = model.Compiled.Prepare(model.Scenario);
            solver.Solve(Runtime.SearchPlan.Thorough);
            model.Compiled.Prove(solver, model.Compiled.ProofBudget);
            if (!(model.Bound.IsGame ? solver.IsPlayerCertified(solver.Outcome.Values.Length - 1) : solver.IsCertified))
            {
                throw new InvalidOperationException($"{model.Name} was not certified.");
            }
        });

    public static Measure Derivatives(Model teng)
    {
        var (formula, points) = PastCredit(teng);
        double[] point = new double[2],
            output = new double[formula.OutputLength];
        return Timing.Warm(
            () =>
            {
                for (int i = 0; i < Points; i++)
                {
                    (point[0], point[1]) = (points[i], points[Points + i]);
                    formula.Derivatives(point, output);
                }
            },
            Points
        );
    }

    public static Measure Values(Model teng)
    {
        var (formula, points) = PastCredit(teng);
        double[] values = new double[Points];
        return Timing.Warm(() => formula.Values(points, values), Points);
    }

    // The formula and the points of teng_point.c.
    private static (CompiledFormula Formula, double[] Points) PastCredit(Model teng) =>
        (
            teng.Compile().First(piece => piece.Case == "past_credit"),
            [
                .. Enumerable.Range(0, Points).Select(i => 10 + 6.0 * i / Points),
                .. Enumerable.Range(0, Points).Select(i => 0.09 + 0.3 * i / Points),
            ]
        );
}
