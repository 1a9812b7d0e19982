using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// Evaluates formulas at one point in ball arithmetic. <see langword="null"/> means undefined, or that it cannot be
/// told.
/// </summary>
internal sealed class PrecisePoint(
    Dictionary<Expr, Ball> values,
    Estimates estimates,
    int bits = PrecisePoint.UsualBits
)
{
    public const int UsualBits = 320;
    private readonly Dictionary<Expr, Ball?> known = [];

    public Dictionary<Expr, Ball> Values { get; } = values;

    /// <summary>The same point at another precision.</summary>
    public PrecisePoint At(int precision) =>
        new(
            Values.ToDictionary(
                pair => pair.Key,
                pair => pair.Value.Exact is { } exact ? Ball.Of(exact, precision) : pair.Value with { Bits = precision }
            ),
            estimates,
            precision
        );

    public PrecisePoint With(Expr symbol, Ball value) => new(new(Values) { [symbol] = value }, estimates, bits);

    public Ball? Of(Expr e) => known.TryGetValue(e, out var value) ? value : known[e] = Compute(e);

    /// <summary>As <see cref="Of"/>, with the limit taken where a parameter's value makes the formula 0/0.</summary>
    public Ball? InTheLimit(Expr e) =>
        Of(e)
        ?? (
            IsZeroOverZero(e)
                ? Of(e.Rewrite(e.Algebra.Memo("regular"), (whole, _) => Removable.Everywhere(whole.Inline())))
                : null
        );

    public bool? Holds(Expr condition)
    {
        if (condition.IsComparison)
        {
            return
                (condition[0].IsInfinite || condition[1].IsInfinite ? null : Of(condition[0] - condition[1])?.Sign)
                    is { } sign
                ? Algebra.Holds(condition.Op, sign)
                : null;
        }

        bool? result = condition.Op == Op.And;
        foreach (var part in condition.Args.TakeWhile(_ => result != (condition.Op == Op.Or)))
        {
            result = condition.Op == Op.And ? result & Holds(part) : result | Holds(part);
        }

        return result;
    }

    /// <summary>
    /// Narrows a change of sign between two values of <paramref name="x"/>; <see langword="null"/> if there is none, or
    /// it is a pole.
    /// </summary>
    public Ball? Root(Expr formula, Expr x, Ball low, Ball high)
    {
        var (first, last) = (With(x, low).Of(formula), With(x, high).Of(formula));
        if (first?.Sign is not { } sign || last?.Sign is null || sign * last.Sign >= 0)
        {
            return first?.Sign == 0 ? low
                : last?.Sign == 0 ? high
                : null;
        }

        // By false position with the Illinois rule, and every fourth step by halves. Each step keeps a change of sign.
        long size = Math.Max(first.Magnitude, last.Magnitude);
        for (
            int step = 0, side = 0;
            step < 400 && (high - low).Magnitude > Math.Max(low.Magnitude, high.Magnitude) - 100;
            step++
        )
        {
            double share =
                step % 4 == 3
                    ? 0.5
                    : Math.Clamp((first * ((first - last).Reciprocal() ?? first)).ToDouble(), 1e-9, 1 - 1e-9);
            var middle = (low + (high - low) * Rational.Exactly(share)).Centre;
            var value = With(x, middle).Of(formula);
            if (value?.Sign is null or 0)
            {
                // Too near to tell, so a bracket just round it is tried.
                var reach = (high - low).Shifted(-60);
                var (before, after) = ((middle - reach).Centre, (middle + reach).Centre);
                return value is null ? null
                    : With(x, before).Of(formula)?.Sign == sign && With(x, after).Of(formula)?.Sign == -sign
                        ? middle.Widened(reach.Shifted(1))
                    : middle.Widened(high - low);
            }

            (low, first, high, last, side) =
                value.Sign == sign
                    ? (middle, value, high, side > 0 ? last.Shifted(-1) : last, 1)
                    : (low, side < 0 ? first.Shifted(-1) : first, middle, value, -1);
        }

        return With(x, low).Of(formula)?.Magnitude > size + 8 ? null : low.Widened(high - low);
    }

    private bool IsZeroOverZero(Expr formula) =>
        formula
            .Nodes(e => e.Op != Op.Integral)
            .Exists(e => e.Op == Op.Power && e[1].SmallWhole < 0 && Of(e[0])?.Sign == 0);

    private Ball? Compute(Expr e)
    {
        e.Algebra.Spend(e.Op is Op.Call or Op.Power or Op.ExpDifference ? bits / 8 : 2);
        switch (e.Op)
        {
            case Op.Number or Op.Pi or Op.Symbol:
                return e.IsNumber ? Ball.Of(e.Value, bits)
                    : e.Op == Op.Pi ? BallMath.Pi(bits)
                    : Values.GetValueOrDefault(e);
            case Op.If:
                return Holds(e[0]) is { } holds ? Of(e[holds ? 1 : 2]) : null;
            case var _ when Estimates.IsBounded(e):
                return All(e.Free) is { } free ? estimates.Of(e, free, bits) : null;
            case Op.Root:
                return e.Algebra.Open(e) is var (t, body) && All([e[1], e[2]]) is [var from, var to]
                    ? Root(body, t, from, to)
                    : null;
        }

        return e.Args.Length == 0 && e.Op != Op.Opaque ? null
            : All(e.Args) is not { } x ? null
            : e.Op switch
            {
                Op.Named or Op.Total => x[0],
                Op.Sum => x.Aggregate((a, b) => a + b),
                Op.Product => x.Aggregate((a, b) => a * b),
                Op.Power => BallMath.Pow(x[0], x[1]),
                Op.Call when e.Is(Function.Ceiling) => Of(-e.Algebra.Call(Function.Floor, -e[0])),
                Op.Call when e.Is(Function.HyperbolicTangent) => Of(
                    e.Algebra.One - (e.Algebra.Exp(e[0] * 2) + 1).Pow(-1) * 2
                ),
                Op.Call => BallMath.Call(e.Name, x[0]),
                Op.Abs => x[0].Abs(),
                Op.Min or Op.Max => (x[0] - x[1]).Sign is { } sign
                    ? x[sign < 0 == (e.Op == Op.Min) ? 0 : 1]
                    : x[0].Widened(x[0] - x[1]),
                Op.ExpDifference => BallMath.ExpDifference(Array.ConvertAll(x[1..], rate => rate * x[0])) is { } unit
                    ? unit * BallMath.Pow(x[0], Ball.Of(x.Length - 2, bits))!
                    : null,
                Op.LogMoment => x[1].Sign == 0 ? Of(e[0].Pow(e[2] + 1) / (e[2] + 1))
                : (x[0] * x[1] + 1).Sign == 1 ? Of(e.AsInTextbooks())
                : null,
                Op.CosineIntegral => x[1].Sign == 0
                    ? Of(e[0].Pow(e[2]) / Rational.Factorial(e[2].SmallWhole!.Value))
                    : Of(e.AsInTextbooks()),
                Op.Opaque => estimates.Opaque[e.Name](x) is { } estimate ? estimate with { Bits = bits } : null,
                _ => null,
            };
    }

    private Ball[]? All(Expr[] parts) =>
        Array.TrueForAll(parts, part => Of(part) is { } value && Math.Abs(value.Exponent) < 1L << 50)
            ? Array.ConvertAll(parts, part => Of(part)!)
            : null;
}
