using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>The two ways in which papers approximate in a small parameter.</summary>
internal static class Approximations
{
    /// <summary>
    /// Merges each term's exponentials into exp(u + v), where u vanishes with x, and cuts the series of exp(u).
    /// </summary>
    public static Expr OfExponentials(Expr formula, Expr x, int order)
    {
        var algebra = x.Algebra;
        Expr Cut(Expr exponent)
        {
            var v = Removable.AtZero(exponent, x) is { Op: not Op.Undefined } limit ? limit : throw NoSeries(x);
            var u = (exponent - v).Expand(e => e.Has(x));
            return algebra.Exp(v)
                * algebra.Sum(Enumerable.Range(0, order + 1).Select(k => u.Pow(k) / Rational.Factorial(k)));
        }

        bool Matters(Expr e) => e.Has(x) && e.Has(Op.Call);
        return formula
            .Inline(name => !name.Has(x))
            .AsInTextbooks()
            .Rewrite(
                (e, inner) =>
                    !Matters(e) ? e
                    : e.IsCondition ? e.Map(inner)
                    : algebra
                        .Sum(
                            e.Expand(part => part.Has(x))
                                .Terms.Select(term =>
                                    algebra.Product(
                                        term.Factors.Select(factor =>
                                            !Matters(factor) ? factor
                                            : factor.Is(Function.Exp) ? Cut(inner(factor[0]))
                                            : factor.Map(inner)
                                        )
                                    )
                                )
                        )
                        .Expand(part => part.Has(x))
            );
    }

    /// <summary>The Taylor polynomial in x about 0.</summary>
    public static Expr Taylor(Expr formula, Expr x, int order)
    {
        var derivative = Removable.Regular(formula.Inline(name => !name.Has(x)), x) ?? throw NoSeries(x);
        var series = x.Algebra.Zero;
        for (int k = 0; k <= order; k++)
        {
            series += derivative.With(x, x.Algebra.Zero) * x.Pow(k) / Rational.Factorial(k);
            derivative = k < order ? derivative.Derivative(x) : derivative;
        }

        return series.Op == Op.Undefined && formula.Op != Op.Undefined ? throw NoSeries(x) : series;
    }

    private static TooLargeException NoSeries(Expr x) => new(Messages.NoTaylorSeries.With(x.Name));
}
