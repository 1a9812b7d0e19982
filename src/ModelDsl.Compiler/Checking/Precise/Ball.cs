using System.Numerics;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// A real number that lies within <paramref name="Radius"/> of <paramref name="Middle"/>, both in units of
/// 2^<paramref name="Exponent"/>. Every operation accounts for its own rounding, so a ball that excludes 0 proves a
/// sign. Decimal libraries round without saying how far.
/// </summary>
/// <param name="Middle">The midpoint, of at most <paramref name="Bits"/> bits.</param>
/// <param name="Radius">The radius; never negative.</param>
/// <param name="Exponent">The scale.</param>
/// <param name="Bits">The working precision.</param>
internal sealed record Ball(BigInteger Middle, BigInteger Radius, long Exponent, int Bits)
{
    /// <summary>Its exact value, while that is a fraction of modest size.</summary>
    public Rational? Exact { get; init; }

    /// <summary>Its sign; <see langword="null"/> if it is too near 0 to tell.</summary>
    public int? Sign => Exact?.Sign ?? (BigInteger.Abs(Middle) > Radius || Radius.IsZero ? Middle.Sign : null);

    /// <summary>A power of 2 that its size is below.</summary>
    public long Magnitude =>
        Middle.IsZero && Radius.IsZero
            ? long.MinValue / 4
            : Exponent + (BigInteger.Abs(Middle) + Radius).GetBitLength();

    public Ball Centre => new(Middle, 0, Exponent, Bits);

    public static Ball Of(Rational value, int bits)
    {
        int shift = value.IsWhole ? 0 : (int)(bits + value.Bottom.GetBitLength());
        var (quotient, rest) = BigInteger.DivRem(value.Top << shift, value.Bottom);
        return Rounded(quotient, rest.IsZero ? 0 : 1, -shift, bits) with
        {
            Exact = value.Bits <= 2 * bits ? value : null,
        };
    }

    public static Ball operator -(Ball x) =>
        new(-x.Middle, x.Radius, x.Exponent, x.Bits) { Exact = x.Exact is null ? null : -x.Exact };

    public static Ball operator +(Ball x, Ball y)
    {
        if (x.Exact is not null && y.Exact is not null)
        {
            return Of(x.Exact + y.Exact, x.Bits);
        }

        long exponent = Math.Max(Math.Min(x.Exponent, y.Exponent), Math.Max(x.Magnitude, y.Magnitude) - x.Bits - 8);
        var (a, b) = (x.In(exponent), y.In(exponent));
        return Rounded(a.Middle + b.Middle, a.Radius + b.Radius, exponent, x.Bits);
    }

    public static Ball operator -(Ball x, Ball y) => x + -y;

    public static Ball operator *(Ball x, Ball y) =>
        x.Exact is not null && y.Exact is not null
            ? Of(x.Exact * y.Exact, x.Bits)
            : Rounded(
                x.Middle * y.Middle,
                BigInteger.Abs(x.Middle) * y.Radius + (BigInteger.Abs(y.Middle) + y.Radius) * x.Radius,
                x.Exponent + y.Exponent,
                x.Bits
            );

    public static Ball operator +(Ball x, Rational y) => x + Of(y, x.Bits);

    public static Ball operator *(Ball x, Rational y) => x * Of(y, x.Bits);

    public static Ball operator /(Ball x, int y)
    {
        var wide = x.In(Math.Min(x.Exponent, Math.Max(x.Magnitude, x.Exponent) - x.Bits - 32));
        return Rounded(wide.Middle / y, wide.Radius / y + 2, wide.Exponent, x.Bits);
    }

    /// <summary>The ball times 2^<paramref name="power"/>.</summary>
    public Ball Shifted(long power) => new(Middle, Radius, Exponent + power, Bits);

    /// <summary>The ball, grown by the size of <paramref name="error"/>.</summary>
    public Ball Widened(Ball error) =>
        this + new Ball(0, BigInteger.Abs(error.Middle) + error.Radius, error.Exponent, Bits);

    public Ball Abs() => Middle.Sign < 0 ? -this : this;

    public Ball? Reciprocal()
    {
        if (Sign is null or 0 || Exact is not null)
        {
            return Sign is null or 0 ? null : Of(1 / Exact!, Bits);
        }

        int shift = (int)(Bits + Middle.GetBitLength());
        var size = BigInteger.Abs(Middle);
        return Rounded(
            (BigInteger.One << shift) / Middle,
            (Radius << shift) / (size * (size - Radius)) + 2,
            -shift - Exponent,
            Bits
        );
    }

    public double ToDouble()
    {
        int cut = Math.Max(0, (int)Middle.GetBitLength() - 64);
        return Exact?.ToDouble() ?? Math.ScaleB((double)(Middle >> cut), (int)Math.Clamp(Exponent + cut, -5000, 5000));
    }

    private static Ball Rounded(BigInteger middle, BigInteger radius, long exponent, int bits) =>
        Math.Max(middle.GetBitLength(), radius.GetBitLength()) - bits is var excess && excess > 0
            ? new Ball(middle, radius, exponent, bits).In(exponent + excess)
            : new(middle, radius, middle.IsZero && radius.IsZero ? 0 : exponent, bits);

    /// <summary>The same ball, or a slightly larger one, in units of 2^<paramref name="exponent"/>.</summary>
    public Ball In(long exponent)
    {
        int cut = (int)Math.Min(exponent - Exponent, 8L * Bits);
        return Middle.IsZero && Radius.IsZero ? new(0, 0, exponent, Bits)
            : exponent <= Exponent ? new(Middle << -cut, Radius << -cut, exponent, Bits)
            : new(Middle >> cut, (Radius >> cut) + 2, exponent, Bits);
    }
}
