using System.Text;

namespace ModelDsl.Grammar;

/// <summary>
/// Tells how a file was saved: by its byte-order mark, else UTF-16 by its zero bytes, else UTF-8, else Windows-1252.
/// </summary>
internal static class TextEncoding
{
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> bytes) =>
        bytes switch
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
