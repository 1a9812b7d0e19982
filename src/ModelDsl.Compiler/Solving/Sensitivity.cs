using ModelDsl.Binding;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>The optimum with one parameter changed.</summary>
/// <param name="Parameter">The parameter's index.</param>
/// <param name="Change">The change, as a share of its value.</param>
/// <param name="Value">Its new value.</param>
/// <param name="Solution">The optimum; <see langword="null"/> if the value is not allowed.</param>
/// <param name="Note">What sets the row apart, in words; may be empty.</param>
internal sealed record SensitivityRow(int Parameter, double Change, double Value, Solution? Solution, string Note);

/// <summary>The table that ends most papers: one parameter changed at a time, and the exact elasticities.</summary>
internal sealed class Sensitivity
{
    public static readonly double[] UsualChanges = [-0.4, -0.2, 0.2, 0.4];
    private readonly CompiledModel compiled;
    private readonly Scenario scenario;

    public Sensitivity(CompiledModel compiled, Scenario scenario, int[] parameters, double[] changes)
    {
        (this.compiled, this.scenario, Parameters) = (compiled, scenario, parameters);

        var (solver, solutions) = (compiled.Prepare(scenario), new Solutions(compiled, scenario));
        solver.Solve(SearchPlan.Thorough, scenario.Held);
        compiled.Prove(solver, compiled.ProofBudget);
        Base = solutions.Describe(solver, solver.Proof);
        Elasticities =
            !Base.HasPoint ? []
            : compiled.Model.IsGame ? Games.GameElasticities.By(compiled, scenario, parameters, Levels)
            : compiled.Model.Work(() => new Elasticities(compiled, solver, scenario.Held).By(parameters));
        if (!Base.HasPoint)
        {
            Rows = [];
            return;
        }

        // Formulas are made in a fixed order, which sets the last digits, before two threads share the parameters.
        compiled.MakeAll();
        List<SensitivityRow> Lane(int lane)
        {
            var rows = new RowSolver(
                new(compiled, scenario, [.. Enumerable.Range(0, scenario.Parameters.Length)], true)
            );
            rows.Solver.ForgetIntegrals();
            var places = Enumerable.Range(0, parameters.Length).Where(place => place % 2 == lane);
            return [.. places.SelectMany(place => changes.Select(change => Row(rows, place, change)))];
        }

        var second = DeepStack.Start(() => Lane(1));
        Rows =
        [
            .. DeepStack.Run(() => Lane(0)).Concat(second()).OrderBy(row => Array.IndexOf(parameters, row.Parameter)),
        ];
    }

    public Solution Base { get; }

    /// <summary>The indices of the parameters that were changed.</summary>
    public int[] Parameters { get; }

    public SensitivityRow[] Rows { get; }

    /// <summary>
    /// For each of those parameters, the elasticity of each of <see cref="Quantities"/>; NaN where there is none.
    /// </summary>
    public double[][] Elasticities { get; }

    /// <summary>The names of the objective, the decisions and the reports.</summary>
    public string[] Quantities =>
        [
            compiled.Model.Objective.Name,
            .. compiled.Model.Decisions.Select(decision => decision.Name),
            .. compiled.Model.ReportNames,
        ];

    /// <summary>A solution's value of each of <see cref="Quantities"/>.</summary>
    public double[] Levels(Solution? solution) =>
        [
            .. Quantities.Select(
                (name, k) =>
                    solution?.HasPoint != true ? double.NaN
                    : k == 0 ? solution.Objective
                    : solution.ValueOf(name)
            ),
        ];

    /// <summary>The change in each from the base, in percent of the base's size.</summary>
    public double[] Percentages(Solution? solution) =>
        [
            .. Levels(solution)
                .Zip(Levels(Base), (level, start) => start == 0 ? double.NaN : 100 * (level - start) / Math.Abs(start)),
        ];

    private static double Distance(double[] x, double[] y) =>
        x.Zip(y, (a, b) => a == b ? 0 : Math.Abs(a - b) / Math.Max(Math.Abs(a), Math.Abs(b))).DefaultIfEmpty(0).Max();

    private SensitivityRow Row(RowSolver rows, int place, double change)
    {
        int parameter = Parameters[place];
        double from = scenario.Parameters[parameter];

        // Rounded, so that 20% more than 0.05 is 0.06.
        double value = Rational.Round(from * (1 + change), 15).ToDouble();
        if (from == 0)
        {
            return new(parameter, change, value, Base, "the value is 0");
        }

        if (Take(rows, parameter, value) is { } fault)
        {
            return new(parameter, change, value, null, "out of range: " + fault.TrimEnd('.'));
        }

        rows.SolveFully();
        var solution = new Solutions(compiled, scenario).Describe(rows.Solver, rows.Solver.Proof);
        string?[] notes = !solution.HasPoint
            ? []
            :
            [
                solution.Case == Base.Case ? null : "case changes",
                solution.Tiers.SequenceEqual(Base.Tiers) ? null : "tier changes",
                Jumps(rows, parameter, value, solution.Near, Elasticities[place]) ? "optimum jumps" : null,
                IsAsSureAsItCanBe(solution) ? null : "not certified",
                rows.Solver.IsGame && rows.Solver.Game.Listed > 1 ? "several equilibria" : null,
                solution.Warnings.Contains(AnswerWarnings.PassedOver) ? AnswerWarnings.PassedOverInBrief : null,
            ];
        return new(parameter, change, value, solution, string.Join("; ", notes.OfType<string>()));
    }

    // In a game only the last stage's answers are ever proved.
    private bool IsAsSureAsItCanBe(Solution solution) =>
        compiled.Model is { IsGame: true, Game: { } game }
            ? game.InStage(game.LastStage).All(player => solution.Players[player.Name].IsCertified)
            : solution.Certificate is not null;

    private string? Take(RowSolver rows, int parameter, double value) =>
        rows.Take([.. scenario.Parameters[..parameter], value, .. scenario.Parameters[(parameter + 1)..]]);

    // Where the elasticities do not explain a move, halving the step shrinks a smooth move and leaves a jump whole.
    private bool Jumps(RowSolver rows, int parameter, double to, double[] end, double[] elasticities)
    {
        double from = scenario.Parameters[parameter];
        double[] start = Base.Near;
        if (
            Distance([.. start.Select((x, i) => x * Math.Pow(to / from, elasticities[1 + i]))], end) < 0.03
            && !compiled.Problem.Whole.Contains(true)
        )
        {
            return false;
        }

        for (int halvings = 0; halvings < 16 && Distance(start, end) > 0.02; halvings++)
        {
            double middle = from / 2 + to / 2;
            Take(rows, parameter, middle);
            rows.Solver.Solve(SearchPlan.Thorough, rows.Held);
            double[] between = [.. rows.Solver.Point];
            (from, start, to, end) =
                Distance(start, between) > Distance(between, end)
                    ? (from, start, middle, between)
                    : (middle, between, to, end);
        }

        return Distance(start, end) > 0.02;
    }
}
