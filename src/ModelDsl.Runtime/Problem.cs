namespace ModelDsl.Runtime;

/// <summary>
/// A condition on parameters alone: the constant at <paramref name="Slot"/> compares with 0 by
/// <paramref name="Relation"/>.
/// </summary>
public sealed record Condition(int Slot, Relation Relation)
{
    /// <summary>Whether it holds for these constants.</summary>
    public bool Holds(ReadOnlySpan<double> constants) =>
        Relation == Relation.AtMost ? constants[Slot] <= 0
        : Relation == Relation.Below ? constants[Slot] < 0
        : constants[Slot] == 0;
}

/// <summary>
/// The constant at <paramref name="Slot"/> is an upper or lower bound on a decision; an open one is not reached.
/// </summary>
public sealed record Bound(int Decision, int Slot, bool IsUpper, bool IsOpen);

/// <summary>
/// A constraint that is no plain bound. It needs no attention while the constant at <paramref name="IdleSlot"/>, if any
/// (else -1), is at most 0.
/// </summary>
public sealed record Constraint(Relation Relation, int IdleSlot);

/// <summary>Formulas in a form that can be run on intervals. Only the compiler writes these.</summary>
/// <param name="code">Its steps.</param>
/// <param name="literals">The two ends of each number that it reads.</param>
public sealed class IntervalProgram(int[] code, double[] literals)
{
    internal int[] Code { get; } = code;
    internal double[] Literals { get; } = literals;
}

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
    /// <summary>How many of the constants are parameters. Only a proof needs it.</summary>
    public int ParameterCount { get; init; }

    /// <summary>
    /// Gives the compiler's program with an index, by which the pieces are bounded. Only a proof needs it.
    /// </summary>
    public Func<int, IntervalProgram>? Programs { get; init; }

    /// <summary>Whether each cell of a scan needs quadrature, so that the grid should be coarse.</summary>
    public bool HasCostlyCells { get; init; }

    /// <summary>For a model of many items, how the problem stands for each.</summary>
    public ItemLayout? Items { get; init; }

    /// <summary>For a game, who chooses what, and when.</summary>
    public GameLayout? Game { get; init; }

    internal Tables Tables =>
        field ??= new(Whole, ParameterCount, ConstantCount, Assumptions, Pieces, Items, Game)
        {
            HasCostlyCells = HasCostlyCells,
        };
    internal double Sign { get; } = minimizes ? -1 : 1;

    internal bool[] Whole { get; } = whole;

    internal int Decisions => Whole.Length;

    internal int ConstantCount { get; } = constantCount;

    internal Action<double[]> Setup { get; } = setup;

    internal Condition[] Assumptions { get; } = assumptions;

    internal Piece[] Pieces { get; } = pieces;
}
