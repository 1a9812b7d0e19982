namespace ModelDsl.Runtime;

/// <summary>
/// Samples of a player's objective along one decision, and where to take the next. The objective may have kinks,
/// jumps and holes, since later players answer. The stretch between two samples that promises most is cut until none
/// can beat the best: at the secant of the slopes on a smooth peak, where the tangents meet on a kink, and else in
/// half.
///
/// Each decision has a line of its own, since the search of one runs inside that of another.
/// </summary>
internal sealed class Line(Tables tables)
{
    public const int MostSamples = 1024;

    // A stretch is taken to rise at most this many times as fast as its ends do.
    private const double Caution = 2;

    // A hidden jump is chased until its stretch is this share of the decision.
    private const double Chase = 1e-3;

    // A cut keeps this share of its stretch on either side, and a secant step this short ends a climb.
    private const double LeastShare = 1e-4;
    private const double Converged = 1e-11;

    // Ends that differ by more than this ratio are cut at their geometric mean.
    private const double WideRatio = 4;

    // In ascending order of place. A sample with no outcome has a height of negative infinity.
    private readonly double[] places = new double[tables.Decisions * MostSamples];
    private readonly double[] heights = new double[tables.Decisions * MostSamples];
    private readonly double[] slopes = new double[tables.Decisions * MostSamples];
    private readonly bool[] peaks = new bool[tables.Decisions * MostSamples];
    private readonly int[] numbers = new int[tables.Decisions * MostSamples];

    public int[] Count { get; } = new int[tables.Decisions];

    /// <summary>The size below which a decision's values count as about 0.</summary>
    public double[] Grain { get; } = new double[tables.Decisions];

    public double Place(int i, int k) => places[i * MostSamples + k];

    public double Height(int i, int k) => heights[i * MostSamples + k];

    /// <summary>Whether the objective soars at a sample, beside its size over the rest of the line.</summary>
    public bool IsPole(int i, int k)
    {
        int dwarfed = 0;
        int finite = 0;
        for (int other = 0; other < Count[i]; other++)
        {
            finite = double.IsFinite(Height(i, other)) ? finite + 1 : finite;
            dwarfed = Math.Abs(Height(i, other)) < Tolerance.Negligible * Height(i, k) ? dwarfed + 1 : dwarfed;
        }

        double rise = Math.Abs(slopes[i * MostSamples + k]) * Math.Max(Math.Abs(Place(i, k)), Grain[i]);
        return 10 * dwarfed > finite && rise * Tolerance.Negligible > Height(i, k);
    }

    public bool IsPeak(int i, int k) => peaks[i * MostSamples + k];

    /// <summary>How many samples were taken before this one.</summary>
    public int Number(int i, int k) => numbers[i * MostSamples + k];

    public bool Has(int i, double place)
    {
        bool has = false;
        for (int k = 0; k < Count[i]; k++)
        {
            has = has || Place(i, k) == place;
        }

        return has;
    }

    public void Add(int i, double place, double height, double slope)
    {
        int at = i * MostSamples + Count[i];
        while (at > i * MostSamples && places[at - 1] > place)
        {
            places[at] = places[at - 1];
            heights[at] = heights[at - 1];
            slopes[at] = slopes[at - 1];
            peaks[at] = peaks[at - 1];
            numbers[at] = numbers[at - 1];
            at--;
        }

        places[at] = place;
        heights[at] = height;
        slopes[at] = slope;
        peaks[at] = slope == 0;
        numbers[at] = Count[i];
        Count[i]++;
    }

    /// <summary>
    /// The best sample. Round a smooth peak the heights differ only by rounding, so its slope decides.
    /// </summary>
    public int Best(int i)
    {
        int best = 0;
        for (int k = 1; k < Count[i]; k++)
        {
            best = Merit(i * MostSamples + k) > Merit(i * MostSamples + best) ? k : best;
        }

        return best;
    }

    /// <summary>Where to take the next sample; NaN if nothing can beat the best.</summary>
    public double Next(int i)
    {
        double top = Merit(i * MostSamples + Best(i));
        double next = double.NaN;
        int at = MostPromising(i, top);
        while (at >= 0 && double.IsNaN(next))
        {
            next = Cut(i, at);
            if (double.IsNaN(next))
            {
                top = Merit(i * MostSamples + Best(i));
                at = MostPromising(i, top);
            }
        }

        return next;
    }

    private double Merit(int at) => peaks[at] ? heights[at] + Tolerance.Tie * Math.Abs(heights[at]) : heights[at];

    // The stretch after a sample; -1 if none is worth cutting.
    private int MostPromising(int i, double top)
    {
        int chosen = -1;
        double most = double.NegativeInfinity;
        for (int at = i * MostSamples; at < i * MostSamples + Count[i] - 1; at++)
        {
            double promise = Promise(i, at);
            double margin = HoldsPeak(at) ? -Tolerance.Tie : Tolerance.Noise;
            if (promise > most && promise > top + margin * Math.Abs(top))
            {
                chosen = at;
                most = promise;
            }
        }

        return chosen;
    }

    private bool HoldsPeak(int at) => slopes[at] > 0 && slopes[at + 1] < 0;

    private double Size(int i, int at) => Math.Max(Math.Max(Math.Abs(places[at]), Math.Abs(places[at + 1])), Grain[i]);

    // The most that the objective may plausibly reach in a stretch.
    private double Promise(int i, int at)
    {
        double length = places[at + 1] - places[at];
        double shortest = tables.Whole[i] ? 1 : 2 * Tolerance.Rounding * Size(i, at);
        if (length <= shortest)
        {
            return double.NegativeInfinity;
        }

        double fromLeft = heights[at] + Caution * length * Rise(i, at, 1);
        double fromRight = heights[at + 1] + Caution * length * Rise(i, at + 1, -1);
        double surprise = Math.Abs(heights[at + 1] - heights[at] - length * (slopes[at] + slopes[at + 1]) / 2);
        if (slopes[at] * slopes[at + 1] > 0)
        {
            // Where both ends slope the same way, only a jump or a bump could beat the higher.
            double withJump = Math.Max(heights[at], heights[at + 1]) + Caution * surprise;
            return length > Chase * Size(i, at) ? withJump : Math.Min(withJump, Math.Max(fromLeft, fromRight));
        }

        bool hidesJump = double.IsFinite(surprise) && length > Chase * Size(i, at);
        return hidesJump ? Math.Max(fromLeft, fromRight) + Caution * surprise : Math.Max(fromLeft, fromRight);
    }

    // How fast the objective rises from a sample toward one side. With no slope known, its neighbours tell.
    private double Rise(int i, int at, int side)
    {
        if (!double.IsFinite(heights[at]))
        {
            return 0;
        }

        if (!double.IsNaN(slopes[at]))
        {
            return Math.Max(0, side * slopes[at]);
        }

        int behind = at - side;
        if (behind >= i * MostSamples && behind < i * MostSamples + Count[i] && double.IsFinite(heights[behind]))
        {
            return Math.Max(0, (heights[at] - heights[behind]) / Math.Abs(places[at] - places[behind]));
        }

        double change = double.IsFinite(heights[at + side]) ? heights[at + side] - heights[at] : heights[at];
        return Math.Abs(change / (places[at + side] - places[at]));
    }

    // NaN if one end of the stretch is found to be its peak.
    private double Cut(int i, int at)
    {
        double low = places[at];
        double high = places[at + 1];
        double length = high - low;
        bool isWide = low * high > 0 && Math.Max(low / high, high / low) > WideRatio;
        double middle = isWide ? low * Math.Sqrt(high / low) : low + length / 2;
        if (tables.Whole[i])
        {
            return Math.Max(low + 1, Math.Floor(middle));
        }

        if (!HoldsPeak(at) || isWide)
        {
            return middle;
        }

        double fall = slopes[at] - slopes[at + 1];
        double secant = slopes[at] / fall;
        int nearer = secant < 0.5 ? at : at + 1;
        bool isGentle = Math.Abs(slopes[nearer]) * Size(i, at) <= Tolerance.Gap * Math.Abs(heights[nearer]);
        if (isGentle && Math.Min(secant, 1 - secant) * length <= Converged * Size(i, at))
        {
            slopes[nearer] = 0;
            peaks[nearer] = true;
            return double.NaN;
        }

        double meeting = ((heights[at + 1] - heights[at]) / length - slopes[at + 1]) / fall;
        double share = meeting >= 0 && meeting <= 1 ? Math.Min(Math.Max(meeting, LeastShare), 1 - LeastShare) : 0.5;
        share = Count[i] % 2 == 0 ? secant : share;
        double cut = low + share * length;
        return cut > low && cut < high ? cut : middle;
    }
}
