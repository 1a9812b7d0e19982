using ModelDsl.Emit;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// What high precision cannot reach. An optimum and a stock with no closed form come with a generous allowance for
/// their error. Integrals, roots, sums and the rarer functions come with rigorous bounds in doubles.
/// </summary>
internal sealed class Estimates
{
    // Well above the error of a stock with no closed form, and of its derivatives.
    private const double FlowAllowance = 1e-7;

    private readonly Dictionary<Expr, Emit.Evaluator> flows = [];
    private readonly Dictionary<Expr, IntervalProgram> integrals = [];

    private readonly Runtime.Integrator integrator = new();

    /// <summary>For the name of each opaque node, its value given its arguments.</summary>
    public Dictionary<string, Func<Ball[], Ball?>> Opaque { get; } = [];

    public static Ball? Roughly(double value, double error, int bits) =>
        double.IsFinite(value + error)
            ? Ball.Of(Rational.Exactly(value), bits).Widened(Ball.Of(Rational.Exactly(error), bits))
            : null;

    /// <summary>Whether a node is worked out here. Only a root that holds an optimum is left to the balls.</summary>
    public static bool IsBounded(Expr e) =>
        e.Op is Op.Integral or Op.Series or Op.Flow or Op.GammaShare
        || (e.Op == Op.Root && !e.Has(Op.Opaque))
        || (
            e.Op == Op.Call
            && e.Name is not ("exp" or "ln" or "sin" or "cos" or "erf" or "normcdf" or "tanh")
            && !e.IsStep
        );

    public Ball? Of(Expr e, Ball[] free, int bits)
    {
        if (e.Has(Op.Flow))
        {
            if (!flows.TryGetValue(e, out var evaluator))
            {
                flows[e] = evaluator = new(e.Free, [], [e]);
            }

            double value = evaluator.At(Array.ConvertAll(free, ball => ball.ToDouble()), [])[0];
            return Roughly(value, FlowAllowance * Math.Abs(value), bits);
        }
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
