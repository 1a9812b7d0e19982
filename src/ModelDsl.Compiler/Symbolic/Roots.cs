namespace ModelDsl.Symbolic;

/// <summary>The first place between two limits at which a formula changes sign.</summary>
internal static class Roots
{
    private const int Budget = 100_000;

    /// <summary>
    /// The root of a formula that is defined where its guards hold, and the condition for there to be one.
    /// </summary>
    public static (Expr Root, Expr Guard) Find(Expr body, Expr[] guards, Expr x, Expr from, Expr to)
    {
        var algebra = x.Algebra;
        body = body.Inline(name => !name.Has(x));
        (Expr Root, Expr Guard) Of(Expr other) => Find(other, guards, x, from, to);
        (Expr Root, Expr Guard) Either(
            Expr test,
            Func<(Expr Root, Expr Guard)> then,
            Func<(Expr Root, Expr Guard)> otherwise
        )
        {
            if (test.IsTrue || test.IsFalse)
            {
                return test.IsTrue ? then() : otherwise();
            }

            var (first, second) = (then(), otherwise());
            var exists = first
                .Guard.Conjuncts()
                .Select(guard => algebra.Or([algebra.Not(test), guard]))
                .Concat(second.Guard.Conjuncts().Select(guard => algebra.Or([test, guard])));
            return (algebra.If(test, first.Root, second.Root), algebra.And(exists));
        }

        (Expr Root, Expr Guard) Plainly()
        {
            if (Closed(body, x, from, to) is not var (root, exists))
            {
                var needed = guards.Where(guard => !body.Enforces(guard));
                return (Numeric(body.Where(algebra.And(needed)), x, from, to), algebra.True);
            }

            var atRoot = guards
                .Select(guard => guard.With(x, root))
                .Where(guard => new NormalForm(algebra).Decide(guard) != true);
            return (root, algebra.And([exists, .. atRoot]));
        }

        if (body.Op == Op.If && !body[0].Has(x))
        {
            return Either(body[0], () => Of(body[1]), () => Of(body[2]));
        }

        // A stock that runs out is a power of something that crosses 0 there, and has a slope.
        var (power, domain) = body.ApartFromDomain();
        if (
            power.Op == Op.Power
            && !power[1].Has(x)
            && (power[1].SmallWhole is null || !domain.IsTrue || power[0].Op == Op.Max)
        )
        {
            var crossing = power[0] is { Op: Op.Max, Args: [{ IsZero: true }, var inner] } ? inner : power[0];
            if (domain.IsTrue || domain == algebra.AtMost(algebra.Zero, crossing))
            {
                Expr[] others =
                [
                    .. guards.Where(guard => !guard.Alternatives().Contains(algebra.AtMost(algebra.Zero, crossing))),
                ];
                return Either(
                    algebra.Less(algebra.Zero, power[1]),
                    () => Find(crossing, others, x, from, to),
                    () => (algebra.Undefined, algebra.False)
                );
            }
        }

        return Plainly();
    }

    private static (Expr Root, Expr Guard)? Closed(Expr body, Expr x, Expr from, Expr to)
    {
        var algebra = x.Algebra;
        var (low, high) = (algebra.Min(from, to), algebra.Max(from, to));
        Expr Within(Expr root) => algebra.And([algebra.AtMost(low, root), algebra.AtMost(root, high)]);

        // With a linear term, the formula for a quadratic would lose the digits of a small root.
        if (
            body.Coefficients(x, 2) is [var c, { IsZero: true }, { IsNumber: true } a]
            && algebra.AtMost(algebra.Zero, low).IsTrue
        )
        {
            var root = (-c / a).Pow(Rational.Half);
            return (root, algebra.And([algebra.AtMost(algebra.Zero, -c / a), Within(root)]));
        }

        List<Expr> guards = [];
        return algebra.Within(Budget, () => Isolated(body, algebra.Zero, x, guards)) is { } closed
            ? (closed, algebra.And([.. guards, Within(closed)]))
            : null;
    }

    public static Expr Numeric(Expr body, Expr x, Expr from, Expr to) =>
        body.Op == Op.Undefined || from.Op == Op.Undefined || to.Op == Op.Undefined
            ? x.Algebra.Undefined
            : x.Algebra.Close(Op.Root, body, x, from, to);

    /// <summary>
    /// The one x at which a formula has a value, if x stands only inside functions that are monotonic wherever they
    /// are defined. What must hold for there to be one is added to the guards.
    /// </summary>
    private static Expr? Isolated(Expr formula, Expr value, Expr x, List<Expr> guards)
    {
        var algebra = x.Algebra;
        if (formula == x)
        {
            return value;
        }

        var terms = formula.Expand(e => e.Has(x) && e.Op != Op.Power).Terms;
        var parts = terms
            .Where(term => term.Has(x))
            .Select(term => term.SplitFactors(factor => factor.Has(x)))
            .ToList();
        if (parts.Select(part => part.Passing).Distinct().ToList() is not [var inner])
        {
            return null;
        }

        var weight = algebra.Sum(parts.Select(part => part.Others));
        var wanted = (value - algebra.Sum(terms.Where(term => !term.Has(x)))) / weight;
        guards.Add(algebra.Compare(Op.Unequal, algebra.Zero, weight));
        if (inner == x)
        {
            return wanted;
        }

        if (Array.Exists(inner.Args[1..], part => part.Has(x)))
        {
            return null;
        }

        Expr? Then(Expr guard, Expr argument)
        {
            guards.Add(guard);
            return Isolated(inner[0], argument, x, guards);
        }

        var isPositive = algebra.Less(algebra.Zero, wanted);
        return inner switch
        {
            { Op: Op.Call, Name: "exp" } => Then(isPositive, algebra.Log(wanted)),
            { Op: Op.Call, Name: "ln" } => Then(algebra.True, algebra.Exp(wanted)),
            { Op: Op.Call, Name: "normcdf" } => Then(
                algebra.And([isPositive, algebra.Less(wanted, algebra.One)]),
                algebra.Call(Function.NormalInverse, wanted)
            ),
            { Op: Op.Power, Args: [_, { IsNumber: true, Value.IsWhole: false } n] } => Then(
                algebra.AtMost(algebra.Zero, wanted),
                wanted.Pow(1 / n.Value)
            ),
            { Op: Op.Power, Args: [_, { SmallWhole: -1 }] } => Then(algebra.True, wanted.Pow(-1)),
            { Op: Op.ExpDifference, Args: [_, { IsZero: true }, var rate] } => Then(
                algebra.Less(algebra.Zero, rate * wanted + 1),
                algebra.LogMoment(wanted, rate, 0, 1)
            ),
            _ => null,
        };
    }
}
