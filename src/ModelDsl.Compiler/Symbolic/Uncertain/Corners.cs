using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>
/// The lowest plus the highest value of a formula over the corners of a box, as the measures of a fuzzy number need.
/// Terms that share no parameter are taken apart, and a parameter in which the formula is monotonic needs no search.
/// </summary>
/// <param name="ends">The two ends of each fuzzy parameter.</param>
/// <param name="usualSign">For any other symbol, the condition that it has its usual sign.</param>
internal sealed class Corners(Dictionary<Expr, (Expr Low, Expr High)> ends, Func<Expr, Expr> usualSign)
{
    // The name of a min or a max that stays in its formula, as there would be too many pieces.
    private const string Uncut = "corners";

    // With unusual signs, more corners than these are not worth compiling for every model.
    private const int MostForUnusualSigns = 4;

    public Expr LowPlusHigh(Expr formula)
    {
        var algebra = formula.Algebra;
        formula = formula.Inline(name => !name.HasAny(ends.Keys));
        var (varying, constant) = formula.SplitFactors(factor => factor.HasAny(ends.Keys));
        if (!constant.IsOne)
        {
            return constant * (varying.IsOne ? algebra.Number(2) : LowPlusHigh(varying));
        }

        List<Expr> groups = [];
        foreach (var term in formula.Terms)
        {
            var linked = groups.FindAll(group => Array.Exists(term.Free, x => ends.ContainsKey(x) && group.Has(x)));
            groups = [.. groups.Except(linked), algebra.Sum([term, .. linked])];
        }

        return formula.IsOne ? algebra.Number(2)
            : groups.Count == 1 ? OfLinked(formula)
            : algebra.Sum(groups.Select(LowPlusHigh));
    }

    private Expr OfLinked(Expr formula)
    {
        var algebra = formula.Algebra;
        var fuzzy = Array.FindAll(formula.Free, ends.ContainsKey);
        if (fuzzy is [var only])
        {
            return At(formula, only, -1) + At(formula, only, 1);
        }

        Expr[] box =
        [
            .. fuzzy.SelectMany(x => (Expr[])[algebra.AtMost(ends[x].Low, x), algebra.AtMost(x, ends[x].High)]),
        ];
        var others = box.Append(formula).SelectMany(e => e.Free).Where(x => !ends.ContainsKey(x)).Distinct();
        List<Expr> signs = [.. others.Select(usualSign).Where(sign => !sign.IsTrue)];
        var always = Directions(formula, fuzzy, box);
        var usually = always.Contains(0) ? Directions(formula, fuzzy, [.. signs, .. box]) : always;
        if (usually.SequenceEqual(always))
        {
            return Searched(formula, fuzzy, always, mayCut: true);
        }

        algebra.Usual.Add(algebra.And(signs));
        var otherwise =
            always.Count(0) <= MostForUnusualSigns
                ? Searched(formula, fuzzy, always, mayCut: false)
                : algebra.Undefined;
        return algebra.If(algebra.And(signs), Searched(formula, fuzzy, usually, mayCut: true), otherwise);
    }

    // For each parameter 1 if the formula never falls with it, -1 if it never rises, and 0 if neither is shown.
    private static int[] Directions(Expr formula, Expr[] fuzzy, Expr[] given)
    {
        var facts = new NormalForm(formula.Algebra).Given(given);
        var plain = formula.Inline();
        int Direction(Expr x)
        {
            bool Breaks(Expr e) =>
                (e.Op == Op.If && e[0].Has(x))
                || e.IsStep
                || e.Op is Op.Root or Op.Flow or Op.Series
                || (Integrator.IsSingular(e, x) && !facts.SignsOf(e[0]).IsOneSided());
            var signs = plain.Nodes(e => e.Has(x)).Exists(Breaks) ? Signs.Any : facts.SignsOf(plain.Derivative(x));
            return signs.Within(Signs.NotNegative) ? 1
                : signs.Within(Signs.NotPositive) ? -1
                : 0;
        }

        return Array.ConvertAll(fuzzy, Direction);
    }

    private Expr Searched(Expr formula, Expr[] fuzzy, int[] directions, bool mayCut)
    {
        int open = directions.Count(0);
        if (open > Limits.FuzzyParameters)
        {
            throw new TooLargeException(Messages.TooManyCorners.With(Limits.FuzzyParameters));
        }

        string name = mayCut && open == 1 ? "" : Uncut;
        Expr Extreme(int side) =>
            Enumerable
                .Range(0, fuzzy.Length)
                .OrderBy(k => directions[k] == 0)
                .Aggregate(formula, (rest, k) =>
                    directions[k] != 0
                        ? At(rest, fuzzy[k], directions[k] * side)
                        : formula.Algebra.Extreme(
                            side > 0 ? Op.Max : Op.Min,
                            At(rest, fuzzy[k], -1),
                            At(rest, fuzzy[k], 1),
                            name
                        )
                );
        return Extreme(-1) + Extreme(1);
    }

    private Expr At(Expr formula, Expr x, int side) =>
        Removable.Limit(formula, new() { [x] = side < 0 ? ends[x].Low : ends[x].High });
}
