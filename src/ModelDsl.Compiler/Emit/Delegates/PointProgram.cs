using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>Reads decisions from the point, and all other inputs from their slots.</summary>
internal delegate void PointKernel(double[] constants, double[] point, double[] output);

/// <summary>
/// A listing run at one point: interpreted while its <see cref="JitThreshold"/> lasts, then compiled. Threads may share
/// it.
/// </summary>
internal sealed class PointProgram
{
    private const int InterpretedSteps = 100_000;
    private readonly Listing listing;
    private readonly Tape tape;
    private readonly JitThreshold threshold;

    public PointProgram(Listing listing, Tape tape) =>
        (this.listing, this.tape, threshold, Run) = (listing, tape, new(listing, InterpretedSteps), RunCold);

    public PointKernel Run { get; private set; }

    public PointKernel Compiled => field ??= ScalarEmitter.Compile(listing, tape);

    private Registers Layout => field ??= new(listing);

    private int[] Slots => field ??= Layout.SlotsOn(tape);

    public void Interpret(double[] constants, double[] point, double[] output)
    {
        var layout = Layout;
        Span<double> values = stackalloc double[layout.Steps.Length],
            operands = stackalloc double[layout.MostArguments];
        for (int k = 0; k < values.Length; k++)
        {
            var (step, args) = (layout.Steps[k], layout.Arguments[k]);
            for (int i = 0; i < args.Length; i++)
            {
                operands[i] = values[args[i]];
            }

            values[k] =
                args.Length > 0 ? step.Routine.Compute(operands[..args.Length], step.Orders)
                : Slots[k] >= 0 ? constants[Slots[k]]
                : step.IsLiteral ? step.Value
                : point[step.Orders[0]];
        }

        for (int k = 0; k < layout.Outputs.Length; k++)
        {
            output[k] = values[layout.Outputs[k]];
        }
    }

    private void RunCold(double[] constants, double[] point, double[] output)
    {
        if (threshold.Covers(1))
        {
            Interpret(constants, point, output);
        }
        else
        {
            (Run = Compiled)(constants, point, output);
        }
    }
}
