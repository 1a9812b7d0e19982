using System.CommandLine;
using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>
/// A command that, with <c>--watch</c>, runs again whenever its model, one that it extends or a table is saved.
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
            ? throw new ModelException(null, Messages.NothingToWatch.With(missing))
            : Files(parsed).ToHashSet();

        // Polling sees a save however the editor makes it, and on any file system.
        string Stamps() =>
            string.Join(
                ' ',
                paths
                    .Select(path => new FileInfo(ModelException.Attempt(() => RealPath.Of(path)) ?? path))
                    .Select(file =>
                        file.Exists ? $"{file.FullName}:{file.LastWriteTimeUtc.Ticks}:{file.Length}" : "gone"
                    )
            );
        while (true)
        {
            paths.UnionWith(Files(parsed).SelectMany(ModelSource.PathsBehind));
            string seen = Stamps();
            Terminal.Error.WriteLine($"Running {Name}.");
            Terminal.Guard(() => RunOnce(parsed));
            Terminal.Out.Flush();
            if (!paths.IsSupersetOf(TableFiles))
            {
                paths.UnionWith(TableFiles);
                seen = Stamps();
            }
            Terminal.Error.WriteLine("Waiting for a save; Ctrl+C stops.\n");
            for (string last = seen, now; (now = Stamps()) == seen || now != last; last = now)
            {
                Thread.Sleep(PollMilliseconds);
            }
        }
    }
}
