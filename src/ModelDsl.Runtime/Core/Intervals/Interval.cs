using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>
/// The reals from <paramref name="Low"/> to <paramref name="High"/>, both included where finite. Every operation rounds
/// outward and covers the points at which it is defined; <see cref="Empty"/> means that there are none.
/// </summary>
internal readonly record struct Interval(double Low, double High)
{
    // Either factor moves a double by one or two units in the last place: more than IEEE 754 arithmetic can be off by.
    private const double Grow = 1 + 1.0 / (1L << 52);
    private const double Shrink = 1 - 1.0 / (1L << 52);

    // Below this a product may have underflowed, and relative bounds no longer hold.
    private const double Tiny = 1e-290;

    // A result that overflowed is at least this large.
    private const double Huge = 1e308;

    public static Interval Empty => new(double.NaN, double.NaN);
    public static Interval Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => !(Low <= High);
    public bool IsFinite => double.IsFinite(High - Low);
    public bool HasZero => Low <= 0 && High >= 0;
    public double Middle => Low / 2 + High / 2;
    public double Width => High - Low;
    public double Magnitude => -Low > High ? -Low : High;

    public static implicit operator Interval(double exact) => new(exact, exact);

    public static Interval operator -(Interval x) => new(-x.High, -x.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator +(Interval x, Interval y) => Outward(x.Low + y.Low, x.High + y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator -(Interval x, Interval y) => Outward(x.Low - y.High, x.High - y.Low);

    public static Interval operator *(Interval x, Interval y)
    {
        // The usual case is spelled out, as it is much quicker.
        if (x.Low >= 0 && y.Low >= 0)
        {
            double low = x.Low * y.Low;
            double high = x.High * y.High;
            if (low > Tiny && high < Huge)
            {
                return new(low * Shrink, high * Grow);
            }
        }

        if (!(x.Low <= x.High && y.Low <= y.High))
        {
            return Empty;
        }

        if (x.Low >= 0)
        {
            double least = y.Low >= 0 ? x.Low : x.High;
            double most = y.High >= 0 ? x.High : x.Low;
            return new(-ProductUp(least, -y.Low), ProductUp(most, y.High));
        }

        if (x.High <= 0)
        {
            double least = y.High >= 0 ? x.Low : x.High;
            double most = y.Low >= 0 ? x.High : x.Low;
            return new(-ProductUp(least, -y.High), ProductUp(most, y.Low));
        }

        return new(
            -Math.Max(ProductUp(x.Low, -y.High), ProductUp(x.High, -y.Low)),
            Math.Max(ProductUp(x.Low, y.Low), ProductUp(x.High, y.High))
        );
    }

    public static Interval operator /(Interval x, Interval y) => x * y.Reciprocal();

    /// <summary>Holds every number that rounds to <paramref name="rounded"/>.</summary>
    public static Interval Around(double rounded) =>
        Math.Abs(rounded) > Tiny ? Outward(rounded, rounded) : new(rounded - Tiny, rounded + Tiny);

    public Interval Reciprocal()
    {
        if (!(Low <= High) || (Low == 0 && High == 0))
        {
            return Empty;
        }

        if (Low < 0)
        {
            return High <= 0 ? -(-this).Reciprocal() : Entire;
        }

        double low =
            High > 1 / Tiny ? 0
            : High < Tiny ? 1 / Tiny * Shrink
            : 1 / High * Shrink;
        double high =
            Low < Tiny ? double.PositiveInfinity
            : Low > 1 / Tiny ? 2 * Tiny
            : 1 / Low * Grow;
        return new(low, high);
    }

    public Interval Abs() =>
        !(Low < 0) ? this
        : High <= 0 ? -this
        : new(0, Magnitude);

    public Interval Square()
    {
        Interval size = Abs();
        return size * size;
    }

    public Interval Sqrt() => High >= 0 ? Outward(Math.Sqrt(Math.Max(Low, 0)), Math.Sqrt(High)) : Empty;

    public Interval Hull(Interval other) =>
        IsEmpty ? other
        : other.IsEmpty ? this
        : new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>The part from <paramref name="low"/> to <paramref name="high"/>.</summary>
    public Interval Within(double low, double high) =>
        High >= low && Low <= high ? new(Math.Max(Low, low), Math.Min(High, high)) : Empty;

    /// <summary>The part that another bound on the same value leaves.</summary>
    public Interval Meet(Interval other) => Within(other.Low, other.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Outward(double low, double high)
    {
        double down =
            low > Huge ? Huge
            : low > 0 ? low * Shrink
            : low * Grow;
        double up =
            high < -Huge ? -Huge
            : high < 0 ? high * Shrink
            : high * Grow;
        return new(down, up);
    }

    // An infinite end is never reached, so 0 times it is 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ProductUp(double x, double y)
    {
        double product = x * y;
        return product > Tiny ? product * Grow
            : product < -Huge ? -Huge
            : product < -Tiny ? product * Shrink
            : (x > 0 && y > 0) || (x < 0 && y < 0) ? 2 * Tiny
            : 0;
    }
}
