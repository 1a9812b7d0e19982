using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>
/// The shortest scan that a library may use for parameters between some lows and highs. Seeded trials there are solved
/// as <c>solve</c> does, and a scan passes if it, and every longer one, agrees with them all.
/// </summary>
/// <param name="Plan">The scan; the full search if none passes.</param>
/// <param name="Lows">The least value of each parameter.</param>
/// <param name="Highs">The greatest.</param>
/// <param name="Trials">How many scenarios were tried.</param>
/// <param name="Miss">Parameters at which even the longest scan went wrong, if there are any.</param>
internal sealed record QuickSearch(SearchPlan Plan, double[] Lows, double[] Highs, int Trials, double[]? Miss = null)
{
    private const int UsualTrials = 500;
    private const int SlowTrials = 40;
    private const int ManyPieces = 40;
    private const double Agreement = 1e-9;

    private static readonly int[] Sides = [64, 32, 16];

    public static QuickSearch None { get; } = new(SearchPlan.Thorough, [], [], 0);

    public static QuickSearch Test(CompiledModel compiled, Scenario scenario, double[] lows, double[] highs)
    {
        int wanted = compiled.NeedsQuadrature || compiled.Lowered.Pieces.Length > ManyPieces ? SlowTrials : UsualTrials;
        var solver = new Solver(compiled.Problem);
        List<List<Optimum>> optima = [];
        List<Trial> trials = [];
        foreach (double[] parameters in Drawn(lows, highs).Take(10 * wanted).TakeWhile(_ => trials.Count < wanted))
        {
            parameters.CopyTo(solver.Constants, 0);
            if (solver.Prepare() >= 0)
            {
                continue;
            }

            solver.Solve(SearchPlan.Thorough, scenario.Held);
            compiled.Prove(solver, compiled.ProofBudget / 20);
            trials.Add(new(parameters, solver.Status, solver.Objective));

            optima.Add(solver.AllOptima());
        }
        var passed = None with { Trials = trials.Count };
        foreach (int side in trials.Count < wanted / 2 ? [] : Sides)
        {
            var plan = new SearchPlan(side, Anchors.Of(optima));
            if (trials.Find(trial => !trial.IsMetBy(solver, plan, scenario.Held)) is { } missed)
            {
                return passed.Plan.Side > 0 ? passed : passed with { Miss = missed.Parameters };
            }

            passed = new(plan, lows, highs, trials.Count);
        }

        return passed;
    }

    // The middle comes first. Ends and small values are drawn more often than evenly.
    private static IEnumerable<double[]> Drawn(double[] lows, double[] highs)
    {
        var random = new Random(2005);
        yield return [.. lows.Zip(highs, (low, high) => Between(low, high, 0.5))];
        while (true)
        {
            yield return [.. lows.Zip(highs, (low, high) => random.Next(10) switch
                    {
                        0 => low,
                        1 => high,
                        2 or 3 => Between(low, high, Math.Pow(random.NextDouble(), 6)),
                        _ => Between(low, high, random.NextDouble()),
                    })];
        }
    }

    private static double Between(double low, double high, double share) =>
        Math.Clamp(low * (1 - share) + high * share, low, high);

    private sealed record Trial(double[] Parameters, SolveStatus Status, double Objective)
    {
        // Where a quick search finds no point, a library makes the full one.
        public bool IsMetBy(Solver solver, SearchPlan plan, double[] held)
        {
            Parameters.CopyTo(solver.Constants, 0);
            solver.Prepare();
            solver.Solve(plan, held);
            return !solver.HasPoint
                || (
                    solver.Status == Status && Math.Abs(solver.Objective - Objective) <= Agreement * Math.Abs(Objective)
                );
        }
    }
}
