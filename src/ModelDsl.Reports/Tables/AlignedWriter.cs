using System.Globalization;
using System.Text;

namespace ModelDsl.Reports;

/// <summary>Aligned columns. A long table repeats its header, since each block is aligned on its own.</summary>
internal sealed class AlignedWriter(Column[] columns, Stream output) : TextBlockWriter(columns, output)
{
    protected override void Rows(StringBuilder text, ArraySegment<Cell> cells, bool isFirst) =>
        cells
            .Chunk(Columns.Length)
            .Aggregate(new TextTable().Add(Columns.Select(column => column.Title)), (table, row) =>
                table.Add(row.Select(cell => cell.Show(8)))
            )
            .Write(
                new StringWriter(text.Append(isFirst ? "" : "\n"), CultureInfo.InvariantCulture) { NewLine = "\n" },
                (line, _) => line,
                ""
            );
}
