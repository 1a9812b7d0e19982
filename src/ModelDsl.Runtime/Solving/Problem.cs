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
        Relation == Relation.AtMost ? constants[Slot] <= 0 : Relation == Relation.Below ? constants[Slot] < 0 : constants[Slot] == 0;
}

/// <summary>The constant at <paramref name="Slot"/> is an upper or lower bound on a decision; an open one is not reached.</summary>
public sealed record Bound(int Decision, int Slot, bool IsUpper, bool IsOpen);

/// <summary>A constraint that is no plain bound. It needs no attention while the constant at <paramref name="IdleSlot"/>, if any (else -1), is at most 0.</summary>
public sealed record Constraint(Relation Relation, int IdleSlot);

/// <summary>
/// A part of a region on which the objective is one smooth formula, to be maximised. Generated code derives from it.
/// The scan is a grid: a column for each value of the last decision, and a row for each point of the others.
/// Arrays of many points hold one quantity after another, each for all points, whose count is a multiple of 8.
/// </summary>
/// <param name="region">The index of its region.</param>
/// <param name="conditions">What the parameters must satisfy for it to exist.</param>
/// <param name="bounds">The bounds on single decisions.</param>
/// <param name="constraints">The other constraints.</param>
/// <param name="partCount">The most quantities that <see cref="Rows"/> or <see cref="Columns"/> writes for a point.</param>
/// <param name="isFace">Whether it is one face of another piece, and stands for the limit there if that face is open.</param>
public abstract class Piece(int region, Condition[] conditions, Bound[] bounds, Constraint[] constraints, int partCount, bool isFace)
{
    internal bool IsFace { get; } = isFace;

    internal int Region { get; } = region;

    internal Condition[] Conditions { get; } = conditions;

    internal Bound[] Bounds { get; } = bounds;

    internal Constraint[] Constraints { get; } = constraints;

    internal int PartCount { get; } = partCount;

    /// <summary>Writes the value, the gradient and the Hessian (row by row) of the objective, and then of each constraint.</summary>
    public abstract void Derivatives(double[] constants, double[] point, double[] output);

    /// <summary>As <see cref="Derivatives"/>, where only the objective's part is wanted.</summary>
    public virtual void Objective(double[] constants, double[] point, double[] output) => Derivatives(constants, point, output);

    /// <summary>Works out what does not depend on the last decision, for each row.</summary>
    public abstract void Rows(double[] constants, double[] points, int count, double[] parts);

    /// <summary>Works out what depends on the last decision alone, for each column.</summary>
    public abstract void Columns(double[] constants, double[] points, int count, double[] parts);

    /// <summary>Writes the objective in each cell, row by row.</summary>
    public abstract void Cells(double[] constants, double[] rows, int rowCount, double[] columns, int columnCount, double[] output);

    /// <summary>Writes the worst relative violation of the constraints in each cell: at most 0 where it is feasible.</summary>
    public abstract void Violations(double[] constants, double[] rows, int rowCount, double[] columns, int columnCount, double[] output);
}

/// <summary>A compiled model, for any values of its parameters. It is immutable, and threads may share it.</summary>
/// <param name="minimizes">Whether the pieces hold the negative of the model's objective.</param>
/// <param name="whole">For each decision, whether it is a whole number.</param>
/// <param name="constantCount">The length of the array of constants, which starts with the parameters.</param>
/// <param name="setup">Fills in the constants after the parameters.</param>
/// <param name="assumptions">The parameters' ranges and the model's assumptions.</param>
/// <param name="pieces">The pieces, in the order of their regions.</param>
public sealed class Problem(bool minimizes, bool[] whole, int constantCount, Action<double[]> setup, Condition[] assumptions, Piece[] pieces)
{
    internal double Sign { get; } = minimizes ? -1 : 1;

    internal bool[] Whole { get; } = whole;

    internal int Decisions => Whole.Length;

    internal int ConstantCount { get; } = constantCount;

    internal Action<double[]> Setup { get; } = setup;

    internal Condition[] Assumptions { get; } = assumptions;

    internal Piece[] Pieces { get; } = pieces;
}
