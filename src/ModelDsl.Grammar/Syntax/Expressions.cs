namespace ModelDsl.Grammar;

/// <summary>An expression as written. Names are in their canonical spelling, and operators in ASCII.</summary>
internal abstract record ExprSyntax(Location At);

/// <summary>A number such as <c>2.5e5</c> or <c>15%</c>; its text shows how many digits were printed.</summary>
internal sealed record NumberSyntax(Location At, string Text) : ExprSyntax(At);

/// <summary>A name, dotted if it belongs to another case, or <c>inf</c>.</summary>
internal sealed record NameSyntax(Location At, string Name) : ExprSyntax(At);

/// <summary>A formula in brackets.</summary>
internal sealed record GroupSyntax(Location At, ExprSyntax Inner) : ExprSyntax(At);

/// <summary><c>-</c> or <c>not</c>.</summary>
internal sealed record PrefixSyntax(Location At, string Operator, ExprSyntax Operand) : ExprSyntax(At);

/// <summary>
/// Operands of one precedence; <c>Operators[i]</c> follows <c>Operands[i]</c>. Flat, so that a long sum is not deep.
/// </summary>
internal sealed record ChainSyntax(Location At, IReadOnlyList<ExprSyntax> Operands, IReadOnlyList<string> Operators)
    : ExprSyntax(At)
{
    public bool IsSum => Operators[0] is "+" or "-";

    public bool IsProduct => Operators[0] is "*" or "/";

    public bool IsComparison => Operators[0] is "<" or "<=" or ">" or ">=" or "==";

    public static ExprSyntax Of(Location at, IReadOnlyList<ExprSyntax> operands, IReadOnlyList<string> operators) =>
        operands.Count == 1 ? operands[0] : new ChainSyntax(at, operands, operators);
}

internal sealed record PowerSyntax(Location At, ExprSyntax Base, ExprSyntax Exponent) : ExprSyntax(At);

internal sealed record IfSyntax(Location At, ExprSyntax Condition, ExprSyntax Then, ExprSyntax Else) : ExprSyntax(At);

internal sealed record CallSyntax(Location At, string Name, IReadOnlyList<ExprSyntax> Arguments) : ExprSyntax(At)
{
    /// <summary>Whether its second argument is a variable of its first, which runs between the other two.</summary>
    public bool Binds => Name is "integral" or "root" || (Name == "sum" && Arguments.Count > 1);
}

/// <summary><c>x = v</c>, in <c>at</c> and <c>with</c>.</summary>
internal sealed record SettingSyntax(Location At, string Name, ExprSyntax Value) : ExprSyntax(At);

/// <summary><c>$…$</c>, parsed only when it is used. <paramref name="At"/> leaves out the dollar signs.</summary>
internal sealed record LatexSyntax(Location At) : ExprSyntax(At);

/// <summary>
/// One item's value, as in <c>T[A]</c> or <c>T[k - 1]</c>. A quoted name is a <see cref="NameSyntax"/> with its quotes.
/// The arguments are those of a function or a stock, as in <c>I[A](t)</c>.
/// </summary>
internal sealed record IndexSyntax(Location At, string Name, ExprSyntax Index, IReadOnlyList<ExprSyntax> Arguments)
    : ExprSyntax(At);

internal sealed record RangeSyntax(Location At, ExprSyntax Low, bool LowOpen, ExprSyntax High, bool HighOpen);
