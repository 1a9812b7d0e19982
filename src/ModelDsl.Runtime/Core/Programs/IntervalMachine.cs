namespace ModelDsl.Runtime;

/// <summary>
/// Runs a program on intervals, and notes where it is not smooth. Each program has a frame of the registers.
/// </summary>
internal sealed partial class IntervalMachine
{
    // Sums and products of multiples of the unit, up to this size, are not rounded.
    private const double ShortUnit = 1.0 / 1024;
    private const double ShortSize = 65536;

    public Interval[] Registers = [];

    /// <summary>The worst that any step has met since it was last set.</summary>
    public Regularity Regularity { get; set; }

    /// <summary>
    /// Gives a program its parameters and its literals, each of which is two ends, and works out the steps that depend
    /// on no decision. Short numbers stay exact, so that n + 1 is known to be whole.
    /// </summary>
    public void Load(int[] code, int frame, Interval[] parameters, int count, double[] literals)
    {
        int given = frame + code[Header.Varying];
        int first = frame + code[Header.Inputs];
        for (int k = 0; k < first - given; k++)
        {
            Registers[given + k] =
                k < count ? parameters[k] : new(literals[2 * (k - count)], literals[2 * (k - count) + 1]);
        }

        for (int k = 0; k < code[Header.FixedSteps]; k++)
        {
            int at = Header.Length + 3 * k;
            Operation operation = (Operation)code[at];
            Interval x = Registers[frame + code[at + 1]];
            Interval result = Apply(code, 0, frame, operation, code[at + 1], code[at + 2]);
            if (
                (operation <= Operation.Multiply || operation == Operation.Net)
                && IsShort(x)
                && IsShort(Registers[frame + code[at + 2]])
            )
            {
                double y = Registers[frame + code[at + 2]].Low;
                result =
                    operation == Operation.Add ? x.Low + y
                    : operation == Operation.Multiply ? x.Low * y
                    : x.Low - y;
            }

            Registers[first + k] = result;
        }
    }

    /// <summary>Works out the other steps of the program at <paramref name="start"/>.</summary>
    public void Run(int[] code, int start, int frame)
    {
        int first = frame + code[start + Header.Inputs];
        for (int k = code[start + Header.FixedSteps]; k < code[start + Header.Steps]; k++)
        {
            int at = start + Header.Length + 3 * k;
            Operation operation = (Operation)code[at];
            if (operation <= Operation.Multiply)
            {
                Interval x = Registers[frame + code[at + 1]];
                Interval y = Registers[frame + code[at + 2]];
                Registers[first + k] =
                    operation == Operation.Multiply ? x * y
                    : operation == Operation.Add ? x + y
                    : x - y;
            }
            else
            {
                Registers[first + k] = Apply(code, start, frame, operation, code[at + 1], code[at + 2]);
            }
        }
    }

    /// <summary>The register of a program's result.</summary>
    public static int RegisterOf(int[] code, int start, int frame, int result) =>
        frame + code[start + Header.Length + 3 * code[start + Header.Steps] + result];

    private static bool IsShort(Interval x) =>
        x.Low == x.High && Math.Abs(x.Low) < ShortSize && Math.Floor(x.Low / ShortUnit) == x.Low / ShortUnit;

    private static bool IsFixed(int[] code, int start, int register) =>
        register >= code[start + Header.Varying]
        && register < code[start + Header.Inputs] + code[start + Header.FixedSteps];

    // A step that is singular at 0 leaves the mean-value theorem of use if that is only where a decision ends.
    private void Require(bool isSmooth, bool endsAtZero, int[] code, int start, int register)
    {
        if (!isSmooth && !IsFixed(code, start, register))
        {
            bool isDecision = start == 0 && register < code[Header.Varying];
            Regularity =
                endsAtZero && isDecision && Regularity != Regularity.Rough
                    ? Regularity.SingularAtZero
                    : Regularity.Rough;
        }
    }

    /// <summary>Bounds one step.</summary>
    public Interval Apply(int[] code, int start, int frame, Operation operation, int argument, int operand)
    {
        Interval x = Registers[frame + argument];
        switch (operation)
        {
            case Operation.WholePower:
                Require(operand >= 0 || x.Low > 0 || x.High < 0, x.Low == 0 || x.High == 0, code, start, argument);
                return IntervalMath.WholePower(x, operand);
            case Operation.Negate:
                return -x;
            case Operation.Multiply:
                return x * Registers[frame + operand];
            case Operation.Add:
                return x + Registers[frame + operand];
            case Operation.Subtract:
                return x - Registers[frame + operand];
            case Operation.Net:
                return x - Registers[frame + operand];
            case Operation.Divide:
                Require(!Registers[frame + operand].HasZero, false, code, start, operand);
                return x / Registers[frame + operand];
            case Operation.NotNegative:
                return x.Within(0, double.PositiveInfinity);
            case Operation.Pow:
                return Power(code, start, argument, x, Registers[frame + operand], IsFixed(code, start, operand));
            case Operation.ExpMoment:
                return IntervalMath.ExpMoment(x, code[operand], code[operand + 1]);
            case Operation.Exp:
                return IntervalMath.Exp(x);
            case Operation.Sqrt:
                Require(x.Low > 0, x.Low == 0, code, start, argument);
                return x.Sqrt();
            case Operation.Log:
                Require(x.Low > 0, x.Low == 0, code, start, argument);
                return IntervalMath.Log(x);
            case Operation.LogMoment:
                Require(x.Low > -1, false, code, start, argument);
                return IntervalMath.LogMoment(x, code[operand], code[operand + 1]);
            case Operation.BySign:
                Require(x.Low > 0 || x.High < 0, false, code, start, argument);
                return BySign(
                    x,
                    Registers[frame + code[operand]],
                    Registers[frame + code[operand + 1]],
                    Registers[frame + code[operand + 2]]
                );
            case Operation.Abs:
                return x.Abs();
            case Operation.Min:
                return new(
                    Math.Min(x.Low, Registers[frame + operand].Low),
                    Math.Min(x.High, Registers[frame + operand].High)
                );
            case Operation.Max:
                return new(
                    Math.Max(x.Low, Registers[frame + operand].Low),
                    Math.Max(x.High, Registers[frame + operand].High)
                );
            case Operation.Sin:
                return IntervalMath.Sin(x);
            case Operation.Cos:
                return IntervalMath.Cos(x);
            case Operation.Erf:
                return IntervalMath.Erf(x);
            case Operation.NormalCdf:
                return IntervalMath.NormalCdf(x);
            case Operation.Floor:
                Require(x.Low > Math.Floor(x.High), false, code, start, argument);
                return new(Math.Floor(x.Low), Math.Floor(x.High));
            case Operation.Stumpff:
                return IntervalMath.Stumpff(x, operand);
            case Operation.ExpDifference:
                return ExpDifference(code, frame, operand);
            case Operation.Integral:
                Regularity = Regularity.Rough;
                return Interval.Entire;
            case Operation.Infinity:
                return double.PositiveInfinity;
            default:
                return Interval.Empty;
        }
    }

    private Interval Power(int[] code, int start, int argument, Interval x, Interval y, bool isExponentFixed)
    {
        bool isWhole = isExponentFixed && IntervalMath.IsWhole(y);
        Require(x.Low > 0 || (isWhole && (y.Low >= 0 || x.High < 0)), x.Low == 0, code, start, argument);
        if (!isExponentFixed && !(x.Low > 0))
        {
            Regularity = Regularity.Rough;
        }

        return IntervalMath.Pow(x, y);
    }

    private static Interval BySign(Interval test, Interval below, Interval zero, Interval above)
    {
        Interval result = test.Low < 0 ? below : Interval.Empty;
        result = test.HasZero ? result.Hull(zero) : result;
        return test.High > 0 ? result.Hull(above) : result;
    }

    // It increases with each node.
    private Interval ExpDifference(int[] code, int frame, int list)
    {
        int count = code[list];
        Span<double> lows = stackalloc double[count];
        Span<double> highs = stackalloc double[count];
        for (int i = 0; i < count; i++)
        {
            Interval node = Registers[frame + code[list + 1 + i]];
            if (node.IsEmpty)
            {
                return node;
            }

            lows[i] = node.Low;
            highs[i] = node.High;
        }

        return new(IntervalMath.ExpDifferenceAt(lows, count).Low, IntervalMath.ExpDifferenceAt(highs, count).High);
    }
}
