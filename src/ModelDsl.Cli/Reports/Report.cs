using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Printing;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

/// <summary>
/// What a report says, section by section, in any markup. A formula that is out of reach is left out.
///
/// It fills a Document, which is HTML or LaTeX. The folder Plots draws its figures.
/// </summary>
internal sealed partial class Report
{
    private const int LongestTerm = 70,
        MostCases = 12,
        MostParameters = 30;
    private readonly Model model;
    private readonly BoundModel bound;
    private readonly Solution best;
    private readonly Outline document = new();

    public Report(Model model, Solution best)
    {
        (this.model, bound, this.best) = (model, model.Bound, best);
        if (model.Items is not null)
        {
            Items(model.Items);
            Claims();
            return;
        }

        Notation();
        if (bound.IsGame)
        {
            Game();
            Claims();
            return;
        }

        Formulas();
        Optimum();
        if (bound.Game is not null)
        {
            WaysOfPlaying();
        }
        if (best.HasPoint)
        {
            var landscape = new Landscape(model.Compiled, model.Scenario, best);
            Plots(landscape);
            Sensitivity(new LinePlots(model, best, landscape));
        }

        Claims();
    }

    public string In(Document markup)
    {
        document.Parts.ForEach(write => write(markup));
        return markup.Finish(
            bound.Source.Title ?? bound.Source.Name,
            $"Model {bound.Source.Name}{(bound.Variant is null ? "" : ", variant " + bound.Variant)}"
        );
    }

    private static Column Text(string title) => new(title, IsText: true);

    private void Notation()
    {
        document.Heading("Notation");
        document.Table(
            new(
                [new("symbol", true, true), Text("meaning"), new("value"), Text("range")],
                [
                    .. bound.Decisions.Select(
                        (decision, i) =>
                            (Cell[])
                                [
                                    decision.Name,
                                    (
                                        $"{decision.Statement.Doc} "
                                        + $"({(decision.Whole ? "whole-number " : "")}decision)"
                                    ).Trim(),
                                    model.Scenario.Held[i],
                                    decision.Statement.Range.At.Text,
                                ]
                    ),
                    .. bound.Parameters.Select(
                        (parameter, k) =>
                            (Cell[])
                                [
                                    parameter.Name,
                                    parameter.Statement.Doc,
                                    parameter.Statement.Set.Length == 0
                                        ? (Cell)model.Scenario.Parameters[k]
                                        : "for each " + parameter.Statement.Set,
                                    parameter.Statement.Range?.At.Text,
                                ]
                    ),
                ]
            )
        );
        foreach (var tiers in bound.Tiers)
        {
            document.Paragraph(
                $"{tiers.Name} depends on {SyntaxPrinter.Print(tiers.By)}: it is "
                    + string.Join(
                        ", ",
                        tiers.Steps.Select(step =>
                            $"{SyntaxPrinter.Print(step.Value)} from {SyntaxPrinter.Print(step.From)}"
                        )
                    )
                    + "."
            );
        }

        foreach (var quantity in bound.Uncertain.Values)
        {
            var corners = quantity.Arguments.Distinct().Select(corner => SyntaxPrinter.Print(corner));
            string name = quantity.Doc is null ? quantity.Name : $"{quantity.Name} ({quantity.Doc})";
            document.Paragraph(
                quantity is RandomStatement random
                    ? $"{name} is random, with the distribution {random.Written}."
                    : $"{name} is the fuzzy number ({string.Join(", ", corners)})."
            );
        }

        foreach (
            var rule in bound
                .Cases[0]
                .Statements.OfType<ConditionStatement>()
                .Where(rule => bound.Cases.All(leaf => leaf.Statements.Contains(rule)))
        )
        {
            document.Paragraph(rule.Assumed ? "It is assumed that" : "The decisions must satisfy");
            document.Formula(rule.Condition);
        }
    }

    private void Items(Items.ItemModel items)
    {
        if (items.IsTypical)
        {
            Notation();
            document.Paragraph("The formulas are those of one typical item.");
            Formulas();
        }

        document.Heading("The plan");
        if (best.HasPoint)
        {
            document.Table(
                new(
                    [Text("quantity"), new("value"), Text("meaning")],
                    [.. PlanView.Totals(bound, best).Select(total => (Cell[])[total.Name, total.Value, total.Doc])]
                )
            );
            foreach (var set in best.Plan!.Tables.Values)
            {
                var (columns, rows) = PlanView.Rows(best, set.Set);
                document.Table(new(columns, [.. rows.Take(PlanView.MostShown)]));
                if (set.Count > PlanView.MostShown)
                {
                    document.Paragraph(
                        $"These are the first {PlanView.MostShown} of {set.Count}; modeldsl solve -o writes them all."
                    );
                }
            }
        }

        document.Paragraph(best.Assurance(bound));
        best.Warnings.ToList().ForEach(warning => document.Paragraph("Warning: " + warning.Message));
    }

    private void Equation(Derived item)
    {
        document.Equation(item.Left, item.Formula);
        if (item.Where is { } condition)
        {
            document.Paragraph("where");
            document.Formula(condition);
        }
    }

    private void Formulas()
    {
        var regions = bound.Work(() => bound.SymbolicRegions(bound.Cases, []));
        var example = model.Items is null ? new ExamplePoint(model.Compiled, model.Scenario) : null;
        string[] Names(Region region) =>
            [
                .. region
                    .Scope.Case.Statements.Where(statement =>
                        statement is StockStatement or FormulaStatement { IsObjective: false }
                    )
                    .Select(statement => statement.Name),
            ];
        string[] shared = bound.Work(() =>
            Array.FindAll(Names(regions[0]), name =>
                regions.TrueForAll(region =>
                    Names(region).Contains(name)
                    && ModelException.Attempt(() => region.Scope.Resolve(name, null))?.Formula
                        == ModelException.Attempt(() => regions[0].Scope.Resolve(name, null))?.Formula
                )
            )
        );
        void Show(Region region, Func<Derivation, IEnumerable<Derived>> derive) =>
            (
                ModelException.Attempt(() =>
                    bound.Work(() => derive(new(region, [], keepNames: true, LongestTerm)).ToList())
                )
                    is { } found
                    ? (Action)(() => found.ForEach(Equation))
                    : () => document.Paragraph("A formula here is too large to write out.")
            )();

        document.Heading("Stock and components");
        Array.ForEach(shared, name => Show(regions[0], derivation => [derivation.Of(name, [])]));
        document.Heading(
            bound.IsGame
                ? "The players' objectives"
                : $"The objective, to be {(bound.Minimizes ? "minimised" : "maximised")}"
        );
        foreach (var region in regions.Take(MostCases))
        {
            if (region.Label.Length > 0)
            {
                document.Heading(char.ToUpperInvariant(region.Label[0]) + region.Label[1..], isMinor: true);
                Array.ForEach([.. region.Scope.Case.Path.Select(step => step.When!)], document.Formula);
            }

            var objectives = region.Scope.Case.Statements.OfType<FormulaStatement>().Where(one => one.IsObjective);
            Array.ForEach([.. Names(region).Except(shared), .. objectives.Select(one => one.Name)], name =>
                Show(region, derivation => [derivation.Of(name, [])])
            );
            foreach (var decision in bound.Decisions.Where(decision => !decision.Whole))
            {
                var player = bound.IsGame ? bound.Game!.Chooser(decision.Name) : null;
                if (player?.Stage < bound.Game?.LastStage)
                {
                    continue;
                }

                Show(region, derivation =>
                    [derivation.Of((player?.Objective ?? bound.Objective).Name, [decision.Name])]
                );
                if (example is null)
                {
                    continue;
                }

                var root = ModelException.Attempt(() =>
                    bound.Work(() =>
                        new Derivation(region, [], keepNames: true, LongestTerm)
                            .Stationary(decision.Name, formula => example.Value(formula, region))
                            ?.Decision
                    )
                );
                document.Paragraph(
                    root is null
                        ? $"No closed form was found for the {decision.Name} at which this is 0."
                        : "This is 0 at"
                );
                Show(region, _ => root is null ? [] : [root]);
            }
        }

        if (regions.Count > MostCases)
        {
            document.Paragraph($"There are {regions.Count - MostCases} more cases; modeldsl derive prints them all.");
        }
    }

    private void Optimum()
    {
        document.Heading("The optimum");
        if (best.HasPoint)
        {
            var declared = bound.Regions[best.Region].Scope.Case.Declarations;
            IEnumerable<Cell[]> Rows(IReadOnlyDictionary<string, double> values, string kind) =>
                values.Select(pair => (Cell[])[pair.Key, pair.Value, declared[pair.Key].Doc ?? kind]);
            document.Paragraph(
                (bound.Regions[best.Region].Label is { Length: > 0 } label ? $"The best point lies in {label}. " : "")
                    + (
                        best.Binding.Count == 0
                            ? "No constraint binds."
                            : $"These constraints bind: {string.Join("; ", best.Binding)}."
                    )
            );
            document.Table(
                new(
                    [new("quantity", true, true), new("value"), Text("meaning")],
                    [
                        [bound.Objective.Name, best.Objective, bound.Objective.Doc ?? "objective"],
                        .. Rows(best.Decisions, "decision"),
                        .. Rows(best.Reports, ""),
                        .. Rows(best.Revenues, "revenue"),
                        .. Rows(best.Costs, "cost"),
                    ]
                )
            );
        }

        document.Paragraph(
            best.Assurance(bound)
                + (
                    best.Certificate is null || bound.IsGame
                        ? ""
                        : " This is proved by interval arithmetic, not merely searched for."
                )
        );
        best.Warnings.ToList().ForEach(warning => document.Paragraph("Warning: " + warning.Message));
        if (best.Regions.Count > 1)
        {
            document.Heading("The regions compared", isMinor: true);
            document.Table(
                new(
                    [
                        Text("region"),
                        Text("status"),
                        new(bound.Objective.Name, true),
                        .. bound.Decisions.Select(decision => new Column(decision.Name, true)),
                    ],
                    [
                        .. best.Regions.Select(region =>
                            (Cell[])
                                [
                                    bound.Regions[region.Region].Label,
                                    region.Status.Word(),
                                    region.Objective,
                                    .. bound.Decisions.Select(decision =>
                                        (Cell)region.Decisions.GetValueOrDefault(decision.Name, double.NaN)
                                    ),
                                ]
                        ),
                    ]
                )
            );
        }
    }

    private void Plots(Landscape landscape)
    {
        var lines = new LinePlots(model, best, landscape);
        var area =
            landscape.Axes is [var first, .., var last] && !landscape.IsTied
                ? new AreaPlots(bound, best, landscape, first, last)
                : null;
        List<Figure> figures =
        [
            .. area is null ? [] : (Figure[])[area.Map(), area.Surface()],
            .. landscape.Axes.Select(lines.Along),
            .. lines.Stock(),
        ];
        if (figures.Count > 0)
        {
            document.Heading("Plots");
            figures.ForEach(document.Figure);
        }
    }

    private void Sensitivity(LinePlots lines)
    {
        if (bound.Parameters.Length == 0)
        {
            return;
        }

        var analysis = new Sensitivity(
            model.Compiled,
            model.Scenario,
            [.. Enumerable.Range(0, Math.Min(MostParameters, bound.Parameters.Length))],
            Solving.Sensitivity.UsualChanges
        );
        var tables = new SensitivityTables(bound, analysis);
        document.Heading("Sensitivity");
        document.Figure(lines.Sensitivity(analysis, 0));
        document.Paragraph(
            "The best point found with one parameter changed, and its change in percent."
                + (
                    bound.Parameters.Length > MostParameters
                        ? $" Only the first {MostParameters} parameters are shown."
                        : ""
                )
        );
        document.Table(tables.Changes(withReports: false));
        document.Paragraph(SensitivityTables.ElasticityCaption);
        document.Table(tables.Elasticities());
    }

    private void Claims()
    {
        if (bound.Source.Claims.Count == 0)
        {
            return;
        }

        document.Heading("Claims");
        if (ModelException.Attempt(model.Check) is not { } claims)
        {
            document.Paragraph("The claims have errors, which modeldsl check shows.");
            return;
        }

        document.Paragraph(
            ClaimView.Summary(claims)
                + " Proved means shown for all values; holds means within the printed "
                + "digits, or true at every point tried."
        );
        document.Table(
            new(
                [Text("claim"), Text("verdict"), Text("evidence")],
                [
                    .. claims.Select(claim =>
                        (Cell[])
                            [
                                claim.Label,
                                claim.Standing(),
                                claim.Counterexample is null ? claim.Evidence() : "see below",
                            ]
                    ),
                ]
            )
        );
        foreach (var claim in claims.Where(claim => claim.Counterexample is not null))
        {
            document.Heading(claim.Label, isMinor: true);
            document.Formula(claim.Claim!);
            document.Paragraph(
                $"This is false {claim.Evidence()}. "
                    + (
                        claim.RepairSyntax is not null ? "One edit makes the right side true:"
                        : claim.CorrectSyntax is not null ? "The left side works out to"
                        : ""
                    )
            );
            if ((claim.RepairSyntax ?? claim.CorrectSyntax) is { } mended)
            {
                document.Formula(mended);
            }
        }
    }

    // The parts in order, ready for any markup.
    private sealed class Outline
    {
        public List<Action<Document>> Parts { get; } = [];

        public void Heading(string text, bool isMinor = false) => Parts.Add(markup => markup.Heading(text, isMinor));

        public void Paragraph(string text) => Parts.Add(markup => markup.Paragraph(text));

        public void Table(Table table) => Parts.Add(markup => markup.Table(table));

        public void Figure(Figure figure) => Parts.Add(markup => markup.Figure(figure));

        public void Formula(ExprSyntax formula) => Parts.Add(markup => markup.Formula(formula));

        public void Equation(ExprSyntax left, ExprSyntax right) => Formula(Writer.Join("==", left, right));
    }
}
