namespace ModelDsl.Symbolic;

/// <summary>
/// The slope (f(x) - f(0))/x of a formula, in a form that has no cancellation and is defined at x = 0.
/// </summary>
internal sealed class Slopes(Expr x)
{
    // A slope that needs quadrature or side conditions is slow and hard to bound, so it serves only this near 0.
    private static readonly Rational Reach = new(1, 8);

    private readonly Algebra algebra = x.Algebra;
    private readonly Dictionary<Expr, Expr> slopes = [],
        conditions = [];

    public Expr Of(Expr formula) => formula.Rewrite(slopes, (e, slope) => e.Has(x) ? Rule(e, slope)
            : e == algebra.Undefined ? e
            : algebra.Zero);

    /// <summary>Where <see cref="Of"/> is right, given that the formula itself is defined.</summary>
    public Expr Condition(Expr formula)
    {
        var needed = formula.Rewrite(conditions, (e, inner) => e.Has(x) ? ConditionRule(e, inner) : algebra.True);
        bool isPlain = needed.IsTrue && (formula.Has(Op.Integral) || !Of(formula).Has(Op.Integral));
        return isPlain ? needed : algebra.And([algebra.Less(x.Pow(2), algebra.Number(Reach.Pow(2))), needed]);
    }

    private Expr Start(Expr e) => e.With(x, algebra.Zero);

    private Expr Rule(Expr e, Func<Expr, Expr> slope) =>
        e.Op switch
        {
            Op.Symbol => algebra.One,
            Op.Sum => algebra.Sum(e.Args.Select(slope)),
            Op.Product => algebra.Sum(
                e.Args.Select(
                    (factor, i) =>
                        factor.Has(x)
                            ? algebra.Product([.. e.Args[..i].Select(Start), slope(factor), .. e.Args[(i + 1)..]])
                            : algebra.Zero
                )
            ),
            Op.Power => OfPower(e, slope),
            Op.Call => OfCall(e, slope(e[0])),
            Op.ExpDifference or Op.LogMoment or Op.CosineIntegral when e[0].Has(x) => slope(
                e.WithUnitSpan(part => part)
            ),
            Op.ExpDifference => algebra.Sum(
                e.Args[1..]
                    .Select(
                        (rate, i) =>
                            slope(rate)
                            * algebra.ExpDifference(e[0], [.. e.Args[1..(i + 2)].Select(Start), .. e.Args[(i + 1)..]])
                    )
            ),
            Op.LogMoment when Start(e[1]).IsZero => -slope(e[1])
                * algebra.Sum(
                    Enumerable
                        .Range(1, e[3].SmallWhole!.Value)
                        .Select(m => algebra.LogMoment(e[0], e[1], e[2].SmallWhole!.Value + 1, m))
                ),
            Op.CosineIntegral when Start(e[1]).IsZero => -e[1]
                * slope(e[1])
                * algebra.CosineIntegral(e[0], e[1], e[2].SmallWhole!.Value + 2),
            Op.Integral when !e[1].Has(x) && !e[2].Has(x) => e.Map(part => part.Has(x) ? slope(part) : part),
            _ => e.AsChoice() is var (test, then, otherwise)
                ? algebra.If(Start(test), slope(then), slope(otherwise))
                : Mean(e.Derivative(x), x, algebra.Zero, x),
        };

    private Expr OfPower(Expr e, Func<Expr, Expr> slope)
    {
        if (e[1].SmallWhole is { } n)
        {
            return n < 0
                ? -slope(e.Pow(-1)) * e * Start(e)
                : slope(e[0])
                    * algebra.Sum(Enumerable.Range(0, n).Select(k => e[0].Pow(k) * Start(e[0]).Pow(n - 1 - k)));
        }

        // With a steady exponent only the ratio of the bases counts, so they may be negative.
        var ofLogarithm = e[1].Has(x)
            ? slope(e[1] * algebra.Log(e[0]))
            : e[1] * algebra.LogMoment(slope(e[0]) / Start(e[0]), x, 0, 1);
        return Start(e) * algebra.ExpDifference(ofLogarithm, [x, algebra.Zero]);
    }

    private Expr OfCall(Expr e, Expr inner)
    {
        var start = Start(e[0]);
        if (e.Is(Function.Exp))
        {
            // The span is a time and keeps its sign, so that F(-T; r, 0) is written -F(T; -r, 0).
            return Start(e)
                * algebra.ExpDifference(inner.Unit, [x * inner.Coefficient, algebra.Zero])
                * inner.Coefficient;
        }

        if (e.Is(Function.Log))
        {
            return algebra.LogMoment(inner / start, x, 0, 1);
        }

        var derivative = Function.Named(e.Name)!.Derivative;
        if (e.Is(Function.Sin) || e.Is(Function.Cos))
        {
            return derivative(start) * algebra.CosineIntegral(inner, x, 1)
                - Start(e) * x * algebra.CosineIntegral(inner, x, 2);
        }

        var argument = algebra.Fresh("u");
        return inner * Mean(derivative(argument), argument, start, x * inner);
    }

    // Any smooth formula's slope is the mean of its derivative.
    private Expr Mean(Expr derivative, Expr variable, Expr start, Expr change)
    {
        var share = algebra.Fresh("s");
        return algebra.Close(
            Op.Integral,
            derivative.With(variable, start + change * share),
            share,
            algebra.Zero,
            algebra.One
        );
    }

    // Each part comes after those that it needs in order to be defined itself.
    private Expr ConditionRule(Expr e, Func<Expr, Expr> inner)
    {
        if (e.AsChoice() is var (test, then, otherwise))
        {
            // A choice that x moves must be the same at 0 as at x, and not on its edge.
            var steady = !test.Has(x)
                ? algebra.True
                : algebra.Or(
                    ((Expr[])[test, algebra.Not(test)]).Select(side => algebra.And([side, Start(Interior(side))]))
                );
            return algebra.And([
                inner(test),
                steady,
                algebra.Or([algebra.Not(test), inner(then)]),
                algebra.Or([test, inner(otherwise)]),
            ]);
        }

        if (e.Op == Op.Integral)
        {
            var (t, body) = algebra.Open(e);
            var throughout = inner(body).Throughout(t, e[1], e[2]) ?? [algebra.False];
            return algebra.And([inner(e[1]), inner(e[2]), .. throughout]);
        }

        var zero = algebra.Zero;
        var own = e.Op switch
        {
            Op.Power when e[1].Has(x) => algebra.And([algebra.Less(zero, e[0]), algebra.Less(zero, Start(e[0]))]),
            Op.Power when e[1].SmallWhole is null => algebra.Less(zero, e[0] * Start(e[0])),
            Op.Power when e[1].SmallWhole < 0 => algebra.Compare(Op.Unequal, Start(e[0]), zero),
            Op.Call when e.Is(Function.Log) => algebra.Less(zero, Start(e[0])),
            Op.LogMoment => algebra.Less(zero, Start(e[0] * e[1] + 1)),

            // These may jump or end between 0 and x.
            _ when e.IsStep || e.Op is Op.Root or Op.Series or Op.Flow => algebra.False,
            _ => algebra.True,
        };
        return algebra.And([.. e.Args.Select(inner), own]);
    }

    private Expr Interior(Expr condition) =>
        !condition.Has(x) ? condition
        : !condition.IsComparison ? condition.Map(Interior)
        : condition.Op == Op.Equal ? algebra.False
        : algebra.Compare(condition.Op == Op.AtMost ? Op.Less : condition.Op, condition[0], condition[1]);
}
