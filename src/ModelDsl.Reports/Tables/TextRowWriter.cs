using System.Text;

namespace ModelDsl.Reports;

/// <summary>A format in which each row is written on its own.</summary>
internal abstract class TextRowWriter(Column[] columns, Stream output) : TextBlockWriter(columns, output)
{
    protected sealed override void Rows(StringBuilder text, ArraySegment<Cell> cells, bool isFirst)
    {
        for (int start = 0; start < cells.Count; start += Columns.Length)
        {
            Row(text, cells.Slice(start, Columns.Length), isFirst && start == 0);
        }
    }

    protected abstract void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst);
}
