using System.Numerics;

namespace ModelDsl.Referee;

/// <summary>A number of about 32 digits, as the sum of two doubles (Dekker's double-double arithmetic).</summary>
internal readonly record struct Wide(double High, double Low)
{
    /// <summary>A bound on the relative error of one operation.</summary>
    public const double Rounding = 2e-31;

    public static readonly Wide Pi = new(Math.PI, 1.2246467991473532e-16);
    private static readonly Wide Ln2 = new(0.6931471805599453, 2.3190468138462996e-17);

    public double Size => Math.Abs(High);

    public static implicit operator Wide(double exact) => new(exact, 0);

    public static Wide Of(BigInteger whole)
    {
        double high = (double)whole;
        return double.IsFinite(high) ? Add(high, (double)(whole - new BigInteger(high))) : high;
    }

    public static Wide operator -(Wide x) => new(-x.High, -x.Low);

    public static Wide operator -(Wide x, Wide y) => x + -y;

    public static Wide operator +(Wide x, Wide y)
    {
        var highs = Add(x.High, y.High);
        var lows = Add(x.Low, y.Low);
        var sum = Add(highs.High, highs.Low + lows.High);
        return Add(sum.High, sum.Low + lows.Low);
    }

    public static Wide operator *(Wide x, Wide y)
    {
        double product = x.High * y.High;
        double lost = Math.FusedMultiplyAdd(x.High, y.High, -product);
        return Add(product, lost + (x.High * y.Low + x.Low * y.High));
    }

    // Long division, with doubles for digits.
    public static Wide operator /(Wide x, Wide y)
    {
        double first = x.High / y.High;
        var rest = x - y * first;
        double second = rest.High / y.High;
        rest -= y * second;
        return Add(first, second) + rest.High / y.High;
    }

    /// <summary>For an argument below 700 in size.</summary>
    public static Wide Exp(Wide x)
    {
        double twos = Math.Round(x.High / Ln2.High);
        var rest = x - Ln2 * twos;
        return Taylor(1, (term, k) => term * rest / k) * Math.ScaleB(1, (int)twos);
    }

    /// <summary>For a positive argument. Each step of Newton's method doubles the digits.</summary>
    public static Wide Log(Wide x)
    {
        Wide guess = Math.Log(x.High);
        var miss = x * Exp(-guess) - 1;
        return guess + miss - miss * miss / 2;
    }

    public static Wide Sin(Wide x)
    {
        var rest = x - Pi * (2 * Math.Round(x.High / (2 * Math.PI)));
        var square = rest * rest;
        return Taylor(rest, (term, k) => -term * square / (2.0 * k * (2 * k + 1)));
    }

    public static Wide Cos(Wide x) => Sin(x + Pi / 2);

    /// <summary>Adds terms, each made from the last and its own number, until they no longer count.</summary>
    public static Wide Taylor(Wide first, Func<Wide, int, Wide> next)
    {
        Wide sum = first;
        Wide term = first;
        for (int k = 1; term.Size > Rounding / 100 * sum.Size; k++)
        {
            term = next(term, k);
            sum += term;
        }

        return sum;
    }

    // Knuth's sum, with what rounding lost.
    private static Wide Add(double x, double y)
    {
        double sum = x + y;
        double share = sum - x;
        return new(sum, x - (sum - share) + (y - share));
    }
}
