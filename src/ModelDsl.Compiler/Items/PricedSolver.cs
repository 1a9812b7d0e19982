using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Items;

/// <summary>Runs the runtime's solver on a table, and puts the model's names to the plan.</summary>
internal sealed class PricedSolver(ItemModel items)
{
    /// <summary>One item's proof may visit this share of the boxes that a whole model's may.</summary>
    public const int BudgetShare = 8;

    private readonly PricedProblem priced = items.Priced;
    private readonly BoundModel model = items.Bound;
    private readonly ItemTable table = items.Values.Tables.Values.Single();

    /// <summary>A solver that holds the scenario's table. It throws if an item breaks an assumption.</summary>
    public TableSolver Prepare()
    {
        var solver = new TableSolver(priced.For(table.Count).Problem);
        double Value(Parameter parameter, int item) =>
            parameter.Name == table.Set ? item + 1 : items.Values.Of(parameter.Name, item);
        double[] Row(int item) => Array.ConvertAll(model.Parameters, parameter => Value(parameter, item));
        Row(0).CopyTo(solver.Parameters, 0);
        for (int item = 0; item < table.Count; item++)
        {
            foreach (var (c, place) in priced.Columns.Index())
            {
                solver.Table[item * priced.Columns.Length + c] = Value(model.Parameters[place], item);
            }

            foreach (var (i, decision) in priced.Decisions.Index())
            {
                solver.Held[item * priced.Decisions.Length + i] = items.Values.Of(decision.Name, item);
            }
        }

        if (solver.Prepare() is >= 0 and var broken)
        {
            var assumption = model.Assumptions[broken];
            string cause = Scenario.Broken(model, broken, Row(solver.FaultyItem));
            bool isOwn = assumption.Condition.HasAny(model.Algebra.OfItems);
            throw new ModelException(
                assumption.At,
                isOwn
                    ? Messages.ItemBreaks.With(Describe(solver.FaultyItem), cause)
                    : Messages.AssumptionBroken.With(cause)
            );
        }

        return solver;
    }

    public Solution Solve(bool certify, Action<double>? progress)
    {
        var compiled = priced.For(table.Count);
        var solver = Prepare();

        // Threads that made the programs as they went would do so in any order, which sets the last digits.
        for (int index = 0; index < compiled.Bounds.Count; index++)
        {
            compiled.Bounds.Program(index);
        }

        solver.Pricer.Progress = done => progress?.Invoke((double)done / table.Count);
        solver.Solve(compiled.ProofBudget / BudgetShare, certify);
        if (solver.Status > SolveStatus.Supremum)
        {
            return new() { Status = solver.Status, Warnings = [.. WhyNone(solver.Planner)] };
        }

        var plan = new Plan(items.Values.Tables, [.. Columns(solver)]);
        double[] prices = solver.Prices.Find();
        double gap = solver.Planner.Bound - solver.Pricer.BestValue;
        var solution = plan.Into(
            new()
            {
                Status = solver.Status,
                Objective = solver.Objective,
                Items = [.. Enumerable.Range(0, table.Count).Select(item => Placed(item, solver.Region(item)))],
                ShadowPrices = priced
                    .Limits.Index()
                    .GroupBy(limit => Plan.LimitName(limit.Item.Label), limit => prices[limit.Index])
                    .ToDictionary(same => same.Key, same => same.Sum()),
                Binding =
                [
                    .. priced
                        .Limits.Where((_, j) => solver.Ledger.Meets(Ledger.Best, j, Tolerance.Gap))
                        .Select(limit => limit.Label)
                        .Distinct(),
                ],
                Certificate = solver.IsCertified
                    ? new(solver.Bound, Box(plan, solver.Ledger), solver.IsCertifiedEverywhere)
                    : null,
                Uncertified =
                    !certify ? "no proof was asked for"
                    : double.IsFinite(gap)
                        ? $"the search for a proof ran out of budget with a gap of {Scenario.Show(gap, 3)} left"
                    : "the search for a proof ran out of budget with no bound on the gap",
            }
        );
        return PlanAudit.Of(items, solution);
    }

    private string Describe(int item) => $"{table.Rows(item)}, item {table.Labels[item]}";

    private ItemResult Placed(int item, int region) =>
        new(
            table.Set,
            table.Labels[item],
            model.Regions[region].CaseName,
            model.Tiers.Zip(model.Regions[region].Tiers).ToDictionary(one => one.First.Name, one => one.Second)
        );

    private IEnumerable<PlanColumn> Columns(TableSolver solver)
    {
        PlanColumn Column(Statement statement, Func<int, double> value) =>
            new(
                statement.Name,
                Plan.KindOf(statement),
                statement.Set,
                [.. Enumerable.Range(0, statement.Set.Length == 0 ? 1 : table.Count).Select(value)],
                statement.Doc
            );
        Statement Declaration(string name) =>
            model.Cases.Select(leaf => leaf.Declarations.GetValueOrDefault(name)).OfType<Statement>().First();
        return priced
            .Decisions.Select((decision, i) => Column(decision.Statement, item => solver.Decision(item, i)))
            .Concat(priced.Terms.Select((name, k) => Column(Declaration(name), item => solver.Report(item, k))));
    }

    private Dictionary<string, (double Low, double High)> Box(Plan plan, Ledger ledger)
    {
        int n = priced.Decisions.Length;
        return plan
            .Columns.Take(n)
            .SelectMany(
                (column, i) =>
                    column.Values.Select(
                        (_, item) =>
                            (
                                plan.NameOf(column, item),
                                (ledger.Covered[item * n + i].Low, ledger.Covered[item * n + i].High)
                            )
                    )
            )
            .ToDictionary();
    }

    private IEnumerable<Warning> WhyNone(Planner planner)
    {
        string verb = planner.Status == SolveStatus.Infeasible ? "exists" : "was found";
        if (planner.Status == SolveStatus.Unbounded)
        {
            yield break;
        }

        if (planner.UnmetLimit >= 0)
        {
            string others = priced.Limits.Count > 1 ? ", with the other limits" : "";
            yield return new("limit", $"no plan {verb} that keeps {priced.Limits[planner.UnmetLimit].Label}{others}.");
        }
        else if (planner.FaultyItem >= 0)
        {
            string item = Describe(planner.FaultyItem);
            yield return new("item", $"{item}: no point {verb} that meets its own ranges and conditions.");
        }
    }
}
