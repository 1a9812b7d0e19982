using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>Brings the derivative of a loss function to the form in which the critical ratio shows.</summary>
internal static class Shares
{
    private const int Budget = 300_000;

    /// <summary>Each distribution function stands once, and densities that cancel are gone.</summary>
    public static Expr WithPlainShares(this Expr formula, NormalForm facts)
    {
        var algebra = formula.Algebra;
        bool IsShare(Expr e) => e.Op == Op.GammaShare || e.Name is "normcdf" or "lngamma";
        bool IsDensity(Expr term) => Array.Exists(term.Factors, factor => factor.Is(Function.Exp));
        if (!formula.Nodes().Exists(IsShare))
        {
            return formula;
        }

        // Of two opposite arguments, the one that rises with a decision is kept.
        bool Falls(Expr x) => x.Expand().Terms.MinBy(term => (term.IsFixed, term.Unit.Id))?.Coefficient.Sign < 0;
        var lower = formula.Rewrite(
            (e, inner) =>
                e.Op == Op.GammaShare && e.Name == Algebra.Upper
                    ? algebra.One - algebra.GammaShare(e[0], e[1], isUpper: false)
                : e.Is(Function.NormalCdf) && Falls(e[0])
                    ? algebra.One - algebra.Call(Function.NormalCdf, Opposite(e[0]))
                : e.Is(Function.NormalCdf) && e[0].Coefficient.Sign < 0
                    ? algebra.Call(Function.NormalCdf, Opposite(-e[0]))
                : e.Op == Op.Named ? e
                : e.Map(inner)
        );
        return algebra.Within(Budget, () =>
        {
            var open = lower.Expand(e =>
                e.Op != Op.Power && e.Nodes().Exists(part => IsShare(part) || part.Is(Function.Exp))
            );
            var densities = algebra.Sum(open.Terms.Where(IsDensity));
            var left =
                densities.IsZero || facts.IsZero(densities)
                    ? algebra.Zero
                    : facts.ByRoots(densities.Inline().AsInTextbooks());
            return 2 * Writer.Length(left) < Writer.Length(densities) ? open - densities + left : null;
        }) ?? lower;
    }

    // The sign goes into a bracket, so that equal arguments are written alike.
    private static Expr Opposite(Expr x) =>
        x.Coefficient.Sign > 0 && Array.Find(x.Factors, factor => factor.Op == Op.Sum) is { } bracket
            ? x / bracket * -bracket
            : -x;
}
