namespace ModelDsl.Runtime;

/// <summary>Bounds on functions that rise, each from its bounds at the two ends.</summary>
internal static class RisingBounds
{
    private const int ArcTerms = 14;

    // A guess at an inverse is given this margin, and then a wider one, until it is confirmed.
    private const double FirstMargin = 1e-14;
    private const double Widening = 8;

    // Lambert's function starts just above this.
    private const double BeforeBranch = -0.3678794411714424;

    public static Interval ArcTangent(Interval x) =>
        x.IsEmpty ? x : new(ArcTangentAt(x.Low).Low, ArcTangentAt(x.High).High);

    public static Interval HyperbolicTangent(Interval x) =>
        x.IsEmpty ? x : new(HyperbolicTangentAt(x.Low).Low, HyperbolicTangentAt(x.High).High);

    public static Interval LambertW(Interval x)
    {
        if (!(x.High > BeforeBranch))
        {
            return Interval.Empty;
        }

        double low = x.Low > BeforeBranch ? LambertAt(Math.Min(x.Low, 1e280)).Low : -1;
        double high = x.High < 1e280 ? LambertAt(x.High).High : double.PositiveInfinity;
        return new(low, high);
    }

    public static Interval NormalInverse(Interval p)
    {
        if (!(p.High > 0 && p.Low < 1))
        {
            return Interval.Empty;
        }

        double low = p.Low > 0 ? NormalInverseAt(p.Low).Low : double.NegativeInfinity;
        double high = p.High < 1 ? NormalInverseAt(p.High).High : double.PositiveInfinity;
        return new(low, high);
    }

    // The angle is halved until its series is short. The terms alternate, so the last bounds the tail.
    private static Interval ArcTangentAt(double x)
    {
        if (x <= 0)
        {
            return x == 0 ? 0 : -ArcTangentAt(-x);
        }

        Interval y = x > 1 ? ((Interval)x).Reciprocal() : x;
        y /= 1 + (1 + y.Square()).Sqrt();
        y /= 1 + (1 + y.Square()).Sqrt();
        Interval sum = new(0, 1);
        for (int k = ArcTerms - 1; k >= 0; k--)
        {
            sum = ((Interval)(2 * k + 1)).Reciprocal() - y.Square() * sum;
        }

        return x > 1 ? IntervalMath.Pi * 0.5 - y * sum * 4 : y * sum * 4;
    }

    private static Interval HyperbolicTangentAt(double x)
    {
        if (x <= 0)
        {
            return x == 0 ? 0 : -HyperbolicTangentAt(-x);
        }

        Interval fall = IntervalMath.Exp(-2 * x);
        Interval top = x < 1 ? IntervalMath.ExpMoment(-2 * x, 1, 1) * (2 * x) : 1 - fall;
        return (top / (1 + fall)).Within(0, 1);
    }

    private static Interval LambertAt(double x)
    {
        double guess = x < -0.36787944117144 ? -1 : Special.LambertW(x);
        double margin = FirstMargin * Math.Abs(guess) + 1e-280;
        while (margin < 1)
        {
            double low = Math.Max(guess - margin, -1);
            double high = guess + margin;
            if ((low == -1 || (low * IntervalMath.Exp(low)).High <= x) && (high * IntervalMath.Exp(high)).Low >= x)
            {
                return new(low, high);
            }

            margin *= Widening;
        }

        return new(-1, double.PositiveInfinity);
    }

    private static Interval NormalInverseAt(double p)
    {
        if (p > 0.5)
        {
            return -NormalInverseAt(1 - p);
        }

        double guess = Special.NormalInverse(p);
        double margin = FirstMargin * (1 - guess);
        while (margin < 1)
        {
            if (IntervalMath.NormalCdf(guess - margin).High <= p && IntervalMath.NormalCdf(guess + margin).Low >= p)
            {
                return new(guess - margin, guess + margin);
            }

            margin *= Widening;
        }

        return new(double.NegativeInfinity, 0);
    }
}
