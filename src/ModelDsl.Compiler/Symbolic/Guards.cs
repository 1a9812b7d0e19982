namespace ModelDsl.Symbolic;

/// <summary>
/// A guard is a condition for a formula to be defined as it was written. Simplifying can widen a formula's domain, as
/// when sqrt(x)^2 becomes x, so its guards are carried beside it.
/// </summary>
internal static class Guards
{
    public static IEnumerable<Expr> OfPower(Expr x, Expr y)
    {
        var algebra = x.Algebra;
        yield return algebra.Or([algebra.IsWhole(y), algebra.AtMost(algebra.Zero, x)]);
        foreach (var factor in y.IsNumber && y.Value.Sign >= 0 ? [] : x.Factors)
        {
            var nonZero = factor.Is(Function.Exp)
                ? algebra.True
                : algebra.Compare(Op.Unequal, factor.Base, algebra.Zero);
            yield return algebra.Or([algebra.AtMost(algebra.Zero, factor.Exponent * y), nonZero]);
        }
    }

    /// <summary>
    /// Whether it only keeps a denominator in the parameters from 0. Such a guard is void, as the limit is meant.
    /// </summary>
    public static bool IsLiftedByLimit(this Expr guard) =>
        Array.Exists(guard.Alternatives(), part => part.Op == Op.Unequal && part[1].IsZero && part.IsFixed);

    /// <summary>
    /// A guard with no names, as it is meant where a parameter's value makes a denominator 0 for all decisions.
    /// </summary>
    public static Expr InTheLimit(this Expr guard) =>
        guard.Rewrite(
            (e, inner) =>
                e.Op == Op.Unequal && e[1].IsZero
                    ? e.Algebra.Compare(e.Op, Removable.WithoutVanishingFactors(e[0]), e[1])
                : e.IsComparison ? e
                : e.Map(inner)
        );

    /// <summary>A guard with values put in.</summary>
    public static Expr GuardAt(this Expr guard, Dictionary<Expr, Expr> values)
    {
        bool setsParameter = Array.Exists(guard.Free, symbol => symbol.IsFixed && values.ContainsKey(symbol));
        var changed = Removable.Limit(setsParameter ? guard.Inline().InTheLimit() : guard, values);
        return changed.IsLiftedByLimit() ? guard.Algebra.True : changed;
    }

    /// <summary>Whether it is no use as a constraint: what it rules out, or what it allows, has no width.</summary>
    public static bool IsThin(this Expr guard) =>
        guard
            .Nodes(e => e.IsCondition)
            .Exists(e => e.Op == Op.Unequal || (e.Op == Op.Equal && e[0].Is(Function.Floor) && !e.IsFixed));

    /// <summary>
    /// Whether a formula with no names has no finite value wherever the guard fails, and so needs no help from it.
    /// </summary>
    public static bool Enforces(this Expr formula, Expr guard)
    {
        var alternatives = guard.Alternatives();
        var known = new Dictionary<Expr, bool>();
        bool Covers(Expr own) => Array.TrueForAll(own.Alternatives(), alternatives.Contains);
        bool Fails(Expr e) => known.TryGetValue(e, out bool fails) ? fails : known[e] = Judge(e);
        bool Judge(Expr e) =>
            e.Op switch
            {
                Op.Undefined => true,
                Op.If => (Covers(e[0]) || Fails(e[1])) && (Covers(e.Algebra.Not(e[0])) || Fails(e[2])),
                // In doubles x^0 and 1^x are 1 whatever x is, and 1/x hides an infinite x.
                Op.Power => OfPower(e[0], e[1]).Any(own => !own.IsTrue && Covers(own))
                    || (e[1].IsNumber && e[1].Value.Sign > 0 && Fails(e[0])),
                Op.Call when e.Is(Function.Log) => Covers(e.Algebra.Less(e.Algebra.Zero, e[0])) || Fails(e[0]),
                Op.Sum or Op.Product or Op.Abs => Array.Exists(e.Args, Fails),
                Op.Call or Op.Min or Op.Max => !guard.IsThin() && Array.Exists(e.Args, Fails),
                _ => false,
            };

        return Fails(formula);
    }

    /// <summary>
    /// The guards for a guard to hold at all but single values of <paramref name="t"/> between two limits;
    /// <see langword="null"/> if that cannot be told from the limits.
    /// </summary>
    public static IEnumerable<Expr>? Throughout(this Expr guard, Expr t, Expr from, Expr to)
    {
        var algebra = t.Algebra;
        if (guard.Op == Op.And)
        {
            var parts = Array.ConvertAll(guard.Args, part => part.Throughout(t, from, to));
            return parts.Contains(null) ? null : parts.SelectMany(part => part!);
        }

        var steady = Array.FindAll(guard.Alternatives(), part => !part.Has(t));
        var moving = Array.FindAll(guard.Alternatives(), part => part.Has(t) && part.Op != Op.Equal);
        if (moving.Length == 0 || Array.Exists(moving, part => part.Op == Op.Unequal && !part.HasChoice()))
        {
            return moving.Length == 0 ? [algebra.Or(steady)] : [];
        }

        if (
            moving is not [{ Op: Op.Less or Op.AtMost } test]
            || (test[1] - test[0]).Coefficients(t, 1) is not [var level, var slope]
        )
        {
            return null;
        }

        Expr At(Expr end) =>
            algebra.AtMost(algebra.Zero, end.IsInfinite ? slope * end.Coefficient : (test[1] - test[0]).With(t, end));
        var flat = algebra.Or([
            algebra.Less(slope, algebra.Zero),
            algebra.Less(algebra.Zero, slope),
            algebra.Compare(test.Op, algebra.Zero, level),
        ]);
        Expr[] needs = test.Op == Op.Less || from.IsInfinite ? [At(from), At(to), flat] : [At(from), At(to)];
        return needs.Select(need => algebra.Or([.. steady, need]));
    }

    /// <summary>
    /// The guard that a formula has a value, whatever it is. It holds wherever it is defined, so it must never be
    /// decided.
    /// </summary>
    public static Expr HasValue(this Expr formula) =>
        formula.Algebra.Node(Op.Unequal, [formula.Algebra.Abs(formula), -formula.Algebra.One]);

    public static bool AsksForValue(this Expr guard) =>
        Array.Exists(guard.Alternatives(), part => part.Op == Op.Unequal && part[1].IsNumber && !part[1].IsZero);

    /// <summary>
    /// The guard that a formula is at no kink that <paramref name="x"/> moves, in the branches that it takes.
    /// </summary>
    public static Expr OffKinks(this Expr formula, Expr x, int order) =>
        formula.Rewrite(
            (e, inner) =>
            {
                var algebra = e.Algebra;
                if (!e.Has(x) || !e.HasChoice() || e.Binds)
                {
                    return algebra.True;
                }

                if (e.AsChoice() is not var (test, then, otherwise))
                {
                    return algebra.And(e.Args.Select(inner));
                }

                // The two sides of the test may be one line.
                var gap =
                    test is { IsComparison: true, Op: not Op.Equal } && test.Has(x) ? test[0] - test[1] : algebra.One;
                var turn = order > 1 ? algebra.One : gap.Derivative(x);
                var isOff = algebra.Or([
                    algebra.Compare(Op.Equal, turn, algebra.Zero),
                    algebra.Compare(Op.Unequal, algebra.Zero, gap),
                ]);
                return algebra.And([
                    isOff,
                    algebra.Or([algebra.Not(test), inner(then)]),
                    algebra.Or([test, inner(otherwise)]),
                ]);
            }
        );

    /// <summary>Whether it is plainly defined for all values of <paramref name="x"/>.</summary>
    public static bool IsTotal(this Expr formula, Expr x) =>
        !formula
            .Nodes()
            .Exists(e =>
                e.Op is Op.Undefined or Op.LogMoment or Op.Flow
                || e.Binds
                || (
                    e.Op == Op.Call
                    && e.Name is not ("exp" or "sin" or "cos" or "erf" or "normcdf" or "atan" or "tanh")
                    && !e.IsStep
                )
                || (e.Op == Op.Power && !(e[1].SmallWhole > 0) && (e.Has(x) || e[1].SmallWhole is null))
            );

    /// <summary>
    /// The condition on the parameters under which a formula is 0 whatever the decisions, as far as its shape shows.
    /// </summary>
    public static Expr IsSetToZero(this Expr e) =>
        e.Op == Op.Product ? e.Algebra.Or(e.Args.Select(IsSetToZero))
        : e.Op is Op.Abs or Op.Named || (e.Op == Op.Power && e[1].IsNumber && e[1].Value.Sign > 0) ? e[0].IsSetToZero()
        : e.IsFixed && e.Op != Op.Power && !e.Is(Function.Exp) ? e.Algebra.Compare(Op.Equal, e, e.Algebra.Zero)
        : e.Op == Op.Sum ? e.Algebra.And(e.Args.Select(IsSetToZero))
        : e.Algebra.False;

    /// <summary>The formula where the condition holds, and undefined elsewhere.</summary>
    public static Expr Where(this Expr formula, Expr condition) =>
        formula.Algebra.If(condition, formula, formula.Algebra.Undefined);
}
