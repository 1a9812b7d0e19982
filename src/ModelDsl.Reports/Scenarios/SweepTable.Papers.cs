namespace ModelDsl.Reports;

// What a paper's table and a plot need of a sweep.
internal sealed partial class SweepTable
{
    public Model Owner => owner;

    public Axis[] Axes => axes;

    public bool HasFile => file is not null;

    /// <summary>Its rows with their inputs as typed, and with remarks in place of the status and the message.</summary>
    public Table ForPapers(List<Cell[]> rows)
    {
        int status = fileColumns + axes.Length;
        Cell Typed(Cell cell, int c) =>
            c >= fileColumns && c < status ? cell with { Text = axes[c - fileColumns].Typed(cell.Number) } : cell;
        string[] RemarksOn(Cell[] row) =>
            [
                .. Remarks.Of(row[status].Text, row[^2].Number == 1),
                .. row[^1].Text is { } message && message != Unexplained ? [message] : (string[])[],
            ];

        // A column that is empty, or that repeats an input, tells a reader nothing.
        bool IsIdle(Column column, int c) =>
            !column.IsInput
            && (
                rows.TrueForAll(row => row[c].Kind == CellKind.Empty)
                || Columns.Any(input => input.IsInput && input.Title == column.Title + "_")
            );
        Column[] columns =
        [
            .. Columns.Select((column, c) => column with { IsAside = column.IsAside || IsIdle(column, c) }),
        ];
        return new(columns, rows.ConvertAll(row => row.Select(Typed).ToArray()))
        {
            Remarks = rows.ConvertAll(RemarksOn),
        };
    }

    /// <summary>The row for any values of the axes, with no proof.</summary>
    public Cell[] SolveAt(double[] values)
    {
        var cells = new Cell[Columns.Length];
        Array.ConvertAll(values, value => (Cell)value).CopyTo(cells, 0);
        var scenario = axes.Zip(values).ToDictionary(input => input.First.Name, input => input.Second);
        if (ModelException.Attempt(() => owner.Sweep([scenario]).Single()) is { } best)
        {
            Fill(best, cells.AsSpan(axes.Length));
        }

        return cells;
    }

    // Fills in a row's status, case and results.
    private void Fill(Solution best, Span<Cell> cells)
    {
        cells[0] = best.Status.Word();
        cells[1] = best.Case;
        for (int c = 0; c < resultNames.Length; c++)
        {
            cells[2 + c] =
                resultNames[c] == model.Objective.Name ? best.Objective
                : best.Tiers.TryGetValue(resultNames[c], out int tier) ? tier
                : best.ValueOf(resultNames[c]);
        }
    }
}
