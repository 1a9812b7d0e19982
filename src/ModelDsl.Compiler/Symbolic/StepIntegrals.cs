namespace ModelDsl.Symbolic;

/// <summary>
/// Integrals across the steps of a floor or a ceiling of a linear formula, as a sum with one term a step.
/// </summary>
internal static class StepIntegrals
{
    public static Expr? Try(Expr body, Expr t, Expr from, Expr to)
    {
        var algebra = t.Algebra;
        var step = body.Has(Op.Call) ? body.Nodes(e => e.Has(t) && !e.Binds).Find(e => e.IsStep) : null;
        if (
            step?[0].Coefficients(t, 1) is not [var level, var slope]
            || from.IsInfinite
            || (to.IsInfinite && to.Op != Op.Infinity)
        )
        {
            return null;
        }

        // The argument times the sign rises. But for single points, its floor k gives the step's value.
        Expr Rising(int sign, Expr low, Expr high)
        {
            var k = algebra.Fresh("k");
            algebra.Wholes.Add(k);
            var value = (sign > 0 ? k : -k - 1) + (step.Is(Function.Ceiling) ? 1 : 0);
            Expr Start(Expr cell) => (cell * sign - level) / slope;
            Expr Cell(Expr at) => at.IsInfinite ? at : algebra.Call(Function.Floor, (level + slope * at) * sign);
            Expr Over(Expr cell, Expr a, Expr b) =>
                Integrator.Integrate(body.Replace(step, value.With(k, cell)), t, a, b);

            var (first, last) = (Cell(low), Cell(high));
            var across =
                Over(first, low, Start(first + 1)) + Sums.Of(Over(k, Start(k), Start(k + 1)), k, first + 1, last - 1);
            return high.IsInfinite
                ? across
                : algebra.If(algebra.Less(first, last), across + Over(last, Start(last), high), Over(first, low, high));
        }

        Expr Either(Expr test, Func<Expr> then, Func<Expr> otherwise) =>
            test.IsTrue ? then()
            : test.IsFalse ? otherwise()
            : algebra.If(test, then(), otherwise());
        Expr Sloping(int sign) =>
            Either(algebra.AtMost(from, to), () => Rising(sign, from, to), () => -Rising(sign, to, from));
        Expr Level() => Integrator.Integrate(body.Replace(step, step.With(t, algebra.Zero)), t, from, to);
        var result = Either(
            algebra.Less(algebra.Zero, slope),
            () => Sloping(1),
            () => Either(algebra.Less(slope, algebra.Zero), () => Sloping(-1), Level)
        );

        // The tail of such a sum is harder to bound than that of the integral.
        return to.IsInfinite && result.Has(Op.Series) ? null : result;
    }
}
