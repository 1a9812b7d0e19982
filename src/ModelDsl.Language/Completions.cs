using System.Text.RegularExpressions;

namespace ModelDsl.Language;

internal enum WordKind
{
    Keyword,
    Constant,
    Variable,
    Function,
    Block,
}

/// <summary>A word that may be typed, and a line about it.</summary>
internal sealed record Completion(string Word, WordKind Kind, string Detail);

/// <summary>The words that fit a place. The editor narrows them to those that match what has been typed.</summary>
internal static partial class Completions
{
    private static readonly string[] InnerWords =
    [
        .. "if then else and or not in inf costs revenues when by with within integer extends chooses".Split(' '),
    ];

    public static List<Completion> At(Draft draft, int place)
    {
        string text = draft.Source.Text;
        string before = text[(text.AsSpan(0, place).LastIndexOf('\n') + 1)..place];
        if (
            before.Contains('#')
            || before.Count('"') % 2 == 1
            || before.Count('$') % 2 == 1
            || NewName().IsMatch(before)
        )
        {
            return [];
        }

        var words =
            AfterTilde().IsMatch(before)
                ? Families.Examples.Select(one => new Completion(one.Name, WordKind.Function, one.Example))
            : AfterClaimsIn().IsMatch(before)
                ? Declared(draft, NameSpace.Variant).Concat(Keywords(["case", "tier", "with"]))
            : AfterCase().IsMatch(before) ? Declared(draft, NameSpace.Case)
            : before.TrimStart().StartsWith("play ", StringComparison.Ordinal)
                ? Declared(draft, NameSpace.Player).Concat(Keywords(["then", "and", PlayStatement.Together]))
            : FirstWord().IsMatch(before) && !GoesOn(text.AsSpan(0, place - before.Length)) ? Statements()
            : InFormula(draft, before);
        return [.. words.DistinctBy(word => word.Word)];
    }

    public static WordKind KindOf(Statement? statement) =>
        statement switch
        {
            { IsFunction: true } => WordKind.Function,
            ParamStatement or UncertainStatement => WordKind.Constant,
            null or CaseStatement or VariantStatement or ItemsStatement => WordKind.Block,
            _ => WordKind.Variable,
        };

    // Whether the line before leaves a formula or a table's head unfinished.
    private static bool GoesOn(ReadOnlySpan<char> earlier) =>
        earlier.TrimEnd() is [.., '+' or '-' or '*' or '/' or '^' or '=' or ',' or '(' or ':'] trimmed
        && !trimmed[(trimmed.LastIndexOf('\n') + 1)..].Contains('#');

    private static IEnumerable<Completion> Keywords(string[] words) =>
        words.Select(word => new Completion(word, WordKind.Keyword, ""));

    private static IEnumerable<Completion> Statements() =>
        SyntaxErrors.Examples.Select(example => new Completion(example.Key, WordKind.Keyword, example.Value));

    private static IEnumerable<Completion> InFormula(Draft draft, string before)
    {
        var variables = Head()
            .Match(before)
            .Groups["variable"]
            .Captures.Select(name => new Completion(name.Value, WordKind.Variable, "a variable of this statement"));
        var columns = draft
            .Files.SelectMany(file => file.Everything)
            .SelectMany(ItemColumns.Of)
            .Select(column => new Completion(column.Text, WordKind.Constant, "a column of the items"));
        var functions = ExpressionBinder.BuiltIn.Select(name => new Completion(
            name,
            WordKind.Function,
            ExpressionBinder.ExampleOf(name)
        ));
        return [.. variables, .. Declared(draft, NameSpace.Value), .. columns, .. functions, .. Keywords(InnerWords)];
    }

    private static IEnumerable<Completion> Declared(Draft draft, NameSpace space)
    {
        var statements = draft.Files.SelectMany(file => file.Everything).ToLookup(statement => statement.At);
        return draft
            .Files.SelectMany(file => file.Mentions)
            .Where(mention => mention.Declares && mention.Space == space)
            .Select(mention => (mention, statement: statements[mention.At].FirstOrDefault()))
            .Select(one => new Completion(
                one.mention.At.Text,
                KindOf(one.statement),
                one.statement?.Doc ?? one.mention.Line.Keyword
            ));
    }

    [GeneratedRegex(@"^\s*\w*$")]
    private static partial Regex FirstWord();

    [GeneratedRegex(
        @"^\s*(model|param|decide|let|demand|report|revenue|cost|m..imi[sz]e|stock|tiers|"
            + @"random|fuzzy|items|player|variant|free)\s+\w*$"
    )]
    private static partial Regex NewName();

    [GeneratedRegex(@"~\s*\w*$")]
    private static partial Regex AfterTilde();

    [GeneratedRegex(@"^\s*claims\s+in\s+(\w+\s*,\s*)*\w*$")]
    private static partial Regex AfterClaimsIn();

    [GeneratedRegex(@"\bcase\s+[\w.]*$")]
    private static partial Regex AfterCase();

    [GeneratedRegex(@"^\s*\w+\s+\w+\(\s*(?<variable>\w+)(\s*,\s*(?<variable>\w+))*\s*\)")]
    private static partial Regex Head();
}
