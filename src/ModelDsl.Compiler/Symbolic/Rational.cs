using System.Globalization;
using System.Numerics;

namespace ModelDsl.Symbolic;

/// <summary>An exact fraction in lowest terms, with a positive denominator.</summary>
internal sealed record Rational : IComparable<Rational>
{
    public static readonly Rational Zero = new(0, 1),
        One = new(1, 1),
        Half = new(1, 2);

    /// <summary>Near the least double; added to a denominator, it keeps a quotient finite.</summary>
    public static readonly Rational Tiny = new(1, BigInteger.One << 1000);

    private static readonly Rational[] SmallWholes = MakeSmallWholes();

    public Rational(BigInteger top, BigInteger bottom)
    {
        var common = bottom.IsOne ? bottom : BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (Top, Bottom) = common.IsOne ? (top, bottom) : (top / common, bottom / common);
    }

    public BigInteger Top { get; }

    public BigInteger Bottom { get; }

    public int Sign => Top.Sign;

    public bool IsWhole => Bottom.IsOne;

    public bool IsOne => Top.IsOne && Bottom.IsOne;

    public long Bits => Math.Max(Top.GetBitLength(), Bottom.GetBitLength());

    public Rational Abs => Sign < 0 ? -this : this;

    public Rational Floor => IsWhole ? this : new((Sign < 0 ? Top - Bottom + 1 : Top) / Bottom, 1);

    /// <summary>The value if it is a whole number of at most 1000 in size.</summary>
    public int? Small => IsWhole && BigInteger.Abs(Top) <= 1000 ? (int)Top : null;

    public static implicit operator Rational(int whole) =>
        whole is >= -8 and <= 8 ? SmallWholes[whole + 8] : new(whole, 1);

    public static Rational operator +(Rational x, Rational y) =>
        x.Sign == 0 ? y
        : y.Sign == 0 ? x
        : x.IsWhole && y.IsWhole ? new(x.Top + y.Top, 1)
        : new(x.Top * y.Bottom + y.Top * x.Bottom, x.Bottom * y.Bottom);

    public static Rational operator -(Rational x) => new(-x.Top, x.Bottom);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) =>
        x.IsOne ? y
        : y.IsOne ? x
        : new(x.Top * y.Top, x.Bottom * y.Bottom);

    public static Rational operator /(Rational x, Rational y) => new(x.Top * y.Bottom, x.Bottom * y.Top);

    public static bool operator <(Rational x, Rational y) => x.CompareTo(y) < 0;

    public static bool operator >(Rational x, Rational y) => x.CompareTo(y) > 0;

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;

    /// <summary>
    /// Reads <c>-2.5e3</c> or <c>15%</c>, with the unit of its last digit; <see langword="null"/> if it spans more than
    /// <paramref name="mostDigits"/> places.
    /// </summary>
    public static (Rational Value, Rational Unit)? Parse(string text, int mostDigits)
    {
        string[] parts = text.TrimEnd('%').Split('e', 'E');
        int exponent = 0,
            point = parts[0].IndexOf('.');
        if (
            text.Length > mostDigits + 20
            || (
                parts.Length > 1
                && (
                    !int.TryParse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)
                    || Math.Abs((long)exponent) > mostDigits
                )
            )
        )
        {
            return null;
        }

        var unit = ((Rational)10).Pow(
            exponent - (point < 0 ? 0 : parts[0].Length - point - 1) - (text.EndsWith('%') ? 2 : 0)
        );
        return (
            new Rational(
                BigInteger.Parse(
                    parts[0].Replace(".", ""),
                    NumberStyles.AllowLeadingSign,
                    CultureInfo.InvariantCulture
                ),
                1
            ) * unit,
            unit
        );
    }

    /// <summary>The shortest decimal that reads back as a finite <paramref name="value"/>.</summary>
    public static Rational FromDecimal(double value) =>
        Parse(value.ToString("R", CultureInfo.InvariantCulture), 400)!.Value.Value;

    /// <summary>A finite <paramref name="value"/> to so many significant digits.</summary>
    public static Rational Round(double value, int digits) =>
        Parse(value.ToString("E" + (digits - 1), CultureInfo.InvariantCulture), 400)!.Value.Value;

    public static Rational Exactly(double value)
    {
        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new Rational((long)Math.ScaleB(value, -exponent), 1) * ((Rational)2).Pow(exponent);
    }

    public static Rational Factorial(int n) => n <= 1 ? One : n * Factorial(n - 1);

    public static Rational Binomial(int n, int k) => Factorial(n) / (Factorial(k) * Factorial(n - k));

    public static BigInteger WholeRoot(BigInteger x, int n)
    {
        var root = BigInteger.One << (int)(x.GetBitLength() / n + 1);
        while (!x.IsZero && ((n - 1) * root + x / BigInteger.Pow(root, n - 1)) / n is var next && next < root)
        {
            root = next;
        }

        return x.IsZero ? x : root;
    }

    public Rational Pow(int n) =>
        n >= 0
            ? new(BigInteger.Pow(Top, n), BigInteger.Pow(Bottom, n))
            : new(BigInteger.Pow(Bottom, -n), BigInteger.Pow(Top, -n));

    /// <summary>The power, where it is a fraction of modest size.</summary>
    public Rational? TryPow(Rational exponent, long mostBits)
    {
        if (
            exponent.Bits > 20
            || Bits * Math.Abs((long)exponent.Top) > mostBits * (long)exponent.Bottom
            || (Sign == 0 && exponent.Sign < 0)
        )
        {
            return null;
        }

        int degree = (int)exponent.Bottom;
        var root =
            degree == 1 ? this
            : Sign < 0 || degree > 64 ? null
            : new Rational(WholeRoot(Top, degree), WholeRoot(Bottom, degree));
        return root?.Pow(degree) == this ? root.Pow((int)exponent.Top) : null;
    }

    /// <summary>The nearest double.</summary>
    public double ToDouble()
    {
        if (Bits <= 53)
        {
            return (double)(long)Top / (long)Bottom;
        }

        // A quotient of 61 or 62 bits whose last bit records any remainder rounds as the fraction does.
        int shift = (int)(61 - BigInteger.Abs(Top).GetBitLength() + Bottom.GetBitLength());
        var (quotient, rest) = BigInteger.DivRem(
            BigInteger.Abs(Top) << Math.Max(shift, 0),
            Bottom << Math.Max(-shift, 0)
        );
        return Sign * Math.ScaleB((long)quotient | (rest.IsZero ? 0L : 1L), -shift);
    }

    public int CompareTo(Rational? other) =>
        Bottom == other!.Bottom ? Top.CompareTo(other.Top) : (Top * other.Bottom).CompareTo(other.Top * Bottom);

    public bool Equals(Rational? other) => other is not null && Top == other.Top && Bottom == other.Bottom;

    public override int GetHashCode() => Top.GetHashCode() * 8191 + Bottom.GetHashCode();

    public override string ToString() =>
        IsWhole ? Top.ToString(CultureInfo.InvariantCulture) : FormattableString.Invariant($"{Top}/{Bottom}");

    private static Rational[] MakeSmallWholes()
    {
        var wholes = new Rational[17];
        for (int k = 0; k < wholes.Length; k++)
        {
            wholes[k] = new(k - 8, 1);
        }

        return wholes;
    }
}
