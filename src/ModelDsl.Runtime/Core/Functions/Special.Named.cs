namespace ModelDsl.Runtime;

// The functions that a model can name. Where a function's bounds are tight, its value is their middle.
public static partial class Special
{
    // A number this near a whole one, as a share of its size, is that number but for rounding.
    private const double NearlyWhole = 1e-14;
    private const int LargestFactorial = 170;
    private const int NewtonSteps = 60;

    /// <summary>The floor, such that 0.3/0.1 counts as 3.</summary>
    public static double WholeBelow(double x)
    {
        double nearest = Math.Floor(x + 0.5);
        return Math.Abs(x - nearest) <= NearlyWhole * Math.Abs(x) ? nearest : Math.Floor(x);
    }

    /// <summary>The inverse of the tangent.</summary>
    public static double ArcTangent(double x) => RisingBounds.ArcTangent(x).Middle;

    /// <summary>The hyperbolic tangent.</summary>
    public static double HyperbolicTangent(double x) =>
        Math.Abs(x) > 20 ? BySign(x, -1, 0, 1) : RisingBounds.HyperbolicTangent(x).Middle;

    /// <summary>Euler's gamma function; NaN at its poles.</summary>
    public static double GammaFunction(double x)
    {
        if (x == Math.Floor(x) && x <= LargestFactorial + 1)
        {
            double product = x > 0 ? 1 : double.NaN;
            int count = (int)Math.Max(x, 0);
            for (int k = 2; k < count; k++)
            {
                product *= k;
            }

            return product;
        }

        return x > 0 ? Math.Exp(LogGamma(x, 0)) : GammaBounds.Gamma(x).Middle;
    }

    /// <summary>The logarithm of the gamma function's size, or its derivative of an order.</summary>
    public static double LogGamma(double x, int order) =>
        x <= 0 && x == Math.Floor(x) ? double.NaN : GammaBounds.Logarithm(x, order).Middle;

    /// <summary>The share below x of the gamma distribution with a scale of 1.</summary>
    public static double LowerGamma(double x, double shape) => ShareOf(GammaBounds.Share(x, shape, false));

    /// <summary>The share above x of the gamma distribution with a scale of 1.</summary>
    public static double UpperGamma(double x, double shape) => ShareOf(GammaBounds.Share(x, shape, true));

    /// <summary>The w of at least -1 for which w*exp(w) is x.</summary>
    public static double LambertW(double x)
    {
        double aboveBranch = Net(1, -Math.Exp(1) * x);
        if (!(aboveBranch > 0) || x == 0 || double.IsInfinity(x))
        {
            return aboveBranch == 0 ? -1
                : aboveBranch > 0 ? x
                : double.NaN;
        }

        // Newton's method on w - x*exp(-w), which is rising and nearly straight from these starts.
        double w =
            x < -0.25 ? Math.Sqrt(2 * aboveBranch) - 1
            : x < 1 ? x / (1 + x)
            : Math.Log(x / Math.Log(2 + x) + 1);
        for (int k = 0; k < NewtonSteps; k++)
        {
            double fall = x * Math.Exp(-w);
            double step = (w - fall) / (1 + fall);
            w -= step;
            if (Math.Abs(step) * (1 + w) <= Tolerance.Rounding * Math.Abs(w))
            {
                break;
            }
        }

        return w;
    }

    /// <summary>The inverse of <see cref="NormalCdf"/>; NaN unless p is between 0 and 1.</summary>
    public static double NormalInverse(double p)
    {
        if (!(p > 0 && p < 0.5))
        {
            return p == 0.5 ? 0
                : p > 0.5 && p < 1 ? -NormalInverse(1 - p)
                : double.NaN;
        }

        // Newton's method on the logarithm, which is concave.
        double z = -Math.Sqrt(-2 * Math.Log(2 * p));
        for (int k = 0; k < NewtonSteps; k++)
        {
            double share = NormalCdf(z);
            double step = Math.Log(share / p) * share / Math.Exp(-z * z / 2) * Math.Sqrt(2 * Math.PI);
            z -= step;
            if (!(Math.Abs(step) > Tolerance.Rounding * (1 - z)))
            {
                break;
            }
        }

        return z;
    }

    // A share that is 0 or 1 within its bounds is exactly that. One with loose bounds has no value.
    private static double ShareOf(Interval share) =>
        share.Width > 1e-6 ? double.NaN
        : share.High < 1e-250 ? 0
        : share.High == 1 && share.Width < 1e-15 ? 1
        : share.Middle;
}
