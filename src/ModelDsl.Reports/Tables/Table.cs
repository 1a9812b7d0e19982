namespace ModelDsl.Reports;

/// <summary>What a user asked of a table.</summary>
/// <param name="Columns">The titles of the columns to show, in order; none for the usual ones.</param>
/// <param name="Digits">The decimal places of results.</param>
/// <param name="Caption">Its caption.</param>
internal sealed record TableStyle(string[] Columns, int? Digits = null, string? Caption = null)
{
    public static TableStyle Usual { get; } = new([]);

    /// <summary>The places of the columns that were asked for, or else of those that a test passes.</summary>
    public int[] Pick(Column[] columns, Func<Column, bool> isUsual)
    {
        string[] titles = Array.ConvertAll(columns, column => column.Title);
        int Place(string title) =>
            Math.Max(Array.IndexOf(titles, title), Array.IndexOf(titles, Names.Canonical(title))) is >= 0 and var place
                ? place
                : throw new ModelException(null, Messages.NoSuchColumn.With(title, Names.Offer(title, titles)));
        return Columns.Length > 0
            ? [.. Columns.Select(Place).Distinct()]
            : [.. Enumerable.Range(0, columns.Length).Where(c => isUsual(columns[c]))];
    }
}

/// <summary>A table of results that is held whole.</summary>
internal sealed record Table(Column[] Columns, List<Cell[]> Rows)
{
    /// <summary>For each row, what sets it apart, such as that it has no proof. A paper's table marks these.</summary>
    public List<string[]> Remarks { get; init; } = [];

    public static bool IsForPapers(string format) => format is "latex" or "markdown";

    /// <summary>With the columns that the style asks for, or else those that a paper would show.</summary>
    public PaperTable ForPaper(TableStyle style)
    {
        int[] places = style.Pick(Columns, column => !column.IsAside);
        var picked = this with
        {
            Columns = [.. places.Select(c => Columns[c])],
            Rows = Rows.ConvertAll(row => Array.ConvertAll(places, c => row[c])),
        };
        return PaperTable.Of(picked, style.Digits) with
        {
            Caption = style.Caption is null ? null : Prose.Of(style.Caption),
        };
    }

    public void Write(string format, TableStyle style, Stream output)
    {
        if (IsForPapers(format))
        {
            output.Write(
                PlainText.Utf8.GetBytes(
                    format == "latex" ? LatexTable.Write(ForPaper(style)) : MarkdownTable.Write(ForPaper(style))
                )
            );
        }
        else
        {
            TableWriter.Of(format, Columns, style, output).WriteWhole(Rows);
        }
    }
}
