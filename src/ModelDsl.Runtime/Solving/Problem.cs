namespace ModelDsl.Runtime;

/// <summary>How a value must compare with 0.</summary>
public enum Relation
{
    /// <summary>At most 0.</summary>
    AtMost,

    /// <summary>Less than 0.</summary>
    Below,

    /// <summary>Exactly 0.</summary>
    Equal,
}

/// <summary>A condition on parameters alone: the constant at <paramref name="Slot"/> compares with 0 by <paramref name="Relation"/>.</summary>
public sealed record Condition(int Slot, Relation Relation)
{
    /// <summary>Whether it holds for these constants.</summary>
    public bool Holds(ReadOnlySpan<double> constants) =>
        Relation == Relation.AtMost ? constants[Slot] <= 0
        : Relation == Relation.Below ? constants[Slot] < 0
        : constants[Slot] == 0;
}

/// <summary>The constant at <paramref name="Slot"/> is an upper or lower bound on a decision; an open one is not reached.</summary>
public sealed record Bound(int Decision, int Slot, bool IsUpper, bool IsOpen);

/// <summary>
/// A constraint that is no plain bound. It needs no attention while the constant at <paramref name="IdleSlot"/>, if any (else -1), is at
/// most 0.
/// </summary>
public sealed record Constraint(Relation Relation, int IdleSlot);

/// <summary>A compiled model, for any values of its parameters. It is immutable, and threads may share it.</summary>
/// <param name="minimizes">Whether the pieces hold the negative of the model's objective.</param>
/// <param name="whole">For each decision, whether it is a whole number.</param>
/// <param name="constantCount">The length of the array of constants, which starts with the parameters.</param>
/// <param name="setup">Fills in the constants after the parameters.</param>
/// <param name="assumptions">The parameters' ranges and the model's assumptions.</param>
/// <param name="pieces">The pieces, in the order of their regions.</param>
public sealed class Problem(
    bool minimizes,
    bool[] whole,
    int constantCount,
    Action<double[]> setup,
    Condition[] assumptions,
    Piece[] pieces
)
{
    internal double Sign { get; } = minimizes ? -1 : 1;

    internal bool[] Whole { get; } = whole;

    internal int Decisions => Whole.Length;

    internal int ConstantCount { get; } = constantCount;

    internal Action<double[]> Setup { get; } = setup;

    internal Condition[] Assumptions { get; } = assumptions;

    internal Piece[] Pieces { get; } = pieces;
}
