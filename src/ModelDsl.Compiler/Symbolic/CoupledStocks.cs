using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>One stock's equation, with its known value.</summary>
internal sealed record StockLaw(Expr Level, Expr Rate, Expr KnownAt, Expr KnownValue);

/// <summary>
/// Solves stocks that use each other. All start at one time. A stock that is known at another time starts from an
/// unknown level, which is then solved for: exactly if the equations are linear, and else as a root.
/// </summary>
internal sealed class CoupledStocks(StockLaw[] laws, Expr t)
{
    private readonly Algebra algebra = t.Algebra;
    private readonly Expr[] levels = Array.ConvertAll(laws, law => law.Level);
    private readonly Expr[] rates = Array.ConvertAll(laws, law => law.Rate.Inline());

    private bool IsLinear =>
        Array.TrueForAll(rates, rate =>
            !rate.Nodes().Exists(e => (e.AsChoice() is not null || e.IsStep) && e.HasAny(levels))
            && Array.TrueForAll(levels, y => !Slope(rate, y).HasAny(levels))
        );

    /// <summary>Each stock as a formula in the time.</summary>
    public Expr[] Solve()
    {
        // A stock under a root must not be guessed, as a guess may run it below 0.
        int Weight(StockLaw law) =>
            Array.Exists(rates, rate => rate.Nodes().Exists(e => e.Base == law.Level && e.Exponent.SmallWhole is null))
                ? laws.Length
                : 1;
        var start = laws.GroupBy(law => law.KnownAt)
            .MaxBy(alike => alike.Sum(Weight) * 2 + (alike.Key.IsZero ? 1 : 0))!
            .Key;
        var values = Array.ConvertAll(laws, law => law.KnownAt == start ? law.KnownValue : algebra.Fresh("c"));
        int[] unknown = [.. Enumerable.Range(0, laws.Length).Where(i => laws[i].KnownAt != start)];
        if (unknown.Length > Limits.StocksKnownApart)
        {
            throw new TooLargeException(Messages.TooManyKnownTimes.With(Limits.StocksKnownApart));
        }

        bool isSteady =
            IsLinear && Array.TrueForAll(rates, rate => Array.TrueForAll(levels, y => !Slope(rate, y).Has(t)));
        var solution =
            isSteady && laws.Length == 2
                ? OfTwo(start, values)
                : algebra.Flows.Solve(rates, levels, t, start, values, t);
        foreach (int i in unknown)
        {
            var miss = solution[i].With(t, laws[i].KnownAt) - laws[i].KnownValue;
            var missAtZero = miss.With(values[i], algebra.Zero);
            var guess = IsLinear
                ? -missAtZero / miss.Derivative(values[i]).With(values[i], algebra.Zero)
                : Roots.Numeric(miss, values[i], algebra.Zero, algebra.Infinity);
            solution = Array.ConvertAll(solution, level => level.With(values[i], guess));
        }

        return solution;
    }

    private Expr Slope(Expr rate, Expr y) => rate.Derivative(y).Expand(e => e.HasAny(levels));

    // With the matrix A, whose trace is 2m, exp(A s) is even(s) + odd(s) (A - m).
    private Expr[] OfTwo(Expr start, Expr[] values)
    {
        var a = Array.ConvertAll(rates, rate => Array.ConvertAll(levels, y => Slope(rate, y)));
        var mean = (a[0][0] + a[1][1]) / 2;
        var square = ((a[0][0] - a[1][1]) / 2).Pow(2) + a[0][1] * a[1][0];
        var empty = levels.ToDictionary(y => y, _ => algebra.Zero);
        var u = algebra.Fresh(t.Name);
        var inflows = Array.ConvertAll(rates, rate => rate.With(empty).With(t, u));

        Expr Level(int i, Func<Expr, Expr> even, Func<Expr, Expr> odd)
        {
            Expr Carried(Expr[] amounts, Expr s) =>
                even(s) * amounts[i] + odd(s) * ((a[i][i] - mean) * amounts[i] + a[i][1 - i] * amounts[1 - i]);
            return Carried(values, t - start) + Integrator.Integrate(Carried(inflows, t - u), u, start, t);
        }

        Expr Growing(int i)
        {
            var (slow, fast) = (mean - square.Pow(Rational.Half), mean + square.Pow(Rational.Half));
            return Level(
                i,
                s => (algebra.Exp(slow * s) + algebra.Exp(fast * s)) / 2,
                s => algebra.ExpDifference(s, [slow, fast])
            );
        }

        Expr Swinging(int i)
        {
            var frequency = (-square).Pow(Rational.Half);
            Expr Wave(Expr s, int order) => algebra.Exp(mean * s) * algebra.CosineIntegral(s, frequency, order);
            return Level(i, s => Wave(s, 0), s => Wave(s, 1));
        }

        var isReal = algebra.AtMost(algebra.Zero, square);
        return
        [
            .. levels.Select(
                (_, i) =>
                    isReal.IsTrue ? Growing(i)
                    : isReal.IsFalse ? Swinging(i)
                    : algebra.If(isReal, Growing(i), Swinging(i))
            ),
        ];
    }
}
