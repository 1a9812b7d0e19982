using System.Globalization;
using ModelDsl.Printing;
using static ModelDsl.Printing.LatexNotation;

namespace ModelDsl.Cli;

/// <summary>An article for pdflatex, whose figures are PDF files in <paramref name="figureFolder"/>.</summary>
internal sealed class LatexDocument(string figureFolder) : Document(new LatexNotation())
{
    // TeX cannot measure a box wider than about 5 metres, and a line that is shrunk this far is unreadable anyway.
    private const int LongestPiece = 4000,
        CharactersALine = 125;

    public override void Heading(string text, bool isMinor = false) =>
        Add($"\\{(isMinor ? "subsection*" : "section")}{{{Escape(text)}}}");

    public override void Paragraph(string text) => Add(Escape(text));

    public override void Table(Table table)
    {
        // The text columns share what the numbers leave of the line.
        int[] widths =
        [
            .. table.Columns.Select(
                (column, c) =>
                    Math.Min(70, table.Rows.Select(row => row[c].Show(7).Length).Append(column.Title.Length).Max()) + 2
            ),
        ];
        double left = CharactersALine - widths.Where((_, c) => !table.Columns[c].IsText || widths[c] < 16).Sum(),
            wanted = widths.Where((_, c) => table.Columns[c].IsText && widths[c] >= 16).Sum();
        string layout = string.Concat(
            table.Columns.Select(
                (column, c) =>
                    !column.IsText ? "r"
                    : widths[c] < 16 || wanted <= left ? "l"
                    : string.Create(
                        CultureInfo.InvariantCulture,
                        $">{{\\raggedright\\arraybackslash}}p{{"
                            + $"{Math.Max(10, widths[c] * left / wanted - 2) / CharactersALine:F2}\\linewidth}}"
                    )
            )
        );
        using var text = new MemoryStream();
        new LatexTableWriter(table.Columns, text, layout).WriteWhole(table.Rows);
        Add($"{{\\footnotesize\\setlength{{\\tabcolsep}}{{4pt}}\n{Terminal.Utf8.GetString(text.ToArray())}}}");
    }

    public override string Finish(string title, string subtitle) =>
        $$$"""
            \documentclass[10pt,a4paper]{article}
            \usepackage[margin=2cm]{geometry}
            \usepackage{amsmath,array,booktabs,graphicx,longtable}
            \setlength{\parindent}{0pt}
            \setlength{\parskip}{1ex}
            \setcounter{LTchunksize}{1000}
            % One term of a formula, shrunk if it is wider than the line. Lines break between terms.
            \newsavebox{\termbox}
            \newcommand{\term}[1]{\sbox{\termbox}{$\displaystyle #1$}%
              \ifdim\wd\termbox>0.92\linewidth\resizebox{0.92\linewidth}{!}{\usebox{\termbox}}%
              \else\usebox{\termbox}\fi\allowbreak}
            \newenvironment{formula}{\par\raggedright\leftskip=3em\parindent=-2em
              \lineskip=1.2ex\lineskiplimit=1.2ex\leavevmode}{\par}
            \title{{{{Escape(title)}}}}
            \author{}
            \date{{{{Escape(subtitle)}}}}
            \begin{document}
            \maketitle

            {{{Body}}}\end{document}

            """;

    protected override void Place(Figure figure) =>
        Add(
            $"\\begin{{center}}\\begin{{minipage}}{{0.72\\linewidth}}\n"
                + $"\\includegraphics[width=\\linewidth]{{{figureFolder}/{figure.Name}.pdf}}\n\n"
                + $"{{\\small Figure {Figures.Count}. {Escape(figure.Caption)}}}\n\\end{{minipage}}\\end{{center}}"
        );

    protected override void Display(string[] pieces) =>
        Add(
            pieces.Any(piece => piece.Length > LongestPiece)
                ? "This formula is too long to set; modeldsl derive prints it."
                : $"\\begin{{formula}}%\n"
                    + $"{string.Concat(pieces.Select(piece => $"\\term{{{piece}}}%\n"))}\\end{{formula}}"
        );

    private void Add(string block) => Body.Append(block).Append("\n\n");
}
