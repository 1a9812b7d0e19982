namespace ModelDsl.Reports;

/// <summary>How a terminal shows some text, by its escape code.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Doubtful = 33,
}

/// <summary>Columns aligned for a terminal. Numbers line up on their decimal points.</summary>
internal sealed class TextTable
{
    private readonly List<Row> rows = [];

    public TextTable Add(Style style, params IEnumerable<string> cells)
    {
        rows.Add(new(style, [.. cells.Select(PlainText.Safe)]));
        return this;
    }

    public TextTable Add(params IEnumerable<string> cells) => Add(Style.Plain, cells);

    public void Write(TextWriter writer, Func<string, Style, string> paint, string indent)
    {
        for (int c = 0, columns = rows.Select(row => row.Cells.Length).DefaultIfEmpty(0).Max(); c < columns; c++)
        {
            var present = rows.FindAll(row => c < row.Cells.Length);
            int whole = present.Max(row => WholeDigits(row.Cells[c]));
            present.ForEach(row =>
                row.Cells[c] = WholeDigits(row.Cells[c]) is > 0 and var own
                    ? new string(' ', whole - own) + row.Cells[c]
                    : row.Cells[c]
            );
            int width = present.Max(row => row.Cells[c].Length);
            present.ForEach(row => row.Cells[c] = row.Cells[c].PadRight(width));
        }

        rows.ForEach(row => writer.WriteLine(paint((indent + string.Join("  ", row.Cells)).TrimEnd(), row.Style)));
    }

    // The length of a number before its point; 0 for other text.
    private static int WholeDigits(string cell) =>
        cell.TrimStart('-', '+') is [>= '0' and <= '9', ..] && cell.All("0123456789.e+-%".Contains)
            ? (cell + ".").IndexOfAny(['.', 'e', '%'])
            : 0;

    private sealed record Row(Style Style, string[] Cells);
}
