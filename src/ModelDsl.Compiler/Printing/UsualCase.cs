using ModelDsl.Binding;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// Formulas as textbooks give them: for a spread that is not 0, or an order that lies inside the range of demand.
/// The compiled forms hold the other branches too. What is taken for granted is kept, to be printed beside.
/// </summary>
internal sealed class UsualCase(Region region)
{
    private readonly BoundModel model = region.Scope.Model;
    private readonly List<Expr> taken = [];

    public Expr Taken => model.Algebra.And(taken.SelectMany(condition => condition.Conjuncts()).Select(Plain));

    /// <summary>What holds where the formulas do.</summary>
    public NormalForm Facts() =>
        new NormalForm(model.Algebra).Given([
            model.Granted(region),
            .. region.Requirements.Where(one => one.Kind == RequirementKind.Defined).Select(one => one.Condition),
            .. taken,
        ]);

    // With no denominator or factor whose sign is known, and each term on the side where it is positive.
    private Expr Plain(Expr condition)
    {
        if (condition.Op is not (Op.Less or Op.AtMost))
        {
            return condition;
        }

        var algebra = model.Algebra;
        var others = new NormalForm(algebra).Given([
            model.Granted(region),
            .. taken.TakeWhile(one => one != condition),
        ]);
        var gap = condition[1] - condition[0];
        var divisors = gap
            .Terms.SelectMany(term => term.Factors)
            .Where(factor => factor.Exponent.SmallWhole < 0)
            .Distinct();
        var scale = algebra.Product(divisors.Where(factor => others.SignsOf(factor) == Signs.Positive));
        gap = algebra.Sum(gap.Terms.Select(term => term / scale));
        gap = gap.SplitFactors(factor => others.SignsOf(factor) == Signs.Positive).Others.Expand();
        gap = gap.IsNumber ? gap : gap / gap.Terms.Min(term => term.Coefficient.Abs)!;
        var below = algebra.Sum(gap.Terms.Where(term => term.Coefficient.Sign < 0));
        return algebra.Compare(condition.Op, -below, gap - below);
    }

    /// <summary>The formula's usual branches, unless the settings rule them out.</summary>
    public Expr Of(Expr formula, Dictionary<Expr, Expr> settings)
    {
        if (!formula.HasChoice() || model.Algebra.Usual.Count == 0)
        {
            return formula;
        }

        formula = Facts().ResolveChoices(formula);
        bool IsOpen(Expr condition) => condition.Free.Length > 0 && Array.TrueForAll(condition.Free, x => !x.IsBound);
        foreach (var condition in model.Algebra.Usual.Where(IsOpen).OrderBy(e => e.Size).ToList())
        {
            if (!formula.HasChoice() || condition.With(settings).IsFalse || Facts().Decide(condition) is not null)
            {
                continue;
            }

            taken.Add(condition);
            var plainer = Facts().ResolveChoices(formula);
            if (plainer == formula)
            {
                taken.Remove(condition);
            }

            formula = plainer;
        }

        return formula;
    }
}
