namespace ModelDsl.Referee;

/// <summary>The language's functions of numbers, each with its domain, and with what it does to an error.</summary>
internal static class Functions
{
    // Series and reductions take many operations, each with its rounding.
    private const double SeriesRounding = 100 * Wide.Rounding;
    private const double LargestExponent = 640;

    // Nearer 0 than this the normal distribution is summed as a series, and further out as a continued fraction.
    private const double NormalTailStart = 4;
    private const int NormalTailTerms = 120;

    public const string PowerOfZero = "raises 0 to a negative power";

    public static readonly Real Pi = Real.Rounded(Wide.Pi, 0);
    private static readonly Real Two = Real.Of(2),
        Half = Real.One / Two;

    /// <summary>The function of this name at <paramref name="x"/>; <see langword="null"/> if there is none.</summary>
    public static Real? Call(string name, Real x) =>
        x.Fault is not null
            ? x
            : name switch
            {
                "exp" => Exp(x),
                "ln" or "log" => Log(x),
                "sqrt" => Power(x, Half),
                "abs" => x.Value.High < 0 ? -x : x,
                "sin" => x.IsZero ? x : Wave(Wide.Sin, x),
                "cos" => x.IsZero ? Real.One with { Inputs = x.Inputs } : Wave(Wide.Cos, x),
                "normpdf" => NormalDensity(x),
                "normcdf" => NormalCdf(x),
                "tan" => Call("sin", x)! / Call("cos", x)!,
                "sinh" => (Exp(x) - Exp(-x)) * Half,
                "cosh" => (Exp(x) + Exp(-x)) * Half,
                "tanh" => x.Value.High < 0 ? -Call(name, -x)! : Two / (Real.One + Exp(-Two * x)) - Real.One,
                "atan" => Inverse(y => Call("sin", y)! - x * Call("cos", y)!, x, -Math.PI / 2, Math.PI / 2),
                "lambertw" when (x + Exp(-Real.One)).Sign < 0 => OutOfDomain,
                "lambertw" => Inverse(w => w * Exp(w) - x, x, -1, Math.Log(2 + x.Size)),
                "norminv" when x.Sign <= 0 || (x - Real.One).Sign >= 0 => OutOfDomain,
                "norminv" => Inverse(z => NormalCdf(z) - x, x, -30, 12),
                "gamma" => GammaFunctions.Gamma(x),
                "factorial" => GammaFunctions.Gamma(x + Real.One),
                "lngamma" => GammaFunctions.Logarithm(x),
                "floor" => Floor(x),
                "ceil" => -Floor(-x),
                "erf" => Two * (NormalCdf(x * Power(Two, Half)) - Half),
                _ => null,
            };

    /// <summary>The greater, or with a <paramref name="side"/> of -1 the lesser.</summary>
    public static Real Extreme(Real x, Real y, int side)
    {
        var gap = x - y;
        var chosen = gap.Value.High * side >= 0 ? x : y;
        return gap.Fault is not null ? gap
            : gap.Sign is null ? chosen.Blurred(2 * gap.Error)
            : chosen;
    }

    public static Real Exp(Real x)
    {
        if (x.Fault is not null || x.IsZero)
        {
            return x.IsZero ? Real.One with { Inputs = x.Inputs } : x;
        }

        if (x.Value.High + x.Error < -LargestExponent)
        {
            return Real.Rounded(0, Math.Exp(-LargestExponent), x.Inputs);
        }

        if (x.Size > LargestExponent || x.Error > 1)
        {
            return Real.Unsure;
        }

        var value = Wide.Exp(x.Value);
        return Real.Rounded(value, value.Size * (2 * x.Error + SeriesRounding * (1 + x.Size)), x.Inputs);
    }

    public static Real Power(Real x, Real y)
    {
        if (Real.Failed(x, y) is { } failed)
        {
            return failed;
        }

        ulong inputs = x.Inputs | y.Inputs;
        if (x.IsZero && y.Sign < 0)
        {
            return Real.Failing(FaultKind.DividesByZero, y.Inputs == 0 ? "divides by 0" : PowerOfZero, x.Inputs);
        }

        if (y.Exact is { Bottom.IsOne: true } && y.Size < int.MaxValue)
        {
            var power = WholePower(y.Sign < 0 ? x.Reciprocal() : x, (int)y.Size);
            return power with { Inputs = inputs };
        }

        if (x.IsZero)
        {
            return y.Sign > 0 ? x : Real.Unsure;
        }

        bool isFractional = (y - Real.Of(Math.Round(y.Value.High))).Sign is 1 or -1;
        return x.Sign > 0 ? Exp(y * Log(x))
            : x.Sign < 0 && isFractional ? Real.Failing(FaultKind.Undefined, "takes a root of a negative number")
            : Real.Unsure;
    }

    private static Real OutOfDomain => Real.Failing(FaultKind.Undefined, "is taken outside its domain");

    private static Real Inverse(Func<Real, Real> miss, Real x, double low, double high) =>
        Nearby.Root(y => miss(new(y, 0)), low, high) with
        {
            Inputs = x.Inputs,
        };

    private static Real Floor(Real x)
    {
        var nearest = Real.Of(Math.Round(x.Value.High)) with { Inputs = x.Inputs };
        return x.Size > 1e15 || (x - nearest).Sign is not { } side ? Real.Unsure
            : side < 0 ? nearest - Real.One
            : nearest;
    }

    private static Real WholePower(Real x, int n) =>
        n == 0 ? Real.One
        : n == 1 ? x
        : n % 2 == 0 ? WholePower(x * x, n / 2)
        : x * WholePower(x, n - 1);

    private static Real Log(Real x)
    {
        if (x.Sign <= 0)
        {
            return Real.Failing(FaultKind.Undefined, "takes the logarithm of a number that is not positive");
        }

        if (x.Size <= 2 * x.Error)
        {
            return Real.Unsure;
        }

        var value = Wide.Log(x.Value);
        return (x - Real.One).IsZero
            ? Real.Zero with
            {
                Inputs = x.Inputs,
            }
            : Real.Rounded(value, x.Error / (x.Size - x.Error) + SeriesRounding * (1 + value.Size), x.Inputs);
    }

    private static Real Wave(Func<Wide, Wide> wave, Real x) =>
        x.Size > 1e15 ? Real.Unsure : Real.Rounded(wave(x.Value), x.Error + SeriesRounding * (1 + x.Size), x.Inputs);

    private static Real NormalDensity(Real x) => Exp(-(x * x * Half)) / Power(Two * Pi, Half);

    private static Real NormalCdf(Real x)
    {
        if (x.IsZero || x.Error > 0.01 * (1 + x.Size))
        {
            return x.IsZero ? Half with { Inputs = x.Inputs } : Real.Unsure;
        }

        // The error of x is added last, as it only moves the result along the density.
        var density = NormalDensity(new(x.Value, 0) { Inputs = x.Inputs });
        double moved = NormalDensity(new(Math.Max(0, x.Size - x.Error), 0)).Size * x.Error;
        if (x.Size < NormalTailStart)
        {
            var series = Wide.Taylor(x.Value, (term, k) => term * x.Value * x.Value / (2 * k + 1));
            return (Half + density * Real.Rounded(series, SeriesRounding * series.Size)).Blurred(moved);
        }

        var size = x.Value.High < 0 ? -x.Value : x.Value;
        var fraction = size;
        for (int k = NormalTailTerms; k >= 1; k--)
        {
            fraction = size + k / fraction;
        }

        var tail = density / Real.Rounded(fraction, SeriesRounding * fraction.Size);
        return (x.Value.High < 0 ? tail : Real.One - tail).Blurred(moved);
    }
}
