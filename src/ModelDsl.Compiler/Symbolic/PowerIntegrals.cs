namespace ModelDsl.Symbolic;

/// <summary>Integrals of a polynomial times a power of a linear formula, and by parts of one times a logarithm, sine or cosine.</summary>
internal static class PowerIntegrals
{
    /// <summary>The integral of s^degree times <paramref name="rest"/> from 0 to <paramref name="span"/>.</summary>
    public static Expr? Try(Expr rest, int degree, Expr s, Expr span)
    {
        var algebra = s.Algebra;
        if (rest.Op == Op.Power && !rest[1].Has(s) && rest[0].Coefficients(s, 1) is [var level, var slope])
        {
            return OfPower(level, slope, rest[1], degree, span);
        }

        if (span.IsInfinite)
        {
            return null;
        }

        if ((rest.Is(Function.Sin) || rest.Is(Function.Cos)) && rest[0].Coefficients(s, 1) is [_, var speed])
        {
            var anti = -rest.Derivative(s) / speed.Pow(2);
            return degree == 0
                ? anti.With(s, span) - anti.With(s, algebra.Zero)
                : span.Pow(degree) * anti.With(s, span) - Integrator.OverSpan(s.Pow(degree - 1) * anti, s, span)! * degree;
        }

        bool byParts =
            rest.Is(Function.Log) || rest.Is(Function.Erf) || rest.Is(Function.NormalCdf) || (rest.Op == Op.LogMoment && !rest[1].Has(s));
        return
            byParts
            && rest[0].Coefficients(s, 1) is not null
            && Integrator.OverSpan(s.Pow(degree + 1) * rest.Derivative(s), s, span) is { } remainder
            ? (span.Pow(degree + 1) * rest.With(s, span) - remainder) / (degree + 1)
            : null;
    }

    private static Expr OfPower(Expr level, Expr slope, Expr exponent, int degree, Expr span)
    {
        var algebra = span.Algebra;
        var (zero, raised) = (algebra.Zero, exponent + (degree + 1));
        if (span.IsInfinite)
        {
            // Euler's beta integral.
            var value =
                level.Pow(raised)
                * slope.Pow(-degree - 1)
                * Rational.Factorial(degree)
                / algebra.Product(Enumerable.Range(1, degree + 1).Select(j => -(exponent + j)));
            return algebra.If(algebra.And([algebra.Less(raised, zero), algebra.Less(zero, level * slope)]), value, algebra.Undefined);
        }

        if (level.IsZero)
        {
            return algebra.If(algebra.Less(zero, raised), (slope * span).Pow(raised) / (raised * slope.Pow(degree + 1)), algebra.Undefined);
        }

        if (exponent.SmallWhole is < 0 and int power)
        {
            return level.Pow(exponent) * algebra.LogMoment(span, slope / level, degree, -power);
        }

        var end = (level + slope * span).Expand();
        Expr Rise(Expr n) =>
            algebra.If(
                algebra.Or([algebra.Less(zero, n), algebra.Less(zero, level * end)]),
                (end.Pow(n) - level.Pow(n)) / n,
                algebra.Undefined
            );
        return algebra.Sum(
                Enumerable
                    .Range(0, degree + 1)
                    .Select(j => Rise(exponent + (j + 1)) * (-level).Pow(degree - j) * Rational.Binomial(degree, j))
            ) / slope.Pow(degree + 1);
    }
}
