namespace ModelDsl.Symbolic;

/// <summary>A condition on a distribution's arguments, with the words in which an error names it.</summary>
internal sealed record Need(Expr Condition, string Words);

/// <summary>
/// One part of a distribution, with its weight: the random quantity as a formula in a standard variable, or as one
/// value if there is no <paramref name="Law"/>.
/// </summary>
internal sealed record Component(Expr Weight, Expr Value, Law? Law);

/// <summary>The families of distributions, each with its arguments in the order that the parser gives them.</summary>
internal static class Distribution
{
    public static Need[] Needs(string family, Expr[] x)
    {
        var algebra = x[0].Algebra;
        Need Positive(int k, string name) => new(algebra.Less(algebra.Zero, x[k]), $"its {name} is above 0");
        Need NotNegative(Expr e, string name) => new(algebra.AtMost(algebra.Zero, e), $"{name} is not negative");
        Need Ascend(string words) => new(algebra.And(x.Zip(x.Skip(1), algebra.AtMost)), words);
        var shares = x.Where((_, k) => k % 2 == 1);
        return family switch
        {
            "normal" or "lognormal" => [NotNegative(x[1], "its standard deviation")],
            "uniform" => [Ascend("its lower end is not above its upper end")],
            "triangular" => [Ascend("its lower end, its mode and its upper end are in that order")],
            "beta" => [Positive(0, "first shape"), Positive(1, "second shape")],
            "poisson" => [NotNegative(x[0], "its mean")],
            "exponential" => [Positive(0, "mean or rate")],
            "gamma" or "weibull" => [Positive(0, "shape"), Positive(1, "scale or rate")],
            _ =>
            [
                .. shares.Select(share => NotNegative(share, "each probability")),
                new(algebra.Compare(Op.Equal, algebra.Sum(shares), algebra.One), "its probabilities add up to 1"),
            ],
        };
    }

    /// <summary>The distribution in terms of the standard variable <paramref name="u"/>.</summary>
    public static Component[] Components(string family, Expr[] x, Expr u)
    {
        var algebra = u.Algebra;
        Component[] Only(Expr value, Law law) => [new(algebra.One, value, law)];
        Expr Between(Expr from, Expr to)
        {
            algebra.Usual.Add(algebra.Less(from, to));
            return from + (to - from) * u;
        }

        switch (family)
        {
            case "normal":
                algebra.Usual.Add(algebra.Less(algebra.Zero, x[1]));
                return Only(x[0] + x[1] * u, new NormalLaw(u, x[1]));
            case "lognormal":
                algebra.Usual.Add(algebra.Less(algebra.Zero, x[1]));
                return Only(algebra.Exp(x[0] + x[1] * u), new NormalLaw(u, x[1]));
            case "uniform":
                return Only(Between(x[0], x[1]), new BetaLaw(u, algebra.One, algebra.One));
            case "triangular":
                var isWide = algebra.Less(x[0], x[2]);
                algebra.Usual.Add(isWide);
                var rising = algebra.If(isWide, (x[1] - x[0]) / (x[2] - x[0]), algebra.One);
                return
                [
                    new(rising, Between(x[0], x[1]), new BetaLaw(u, algebra.Number(2), algebra.One)),
                    new(algebra.One - rising, Between(x[1], x[2]), new BetaLaw(u, algebra.One, algebra.Number(2))),
                ];
            case "beta":
                return Only(u, new BetaLaw(u, x[0], x[1]));
            case "poisson":
                algebra.Wholes.Add(u);
                return Only(u, new PoissonLaw(u, x[0]));
            case "exponential":
                return Only(x[0] * u, new GammaLaw(u, algebra.One, algebra.One));
            case "gamma":
                return Only(x[1] * u, new GammaLaw(u, x[0], algebra.One));
            case "weibull":
                return Only(x[1] * u, new GammaLaw(u, algebra.One, x[0]));
            default:
                return [.. x.Chunk(2).Select(outcome => new Component(outcome[1], outcome[0], null))];
        }
    }
}
