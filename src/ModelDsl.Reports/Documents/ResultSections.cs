using ModelDsl.Games;
using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>The numbers and the figures.</summary>
internal sealed class ResultSections(Report report)
{
    private const int MostParameters = 30;

    private readonly Document document = report.Document;
    private readonly Model model = report.Model;
    private readonly BoundModel bound = report.Bound;
    private readonly Solution best = report.Best;

    public void AddOptimum()
    {
        document.Heading($"{(bound.IsGame ? "The outcome" : best.Plan is null ? "The optimum" : "The plan")}");
        if (best.Plan is not null)
        {
            AddPlan();
        }
        else if (best.HasPoint)
        {
            AddPoint();
        }

        if (!report.HasFormulas || !best.HasPoint)
        {
            document.Paragraph(OptimalitySection.Certificate(bound, best));
        }

        best.Warnings.ToList().ForEach(warning => document.Paragraph($"Warning: {Sentence(bound, warning.Message)}"));
        if (best.Regions.Count > 1)
        {
            document.Paragraph($"{document.NextTable} compares the best points of all the regions.");
            AddCompared(
                "region",
                best.Regions,
                region => Of(bound.Regions[region.Region]),
                $"The best point of each region."
            );
        }

        if (best.Equilibria.Count > 1)
        {
            var numbers = best
                .Equilibria.Index()
                .ToDictionary(one => (object)one.Item, one => one.Index + 1, ReferenceEqualityComparer.Instance);
            AddCompared("equilibrium", best.Equilibria, one => $"{numbers[one]}", $"The equilibria that were found.");
        }
    }

    public void AddWaysOfPlaying()
    {
        if (bound.Game is null)
        {
            return;
        }

        var ways = GameViews.Ways(model, best);
        double together = ways.Find(way => way.Rules.IsTogether)?.Outcome.Objective ?? double.NaN;
        Cell[] Row(WayOfPlaying way)
        {
            var outcome = way.Outcome;
            double total = outcome.HasPoint ? way.Rules.Total(outcome) : double.NaN;
            var objectives = bound.Game.Players.Select(player =>
                outcome.Players.GetValueOrDefault(player.Name)?.Objective ?? double.NaN
            );
            return
            [
                Words(way.Rules.Order),
                .. model.Decisions.Select(outcome.ValueOf).Concat(objectives).Select(value => (Cell)value),
                total,
                together - total,
            ];
        }

        Column[] columns =
        [
            new("play", IsText: true) { IsInput = true },
            .. model
                .Decisions.Concat(bound.Game.Players.Select(player => player.Objective.Name))
                .Select(name => new Column(name, IsName: true)),
            new("total"),
            new("gain"),
        ];
        var table = new Table(columns, ways.ConvertAll(Row))
        {
            Remarks = ways.ConvertAll(way => Remarks.Of(way.Outcome.Status, way.Outcome.Certificate is not null)),
        };
        document.Heading($"The ways of playing");
        document.Paragraph(
            $"In {document.NextTable}, an objective that is minimised counts negative in the total. The gain is "
                + $"what deciding together would add to it."
        );
        document.Table(PaperTable.Of(table), $"The ways of playing, side by side.");
    }

    public void AddPlots()
    {
        if (Plots.Of(model, best) is [_, ..] figures)
        {
            document.Heading($"{(bound.IsGame ? "Best responses" : "Plots")}");
            document.Paragraph(
                $"From {document.NextFigure} on, a diamond marks the {(bound.IsGame ? "outcome" : "optimum")}."
            );
            figures.ForEach(document.Figure);
        }
    }

    public void AddSensitivity()
    {
        if (!best.HasPoint || model.Items is not null || bound.Parameters.Length == 0)
        {
            return;
        }

        int[] parameters = [.. Enumerable.Range(0, Math.Min(MostParameters, bound.Parameters.Length))];
        var analysis = new Sensitivity(model.Compiled, model.Scenario, parameters, Sensitivity.UsualChanges);
        var tables = new SensitivityTables(bound, analysis);
        string rest =
            bound.Parameters.Length > MostParameters ? $" Only the first {MostParameters} parameters are shown." : "";
        document.Heading($"Sensitivity");
        document.Paragraph(
            $"{document.NextTable} and {document.NextFigure} show the best point with one parameter changed at a "
                + $"time.{rest}"
        );
        document.Figure(LinePlots.Sensitivity(bound, analysis));
        document.Table(
            tables.ForPapers(withReports: false).ForPaper(TableStyle.Usual),
            $"{SensitivityTables.ChangeCaption}"
        );
        document.Table(
            PaperTable.Of(tables.Elasticities(), SensitivityTables.ElasticityDigits),
            $"{SensitivityTables.ElasticityCaption}"
        );
    }

    private void AddPoint()
    {
        var region = bound.Regions[best.Region];
        var declared = region.Scope.Case.Declarations;
        IEnumerable<Prose[]> Rows(IReadOnlyDictionary<string, double> values, string kind) =>
            values.Select(pair =>
                (Prose[])[$"{Symbol(pair.Key)}", $"{pair.Value}", $"{declared[pair.Key].Doc ?? kind}"]
            );
        var binding = best.Binding.Select(label => Condition(bound, label));
        Prose[] sentences =
        [
            $"{document.NextTable} gives the {(best.Certificate is null ? "best point found" : "best point")}.",
            region.Label.Length > 0 ? Prose.Of($"It lies in {Of(region)}.") : Prose.Of(""),
            best.Binding.Count == 0
                ? Prose.Of("No constraint binds.")
                : Prose.Of($"What binds is {Prose.List(binding)}."),
        ];
        document.Paragraph(Prose.Join(" ", sentences));
        AddQuantities([
            .. Rows(new Dictionary<string, double> { [bound.Objective.Name] = best.Objective }, "objective"),
            .. Rows(best.Decisions, "decision"),
            .. Rows(best.Reports, ""),
            .. Rows(best.Revenues, "revenue"),
            .. Rows(best.Costs, "cost"),
        ]);
    }

    private void AddQuantities(List<Prose[]> rows)
    {
        var values = PaperTable.Aligned([.. rows.Select(row => row[1])]);
        rows = [.. rows.Zip(values, (row, value) => (Prose[])[row[0], value, row[2]])];
        document.Table(
            new([new($"quantity", IsKey: true), new($"value", IsNumeric: true), new($"meaning")], rows),
            $"The values at the best point."
        );
    }

    private void AddPlan()
    {
        Prose Named(string name) => name.Contains(' ') ? Sentence(bound, name) : Prose.Of($"{Symbol(name)}");
        document.Paragraph($"{document.NextTable} gives the totals, and the next each item's part.");
        AddQuantities([
            .. PlanView
                .Totals(bound, best)
                .Select(total => (Prose[])[Named(total.Name), $"{total.Value}", $"{total.Doc}"]),
        ]);
        foreach (var set in best.Plan!.Tables.Values)
        {
            var table = PlanView.Rows(best, set.Set);
            string rest = set.Count > PlanView.MostShown ? $": the first {PlanView.MostShown} of {set.Count}" : "";
            document.Table(
                PaperTable.Of(table with { Rows = [.. table.Rows.Take(PlanView.MostShown)] }),
                $"The plan for each {Words(set.Set)}{rest}."
            );
        }
    }

    private void AddCompared(
        string head,
        IReadOnlyList<Solution> solutions,
        Func<Solution, Prose> nameOf,
        Prose caption
    )
    {
        string[] names = [.. model.Decisions, .. bound.Objectives().Select(objective => objective.Name)];
        var numbers = PaperTable.Of(
            new(
                Array.ConvertAll(names, name => new Column(name, IsName: true)),
                [
                    .. solutions.Select(one =>
                        Array.ConvertAll(names, name =>
                            (Cell)(name == bound.Objective.Name ? one.Objective : one.ValueOf(name))
                        )
                    ),
                ]
            )
            {
                Remarks = [.. solutions.Select(one => Remarks.Of(one.Status, isProved: true))],
            }
        );
        document.Table(
            numbers with
            {
                Columns = [new($"{head}", IsKey: true), .. numbers.Columns],
                Rows = [.. solutions.Zip(numbers.Rows, (one, row) => (Prose[])[nameOf(one), .. row])],
            },
            caption
        );
    }
}
