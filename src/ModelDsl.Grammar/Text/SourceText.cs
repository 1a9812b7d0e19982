namespace ModelDsl.Grammar;

/// <summary>The text of one input, with <c>\n</c> line ends whatever it was saved with.</summary>
internal sealed class SourceText(string name, string text)
{
    public string Name { get; } = name;

    public string Text { get; } = text.Replace("\r\n", "\n").Replace('\r', '\n');

    public Location Start => new(this, 0, 0);

    public Location Whole => new(this, 0, Text.Length);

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

    public Location To(Location end) => this with { Length = Math.Max(Length, end.Start + end.Length - Start) };
}
