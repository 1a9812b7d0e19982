using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>
/// A region's formulas in the form to compute with: no names, no choice that the ranges settle, and no 0/0 that has a
/// limit.
/// </summary>
internal static class ComputingForms
{
    public static Expr ForComputing(this Region region, Expr formula)
    {
        var model = region.Scope.Model;
        Expr Decided(Expr e) => e.HasChoice() ? model.Facts(region).ResolveChoices(e) : e;
        return formula.Rewrite(model.Algebra.Memo($"computing {model.Granted(region).Id}"), (e, _) =>
            model.Plain(Removable.Everywhere(Decided(e.Inline()), Decided)).WithStableTails().WithVanishingDerivatives()
        );
    }

    /// <summary>A report or a component, which is undefined wherever it is so as written.</summary>
    public static Expr ForComputing(this Region region, Term term)
    {
        var formula = region.ForComputing(term.Formula);
        var guards = term
            .Guards.Where(guard => !term.Formula.Inline().Enforces(guard.Inline()))
            .Select(region.GuardForComputing);
        return formula.Where(formula.Algebra.And(guards));
    }

    // The derivative n*a^(n - 1) is 0 at n = 0, even where a is 0 too.
    private static Expr WithVanishingDerivatives(this Expr formula)
    {
        var algebra = formula.Algebra;
        Expr Spared(Expr factor, Expr product)
        {
            bool isPower = factor is { Op: Op.Power, IsFixed: true } && factor[1].Op == Op.Sum;
            var orders = isPower ? Array.FindAll(product.Args, other => (other - factor[1]).SmallWhole > 0) : [];
            var vanishes = algebra.Or(orders.Select(order => algebra.Compare(Op.Equal, order, algebra.Zero)));
            return orders.Length == 0 ? factor : factor[0].Pow(algebra.If(vanishes, algebra.Zero, factor[1]));
        }

        return formula.Rewrite(algebra.Memo("vanishing derivatives"), (e, inner) => !e.Has(Op.Power) ? e
            : e.Op == Op.Product ? e.Map(factor => inner(Spared(factor, e)))
            : e.Map(inner));
    }

    // The ranges are taken as written, since the other formulas are simplified on the strength of them.
    public static Expr ForComputing(this Region region, Requirement requirement) =>
        requirement.Kind switch
        {
            RequirementKind.Range => region.Scope.Model.Plain(requirement.Condition),
            RequirementKind.Defined => region.GuardForComputing(requirement.Condition),
            _ => region.ForComputing(requirement.Condition),
        };

    private static Expr GuardForComputing(this Region region, Expr guard) =>
        !guard.AsksForValue() && region.Scope.Model.Facts(region).Decide(guard.Inline()) == true
            ? guard.Algebra.True
            : region.ForComputing(guard.Inline().InTheLimit());
}
