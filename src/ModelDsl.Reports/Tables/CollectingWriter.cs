namespace ModelDsl.Reports;

/// <summary>Keeps the rows, for a paper's table or a plot, and passes them on to any other writer.</summary>
internal sealed class CollectingWriter(Column[] columns, TableWriter? inner) : TableWriter(columns)
{
    public List<Cell[]> Rows { get; } = [];

    public override Action Render(ArraySegment<Cell> cells, bool isFirst)
    {
        var rows = cells.Chunk(Columns.Length).ToList();
        var write = inner?.Render(cells, isFirst);
        return () =>
        {
            Rows.AddRange(rows);
            if (Rows.Count > Limits.HeldRows)
            {
                throw new ModelException(null, Messages.TooManyHeldRows.With(Limits.HeldRows));
            }

            write?.Invoke();
        };
    }

    public override void Finish() => inner?.Finish();
}
