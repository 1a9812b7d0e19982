using ModelDsl.Grammar;

namespace ModelDsl.Items;

/// <summary>What a name of a plan is.</summary>
internal enum Quantity
{
    Decision,
    Report,
    Revenue,
    Cost,
}

/// <summary>A name's values in a plan: one for each item of its set, or one alone if the set is empty.</summary>
internal sealed record PlanColumn(string Name, Quantity Kind, string Set, double[] Values, string? Doc);

/// <summary>The answer to a model of many items, column by column.</summary>
internal sealed record Plan(IReadOnlyDictionary<string, ItemTable> Tables, List<PlanColumn> Columns)
{
    /// <summary>A limit's own name, or else its text.</summary>
    public static string LimitName(string label) => label.Split(": ")[0];

    public static Quantity KindOf(Statement statement) =>
        statement switch
        {
            FormulaStatement { Role: Role.Cost } => Quantity.Cost,
            FormulaStatement { Role: Role.Revenue } => Quantity.Revenue,
            FormulaStatement => Quantity.Report,
            _ => Quantity.Decision,
        };

    /// <summary>How a column's value is named for an item: T[A].</summary>
    public string NameOf(PlanColumn column, int item) =>
        column.Set.Length == 0 ? column.Name : $"{column.Name}[{Tables[column.Set].Labels[item]}]";

    /// <summary>The solution, with each item's decisions and reports, and each component's total.</summary>
    public Solution Into(Solution solution)
    {
        Dictionary<string, double> Each(Quantity kind) =>
            Columns
                .Where(column => column.Kind == kind)
                .SelectMany(column => column.Values.Select((value, item) => (NameOf(column, item), value + 0)))
                .ToDictionary();
        Dictionary<string, double> Totals(Quantity kind) =>
            Columns
                .Where(column => column.Kind == kind)
                .ToDictionary(column => column.Name, column => column.Values.Sum() + 0);
        return solution with
        {
            Plan = this,
            Decisions = Each(Quantity.Decision),
            Reports = Each(Quantity.Report),
            Revenues = Totals(Quantity.Revenue),
            Costs = Totals(Quantity.Cost),
        };
    }
}
