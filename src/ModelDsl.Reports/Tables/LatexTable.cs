using System.Globalization;
using System.Text;

namespace ModelDsl.Reports;

/// <summary>
/// A table that fits the text of a plain article, with booktabs. A wide one is set smaller, then wraps its text, and
/// then splits into parts that each repeat the key columns. A long one needs longtable, and repeats its heads.
/// </summary>
internal static class LatexTable
{
    // In points.
    private const double TextWidth = 340;
    private const double UsualGap = 12;
    private const double TightGap = 7;
    private const double NarrowestText = 64;

    // The width of 8-point type beside 10-point.
    private const double SmallShare = 0.86;
    private const double MostKeyShare = 0.7;
    private const int MostUnbrokenRows = 35;
    private const int MostRowsKeptTogether = 14;

    /// <param name="table">The table.</param>
    /// <param name="label">What refers to it.</param>
    /// <param name="staysInPlace">Whether even a short one is a longtable, which does not float away.</param>
    public static string Write(PaperTable table, string? label = null, bool staysInPlace = false)
    {
        double[] widths =
        [
            .. table.Columns.Select(
                (column, c) => table.Rows.Select(row => row[c].Width).Append(column.Head.Width).Max()
            ),
        ];
        int[] all = [.. Enumerable.Range(0, widths.Length)];
        bool isSmall = widths.Sum(width => width + UsualGap) > TextWidth;
        double[] narrowest =
        [
            .. all.Select(c => table.Rows.Select(row => row[c].WidestSymbol * SmallShare).Append(NarrowestText).Max()),
        ];
        bool Wraps(int c) => !table.Columns[c].IsNumeric && widths[c] * SmallShare > narrowest[c];
        double Least(int c) => TightGap + (Wraps(c) ? narrowest[c] : widths[c] * SmallShare);
        string[] Layout(int[] part)
        {
            double spare = TextWidth - part.Sum(Least);
            double wanted = part.Where(Wraps).Sum(c => widths[c] * SmallShare - narrowest[c]);
            double Wrapped(int c) =>
                narrowest[c] + Math.Max(spare, 0) * (widths[c] * SmallShare - narrowest[c]) / wanted;
            return Array.ConvertAll(part, c => isSmall && Wraps(c) && wanted > spare
                    ? string.Create(CultureInfo.InvariantCulture, $"p{{{Wrapped(c):F0}pt}}")
                : table.Columns[c].IsNumeric ? "r"
                : "l");
        }

        var parts = isSmall ? Parts(table, Least) : [all];
        bool isLong = staysInPlace || table.Rows.Count * (all.Any(Wraps) ? 2 : 1) > MostUnbrokenRows;
        var text = new StringBuilder();
        foreach (var (k, part) in parts.Index())
        {
            var own = table with
            {
                Caption = k == 0 ? table.Caption : null,
                Notes = k == parts.Count - 1 ? table.Notes : [],
            };
            text.Append(k == 0 ? "" : "\n").Append(Part(own, part, Layout(part), isSmall, isLong, label, k > 0));
        }

        return text.ToString();
    }

    // The end of the row before would take these for its own.
    private static string Guarded(string cell) => cell is ['[' or '*', ..] ? "{}" + cell : cell;

    private static List<int[]> Parts(PaperTable table, Func<int, double> width)
    {
        var all = Enumerable.Range(0, table.Columns.Length).ToList();
        var keys = all.FindAll(c => table.Columns[c].IsKey);
        keys = keys.Sum(width) > MostKeyShare * TextWidth ? [.. keys.Take(1)] : keys;
        List<List<int>> parts =
        [
            [.. keys],
        ];
        foreach (int c in all.Except(keys))
        {
            if (parts[^1].Count > keys.Count && parts[^1].Sum(width) + width(c) > TextWidth)
            {
                parts.Add([.. keys]);
            }

            parts[^1].Add(c);
        }

        return parts.ConvertAll(part => part.Order().ToArray());
    }

    private static string Part(
        PaperTable table,
        int[] part,
        string[] kinds,
        bool isSmall,
        bool isLong,
        string? label,
        bool isSequel
    )
    {
        string layout = string.Concat(kinds);
        string Line(IReadOnlyList<Prose> cells) =>
            string.Join(
                " & ",
                part.Select(
                    (c, k) =>
                        kinds[k][0] == 'p'
                            ? $"\\rightskip=0pt plus 1fil\\relax {cells[c].Latex()}"
                            : Guarded(cells[c].Latex())
                )
            ) + " \\\\\n";
        string sequel = isSequel ? $"\\multicolumn{{{part.Length}}}{{l}}{{\\emph{{Further columns}}}} \\\\\n" : "";
        string head =
            sequel + "\\toprule\n" + Line(Array.ConvertAll(table.Columns, column => column.Head)) + "\\midrule\n";
        // A star keeps the next row on the same page.
        bool staysWhole = isLong && table.Rows.Count <= MostRowsKeptTogether;
        string rows = string.Concat(
            table
                .Rows.Select(Line)
                .Select((line, r) => staysWhole && r < table.Rows.Count - 1 ? line[..^1] + "*\n" : line)
        );
        string caption = table.Caption is null
            ? ""
            : $"\\caption{{{table.Caption.Latex()}}}{(label is null ? "" : $"\\label{{{label}}}")}";
        string size = isSmall
            ? string.Create(
                CultureInfo.InvariantCulture,
                $"\\footnotesize\\setlength{{\\tabcolsep}}{{{TightGap / 2}pt}}\n"
            )
            : "";
        string notes =
            table.Notes.Count == 0
                ? ""
                : $"\\par\\smallskip{{\\footnotesize\\raggedright\\noindent "
                    + $"{Prose.Join(" ", table.Notes).Latex()}\\par}}\n";
        if (isLong)
        {
            string first = caption.Length > 0 ? $"{caption}\\\\\n{head}\\endfirsthead\n" : "";

            // Every longtable takes a number, with a caption or not.
            string number = caption.Length == 0 || isSequel ? "\\addtocounter{table}{-1}" : "";
            return $"{{{size}\\setlength{{\\LTcapwidth}}{{\\linewidth}}\\begin{{longtable}}{{{layout}}}\n{first}"
                + $"{head}\\endhead\n\\bottomrule\n\\endfoot\n{rows}\\end{{longtable}}{number}}}\n{notes}";
        }

        string body = $"\\begin{{tabular}}{{{layout}}}\n{head}{rows}\\bottomrule\n\\end{{tabular}}\n";
        return caption.Length > 0
            ? $"\\begin{{table}}[htbp]\n\\centering\n{caption}\n\\smallskip\n{size}{body}{notes}\\end{{table}}\n"
            : $"\\begin{{center}}\n{size}{body}{notes}\\end{{center}}\n";
    }
}
