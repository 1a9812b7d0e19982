namespace ModelDsl.Runtime;

/// <summary>
/// Bounds an integral from an edge out to infinity, or in to 0, by how fast the integrand grows there. It follows a run
/// of the IntervalMachine over that range, and has the same registers.
///
/// With s = |ln(t/edge)|, each value lies both in level + slope*s, and in factor*exp(rate*s). Sums and logarithms are
/// easy in the first form, products and powers in the second, and exp leads from the first to the second.
/// </summary>
internal sealed class GrowthMachine(IntervalMachine machine)
{
    // A logarithm that may be 0 at the edge is bounded by this power.
    private const double SmallRate = 1.0 / 16;

    private Interval[] levels = [];
    private Interval[] slopes = [];
    private Interval[] factors = [];
    private Interval[] rates = [];

    /// <summary>Whether the last integral is shown to diverge.</summary>
    public bool Diverges { get; private set; }

    private static Interval Share => new(0, 1);

    private static Interval NotNegative => new(0, double.PositiveInfinity);

    /// <summary>
    /// The integral between the edge and its end, upward. The direction is 1 for infinity, and -1 for 0.
    /// </summary>
    public Interval Integral(int[] code, int start, int frame, double edge, double direction)
    {
        int size = frame + code[start + Header.Registers];
        Buffers.Reserve(ref levels, size);
        Buffers.Reserve(ref slopes, size);
        Buffers.Reserve(ref factors, size);
        Buffers.Reserve(ref rates, size);
        int first = frame + code[start + Header.Inputs];
        SetPower(frame, edge, direction);
        for (int register = frame + 1; register < first; register++)
        {
            SetRange(register);
        }

        int result = RunSteps(code, start, frame);
        Interval decay = -(rates[result] + direction);
        Diverges = decay.High <= 0 && factors[result].Abs().Low > 0;
        Interval length = decay.High > 0 ? decay.Within(0, double.PositiveInfinity).Reciprocal() : NotNegative;
        Interval integral = factors[result] * Math.Abs(edge) * length;
        return integral.IsEmpty ? Interval.Entire : integral;
    }

    private static bool AgreeInSign(Interval x, Interval y) =>
        (x.Low >= 0 && y.Low >= 0) || (x.High <= 0 && y.High <= 0);

    // Returns the register of the result.
    private int RunSteps(int[] code, int start, int frame)
    {
        int first = frame + code[start + Header.Inputs];
        for (int k = 0; k < code[start + Header.Steps]; k++)
        {
            bool isKnown = Apply(code, start, frame, k);
            bool isBounded = isKnown && factors[first + k].IsFinite && rates[first + k].High < double.PositiveInfinity;
            if (!isKnown || factors[first + k].IsEmpty || (!isBounded && machine.Registers[first + k].IsFinite))
            {
                SetRange(first + k);
            }
        }

        return IntervalMachine.RegisterOf(code, start, frame, 0);
    }

    private void SetRange(int result)
    {
        levels[result] = machine.Registers[result];
        slopes[result] = 0;
        factors[result] = machine.Registers[result];
        rates[result] = 0;
    }

    // exp(r*s) is 1 + r*s*w, where w is above 1 if r is positive, and else below.
    private bool SetPower(int result, Interval factor, Interval rate)
    {
        double low = Math.Min(rate.Low, 0);
        double high = rate.High > 0 ? double.PositiveInfinity : 0;
        Interval rise = rate.Low > 0 ? new Interval(rate.Low, high) : new Interval(low, high);
        factors[result] = factor;
        rates[result] = rate;
        levels[result] = factor;
        slopes[result] = factor * rise;
        return !rate.IsEmpty;
    }

    // A line that was worked out is kept, unless it says nothing of the slope.
    private bool OfferLine(int result, Interval level, Interval slope)
    {
        if (level.IsFinite && (double.IsFinite(slope.Low) || double.IsFinite(slope.High)))
        {
            levels[result] = level;
            slopes[result] = slope;
        }

        return true;
    }

    // False if the step has only its range.
    private bool Apply(int[] code, int start, int frame, int step)
    {
        int at = start + Header.Length + 3 * step;
        int result = frame + code[start + Header.Inputs] + step;
        int x = frame + code[at + 1];
        int operand = code[at + 2];
        Interval range = machine.Registers[x];
        int y = frame + operand;
        switch ((Operation)code[at])
        {
            case Operation.Add:
                return Sum(result, x, 1, y);
            case Operation.Subtract:
                return Sum(result, x, -1, y);
            case Operation.Net:
                return Sum(result, x, -1, y);
            case Operation.Negate:
                return Scaled(result, x, -1);
            case Operation.Multiply:
                return Product(result, x, y);
            case Operation.Divide:
                return SetPower(result, factors[x] / factors[y], rates[x] - rates[y]);
            case Operation.WholePower:
                return Power(result, x, operand);
            case Operation.Sqrt:
                return Power(result, x, 0.5);
            case Operation.Pow:
                return slopes[y].Magnitude == 0 ? Power(result, x, levels[y]) : MovingPower(result, x, y);
            case Operation.Exp:
                return SetPower(result, IntervalMath.Exp(levels[x]), slopes[x]);
            case Operation.ExpMoment:
                return ExpMoment(result, x, code[operand] + code[operand + 1] == 2);

            case Operation.Integral:
                return Inner(code, start, frame, result, x, operand);
            case Operation.Log:
                return factors[x].Low > 0 && Line(result, IntervalMath.Log(factors[x]), rates[x]);
            case Operation.Abs:
                return factors[x].Low >= 0 ? Scaled(result, x, 1)
                    : factors[x].High <= 0 ? Scaled(result, x, -1)
                    : SetPower(result, factors[x].Abs(), rates[x]);
            case Operation.Min:
                return Lesser(result, range - machine.Registers[y], x, y);
            case Operation.Max:
                return Lesser(result, machine.Registers[y] - range, x, y);
            case Operation.Sin:
                return range.Magnitude < 1 && SetPower(result, factors[x] * (1 - range.Square() / 6).Hull(1), rates[x]);
            case Operation.NormalCdf:
                return LowerTail(result, x);
            case Operation.BySign:
                return range.Low > 0 || (factors[x].Low > 0 && double.IsFinite(rates[x].Low))
                    ? Scaled(result, frame + code[operand + 2], 1)
                    : (range.High < 0 || (factors[x].High < 0 && double.IsFinite(rates[x].Low)))
                        && Scaled(result, frame + code[operand], 1);
            default:
                return false;
        }
    }

    private bool Scaled(int result, int x, double sign) =>
        SetPower(result, factors[x] * sign, rates[x]) && OfferLine(result, levels[x] * sign, slopes[x] * sign);

    private bool Sum(int result, int x, double sign, int y)
    {
        Interval other = factors[y] * sign;
        if (rates[y].High <= rates[x].Low)
        {
            SetPower(result, factors[x] + other * Share, rates[x]);
        }
        else if (rates[x].High <= rates[y].Low)
        {
            SetPower(result, factors[x] * Share + other, rates[y]);
        }
        else if (AgreeInSign(factors[x], other))
        {
            SetPower(result, factors[x] + other, rates[x].Hull(rates[y]));
        }
        else
        {
            SetPower(result, factors[x] * Share + other * Share, Math.Max(rates[x].High, rates[y].High));
        }

        return OfferLine(result, levels[x] + levels[y] * sign, slopes[x] + slopes[y] * sign);
    }

    private Interval SlopeOfProduct(Interval level, Interval slope, int y) =>
        level * slopes[y] + slope * levels[y] + slope * slopes[y] * NotNegative;

    private bool Product(int result, int x, int y) =>
        SetPower(result, factors[x] * factors[y], rates[x] + rates[y])
        && OfferLine(result, levels[x] * levels[y], SlopeOfProduct(levels[x], slopes[x], y));

    private bool Power(int result, int x, Interval exponent)
    {
        if (!SetPower(result, IntervalMath.Pow(factors[x], exponent), rates[x] * exponent))
        {
            return false;
        }

        // A convex power of a line that leads away from 0 lies beyond its tangent. That matters for logarithms.
        bool isDefined = levels[x].Low > 0 || (levels[x].High < 0 && IntervalMath.IsWhole(exponent));
        if (exponent.Low >= 1 && isDefined && slopes[x].IsFinite && AgreeInSign(levels[x], slopes[x]))
        {
            Interval level = IntervalMath.Pow(levels[x], exponent);
            Interval tangent = level * exponent * (slopes[x] / levels[x]);
            OfferLine(result, level, tangent * (NotNegative + 1));
        }

        return true;
    }

    private bool MovingPower(int result, int x, int y)
    {
        Interval logarithm = IntervalMath.Log(factors[x]);
        return factors[x].Low > 0
            && SetPower(result, IntervalMath.Exp(logarithm * levels[y]), SlopeOfProduct(logarithm, rates[x], y));
    }

    // 1 + r*s is at most exp(r*s).
    private bool Line(int result, Interval level, Interval slope)
    {
        if (!level.HasZero && AgreeInSign(level, slope))
        {
            SetPower(result, level, slope / level * Share);
        }
        else
        {
            SetPower(result, level * Share + slope * Share / SmallRate, SmallRate);
        }

        return OfferLine(result, level, slope);
    }

    // None is more than exp(x). Away from 0, the first is nearly exp(x)/x or -1/x.
    private bool ExpMoment(int result, int x, bool isFirst)
    {
        Interval range = machine.Registers[x];
        if (isFirst && range.High < -1)
        {
            return SetPower(result, (IntervalMath.Exp(range) - 1) / factors[x], -rates[x]);
        }

        Interval power = IntervalMath.Exp(levels[x]);
        return isFirst && range.Low > 1
            ? SetPower(result, power * (1 - IntervalMath.Exp(-range)) / factors[x], slopes[x] - rates[x])
            : range.Low >= 0 && !range.IsFinite && SetPower(result, power * Share, slopes[x]);
    }

    // An inner integral is the length of its range times a mean of its integrand.
    private bool Inner(int[] code, int start, int frame, int result, int from, int list)
    {
        int inner = code[list + 1];
        int to = frame + code[list];
        int next = machine.Enter(code, start, frame, list);
        Regularity regularity = machine.Regularity;
        machine.IntegrandAt(code, inner, next, machine.Registers[from].Hull(machine.Registers[to]));
        machine.Regularity = regularity;
        SetRange(next);
        for (int k = 1; k < code[inner + Header.Inputs]; k++)
        {
            Scaled(next + k, frame + code[list + 1 + k], 1);
        }

        int mean = RunSteps(code, inner, next);
        return Sum(result, to, -1, from)
            && SetPower(result, factors[result] * factors[mean], rates[result] + rates[mean])
            && (rates[result].High < 0 || !machine.Registers[result].IsFinite);
    }

    // The first is chosen where the lead is negative.
    private bool Lesser(int result, Interval lead, int first, int second) =>
        lead.High <= 0 ? Scaled(result, first, 1)
        : lead.Low >= 0 ? Scaled(result, second, 1)
        : SetPower(result, factors[first].Hull(factors[second]), rates[first].Hull(rates[second]));

    // Below 0, the normal distribution is less than exp(-x^2/2).
    private bool LowerTail(int result, int x) =>
        levels[x].High < 0
        && slopes[x].High < 0
        && SetPower(result, IntervalMath.Exp(levels[x].Square() * -0.5) * Share, -(levels[x] * slopes[x]).Low);
}
