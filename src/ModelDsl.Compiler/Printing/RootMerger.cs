using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// Collects the roots that a best cycle time leaves scattered through a formula, keeping the names that stand for
/// products and sums.
/// </summary>
internal static class RootMerger
{
    /// <summary>
    /// An equal formula where <paramref name="given"/> holds; <see langword="null"/> if it has no roots to merge.
    /// </summary>
    public static Expr? Merge(Expr formula, Expr[] given)
    {
        var algebra = formula.Algebra;
        bool HasRoot(Expr e) =>
            e.Nodes().Exists(part => part.Op == Op.Power && part[1].IsNumber && !part[1].Value.IsWhole);
        if (
            !HasRoot(formula)
            || formula.IsCondition
            || formula.Has(Op.Integral)
            || formula.HasChoice()
            || formula.Has(Op.Opaque)
            || formula.Has(Op.Root)
            || formula.Has(Op.Flow)
        )
        {
            return null;
        }

        // A name such as D is an atom with its sign. The others are written out, and sums get their names back
        // afterwards.
        var facts = new NormalForm(algebra).Given(given);
        var atoms = new Dictionary<Expr, Expr>();
        Expr Open(Expr whole) =>
            whole.Rewrite(
                (e, inner) =>
                    (e.Op == Op.Named && e[0].Op != Op.Sum && !HasRoot(e))
                    || e.Op == Op.Call
                    || (e.Op == Op.Power && !e[1].IsNumber)
                        ? (atoms.TryGetValue(e, out var atom) ? atom : atoms[e] = algebra.Fresh("x"))
                    : e.Op == Op.Named ? inner(e[0])
                    : e.Map(inner)
            );
        var opened = Open(formula.AsInTextbooks());
        var names = formula
            .Nodes()
            .Where(e => e.Op == Op.Named && e[0].Op == Op.Sum)
            .Select(name => (Name: name, Sum: Open(name).Expand()))
            .ToList();
        var signs = atoms
            .Select(pair => (Atom: pair.Value, Source: pair.Key))
            .Concat(names.Select(name => (Atom: name.Sum, Source: name.Name)))
            .Where(pair => facts.SignsOf(pair.Source.Inline()).Within(Signs.NotNegative))
            .Select(pair => algebra.AtMost(algebra.Zero, pair.Atom));
        var merged = new NormalForm(algebra)
            .Given([.. given.SelectMany(fact => fact.Inline().Conjuncts()).Where(fact => fact.Size < 12), .. signs])
            .ByRoots(opened);
        return merged
            .Rewrite(
                (e, inner) =>
                    e.Op == Op.Sum
                    && names
                        .Select(name => (name.Name, Ratio: Ratio(e, name.Sum)))
                        .FirstOrDefault(name => name.Ratio is not null)
                        is ({ } name, { } ratio)
                        ? name * ratio
                    : e.Op == Op.Abs ? algebra.Abs(inner(e[0]))
                    : e.Map(inner)
            )
            .Rewrite(
                (e, inner) => atoms.FirstOrDefault(pair => pair.Value == e).Key ?? (e.Op == Op.Named ? e : e.Map(inner))
            );
    }

    private static Rational? Ratio(Expr sum, Expr other) =>
        other.Op == Op.Sum && sum[0].Coefficient / other[0].Coefficient is var ratio && other * ratio == sum
            ? ratio
            : null;
}
