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

        var rows = model.Sweep(scenarios, certify: true).ToList();
        var solver = new Solver(model.Compiled.Problem);
        List<string> faults = [];
        int answered = 0;
        foreach (var (scenario, row) in Paired(scenarios, rows))
        {
            scenario.Values.ToArray().CopyTo(solver.Constants, 0);
            solver.Prepare();
            solver.Solve(SearchPlan.Thorough);
            model.Compiled.Prove(solver, 3000);
            bool same =
                row.Status == solver.Status
                && (!solver.HasPoint || Math.Abs(row.Objective - solver.Objective) <= 1e-9 * Math.Abs(solver.Objective))
                && (
                    solver.Status != SolveStatus.Optimal
                    || row.Near.Zip(solver.Point)
                        .All(pair => Math.Abs(pair.First - pair.Second) <= 1e-6 * Math.Abs(pair.Second))
                );
            answered += solver.HasPoint ? 1 : 0;
            if (!same)
            {
                faults.Add(
                    $"{Describe(scenario)}: {row.Status} {row.Objective} "
                        + $"at {string.Join(", ", row.Near ?? [])}, "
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

    // Each objective is linear in b, so the referee's values at two values of b give those of every row.
    public static TheoryData<string> Changing =>
        [
            "decide x in (0, 12]; maximize z = -20/x - 10*x + b*exp(-((x - A)/W)^2)",
            "decide x in [0, 12]; maximize z = -(x - 2)^2 + (if x >= A and x <= A + W then b else 0)",
            "decide x in [0, 12]; maximize z = -(x - 2)^2 + b*x*sin(A*x)/30",
            "decide x in [0.1, 12]; tiers c by x {; from 0: 0; from A: 0.6; from A + 2: 1; }; maximize z = -20/x "
                + "- 10*x + b*c",
            "decide x in [0, 12] integer; maximize z = -(x - 2.2)^2 + b*exp(-(x - A)^2)",
            "decide x in [0, 12]; require x^2 <= A^2 + W; maximize z = 9*exp(-(x - 2)^2) + b*x^4/A^4/8",
        ];

    [Theory]
    [MemberData(nameof(Changing))]
    public void No_row_loses_the_winner(string family)
    {
        const int GridPoints = 1200;
        var random = new RandomFormulas(family.Length);
        for (int trial = 0; trial < 2 * Effort; trial++)
        {
            string place = Literal(Math.Round(random.Between(5, 9), 2));
            string width = Literal(Math.Round(Math.Pow(10, random.Between(-1.5, -0.3)), 2));
            var model = Lines("param b = 1; " + family.Replace("A", place).Replace("W", width));
            double[] grid = [.. Enumerable.Range(0, GridPoints + 1).Select(k => 12.0 * k / GridPoints)];
            double[] Heights(Model at, double[] points)
            {
                var referee = new Refereed(at);
                return
                [
                    .. Enumerable
                        .Range(0, at.Bound.Regions.Length)
                        .SelectMany(region => points.Select(x => referee.Objective(region, [x])))
                        .Select(value => value.Fault is null ? value.Value.High : double.NaN),
                ];
            }

            var lines = Heights(model.With("b", 0), grid)
                .Zip(Heights(model, grid))
                .Where(line => !double.IsNaN(line.First + line.Second))
                .ToList();
            Assert.InRange(lines.Count, 13, int.MaxValue);
            foreach (bool certify in new[] { false, true })
            {
                double[] values = [.. Enumerable.Range(0, 1500).Select(k => 0.1 * k)];
                var rows = Paired(
                    values,
                    model.Sweep(values.Select(b => new Dictionary<string, double> { ["b"] = b }), certify)
                );
                Assert.All(rows, pair =>
                {
                    var (b, row) = pair;
                    double best = lines.Max(line => line.First + b * (line.Second - line.First));
                    Assert.True(
                        row.Objective >= best - 1e-6 * Math.Abs(best) - 1e-12,
                        $"A = {place}, W = {width}, b = {b}: {row.Objective} < {best}"
                    );
                    Assert.False(row.Certificate?.Bound < best - 1e-12);
                });
                Assert.InRange(
                    rows.Count(row => row.Second.Certificate is not null),
                    certify ? 1490 : 0,
                    certify ? 1500 : 0
                );
                Assert.InRange(rows[^1].Second.Near[0] - rows[0].Second.Near[0], 1, 12);
            }
        }
    }

    [Fact]
    public void A_candidate_on_a_rounded_bound_is_not_lost()
    {
        var model = Lines("param a = 1; decide x in [0.1, 10]; minimize z = 20 - 2*x^a - 0.5*x + sin(2*x)");
        double[] powers = [.. Enumerable.Range(0, 11).Select(k => -0.6 + 0.01 * k)];
        Assert.All(Paired(powers, model.Sweep(powers.Select(a => new Dictionary<string, double> { ["a"] = a }))), row =>
            Close(19.95 - 2 * Math.Pow(0.1, row.First) + Math.Sin(0.2), row.Second.Objective)
        );
    }

    // A shared proof must hold where bounds, cases and tiers move with the parameter.
    [Theory]
    [InlineData("teng2005", "m", 0.02, 0.2)]
    [InlineData("shinn2000", "v2", 1600, 5000)]
    [InlineData("shah2014", "M", 0.2, 1.5)]
    [InlineData("vendor_buyer", "D", 500, 2000)]
    public void Rows_that_share_a_proof_agree_with_solve(string name, string parameter, double low, double high)
    {
        var model = Model.Load(name);
        double[] values = [.. Enumerable.Range(0, 2000).Select(k => low + (high - low) * k / 2000)];
        var scenarios = Array.ConvertAll(values, value => new Dictionary<string, double> { [parameter] = value });
        var quick = model.Sweep(scenarios).ToList();
        var proved = model.Sweep(scenarios, certify: true).ToList();
        Assert.All(Paired(quick, proved), pair => Close(pair.Second.Objective, pair.First.Objective));
        Assert.All(proved, row => Assert.InRange(Math.Abs(row.Certificate!.Bound / row.Objective - 1), 0, 1e-6));
        for (int row = 0; row < values.Length; row += 97)
        {
            Close(model.With(parameter, values[row]).Solve().Objective, proved[row].Objective);
        }
    }

    [Fact]
    public void A_row_allocates_nothing()
    {
        var model = Model.Load("teng2005");
        var block = new BlockSolver(new(model.Compiled, model.Scenario, [8], Certifies: true), (_, _) => { });
        int[] rows = [.. Enumerable.Range(0, 16000)];
        double[] credits = Array.ConvertAll(rows, row => 0.1 + 1e-7 * (row % 8000));
        long Allocated(int count)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            block.Solve(credits, rows.AsSpan(0, count));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first rounds compile the programs.
        Allocated(16000);
        Allocated(16000);
        // The least object takes 24 bytes.
        Assert.InRange(Allocated(16000) - Allocated(8000), long.MinValue, 12 * 8000);
    }
}
