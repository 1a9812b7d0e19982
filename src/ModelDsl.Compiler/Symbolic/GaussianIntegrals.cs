namespace ModelDsl.Symbolic;

/// <summary>
/// Integrals of a polynomial times the exponential of a quadratic, as the normal density brings them.
/// </summary>
internal static class GaussianIntegrals
{
    // A typed precision below this is taken for a vanishing rate rather than for a wide spread.
    private static readonly Rational FlattestBell = ((Rational)10).Pow(-11);

    /// <summary>Where a bell curve in the integrand peaks, if it has one.</summary>
    public static Expr? Centre(Expr body, Expr t) =>
        body.Nodes(e => e.Has(t)).Select(e => Bell(e, t)).FirstOrDefault(bell => bell is not null)?.Centre;

    /// <summary>
    /// The integral of s^degree times <paramref name="rest"/> from 0 to <paramref name="span"/>. The closed form
    /// divides by the bell's steepness, so where that can vanish, quadrature is left to compute it.
    /// </summary>
    public static Expr? Try(Expr rest, int degree, Expr s, Expr span, bool inTextbooks)
    {
        if (Bell(rest, s) is not var (centre, precision, peak))
        {
            return null;
        }

        var rates = Array.FindAll(precision.Factors, factor =>
            factor.Free.Length > 0 && factor.Exponent.Value.Sign > 0
        );
        bool isFragile = span.IsInfinite
            ? Array.Exists(rates, rate => peak.Replace(rate.Base, s.Algebra.Zero).Op == Op.Undefined)
            : rates.Length > 0 || precision.Coefficient < FlattestBell;
        if (isFragile && !inTextbooks)
        {
            return null;
        }

        // In standard units z, the moments follow from M(k) = (k - 1) M(k - 2) + [-z^(k-1) exp(-z^2/2)].
        var algebra = s.Algebra;
        var root = algebra.Product(
            precision.Factors.Select(factor =>
                factor.Exponent.SmallWhole % 2 == 0 ? algebra.Abs(factor.Base).Pow(factor.Exponent / 2) : algebra.One
            )
        );
        root *= precision.SplitFactors(factor => factor.Exponent.SmallWhole % 2 == 0).Others.Pow(Rational.Half);
        var (low, high) = (-centre * root, span.IsInfinite ? span : (span - centre) * root);
        Expr Edge(Expr z, int k) => z.IsInfinite ? algebra.Zero : z.Pow(k - 1) * algebra.Exp(z.Pow(2) / -2);
        Expr Moment(int k) =>
            k == 0
                ? (algebra.Call(Function.NormalCdf, -low) - algebra.Call(Function.NormalCdf, -high))
                    * (algebra.Pi * 2).Pow(Rational.Half)
                : Edge(low, k) - Edge(high, k) + (k == 1 ? algebra.Zero : Moment(k - 2) * (k - 1));
        return algebra.Exp(peak)
            * algebra.Sum(
                Enumerable
                    .Range(0, degree + 1)
                    .Select(k => Moment(k) * centre.Pow(degree - k) * root.Pow(-k - 1) * Rational.Binomial(degree, k))
            );
    }

    // exp(peak - precision*(t - centre)^2/2), where the precision is a square, and so positive whatever the signs.
    private static (Expr Centre, Expr Precision, Expr Peak)? Bell(Expr e, Expr t) =>
        e.Is(Function.Exp)
        && e[0].Coefficients(t, 2) is [var a, var b, var c]
        && c.Coefficient.Sign < 0
        && Array.TrueForAll(c.Unit.Factors, factor => factor.Exponent.SmallWhole % 2 == 0)
            ? ((-b / (c * 2)).Expand(), c * -2, (a - b.Pow(2) / (c * 4)).Expand())
            : null;
}
