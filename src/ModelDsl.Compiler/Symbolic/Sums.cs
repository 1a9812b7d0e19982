namespace ModelDsl.Symbolic;

/// <summary>Sums over whole numbers. A polynomial times a geometric term has a closed form.</summary>
internal static class Sums
{
    private const int Budget = 200_000,
        MostDegree = 12,
        MostWrittenOut = 12;

    /// <summary>Whether its shape shows that it takes only whole values.</summary>
    public static bool IsWholeValued(this Expr e) =>
        e.Op switch
        {
            Op.Number => e.Value.IsWhole,
            Op.Symbol => e.Algebra.Wholes.Contains(e),
            Op.Named or Op.Sum or Op.Product or Op.Min or Op.Max or Op.Abs => Array.TrueForAll(e.Args, IsWholeValued),
            Op.Power => e[1].SmallWhole > 0 && e[0].IsWholeValued(),
            _ => e.IsStep,
        };

    public static Expr Of(Expr body, Expr k, Expr from, Expr to)
    {
        var algebra = k.Algebra;
        var first = from.IsWholeValued() ? from : algebra.Call(Function.Ceiling, from);
        var last = to.IsWholeValued() || to.IsInfinite ? to : algebra.Call(Function.Floor, to);
        var count = (last - first + 1).Inline().Expand();
        if (count.IsNumber ? count.Value <= MostWrittenOut : count.IsInfinite && count.Coefficient.Sign < 0)
        {
            int terms = count.Coefficient.Sign > 0 ? count.SmallWhole!.Value : 0;
            return algebra.Sum(Enumerable.Range(0, terms).Select(j => body.With(k, first + j)));
        }

        body = body.Inline(name => !name.Has(k));
        return algebra.Within(Budget, () => Closed(body, k, first, count, last)) is { } closed
            ? algebra.If(algebra.AtMost(algebra.Zero, count), closed, algebra.Zero)
            : Numeric(body, k, first, last);
    }

    /// <summary>
    /// A sum to be added up term by term. An endless one is parted, so that each part's tail is plain.
    /// </summary>
    public static Expr Numeric(Expr body, Expr k, Expr from, Expr to)
    {
        var algebra = k.Algebra;
        if (body.IsZero || body.Op == Op.Undefined)
        {
            return body;
        }

        bool Alternates(Expr factor) => factor.Exponent == k && !factor.Base.Has(k) && factor.Base.Coefficient.Sign < 0;
        if (to.IsInfinite && from.SmallWhole is { } start && Array.Find(body.Factors, Alternates) is { } alternating)
        {
            var steady = body / alternating * (-alternating.Base).Pow(k);
            Expr EverySecond(int first) =>
                Numeric(steady.With(k, k * 2 + first), k, algebra.Zero, to) * (first % 2 == 0 ? 1 : -1);
            return EverySecond(start) + EverySecond(start + 1);
        }

        bool Parts(Expr e) => e.Has(k) && e.Op != Op.Power && e.Coefficients(k, MostDegree) is null;
        var terms = to.IsInfinite ? body.Expand(Parts).Terms : [body];

        // Rational terms may diverge apart and converge together.
        bool isRational = !body.Nodes(e => e.Has(k)).Exists(e => e.Op == Op.Call || (e.Op == Op.Power && e[1].Has(k)));
        return algebra.Sum(
            (isRational ? [body] : terms)
                .Select(term => term.SplitFactors(factor => factor.Has(k)))
                .Select(term => term.Others * algebra.Close(Op.Series, term.Passing, k, from, to))
        );
    }

    /// <summary>k, moved so that the term's first polynomial factor is most nearly a power of it.</summary>
    public static Expr Centred(Expr term, Expr k)
    {
        var polynomial = OverOneDenominator(term, k)
            .Factors.Where(factor => factor.Has(k) && !factor.Exponent.Has(k) && !(factor.Exponent.Value.Sign > 0))
            .Select(factor => factor.Base.Coefficients(k, MostDegree))
            .FirstOrDefault(found => found is [_, .., { IsNumber: true }]);
        return polynomial is null ? k : k + polynomial[^2] / (polynomial[^1] * (polynomial.Length - 1));
    }

    /// <summary>v f'/f, where v is k centred, in a form whose bounds stay tight as k goes to infinity.</summary>
    public static Expr Elasticity(Expr term, Expr k)
    {
        var algebra = k.Algebra;
        var (v, centred) = (algebra.Fresh("v"), Centred(term, k));
        List<Expr> powers = [],
            rates = [];
        foreach (var factor in OverOneDenominator(term, k).Factors.Where(factor => factor.Has(k)))
        {
            if (
                !factor.Exponent.Has(k)
                && factor.Base.With(k, v + k - centred).Coefficients(v, MostDegree) is { } polynomial
            )
            {
                int degree = polynomial.Length - 1;
                var scaled = polynomial.Select((c, i) => c.Expand() * centred.Pow(i - degree)).ToList();
                var lower = algebra.Sum(scaled.Select((part, i) => part * (i - degree)));
                powers.Add(factor.Exponent * (lower / algebra.Sum(scaled) + degree));
            }
            else
            {
                rates.Add((factor.Derivative(k) / factor).Expand());
            }
        }

        return algebra.Sum(powers) + centred * algebra.Sum(rates);
    }

    private static Expr OverOneDenominator(Expr term, Expr k)
    {
        var divisors = term
            .Terms.SelectMany(part => part.Factors)
            .Where(factor => factor.Has(k) && factor.Exponent.SmallWhole < 0)
            .GroupBy(factor => factor.Base);
        var common = k.Algebra.Product(divisors.Select(alike => alike.MinBy(factor => factor.Exponent.SmallWhole)!));
        return term.Op == Op.Sum ? common * k.Algebra.Sum(term.Args.Select(part => part / common)).Expand() : term;
    }

    private static Expr? Closed(Expr body, Expr k, Expr first, Expr count, Expr last)
    {
        var algebra = k.Algebra;
        var j = algebra.Fresh("j");
        List<Expr> results = [],
            ratiosAbove0 = [];
        foreach (var term in body.With(k, first + j).Expand(e => e.Has(j)).Terms)
        {
            var (varying, weight) = term.SplitFactors(factor => factor.Has(j));
            var (degree, rate, ratio) = (0, algebra.Zero, algebra.One);
            foreach (var factor in varying.Factors)
            {
                if (factor.Base == j && factor.Exponent.SmallWhole is > 0 and <= MostDegree and int power)
                {
                    degree = power;
                }
                else if (factor.Is(Function.Exp) && factor[0].Coefficients(j, 1) is [var level, var slope])
                {
                    weight *= algebra.Exp(level);
                    rate += slope;
                }
                else if (!factor.Base.Has(j) && factor.Exponent.Coefficients(j, 1) is [var start, var step])
                {
                    weight *= factor.Base.Pow(start);
                    ratio *= factor.Base.Pow(step);
                }
                else
                {
                    return null;
                }
            }

            if (count.IsInfinite)
            {
                results.Add(weight * Endless(degree, rate, ratio));
                continue;
            }

            ratiosAbove0.Add(algebra.Less(algebra.Zero, ratio));
            results.Add(weight * Finite(degree, rate + algebra.Log(ratio), count));
        }

        var isUsual = algebra.And(ratiosAbove0);
        algebra.Usual.Add(isUsual);
        return isUsual.IsTrue
            ? algebra.Sum(results)
            : algebra.If(isUsual, algebra.Sum(results), Numeric(body, k, first, last));
    }

    // The sum of j^degree exp(rate*j) for j below the count. Each power of j is a derivative by the rate.
    private static Expr Finite(int degree, Expr rate, Expr count)
    {
        var algebra = count.Algebra;
        if (rate.IsZero)
        {
            return algebra.Sum(
                Enumerable.Range(0, degree + 1).Select(i => Choose(count, i + 1) * Surjections(degree, i))
            );
        }

        var r = algebra.Fresh("r");
        var plain =
            algebra.ExpDifference(count, [r, algebra.Zero]) / algebra.ExpDifference(algebra.One, [r, algebra.Zero]);
        return Enumerable.Repeat(r, degree).Aggregate(plain, Calculus.Derivative).With(r, rate);
    }

    private static Expr Endless(int degree, Expr rate, Expr ratio)
    {
        var algebra = rate.Algebra;
        var q = ratio * algebra.Exp(rate);
        var rest = ratio.IsOne ? -rate * algebra.ExpDifference(algebra.One, [rate, algebra.Zero]) : algebra.One - q;
        var converges = ratio.IsOne
            ? algebra.Less(rate, algebra.Zero)
            : algebra.And([algebra.Less(-algebra.One, q), algebra.Less(q, algebra.One)]);
        return algebra
            .Sum(Enumerable.Range(0, degree + 1).Select(i => q.Pow(i) * rest.Pow(-i - 1) * Surjections(degree, i)))
            .Where(converges);
    }

    private static Expr Choose(Expr n, int k) =>
        n.Algebra.Product(Enumerable.Range(0, k).Select(i => n - i)) / Rational.Factorial(k);

    /// <summary>The weights with which j^n is a sum of the binomial coefficients C(j, k).</summary>
    public static Rational Surjections(int n, int k) =>
        n == 0 || k == 0 ? (n == k ? 1 : 0) : (Surjections(n - 1, k) + Surjections(n - 1, k - 1)) * k;
}
