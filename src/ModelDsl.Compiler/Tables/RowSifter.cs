using System.Text.RegularExpressions;
using ModelDsl.Grammar;

namespace ModelDsl.Tables;

/// <summary>Tells the scenarios of a table from its other rows: units, totals and further headers.</summary>
/// <param name="place">The start of a row's name, as in "in.csv, row".</param>
/// <param name="header">The titles.</param>
/// <param name="inputs">For each column, the input that it sets, or -1.</param>
/// <param name="titles">Knows the names of the inputs.</param>
/// <param name="warn">Told of each row that is left out.</param>
internal sealed partial class RowSifter(string place, FileRow header, int[] inputs, Titles titles, Action<string> warn)
{
    private const int MostNamed = 10;

    private readonly int[] columns = [.. Enumerable.Range(0, inputs.Length).Where(c => inputs[c] >= 0)];

    // The rows are read more than once, and each is named once.
    private readonly HashSet<long> named = [];

    /// <summary>Whether the row below the header gives units in place of values.</summary>
    public bool IsUnits(FileRow row) =>
        Array.TrueForAll(columns, c => row[c].IsBlank || IsWords(row[c]))
        && Array.Exists(columns, c => Unit().IsMatch(row[c].Text ?? ""));

    public bool IsScenario(FileRow row, int index)
    {
        bool hasValue = false;
        bool hasWords = false;
        foreach (int c in columns)
        {
            bool isWords = IsWords(row[c]);
            hasWords |= isWords;
            hasValue |= !isWords && !row[c].IsBlank;
        }

        if (index == 0 && IsUnits(row))
        {
            Say(row, "gives units, which are not converted");
            return false;
        }

        if (index > 0 && (row.IsSum || Array.Exists(row.Cells, IsTotalLabel)))
        {
            Say(row, "is a total, and is left out");
            return false;
        }

        if (!hasValue && hasWords && Array.Exists(columns, c => titles.Names(row[c])))
        {
            // A header that is only repeated, as on a new page, changes nothing.
            return Array.TrueForAll(columns, c => row[c].ToString().Trim() == header[c].ToString().Trim())
                ? false
                : throw new ModelException(null, Messages.SecondTable.With(place, row.Number));
        }

        if (!hasValue && !hasWords)
        {
            Say(row, "sets nothing, so it is solved at the model's own values");
        }

        return true;
    }

    private static bool IsWords(Cell cell) =>
        cell is { Kind: CellKind.Text, IsBlank: false } && !cell.Text.AsSpan().ContainsAnyInRange('0', '9');

    private static bool IsTotalLabel(Cell cell) =>
        cell.Text is [var first, _, ..] text && char.IsLetter(first) && TotalLabel().IsMatch(text);

    private void Say(FileRow row, string what)
    {
        if (named.Count < MostNamed && named.Add(row.Number))
        {
            warn($"{place} {row.Number} {what}.{(named.Count == MostNamed ? " Later such rows are not named." : "")}");
        }
    }

    [GeneratedRegex(
        @"^((.* |sub-?)?totals?|sum|summe|somme|gesamt|totale|totaal|合计|合計)\s*:?\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TotalLabel();

    [GeneratedRegex(
        @"^[^#=]*([%\p{Sc}(\[]|\w\w/\w|\b(units?|years?|days?|per|percent|USD|EUR)\b)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Unit();
}
