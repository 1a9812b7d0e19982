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
    private readonly RowSolver rows;

    public Sensitivity(CompiledModel compiled, Scenario scenario, int[] parameters, double[] changes)
    {
        (this.compiled, Parameters, rows) = (
            compiled,
            parameters,
            new RowSolver(new Batch(compiled, scenario, certify: false))
        );
        var (solver, solutions) = (compiled.Prepare(scenario), new Solutions(compiled, scenario));
        solver.Solve(SearchPlan.Thorough, scenario.Held);
        compiled.Prove(solver, compiled.ProofBudget);
        Base = solutions.Describe(solver, solver.Proof);
        Elasticities = !Base.HasPoint
            ? []
            : compiled.Model.Work(() => new Elasticities(compiled, solver, scenario.Held).By(parameters));
        Rows = !Base.HasPoint
            ? []
            :
            [
                .. parameters.SelectMany(
                    (k, place) =>
                        changes.Select(change =>
                        {
                            // Rounded, so that 20% more than 0.05 is 0.06.
                            double from = scenario.Parameters[k],
                                value = Rational.Round(from * (1 + change), 15).ToDouble();
                            if (from == 0)
                            {
                                return new SensitivityRow(k, change, value, Base, "the value is 0");
                            }

                            if (Solve(k, value) is { } fault)
                            {
                                return new SensitivityRow(
                                    k,
                                    change,
                                    value,
                                    null,
                                    "out of range: " + fault.TrimEnd('.')
                                );
                            }

                            var solution = solutions.Describe(rows.Solver, null);
                            string?[] notes = !solution.HasPoint
                                ? []
                                :
                                [
                                    solution.Case == Base.Case ? null : "case changes",
                                    solution.Tiers.SequenceEqual(Base.Tiers) ? null : "tier changes",
                                    Jumps(k, from, value, solution.Near, Elasticities[place]) ? "optimum jumps" : null,
                                    solution.Warnings.Contains(AnswerWarnings.PassedOver)
                                        ? AnswerWarnings.PassedOverInBrief
                                        : null,
                                ];
                            return new(k, change, value, solution, string.Join("; ", notes.OfType<string>()));
                        })
                ),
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
                    : solution.Decisions.TryGetValue(name, out double value) ? value
                    : solution.Reports.GetValueOrDefault(name, double.NaN)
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

    private string? Solve(int parameter, double value)
    {
        rows.Reset();
        rows.Input(parameter) = value;

        // Quadrature rules out intervals and makes a full scan slow, so such a model goes by its batch plan.
        return rows.Solve(compiled.NeedsQuadrature ? Batch.FullRows : 0);
    }

    // Where the elasticities do not explain a move, halving the step shrinks a smooth move and leaves a jump whole.
    private bool Jumps(int parameter, double from, double to, double[] end, double[] elasticities)
    {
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
            rows.Reset();
            double middle = rows.Input(parameter) = from / 2 + to / 2;
            rows.Solver.Prepare();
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
