namespace ModelDsl.Runtime;

/// <summary>What is wanted of an integral.</summary>
internal enum Aim
{
    /// <summary>Its value, from sums in doubles.</summary>
    Value,

    /// <summary>Bounds that cover rounding and all values of its arguments.</summary>
    Bounds,

    /// <summary>Rough bounds on the integral over any part of the range.</summary>
    AnyPart,
}

/// <summary>Why an integral has no value with a bound on its error.</summary>
internal enum Trouble
{
    None,

    /// <summary>The integrand has no value on some stretch.</summary>
    Undefined,
    Diverges,

    /// <summary>The integrand, or a part of it, is too large for a double.</summary>
    Overflows,

    /// <summary>No bound was found beside a pole, or on a tail.</summary>
    Unbounded,

    /// <summary>The integrand loses its digits to rounding.</summary>
    Rounding,

    /// <summary>The budget ran out.</summary>
    Unsettled,
}

/// <summary>How far the work on a panel has gone.</summary>
internal enum Stage
{
    /// <summary>It is bounded by the range of the integrand, or by its growth.</summary>
    Ranged,

    /// <summary>It has a Gauss rule.</summary>
    Ruled,

    /// <summary>Cutting it would not help.</summary>
    Settled,
}

/// <summary>
/// Adaptive integration in which every panel has rigorous bounds, so that no mass can hide. A panel starts with the
/// range of the integrand times its length. In each round, those with the widest bounds get a Gauss rule if its error
/// is small enough, and are cut in two if not. That closes in on peaks, kinks and poles.
///
/// The panels are a stack. An inner integral works above those of the outer one, and may make the arrays grow.
/// </summary>
internal sealed class Panels(
    IntervalMachine machine,
    PointMachine points,
    GaussRule rule,
    DiscMachine discs,
    GrowthMachine growth
)
{
    private const double Accuracy = 2e-12;
    private const double PromisedAccuracy = 1e-10;
    private const double RoughAccuracy = 0.1;

    // An integral that cancels is made accurate to this share of the integral of its size, at most.
    private const double Cancelled = 1e-4;

    // Work stops once the error is this share of the width that the arguments and rounding cause.
    private const double ShareOfInherent = 0.1;

    // A round takes the panels whose errors are at least this share of the worst.
    private const double ShareOfWorst = 1e-3;

    // Bounds this small come from underflow, and bounds this large from overflow.
    private const double Vanishing = 1e-150;
    private const double Overflowing = 1e270;

    // How often panels with no finite bound are cut, for exact arguments and for wide ones.
    private const int MostBlindCuts = 150;
    private const int FewBlindCuts = 12;

    private int count;
    private double[] lows = [];
    private double[] highs = [];
    private Interval[] parts = [];
    private double[] values = [];
    private double[] sizes = [];
    private double[] errors = [];
    private Stage[] stages = [];
    private bool[] areSmooth = [];

    /// <summary>How many panels have been made.</summary>
    public double Work { get; set; }

    /// <summary>Work stops here, at every depth.</summary>
    public double WorkLimit { get; set; }

    /// <summary>Bounds on the last integral. If the aim was its value, they leave out rounding.</summary>
    public Interval Total { get; private set; }

    public double Value { get; private set; }

    /// <summary>About the integral of its size.</summary>
    public double Size { get; private set; }

    /// <summary>Whether the integrand was smooth in all that moves.</summary>
    public bool IsSmooth { get; private set; }

    public Trouble Outcome { get; private set; }

    /// <summary>
    /// Integrates from a up to b with at most so many panels. Accuracy is relative to the result, or to the size of a
    /// sum that it is part of.
    /// </summary>
    public void Integrate(int[] code, int start, int frame, double a, double b, Aim aim, int most, double sizeOfSum)
    {
        int first = count;
        int blindCuts =
            machine.HasWideArguments(code, start, frame) || aim == Aim.AnyPart ? FewBlindCuts : MostBlindCuts;
        Grow();
        Trouble trouble = Place(code, start, frame, first, a, b, aim);
        while (trouble == Trouble.None)
        {
            double allowed = Allowance(first, aim, sizeOfSum);
            double open = 0;
            double worst = 0;
            int last = count - 1;
            for (int k = first; k <= last; k++)
            {
                open = stages[k] == Stage.Settled ? open : open + errors[k];
                worst = stages[k] == Stage.Settled ? worst : Math.Max(worst, errors[k]);
            }

            if (open <= allowed)
            {
                break;
            }

            double share = allowed / (count - first);
            double threshold = Math.Min(worst, Math.Max(share, worst * ShareOfWorst));
            for (int k = first; k <= last; k++)
            {
                if (trouble == Trouble.None && stages[k] != Stage.Settled && errors[k] >= threshold)
                {
                    blindCuts = double.IsFinite(errors[k]) ? blindCuts : blindCuts - 1;
                    trouble = Refine(code, start, frame, k, aim, share, blindCuts >= 0);
                    trouble = Work > WorkLimit || count - first > most ? Trouble.Unsettled : trouble;
                }
            }
        }

        // A range that is short for its place is not known to many digits itself.
        double coarseness = double.IsFinite(b - a) ? Tolerance.Noise * Math.Abs(a) / (b - a) : 0;
        Conclude(first, aim, trouble, sizeOfSum, PromisedAccuracy + 10 * coarseness);
        count = first;
    }

    private void Grow()
    {
        count++;
        Buffers.Reserve(ref lows, count);
        Buffers.Reserve(ref highs, count);
        Buffers.Reserve(ref parts, count);
        Buffers.Reserve(ref values, count);
        Buffers.Reserve(ref sizes, count);
        Buffers.Reserve(ref errors, count);
        Buffers.Reserve(ref stages, count);
        Buffers.Reserve(ref areSmooth, count);
    }

    // How large the errors of the open panels may be together.
    private double Allowance(int first, Aim aim, double sizeOfSum)
    {
        double net = 0;
        double size = 0;
        double inherent = 0;
        bool isRough = aim == Aim.AnyPart;
        for (int k = first; k < count; k++)
        {
            net += values[k];
            size += sizes[k];
            if (stages[k] == Stage.Settled)
            {
                isRough = isRough || (!parts[k].IsFinite && aim == Aim.Bounds);
                inherent = parts[k].IsFinite ? inherent + parts[k].Width : inherent;
            }
        }

        double scale = Math.Max(Math.Abs(net), Cancelled * size) + sizeOfSum;
        double allowed = isRough ? RoughAccuracy * size : Accuracy * scale;
        return Math.Min(allowed + ShareOfInherent * inherent, Tolerance.Largest);
    }

    private void Conclude(int first, Aim aim, Trouble trouble, double sizeOfSum, double accuracy)
    {
        Interval total = 0;
        double value = 0;
        double size = 0;
        double doubt = 0;
        bool isAllSmooth = true;
        for (int k = first; k < count; k++)
        {
            Interval part = aim == Aim.AnyPart ? parts[k].Hull(0) : parts[k];
            total += part;
            value += values[k];
            size += sizes[k];
            doubt += part.Width;
            isAllSmooth = isAllSmooth && areSmooth[k];
        }

        Total = total;
        Value = trouble == Trouble.Overflows ? value * double.PositiveInfinity : value;
        Size = size;
        IsSmooth = isAllSmooth && total.IsFinite;
        Outcome =
            trouble != Trouble.None ? trouble
            : !total.IsFinite ? Trouble.Unbounded
            : doubt > accuracy * (size + sizeOfSum) + Vanishing ? Trouble.Rounding
            : Trouble.None;
    }

    // Starts a panel with the bounds that need no nodes.
    private Trouble Place(int[] code, int start, int frame, int k, double a, double b, Aim aim)
    {
        Work++;
        bool isTail = !double.IsFinite(b - a);
        bool isEnd = isTail ? a > 0 || b < 0 : a == 0 || b == 0;
        double edge = a == 0 || !double.IsFinite(a) ? b : a;
        int ends = machine.Ends;
        machine.Ends = isEnd ? 1 : ends;
        machine.Regularity = Regularity.Smooth;
        Interval range = machine.IntegrandAt(code, start, frame, new(a, b));
        machine.Ends = ends;

        Interval part = isTail ? range * new Interval(0, double.PositiveInfinity) : range * ((Interval)b - a);
        Trouble trouble = range.IsEmpty ? Trouble.Undefined : Trouble.None;
        if (isEnd && !range.IsEmpty && !part.IsFinite)
        {
            double direction = isTail ? 1 : -1;
            part = part.Meet(growth.Integral(code, start, frame, edge, direction));
            trouble = growth.Diverges ? Trouble.Diverges : trouble;
        }

        lows[k] = a;
        highs[k] = b;
        areSmooth[k] = machine.Regularity == Regularity.Smooth && !range.IsEmpty;
        Record(k, part);
        if (aim == Aim.AnyPart)
        {
            bool isShort = b - a <= Math.Min(Math.Abs(a), Math.Abs(b)) || machine.Depth > 1;
            stages[k] = trouble != Trouble.None || (isShort && part.IsFinite) ? Stage.Settled : Stage.Ranged;
            return Trouble.None;
        }

        // A tail that has underflowed is no tighter further out.
        bool hasUnderflowed =
            isTail && isEnd && part.Magnitude < Vanishing && machine.IntegrandAt(code, start, frame, edge).HasZero;
        stages[k] = hasUnderflowed ? Stage.Settled : Stage.Ranged;
        parts[k] = trouble == Trouble.None ? part : Interval.Empty;
        return trouble == Trouble.None && !part.IsFinite && part.Abs().Low > Overflowing ? Trouble.Overflows : trouble;
    }

    private void Record(int k, Interval part)
    {
        double least = part.IsEmpty ? 0 : part.Abs().Low;
        double nearest = part.High < 0 ? -least : least;
        parts[k] = part;
        values[k] = part.Magnitude < 2 * least ? part.Middle : nearest;
        sizes[k] = least;
        errors[k] = part.IsFinite ? part.Width : double.PositiveInfinity;
    }

    private Trouble Refine(int[] code, int start, int frame, int k, Aim aim, double share, bool mayCutBlindly)
    {
        double a = lows[k];
        double b = highs[k];
        bool isBlind = !double.IsFinite(errors[k]);
        discs.HasMetInfiniteRange = false;
        if (stages[k] == Stage.Ranged && aim != Aim.AnyPart && double.IsFinite(b - a))
        {
            TryRule(code, start, frame, k, aim, share);
            if (stages[k] != Stage.Ranged)
            {
                return parts[k].IsEmpty ? Trouble.Undefined
                    : double.IsFinite(values[k]) ? Trouble.None
                    : Trouble.Overflows;
            }
        }

        if (aim == Aim.Value && discs.HasMetInfiniteRange)
        {
            return Trouble.Unbounded;
        }

        double cut = Cuts.Between(a, b);
        if (!(a < cut && cut < b) || (isBlind && !mayCutBlindly))
        {
            stages[k] = Stage.Settled;
            return Trouble.None;
        }

        // The point is off the cut, which is where a pole would be.
        double beside = cut + Math.Min(b - cut, Math.Abs(cut)) / Math.PI;
        if (isBlind && aim == Aim.Value && cut != 0 && beside > cut && beside < b)
        {
            double value = points.ValueAt(code, start, frame, beside);
            if (double.IsInfinity(value))
            {
                values[k] = value;
                return Trouble.Overflows;
            }
        }

        Grow();
        Trouble upper = Place(code, start, frame, count - 1, cut, b, aim);
        Trouble lower = Place(code, start, frame, k, a, cut, aim);
        return lower == Trouble.None ? upper : lower;
    }

    private void TryRule(int[] code, int start, int frame, int k, Aim aim, double share)
    {
        double a = lows[k];
        double b = highs[k];
        machine.Regularity = Regularity.Smooth;
        double error = rule.Survey(code, start, frame, a, b);
        bool isCentreSmooth = machine.Regularity == Regularity.Smooth;
        Interval guess = rule.Guess;
        double inherent = guess.IsFinite ? guess.Width : 0;
        bool isWorthwhile =
            error <= Math.Max(share, Accuracy * guess.Abs().Low / 2) + ShareOfInherent * inherent
            && errors[k] > 1.5 * inherent;
        if (!isWorthwhile)
        {
            stages[k] = errors[k] <= 4 * inherent ? Stage.Settled : Stage.Ranged;
            return;
        }

        Interval sum = aim == Aim.Value ? rule.Sum(code, start, frame, a, b) : rule.Enclose(code, start, frame, a, b);
        Interval part = sum + new Interval(-error, error);
        parts[k] = aim == Aim.Value ? part : part.Meet(parts[k]);
        values[k] = sum.IsFinite || aim == Aim.Value ? sum.Middle : values[k];
        sizes[k] = rule.Size;
        errors[k] = 2 * error;
        areSmooth[k] = areSmooth[k] || isCentreSmooth;
        stages[k] = error <= ShareOfInherent * Math.Max(inherent, sum.Width) ? Stage.Settled : Stage.Ruled;
    }
}
