using System.Text;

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

/// <summary>Tells how a file was saved: by its byte-order mark, else UTF-16 by its zero bytes, else UTF-8, else Windows-1252.</summary>
internal static class TextEncoding
{
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, _, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, 0, _, ..] => (Encoding.BigEndianUnicode, 0),
        _ => (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252, 0),
    };
}
