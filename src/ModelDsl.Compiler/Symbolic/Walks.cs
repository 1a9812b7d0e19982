namespace ModelDsl.Symbolic;

internal sealed record Split(Expr Passing, Expr Others);

/// <summary>Memoised walks over a formula: each node is visited once, however many paths lead to it.</summary>
internal static class Walks
{
    /// <summary>
    /// Applies <paramref name="rule"/>, which is handed the walk itself for the parts that it wants rewritten.
    /// </summary>
    public static Expr Rewrite(this Expr formula, Func<Expr, Func<Expr, Expr>, Expr> rule) => formula.Rewrite([], rule);

    public static Expr Rewrite(this Expr formula, Dictionary<Expr, Expr> memo, Func<Expr, Func<Expr, Expr>, Expr> rule)
    {
        Func<Expr, Expr> walk = null!;
        walk = e => memo.TryGetValue(e, out var known) ? known : memo[e] = rule(e, walk);
        return walk(formula);
    }

    /// <summary>
    /// The node with each argument changed. An integral that changes is tried for a closed form again.
    /// </summary>
    public static Expr Map(this Expr e, Func<Expr, Expr> change)
    {
        if (e.Binds)
        {
            var (variable, body) = e.Algebra.Open(e);
            var (newBody, from, to) = (change(body), change(e[1]), change(e[2]));
            return newBody == body && from == e[1] && to == e[2] ? e
                : e.Op == Op.Root ? Roots.Numeric(newBody, variable, from, to)
                : e.Op == Op.Series ? Sums.Numeric(newBody, variable, from, to)
                : Integrator.Integrate(newBody, variable, from, to);
        }

        var args = Array.ConvertAll(e.Args, change.Invoke);
        return args.SequenceEqual(e.Args) ? e : e.Algebra.Rebuild(e, args);
    }

    /// <summary>
    /// Every distinct node, each after its arguments, leaving out what fails <paramref name="enter"/>.
    /// </summary>
    public static List<Expr> Nodes(this Expr formula, Func<Expr, bool>? enter = null)
    {
        var (seen, order) = (new HashSet<Expr>(), new List<Expr>());
        void Visit(Expr e)
        {
            if (seen.Add(e) && enter?.Invoke(e) != false)
            {
                Array.ForEach(e.Args, Visit);
                order.Add(e);
            }
        }

        Visit(formula);
        return order;
    }

    public static Expr With(this Expr formula, Expr symbol, Expr value) =>
        formula.Has(symbol) ? formula.With(new Dictionary<Expr, Expr> { [symbol] = value }) : formula;

    /// <summary>Puts in all the values at once.</summary>
    public static Expr With(this Expr formula, Dictionary<Expr, Expr> values) =>
        formula.Rewrite(
            (e, inner) =>
                values.TryGetValue(e, out var value) ? value
                : Array.Exists(e.Free, values.ContainsKey) ? e.Map(inner)
                : e
        );

    /// <summary>Replaces a part that need not be a symbol.</summary>
    public static Expr Replace(this Expr formula, Expr part, Expr value) =>
        formula.Rewrite(
            (e, inner) =>
                e == part ? value
                : e.Id > part.Id ? e.Map(inner)
                : e
        );

    /// <summary>Writes every name out.</summary>
    public static Expr Inline(this Expr formula) => formula.Rewrite(formula.Algebra.Memo("inline"), (e, inner) => e.Op
            == Op.Named
                ? inner(e[0])
            : e.Has(Op.Named) ? e.Map(inner)
            : e);

    /// <summary>Writes out the names that fail <paramref name="keep"/>.</summary>
    public static Expr Inline(this Expr formula, Func<Expr, bool> keep) =>
        formula.Rewrite(
            (e, inner) =>
                e.Op == Op.Named ? (keep(e) ? e : inner(e[0]))
                : e.Has(Op.Named) ? e.Map(inner)
                : e
        );

    /// <summary>
    /// Multiplies out products and whole powers of those sums that pass <paramref name="opens"/>. It does not enter
    /// functions or names.
    /// </summary>
    public static Expr Expand(this Expr formula, Func<Expr, bool>? opens = null) =>
        formula.Rewrite(
            (e, inner) =>
            {
                var algebra = e.Algebra;
                if (e.Op is not (Op.Sum or Op.Product or Op.Power) || opens?.Invoke(e) == false)
                {
                    return e;
                }

                Expr[] Opened(Expr part) => opens?.Invoke(part) == false ? [part] : part.Terms;
                Expr Multiply(IEnumerable<Expr> parts) =>
                    parts.Aggregate((x, y) => algebra.Sum(Opened(x).SelectMany(u => Opened(y).Select(v => u * v))));
                return e.Op == Op.Sum ? e.Map(inner)
                    : e.Op == Op.Product ? Multiply(e.Args.Select(inner))
                    : e[0].Op == Op.Sum && e[1].SmallWhole is > 1 and int n
                        ? Multiply(Enumerable.Repeat(inner(e[0]), n))
                    : e;
            }
        );

    /// <summary>The sum of the absolute values of its terms, against which its rounding is measured.</summary>
    public static Expr SizeOfTerms(this Expr formula) => formula.Algebra.Sum(formula.Terms.Select(formula.Algebra.Abs));

    /// <summary>The product of the factors that pass <paramref name="test"/>, and that of the others.</summary>
    public static Split SplitFactors(this Expr term, Func<Expr, bool> test) =>
        new(
            term.Algebra.Product(term.Factors.Where(test)),
            term.Algebra.Product(term.Factors.Where(factor => !test(factor)))
        );

    /// <summary>The coefficients of 1, x, x^2 and so on, if it is a polynomial in x of at most that degree.</summary>
    public static Expr[]? Coefficients(this Expr formula, Expr x, int mostDegree)
    {
        List<Expr> found = [x.Algebra.Zero];
        foreach (
            var term in x.Algebra.Within(50_000, () =>
                formula.Inline(name => !name.Has(x)).Expand(e => e.Has(x))
            )?.Terms
                ?? [formula]
        )
        {
            var (power, coefficient) = term.SplitFactors(factor => factor.Has(x));
            if (
                (
                    power.IsOne ? 0
                    : power.Base == x ? power.Exponent.SmallWhole
                    : null
                )
                    is not { } degree
                || degree < 0
                || degree > mostDegree
            )
            {
                return null;
            }

            found.AddRange(Enumerable.Repeat(x.Algebra.Zero, Math.Max(0, degree + 1 - found.Count)));
            found[degree] += coefficient;
        }

        return [.. found];
    }

    /// <summary>An <c>if</c>, <c>min</c>, <c>max</c> or <c>abs</c> as a condition and two branches.</summary>
    public static (Expr Condition, Expr Then, Expr Otherwise)? AsChoice(this Expr e) =>
        e.Op switch
        {
            Op.If => (e[0], e[1], e[2]),
            Op.Min => (e.Algebra.AtMost(e[0], e[1]), e[0], e[1]),
            Op.Max => (e.Algebra.AtMost(e[1], e[0]), e[0], e[1]),
            Op.Abs => (e.Algebra.AtMost(e.Algebra.Zero, e[0]), e[0], -e[0]),
            _ => null,
        };

    public static bool HasChoice(this Expr e) => e.Has(Op.If) || e.Has(Op.Min) || e.Has(Op.Max) || e.Has(Op.Abs);

    /// <summary>
    /// An integral over a span as a power of the span times one over a span of 1, with its parts changed.
    /// </summary>
    public static Expr WithUnitSpan(this Expr e, Func<Expr, Expr> change)
    {
        var span = change(e[0]);
        int rates = e.Op == Op.ExpDifference ? e.Args.Length - 1 : 1;
        var power =
            e.Op == Op.ExpDifference ? e.Algebra.Number(rates - 1)
            : e.Op == Op.LogMoment ? e[2] + 1
            : e[2];
        return span.Pow(power)
            * e.Algebra.Rebuild(
                e,
                [e.Algebra.One, .. e.Args[1..(1 + rates)].Select(rate => change(rate) * span), .. e.Args[(1 + rates)..]]
            );
    }

    /// <summary>The parts of a condition of which one must hold.</summary>
    public static Expr[] Alternatives(this Expr condition) => condition.Op == Op.Or ? condition.Args : [condition];

    /// <summary>The parts of a condition that must all hold.</summary>
    public static Expr[] Conjuncts(this Expr condition) => condition.Op == Op.And ? condition.Args : [condition];
}
