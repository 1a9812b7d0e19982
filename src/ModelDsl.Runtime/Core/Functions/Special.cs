using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>
/// The functions that solved stocks and integrals are written in, so that they keep their digits as a rate goes to 0.
/// </summary>
public static partial class Special
{
    /// <summary>The highest order at which <see cref="ExpMoment"/> has a series of its own.</summary>
    internal const int MostSeriesOrder = 9;

    /// <summary>Within this of 0, eight terms of that series are enough.</summary>
    internal const double ShortSeriesReach = 0.03;

    internal static readonly double[] InverseFactorials =
    [
        1.0,
        1.0,
        0.5,
        0.16666666666666666,
        0.041666666666666664,
        0.008333333333333333,
        0.001388888888888889,
        0.0001984126984126984,
        2.48015873015873e-05,
        2.7557319223985893e-06,
        2.755731922398589e-07,
        2.505210838544172e-08,
        2.08767569878681e-09,
        1.6059043836821613e-10,
        1.1470745597729725e-11,
        7.647163731819816e-13,
        4.779477332387385e-14,
        2.8114572543455206e-15,
        1.5619206968586225e-16,
        8.22063524662433e-18,
        4.110317623312165e-19,
        1.9572941063391263e-20,
        8.896791392450574e-22,
        3.868170170630684e-23,
        1.6117375710961184e-24,
        6.446950284384474e-26,
        2.4795962632247976e-27,
        9.183689863795546e-29,
    ];

    /// <summary>
    /// The divided difference of exp at <paramref name="p"/> copies of <paramref name="z"/> and <paramref name="q"/>
    /// copies of 0. With p = q = 1 it is (e^z - 1)/z.
    /// </summary>
    public static double ExpMoment(double z, int p, int q)
    {
        if (p > 1 || q > MostSeriesOrder || !(Math.Abs(z) < 1))
        {
            return FarExpMoment(z, p, q);
        }

        double z2 = z * z;
        double z4 = z2 * z2;
        double sum = Cubic(z, z2, q) + z4 * Cubic(z, z2, q + 4);
        if (Math.Abs(z) < ShortSeriesReach)
        {
            return sum;
        }

        double last = InverseFactorials[q + 16] + InverseFactorials[q + 17] * z;
        return sum + z4 * z4 * (Cubic(z, z2, q + 8) + z4 * (Cubic(z, z2, q + 12) + z4 * last));
    }

    /// <summary>
    /// <see cref="ExpMoment"/>, given a cheaper formula for it that is accurate unless <paramref name="z"/> is far
    /// below 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ExpMomentOr(double z, double cheap, int p, int q) => z > -2 ? cheap : FarExpMoment(z, p, q);

    /// <summary>
    /// The integral of s^k/(1 + x s)^m over [0, 1]; NaN unless x &gt; -1. With k = 0 and m = 1 it is ln(1 + x)/x.
    /// </summary>
    public static double LogMoment(double x, int k, int m)
    {
        if (HasLogMomentSeries(x))
        {
            return LogMomentSeries(x, k, m);
        }

        double sum = 0;
        double binomial = k % 2 == 0 ? 1 : -1;
        for (int i = 0; i <= k; i++)
        {
            int power = i - m + 1;
            double part = power == 0 ? Math.Log(1 + x) : (Math.Pow(1 + x, power) - 1) / power;
            sum += binomial * part;
            binomial *= (i - k) / (i + 1.0);
        }

        return x > -1 ? sum / Math.Pow(x, k + 1) : double.NaN;
    }

    /// <summary>
    /// Stumpff's function of z^2: the series of cos z or sin z from its term in z^k on, over that term's power and
    /// sign. With k = 1 it is sin(z)/z.
    /// </summary>
    public static double Stumpff(double z, int k)
    {
        if (Math.Abs(z) <= StumpffSeriesReach(k))
        {
            double first = InverseFactorial(k);
            double term = first;
            double sum = first;
            int power = k;
            while (Math.Abs(term) > Tolerance.LastTerm * first)
            {
                power += 2;
                term *= -z * z / (power * (power - 1));
                sum += term;
            }

            return sum;
        }

        return k == 1 ? Math.Sin(z) / z
            : k == 2 ? 2 * Math.Pow(Math.Sin(z / 2) / z, 2)
            : (InverseFactorial(k - 2) - Stumpff(z, k - 2)) / (z * z);
    }

    /// <summary>The error function.</summary>
    public static double Erf(double x) => Platform.Erf(x);

    /// <summary>The standard normal distribution function, with its digits kept in the lower tail.</summary>
    public static double NormalCdf(double x) => Platform.Erfc(-x / Math.Sqrt(2)) / 2;

    /// <summary><c>left - right</c>, or 0 where they differ only by rounding, so that 3*0.1 is 0.3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Net(double left, double right) =>
        Math.Abs(left - right) < Tolerance.Rounding * Math.Abs(left) ? 0 : left - right;

    /// <summary>As <see cref="Net"/>, for the sides of a comparison, which may be equal infinities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Gap(double left, double right) => left == right ? 0 : Net(left, right);

    /// <summary>One of three values, by the sign of <paramref name="test"/>; NaN if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double BySign(double test, double below, double zero, double above) =>
        test < 0 ? below
        : test > 0 ? above
        : test == 0 ? zero
        : double.NaN;

    /// <summary>
    /// The divided difference of exp at any nodes, equal ones too. It is positive, and increases with each.
    /// </summary>
    internal static double ExpDifferenceOf(ReadOnlySpan<double> nodes, int count)
    {
        Span<double> z = stackalloc double[count];
        Span<double> table = stackalloc double[count];
        Sort(nodes, count, z);
        if (z[count - 1] > 709)
        {
            return double.PositiveInfinity;
        }

        // Newton's table, a column at a time.
        for (int order = 0; order < count; order++)
        {
            for (int i = 0; i < count - order; i++)
            {
                if (!AreClose(z, i, i + order))
                {
                    table[i] = (table[i + 1] - table[i]) / (z[i + order] - z[i]);
                }
                else if (IsUsedInTable(z, count, i, i + order))
                {
                    table[i] = Math.Exp(z[i]) * CloseDifference(z, i, i + order);
                }
            }
        }

        return table[0];
    }

    internal static double InverseFactorial(int n)
    {
        int known = Math.Min(n, MostSeriesOrder + 18);
        double result = InverseFactorials[known];
        for (int k = known + 1; k <= n; k++)
        {
            result /= k;
        }

        return result;
    }

    /// <summary>
    /// How far from 0 <see cref="Stumpff"/> is summed as a series. Up to there it falls as z grows in size.
    /// </summary>
    internal static int StumpffSeriesReach(int k) => Math.Max(3, k);

    internal static void Sort(ReadOnlySpan<double> nodes, int count, [Written] Span<double> sorted)
    {
        for (int i = 0; i < count; i++)
        {
            int place = i;
            while (place > 0 && sorted[place - 1] > nodes[i])
            {
                sorted[place] = sorted[place - 1];
                place--;
            }

            sorted[place] = nodes[i];
        }
    }

    /// <summary>
    /// Whether sorted nodes are so close that the recurrence would cancel, and the series is to be used.
    /// </summary>
    internal static bool AreClose(ReadOnlySpan<double> z, int first, int last) =>
        !(z[last] - z[first] > last - first + 1);

    /// <summary>
    /// Whether the difference at these nodes is the result, or the recurrence needs it for one more node.
    /// </summary>
    internal static bool IsUsedInTable(ReadOnlySpan<double> z, int count, int first, int last) =>
        last - first + 1 == count
        || (first > 0 && !AreClose(z, first - 1, last))
        || (last + 1 < count && !AreClose(z, first, last + 1));

    /// <summary>The divided difference at close, sorted nodes, over exp of the least. Every term is positive.</summary>
    internal static double CloseDifference(ReadOnlySpan<double> z, int first, int last)
    {
        int order = last - first;
        Span<double> symmetric = stackalloc double[order + 1];
        double sum = InverseFactorial(order);
        for (int i = 0; i <= order; i++)
        {
            symmetric[i] = sum;
        }

        double term = sum;
        int degree = 0;
        while (term > Tolerance.LastTerm * sum || degree < 2 * (z[last] - z[first]))
        {
            degree++;
            term = 0;
            for (int i = 1; i <= order; i++)
            {
                term += (z[first + i] - z[first]) * symmetric[i] / (order + degree);
                symmetric[i] = term;
            }

            sum += term;
        }

        return sum;
    }

    internal static bool HasLogMomentSeries(double x) => x >= -0.5 && x <= 2;

    /// <summary>A hypergeometric series of positive terms.</summary>
    internal static double LogMomentSeries(double x, int k, int m)
    {
        double ratio = x < 0 ? -x : x / (1 + x);
        double term = 1.0 / (k + 1);
        double sum = term;
        int j = 0;
        while (term > Tolerance.LastTerm * sum)
        {
            double weight = x < 0 ? (k + 1.0 + j) / (j + 1) : 1;
            term *= ratio * (m + j) / (k + 2 + j) * weight;
            sum += term;
            j++;
        }

        for (int i = 0; i < m; i++)
        {
            sum /= 1 + Math.Max(x, 0);
        }

        return sum;
    }

    // Four terms of the exponential series, from this order on.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Cubic(double z, double square, int order) =>
        InverseFactorials[order]
        + InverseFactorials[order + 1] * z
        + square * (InverseFactorials[order + 2] + InverseFactorials[order + 3] * z);

    private static double FarExpMoment(double z, int p, int q)
    {
        if (p == 1 && q <= 4 && Math.Abs(z) >= 1)
        {
            double result = Math.Exp(z);
            for (int k = 0; k < q; k++)
            {
                result = (result - InverseFactorials[k]) / z;
            }

            return result;
        }

        Span<double> nodes = stackalloc double[p + q];
        for (int i = 0; i < p + q; i++)
        {
            nodes[i] = i < p ? z : 0;
        }

        return ExpDifferenceOf(nodes, p + q);
    }
}
