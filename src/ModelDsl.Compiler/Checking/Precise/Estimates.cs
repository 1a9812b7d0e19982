using ModelDsl.Emit;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// What high precision cannot reach. An optimum comes with a generous allowance for its error, and an integral with no
/// closed form with rigorous bounds in doubles.
/// </summary>
internal sealed class Estimates
{
    private readonly Dictionary<Expr, IntervalProgram> integrals = [];

    private readonly Runtime.Integrator integrator = new();

    /// <summary>For the name of each opaque node, its value given its arguments.</summary>
    public Dictionary<string, Func<Ball[], Ball?>> Opaque { get; } = [];

    public static Ball? Roughly(double value, double error, int bits) =>
        double.IsFinite(value + error)
            ? Ball.Of(Rational.Exactly(value), bits).Widened(Ball.Of(Rational.Exactly(error), bits))
            : null;

    public Ball? Integral(Expr e, Ball[] free, int bits)
    {
        if (!integrals.TryGetValue(e, out var program))
        {
            program = PointBounds.ProgramOf(e.Free, [], [e]);
            integrals[e] = program;
        }

        var bounds = new PointBounds(program, Array.ConvertAll(free, BoundsOf), [], integrator).Results[0];
        return bounds.IsFinite ? Roughly(bounds.Middle, (bounds - bounds.Middle).Magnitude, bits) : null;
    }

    private static Interval BoundsOf(Ball ball)
    {
        double middle = ball.ToDouble();
        if (!double.IsFinite(middle))
        {
            return Interval.Entire;
        }

        var rest = ball + -Rational.Exactly(middle);
        double reach = rest.Sign == 0 ? 0 : Math.ScaleB(2, (int)Math.Clamp(rest.Magnitude, -1000, 1030));
        return reach == 0 ? middle : middle + new Interval(-reach, reach);
    }
}
