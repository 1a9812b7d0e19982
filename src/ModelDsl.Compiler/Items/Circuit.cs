using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Items;

/// <summary>
/// Formulas in many inputs, with the gradient of any weighted sum of them in one backward sweep. Symbolic derivatives
/// would grow with the square of the inputs.
/// </summary>
internal sealed class Circuit
{
    // The slope of a function that is no operator is a central difference, over this share of its argument.
    private const double Nudge = 1e-5;

    private readonly Registers layout;
    private readonly int[] inputOf;
    private readonly bool[] varies;
    private readonly double[] values,
        adjoints,
        operands;

    public Circuit(Expr[] inputs, IReadOnlyList<Expr> formulas)
    {
        var tape = new Tape(inputs, []);
        layout = new(Listing.Of(new Lowerer(tape).Lower(formulas), _ => false));
        inputOf = Array.ConvertAll(layout.Steps, step => step.Routine == Routine.Parameter ? step.Orders[0] : -1);
        varies = new bool[Size];
        for (int k = 0; k < Size; k++)
        {
            varies[k] = inputOf[k] >= 0 || Array.Exists(layout.Arguments[k], argument => varies[argument]);
        }

        values = Array.ConvertAll(layout.Steps, step => step.Value);
        adjoints = new double[Size];
        operands = new double[layout.MostArguments];
    }

    public int Size => layout.Steps.Length;

    /// <summary>How many steps have been run.</summary>
    public double Work { get; private set; }

    /// <summary>A formula's value at the last inputs.</summary>
    public double this[int formula] => values[layout.Outputs[formula]];

    public void Run(double[] inputs)
    {
        for (int k = 0; k < Size; k++)
        {
            if (inputOf[k] >= 0)
            {
                values[k] = inputs[inputOf[k]];
            }
            else if (layout.Arguments[k].Length > 0 && (varies[k] || Work == 0))
            {
                var routine = layout.Steps[k].Routine;
                int[] arguments = layout.Arguments[k];
                values[k] =
                    routine == Routine.Add ? values[arguments[0]] + values[arguments[1]]
                    : routine == Routine.Multiply ? values[arguments[0]] * values[arguments[1]]
                    : routine.Compute(Operands(k), layout.Steps[k].Orders);
            }
        }

        Work += Size;
    }

    /// <summary>Writes the slopes, by the first inputs, of the formulas added with these weights.</summary>
    public void Gradient(double[] weights, double[] gradient)
    {
        Array.Clear(adjoints);
        Array.Clear(gradient);
        for (int j = 0; j < weights.Length; j++)
        {
            adjoints[layout.Outputs[j]] += weights[j];
        }

        for (int k = Size - 1; k >= 0; k--)
        {
            if (adjoints[k] == 0 || !varies[k])
            {
                continue;
            }

            if (inputOf[k] >= 0 && inputOf[k] < gradient.Length)
            {
                gradient[inputOf[k]] = adjoints[k];
            }

            int[] arguments = layout.Arguments[k];
            for (int i = 0; i < arguments.Length; i++)
            {
                adjoints[arguments[i]] += varies[arguments[i]] ? adjoints[k] * Slope(k, i) : 0;
            }
        }

        Work += Size;
    }

    private Span<double> Operands(int step)
    {
        int[] arguments = layout.Arguments[step];
        for (int i = 0; i < arguments.Length; i++)
        {
            operands[i] = values[arguments[i]];
        }

        return operands.AsSpan(0, arguments.Length);
    }

    private double Slope(int step, int i)
    {
        int[] x = layout.Arguments[step];
        switch (layout.Steps[step].Routine.Operation)
        {
            case Operation.Add:
                return 1;
            case Operation.Subtract or Operation.Net:
                return i == 0 ? 1 : -1;
            case Operation.Negate:
                return -1;
            case Operation.Multiply:
                return values[x[1 - i]];
            case Operation.Divide:
                return (i == 0 ? 1 : -values[step]) / values[x[1]];
            case Operation.Exp:
                return values[step];
            case Operation.BySign:
                return !double.IsNaN(values[x[0]]) && i == 2 + Math.Sign(values[x[0]]) ? 1 : 0;
            case Operation.Floor:
                return 0;
        }

        double At(double change)
        {
            var given = Operands(step);
            given[i] += change;
            return layout.Steps[step].Routine.Compute(given, layout.Steps[step].Orders);
        }

        bool isEntire =
            layout.Steps[step].Routine.Operation
            is Operation.ExpMoment
                or Operation.ExpDifference
                or Operation.Stumpff
                or Operation.Sin
                or Operation.Cos;
        double length = Nudge * (isEntire || values[x[i]] == 0 ? 1 : Math.Abs(values[x[i]]));
        var (above, below) = (At(length), At(-length));
        Work += layout.Steps[step].Body is null ? 10 : 2000;
        return double.IsNaN(below) ? (above - values[step]) / length
            : double.IsNaN(above) ? (values[step] - below) / length
            : (above - below) / (2 * length);
    }
}
