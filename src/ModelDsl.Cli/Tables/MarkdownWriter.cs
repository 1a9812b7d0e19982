using System.Text;

namespace ModelDsl.Cli;

internal sealed class MarkdownWriter(Column[] columns, Stream output) : TextRowWriter(columns, output)
{
    protected override string Opening =>
        $"| {string.Join(" | ", Columns.Select(column => Escape(column.Title)))} |\n"
        + $"|{string.Concat(Columns.Select(column => column.IsText ? "---|" : "--:|"))}\n";

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst) =>
        text.Append("| ").AppendJoin(" | ", cells.Select(cell => Escape(cell.Show(8)))).Append(" |\n");

    private static string Escape(string text) =>
        string.Concat(Terminal.Safe(text).Select(c => "\\`*_[]<>|&$~!".Contains(c) ? $"\\{c}" : c.ToString()));
}
