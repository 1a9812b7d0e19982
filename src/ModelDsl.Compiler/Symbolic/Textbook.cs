namespace ModelDsl.Symbolic;

/// <summary>
/// Writes the forms that we compute with as papers do, in elementary functions over powers of the rates.
/// </summary>
internal static class Textbook
{
    public static Expr AsInTextbooks(this Expr formula) =>
        formula.Rewrite(formula.Algebra.Memo("textbook"), (e, inner) => e.Op switch
            {
                Op.Named when e[0].Op == Op.Root => e,
                _ when e.Op == Op.Flow || (!e.HasSpan && !e.Has(Op.Integral)) => e,
                Op.Integral => OfIntegral(e, inner),
                Op.ExpDifference => OfExpDifference(e, inner),
                Op.LogMoment => OfLogMoment(inner(e[0]), inner(e[1]), e[2].SmallWhole!.Value, e[3].SmallWhole!.Value),
                Op.CosineIntegral => OfCosineIntegral(inner(e[0]), inner(e[1]), e[2].SmallWhole!.Value),
                _ => e.Map(inner),
            });

    private static Expr OfIntegral(Expr e, Func<Expr, Expr> inner)
    {
        var (t, body) = e.Algebra.Open(e);
        return Integrator.InTextbooks(body, t, e[1], e[2]) is { } closed
            ? inner(closed)
            : e.Algebra.Close(Op.Integral, inner(body), t, inner(e[1]), inner(e[2]));
    }

    private static Expr OfCosineIntegral(Expr span, Expr frequency, int order) =>
        order switch
        {
            0 => span.Algebra.Call(Function.Cos, frequency * span),
            1 => span.Algebra.Call(Function.Sin, frequency * span) / frequency,
            _ => (span.Pow(order - 2) / Rational.Factorial(order - 2) - OfCosineIntegral(span, frequency, order - 2))
                / frequency.Pow(2),
        };

    private static Expr OfExpDifference(Expr e, Func<Expr, Expr> inner)
    {
        var (algebra, gap) = (e.Algebra, e.Args[^1] - e[1]);

        // Rates that differ only in how they are written must not be divided by their difference.
        return gap.Inline().Expand().IsZero
            ? inner(algebra.ExpDifference(e[0], e.Args[1..].Select(rate => rate == e.Args[^1] ? e[1] : rate)))
            : (inner(algebra.ExpDifference(e[0], e.Args[2..])) - inner(algebra.ExpDifference(e[0], e.Args[1..^1])))
                / inner(gap);
    }

    private static Expr OfLogMoment(Expr span, Expr c, int k, int m)
    {
        var algebra = span.Algebra;
        var under = algebra.Product(c.Factors.Where(factor => factor.Exponent.SmallWhole < 0)).Pow(-1);
        var end = (under + c * under * span).Expand() / under;
        return algebra.Sum(
                Enumerable
                    .Range(0, k + 1)
                    .Select(i =>
                        (i - m == -1 ? algebra.Log(end) : (end.Pow(i - m + 1) - 1) / (i - m + 1))
                        * (Rational.Binomial(k, i) * ((k - i) % 2 == 0 ? 1 : -1))
                    )
            ) / c.Pow(k + 1);
    }
}
