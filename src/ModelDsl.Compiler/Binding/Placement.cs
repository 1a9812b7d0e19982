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

    public static void Check(IReadOnlyList<Statement> file, bool extends, DiagnosticBag errors) =>
        Check(file, Block.File, extends, errors);

    /// <summary>
    /// What a declaration replaces or clashes with. Cases, variants and conditions are named apart from values.
    /// </summary>
    public static string? Key(this Statement statement) =>
        statement switch
        {
            HeaderStatement => "model",
            PlayStatement => "play",
            FormulaStatement { Player: { } player } => "player " + player.Name,
            { Name: "" } or ApproximateStatement => null,
            CaseStatement one => $"case {one.Group} {one.Name}",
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
                or UncertainStatement
                or FreeStatement;

    public static Message AlreadyDeclared(Statement second, Statement first) =>
        second is HeaderStatement ? Messages.AlreadyNamed.With(first.At.Line)
        : second is PlayStatement ? Messages.SecondPlay.With(first.At.Line)
        : second is FormulaStatement { Player: { } player } && second.Key() == first.Key()
            ? Messages.AlreadyDeclared.With("the player " + player.Name, first.At.Line)
        : Messages.AlreadyDeclared.With(
            second.Name,
            first.At.Source == second.At.Source ? first.At.Line : $"{first.At.Line} of {first.At.Source.Name}"
        );

    private static void Check(IReadOnlyList<Statement> statements, Block block, bool changes, DiagnosticBag errors)
    {
        var declared = new Dictionary<string, Statement>();
        FormulaStatement? objective = null;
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
            else if (statement is FormulaStatement { IsObjective: true } goal && (objective ??= goal) != goal)
            {
                CheckBeside(goal, objective, errors);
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

    private static void CheckBeside(FormulaStatement second, FormulaStatement first, DiagnosticBag errors)
    {
        if (first.Player is null && second.Player is null)
        {
            errors.Add(second.At, Messages.SecondObjective.With(first.Name, first.At.Line));
        }
        else if (first.Player is null || second.Player is null)
        {
            var plain = first.Player is null ? first : second;
            errors.Add(plain.At, Messages.ObjectiveBesidePlayers.With(plain.Name));
        }
    }

    private static Message? Fault(Statement statement, Block block, bool changes) =>
        statement switch
        {
            FreeStatement or ClaimStatement or TableStatement => block == Block.Claims
                ? null
                : Messages.OnlyInsideClaims,
            FormulaStatement { Role: Role.Let } => null,
            ConditionStatement { Assumed: true } when block == Block.Claims => null,
            _ when block == Block.Claims => Messages.NotInsideClaims,
            ItemsStatement when block == Block.Case => Messages.NotInsideCase,
            HeaderStatement or VariantStatement or ClaimsStatement => block == Block.File
                ? null
                : Messages.OnlyOutsideBlocks,
            DropStatement => changes ? null : Messages.StrayDrop,
            CaseStatement { When: null } when !changes => Messages.CaseWithoutCondition.With(statement.Name),
            ParamStatement
            or DecideStatement
            or TiersStatement
            or UncertainStatement
            or PlayStatement
            or ApproximateStatement
            or ConditionStatement { Assumed: true }
            or FormulaStatement { IsObjective: true } when block == Block.Case => Messages.NotInsideCase,
            _ => null,
        };
}
