namespace ModelDsl.Symbolic;

/// <summary>Solves y' = rate, linear in y, by an integrating factor.</summary>
internal static class LinearEquation
{
    /// <summary>
    /// The solution as a formula in <paramref name="t"/>; <see langword="null"/> if the rate is not linear in
    /// <paramref name="y"/>.
    /// </summary>
    public static Expr? Solve(Expr rate, Expr y, Expr t, Expr knownAt, Expr knownValue)
    {
        var algebra = t.Algebra;
        bool Switches(Expr e) =>
            (e.AsChoice() is var (condition, _, _) && condition.Has(y)) || ((e.IsStep || e.Op == Op.Flow) && e.Has(y));
        if (
            rate.Nodes().Exists(Switches)
            || rate.Derivative(y).Expand(e => e.Has(y)) is not { } growth
            || growth.Has(y)
        )
        {
            return null;
        }

        var u = algebra.Fresh(t.Name);

        // A power runs smoothly through a pole of the equation, where the stock itself ends.
        List<Expr> beforePoles = [];
        Expr Gain(Expr since) =>
            algebra.Product(
                growth
                    .Expand(e => e.Has(t))
                    .Terms.Select(term =>
                    {
                        // A rate c/(a + b*t) gives a power; measured from the known time, each base is positive.
                        var (varying, c) = term.SplitFactors(factor => factor.Has(t));
                        if (
                            varying.Exponent == algebra.Number(-1)
                            && varying[0].Coefficients(t, 1) is [_, { IsNumber: true } b]
                        )
                        {
                            var known = varying[0].With(t, knownAt);
                            beforePoles.Add(
                                algebra.Or([c.IsSetToZero(), algebra.AtMost(algebra.Zero, known * varying[0])])
                            );
                            Expr Relative(Expr time) => varying[0].With(t, time) / (known.IsZero ? algebra.One : known);
                            return Relative(t).Pow(c / b) * Relative(since).Pow(-c / b);
                        }

                        if (varying.Base == t && !varying.Exponent.Has(t))
                        {
                            var raised = varying.Exponent + 1;
                            beforePoles.Add(
                                algebra.Or([
                                    algebra.Less(algebra.Zero, raised),
                                    c.IsSetToZero(),
                                    algebra.AtMost(algebra.Zero, knownAt * t),
                                ])
                            );
                            var isLogarithm = algebra.And([
                                algebra.Less(knownAt, algebra.Zero),
                                algebra.Compare(Op.Equal, raised, algebra.Zero),
                            ]);
                            return algebra.If(
                                isLogarithm,
                                (t / since).Pow(c),
                                algebra.Exp(c * (t.Pow(raised) - since.Pow(raised)) / raised)
                            );
                        }

                        var v = algebra.Fresh(t.Name);
                        return algebra.Exp(Integrator.Integrate(term.With(t, v), v, since, t));
                    })
            );

        // A stock that runs down is known at its end, so the integral runs forward from t to there.
        var inflow = rate.With(y, algebra.Zero).With(t, u);
        var solution =
            (knownValue.IsZero ? knownValue : knownValue * Gain(knownAt))
            + (
                !knownAt.IsZero && Array.TrueForAll(inflow.Terms, term => term.Coefficient.Sign < 0)
                    ? Integrator.Integrate(-inflow * Gain(u), u, t, knownAt)
                    : Integrator.Integrate(inflow * Gain(u), u, knownAt, t)
            );
        return solution.Where(algebra.And(beforePoles));
    }
}
