namespace ModelDsl.Runtime;

/// <summary>
/// The first place between two limits at which a program changes sign. The program's second result is its slope. A
/// zero at a limit, or where the program's domain ends, counts as a change. A pole does not.
///
/// One walk serves values and bounds. It goes from the lower limit in stretches, each of which intervals show to have
/// no zero, to be monotonic, or to be too short to tell. So it misses no root, however close two are.
/// </summary>
internal sealed class RootFinder(Integrator integrator, IntervalMachine machine, PointMachine points)
{
    private const int MostStretches = 4000;
    private const int StretchesForWideArguments = 100;
    private const int MostSteps = 200;

    // Nearly a half, so that a root at a round number falls inside a stretch.
    private const double Shrink = 0.4871;

    // A program with no bounds is sampled at so many points. On a half-line they are a fixed ratio apart.
    private const int Samples = 48;
    private const double FirstSample = 1e-4;
    private const double SampleRatio = 3;
    private const double ShortOfEdge = 0.99;

    // The last stretch's bound on the slope; entire unless the program is smooth there.
    private Interval slope;

    // What the last walk found: that there is a root, and that it is simple and moves smoothly with the arguments.
    private bool isFound;
    private bool isSimple;

    /// <summary>The root, for arguments in a frame of the PointMachine. NaN if there is none.</summary>
    public double ValueOf(int[] code, int start, int frame, double a, double b)
    {
        if (!(a <= b))
        {
            return a > b ? ValueOf(code, start, frame, b, a) : double.NaN;
        }

        integrator.TakeArguments(code, start, frame);
        Regularity regularity = machine.Regularity;
        Interval place = Walk(code, start, frame, a, b, true);
        machine.Regularity = regularity;
        return isFound ? Narrowed(code, start, frame, place.Low, place.High) : double.NaN;
    }

    /// <summary>Bounds a root whose limits are in these registers.</summary>
    public Interval Enclose(int[] code, int start, int frame, int from, int to)
    {
        Interval a = machine.Registers[from];
        Interval b = machine.Registers[to];
        if (a.IsEmpty || b.IsEmpty)
        {
            return Interval.Empty;
        }

        Regularity regularity = machine.Regularity;
        Interval lower = new(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High));
        Interval upper = new(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High));
        Interval place = Walk(code, start, frame, lower, upper, false);
        machine.Regularity = isSimple && place.High < upper.Low ? regularity : Regularity.Rough;
        return place;
    }

    /// <summary>The first change of sign that samples show, for a program that has no bounds.</summary>
    public double BySamples(int[] code, int start, int frame, double a, double b)
    {
        if (!(a <= b))
        {
            return a > b ? BySamples(code, start, frame, b, a) : double.NaN;
        }

        double last = a;
        double before = points.ValueAt(code, start, frame, a);
        for (int k = 1; k <= Samples; k++)
        {
            double reach = double.IsFinite(b) ? (b - a) * k / Samples : FirstSample * Math.Pow(SampleRatio, k);
            double x = k == Samples && double.IsFinite(b) ? b : a + reach;
            double value = points.ValueAt(code, start, frame, x);
            if (before * value <= 0)
            {
                return Narrowed(code, start, frame, last, x);
            }

            if (double.IsNaN(value) && double.IsFinite(before))
            {
                return BeforeEdge(code, start, frame, last, before, x);
            }

            last = x;
            before = value;
        }

        return double.NaN;
    }

    // A stock may be undefined as soon as it has run out. Secants from inside close in on a zero before the edge.
    private double BeforeEdge(int[] code, int start, int frame, double inside, double atInside, double outside)
    {
        double low = inside;
        double atLow = atInside;
        double high = outside;
        double aim = outside;
        for (int steps = 0; steps < Samples; steps++)
        {
            double x = aim > low && aim < high ? aim : low / 2 + high / 2;
            double value = points.ValueAt(code, start, frame, x);
            if (value * atLow <= 0)
            {
                return Narrowed(code, start, frame, low, x);
            }

            if (double.IsNaN(value))
            {
                high = x;
            }
            else
            {
                double rest = (x - low) * value / (atLow - value);
                if (rest >= 0 && rest < Tolerance.Tie * Math.Abs(x))
                {
                    return x;
                }

                aim = x + ShortOfEdge * rest;
                low = x;
                atLow = value;
            }
        }

        return double.NaN;
    }

    private static int SignOf(Interval value) =>
        value.Low > 0 ? 1
        : value.High < 0 ? -1
        : 0;

    private Interval Over(int[] code, int start, int frame, Interval stretch)
    {
        machine.Regularity = Regularity.Smooth;
        Interval value = machine.IntegrandAt(code, start, frame, stretch);
        Interval own = machine.Registers[IntervalMachine.RegisterOf(code, start, frame, 1)];
        slope = machine.Regularity == Regularity.Smooth && !own.IsEmpty ? own : Interval.Entire;
        return value;
    }

    // Bounds the root. For a value, a stretch that only touches 0 is passed over.
    private Interval Walk(int[] code, int start, int frame, Interval lower, Interval upper, bool forValue)
    {
        machine.MarkMoves(code, start, frame, true);
        Interval suspect = Interval.Empty;
        double x = lower.Low;
        double length = double.IsFinite(upper.High) ? upper.High - x : 1.0137 + Math.Abs(x);
        int sign = 0;
        int left = machine.HasWideArguments(code, start, frame) ? StretchesForWideArguments : MostStretches;
        bool isLast = false;
        while (!isLast && left > 0 && double.IsFinite(x))
        {
            left--;
            double end = length < upper.High - x && x < Tolerance.Runaway * Tolerance.Runaway ? x + length : upper.High;
            Interval stretch = new(x, end);
            Interval value = Over(code, start, frame, stretch);
            Interval rise = slope;
            int first = SignOf(value);
            int last = first;
            bool isMonotonic = !rise.HasZero && stretch.IsFinite;
            if (value.HasZero && isMonotonic)
            {
                first = SignOf(machine.IntegrandAt(code, start, frame, x));
                last = SignOf(machine.IntegrandAt(code, start, frame, end));
            }
            else if (value.HasZero && stretch.IsFinite)
            {
                Interval middle = machine.IntegrandAt(code, start, frame, stretch.Middle);
                value = rise.IsFinite ? value.Meet(middle + rise * (stretch - stretch.Middle)) : value;
                first = SignOf(value);
                last = first;
                bool isBlurred = middle.HasZero && value.IsFinite && value.Width <= 2 * middle.Width;
                bool isShortest = stretch.Width <= Tolerance.Rounding * stretch.Magnitude + 1e-100;
                last = first == 0 && !isBlurred && !isShortest ? 2 : last;
            }

            if (last == 2)
            {
                length = stretch.Width * Shrink;
            }
            else
            {
                bool mayVanish = value.HasZero && (first != last || first == 0);
                bool isPole = forValue && mayVanish && !isMonotonic && !value.IsFinite;
                bool wasClear = suspect.IsEmpty;
                Interval zeros = stretch;
                if (mayVanish && isMonotonic && !(forValue && first * last < 0))
                {
                    zeros = Contracted(code, start, frame, stretch, rise);
                }

                suspect =
                    isPole ? Interval.Empty
                    : mayVanish ? suspect.Hull(zeros)
                    : suspect;

                // A sign counts only from where every lower limit has been passed.
                bool crosses = first * last < 0 && zeros.Low >= lower.High;
                bool hasFlipped = sign * last < 0 && (value.IsFinite || !mayVanish || isMonotonic);
                bool isAtEdge = forValue && !suspect.IsEmpty && (suspect.Low == lower.Low || value.IsEmpty);
                if (crosses || (hasFlipped && !suspect.IsEmpty) || isAtEdge)
                {
                    isFound = true;
                    isSimple = crosses && wasClear;
                    return suspect;
                }

                bool losesSign = value.IsEmpty || (mayVanish && !isMonotonic && !value.IsFinite);
                sign =
                    losesSign ? 0
                    : last != 0 && end >= lower.High ? last
                    : sign;
                suspect = forValue && last != 0 ? Interval.Empty : suspect;
                isLast = end == upper.High;
                x = end;
                length = 2 * stretch.Width;
            }
        }

        isSimple = false;
        isFound = isLast && !suspect.IsEmpty && suspect.IsFinite;
        if (!isLast && forValue)
        {
            integrator.PassOver();
        }

        return isLast ? suspect : suspect.Hull(new(x, upper.High));
    }

    // Newton's method in intervals keeps every zero of a monotonic stretch.
    private Interval Contracted(int[] code, int start, int frame, Interval stretch, Interval rise)
    {
        Interval zeros = stretch;
        Interval known = rise;
        double width = double.PositiveInfinity;
        while (zeros.Width < 0.8 * width && zeros.Width > 0)
        {
            width = zeros.Width;
            Interval middle = machine.IntegrandAt(code, start, frame, zeros.Middle);
            zeros = zeros.Meet(zeros.Middle - middle / known);
            if (!zeros.IsEmpty)
            {
                Over(code, start, frame, zeros);
                known = known.Meet(slope);
            }
        }

        return zeros;
    }

    // False position with the Illinois rule, and now and then a step by halves.
    private double Narrowed(int[] code, int start, int frame, double from, double to)
    {
        double low = from;
        double high = to;
        double atLow = points.ValueAt(code, start, frame, low);
        double atHigh = points.ValueAt(code, start, frame, high);
        // Where the program comes to 0 and stays there, the first such place is meant.
        while (atHigh == 0 && Math.Abs(atLow) > 0 && low / 2 + high / 2 > low && low / 2 + high / 2 < high)
        {
            double middle = low / 2 + high / 2;
            bool isZero = points.ValueAt(code, start, frame, middle) == 0;
            low = isZero ? low : middle;
            high = isZero ? middle : high;
        }

        if (!(atLow * atHigh < 0))
        {
            return Math.Abs(atHigh) < Math.Abs(atLow) ? high : low;
        }

        int side = 0;
        int steps = 0;
        while (high - low > Tolerance.Rounding / 4 * Math.Max(Math.Abs(low), Math.Abs(high)) && steps < MostSteps)
        {
            steps++;
            double x = low + (high - low) * (atLow / (atLow - atHigh));
            if (x == low || x == high)
            {
                // The root is this end, unless the other end is far too steep to say.
                double beside =
                    x == low ? low + Tolerance.Rounding * Math.Abs(x) : high - Tolerance.Rounding * Math.Abs(x);
                x = steps % 2 == 1 ? beside : x;
            }

            x = x > low && x < high && steps % 8 != 0 ? x : low / 2 + high / 2;
            double value = points.ValueAt(code, start, frame, x);
            if (value == 0 || double.IsNaN(value))
            {
                return x + value;
            }

            if ((value < 0) == (atLow < 0))
            {
                low = x;
                atLow = value;
                atHigh = side > 0 ? atHigh / 2 : atHigh;
                side = 1;
            }
            else
            {
                high = x;
                atHigh = value;
                atLow = side < 0 ? atLow / 2 : atLow;
                side = -1;
            }
        }

        return low / 2 + high / 2;
    }
}
