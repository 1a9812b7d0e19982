namespace ModelDsl.Grammar;

/// <summary>Changes the formulas of statements.</summary>
internal static class StatementWalks
{
    /// <summary>The variables that a statement's own formulas may use.</summary>
    public static string[] Variables(this Statement statement) =>
        statement switch
        {
            FormulaStatement formula => [.. formula.Variables],
            StockStatement stock => [stock.Time],
            _ => [],
        };

    /// <summary>
    /// Changes each formula, in the blocks inside too. The change is told the statement that holds it.
    /// </summary>
    public static Statement WithFormulas(this Statement statement, Func<Statement, ExprSyntax, ExprSyntax> change)
    {
        ExprSyntax Of(ExprSyntax formula) => change(statement, formula);
        RangeSyntax Ends(RangeSyntax range) => range with { Low = Of(range.Low), High = Of(range.High) };
        Statement[] Inside(IEnumerable<Statement> body) => [.. body.Select(inner => inner.WithFormulas(change))];
        return statement switch
        {
            ParamStatement s => s with { Value = Of(s.Value), Range = s.Range is null ? null : Ends(s.Range) },
            DecideStatement s => s with { Range = Ends(s.Range) },
            FreeStatement s => s with { Range = Ends(s.Range) },
            ConditionStatement s => s with { Condition = Of(s.Condition) },
            FormulaStatement s => s with { Body = Of(s.Body) },
            StockStatement s => s with { Rate = Of(s.Rate), KnownAt = Of(s.KnownAt), KnownValue = Of(s.KnownValue) },
            TiersStatement s => s with
            {
                By = Of(s.By),
                Steps = [.. s.Steps.Select(step => new TierStep(Of(step.From), Of(step.Value)))],
            },
            UncertainStatement s => s with { Arguments = [.. s.Arguments.Select(Of)] },
            CaseStatement s => s with { When = s.When is null ? null : Of(s.When), Body = Inside(s.Body) },
            ClaimsStatement s => s with { Body = Inside(s.Body) },
            ClaimStatement s => s with { Body = Of(s.Body) },
            _ => statement,
        };
    }
}
