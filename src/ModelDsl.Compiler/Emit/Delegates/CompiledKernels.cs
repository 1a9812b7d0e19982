using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>
/// The programs of one set of <see cref="Kernels"/>, each made on first use. Two threads may both make one, which is
/// harmless.
/// </summary>
internal sealed class CompiledKernels(Kernels kernels, LoweredProblem problem, LaneWidth width)
{
    private readonly Step[] decisions = problem.Tape.Decisions;

    public PointProgram Derivatives => field ??= new(kernels.Derivatives, problem.Tape);

    public PointProgram Objective =>
        field ??= kernels.Objective == kernels.Derivatives ? Derivatives : new(kernels.Objective, problem.Tape);

    public GridProgram Values => field ??= Grid(kernels.Values, [], decisions);

    public GridProgram Rows => field ??= Grid(kernels.Rows, [], decisions);

    public GridProgram Columns => field ??= Grid(kernels.Columns, [], decisions[^1..]);

    public GridProgram Cells => field ??= Grid(kernels.Cells, kernels.Rows.Outputs, kernels.Columns.Outputs);

    public GridProgram Violations => field ??= Grid(kernels.Violations, kernels.Rows.Outputs, kernels.Columns.Outputs);

    private GridProgram Grid(Listing listing, Step[] rows, Step[] columns) =>
        new(listing, problem.Tape, rows, columns, width);
}
