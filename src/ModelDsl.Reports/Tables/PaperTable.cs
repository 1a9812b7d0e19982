using System.Globalization;

namespace ModelDsl.Reports;

/// <param name="Head">Its head.</param>
/// <param name="IsNumeric">Whether it is set flush right.</param>
/// <param name="IsKey">Whether it tells the rows apart, and so stands in each part of a table that is too wide.</param>
internal sealed record PaperColumn(Prose Head, bool IsNumeric = false, bool IsKey = false);

/// <summary>A table as a paper prints it, for any markup.</summary>
internal sealed record PaperTable(PaperColumn[] Columns, List<Prose[]> Rows)
{
    private const int LeastDigits = 4;
    private const int LeastDecimals = 2;
    private const int MostDecimals = 8;
    private const double Largest = 1e10;
    private const double Negligible = 1e-6;
    private const string MarkLetters = "abcdefghijklmnopqrstuvwxyz";

    public Prose? Caption { get; init; }

    /// <summary>What the marks in its last column mean.</summary>
    public List<Prose> Notes { get; init; } = [];

    /// <summary>
    /// With symbols as heads, the same decimals throughout a column, inputs as typed, and a mark on each row that has
    /// a remark.
    /// </summary>
    /// <param name="table">The numbers.</param>
    /// <param name="digits">The decimal places of results; by default enough for four digits, and at least two.</param>
    public static PaperTable Of(Table table, int? digits = null)
    {
        var cells = table
            .Columns.Select((column, c) => Cells(column, table.Rows.ConvertAll(row => row[c]), digits))
            .ToList();
        List<PaperColumn> columns =
        [
            .. table.Columns.Select(column => new PaperColumn(HeadOf(column), !column.IsText, column.IsInput)),
        ];
        var remarks = table.Remarks.SelectMany(own => own).Distinct().ToList();
        string Mark(string remark) =>
            remarks.IndexOf(remark) is var k && k < MarkLetters.Length ? $"{MarkLetters[k]}" : $"{k + 1}";
        if (remarks.Count > 0)
        {
            columns.Add(new($"", IsKey: true));
            cells.Add([
                .. table.Remarks.Select(own =>
                    own.Length == 0 ? Prose.Of("") : Prose.Of($"{new NoteMark(string.Join(',', own.Select(Mark)))}")
                ),
            ]);
        }

        return new([.. columns], [.. table.Rows.Select((_, r) => cells.Select(column => column[r]).ToArray())])
        {
            Notes = remarks.ConvertAll(remark =>
                Prose.Of($"{new NoteMark(Mark(remark))} {Wording.Capitalised(remark.TrimEnd('.'))}.")
            ),
        };
    }

    /// <summary>Numbers of any sizes, padded so that their points line up.</summary>
    public static Prose[] Aligned(Prose[] cells)
    {
        int longestTail = cells
            .SelectMany(cell => cell.Parts)
            .OfType<Numeral>()
            .Select(number => Tail(number.Text))
            .DefaultIfEmpty(0)
            .Max();
        return Array.ConvertAll(cells, cell =>
            cell.Parts is [Numeral(var text, _)] ? Prose.Of($"{new Numeral(text, Padding(text, longestTail))}") : cell
        );
    }

    private static Prose HeadOf(Column column) =>
        column.ChangeOf is { } name ? Prose.Of($"{Wording.Symbol("Delta")}{Wording.Symbol(name)} (%)")
        : column is { IsName: true, IsText: false } ? Prose.Of($"{Wording.Symbol(column.Title.TrimEnd('_'))}")
        : Prose.Of(column.Head ?? column.Title);

    private static Prose[] Cells(Column column, List<Cell> cells, int? digits)
    {
        var numbers = cells.FindAll(cell => cell.Kind == CellKind.Number).ConvertAll(cell => Math.Abs(cell.Number));
        // A few stray values decide nothing, nor does what is 0 but for rounding.
        double largest = numbers.DefaultIfEmpty(0).Max();
        double[] sizes = [.. numbers.Where(size => size > Negligible * largest).Order()];
        int enough = sizes.Length == 0 ? 0 : LeastDigits - 1 - (int)Math.Floor(Math.Log10(sizes[sizes.Length / 2]));
        bool isWhole = numbers.TrueForAll(double.IsInteger);
        int decimals =
            column.ChangeOf is not null ? LeastDecimals
            : isWhole && digits is null ? 0
            : digits ?? Math.Max(enough, LeastDecimals);
        bool isScientific = digits is null && decimals > MostDecimals;
        string Shown(Cell cell) =>
            cell.Kind != CellKind.Number || column.IsInput ? cell.Show(8)
            : isScientific || Math.Abs(cell.Number) >= Largest
                ? cell.Number.ToString("0.000e0", CultureInfo.InvariantCulture)
            : (Math.Round(cell.Number, Math.Min(decimals, 15)) + 0).ToString(
                "F" + decimals,
                CultureInfo.InvariantCulture
            );
        Prose Written(Cell cell, string text) =>
            cell.Kind == CellKind.Empty ? Prose.Of(column.IsText || column.IsInput ? "" : "–")
            : column is { IsName: true, IsText: true } ? Prose.Of($"{Wording.Symbol(text)}")
            : column.IsText || !Wording.IsNumeral(text) ? Prose.Of(column.IsCase ? Wording.Words(text) : text)
            : Prose.Of($"{new Numeral(text)}");
        return Aligned([.. cells.Select(cell => Written(cell, Shown(cell)))]);
    }

    // The point of a plain decimal, and the digits after it.
    private static int Tail(string text) =>
        text.Contains('.') && char.IsDigit(text[^1]) && !text.AsSpan().ContainsAny("e/")
            ? text.Length - text.IndexOf('.')
            : 0;

    private static string Padding(string text, int tail) =>
        tail == 0 || text.AsSpan().ContainsAny("e/%") ? "" : ".".PadRight(tail, '0')[Tail(text)..];
}
