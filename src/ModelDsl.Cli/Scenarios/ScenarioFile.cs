using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>A row of a file, with its number as the user's program shows it.</summary>
internal sealed record FileRow(long Number, Cell[] Cells)
{
    public bool IsEmpty =>
        Array.TrueForAll(Cells, cell =>
            cell.Kind == CellKind.Empty || (cell.Text is not null && string.IsNullOrWhiteSpace(cell.Text))
        );
}

/// <summary>A table of scenarios, with its header found and matched to the model's names.</summary>
internal sealed class ScenarioFile : IDisposable
{
    /// <summary>The header is looked for in so many rows, and the decimal mark in these.</summary>
    public const int HeaderRows = 30,
        SampleRows = Solving.Batch.ProvedRows;
    private readonly Stream stream;
    private readonly string[] names;

    public ScenarioFile(string path, BoundModel model)
    {
        (stream, names) = (Open(path), model.InputNames);
        try
        {
            Span<byte> start = stackalloc byte[4];
            start = start[..stream.ReadAtLeast(start, 4, throwOnEndOfStream: false)];
            var readings =
                start is [0xD0, 0xCF, ..]
                    ? throw new ModelException(
                        null,
                        $"{path} is an old or password-protected workbook. Save it as .xlsx or .csv."
                    )
                : start is [(byte)'P', (byte)'K', 3, 4]
                    ? WorkbookReader.Sheets(path, stream).Select(sheet => new Reading('\t', () => sheet))
                : CsvReader.Readings(path, stream, start.ToArray(), () => IsEncodingGuessed = true);

            // The sheet or separator, and the row, in which most cells name an input.
            var (reading, header) = readings
                .SelectMany(one => one.Head().Select(row => (one, row)))
                .DefaultIfEmpty()
                .MaxBy(pair => pair.row is null ? 0 : Matches(pair.row));
            Titles =
                header is null || Matches(header) == 0
                    ? throw new ModelException(
                        null,
                        $"{path} has no header: none of its first {HeaderRows} rows names a parameter "
                            + $"or a decision ({string.Join(", ", names.Take(40))})."
                    )
                    : Array.ConvertAll(
                        header.Cells[
                            ..(Array.FindLastIndex(header.Cells, cell => cell.ToString().Trim().Length > 0) + 1)
                        ],
                        cell => cell.ToString().Trim()
                    );
            Inputs = Array.ConvertAll(Titles, title =>
                Candidates(title) is var fitting && fitting.Count > 1
                    ? throw new ModelException(
                        null,
                        $"{path}, row {header.Number}: the column {title} could be "
                            + $"{string.Join(" or ", fitting.Select(k => names[k]))}. "
                            + "Write it in the model's own letter case."
                    )
                    : fitting.DefaultIfEmpty(-1).First()
            );
            if (
                Inputs.Where(input => input >= 0).GroupBy(input => input).FirstOrDefault(same => same.Count() > 1) is
                { } twice
            )
            {
                throw new ModelException(
                    null,
                    $"{path}, row {header.Number}: two columns both set {names[twice.Key]}. Remove or rename one."
                );
            }

            Rows = reading.Rows().Where(row => row.Number > header.Number && !row.IsEmpty);
            var sample = Rows.Take(SampleRows + 1).ToList();
            LeastRows = sample.Count;
            Numbers = NumberReader.For(
                sample
                    .SelectMany(row => row.Cells.Where((_, c) => c < Inputs.Length && Inputs[c] >= 0))
                    .Select(cell => cell.Text)
                    .OfType<string>(),
                reading.Separator
            );
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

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
        var file = File.Exists(path)
            ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
            : throw new ModelException(null, $"there is no file {path}.");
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

    private int Matches(FileRow row) =>
        row.Cells.Count(cell => cell.Text is { Length: < 200 } text && Candidates(text.Trim()).Count > 0);

    private List<int> Candidates(string title) =>
        Names.Canonical(title) is var name && Array.IndexOf(names, name) is >= 0 and var exact
            ? [exact]
            :
            [
                .. Enumerable
                    .Range(0, names.Length)
                    .Where(k => string.Equals(names[k], name, StringComparison.OrdinalIgnoreCase)),
            ];
}

/// <summary>One way to read a file: a sheet of it, or its text by one separator.</summary>
internal sealed record Reading(char Separator, Func<IEnumerable<FileRow>> Rows)
{
    /// <summary>The rows that could be the header. A wrong separator may make the text unreadable early.</summary>
    public List<FileRow> Head()
    {
        List<FileRow> rows = [];
        new DiagnosticBag().Try(() => rows.AddRange(Rows().Where(row => !row.IsEmpty).Take(ScenarioFile.HeaderRows)));
        return rows;
    }
}
