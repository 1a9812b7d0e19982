using System.Collections.Concurrent;

namespace ModelDsl.Server;

/// <summary>One version of a document, and what has been found out about it so far.</summary>
internal sealed class OpenFile
{
    public OpenFile(string uri, int? version, string text)
    {
        (Uri, Version, Draft) = (uri, version, new(PathOf(uri), text));
        Describer = new(Draft);
    }

    public string Uri { get; }
    public int? Version { get; }
    public Draft Draft { get; }
    public Describer Describer { get; }
    public Verdicts Verdicts { get; set; } = Verdicts.None;
    public List<Mark> SolvingMarks { get; set; } = [];

    public IEnumerable<Mark> Marks =>
        Draft.Marks.Concat(SolvingMarks).Concat(Verdicts.Marks).DistinctBy(mark => (mark.At.Start, mark.Message));

    // VS Code escapes the colon of a drive, and .NET then takes the drive for a folder.
    public static string PathOf(string uri) =>
        System.Uri.TryCreate(
            uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase),
            UriKind.Absolute,
            out var parsed
        ) && parsed.IsFile
            ? parsed.LocalPath
            : "untitled.model";
}

/// <summary>
/// The documents that the editor has open. Each new version is read at once, solved when typing pauses, and checked
/// when it is saved. Each of those has a lane of its own, so that a slow one holds up no other.
/// </summary>
/// <param name="publish">Is told that a document's marks or verdicts have changed.</param>
/// <param name="report">Is told of a fault of our own.</param>
internal sealed class OpenFiles(Action<OpenFile> publish, Action<Exception> report)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);

    private readonly ConcurrentDictionary<string, OpenFile> files = [];
    private readonly Lock publishing = new();
    private readonly Lane reading = new(report);
    private readonly Lane solving = new(report);
    private readonly Lane checking = new(report);

    public OpenFile? this[string uri] => files.GetValueOrDefault(uri);

    public void Change(string uri, int? version, string text)
    {
        var file = files[uri] = new(uri, version, text);
        reading.Add(() => IsCurrent(file), () => Publish(file));
        _ = SolveAfterPauseAsync(file);
    }

    public void Check(string uri)
    {
        if (this[uri] is { } file)
        {
            checking.Add(
                () => IsCurrent(file),
                () =>
                {
                    file.Verdicts = Verdicts.Of(file.Draft);
                    Publish(file);
                }
            );
        }
    }

    public void Saved(string uri)
    {
        Written(uri);
        if (this[uri] is { } own)
        {
            ReadAgain(own);
        }
    }

    /// <summary>A model or a table has changed on disk, and so has each document that may name it.</summary>
    public void Written(string uri)
    {
        string name = Path.GetFileName(OpenFile.PathOf(uri));
        bool Names(SourceIndex text) => text.Source.Text.Contains(name, StringComparison.OrdinalIgnoreCase);
        foreach (var other in files.Values.Where(file => file.Uri != uri && file.Draft.Files.Any(Names)))
        {
            ReadAgain(other);
        }
    }

    public void Close(string uri)
    {
        lock (publishing)
        {
            files.TryRemove(uri, out _);
        }
    }

    private void ReadAgain(OpenFile file)
    {
        Change(file.Uri, file.Version, file.Draft.Source.Text);
        Check(file.Uri);
    }

    private bool IsCurrent(OpenFile file) => this[file.Uri] == file;

    private async Task SolveAfterPauseAsync(OpenFile file)
    {
        await Task.Delay(Pause).ConfigureAwait(false);
        solving.Add(
            () => IsCurrent(file),
            () =>
            {
                file.SolvingMarks = file.Describer.Marks;
                if (file.SolvingMarks.Count > 0)
                {
                    Publish(file);
                }
                file.Describer.Prepare(() => IsCurrent(file));
            }
        );
    }

    private void Publish(OpenFile file)
    {
        // The text is read outside the lock, and an outdated version never has the last word.
        _ = file.Draft.Marks;
        lock (publishing)
        {
            if (IsCurrent(file))
            {
                publish(file);
            }
        }
    }
}
