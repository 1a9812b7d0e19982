namespace ModelDsl.Symbolic;

/// <summary>
/// The mean of a formula over one standard variable. The range is cut at the formula's kinks and jumps, and each
/// smooth term has a closed form from its <see cref="Law"/>, or else an integral or a sum.
/// </summary>
internal sealed class Expectation(Law law)
{
    private const int Budget = 200_000;

    private readonly Algebra algebra = law.Variable.Algebra;
    private readonly Expr u = law.Variable;
    private readonly Dictionary<Expr, Expr> known = [];

    public Expr Of(Expr body) => Over(body.Inline(name => !name.Has(u)), law.Low, law.High);

    private Expr Over(Expr body, Expr low, Expr high)
    {
        if (low == high || body.IsZero || (!body.Has(u) && low == law.Low && high == law.High))
        {
            return low == high ? algebra.Zero : body;
        }

        var key = algebra.Node(Op.Tuple, [body, low, high]);
        return known.TryGetValue(key, out var mean) ? mean : known[key] = Work(body, low, high);
    }

    private Expr Work(Expr body, Expr low, Expr high)
    {
        var (varying, constant) = body.SplitFactors(factor => factor.Has(u));
        if (!constant.IsOne)
        {
            return constant * Over(varying, low, high);
        }

        // Terms with a pole may cancel each other's.
        if (body.Op == Op.Sum && body.Args.Count(term => term.Nodes().Exists(e => Integrator.IsSingular(e, u))) < 2)
        {
            return algebra.Sum(body.Args.Select(term => Over(term, low, high)));
        }

        return AtChoice(body, low, high)
            ?? algebra.Within(Budget, () => ByMoments(body, low, high))
            ?? law.Weigh(body, low, high);
    }

    private Expr? AtChoice(Expr body, Expr low, Expr high)
    {
        foreach (var choice in body.Nodes(e => e.Has(u) && e.HasChoice() && !e.Binds))
        {
            if (choice.AsChoice() is not var (condition, then, otherwise))
            {
                continue;
            }

            var test = condition.Nodes(e => e.IsCondition).Find(e => e.IsComparison && e.Has(u)) ?? condition;
            Expr Taking(bool holds) =>
                body.Replace(
                    choice,
                    algebra.If(condition.Replace(test, holds ? algebra.True : algebra.False), then, otherwise)
                );
            Expr Either(Expr steady) =>
                algebra.If(steady, Over(Taking(true), low, high), Over(Taking(false), low, high));
            if (!test.Has(u))
            {
                return Either(test);
            }

            if (Line(test[0] - test[1]) is not var (level, slope, inverse))
            {
                continue;
            }

            Expr Sides(int rise)
            {
                var sides = ((int[])[-rise, 0, rise]).Select(sign => Taking(Algebra.Holds(test.Op, sign))).ToArray();
                var (isReached, kink) = inverse(-level / slope);
                algebra.Usual.Add(isReached);
                var across = isReached.IsFalse ? algebra.Zero : Across(sides, kink, low, high);
                return algebra.If(isReached, across, Over(sides[2], low, high));
            }

            var (rises, falls) = (algebra.Less(algebra.Zero, slope), algebra.Less(slope, algebra.Zero));
            if (!slope.IsNumber && slope.Unit.Op != Op.Sum)
            {
                algebra.Usual.Add(slope.Coefficient.Sign > 0 ? rises : falls);
            }

            return rises.IsTrue ? Sides(1)
                : falls.IsTrue ? Sides(-1)
                : algebra.If(
                    rises,
                    Sides(1),
                    algebra.If(falls, Sides(-1), Either(algebra.Compare(test.Op, level, algebra.Zero)))
                );
        }

        return null;
    }

    /// <summary>
    /// A formula as level + slope*g(u) for a rising g, with the way from a value of g back to u. A value that g does
    /// not reach lies below all that it does.
    /// </summary>
    private (Expr Level, Expr Slope, Func<Expr, (Expr IsReached, Expr Point)> Inverse)? Line(Expr gap)
    {
        if (gap.Coefficients(u, 1) is [var level, var slope])
        {
            return (level, slope, value => (algebra.True, value));
        }

        var y = algebra.Fresh("y");
        var growth = gap.Nodes(e => e.Has(u)).Find(e => e.Is(Function.Exp));
        if (
            growth?[0].Coefficients(u, 1) is not [var start, var rate]
            || gap.Replace(growth, y) is not { } plain
            || plain.Has(u)
            || plain.Coefficients(y, 1) is not [var rest, var weight]
        )
        {
            return null;
        }

        // Here g is (exp(rate*u) - 1)/rate, whose range ends at -1/rate. Only a rate that is a spread is known to be
        // positive, or 0.
        var size = weight * algebra.Exp(start);
        return law is NormalLaw && (rate.IsNumber ? rate.Value.Sign > 0 : rate == ((NormalLaw)law).Spread)
            ? (rest + size, size * rate, _ =>
                (algebra.Less(algebra.Zero, -rest / weight), (algebra.Log(-rest / weight) - start) / rate)
            )
            : null;
    }

    // The formulas below the kink, at it and above it, wherever it lies.
    private Expr Across(Expr[] sides, Expr kink, Expr low, Expr high)
    {
        var (before, after) = (law.Cut(kink, holdsPoint: false), law.Cut(kink, holdsPoint: true));
        Expr Parted(Expr cut, Func<Expr, Expr, Expr> first, Func<Expr, Expr, Expr> second, Expr from, Expr to)
        {
            var isBelow = from.IsInfinite ? algebra.False : algebra.AtMost(cut, from);
            var isAbove = to.IsInfinite ? algebra.False : algebra.AtMost(to, cut);
            algebra.Usual.UnionWith([algebra.Not(isBelow), algebra.Not(isAbove)]);
            return isBelow.IsTrue ? second(from, to)
                : isAbove.IsTrue ? first(from, to)
                : algebra.If(
                    isBelow,
                    second(from, to),
                    algebra.If(isAbove, first(from, to), first(from, cut) + second(cut, to))
                );
        }

        Func<Expr, Expr, Expr> Of(int side) => (from, to) => Over(sides[side], from, to);
        return before == after || sides[1] == sides[0] ? Parted(after, Of(0), Of(2), low, high)
            : sides[1] == sides[2] ? Parted(before, Of(0), Of(2), low, high)
            : Parted(before, Of(0), (from, to) => Parted(after, Of(1), Of(2), from, to), low, high);
    }

    private Expr? ByMoments(Expr body, Expr low, Expr high)
    {
        List<Expr> results = [];
        foreach (var term in body.Expand(e => e.Has(u)).Terms)
        {
            var (varying, weight) = term.SplitFactors(factor => factor.Has(u));
            var (degree, rate) = (algebra.Zero, algebra.Zero);
            foreach (var factor in varying.Factors)
            {
                var exponent =
                    factor.Is(Function.Exp) ? factor[0]
                    : factor.Base is { IsNumber: true, Value.Sign: > 0 } ? factor.Exponent * algebra.Log(factor.Base)
                    : null;
                if (exponent?.Coefficients(u, 1) is [var level, var slope])
                {
                    weight *= algebra.Exp(level);
                    rate += slope;
                }
                else if (!factor.Exponent.Has(u) && factor.Base.Coefficients(u, 1) is [{ IsZero: true }, var scale])
                {
                    weight *= scale.Pow(factor.Exponent);
                    degree += factor.Exponent;
                }
                else
                {
                    return null;
                }
            }

            if (law.Moment(degree, rate, low, high) is not { } moment)
            {
                return null;
            }

            results.Add(weight * moment);
        }

        return algebra.Sum(results);
    }
}
