using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// Puts a formula over one denominator, cancels, and takes out each factor that lacks one of its symbols. Names,
/// functions and roots count as symbols.
/// </summary>
internal static class Factoriser
{
    /// <summary>An equal product, in which each bracket is multiplied out and mostly positive.</summary>
    public static Expr Of(Expr formula)
    {
        var algebra = formula.Algebra;
        Dictionary<Expr, Expr> atoms = [];
        var opened = formula.Rewrite(
            (e, inner) =>
                e.Op is Op.Sum or Op.Product || (e.Op == Op.Power && e[1].SmallWhole is not null) ? e.Map(inner)
                : e.Op is Op.Number or Op.Symbol ? e
                : atoms.TryGetValue(e, out var atom) ? atom
                : atoms[e] = algebra.Fresh("x")
        );
        var meanings = atoms.ToDictionary(pair => pair.Value, pair => pair.Key);
        var factors = new NormalForm(algebra).Factored(opened).Factors.SelectMany(Plainest);
        return algebra.Product(
            factors.Select(factor => factor.Rewrite((e, inner) => meanings.GetValueOrDefault(e) ?? e.Map(inner)))
        );
    }

    // A bracket scaled so that most of its terms have the coefficient 1, and the number that this takes out.
    private static Expr[] Plainest(Expr factor)
    {
        if (factor.Base.Op != Op.Sum)
        {
            return [factor];
        }

        var terms = factor.Base.Args;
        var size = terms
            .GroupBy(term => term.Coefficient.Abs)
            .OrderByDescending(like => like.Count())
            .ThenByDescending(like => like.Key)
            .First()
            .Key;
        int balance = terms.Sum(term => term.Coefficient.Sign * (term.IsNumber ? 2 : 3));
        var scale = size * (balance < 0 ? -1 : 1);
        var algebra = factor.Algebra;
        return
        [
            algebra.Number(scale).Pow(factor.Exponent),
            algebra.Sum(terms.Select(term => term * (1 / scale))).Pow(factor.Exponent),
        ];
    }
}
