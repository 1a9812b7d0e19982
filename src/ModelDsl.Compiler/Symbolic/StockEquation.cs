namespace ModelDsl.Symbolic;

/// <summary>
/// Solves y' = rate for one stock, phase by phase: by an integrating factor if it is linear, by a change of variable
/// if that makes it linear, and else numerically.
/// </summary>
internal static class StockEquation
{
    private const int Budget = 100_000;

    /// <summary>The solution as a formula in <paramref name="t"/>.</summary>
    public static Expr Solve(Expr rate, Expr y, Expr t, Expr knownAt, Expr knownValue)
    {
        var cuts = rate.Nodes(e => e.Has(t) && !e.Binds).Select(e => Cut(e, t)).OfType<Expr>();
        if (cuts.FirstOrDefault(cut => !cut.Has(y)) is { } time)
        {
            return InPhases(rate, y, t, knownAt, knownValue, time);
        }

        rate = rate.Has(y) ? rate.Inline(name => !name.Has(y)) : rate;
        return LinearEquation.Solve(rate, y, t, knownAt, knownValue)
            ?? t.Algebra.Within(Budget, () => ByPowers(rate, y, t, knownAt, knownValue))
            ?? t.Algebra.Within(Budget, () => ByExponential(rate, y, t, knownAt, knownValue))
            ?? t.Algebra.Flows.Solve([rate], [y], t, knownAt, [knownValue], t)[0];
    }

    // Each term as a weight, with the part that has y.
    private static List<Split> TermsOf(Expr rate, Expr y) =>
        [.. rate.Expand(e => e.Has(y) && e.Op != Op.Power).Terms.Select(term => term.SplitFactors(e => e.Has(y)))];

    // A rate whose terms are all powers of y, or one power of a + b*y.
    private static Expr? ByPowers(Expr rate, Expr y, Expr t, Expr knownAt, Expr knownValue)
    {
        var algebra = t.Algebra;
        var terms = TermsOf(rate, y);
        if (terms.Exists(term => term.Passing.Exponent.Has(y)))
        {
            return null;
        }

        if (terms.Select(term => term.Passing.Base).Distinct().ToList() is not [var basis])
        {
            return null;
        }

        if (basis != y)
        {
            if (basis.Coefficients(y, 1) is not [_, var slope] || basis.Has(t))
            {
                return null;
            }

            return terms.Select(term => term.Passing).Distinct().ToList() is [var only] && !only.Exponent.Has(t)
                ? OfShiftedPower(
                    algebra.Sum(terms.Select(term => term.Others)),
                    basis.With(y, knownValue),
                    slope,
                    only.Exponent,
                    t,
                    knownAt,
                    knownValue
                )
                : null;
        }

        var powers = terms.Select(term => term.Passing.Exponent).Distinct().Where(power => !power.IsOne).ToList();
        if (powers.Exists(power => power.Has(t)) || (powers.Count > 1 && !knownValue.IsZero))
        {
            return null;
        }

        // With several powers, the least decides how the stock leaves 0.
        var least = powers.Aggregate(algebra.Min);
        var w = algebra.Fresh("y");
        var lift = algebra.One - least;
        var lifted = algebra.Sum(
            terms.Select(term =>
                term.Others * lift * (term.Passing.Exponent.IsOne ? w : w.Pow((term.Passing.Exponent - least) / lift))
            )
        );
        var start = knownValue.IsZero ? knownValue : knownValue.Pow(lift);
        var inner = LinearEquation.Solve(lifted, w, t, knownAt, start)
            ?? algebra.Flows.Solve([lifted], [w], t, knownAt, [start], t)[0];
        var push = algebra.Sum(terms.Where(term => term.Passing.Exponent == least).Select(term => term.Others));
        var side = powers.Count == 1 && !push.Has(t) ? push * (t - knownAt) : null;
        return Bernoulli(inner, least, knownValue, side);
    }

    // For y' = weight*z^k, where z starts as given and rises with y at a slope. The form holds at a slope of 0 and at k
    // = 1.
    private static Expr OfShiftedPower(
        Expr weight,
        Expr start,
        Expr slope,
        Expr k,
        Expr t,
        Expr knownAt,
        Expr knownValue
    )
    {
        var algebra = t.Algebra;
        if (start.IsZero)
        {
            var z = algebra.Fresh("y");
            return Changed(Solve(weight * slope * z.Pow(k), z, t, knownAt, start), value => knownValue + value / slope);
        }

        var u = algebra.Fresh(t.Name);
        var pushed = Integrator.Integrate(weight.With(t, u), u, knownAt, t) * start.Pow(k - 1);
        var bend = (algebra.One - k) * slope;
        var logarithm = algebra.LogMoment(pushed, bend, 0, 1);
        return (knownValue + start * algebra.ExpDifference(logarithm, [slope, algebra.Zero])).Where(
            algebra.Less(algebra.Zero, bend * pushed + 1)
        );
    }

    /// <summary>
    /// The stock, given its power 1 - b. The side, if known, has the sign of that power when it starts from 0.
    /// </summary>
    private static Expr Bernoulli(Expr lifted, Expr b, Expr knownValue, Expr? side)
    {
        var algebra = b.Algebra;
        var zero = algebra.Zero;
        var power = (algebra.One - b).Pow(-1);
        var leavesZero = algebra.Less(b, algebra.One);
        if (knownValue.IsZero)
        {
            algebra.Usual.Add(leavesZero);
            var rising = Changed(lifted, w => w.Pow(power).Where(algebra.AtMost(zero, side ?? w)));
            return leavesZero.IsFalse ? zero : Changed(rising, level => algebra.If(leavesZero, level, zero));
        }

        // A stock that runs out stays out. With any other power it has blown up, or met a pole.
        var runsOut = algebra.And([algebra.Less(zero, b), leavesZero]);
        var stays = algebra.And([algebra.Compare(Op.Equal, knownValue, zero), algebra.Not(leavesZero)]);
        algebra.Usual.Add(runsOut);
        Expr Level(Expr w)
        {
            var ending = w.Pow(power).Where(algebra.AtMost(zero, b.SmallWhole % 2 == 0 ? w * knownValue : w));
            return algebra.If(runsOut, algebra.Max(w, zero).Pow(power), algebra.If(stays, zero, ending));
        }

        return Changed(lifted, Level);
    }

    // With w = exp(-k*y), the equation y' = a + c*exp(k*y) is linear.
    private static Expr? ByExponential(Expr rate, Expr y, Expr t, Expr knownAt, Expr knownValue)
    {
        var algebra = t.Algebra;
        var terms = TermsOf(rate, y);
        if (
            terms.FindAll(term => !term.Passing.IsOne) is not [var only]
            || !only.Passing.Is(Function.Exp)
            || only.Passing[0].Coefficients(y, 1) is not [var level, var k]
            || k.Has(t)
        )
        {
            return null;
        }

        // In v = (1 - w)/k, which is y itself where k is 0.
        var v = algebra.Fresh("y");
        var steady = algebra.Sum(terms.Where(term => term != only).Select(term => term.Others));
        var lifted = steady * (algebra.One - k * v) + only.Others * algebra.Exp(level);
        var solved = LinearEquation.Solve(lifted, v, t, knownAt, algebra.ExpDifference(knownValue, [-k, algebra.Zero]));
        var isLinear = only.Others.IsSetToZero();
        algebra.Usual.Add(algebra.Not(isLinear));
        return solved is null
            ? null
            : algebra.If(
                isLinear,
                Solve(steady, y, t, knownAt, knownValue),
                Changed(solved, value => algebra.LogMoment(value, -k, 0, 1))
            );
    }

    // Changes a solution, and keeps outermost the conditions under which it exists.
    private static Expr Changed(Expr solution, Func<Expr, Expr> change)
    {
        var (value, exists) = solution.ApartFromDomain();
        var (changed, alsoExists) = change(value).ApartFromDomain();
        return changed.Where(value.Algebra.And([exists, alsoExists]));
    }

    /// <summary>A formula without its outermost condition for having a value, and that condition.</summary>
    public static (Expr Value, Expr Exists) ApartFromDomain(this Expr formula) =>
        formula.Op == Op.If && formula[2].Op == Op.Undefined
            ? (formula[1], formula[0])
            : (formula, formula.Algebra.True);

    // The time at which a choice switches, if it is one plain comparison of t.
    private static Expr? Cut(Expr e, Expr t) =>
        e.AsChoice() is ({ Op: Op.Less or Op.AtMost } test, _, _)
        && (test[0] - test[1]).Coefficients(t, 1) is [var level, { IsNumber: true, IsZero: false } slope]
            ? -level / slope
            : null;

    // The phase that holds the known value is solved first, and gives the other its value at the cut.
    private static Expr InPhases(Expr rate, Expr y, Expr t, Expr knownAt, Expr knownValue, Expr cut)
    {
        var algebra = t.Algebra;
        Expr Rate(int side) =>
            rate.Rewrite(
                (e, inner) =>
                    !e.Has(t) || e.Binds ? e
                    : Cut(e, t) == cut && e.AsChoice() is var (test, then, otherwise)
                        ? inner((test[0] - test[1]).Coefficients(t, 1)![1].Value.Sign == side ? otherwise : then)
                    : e.Map(inner)
            );
        Expr From(int side)
        {
            var own = Solve(Rate(side), y, t, knownAt, knownValue);
            var other = Solve(Rate(-side), y, t, cut, own.With(t, cut));
            return algebra.If(algebra.AtMost(t, cut), side < 0 ? own : other, side < 0 ? other : own);
        }

        return algebra.If(algebra.AtMost(knownAt, cut), From(-1), From(1));
    }
}
