namespace ModelDsl.Grammar;

/// <summary>A statement as written. <paramref name="Name"/> is empty where it declares none.</summary>
internal abstract record Statement(Location At, string Name)
{
    public string? Doc { get; init; }

    /// <summary>The set of items for each of which it holds; empty if it is shared.</summary>
    public string Set { get; init; } = "";

    public bool IsFunction => this is StockStatement or FormulaStatement { Variables: not [] };
}

internal enum Role
{
    Let,
    Report,
    Demand,
    Revenue,
    Cost,
    Maximize,
    Minimize,
}

internal sealed record HeaderStatement(Location At, string Name, string? Parent) : Statement(At, Name);

internal sealed record ParamStatement(Location At, string Name, ExprSyntax Value, RangeSyntax? Range)
    : Statement(At, Name);

internal sealed record DecideStatement(Location At, string Name, RangeSyntax Range, bool Whole) : Statement(At, Name);

/// <summary><c>assume</c> or <c>require</c>.</summary>
internal sealed record ConditionStatement(Location At, string Name, bool Assumed, ExprSyntax Condition)
    : Statement(At, Name);

/// <summary>A named formula, or a function if it has <paramref name="Variables"/>.</summary>
internal sealed record FormulaStatement(
    Location At,
    string Name,
    Role Role,
    IReadOnlyList<string> Variables,
    ExprSyntax Body
) : Statement(At, Name)
{
    public bool IsObjective => Role is Role.Maximize or Role.Minimize;

    /// <summary>Whose objective it is, in a game.</summary>
    public PlayerSyntax? Player { get; init; }
}

internal sealed record PlayerSyntax(Location At, string Name, IReadOnlyList<NameSyntax> Chooses, bool Minimizes);

/// <summary>The order of play: for each stage, the players who move in it.</summary>
internal sealed record PlayStatement(Location At, IReadOnlyList<IReadOnlyList<NameSyntax>> Stages) : Statement(At, "")
{
    public const string Together = "together";

    public bool IsTogether => Stages is [[{ Name: Together }]];
}

internal sealed record StockStatement(
    Location At,
    string Name,
    string Time,
    ExprSyntax Rate,
    ExprSyntax KnownAt,
    ExprSyntax KnownValue
) : Statement(At, Name);

internal sealed record TierStep(ExprSyntax From, ExprSyntax Value);

internal sealed record TiersStatement(Location At, string Name, ExprSyntax By, IReadOnlyList<TierStep> Steps)
    : Statement(At, Name);

internal sealed record CaseStatement(Location At, string Name, ExprSyntax? When, IReadOnlyList<Statement> Body)
    : Statement(At, Name)
{
    /// <summary>The name of its <c>cases</c>; empty for a plain case.</summary>
    public string Group { get; init; } = "";
}

/// <summary>A quantity with no one value, and the numbers that describe it.</summary>
internal abstract record UncertainStatement(Location At, string Name, IReadOnlyList<ExprSyntax> Arguments)
    : Statement(At, Name);

/// <summary>Its arguments are in the one order and form that <see cref="Families"/> gives them.</summary>
internal sealed record RandomStatement(Location At, string Name, string Family, IReadOnlyList<ExprSyntax> Arguments)
    : UncertainStatement(At, Name, Arguments)
{
    /// <summary>The distribution as it was typed.</summary>
    public required string Written { get; init; }
}

/// <summary>Its arguments are the four corners of a trapezoid.</summary>
internal sealed record FuzzyStatement(Location At, string Name, IReadOnlyList<ExprSyntax> Arguments)
    : UncertainStatement(At, Name, Arguments);

/// <summary>
/// A set of items: the lines of a table, the path of a file, or the whole numbers between two limits.
/// </summary>
internal sealed record ItemsStatement(Location At, string Name) : Statement(At, Name)
{
    public IReadOnlyList<Location>? Lines { get; init; }

    public string? File { get; init; }

    public IReadOnlyList<ExprSyntax> Limits { get; init; } = [];
}

internal sealed record VariantStatement(Location At, string Name, IReadOnlyList<Statement> Body) : Statement(At, Name);

internal sealed record DropStatement(Location At, string Target) : Statement(At, "");

internal sealed record ApproximateStatement(Location At, bool ExpOnly, NameSyntax Parameter, int Order)
    : Statement(At, "");

internal sealed record TierChoice(NameSyntax Tiers, int Number);

internal sealed record ClaimsStatement(
    Location At,
    IReadOnlyList<NameSyntax> Variants,
    NameSyntax? Case,
    IReadOnlyList<TierChoice> Tiers,
    IReadOnlyList<SettingSyntax> Settings,
    IReadOnlyList<Statement> Body
) : Statement(At, "");

internal sealed record FreeStatement(Location At, string Name, RangeSyntax Range) : Statement(At, Name);

/// <summary>A claim for all values or, with <paramref name="Printed"/>, about one number.</summary>
internal sealed record ClaimStatement(
    Location At,
    string Label,
    bool Erratum,
    ExprSyntax Body,
    NumberSyntax? Printed,
    NumberSyntax? Within
) : Statement(At, "");

/// <summary>A cell of a table; <paramref name="Value"/> is <see langword="null"/> for <c>-</c>.</summary>
internal sealed record TableCell(Location At, ExprSyntax? Value, bool Erratum);

/// <summary>A table, whose first row is its header.</summary>
internal sealed record TableStatement(
    Location At,
    string Label,
    NumberSyntax? Within,
    IReadOnlyList<IReadOnlyList<TableCell>> Rows
) : Statement(At, "");
