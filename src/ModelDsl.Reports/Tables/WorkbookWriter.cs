using ClosedXML.Excel;

namespace ModelDsl.Reports;

/// <summary>An .xlsx workbook. It is built in memory, and its text cells are never formulas.</summary>
internal sealed class WorkbookWriter(Column[] columns, Stream output) : TableWriter(columns)
{
    private const int LongestText = 32_767;
    private readonly List<Cell> all = [.. columns.Select(column => (Cell)column.Title)];

    public override Action Render(ArraySegment<Cell> cells, bool isFirst)
    {
        Cell[] copy = [.. cells];
        return () =>
            all.AddRange(
                all.Count + copy.Length <= Limits.WorkbookCells
                    ? copy
                    : throw new ModelException(null, Messages.TooManyCells.With(Limits.WorkbookCells))
            );
    }

    public override void Finish()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Results");
        foreach (var (k, cell) in all.Index().Where(cell => cell.Item.Kind != CellKind.Empty))
        {
            // The library takes a leading apostrophe for Excel's mark of text, so one is doubled.
            sheet.Cell(1 + k / Columns.Length, 1 + k % Columns.Length).Value = cell.Kind switch
            {
                CellKind.Text => cell.Text!.Length < LongestText
                    ? (cell.Text[0] is '\'' or '=' or '+' or '-' or '@' ? "'" : "") + cell.Text
                    : throw new ModelException(null, Messages.TextTooLong.With(1 + k / Columns.Length, LongestText)),
                CellKind.Truth => cell.Number == 1,
                CellKind.Date => DateTime.FromOADate(cell.Number),
                _ => cell.Number,
            };
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.Columns(1, Columns.Length).Width = 14;
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer);
        buffer.WriteTo(output);
    }
}
