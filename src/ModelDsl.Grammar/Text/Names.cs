using System.Text;
using System.Text.RegularExpressions;

namespace ModelDsl.Grammar;

/// <summary>The one spelling of each name, and guesses at a misspelt one.</summary>
internal static class Names
{
    private const string Letters = "αβγδεζηθικλμνξοπρστυφχψω";
    private const string OtherForms = "ϵϑϕµςϱ∆",
        TheirLetters = "εθφμσρΔ";

    private static readonly string[] Spelled = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi "
        + "omicron pi rho sigma tau upsilon phi chi psi omega"
    ).Split(' ');

    /// <summary>A set of names, written with a space between them.</summary>
    public static HashSet<string> Words(string text) =>
        [.. text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>
    /// The italic h of a PDF stands apart from the other italic letters, and has always been a letter of its own here.
    /// So it is read as h only in a text that declares no name with it.
    /// </summary>
    public static string WithPlainH(string text) =>
        text.Contains('ℎ') && !Regex.IsMatch(text, @"(?m)^\s*(?!require|assume|from)[a-z]+ +[^\s=(:""]*ℎ")
            ? text.Replace('ℎ', 'h')
            : text;

    /// <summary>
    /// The plain letter of a mathematical italic or bold one, which takes two characters; 0 if it is none.
    /// </summary>
    public static char PlainLetter(char high, char low)
    {
        const int FirstLatin = 0x1D400;
        const int LatinStyles = 3;
        const int FirstGreek = 0x1D6A8;
        const int GreekStyles = 5;
        const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
        const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ\0αβγδεζηθικλμνξοπρςστυφχψω\0εθκφρπ";
        int code = char.IsSurrogatePair(high, low) ? char.ConvertToUtf32(high, low) : 0;
        return code - FirstLatin is >= 0 and var latin && latin < LatinStyles * Latin.Length
                ? Latin[latin % Latin.Length]
            : code - FirstGreek is >= 0 and var greek && greek < GreekStyles * Greek.Length
                ? Greek[greek % Greek.Length]
            : '\0';
    }

    /// <summary>
    /// Spells out Greek letters, and makes italics and subscript digits plain: <c>𝜃₁</c> is <c>theta1</c>.
    /// </summary>
    public static string Canonical(string name)
    {
        if (Ascii.IsValid(name))
        {
            return name;
        }

        var result = new StringBuilder();
        for (int k = 0; k < name.Length; k++)
        {
            char written = name[k];
            if (k + 1 < name.Length && PlainLetter(written, name[k + 1]) is not '\0' and var plain)
            {
                written = plain;
                k++;
            }
            char c = OtherForms.IndexOf(written) is >= 0 and var form ? TheirLetters[form] : written;
            bool capital = c is >= 'Α' and <= 'Ω';
            int index = Letters.IndexOf(capital ? (char)(c - 'Α' + 'α') : c);
            result.Append(
                index >= 0 ? (capital ? char.ToUpperInvariant(Spelled[index][0]) + Spelled[index][1..] : Spelled[index])
                : c is >= '₀' and <= '₉' ? ((char)(c - '₀' + '0')).ToString()
                : c.ToString()
            );
        }

        return result.ToString();
    }

    /// <summary>The Greek letter that a word spells, if any.</summary>
    public static char? GreekLetter(string word) =>
        word.Length > 0 && Array.IndexOf(Spelled, char.ToLowerInvariant(word[0]) + word[1..]) is >= 0 and var index
            ? (char)(Letters[index] + (char.IsUpper(word[0]) ? 'Α' - 'α' : 0))
            : null;

    /// <summary>A sentence that offers the nearest known name, with a space before it; empty if none is near.</summary>
    public static string Suggest(string name, IEnumerable<string> known) =>
        Nearest(name, known) is [_, ..] nearest ? $" Did you mean {string.Join(" or ", nearest.Take(3))}?" : "";

    /// <summary>The known names that tie for nearest; none if none is near.</summary>
    public static List<string> Nearest(string name, IEnumerable<string> known)
    {
        int allowed =
            name.Length <= 2 ? 0
            : name.Length <= 5 ? 1
            : 2;
        var nearest = known
            .Distinct()
            .Where(k => k != name && Math.Abs(k.Length - name.Length) <= allowed && k.Length < 100)
            .GroupBy(k => Distance(name.ToLowerInvariant(), k.ToLowerInvariant()))
            .Where(tied => tied.Key <= allowed)
            .MinBy(tied => tied.Key);
        return nearest?.ToList() ?? [];
    }

    /// <summary>As <see cref="Suggest"/>, but lists the choices when none is near.</summary>
    public static string Offer(string name, IReadOnlyCollection<string> known) =>
        Suggest(name, known) is { Length: > 0 } guess ? guess
        : known.Count == 0 ? " There are none."
        : $" The choices are: {string.Join(", ", known.Take(40))}.";

    /// <summary>Up to two ways to cut a word into known names.</summary>
    public static List<List<string>> Splits(string word, IReadOnlyCollection<string> known) =>
        Splits<string>(word.Length, start =>
            known.Where(name => word.AsSpan(start).StartsWith(name)).Select(name => (name, start + name.Length))
        );

    /// <summary>
    /// Up to two ways to cover positions 0 to <paramref name="length"/> with parts, given the parts that start at each
    /// and where they end.
    /// </summary>
    public static List<List<T>> Splits<T>(int length, Func<int, IEnumerable<(T Part, int End)>> partsAt)
    {
        var ways = new List<List<T>>[length + 1];
        ways[length] =
        [
            [],
        ];
        for (int start = length - 1; start >= 0; start--)
        {
            ways[start] =
            [
                .. partsAt(start)
                    .SelectMany(next => ways[next.End].Select(rest => (List<T>)[next.Part, .. rest]))
                    .Take(2),
            ];
        }

        return ways[0];
    }

    // Edit distance, with a swap of neighbours counted as one edit.
    private static int Distance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(d[i - 1, j], d[i, j - 1]) + 1,
                            d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
