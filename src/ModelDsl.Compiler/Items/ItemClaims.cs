using ModelDsl.Grammar;

namespace ModelDsl.Items;

/// <summary>
/// Readies the claims of a model with items. An optimum is that of the whole table, put in as a number.
/// </summary>
internal static class ItemClaims
{
    public static ClaimsStatement Ready(Model model, ClaimsStatement claims)
    {
        var chosen = new Lazy<Model>(() => model.InVariants(claims.Variants));
        var best = new Lazy<Solution>(() =>
            claims
                .Settings.Aggregate(chosen.Value, (next, setting) =>
                    next.With(setting.Name, SyntaxPrinter.Print(setting.Value))
                )
                .Solve()
        );

        ExprSyntax Value(ExprSyntax part)
        {
            var solution = best.Value;
            var plan = solution.Plan;
            var column = plan?.Columns.Find(one =>
                one.Name == ((part as NameSyntax)?.Name ?? (part as IndexSyntax)?.Name)
            );
            double value = part switch
            {
                NameSyntax name when name.Name == chosen.Value.Bound.Objective.Name => solution.Objective,
                NameSyntax when column is { Set: "" } or { Kind: Quantity.Cost or Quantity.Revenue } =>
                    column.Values.Sum(),
                IndexSyntax indexed
                    when column is { Set: not "" }
                        && plan!.Tables[column.Set].PlaceOf(indexed.Index.At.Text.Trim('"')) is >= 0 and var item =>
                    column.Values[item],
                CallSyntax { Name: "sum", Arguments: [NameSyntax name] } => plan?.Columns.Find(one =>
                        one.Name == name.Name
                    )
                    ?.Values.Sum()
                    ?? double.NaN,
                _ => double.NaN,
            };
            return double.IsFinite(value) ? ItemText.Number(part.At, value)
                : part is NameSyntax or IndexSyntax or CallSyntax { Name: "sum" }
                    ? throw new ModelException(part.At, Messages.OptimumOfItems)
                : part.WithParts([.. part.Parts().Select(Value)]);
        }

        ExprSyntax Solved(Statement owner, ExprSyntax part) =>
            part is not CallSyntax { Name: "optimum", Arguments: [var inside] }
                ? part.WithParts([.. part.Parts().Select(inner => Solved(owner, inner))])
            : owner is ClaimStatement { Printed: not null } ? new GroupSyntax(part.At, Value(inside))
            : throw new ModelException(part.At, Messages.OptimumOfItems);

        // What holds for the items as they are written out need not hold for another number of them.
        if (
            chosen.Value.Items is { IsTypical: false, Values.Counts.Count: > 0 } items
            && claims.Body.OfType<ClaimStatement>().FirstOrDefault(claim => claim.Printed is null) is { } general
        )
        {
            throw new ModelException(general.At, Messages.ClaimOfAnyCount.With(items.Values.Counts.Keys.First()));
        }

        return claims.Body.OfType<TableStatement>().FirstOrDefault() is { } table
            ? throw new ModelException(table.At, Messages.NotWithItems.With("a table of claims"))
            : (ClaimsStatement)chosen.Value.Items!.InBoundNames(claims.WithFormulas(Solved));
    }
}
