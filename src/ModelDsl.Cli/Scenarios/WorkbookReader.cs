using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>
/// Reads the visible sheets of an .xlsx workbook. A formula is read as the value that was saved with it.
/// </summary>
internal static class WorkbookReader
{
    public static List<List<FileRow>> Sheets(string path, Stream stream)
    {
        try
        {
            stream.Position = 0;
            using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
            {
                if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
                {
                    throw TooLarge(path);
                }
            }

            stream.Position = 0;
            using var workbook = new XLWorkbook(stream);
            return
            [
                .. workbook
                    .Worksheets.Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible)
                    .Select(sheet => Rows(path, sheet)),
            ];
        }
        catch (Exception fault) when (fault is not (ModelException or OutOfMemoryException))
        {
            throw new ModelException(
                null,
                $"{path} cannot be read as a workbook: it is damaged, or another kind of file. "
                    + "Save it again as .xlsx or .csv."
            );
        }
    }

    private static ModelException TooLarge(string path) =>
        new(
            null,
            $"{path} is too large: the limit on a workbook is {Limits.WorkbookBytes >> 20} MiB unpacked, "
                + $"and {Limits.WorkbookCells} cells a sheet. Save it as .csv."
        );

    private static List<FileRow> Rows(string path, IXLWorksheet sheet)
    {
        if (sheet.RangeUsed() is not { } used)
        {
            return [];
        }

        var (first, width) = (used.RangeAddress.FirstAddress.ColumnNumber, used.ColumnCount());
        var rows = sheet.RowsUsed().ToList();
        return (long)rows.Count * width > Limits.WorkbookCells
            ? throw TooLarge(path)
            : rows.ConvertAll(row => new FileRow(
                row.RowNumber(),
                [.. Enumerable.Range(first, width).Select(c => Read(row.Cell(c)))]
            ));
    }

    private static Cell Read(IXLCell cell) =>
        (cell.HasFormula && cell.CachedValue.IsBlank ? cell.Value : cell.CachedValue) switch
        {
            { IsBlank: true } => default,
            { IsNumber: true } value => value.GetNumber(),
            { IsBoolean: true } value => value.GetBoolean(),
            { IsDateTime: true } value => value
                .GetDateTime()
                .ToString(value.GetDateTime().TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
            var value => value.ToString(CultureInfo.InvariantCulture),
        };
}
