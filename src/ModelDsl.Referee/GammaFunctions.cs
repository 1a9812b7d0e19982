namespace ModelDsl.Referee;

/// <summary>The gamma function and its kin, each from its plainest series.</summary>
internal static class GammaFunctions
{
    // From here on, the terms of Stirling's series that are left out add less than the error below.
    private const double StirlingStart = 60,
        StirlingError = 1e-27;
    private const int MostTerms = 5000;

    // Its coefficients B(2k)/(2k(2k - 1)).
    private static readonly (double Top, double Bottom)[] Stirling =
    [
        (1, 12),
        (-1, 360),
        (1, 1260),
        (-1, 1680),
        (1, 1188),
        (-691, 360360),
        (1, 156),
    ];

    private static readonly Real Half = Real.One / Real.Of(2);

    public static Real Gamma(Real x)
    {
        bool isWhole = x.Exact is { Bottom.IsOne: true };
        if (x.Fault is not null || x.Value.High < -200 || (isWhole && x.Sign <= 0))
        {
            return x.Fault is not null ? x
                : isWhole ? Real.Failing(FaultKind.Undefined, "is at a pole")
                : Real.Unsure;
        }

        return isWhole && x.Size < 100 ? (x.Size < 2 ? x : (x - Real.One) * Gamma(x - Real.One))
            : x.Value.High < 1 ? Gamma(x + Real.One) / x
            : Functions.Exp(Logarithm(x));
    }

    public static Real Logarithm(Real x)
    {
        if (x.Sign != 1)
        {
            return Functions.Call("ln", Functions.Call("abs", Gamma(x))!)!;
        }

        var product = Real.One;
        for (; x.Size < StirlingStart; x += Real.One)
        {
            product *= x;
        }

        var sum = (x - Half) * Log(x) - x + Log(Real.Of(2) * Functions.Pi) * Half - Log(product);
        var power = x;
        foreach (var (top, bottom) in Stirling)
        {
            sum += Real.Of(top) / Real.Of(bottom) / power;
            power *= x.Size < 1e10 ? x * x : Real.Of(1e10);
        }

        return sum.Blurred(x.Size < 1e10 ? StirlingError : 1e-12);
    }

    /// <summary>The share of the gamma distribution below x.</summary>
    public static Real Share(Real x, Real shape)
    {
        if (x.Sign != 1 || shape.Sign != 1)
        {
            return Real.Failed(x, shape)
                ?? (
                    shape.Sign <= 0 ? Real.One
                    : x.Sign <= 0 && shape.Sign == 1 ? Real.Zero
                    : Real.Unsure
                );
        }

        var term = Functions.Exp(shape * Log(x) - x - Logarithm(shape + Real.One));
        var sum = term;
        for (int k = 1; k < MostTerms && sum.Fault is null && term.Sign == 1; k++)
        {
            term *= x / (shape + Real.Of(k));
            sum += term;
            if (k + shape.Size > 2 * x.Size && term.Size < Wide.Rounding * sum.Size)
            {
                return sum.Blurred(term.Size);
            }
        }

        return Real.Unsure;
    }

    private static Real Log(Real x) => Functions.Call("ln", x)!;
}
