using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>Equal forms of a formula that are quicker to compute, or tighter to bound.</summary>
/// <param name="decisions">The decisions, in order.</param>
/// <param name="unopened">Sums that are never multiplied out.</param>
internal sealed class Arranger(Expr[] decisions, HashSet<Expr>? unopened = null)
{
    private const int Budget = 200_000,
        MostTerms = 300;

    /// <summary>
    /// A sum of (what the earlier decisions give) times (what the last one gives), with the parameters gathered, so
    /// that a grid needs little work a cell.
    /// </summary>
    public Expr Separated(Expr formula) => decisions.Length == 0 ? formula : Rearranged(formula, () =>
            {
                var last = decisions[^1];
                bool IsOuter(Expr e) => Array.Exists(e.Free, symbol => symbol != last && decisions.Contains(symbol));
                return Gather(Terms(formula, e => e.Has(last) && IsOuter(e), 0), IsOuter, inner =>
                    Gather(
                        inner.SelectMany(term => Terms(term, e => e.Has(last), 0)),
                        e => e.Has(last),
                        formula.Algebra.Sum
                    )
                );
            });

    /// <summary>A sum in which each product of functions of the decisions stands once.</summary>
    public Expr Monomials(Expr formula) =>
        Rearranged(formula, () =>
            Gather(
                formula.Expand(e => e.Op != Op.Power && e.HasAny(decisions)).Terms,
                e => e.HasAny(decisions),
                formula.Algebra.Sum
            )
        );

    /// <summary>
    /// A sum in which each demand curve, such as p^-beta, stands once, so that its sign shows where it is infinite.
    /// </summary>
    public Expr Factored(Expr formula) => Rearranged(formula, () =>
        {
            var algebra = formula.Algebra;
            Expr Curve(Expr factor) =>
                !factor.HasAny(decisions)
                || (factor.Base.Op == Op.Symbol && factor.Exponent.SmallWhole is not null)
                || factor.IsOverSpan
                || (decisions.Length > 1 && factor.Has(decisions[^1]))
                    ? algebra.One
                : factor.Exponent.Op == Op.Sum && factor.Exponent.Args[^1].IsNumber
                    ? factor.Base.Pow(factor.Exponent - factor.Exponent.Args[^1])
                : factor.Exponent.IsNumber && !factor.Exponent.Value.IsWhole
                    ? factor.Base.Pow(
                        formula
                            .Nodes()
                            .Where(e => e.Op == Op.Power && e[0] == factor.Base && e[1].IsNumber && !e[1].Value.IsWhole)
                            .Select(e => e[1].Value)
                            .Append(factor.Exponent.Value)
                            .Min()!
                    )
                : factor;
            return algebra.Sum(
                Terms(
                        formula,
                        e => e.Free.Count(decisions.Contains) > 1 || (decisions.Length == 1 && e.HasAny(decisions)),
                        0
                    )
                    .GroupBy(term => algebra.Product(term.Factors.Select(Curve)))
                    .Select(like => like.Key * Monomials(algebra.Sum(like.Select(term => term / like.Key))))
            );
        });

    /// <summary>
    /// A form whose sign shows as decisions go to 0: it has one denominator, and exp(x) - 1 has x as a factor.
    /// </summary>
    public Expr NearZero(Expr formula) => Rearranged(formula, () =>
        {
            var steady = formula.Rewrite(
                (e, inner) => e.HasAny(decisions) && e.Op != Op.Integral ? WithoutCancelling(e.Map(inner)) : e
            );
            bool HasDivisor(Expr e) =>
                Array.Exists(e.Factors, IsDivisor)
                || (e.Op is Op.Sum or Op.Product && Array.Exists(e.Args, HasDivisor));
            var terms = Terms(steady, HasDivisor, 0).ToList();
            var divisors = terms.SelectMany(term => term.Factors).Where(IsDivisor).GroupBy(factor => factor.Base);
            var common = formula.Algebra.Product(
                divisors.Select(alike => alike.MinBy(factor => factor.Exponent.SmallWhole)!)
            );
            return common * formula.Algebra.Sum(terms.Select(term => term / common));
        });

    private bool IsDivisor(Expr factor) => decisions.Contains(factor.Base) && factor.Exponent.SmallWhole < 0;

    // w*exp(x) - w is w*x times a mean of exp.
    private static Expr WithoutCancelling(Expr sum)
    {
        foreach (var term in sum.Op == Op.Sum ? sum.Args : [])
        {
            var (power, weight) = term.SplitFactors(factor => factor.Is(Function.Exp));
            if (!power.IsOne && sum.Args.Contains(-weight))
            {
                var mean = sum.Algebra.ExpDifference(sum.Algebra.One, [sum.Algebra.Zero, power[0]]);
                return WithoutCancelling(sum - term + weight) + weight * power[0] * mean;
            }
        }

        return sum;
    }

    /// <summary>
    /// Takes each power of a span out of its integral, where it can cancel against a cycle time. What is left is
    /// monotonic.
    /// </summary>
    public static Expr WithUnitSpans(Expr formula) =>
        formula.Rewrite(formula.Algebra.Memo("unit spans"), (e, inner) => e.Op == Op.Integral || !e.HasSpan ? e
            : e.IsOverSpan ? e.WithUnitSpan(inner)
            : e.Map(inner));

    private static Expr Rearranged(Expr formula, Func<Expr> arrange) =>
        formula.Size > 20_000 ? formula : formula.Algebra.Within(Budget, arrange) ?? formula;

    private static Expr Gather(IEnumerable<Expr> terms, Func<Expr, bool> isKey, Func<IEnumerable<Expr>, Expr> add)
    {
        var parts = terms.Select(term => term.SplitFactors(isKey)).ToList();
        return parts.Count == 0 ? add([])
            : parts.Count > MostTerms ? throw new TooLargeException(Messages.TooManyTerms)
            : parts[0]
                .Passing.Algebra.Sum(
                    parts.GroupBy(part => part.Passing, part => part.Others).Select(like => like.Key * add(like))
                );
    }

    // A product is opened only at its one such sum: multiplying sums together would make their terms cancel.
    private IEnumerable<Expr> Terms(Expr e, Func<Expr, bool> opens, int depth) =>
        !opens(e) || unopened?.Contains(e) == true || depth > 12 ? [e]
        : e.Op == Op.Sum ? e.Args.SelectMany(term => Terms(term, opens, depth + 1))
        : e.Op == Op.Product
        && e.SplitFactors(factor => factor.Op == Op.Sum && opens(factor) && unopened?.Contains(factor) != true)
            is ({ Op: Op.Sum } sum, var rest)
            ? sum.Args.SelectMany(term => Terms(term * rest, opens, depth + 1))
        : [e];
}
