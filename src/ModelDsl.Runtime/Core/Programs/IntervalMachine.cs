namespace ModelDsl.Runtime;

/// <summary>
/// Runs a program on intervals, and notes where it is not smooth. Each program has a frame of the registers.
/// </summary>
internal sealed partial class IntervalMachine
{
    // Sums and products of multiples of the unit, up to this size, are not rounded.
    private const double ShortUnit = 1.0 / 1024;
    private const double ShortSize = 65536;

    // An argument this wide for its size is more than a rounded number.
    private const double WideShare = 1e-9;

    private const int MostForks = 8;

    public Interval[] Registers = [];

    /// <summary>Whether each register depends on a decision. Only those that do count toward regularity.</summary>
    public bool[] Moves = [];

    /// <summary>How many registers, from the first, hold programs that have been loaded.</summary>
    public int Used { get; set; }

    /// <summary>How many integrals the running program is inside.</summary>
    public int Depth { get; set; }

    /// <summary>
    /// 1 if an integral's variable is at its open end, 0 or infinity, where a step may reach 0; else 0.
    /// </summary>
    public int Ends { get; set; }

    /// <summary>
    /// In how many ways the floors met so far may fall, each to one of two values; 0 if they are to stay ranges.
    /// </summary>
    public int Forks { get; set; }

    /// <summary>The way that this run takes.</summary>
    public int Fork { get; set; }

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
        Reserve(frame + code[Header.Registers]);
        for (int register = frame; register < first + code[Header.Steps]; register++)
        {
            Moves[register] = register < given || register >= first + code[Header.FixedSteps];
        }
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

    public void Reserve(int count)
    {
        Buffers.Reserve(ref Registers, count);
        Buffers.Reserve(ref Moves, count);
    }

    /// <summary>Gives the integrand of a program's step its arguments, and returns its frame.</summary>
    public int Enter(int[] code, int start, int frame, int list)
    {
        int next = frame + code[start + Header.Inputs] + code[start + Header.Steps];
        for (int k = 1; k < code[code[list + 1] + Header.Inputs]; k++)
        {
            Registers[next + k] = Registers[frame + code[list + 1 + k]];
            Moves[next + k] = Moves[frame + code[list + 1 + k]];
        }

        return next;
    }

    /// <summary>Bounds an integrand, whose arguments are in its frame.</summary>
    public Interval IntegrandAt(int[] code, int start, int frame, Interval t)
    {
        Registers[frame] = t;
        Run(code, start, frame);
        return Registers[RegisterOf(code, start, frame, 0)];
    }

    /// <summary>Works out which steps of an integrand move, from which of its inputs do.</summary>
    public void MarkMoves(int[] code, int start, int frame, bool variableMoves)
    {
        int first = frame + code[start + Header.Inputs];
        bool anyMoves = variableMoves;
        Moves[frame] = variableMoves;
        for (int register = frame + 1; register < first; register++)
        {
            anyMoves = anyMoves || Moves[register];
        }

        for (int k = 0; k < code[start + Header.Steps]; k++)
        {
            int at = start + Header.Length + 3 * k;
            int count = anyMoves ? Operands.Count(code, at) : 0;
            bool moves = false;
            for (int i = 0; i < count; i++)
            {
                moves = moves || Moves[frame + Operands.At(code, at, i)];
            }

            Moves[first + k] = moves;
        }
    }

    public bool HasWideArguments(int[] code, int start, int frame)
    {
        bool isWide = false;
        for (int register = frame + 1; register < frame + code[start + Header.Inputs]; register++)
        {
            Interval argument = Registers[register];
            isWide = isWide || argument.Width > WideShare * argument.Abs().Low + Tolerance.Rounding;
        }

        return isWide;
    }

    /// <summary>The register of a program's result.</summary>
    public static int RegisterOf(int[] code, int start, int frame, int result) =>
        frame + code[start + Header.Length + 3 * code[start + Header.Steps] + result];

    private static bool IsShort(Interval x) =>
        x.Low == x.High && Math.Abs(x.Low) < ShortSize && Math.Floor(x.Low / ShortUnit) == x.Low / ShortUnit;

    // A step that is singular at 0 leaves the mean-value theorem of use if that is only where a decision ends.
    private void Require(bool isSmooth, bool endsAtZero, int[] code, int frame, int register)
    {
        if (!isSmooth && Moves[frame + register] && !(endsAtZero && Ends > 0))
        {
            bool isDecision = Depth == 0 && register < code[Header.Varying];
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
                Require(operand >= 0 || x.Low > 0 || x.High < 0, x.Low == 0 || x.High == 0, code, frame, argument);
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
                Require(!Registers[frame + operand].HasZero, false, code, frame, operand);
                return x / Registers[frame + operand];
            case Operation.NotNegative:
                return x.Within(0, double.PositiveInfinity);
            case Operation.Pow:
                return Power(code, frame, argument, x, Registers[frame + operand], !Moves[frame + operand]);
            case Operation.ExpMoment:
                return IntervalMath.ExpMoment(x, code[operand], code[operand + 1]);
            case Operation.Exp:
                return IntervalMath.Exp(x);
            case Operation.Sqrt:
                Require(x.Low > 0, x.Low == 0, code, frame, argument);
                return x.Sqrt();
            case Operation.Log:
                Require(x.Low > 0, x.Low == 0, code, frame, argument);
                return IntervalMath.Log(x);
            case Operation.LogMoment:
                Require(x.Low > -1, false, code, frame, argument);
                return IntervalMath.LogMoment(x, code[operand], code[operand + 1]);
            case Operation.BySign:
                Require(x.Low > 0 || x.High < 0, false, code, frame, argument);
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
                return Floor(x, code, start, frame, argument);
            case Operation.Gamma:
                return Finite(GammaBounds.Gamma(x), code, frame, argument);
            case Operation.LogGamma:
                return Finite(GammaBounds.Logarithm(x, operand), code, frame, argument);
            case Operation.LowerGamma:
                return GammaShare(code, frame, argument, operand, false);
            case Operation.UpperGamma:
                return GammaShare(code, frame, argument, operand, true);
            case Operation.ArcTangent:
                return RisingBounds.ArcTangent(x);
            case Operation.HyperbolicTangent:
                return RisingBounds.HyperbolicTangent(x);
            case Operation.LambertW:
                Require(x.Low > -0.367879441171, false, code, frame, argument);
                return RisingBounds.LambertW(x);
            case Operation.NormalInverse:
                Require(x.Low > 0 && x.High < 1, false, code, frame, argument);
                return RisingBounds.NormalInverse(x);
            case Operation.Root:
                return Integrator.Roots.Enclose(
                    code,
                    code[operand + 1],
                    Enter(code, start, frame, operand),
                    frame + argument,
                    frame + code[operand]
                );
            case Operation.Series:
                return Integrator.Sums.Enclose(
                    code,
                    code[operand + 1],
                    Enter(code, start, frame, operand),
                    frame + argument,
                    frame + code[operand]
                );
            case Operation.SampledRoot:
                return Unknown();
            case Operation.Flow:
                return Unknown();
            case Operation.Stumpff:
                return IntervalMath.Stumpff(x, operand);
            case Operation.ExpDifference:
                return ExpDifference(code, frame, operand);
            case Operation.Integral:
                return Integrator.Enclose(
                    code,
                    code[operand + 1],
                    Enter(code, start, frame, operand),
                    frame + argument,
                    frame + code[operand]
                );
            case Operation.Infinity:
                return double.PositiveInfinity;
            default:
                return Interval.Empty;
        }
    }

    private Interval Floor(Interval x, int[] code, int start, int frame, int argument)
    {
        double low = Math.Floor(x.Low);
        double high = Math.Floor(x.High);
        Require(x.Low > high, false, code, frame, argument);

        // A value that is whole but for rounding counts as whole.
        if (low < high && Special.WholeBelow(x.Low) == high && x.High - high <= Tolerance.Noise * Math.Abs(high))
        {
            return high;
        }

        // A floor that a formula uses twice has the same value both times, which a range of two values forgets.
        if (start > 0 || Forks == 0 || Forks >= MostForks || high != low + 1)
        {
            return new(low, high);
        }

        double chosen = Fork / Forks % 2 == 0 ? low : high;
        Forks *= 2;
        return chosen;
    }

    private Interval Unknown()
    {
        Regularity = Regularity.Rough;
        return Interval.Entire;
    }

    // The gamma function and its kin are smooth above 0, and below wherever they are finite.
    private Interval Finite(Interval value, int[] code, int frame, int argument)
    {
        Require(Registers[frame + argument].Low > 0 || value.IsFinite, false, code, frame, argument);
        return value;
    }

    private Interval GammaShare(int[] code, int frame, int argument, int shape, bool isUpper)
    {
        Interval x = Registers[frame + argument];
        Require(x.Low > 0 || x.High < 0, x.Low == 0, code, frame, argument);
        Require(Registers[frame + shape].Low > 0, false, code, frame, shape);
        return GammaBounds.Share(x, Registers[frame + shape], isUpper);
    }

    private Interval Power(int[] code, int frame, int argument, Interval x, Interval y, bool isExponentFixed)
    {
        bool isWhole = isExponentFixed && IntervalMath.IsWhole(y);
        Require(x.Low > 0 || (isWhole && (y.Low >= 0 || x.High < 0)), x.Low == 0, code, frame, argument);
        if (!isExponentFixed && !(x.Low > 0) && !(x.Low == 0 && Ends > 0))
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
