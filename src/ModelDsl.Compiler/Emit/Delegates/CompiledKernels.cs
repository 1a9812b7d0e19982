using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>
/// The delegates of one set of <see cref="Kernels"/>, each compiled on first use. Two threads may both compile one, which is harmless.
/// </summary>
internal sealed class CompiledKernels(Kernels kernels, LoweredProblem problem, LaneWidth width)
{
    private readonly Step[] decisions = Array.ConvertAll(problem.Decisions, decision => problem.Tape.Inputs[decision]);

    public PointKernel Derivatives => field ??= ScalarEmitter.Compile(kernels.Derivatives, problem.Tape);

    public PointKernel Objective =>
        field ??= kernels.Objective == kernels.Derivatives ? Derivatives : ScalarEmitter.Compile(kernels.Objective, problem.Tape);

    public GridKernel Values => field ??= Compile(kernels.Values, [], decisions);

    public GridKernel Rows => field ??= Compile(kernels.Rows, [], decisions);

    public GridKernel Columns => field ??= Compile(kernels.Columns, [], decisions[^1..]);

    public GridKernel Cells => field ??= Compile(kernels.Cells, kernels.Rows.Outputs, kernels.Columns.Outputs);

    public GridKernel Violations => field ??= Compile(kernels.Violations, kernels.Rows.Outputs, kernels.Columns.Outputs);

    private GridKernel Compile(Listing listing, Step[] rows, Step[] columns) =>
        LaneEmitter.Compile(listing, problem.Tape, rows, columns, width);
}
