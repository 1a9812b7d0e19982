namespace ModelDsl.Tables;

/// <summary>A reading's table, with a scenario in each row below the header.</summary>
/// <param name="Reading">Where it comes from.</param>
/// <param name="Header">The titles.</param>
/// <param name="Matches">How many of those name an input.</param>
/// <param name="Rows">The rows below.</param>
/// <param name="Place">What the user's program calls one of those: a row, or a column if the table was turned.</param>
internal sealed record Layout(Reading Reading, FileRow Header, int Matches, IEnumerable<FileRow> Rows, string Place)
{
    /// <summary>The rows above the header.</summary>
    public List<FileRow> Above { get; init; } = [];
}

/// <summary>Finds the table in a reading: with names across the top, or down the side.</summary>
internal sealed class Layouts(Titles titles)
{
    private const int MostRowsToTurn = 1000;
    private const int LongestUnit = 20;
    private static readonly string[] Corners = ["", "parameter", "parameters", "param", "name", "symbol", "input"];

    public Layout? Of(Reading reading)
    {
        var head = reading.Head();
        // Of two rows that name as many inputs, the one with no values is the header.
        var header = head.MaxBy(row => (row.Cells.Count(titles.Names), !row.Cells.Any(IsNumeric)));
        if (header?.Cells.Count(titles.Names) is not (> 0 and var matches))
        {
            return null;
        }

        int side = Enumerable
            .Range(0, head.Max(row => row.Cells.Length))
            .MaxBy(c => head.Count(row => titles.Names(row[c])));
        int top = head.FindIndex(row => titles.Names(row[side]));
        int down = head.Count(row => titles.Names(row[side]));

        // A header has no numbers, or few. A column of sizes such as S and M may name inputs by chance.
        bool isValueRow = titles.Names(header[side]) && header.Cells.Count(IsNumeric) >= matches && down >= matches;
        bool isUnderCorner =
            top > 0 && down > matches && Corners.Contains(head[top - 1][side].ToString().Trim().ToLowerInvariant());
        return isValueRow || isUnderCorner
            ? Turned(reading, head, top, side)
            : new(
                reading,
                header,
                matches,
                reading.Rows().Where(row => row.Number > header.Number && !row.IsEmpty),
                "row"
            )
            {
                Above = head.FindAll(row => row.Number < header.Number),
            };
    }

    public static bool IsNumeric(Cell cell) =>
        cell.Kind == CellKind.Number || NumberReader.LooksNumeric(cell.Text ?? "");

    // Each column that has a number beside a name is a scenario. Those with only words are descriptions or units.
    private Layout? Turned(Reading reading, List<FileRow> head, int top, int side)
    {
        var lines = reading
            .Rows()
            .Where(row => row.Number >= head[top].Number && !row[side].IsBlank)
            .Take(MostRowsToTurn + 1)
            .ToList();
        var named = lines.FindAll(row => titles.Names(row[side]));
        var scenarios = Enumerable
            .Range(side + 1, lines.Max(row => row.Cells.Length) - side - 1)
            .Where(c => named.Exists(row => IsNumeric(row[c])))
            .ToList();
        if (lines.Count > MostRowsToTurn || scenarios.Count == 0)
        {
            return null;
        }

        bool isLabelled = top > 0 && scenarios.Count > 1 && scenarios.TrueForAll(c => !head[top - 1][c].IsBlank);
        FileRow Column(int c, Cell label) =>
            new(c + 1, [.. isLabelled ? [label] : (Cell[])[], .. lines.Select(row => row[c])]);
        var rows = scenarios.ConvertAll(c => Column(c, isLabelled ? head[top - 1][c] : default));
        // A column of units may say that a value is in percent.
        Cell TitleOf(FileRow row) =>
            Array.Exists(row.Cells, cell =>
                !IsNumeric(cell) && cell.Text is { Length: < LongestUnit } text && Title.SaysPercent(text)
            ) && titles.Of(row[side]) is { Inputs: [_, ..], Unit: "" }
                ? $"{row[side].Text!.Trim()} (%)"
                : row[side];
        var header = new FileRow(side + 1, [.. isLabelled ? ["scenario"] : (Cell[])[], .. lines.Select(TitleOf)]);
        return new(reading, header, named.Count, rows, "column");
    }
}
