using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>
/// The reals from <paramref name="Low"/> to <paramref name="High"/>, both included where finite. Every operation rounds outward
/// and covers the points at which it is defined; <see cref="Empty"/> means that there are none.
/// </summary>
internal readonly record struct Interval(double Low, double High)
{
    // One or two units in the last place: more than the half unit that IEEE 754 arithmetic can be off by.
    private const double Unit = 1.0 / (1L << 52);

    // Below this a product may have underflowed, and relative bounds no longer hold.
    private const double Tiny = 1e-290;

    public static Interval Empty => new(double.NaN, double.NaN);

    public static Interval Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => !(Low <= High);

    public bool IsFinite => double.IsFinite(High - Low);

    public bool HasZero => Low <= 0 && High >= 0;

    public double Middle => Low / 2 + High / 2;

    public double Magnitude => Math.Max(-Low, High);

    public static implicit operator Interval(double exact) => new(exact, exact);

    /// <summary>Holds every number that rounds to <paramref name="rounded"/>.</summary>
    public static Interval Around(double rounded) => new(Math.BitDecrement(rounded), Math.BitIncrement(rounded));

    public static Interval operator -(Interval x) => new(-x.High, -x.Low);

    public static Interval operator +(Interval x, Interval y) => new(Down(x.Low + y.Low), Up(x.High + y.High));

    public static Interval operator -(Interval x, Interval y) => new(Down(x.Low - y.High), Up(x.High - y.Low));

    public static Interval operator *(Interval x, Interval y) =>
        x.IsEmpty || y.IsEmpty ? Empty
        : x.Low >= 0 ? new(-ProductUp(y.Low >= 0 ? x.Low : x.High, -y.Low), ProductUp(y.High >= 0 ? x.High : x.Low, y.High))
        : x.High <= 0 ? new(-ProductUp(y.High >= 0 ? x.Low : x.High, -y.High), ProductUp(y.Low >= 0 ? x.High : x.Low, y.Low))
        : new(
            -Math.Max(ProductUp(x.Low, -y.High), ProductUp(x.High, -y.Low)),
            Math.Max(ProductUp(x.Low, y.Low), ProductUp(x.High, y.High))
        );

    public static Interval operator /(Interval x, Interval y) => x * y.Reciprocal();

    public Interval Reciprocal() =>
        IsEmpty || (Low == 0 && High == 0) ? Empty
        : Low >= 0 ? new(High > 1 / Tiny ? 0 : Down(1 / High), Low == 0 ? double.PositiveInfinity : Math.Max(Up(1 / Low), Tiny))
        : High <= 0 ? -(-this).Reciprocal()
        : Entire;

    public Interval Abs() =>
        Low >= 0 ? this
        : High <= 0 ? -this
        : IsEmpty ? this
        : new(0, Magnitude);

    public Interval Square() => Abs() * Abs();

    public Interval Sqrt() => High >= 0 ? new(Low > 0 ? Down(Math.Sqrt(Low)) : 0, Up(Math.Sqrt(High))) : Empty;

    public Interval Hull(Interval other) =>
        IsEmpty ? other
        : other.IsEmpty ? this
        : new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>The part from <paramref name="low"/> to <paramref name="high"/>.</summary>
    public Interval Within(double low, double high) => High >= low && Low <= high ? new(Math.Max(Low, low), Math.Min(High, high)) : Empty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Up(double x) => x < -double.MaxValue ? -double.MaxValue : x + Math.Abs(x) * Unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Down(double x) => x > double.MaxValue ? double.MaxValue : x - Math.Abs(x) * Unit;

    // An infinite end is never reached, so 0 times it is 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ProductUp(double x, double y)
    {
        double product = x * y;
        return Math.Abs(product) > Tiny ? Up(product)
            : x == 0 || y == 0 || (x < 0) != (y < 0) ? 0
            : 2 * Tiny;
    }
}
