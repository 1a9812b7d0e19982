using System.Globalization;

namespace ModelDsl.Tables;

internal enum CellKind : byte
{
    Empty,
    Text,
    Number,
    Whole,
    Truth,

    /// <summary>Its number is a workbook's serial number, and its text is in ISO form.</summary>
    Date,
}

/// <summary>One cell of a table that is read or written. A number that is not finite is an empty cell.</summary>
internal readonly record struct Cell(CellKind Kind, double Number, string? Text)
{
    /// <summary>Whether a workbook showed this number in percent.</summary>
    public bool IsPercent { get; init; }

    public bool IsBlank => Kind == CellKind.Empty || (Kind == CellKind.Text && string.IsNullOrWhiteSpace(Text));

    public static Cell OfDate(DateTime date) =>
        new(
            CellKind.Date,
            date.ToOADate(),
            date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)
        );

    public static implicit operator Cell(string? text) =>
        string.IsNullOrEmpty(text) ? default : new(CellKind.Text, 0, text);

    public static implicit operator Cell(double number) =>
        double.IsFinite(number) ? new(CellKind.Number, number + 0, null) : default;

    public static implicit operator Cell(int whole) => new(CellKind.Whole, whole, null);

    public static implicit operator Cell(bool truth) => new(CellKind.Truth, truth ? 1 : 0, truth ? "true" : "false");

    /// <summary>For people: a number to so many significant digits.</summary>
    public string Show(int digits) => Text ?? (Kind == CellKind.Empty ? "" : Solving.Scenario.Show(Number, digits));

    /// <summary>Its text in quotes for a message, cut short if it is long.</summary>
    public string Quote()
    {
        const int Longest = 40;
        string text = ToString();
        return $"\"{(text.Length > Longest ? string.Concat(text.EnumerateRunes().Take(Longest)) + "…" : text)}\"";
    }

    /// <summary>For programs: a number that reads back the same.</summary>
    public override string ToString() =>
        Text ?? (Kind == CellKind.Empty ? "" : Number.ToString("R", CultureInfo.InvariantCulture));
}

/// <summary>A column's heading. A name of the model is set as mathematics where the format can.</summary>
internal sealed record Column(string Title, bool IsName = false, bool IsText = false)
{
    /// <summary>That of a solution's case.</summary>
    public static Column Case { get; } = new("case", IsText: true) { IsCase = true };

    /// <summary>Whether it tells the rows apart, and is shown as it was given.</summary>
    public bool IsInput { get; init; }

    public bool IsCase { get; init; }

    /// <summary>Whether a paper's table leaves it out, unless it is asked for.</summary>
    public bool IsAside { get; init; }

    /// <summary>What a paper's table heads it with, if not its title.</summary>
    public string? Head { get; init; }

    /// <summary>The name whose change it gives, in percent.</summary>
    public string? ChangeOf { get; init; }

    /// <summary>Gives each title that clashes with an earlier or a fixed one a trailing underscore.</summary>
    public static Column[] Distinct(IReadOnlyList<Column> columns, Func<int, bool> isFixed)
    {
        var taken = columns.Where((_, k) => isFixed(k)).Select(column => column.Title).ToHashSet();
        string Free(string title) => taken.Add(title) ? title : Free(title + "_");
        return [.. columns.Select((column, k) => isFixed(k) ? column : column with { Title = Free(column.Title) })];
    }
}
