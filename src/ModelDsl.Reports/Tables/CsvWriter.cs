using System.Buffers;

namespace ModelDsl.Reports;

internal sealed class CsvWriter(Column[] columns, Stream output) : TableWriter(columns)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t"),
        OfNumbers = SearchValues.Create("0123456789.,%eE");

    public override Action Render(ArraySegment<Cell> cells, bool isFirst)
    {
        byte[] opening = isFirst
            ? PlainText.Utf8.GetBytes(string.Join(',', Columns.Select(column => Quote(column.Title))) + "\n")
            : [];
        byte[] bytes = ArrayPool<byte>.Shared.Rent(cells.Count * ShortestNumber.LongestText / 2);
        int length = 0;

        // Most texts, and many numbers, are those of the cell above, whose bytes are then copied.
        var above = new (int Start, int Length)[Columns.Length];
        var all = cells.AsSpan();
        for (int k = 0, column = 0; k < all.Length; k++, column = column + 1 == above.Length ? 0 : column + 1)
        {
            ref readonly var cell = ref all[k];
            bool isRepeat = k >= above.Length && IsSame(cell, all[k - above.Length]);
            string? text = isRepeat || cell.Text is null || cell.Kind == CellKind.Number ? null : Quote(cell.Text);
            int room =
                isRepeat ? above[column].Length
                : text is null ? ShortestNumber.LongestText
                : PlainText.Utf8.GetMaxByteCount(text.Length);
            bytes = length + room < bytes.Length ? bytes : Grown(bytes, length + room);
            if (isRepeat)
            {
                bytes.AsSpan(above[column].Start, room).CopyTo(bytes.AsSpan(length));
            }

            int written =
                isRepeat ? room
                : text is not null ? PlainText.Utf8.GetBytes(text, bytes.AsSpan(length))
                : cell.Kind == CellKind.Empty ? 0
                : ShortestNumber.Write(cell.Number, bytes.AsSpan(length));
            above[column] = (length, written);
            length += written;
            bytes[length++] = (byte)(column + 1 == above.Length ? '\n' : ',');
        }

        return () =>
        {
            output.Write(opening);
            output.Write(bytes, 0, length);
            ArrayPool<byte>.Shared.Return(bytes);
        };
    }

    public override void Finish() { }

    private static bool IsSame(in Cell x, in Cell y) =>
        x.Kind == y.Kind && x.Number == y.Number && ReferenceEquals(x.Text, y.Text);

    private static byte[] Grown(byte[] bytes, int needed)
    {
        byte[] larger = ArrayPool<byte>.Shared.Rent(2 * needed);
        bytes.CopyTo(larger, 0);
        ArrayPool<byte>.Shared.Return(bytes);
        return larger;
    }

    // An apostrophe keeps a spreadsheet from running text as a formula. A signed number is none.
    private static string Quote(string text)
    {
        bool runs =
            text.AsSpan().TrimStart(' ') is ['=' or '@' or '\t' or '\r', ..]
            || (text.AsSpan().TrimStart(' ') is ['+' or '-', .. var rest] && rest.ContainsAnyExcept(OfNumbers));
        text = runs ? "'" + text : text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
