using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>
/// The costly functions on whole arrays, a vector at a time; a vector with an unusual lane falls back on the scalar
/// function. One function over many points keeps the processor's pipelines fuller than many functions at one point do.
/// Each count is a multiple of the vector width.
/// </summary>
internal static unsafe class LaneMath
{
    // Adding it rounds a double to a whole number, which then stands in its lowest bits.
    private const double Rounder = 6755399441055744;

    // In Exp, Log, Pow and ExpMoment the inner loop makes no call, so that its constants stay in registers. It stops at
    // an unusual vector.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exp<T>(double* x, double* result, int count)
        where T : unmanaged, ILanes<T>
    {
        nint i = 0;
        while (i < count)
        {
            for (; i < count && *(T*)(x + i) is var v && T.All(T.Less(T.Abs(v), T.Of(708))); i += T.Count)
            {
                T shifted = T.MultiplyAdd(v, T.Of(1.4426950408889634), T.Of(Rounder + 1023)),
                    k = shifted - T.Of(Rounder + 1023);
                T r = T.MultiplyAdd(k, T.Of(-IntervalMath.Ln2Low), T.MultiplyAdd(k, T.Of(-IntervalMath.Ln2High), v)),
                    r2 = r * r,
                    r4 = r2 * r2;
                T tail = T.MultiplyAdd(
                    r4,
                    T.Of(1.0 / 479001600),
                    Cubic(r, r2, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800)
                );
                tail = T.MultiplyAdd(r4, tail, Cubic(r, r2, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040));
                *(T*)(result + i) = T.MultiplyAdd(r4, tail, Cubic(r, r2, 1, 1, 0.5, 1.0 / 6)) * T.ToExponent(shifted);
            }

            for (nint end = Math.Min(i + T.Count, count); i < end; i++)
            {
                result[i] =
                    x[i] > 710 ? double.PositiveInfinity
                    : x[i] < -746 ? 0
                    : Math.Exp(x[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Log<T>(double* x, double* result, int count)
        where T : unmanaged, ILanes<T>
    {
        nint i = 0;
        while (i < count)
        {
            for (; i < count && IsUsualLog(*(T*)(x + i)); i += T.Count)
            {
                *(T*)(result + i) = UsualLog(*(T*)(x + i));
            }

            for (nint end = Math.Min(i + T.Count, count); i < end; i++)
            {
                result[i] = Math.Log(x[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Pow<T>(double* x, double* y, double* result, int count)
        where T : unmanaged, ILanes<T>
    {
        nint i = 0;
        while (i < count)
        {
            nint start = i;
            for (; i < count && IsUsualLog(*(T*)(x + i)); i += T.Count)
            {
                *(T*)(result + i) = UsualLog(*(T*)(x + i)) * *(T*)(y + i);
            }

            Exp<T>(result + start, result + start, (int)(i - start));
            for (nint end = Math.Min(i + T.Count, count); i < end; i++)
            {
                result[i] = Math.Pow(x[i], y[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ExpMoment<T>(double* z, double* result, int count, int p, int q)
        where T : unmanaged, ILanes<T>
    {
        var c = Special.InverseFactorials.AsSpan(Math.Min(q, Special.MostSeriesOrder), 18);
        T c0 = T.Of(c[0]),
            c1 = T.Of(c[1]),
            c2 = T.Of(c[2]),
            c3 = T.Of(c[3]),
            c4 = T.Of(c[4]),
            c5 = T.Of(c[5]),
            c6 = T.Of(c[6]),
            c7 = T.Of(c[7]);
        int start = 0;
        for (
            ;
            start < count
                && p == 1
                && q <= Special.MostSeriesOrder
                && *(T*)(z + start) is var v
                && T.All(T.Less(T.Abs(v), T.Of(Special.ShortSeriesReach)));
            start += T.Count
        )
        {
            T v2 = v * v;
            *(T*)(result + start) = T.MultiplyAdd(
                v2 * v2,
                T.MultiplyAdd(v2, T.MultiplyAdd(v, c7, c6), T.MultiplyAdd(v, c5, c4)),
                T.MultiplyAdd(v2, T.MultiplyAdd(v, c3, c2), T.MultiplyAdd(v, c1, c0))
            );
        }

        LargerExpMoments<T>(z + start, result + start, count - start, p, q);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LargerExpMoments<T>(double* z, double* result, int count, int p, int q)
        where T : unmanaged, ILanes<T>
    {
        var c = Special.InverseFactorials.AsSpan(Math.Min(q, Special.MostSeriesOrder), 18);
        for (int i = 0; i < count; i += T.Count)
        {
            T v = *(T*)(z + i),
                v2 = v * v,
                v4 = v2 * v2;
            if (p > 1 || q > 4)
            {
                for (int j = i; j < i + T.Count; j++)
                {
                    result[j] = Special.ExpMoment(z[j], p, q);
                }

                continue;
            }

            T value = T.MultiplyAdd(v4, Cubic(v, v2, c[4], c[5], c[6], c[7]), Cubic(v, v2, c[0], c[1], c[2], c[3]));
            if (!T.All(T.Less(T.Abs(v), T.Of(Special.ShortSeriesReach))))
            {
                T tail = T.MultiplyAdd(
                    v4,
                    T.MultiplyAdd(
                        v4,
                        T.MultiplyAdd(v, T.Of(c[17]), T.Of(c[16])),
                        Cubic(v, v2, c[12], c[13], c[14], c[15])
                    ),
                    Cubic(v, v2, c[8], c[9], c[10], c[11])
                );
                T near = T.Less(T.Abs(v), T.Of(1)),
                    over = T.Of(1) / v;
                value = T.MultiplyAdd(v4 * v4, tail, value);
                if (!T.All(near))
                {
                    Exp<T>(z + i, result + i, T.Count);
                    T far = *(T*)(result + i);
                    for (int k = 0; k < q; k++)
                    {
                        far = (far - T.Of(Special.InverseFactorials[k])) * over;
                    }

                    value = T.Select(near, value, far);
                }
            }

            *(T*)(result + i) = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ExpMomentOr<T>(double* z, double* cheap, double* result, int count, int p, int q)
        where T : unmanaged, ILanes<T>
    {
        T usual = T.Less(T.Of(0), T.Of(1));
        for (nint i = 0; i < count; i += T.Count)
        {
            *(T*)(result + i) = *(T*)(cheap + i);
            usual &= T.Less(T.Of(-2), *(T*)(z + i));
        }

        for (int i = T.All(usual) ? count : 0; i < count; i++)
        {
            result[i] = Special.ExpMomentOr(z[i], cheap[i], p, q);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsUsualLog<T>(T v)
        where T : struct, ILanes<T> => T.All(T.Less(T.Of(1e-300), v) & T.Less(v, T.Of(1e300)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T UsualLog<T>(T v)
        where T : struct, ILanes<T>
    {
        T biased = T.FromExponent(v * T.Of(1.4142135623730951)) | T.Of(Rounder),
            k = biased - T.Of(Rounder + 1023),
            scale = T.ToExponent(biased);
        T s = (v - scale) / (v + scale),
            y = s * s,
            y2 = y * y,
            y4 = y2 * y2;
        T tail = T.MultiplyAdd(
            y4,
            T.MultiplyAdd(y, T.Of(2.0 / 19), T.Of(2.0 / 17)),
            Cubic(y, y2, 2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15)
        );
        return T.MultiplyAdd(
            k,
            T.Of(0.6931471805599453),
            s * T.MultiplyAdd(y4, tail, Cubic(y, y2, 2, 2.0 / 3, 2.0 / 5, 2.0 / 7))
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Cubic<T>(T x, T square, double c0, double c1, double c2, double c3)
        where T : struct, ILanes<T> =>
        T.MultiplyAdd(square, T.MultiplyAdd(x, T.Of(c3), T.Of(c2)), T.MultiplyAdd(x, T.Of(c1), T.Of(c0)));
}
