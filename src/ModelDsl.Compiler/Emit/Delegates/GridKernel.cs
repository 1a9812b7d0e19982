namespace ModelDsl.Emit;

/// <summary>
/// A listing made ready for a grid of points: every row against every column. <see cref="Runtime.Piece"/> describes the
/// arrays.
/// </summary>
internal sealed unsafe class GridKernel(GridKernel.Body body, int scratchArrays)
{
    private const int CacheLine = 64;

    [ThreadStatic]
    private static double[]? scratch;

    public delegate void Body(
        double* constants,
        double* rows,
        int rowCount,
        double* columns,
        int count,
        double* output,
        double* scratch
    );

    public void Run(
        double[] constants,
        double[] rows,
        int rowCount,
        ReadOnlySpan<double> columns,
        int count,
        Span<double> output
    )
    {
        // The scratch starts on a cache line, so that no vector of it lies across two.
        int length = scratchArrays * count + CacheLine / sizeof(double);
        double[] work = scratch is { } known && known.Length >= length ? known : scratch = new double[length];
        fixed (
            double* k = constants,
                r = rows,
                c = columns,
                o = output,
                s = work
        )
        {
            body(k, r, rowCount, c, count, o, (double*)(((nint)s + CacheLine - 1) & -CacheLine));
        }
    }
}
