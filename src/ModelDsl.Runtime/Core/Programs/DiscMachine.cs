namespace ModelDsl.Runtime;

/// <summary>
/// Bounds how far an integrand moves from its value at a point as its variable leaves the point in any complex
/// direction. It follows a run of the IntervalMachine at that point, and has the same registers.
///
/// Each value v has two radii: it stays within v + d for |d| up to its reach, and within v exp(d) for |d| up to its
/// turn. Either is finite only if the value is analytic there. A reach of 0 means that it does not change.
/// </summary>
internal sealed class DiscMachine(IntervalMachine machine)
{
    // Covers the roundings of a step, and its underflow.
    private const double Margin = 1 + 1e-12;
    private const double Least = 1e-300;

    // An inner integrand that is far from level is bounded on this many stretches.
    private const int Stretches = 8;
    private const double LevelRatio = 4;

    private double[] reaches = [];
    private double[] turns = [];

    /// <summary>
    /// Set by an inner integrand that changes all along an infinite range. No smaller disc would help.
    /// </summary>
    public bool HasMetInfiniteRange { get; set; }

    /// <summary>At least exp(r) - 1.</summary>
    public static double Growth(double r) => r < 1 ? r * (1 + 0.72 * r) : IntervalMath.Exp(r).High;

    /// <summary>The integrand's reach, given a reach or a turn for its variable, and with steady arguments.</summary>
    public double Run(int[] code, int start, int frame, double reach, double turn)
    {
        Buffers.Reserve(ref reaches, frame + code[start + Header.Registers]);
        Buffers.Reserve(ref turns, frame + code[start + Header.Registers]);
        for (int k = 1; k < code[start + Header.Inputs]; k++)
        {
            Hold(frame + k);
        }

        Set(frame, reach, turn);
        return RunSteps(code, start, frame);
    }

    // At least -ln(1 - share).
    private static double TurnOf(double share) =>
        share < 1 ? share * (1 - share / 2) / (1 - share) : double.PositiveInfinity;

    private static double ReachOfProduct(double size, double reach, double otherSize, double otherReach) =>
        size * otherReach + reach * (otherSize + otherReach);

    private double SizeOf(int x) => machine.Registers[x].Magnitude;

    private double LeastOf(int x) => machine.Registers[x].Abs().Low;

    private void Hold(int result)
    {
        reaches[result] = 0;
        turns[result] = 0;
    }

    // Each radius bounds the other. One that is NaN is unknown.
    private void Set(int result, double reach, double turn)
    {
        double byTurn = turn < double.PositiveInfinity ? SizeOf(result) * Growth(turn) : turn;
        double byReach = TurnOf(reach / LeastOf(result) * Margin);
        reaches[result] = Lesser(reach, byTurn) * Margin + Least;
        turns[result] = Lesser(turn, byReach) * Margin + Least;
    }

    private static double Lesser(double x, double y) =>
        x < y ? x
        : y < double.PositiveInfinity ? y
        : x >= 0 ? x
        : double.PositiveInfinity;

    private double RunSteps(int[] code, int start, int frame)
    {
        int first = frame + code[start + Header.Inputs];
        int steps = code[start + Header.Steps];
        for (int k = 0; k < steps; k++)
        {
            int at = start + Header.Length + 3 * k;
            double widest = 0;
            int count = Operands.Count(code, at);
            for (int i = 0; i < count; i++)
            {
                widest = Math.Max(widest, reaches[frame + Operands.At(code, at, i)]);
            }

            if (widest == 0)
            {
                Hold(first + k);
            }
            else
            {
                double reach = ReachOfStep(code, start, frame, k, widest);
                Set(first + k, reach, TurnOfStep(code, frame, at));
            }
        }

        return reaches[IntervalMachine.RegisterOf(code, start, frame, 0)];
    }

    private double TurnOfStep(int[] code, int frame, int at)
    {
        int x = frame + code[at + 1];
        int operand = code[at + 2];
        switch ((Operation)code[at])
        {
            case Operation.Multiply:
                return turns[x] + turns[frame + operand];
            case Operation.Divide:
                return turns[x] + turns[frame + operand];
            case Operation.Negate:
                return turns[x];
            case Operation.Abs:
                return turns[x];
            case Operation.WholePower:
                return turns[x] * Math.Abs((double)operand);
            case Operation.Sqrt:
                return machine.Registers[x].Low > 0 ? turns[x] / 2 : double.PositiveInfinity;
            case Operation.Exp:
                return reaches[x];
            case Operation.Pow:
                return TurnOfPower(x, frame + operand);
            case Operation.BySign:
                return OfBranches(code, frame, x, operand, turns);
            default:
                return double.PositiveInfinity;
        }
    }

    private double ReachOfStep(int[] code, int start, int frame, int step, double widest)
    {
        int at = start + Header.Length + 3 * step;
        int result = frame + code[start + Header.Inputs] + step;
        int x = frame + code[at + 1];
        int operand = code[at + 2];
        int y = frame + operand;
        Interval value = machine.Registers[x];
        double reach = reaches[x];
        switch ((Operation)code[at])
        {
            case Operation.Add:
                return reach + reaches[y];
            case Operation.Subtract:
                return reach + reaches[y];
            case Operation.Net:
                return reach + reaches[y];
            case Operation.Negate:
                return reach;
            case Operation.Multiply:
                return ReachOfProduct(SizeOf(x), reach, SizeOf(y), reaches[y]);
            case Operation.Divide:
                return ReachOfProduct(SizeOf(x), reach, 1, Growth(turns[y])) / LeastOf(y);
            case Operation.WholePower:
                return ReachOfWholePower(x, operand);
            case Operation.Pow:
                return reaches[y] == 0 && IntervalMath.IsWhole(machine.Registers[y])
                    ? ReachOfWholePower(x, (int)machine.Registers[y].Low)
                    : double.PositiveInfinity;
            case Operation.Log:
                return value.Low > 0 ? turns[x] : double.PositiveInfinity;
            case Operation.Exp:
                // Its turn says the same, unless it has underflowed.
                return reach < 1
                    ? double.PositiveInfinity
                    : IntervalMath.Exp((value + reach).High).High + SizeOf(result);
            case Operation.Sin:
                return Growth(reach);
            case Operation.Cos:
                return Growth(reach);
            case Operation.Stumpff:
                return Growth(reach) * Special.InverseFactorial(operand);
            case Operation.NormalCdf:
                return ReachOfBell(LeastOf(x), reach);
            case Operation.Erf:
                return 2 * ReachOfBell(LeastOf(x) * 1.414, reach * 1.415);
            case Operation.Min:
                return ReachOfLesser(value - machine.Registers[y], x, y);
            case Operation.Max:
                return ReachOfLesser(machine.Registers[y] - value, x, y);
            case Operation.Floor:
                return (value - reach).Low > Math.Floor((value + reach).High) ? 0 : double.PositiveInfinity;
            case Operation.BySign:
                return OfBranches(code, frame, x, operand, reaches);
            case Operation.ExpMoment:
                // This and the next are means of exp over mixtures of their nodes.
                return SizeOf(result) * Growth(widest);
            case Operation.ExpDifference:
                return SizeOf(result) * Growth(widest);
            case Operation.LogMoment:
                return value.Low > -1
                    ? SizeOf(result) * Growth(code[operand + 1] * TurnOf(reach / (value + 1).Low * Margin))
                    : double.PositiveInfinity;
            case Operation.Integral:
                return ReachOfIntegral(code, start, frame, x, operand);
            case Operation.LogGamma:
                return ReachOfLogGamma(value, reach, operand);
            case Operation.Gamma:
                return SizeOf(result) * Growth(ReachOfLogGamma(value, reach, 0));
            case Operation.LowerGamma:
                return ReachOfGammaShare(x, y);
            case Operation.UpperGamma:
                return ReachOfGammaShare(x, y);
            case Operation.ArcTangent:
                return ReachOfArcTangent(value, reach);
            case Operation.HyperbolicTangent:
                return ReachOfHyperbolicTangent(value, reach);
            case Operation.LambertW:
                return ReachOfLambert(value, reach);
            case Operation.NormalInverse:
                return ReachOfNormalInverse(machine.Registers[result], reach);
            default:
                return double.PositiveInfinity;
        }
    }

    private double ReachOfWholePower(int x, int n) =>
        n < 0 ? double.PositiveInfinity
        : n == 2 ? reaches[x] * (2 * SizeOf(x) + reaches[x])
        : n * reaches[x] * IntervalMath.WholePower(SizeOf(x) + reaches[x], n - 1).High * (1 + n * Tolerance.Rounding);

    private double TurnOfPower(int x, int y)
    {
        Interval value = machine.Registers[x];
        if (reaches[y] == 0 && (value.Low > 0 || IntervalMath.IsWhole(machine.Registers[y])))
        {
            return SizeOf(y) * turns[x];
        }

        return value.Low > 0
            ? ReachOfProduct(IntervalMath.Log(value).Magnitude, turns[x], SizeOf(y), reaches[y])
            : double.PositiveInfinity;
    }

    // The radius times the most that the normal density can be on the disc.
    private static double ReachOfBell(double least, double reach)
    {
        Interval nearest = Math.Max(0, ((Interval)least - reach).Low);
        return 0.4 * reach * IntervalMath.Exp((((Interval)reach).Square() - nearest.Square()) * 0.5).High;
    }

    // Right of 0, each derivative from the second on is largest in size on the real line, at the disc's left edge.
    private static double ReachOfLogGamma(Interval x, double reach, int order)
    {
        double left = (x - reach).Low;
        if (!(left > 0))
        {
            return double.PositiveInfinity;
        }

        double bend = GammaBounds.Logarithm(left, order + 2).Magnitude;
        return reach * (GammaBounds.Logarithm(x, order + 1).Magnitude + reach * bend);
    }

    // The path is a spiral, on which x times the density changes by a factor of at most exp(shape*turn + reach).
    private double ReachOfGammaShare(int x, int shape)
    {
        Interval value = machine.Registers[x];
        Interval a = machine.Registers[shape];
        if (reaches[shape] > 0 || !(value.Low > 0 && a.Low > 0))
        {
            return reaches[shape] == 0 && (value + reaches[x]).High < 0 ? 0 : double.PositiveInfinity;
        }

        Interval logarithm = IntervalMath.Log(value) * a - value - GammaBounds.Logarithm(a, 0);
        return turns[x] * IntervalMath.Exp(logarithm + a * turns[x] + value * Growth(turns[x])).High;
    }

    // Its poles are at i and -i.
    private static double ReachOfArcTangent(Interval x, double reach)
    {
        double distance = ((1 + x.Square()).Sqrt() - reach).Low;
        return distance > 0 ? reach / distance / distance : double.PositiveInfinity;
    }

    // The square of |cosh(a + ib)| is that of sinh a plus that of cos b.
    private static double ReachOfHyperbolicTangent(Interval x, double reach)
    {
        Interval nearest = Math.Max(0, (x.Abs() - reach).Low);
        Interval sine = (IntervalMath.Exp(nearest) - IntervalMath.Exp(-nearest)) * 0.5;
        Interval cosine = Math.Max(0, (1 - ((Interval)reach).Square() * 0.5).Low);
        return ((Interval)reach / (sine.Square() + cosine.Square()).Low).High;
    }

    // Right of 0 its slope is below both 1 and 1/|z|. Within 0.3 of 0 it is below 3.2.
    private static double ReachOfLambert(Interval x, double reach)
    {
        double left = (x - reach).Low;
        return left > 0 ? reach / Math.Max(1, left)
            : x.Magnitude + reach < 0.3 ? 3.2 * reach
            : double.PositiveInfinity;
    }

    // Within 0.3/(1 + |z|) of z the normal density changes by less than half, so the inverse moves at most twice
    // as fast as it does at z.
    private static double ReachOfNormalInverse(Interval z, double reach)
    {
        double moved = 2 * reach / IntervalMath.NormalDensity(z).Low;
        return moved >= 0 && moved < 0.3 / (1 + z.Magnitude) ? moved : double.PositiveInfinity;
    }

    // The first is chosen where the lead is negative.
    private double ReachOfLesser(Interval lead, int first, int second) =>
        !(lead.Abs().Low > (reaches[first] + reaches[second]) * Margin) ? double.PositiveInfinity
        : lead.High < 0 ? reaches[first]
        : reaches[second];

    // A test with a finite turn keeps its sign.
    private double OfBranches(int[] code, int frame, int test, int list, double[] radii)
    {
        Interval sign = machine.Registers[test];
        double widest = double.IsFinite(turns[test]) && !sign.IsEmpty ? 0 : double.PositiveInfinity;
        widest = sign.Low < 0 ? Math.Max(widest, radii[frame + code[list]]) : widest;
        widest = sign.HasZero ? Math.Max(widest, radii[frame + code[list + 1]]) : widest;
        return sign.High > 0 ? Math.Max(widest, radii[frame + code[list + 2]]) : widest;
    }

    // The path goes from each limit back to the real line, and along that between them.
    private double ReachOfIntegral(int[] code, int start, int frame, int from, int list)
    {
        int inner = code[list + 1];
        int next = machine.Enter(code, start, frame, list);
        int to = frame + code[list];
        bool isSteady = true;
        for (int k = 1; k < code[inner + Header.Inputs]; k++)
        {
            int argument = frame + code[list + 1 + k];
            reaches[next + k] = reaches[argument];
            turns[next + k] = turns[argument];
            isSteady = isSteady && reaches[argument] == 0;
        }

        Regularity regularity = machine.Regularity;
        double sum = ReachAtLimit(code, inner, next, from);
        sum += ReachAtLimit(code, inner, next, to);
        if (!isSteady)
        {
            sum += ReachBetween(code, inner, next, machine.Registers[from].Hull(machine.Registers[to]));
        }

        machine.Regularity = regularity;
        return sum;
    }

    private double ReachAtLimit(int[] code, int start, int frame, int limit)
    {
        if (reaches[limit] == 0)
        {
            return 0;
        }

        // The path is straight if that keeps well away from 0, and else a spiral.
        Interval value = machine.IntegrandAt(code, start, frame, machine.Registers[limit]);
        bool isSpiral = double.IsFinite(turns[limit]) && reaches[limit] > 0.7 * LeastOf(limit);
        double reach = isSpiral ? double.PositiveInfinity : reaches[limit];
        double turn = isSpiral ? turns[limit] : double.PositiveInfinity;
        Set(frame, reach, turn);
        double length = reaches[frame];
        return length * (value.Magnitude + RunSteps(code, start, frame));
    }

    private double ReachBetween(int[] code, int start, int frame, Interval range)
    {
        if (!range.IsFinite)
        {
            HasMetInfiniteRange = true;
            return double.PositiveInfinity;
        }

        Hold(frame);
        Interval value = machine.IntegrandAt(code, start, frame, range);
        if (value.Magnitude < LevelRatio * value.Abs().Low)
        {
            return range.Width * RunSteps(code, start, frame);
        }

        double sum = 0;
        double low = range.Low;
        for (int k = 1; k <= Stretches; k++)
        {
            double high = k == Stretches ? range.High : Math.Min(range.High, range.Low + range.Width * k / Stretches);
            machine.IntegrandAt(code, start, frame, new(low, high));
            sum += (high - low) * RunSteps(code, start, frame);
            low = high;
        }

        return sum;
    }
}
