using System.Text.RegularExpressions;

namespace ModelDsl.Grammar;

/// <summary>
/// Rewrites a line from the ways of papers, MATLAB, Mathematica, Excel, Python and GAMS into ours. It serves only to
/// advise on a line that does not parse, and each rewrite keeps what the line was meant to say.
/// </summary>
internal static class Habits
{
    private const int LongestLine = 400;

    private const string Name = @"[\p{L}_][\p{L}\p{N}_]*";
    private const string Start = @"(?<=^\s*)";
    private const string Functions = "exp|ln|log|sqrt|abs|sin|cos|erf|min|max|normcdf|normpdf";

    // A formula in matching round brackets, and one with no comma outside any.
    private const string Bracketed = @"\((?>[^()]+|\((?<open>)|\)(?<-open>))*(?(open)(?!))\)";
    private const string Argument = $@"(?:[^(),]|{Bracketed})+";

    // After a number, % may be meant as percent. Before one, // may be a division.
    private const string OtherComment =
        @"(//(?!(?<=\S\s*//)\s*([\d.(]\S*|\w\w?)\s*$)"
        + @"|(?<![\d.]\s*|%)%+|(?<=^\s*)!|^\*(?=\s*\p{L}+\s+\p{L}))\s*(?<note>.*)"
        + @"|\(\*(?<note>.*)\*\)\s*|/\*(?<note>.*)\*/\s*";

    private static readonly Habit[] All =
    [
        new(@"\s*;\s*$", "", "a statement needs no semicolon"),
        new(@"(?<=[\w)\]])\s*:=", " =", "a definition has a plain ="),
        new(
            $@"{Start}(?i:subject\s+to|such\s+that|s\.\s?t\.|st|constraint)\s*:?\s+(?=\S)",
            "require ",
            "a constraint starts with require"
        ),
        new(
            $@"{Start}(?<name>{Name})\s*\.\.\s*(?=.*=[LlGgEe]=)",
            "require ${name}: ",
            "a constraint starts with require"
        ),
        new("=[Ll]=|=<", "<=", "at most is <="),
        new("=[Gg]=|=>", ">=", "at least is >="),
        new("=[Ee]=", "==", "equality is =="),
        new(@"(?<=^\s*(require|assume)\b.*[^<>=!~:])=(?!=)(?![^(]*\))", "==", "a comparison is written ==, not ="),
        new(
            $@"{Start}(?i:(?<way>min|max)(imi[sz]e)?)\s*:?\s+(?=\S)(?<!^\s*(min|max)imi[sz]e\s+)",
            "${way}imize ",
            "an objective starts with minimize or maximize",
            Lowers: true
        ),
        new(
            $@"(?<=^\s*(min|max)imi[sz]e\s+)(?<name>{Name})\([\w\s,]*\)\s*=(?!=)",
            "${name} =",
            "an objective takes no arguments"
        ),
        new(@"(?<=^\s*(min|max)imi[sz]e\s+)(?=\S[^=]*$)(?!\w+\s*$)", "objective = ", "an objective has a name"),
        new(
            $@"{Start}(?i:scalar|parameter)s?\s+(?<name>{Name})\s*/\s*(?<value>[^/]+?)\s*/",
            "param ${name} = ${value}",
            "an input starts with param"
        ),
        new(
            $@"{Start}(?i:scalar|parameter|const|constant|input)\s+(?={Name}\s*=)",
            "param ",
            "an input starts with param"
        ),
        new(
            $@"{Start}(?i:positive\s+variable)\s+(?<name>{Name})\s*$",
            "decide ${name} in [0, inf)",
            "a decision starts with decide"
        ),
        new(
            $@"{Start}(?i:variable|var|decision)\s+(?={Name}\s*(in\b|[<>]))",
            "decide ",
            "a decision starts with decide"
        ),
        new($@"(?<=^\s*decide\s+{Name})\s*>=\s*(?<low>[^<>""]+?)\s*$", " in [${low}, inf)", "a decision has a range"),
        new($@"(?<=^\s*decide\s+{Name})\s*>\s*(?<low>[^<>=""]+?)\s*$", " in (${low}, inf)", "a decision has a range"),
        new(
            $@"(?<=^\s*decide\s+)(?<low>[^<>]+?)\s*<=\s*(?<name>{Name})\s*<=\s*(?<high>[^<>""]+?)\s*$",
            "${name} in [${low}, ${high}]",
            "a decision has a range"
        ),
        new(
            $@"(?<=^\s*decide\s+)(?<low>[^<>]+?)\s*<\s*(?<name>{Name})\s*<\s*(?<high>[^<>=""]+?)\s*$",
            "${name} in (${low}, ${high})",
            "a decision has a range"
        ),
        new(@"\b(np|numpy|math)\.inf\b", "inf", "infinity is inf"),
        new(@"\s*∈\s*", " in ", "a range follows the word in"),
        new(
            @"(?<=\bin\s+)\{?(?<low>\d+)\s*\.\.\.?\s*(?<high>\d+)\}?(\s+integer)?\s*$",
            "[${low}, ${high}] integer",
            "whole numbers have a range and the word integer"
        ),
        new(@"(?<=\bin\s+)\]", "(", "an open end has a round bracket"),
        new(@"(?<=\bin\s+[(\[].*,.*)\[(?=\s*$)", ")", "an open end has a round bracket"),
        new(
            $@"{Start}(?i:integer\s+variable)\s+(?<name>{Name})\s*$",
            "decide ${name} in [0, inf) integer",
            "a decision starts with decide"
        ),
        new($@"{Start}(?<name>{Name})\.lo\s*=", "require ${name} >=", "a bound is a constraint"),
        new($@"{Start}(?<name>{Name})\.up\s*=", "require ${name} <=", "a bound is a constraint"),
        new($@"{Start}(?<name>{Name})\.fx\s*=", "require ${name} ==", "a fixed value is a constraint"),
        new(@"\b(?i:pi)\(\)", "pi", "pi takes no brackets"),
        new(@"(?<![\d/^]\s*)½\s*\*?(?=\s*[\p{L}(])", "(1/2)*", "a half is 1/2"),
        new($@"{Start}def\s+(?<head>{Name}\([\w\s,]*\))\s*:\s*return\b", "let ${head} =", "a function starts with let"),
        new(
            $@"{Start}(let\s+)?(?<name>{Name})\s*=\s*(@\((?<list>[\w\s,]*)\)|lambda\s+(?<list>[\w\s,]*):)\s*",
            "let ${name}(${list}) = ",
            "a function starts with let"
        ),
        new(
            $@"{Start}(let\s+)?(?<name>{Name})\[(?<list>\p{{L}}+)_\]\s*=",
            "let ${name}(${list}) =",
            "a function starts with let"
        ),
        new($@"{Start}(?={Name}\([\w\s,]*\)\s*=(?!=))", "let ", "a function starts with let"),
        new(
            $@"(?<=^\s*stock\s+(?<name>{Name})\((?<t>{Name})\)\s*:\s*)[d∂]\k<name>(\(\k<t>\))?\s*/\s*[d∂]\k<t>",
            "${name}'(${t})",
            "a stock's rate has a prime"
        ),
        new(
            $@"{Start}(stock\s+)?[d∂](?<name>{Name})(\({Name}\))?\s*/\s*[d∂](?<t>{Name})\s*=",
            "stock ${name}(${t}): ${name}'(${t}) =",
            "a stock's rate has a prime"
        ),
        new(
            $@"{Start}(stock\s+)?(?<name>{Name})'\((?<t>{Name})\)\s*=",
            "stock ${name}(${t}): ${name}'(${t}) =",
            "a stock is named before its equation"
        ),
        new(
            $@"(?<=^\s*stock\s+(?<name>{Name})\((?<t>{Name})\)\s*:.*=.*)\b\k<name>\b(?!\s*[('])",
            "${name}(${t})",
            "a stock is taken at a time"
        ),
        new(@"\.(?=[*/^])(?<!\d\.)", "", "operators have no dot"),
        new(
            $@"(?<![\w.])(?i:(?<call>{Functions}))\[(?<inside>[^\[\]]*)\]",
            "${call}(${inside})",
            "a function takes round brackets",
            Lowers: true
        ),
        new(
            @"(?<![\w.])(?i:(?<call>min|max|exp))\s*\{(?<inside>[^{}]*)\}",
            "${call}(${inside})",
            "a function takes round brackets",
            Lowers: true
        ),
        new(@"(?<=\^\s*)\{(?<inside>[^{}+]|[^{}]{2,})\}", "(${inside})", "an exponent takes round brackets"),
        new(
            $@"(?<![\w)])(?<inside>{Bracketed}|{Name})\s*(\^\s*(\+(?=\s*($|[*/),\]]))|\{{\+\}})|⁺)",
            "max(${inside}, 0)",
            "a positive part is a max"
        ),
        new(
            $@"(?<![\w.])(?<call>ln|exp|sqrt|sin|cos)\s+(?<inside>{Name}|[\d.]+)(?=\s*($|[-+),]))",
            "${call}(${inside})",
            "a function takes round brackets"
        ),
        new($@"√\s*(?<inside>{Bracketed})", "sqrt${inside}", "a root is sqrt"),
        new($@"√\s*(?<inside>{Name}|[\d.]+)(?=\s*($|[-+),]))", "sqrt(${inside})", "a root is sqrt"),
        new(@"\s*&&?\s*", " and ", "conditions are joined by and"),
        new(@"\s*\|\|\s*", " or ", "alternatives are joined by or"),
        new(
            @"(?<=(^|[-+*/^(,=<>])\s*)\|(?<inside>[^|]*[^|\s(*/+^-])\s*\|",
            "abs(${inside})",
            "an absolute value is abs(…)"
        ),
        new(
            $@"(?<![\w.])(?i:if)[(\[](?<test>{Argument}),\s*(?<yes>{Argument}),\s*(?<no>{Argument})[)\]]",
            "(if ${test} then ${yes} else ${no})",
            "a choice is if … then … else"
        ),
        new(
            @"(?<=^[^=]*=\s*)(?<yes>(?!if\b)[^=\s].*?)\s+if\s+(?<test>((?!\bthen\b).)+?)\s+else\b",
            "if ${test} then ${yes} else",
            "a choice is if … then … else"
        ),
        new(
            @"[$€£¥₹]\s?(?=\d)(?![^$]*\$)|(?<=\d)\s?[€£¥₹]|(?<=^[^$]*\d)\s?\$(?![^$]*\$)",
            "",
            "a number has no currency sign"
        ),
    ];

    /// <summary>The line in our spelling, with the reason for each change.</summary>
    public static string Rewritten(string line, List<string> reasons)
    {
        if (line.Length > LongestLine)
        {
            return line;
        }

        // A comment and a description are set aside.
        var parts = Regex.Match(line, $@"^(?<code>.*?)(?<text>\s*""[^""]*""\s*;?)?\s*((?<ours>#.*)|{OtherComment})?$");
        string code = parts.Groups["code"].Value;
        foreach (var habit in All)
        {
            code = habit.AppliedTo(code, reasons);
        }

        string comment = parts.Groups["note"].Success
            ? "# " + parts.Groups["note"].Value.Trim()
            : parts.Groups["ours"].Value;
        reasons.AddRange(parts.Groups["note"].Success ? ["a comment starts with #"] : []);
        reasons.AddRange(parts.Groups["text"].Value.EndsWith(';') ? [All[0].Reason] : []);
        string statement = code + parts.Groups["text"].Value.TrimEnd(';');
        return comment.Length == 0 ? statement : $"{statement.TrimEnd()}  {comment}".TrimStart();
    }

    // Keywords and functions are in lower case.
    private sealed record Habit(string Pattern, string Replacement, string Reason, bool Lowers = false)
    {
        private const int MostRounds = 8;

        public string AppliedTo(string code, List<string> reasons)
        {
            // Brackets may be nested, and the innermost go first.
            for (int round = 0; round < MostRounds; round++)
            {
                string next = Regex.Replace(code, Pattern, Spelled, RegexOptions.None, TimeSpan.FromSeconds(1));
                if (next == code)
                {
                    break;
                }

                code = next;
                reasons.Add(Reason);
            }

            return code;
        }

        private string Spelled(Match match)
        {
            string text = match.Result(Replacement);
            int word = Lowers ? text.TakeWhile(char.IsLetter).Count() : 0;
            return text[..word].ToLowerInvariant() + text[word..];
        }
    }
}
