using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Tests;

public class BatchTests
{
    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Every_row_is_as_right_as_solve(string name)
    {
        var model = Model.Load(name);
        var scenarios = Scenarios(
            model,
            (
                name == "weibull" ? 2
                : name is "backlog" or "production" ? 15
                : 50
            ) * Effort,
            1.1,
            seed: 7
        );

        // The first rows of a sweep are searched in full, so these come after them.
        var rows = new RowSolver(new Batch(model.Compiled, model.Scenario, certify: false));
        var solver = new Solver(model.Compiled.Problem);
        List<string> faults = [];
        int answered = 0;
        foreach (var scenario in scenarios.OrderBy(scenario => scenario.Values.Sum() % 1))
        {
            rows.Reset();
            scenario.Values.ToArray().CopyTo(rows.Solver.Constants, 0);
            rows.Solve(Batch.FullRows);
            scenario.Values.ToArray().CopyTo(solver.Constants, 0);
            solver.Prepare();
            solver.Solve(SearchPlan.Thorough);
            model.Compiled.Prove(solver, 3000);
            bool same =
                rows.Solver.Status == solver.Status
                && (
                    !solver.HasPoint
                    || Math.Abs(rows.Solver.Objective - solver.Objective) <= 1e-9 * Math.Abs(solver.Objective)
                )
                && (
                    solver.Status != SolveStatus.Optimal
                    || rows.Solver.Point.Zip(solver.Point)
                        .All(pair => Math.Abs(pair.First - pair.Second) <= 1e-6 * Math.Abs(pair.Second))
                );
            answered += solver.HasPoint ? 1 : 0;
            if (!same)
            {
                faults.Add(
                    $"{Describe(scenario)}: {rows.Solver.Status} {rows.Solver.Objective} "
                        + $"at {string.Join(", ", rows.Solver.Point)}, "
                        + $"against {solver.Status} {solver.Objective} at {string.Join(", ", solver.Point)}"
                );
            }
        }

        Assert.InRange(answered, Math.Max(2, scenarios.Count / 2), int.MaxValue);
        Assert.True(faults.Count == 0, $"{faults.Count} rows differ:\n{string.Join('\n', faults.Take(4))}");
    }

    [Fact]
    public void A_needle_that_no_scan_sees_is_found_in_every_row()
    {
        var model = Model.Parse(
            "param c = 7.3\ndecide x in [0, 100]\nmaximize y = 2*exp(-((x - c)/0.0001)^2) + exp(-4*(x - 2)^2)"
        );
        double[] centres = [.. Enumerable.Range(0, 60).Select(k => 6 + 0.37 * k)];
        Assert.All(
            Paired(model.Sweep(centres.Select(c => new Dictionary<string, double> { ["c"] = c })), centres),
            row => Close(row.Second, row.First.Decisions["x"], 1e-6)
        );
    }

    [Fact]
    public void A_row_allocates_nothing()
    {
        var model = Model.Load("teng2005");
        var rows = new RowSolver(new Batch(model.Compiled, model.Scenario, certify: false));
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int k = 0; k < 200; k++)
            {
                rows.Reset();
                rows.Input(8) = (5 + k) / 365.0;
                rows.Solve(Batch.FullRows + k);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }
}
