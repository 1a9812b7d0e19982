namespace ModelDsl.Lowering;

/// <summary>One operation on doubles. Equal steps are the same object.</summary>
internal sealed class Step(Routine routine, Step[] args, int[] orders, double value, Listing? body)
{
    public const int FirstVariableBit = 40;

    public Routine Routine { get; } = routine;

    public Step[] Args { get; } = args;

    /// <summary>
    /// Whole-number arguments. An input has its index here, a literal 1 if it is exact, and an integral its program.
    /// </summary>
    public int[] Orders { get; } = orders;

    public double Value { get; } = value;

    /// <summary>
    /// An integral's integrand. Its inputs are the variable, then the step's arguments after the two limits.
    /// </summary>
    public Listing? Body { get; } = body;

    public int Index { get; set; }

    /// <summary>A bit for each decision and variable of integration that it depends on.</summary>
    public long Depends { get; set; }

    public bool IsLiteral => Routine == Routine.Literal;

    /// <summary>Whether a literal is its value exactly, rather than the nearest double.</summary>
    public bool IsExact => Orders[0] == 1;

    public override int GetHashCode() => Index;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);
}
