using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Runtime;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Items;

/// <summary>
/// Solves items together, typed out, for each number of them that the model allows. It proves nothing.
/// </summary>
internal static class CoupledSolver
{
    // Steps of formulas, for all counts and regions together.
    private const double MostWork = 4e8;

    public static Solution Solve(ItemModel items, Action<double>? progress) => Solve(items, MostWork, progress);

    private static Solution Solve(ItemModel items, double work, Action<double>? progress)
    {
        if (items.Values.OpenCount is not var (name, least, most))
        {
            return PlanAudit.Of(items, WithCountsSet(items, work));
        }

        // The largest goes first, so that a limit on size is met at once.
        List<Solution> found = [];
        for (int count = most; count >= least; count--)
        {
            found.Insert(0, Solve(items.With(new(name, count)), work / Math.Sqrt(most - least + 1), null));
            progress?.Invoke((double)found.Count / (most - least + 1));
        }

        double sign = items.Bound.Minimizes ? 1 : -1;
        return found.Where(one => one.HasPoint).MinBy(one => sign * one.Objective) ?? found[0];
    }

    private static Solution WithCountsSet(ItemModel items, double work)
    {
        var model = items.Unrolled();
        double Given(string typed) =>
            typed.Split('[', ']') is [var name, var position, _]
                ? items.Values.Of(name, int.Parse(position, null) - 1)
                : items.Values.Of(typed, 0);
        double[] parameters = Array.ConvertAll(model.Parameters, parameter =>
            items.Values.Counts.GetValueOrDefault(parameter.Name, Given(parameter.Name))
        );
        return model.Work(() =>
        {
            var values = model
                .ParameterSymbols.Zip(parameters)
                .ToDictionary(one => one.First, one => model.Algebra.Number(Rational.FromDecimal(one.Second)));
            Expr Plain(Expr formula)
            {
                model.Algebra.ResetWork();
                return Removable.Limit(
                    formula.Inline(),
                    formula.Free.Where(values.ContainsKey).ToDictionary(x => x, x => values[x])
                );
            }

            if (
                Array.FindIndex(model.Assumptions, one => Evaluator.Constant(Plain(one.Condition)) != 1)
                is >= 0
                    and var broken
            )
            {
                throw new ModelException(
                    model.Assumptions[broken].At,
                    Messages.AssumptionBroken.With(Scenario.Broken(model, broken, parameters))
                );
            }

            double[] held = Array.ConvertAll(model.Decisions, decision => Given(decision.Name));
            var (region, best) = model
                .Regions.Select(one =>
                    (Region: one, Found: new SwitchSearch(one, Plain, held, work / model.Regions.Length).Run())
                )
                .MinBy(one => one.Found?.Value ?? double.PositiveInfinity);
            if (best is null)
            {
                return new Solution
                {
                    Status = SolveStatus.Unknown,
                    Warnings =
                    [
                        new(
                            "limit",
                            $"the items were solved together, because {items.Coupling}, and a local "
                                + "search found no plan that meets all their conditions."
                        ),
                    ],
                };
            }

            var terms = new Evaluator(
                [],
                model.DecisionSymbols,
                [.. region.Terms.Select(term => Plain(term.Formula))]
            ).At([], best.Point);
            var named = model
                .Decisions.Select(decision => decision.Name)
                .Zip(best.Point)
                .Concat(region.Terms.Select(term => term.Name).Zip(terms))
                .ToDictionary();
            return Described(items, region, best, named);
        });
    }

    private static Solution Described(ItemModel items, Region region, Found best, Dictionary<string, double> named)
    {
        var model = region.Scope.Model;
        var statements = Overlay.Everything(items.Text.Statements).ToList();
        PlanColumn? Column(Statement statement)
        {
            string[] names =
                statement.Set.Length == 0
                    ? [statement.Name]
                    :
                    [
                        .. Enumerable
                            .Range(0, items.Values.Tables[statement.Set].Count)
                            .Select(item => Unroller.NameOf(statement.Name, item)),
                    ];
            bool isCount = statement is DecideStatement && items.Values.Counts.ContainsKey(statement.Name);
            double[] values = isCount
                ? [items.Values.Counts[statement.Name]]
                : Array.ConvertAll(names, name => named.GetValueOrDefault(name, double.NaN));
            return isCount || named.ContainsKey(names[0])
                ? new(statement.Name, Plan.KindOf(statement), statement.Set, values, statement.Doc)
                : null;
        }

        IEnumerable<ItemResult> Placed(ItemTable table)
        {
            var cases = new Unroller(items.Text, items.Values).CasesOf(table.Set);
            var tiers = statements.OfType<TiersStatement>().Where(one => one.Set == table.Set).ToList();
            return table.Labels.Select(
                (label, item) =>
                    new ItemResult(
                        table.Set,
                        label,
                        cases[
                            (int)named.GetValueOrDefault(Unroller.CaseReport + Unroller.NameOf(table.Set, item))
                        ].Name,
                        tiers.ToDictionary(
                            one => one.Name,
                            one => (int)named[Unroller.TierReport + Unroller.NameOf(one.Name, item)]
                        )
                    )
            );
        }

        var limits = statements
            .OfType<ConditionStatement>()
            .Where(one => one is { Assumed: false, Set: "" })
            .Select(rule =>
                (
                    Label: Region.Describe(rule),
                    Price: best.Prices.Where(one => one.Key.At == rule.At).Sum(one => one.Value)
                )
            )
            .ToList();
        var columns = statements
            .Where(one => one is DecideStatement or FormulaStatement)
            .DistinctBy(one => one.Name)
            .Select(Column)
            .OfType<PlanColumn>();
        bool runsOff = Array.Exists(best.Point, x => Math.Abs(x) > Tolerance.SuspectSize * 1e3);
        return runsOff
            ? new()
            {
                Status = SolveStatus.Unknown,
                Warnings =
                [
                    new(
                        AnswerWarnings.Overflow,
                        "the objective still improves as a decision grows very large. Give the decisions "
                            + "tighter ranges."
                    ),
                ],
            }
            : new Plan(items.Values.Tables, [.. columns]).Into(
                new()
                {
                    Status = best.IsApproached ? SolveStatus.Supremum : SolveStatus.Optimal,
                    Objective = best.Value * (model.Minimizes ? 1 : -1) + 0,
                    Case = region.CaseName,
                    Tiers = model.Tiers.Zip(region.Tiers).ToDictionary(one => one.First.Name, one => one.Second),
                    Items = [.. items.Values.Tables.Values.SelectMany(Placed)],
                    ShadowPrices = limits
                        .DistinctBy(one => Plan.LimitName(one.Label))
                        .ToDictionary(one => Plan.LimitName(one.Label), one => one.Price),
                    Binding = [.. limits.Where(one => one.Price != 0).Select(one => one.Label)],
                    Uncertified = $"the items are solved together by local searches, because {items.Coupling}",
                }
            );
    }
}
