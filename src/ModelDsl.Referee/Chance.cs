namespace ModelDsl.Referee;

/// <summary>Means over the distributions, as plain integrals and sums against each density.</summary>
internal static class Chance
{
    // No mass that counts lies more standard deviations out.
    private const double Reach = 30;

    private static readonly Real Two = Real.Of(2);

    /// <summary>The mean of a function of a quantity whose distribution has these arguments.</summary>
    public static Real Mean(string family, Real[] x, Func<Real, Real> body)
    {
        if (Array.Find(x, argument => argument.Fault is not null) is { } failed)
        {
            return failed;
        }

        Real[] sizes = family switch
        {
            "normal" or "lognormal" => [x[1]],
            "uniform" or "triangular" => [.. x.Skip(1).Zip(x, (later, earlier) => later - earlier)],
            "discrete" => [.. x.Where((_, k) => k % 2 == 1)],
            _ => x,
        };
        if (Array.Exists(sizes, size => size.Sign < 0))
        {
            return Real.Failing(FaultKind.Undefined, "has a distribution whose arguments make no sense");
        }

        Real Across(Real from, Real to, Func<Real, Real> density) =>
            Integral(u => body(from + (to - from) * u) * density(u), [0, 0.5, 1]);
        return family switch
        {
            "normal" => OverNormal(z => body(x[0] + x[1] * z)),
            "lognormal" => OverNormal(z => body(Functions.Exp(x[0] + x[1] * z))),
            "uniform" => Across(x[0], x[1], _ => Real.One),
            "triangular" when (x[2] - x[0]).IsZero => body(x[0]),
            "triangular" => (
                Across(x[0], x[1], u => Two * u) * (x[1] - x[0]) + Across(x[2], x[1], u => Two * u) * (x[2] - x[1])
            ) / (x[2] - x[0]),
            "beta" => OverBeta(x[0], x[1], body),
            "exponential" => OverGamma(Real.One, u => body(x[0] * u)),
            "gamma" => OverGamma(x[0], u => body(x[1] * u)),
            "weibull" => OverGamma(Real.One, u => body(x[1] * Functions.Power(u, x[0].Reciprocal()))),
            "poisson" => OverPoisson(x[0], body),
            _ => x.Chunk(2)
                .Where(outcome => !outcome[1].IsZero)
                .Aggregate(Real.Zero, (sum, outcome) => sum + body(outcome[0]) * outcome[1]),
        };
    }

    private static Real Integral(Func<Real, Real> integrand, List<Wide> cuts) =>
        Quadrature.Integrate(u => integrand(new(u, 0)), cuts);

    // What lies beyond the reach must be seen not to count.
    private static Real OverNormal(Func<Real, Real> body)
    {
        Real Weighted(Real z) => body(z) * Functions.Call("normpdf", z)!;
        var mean = Integral(Weighted, [-Reach, -8, -3, 0, 3, 8, Reach]);
        return mean.Blurred(Weighted(Real.Of(Reach)).Size + Weighted(Real.Of(-Reach)).Size + 1e-150);
    }

    private static Real OverGamma(Real shape, Func<Real, Real> body)
    {
        var scale = GammaFunctions.Logarithm(shape);
        double spread = 8 * Math.Sqrt(shape.Size);
        Real Weighted(Real u) => body(u) * Functions.Exp((shape - Real.One) * Functions.Call("ln", u)! - u - scale);
        return Integral(
            Weighted,
            [0, Math.Max(shape.Size - spread, shape.Size / 2), shape.Size + spread, double.PositiveInfinity]
        );
    }

    private static Real OverBeta(Real a, Real b, Func<Real, Real> body)
    {
        var scale = Functions.Exp(
            GammaFunctions.Logarithm(a + b) - GammaFunctions.Logarithm(a) - GammaFunctions.Logarithm(b)
        );
        Real Weighted(Real u) =>
            body(u) * Functions.Power(u, a - Real.One) * Functions.Power(Real.One - u, b - Real.One);
        return Integral(Weighted, [0, a.Size / (a.Size + b.Size), 1]) * scale;
    }

    private static Real OverPoisson(Real mean, Func<Real, Real> body)
    {
        var share = Functions.Exp(-mean);
        var sum = Real.Zero;
        for (int k = 0; share.Sign == 1 && sum.Fault is null; k++)
        {
            var term = body(Real.Of(k)) * share;
            sum += term;
            share *= mean / Real.Of(k + 1);
            if (share.IsZero || (k > mean.Size && share.Size < 1e-40 && term.Size <= 1e-30 * sum.Size))
            {
                return sum.Blurred(share.IsZero ? 0 : 1e-30);
            }
        }

        return sum.Fault is null ? Real.Unsure : sum;
    }
}
