using System.Globalization;
using ModelDsl.Grammar;
using ModelDsl.Tables;

namespace ModelDsl.Items;

/// <summary>The items of one set, with their columns of numbers. An empty cell is NaN.</summary>
/// <param name="Set">The set's name.</param>
/// <param name="Source">The file, or the table in the model, in words.</param>
/// <param name="Labels">Each item's name.</param>
/// <param name="Rows">Where each item stands in the source, in words.</param>
/// <param name="Columns">The values, by the parameter that they set.</param>
internal sealed record ItemTable(
    string Set,
    string Source,
    string[] Labels,
    Func<int, string> Rows,
    Dictionary<string, double[]> Columns
)
{
    public int Count => Labels.Length;

    /// <summary>The path of its file, if it has one.</summary>
    public string? Path { get; init; }

    private Dictionary<string, int> Places => field ??= Labels.Index().ToDictionary(one => one.Item, one => one.Index);

    /// <summary>The place, from 0, of the item with this name or else this position; -1 if there is none.</summary>
    public int PlaceOf(string label) =>
        Places.TryGetValue(label, out int place) ? place
        : int.TryParse(label, NumberStyles.None, CultureInfo.InvariantCulture, out int position) && position <= Count
            ? position - 1
        : Array.FindIndex(Labels, other => Names.Canonical(other) == Names.Canonical(label));

    public static ItemTable Numbered(string set, int count) =>
        new(
            set,
            $"the set {set}",
            [.. Enumerable.Range(1, count).Select(k => $"{k}")],
            item => $"{set} {item + 1}",
            []
        );

    public static ItemTable Inline(ItemsStatement statement, ColumnNames names)
    {
        static Cell[] CellsOf(Location line) =>
            [
                .. line
                    .Text.Split('|')
                    .Select(text =>
                        text.Trim() is ['"' or '“', .. var inside, '"' or '”'] ? (Cell)inside : text.Trim()
                    ),
            ];
        string source = statement.At.Source.Name;
        if (statement.Lines is not [var header, _, ..] lines)
        {
            throw new ModelException(statement.At, Messages.EmptyTable.With(statement.Name));
        }

        var rows = lines.Skip(1).Select(line => new FileRow(line.Line, CellsOf(line))).ToList();
        string[] titles = Array.ConvertAll(CellsOf(header), cell => cell.ToString());
        var matcher = new Titles(names.Wanted);
        var meanings = Array.ConvertAll(CellsOf(header), matcher.Of);
        string?[] named = Array.ConvertAll(meanings, meaning => meaning.Inputs is [var k] ? names.Wanted[k] : null);
        named = [.. named.Select((name, c) => Titles.IsOtherName(titles[c], name, titles) ? null : name)];
        var numbers = new NumberReader('.', isSure: false);
        double Read(Cell cell, int c, out string? fault) => numbers.Read(cell, meanings[c].IsInPercent, out fault);
        return From(
            statement.Name,
            $"the table of {statement.Name}",
            $"{source}, line",
            titles,
            named,
            rows,
            Read,
            names
        );
    }

    public static ItemTable OfFile(string set, string path, ColumnNames names, Action<string> warn)
    {
        using var file = new ScenarioFile(path, null, [.. names.Wanted, "name"], names.Wanted.Length + 1, warn);
        var rows = file.Rows.Take(Limits.Items + 1).ToList();
        if (rows.Count is 0 or > Limits.Items)
        {
            throw new ModelException(
                null,
                rows.Count == 0 ? Messages.EmptyTable.With(path) : Messages.TooManyItems.With(path, Limits.Items)
            );
        }

        string?[] named = Array.ConvertAll(file.Inputs, input => names.Wanted.ElementAtOrDefault(input));
        double Read(Cell cell, int c, out string? fault) => file.Numbers.Read(cell, file.IsInPercent[c], out fault);
        return From(set, path, $"{path}, {file.Place}", file.Titles, named, rows, Read, names) with { Path = path };
    }

    private delegate double CellReader(Cell cell, int column, out string? fault);

    private static ItemTable From(
        string set,
        string source,
        string place,
        string[] titles,
        string?[] named,
        List<FileRow> rows,
        CellReader read,
        ColumnNames names
    )
    {
        long[] lines = [.. rows.Select(row => row.Number)];
        string Row(int item) => $"{place} {lines[item]}";
        bool IsNumbers(int c) =>
            rows.Exists(row => !row[c].IsBlank) && rows.TrueForAll(row => row[c].IsBlank || Layouts.IsNumeric(row[c]));
        var errors = new DiagnosticBag();
        if (rows.FindIndex(row => row.Cells.Skip(titles.Length).Any(cell => !cell.IsBlank)) is >= 0 and var wide)
        {
            errors.Add(
                null,
                Messages.BadItemCell.With(
                    Row(wide),
                    titles.Length + 1,
                    "the header has no name for it. A decimal comma needs quotes, or semicolons between the cells"
                )
            );
        }

        int labels = Array.FindIndex(titles, title => title.Equals("name", StringComparison.OrdinalIgnoreCase));
        labels =
            labels >= 0
                ? labels
                : Enumerable
                    .Range(0, titles.Length)
                    .FirstOrDefault(c => named[c] is null && !IsNumbers(c) && rows.Exists(row => !row[c].IsBlank), -1);
        Dictionary<string, double[]> columns = [];
        foreach (
            int c in Enumerable
                .Range(0, titles.Length)
                .Where(c => c != labels && (named[c] is not null || IsNumbers(c)))
        )
        {
            string name = named[c] ?? Names.Canonical(titles[c]);
            if (named[c] is null && names.Declared.Contains(name))
            {
                errors.Add(null, Messages.ColumnClash.With(source, name));
            }

            bool isName =
                name.Length > 0
                && char.IsLetter(name[0])
                && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');
            if (!isName || name == set || (named[c] is null && named.Contains(name)))
            {
                continue;
            }

            double[] values = new double[rows.Count];
            if (!columns.TryAdd(name, values))
            {
                errors.Add(null, Messages.BadItemCell.With(source, titles[c], "it stands twice"));
            }

            for (int item = 0; item < rows.Count && !errors.IsFull; item++)
            {
                var cell = rows[item][c];
                values[item] = read(cell, c, out string? fault);

                fault =
                    fault is not null ? $"{cell.Quote()} {fault}"
                    : cell.IsBlank && !names.WithDefaults.Contains(name)
                        ? $"the cell is empty, and {name} has no default. Fill it in, or declare one with "
                            + "param inside each"
                    : null;
                if (fault is not null && named[c] is not null)
                {
                    errors.Add(null, Messages.BadItemCell.With(Row(item), titles[c], fault));
                }
            }
        }

        string[] all =
        [
            .. rows.Select(
                (row, item) => labels < 0 || row[labels].IsBlank ? $"{item + 1}" : row[labels].ToString().Trim()
            ),
        ];
        if (labels >= 0 && rows.FindIndex(row => row[labels].IsBlank) is >= 0 and var unnamed)
        {
            errors.Add(null, Messages.BadItemCell.With(Row(unnamed), titles[labels], "the item has no name"));
        }

        HashSet<string> seen = [];
        foreach (
            int item in Enumerable
                .Range(0, all.Length)
                .Where(item => !seen.Add(all[item]))
                .Take(DiagnosticBag.MostShown)
        )
        {
            errors.Add(null, Messages.RepeatedItem.With(Row(item), titles[labels], all[item]));
        }

        errors.ThrowIfAny();
        return new(set, source, all, Row, columns);
    }
}

/// <summary>What a model makes of the titles of a set's table.</summary>
/// <param name="Wanted">The names that a column may set.</param>
/// <param name="WithDefaults">Those of them that the model declares for each item.</param>
/// <param name="Declared">Every name that the model declares.</param>
internal sealed record ColumnNames(string[] Wanted, HashSet<string> WithDefaults, HashSet<string> Declared);
