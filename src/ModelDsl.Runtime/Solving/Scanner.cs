using System.Numerics;
using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>Finds where to start climbing: the peaks of a grid that is dense near an anchor and reaches out geometrically.</summary>
internal sealed class Scanner(Domain domain)
{
    public const int MostPeaks = 12;
    private const int MostSeeds = 32,
        WideSide = 96,
        LongSide = 512,
        ScatteredRows = 1024,
        ScatteredColumns = 48;
    private static readonly int[] Primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89];
    private static readonly double[]?[] RatioTables = new double[LongSide / 8 + 1][];

    private readonly int n = domain.Low.Length;
    private readonly int[] peaks = new int[MostPeaks],
        seeds = new int[MostSeeds];
    private double[] axis = [],
        rowPoints = [],
        columnPoints = [],
        rowParts = [],
        columnParts = [],
        values = [],
        violations = [];
    private int rows,
        columns;

    /// <summary>The number of feasible peaks kept, best first.</summary>
    public int PeakCount { get; private set; }

    /// <summary>The number of infeasible cells kept, from which a thin feasible set may be reached.</summary>
    public int SeedCount { get; private set; }

    /// <summary>Scans with <paramref name="side"/> points an axis, or as widely as it can if that is 0. An anchor may be NaN.</summary>
    public void Scan(ReadOnlySpan<double> anchor, int side)
    {
        var piece = domain.Piece;
        int wide =
            side > 0 ? side
            : n == 1 ? LongSide
            : WideSide;
        columns =
            domain.Low[n - 1] == domain.High[n - 1] ? 8
            : n > 2 ? Math.Min(wide, ScatteredColumns)
            : wide;
        rows =
            n == 1 ? 1
            : n > 2 ? (side > 0 ? side * 8 : ScatteredRows)
            : domain.Low[0] == domain.High[0] ? 8
            : wide;
        Reserve(ref columnPoints, columns);
        Reserve(ref rowPoints, rows * n);
        Reserve(ref rowParts, rows * piece.PartCount);
        Reserve(ref columnParts, columns * piece.PartCount);
        Reserve(ref values, rows * columns);
        FillAxis(n - 1, anchor[n - 1], columnPoints.AsSpan(0, columns));
        if (n == 2)
        {
            FillAxis(0, anchor[0], rowPoints.AsSpan(0, rows));
        }
        else if (n > 2)
        {
            Scatter(anchor, wide);
        }

        if (n > 1)
        {
            piece.Rows(domain.Constants, rowPoints, rows, rowParts);
        }

        piece.Columns(domain.Constants, columnPoints, columns, columnParts);
        piece.Cells(domain.Constants, rowParts, rows, columnParts, columns, values);
        (PeakCount, SeedCount) = (0, 0);
        if (domain.LiveCount > 0)
        {
            Reserve(ref violations, rows * columns);
            piece.Violations(domain.Constants, rowParts, rows, columnParts, columns, violations);
            for (int cell = 0; cell < rows * columns; cell++)
            {
                values[cell] = violations[cell] > 0 ? double.NaN : values[cell];
            }
        }

        FindPeaks();
        if (domain.LiveCount > 0 && (side == 0 || PeakCount == 0))
        {
            FindSeeds(side == 0 ? MostSeeds : MostSeeds / 4);
        }
    }

    public double PeakValue(int index) => values[peaks[index]];

    /// <summary>Writes a peak, or after those a seed, to <paramref name="point"/>.</summary>
    public void Start(int index, double[] point)
    {
        var (row, column) = Math.DivRem(index < PeakCount ? peaks[index] : seeds[index - PeakCount], columns);
        for (int i = 0; i < n - 1; i++)
        {
            point[i] = rowPoints[i * rows + row];
        }

        point[n - 1] = columnPoints[column];
    }

    /// <summary>
    /// Fills <paramref name="points"/> with ascending values from <paramref name="low"/> to <paramref name="high"/>, densest at the
    /// anchor.
    /// </summary>
    public static void Spread(double low, double high, double anchor, Span<double> points)
    {
        double[] ratios = Ratios(points.Length);
        bool inside = anchor > low && anchor < high;
        if (double.IsFinite(low) && double.IsFinite(high))
        {
            double odds = inside ? (anchor - low) / (high - anchor) : 1,
                width = high - low;
            for (int k = 0; k < points.Length; k++)
            {
                double ratio = odds * ratios[k],
                    value = low + width * ratio / (1 + ratio);
                points[k] = value < high ? value : high;
            }

            (points[0], points[^1]) = (low, high);
        }
        else if (double.IsFinite(low) || double.IsFinite(high))
        {
            bool up = double.IsFinite(low);
            double end = up ? low : high,
                reach = inside ? anchor - end : (up ? 1 : -1) * (end == 0 ? 1 : Math.Abs(end));
            for (int k = 0; k < points.Length; k++)
            {
                points[up ? k : points.Length - 1 - k] = k == 0 ? end : end + reach * ratios[k];
            }
        }
        else
        {
            for (int k = 0; k < points.Length; k++)
            {
                points[k] = (inside ? anchor : 0) + (inside && anchor != 0 ? Math.Abs(anchor) : 1) * (ratios[k] - 1 / ratios[k]);
            }
        }
    }

    /// <summary>Ratios to the anchor, 1 in the middle. A wide axis spans 1e-30 to 1e30, and a short one 1e-6 to 1e6.</summary>
    public static double[] Ratios(int count) => RatioTables[count / 8] ??= MakeRatios(count);

    private static double[] MakeRatios(int count)
    {
        var (reach, bend) = count >= WideSide ? (69, 5) : (14, 3);
        double[] ratios = new double[count];
        for (int k = 0; k < count; k++)
        {
            ratios[k] = Math.Exp(reach * Math.Sinh(bend * (2.0 * k / count - 1)) / Math.Sinh(bend));
        }

        return ratios;
    }

    private static void Reserve(ref double[] buffer, int length)
    {
        if (buffer.Length <= length)
        {
            buffer = new double[length + 1];
        }
    }

    private void FillAxis(int i, double anchor, Span<double> points)
    {
        Spread(domain.Low[i], domain.High[i], anchor, points);
        for (int k = 0; k < points.Length && domain.Whole[i]; k++)
        {
            points[k] = Math.Round(points[k]);
        }
    }

    // Too many decisions for a full grid: the rows are a Halton sequence over the axes.
    private void Scatter(ReadOnlySpan<double> anchor, int side)
    {
        Reserve(ref axis, side);
        for (int i = 0; i < n - 1; i++)
        {
            FillAxis(i, anchor[i], axis.AsSpan(0, side));
            for (int row = 0; row < rows; row++)
            {
                double place = row == 0 ? 0.5 : 0,
                    digit = 1;
                for (int rest = row; rest > 0; rest /= Primes[i])
                {
                    place += (digit /= Primes[i]) * (rest % Primes[i]);
                }

                rowPoints[i * rows + row] = axis[(int)(place * side)];
            }
        }
    }

    // An undefined or infinite neighbour counts as lower, and of equal neighbours the first is the peak.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void FindPeaks()
    {
        int width = columns,
            cells = rows * width,
            up = n == 2 ? width : 0;
        Vector<double> lowest = new(double.NegativeInfinity),
            highest = new(double.PositiveInfinity);
        fixed (double* v = values)
        {
            for (int cell = 0; cell < cells; cell += Vector<double>.Count)
            {
                var value = *(Vector<double>*)(v + cell);
                *(Vector<double>*)(v + cell) = Vector.ConditionalSelect(Vector.LessThan(value, highest), value, lowest);
            }

            for (int row = 0; row < rows; row++)
            {
                nint above = row > 0 ? up : 0,
                    below = row < rows - 1 ? up : 0;
                for (int first = 0; first < width; first += Vector<double>.Count)
                {
                    double* at = v + row * width + first;
                    if (MayHoldPeak(at, first == 0 ? 0 : -1, first + Vector<double>.Count == width ? 0 : 1, above, below))
                    {
                        KeepPeaks(at, row, first, above, below);
                    }
                }
            }
        }
    }

    private unsafe void KeepPeaks(double* at, int row, int first, nint above, nint below)
    {
        for (int column = first; column < first + Vector<double>.Count; column++, at++)
        {
            if (IsPeak(at, column == 0 ? 0 : -1, column == columns - 1 ? 0 : 1, above, below))
            {
                Keep(row * columns + column);
            }
        }
    }

    // In most vectors every cell loses to a neighbour.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe bool MayHoldPeak(double* at, nint left, nint right, nint up, nint down)
    {
        var neighbours = Vector.MaxNative(
            Vector.MaxNative(Vector.Load(at - up), Vector.Load(at + down)),
            Vector.MaxNative(Vector.Load(at + left), Vector.Load(at + right))
        );
        return Vector.GreaterThanOrEqualAny(Vector.Load(at), Vector.MaxNative(neighbours, new(double.MinValue)));
    }

    // Each offset is 0 where there is no neighbour on that side.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe bool IsPeak(double* at, nint left, nint right, nint up, nint down)
    {
        double value = *at;
        return at[right] <= value
            && (left == 0 ? value > double.NegativeInfinity : at[left] < value)
            && (up == 0 || (at[left - up] < value && at[-up] < value && at[right - up] < value))
            && at[left + down] <= value
            && at[down] <= value
            && at[right + down] <= value;
    }

    private void Keep(int cell)
    {
        int place = PeakCount < MostPeaks ? PeakCount++ : MostPeaks;
        for (; place > 0 && values[peaks[place - 1]] < values[cell]; place--)
        {
            if (place < MostPeaks)
            {
                peaks[place] = peaks[place - 1];
            }
        }

        if (place < MostPeaks)
        {
            peaks[place] = cell;
        }
    }

    // The least violated cell of each band of rows, or with one decision of each stretch of the axis.
    private void FindSeeds(int bands)
    {
        int cells = rows * columns,
            band = (cells + bands - 1) / bands;
        for (int from = 0; from < cells; from += band)
        {
            int best = -1;
            for (int cell = from; cell < Math.Min(cells, from + band); cell++)
            {
                best = violations[cell] > 0 && (best < 0 || violations[cell] < violations[best]) ? cell : best;
            }

            if (best >= 0)
            {
                seeds[SeedCount++] = best;
            }
        }
    }
}
