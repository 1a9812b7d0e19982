using System.Runtime.Intrinsics;
using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>
/// A listing run on a grid: interpreted while its <see cref="JitThreshold"/> lasts, then compiled. Threads may share
/// it.
/// </summary>
internal sealed unsafe class GridProgram(
    Listing listing,
    Tape tape,
    Step[] rowInputs,
    Step[] columnInputs,
    LaneWidth width
)
{
    private const int InterpretedSteps = 500_000;
    private readonly JitThreshold threshold = new(listing, InterpretedSteps);
    private GridKernel? compiled;

    public GridKernel Compiled => compiled ??= LaneEmitter.Compile(listing, tape, rowInputs, columnInputs, width);

    public GridKernel Interpreted => field ??= new(Interpret, Layout.Steps.Length);

    private Registers Layout => field ??= new(listing);

    private int[] Slots => field ??= Layout.SlotsOn(tape);

    public void Run(double[] constants, double[] rows, int rowCount, double[] columns, int count, double[] output) =>
        (compiled ?? (threshold.Covers(rowCount * count) ? Interpreted : Compiled)).Run(
            constants,
            rows,
            rowCount,
            columns,
            count,
            output
        );

    // Each register is an array of the scratch, with a value for every column.
    private void Interpret(
        double* constants,
        double* rows,
        int rowCount,
        double* columns,
        int count,
        double* output,
        double* scratch
    )
    {
        for (int row = 0; row < rowCount; row++)
        {
            for (int k = 0; k < Layout.Steps.Length; k++)
            {
                var step = Layout.Steps[k];
                var result = new Span<double>(scratch + k * count, count);
                if (Layout.Arguments[k].Length > 0)
                {
                    Apply(step, Layout.Arguments[k], scratch, scratch + k * count, count);
                }
                else if (step.Depends == 0)
                {
                    result.Fill(step.IsLiteral ? step.Value : constants[Slots[k]]);
                }
                else if (Array.IndexOf(columnInputs, step) is >= 0 and var column)
                {
                    new Span<double>(columns + column * count, count).CopyTo(result);
                }
                else
                {
                    result.Fill(rows[Array.IndexOf(rowInputs, step) * rowCount + row]);
                }
            }

            for (int k = 0; k < Layout.Outputs.Length; k++)
            {
                new Span<double>(scratch + Layout.Outputs[k] * count, count).CopyTo(
                    new(output + (k * rowCount + row) * count, count)
                );
            }
        }
    }

    // The commonest steps, two columns at a time: every processor has these vectors, so this is compiled ahead of time.
    private static bool TryArithmetic(Routine routine, double* x, double* y, double* result, int count)
    {
        var (adds, subtracts, multiplies) = (
            routine == Routine.Add,
            routine == Routine.Subtract,
            routine == Routine.Multiply
        );
        if (!adds && !subtracts && !multiplies && routine != Routine.Divide)
        {
            return false;
        }

        for (int i = 0; i < count; i += 2)
        {
            Vector128<double> a = Vector128.Load(x + i),
                b = Vector128.Load(y + i);
            (
                multiplies ? a * b
                : adds ? a + b
                : subtracts ? a - b
                : a / b
            ).Store(result + i);
        }

        return true;
    }

    private void Apply(Step step, int[] args, double* scratch, double* result, int count)
    {
        double* first = scratch + args[0] * count,
            last = scratch + args[^1] * count;
        if (TryArithmetic(step.Routine, first, last, result, count) || width.TryPass(step, first, last, result, count))
        {
            return;
        }

        Span<double> operands = stackalloc double[args.Length];
        for (int column = 0; column < count; column++)
        {
            for (int i = 0; i < args.Length; i++)
            {
                operands[i] = scratch[args[i] * count + column];
            }

            result[column] = step.Routine.Compute(operands, step.Orders);
        }
    }
}
