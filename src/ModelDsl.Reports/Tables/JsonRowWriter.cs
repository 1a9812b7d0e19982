using System.Text;
using System.Text.Json;

namespace ModelDsl.Reports;

internal sealed class JsonRowWriter(Column[] columns, Stream output) : TextBlockWriter(columns, output)
{
    private readonly string[] keys = Array.ConvertAll(columns, column => Quote(column.Title) + ": ");

    protected override string Opening => "[";

    protected override string Closing => "\n]\n";

    protected override void Rows(StringBuilder text, ArraySegment<Cell> cells, bool isFirst)
    {
        for (int start = 0; start < cells.Count; start += Columns.Length)
        {
            Row(text, cells.Slice(start, Columns.Length), isFirst && start == 0);
        }
    }

    private void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst)
    {
        text.Append(isFirst ? "\n  {" : ",\n  {");
        for (int c = 0; c < cells.Count; c++)
        {
            text.Append(c == 0 ? "" : ", ")
                .Append(keys[c])
                .Append(
                    cells[c].Kind switch
                    {
                        CellKind.Empty => "null",
                        CellKind.Text or CellKind.Date => Quote(cells[c].Text!),
                        CellKind.Number => Json.Text(cells[c].Number),
                        _ => cells[c].ToString(),
                    }
                );
        }

        text.Append('}');
    }

    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(text, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
