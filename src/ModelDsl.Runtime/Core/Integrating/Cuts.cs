namespace ModelDsl.Runtime;

/// <summary>
/// Where a panel is cut. Cuts are round in binary, so integrals with different limits share panels and nodes.
/// </summary>
internal static class Cuts
{
    // Toward 0 and infinity the exponent doubles, up to this.
    private const int LastExponent = 512;

    /// <summary>
    /// A point near the middle, or near that of the logarithms. It is not inside if there is no such point.
    /// </summary>
    public static double Between(double a, double b)
    {
        if (a < 0)
        {
            return b > 0 ? 0 : -Between(-b, -a);
        }

        if (!double.IsFinite(b))
        {
            return a < 1 ? 1 : Math.ScaleB(1.0, NextExponent(Math.ILogB(a)));
        }

        if (a == 0)
        {
            return b > 1 ? 1 : Math.ScaleB(1.0, -NextExponent(-Math.ILogB(b)));
        }

        return b >= 4 * a ? Math.ScaleB(1.0, (int)Roundest(Math.ILogB(a), Math.ILogB(b))) : Roundest(a, b);
    }

    /// <summary>A round number a little below a wide interval, and else its lower end.</summary>
    public static double RoundBelow(Interval x)
    {
        double slack = Math.Min(x.Width, Math.Abs(x.Low)) / 16;
        if (!(slack > Tolerance.Negligible * Math.Abs(x.Low) && slack > 1 / Tolerance.Largest))
        {
            return x.Low;
        }

        double unit = Math.ScaleB(1.0, Math.ILogB(slack));
        return Math.Floor(x.Low / unit) * unit;
    }

    private static int NextExponent(int exponent)
    {
        int next = 2;
        while (next <= exponent && next < LastExponent)
        {
            next *= 2;
        }

        return next;
    }

    // The multiple of a large power of 2 that is nearest the middle, and so within the middle half.
    private static double Roundest(double low, double high)
    {
        double unit = Math.ScaleB(1.0, Math.ILogB(high - low) - 1);
        return Math.Floor((low / 2 + high / 2) / unit + 0.5) * unit;
    }
}
