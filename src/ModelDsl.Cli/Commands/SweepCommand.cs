using System.CommandLine;
using System.Runtime.InteropServices;
using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

internal sealed class SweepCommand : TableCommand
{
    private const int MostThreads = 256;
    private readonly Option<string[]> vary;
    private readonly Option<string?> input;
    private readonly Option<string?> sheet;
    private readonly Option<string?> plot;
    private readonly Option<bool> certify;
    private readonly Option<bool> noCertify;
    private readonly Option<int?> threads;

    public SweepCommand(Terminal terminal)
        : base(
            "sweep",
            "Solve many scenarios: every combination of some values, or one for each row of a file.",
            "teng2005 --vary m=5/365:70/365:5/365 -o table.csv",
            terminal
        )
    {
        vary = Accept<string[]>(
            "--vary",
            "Values to try, as a list or start:stop:step. Repeatable; the last moves fastest.",
            "NAME=VALUES"
        );
        input = Accept<string?>("--input", "A .csv or .xlsx file with one scenario a row.", "FILE");
        sheet = Accept<string?>("--sheet", "The sheet of that workbook to read.", "NAME");
        plot = Accept<string?>("--plot", "Also draw the sweep in this .svg or .pdf file.", "FILE");
        certify = Accept<bool>(
            "--certify",
            $"Prove each row's optimum, even in a sweep of more than {Batch.ProvedRows} rows."
        );
        noCertify = Accept<bool>("--no-certify", "Skip the proofs.");
        threads = Accept<int?>("--threads", "How many threads to use; all cores by default.", "N");
    }

    protected override Exit Run(ParseResult parsed)
    {
        var (model, format, style) = (Load(parsed), Format(parsed), Styling(parsed));
        Axis[] axes =
        [
            .. (parsed.GetValue(vary) ?? [])
                .Select(text => Assignment("--vary", text, "theta=0:0.2:0.01"))
                .Select(pair => new Axis(model, pair.Name, pair.Value, Terminal.Warn)),
        ];
        int workers = (parsed.GetValue(threads) ?? Math.Min(Environment.ProcessorCount, MostThreads))
            is >= 1
                and <= MostThreads
                and var count
            ? count
            : throw new ModelException(null, Messages.ThreadCount.With(MostThreads));
        using var file = parsed.GetValue(input) is { } path
            ? new ScenarioFile(path, parsed.GetValue(sheet), model.InputNames, model.ParameterNames, Terminal.Warn)
            : null;
        if (file is null && parsed.GetValue(sheet) is not null)
        {
            throw new ModelException(null, Messages.SheetNeedsInput);
        }

        CheckInputs(model, axes, file);
        var varied = axes.Select(axis => axis.Input).Concat(file?.Inputs ?? []).Where(index => index >= 0);
        model = model.Exactly([.. varied.Select(index => model.InputNames[index])]);
        var table = new SweepTable(model, file, axes, WantsProofs(parsed));
        style.Pick(table.Columns, _ => true);
        string? picture = PlotPath(parsed, model);
        var plotter = picture is null ? null : new SweepPlot(table, style);
        if (!table.Certifies && !parsed.GetValue(noCertify))
        {
            Terminal.Error.WriteLine(
                $"note: with more than {Batch.ProvedRows} rows, the answers are not proved. Add --certify to "
                    + "prove them."
            );
        }
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });

        SweepRunner? runner = null;
        CollectingWriter? held = null;
        Deliver(parsed, [parsed.GetValue(input), .. model.Bound.Source.Files], stream =>
        {
            var direct = Table.IsForPapers(format) ? null : TableWriter.Of(format, table.Columns, style, stream);
            held = direct is null || plotter is not null ? new(table.Columns, direct) : null;
            runner = new(table, file?.Rows, held ?? direct!, format == "table");
            ProgressBar.While(
                Terminal.IsInteractive && (WritesFile(parsed) || Console.IsOutputRedirected),
                () => file?.Progress ?? (double)runner.Written / table.Combinations,
                tick => runner.Run(model.Items is null ? workers : 1, tick, stop.Token)
            );
            if (direct is null)
            {
                table.ForPapers(held!.Rows).Write(format, style, stream);
            }
        });
        if (plotter is not null)
        {
            var figure = DeepStack.Run(() => plotter.Draw(held!.Rows));
            bool isPdf = picture!.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase);
            byte[] bytes = isPdf ? figure.Pdf() : PlainText.Utf8.GetBytes(figure.Svg());
            OutputFile.Write(Terminal, picture, stream => stream.Write(bytes));
        }
        if (file?.IsEncodingGuessed == true)
        {
            Terminal.Warn(
                "the file is not Unicode, so its text was read as Windows-1252. "
                    + "If that garbles it, save it as CSV UTF-8."
            );
        }

        if (runner!.Unanswered > 0 || runner.Written == 0)
        {
            Terminal.Warn(
                runner.Written == 0
                    ? "the file has no rows below its header."
                    : $"{runner.Unanswered} of {runner.Written} rows have no answer; see their status and message."
            );
        }

        return runner.Unanswered == 0 ? Exit.Done : Exit.Negative;
    }

    private string? PlotPath(ParseResult parsed, Model model)
    {
        string? path = parsed.GetValue(plot);
        if (Path.GetExtension(path)?.ToLowerInvariant() is not (null or ".svg" or ".pdf"))
        {
            throw new ModelException(null, Messages.PlotNeedsFile);
        }

        OutputFile.KeepApart(path, [OutputPath(parsed), .. model.Bound.Source.Files]);
        return path;
    }

    private bool? WantsProofs(ParseResult parsed) =>
        (parsed.GetValue(certify), parsed.GetValue(noCertify)) switch
        {
            (true, true) => throw new ModelException(null, Messages.CertifyConflict),
            (false, false) => null,
            var (wanted, _) => wanted,
        };

    // A title such as "Demand (D)" is not read as D, since "Length (m)" is no value of m.
    private static string Guess(string title, Model model)
    {
        string[] words = title.Split([' ', '(', ')', '[', ']', ',']);
        var meant = Array.Find(model.Bound.Parameters, parameter =>
            words.Contains(parameter.Name) || title.Equals(parameter.Statement.Doc, StringComparison.OrdinalIgnoreCase)
        );
        return meant is null
            ? Names.Suggest(title, model.Parameters.Keys)
            : $"To set {meant.Name}, title it {meant.Name}.";
    }

    private void CheckInputs(Model model, Axis[] axes, ScenarioFile? file)
    {
        if (axes.Length == 0 && file is null)
        {
            throw new ModelException(null, Messages.NothingToSweep);
        }

        if (
            axes.FirstOrDefault(axis =>
                axes.Count(other => other.Input == axis.Input) > 1 || file?.Inputs.Contains(axis.Input) == true
            ) is
            { } twice
        )
        {
            throw new ModelException(null, Messages.VariedTwice.With(twice.Name));
        }

        if (file?.Titles.Where((title, c) => file.Inputs[c] < 0 && title.Length > 0).ToList() is [_, ..] others)
        {
            Terminal.Warn(
                "these columns name no parameter or decision, and pass through unchanged: "
                    + string.Join(
                        ", ",
                        others
                            .Take(50)
                            .Select(title =>
                                title + (Guess(title, model) is { Length: > 0 } guess ? $" ({guess.Trim()})" : "")
                            )
                    )
            );
        }
    }
}
