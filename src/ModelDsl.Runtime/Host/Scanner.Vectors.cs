using System.Numerics;
using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>The same peaks as the plain loop finds, with most cells ruled out a vector at a time.</summary>
internal sealed partial class Scanner
{
    /// <summary>
    /// Ascending values from <paramref name="low"/> to <paramref name="high"/>, as on an axis of the grid.
    /// </summary>
    public static double[] Axis(double low, double high, double anchor, int count)
    {
        double[] steps = new double[count];
        double[] points = new double[count];
        MakeRatios(count, steps);
        Spread(low, high, anchor, steps, count, points);
        return points;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void FindPeaksByVectors()
    {
        int width = columns;
        int up = isGrid ? width : 0;
        Vector<double> lowest = new(double.NegativeInfinity),
            highest = new(double.PositiveInfinity);
        fixed (double* cells = values)
        {
            for (int cell = 0; cell < rows * width; cell += Vector<double>.Count)
            {
                var value = Vector.Load(cells + cell);
                Vector.ConditionalSelect(Vector.LessThan(value, highest), value, lowest).Store(cells + cell);
            }

            for (int row = 0; row < rows; row++)
            {
                nint above = row > 0 ? up : 0;
                nint below = row < rows - 1 ? up : 0;
                for (int first = 0; first < width; first += Vector<double>.Count)
                {
                    // Each offset is 0 where there is no neighbour on that side.
                    double* at = cells + row * width + first;
                    nint left = first == 0 ? 0 : -1;
                    nint right = first + Vector<double>.Count == width ? 0 : 1;
                    var neighbours = Vector.MaxNative(
                        Vector.MaxNative(Vector.Load(at - above), Vector.Load(at + below)),
                        Vector.MaxNative(Vector.Load(at + left), Vector.Load(at + right))
                    );
                    var mayBePeak = Vector.GreaterThanOrEqual(
                        Vector.Load(at),
                        Vector.MaxNative(neighbours, new(double.MinValue))
                    );
                    if (mayBePeak != Vector<long>.Zero)
                    {
                        KeepPeaksAmong(at, mayBePeak, row, first);
                    }
                }
            }
        }
    }

    private unsafe void KeepPeaksAmong(double* at, Vector<long> mayBePeak, int row, int first)
    {
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            int column = first + lane;
            if (
                mayBePeak[lane] != 0
                && (column == 0 || at[lane - 1] < at[lane])
                && (column == columns - 1 || at[lane + 1] <= at[lane])
            )
            {
                KeepIfPeak(row, column);
            }
        }
    }
}
