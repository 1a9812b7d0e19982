using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>The delegates of one set of <see cref="Kernels"/>, each compiled on first use. Two threads may both compile one, which is harmless.</summary>
internal sealed class CompiledKernels(Kernels kernels, LoweredProblem problem, LaneWidth width)
{
    private readonly Step[] decisions = Array.ConvertAll(problem.Decisions, decision => problem.Tape.Inputs[decision]);

    public PointKernel Derivatives => field ??= ScalarEmitter.Compile(kernels.Derivatives, problem.Tape);

    public PointKernel Objective => field ??= kernels.Objective == kernels.Derivatives ? Derivatives : ScalarEmitter.Compile(kernels.Objective, problem.Tape);

    public GridKernel Values => field ??= Compile(kernels.Values, [], decisions);

    public GridKernel Rows => field ??= Compile(kernels.Rows, [], decisions);

    public GridKernel Columns => field ??= Compile(kernels.Columns, [], decisions[^1..]);

    public GridKernel Cells => field ??= Compile(kernels.Cells, kernels.Rows.Outputs, kernels.Columns.Outputs);

    public GridKernel Violations => field ??= Compile(kernels.Violations, kernels.Rows.Outputs, kernels.Columns.Outputs);

    private GridKernel Compile(Listing listing, Step[] rows, Step[] columns) => LaneEmitter.Compile(listing, problem.Tape, rows, columns, width);
}

internal sealed class CompiledPiece(LoweredPiece piece, CompiledKernels kernels) : Piece(piece.Form.Region, piece.Conditions, piece.Bounds, piece.Constraints, piece.Kernels.PartCount, piece.Form.IsFace)
{
    public CompiledKernels Kernels => kernels;

    /// <summary>The problem as delegates, with vectors as wide as the machine's unless told otherwise.</summary>
    public static Problem Compile(LoweredProblem problem, LaneWidth? width = null)
    {
        var compiled = problem.Pieces.Select(piece => piece.Kernels).Distinct().ToDictionary(shared => shared, shared => new CompiledKernels(shared, problem, width ?? LaneWidth.Widest));
        var setup = ScalarEmitter.Compile(problem.Setup, problem.Tape);
        return new Problem(problem.Minimizes, problem.Whole, problem.Setup.Outputs.Length, constants => setup(constants, constants, constants), problem.Assumptions,
            [.. problem.Pieces.Select(piece => new CompiledPiece(piece, compiled[piece.Kernels]))]);
    }

    public override void Derivatives(double[] constants, double[] point, double[] output) => kernels.Derivatives(constants, point, output);

    public override void Objective(double[] constants, double[] point, double[] output) => kernels.Objective(constants, point, output);

    public override void Rows(double[] constants, double[] points, int count, double[] parts) => kernels.Rows.Run(constants, points, 1, points, count, parts);

    public override void Columns(double[] constants, double[] points, int count, double[] parts) => kernels.Columns.Run(constants, points, 1, points, count, parts);

    public override void Cells(double[] constants, double[] rows, int rowCount, double[] columns, int columnCount, double[] output) =>
        kernels.Cells.Run(constants, rows, rowCount, columns, columnCount, output);

    public override void Violations(double[] constants, double[] rows, int rowCount, double[] columns, int columnCount, double[] output) =>
        kernels.Violations.Run(constants, rows, rowCount, columns, columnCount, output);
}
