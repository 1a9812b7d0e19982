using System.CommandLine;
using ModelDsl.Binding;

namespace ModelDsl.Cli;

/// <summary>
/// A command that, with <c>--watch</c>, runs again whenever its model or one that it extends is saved.
/// </summary>
internal abstract class WatchableCommand : ModelCommand
{
    private const int PollMilliseconds = 150;
    private readonly Option<bool> watch;

    protected WatchableCommand(
        string name,
        string description,
        string example,
        Terminal terminal,
        bool takesSeveral = false
    )
        : base(name, description, example, terminal, takesSeveral) =>
        watch = Accept<bool>("--watch", "Run again whenever the file is saved, until Ctrl+C.");

    protected abstract Exit RunOnce(ParseResult parsed);

    protected sealed override Exit Run(ParseResult parsed) => parsed.GetValue(watch) ? Watch(parsed) : RunOnce(parsed);

    private Exit Watch(ParseResult parsed)
    {
        var paths = Files(parsed).FirstOrDefault(file => !File.Exists(file)) is { } missing
            ? throw new ModelException(
                null,
                $"--watch needs a file, and there is no file {missing}. modeldsl new makes one from a bundled model."
            )
            : Files(parsed).ToHashSet();

        // Polling sees a save however the editor makes it, and on any file system.
        string Stamps() =>
            string.Join(
                ' ',
                paths
                    .Select(path => new FileInfo(path))
                    .Select(file => file.Exists ? $"{file.LastWriteTimeUtc.Ticks}:{file.Length}" : "gone")
            );
        while (true)
        {
            Array.ForEach(Files(parsed), file =>
                new DiagnosticBag().Try(() => paths.UnionWith(ModelSource.Load(file).Files))
            );
            string seen = Stamps();
            Terminal.Error.WriteLine($"Running {Name}.");
            Terminal.Guard(() => RunOnce(parsed));
            Terminal.Out.Flush();
            Terminal.Error.WriteLine("Waiting for a save; Ctrl+C stops.\n");
            for (string last = seen, now; (now = Stamps()) == seen || now != last; last = now)
            {
                Thread.Sleep(PollMilliseconds);
            }
        }
    }
}
