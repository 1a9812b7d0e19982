namespace ModelDsl.Referee;

/// <summary>Means over the distributions, as plain integrals and sums against each density.</summary>
/// <param name="marks">Values of the quantity at which a formula may jump, so that a narrow window is not
/// missed.</param>
internal sealed class Chance(double[] marks)
{
    // No mass that counts lies more standard deviations out.
    private const double Reach = 30;

    private static readonly Real Two = Real.Of(2);

    /// <summary>The mean of a function of a quantity whose distribution has these arguments.</summary>
    public Real Mean(string family, Real[] x, Func<Real, Real> body)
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
            Integral(
                u => body(from + (to - from) * u) * density(u),
                [0, 0.5, 1],
                mark => (mark - from.Value.High) / (to - from).Value.High
            );
        double Value(int k) => x[k].Value.High;
        return family switch
        {
            "normal" => OverNormal(z => body(x[0] + x[1] * z), mark => (mark - Value(0)) / Value(1)),
            "lognormal" => OverNormal(
                z => body(Functions.Exp(x[0] + x[1] * z)),
                mark => (Math.Log(mark) - Value(0)) / Value(1)
            ),
            "uniform" => Across(x[0], x[1], _ => Real.One),
            "triangular" when (x[2] - x[0]).IsZero => body(x[0]),
            "triangular" => (
                Across(x[0], x[1], u => Two * u) * (x[1] - x[0]) + Across(x[2], x[1], u => Two * u) * (x[2] - x[1])
            ) / (x[2] - x[0]),
            "beta" => OverBeta(x[0], x[1], body),
            "exponential" => OverGamma(Real.One, u => body(x[0] * u), mark => mark / Value(0)),
            "gamma" => OverGamma(x[0], u => body(x[1] * u), mark => mark / Value(1)),
            "weibull" => OverGamma(
                Real.One,
                u => body(x[1] * Functions.Power(u, x[0].Reciprocal())),
                mark => Math.Pow(mark / Value(1), Value(0))
            ),
            "poisson" => OverPoisson(x[0], body),
            _ => x.Chunk(2)
                .Where(outcome => !outcome[1].IsZero)
                .Aggregate(Real.Zero, (sum, outcome) => sum + body(outcome[0]) * outcome[1]),
        };
    }

    private Real Integral(Func<Real, Real> integrand, double[] cuts, Func<double, double> placeOf)
    {
        var inside = marks.Select(placeOf).Where(place => place > cuts[0] && place < Math.Min(cuts[^1], 1e3));
        return Quadrature.Integrate(
            u => integrand(new(u, 0)),
            [.. cuts.Union(inside).Order().Select(cut => (Wide)cut)]
        );
    }

    // What lies beyond the reach must be seen not to count.
    private Real OverNormal(Func<Real, Real> body, Func<double, double> placeOf)
    {
        Real Weighted(Real z) => body(z) * Functions.Call("normpdf", z)!;
        var mean = Integral(Weighted, [-Reach, -8, -3, 0, 3, 8, Reach], placeOf);
        return mean.Blurred(Weighted(Real.Of(Reach)).Size + Weighted(Real.Of(-Reach)).Size + 1e-150);
    }

    private Real OverGamma(Real shape, Func<Real, Real> body, Func<double, double> placeOf)
    {
        var scale = GammaFunctions.Logarithm(shape);
        double spread = 8 * Math.Sqrt(shape.Size);
        Real Weighted(Real u) => body(u) * Functions.Exp((shape - Real.One) * Functions.Call("ln", u)! - u - scale);
        return Integral(
            Weighted,
            [0, Math.Max(shape.Size - spread, shape.Size / 2), shape.Size + spread, double.PositiveInfinity],
            placeOf
        );
    }

    private Real OverBeta(Real a, Real b, Func<Real, Real> body)
    {
        var scale = Functions.Exp(
            GammaFunctions.Logarithm(a + b) - GammaFunctions.Logarithm(a) - GammaFunctions.Logarithm(b)
        );
        Real Weighted(Real u) =>
            body(u) * Functions.Power(u, a - Real.One) * Functions.Power(Real.One - u, b - Real.One);
        return Integral(Weighted, [0, a.Size / (a.Size + b.Size), 1], mark => mark) * scale;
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
