using System.Text.RegularExpressions;
using ModelDsl.Printing;

namespace ModelDsl.Language;

/// <summary>
/// Respells a name in pasted LaTeX, and leaves the rest as it was typed. The caller checks how that reads.
/// </summary>
internal static class LatexSpelling
{
    public static IEnumerable<Fix> Edits(Location formula, string old, string name)
    {
        string text = formula.Text;
        string spelled = new LatexNotation().Print(Writer.Name(name)).Trim();

        // Commands and other names' subscripts are matched only to be passed over.
        const string Others = @"\\[A-Za-z]+|_\{[^{}]*\}|_\w";
        foreach (
            var use in Regex.Matches(text, $"(?<use>{Forms(old)})|{Others}").Where(match => match.Groups["use"].Success)
        )
        {
            string before = text[..use.Index];
            string after = text[(use.Index + use.Length)..];
            string lead = Regex.IsMatch(before, @"\\[A-Za-z]+$") && char.IsLetter(spelled[0]) ? " " : "";
            string trail = spelled[0] == '\\' && after.Length > 0 && char.IsLetter(after[0]) ? " " : "";
            string written = before.EndsWith('^') && spelled.Length > 1 ? $"{{{spelled}}}" : lead + spelled + trail;
            yield return new(formula with { Start = formula.Start + use.Index, Length = use.Length }, written);
        }
    }

    private static string Forms(string name)
    {
        static string Word(string word) =>
            Names.GreekLetter(word) is { } letter
                ? $@"(\\(var)?{word}(?![A-Za-z])|{letter})"
                : $@"(\\(math[a-z]+|text)\{{{Regex.Escape(word)}\}}|{Regex.Escape(word)})";
        var (stem, suffix) = Typesetter.Split(name);
        string whole = Word(name) + "(?!_)";
        return suffix.Length == 0 ? whole : $@"{Word(stem)}_(\{{{Word(suffix)}\}}|{Word(suffix)})|{whole}";
    }
}
