namespace ModelDsl.Symbolic;

/// <summary>Rewrites differences of the normal distribution so that they keep their digits in either tail.</summary>
internal static class Tails
{
    /// <summary>1 - Φ(x) is Φ(-x), and Φ(b) - Φ(a) is Φ(b)Φ(-a) - Φ(a)Φ(-b). Both hold for all values.</summary>
    public static Expr WithStableTails(this Expr formula) =>
        formula.Rewrite(formula.Algebra.Memo("tails"), (e, inner) => !e.Has(Op.Call) ? e
            : e.Op == Op.Sum ? InSum(e.Map(inner))
            : e.Map(inner));

    private static Expr InSum(Expr sum)
    {
        var algebra = sum.Algebra;
        Expr Phi(Expr x) => algebra.Call(Function.NormalCdf, x);
        var cumulative = Array.FindAll(sum.Terms, term =>
            term.Unit.Is(Function.NormalCdf) || term.Unit.Is(Function.Erf)
        );
        foreach (var term in cumulative)
        {
            // erf(x) is 2Φ(x√2) - 1.
            bool isErf = term.Unit.Is(Function.Erf);
            Expr Score(Expr of) => isErf ? of.Unit[0] * algebra.Number(2).Pow(Rational.Half) : of.Unit[0];
            var weight = term.Coefficient * (isErf ? 2 : 1);
            if (sum.Terms[^1] is { IsNumber: true } level && level.Value == -term.Coefficient)
            {
                return InSum(sum - term - level) - Phi(-Score(term)) * weight;
            }

            if (
                Array.Find(cumulative, other =>
                    other.Unit.Name == term.Unit.Name && other.Coefficient == -term.Coefficient
                ) is
                { } start
            )
            {
                var (a, b) = (Score(start), Score(term));
                return InSum(sum - term - start) + (Phi(b) * Phi(-a) - Phi(a) * Phi(-b)) * weight;
            }
        }

        return sum;
    }
}
