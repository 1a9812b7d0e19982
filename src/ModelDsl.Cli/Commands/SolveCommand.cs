using System.CommandLine;
using System.Text.Json;
using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

internal sealed class SolveCommand : WatchableCommand
{
    private readonly Option<bool> asJson,
        noCertify;
    private readonly Option<string?> output;

    public SolveCommand(Terminal terminal)
        : base(
            "solve",
            "Find the best decisions over all cases, and prove that none is better.",
            "teng2005 --set m=45/365",
            terminal
        )
    {
        asJson = Accept<bool>("--json", "Print one JSON document.");
        noCertify = Accept<bool>("--no-certify", "Skip the proof.");
        output = Accept<string?>(
            "--output",
            "Write a row an item to this file: .csv, .xlsx, .json, .md, .tex or .txt.",
            "FILE",
            "-o"
        );
    }

    protected override Exit RunOnce(ParseResult parsed)
    {
        var model = Load(parsed);
        string? path = parsed.GetValue(output);
        if (path is not null && model.Items is null)
        {
            throw new ModelException(null, Messages.OnlyWithItems.With("solve -o"));
        }

        string format = TableWriter.Format(null, path);
        OutputFile.KeepApart(path, model.Bound.Source.Files);
        var solution = Solve(model, certify: !parsed.GetValue(noCertify));
        if (path is not null && solution.HasPoint)
        {
            var (columns, rows) = PlanView.Rows(solution);
            OutputFile.Write(Terminal, path, stream => TableWriter.Of(format, columns, stream).WriteWhole(rows));
        }
        solution.Warnings.ToList().ForEach(warning => Terminal.Warn(warning.Message));
        if (parsed.GetValue(asJson))
        {
            Json.Document(Terminal, json => Write(json, model.Bound, solution));
        }
        else
        {
            Write(model.Bound, solution);
        }

        return solution.HasPoint ? Exit.Done : Exit.Negative;
    }

    private Solution Solve(Model model, bool certify)
    {
        if (model.Items is null || !Terminal.IsInteractive)
        {
            return model.Solve(certify);
        }

        double done = 0;
        Solution? solution = null;
        ProgressBar.While(true, () => done, tick => solution = model.Solve(certify, share =>
                {
                    done = share;
                    tick();
                }));
        return solution!;
    }

    private static void Write(Utf8JsonWriter json, BoundModel model, Solution solution)
    {
        json.WriteModel(model);
        json.WriteString("status", solution.Status.Word());
        json.WritePoint(solution, withTerms: true);
        json.Object(
            "certificate",
            () =>
            {
                json.Number("bound", solution.Certificate!.Bound);
                json.Object("box", () =>
                {
                    foreach (var (name, (low, high)) in solution.Certificate.Box)
                    {
                        json.WriteStartArray(name);
                        json.Number(null, low);
                        json.Number(null, high);
                        json.WriteEndArray();
                    }
                });
                json.WriteBoolean("everywhere", solution.Certificate.IsEverywhere);
            },
            solution.Certificate is not null
        );
        if (model.Game is not null)
        {
            json.WriteGame(model, solution);
        }

        json.Objects("regions", solution.Regions, region =>
        {
            json.WriteString("status", region.Status.Word());
            json.WritePoint(region, withTerms: false);
        });
    }

    private void Write(BoundModel model, Solution solution)
    {
        Terminal.Line(Terminal.Paint(model.Heading(), Style.Bold));
        Terminal.Line();
        if (solution.HasPoint)
        {
            string label = solution.Plan is null ? model.Regions[solution.Region].Label : "";
            Terminal.Line(
                (
                    model.IsGame ? GameView.Title(model.Game!) + (label.Length > 0 ? "," : "")
                    : solution.Status == Runtime.SolveStatus.Optimal ? (model.Minimizes ? "Minimum" : "Maximum")
                    : model.Minimizes ? "Infimum"
                    : "Supremum"
                ) + $"{(label.Length > 0 ? " in " + label : "")}"
            );
            SolutionView.WritePoint(Terminal, model, solution);
            Terminal.Line();
            Terminal.Line(
                solution.Binding.Count == 0 ? "No constraint binds." : $"Binding: {string.Join("; ", solution.Binding)}"
            );
        }

        Terminal.Line(
            Terminal.Paint(
                solution.Assurance(model),
                solution.Certificate is not null ? Style.Good
                    : solution.HasPoint ? Style.Doubtful
                    : Style.Bad
            )
        );
        if (solution.Equilibria.Count > 1)
        {
            GameView.WriteEquilibria(Terminal, model, solution);
        }

        if (solution.Regions.Count > 1)
        {
            var table = new TextTable().Add(
                Style.Faint,
                ["region", "status", model.Objective.Name, .. model.Decisions.Select(decision => decision.Name)]
            );
            foreach (var region in solution.Regions)
            {
                string[] numbers = region.HasPoint
                    ?
                    [
                        region.Objective.Show(),
                        .. model.Decisions.Select(decision => region.Decisions[decision.Name].Show()),
                    ]
                    : [];
                table.Add(
                    region.Region == solution.Region ? Style.Bold : Style.Plain,
                    [model.Regions[region.Region].Label, region.Status.Word(), .. numbers]
                );
            }

            Terminal.Line();
            table.Write(Terminal);
        }
    }
}
