using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>
/// A piece whose formulas run in this process.
///
/// Each of its CompiledKernels is a listing. A PointProgram or a GridProgram interprets it until its JitThreshold is
/// passed. Then the ScalarEmitter, or for a grid the LaneEmitter, writes it as IL.
/// </summary>
internal sealed class CompiledPiece(LoweredPiece piece, CompiledKernels kernels)
    : Piece(
        piece.Form.Region,
        piece.Conditions,
        piece.Bounds,
        piece.Constraints,
        piece.Kernels.PartCount,
        piece.Form.IsFace
    )
{
    public CompiledKernels Kernels => kernels;

    /// <summary>The problem as delegates, with vectors as wide as the machine's unless told otherwise.</summary>
    public static Problem Compile(
        LoweredProblem problem,
        ProblemBounds? bounds = null,
        LaneWidth? width = null,
        ItemLayout? items = null
    )
    {
        var compiled = problem
            .Pieces.Select(piece => piece.Kernels)
            .Distinct()
            .ToDictionary(shared => shared, shared => new CompiledKernels(shared, problem, width ?? LaneWidth.Widest));
        var setup = new PointProgram(problem.Setup, problem.Tape);
        return new Problem(
            problem.Minimizes,
            problem.Whole,
            problem.Setup.Outputs.Length,
            constants => setup.Run(constants, constants, constants),
            problem.Assumptions,
            [.. problem.Pieces.Select(piece => new CompiledPiece(piece, compiled[piece.Kernels]))]
        )
        {
            ParameterCount = problem.Parameters.Length,
            Items = items,
            Game = problem.Game,
            HasCostlyCells = compiled.Keys.Any(kernels => kernels.HasCostlyCells),
            Programs = bounds is null ? null : bounds.Program,
        };
    }

    public override void Derivatives(double[] constants, double[] point, double[] output) =>
        kernels.Derivatives.Run(constants, point, output);

    public override void Objective(double[] constants, double[] point, double[] output) =>
        kernels.Objective.Run(constants, point, output);

    public override void Rows(double[] constants, double[] points, int count, double[] parts) =>
        kernels.Rows.Run(constants, points, 1, points, count, parts);

    public override void Columns(double[] constants, double[] points, int count, double[] parts) =>
        kernels.Columns.Run(constants, points, 1, points, count, parts);

    public override void Cells(
        double[] constants,
        double[] rows,
        int rowCount,
        double[] columns,
        int columnCount,
        double[] output
    ) => kernels.Cells.Run(constants, rows, rowCount, columns, columnCount, output);

    public override void Violations(
        double[] constants,
        double[] rows,
        int rowCount,
        double[] columns,
        int columnCount,
        double[] output
    ) => kernels.Violations.Run(constants, rows, rowCount, columns, columnCount, output);
}
