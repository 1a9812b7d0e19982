using ModelDsl.Grammar;
using ModelDsl.Referee;

namespace ModelDsl.Items;

/// <summary>
/// A value for a name, such as room, D or D[A]. With <paramref name="Scales"/>, it multiplies what was there.
/// </summary>
internal sealed record Setting(string Name, double Value, bool Scales = false);

/// <summary>The numbers of one scenario: the shared ones, and each item's. A decision that is free is NaN.</summary>
internal sealed class ItemValues
{
    private readonly ItemText text;
    private readonly Dictionary<string, double> shared = [];
    private readonly Dictionary<string, double[]> own = [];

    public ItemValues(ItemText text, IReadOnlyList<Setting> settings)
    {
        this.text = text;
        var inputs = text.Statements.Where(one => one is ParamStatement or DecideStatement).ToList();
        foreach (var input in inputs.Where(one => one.Set.Length == 0))
        {
            shared[input.Name] = Default(input);
        }

        foreach (var (name, value, scales) in settings.Where(setting => shared.ContainsKey(setting.Name)))
        {
            shared[name] = scales ? shared[name] * value : value;
        }

        foreach (var set in text.Sets)
        {
            Tables[set.Name] = text.Tables.GetValueOrDefault(set.Name) ?? ItemTable.Numbered(set.Name, CountOf(set));
        }

        foreach (var input in inputs.Where(one => one.Set.Length > 0))
        {
            double usual = Default(input);
            double[]? column = Tables[input.Set].Columns.GetValueOrDefault(input.Name);
            own[input.Name] =
            [
                .. Enumerable
                    .Range(0, Tables[input.Set].Count)
                    .Select(item => column is null || double.IsNaN(column[item]) ? usual : column[item]),
            ];
        }

        foreach (var (written, value, scales) in settings.Where(setting => !shared.ContainsKey(setting.Name)))
        {
            var (name, item) = Locate(written);
            foreach (int k in item < 0 ? Enumerable.Range(0, own[name].Length) : [item])
            {
                own[name][k] = scales ? own[name][k] * value : value;
            }
        }
    }

    public Dictionary<string, ItemTable> Tables { get; } = [];

    /// <summary>The parameters and decisions that say how many items a set has, with their values here.</summary>
    public Dictionary<string, double> Counts { get; } = [];

    /// <summary>
    /// A count that is a decision and is not set, with its range. Until it is set, it stands at a few.
    /// </summary>
    public (string Name, int Least, int Most)? OpenCount { get; private set; }

    /// <summary>A parameter's value or a decision's fixed one; NaN for anything else.</summary>
    public double Of(string name, int item) =>
        own.TryGetValue(name, out double[]? column) ? column[item] : shared.GetValueOrDefault(name, double.NaN);

    /// <summary>The input that a user named, and the place of its item; -1 for all items, or a shared name.</summary>
    public (string Name, int Item) Locate(string written)
    {
        string[] parts = written.Trim().Split('[', 2);
        string name = Names.Canonical(parts[0].Trim());
        if (!own.ContainsKey(name) && !shared.ContainsKey(name))
        {
            throw new ModelException(
                null,
                text.Declared.Contains(name)
                    ? Messages.NotSettable.With(name)
                    : Messages.NoSuchInput.With(name, Names.Offer(name, [.. shared.Keys, .. own.Keys]))
            );
        }

        if (parts.Length == 1)
        {
            return (name, -1);
        }

        var table = Tables[text.SetOf(name) ?? throw new ModelException(null, Messages.NotOfItems.With(name))];
        string label = (parts[1].EndsWith(']') ? parts[1][..^1] : parts[1]).Trim().Trim('"');
        return table.PlaceOf(label) is >= 0 and var item
            ? (name, item)
            : throw new ModelException(
                null,
                Messages.NoSuchItem.With(table.Set, label, Names.Suggest(label, table.Labels.Take(1000)))
            );
    }

    /// <summary>An input's name as the results spell it.</summary>
    public string Spelled(string written)
    {
        var (name, item) = Locate(written);
        return item < 0 ? name : $"{name}[{Tables[text.SetOf(name)!].Labels[item]}]";
    }

    /// <summary>The names of the parameters or the decisions, both whole and item by item.</summary>
    public IEnumerable<string> Settable<T>()
        where T : Statement =>
        text.Statements.OfType<T>().Select(input => input.Name).Union(Inputs<T>().Select(input => input.Name));

    /// <summary>The parameters or the decisions, each item's apart.</summary>
    public IEnumerable<(string Name, double Value)> Inputs<T>()
        where T : Statement =>
        text
            .Statements.OfType<T>()
            .SelectMany(input =>
                input.Set.Length == 0
                    ? [(input.Name, shared[input.Name])]
                    : Tables[input.Set]
                        .Labels.Select((label, item) => ($"{input.Name}[{label}]", own[input.Name][item]))
            );

    // What is no constant is left for the binder to refuse.
    private double Default(Statement input) =>
        input is ParamStatement parameter ? ValueOf(parameter.Value) : double.NaN;

    private double ValueOf(ExprSyntax constant)
    {
        ExprSyntax Known(ExprSyntax part) =>
            part is NameSyntax name && double.IsFinite(shared.GetValueOrDefault(name.Name, double.NaN))
                ? ItemText.Number(part.At, shared[name.Name])
                : part;
        return Point.Of(new([], []), [], Budget.Quick()).Number(constant.Rewrite(Known)).Value.High;
    }

    private int CountOf(ItemsStatement set)
    {
        const int Few = 3;
        string? name = (set.Limits[1] as NameSyntax)?.Name;
        double count = ValueOf(set.Limits[1]);
        if (
            text.Statements.OfType<DecideStatement>().FirstOrDefault(one => one.Name == name)
                is { Whole: true, Range: var range }
            && double.IsNaN(count)
        )
        {
            var (low, high) = (ValueOf(range.Low), ValueOf(range.High));
            double least = Math.Max(1, range.LowOpen ? Math.Floor(low) + 1 : Math.Ceiling(low));
            double most = range.HighOpen ? Math.Ceiling(high) - 1 : Math.Floor(high);
            count = least <= most && most <= Limits.Items ? Math.Clamp(Few, least, most) : double.NaN;
            OpenCount ??= (name!, (int)least, (int)most);
        }

        if (ValueOf(set.Limits[0]) != 1 || !double.IsInteger(count) || count < 1)
        {
            throw new ModelException(set.Limits[ValueOf(set.Limits[0]) != 1 ? 0 : 1].At, Messages.BadCount);
        }

        if (name is not null)
        {
            Counts[name] = count;
        }

        return count <= Limits.Items
            ? (int)count
            : throw new ModelException(set.At, Messages.TooManyItems.With(set.Name, Limits.Items));
    }
}
