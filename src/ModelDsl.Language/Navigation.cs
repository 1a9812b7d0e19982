namespace ModelDsl.Language;

/// <summary>An entry of an outline.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Detail">Its keyword and its description.</param>
/// <param name="Kind">What it declares.</param>
/// <param name="Own">Its name, or else its line.</param>
/// <param name="Whole">Its line and its block.</param>
/// <param name="Parts">The entries in its block.</param>
internal sealed record Heading(
    string Name,
    string Detail,
    WordKind Kind,
    Location Own,
    Location Whole,
    List<Heading> Parts
);

/// <summary>Finds the way about a draft, from its syntax alone.</summary>
internal static class Navigation
{
    /// <summary>Where the name at a place is declared: once, or once in each of several cases.</summary>
    public static List<Location> Definitions(Draft draft, int place)
    {
        if (draft.MentionAt(place) is not { } mention)
        {
            return [];
        }
        if (VariableOf(draft, mention) is { } variable)
        {
            return [variable.At];
        }
        var declared = Declarations(draft, mention).ConvertAll(declaration => declaration.At);
        return declared.Count > 0
            ? declared
            : [.. draft.Files.SelectMany(file => ItemColumns.Named(file, mention.Name))];
    }

    /// <summary>The nearest declarations that a mention can see.</summary>
    public static List<Mention> Declarations(Draft draft, Mention mention)
    {
        if (mention.Declares)
        {
            return [mention];
        }
        var all = draft
            .Files.SelectMany(file => file.Mentions)
            .Where(other => other.Declares && IsSame(other, mention))
            .ToList();
        var holders = mention.Line.Holders.ToHashSet();

        // A block of claims, or a dotted name, reaches into the cases and variants that it names.
        var context = draft.Index.Mentions.Where(other => other.Line == mention.Line || holders.Contains(other.Line));
        var named = context
            .Where(other => other.Space is NameSpace.Case or NameSpace.Variant)
            .Select(other => other.Name)
            .ToHashSet();
        var blocks = draft
            .Files.SelectMany(file => file.Mentions)
            .Where(other => other is { Declares: true, Space: NameSpace.Case or NameSpace.Variant });
        holders.UnionWith(blocks.Where(block => named.Contains(block.Name)).Select(block => block.Line));

        (bool IsHidden, bool IsInOtherCase, int Distance, int File) Rank(Mention declaration)
        {
            var foreign = declaration.Line.Holders.Where(holder => !holders.Contains(holder)).ToList();
            return (
                foreign.Exists(holder => holder.Keyword is "variant" or "claims"),
                foreign.Exists(holder => holder.Keyword == "case"),
                -declaration.Line.Holders.Count(holders.Contains),
                Array.FindIndex(draft.Files, file => file.Source == declaration.At.Source)
            );
        }
        return [.. all.GroupBy(Rank).MinBy(tied => tied.Key)?.ToList() ?? []];
    }

    public static bool IsSame(Mention one, Mention other) =>
        one.Name == other.Name
        && (one.Space == other.Space || one.Space == NameSpace.Any || other.Space == NameSpace.Any);

    /// <summary>Where a mention is bound, if it is the argument of a function or the variable of an integral.</summary>
    public static Mention? VariableOf(Draft draft, Mention mention)
    {
        var line = draft.Index.Mentions.FindAll(other =>
            other.Line == mention.Line && other.Name == mention.Name && !other.Declares
        );
        var statement = draft.Index.Everything.FirstOrDefault(one => mention.Line.At.Holds(one.At.Start));
        if (statement is null || mention.Declares || mention.Space != NameSpace.Value)
        {
            return null;
        }
        var variable = NameTable
            .FormulasOf(statement)
            .SelectMany(formula => formula.Everything())
            .OfType<CallSyntax>()
            .Where(call =>
                call is { Binds: true, Arguments: [_, NameSyntax, ..] }
                && ((NameSyntax)call.Arguments[1]).Name == mention.Name
            )
            .LastOrDefault(call => call.Arguments[0].At.To(call.Arguments[1].At).Holds(mention.At.Start))
            ?.Arguments[1];
        return variable is not null ? line.Find(other => other.At == variable.At)
            : statement.Variables().Contains(mention.Name) ? line[0]
            : null;
    }

    public static List<Heading> Outline(Draft draft)
    {
        var blocks = draft.Index.Lines.ToLookup(line => line.Parent);
        var names = draft.Index.Mentions.Where(mention => mention.Declares).ToLookup(mention => mention.Line);
        var statements = draft.Index.Everything.ToLookup(statement => statement.At);
        Location End(IndexedLine line) => blocks[line].LastOrDefault() is { } last ? End(last) : line.At;
        Heading Of(IndexedLine line)
        {
            var name = names[line].FirstOrDefault();
            var kind = name is null ? WordKind.Keyword : Completions.KindOf(statements[name.At].FirstOrDefault());
            bool isLabelled = line.Keyword is "claim" or "erratum" or "table" && !string.IsNullOrWhiteSpace(line.Label);
            string title = name?.At.Text
                ?? (isLabelled ? line.Label! : line.At.Text.Split('\n', '"')[0].TrimEnd(' ', '{'));
            string detail =
                name is not null ? $"{line.Keyword} {line.Label}".TrimEnd()
                : isLabelled ? line.Keyword
                : "";
            return new(title, detail, kind, name?.At ?? line.At, line.At.To(End(line)), In(line));
        }
        List<Heading> In(IndexedLine? block) => [.. blocks[block].Where(line => line.Keyword.Length > 0).Select(Of)];
        return In(null);
    }
}
