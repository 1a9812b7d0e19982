namespace ModelDsl.Reports;

/// <summary>One file with no script, that asks the network for nothing.</summary>
internal static class HtmlDocument
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    public static string Style
    {
        get
        {
            using var reader = new StreamReader(typeof(HtmlDocument).Assembly.GetManifestResourceStream("report.css")!);
            return reader.ReadToEnd();
        }
    }

    public static string Write(Document document) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <link rel="icon" href="data:,">
            <title>{PlainText.Html(document.Title)}</title>
            <style>
            {Style}</style>
            </head>
            <body class="report">
            <h1>{PlainText.Html(document.Title)}</h1>
            <p class="subtitle">{PlainText.Html(document.Subtitle)}</p>
            {Body(document)}</body>
            </html>

            """;

    /// <summary>The parts alone, to stand in another page.</summary>
    public static string Body(Document document) => string.Concat(document.Blocks.Select(block => Of(block) + "\n"));

    private static string Of(Block block) =>
        block switch
        {
            HeadingBlock { IsMinor: true } heading => $"<h3>{heading.Text.Html()}</h3>",
            HeadingBlock heading => $"<h2>{heading.Text.Html()}</h2>",
            ParagraphBlock paragraph => $"<p>{paragraph.Text.Html()}</p>",
            TableBlock(var table, var own) => Table(table, own),
            FigureBlock(var figure, var own) => $"<figure id=\"{own.Label}\">{figure.Svg()}<figcaption>{own.Text}. "
                + $"{figure.Caption.Html()}</figcaption></figure>",
            FormulaBlock(var displays, var first) => string.Concat(
                displays.Select((display, k) => (k == 1 ? "<p>where</p>" : "") + Equation(display, first + k))
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    // The browser breaks the lines, between terms.
    private static string Equation(Display display, int number)
    {
        var terms = display.Lines.SelectMany(line => line);
        var pieces = (display.Head is null ? terms : terms.Prepend(new(null, display.Head))).Select(
            MathMLNotation.ForReaders.Addend
        );
        string formula = string.Join("<wbr>", pieces.Select(piece => $"<math displaystyle=\"true\">{piece}</math>"));
        return $"<div class=\"equation\" id=\"eq:{number}\"><div class=\"formula\" "
            + $"tabindex=\"0\">{formula}</div><span>({number})</span></div>";
    }

    private static string Table(PaperTable table, Reference own)
    {
        string Cell(string tag, PaperColumn column, Prose cell) =>
            $"<{tag}{(column.IsNumeric ? " class=\"number\"" : "")}>{cell.Html()}</{tag}>";
        string Row(string tag, IEnumerable<Prose> cells) =>
            $"<tr>{string.Concat(table.Columns.Zip(cells, (column, cell) => Cell(tag, column, cell)))}</tr>\n";
        string head = Row("th", table.Columns.Select(column => column.Head));
        string body = string.Concat(table.Rows.Select(row => Row("td", row)));
        string notes = table.Notes.Count == 0 ? "" : $"<p class=\"notes\">{Prose.Join(" ", table.Notes).Html()}</p>";
        return $"<p class=\"caption\" id=\"{own.Label}\">{own.Text}. {table.Caption?.Html()}</p>"
            + $"<div class=\"table\" tabindex=\"0\"><table><thead>{head}</thead>\n<tbody>\n"
            + $"{body}</tbody></table></div>{notes}";
    }
}
