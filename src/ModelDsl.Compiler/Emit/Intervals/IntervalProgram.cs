using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>A listing run on intervals. It is interpreted, since a proof takes too few boxes to repay compiling. Threads may share it.</summary>
internal sealed class IntervalProgram
{
    private readonly Step[] steps;
    private readonly int[][] arguments;
    private readonly int[] outputs;
    private readonly int firstVarying,
        widest;

    public IntervalProgram(Step[] results)
    {
        var layout = new Registers(Listing.Of(results, _ => false));
        (steps, arguments, outputs, widest) = (layout.Steps, layout.Arguments, layout.Outputs, layout.MostArguments);
        firstVarying = steps.Count(step => step.Depends == 0);
    }

    /// <summary>
    /// The work space for one scenario, with its constants filled in. A parameter that is not whole stands for every number that rounds
    /// to it.
    /// </summary>
    public Interval[] Prepare(double[] parameters)
    {
        var values = new Interval[steps.Length + widest];
        for (int k = 0; k < firstVarying; k++)
        {
            var step = steps[k];
            double value = step.Routine == Routine.Parameter ? parameters[step.Orders[0]] : step.Value;
            values[k] =
                step.Args.Length > 0 ? Exactly(k, values) ?? Compute(k, values)
                : (step.IsLiteral ? step.Orders[0] == 1 : double.IsInteger(value)) ? value
                : Interval.Around(value);
        }

        return values;
    }

    public Regularity Run(Interval[] values, Interval[] box, Interval[] output)
    {
        var regularity = Regularity.Smooth;
        for (int k = firstVarying; k < steps.Length; k++)
        {
            var (routine, args) = (steps[k].Routine, arguments[k]);
            values[k] =
                routine == Routine.Multiply ? values[args[0]] * values[args[1]]
                : routine == Routine.Add ? values[args[0]] + values[args[1]]
                : routine == Routine.Decision ? box[steps[k].Orders[0]]
                : Compute(k, values);
            if (
                routine.Smoothness != Smoothness.Everywhere
                && RegularityOf(steps[k], values[args[0]], values[args[^1]]) is var own
                && own > regularity
            )
            {
                regularity = own;
            }
        }

        for (int k = 0; k < outputs.Length; k++)
        {
            output[k] = values[outputs[k]];
        }

        return regularity;
    }

    // Sums and products of short numbers are not rounded, so that n + 1 is known to be whole.
    private Interval? Exactly(int k, Interval[] values)
    {
        var routine = steps[k].Routine;
        var (x, y) = (values[arguments[k][0]], values[arguments[k][^1]]);
        static bool IsShort(Interval value) => value.Low == value.High && value.Magnitude < 1 << 16 && double.IsInteger(value.Low * 1024);
        bool isArithmetic = routine == Routine.Add || routine == Routine.Net || routine == Routine.Gap || routine == Routine.Multiply;
        return isArithmetic && IsShort(x) && IsShort(y) ? routine.Compute([x.Low, y.Low], []) : null;
    }

    private static Regularity RegularityOf(Step step, Interval x, Interval last)
    {
        bool wholePower = step.Routine == Routine.Pow && step.Args[1].Depends == 0 && last.Low == last.High && double.IsInteger(last.Low);
        var needs = wholePower ? (last.Low < 0 ? Smoothness.IfNotZero : Smoothness.Everywhere) : step.Routine.Smoothness;
        bool smooth = needs switch
        {
            Smoothness.IfPositive => x.Low > 0,
            Smoothness.IfNotZero => x.Low > 0 || x.High < 0 || (step.Routine == Routine.BySign && step.Args[0].Depends == 0),
            Smoothness.AboveMinusOne => x.Low > -1,
            _ => needs == Smoothness.Everywhere,
        };
        return smooth ? Regularity.Smooth
            : step.Args[0].Routine == Routine.Decision
            && step.Routine != Routine.BySign
            && needs <= Smoothness.IfNotZero
            && (x.Low == 0 || (x.High == 0 && needs == Smoothness.IfNotZero))
                ? Regularity.SingularAtZero
            : Regularity.Rough;
    }

    private Interval Compute(int k, Interval[] values)
    {
        int[] args = arguments[k];
        for (int i = 0; i < args.Length; i++)
        {
            values[steps.Length + i] = values[args[i]];
        }

        return steps[k].Routine.Enclose(values.AsSpan(steps.Length, args.Length), steps[k].Orders);
    }
}
