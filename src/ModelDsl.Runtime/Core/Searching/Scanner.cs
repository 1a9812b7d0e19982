namespace ModelDsl.Runtime;

/// <summary>
/// Finds where to start climbing: the peaks of a grid that is dense near an anchor and reaches out geometrically.
/// The grid has a column for each value of the last decision, and a row for each point of the others.
/// </summary>
internal sealed partial class Scanner(Tables tables, Formulas formulas, Domain domain)
{
    public const int MostPeaks = 12;
    public const int MostSeeds = 32;

    // The points on an axis of a full scan: with two decisions, with one, and with more. All are multiples of a
    // vector's 8.
    private const int WideSide = 96;
    private const int LongSide = 512;
    private const int ScatteredRows = 1024;
    private const int ScatteredColumns = 48;
    private const int FixedSide = 8;
    private const int CostlySide = 32;

    private static readonly int[] Primes =
    [
        2,
        3,
        5,
        7,
        11,
        13,
        17,
        19,
        23,
        29,
        31,
        37,
        41,
        43,
        47,
        53,
        59,
        61,
        67,
        71,
        73,
        79,
        83,
        89,
    ];

    private readonly int n = tables.Decisions;
    private readonly int[] peaks = new int[MostPeaks];
    private readonly int[] seeds = new int[MostSeeds];
    private double[] ratios = [];
    private double[] axis = [];
    private double[] rowPoints = [];
    private double[] columnPoints = [];
    private double[] rowParts = [];
    private double[] columnParts = [];
    private double[] values = [];
    private double[] violations = [];
    private int rows;
    private int columns;
    private int ratioCount;

    // Whether the rows ascend along one decision, so that a cell has neighbours above and below.
    private bool isGrid;

    /// <summary>For each decision, the value at which the grid is densest; NaN where none is known.</summary>
    public double[] Anchor { get; } = new double[tables.Decisions];

    /// <summary>The number of feasible peaks kept, best first.</summary>
    public int PeakCount { get; private set; }

    /// <summary>The number of infeasible cells kept, from which a thin feasible set may be reached.</summary>
    public int SeedCount { get; private set; }

    /// <summary>
    /// Ratios to the anchor, 1 in the middle. A wide axis spans 1e-30 to 1e30, and a short one 1e-6 to 1e6.
    /// </summary>
    public static void MakeRatios(int count, [Written] double[] made)
    {
        double reach = count >= WideSide ? 69 : 14;
        double bend = count >= WideSide ? 5 : 3;
        double growth = Math.Exp(2 * bend / count);
        double rising = Math.Exp(-bend);
        double scale = reach / (1 / rising - rising);
        for (int k = 0; k < count; k++)
        {
            made[k] = 2 * k == count ? 1 : Math.Exp(scale * (rising - 1 / rising));
            rising *= growth;
        }
    }

    /// <summary>
    /// Writes ascending values from <paramref name="low"/> to <paramref name="high"/>, densest at the anchor.
    /// </summary>
    public static void Spread(
        double low,
        double high,
        double anchor,
        double[] steps,
        int count,
        [Written] double[] points
    )
    {
        bool isInside = anchor > low && anchor < high;
        if (double.IsFinite(low) && double.IsFinite(high))
        {
            double odds = isInside ? (anchor - low) / (high - anchor) : 1;
            for (int k = 0; k < count; k++)
            {
                double ratio = odds * steps[k];
                double value = low + (high - low) * ratio / (1 + ratio);
                points[k] = value < high ? value : high;
            }

            points[0] = low;
            points[count - 1] = high;
        }
        else if (double.IsFinite(low))
        {
            double reach =
                isInside ? anchor - low
                : low == 0 ? 1
                : Math.Abs(low);
            for (int k = 0; k < count; k++)
            {
                points[k] = low + reach * steps[k];
            }

            points[0] = low;
        }
        else if (double.IsFinite(high))
        {
            double reach =
                isInside ? high - anchor
                : high == 0 ? 1
                : Math.Abs(high);
            for (int k = 0; k < count; k++)
            {
                points[count - 1 - k] = high - reach * steps[k];
            }

            points[count - 1] = high;
        }
        else
        {
            double centre = isInside ? anchor : 0;
            double reach = centre == 0 ? 1 : Math.Abs(centre);
            for (int k = 0; k < count; k++)
            {
                points[k] = centre + reach * (steps[k] - 1 / steps[k]);
            }
        }
    }

    /// <summary>
    /// Scans the domain's piece with <paramref name="side"/> points an axis, or as widely as it can if that is 0.
    /// </summary>
    public void Scan(int side)
    {
        int coarse =
            n > 2 ? CostlySide / 2
            : n == 2 ? CostlySide
            : 2 * CostlySide;
        int chosen = side == 0 && tables.HasCostlyCells ? coarse : side;
        PlaceGrid(chosen);
        int piece = domain.Piece;
        if (n > 1)
        {
            formulas.Rows(piece, domain.Constants, rowPoints, rows, rowParts);
        }

        formulas.Columns(piece, domain.Constants, columnPoints, columns, columnParts);
        formulas.Cells(piece, domain.Constants, rowParts, rows, columnParts, columns, values);
        if (Needs.Constraints && domain.LiveCount > 0)
        {
            Buffers.Reserve(ref violations, rows * columns);
            formulas.Violations(piece, domain.Constants, rowParts, rows, columnParts, columns, violations);
            for (int cell = 0; cell < rows * columns; cell++)
            {
                values[cell] = violations[cell] > 0 ? double.NaN : values[cell];
            }
        }

        PeakCount = 0;
        SeedCount = 0;
        FindPeaks();
        if (Needs.Constraints && domain.LiveCount > 0 && (side == 0 || PeakCount == 0))
        {
            int bands = side == 0 && PeakCount == 0 ? MostSeeds : MostSeeds / 4;
            FindSeeds(bands);
        }
    }

    public double PeakValue(int index) => values[peaks[index]];

    /// <summary>Writes a peak, or after those a seed, to <paramref name="point"/>.</summary>
    public void Start(int index, [Written] double[] point)
    {
        int cell = index < PeakCount ? peaks[index] : seeds[index - PeakCount];
        int row = cell / columns;
        for (int i = 0; i < n - 1; i++)
        {
            point[i] = rowPoints[i * rows + row];
        }

        point[n - 1] = columnPoints[cell - row * columns];
    }

    private void PlaceGrid(int side)
    {
        int moving = 0;
        for (int i = 0; i < n - 1; i++)
        {
            moving = domain.Low[i] < domain.High[i] ? moving + 1 : moving;
        }

        isGrid = n > 1 && moving < 2;
        int wide =
            side > 0 ? side
            : n == 1 ? LongSide
            : WideSide;
        columns =
            domain.Low[n - 1] == domain.High[n - 1] ? FixedSide
            : moving > 1 ? Math.Min(wide, ScatteredColumns)
            : wide;
        rows =
            n == 1 ? 1
            : moving > 1 && side > 0 ? side * 8
            : moving > 1 ? ScatteredRows
            : moving == 0 ? FixedSide
            : wide;
        Buffers.Reserve(ref axis, Math.Max(wide, FixedSide));
        Buffers.Reserve(ref columnPoints, columns);
        Buffers.Reserve(ref rowPoints, rows * n);
        Buffers.Reserve(ref rowParts, rows * tables.MostParts + 1);
        Buffers.Reserve(ref columnParts, columns * tables.MostParts + 1);
        Buffers.Reserve(ref values, rows * columns + 1);
        FillAxis(n - 1, columns, columnPoints);
        if (n == 2)
        {
            FillAxis(0, rows, rowPoints);
        }

        if (Needs.ManyDecisions && n > 2 && isGrid)
        {
            FillRows();
        }

        if (Needs.ManyDecisions && n > 2 && !isGrid)
        {
            Scatter(wide);
        }
    }

    private void FillAxis(int i, int count, [Written] double[] points)
    {
        // The one value of a fixed decision needs no ratios of its own.
        if (ratioCount < count || (ratioCount > count && domain.Low[i] < domain.High[i]))
        {
            Buffers.Reserve(ref ratios, count);
            MakeRatios(count, ratios);
            ratioCount = count;
        }

        Spread(domain.Low[i], domain.High[i], Anchor[i], ratios, count, points);
        if (Needs.WholeNumbers && tables.Whole[i])
        {
            for (int k = 0; k < count; k++)
            {
                points[k] = Math.Floor(points[k] + 0.5);
            }
        }
    }

    // All but one of the rows' decisions are fixed.
    private void FillRows()
    {
        for (int i = 0; i < n - 1; i++)
        {
            FillAxis(i, rows, axis);
            for (int row = 0; row < rows; row++)
            {
                rowPoints[i * rows + row] = axis[row];
            }
        }
    }

    // Too many decisions for a full grid: the rows are a Halton sequence over the axes.
    private void Scatter(int side)
    {
        for (int i = 0; i < n - 1; i++)
        {
            FillAxis(i, side, axis);
            for (int row = 0; row < rows; row++)
            {
                double place = row == 0 ? 0.5 : 0;
                double digit = 1;
                int rest = row;
                while (rest > 0)
                {
                    digit /= Primes[i];
                    place += digit * (rest % Primes[i]);
                    rest /= Primes[i];
                }

                rowPoints[i * rows + row] = axis[(int)(place * side)];
            }
        }
    }

    private void FindPeaks()
    {
        if (Platform.HasVectors)
        {
            FindPeaksByVectors();
            return;
        }

        // Most cells lose to the one after them or to the one before.
        for (int row = 0; row < rows; row++)
        {
            double before = double.NegativeInfinity;
            for (int cell = row * columns; cell < (row + 1) * columns; cell++)
            {
                double value = values[cell];
                if (
                    value > before
                    && (
                        !(value < values[cell + 1] && values[cell + 1] < double.PositiveInfinity)
                        || cell + 1 == (row + 1) * columns
                    )
                )
                {
                    KeepIfPeak(row, cell - row * columns);
                }

                before = value < double.PositiveInfinity ? value : double.NegativeInfinity;
            }
        }
    }

    // An undefined or infinite neighbour counts as lower, and of equal neighbours the first is the peak.
    private void KeepIfPeak(int row, int column)
    {
        int cell = row * columns + column;
        double value = values[cell];
        int reach = isGrid ? 1 : 0;
        if (!double.IsFinite(value))
        {
            return;
        }

        for (int other = Math.Max(row - reach, 0); other <= Math.Min(row + reach, rows - 1); other++)
        {
            for (
                int near = other * columns + Math.Max(column - 1, 0);
                near <= other * columns + Math.Min(column + 1, columns - 1);
                near++
            )
            {
                if (
                    values[near] < double.PositiveInfinity
                    && (values[near] > value || (values[near] == value && near < cell))
                )
                {
                    return;
                }
            }
        }

        int place = PeakCount;
        PeakCount = Math.Min(PeakCount + 1, MostPeaks);
        while (place > 0 && values[peaks[place - 1]] < value)
        {
            if (place < MostPeaks)
            {
                peaks[place] = peaks[place - 1];
            }

            place--;
        }

        if (place < MostPeaks)
        {
            peaks[place] = cell;
        }
    }

    // The least violated cell of each band of rows, or with one decision of each stretch of the axis.
    private void FindSeeds(int bands)
    {
        int cells = rows * columns;
        int band = (cells + bands - 1) / bands;
        for (int k = 0; k < bands; k++)
        {
            int best = -1;
            for (int cell = k * band; cell < Math.Min(cells, (k + 1) * band); cell++)
            {
                if (violations[cell] > 0 && (best < 0 || violations[cell] < violations[best]))
                {
                    best = cell;
                }
            }

            if (best >= 0)
            {
                seeds[SeedCount] = best;
                SeedCount++;
            }
        }
    }
}
