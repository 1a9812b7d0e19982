namespace ModelDsl.Symbolic;

/// <summary>
/// Integrals of a polynomial times a power of a linear formula, and by parts of one times a logarithm, sine or cosine.
/// </summary>
internal static class PowerIntegrals
{
    /// <summary>The integral of s^degree times <paramref name="rest"/> from 0 to <paramref name="span"/>.</summary>
    public static Expr? Try(Expr rest, int degree, Expr s, Expr span, bool inTextbooks)
    {
        var algebra = s.Algebra;
        if (
            rest.Op is not (Op.Power or Op.Call or Op.LogMoment or Op.CosineIntegral)
            || rest.IsStep
            || Array.Exists(rest.Args[1..], part => part.Has(s))
        )
        {
            return null;
        }

        if (rest[0].Coefficients(s, 1) is not [var level, var slope] || (span.IsInfinite && rest.Op != Op.Power))
        {
            return null;
        }

        if (rest.Op == Op.Power)
        {
            // With a polynomial, the closed form is 0/0 at a slope of 0 and at several exponents, so quadrature
            // computes it.
            bool isFragile = degree > 0 && !slope.IsNumber && !rest[1].IsNumber && !level.IsZero && !inTextbooks;
            return span.IsInfinite ? OverHalfLine(level, slope, rest[1], degree)
                : isFragile ? null
                : OfPower(level, slope, rest[1], degree, span);
        }

        if (rest.Op == Op.CosineIntegral)
        {
            return slope.IsNumber
                ? OfCosineIntegral(level, slope, rest[1], rest[2].SmallWhole!.Value, degree, span)
                : null;
        }

        if (rest.Is(Function.Sin) || rest.Is(Function.Cos))
        {
            // By the addition formula, with sin(w*s) as w times the first integral of cos(w*s).
            Expr Moment(int order) => OfCosineIntegral(algebra.Zero, algebra.One, slope, order, degree, span);
            return rest.With(s, algebra.Zero) * Moment(0) + rest.Derivative(s).With(s, algebra.Zero) * Moment(1);
        }

        if (
            rest.Is(Function.Exp)
            || Integrator.OverSpan(s.Pow(degree + 1) * rest.Derivative(s), s, span, inTextbooks) is not { } remainder
        )
        {
            return null;
        }

        var byParts = (span.Pow(degree + 1) * rest.With(s, span) - remainder) / (degree + 1);
        var end = (level + slope * span).Expand();
        return rest.Is(Function.Log) && MayVanish(end) && !level.IsZero
            ? Unless(end, ToZeroOfLogarithm(level, degree, span), byParts)
            : byParts;
    }

    // Whether a user can set it to exactly 0. A formula in several decisions is 0 only on a set with no width.
    private static bool MayVanish(Expr e) =>
        e.IsFixed
            ? e.Free.Length > 0 || e.IsZero
            : Array.FindAll(e.Free, symbol => !symbol.IsFixed) is [{ IsBound: false } x]
                && e.Coefficients(x, 1) is [_, { IsNumber: true }];

    // The formula for one value of a decision says nothing of the slope there, so it gains a 0 that has no derivative.
    private static Expr Unless(Expr zero, Expr there, Expr elsewhere)
    {
        var algebra = zero.Algebra;
        var noSlope = zero.IsFixed ? algebra.Zero : zero.Pow(2).Pow(Rational.Half);
        return algebra.If(algebra.Compare(Op.Equal, zero, algebra.Zero), there + noSlope, elsewhere);
    }

    // The integral of s^degree ln(level*(1 - s/span)) has the harmonic number in it.
    private static Expr ToZeroOfLogarithm(Expr level, int degree, Expr span)
    {
        var harmonic = Enumerable.Range(1, degree + 1).Aggregate(Rational.Zero, (sum, k) => sum + new Rational(1, k));
        return span.Pow(degree + 1) * (span.Algebra.Log(level) - harmonic) / (degree + 1);
    }

    // By parts, which raises the order each time.
    private static Expr OfCosineIntegral(Expr level, Expr slope, Expr frequency, int order, int degree, Expr span)
    {
        Expr Raised(Expr at) => span.Algebra.CosineIntegral(at.Expand(), frequency, order + 1);
        var rest =
            degree == 0
                ? Raised(level)
                : OfCosineIntegral(level, slope, frequency, order + 1, degree - 1, span) * degree;
        return (span.Pow(degree) * Raised(level + slope * span) - rest) / slope;
    }

    // Euler's beta integral.
    private static Expr OverHalfLine(Expr level, Expr slope, Expr exponent, int degree)
    {
        var algebra = level.Algebra;
        var raised = exponent + (degree + 1);
        var value =
            level.Pow(raised)
            * slope.Pow(-degree - 1)
            * Rational.Factorial(degree)
            / algebra.Product(Enumerable.Range(1, degree + 1).Select(j => -(exponent + j)));
        return value.Where(
            algebra.And([algebra.Less(raised, algebra.Zero), algebra.Less(algebra.Zero, level * slope)])
        );
    }

    private static Expr OfPower(Expr level, Expr slope, Expr exponent, int degree, Expr span)
    {
        var algebra = span.Algebra;
        if (level.IsZero)
        {
            return FromZero(slope, exponent, degree, span);
        }

        var end = (level + slope * span).Expand();
        var general = exponent.SmallWhole is < 0 and int power
            ? level.Pow(exponent) * algebra.LogMoment(span, slope / level, degree, -power)
            : algebra.Sum(
                Enumerable
                    .Range(0, degree + 1)
                    .Select(j =>
                        Rise(level, end, exponent + (j + 1)) * (-level).Pow(degree - j) * Rational.Binomial(degree, j)
                    )
            ) / slope.Pow(degree + 1);

        // At a level of 0, the power of s can tame a pole that the general form's terms each have.
        bool isTamed =
            degree > 0 && (!exponent.IsNumber || (exponent.Value <= -1 && exponent.Value + (degree + 1) > 0));
        general =
            isTamed && MayVanish(level) ? Unless(level, FromZero(slope, exponent, degree, span), general) : general;

        // Rounding could put the end just short of a pole that parameters put it on.
        general =
            exponent.SmallWhole < 0 && end.IsFixed
                ? general.Where(algebra.Compare(Op.Unequal, end, algebra.Zero))
                : general;

        // A slope of 0 is a limit. Those in the parameters are taken later, for all formulas alike.
        var rates = slope.Factors.Where(factor => factor is { Op: Op.Symbol, IsFixed: false, IsBound: false });
        return rates.Aggregate(general, (formula, rate) => Removable.Regular(formula, rate) ?? formula);
    }

    // The integral of v^(n - 1) from one value of the base to another.
    private static Expr Rise(Expr from, Expr to, Expr n)
    {
        var algebra = n.Algebra;
        var zero = algebra.Zero;
        var rise = (to.Pow(n) - from.Pow(n)) / n;

        // Negative bases have powers only at whole exponents, so no limit supplies the logarithm.
        var steady = Array.FindAll([from, to], end => !Array.Exists(end.Free, symbol => symbol.IsBound));
        if (!n.IsNumber && steady.Length > 0)
        {
            var isLogarithm = algebra.And([
                .. steady.Select(end => algebra.Less(end, zero)),
                algebra.Compare(Op.Equal, n, zero),
            ]);
            rise = algebra.If(isLogarithm, steady[0] == from ? algebra.Log(to / from) : -algebra.Log(from / to), rise);
        }

        return rise.Where(algebra.Or([algebra.Less(zero, n), algebra.Less(zero, from * to)]));
    }

    // The integral of s^degree (slope*s)^exponent. It does not divide by the slope, which may be 0.
    private static Expr FromZero(Expr slope, Expr exponent, int degree, Expr span)
    {
        var algebra = span.Algebra;
        var raised = exponent + (degree + 1);
        Expr Toward(int sign) =>
            (slope * sign).Pow(exponent) * (span * sign).Pow(raised) * ((Rational)sign).Pow(degree + 1);
        var scaled = slope.IsNumber
            ? (slope * span).Pow(raised) / slope.Pow(degree + 1)
            : algebra.If(
                algebra.Less(algebra.Zero, span),
                Toward(1),
                algebra.If(algebra.Less(span, algebra.Zero), Toward(-1), algebra.Zero)
            );
        return (scaled / raised).Where(algebra.Less(algebra.Zero, raised));
    }
}
