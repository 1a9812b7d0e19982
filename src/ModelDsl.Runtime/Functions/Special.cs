using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace ModelDsl.Runtime;

/// <summary>The functions that solved stocks and integrals are written in, so that they keep their digits as a rate goes to 0.</summary>
public static class Special
{
    internal static readonly double[] InverseFactorials = MakeInverseFactorials();

    /// <summary>
    /// The divided difference of exp at <paramref name="p"/> copies of <paramref name="z"/> and <paramref name="q"/> copies of 0. With p
    /// = q = 1 it is (e^z - 1)/z.
    /// </summary>
    public static double ExpMoment(double z, int p, int q)
    {
        double size = Math.Abs(z);
        if (p == 1 && size < 1)
        {
            var c = InverseFactorials.AsSpan(q, 18);
            double z2 = z * z,
                z4 = z2 * z2;
            double sum = c[0] + c[1] * z + z2 * (c[2] + c[3] * z) + z4 * (c[4] + c[5] * z + z2 * (c[6] + c[7] * z));
            return size < 0.03
                ? sum
                : sum
                    + z4
                        * z4
                        * (
                            c[8]
                            + c[9] * z
                            + z2 * (c[10] + c[11] * z)
                            + z4 * (c[12] + c[13] * z + z2 * (c[14] + c[15] * z) + z4 * (c[16] + c[17] * z))
                        );
        }

        return FarExpMoment(z, p, q);
    }

    /// <summary><see cref="ExpMoment"/>, given a cheaper formula for it that is accurate unless <paramref name="z"/> is far below 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ExpMomentOr(double z, double cheap, int p, int q) => z > -2 ? cheap : FarExpMoment(z, p, q);

    /// <summary>The divided difference of exp at any nodes, equal ones too. It is positive, and increases with each.</summary>
    public static double ExpDifference(params ReadOnlySpan<double> nodes)
    {
        int n = nodes.Length;
        Span<double> sorted = stackalloc double[n],
            known = stackalloc double[n * n];
        Sort(nodes, sorted);
        return sorted[n - 1] > 709 ? double.PositiveInfinity : Difference(sorted, 0, n - 1, known);
    }

    /// <summary>The integral of s^k/(1 + x s)^m over [0, 1]; NaN unless x &gt; -1. With k = 0 and m = 1 it is ln(1 + x)/x.</summary>
    public static double LogMoment(double x, int k, int m)
    {
        if (x is >= -0.5 and <= 2)
        {
            return LogMomentSeries(x, k, m);
        }

        double sum = 0,
            binomial = k % 2 == 0 ? 1 : -1,
            v = 1 + x;
        for (int i = 0; i <= k; binomial *= -(k - i) / (i + 1.0), i++)
        {
            sum += binomial * (i - m == -1 ? Math.Log(v) : (Math.Pow(v, i - m + 1) - 1) / (i - m + 1));
        }

        return x > -1 ? sum / Math.Pow(x, k + 1) : double.NaN;
    }

    /// <summary>
    /// Stumpff's function of z^2: the series of cos z or sin z from its term in z^k on, over that term's power and sign.
    /// With k = 1 it is sin(z)/z.
    /// </summary>
    public static double Stumpff(double z, int k)
    {
        if (Math.Abs(z) <= StumpffSeriesReach(k))
        {
            double term = InverseFactorials[k],
                sum = term;
            for (int j = k + 2; Math.Abs(term) > 1e-18 * InverseFactorials[k]; j += 2)
            {
                term *= -z * z / (j * (j - 1));
                sum += term;
            }

            return sum;
        }

        return k == 1 ? Math.Sin(z) / z
            : k == 2 ? 2 * Math.Pow(Math.Sin(z / 2) / z, 2)
            : (InverseFactorials[k - 2] - Stumpff(z, k - 2)) / (z * z);
    }

    /// <summary>How far from 0 <see cref="Stumpff"/> is summed as a series. Up to there it falls as z grows in size.</summary>
    internal static int StumpffSeriesReach(int k) => Math.Max(3, k);

    /// <summary>The error function.</summary>
    public static double Erf(double x) => double.IsNaN(x) ? x : SpecialFunctions.Erf(x);

    /// <summary>The standard normal distribution function, with its digits kept in the lower tail.</summary>
    public static double NormalCdf(double x) => double.IsNaN(x) ? x : SpecialFunctions.Erfc(-x / Math.Sqrt(2)) / 2;

    /// <summary>As <see cref="Gap"/>, for amounts rather than ends of ranges: two infinities have no difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Net(double left, double right) => Math.Abs(left - right) < 1e-15 * Math.Abs(left) ? 0 : left - right;

    /// <summary><c>left - right</c>, or 0 where they differ only by rounding, so that 3*0.1 &lt;= 0.3 holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Gap(double left, double right) => left == right ? 0 : Net(left, right);

    /// <summary>
    /// <paramref name="below"/>, <paramref name="zero"/> or <paramref name="above"/>, by the sign of <paramref name="test"/>; NaN if it
    /// has none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double BySign(double test, double below, double zero, double above) =>
        test < 0 ? below
        : test > 0 ? above
        : test == 0 ? zero
        : double.NaN;

    internal static void Sort(ReadOnlySpan<double> nodes, Span<double> sorted)
    {
        for (int i = 0; i < nodes.Length; i++)
        {
            int j = i;
            for (; j > 0 && sorted[j - 1] > nodes[i]; j--)
            {
                sorted[j] = sorted[j - 1];
            }

            sorted[j] = nodes[i];
        }
    }

    /// <summary>Whether sorted nodes are so close that the recurrence would cancel, and the series is to be used.</summary>
    internal static bool AreClose(ReadOnlySpan<double> sorted) => !(sorted[^1] - sorted[0] > sorted.Length);

    /// <summary>The divided difference at close, sorted nodes, over exp of the least. Every term is positive.</summary>
    internal static double CloseDifference(ReadOnlySpan<double> sorted)
    {
        int n = sorted.Length;
        Span<double> symmetric = stackalloc double[n];
        symmetric.Fill(1);
        double sum = InverseFactorials[n - 1],
            term = sum;
        for (int k = 1; (term > 1e-17 * sum || k <= 2 * (sorted[^1] - sorted[0])) && n + k < InverseFactorials.Length; k++)
        {
            double running = 0;
            for (int i = 1; i < n; i++)
            {
                symmetric[i] = running += (sorted[i] - sorted[0]) * symmetric[i];
            }

            sum += term = running * InverseFactorials[n - 1 + k];
        }

        return sum;
    }

    /// <summary>A hypergeometric series of positive terms, for x in [-0.5, 2].</summary>
    internal static double LogMomentSeries(double x, int k, int m)
    {
        double y = x < 0 ? -x : x / (1 + x),
            term = 1.0 / (k + 1),
            sum = term;
        for (int j = 0; term > 1e-18 * sum; j++)
        {
            sum += term *= y * (m + j) / (k + 2 + j) * (x < 0 ? (k + 1.0 + j) / (j + 1) : 1);
        }

        for (int i = 0; i < m && x > 0; i++)
        {
            sum /= 1 + x;
        }

        return sum;
    }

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
        nodes[..p].Fill(z);
        return ExpDifference(nodes);
    }

    private static double Difference(ReadOnlySpan<double> z, int first, int last, Span<double> known)
    {
        ref double value = ref known[first * z.Length + last];
        if (value == 0)
        {
            var part = z[first..(last + 1)];
            value = AreClose(part)
                ? Math.Exp(z[first]) * CloseDifference(part)
                : (Difference(z, first + 1, last, known) - Difference(z, first, last - 1, known)) / (z[last] - z[first]);
        }

        return value;
    }

    private static double[] MakeInverseFactorials()
    {
        double[] table = new double[170];
        double factorial = 1;
        for (int k = 0; k < table.Length; factorial *= ++k)
        {
            table[k] = 1 / factorial;
        }

        return table;
    }
}
