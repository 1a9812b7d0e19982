namespace ModelDsl.Runtime;

/// <summary>
/// Bounds on each function over an interval. They rest on IEEE 754 arithmetic alone, never on the platform's exp or log,
/// whose error nobody guarantees. A series in doubles is widened by a bound on its rounding and its tail.
/// </summary>
internal static class IntervalMath
{
    // ln 2 in two parts; the first has 21 trailing zero bits, so its products with exponents are exact.
    internal const double Ln2High = 6.93147180369123816490e-01,
        Ln2Low = 1.90821492927058770002e-10;

    public static Interval Pi => Interval.Around(Math.PI);

    public static Interval Exp(Interval x) =>
        x.IsEmpty ? x
        : x.Low == x.High ? ExpAt(x.Low)
        : new(ExpAt(x.Low).Low, ExpAt(x.High).High);

    public static Interval Log(Interval x) =>
        !(x.High > 0)
            ? Interval.Empty
            : new(x.Low > 0 ? LogAt(x.Low).Low : double.NegativeInfinity, double.IsFinite(x.High) ? LogAt(x.High).High : x.High);

    public static Interval Pow(Interval x, Interval y)
    {
        if (x.IsEmpty || y.IsEmpty)
        {
            return Interval.Empty;
        }

        if (y.Low == y.High && double.IsInteger(y.Low) && Math.Abs(y.Low) <= 1e6)
        {
            return y.Low < 0 ? WholePower(x, (int)-y.Low).Reciprocal() : WholePower(x, (int)y.Low);
        }

        var result = Exp(y * Log(x));
        if (x.HasZero && y.High >= 0)
        {
            result = result.Hull(new(0, y.Low <= 0 ? 1 : 0));
        }

        // A negative base is defined at whole exponents, with either sign.
        if (x.Low < 0 && Math.Floor(y.High) >= y.Low)
        {
            double most = Exp(y * Log(-x)).High;
            result = result.Hull(new(-most, most));
        }

        return result;
    }

    public static Interval Cos(Interval x) => Sin(x + Pi * 0.5);

    public static Interval Sin(Interval x)
    {
        if (x.IsEmpty || !(x.Magnitude < 1e12))
        {
            return x.IsEmpty ? x : new(-1, 1);
        }

        var turns = x / (Pi * 2);
        bool Passes(double phase) => Math.Floor((turns - phase).High) >= (turns - phase).Low;
        var ends = SinAt(x.Low).Hull(SinAt(x.High)).Within(-1, 1);
        return new(Passes(0.75) ? -1 : ends.Low, Passes(0.25) ? 1 : ends.High);
    }

    public static Interval Erf(Interval x) => (NormalCdf(x * ((Interval)2).Sqrt()) * 2 - 1).Within(-1, 1);

    public static Interval NormalCdf(Interval x) =>
        x.IsEmpty ? x : new Interval(NormalCdfAt(x.Low).Low, NormalCdfAt(x.High).High).Within(0, 1);

    public static Interval ExpMoment(Interval z, int p, int q)
    {
        Span<Interval> nodes = stackalloc Interval[p + q];
        nodes[..p].Fill(z);
        return ExpDifference(nodes);
    }

    public static Interval ExpDifference(ReadOnlySpan<Interval> nodes)
    {
        Span<double> lows = stackalloc double[nodes.Length],
            highs = stackalloc double[nodes.Length];
        bool vanishes = false,
            overflows = false;
        for (int i = 0; i < nodes.Length; i++)
        {
            if (nodes[i].IsEmpty)
            {
                return Interval.Empty;
            }

            (lows[i], highs[i]) = (Math.Min(nodes[i].Low, 700), nodes[i].High);
            (vanishes, overflows) = (vanishes || lows[i] < -1e300, overflows || highs[i] > 700);
        }

        return new(vanishes ? 0 : Math.Max(0, DifferenceAt(lows).Low), overflows ? double.PositiveInfinity : DifferenceAt(highs).High);
    }

    public static Interval LogMoment(Interval x, int k, int m) =>
        !(x.High > -1)
            ? Interval.Empty
            : new(
                double.IsFinite(x.High) ? Math.Max(0, LogMomentAt(x.High, k, m).Low) : 0,
                x.Low > -1 ? LogMomentAt(x.Low, k, m).High : double.PositiveInfinity
            );

    public static Interval Stumpff(Interval z, int k)
    {
        // The sizes of the series' terms add up to less than k + 4 times the first.
        double reach = Special.StumpffSeriesReach(k),
            first = Special.InverseFactorials[k],
            error = 4e-15 * (k + 4) * first;
        Interval near = z.Abs().Within(0, reach),
            far = z.Abs().Within(reach, double.PositiveInfinity);
        var bounds = near.IsEmpty ? near : new(Special.Stumpff(near.High, k) - error, Special.Stumpff(near.Low, k) + error);
        return far.IsEmpty ? bounds
            : k == 1 ? bounds.Hull(Sin(far) / far)
            : k == 2 ? bounds.Hull((Sin(far * 0.5) / far).Square() * 2)
            : bounds.Hull((Widen(Special.InverseFactorials[k - 2], 1e-14) - Stumpff(far, k - 2)) / far.Square());
    }

    private static Interval Widen(double value, double error) => value * new Interval(1 - error, 1 + error);

    private static Interval WholePower(Interval x, int n)
    {
        if (n % 2 == 1 && x.Low < 0 && x.High > 0)
        {
            return new(WholePower(x.Low, n).Low, WholePower(x.High, n).High);
        }

        return n == 0 ? 1
            : n == 1 ? x
            : n % 2 == 0 ? WholePower(x.Square(), n / 2)
            : x * WholePower(x, n - 1);
    }

    // |r| < 0.35, so the tail after degree 14 is below 1e-18, and Horner's rule is off by under 10 units of 2^-53.
    private static Interval ExpAt(double x)
    {
        if (x == 0 || !(Math.Abs(x) < 660))
        {
            return x == 0 ? 1
                : x < 0 ? new Interval(0, 1e-286)
                : new Interval(1e286, double.PositiveInfinity);
        }

        double k = Math.Round(x * (1 / Ln2High)),
            r = x - k * Ln2High - k * Ln2Low,
            sum = 0;
        for (int i = 14; i >= 0; i--)
        {
            sum = sum * r + Special.InverseFactorials[i];
        }

        return Widen(sum * BitConverter.Int64BitsToDouble((long)(k + 1023) << 52), 4e-15);
    }

    // ln m = 2 atanh s with |s| < 0.18; the tail after 12 terms is below 1e-18, and adding k ln 2 cancels by at most 3.
    private static Interval LogAt(double x)
    {
        int k = Math.ILogB(x);
        double m = Math.ScaleB(x, -k);
        (m, k) = m > 1.4142 ? (m / 2, k + 1) : (m, k);
        double s = (m - 1) / (m + 1),
            sum = 0;
        for (int i = 23; i >= 1; i -= 2)
        {
            sum = sum * (s * s) + 1.0 / i;
        }

        return Widen(k * Ln2High + (2 * s * sum + k * Ln2Low), 4e-15);
    }

    private static Interval SinAt(double x)
    {
        Interval r = x - Pi * (2 * Math.Round(x / (2 * Math.PI))),
            term = r,
            sum = r;
        for (int k = 3; k < 35; k += 2)
        {
            sum += term = -term * r.Square() / (k * (k - 1));
        }

        return sum + new Interval(-term.Magnitude, term.Magnitude);
    }

    private static Interval NormalCdfAt(double x)
    {
        if (x > 0)
        {
            return 1 - NormalCdfAt(-x);
        }

        Interval y = Math.Min(-x, 40),
            density = Exp(y.Square() * -0.5) / (Pi * 2).Sqrt();
        if (x > -2.5)
        {
            // Terms more than halve from the seventh on, so the tail is below the last.
            Interval term = y,
                sum = y;
            for (int k = 3; k < 70; k += 2)
            {
                sum += term = term * y.Square() / k;
            }

            return 0.5 - density * (sum + new Interval(0, term.High));
        }

        // Laplace's continued fraction, whose tail is positive.
        var fraction = new Interval(y.Low, double.PositiveInfinity);
        for (int k = 80; k >= 1; k--)
        {
            fraction = y + k / fraction;
        }

        return (density / fraction).Hull(x < -40 ? 0 : Interval.Empty);
    }

    private static Interval DifferenceAt(ReadOnlySpan<double> nodes)
    {
        Span<double> sorted = stackalloc double[nodes.Length];
        Special.Sort(nodes, sorted);
        return Difference(sorted, 0, nodes.Length - 1, stackalloc Interval[Special.AreClose(sorted) ? 0 : nodes.Length * nodes.Length]);
    }

    private static Interval Difference(ReadOnlySpan<double> z, int first, int last, Span<Interval> known)
    {
        // The series has positive terms, fewer than 170 of them, each a product of as many roundings.
        var part = z[first..(last + 1)];
        if (Special.AreClose(part))
        {
            return ExpAt(z[first]) * Widen(Special.CloseDifference(part), 1e-14 * part.Length * (1 + z[last] - z[first]));
        }

        ref var value = ref known[first * z.Length + last];
        if (value.High == 0)
        {
            value = (Difference(z, first + 1, last, known) - Difference(z, first, last - 1, known)) / ((Interval)z[last] - z[first]);
        }

        return value;
    }

    private static Interval LogMomentAt(double x, int k, int m)
    {
        if (x is >= -0.5 and <= 2)
        {
            return Widen(Special.LogMomentSeries(x, k, m), 1e-13 * (1 + m));
        }

        Interval sum = 0,
            binomial = k % 2 == 0 ? 1 : -1,
            v = 1 + (Interval)x;
        for (int i = 0; i <= k; binomial = binomial * (i - k) / (i + 1), i++)
        {
            sum += binomial * (i - m == -1 ? Log(v) : (Pow(v, i - m + 1) - 1) / (i - m + 1));
        }

        return sum / WholePower(x, k + 1);
    }
}
