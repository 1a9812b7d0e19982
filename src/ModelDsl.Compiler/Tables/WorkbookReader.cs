using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using ModelDsl.Grammar;

namespace ModelDsl.Tables;

/// <summary>
/// Reads the visible sheets of an .xlsx workbook. A formula is read as the value that was saved with it, and is worked
/// out where none was.
/// </summary>
internal static partial class WorkbookReader
{
    // The serial number of the last date that a workbook can show.
    private const double LastDate = 2958465;

    public static List<Reading> Sheets(string path, Stream stream)
    {
        try
        {
            CheckSize(path, stream);
            stream.Position = 0;
            using var workbook = new XLWorkbook(stream);
            var unsaved = workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(IsUnsaved)).ToHashSet();
            foreach (var cell in unsaved)
            {
                cell.InvalidateFormula();
            }

            var visible = workbook.Worksheets.Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible);
            return [.. visible.Select(sheet => ReadingOf(sheet.Name, Rows(path, sheet)))];
        }
        catch (Exception fault) when (fault is not (ModelException or OutOfMemoryException))
        {
            throw new ModelException(null, Messages.DamagedWorkbook.With(path));
        }
    }

    private static Reading ReadingOf(string name, List<FileRow> rows) => new('\t', () => rows) { Sheet = name };

    private static ModelException TooLarge(string path) =>
        new(null, Messages.WorkbookTooLarge.With(path, Limits.WorkbookBytes >> 20, Limits.WorkbookCells));

    // Loading takes a hundred times longer than counting the ends of cells.
    private static void CheckSize(string path, Stream stream)
    {
        stream.Position = 0;
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
        {
            throw TooLarge(path);
        }

        long cells = 0;
        foreach (var entry in archive.Entries.Where(entry => entry.FullName.Contains("worksheets/")))
        {
            byte[] xml = new byte[entry.Length];
            using var unpacked = entry.Open();
            unpacked.ReadExactly(xml);
            cells += xml.AsSpan().Count("</c>"u8) + xml.AsSpan().Count(":c>"u8);
        }

        if (cells > Limits.WorkbookCells)
        {
            throw TooLarge(path);
        }
    }

    private static bool IsUnsaved(IXLCell cell) => cell.HasFormula && Saved(cell).IsBlank;

    private static List<FileRow> Rows(string path, IXLWorksheet sheet)
    {
        var rows = new SortedDictionary<int, List<Cell>>();
        HashSet<int> totals = [];
        long size = 0;
        void Put(int row, int column, Cell value)
        {
            var cells = rows.TryGetValue(row, out var known) ? known : rows[row] = [];
            size += Math.Max(0, column - cells.Count);
            while (cells.Count < column)
            {
                cells.Add(size <= 8L * Limits.WorkbookCells ? default : throw TooLarge(path));
            }

            cells[column - 1] = value;
        }

        foreach (var cell in sheet.CellsUsed().ToList())
        {
            if (Read(cell) is { IsBlank: false } value)
            {
                Put(cell.Address.RowNumber, cell.Address.ColumnNumber, value);
            }

            if (cell.HasFormula && SumsAbove(cell))
            {
                totals.Add(cell.Address.RowNumber);
            }
        }

        // A merged value stands in each of its rows that has anything else. A number does so in each column too.
        foreach (var merged in sheet.MergedRanges)
        {
            var (value, first, last) = (
                Read(merged.FirstCell()),
                merged.RangeAddress.FirstAddress,
                merged.RangeAddress.LastAddress
            );
            int lastColumn = value.Kind == CellKind.Number ? last.ColumnNumber : first.ColumnNumber;
            for (int row = first.RowNumber; row <= last.RowNumber && !value.IsBlank; row++)
            {
                for (int column = first.ColumnNumber; column <= lastColumn && rows.ContainsKey(row); column++)
                {
                    Put(row, column, value);
                }
            }
        }

        int margin = rows.Values.Select(cells => cells.FindIndex(cell => !cell.IsBlank)).DefaultIfEmpty(0).Min();
        return
        [
            .. rows.Select(row => new FileRow(row.Key, [.. row.Value[margin..]]) { IsSum = totals.Contains(row.Key) }),
        ];
    }

    private static bool SumsAbove(IXLCell cell) =>
        Summary().Match(cell.FormulaA1.Replace("$", "")) is { Success: true } range
        && range.Groups["column"].Value.Equals(cell.Address.ColumnLetter, StringComparison.OrdinalIgnoreCase);

    // A number in a date's format need not be a date that exists.
    private static XLCellValue Saved(IXLCell cell)
    {
        try
        {
            return cell.CachedValue;
        }
        catch (ArgumentException)
        {
            return double.NaN;
        }
    }

    private static Cell Read(IXLCell cell)
    {
        var value = Saved(cell);
        if (IsUnsaved(cell))
        {
            try
            {
                value = cell.Value;
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                value = Blank.Value;
            }

            if (value.IsBlank || value.IsError)
            {
                return "=" + cell.FormulaA1;
            }
        }

        return value switch
        {
            { IsBlank: true } => default,
            { IsNumber: true } => OfNumber(value.GetNumber(), cell.Style.NumberFormat),
            { IsBoolean: true } => value.GetBoolean(),
            { IsDateTime: true } when value.GetUnifiedNumber() is < 0 or > LastDate => value.GetUnifiedNumber(),
            { IsDateTime: true } => Cell.OfDate(value.GetDateTime()),
            _ => value.ToString(CultureInfo.InvariantCulture),
        };
    }

    // An identifier is known by its leading zeros, or by more digits than a workbook keeps.
    private static Cell OfNumber(double number, IXLNumberFormat format)
    {
        const int Percent = 9;
        const int PercentWithDecimals = 10;
        bool isPadded = format.Format.Length > 1 && format.Format.All(digit => digit == '0');
        if (double.IsInteger(number) && (isPadded || Math.Abs(number) is >= 1e15 and < 1e20))
        {
            return number
                .ToString("F0", CultureInfo.InvariantCulture)
                .PadLeft(isPadded ? format.Format.Length : 0, '0');
        }

        // A percent sign in quotes is only shown, and the number is not scaled for it.
        if (Regex.IsMatch(format.Format, @"""[^""]*%[^""]*""|\\%"))
        {
            return number.ToString("E16", CultureInfo.InvariantCulture) + "%";
        }

        bool isPercent = format.NumberFormatId is Percent or PercentWithDecimals || format.Format.EndsWith('%');
        return isPercent ? new Cell(CellKind.Number, number, null) { IsPercent = true } : number;
    }

    [GeneratedRegex(
        @"^=?(SUM|AVERAGE|SUBTOTAL)\((\d+, ?)?(?<column>[A-Z]+)\d+:\k<column>\d+\)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Summary();
}
