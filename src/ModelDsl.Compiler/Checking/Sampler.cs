using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// Draws seeded points of a domain: first round numbers at the paper's own values, then further and further afield.
/// </summary>
internal sealed class Sampler
{
    private const int Bits = PrecisePoint.UsualBits,
        MostScales = 6;
    private static readonly double[] FarSpreads = [0.5, 1.5, 3, 7, 14];
    private readonly ClaimDomain domain;
    private readonly Estimates estimates;

    // For each variable, the conditions in which it is the last to be drawn.
    private readonly List<Expr>[] closing;
    private readonly Dictionary<Expr, Expr[]?> linear = [];

    public Sampler(ClaimDomain domain, Estimates estimates)
    {
        (this.domain, this.estimates, closing) = (
            domain,
            estimates,
            Array.ConvertAll(domain.Variables, _ => new List<Expr>())
        );
        foreach (var condition in domain.Conditions)
        {
            if (Array.FindLastIndex(domain.Variables, variable => condition.Has(variable.Symbol)) is >= 0 and var last)
            {
                closing[last].Add(condition);
            }
        }
    }

    /// <summary>The feasible points among so many tries.</summary>
    public IEnumerable<PrecisePoint> Points(int tries)
    {
        var random = new Random(1985);
        for (int k = 0; k < tries; k++)
        {
            // The first tries keep every parameter, and the next few move only some.
            double spread =
                k < 2 ? 0
                : k < 24 ? 0.7
                : FarSpreads[k % FarSpreads.Length];
            if (
                Draw(
                    (variable, low, high) =>
                        Pick(
                            variable,
                            low,
                            high,
                            variable.IsParameter && (k < 6 || random.Next(k < 24 ? 3 : 10) < 2) ? 0 : spread,
                            k < 24 ? 1 + k % 2 : 3 + k % 3,
                            k >= 24,
                            random
                        )
                ) is
                { } point
            )
            {
                yield return point;
            }
        }
    }

    /// <summary>
    /// Feasible points at which one variable has the scale that a number in the claim suggests: on either side of it,
    /// of its reciprocal and of its root, and far beyond.
    /// </summary>
    public IEnumerable<PrecisePoint> AtScalesOf(Expr claim, PrecisePoint start)
    {
        var numbers = claim
            .Nodes()
            .Where(e => e.Free.Length == 0 || e.IsFixed)
            .Select(e => e.IsCondition ? null : start.Of(e)?.ToDouble());
        double[] sizes =
        [
            .. numbers
                .OfType<double>()
                .Select(Math.Abs)
                .Where(size => size is > 1e-100 and < 1e100)
                .Distinct()
                .OrderByDescending(size => Math.Abs(Math.Log(size)))
                .Take(MostScales),
        ];
        var movable = domain.Variables.Where(variable =>
            claim.Has(variable.Symbol) && (!variable.IsParameter || claim.IsFixed)
        );
        foreach (var scale in sizes.SelectMany(ScalesNear))
        {
            foreach (var moved in movable)
            {
                var value = Rational.Round(moved.IsWhole ? Math.Ceiling(scale) : scale, 3);
                foreach (var signed in new[] { value, -value })
                {
                    if (Moving(start, moved, (_, _) => signed) is { } point)
                    {
                        yield return point;
                    }
                }
            }
        }

        static double[] ScalesNear(double size) =>
            [1.5 * size, 0.7 * size, 1.5 / size, 0.7 / size, 1.5 * Math.Sqrt(size), 30 * size * size];
    }

    /// <summary>Feasible points at which one variable is at an end of its range, or at a small whole number.</summary>
    public IEnumerable<PrecisePoint> AtEdges(Expr claim, PrecisePoint start) =>
        from edge in Enumerable.Range(0, 6)
        from moved in domain.Variables.Where(variable => claim.Has(variable.Symbol))
        let point = Moving(start, moved, (low, high) =>
            ((double[])[low, high, 0, 1, -1, 2])[edge] is var value && double.IsFinite(value)
                ? Rational.Round(value, 15)
                : 3
        )
        where point is not null
        select point;

    /// <summary>
    /// The point with these values, if it is feasible. A variable that an equation fixes is solved for.
    /// </summary>
    public PrecisePoint? At(Func<Variable, Rational> value) => Draw((variable, _, _) => value(variable));

    private static Rational Pick(
        Variable variable,
        double low,
        double high,
        double spread,
        int digits,
        bool roams,
        Random random
    )
    {
        double typical = variable.Typical,
            size = double.IsNaN(typical) || typical == 0 ? 1 : Math.Abs(typical);
        if (spread == 0 && variable.IsParameter && typical >= low && typical <= high)
        {
            return variable.Exact ?? Rational.FromDecimal(typical);
        }

        double factor = Math.Exp(spread * (2 * random.NextDouble() - 1)),
            value =
                size * factor * (typical < 0 != (low < 0 && high > 0 && spread > 0 && random.Next(2) == 0) ? -1 : 1);
        if (
            !(value > low && value < high)
            || (double.IsFinite(high - low) && (double.IsNaN(typical) || (roams && random.Next(3) == 0)))
        )
        {
            value =
                double.IsFinite(high - low) ? low + (high - low) * (spread == 0 ? 0.5 : random.NextDouble())
                : double.IsFinite(low) ? low + (low == 0 ? size : Math.Abs(low) / 2) * factor
                : high - (high == 0 ? size : Math.Abs(high) / 2) * factor;
        }

        // The ends of a range, and 0, are where strict inequalities fail.
        if (
            roams
            && random.Next(8) == 0
            && (double[])[low, high, 0, 1] is var ends
            && ends[random.Next(4)] is var end
            && double.IsFinite(end)
            && end >= low
            && end <= high
        )
        {
            return Rational.Round(end, 15);
        }

        return !double.IsFinite(value) ? 1
            : variable.IsWhole ? Rational.Exactly(Math.Round(value))
            : Enumerable
                .Range(digits, 14 - digits)
                .Select(d => Rational.Round(value, d))
                .FirstOrDefault(rounded => rounded.ToDouble() > low && rounded.ToDouble() < high)
                ?? Rational.Round(value, 15);
    }

    // The start with one variable moved. The others move only if that puts them out of range.
    private PrecisePoint? Moving(PrecisePoint start, Variable moved, Func<double, double, Rational> within) =>
        Draw(
            (variable, low, high) =>
                variable == moved ? within(low, high)
                : start.Values[variable.Symbol].Exact is { } kept && kept.ToDouble() > low && kept.ToDouble() < high
                    ? kept
                : Pick(variable, low, high, 0, 2, false, new(1))
        );

    private PrecisePoint? Draw(Func<Variable, double, double, Rational> choose)
    {
        var point = new PrecisePoint([], estimates);
        List<Expr> solved = [];
        foreach (var (k, variable) in domain.Variables.Index())
        {
            var x = variable.Symbol;
            double low = double.NegativeInfinity,
                high = double.PositiveInfinity;
            Ball? forced = null;
            foreach (var condition in closing[k].Where(condition => condition.Op is Op.Less or Op.AtMost or Op.Equal))
            {
                var coefficients = linear.TryGetValue(condition, out var known)
                    ? known
                    : linear[condition] =
                        condition.Size > 300 ? null : (condition[0] - condition[1]).Coefficients(x, 1);
                if (
                    coefficients is [var level, var slope]
                    && point.Of(slope) is { Sign: 1 or -1 } rate
                    && point.Of(-level / slope) is { } edge
                )
                {
                    (low, high) =
                        rate.Sign > 0 ? (low, Math.Min(high, edge.ToDouble())) : (Math.Max(low, edge.ToDouble()), high);
                    if (condition.Op == Op.Equal && forced is null)
                    {
                        solved.Add(condition);
                        forced = edge;
                    }
                }
            }

            if (
                forced is null
                && closing[k].Find(condition => condition.Op == Op.Equal) is { } equation
                && (forced = Solve(point, equation[0] - equation[1], x, low, high, variable.Typical)) is not null
            )
            {
                solved.Add(equation);
            }

            point.Values[x] = forced ?? Ball.Of(choose(variable, low, high), Bits);
            if (
                closing[k].Exists(condition => !solved.Contains(condition) && point.Holds(condition) != true)
                || (variable.IsWhole && point.Values[x].Exact?.IsWhole != true)
            )
            {
                return null;
            }
        }

        return Array.TrueForAll(domain.Conditions, condition =>
            condition.Free.Length > 0 || point.Holds(condition) == true
        )
            ? point
            : null;
    }

    private static Ball? Solve(PrecisePoint point, Expr gap, Expr x, double low, double high, double typical)
    {
        double[] grid = Runtime.Scanner.Axis(low, high, typical, 16);
        return grid.Zip(grid.Skip(1))
            .Where(pair => double.IsFinite(pair.Second - pair.First))
            .OrderBy(pair => Math.Abs(pair.First - typical))
            .Select(pair =>
                point.Root(
                    gap,
                    x,
                    Ball.Of(Rational.Exactly(pair.First), Bits),
                    Ball.Of(Rational.Exactly(pair.Second), Bits)
                )
            )
            .FirstOrDefault(root => root is not null);
    }
}
