namespace ModelDsl.Reports;

internal static class MarkdownTable
{
    public static string Write(PaperTable table)
    {
        static string Text(Prose prose) => PlainText.Markdown(prose.Plain());
        static string Line(IEnumerable<Prose> cells) => $"| {string.Join(" | ", cells.Select(Text))} |\n";
        string caption = table.Caption is null ? "" : $"Table: {Text(table.Caption)}\n\n";
        string rule = $"|{string.Concat(table.Columns.Select(column => column.IsNumeric ? "--:|" : "---|"))}\n";
        string notes = table.Notes.Count == 0 ? "" : $"\n{Text(Prose.Join(" ", table.Notes))}\n";
        return caption
            + Line(table.Columns.Select(column => column.Head))
            + rule
            + string.Concat(table.Rows.Select(Line))
            + notes;
    }
}
