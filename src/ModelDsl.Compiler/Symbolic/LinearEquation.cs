namespace ModelDsl.Symbolic;

/// <summary>Solves y' = rate, linear in y, by an integrating factor.</summary>
internal static class LinearEquation
{
    /// <summary>The solution as a formula in <paramref name="t"/>; <see langword="null"/> if the rate is not linear in <paramref name="y"/>.</summary>
    public static Expr? Solve(Expr rate, Expr y, Expr t, Expr knownAt, Expr knownValue)
    {
        var algebra = t.Algebra;
        bool Switches(Expr e) => e.AsChoice() is var (condition, _, _) && condition.Has(y);
        if (rate.Nodes().Exists(Switches) || rate.Derivative(y).Expand(e => e.Has(y)) is not { } growth || growth.Has(y))
        {
            return null;
        }

        var u = algebra.Fresh(t.Name);
        Expr Gain(Expr since) => algebra.Product(growth.Expand(e => e.Has(t)).Terms.Select(term =>
        {
            // A rate c/(a + b*t) gives a power; measured from the known time, each base is positive.
            var (varying, c) = term.SplitFactors(factor => factor.Has(t));
            if (varying.Exponent == algebra.Number(-1) && varying[0].Coefficients(t, 1) is [_, { IsNumber: true } b])
            {
                var known = varying[0].With(t, knownAt);
                Expr Relative(Expr time) => varying[0].With(t, time) / (known.IsZero ? algebra.One : known);
                return Relative(t).Pow(c / b) * Relative(since).Pow(-c / b);
            }

            var v = algebra.Fresh(t.Name);
            Expr Since(Expr start, Expr end) => Integrator.Integrate(term.With(t, v), v, start, end);

            // From 0 a power of time has a plainer integral, and one that keeps the two times apart.
            return algebra.Exp(varying.Base == t && !(varying.Exponent.SmallWhole < 0) && !varying.Exponent.IsNumber
                ? algebra.If(algebra.Less(algebra.Number(-1), varying.Exponent), c * (t.Pow(varying.Exponent + 1) - since.Pow(varying.Exponent + 1)) / (varying.Exponent + 1), Since(since, t))
                : Since(since, t));
        }));

        return (knownValue.IsZero ? knownValue : knownValue * Gain(knownAt)) + Integrator.Integrate(rate.With(y, algebra.Zero).With(t, u) * Gain(u), u, knownAt, t);
    }
}
