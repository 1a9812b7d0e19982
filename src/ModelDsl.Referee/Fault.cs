using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>Why there is no value. Of two faults in one formula, the later kind in this list counts.</summary>
internal enum FaultKind
{
    /// <summary>It divides by exactly 0. If a parameter is the cause, the formula may still have a limit.</summary>
    DividesByZero,

    /// <summary>The referee cannot tell: its digits, its range or its budget ran out.</summary>
    Unsure,

    /// <summary>See <see cref="Fault.Lacks"/>.</summary>
    Uncertain,
    Undefined,
}

/// <param name="Kind">What is known.</param>
/// <param name="Cause">What the part does, in words that follow it: "divides by 0".</param>
/// <param name="Inputs">For a division by 0, the <see cref="Real.Inputs"/> of the divisor.</param>
internal sealed record Fault(FaultKind Kind, string Cause, ulong Inputs = 0)
{
    /// <summary>The smallest part of the formula that has no value.</summary>
    public ExprSyntax? Part { get; init; }

    /// <summary>The random or fuzzy quantity that has been given no value.</summary>
    public UncertainStatement? Lacks { get; init; }
}
