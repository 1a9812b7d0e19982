namespace ModelDsl.Symbolic;

/// <summary>
/// Rewrites a formula that is 0/0 at some value of a parameter into an equal one that is not, and so keeps its digits nearby.
/// The tool is the slope (f(x) - f(0))/x, which for each function has a form with no cancellation.
/// </summary>
internal sealed class Removable(Expr x)
{
    private const int Budget = 300_000,
        MostOrder = 6;
    private readonly Algebra algebra = x.Algebra;
    private readonly Dictionary<Expr, (int Order, Expr Remainder)> factored = [];
    private readonly Dictionary<Expr, Expr> slopes = [];

    /// <summary>An equal formula with no 0/0 at x = 0; <see langword="null"/> if it has a pole there, or none was found.</summary>
    public static Expr? Regular(Expr formula, Expr x) =>
        formula.With(x, x.Algebra.Zero).Op != Op.Undefined && !Denominators(formula).Any(under => Vanishes(under, x))
            ? formula
            : x.Algebra.Within(Budget, () =>
                new Removable(x).Factor(formula, 0) is var (order, rest) && order >= 0 && rest.With(x, x.Algebra.Zero).Op != Op.Undefined
                    ? x.Pow(order) * rest
                    : null
            );

    public static Expr? AtZero(Expr formula, Expr x) => Regular(formula, x)?.With(x, x.Algebra.Zero);

    /// <summary>Puts in the values. Where that gives 0/0, it takes the limit in each of <paramref name="parameters"/>.</summary>
    public static Expr Limit(Expr formula, Dictionary<Expr, Expr> values, IReadOnlyCollection<Expr> parameters)
    {
        var direct = formula.With(values);
        if (!direct.Has(Op.Undefined) || formula.IsCondition)
        {
            return direct;
        }

        var offsets = values
            .Keys.Where(symbol => parameters.Contains(symbol) && formula.Has(symbol))
            .ToDictionary(symbol => symbol, _ => formula.Algebra.Fresh("x"));
        var near = formula
            .Inline()
            .With(
                values.ToDictionary(
                    pair => pair.Key,
                    pair => offsets.TryGetValue(pair.Key, out var offset) ? pair.Value + offset : pair.Value
                )
            );
        return offsets.Values.Aggregate(near, (rest, offset) => AtZero(rest, offset) ?? rest.With(offset, rest.Algebra.Zero));
    }

    /// <summary>Removes each 0/0 that a parameter brings at 0, or at the root of a linear denominator.</summary>
    public static Expr Everywhere(Expr formula, IReadOnlyCollection<Expr> parameters)
    {
        var algebra = formula.Algebra;
        var centres = Denominators(formula)
            .SelectMany(under =>
                under
                    .Free.Where(parameters.Contains)
                    .Select(p => new Pole(
                        p,
                        Vanishes(under, p) ? algebra.Zero
                            : Array.TrueForAll(under.Free, parameters.Contains)
                            && p == under.Free[0]
                            && under.Coefficients(p, 1) is [var a, { IsNumber: true } b]
                                ? -a / b
                            : null
                    ))
            );
        foreach (var (parameter, centre) in centres.Where(pole => pole.Centre is not null).Distinct().Take(12).ToList())
        {
            var offset = algebra.Fresh("x");
            Expr Mend(Expr e) =>
                !e.Has(parameter) ? e
                : e.IsCondition ? e.Map(Mend)
                : Regular(e.With(parameter, centre! + offset), offset)?.With(offset, parameter - centre!)
                    ?? (e.Op is Op.Sum or Op.Product or Op.If && e.Size < 2000 ? e.Map(Mend) : e);
            formula = algebra.Within(4 * Budget, () => Mend(formula)) ?? formula;
        }

        return formula;
    }

    private static IEnumerable<Expr> Denominators(Expr formula) =>
        formula.Nodes().Where(e => e.Op == Op.Power && e[1].IsNumber && e[1].Value.Sign < 0).Select(e => e[0]);

    private static bool Vanishes(Expr e, Expr x) =>
        e.Has(x)
        && e.With(x, x.Algebra.Zero) is var value
        && (
            value.IsZero
            || (value.Op is Op.Sum or Op.Product && value.Size < 400 && x.Algebra.Within(20_000, () => value.Expand())?.IsZero == true)
        );

    // The formula as x^order times a rest that is finite at 0. It takes out powers of x until the order is the wanted one, or no more can be.
    private (int Order, Expr Remainder) Factor(Expr e, int wanted)
    {
        if (!e.Has(x) || e == x)
        {
            return e == x ? (1, algebra.One) : (0, e);
        }

        if (!factored.TryGetValue(e, out var form))
        {
            form = (0, e);
            if (e.Op == Op.Sum)
            {
                var terms = Array.ConvertAll(e.Args, term => Factor(term, 0));
                int least = terms.Min(term => term.Order);
                form = (least, algebra.Sum(terms.Select(term => x.Pow(term.Order - least) * term.Remainder)));
            }
            else if (e.Op == Op.Product)
            {
                var factors = Array.ConvertAll(e.Args, factor => Factor(factor, -MostOrder));
                form = (factors.Sum(factor => factor.Order), algebra.Product(factors.Select(factor => factor.Remainder)));
            }
            else if (e.Op == Op.Power && e[1].SmallWhole is { } n)
            {
                var (order, rest) = Factor(e[0], n < 0 ? MostOrder : -MostOrder);
                form = (order * n, rest.Pow(n));
            }
            else
            {
                form = (0, (e.Op == Op.Power && e[1].Has(x) ? algebra.Exp(e[1] * algebra.Log(e[0])) : e).Map(Whole));
            }

            factored[e] = form;
        }

        while (form.Order < wanted && form.Remainder.Has(x) && new NormalForm(algebra).IsZero(form.Remainder.With(x, algebra.Zero)))
        {
            form = (form.Order + 1, Slope(form.Remainder));
        }

        return form;
    }

    private Expr Whole(Expr e) => Factor(e, 0) is var (order, rest) && order != 0 ? x.Pow(order) * rest : rest;

    private Expr Start(Expr e) => e.With(x, algebra.Zero);

    private Expr Slope(Expr formula) => formula.Rewrite(slopes, (e, slope) => !e.Has(x)
                ? algebra.Zero
                : e.Op switch
                {
                    Op.Symbol => algebra.One,
                    Op.Sum => algebra.Sum(e.Args.Select(slope)),
                    Op.Product => algebra.Sum(
                        e.Args.Select((factor, i) => algebra.Product([.. e.Args[..i].Select(Start), slope(factor), .. e.Args[(i + 1)..]]))
                    ),
                    Op.Power when e[1].SmallWhole is > 0 and int n => slope(e[0])
                        * algebra.Sum(Enumerable.Range(0, n).Select(k => e[0].Pow(k) * Start(e[0]).Pow(n - 1 - k))),
                    Op.Power when e[1].SmallWhole < 0 => -slope(e.Pow(-1)) * e * Start(e),
                    Op.Power => Start(e) * algebra.ExpDifference(slope(e[1] * algebra.Log(e[0])), [x, algebra.Zero]),
                    Op.Call when e.Is(Function.Exp) => Start(e) * Scaled(slope(e[0]), [x, algebra.Zero]),
                    Op.Call when e.Is(Function.Log) => algebra.LogMoment(slope(e[0]) / Start(e[0]), x, 0, 1),
                    Op.ExpDifference when !e[0].Has(x) => algebra.Sum(
                        e.Args[1..]
                            .Select(
                                (rate, i) =>
                                    slope(rate) * algebra.ExpDifference(e[0], [.. e.Args[1..(i + 2)].Select(Start), .. e.Args[(i + 1)..]])
                            )
                    ),
                    Op.LogMoment when !e[0].Has(x) && Start(e[1]).IsZero => -slope(e[1])
                        * algebra.Sum(
                            Enumerable
                                .Range(1, e[3].SmallWhole!.Value)
                                .Select(m => algebra.LogMoment(e[0], e[1], e[2].SmallWhole!.Value + 1, m))
                        ),
                    Op.If when !e[0].Has(x) => algebra.If(e[0], slope(e[1]), slope(e[2])),
                    _ => MeanSlope(e),
                });

    // Keeps the sign of the span, which is a time, so that F(-T; r, 0) is written -F(T; -r, 0).
    private Expr Scaled(Expr span, Expr[] rates) =>
        algebra.ExpDifference(span.Unit, rates.Select(rate => rate * span.Coefficient)) * span.Coefficient;

    // Any smooth formula's slope is the mean of its derivative.
    private Expr MeanSlope(Expr e)
    {
        var share = algebra.Fresh("s");
        return e.HasChoice()
            ? throw new TooLargeException("no limit was found.")
            : algebra.Close(Op.Integral, e.Derivative(x).With(x, x * share), share, algebra.Zero, algebra.One);
    }

    private sealed record Pole(Expr Parameter, Expr? Centre);
}
