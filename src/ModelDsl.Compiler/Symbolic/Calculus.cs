using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>Derivatives. At a kink it is that of the branch that the choice takes there.</summary>
internal static class Calculus
{
    public static Expr Derivative(this Expr formula, Expr x) =>
        formula.Rewrite(x.Algebra.Memo("by " + x.Name), (e, d) =>
        {
            var algebra = e.Algebra;
            return !e.Has(x)
                ? (e.Op == Op.Undefined ? e : algebra.Zero)
                : e.Op switch
                {
                    Op.Symbol => algebra.One,
                    Op.Named => OfName(e, d(e[0])),
                    Op.Sum => algebra.Sum(e.Args.Select(d)),
                    Op.Product => algebra.Sum(
                        e.Args.Select(
                            (factor, i) =>
                                factor.Has(x)
                                    ? algebra.Product([.. e.Args[..i], d(factor), .. e.Args[(i + 1)..]])
                                    : algebra.Zero
                        )
                    ),
                    Op.Power => algebra.Product([e[1], e[0].Pow(e[1] - 1), d(e[0])])
                        + (e[1].Has(x) ? e * algebra.Log(e[0]) * d(e[1]) : algebra.Zero),
                    Op.Call => Function.Named(e.Name)!.Derivative(e[0]) * d(e[0]),
                    Op.ExpDifference => OfExpDifference(e, d),
                    Op.LogMoment => OfLogMoment(e, d),
                    Op.CosineIntegral => OfCosineIntegral(e, d),
                    Op.Integral => Leibniz(e, d),
                    Op.Root => OfRoot(e, d),
                    Op.Series => OfSeries(e, d),
                    Op.Total => algebra.OfItems.Contains(x)
                        ? OfOneItem(e, x, d)
                        : algebra.Total(d(e[0]), $"{e.Name} by {x.Name}"),
                    Op.Flow => algebra.Flows.Derivative(e, x, d),
                    Op.GammaShare => OfGammaShare(e, d),
                    _ => e.AsChoice() is var (condition, then, otherwise)
                        ? algebra.If(condition, d(then), d(otherwise))
                        : throw new TooLargeException(Messages.DerivativeOfOptimum),
                };
        });

    /// <summary>
    /// An equal formula whose derivatives exist where parameters make the base of a power 0, as a = 0 does in
    /// sqrt(a*x). They would otherwise be 0 times infinity.
    /// </summary>
    public static Expr ApartFromZeroBases(this Expr formula, NormalForm facts) =>
        formula.Rewrite(
            (e, inner) =>
            {
                var plain = e.IsFixed || e.Binds || !e.Has(Op.Power) ? e : e.Map(inner);
                var vanishes =
                    e.IsFixed || e.Op != Op.Power || e[1].SmallWhole is not null ? e.Algebra.False : e[0].IsSetToZero();
                return facts.Decide(vanishes) == false
                    ? plain
                    : e.Algebra.If(vanishes, e.Algebra.Zero.Pow(e[1]), plain);
            }
        );

    // The derivative of D = a*p^-b is written -b*D/p, as papers write it.
    private static Expr OfName(Expr name, Expr slope) =>
        name[0].Op != Op.Sum && slope.Op != Op.Sum && slope / name[0] is var ratio && ratio.Size < slope.Size
            ? name * ratio
            : slope;

    private static Expr OfExpDifference(Expr e, Func<Expr, Expr> d)
    {
        var algebra = e.Algebra;
        var bySpan = e[1] * e + algebra.ExpDifference(e[0], e.Args[2..]);
        return bySpan * d(e[0])
            + algebra.Sum(
                e.Args[1..]
                    .Select(rate =>
                        d(rate).IsZero ? algebra.Zero : d(rate) * algebra.ExpDifference(e[0], [.. e.Args[1..], rate])
                    )
            );
    }

    private static Expr OfLogMoment(Expr e, Func<Expr, Expr> d) =>
        e[0].Pow(e[2]) * (e[1] * e[0] + 1).Pow(-e[3]) * d(e[0])
        - e[3] * d(e[1]) * e.Algebra.LogMoment(e[0], e[1], e[2].SmallWhole!.Value + 1, e[3].SmallWhole!.Value + 1);

    private static Expr OfCosineIntegral(Expr e, Func<Expr, Expr> d)
    {
        int order = e[2].SmallWhole!.Value;
        Expr Of(int other) => e.Algebra.CosineIntegral(e[0], e[1], other);
        return Of(order - 1) * d(e[0]) + e[1] * (Of(order + 2) * order - e[0] * Of(order + 1)) * d(e[1]);
    }

    private static Expr Leibniz(Expr e, Func<Expr, Expr> d)
    {
        var (t, body) = e.Algebra.Open(e);
        Expr AtEnd(Expr end) => d(end).IsZero ? d(end) : body.With(t, end) * d(end);

        // A jump that moves adds a term that this rule lacks.
        return body.Nodes()
            .Exists(part =>
                ((part.Op == Op.If && part[2].Op != Op.Undefined) || part.IsStep)
                && part[0].Has(t)
                && part[0].Free.Any(symbol => symbol != t && !d(symbol).IsZero)
            )
            ? throw new TooLargeException(Messages.DerivativeOfJump)
            : AtEnd(e[2]) - AtEnd(e[1]) + Integrator.Integrate(d(body), t, e[1], e[2]);
    }

    // One item's decision moves only its own term, unless the terms hold a sum themselves.
    private static Expr OfOneItem(Expr e, Expr x, Func<Expr, Expr> d)
    {
        var algebra = e.Algebra;
        var inner = e[0].Inline().Nodes(part => part.Has(Op.Total)).FindAll(part => part.Op == Op.Total && part.Has(x));
        var others = inner.Select(total =>
        {
            var value = algebra.Fresh("s");
            var slope = e[0].Inline().Replace(total, value).Derivative(value).With(value, total);
            return (algebra.Total(slope, $"{e.Name} by {total.Name}") - slope) * d(total);
        });
        return d(e[0]) + algebra.Sum(others);
    }

    // Between its jumps, a sum does not depend on its limits.
    private static Expr OfSeries(Expr e, Func<Expr, Expr> d)
    {
        var (k, body) = e.Algebra.Open(e);
        return Sums.Numeric(d(body), k, e[1], e[2]);
    }

    private static Expr OfGammaShare(Expr e, Func<Expr, Expr> d)
    {
        var (algebra, x, shape) = (e.Algebra, e[0], e[1]);
        bool isUpper = e.Name == Algebra.Upper;
        Expr Density(Expr at) => algebra.GammaDensity(at, shape) * (isUpper ? -1 : 1);
        Expr WherePositive(Expr slope) => algebra.If(algebra.Less(algebra.Zero, x), slope, algebra.Zero);

        // A Poisson tail's shape may be 0 or less, where there is no density.
        var byPoint = Array.Exists(shape.Terms, term => term.Unit.IsStep)
            ? algebra.GammaShare(x, shape - 1, isUpper) - e
            : WherePositive(Density(x));
        if (d(shape).IsZero)
        {
            return byPoint * d(x);
        }

        var t = algebra.Fresh("t");
        var weight = algebra.Log(t) - algebra.Call(Function.LogGamma(1), shape);
        var lower = algebra.Close(Op.Integral, weight * Density(t), t, algebra.Zero, x);
        return byPoint * d(x) + WherePositive(lower) * d(shape);
    }

    /// <summary>The density of the gamma distribution with a scale of 1, at a positive point.</summary>
    public static Expr GammaDensity(this Algebra algebra, Expr x, Expr shape) =>
        algebra.Exp((shape - 1) * algebra.Log(x) - x - algebra.Call(Function.LogGamma(0), shape));

    private static Expr OfRoot(Expr e, Func<Expr, Expr> d)
    {
        var (t, body) = e.Algebra.Open(e);
        return (-d(body) / body.Derivative(t)).With(t, e);
    }
}
