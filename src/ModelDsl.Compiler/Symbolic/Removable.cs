namespace ModelDsl.Symbolic;

/// <summary>
/// Rewrites a formula that is 0/0 at some value of a parameter into an equal one that is not, and so keeps its digits
/// nearby. It takes out powers of x by <see cref="Slopes"/>. Where those do not hold, the formula stays as it was.
/// </summary>
internal sealed class Removable(Expr x)
{
    private const int Budget = 300_000,
        MostOrder = 6,
        MostPoles = 12;

    private readonly Algebra algebra = x.Algebra;
    private readonly Dictionary<Expr, Factored> factored = [];
    private readonly Slopes slopes = new(x);

    /// <summary>
    /// An equal formula with no 0/0 at x = 0; <see langword="null"/> if it has a pole there, or none was found.
    /// </summary>
    public static Expr? Regular(Expr formula, Expr x) =>
        IsPlainlyRegular(formula, x) ? formula : x.Algebra.Within(Budget, () => new Removable(x).Mended(formula));

    public static Expr? AtZero(Expr formula, Expr x) => Regular(formula, x)?.With(x, x.Algebra.Zero);

    /// <summary>Puts in the values. Where that gives 0/0, it takes the limit in each parameter among them.</summary>
    public static Expr Limit(Expr formula, Dictionary<Expr, Expr> values)
    {
        var direct = formula.With(values);
        if (!direct.Has(Op.Undefined))
        {
            return formula.IsCondition && (direct.IsFalse || direct.IsTrue) && values.Keys.Any(symbol => symbol.IsFixed)
                ? Everywhere(formula.Inline()).With(values)
                : direct;
        }

        var offsets = values
            .Keys.Where(symbol => symbol.IsFixed && formula.Has(symbol))
            .ToDictionary(symbol => symbol, _ => formula.Algebra.Fresh("x"));
        var near = formula
            .Inline()
            .With(
                values.ToDictionary(
                    pair => pair.Key,
                    pair => offsets.TryGetValue(pair.Key, out var offset) ? pair.Value + offset : pair.Value
                )
            );
        return offsets.Values.Aggregate(near, (rest, offset) => Partly(rest, offset).With(offset, rest.Algebra.Zero));
    }

    /// <summary>Removes each 0/0 that a value of a parameter brings.</summary>
    /// <param name="formula">A formula with no names.</param>
    /// <param name="settle">Makes the choices that are known, so that side conditions do not pile up.</param>
    public static Expr Everywhere(Expr formula, Func<Expr, Expr>? settle = null)
    {
        foreach (var pole in Denominators(formula).SelectMany(Poles).Distinct().Take(MostPoles).ToList())
        {
            var mended = formula.Algebra.Within(4 * Budget, () => pole.Around(formula, Partly)) ?? formula;
            formula = mended != formula && settle is not null ? settle(mended) : mended;
        }

        // A typed 0/0 in a decision stays undefined by its guard, but must keep its digits on the way there.
        foreach (var x in Array.FindAll(formula.Free, symbol => !symbol.IsFixed && Cancels(formula, symbol)))
        {
            formula = formula.Algebra.Within(Budget, () => Partly(formula, x)) is { } mended
                ? settle?.Invoke(mended) ?? mended
                : formula;
        }

        return formula;
    }

    /// <summary>
    /// A formula that is 0 where a denominator is, except where only the value of a parameter makes that 0.
    /// </summary>
    public static Expr WithoutVanishingFactors(Expr denominator)
    {
        static Expr Rest(Expr e, Expr x) =>
            new Removable(x).Factor(e, MostOrder) is var form ? e.Algebra.If(form.Condition, form.Rest, e) : e;
        foreach (var pole in Poles(denominator).ToList())
        {
            denominator = denominator.Algebra.Within(Budget, () => pole.Around(denominator, Rest)) ?? denominator;
        }

        return denominator;
    }

    private static bool IsPlainlyRegular(Expr formula, Expr x) =>
        !formula.Has(x)
        || (
            !Denominators(formula).Any(under => Vanishes(under, x, x.Algebra.Zero))
            && formula.With(x, x.Algebra.Zero).Op != Op.Undefined
        );

    // The formula, or else as many of its parts as have no pole. A side condition is kept round the smallest part that
    // needs it.
    private static Expr Partly(Expr formula, Expr x) =>
        formula.Rewrite(
            (e, inner) =>
            {
                var whole = e.IsCondition ? null : Regular(e, x);
                if (whole is not null && (whole.Op != Op.If || whole[2] != e))
                {
                    return whole;
                }

                var byParts = e.Size < 2000 ? e.Map(inner) : e;
                return whole is null || byParts.With(x, x.Algebra.Zero).Op != Op.Undefined ? byParts : whole;
            }
        );

    // Whether a difference of functions, such as exp(x) - 1, vanishes together with a denominator.
    private static bool Cancels(Expr formula, Expr x)
    {
        bool IsDifference(Expr e) =>
            e.Op == Op.Sum
            && Array.Exists(e.Args, term =>
                term.Factors.Any(factor =>
                    factor.Has(x) && (factor.Op == Op.Call || factor.Exponent.SmallWhole is null)
                )
            );
        return formula.Nodes(e => e.Has(x)).Exists(e => IsDifference(e) && Vanishes(e, x, x.Algebra.Zero))
            && Denominators(formula).Any(under => Vanishes(under, x, x.Algebra.Zero));
    }

    private static IEnumerable<Expr> Denominators(Expr formula) =>
        formula.Nodes().Where(e => e.Op == Op.Power && e[1].IsNumber && e[1].Value.Sign < 0).Select(e => e[0]);

    // The values of single parameters at which a denominator is 0 whatever the decisions.
    private static IEnumerable<Pole> Poles(Expr under)
    {
        var algebra = under.Algebra;
        var parameters = Array.FindAll(under.Free, symbol => symbol.IsFixed);
        var atZero = Array.FindAll(parameters, p => Vanishes(under, p, algebra.Zero));
        if (atZero.Length > 0)
        {
            return atZero.Select(p => new Pole(p, algebra.Zero));
        }

        var roots = parameters
            .Select(p =>
                under.Coefficients(p, 1) is [var level, var slope]
                && (-level / slope).Expand() is { IsFixed: true } root
                    ? new Pole(p, root)
                    : null
            )
            .OfType<Pole>()
            .OrderBy(pole => Denominators(pole.Centre).Count());
        var coincidences = parameters
            .Take(4)
            .SelectMany((p, k) => parameters.Take(k).Append(algebra.One).Select(centre => new Pole(p, centre)))
            .Where(pole => Vanishes(under, pole.Parameter, pole.Centre));
        return roots.Concat(coincidences).Take(1);
    }

    private static bool Vanishes(Expr e, Expr x, Expr at) =>
        e.Has(x)
        && e.With(x, at) is var value
        && (
            value.IsZero
            || (
                value.Op is Op.Sum or Op.Product
                && value.Size < 400
                && x.Algebra.Within(20_000, () => value.Expand())?.IsZero == true
            )
        );

    private Expr? Mended(Expr formula)
    {
        var (order, rest, condition) = Factor(formula, 0);
        if (order < 0 || rest.With(x, algebra.Zero).Op == Op.Undefined)
        {
            return null;
        }

        var needed = algebra.And(condition.Conjuncts().Where(part => !formula.Enforces(part)));
        return needed.With(x, algebra.Zero).IsFalse ? null : algebra.If(needed, x.Pow(order) * rest, formula);
    }

    // Takes out powers of x until the order is the wanted one, or no more can be.
    private Factored Factor(Expr e, int wanted)
    {
        if (!e.Has(x) || e == x)
        {
            return e == x ? new(1, algebra.One, algebra.True) : new(0, e, algebra.True);
        }

        if (!factored.TryGetValue(e, out var form))
        {
            form = factored[e] = FromParts(e);
        }

        while (form.Order < wanted && IsZeroAtStart(form.Rest))
        {
            var (others, vanishing) = ApartFromVanishing(form.Rest);
            form = new(
                form.Order + 1,
                others * slopes.Of(vanishing),
                algebra.And([form.Condition, slopes.Condition(vanishing)])
            );
        }

        return form;
    }

    private Factored FromParts(Expr e)
    {
        if (e.Op is Op.Sum or Op.Product)
        {
            var parts = Array.ConvertAll(e.Args, part => Factor(part, e.Op == Op.Sum ? 0 : -MostOrder));
            var condition = algebra.And(parts.Select(part => part.Condition));
            int least = parts.Min(part => part.Order);
            return e.Op == Op.Sum
                ? new(least, algebra.Sum(parts.Select(term => x.Pow(term.Order - least) * term.Rest)), condition)
                : new(
                    parts.Sum(factor => factor.Order),
                    algebra.Product(parts.Select(factor => factor.Rest)),
                    condition
                );
        }

        if (e.Op == Op.Power && e[1].SmallWhole is { } n)
        {
            var (order, rest, condition) = Factor(e[0], n < 0 ? MostOrder : -MostOrder);
            return new(order * n, rest.Pow(n), condition);
        }

        // A pole in an exponent, as in (1 + x)^(1/x), can cancel against the logarithm of the base.
        Expr Whole(Expr part) =>
            part.IsCondition ? part.Map(Whole)
            : IsPlainlyRegular(part, x) ? part
            : Mended(part) ?? part;
        return e.Op == Op.Power && Whole(e[1]).With(x, algebra.Zero).Op == Op.Undefined
            ? new(0, algebra.Exp(Whole(e[1] * algebra.Log(e[0]))), algebra.Less(algebra.Zero, e[0]))
            : new(0, e.Map(Whole), algebra.True);
    }

    private bool IsZeroAtStart(Expr e)
    {
        bool IsZero(Expr start) =>
            start.Op == Op.If
                ? start.Args[1..].All(branch => branch == algebra.Undefined || IsZero(branch))
                : new NormalForm(algebra).IsZero(start);
        return e.Has(x) && IsZero(e.With(x, algebra.Zero));
    }

    // Only one factor that vanishes needs a slope. An exponential that all its terms share stays outside too, since
    // inside, its value at 0 would drown a far tail.
    private Split ApartFromVanishing(Expr formula)
    {
        bool IsDecay(Expr factor) => factor.Is(Function.Exp) && factor[0].Coefficients(x, 1) is [_, _];
        var chosen = formula.Factors.OrderBy(factor => factor.Base.Op == Op.Sum ? 0 : 1).FirstOrDefault(IsZeroAtStart);
        var (outside, rest) = formula.SplitFactors(factor => chosen is not null && factor != chosen);
        if (rest.Op != Op.Sum || !Array.TrueForAll(rest.Args, term => Array.Exists(term.Factors, IsDecay)))
        {
            return new(outside, rest);
        }

        var shared = algebra.Exp(Array.Find(rest[0].Factors, IsDecay)![0].Coefficients(x, 1)![1] * x);
        return new(outside * shared, algebra.Sum(rest.Args.Select(term => term / shared)));
    }

    /// <summary>
    /// A formula as x^<paramref name="Order"/> times a rest that is finite at 0, where the condition holds.
    /// </summary>
    private sealed record Factored(int Order, Expr Rest, Expr Condition);

    private sealed record Pole(Expr Parameter, Expr Centre)
    {
        /// <summary>
        /// Changes a formula in terms of the parameter's offset from the centre, wherever the centre is defined.
        /// </summary>
        public Expr Around(Expr formula, Func<Expr, Expr, Expr> change)
        {
            var algebra = formula.Algebra;
            if (formula.IsCondition)
            {
                return formula.Map(part => Around(part, change));
            }

            var offset = algebra.Fresh("x");
            var shifted = formula.With(Parameter, Centre + offset);
            var changed = change(shifted, offset);
            var exists = algebra.And(
                Denominators(Centre)
                    .Select(under => algebra.Compare(Op.Unequal, under, algebra.Zero))
                    .Where(guard => !formula.Enforces(guard))
            );
            return changed == shifted ? formula : algebra.If(exists, changed.With(offset, Parameter - Centre), formula);
        }
    }
}
