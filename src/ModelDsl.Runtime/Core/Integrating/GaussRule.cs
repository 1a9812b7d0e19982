namespace ModelDsl.Runtime;

/// <summary>
/// The Gauss-Legendre rule on one panel, with a bound on its error from the size of the integrand on a complex disc
/// round the panel (Petras 2002; Johansson 2018). A panel that spans more than an octave is ruled in its logarithm.
/// </summary>
internal sealed class GaussRule(IntervalMachine machine, DiscMachine discs, PointMachine points)
{
    private const int Count = 12;

    // The disc's radius, in half widths. It holds the Bernstein ellipse with rho = 2 + sqrt(3), for which the error is
    // at most 64/15 rho^-22/(rho^2 - 1) times the half width and the integrand's reach (Trefethen 2008, theorem 4.5).
    private const double DiscRadius = 2;
    private const double ErrorFactor = 9e-14;

    // On a panel this narrow for its place, the rounding of the nodes would show in the sum.
    private const double Narrow = 1e-4;

    private static readonly double[] Nodes =
    [
        -0.9815606342467192,
        -0.9041172563704749,
        -0.7699026741943047,
        -0.5873179542866175,
        -0.3678314989981802,
        -0.1252334085114689,
        0.1252334085114689,
        0.3678314989981802,
        0.5873179542866175,
        0.7699026741943047,
        0.9041172563704749,
        0.9815606342467192,
    ];

    private static readonly double[] Weights =
    [
        0.04717533638651183,
        0.10693932599531843,
        0.16007832854334622,
        0.20316742672306592,
        0.2334925365383548,
        0.24914704581340277,
        0.24914704581340277,
        0.2334925365383548,
        0.20316742672306592,
        0.16007832854334622,
        0.10693932599531843,
        0.04717533638651183,
    ];

    /// <summary>
    /// The integrand at the centre of the panel last surveyed, times its length: a guess at its integral.
    /// </summary>
    public Interval Guess { get; private set; }

    /// <summary>The last sum, taken over the size of the integrand.</summary>
    public double Size { get; private set; }

    /// <summary>Whether a panel's ends are of one sign, and more than an octave apart.</summary>
    public static bool IsWide(double a, double b) => (a > 0 && b > 2 * a) || (b < 0 && a < 2 * b);

    /// <summary>A bound on the rule's error; infinite unless the integrand is analytic round the panel.</summary>
    public double Survey(int[] code, int start, int frame, double a, double b)
    {
        Interval half = HalfWidth(a, b);
        Interval centre = Place(a, b, half);
        Interval value = machine.IntegrandAt(code, start, frame, centre);
        double radius = DiscRadius * half.Magnitude;
        if (!IsWide(a, b))
        {
            Guess = value * half * 2;
            return ErrorFactor * half.Magnitude * discs.Run(code, start, frame, radius, double.PositiveInfinity);
        }

        double reach = discs.Run(code, start, frame, double.PositiveInfinity, radius);
        double stretched = reach + (value.Magnitude + reach) * DiscMachine.Growth(radius);
        Guess = value * centre * half * 2;
        return ErrorFactor * half.Magnitude * centre.Magnitude * stretched;
    }

    /// <summary>Bounds the rule's sum.</summary>
    public Interval Enclose(int[] code, int start, int frame, double a, double b)
    {
        Interval half = HalfWidth(a, b);
        Interval sum = 0;
        double size = 0;
        for (int i = 0; i < Count; i++)
        {
            Interval t = Place(a, b, half * (Interval.Around(Nodes[i]) + 1));
            Interval weight = IsWide(a, b) ? t * half : half;
            Interval term = machine.IntegrandAt(code, start, frame, t) * weight * Interval.Around(Weights[i]);
            sum += term;
            size += term.Abs().Low;
        }

        Size = size;
        return sum;
    }

    /// <summary>The rule's sum in doubles.</summary>
    public double Sum(int[] code, int start, int frame, double a, double b)
    {
        bool isWide = IsWide(a, b);
        double half = isWide ? Math.Log(b / a) / 2 : (b - a) / 2;
        Span<double> values = stackalloc double[Count];
        double sum = 0;
        double size = 0;
        for (int i = 0; i < Count; i++)
        {
            double offset = half * (Nodes[i] + 1);
            double t = isWide ? a * Math.Exp(offset) : a + offset;
            double weight = isWide ? t * half : half;
            values[i] = points.ValueAt(code, start, frame, t);
            sum += values[i] * weight * Weights[i];
            size += Math.Abs(values[i]) * weight * Weights[i];
        }

        Size = size;
        return !isWide && half < Narrow * Math.Abs(a) ? sum - RoundingOfNodes(a, half, values) : sum;
    }

    private static Interval HalfWidth(double a, double b) =>
        IsWide(a, b) ? IntervalMath.Log((Interval)b / a) * 0.5 : ((Interval)b - a) * 0.5;

    private static Interval Place(double a, double b, Interval offset) =>
        IsWide(a, b) ? a * IntervalMath.Exp(offset) : a + offset;

    // Each node's shift is known exactly, and the slope there is that of the polynomial through the values.
    private static double RoundingOfNodes(double a, double half, ReadOnlySpan<double> values)
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            double slope = 0;
            for (int j = 0; j < Count; j++)
            {
                if (j != i)
                {
                    slope += Barycentric(j) * (values[j] - values[i]) / (Nodes[i] - Nodes[j]);
                }
            }

            double offset = half * (Nodes[i] + 1);
            double shift = a + offset - a - offset;
            sum += Weights[i] * shift * slope / Barycentric(i);
        }

        return sum;
    }

    private static double Barycentric(int i)
    {
        double size = Math.Sqrt((1 - Nodes[i] * Nodes[i]) * Weights[i]);
        return i % 2 == 0 ? size : -size;
    }
}
