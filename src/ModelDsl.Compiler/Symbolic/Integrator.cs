namespace ModelDsl.Symbolic;

/// <summary>
/// Definite integrals. Each term is integrated over s from 0 to the span, where s runs from one limit toward the other,
/// in forms that keep their digits as a rate goes to 0. What has no closed form stays an integral, for quadrature.
/// </summary>
internal static class Integrator
{
    private const int Budget = 400_000;

    public static Expr Integrate(Expr body, Expr t, Expr from, Expr to)
    {
        var algebra = t.Algebra;
        if (
            body == algebra.Undefined
            || from == algebra.Undefined
            || to == algebra.Undefined
            || body.IsZero
            || from == to
        )
        {
            return body.IsZero || (from == to && from != algebra.Undefined) ? algebra.Zero : algebra.Undefined;
        }

        var (memo, key) = (algebra.Memo("integral"), algebra.Node(Op.Tuple, [body, t, from, to]));
        return memo.TryGetValue(key, out var known)
            ? known
            : memo[key] = Work(body.Inline(name => !name.Has(t)), t, from, to);
    }

    private static Expr Work(Expr body, Expr t, Expr from, Expr to)
    {
        var algebra = t.Algebra;
        var (varying, constant) = body.SplitFactors(factor => factor.Has(t));
        if (!constant.IsOne)
        {
            return Weighted(constant, Integrate(varying, t, from, to));
        }

        // A limit that is a root may be the very place of a kink, which shows only in each of its branches.
        if (body.HasChoice() && to.Inline() is { Op: Op.If } chosen && chosen[0].IsFixed)
        {
            return algebra.If(chosen[0], Integrate(body, t, from, chosen[1]), Integrate(body, t, from, chosen[2]));
        }

        if (!body.HasChoice() && algebra.Flows.Integral(body, t, from, to) is { } followed)
        {
            return followed;
        }

        if (from.IsInfinite && to.IsInfinite)
        {
            var middle = GaussianIntegrals.Centre(body, t) ?? algebra.Zero;
            return Integrate(body, t, from, middle) + Integrate(body, t, middle, to);
        }

        return algebra.Within(Budget, () =>
            SplitAtChoice(body, t, from, to)
            ?? StepIntegrals.Try(body, t, from, to)
            ?? AtCoincidence(body, t, from, to, Closed(body, t, from, to))
        )
            ?? (
                body.Op == Op.Sum && !from.IsInfinite && !to.IsInfinite && !body.Nodes().Exists(e => IsSingular(e, t))
                    ? algebra.Sum(body.Args.Select(term => Integrate(term, t, from, to)))
                    : ForQuadrature(body, t, from, to)
            );
    }

    // A closed form is undefined where parameters put a zero on a pole, as a = 0 does in t/(a + t), or make a base 0,
    // as in a^t.
    private static Expr? AtCoincidence(Expr body, Expr t, Expr from, Expr to, Expr? closed)
    {
        var algebra = t.Algebra;
        Expr? Unless(Expr condition, Func<Expr> special)
        {
            if (closed is null || !condition.IsFixed || condition.Free.Length == 0)
            {
                return closed;
            }

            algebra.Usual.Add(algebra.Not(condition));
            return algebra.If(condition, Integrate(special(), t, from, to), closed);
        }

        foreach (
            var power in Array.FindAll(body.Factors, factor =>
                factor.Op == Op.Power && !(factor[1].SmallWhole > 0) && (factor[0].Has(t) || factor[0].Op == Op.Symbol)
            )
        )
        {
            if (power[0].Coefficients(t, 1) is not [var level, { IsNumber: true } slope])
            {
                closed = power[1].SmallWhole is null
                    ? Unless(power[0].IsSetToZero(), () => body / power * algebra.Zero.Pow(power[1]))
                    : closed;
                continue;
            }

            foreach (
                var other in Array.FindAll(body.Factors, factor =>
                    IsSingular(power, t) && factor.Exponent.SmallWhole > 0
                )
            )
            {
                if (other.Base.Coefficients(t, 1) is [var otherLevel, { IsNumber: true } otherSlope])
                {
                    var ratio = otherSlope / slope;
                    closed = Unless(algebra.Compare(Op.Equal, otherLevel, level * ratio), () =>
                        body / other * (power[0] * ratio).Pow(other.Exponent)
                    );
                }
            }
        }

        return closed;
    }

    // A term that a weight of 0 switches off does not diverge.
    private static Expr Weighted(Expr weight, Expr integral)
    {
        var algebra = weight.Algebra;
        bool MayDiverge(Expr factor) =>
            factor.Op == Op.If
            && factor[2] == algebra.Undefined
            && !Array.Exists(factor[0].Free, symbol => symbol.IsBound);
        if (!integral.Has(Op.Undefined))
        {
            return weight * integral;
        }

        var rates = weight.Factors.Where(factor => factor is { Op: Op.Symbol, IsBound: false });
        var isOff = algebra.Or([
            weight.IsSetToZero(),
            .. rates.Select(rate => algebra.Compare(Op.Equal, rate, algebra.Zero)),
        ]);
        return weight
            * algebra.Product(
                integral.Factors.Select(factor =>
                    MayDiverge(factor) ? algebra.If(factor[0], factor[1], algebra.Zero.Where(isOff)) : factor
                )
            );
    }

    // A singular end is moved to 0, where doubles are dense and where no decision moves it.
    private static Expr ForQuadrature(Expr body, Expr t, Expr from, Expr to)
    {
        var algebra = t.Algebra;
        if (algebra.Flows.Integral(body, t, from, to) is { } followed)
        {
            return followed;
        }
        var bases = body.Nodes(e => e.Has(t) && e.Op != Op.Integral)
            .FindAll(e => (e.Is(Function.Log) || (e.Op == Op.Power && !(e[1].SmallWhole > 0))) && e[0].Has(t))
            .ConvertAll(e => e[0]);
        bool VanishesAt(Expr x, Expr end) => !end.IsInfinite && x.With(t, end).Expand().IsZero;
        Expr From(Expr end, int direction, Expr span)
        {
            var s = algebra.Fresh("s");
            var shifted = body.With(t, end + s * direction)
                .Rewrite(
                    (e, inner) =>
                        !e.Has(s) ? e
                        : e.Op == Op.Sum && e.Coefficients(s, 6) is { } powers
                            ? algebra.Sum(powers.Select((c, k) => c.Expand() * s.Pow(k)))
                        : e.Map(inner)
                );
            return algebra.Close(Op.Integral, shifted, s, algebra.Zero, span);
        }

        bool atFrom = bases.Exists(x => VanishesAt(x, from));
        var half = (to - from) / 2;
        Expr FromStart(Expr span) =>
            atFrom && !from.IsZero ? From(from, 1, span) : algebra.Close(Op.Integral, body, t, from, from + span);
        if (to.IsZero || !bases.Exists(x => VanishesAt(x, to)))
        {
            return atFrom && !from.IsZero ? From(from, 1, to - from) : algebra.Close(Op.Integral, body, t, from, to);
        }

        // The other half stays where it is, if a pole may lie at or near the start.
        return !from.IsInfinite && bases.Exists(x => VanishesAt(x, from) || VanishesAt(x, algebra.Zero))
            ? FromStart(half) + From(to, -1, half)
            : From(to, -1, to - from);
    }

    // Terms with a pole may cancel each other's, so they are not parted.
    public static bool IsSingular(Expr e, Expr t) =>
        e.Op == Op.Power && e[0].Has(t) && !(e[1].IsNumber && e[1].Value.Sign > 0);

    // A kink may lie in an inner integral too: one that was split has it in its limits.
    private static IEnumerable<Expr> PartsThatVary(Expr body, Expr t)
    {
        var parts = body.Nodes(e => e.Has(t));
        var inner = parts.Where(e => e.Binds).Select(e => e[3]).ToHashSet();
        return parts.Where(e => !e.HasAny(inner));
    }

    // A choice is split only once those round it are, since it may be undefined where they do not take it.
    private static Expr? SplitAtChoice(Expr body, Expr t, Expr from, Expr to)
    {
        var algebra = t.Algebra;
        var choices = body.HasChoice() ? PartsThatVary(body, t).Where(e => e.AsChoice() is not null).ToList() : [];
        foreach (var choice in choices.OrderBy(e => e.Op == Op.If ? -e.Id : 0))
        {
            var (condition, then, otherwise) = choice.AsChoice()!.Value;

            // Rewritten as an if, one comparison at a time.
            var tests = condition.Nodes(e => e.IsCondition).FindAll(e => e.IsComparison && e.Has(t));
            var test = tests.Count == 0 ? condition : tests[0];
            Expr Taking(bool holds) =>
                body.Replace(
                    choice,
                    algebra.If(condition.Replace(test, holds ? algebra.True : algebra.False), then, otherwise)
                );
            Expr Either(Expr steady) =>
                algebra.If(steady, Integrate(Taking(true), t, from, to), Integrate(Taking(false), t, from, to));
            if (tests.Count == 0)
            {
                return Either(test);
            }

            if ((test[0] - test[1]).Coefficients(t, 1) is not [var level, var slope])
            {
                continue;
            }

            if (
                otherwise == algebra.Undefined
                && tests.Count == 1
                && condition.Throughout(t, from, to) is { } guards
                && body.Enforces(condition)
            )
            {
                return Integrate(body.Replace(choice, then), t, from, to).Where(algebra.And(guards));
            }

            var (below, above) = (Taking(Algebra.Holds(test.Op, -1)), Taking(Algebra.Holds(test.Op, 1)));
            var kink = -level / slope;
            bool isAtEnd = !to.IsInfinite && kink.Free.SequenceEqual(to.Free) && (kink - to).Inline().Expand().IsZero;
            Expr Sides(Expr low, Expr high) => AcrossKink(low, high, t, from, to, isAtEnd ? to : kink);
            if (slope.IsNumber)
            {
                return slope.Value.Sign > 0 ? Sides(below, above) : Sides(above, below);
            }

            var whenNotRising = algebra.If(
                algebra.Less(slope, algebra.Zero),
                Sides(above, below),
                Either(algebra.Compare(test.Op, level, algebra.Zero))
            );
            return algebra.If(algebra.Less(algebra.Zero, slope), Sides(below, above), whenNotRising);
        }

        return null;
    }

    // The integral of one formula below the kink and another above it, wherever the kink lies.
    private static Expr AcrossKink(Expr low, Expr high, Expr t, Expr from, Expr to, Expr kink)
    {
        var algebra = t.Algebra;
        if (low == high)
        {
            return Integrate(low, t, from, to);
        }

        Expr Parted(Expr first, Expr last, Expr cut) => Integrate(first, t, from, cut) + Integrate(last, t, cut, to);
        if (low.IsTotal(t) && high.IsTotal(t))
        {
            var cut =
                kink == from || kink == to
                    ? kink
                    : algebra.Max(algebra.Min(from, to), algebra.Min(kink, algebra.Max(from, to)));
            return algebra.If(algebra.AtMost(from, to), Parted(low, high, cut), Parted(high, low, cut));
        }

        // A side that the range does not reach must not be worked out at all, not even over an empty stretch.
        Expr Both(Func<Expr, Expr> holds) => algebra.And([holds(from), holds(to)]);
        var across = algebra.If(algebra.AtMost(from, to), Parted(low, high, kink), Parted(high, low, kink));
        var unlessAllBelow = algebra.If(Both(end => algebra.AtMost(kink, end)), Integrate(high, t, from, to), across);
        return algebra.If(Both(end => algebra.AtMost(end, kink)), Integrate(low, t, from, to), unlessAllBelow);
    }

    private static Expr? Closed(Expr body, Expr t, Expr from, Expr to)
    {
        var algebra = t.Algebra;
        if (!body.Has(t))
        {
            return from.IsInfinite || to.IsInfinite ? algebra.Undefined : body * (to - from);
        }

        if (from.IsInfinite ? from.Op == Op.Infinity : to.IsInfinite && to.Op != Op.Infinity)
        {
            return -Integrate(body, t, to, from);
        }

        bool backward = Merit(body, t, to, -1) > Merit(body, t, from, 1);
        var (s, span) = (algebra.Fresh("s"), (to - from).Expand());
        Expr Shifted(Expr formula) =>
            formula
                .With(t, backward ? to - s : from + s)
                .Rewrite(
                    (e, inner) =>
                        !e.Has(s) ? e
                        : e.Op == Op.Sum && e.Coefficients(s, 1) is [var a, var b] ? a + b * s
                        : e.Map(inner)
                );

        // A polynomial is still measured from the lower limit, so that its terms do not cancel however long the span.
        var remaining = algebra.Fresh("r");
        return (
            !backward || span.IsInfinite
                ? null
                : OverSpan(
                    Shifted(
                        body.Rewrite(
                            (e, inner) =>
                                e == t ? from + remaining
                                : e.Op == Op.Product
                                || (e.Op == Op.Power && e[1].SmallWhole > 0)
                                || (e.Op == Op.Sum && (e.Coefficients(t, 1) is null || !e.With(t, to).IsZero))
                                    ? e.Map(inner)
                                : e
                        )
                    ),
                    s,
                    span,
                    inTextbooks: false,
                    remaining
                )
        ) ?? OverSpan(Shifted(body), s, span, inTextbooks: false);
    }

    /// <summary>
    /// A closed form that loses its digits too easily to compute with, and serves only for print and for proofs.
    /// </summary>
    public static Expr? InTextbooks(Expr body, Expr t, Expr from, Expr to)
    {
        var s = t.Algebra.Fresh("s");
        return from.IsInfinite || body.HasChoice() || (to.IsInfinite && to.Op != Op.Infinity)
            ? null
            : t.Algebra.Within(Budget / 10, () =>
                OverSpan(body.With(t, from + s), s, (to - from).Expand(), inTextbooks: true)
            );
    }

    /// <summary>
    /// The integral over s from 0 to <paramref name="span"/>, if every term has a closed form.
    /// <paramref name="remaining"/> stands for span - s.
    /// </summary>
    public static Expr? OverSpan(Expr body, Expr s, Expr span, bool inTextbooks, Expr? remaining = null)
    {
        List<Expr> results = [];
        bool Varies(Expr e) => e.Has(s) || e.Has(remaining ?? s);
        foreach (
            var like in body.Expand(Varies)
                .Terms.Select(term => term.SplitFactors(Varies))
                .GroupBy(term => term.Passing, term => term.Others)
        )
        {
            var rest = like.Key;
            int TakePower(Expr? x)
            {
                (var power, rest) = rest.SplitFactors(factor =>
                    factor.Base == x && factor.Exponent.SmallWhole is > 0 and <= 40
                );
                return power.IsOne ? 0 : power.Exponent.SmallWhole!.Value;
            }

            int degree = TakePower(s),
                repeats = TakePower(remaining);
            if (
                (
                    ExponentialIntegrals.Try(rest, degree, repeats, s, span)
                    ?? (
                        repeats > 0
                            ? null
                            : PowerIntegrals.Try(rest, degree, s, span, inTextbooks)
                                ?? GaussianIntegrals.Try(rest, degree, s, span, inTextbooks)
                    )
                )
                is not { } result
            )
            {
                return null;
            }

            results.Add(Weighted(s.Algebra.Sum(like), result));
        }

        return s.Algebra.Sum(results);
    }

    // The best limit to start from is one where the integrand's parts vanish, and that no outer integral moves.
    private static int Merit(Expr body, Expr t, Expr limit, int direction)
    {
        int merit = limit.IsInfinite
            ? -1000
            : (Array.Exists(limit.Free, symbol => symbol.IsBound) ? 0 : 4) + (limit.IsZero ? 1 : 0);
        foreach (var part in limit.IsInfinite ? [] : body.Nodes(e => e.Has(t)))
        {
            if (
                (part.IsOverSpan || part.Is(Function.Log) || (part.Op == Op.Power && !(part[1].SmallWhole > 0)))
                && part[0].Coefficients(t, 1) is [var level, var slope]
            )
            {
                merit +=
                    (level + slope * limit).Expand().IsZero ? 16
                    : part.Op == Op.ExpDifference && slope.Coefficient.Sign == direction ? 2
                    : 0;
            }
        }

        return merit;
    }
}
