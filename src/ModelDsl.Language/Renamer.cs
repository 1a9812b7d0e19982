namespace ModelDsl.Language;

/// <summary>
/// Renames within one file. The new name must be unused, so it captures nothing. The edited text is then read again,
/// and the renaming is refused unless it means the same.
/// </summary>
internal sealed class Renamer(Draft draft)
{
    /// <summary>The name at a place. It throws unless that can be renamed.</summary>
    public Mention Target(int place)
    {
        var mention = draft.MentionAt(place) ?? throw Refusal("there is no name here");
        if (!draft.Index.IsWhole || draft.Model is null)
        {
            throw Refusal("the model has errors, so not every use can be found");
        }
        if (Navigation.Definitions(draft, place).Count == 0)
        {
            throw Refusal($"{mention.Name} is not declared in this file");
        }
        if (!IsLocal(mention) && draft.Files.Skip(1).FirstOrDefault(file => Uses(file, mention.Name)) is { } parent)
        {
            throw Refusal($"{mention.Name} also stands in {parent.Source.Name}");
        }
        bool isIndex = Formulas(draft)
            .SelectMany(one => one.Formula.Everything())
            .OfType<IndexSyntax>()
            .Any(indexed => (indexed.Index as NameSyntax)?.Name == mention.Name);
        bool isItem = draft
            .Model.Parameters.Keys.Concat(draft.Model.Decisions)
            .Any(name => name.EndsWith($"[{mention.Name}]", StringComparison.Ordinal));
        return isIndex && isItem ? throw Refusal($"{mention.Name} also names an item") : mention;
    }

    public List<Fix> Edits(int place, string typed) => DeepStack.Run(() => Edits(Target(place), typed.Trim()));

    private static ModelException Refusal(string cause) => new(null, Messages.CannotRename.With(cause));

    private static bool Uses(SourceIndex file, string name) =>
        file.Mentions.Exists(mention => mention.Name == name) || ItemColumns.Named(file, name).Any();

    private static IEnumerable<(Statement Holder, ExprSyntax Formula)> Formulas(Draft draft) =>
        draft.Index.Everything.SelectMany(statement =>
            (
                statement is TableStatement table
                    ? table.Rows.SelectMany(row => row).Select(cell => cell.Value).OfType<ExprSyntax>()
                    : NameTable.FormulasOf(statement)
            ).Select(formula => (statement, formula))
        );

    // Each formula in LaTeX, as it is read.
    private static List<(Location At, ExprSyntax? Read)> Latex(Draft draft)
    {
        var declared = draft.Files.SelectMany(file => file.Everything).Where(Placement.DeclaresValue).ToList();
        ExprSyntax? Read(Statement holder, LatexSyntax formula) =>
            ModelException.Attempt(() => LatexReader.Read(formula.At, holder.Variables(), declared));
        return
        [
            .. Formulas(draft)
                .SelectMany(one =>
                    one.Formula.Everything()
                        .OfType<LatexSyntax>()
                        .Select(formula => (formula.At, Read(one.Holder, formula)))
                ),
        ];
    }

    private static ExprSyntax Renamed(ExprSyntax formula, string old, string name) =>
        formula.Rewrite(part =>
            part switch
            {
                NameSyntax one when one.Name == old => one with { Name = name },
                CallSyntax one when one.Name == old => one with { Name = name },
                SettingSyntax one when one.Name == old => one with { Name = name },
                _ => part,
            }
        );

    public static string Applied(string text, List<Fix> edits) =>
        edits
            .OrderByDescending(edit => edit.At.Start)
            .Aggregate(text, (rest, edit) =>
                rest.Remove(edit.At.Start, edit.At.Length).Insert(edit.At.Start, edit.Text)
            );

    // A variable that is named after a parameter or a decision takes its place, so the two are renamed together.
    private bool IsLocal(Mention mention) =>
        Navigation.VariableOf(draft, mention) is not null
        && Navigation.Declarations(draft, mention).Count == 0
        && !draft.Files.Any(file => ItemColumns.Named(file, mention.Name).Any());

    private List<Fix> Edits(Mention target, string typed)
    {
        string name = Names.Canonical(typed);
        var parsed = ModelException.Attempt(() => ExpressionReader.Parse(new("name", typed)));
        if (
            parsed is not NameSyntax { Name: not ("inf" or "costs" or "revenues") }
            || parsed.At.Text != typed
            || typed.Contains('.')
        )
        {
            throw Refusal($"{typed} is not a name that a model can declare");
        }
        bool isLocal = IsLocal(target);
        bool IsInReach(Location at) => !isLocal || target.Line.At.Holds(at.Start);
        bool isTaken = isLocal
            ? draft
                .Files.SelectMany(file => file.Mentions)
                .Any(other => other.Name == name && (other.Declares || other.Line == target.Line))
            : draft.Files.Any(file => Uses(file, name));
        if (isTaken && name != target.Name)
        {
            throw Refusal($"the model already uses the name {typed}");
        }

        var space =
            target.Space == NameSpace.Any ? Navigation.Declarations(draft, target).FirstOrDefault() ?? target : target;
        var places = draft
            .Index.Mentions.Where(other => Navigation.IsSame(other, space) && IsInReach(other.At))
            .Select(other => other.At);
        bool isValue = space.Space == NameSpace.Value;
        List<Fix> edits =
        [
            .. places
                .Concat(isValue && !isLocal ? ItemColumns.Named(draft.Index, target.Name) : [])
                .Select(at => new Fix(at, typed)),
        ];

        var latex = Latex(draft);
        bool Changes(Location formula) => isValue && IsInReach(formula);
        bool IsUse(ExprSyntax part) =>
            (part as NameSyntax)?.Name == target.Name || (part as CallSyntax)?.Name == target.Name;
        foreach (var (formula, _) in latex.Where(one => Changes(one.At) && one.Read?.Everything().Any(IsUse) == true))
        {
            edits.AddRange(LatexSpelling.Edits(formula, target.Name, name));
        }

        var after = new Draft(draft.Source.Name, Applied(draft.Source.Text, edits));
        var (old, edited) = (draft.Model!, after.Model);
        foreach (var ((at, before), (_, now)) in latex.Zip(Latex(after)))
        {
            var expected = before is not null && Changes(at) ? Renamed(before, target.Name, name) : before;
            if (expected is null || now is null || SyntaxPrinter.Print(expected) != SyntaxPrinter.Print(now))
            {
                throw Refusal($"the LaTeX on line {at.Line} would not be read as before");
            }
        }

        // A parameter may get its values from a column of a file, by its name.
        return edited is not null && edited.Parameters.Values.Order().SequenceEqual(old.Parameters.Values.Order())
            ? edits
            : throw Refusal("the model would not mean the same");
    }
}
