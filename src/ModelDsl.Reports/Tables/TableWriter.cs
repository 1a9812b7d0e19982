namespace ModelDsl.Reports;

/// <summary>
/// Writes a table in one format, a block of rows at a time. Blocks may be rendered on any thread, and are then written
/// in order.
/// </summary>
internal abstract class TableWriter(Column[] columns)
{
    public static IReadOnlyList<string> Formats { get; } = ["table", "csv", "json", "markdown", "latex"];

    protected Column[] Columns { get; } = columns;

    /// <summary>The format that the options ask for: by the file's extension, unless one is named.</summary>
    public static string Format(string? named, string? path) =>
        Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".xlsx" => named is null
                ? "xlsx"
                : throw new ModelException(null, Messages.WorkbookWithFormat.With(path, named)),
            _ when named is not null => named,
            null or ".txt" => "table",
            "" when Grammar.RealPath.IsDevice(path!) => "table",
            ".csv" => "csv",
            ".json" => "json",
            ".md" => "markdown",
            ".tex" => "latex",
            _ => throw new ModelException(null, Messages.UnknownFormat.With(path)),
        };

    /// <summary>A writer of any format but a paper's, which needs the whole <see cref="Table"/>.</summary>
    public static TableWriter Of(string format, Column[] columns, TableStyle style, Stream output)
    {
        int[] places = style.Pick(columns, _ => true);
        var shown = Array.ConvertAll(places, c => columns[c]);
        TableWriter writer = format switch
        {
            "csv" => new CsvWriter(shown, output),
            "json" => new JsonRowWriter(shown, output),
            "xlsx" => Workbook(shown, output),
            _ => new AlignedWriter(shown, output),
        };
        return style is { Columns: [], Digits: null }
            ? writer
            : new PickingWriter(columns, places, style.Digits, writer);
    }

    /// <summary>
    /// Gets some rows ready, one after another in <paramref name="cells"/>, and returns the action that writes them.
    /// </summary>
    public abstract Action Render(ArraySegment<Cell> cells, bool isFirst);

    /// <summary>Writes what follows the last row.</summary>
    public abstract void Finish();

    public void WriteWhole(IEnumerable<IEnumerable<Cell>> rows)
    {
        Render(rows.SelectMany(row => row).ToArray(), isFirst: true)();
        Finish();
    }

    // Kept apart, so that the workbook library is loaded only when it is used.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static WorkbookWriter Workbook(Column[] columns, Stream output) => new(columns, output);
}
