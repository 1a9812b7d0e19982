using System.Text.RegularExpressions;

namespace ModelDsl.Emit;

/// <summary>
/// Spells names and breaks lines, alike in the translated solver and in the code that is written for a model.
/// </summary>
internal static partial class Layout
{
    public const int Columns = 120;
    public const string Indent = "    ";

    public static string SnakeCase(string name) => Capital().Replace(name, "_$0").ToLowerInvariant();

    public static IEnumerable<string> Indented(IEnumerable<string> lines) =>
        lines.SelectMany(line => line.Split('\n')).Select(line => line.Length == 0 ? "" : Indent + line);

    /// <summary>
    /// Words in lines that start with <paramref name="prefix"/>. A word that is too long for a line is cut.
    /// </summary>
    public static List<string> Paragraph(string text, string prefix, int width)
    {
        List<string> lines = [];
        string line = "";
        int room = width - prefix.Length;
        foreach (
            string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(word => Parts(word, room))
        )
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > room)
            {
                lines.Add(prefix + line);
                line = "";
            }

            line += line.Length > 0 ? " " + word : word;
        }

        lines.Add((prefix + line).TrimEnd());
        return lines;
    }

    /// <summary>Breaks a statement after commas and before operators, at the outermost brackets that it can.</summary>
    /// <param name="statement">One line, with its indentation.</param>
    /// <param name="continuation">What ends a line that goes on.</param>
    public static string Broken(string statement, string continuation = "")
    {
        string indent = new(' ', statement.Length - statement.TrimStart().Length + 2 * Indent.Length);
        List<string> lines = [];
        string rest = statement;
        int depth = 0;
        while (
            rest.Length > Columns
            && BestBreak(rest, indent.Length, Columns - continuation.Length, depth) is > 0 and var at
        )
        {
            lines.Add(rest[..at] + continuation);
            depth += rest[..at].Sum(DepthChange);
            rest = indent + rest[at..].TrimStart();
        }

        return string.Join('\n', [.. lines, rest]);
    }

    /// <summary>As <see cref="Broken"/>, for Python, where a line can be broken only inside brackets.</summary>
    public static string BrokenInBrackets(string statement) =>
        Broken(NeedsNoBrackets().IsMatch(statement) ? statement : PythonValue().Replace(statement, "$1($2)$3"));

    private static IEnumerable<string> Parts(string word, int room) =>
        word.Length <= room ? [word] : word.EnumerateRunes().Chunk(room / 2).Select(part => string.Concat(part));

    private static int DepthChange(char c) =>
        c is '(' or '[' or '{' ? 1
        : c is ')' or ']' or '}' ? -1
        : 0;

    private static int BestBreak(string line, int first, int last, int depth)
    {
        // A level of brackets is worth this many columns of a line that is left short.
        const int ColumnsPerLevel = 30;
        int best = -1;
        int bestScore = int.MinValue;
        bool isQuoted = false;
        for (int at = 0; at <= last; at++)
        {
            isQuoted ^= line[at] == '"' && (at == 0 || line[at - 1] != '\\');
            depth += isQuoted ? 0 : DepthChange(line[at]);
            var next = Operator().Match(line, at, Math.Min(6, line.Length - at));
            if (at > first && !isQuoted && line[at] == ' ' && (line[at - 1] == ',' || next.Success))
            {
                int binding =
                    line[at - 1] == ',' || next.Groups[1].Success ? 0
                    : next.Groups[2].Success ? 1
                    : 2;
                int score = at - ColumnsPerLevel * depth - ColumnsPerLevel * binding / 2;
                (best, bestScore) = score > bestScore ? (at, score) : (best, bestScore);
            }
        }

        // Calls inside calls may have no space on the line.
        return best >= 0 ? best : line.LastIndexOf('(', last - 1, Math.Max(last - 1 - first, 0)) + 1;
    }

    [GeneratedRegex(@"^ (?:(&&|\|\||and|or|if|else|\?|:)|([-+]|[<>]=?|[=!~]=)|\.?[*/]) ")]
    private static partial Regex Operator();

    // A function's head, or a statement whose value is one list or one call.
    [GeneratedRegex(@"^ *(def |([^=]* = |return )?[\w.]*[\[(](?>[^\[\]()]+|(?<open>[\[(])|(?<-open>[\])]))*[\])],?$)")]
    private static partial Regex NeedsNoBrackets();

    [GeneratedRegex(@"^( *(?:if |elif |while |return |for [^=]+? in |[^=]*[-+*]?(?<![=<>!])= (?!=)))(.*?)(:?)$")]
    private static partial Regex PythonValue();

    [GeneratedRegex("(?<=[a-z0-9])[A-Z]")]
    private static partial Regex Capital();
}
