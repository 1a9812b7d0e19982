namespace ModelDsl.Language;

/// <summary>The titles of a table of items that is typed in the model. Each declares a parameter.</summary>
internal static class ItemColumns
{
    public static IEnumerable<Location> Of(Statement statement)
    {
        if (statement is not ItemsStatement { Lines: [var header, ..] })
        {
            yield break;
        }
        int start = header.Start;
        foreach (string cell in header.Text.Split('|'))
        {
            string title = cell.Trim();
            if (title.Length > 0 && title != "name")
            {
                yield return new(header.Source, start + cell.IndexOf(title, StringComparison.Ordinal), title.Length);
            }
            start += cell.Length + 1;
        }
    }

    public static IEnumerable<Location> Named(SourceIndex file, string name) =>
        file.Everything.SelectMany(Of).Where(title => Names.Canonical(title.Text) == name);
}
