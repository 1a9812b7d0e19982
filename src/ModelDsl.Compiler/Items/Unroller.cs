using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Referee;

namespace ModelDsl.Items;

/// <summary>
/// Types a model out item by item, with names such as T[3]. Items that refer to each other are solved in this form,
/// and the referee reads it. An item's cases and tiers become choices in its formulas, where the first that holds
/// counts.
/// </summary>
/// <param name="text">The model.</param>
/// <param name="values">Its tables and settings.</param>
/// <param name="regionOf">For an item, its innermost case if that is known.</param>
internal sealed class Unroller(ItemText text, ItemValues values, Func<int, string?>? regionOf = null)
{
    /// <summary>
    /// Reports whose values say, for an item, which case it lies in, and after a name, in which tier.
    /// </summary>
    public const string CaseReport = "case of ",
        TierReport = "tier of ";

    private const int MostTerms = 10_000;

    private readonly Point constants = Point.Of(new([], []), [], new(int.MaxValue, false));

    /// <summary>Given a set's size, the only items to write out. Sums over the set then have no value.</summary>
    public Func<int, int[]>? Only { get; init; }

    public static string NameOf(string name, int item) => $"{name}[{item + 1}]";

    public List<Statement> Statements()
    {
        var shared = text.Statements.Where(statement => statement.Set.Length == 0).Select(Shared);
        var own = values.Tables.Values.SelectMany(table =>
            (Only?.Invoke(table.Count) ?? Enumerable.Range(0, table.Count)).SelectMany(item => OfItem(table.Set, item))
        );
        return [.. shared, .. own];
    }

    /// <summary>A statement that no item owns, such as a block of claims.</summary>
    public Statement Shared(Statement statement) =>
        statement is ParamStatement or DecideStatement && values.Counts.TryGetValue(statement.Name, out double count)
            ? new ParamStatement(statement.At, statement.Name, ItemText.Number(statement.At, count), null)
            : Expanded(statement, new([], [], [], [], ""));

    /// <summary>The innermost cases of a set's items.</summary>
    public List<Case> CasesOf(string set) => Case.AllOf([.. text.Statements.Where(one => one.Set == set)], new());

    private static GroupSyntax Join(Location at, string sign, List<ExprSyntax> parts) =>
        new GroupSyntax(at, ChainSyntax.Of(at, parts, [.. parts.Skip(1).Select(_ => sign)]));

    // The last value needs no test.
    private static ExprSyntax FirstOf(Location at, List<ExprSyntax> tests, List<ExprSyntax> choices) =>
        Enumerable
            .Range(0, choices.Count - 1)
            .Reverse()
            .Aggregate(choices[^1], (rest, k) => new IfSyntax(at, tests[k], choices[k], rest));

    private Statement Expanded(Statement statement, Place place) =>
        statement.WithFormulas((owner, formula) => Expand(formula, place with { Locals = owner.Variables() })) with
        {
            Set = "",
        };

    private IEnumerable<Statement> OfItem(string set, int item)
    {
        var place = new Place(new() { [set] = item }, [], [], [], "");
        var outer = text.Statements.Where(one => one.Set == set).ToList();
        foreach (var statement in outer.Where(one => one is not CaseStatement))
        {
            var own = Expanded(statement, place) with
            {
                Name = statement.Name.Length == 0 ? "" : NameOf(statement.Name, item),
            };
            if (own is ParamStatement parameter && values.Of(statement.Name, item) is var value && !double.IsNaN(value))
            {
                own = parameter with { Value = ItemText.Number(own.At, value) };
            }

            foreach (var one in own is TiersStatement tiers ? AsChoice(tiers) : [own])
            {
                yield return one;
            }
        }

        var leaves = CasesOf(set)
            .FindAll(leaf => leaf.Name is not null && (regionOf is null || leaf.Name == regionOf(item)));
        foreach (var statement in leaves.Count == 0 ? [] : AsChoice(leaves, outer, place, set, item))
        {
            yield return statement;
        }
    }

    private static Statement[] AsChoice(TiersStatement tiers)
    {
        var at = tiers.At;
        List<ExprSyntax> tests = [.. tiers.Steps.Skip(1).Select(step => Join(at, "<", [tiers.By, step.From]))];
        return tiers.Steps.Count == 0
            ? [tiers]
            :
            [
                new FormulaStatement(
                    at,
                    tiers.Name,
                    Role.Let,
                    [],
                    FirstOf(at, tests, [.. tiers.Steps.Select(step => step.Value)])
                ),
                new FormulaStatement(
                    at,
                    TierReport + tiers.Name,
                    Role.Report,
                    [],
                    FirstOf(at, tests, [.. tiers.Steps.Select((_, k) => ItemText.Number(at, k + 1))])
                ),
                new ConditionStatement(at, "", false, Join(at, "<=", [tiers.Steps[0].From, tiers.By])),
            ];
    }

    // Each case gets its own copy of the names that it declares, and the plain names choose among those.
    private List<Statement> AsChoice(List<Case> leaves, List<Statement> outer, Place place, string set, int item)
    {
        var at = leaves[0].Path[0].At;
        List<Statement> found = [];
        List<ExprSyntax> tests = [];
        var inner = leaves.ConvertAll(leaf =>
            leaf.Statements.Where(one => !outer.Exists(other => ReferenceEquals(one, other))).ToList()
        );
        foreach (var (k, leaf) in leaves.Index())
        {
            var inCase = place with
            {
                CaseNames = [.. inner[k].Where(Placement.DeclaresValue).Select(one => one.Name)],
                Suffix = $" in case {k + 1}",
            };
            tests.Add(Join(at, "and", [.. leaf.Path.Select(step => Expand(step.When!, inCase))]));
            foreach (var statement in inner[k])
            {
                var own = Expanded(statement, inCase) with
                {
                    Name = statement is ConditionStatement ? "" : NameOf(statement.Name, item) + inCase.Suffix,
                };
                found.Add(
                    own switch
                    {
                        ConditionStatement rule => rule with
                        {
                            Condition = Join(at, "or", [new PrefixSyntax(at, "not", tests[k]), rule.Condition]),
                        },
                        FormulaStatement formula => formula with { Role = Role.Let },
                        _ => own,
                    }
                );
            }
        }

        foreach (var sample in inner.SelectMany(own => own).Where(Placement.DeclaresValue).DistinctBy(one => one.Name))
        {
            var role = (sample as FormulaStatement)?.Role ?? Role.Let;
            ExprSyntax[] arguments = [.. sample.Variables().Select(x => new NameSyntax(at, x))];
            ExprSyntax In(List<Statement> own, int k)
            {
                string name = $"{NameOf(sample.Name, item)} in case {k + 1}";
                return !own.Exists(one => one.Name == sample.Name)
                        ? (
                            role is Role.Cost or Role.Revenue
                                ? ItemText.Number(at, 0)
                                : Join(at, "/", [ItemText.Number(at, 0), ItemText.Number(at, 0)])
                        )
                    : arguments.Length == 0 ? new NameSyntax(at, name)
                    : new CallSyntax(at, name, arguments);
            }

            found.Add(
                new FormulaStatement(
                    sample.At,
                    NameOf(sample.Name, item),
                    role,
                    sample.Variables(),
                    FirstOf(at, tests, [.. inner.Select(In)])
                )
            );
        }

        found.Add(
            new FormulaStatement(
                at,
                CaseReport + NameOf(set, item),
                Role.Report,
                [],
                FirstOf(at, tests, [.. leaves.Select((_, k) => ItemText.Number(at, k))])
            )
        );
        found.Add(new ConditionStatement(at, "", false, Join(at, "or", tests)));
        return found;
    }

    private ExprSyntax Expand(ExprSyntax syntax, Place place)
    {
        ExprSyntax[] All(IEnumerable<ExprSyntax> parts) => [.. parts.Select(part => Expand(part, place))];
        switch (syntax)
        {
            case NameSyntax name
                when place.Indices.TryGetValue(name.Name, out double index) && !place.Locals.Contains(name.Name):
                return ItemText.Number(name.At, index);
            case NameSyntax name when !place.Locals.Contains(name.Name):
                return values.Counts.TryGetValue(name.Name, out double count) ? ItemText.Number(name.At, count)
                    : text.SetOf(name.Name) == name.Name
                        ? ItemText.Number(name.At, ItemOf(name.Name, name.At, place) + 1)
                    : name with { Name = Renamed(name.Name, name.At, place) };
            case IndexSyntax indexed:
                string own = NameOf(indexed.Name, Position(indexed, place));
                return indexed.Arguments.Count == 0
                    ? new NameSyntax(indexed.At, own)
                    : new CallSyntax(indexed.At, own, All(indexed.Arguments));
            case CallSyntax call when text.IsTotal(call) && Only is not null:
                return new NameSyntax(call.At, "a sum that is left out");
            case CallSyntax call when text.IsTotal(call):
                string set = text.SetOf(call, [.. place.Locals, .. place.Indices.Keys]);
                var terms = Enumerable
                    .Range(0, values.Tables[set].Count)
                    .Select(item =>
                        Expand(
                            call.Arguments[0],
                            place with
                            {
                                Items = new(place.Items) { [set] = item },
                                CaseNames = [],
                            }
                        )
                    );
                return Added(call.At, terms);
            case CallSyntax { Name: "sum", Arguments: [var body, NameSyntax k, var from, var to] } call
                when body.Everything().Any(part => part is IndexSyntax):
                var (first, last) = (Math.Ceiling(Constant(from, place)), Math.Floor(Constant(to, place)));
                var steps = Enumerable.Range(
                    0,
                    last - first < MostTerms
                        ? (int)Math.Max(last - first + 1, 0)
                        : throw new ModelException(to.At, Messages.IndexNotConstant)
                );
                return Added(
                    call.At,
                    steps.Select(j =>
                        Expand(body, place with { Indices = new(place.Indices) { [k.Name] = first + j } })
                    )
                );
            case CallSyntax { Binds: true, Arguments: [var body, NameSyntax x, var from, var to] } call:
                return call with
                {
                    Arguments =
                    [
                        Expand(body, place with { Locals = [.. place.Locals, x.Name] }),
                        x,
                        .. All([from, to]),
                    ],
                };
            case CallSyntax call:
                return call with { Name = Renamed(call.Name, call.At, place), Arguments = All(call.Arguments) };
            case SettingSyntax setting:
                return setting with
                {
                    Name = Renamed(setting.Name, setting.At, place),
                    Value = Expand(setting.Value, place),
                };

            // The branch that a position rules out may name an item that is not there.
            case IfSyntax choice
                when Expand(choice.Condition, place) is var test
                    && test.Everything().All(part => part is not (NameSyntax or CallSyntax)):
                return new GroupSyntax(
                    choice.At,
                    Expand(constants.Number(test).IsZero ? choice.Else : choice.Then, place)
                );
            default:
                return syntax.WithParts(All(syntax.Parts()));
        }
    }

    private static GroupSyntax Added(Location at, IEnumerable<ExprSyntax> terms) =>
        Join(at, "+", [.. terms.DefaultIfEmpty(ItemText.Number(at, 0))]);

    private string Renamed(string name, Location at, Place place) =>
        text.SetOf(name) is null
            ? name
            : NameOf(name, ItemOf(name, at, place)) + (place.CaseNames.Contains(name) ? place.Suffix : "");

    private int ItemOf(string name, Location at, Place place) =>
        place.Items.TryGetValue(text.SetOf(name)!, out int item)
            ? item
            : throw new ModelException(at, Messages.ItemNameOutside.With(name, text.SetOf(name)));

    /// <summary>The place, from 0, of the item that a shared formula names.</summary>
    public int Position(IndexSyntax indexed) => Position(indexed, new([], [], [], [], ""));

    private int Position(IndexSyntax indexed, Place place)
    {
        var table =
            text.SetOf(indexed.Name) is { } set && set != indexed.Name
                ? values.Tables[set]
                : throw new ModelException(indexed.At, Messages.NotOfItems.With(indexed.Name));
        string? label = (indexed.Index as NameSyntax)?.Name;
        bool isVariable =
            label is not null
            && (place.Indices.ContainsKey(label) || text.SetOf(label) == label || values.Counts.ContainsKey(label));
        label = label?.Trim('"');
        if (label is null || isVariable || (table.PlaceOf(label) < 0 && text.Declared.Contains(label)))
        {
            double position = Constant(indexed.Index, place);
            return double.IsInteger(position) && position >= 1 && position <= table.Count
                ? (int)position - 1
                : throw new ModelException(
                    indexed.Index.At,
                    Messages.NoSuchItem.With(
                        table.Set,
                        Solving.Scenario.Show(position),
                        $" Its positions run from 1 to {table.Count}. Test the position first, as in if "
                            + $"{table.Set} > 1 then … else …"
                    )
                );
        }

        return table.PlaceOf(label) is >= 0 and var item
            ? item
            : throw new ModelException(
                indexed.Index.At,
                Messages.NoSuchItem.With(table.Set, label, Names.Suggest(label, table.Labels.Take(1000)))
            );
    }

    private double Constant(ExprSyntax syntax, Place place)
    {
        ExprSyntax Known(ExprSyntax part) =>
            part is NameSyntax name
            && !place.Indices.ContainsKey(name.Name)
            && values.Of(name.Name, place.Items.GetValueOrDefault(text.SetOf(name.Name) ?? "")) is var value
            && !double.IsNaN(value)
                ? ItemText.Number(part.At, value)
                : part;
        var plain = Expand(syntax.Rewrite(Known), place);
        var number = plain
            is NumberSyntax
                or ChainSyntax
                or GroupSyntax
                or PrefixSyntax
                or CallSyntax { Name: "min" or "max" or "floor" or "ceil" }
            ? constants.Number(plain)
            : Real.Unsure;
        return number.Fault is null
            ? number.Value.High
            : throw new ModelException(syntax.At, Messages.IndexNotConstant);
    }

    /// <summary>Where a formula stands.</summary>
    /// <param name="Items">The item at hand of each set that has one.</param>
    /// <param name="Indices">The values of the indices of the sums that are being written out.</param>
    /// <param name="Locals">Other variables.</param>
    /// <param name="CaseNames">The names that its case declares.</param>
    /// <param name="Suffix">What those end in.</param>
    private sealed record Place(
        Dictionary<string, int> Items,
        Dictionary<string, double> Indices,
        string[] Locals,
        HashSet<string> CaseNames,
        string Suffix
    );
}
