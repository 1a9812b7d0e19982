using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>
/// Checks that each statement stands in a block that can hold it, and that no block declares a name twice.
/// </summary>
internal static class Placement
{
    private enum Block
    {
        File,
        Variant,
        Case,
        Claims,
    }

    public static void Check(IReadOnlyList<Statement> file, bool extends)
    {
        var errors = new DiagnosticBag();
        Check(file, Block.File, extends, errors);
        errors.ThrowIfAny();
    }

    /// <summary>
    /// What a declaration replaces or clashes with. Cases, variants and conditions are named apart from values.
    /// </summary>
    public static string? Key(this Statement statement) =>
        statement switch
        {
            HeaderStatement => "model",
            { Name: "" } or ApproximateStatement => null,
            CaseStatement => "case " + statement.Name,
            VariantStatement => "variant " + statement.Name,
            ConditionStatement => "condition " + statement.Name,
            _ => "value " + statement.Name,
        };

    public static bool DeclaresValue(this Statement statement) =>
        statement
            is ParamStatement
                or DecideStatement
                or FormulaStatement
                or StockStatement
                or TiersStatement
                or FreeStatement;

    public static string AlreadyDeclared(Statement second, Statement first) =>
        second is HeaderStatement
            ? $"the model is already named, on line {first.At.Line}."
            : $"{second.Name} is already declared, on line "
                + $"{first.At.Line}{(first.At.Source == second.At.Source ? "" : " of " + first.At.Source.Name)}. "
                + "Give one of them another name.";

    private static void Check(IReadOnlyList<Statement> statements, Block block, bool changes, DiagnosticBag errors)
    {
        var declared = new Dictionary<string, Statement>();
        Statement? objective = null;
        foreach (var statement in statements.TakeWhile(_ => !errors.IsFull))
        {
            if (Fault(statement, block, changes) is { } fault)
            {
                errors.Add(statement.At, fault);
            }
            else if (statement.Key() is { } key && !declared.TryAdd(key, statement))
            {
                errors.Add(statement.At, AlreadyDeclared(statement, declared[key]));
            }
            else if (statement is FormulaStatement { IsObjective: true } && (objective ??= statement) != statement)
            {
                errors.Add(
                    statement.At,
                    $"a model has one objective, and {objective.Name} on line {objective.At.Line} "
                        + "is one already. Put this one in a variant."
                );
            }

            switch (statement)
            {
                case CaseStatement inner:
                    Check(inner.Body, Block.Case, changes, errors);
                    break;
                case VariantStatement variant:
                    Check(variant.Body, Block.Variant, true, errors);
                    break;
                case ClaimsStatement claims:
                    Check(claims.Body, Block.Claims, false, errors);
                    break;
            }
        }
    }

    private static string? Fault(Statement statement, Block block, bool changes) =>
        statement switch
        {
            FreeStatement or ClaimStatement or TableStatement => block == Block.Claims
                ? null
                : "this belongs inside claims { … }.",
            FormulaStatement { Role: Role.Let } => null,
            ConditionStatement { Assumed: true } when block == Block.Claims => null,
            _ when block == Block.Claims => "a claims block holds only let, free, assume, claim, erratum and table.",
            HeaderStatement or VariantStatement or ClaimsStatement => block == Block.File
                ? null
                : "this belongs outside every block. Is a } missing above it?",
            DropStatement => changes ? null : "drop belongs in a variant, or in a model that extends another.",
            CaseStatement { When: null } when !changes =>
                $"this case has no condition. Write case {statement.Name} when … {{",
            ParamStatement
            or DecideStatement
            or TiersStatement
            or ApproximateStatement
            or ConditionStatement { Assumed: true }
            or FormulaStatement { IsObjective: true } when block == Block.Case =>
                "a case holds only let, report, demand, stock, revenue, cost, require and further cases. "
                    + "Move this outside it.",
            _ => null,
        };
}
