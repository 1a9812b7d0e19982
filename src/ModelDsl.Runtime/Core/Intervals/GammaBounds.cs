namespace ModelDsl.Runtime;

/// <summary>
/// Bounds on the gamma function and its kin. A series in doubles is widened by its rounding and its tail.
/// </summary>
internal static class GammaBounds
{
    // From here on, Stirling's series reaches the last digit within its terms.
    private const double StirlingStart = 12;
    private const int StirlingTerms = 8;

    // More than the rounding of a few dozen steps on positive numbers.
    private const double SeriesError = 2e-14;

    // The gamma function is least between these, and its logarithm is above the third.
    private const double BeforeLeast = 1.4616;
    private const double AfterLeast = 1.4617;
    private const double LeastLogarithm = -0.12149;

    // Further below 0 than this, a recurrence is too long. A series is cut off after so many terms.
    private const double MostSteps = 200;
    private const int MostTerms = 200000;

    private static readonly double[] BernoulliTops = [1, -1, 1, -1, 5, -691, 7, -3617];
    private static readonly double[] BernoulliBottoms = [6, 30, 42, 30, 66, 2730, 6, 510];

    public static Interval Gamma(Interval x)
    {
        if (x.IsEmpty || x.Low < -MostSteps)
        {
            return x.IsEmpty ? x : Interval.Entire;
        }

        return x.Low < 0 ? Gamma(x + 1) / x : IntervalMath.Exp(Logarithm(x, 0));
    }

    /// <summary>A derivative of the logarithm of the gamma function's size.</summary>
    public static Interval Logarithm(Interval x, int order)
    {
        if (x.IsEmpty || x.Low < -MostSteps)
        {
            return x.IsEmpty ? x : Interval.Entire;
        }

        if (x.Low < 0 || x.High == 0)
        {
            return Logarithm(x + 1, order) - OfLog(x, order);
        }

        // It is monotonic, except that the logarithm itself has one least value.
        Interval ends = LogarithmAt(x.Low, order);
        ends = x.Low == x.High ? ends : ends.Hull(LogarithmAt(x.High, order));
        bool holdsLeast = order == 0 && x.Low < AfterLeast && x.High > BeforeLeast && x.Low < x.High;
        return holdsLeast ? ends.Hull(LeastLogarithm) : ends;
    }

    /// <summary>
    /// The share of a gamma distribution that lies below x, or above it. The lower share rises with x, and falls as
    /// the shape grows.
    /// </summary>
    public static Interval Share(Interval x, Interval shape, bool isUpper)
    {
        if (x.IsEmpty || shape.IsEmpty)
        {
            return Interval.Empty;
        }

        Interval first = ShareAt(x.Low, shape.High, isUpper);
        bool isPoint = x.Low == x.High && shape.Low == shape.High;
        Interval both = isPoint ? first : first.Hull(ShareAt(x.High, shape.Low, isUpper));
        return both.Within(0, 1);
    }

    private static double Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);

    private static double Power(double x, int n) => n == 0 ? 1 : x * Power(x, n - 1);

    // A derivative of ln|x|.
    private static Interval OfLog(Interval x, int order)
    {
        if (order == 0)
        {
            return IntervalMath.Log(x.Abs());
        }

        Interval size = Interval.Around(Factorial(order - 1)) * IntervalMath.WholePower(x, -order);
        return order % 2 == 1 ? size : -size;
    }

    private static Interval LogarithmAt(double x, int order)
    {
        if (x == 0)
        {
            return order % 2 == 0 ? double.PositiveInfinity : double.NegativeInfinity;
        }

        if (x > Tolerance.Largest)
        {
            return order < 2 ? new Interval(600, double.PositiveInfinity) : new Interval(-1e-200, 1e-200);
        }

        // The recurrence leads up to where the series serves. Its first step is kept apart, as x may be tiny.
        int steps = (int)Math.Max(1, Math.Ceiling(StirlingStart + order - x));
        double product = 1;
        double passed = 0;
        for (int j = 1; j < steps; j++)
        {
            product *= x + j;
            passed += Power(1 / (x + j), order);
        }

        Interval y = Interval.Around(x + steps);
        Interval series = Stirling(x + steps, order) - OfLog(x, order);
        if (order == 0)
        {
            Interval leading = (y - 0.5) * IntervalMath.Log(y) - y + Interval.Around(0.9189385332046728);
            return leading + series - IntervalMath.Log(IntervalMath.Widen(product, SeriesError));
        }

        Interval steady = IntervalMath.Widen(passed * Factorial(order - 1), SeriesError);
        Interval signed = order % 2 == 1 ? steady : -steady;
        return OfLog(y, order - 1) - OfLog(y, order) * 0.5 + series - signed;
    }

    // The error is smaller than the first term left out, whose Bernoulli number is below 55.
    private static Interval Stirling(double y, int order)
    {
        double sum = 0;
        double weight = Factorial(order) * Power(1 / y, order + 1) / 2;
        for (int j = 1; j <= StirlingTerms; j++)
        {
            sum += weight * BernoulliTops[j - 1] / BernoulliBottoms[j - 1];
            weight *= (2 * j + order - 1) * (2 * j + order) / y / y / ((2 * j + 1) * (2 * j + 2));
        }

        double rest = 55 * weight + SeriesError * sum + 1e-280;
        Interval size = new(sum - rest, sum + rest);
        return order % 2 == 0 ? size : -size;
    }

    private static Interval ShareAt(double x, double shape, bool isUpper)
    {
        if (shape <= 0 || x <= 0 || x > Tolerance.Largest || shape > Tolerance.Largest)
        {
            bool isAll = shape <= 0 || x > shape;
            Interval sure = isAll == isUpper ? new Interval(0, 1e-280) : new Interval(1 - 2e-16, 1);
            return shape > 0 && x > Tolerance.Largest / 2 && shape > Tolerance.Largest / 2 ? new Interval(0, 1) : sure;
        }

        Interval height = IntervalMath.Exp(IntervalMath.Log(x) * shape - x - LogarithmAt(shape, 0));
        if (x < shape + 1)
        {
            Interval lower = (height * LowerSeries(x, shape)).Within(0, 1);
            return isUpper ? 1 - lower : lower;
        }

        Interval upper = (height * UpperSeries(x, shape)).Within(0, 1);
        return isUpper ? upper : 1 - upper;
    }

    // Each term is a smaller share of the last, so the tail is below a geometric series.
    private static Interval LowerSeries(double x, double shape)
    {
        double term = 1 / shape;
        double sum = term;
        int k = 0;
        while (term > Tolerance.LastTerm * sum && k < MostTerms)
        {
            k++;
            term *= x / (shape + k);
            sum += term;
        }

        double tail = 2 * term * x / (shape - x + (k + 1));
        return IntervalMath.Widen(sum, 5e-16 * (k + 2)) + new Interval(0, tail);
    }

    // By parts, the shape falls by 1 at each step. Below 1, Legendre's continued fraction has positive terms.
    private static Interval UpperSeries(double x, double shape)
    {
        double weight = 1;
        double sum = 0;
        int k = 0;
        while (shape - k > 1 && weight > Tolerance.LastTerm * sum && k < MostTerms)
        {
            k++;
            sum += weight / x;
            weight *= (shape - k) / x;
        }

        // The fraction's tail lies between x and infinity, and no step magnifies an error.
        double left = shape - k;
        double one = left > 1 ? x - left : x;
        double other = left > 1 ? x : double.PositiveInfinity;
        int depth = left > 1 ? 0 : 12 + (int)(100 / x);
        for (int j = depth; j >= 1; j--)
        {
            one = x + (j - left) / (1 + j / one);
            other = x + (j - left) / (1 + j / other);
        }

        double rounding = 5e-16 * (k + depth + 4);
        return IntervalMath
            .Widen(sum + weight / one, rounding)
            .Hull(IntervalMath.Widen(sum + weight / other, rounding));
    }
}
