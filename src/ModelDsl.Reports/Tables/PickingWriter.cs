namespace ModelDsl.Reports;

/// <summary>Passes some columns on to another writer, with their results rounded if that is asked for.</summary>
internal sealed class PickingWriter(Column[] columns, int[] places, int? digits, TableWriter inner)
    : TableWriter(columns)
{
    public override Action Render(ArraySegment<Cell> cells, bool isFirst)
    {
        Cell Picked(Cell[] row, int c) =>
            digits is { } decimals && row[c] is { Kind: CellKind.Number, Text: null } && !Columns[c].IsInput
                ? Math.Round(row[c].Number, decimals)
                : row[c];
        return inner.Render(
            cells.Chunk(Columns.Length).SelectMany(row => places.Select(c => Picked(row, c))).ToArray(),
            isFirst
        );
    }

    public override void Finish() => inner.Finish();
}
