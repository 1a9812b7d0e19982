using System.Buffers;
using System.Globalization;
using System.Text;

namespace ModelDsl.Cli;

internal sealed class CsvWriter(Column[] columns, Stream output) : TextRowWriter(columns, output)
{
    private const int LongestNumber = 32;
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t"),
        OfNumbers = SearchValues.Create("0123456789.,%eE");

    protected override string Opening => string.Join(',', Columns.Select(column => Quote(column.Title))) + "\n";

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst)
    {
        Span<char> digits = stackalloc char[LongestNumber];
        foreach (ref readonly var cell in cells.AsSpan())
        {
            if (cell.Text is not null)
            {
                text.Append(Quote(cell.Text));
            }
            else if (cell.Kind != CellKind.Empty)
            {
                // Interpolation would box each number until the JIT has optimised it.
                cell.Number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
                text.Append(digits[..length]);
            }

            text.Append(',');
        }

        text.Length--;
        text.Append('\n');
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
