using ModelDsl.Emit;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// What high precision cannot reach: optima, and integrals with no closed form. Each comes with a generous allowance
/// for its error.
/// </summary>
internal sealed class Estimates
{
    private readonly Dictionary<Expr, Evaluator> integrals = [];

    /// <summary>For the name of each opaque node, its value given its arguments.</summary>
    public Dictionary<string, Func<Ball[], Ball?>> Opaque { get; } = [];

    public static Ball? Roughly(double value, double error, int bits) =>
        double.IsFinite(value + error)
            ? Ball.Of(Rational.Exactly(value), bits).Widened(Ball.Of(Rational.Exactly(error), bits))
            : null;

    public Ball? Integral(Expr e, Ball[] free, int bits)
    {
        if (!integrals.TryGetValue(e, out var evaluator))
        {
            // The root mean square sizes an integrand that changes sign, and is smooth.
            var (t, body) = e.Algebra.Open(e);
            var width = e[2] - e[1];
            integrals[e] = evaluator = new Evaluator(
                e.Free,
                [],
                [
                    e,
                    e.Algebra.Close(Op.Integral, body.Pow(2), t, e[1], e[2])
                        * (width.IsInfinite ? e.Algebra.One : width),
                ]
            );
        }

        double[] values = evaluator.At(Array.ConvertAll(free, value => value.ToDouble()), []);
        return Roughly(
            values[0],
            1e-8 * (Math.Abs(values[0]) + (double.IsFinite(values[1]) ? Math.Sqrt(Math.Abs(values[1])) : 0)) + 1e-290,
            bits
        );
    }
}
