using System.Net;
using ModelDsl.Printing;

namespace ModelDsl.Cli;

/// <summary>One file with no script, that asks the network for nothing.</summary>
internal sealed class HtmlDocument() : Document(Math)
{
    private static readonly MathMLNotation Math = new();

    public override void Heading(string text, bool isMinor = false) => Element(isMinor ? "h3" : "h2", Escape(text));

    public override void Paragraph(string text) => Element("p", Escape(text));

    public override void Table(Table table)
    {
        string Entry(string tag, Column column, string text, bool isName)
        {
            string content =
                isName && text.Length > 0
                    ? $"<math>{Math.Name(text)}</math>"
                    : Escape(column.IsText ? text : text.Replace('-', '−'));
            return $"<{tag}{(column.IsText ? "" : " class=\"number\"")}>{content}</{tag}>";
        }

        string Title(Column column) => Entry("th", column, column.Title, column is { IsName: true, IsText: false });
        string Value(Column column, Cell cell) =>
            Entry("td", column, cell.Show(7), column is { IsName: true, IsText: true });
        string head = string.Concat(table.Columns.Select(Title));
        string body = string.Concat(
            table.Rows.Select(row => $"<tr>{string.Concat(table.Columns.Zip(row, Value))}</tr>\n")
        );
        Element("div", $"<table><thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody></table>", " class=\"table\"");
    }

    public override string Finish(string title, string subtitle) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>
            {new StreamReader(
                typeof(HtmlDocument).Assembly.GetManifestResourceStream("report.css")!
            ).ReadToEnd()}</style>
            </head>
            <body>
            <h1>{Escape(title)}</h1>
            <p class="subtitle">{Escape(subtitle)}</p>
            {Body}</body>
            </html>

            """;

    protected override void Place(Figure figure) =>
        Element("figure", $"{figure.Svg()}\n<figcaption>Figure {Figures.Count}. {Escape(figure.Caption)}</figcaption>");

    protected override void Display(string[] pieces) =>
        Element(
            "div",
            string.Join("<wbr>", pieces.Select(piece => $"<math displaystyle=\"true\">{piece}</math>")),
            " class=\"formula\""
        );

    private static string Escape(string text) => WebUtility.HtmlEncode(Terminal.Safe(text));

    private void Element(string tag, string content, string attributes = "") =>
        Body.Append('<')
            .Append(tag)
            .Append(attributes)
            .Append('>')
            .Append(content)
            .Append("</")
            .Append(tag)
            .Append(">\n");
}
