using System.Text.RegularExpressions;

namespace ModelDsl.Reports;

/// <summary>The parts of a model as a paper would word them, with no trace of the model language.</summary>
internal static partial class Wording
{
    public static NameSyntax Symbol(string name) => Writer.Name(name);

    public static string Words(string name) => name.Replace('_', ' ').Replace(".", ", ");

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A name in plain text, with its Greek letter.</summary>
    public static string Letters(string name) =>
        Typesetter.Split(name) is var (stem, suffix) && Names.GreekLetter(stem) is { } letter ? letter + suffix : name;

    /// <summary>Such as "case past credit, tier 2 of c"; empty for the only region of a plain model.</summary>
    public static Prose Of(Region region, bool isBrief = false)
    {
        string? name =
            region.CaseName is null ? null
            : isBrief ? Words(region.CaseName.Split('.')[^1])
            : "case " + Words(region.CaseName);
        var tiers = region
            .Scope.Model.Tiers.Zip(region.Tiers)
            .Where(tier => tier.Second > 0)
            .Select(tier =>
                isBrief && region.Tiers.Length == 1
                    ? Prose.Of($"tier {tier.Second}")
                    : Prose.Of($"tier {tier.Second} of {Symbol(tier.First.Name)}")
            );
        return Prose.Join(", ", tiers.Prepend(Prose.Of(name)));
    }

    /// <summary>A range as inequalities; <see langword="null"/> if it has no finite end.</summary>
    public static ExprSyntax? InRange(string name, RangeSyntax range)
    {
        bool hasLow = range.Low is not PrefixSyntax { Operand: NameSyntax { Name: "inf" } };
        bool hasHigh = range.High is not NameSyntax { Name: "inf" };
        string below = range.HighOpen ? "<" : "<=";
        return hasLow && hasHigh
                ? new ChainSyntax(range.At, [range.Low, Symbol(name), range.High], [range.LowOpen ? "<" : "<=", below])
            : hasLow ? Writer.Join(range.LowOpen ? ">" : ">=", Symbol(name), range.Low)
            : hasHigh ? Writer.Join(below, Symbol(name), range.High)
            : null;
    }

    /// <summary>A requirement, from the label by which results name it.</summary>
    public static Prose Condition(BoundModel model, string label)
    {
        if (Array.Find(model.Decisions, one => label == $"{one.Name} in {one.Statement.Range.At.Text}") is { } decision)
        {
            return $"the range of {Symbol(decision.Name)}";
        }

        string text = label[(label.IndexOf(": ", StringComparison.Ordinal) + 1)..];
        return ModelException.Attempt(() => ExpressionReader.Parse(new SourceText("", text))) is { } formula
            ? Prose.Of($"{formula}")
            : Prose.Of(Words(label));
    }

    /// <summary>A sentence of the command's, with the model's names as symbols and its cases in words.</summary>
    public static Prose Sentence(BoundModel model, string text)
    {
        var declared = model.DeclaredNames;
        var cases = model.Cases.Select(leaf => leaf.Name).OfType<string>().ToList();
        string[] tokens = Token().Split(text);
        Prose Worded(string token, int k)
        {
            // "a" is an article unless it is given a value.
            bool isWord =
                token is "a" or "A" or "I"
                && !(k + 1 < tokens.Length && tokens[k + 1].StartsWith(" =", StringComparison.Ordinal));
            bool isSymbol = declared.Contains(token) && !isWord && (token.Length <= 3 || Letters(token) != token);
            return isSymbol ? Prose.Of($"{Symbol(token)}")
                : token == "inf" ? Prose.Of($"{new Numeral(token)}")
                : Prose.Of(
                    declared.Contains(token)
                    || cases.Exists(name => name.Contains(token)) && char.IsLetter(token.FirstOrDefault())
                        ? Words(token)
                        : token.Replace("<=", "≤").Replace(">=", "≥")
                );
        }

        return Prose.Join("", tokens.Select(Worded));
    }

    /// <summary>A constant as it was typed, with a quotient kept on the line.</summary>
    public static Prose Typed(ExprSyntax value) =>
        SyntaxPrinter.Print(value) is var text && IsNumeral(text)
            ? Prose.Of($"{new Numeral(text)}")
            : Prose.Of($"{value}");

    public static bool IsNumeral(string text) => PlainNumber().IsMatch(text);

    [GeneratedRegex(@"^-?[0-9.]+([eE][-+]?[0-9]+|%|/[0-9.]+)?$")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"((?<![\w.])\p{L}\w*(?:\.\p{L}\w*)*)")]
    private static partial Regex Token();
}
