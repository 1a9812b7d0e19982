using System.Text;
using ModelDsl.Grammar;
using nietras.SeparatedValues;

namespace ModelDsl.Tables;

/// <summary>Reads separated text in any of the encodings that spreadsheets save.</summary>
internal static class CsvReader
{
    /// <summary>
    /// The text by each separator. One column alone reads by semicolons, so that its commas stay in its numbers.
    /// </summary>
    public static IEnumerable<Reading> Readings(string path, Stream stream, byte[] start, Action noteGuess)
    {
        // Text is UTF-8 until a byte shows otherwise, which may be a million rows in.
        var (encoding, mark) = TextEncoding.Detect(start);
        encoding = encoding is UnicodeEncoding or UTF32Encoding
            ? encoding
            : Encoding.GetEncoding(
                Encoding.UTF8.CodePage,
                EncoderFallback.ReplacementFallback,
                new WindowsFallback(noteGuess)
            );
        var readings = ";,\t"
            .Select(separator => new Reading(separator, () => Rows(path, stream, mark, encoding, separator)))
            .ToList();
        return readings[0].Head().TrueForAll(row => row.Cells.Length <= 1)
            ? [readings[0] with { Separator = NumberReader.NoSeparator }, .. readings[1..]]
            : readings;
    }

    private static IEnumerable<FileRow> Rows(string path, Stream stream, int mark, Encoding encoding, char separator)
    {
        stream.Position = mark;
        using var text = new StreamReader(
            stream,
            encoding,
            detectEncodingFromByteOrderMarks: false,
            1 << 16,
            leaveOpen: true
        );
        using var reader = Guarded(path, 1, () =>
            Sep.New(separator)
                .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
                .From(text)
        );
        long line = 1;
        while (Guarded(path, line, reader.MoveNext))
        {
            yield return Current(path, reader, ref line);
        }
    }

    private static T Guarded<T>(string path, long line, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is NotSupportedException or InvalidDataException)
        {
            throw new ModelException(null, Messages.RowTooLong.With(path, line));
        }
    }

    private static FileRow Current(string path, SepReader reader, ref long line)
    {
        var row = reader.Current;
        var cells = new Cell[row.ColCount];
        for (int c = 0; c < cells.Length; c++)
        {
            var raw = row[c].Span;
            cells[c] =
                !raw.Contains('"') ? raw.ToString()
                : raw.Trim(' ') is ['"', .. var inner, '"'] && inner.Count('"') % 2 == 0
                    ? inner.ToString().Replace("\"\"", "\"")
                : raw.Count('"') % 2 == 0 && !raw.ContainsAny('\n', '\r') ? raw.ToString()
                : throw new ModelException(null, Messages.CellNeverClosed.With(path, line, c + 1));
        }

        return new(line++, cells);
    }

    private sealed class WindowsFallback(Action noteGuess) : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Pending(noteGuess);

        private sealed class Pending(Action noteGuess) : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (TextEncoding.Windows1252.GetString(bytesUnknown), 0);
                noteGuess();
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
