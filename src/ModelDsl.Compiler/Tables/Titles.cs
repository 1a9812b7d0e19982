using System.Text.RegularExpressions;

namespace ModelDsl.Tables;

/// <summary>What the title of a column says.</summary>
/// <param name="Inputs">The inputs that it may name.</param>
/// <param name="Unit">What it says besides, such as a unit; empty if nothing.</param>
internal sealed record Title(List<int> Inputs, string Unit = "")
{
    public bool IsInPercent => SaysPercent(Unit);

    public static bool SaysPercent(string? unit) =>
        unit is not null && (unit.Contains('%') || unit.Contains("percent", StringComparison.OrdinalIgnoreCase));
}

/// <summary>Matches titles to the names of a model's inputs: c, C, "c ($/unit)" or "S [$]".</summary>
internal sealed partial class Titles(string[] names)
{
    private const int LongestTitle = 200;

    public Title Of(Cell cell)
    {
        if (cell.Kind != CellKind.Text || cell.Text!.Trim() is not { Length: < LongestTitle } text)
        {
            return new([]);
        }

        if (Named(text) is [_, ..] whole)
        {
            return new(whole);
        }

        var parts = WithUnit().Match(text);
        string before = parts.Groups["before"].Value;
        string inside = parts.Groups["inside"].Value.Trim();

        // I(t) is the value of a function, and no unit.
        bool isCall = parts.Groups["gap"].Length == 0 && inside.All(char.IsLetterOrDigit);
        return !parts.Success || isCall ? new([]) : new(Named(before), inside);
    }

    public bool Names(Cell cell) => Of(cell).Inputs.Count > 0;

    private List<int> Named(string text)
    {
        string name = Grammar.Names.Canonical(text);
        return Array.IndexOf(names, name) is >= 0 and var exact
            ? [exact]
            :
            [
                .. Enumerable
                    .Range(0, names.Length)
                    .Where(k => names[k].Equals(name, StringComparison.OrdinalIgnoreCase)),
            ];
    }

    [GeneratedRegex(
        @"^(?<before>[^\s(\[,]+)((?<gap>\s*)[(\[](?<inside>.*)[)\]]|"
            + @"(?<gap>,\s+|\s+in\s+|\s+(?=[%\p{Sc}]))(?<inside>.+))$",
        RegexOptions.Singleline
    )]
    private static partial Regex WithUnit();

    /// <summary>Whether a title is not that of a name: beside a column A, a column a is another.</summary>
    public static bool IsOtherName(string title, string? name, string[] all) =>
        title != name && all.Contains(name) && title.Equals(name, StringComparison.OrdinalIgnoreCase);
}
