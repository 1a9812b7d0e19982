using ModelDsl.Grammar;

namespace ModelDsl.Tables;

/// <summary>A row of a file, with its number as the user's program shows it.</summary>
internal sealed record FileRow(long Number, Cell[] Cells)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsBlank);

    /// <summary>Whether a formula in it sums or averages its own column.</summary>
    public bool IsSum { get; init; }

    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;
}

/// <summary>A table of scenarios, with its header found and matched to the model's names.</summary>
internal sealed class ScenarioFile : IDisposable
{
    /// <summary>The header is looked for in so many rows, and the decimal mark in these.</summary>
    public const int HeaderRows = 30,
        SampleRows = Solving.Batch.ProvedRows;
    private readonly Stream stream;
    private readonly string[] names;

    private readonly string path;
    private readonly Action<string> warn;

    /// <param name="path">The file.</param>
    /// <param name="sheet">The sheet to read, if the user named one.</param>
    /// <param name="names">The inputs that it may set.</param>
    /// <param name="parameters">How many of those, from the first, are no decisions.</param>
    /// <param name="warn">Told of each guess that the reading rests on.</param>
    public ScenarioFile(string path, string? sheet, string[] names, int parameters, Action<string> warn)
    {
        (this.path, this.warn, stream, this.names) = (path, warn, Open(path), names);
        try
        {
            var matcher = new Titles(names);
            var layout = Choose(Readings(sheet), new(matcher));
            var header = layout.Header.Cells[..(Array.FindLastIndex(layout.Header.Cells, cell => !cell.IsBlank) + 1)];
            var meanings = Array.ConvertAll(header, matcher.Of);
            Place = layout.Place;
            IsText = layout.Reading.Sheet is null;
            Titles = Array.ConvertAll(header, cell => cell.ToString().Trim());
            bool IsOther(int c) =>
                meanings[c].Inputs is [var k] && Tables.Titles.IsOtherName(Titles[c], names[k], Titles);
            Inputs =
            [
                .. meanings.Select(
                    (meaning, c) => IsOther(c) ? -1 : InputOf(meaning, meanings, Titles[c], layout.Header.Number)
                ),
            ];
            var sifter = new RowSifter($"{path}, {Place}", layout.Header, Inputs, matcher, warn);
            var units = layout.Rows.Take(1).FirstOrDefault(sifter.IsUnits);
            IsInPercent =
            [
                .. meanings.Select((meaning, c) => meaning.IsInPercent || Title.SaysPercent(units?[c].Text)),
            ];
            foreach (
                var row in layout.Above.Where(row =>
                    row.Cells.Zip(row.Cells.Skip(1))
                        .Any(pair => matcher.Names(pair.First) && Layouts.IsNumeric(pair.Second))
                )
            )
            {
                warn(
                    $"{path}, row {row.Number} is above the header, so its value is not read. Give it a column, "
                        + "or use --set."
                );
            }
            CheckColumns(meanings, parameters, layout.Header.Number);

            Rows = layout.Rows.Where(sifter.IsScenario);
            var sample = Rows.Take(SampleRows + 1).ToList();
            LeastRows = sample.Count;
            Numbers = NumberReader.For(
                sample
                    .SelectMany(row => row.Cells.Where((_, c) => c < Inputs.Length && Inputs[c] >= 0))
                    .Select(cell => cell.Text)
                    .OfType<string>(),
                layout.Reading.Separator
            );
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>What a scenario is in the user's program: a row or a column.</summary>
    public string Place { get; }

    /// <summary>Whether it is a text file, in which a short row has been cut off.</summary>
    public bool IsText { get; }

    /// <summary>For each column, whether its title says that it is in percent.</summary>
    public bool[] IsInPercent { get; }

    public string[] Titles { get; }

    /// <summary>For each column, the index of the input that it sets; -1 if it passes through.</summary>
    public int[] Inputs { get; }

    /// <summary>The rows below the header that are not empty, read as they are asked for.</summary>
    public IEnumerable<FileRow> Rows { get; }

    /// <summary>How many of those there are, counted until they are more than the sample.</summary>
    public int LeastRows { get; }

    public NumberReader Numbers { get; }

    /// <summary>Whether some text so far was not Unicode, and was taken for Windows-1252.</summary>
    public bool IsEncodingGuessed { get; private set; }

    /// <summary>The share of the file that has been read.</summary>
    public double Progress => (double)stream.Position / Math.Max(1, stream.Length);

    public void Dispose() => stream.Dispose();

    // The start is read more than once, so a pipe is first copied to a file.
    private static FileStream Open(string path)
    {
        string real = path.Length == 0 || path.Contains('\0') ? "" : RealPath.Of(path);
        var file = File.Exists(real)
            ? new FileStream(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
            : throw new ModelException(null, Messages.NoSuchFile.With(path));
        if (file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            var copy = new FileStream(
                Path.GetTempFileName(),
                FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.None,
                4096,
                FileOptions.DeleteOnClose
            );
            file.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }

    private List<Reading> Readings(string? sheet)
    {
        Span<byte> start = stackalloc byte[4];
        start = start[..stream.ReadAtLeast(start, 4, throwOnEndOfStream: false)];
        if (start is [0xD0, 0xCF, ..])
        {
            throw new ModelException(null, Messages.OldWorkbook.With(path));
        }

        if (start is not [(byte)'P', (byte)'K', 3, 4])
        {
            return sheet is null
                ? [.. CsvReader.Readings(path, stream, start.ToArray(), () => IsEncodingGuessed = true)]
                : throw new ModelException(null, Messages.SheetOfText.With(path));
        }

        var sheets = WorkbookReader.Sheets(path, stream);
        var chosen = sheets.FindAll(one =>
            sheet is null || sheet.Equals(one.Sheet, StringComparison.OrdinalIgnoreCase)
        );
        return chosen.Count > 0 || sheet is null
            ? chosen
            : throw new ModelException(
                null,
                Messages.NoSuchSheet.With(path, sheet, Names.Offer(sheet, [.. sheets.Select(one => one.Sheet!)]))
            );
    }

    // The sheet or separator with which most titles name an input.
    private Layout Choose(List<Reading> readings, Layouts finder)
    {
        var layouts = readings.Select(finder.Of).OfType<Layout>().ToList();
        var best = layouts.MaxBy(layout => layout.Matches)
            ?? throw new ModelException(
                null,
                Messages.NoHeader.With(path, HeaderRows, string.Join(", ", names.Take(40)))
            );
        if (layouts.Count > 1 && best.Reading.Sheet is { } taken)
        {
            string all = string.Join(", ", layouts.Select(layout => layout.Reading.Sheet));
            warn($"several sheets of {path} name the model's inputs: {all}. {taken} is read; choose with --sheet.");
        }

        return best;
    }

    // A title with a unit, or a remark, gives way to the bare name.
    private int InputOf(Title meaning, Title[] all, string title, long line) =>
        meaning.Inputs switch
        {
            [] => -1,
            [var k]
                when meaning.Unit.Length > 0
                    && Array.Exists(all, other => other is { Unit: "", Inputs: [var j] } && j == k) => -1,
            [var k] => k,
            _ => throw new ModelException(
                null,
                Messages.AmbiguousTitle.With(
                    path,
                    Place,
                    line,
                    title,
                    string.Join(" or ", meaning.Inputs.Select(k => names[k]))
                )
            ),
        };

    private void CheckColumns(Title[] meanings, int parameters, long line)
    {
        if (
            Inputs.Where(input => input >= 0).GroupBy(input => input).FirstOrDefault(same => same.Count() > 1) is
            { } twice
        )
        {
            string kind = Place == "row" ? "columns" : "rows";
            throw new ModelException(null, Messages.SetTwice.With(path, Place, line, kind, names[twice.Key]));
        }

        foreach (var (c, input) in Inputs.Index().Where(column => column.Item >= 0))
        {
            if (input >= parameters)
            {
                warn(
                    $"{Titles[c]} in {path} fixes the decision {names[input]}, which is then not optimised. "
                        + "Rename it if that is not meant."
                );
            }
            else if (Names.Canonical(Titles[c]) != names[input])
            {
                string units = meanings[c].Unit.Length > 0 ? " Units are not converted." : "";
                warn($"{Titles[c]} in {path} is read as the parameter {names[input]}.{units}");
            }
        }
    }
}

/// <summary>One way to read a file: a sheet of it, or its text by one separator.</summary>
internal sealed record Reading(char Separator, Func<IEnumerable<FileRow>> Rows)
{
    /// <summary>Its name, if it is a sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary>The rows that could be the header. A wrong separator may make the text unreadable early.</summary>
    public List<FileRow> Head()
    {
        List<FileRow> rows = [];
        new DiagnosticBag().Try(() => rows.AddRange(Rows().Where(row => !row.IsEmpty).Take(ScenarioFile.HeaderRows)));
        return rows;
    }
}
