using System.Text.RegularExpressions;

namespace ModelDsl.Emit;

/// <summary>A named constant, field or function of a library's source, or a stretch that is always kept.</summary>
internal sealed record Part(string Kind, string Name, string Text);

/// <summary>
/// Source text in parts, each of which starts with a comment "@ KIND NAME". The translated solver and the templates are
/// written so, in order that a library holds only what its model reaches.
/// </summary>
internal static partial class Parts
{
    private const string Kept = "kept";
    private const string Overview = "overview";

    /// <summary>Lines from "@ if NEED" to "@ end" are dropped unless the need is among these.</summary>
    public static List<Part> Of(string text, ISet<string> needs)
    {
        List<Part> parts = [];
        List<string> lines = [];
        var open = new Part(Kept, "", "");
        var conditions = new Stack<bool>();
        foreach (string line in text.TrimEnd('\n').Split('\n').Append("#@ " + Kept))
        {
            var mark = Mark().Match(line);
            string kind = mark.Groups[1].Value;
            if (kind == "if")
            {
                conditions.Push(needs.Contains(mark.Groups[2].Value));
            }
            else if (kind == "end")
            {
                conditions.Pop();
            }
            else if (mark.Success)
            {
                parts.Add(open with { Text = string.Concat(lines) });
                open = new(kind, mark.Groups[2].Value, "");
                lines.Clear();
            }
            else if (!conditions.Contains(false))
            {
                lines.Add(line + "\n");
            }
        }

        return parts;
    }

    /// <summary>The text without the parts that nothing reaches.</summary>
    /// <param name="text">The source.</param>
    /// <param name="noCode">Matches the language's comments and strings.</param>
    public static string Reached(string text, Regex noCode)
    {
        var parts = Of(text, new HashSet<string>());
        var byName = parts.Where(part => part.Kind != Overview).ToLookup(part => part.Name);
        HashSet<string> reached = [""];
        var open = new Stack<Part>(byName[""]);
        while (open.TryPop(out var part))
        {
            var names = Name().Matches(noCode.Replace(part.Text, " ")).Select(match => match.Value);
            foreach (var next in names.Where(reached.Add).SelectMany(name => byName[name]))
            {
                open.Push(next);
            }
        }

        // An overview stays with the functions that follow it.
        bool IsKept(Part part, int k) =>
            part.Kind == Overview
                ? parts.Skip(k + 1).TakeWhile(next => next.Kind == "function").Any(next => reached.Contains(next.Name))
                : reached.Contains(part.Name);
        return string.Concat(parts.Where(IsKept).Select(part => part.Text));
    }

    [GeneratedRegex(@"^(?://|#|%)@ (\w+) ?(\w*)$")]
    private static partial Regex Mark();

    // A member of anything but the state s is one of the user's names.
    [GeneratedRegex(@"(?:(?<=\bs\.|\bs->)|(?<![\w.]|->))[A-Za-z_]\w*")]
    private static partial Regex Name();
}
