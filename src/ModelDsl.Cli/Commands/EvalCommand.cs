using System.CommandLine;
using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

internal sealed class EvalCommand : ModelCommand
{
    private readonly Option<string?> caseName;
    private readonly Option<bool> asJson;

    public EvalCommand(Terminal terminal)
        : base(
            "eval",
            "Show the model at one point, with its gradient and Hessian.",
            "teng2005 --set p=13 --set T=0.1",
            terminal
        )
    {
        caseName = Accept<string?>("--case", "Use this case, where several hold the point.", "NAME");
        asJson = Accept<bool>("--json", "Print one JSON document.");
    }

    // With every decision fixed, solving only works the plan out.
    private Exit EvaluateItems(Model model, ParseResult parsed)
    {
        if (parsed.GetValue(caseName) is not null)
        {
            throw new ModelException(null, Messages.NotWithItems.With("--case"));
        }

        if (
            model
                .Items!.Values.Inputs<DecideStatement>()
                .Where(input => double.IsNaN(input.Value))
                .Take(Limits.Decisions)
                .ToList()
            is [var first, ..] missing
        )
        {
            throw new ModelException(
                null,
                Messages.DecisionsNotSet.With(string.Join(", ", missing.Select(input => input.Name)), first.Name)
            );
        }

        var at = model.Solve(certify: false) with { ShadowPrices = new Dictionary<string, double>() };
        if (!at.HasPoint)
        {
            string[] causes = [.. at.Warnings.Select(warning => warning.Message)];
            Terminal.Error.WriteLine(
                string.Join(
                    "\n  With these decisions, ",
                    ["This plan breaks a range or a condition, or has no value.", .. causes]
                )
            );
            return Exit.Negative;
        }

        at.Warnings.ToList().ForEach(warning => Terminal.Warn(warning.Message));

        if (parsed.GetValue(asJson))
        {
            Terminal.WriteJson(json =>
            {
                json.WriteModel(model.Bound);
                json.WritePoint(at, withTerms: true);
            });
        }
        else
        {
            Terminal.Line(Terminal.Paint(model.Bound.Heading(), Style.Bold) + "\n");
            Terminal.WritePoint(model.Bound, at);
        }

        return Exit.Done;
    }

    protected override Exit Run(ParseResult parsed)
    {
        var model = Load(parsed).Exactly();
        if (model.Items is not null)
        {
            return EvaluateItems(model, parsed);
        }

        var names = model.Decisions;
        if (names.Where((_, i) => double.IsNaN(model.Scenario.Held[i])).ToList() is [var first, ..] missing)
        {
            throw new ModelException(null, Messages.DecisionsNotSet.With(string.Join(", ", missing), first));
        }

        var cases = parsed.GetValue(caseName) is { } name
            ? Case.Find(model.Bound.Cases, name, null)
            : model.Bound.Cases;
        var solutions = new Solutions(model.Compiled, model.Scenario);
        if (solutions.Evaluate(cases) is not var (at, derivatives))
        {
            Terminal.Error.WriteLine(
                $"This point is in no region:\n  {string.Join("\n  ", solutions.Breaches(cases).Take(30))}"
            );
            return Exit.Negative;
        }

        Dictionary<string, double> Row(int index) =>
            names
                .Index()
                .ToDictionary(
                    decision => decision.Item,
                    decision => derivatives[1 + index * names.Count + decision.Index]
                );
        at.Warnings.ToList().ForEach(warning => Terminal.Warn(warning.Message));
        if (parsed.GetValue(asJson))
        {
            Terminal.WriteJson(json =>
            {
                json.WriteModel(model.Bound);
                json.WritePoint(at, withTerms: true);
                if (model.Bound.Game is not null)
                {
                    json.WriteGame(model.Bound, at);
                }

                json.Numbers("gradient", Row(0));
                json.Object("hessian", () =>
                    names.Index().ToList().ForEach(decision => json.Numbers(decision.Item, Row(1 + decision.Index)))
                );
            });
            return Exit.Done;
        }

        Terminal.Line(Terminal.Paint(model.Bound.Heading(), Style.Bold));
        Terminal.Line(model.Bound.Regions[at.Region].Label is { Length: > 0 } label ? "\nIn " + label : "");
        Terminal.WritePoint(model.Bound, at);
        Terminal.Line();
        names
            .Index()
            .Aggregate(
                new TextTable().Add(
                    Style.Faint,
                    [
                        model.Bound.IsGame ? model.Bound.Objective.Name + " by" : "by",
                        "gradient",
                        .. names.Select(by => "Hessian, " + by),
                    ]
                ),
                (table, decision) =>
                    table.Add([
                        decision.Item,
                        Row(0)[decision.Item].Show(),
                        .. Row(1 + decision.Index).Values.Select(SolutionView.Show),
                    ])
            )
            .Write(Terminal);
        return Exit.Done;
    }
}
