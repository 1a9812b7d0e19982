namespace ModelDsl.Runtime;

/// <summary>
/// The model's own code, as the core calls it. A library has a function for each method. <see cref="Piece"/> describes
/// them.
/// </summary>
internal sealed class Formulas(Problem problem)
{
    private readonly Piece[] pieces = problem.Pieces;

    public void Setup([Written] double[] constants) => problem.Setup(constants);

    public void Objective(int piece, double[] constants, double[] point, [Written] double[] output) =>
        pieces[piece].Objective(constants, point, output);

    public void Derivatives(int piece, double[] constants, double[] point, [Written] double[] output) =>
        pieces[piece].Derivatives(constants, point, output);

    public void Rows(int piece, double[] constants, double[] points, int count, [Written] double[] parts) =>
        pieces[piece].Rows(constants, points, count, parts);

    public void Columns(int piece, double[] constants, double[] points, int count, [Written] double[] parts) =>
        pieces[piece].Columns(constants, points, count, parts);

    public void Cells(
        int piece,
        double[] constants,
        double[] rows,
        int rowCount,
        double[] columns,
        int count,
        [Written] double[] output
    ) => pieces[piece].Cells(constants, rows, rowCount, columns, count, output);

    public void Violations(
        int piece,
        double[] constants,
        double[] rows,
        int rowCount,
        double[] columns,
        int count,
        [Written] double[] output
    ) => pieces[piece].Violations(constants, rows, rowCount, columns, count, output);

    /// <summary>One of <see cref="ItemLayout.Outputs"/>.</summary>
    public void Outputs(int index, double[] constants, double[] point, [Written] double[] output) =>
        problem.Items!.Outputs[index](constants, point, output);

    /// <summary>The code of the <see cref="Enclosure"/>'s program with this index.</summary>
    public int[] Code(int program) => problem.Programs!(program).Code;

    /// <summary>The numbers that it reads.</summary>
    public double[] Literals(int program) => problem.Programs!(program).Literals;
}
