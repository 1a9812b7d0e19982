using System.Text.Json;
using ModelDsl.Items;

namespace ModelDsl.Reports;

/// <summary>The answer to a model of many items: a row an item, the totals, and the shadow prices.</summary>
internal static class PlanView
{
    /// <summary>A terminal or a report shows at most so many rows of a set.</summary>
    public const int MostShown = 50;

    /// <summary>The first rows of one set.</summary>
    public static TextTable Items(Solution solution, string set)
    {
        var (columns, rows) = Rows(solution, set);
        var table = new TextTable().Add(Style.Faint, columns.Select(column => column.Title));
        foreach (var row in rows.Take(MostShown))
        {
            table.Add(row.Select(cell => cell.Kind == CellKind.Number ? cell.Number.Show() : cell.ToString()));
        }

        return table;
    }

    /// <summary>The objective, the shared values, each component's total, and the shadow prices.</summary>
    public static IEnumerable<(string Name, double Value, string Doc)> Totals(BoundModel model, Solution solution)
    {
        yield return (model.Objective.Name, solution.Objective, model.Objective.Doc ?? "");
        foreach (var column in solution.Plan!.Columns.OrderBy(column => column.Kind))
        {
            if (column.Kind is Quantity.Revenue or Quantity.Cost)
            {
                string kind = column.Kind == Quantity.Cost ? "cost" : "revenue";
                yield return ($"{kind} {column.Name}", column.Values.Sum(), column.Doc ?? "");
            }
            else if (column.Set.Length == 0)
            {
                yield return (column.Name, column.Values[0], column.Doc ?? "");
            }
        }

        foreach (var (limit, price) in solution.ShadowPrices)
        {
            yield return (
                "shadow price of " + limit,
                price,
                double.IsNaN(price) ? "no price leads every item to this plan" : ""
            );
        }
    }

    /// <summary>A row for each item of one set or, with the shared decisions and reports too, of all sets.</summary>
    public static Table Rows(Solution solution, string? set = null)
    {
        var plan = solution.Plan!;
        var items = solution.Items.Where(item => set is null || item.Set == set).ToList();
        var values = plan.Columns.FindAll(column =>
            set is null ? column.Set.Length > 0 || column.Kind <= Quantity.Report : column.Set == set
        );
        string[] tiers = [.. items.SelectMany(item => item.Tiers.Keys).Distinct()];
        string[] sets = [.. items.Select(item => item.Set).Distinct()];
        bool hasCases = items.Exists(item => item.Case is not null);
        Column[] columns =
        [
            .. sets.Select(name => new Column(name, IsText: true) { IsInput = true }),
            .. hasCases ? [Column.Case] : (Column[])[],
            .. tiers.Concat(values.Select(column => column.Name)).Select(name => new Column(name, IsName: true)),
        ];
        Cell[] Row(ItemResult item, int place) =>
            [
                .. sets.Select(name => name == item.Set ? (Cell)item.Name : default),
                .. hasCases ? [item.Case] : (Cell[])[],
                .. tiers.Select(name => item.Tiers.TryGetValue(name, out int tier) ? (Cell)tier : default),
                .. values.Select(column =>
                    column.Set.Length == 0 ? column.Values[0]
                    : column.Set == item.Set ? (Cell)(column.Values[place] + 0)
                    : default
                ),
            ];
        return new(
            Column.Distinct(columns, _ => false),
            [.. items.GroupBy(item => item.Set).SelectMany(same => same.Select(Row))]
        );
    }

    public static void WriteItems(this Utf8JsonWriter json, Solution solution)
    {
        json.Objects("items", solution.Items, item =>
        {
            json.WriteString("set", item.Set);
            json.WriteString("name", item.Name);
            json.WriteString("case", item.Case);
            json.WriteTiers(item.Tiers);
        });
        json.Numbers("shadow_prices", solution.ShadowPrices);
    }
}
