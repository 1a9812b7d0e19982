using ModelDsl.Auditing;
using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Referee;
using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Items;

/// <summary>
/// Has the referee check a plan against the model typed out: its objective and conditions if the table is small, and
/// the reports and components of a few items in any case.
/// </summary>
internal static class PlanAudit
{
    private const int MostForWhole = 24,
        Samples = 4;

    // How far, as a share, a plan may lie from a limit that it meets.
    private const double Rounding = 1e-9;

    /// <summary>The solution, without its certificate if the referee disagrees.</summary>
    public static Solution Of(ItemModel items, Solution solution)
    {
        if (solution.Status != SolveStatus.Optimal || Finding(items, solution, solution.Plan!) is not { } finding)
        {
            return solution;
        }

        return solution with
        {
            Warnings =
            [
                .. solution.Warnings,
                new(SolutionAudit.Kind, $"the audit disagrees: {finding} {Referees.Advice}"),
            ],
            Certificate = null,
            Uncertified = "the audit disagrees with the compiled model",
        };
    }

    private static string? Finding(ItemModel items, Solution solution, Plan plan)
    {
        bool isWhole = plan.Tables.Values.Sum(table => table.Count) <= MostForWhole;
        int[] Sampled(int count) =>
            [.. Enumerable.Range(0, Samples).Select(k => k * (count - 1) / (Samples - 1)).Distinct()];
        var unroller = new Unroller(
            items.Text,
            items.Values,
            items.Coupling is null ? item => solution.Items[item].Case : null
        )
        {
            Only = isWhole ? null : Sampled,
        };
        var statements = unroller.Statements();
        var leaf = Case.AllOf(statements, new()).First(one => one.Name == solution.Case);
        var region = new TypedRegion([.. leaf.Statements, .. leaf.Path], new(solution.Tiers));
        string TypedName(PlanColumn column, int item) =>
            column.Set.Length == 0 ? column.Name : Unroller.NameOf(column.Name, item);
        var given = items
            .Text.Statements.Where(one => one is ParamStatement && one.Set.Length == 0)
            .ToDictionary(one => one.Name, one => Referees.Roughly(items.Values.Of(one.Name, 0), 1e-15));
        foreach (var column in plan.Columns.Where(column => column.Kind == Quantity.Decision))
        {
            foreach (int item in isWhole ? Enumerable.Range(0, column.Values.Length) : Sampled(column.Values.Length))
            {
                double x = column.Values[item];
                given[TypedName(column, item)] = double.IsInteger(x) ? Real.Of(x) : Referees.Roughly(x, Rounding);
            }
        }

        var point = Point.Of(region, given, new(1_000_000, false));
        var checks = plan
            .Columns.Where(column => column.Kind != Quantity.Decision && column.Set.Length > 0)
            .SelectMany(column =>
                Sampled(column.Values.Length)
                    .Select(item =>
                        (Typed: TypedName(column, item), Name: plan.NameOf(column, item), Value: column.Values[item])
                    )
            )
            .Concat(
                isWhole
                    ? [(Typed: items.Bound.Objective.Name, Name: items.Bound.Objective.Name, Value: solution.Objective)]
                    : []
            );
        foreach (
            var (typed, name, value) in checks.Where(check =>
                region.Find(check.Typed) is not null && !double.IsNaN(check.Value)
            )
        )
        {
            if (
                point.Number(typed) is var found
                && found.Contradicts(value, Rounding * Math.Abs(solution.Objective) / solution.Items.Count)
            )
            {
                return $"{name} as typed is {found.Show()}, but as compiled it is {Scenario.Show(value)}.";
            }
        }

        return isWhole && items.Coupling is null && Conditions.Holds(point).IsZero
            ? "the plan breaks a condition as typed."
            : null;
    }
}
