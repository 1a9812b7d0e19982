using System.Collections.Concurrent;
using System.Numerics;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// Functions on balls. <see langword="null"/> means undefined, or too large or too near the edge of the domain to tell.
/// </summary>
internal static class BallMath
{
    private const int GuardBits = 16;

    private static readonly ConcurrentDictionary<int, Ball> Pis = [],
        Logs2 = [];

    /// <summary>The routine of each <see cref="Function"/>, by its name.</summary>
    public static Ball? Call(string function, Ball x) =>
        function switch
        {
            "exp" => Exp(x),
            "ln" => Log(x),
            "sin" => Sin(x),
            "cos" => Sin(x + Pi(x.Bits).Shifted(-1)),
            "floor" => x.Exact is { } exact ? Ball.Of(exact.Floor, x.Bits) : Floor(x),
            "erf" => Erf(x),
            "normcdf" => Erf(x * Pow(Ball.Of(2, x.Bits), Ball.Of(-Rational.Half, x.Bits))!) is { } erf
                ? (erf + 1).Shifted(-1)
                : null,
            _ => throw new ArgumentOutOfRangeException(nameof(function), function, "This function has no ball."),
        };

    // Machin's formula.
    public static Ball Pi(int bits) =>
        Pis.GetOrAdd(bits, _ =>
            OddSeries(Ball.Of(new(1, 5), bits), -1).Shifted(4) - OddSeries(Ball.Of(new(1, 239), bits), -1).Shifted(2)
        );

    public static Ball? Exp(Ball x)
    {
        if (x.Sign == 0 || x.Magnitude > 40)
        {
            return x.Sign == 0 ? Ball.Of(1, x.Bits)
                : (x + 1_000_000_000).Sign < 0 ? new Ball(1, 1, -1_000_000_000, x.Bits)
                : null;
        }

        int halvings = (int)Math.Max(0, x.Magnitude + 12);
        var small = x.Shifted(-halvings);
        var result = ShortSeries(small, isExponential: true);
        for (int k = 0; k < halvings; k++)
        {
            result *= result;
        }

        return result;
    }

    public static Ball? Log(Ball x)
    {
        if (x.Sign != 1 || x.Exact?.IsOne == true)
        {
            return x.Sign == 1 ? Ball.Of(0, x.Bits) : null;
        }

        // ln m = 2 atanh((m - 1)/(m + 1)), with m from 0.7 to 1.4.
        long twos = x.Magnitude - (x.Shifted(-x.Magnitude).ToDouble() < 0.7 ? 1 : 0);
        var m = x.Shifted(-twos);
        return (m + 1).Reciprocal() is { } under && (m + -1) * under is { Magnitude: < 0 } ratio
            ? (
                OddSeries(ratio, 1)
                + Logs2.GetOrAdd(x.Bits, bits => OddSeries(Ball.Of(new(1, 3), bits), 1)) * new Rational(twos, 1)
            ).Shifted(1)
            : null;
    }

    public static Ball? Pow(Ball x, Ball y)
    {
        if (y.Exact is { IsWhole: true, Bits: < 30 } whole && Math.Abs(x.Sign == 0 ? 0 : x.Magnitude) < 1L << 31)
        {
            return whole.Sign < 0 ? Pow(x, -y)?.Reciprocal()
                : whole.Sign == 0 ? Ball.Of(1, x.Bits)
                : whole.IsOne ? x
                : Pow(x, Ball.Of((whole / 2).Floor, x.Bits)) is { } half
                    ? (whole.Top.IsEven ? half * half : half * half * x)
                : null;
        }

        return x.Sign == 0 ? (y.Sign == 1 ? x : null)
            : x.Exact is { Sign: > 0 } && y.Exact is not null && x.Exact.TryPow(y.Exact, x.Bits) is { } exact
                ? Ball.Of(exact, x.Bits)
            : Log(x) is { } log ? Exp(y * log)
            : null;
    }

    /// <summary>The divided difference of exp at some nodes.</summary>
    public static Ball? ExpDifference(Ball[] nodes)
    {
        if (Array.TrueForAll(nodes, node => node.Sign == 0))
        {
            return Ball.Of(1 / Rational.Factorial(nodes.Length - 1), nodes[0].Bits);
        }

        Ball[] sorted = [.. nodes.OrderBy(node => node.ToDouble())];
        if (nodes.Length == 1 || (sorted[^1] - sorted[0]).Magnitude > 2)
        {
            return nodes.Length == 1 ? Exp(nodes[0])
                : nodes.Length < 14
                && ExpDifference(sorted[1..]) is { } upper
                && ExpDifference(sorted[..^1]) is { } lower
                && (sorted[^1] - sorted[0]).Reciprocal() is { } over
                    ? (upper - lower) * over
                : null;
        }

        // The k-th term is a complete symmetric polynomial over (k + n - 1)!. With offsets below 4, it is under 4^k/k!.
        var offsets = Array.ConvertAll(sorted, node => (node - sorted[0]).Shifted(0));
        var symmetric = Array.ConvertAll(sorted, _ =>
            Ball.Of(1 / Rational.Factorial(nodes.Length - 1), sorted[0].Bits).Shifted(0)
        );
        Ball sum = symmetric[0],
            bound = sum;
        for (int k = 1; k < 9 || bound.Magnitude > sum.Magnitude - sum.Bits; k++)
        {
            var running = Ball.Of(0, sum.Bits);
            for (int i = 0; i < nodes.Length; i++)
            {
                symmetric[i] = running += offsets[i] * symmetric[i] / (k + nodes.Length - 1);
            }

            (sum, bound) = (
                sum + running,
                bound.Shifted(Math.Max(-sum.Bits, offsets.Max(offset => offset.Magnitude))) / k
            );
        }

        return offsets.All(offset => offset.Magnitude <= 2) && Exp(sorted[0]) is { } scale
            ? scale * sum.Widened(bound)
            : null;
    }

    // Sums until the terms are negligible. From term `settled` on each is under half the last, so the tail is below the
    // last one.
    private static Ball Series(Ball first, Func<Ball, int, Ball> next, int settled, Func<Ball, int, Ball>? weigh = null)
    {
        Ball sum = first.Shifted(0),
            term = sum;
        for (
            int k = 1;
            (k <= settled || term.Magnitude > sum.Magnitude - first.Bits)
                && term.Sign != 0
                && k < settled + 4 * first.Bits;
            k++
        )
        {
            term = next(term, k);
            sum += weigh?.Invoke(term, k) ?? term;
        }

        return sum.Widened(term);
    }

    // atanh x, or with a sign of -1 atan x, for |x| below 1/2.
    private static Ball OddSeries(Ball x, int sign)
    {
        var square = x.Shifted(0) * x * sign;
        return x.Shifted(0) * ShortSeries(square, isExponential: false);
    }

    // The sum of x^k/k!, or of x^k/(2k + 1), for |x| up to 1/4. It is in fixed point, which is several times quicker
    // than in balls. Each term is off by under 4 units, the tail is under 8, and the sum's slope is under 2.
    private static Ball ShortSeries(Ball x, bool isExponential)
    {
        int places = x.Bits + GuardBits;
        var scaled = x.In(-places);
        var power = BigInteger.One << places;
        var sum = power;
        int k = 0;
        while (power.GetBitLength() > 1)
        {
            k++;
            power = (power * scaled.Middle) >> places;
            power = isExponential ? power / k : power;
            sum += isExponential ? power : power / (2 * k + 1);
        }

        return new(sum, 4 * k + 8 + 2 * scaled.Radius, -places, x.Bits);
    }

    private static Ball? Floor(Ball x)
    {
        var below = x.Magnitude > 50 ? null : Ball.Of(Rational.Exactly(Math.Floor(x.ToDouble())), x.Bits);
        return below is not null && (x - below).Sign == 1 && (below + 1 - x).Sign == 1 ? below : null;
    }

    private static Ball? Sin(Ball x)
    {
        var near =
            x.Magnitude > 45 ? null : x - Pi(x.Bits) * Rational.Exactly(2 * Math.Round(x.ToDouble() / (2 * Math.PI)));
        return near?.Magnitude <= 2 ? Series(near, (term, k) => -term * near * near / (2 * k * (2 * k + 1)), 4) : null;
    }

    private static Ball? Erf(Ball x)
    {
        var square = x * x;
        if (square.Magnitude > 8)
        {
            // Here 1 - |erf x| is below exp(-x^2).
            return x.Sign is { } sign && (square + -1).Sign == 1 && Exp(-square) is { } tail
                ? Ball.Of(sign, x.Bits).Widened(tail)
                : null;
        }

        return Series(x, (term, k) => term * square.Shifted(1) / (2 * k + 1), 2 << (int)Math.Max(0, square.Magnitude))
            * Exp(-square)!
            * Pow(Pi(x.Bits), Ball.Of(-Rational.Half, x.Bits))!.Shifted(1);
    }
}
