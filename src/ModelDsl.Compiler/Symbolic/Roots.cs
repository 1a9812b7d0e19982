namespace ModelDsl.Symbolic;

/// <summary>The first place between two limits at which a formula changes sign.</summary>
internal static class Roots
{
    private const int Budget = 100_000;

    /// <summary>The root, with the conditions for a closed form to be it.</summary>
    public static (Expr Root, Expr Guard) Find(Expr body, Expr x, Expr from, Expr to)
    {
        var algebra = x.Algebra;
        body = body.Inline(name => !name.Has(x));
        var (low, high) = (algebra.Min(from, to), algebra.Max(from, to));
        Expr Within(Expr root) => algebra.And([algebra.AtMost(low, root), algebra.AtMost(root, high)]);

        if (body.Coefficients(x, 2) is [var c, var b, { IsNumber: true } a])
        {
            var discriminant = b.Pow(2) - a * c * 4;
            var reach = discriminant.Pow(Rational.Half) / (a.Value.Abs * 2);
            var (first, second) = (-b / (a * 2) - reach, -b / (a * 2) + reach);

            // Where the root is small beside the middle, its other form keeps more digits.
            bool isSteady = b.IsZero || discriminant.IsNumber;
            var chosen =
                b.IsZero && from.IsZero && to.Op != Op.Product && !(to.Value.Sign < 0)
                    ? second
                    : algebra.If(algebra.AtMost(low, first), first, second);
            if (isSteady && (chosen != second || to.IsNumber || to.IsInfinite))
            {
                return (chosen, algebra.And([algebra.Less(algebra.Zero, discriminant), Within(chosen)]));
            }
        }

        List<Expr> guards = [];
        return algebra.Within(Budget, () => Isolated(body, algebra.Zero, x, guards)) is { } closed
            ? (closed, algebra.And([.. guards, Within(closed)]))
            : (Numeric(body, x, from, to), algebra.True);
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
