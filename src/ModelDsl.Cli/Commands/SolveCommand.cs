using System.CommandLine;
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
            OutputFile.Write(Terminal, path, stream => PlanView.Rows(solution).Write(format, TableStyle.Usual, stream));
        }
        solution.Warnings.ToList().ForEach(warning => Terminal.Warn(warning.Message));
        if (parsed.GetValue(asJson))
        {
            Terminal.WriteJson(json => json.WriteSolution(model.Bound, solution));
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
            Terminal.WritePoint(model, solution);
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
            Terminal.Line();
            GameView.Equilibria(model, solution).Write(Terminal);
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
