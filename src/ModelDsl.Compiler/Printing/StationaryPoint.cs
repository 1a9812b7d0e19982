using ModelDsl.Binding;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// Solves for where a derivative is 0, when the condition is linear or quadratic in the decision or in one power or
/// exponential of it.
/// </summary>
/// <param name="region">The region, whose range for the decision picks the root.</param>
/// <param name="x">The decision.</param>
/// <param name="atExample">
/// The value of a formula at a typical point, to pick among roots where the ranges do not.
/// </param>
/// <param name="facts">What may be taken for granted.</param>
internal sealed class StationaryPoint(Region region, Expr x, Func<Expr, double> atExample, NormalForm facts)
{
    private readonly Algebra algebra = x.Algebra;
    private readonly BoundModel model = region.Scope.Model;

    /// <summary>
    /// For a root that was found by undoing a fractional power: what that power equals, and so must be positive.
    /// </summary>
    public Dictionary<Expr, Expr> Powers { get; } = [];

    /// <summary>The root, and the objective there.</summary>
    public (Expr Root, Expr Objective)? Find(Expr objective)
    {
        var plain = model.Facts(region).ResolveChoices(objective.Inline(name => !name.Has(x))).AsInTextbooks();
        int sense = (model.IsGame ? model.Game!.Chooser(x.Name).Minimizes : model.Minimizes) ? -1 : 1;
        return Root(plain.Derivative(x), sense) is { } root
            ? (root, Balanced(plain) ?? WithOneTermLess(plain, root) ?? Undone(objective.With(x, root)))
            : null;
    }

    /// <summary>Where the slope of something to maximise is 0.</summary>
    public Expr? RootOf(Expr slope) => Root(model.Facts(region).ResolveChoices(slope).AsInTextbooks(), 1);

    private Expr? Root(Expr derivative, int sense)
    {
        var slope = ByPower(facts.ResolveChoices(derivative).WithPlainShares(facts));
        if (slope is not { Count: 2 or 3 } || Roots(slope) is not { Count: > 0 } roots)
        {
            return null;
        }

        // Of the roots in the range, the one where the objective curves the right way comes first.
        var range = region
            .Requirements.FirstOrDefault(requirement =>
                requirement.Kind == RequirementKind.Range
                && requirement.At == model.Decisions.First(decision => decision.Symbol == x).Statement.At
            )
            ?.Condition
            ?? algebra.True;
        return roots
            .OrderBy(candidate => atExample(range.With(x, candidate)) == 1 ? 0 : 1)
            .ThenBy(candidate => atExample(derivative.Derivative(x).With(x, candidate)) * sense < 0 ? 0 : 1)
            .First();
    }

    // The terms, gathered by what they hold of x. Terms that cancel, however they are written, are left out.
    private Dictionary<Expr, Expr>? ByPower(Expr formula) =>
        algebra.Within(500_000, () =>
            formula
                .Expand(e => e.Has(x))
                .Terms.Select(term => term.SplitFactors(factor => factor.Has(x)))
                .GroupBy(term => term.Passing, term => term.Others)
                .Select(like => (like.Key, Sum: algebra.Sum(like)))
                .Where(like => !new NormalForm(algebra).IsZero(like.Sum))
                .ToDictionary()
        );

    // A function of its own inverse, which putting in the root leaves behind.
    private static Expr Undone(Expr formula) =>
        formula.Rewrite(
            (e, inner) =>
                e.Map(inner) is var own && own.Is(Function.NormalCdf) && own[0].Is(Function.NormalInverse) ? own[0][0]
                : own.Is(Function.Exp) && own[0].Unit.Is(Function.Log) ? own[0].Unit[0].Pow(own[0].Coefficient)
                : own
        );

    private Expr Noted(Expr root, Expr exponent, Expr power)
    {
        if (exponent.SmallWhole is null)
        {
            Powers[root] = power;
        }
        return root;
    }

    private Expr Tidy(Expr formula) => new Compactor(algebra, model.DecisionSymbols).Compact(formula);

    private List<Expr>? Roots(Dictionary<Expr, Expr> terms)
    {
        foreach (var (lowest, next) in from a in terms.Keys from b in terms.Keys where a != b select (a, b))
        {
            var y = algebra.Product(
                (next / lowest).Factors.Select(factor =>
                    factor.Is(Function.Exp) ? algebra.Exp(factor[0].Expand()) : factor
                )
            );
            if (
                (y.Exponent.IsNumber && y.Exponent.Value.Sign < 0)
                || (terms.Count == 3 && !terms.Keys.Any(third => third != next && third / next == y))
            )
            {
                continue;
            }

            var (c, b, a) = (
                terms[lowest],
                terms[next],
                terms.Count == 3 ? terms[terms.Keys.First(third => third != next && third != lowest)] : null
            );
            var spread = a is null ? null : Tidy(b.Pow(2) - a * c * 4).Pow(Rational.Half);
            List<Expr> values = a is null ? [Ratio(-c, b)] : [(spread! - b) / (a * 2), (-spread! - b) / (a * 2)];
            if (values.SelectMany(value => Invert(y, value)).ToList() is { Count: > 0 } roots)
            {
                return roots;
            }
        }

        return null;
    }

    private Expr Ratio(Expr top, Expr bottom)
    {
        var compactor = new Compactor(algebra, model.DecisionSymbols);
        return compactor.Factored(top / bottom) ?? Tidy(top) / (compactor.Factored(bottom) ?? Tidy(bottom));
    }

    // Where the sum of two powers of x is stationary, one is a fixed multiple of the other.
    private Expr? WithOneTermLess(Expr objective, Expr root)
    {
        if (
            ByPower(objective) is not { } terms
            || terms.Where(term => !term.Key.IsOne).ToList() is not [var one, var other]
        )
        {
            return null;
        }

        var (kept, dropped) = Writer.Length(one.Key) <= Writer.Length(other.Key) ? (one, other) : (other, one);
        if (
            kept.Key.Base != x
            || dropped.Key.Base != x
            || kept.Key.Exponent.Has(x)
            || dropped.Key.Exponent.Has(x)
            || !facts.SignsOf(dropped.Key.Exponent).Within(Signs.NotZero)
        )
        {
            return null;
        }

        var share = Ratio(kept.Value * (dropped.Key.Exponent - kept.Key.Exponent), dropped.Key.Exponent);
        return Tidy(terms.GetValueOrDefault(algebra.One, algebra.Zero)) + share * kept.Key.With(x, root);
    }

    private IEnumerable<Expr> Invert(Expr y, Expr value) =>
        y.Is(Function.Exp) && y[0].Coefficients(x, 1) is [var level, var slope] ? [(algebra.Log(value) - level) / slope]
        : y.Is(Function.NormalCdf) ? Invert(y[0], algebra.Call(Function.NormalInverse, value))
        : y.Op == Op.Sum
        && y.Terms.Where(term => term.Has(x)).ToList() is [var only]
        && only.SplitFactors(factor => factor.Has(x)) is var (inner, weight)
            ? Invert(inner, (value - y + only) / weight)
        : y.Op == Op.Product && y.SplitFactors(factor => factor.Has(x)) is ({ } varying, { IsOne: false } steady)
            ? Invert(varying, value / steady)
        : y.Is(Function.Log) ? Invert(y[0], algebra.Exp(value))
        : y.Exponent.Has(x) || y.Base.Coefficients(x, 1) is not [var offset, var scale] ? []
        : (
            (Expr[])
                [
                    value.Pow(y.Exponent.Pow(-1)),
                    .. y.Exponent.SmallWhole is { } n && n != 1
                        ? (Expr[])[n % 2 == 0 ? -value.Pow(y.Exponent.Pow(-1)) : -(-value).Pow(y.Exponent.Pow(-1))]
                        : [],
                ]
        ).Select(root => Noted((root - offset) / scale, y.Exponent, value));

    // Where a/x + b*x is stationary its two terms are equal, and their sum is 2 sqrt(a*b), with the sign of b for
    // positive x.
    private Expr? Balanced(Expr objective)
    {
        if (
            ByPower(objective) is not { } terms
            || !terms.Remove(x, out var b)
            || !terms.Remove(x.Pow(-1), out var a)
            || terms.Keys.Any(key => !key.IsOne)
            || !model.Facts(region).SignsOf(x).Within(Signs.NotNegative)
            || atExample(b) is var example && !(Math.Abs(example) > 0)
        )
        {
            return null;
        }

        int sign = Math.Sign(example);
        return Tidy(terms.GetValueOrDefault(algebra.One, algebra.Zero))
            + (Tidy(a * sign) * Tidy(b * (4 * sign))).Pow(Rational.Half) * sign;
    }
}
