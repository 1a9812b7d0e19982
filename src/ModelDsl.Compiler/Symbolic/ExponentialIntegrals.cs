namespace ModelDsl.Symbolic;

/// <summary>
/// Integrals of polynomials times exponentials. Such a term is a sum of divided differences F(s; rates) of exp(rate*s),
/// and to integrate one is to add a rate of 0.
/// </summary>
internal static class ExponentialIntegrals
{
    /// <summary>
    /// The integral of s^degree (span - s)^repeats times <paramref name="rest"/> from 0 to <paramref name="span"/>.
    /// </summary>
    public static Expr? Try(Expr rest, int degree, int repeats, Expr s, Expr span)
    {
        var algebra = s.Algebra;
        var (level, rate) = (algebra.Zero, algebra.Zero);
        List<Difference> sum =
        [
            new(
                algebra.Number(Rational.Factorial(degree) * Rational.Factorial(repeats)),
                [.. Enumerable.Repeat(algebra.Zero, degree + 1)]
            ),
        ];
        foreach (var factor in rest.Factors)
        {
            if (factor.Is(Function.Exp) && factor[0].Coefficients(s, 1) is [var a, var b])
            {
                (level, rate) = (level + a, rate + b);
            }
            else if (factor.Op == Op.Power && !factor[0].Has(s) && factor[1].Coefficients(s, 1) is [var c, var d])
            {
                (level, rate) = (level + c * algebra.Log(factor[0]), rate + d * algebra.Log(factor[0]));
            }
            else if (
                factor.Base is { Op: Op.ExpDifference } f
                && factor.Exponent.SmallWhole is > 0 and var times
                && !Array.Exists(f.Args[1..], r => r.Has(s))
                && f[0].Coefficients(s, 1) is [var start, var speed]
            )
            {
                for (int k = 0; k < times; k++)
                {
                    sum =
                    [
                        .. from x in sum
                        from y in Shifted(start, speed, f.Args[1..])
                        from rates in Shuffles(x.Rates, y.Rates)
                        select new Difference(x.Weight * y.Weight, rates),
                    ];
                }
            }
            else
            {
                return null;
            }
        }

        // The exponential is measured from the end at which it is simpler, unless it could underflow there.
        var far = span.IsInfinite ? level.Expand() : (level + rate * span).Expand();
        bool fromFar =
            rate.IsNumber && !rate.IsZero && !span.IsInfinite && !far.IsZero && !level.Expand().IsZero
                ? rate.Value.Sign > 0
                : far.Size < level.Expand().Size;
        return algebra.Exp(fromFar ? far : level.Expand())
            * algebra.Sum(
                sum.Select(term =>
                    term.Weight
                    * algebra.ExpDifference(
                        span,
                        Enumerable
                            .Repeat(fromFar ? -rate : algebra.Zero, 1 + repeats)
                            .Concat(fromFar ? term.Rates : term.Rates.Select(r => r + rate))
                    )
                )
            );
    }

    // F(start + speed*s; r0..rn) is the sum over k of F(start; r0..rk) F(speed*s; rk..rn).
    private static IEnumerable<Difference> Shifted(Expr start, Expr speed, Expr[] rates) =>
        rates
            .Select(
                (_, k) =>
                    new Difference(
                        start.Algebra.ExpDifference(start, rates[..(k + 1)]) * speed.Pow(rates.Length - 1 - k),
                        Array.ConvertAll(rates[k..], r => r * speed)
                    )
            )
            .Where(term => !term.Weight.IsZero);

    // A product of two has one term for each monotone path through the table of sums of their rates.
    private static IEnumerable<Expr[]> Shuffles(Expr[] x, Expr[] y) =>
        x.Length == 1 || y.Length == 1
            ?
            [
                [.. from a in x from b in y select a + b],
            ]
            : Shuffles(x[1..], y).Concat(Shuffles(x, y[1..])).Select(path => (Expr[])[x[0] + y[0], .. path]);

    private sealed record Difference(Expr Weight, Expr[] Rates);
}
