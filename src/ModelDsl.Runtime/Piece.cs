namespace ModelDsl.Runtime;

/// <summary>
/// A part of a region on which the objective is one smooth formula, to be maximised. Generated code derives from it.
/// The scan is a grid: a column for each value of the last decision, and a row for each point of the others.
/// Arrays of many points hold one quantity after another, each for all points, whose count is a multiple of 8.
/// </summary>
/// <param name="region">The index of its region.</param>
/// <param name="conditions">What the parameters must satisfy for it to exist.</param>
/// <param name="bounds">The bounds on single decisions.</param>
/// <param name="constraints">The other constraints.</param>
/// <param name="partCount">
/// The most quantities that <see cref="Rows"/> or <see cref="Columns"/> writes for a point.
/// </param>
/// <param name="isFace">
/// Whether it is one face of another piece, and stands for the limit there if that face is open.
/// </param>
public abstract class Piece(
    int region,
    Condition[] conditions,
    Bound[] bounds,
    Constraint[] constraints,
    int partCount,
    bool isFace
)
{
    internal bool IsFace { get; } = isFace;

    internal int Region { get; } = region;

    internal Condition[] Conditions { get; } = conditions;

    internal Bound[] Bounds { get; } = bounds;

    internal Constraint[] Constraints { get; } = constraints;

    internal int PartCount { get; } = partCount;

    /// <summary>
    /// Writes the value, the gradient and the Hessian (row by row) of the objective, and then of each constraint.
    /// </summary>
    public abstract void Derivatives(double[] constants, double[] point, double[] output);

    /// <summary>As <see cref="Derivatives"/>, where only the objective's part is wanted.</summary>
    public virtual void Objective(double[] constants, double[] point, double[] output) =>
        Derivatives(constants, point, output);

    /// <summary>Works out what does not depend on the last decision, for each row.</summary>
    public abstract void Rows(double[] constants, double[] points, int count, double[] parts);

    /// <summary>Works out what depends on the last decision alone, for each column.</summary>
    public abstract void Columns(double[] constants, double[] points, int count, double[] parts);

    /// <summary>Writes the objective in each cell, row by row.</summary>
    public abstract void Cells(
        double[] constants,
        double[] rows,
        int rowCount,
        double[] columns,
        int columnCount,
        double[] output
    );

    /// <summary>
    /// Writes the worst relative violation of the constraints in each cell: at most 0 where it is feasible.
    /// </summary>
    public abstract void Violations(
        double[] constants,
        double[] rows,
        int rowCount,
        double[] columns,
        int columnCount,
        double[] output
    );
}
