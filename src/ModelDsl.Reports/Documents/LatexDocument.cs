namespace ModelDsl.Reports;

/// <summary>A plain article for pdflatex. It defines nothing, so any part of it can be pasted into another.</summary>
internal static class LatexDocument
{
    /// <param name="document">What it says.</param>
    /// <param name="figureFolder">Where its figures are, as PDF files.</param>
    public static string Write(Document document, string figureFolder) =>
        $$"""
            \documentclass{article}
            \usepackage{amsmath,booktabs,graphicx,longtable}
            \emergencystretch=6em
            \raggedbottom
            \setlength{\parindent}{0pt}
            \setlength{\parskip}{0.6ex}
            \title{{{LatexNotation.Escape(document.Title)}}}
            \author{}
            \date{{{LatexNotation.Escape(document.Subtitle)}}}
            \begin{document}
            \maketitle
            {{string.Concat(
                document.Blocks.Select(
                    (block, k) =>
                        Before(block, document.Blocks.ElementAtOrDefault(k - 1)) + Of(block, figureFolder) + "\n"
                )
            )}}\end{document}

            """;

    // A formula goes on from the words before it, and so do the words that follow in lower case. A section's
    // figures stay out of the next.
    private static string Before(Block block, Block? earlier) =>
        block is FormulaBlock
        || (
            block is ParagraphBlock { Text.Parts: [string words, ..] }
            && char.IsLower(words[0])
            && earlier is FormulaBlock
        )
            ? ""
        : block is HeadingBlock && earlier is FigureBlock ? "\n\\clearpage\n"
        : "\n";

    private static string Of(Block block, string figureFolder) =>
        block switch
        {
            HeadingBlock(var text, var isMinor) => $"\\{(isMinor ? "sub" : "")}section{{{text.Latex()}}}",
            ParagraphBlock paragraph => paragraph.Text.Latex(),
            TableBlock(var table, var own) => LatexTable.Write(table, own.Label, staysInPlace: true),
            FigureBlock(var figure, var own) =>
                $"\\begin{{figure}}[!htbp]\n\\centering\n\\includegraphics{{{figureFolder}/{figure.Name}.pdf}}\n"
                    + $"\\caption{{{figure.Caption.Latex()}}}\\label{{{own.Label}}}\n\\end{{figure}}",
            FormulaBlock(var displays, var first) => AmsmathNotation.Environments(displays, k => $"eq:{first + k}"),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };
}
