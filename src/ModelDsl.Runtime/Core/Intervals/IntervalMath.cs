namespace ModelDsl.Runtime;

/// <summary>
/// Bounds on each function over an interval. They rest on IEEE 754 arithmetic alone, never on the platform's exp or
/// log, whose error nobody guarantees. A series in doubles is widened by a bound on its rounding and its tail.
/// </summary>
internal static class IntervalMath
{
    // ln 2 in two parts; the first has 21 trailing zero bits, so its products with exponents are exact.
    internal const double Ln2High = 6.93147180369123816490e-01;
    internal const double Ln2Low = 1.90821492927058770002e-10;

    // Beyond this, exp is bounded only by its value here.
    private const double LargestExponent = 660;

    private const double MomentSeriesReach = 16;

    // Over an interval this narrow, one value and a bound on the slope are as tight as two values.
    private const double Thin = 1e-8;

    public static Interval Pi => Interval.Around(Math.PI);

    public static Interval Exp(Interval x) =>
        x.IsEmpty ? x
        : x.Low == x.High ? ExpAt(x.Low)
        : x.Width < Thin ? ExpAt(x.Low) * new Interval(1, 1 + (x.Width * (1 + 2 * Thin) + 3e-16))
        : new(ExpAt(x.Low).Low, ExpAt(x.High).High);

    public static Interval Log(Interval x)
    {
        if (!(x.High > 0))
        {
            return Interval.Empty;
        }

        Interval atHigh = double.IsFinite(x.High) ? LogAt(x.High) : Interval.Entire;
        double low =
            x.Low == x.High ? atHigh.Low
            : x.Width < Thin * x.Low ? (atHigh - x.Width / x.Low * (1 + Thin)).Low
            : x.Low > 0 ? LogAt(x.Low).Low
            : double.NegativeInfinity;
        return new(low, atHigh.High);
    }

    public static Interval Pow(Interval x, Interval y)
    {
        if (x.IsEmpty || y.IsEmpty)
        {
            return Interval.Empty;
        }

        if (IsWhole(y))
        {
            return WholePower(x, (int)y.Low);
        }

        Interval result = Exp(y * Log(x));
        if (x.HasZero && y.High >= 0)
        {
            double atZero = y.Low <= 0 ? 1 : 0;
            result = result.Hull(new(0, atZero));
        }

        // A negative base is defined at whole exponents, with either sign.
        if (x.Low < 0 && Math.Floor(y.High) >= y.Low)
        {
            double most = Exp(y * Log(-x)).High;
            result = result.Hull(new(-most, most));
        }

        return result;
    }

    /// <summary>Whether it is exactly one whole number, of modest size.</summary>
    public static bool IsWhole(Interval x) => x.Low == x.High && Math.Floor(x.Low) == x.Low && Math.Abs(x.Low) <= 1e6;

    public static Interval WholePower(Interval x, int n)
    {
        if (n <= 1)
        {
            return n == 1 ? x
                : n == 0 ? 1
                : WholePower(x, -n).Reciprocal();
        }

        if (n % 2 == 0)
        {
            return WholePower(x.Square(), n / 2);
        }

        return x.Low < 0 && x.High > 0
            ? new(WholePower(x.Low, n).Low, WholePower(x.High, n).High)
            : x * WholePower(x, n - 1);
    }

    public static Interval Cos(Interval x) => Sin(x + Pi * 0.5);

    public static Interval Sin(Interval x)
    {
        if (!(x.Magnitude < 1e12 && x.Width < 7))
        {
            return x.IsEmpty ? x : new(-1, 1);
        }

        Interval turns = x / (Pi * 2);
        Interval ends = SinAt(x.Low).Hull(SinAt(x.High)).Within(-1, 1);
        double low = HoldsWhole(turns - 0.75) ? -1 : ends.Low;
        double high = HoldsWhole(turns - 0.25) ? 1 : ends.High;
        return new(low, high);
    }

    public static Interval Erf(Interval x) => (NormalCdf(x * Interval.Around(Math.Sqrt(2))) * 2 - 1).Within(-1, 1);

    public static Interval NormalDensity(Interval x) => Exp(x.Square() * -0.5) * Interval.Around(0.3989422804014327);

    public static Interval NormalCdf(Interval x) =>
        x.IsEmpty ? x
        : x.Low == x.High ? NormalCdfAt(x.Low).Within(0, 1)
        : new Interval(NormalCdfAt(x.Low).Low, NormalCdfAt(x.High).High).Within(0, 1);

    /// <summary>Bounds <see cref="Special.ExpMoment"/>, which increases with z.</summary>
    public static Interval ExpMoment(Interval z, int p, int q) =>
        z.IsEmpty ? z
        : z.Low == z.High ? ExpMomentAt(z.Low, p, q)
        : new(ExpMomentAt(z.Low, p, q).Low, ExpMomentAt(z.High, p, q).High);

    /// <summary>Bounds the divided difference of exp at exact nodes, which may be infinite.</summary>
    public static Interval ExpDifferenceAt(ReadOnlySpan<double> nodes, int count)
    {
        Span<double> z = stackalloc double[count];
        Special.Sort(nodes, count, z);

        // It increases with each node, so one that is out of range is drawn in, and spoils the bound on that side.
        bool vanishes = z[0] < -Tolerance.Largest;
        bool overflows = z[count - 1] > LargestExponent;
        for (int i = 0; i < count; i++)
        {
            z[i] = Math.Min(Math.Max(z[i], -Tolerance.Largest), LargestExponent);
        }

        Span<Interval> table = stackalloc Interval[count];
        for (int order = 0; order < count; order++)
        {
            for (int i = 0; i < count - order; i++)
            {
                int last = i + order;
                if (!Special.AreClose(z, i, last))
                {
                    table[i] = (table[i + 1] - table[i]) / ((Interval)z[last] - z[i]);
                }
                else if (Special.IsUsedInTable(z, count, i, last))
                {
                    // The series has positive terms, and those that count are each a product of few roundings.
                    double error = 2e-14 * (order + 1) * (1 + z[last] - z[i]);
                    table[i] = ExpAt(z[i]) * Widen(Special.CloseDifference(z, i, last), error);
                }
            }
        }

        double low = vanishes ? 0 : Math.Max(0, table[0].Low);
        double high = overflows ? double.PositiveInfinity : table[0].High;
        return new(low, high);
    }

    /// <summary>Bounds <see cref="Special.LogMoment"/>, which falls as x grows.</summary>
    public static Interval LogMoment(Interval x, int k, int m)
    {
        if (!(x.High > -1))
        {
            return Interval.Empty;
        }

        double low = double.IsFinite(x.High) ? Math.Max(0, LogMomentAt(x.High, k, m).Low) : 0;
        double high = x.Low > -1 ? LogMomentAt(x.Low, k, m).High : double.PositiveInfinity;
        return new(low, high);
    }

    public static Interval Stumpff(Interval z, int k)
    {
        // The sizes of the series' terms add up to less than k + 4 times the first.
        double reach = Special.StumpffSeriesReach(k);
        double error = 4e-15 * (k + 4) * Special.InverseFactorial(k);
        Interval near = z.Abs().Within(0, reach);
        Interval far = z.Abs().Within(reach, double.PositiveInfinity);
        Interval bounds = near.IsEmpty
            ? near
            : new(Special.Stumpff(near.High, k) - error, Special.Stumpff(near.Low, k) + error);
        return far.IsEmpty ? bounds
            : k == 1 ? bounds.Hull(Sin(far) / far)
            : k == 2 ? bounds.Hull((Sin(far * 0.5) / far).Square() * 2)
            : bounds.Hull((InverseFactorial(k - 2) - Stumpff(far, k - 2)) / far.Square());
    }

    private static Interval InverseFactorial(int n) =>
        n <= 2 ? Special.InverseFactorials[n] : Widen(Special.InverseFactorial(n), 2e-16 * n);

    private static bool HoldsWhole(Interval x) => Math.Floor(x.High) >= x.Low;

    // The error is relative, and is far more than the rounding of this step itself.
    public static Interval Widen(double value, double error) =>
        new(value - Math.Abs(value) * error, value + Math.Abs(value) * error);

    // |r| < 0.35, so the tail after degree 14 is below 1e-18, and Horner's rule is off by under 10 units of 2^-53.
    private static Interval ExpAt(double x)
    {
        if (x == 0 || !(Math.Abs(x) < LargestExponent))
        {
            return x == 0 ? 1
                : x < 0 ? new Interval(0, 1e-286)
                : new Interval(1e286, double.PositiveInfinity);
        }

        double k = Math.Floor(x * (1 / Ln2High) + 0.5);
        double r = x - k * Ln2High - k * Ln2Low;
        double sum =
            1.0 / 3628800
            + r * (1.0 / 39916800 + r * (1.0 / 479001600 + r * (1 / 6227020800.0 + r * (1 / 87178291200.0))));
        sum = 1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040 + r * (1.0 / 40320 + r * (1.0 / 362880 + r * sum))));
        sum = 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * sum))));
        return Widen(Math.ScaleB(sum, (int)k), 4e-15);
    }

    // ln m = 2 atanh s with |s| < 0.18; the tail after 12 terms is below 1e-18, and adding k ln 2 cancels by at most 3.
    private static Interval LogAt(double x)
    {
        int k = Math.ILogB(x);
        double m = Math.ScaleB(x, -k);
        if (m > 1.4142)
        {
            m /= 2;
            k++;
        }

        double s = (m - 1) / (m + 1);
        double y = s * s;
        double sum = 1.0 / 13 + y * (1.0 / 15 + y * (1.0 / 17 + y * (1.0 / 19 + y * (1.0 / 21 + y * (1.0 / 23)))));
        sum = 1 + y * (1.0 / 3 + y * (0.2 + y * (1.0 / 7 + y * (1.0 / 9 + y * (1.0 / 11 + y * sum)))));
        return Widen(k * Ln2High + (2 * s * sum + k * Ln2Low), 4e-15);
    }

    // After half turns are taken out, |r| < 1.6. The sine moves no more than its argument does.
    private static Interval SinAt(double x)
    {
        double halfTurns = Math.Floor(x / Math.PI + 0.5);
        Interval rest = x - Pi * halfTurns;
        double r = rest.Middle;
        Interval sine = Widen(r * Special.Stumpff(r, 1), 1e-14) + (rest - rest);
        return Math.Floor(halfTurns / 2) == halfTurns / 2 ? sine : -sine;
    }

    private static Interval NormalCdfAt(double x)
    {
        if (x > 0)
        {
            return 1 - NormalCdfAt(-x);
        }

        double y = Math.Min(-x, 40);
        Interval density = NormalDensity(y);
        if (y < 2.5)
        {
            // Positive terms that more than halve from the seventh on, so the tail is below the last.
            double term = y;
            double sum = y;
            int k = 1;
            while (term > Tolerance.LastTerm * sum)
            {
                k += 2;
                term *= y * y / k;
                sum += term;
            }

            return 0.5 - density * Widen(sum, 1e-14);
        }

        // Laplace's continued fraction. Its tail lies between y and infinity, and no step magnifies an error.
        int depth = 10 + (int)(450 / (y * y));
        double shorter = y;
        double longer = y + (depth + 1) / y;
        for (int k = depth; k >= 1; k--)
        {
            shorter = y + k / shorter;
            longer = y + k / longer;
        }

        Interval tail = density / Widen(shorter, 3e-14).Hull(Widen(longer, 3e-14));
        return x < -40 ? tail.Hull(0) : tail;
    }

    private static Interval ExpMomentAt(double z, int p, int q)
    {
        // The sizes of the series' terms add up to less than three times its value.
        if (p == 1 && q <= Special.MostSeriesOrder && Math.Abs(z) < 1)
        {
            return Widen(Special.ExpMoment(z, p, q), 8e-15);
        }

        if (Math.Abs(z) < MomentSeriesReach && (p > 1 || q > 3))
        {
            // Kummer's transformation leaves positive terms.
            return z < 0 ? ExpAt(z) * MomentSeries(-z, q, p) : MomentSeries(z, p, q);
        }

        // Newton's table, a row for each copy of z.
        Interval drawnIn = Math.Min(Math.Max(z, -Tolerance.Largest), LargestExponent - 1);
        Interval power = ExpAt(drawnIn.Low);
        Interval over = drawnIn.Reciprocal();
        Span<Interval> row = stackalloc Interval[q];
        Interval result = power;
        for (int i = 0; i < p; i++)
        {
            result = i < 2 ? power : power * InverseFactorial(i);
            for (int j = 0; j < q; j++)
            {
                Interval above = i == 0 ? InverseFactorial(j) : row[j];
                result = (result - above) * over;
                row[j] = result;
            }
        }

        // It increases with z, so where that was drawn in, one side of the bound is lost.
        double low = z < drawnIn.Low ? 0 : Math.Max(result.Low, 0);
        double high = z > drawnIn.Low ? double.PositiveInfinity : result.High;
        return new(low, high);
    }

    // Term k takes 3k roundings, and is at most z/k times the one before, so the tail is below the last.
    private static Interval MomentSeries(double z, int p, int q)
    {
        double term = Special.InverseFactorial(p + q - 1);
        double sum = term;
        int k = 0;
        while (term > Tolerance.LastTerm * sum || k < 2 * z)
        {
            term *= z * (p + k) / ((k + 1) * (p + q + k));
            sum += term;
            k++;
        }

        return Widen(sum, 5e-16 * (k + p + q));
    }

    private static Interval LogMomentAt(double x, int k, int m)
    {
        if (Special.HasLogMomentSeries(x))
        {
            return Widen(Special.LogMomentSeries(x, k, m), 1e-13 * (1 + m));
        }

        Interval sum = 0;
        Interval binomial = k % 2 == 0 ? 1 : -1;
        Interval end = 1 + (Interval)x;
        for (int i = 0; i <= k; i++)
        {
            int power = i - m + 1;
            Interval part = power == 0 ? Log(end) : (WholePower(end, power) - 1) / power;
            sum += binomial * part;
            binomial = binomial * (i - k) / (i + 1);
        }

        return sum / WholePower(x, k + 1);
    }
}
