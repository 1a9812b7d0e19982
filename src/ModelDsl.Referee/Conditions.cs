using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>The conditions that make a point part of its region, as typed.</summary>
internal static class Conditions
{
    /// <summary>What stands for a formula at a point that its region does not hold.</summary>
    public static readonly Real Outside = Real.Failing(FaultKind.Undefined, "breaks a condition of the region");

    /// <summary>
    /// The objective, which has no value outside its region. In a game it is the first, and each must have one.
    /// </summary>
    public static Real Objective(Point point)
    {
        var inside = Holds(point);
        if (inside.IsZero || inside.Fault is not null)
        {
            return inside.IsZero ? Outside : inside;
        }

        var values = point
            .Region.Statements.Where(statement => statement is FormulaStatement { IsObjective: true })
            .Select(objective => point.Number(objective.Name))
            .ToList();
        return values.Find(value => value.Fault is not null) ?? values[0];
    }

    /// <summary>1 if the point meets them all, and 0 if one is false. Otherwise it has the fault of one.</summary>
    public static Real Holds(Point point)
    {
        var result = Real.One;
        foreach (var statement in point.Region.Statements)
        {
            var truth = ConditionOf(statement, point.Region) is { } condition ? point.Number(condition) : Real.One;
            bool isWhole =
                statement is not DecideStatement { Whole: true }
                || double.IsInteger(point.Input(statement.Name)!.Value.High);
            if (truth.IsZero || !isWhole)
            {
                return Real.Zero;
            }

            result = Real.Failed(result, truth) ?? result;
        }

        return result;
    }

    private static ExprSyntax? ConditionOf(Statement statement, TypedRegion region)
    {
        var name = new NameSyntax(statement.At, statement.Name);
        ChainSyntax Within(RangeSyntax range) =>
            new(range.At, [range.Low, name, range.High], [range.LowOpen ? "<" : "<=", range.HighOpen ? "<" : "<="]);
        return statement switch
        {
            ParamStatement { Range: { } range } => Within(range),
            DecideStatement decision => Within(decision.Range),
            FreeStatement free => Within(free.Range),
            ConditionStatement rule => rule.Condition,
            CaseStatement inner => inner.When,
            FormulaStatement { Role: Role.Demand } demand
                when demand.Variables.All(x => region.Find(x) is DecideStatement) => new ChainSyntax(
                demand.At,
                [new CallSyntax(demand.At, Walker.Shown, [name]), new NumberSyntax(demand.At, "0")],
                [">="]
            ),
            TiersStatement tiers => InTier(tiers, region.Tiers[tiers.Name]),
            _ => null,
        };
    }

    private static ChainSyntax InTier(TiersStatement tiers, int number)
    {
        var from = tiers.Steps[Math.Max(number - 1, 0)].From;
        return number == 0 || number == tiers.Steps.Count
            ? new(tiers.At, [from, tiers.By], ["<="])
            : new(tiers.At, [from, tiers.By, tiers.Steps[number].From], ["<=", "<"]);
    }
}
