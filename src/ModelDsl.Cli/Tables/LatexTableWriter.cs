using System.Text;
using ModelDsl.Printing;

namespace ModelDsl.Cli;

/// <summary>
/// A booktabs table. Given a <paramref name="layout"/> for its columns, it is a longtable, which breaks across pages.
/// </summary>
internal sealed class LatexTableWriter(Column[] columns, Stream output, string? layout = null)
    : TextRowWriter(columns, output)
{
    private string Environment => layout is null ? "tabular" : "longtable";

    protected override string Opening =>
        $"\\begin{{{Environment}}}{{"
        + $"{layout ?? string.Concat(Columns.Select(column => column.IsText ? 'l' : 'r'))}}}\n\\toprule\n"
        + string.Join(
            " & ",
            Columns.Select(column =>
                column is { IsName: true, IsText: false } ? Name(column.Title) : LatexNotation.Escape(column.Title)
            )
        )
        + " \\\\\n\\midrule\n";

    protected override string Closing => $"\\bottomrule\n\\end{{{Environment}}}\n";

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst) =>
        text.AppendJoin(
                " & ",
                cells.Select(
                    (cell, c) =>
                        cell.Text is not null
                            ? (
                                Columns[c] is { IsName: true, IsText: true }
                                    ? Name(cell.Text)
                                    : LatexNotation.Escape(cell.Text)
                            )
                        : cell.Kind == CellKind.Empty ? ""
                        : cell.Show(7).Split('e') is [var digits, var power] ? $"${digits} \\cdot 10^{{{power}}}$"
                        : $"${cell.Show(7)}$"
                )
            )
            .Append(" \\\\\n");

    private static string Name(string name) => $"${new LatexNotation().Name(name).TrimEnd()}$";
}
