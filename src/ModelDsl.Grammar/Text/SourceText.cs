namespace ModelDsl.Grammar;

/// <summary>The text of one input, with <c>\n</c> line ends whatever it was saved with.</summary>
internal sealed class SourceText(string name, string text)
{
    public string Name { get; } = name;

    public string Text { get; } = text.Replace("\r\n", "\n").Replace('\r', '\n');

    public Location Start => new(this, 0, 0);

    public Location Whole => new(this, 0, Text.Length);

    /// <summary>Where each line starts.</summary>
    public int[] LineStarts => field ??= [0, .. Enumerable.Range(1, Text.Length).Where(k => Text[k - 1] == '\n')];

    /// <summary>The line with this number, from 1, without its end.</summary>
    public Location LineAt(int number)
    {
        int start = LineStarts[number - 1];
        return new(this, start, (number < LineStarts.Length ? LineStarts[number] - 1 : Text.Length) - start);
    }

    public static SourceText Decode(string name, byte[] bytes)
    {
        var (encoding, skip) = TextEncoding.Detect(bytes);
        return new(name, encoding.GetString(bytes, skip, bytes.Length - skip));
    }
}

/// <summary>A stretch of a source; <paramref name="Start"/> counts characters from 0.</summary>
internal sealed record Location(SourceText Source, int Start, int Length)
{
    public int Line => Source.Text.AsSpan(0, Start).Count('\n') + 1;

    public string Text => Source.Text.Substring(Start, Length);

    /// <summary>Whether a place is inside it, or at either end.</summary>
    public bool Holds(int place) => Start <= place && place <= Start + Length;

    public Location To(Location end) => this with { Length = Math.Max(Length, end.Start + end.Length - Start) };
}
