using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>A region's formulas in the form to compute with: no names, no choice that the ranges settle, and no 0/0 that has a limit.</summary>
internal static class ComputingForms
{
    public static Expr ForComputing(this Region region, Expr formula)
    {
        var model = region.Scope.Model;
        Expr Decided(Expr e) => e.HasChoice() ? model.Facts(region).Settle(e) : e;
        return formula.Rewrite(model.Algebra.Memo($"computing {model.Granted(region).Id}"), (e, _) =>
            model.Plain(Removable.Everywhere(Decided(e.Inline()), Decided)).WithStableTails()
        );
    }

    /// <summary>A report or a component, which is undefined wherever it is so as written.</summary>
    public static Expr ForComputing(this Region region, Term term)
    {
        var formula = region.ForComputing(term.Formula);
        var guards = term.Guards.Where(guard => !term.Formula.Inline().Enforces(guard.Inline())).Select(region.GuardForComputing);
        return formula.Where(formula.Algebra.And(guards));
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
        region.Scope.Model.Facts(region).Decide(guard.Inline()) == true
            ? guard.Algebra.True
            : region.ForComputing(guard.Inline().InTheLimit());
}
