using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>
/// The least search that a model's rows need. A seeded pilot solves scenarios far round the given one as <c>solve</c>
/// does, and the shortest scan that agrees with it on all of them is taken. No row starts from another's answer, so
/// their order never matters.
/// </summary>
/// <param name="Search">The scan.</param>
/// <param name="ProofBudget">
/// The boxes of branch and bound that each row needs, where a scan alone missed an optimum; else 0.
/// </param>
internal sealed record BatchPlan(SearchPlan Search, int ProofBudget)
{
    private const int Pilots = 96,
        ProvedPilots = 10;

    /// <summary>The search of <c>solve</c>, with a smaller budget for its intervals.</summary>
    public static BatchPlan Full(CompiledModel compiled) => new(SearchPlan.Thorough, compiled.ProofBudget / 20);

    public static BatchPlan For(CompiledModel compiled, Scenario scenario)
    {
        var (solver, random) = (new Solver(compiled.Problem), new Random(2005));
        int wanted =
            compiled.NeedsQuadrature ? 6
            : compiled.Lowered.Pieces.Length > 40 ? 16
            : Pilots;
        var anchors = new double[]?[compiled.Problem.Pieces.Length];
        List<Pilot> pilots = [];
        for (int tries = 0; tries < 10 * wanted && pilots.Count < wanted; tries++)
        {
            double spread =
                tries == 0 ? 0
                : tries % 3 == 0 ? 1.6
                : 0.7;
            double[] parameters = Array.ConvertAll(scenario.Parameters, value =>
                value * Math.Exp(random.Next(4) == 0 ? 0 : spread * (2 * random.NextDouble() - 1))
            );
            parameters.CopyTo(solver.Constants, 0);
            if (solver.Prepare() >= 0)
            {
                continue;
            }

            solver.Solve(SearchPlan.Thorough, scenario.Held);
            var pilot = new Pilot(parameters, solver.Status, solver.Objective);
            compiled.Prove(solver, pilots.Count < ProvedPilots ? Math.Min(compiled.ProofBudget / 20, 2000) : 0);
            if (pilot.Status != SolveStatus.Unknown ? !pilot.Agrees(solver) : solver.HasPoint)
            {
                return Full(compiled);
            }

            pilots.Add(pilot);
            foreach (
                var optimum in solver
                    .AllOptima()
                    .Where(optimum =>
                        optimum.Status == SolveStatus.Optimal || (optimum.HasPoint && optimum.IsConfirmed)
                    )
            )
            {
                anchors[optimum.Piece] ??= [.. optimum.Near];
            }
        }

        // A piece's anchor is its optimum in the first scenario that gives it one.
        double[][] centres = Array.ConvertAll(anchors, own =>
            own ?? anchors.FirstOrDefault(other => other is not null) ?? Array.ConvertAll(scenario.Held, _ => 1.0)
        );
        bool Suffices(SearchPlan plan) =>
            pilots.TrueForAll(pilot =>
            {
                pilot.Parameters.CopyTo(solver.Constants, 0);
                solver.Prepare();
                solver.Solve(plan, scenario.Held);
                return pilot.Agrees(solver);
            });
        int[] sides = pilots.Count < wanted / 2 ? [] : [16, 32, 64];
        return new(
            sides.Select(side => new SearchPlan(side, centres)).FirstOrDefault(Suffices) ?? SearchPlan.Thorough,
            0
        );
    }

    private sealed record Pilot(double[] Parameters, SolveStatus Status, double Objective)
    {
        public bool Agrees(Solver solver) =>
            solver.Status == Status && !(Math.Abs(solver.Objective - Objective) > 1e-10 * Math.Abs(Objective));
    }
}
