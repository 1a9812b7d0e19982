namespace ModelDsl.Runtime;

/// <summary>
/// Runs an integrand's program at one point. Each program that is running has a frame of the registers.
/// </summary>
internal sealed partial class PointMachine
{
    public double[] Registers = [];

    /// <summary>
    /// Gives the outermost integrand the values that it takes from the formula round it.
    /// </summary>
    public void Start(int[] code, int frame, ReadOnlySpan<double> arguments)
    {
        Buffers.Reserve(ref Registers, frame + code[Header.Registers]);
        for (int k = 1; k < code[Header.Inputs]; k++)
        {
            Registers[frame + k] = arguments[k - 1];
        }
    }

    /// <summary>The value of the program at <paramref name="start"/>, whose arguments are in its frame.</summary>
    public double ValueAt(int[] code, int start, int frame, double t)
    {
        if (Platform.IsDotNet)
        {
            if (start < 0)
            {
                return CallBack(frame, t);
            }
        }

        int first = frame + code[start + Header.Inputs];
        int steps = code[start + Header.Steps];
        Registers[frame] = t;
        for (int k = 0; k < steps; k++)
        {
            int at = start + Header.Length + 3 * k;
            Registers[first + k] = Apply(
                code,
                frame,
                (Operation)code[at],
                Registers[frame + code[at + 1]],
                code[at + 2],
                first + steps
            );
        }

        return Registers[frame + code[start + Header.Length + 3 * steps]];
    }

    private double Apply(int[] code, int frame, Operation operation, double x, int operand, int nextFrame)
    {
        switch (operation)
        {
            case Operation.Multiply:
                return x * Registers[frame + operand];
            case Operation.Add:
                return x + Registers[frame + operand];
            case Operation.Subtract:
                return x - Registers[frame + operand];
            case Operation.Divide:
                return x / Registers[frame + operand];
            case Operation.Min:
                return Math.Min(x, Registers[frame + operand]);
            case Operation.Max:
                return Math.Max(x, Registers[frame + operand]);
            case Operation.Pow:
                return Math.Pow(x, Registers[frame + operand]);
            case Operation.Net:
                return Special.Gap(x, Registers[frame + operand]);
            case Operation.Negate:
                return -x;
            case Operation.Sqrt:
                return Math.Sqrt(x);
            case Operation.Abs:
                return Math.Abs(x);
            case Operation.Exp:
                return Math.Exp(x);
            case Operation.Log:
                return Math.Log(x);
            case Operation.Sin:
                return Math.Sin(x);
            case Operation.Cos:
                return Math.Cos(x);
            case Operation.Erf:
                return Special.Erf(x);
            case Operation.NormalCdf:
                return Special.NormalCdf(x);
            case Operation.Floor:
                return Special.WholeBelow(x);
            case Operation.Gamma:
                return Special.GammaFunction(x);
            case Operation.LogGamma:
                return Special.LogGamma(x, operand);
            case Operation.LowerGamma:
                return Special.LowerGamma(x, Registers[frame + operand]);
            case Operation.UpperGamma:
                return Special.UpperGamma(x, Registers[frame + operand]);
            case Operation.ArcTangent:
                return Special.ArcTangent(x);
            case Operation.HyperbolicTangent:
                return Special.HyperbolicTangent(x);
            case Operation.LambertW:
                return Special.LambertW(x);
            case Operation.NormalInverse:
                return Special.NormalInverse(x);
            case Operation.Infinity:
                return double.PositiveInfinity;
            case Operation.WholePower:
                return operand == 2 ? x * x
                    : operand == -1 ? 1 / x
                    : Math.Pow(x, operand);
            case Operation.Stumpff:
                return Special.Stumpff(x, operand);
            case Operation.ExpMoment:
                return Special.ExpMoment(x, code[operand], code[operand + 1]);
            case Operation.LogMoment:
                return Special.LogMoment(x, code[operand], code[operand + 1]);
            case Operation.BySign:
                return Special.BySign(
                    x,
                    Registers[frame + code[operand]],
                    Registers[frame + code[operand + 1]],
                    Registers[frame + code[operand + 2]]
                );
            case Operation.ExpDifference:
                return ExpDifference(code, frame, operand);
            default:
                return Operands.HasProgram(operation) ? Inner(code, frame, x, operand, nextFrame) : double.NaN;
        }
    }

    private double ExpDifference(int[] code, int frame, int list)
    {
        Span<double> nodes = stackalloc double[code[list]];
        for (int i = 0; i < code[list]; i++)
        {
            nodes[i] = Registers[frame + code[list + 1 + i]];
        }

        return Special.ExpDifferenceOf(nodes, code[list]);
    }

    private double Inner(int[] code, int frame, double from, int list, int nextFrame)
    {
        int start = code[list + 1];
        for (int k = 1; k < code[start + Header.Inputs]; k++)
        {
            Registers[nextFrame + k] = Registers[frame + code[list + 1 + k]];
        }

        return Integrator.Apply(code, start, nextFrame, from, Registers[frame + code[list]]);
    }
}
