namespace ModelDsl.Server;

// The parts of the Language Server Protocol 3.17 that the server reads, and those that several of its answers hold.

/// <summary>Both count from 0, and characters in UTF-16 units.</summary>
internal sealed record Position(int Line, int Character)
{
    public static Position Of(SourceText source, int place)
    {
        int found = Array.BinarySearch(source.LineStarts, place);
        int line = found >= 0 ? found : ~found - 1;
        return new(line, place - source.LineStarts[line]);
    }

    /// <summary>A position past the end of its line, or of the text, means that end.</summary>
    public int In(SourceText source)
    {
        if (Line >= source.LineStarts.Length)
        {
            return source.Text.Length;
        }
        var line = source.LineAt(Math.Max(Line, 0) + 1);
        return line.Start + Math.Clamp(Character, 0, line.Length);
    }
}

internal sealed record Range(Position Start, Position End)
{
    public static Range Of(Location at) =>
        new(Position.Of(at.Source, at.Start), Position.Of(at.Source, at.Start + at.Length));
}

internal sealed record TextDocument(string Uri, int? Version, string? Text);

internal sealed record ContentChange(string Text);

internal sealed record FileEvent(string Uri);

internal sealed record FileEvents(FileEvent[] Changes);

/// <summary>The parameters of any message about a document. Each has some of these.</summary>
internal sealed record Request(
    TextDocument TextDocument,
    Position? Position,
    Range? Range,
    ContentChange[]? ContentChanges,
    string? NewName
);
