using System.CommandLine;
using System.Runtime.InteropServices;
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

        string? picture = PlotPath(parsed, model);
        var sweep = new Sweep(model, axes, file, WantsProofs(parsed), style, isPlotted: picture is not null);
        if (sweep.StrayColumns() is { } stray)
        {
            Terminal.Warn(stray);
        }
        if (!sweep.Table.Certifies && !parsed.GetValue(noCertify))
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

        bool showsProgress = Terminal.IsInteractive && (WritesFile(parsed) || Console.IsOutputRedirected);
        Deliver(parsed, [parsed.GetValue(input), .. model.Bound.Source.Files], stream =>
            ProgressBar.While(
                showsProgress,
                () => sweep.Progress,
                tick => sweep.Run(format, stream, workers, tick, stop.Token)
            )
        );
        if (picture is not null)
        {
            byte[] bytes = sweep.Plot(isPdf: picture.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase));
            OutputFile.Write(Terminal, picture, stream => stream.Write(bytes));
        }
        sweep.Remarks().ToList().ForEach(Terminal.Warn);
        return sweep.IsAnswered ? Exit.Done : Exit.Negative;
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
}
