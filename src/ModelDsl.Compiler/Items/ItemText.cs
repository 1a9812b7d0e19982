using System.Globalization;
using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Items;

/// <summary>A model's statements with the tables of its items, and which names each item has for itself.</summary>
internal sealed class ItemText
{
    private readonly Dictionary<string, string> setOf = [];

    /// <param name="statements">The model, with its variants applied.</param>
    /// <param name="files">For some sets, a file that replaces the table.</param>
    public ItemText(IReadOnlyList<Statement> statements, IReadOnlyDictionary<string, string> files)
    {
        Sets = [.. statements.OfType<ItemsStatement>()];
        var all = Overlay.Everything(statements).ToList();
        string[] sets = Array.ConvertAll(Sets, set => set.Name);
        foreach (
            var (name, at) in all.Select(one => (one.Set, (Location?)one.At))
                .Concat(files.Keys.Select(name => (name, (Location?)null)))
        )
        {
            if (name.Length > 0 && !sets.Contains(name))
            {
                throw new ModelException(
                    at,
                    Messages.NoSuchSet.With(
                        name,
                        sets.Length == 0
                            ? $" Declare it, as in items {name} from \"table.csv\"."
                            : Names.Offer(name, [.. sets])
                    )
                );
            }
        }

        HashSet<string> declared = [.. all.Where(Placement.DeclaresValue).Select(one => one.Name), .. sets];
        var used = all.SelectMany(UsedBy).Where(name => !declared.Contains(name)).ToHashSet();
        used.ExceptWith(["inf", "costs", "revenues"]);
        foreach (var set in Sets)
        {
            HashSet<string> own =
            [
                .. all.OfType<ParamStatement>().Where(one => one.Set == set.Name).Select(one => one.Name),
            ];
            var names = new ColumnNames([.. own, .. used], own, declared);
            string? path = files.GetValueOrDefault(set.Name)
                ?? (set.File is null ? null : Path.Combine(Path.GetDirectoryName(set.At.Source.Name) ?? "", set.File));
            var table =
                path is not null ? ItemTable.OfFile(set.Name, path, names, Remarks.Add)
                : set.Lines is not null ? ItemTable.Inline(set, names)
                : null;
            if (table is not null)
            {
                Tables[set.Name] = table;
                RemarkOnUnused(table, own, used);
            }

            foreach (string name in table?.Columns.Keys.Where(name => !own.Contains(name)) ?? [])
            {
                if (!setOf.TryAdd(name, set.Name) && used.Contains(name))
                {
                    throw new ModelException(
                        set.At,
                        Messages.BadItemCell.With(table!.Source, name, $"the set {setOf[name]} has it too. Rename one")
                    );
                }
            }

            setOf[set.Name] = set.Name;
        }

        // A column that no statement declares is a parameter, at first with the value of the first item.
        var columns = Sets.Where(set => Tables.ContainsKey(set.Name))
            .SelectMany(set =>
                Tables[set.Name]
                    .Columns.Where(column => setOf.GetValueOrDefault(column.Key) == set.Name)
                    .Select(column => new ParamStatement(
                        set.At,
                        column.Key,
                        Number(set.At, column.Value.FirstOrDefault(double.IsFinite)),
                        null
                    )
                    {
                        Set = set.Name,
                    })
            );
        List<Statement> whole = [.. statements.Where(one => one is not ItemsStatement), .. columns];
        List<Statement> visible = [.. Overlay.Everything(whole).Where(Placement.DeclaresValue), .. Sets];
        foreach (var statement in visible.Where(one => one.Set.Length > 0))
        {
            setOf[statement.Name] = statement.Set;
        }

        Declared = [.. visible.Select(one => one.Name)];
        Statements = whole.ConvertAll(statement =>
            statement.WithFormulas((owner, formula) => WithoutLatex(formula, owner.Variables(), visible))
        );
    }

    public ItemsStatement[] Sets { get; }

    /// <summary>The sets that are not merely numbered.</summary>
    public Dictionary<string, ItemTable> Tables { get; } = [];

    /// <summary>The statements, with a parameter for each column, and with no LaTeX.</summary>
    public IReadOnlyList<Statement> Statements { get; }

    public HashSet<string> Declared { get; }

    /// <summary>The guesses that the reading of the tables rests on.</summary>
    public List<string> Remarks { get; } = [];

    public static ExprSyntax Number(Location at, double value) =>
        value < 0
            ? new GroupSyntax(at, new PrefixSyntax(at, "-", Number(at, -value)))
            : new NumberSyntax(at, Math.Abs(value).ToString("R", CultureInfo.InvariantCulture));

    /// <summary>The set for each of whose items a name has a value; <see langword="null"/> if it is shared.</summary>
    public string? SetOf(string name) => setOf.GetValueOrDefault(name);

    /// <summary>The names that stand for an item's own value in a formula, outside any sum over the items.</summary>
    public IEnumerable<(string Name, Location At)> ItemNamesIn(ExprSyntax syntax, string[] locals)
    {
        IEnumerable<(string, Location)> In(IEnumerable<ExprSyntax> parts, params string[] more) =>
            parts.SelectMany(part => ItemNamesIn(part, [.. locals, .. more]));
        IEnumerable<(string, Location)> Own(string name) =>
            locals.Contains(name) || SetOf(name) is null ? [] : [(name, syntax.At)];
        return syntax switch
        {
            NameSyntax name => Own(name.Name),
            CallSyntax call when IsTotal(call) => [],
            CallSyntax { Binds: true, Arguments: [var body, NameSyntax x, var from, var to] } => In([body], x.Name)
                .Concat(In([from, to])),
            CallSyntax call => Own(call.Name).Concat(In(call.Arguments)),
            IndexSyntax { Index: NameSyntax label } indexed when label.Name != SetOf(label.Name) => In(
                indexed.Arguments
            ),
            _ => In(syntax.Parts()),
        };
    }

    public bool IsTotal(CallSyntax call) => call is { Name: "sum", Arguments.Count: 1 } && !Declared.Contains("sum");

    /// <summary>The set over which a sum adds.</summary>
    public string SetOf(CallSyntax total, string[] locals)
    {
        var sets = ItemNamesIn(total.Arguments[0], locals).Select(one => SetOf(one.Name)!).Distinct().ToList();
        return sets.Count == 1 ? sets[0]
            : sets.Count == 0 && Sets.Length == 1 ? Sets[0].Name
            : throw new ModelException(
                total.At,
                Messages.SumOfNoSet.With(sets.Count == 0 ? "none" : string.Join(" and ", sets))
            );
    }

    // A misspelt title would leave a default in force.
    private void RemarkOnUnused(ItemTable table, HashSet<string> own, HashSet<string> used)
    {
        string[] defaulted = [.. own.Except(table.Columns.Keys)];
        string[] unused = [.. table.Columns.Keys.Except(own).Except(used)];
        if (defaulted.Length > 0 && unused.Length > 0)
        {
            Remarks.Add(
                $"{table.Source} has columns that the model does not use "
                    + $"({string.Join(", ", unused)}), and none for {string.Join(", ", defaulted)}, "
                    + "where the default holds for every item."
            );
        }
    }

    private static IEnumerable<string> UsedBy(Statement statement)
    {
        static IEnumerable<string> Free(ExprSyntax syntax) =>
            syntax switch
            {
                NameSyntax name => [name.Name],
                IndexSyntax { Index: NameSyntax } indexed => [indexed.Name],
                IndexSyntax indexed => syntax.Parts().SelectMany(Free).Append(indexed.Name),
                CallSyntax { Binds: true, Arguments: [var body, NameSyntax x, var from, var to] } => Free(body)
                    .Where(name => name != x.Name)
                    .Concat(Free(from))
                    .Concat(Free(to)),
                _ => syntax.Parts().SelectMany(Free),
            };
        return NameTable.FormulasOf(statement).SelectMany(Free).Except(statement.Variables());
    }

    private static ExprSyntax WithoutLatex(ExprSyntax syntax, string[] locals, List<Statement> visible)
    {
        string[] inner = syntax is CallSyntax { Binds: true, Arguments: [_, NameSyntax x, _, _] }
            ? [.. locals, x.Name]
            : locals;
        return syntax is LatexSyntax
            ? LatexReader.Read(syntax.At, locals, visible)
            : syntax.WithParts([.. syntax.Parts().Select(part => WithoutLatex(part, inner, visible))]);
    }
}
