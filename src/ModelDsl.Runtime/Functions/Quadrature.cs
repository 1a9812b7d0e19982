namespace ModelDsl.Runtime;

/// <summary>An integrand at <paramref name="t"/>, given the values that it takes from the formula around it.</summary>
public delegate double Integrand(ReadOnlySpan<double> outer, double t);

/// <summary>
/// Adaptive double-exponential quadrature (Takahasi and Mori). MathNet's rule cannot say that an integral diverges,
/// and allocates, so this is our own.
/// </summary>
public static class Quadrature
{
    private const int FinestLevel = 6,
        StepsPerUnit = 1 << FinestLevel,
        Steps = 6 * StepsPerUnit;
    private const double Tolerance = 1e-11;

    // At step i, with s = i/StepsPerUnit: exp(-pi sinh s), and pi cosh s.
    private static readonly double[] Decays = new double[Steps + 1],
        Speeds = new double[Steps + 1];

    [ThreadStatic]
    private static int depth,
        deepest,
        spent,
        giveUps;

    [ThreadStatic]
    private static bool isSearching;

    static Quadrature()
    {
        for (int i = 0; i <= Steps; i++)
        {
            (Decays[i], Speeds[i]) = (
                Math.Exp(-Math.PI * Math.Sinh((double)i / StepsPerUnit)),
                Math.PI * Math.Cosh((double)i / StepsPerUnit)
            );
        }
    }

    /// <summary>How often this thread has given up on an integral that may well have a value.</summary>
    internal static int GiveUps => giveUps;

    /// <summary>
    /// The integral from <paramref name="a"/> to <paramref name="b"/>, either of which may be infinite, to 1e-10 of the integral of |f|.
    /// NaN if it diverges or does not settle.
    /// </summary>
    public static double Integrate(Integrand f, double a, double b, params ReadOnlySpan<double> outer)
    {
        ArgumentNullException.ThrowIfNull(f);
        if (!(a < b) || (double.IsInfinity(a) && double.IsInfinity(b)))
        {
            return a == b ? 0
                : a > b ? -Integrate(f, b, a, outer)
                : a < b ? Integrate(f, a, 0, outer) + Integrate(f, 0, b, outer)
                : double.NaN;
        }

        // Nested integrals share one budget, or one that never settles would multiply the cost of all round it.
        (spent, deepest) = depth++ == 0 ? (0, 1) : (spent, Math.Max(deepest, depth));
        int panels = isSearching && giveUps >= 32 ? 8 : 200;
        double result = Panel(f, outer, a, b, 0, ref panels);
        depth--;
        return result;
    }

    /// <summary>
    /// Starts a search on this thread. Giving up is costly, and a search may meet a whole region where it must, so after a few
    /// times it is done sooner.
    /// </summary>
    internal static void StartSearch() => (isSearching, giveUps) = (true, 0);

    /// <summary>Ends the search. True if it gave up on any integral.</summary>
    internal static bool EndSearch()
    {
        isSearching = false;
        return giveUps > 0;
    }

    // A search tries absurd points too, and an integral on the brink of overflow is no loss.
    private static double GiveUp(double size)
    {
        giveUps += size < 1e200 ? 1 : 0;
        return double.NaN;
    }

    private static double Panel(Integrand f, ReadOnlySpan<double> outer, double a, double b, double wholeSize, ref int panels)
    {
        bool finite = double.IsFinite(b - a);
        double end = double.IsFinite(a) ? a : b,
            reach = finite ? b - a
            : double.IsFinite(a) ? 1 + Math.Abs(a)
            : -1 - Math.Abs(b);
        double middle = finite ? a + reach / 2 : end + reach;
        if (finite && reach <= 1e-9 * Math.Abs(middle) && wholeSize == 0)
        {
            return f(outer, middle) * reach;
        }

        double sum = f(outer, middle) * Math.Abs(reach) * Math.PI / (finite ? 4 : 1),
            size = Math.Abs(sum),
            last = 0,
            lastChange = 1;

        // A removable singularity at the middle becomes an end of the two halves.
        for (int level = 0; level <= FinestLevel && double.IsFinite(sum); level++)
        {
            int step = StepsPerUnit >> level;
            for (int side = 0; side < 2; side++)
            {
                for (int i = step; i <= Steps; i += level == 0 ? step : 2 * step)
                {
                    double e = Decays[i],
                        offset = finite ? reach * e / (1 + e)
                        : side == 0 ? reach * e
                        : reach / e;
                    double t = finite && side == 1 ? b - offset : end + offset;

                    // A node that rounds to an end moves just inside it. A spike there cannot be resolved.
                    double inside = t <= a ? Math.BitIncrement(a)
                        : t >= b ? Math.BitDecrement(b)
                        : t,
                        value = f(outer, inside);
                    double term = value * Math.Abs(offset) * Speeds[i] / (finite ? 1 + e : 1);
                    if (
                        !double.IsFinite(term)
                        || (i == Steps && Math.Abs(term) > Tolerance * size)
                        || (inside != t && Math.Abs(value * reach) > 1e5 * size && Math.Abs(reach) > 1e-9 * Math.Abs(t))
                    )
                    {
                        return double.NaN;
                    }

                    (sum, size) = (sum + term, size + Math.Abs(term));
                    if (i >= 3 * StepsPerUnit - step && Math.Abs(term) <= 1e-14 * size)
                    {
                        break;
                    }
                }
            }

            double estimate = sum / (1 << level),
                change = Math.Abs(estimate - last) / Math.Max(Math.Max(size / (1 << level), wholeSize), double.Epsilon);

            // Each level doubles the digits of a smooth integrand; a kink gains far fewer, and must meet the tolerance itself.
            if (
                level >= 3
                && (
                    (finite && change * reach <= 1e-15 * Math.Abs(middle) && wholeSize == 0)
                    || (change <= Tolerance && lastChange <= 1e-4)
                    || (change <= 1e-9 && change <= lastChange * lastChange * 10 && lastChange > 1e-6)
                )
            )
            {
                return estimate;
            }

            if ((spent += 8 << level) > (deepest < 3 ? 150_000 : 8_000_000))
            {
                return GiveUp(size);
            }

            (last, lastChange) = (estimate, change);
        }

        if ((panels -= 2) < 0 || !(a < middle && middle < b))
        {
            return GiveUp(size);
        }

        wholeSize = wholeSize == 0 && double.IsFinite(size) ? size / StepsPerUnit / 10 : wholeSize;
        double left = Panel(f, outer, a, middle, wholeSize, ref panels);
        return double.IsNaN(left) ? left : left + Panel(f, outer, middle, b, wholeSize, ref panels);
    }
}
