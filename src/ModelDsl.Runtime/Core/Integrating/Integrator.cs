namespace ModelDsl.Runtime;

/// <summary>
/// Integrals with no closed form: their values for the search, and their bounds for the proof.
///
/// An integrand is a program, with its arguments in a frame of the IntervalMachine. The Panels integrate it between
/// exact limits, by the GaussRule with the DiscMachine's bound on its error, and by the GrowthMachine at the ends. The
/// IntegralMemo keeps the results. Where no bound can be had, a value is left to the Estimator, and that is noted.
/// </summary>
internal sealed partial class Integrator
{
    // Panels in one integral, and in all the integrals inside it.
    private const int MostPanels = 40000;
    private const int MostWork = 400000;
    private const int MostWorkOnBounds = 80000;

    // Wide arguments or limits leave a wide result whatever is done.
    private const int PanelsForWideArguments = 200;
    private const int PanelsForWideLimits = 8;

    private const int PartsOfOctave = 8;

    // Once a search has given up this often, it is probably far out, and each budget is divided.
    private const int PatientGiveUps = 3;
    private const int Impatience = 40;

    // The size and smoothness of the stretch last integrated.
    private double size;
    private bool isSmooth;

    /// <summary>How many values since the restart have had no bound on their error.</summary>
    public int GiveUps { get; private set; }

    /// <summary>The last thing that went wrong with a value since the restart.</summary>
    public Trouble LastTrouble { get; private set; }

    /// <summary>Forgets all earlier work.</summary>
    public void Restart()
    {
        Memo.Forget();
        RenewBudget();
    }

    /// <summary>Forgets what went wrong, and keeps the results.</summary>
    public void RenewBudget()
    {
        GiveUps = 0;
        LastTrouble = Trouble.None;
        Estimator.GiveUps = 0;
    }

    /// <summary>Notes a root, a sum or a stock that took too much work to have a value.</summary>
    public void PassOver()
    {
        GiveUps++;
        LastTrouble = Trouble.Unsettled;
    }

    /// <summary>A program's integral, root, sum or level, given what it takes from the formula round it.</summary>
    public double Integrate(int[] code, double from, double to, ReadOnlySpan<double> arguments)
    {
        int frame = Machine.Used;
        Machine.Reserve(frame + code[Header.Registers]);
        Points.Start(code, frame, arguments);
        return Apply(code, 0, frame, from, to);
    }

    /// <summary>The same, for a program whose arguments are in a frame of the PointMachine.</summary>
    public double Apply(int[] code, int start, int frame, double a, double b)
    {
        switch ((Operation)code[start + Header.Kind])
        {
            case Operation.Integral:
                return ValueOf(code, start, frame, a, b);
            case Operation.Root:
                return Roots.ValueOf(code, start, frame, a, b);
            case Operation.SampledRoot:
                return Roots.BySamples(code, start, frame, a, b);
            case Operation.Series:
                return Sums.ValueOf(code, start, frame, a, b);
            case Operation.Flow:
                return Flows.ValueOf(code, start, frame, (int)a, b > 0);
            default:
                return double.NaN;
        }
    }

    /// <summary>Copies a program's arguments from the PointMachine to the IntervalMachine.</summary>
    public void TakeArguments(int[] code, int start, int frame)
    {
        for (int k = 1; k < code[start + Header.Inputs]; k++)
        {
            Machine.Registers[frame + k] = Points.Registers[frame + k];
            Machine.Moves[frame + k] = false;
        }
    }

    /// <summary>
    /// The integral of a program whose arguments are in a frame of the PointMachine. NaN if it has no value.
    /// </summary>
    public double ValueOf(int[] code, int start, int frame, double a, double b)
    {
        if (!(a < b))
        {
            return a == b ? 0
                : a > b ? -ValueOf(code, start, frame, b, a)
                : double.NaN;
        }

        TakeArguments(code, start, frame);

        Regularity regularity = Begin(code, start, frame, false, MostWork);
        Interval result = Between(code, start, frame, a, b, Aim.Value);
        End(regularity, true);
        return result.Low;
    }

    /// <summary>
    /// Bounds an integral whose limits are in these registers, and lowers the machine's regularity to its own.
    /// </summary>
    public Interval Enclose(int[] code, int start, int frame, int from, int to)
    {
        Interval a = Machine.Registers[from];
        Interval b = Machine.Registers[to];
        if (a.IsEmpty || b.IsEmpty)
        {
            return Interval.Empty;
        }

        if (a.High > b.Low && b.High <= a.Low)
        {
            return -Enclose(code, start, frame, to, from);
        }

        if (a.High > b.Low)
        {
            Interval part = AnyPart(code, start, frame, a.Hull(b), Machine.Moves[from] || Machine.Moves[to]);
            return part.Hull(-part);
        }

        // A wide limit is made a little wider, so that it ends at a round number that other boxes share.
        double round = Cuts.RoundBelow(b);
        b = round > a.High ? new Interval(round, b.High) : b;

        Interval sum = EncloseBetween(code, start, frame, a.High, b.Low);
        sum += AnyPart(code, start, frame, a, Machine.Moves[from]);
        return sum + AnyPart(code, start, frame, b, Machine.Moves[to]);
    }

    /// <summary>Bounds an integral between exact limits, in either order.</summary>
    public Interval EncloseBetween(int[] code, int start, int frame, double a, double b)
    {
        if (!(a < b))
        {
            return a == b ? 0
                : a > b ? -EncloseBetween(code, start, frame, b, a)
                : Interval.Entire;
        }

        Regularity regularity = Begin(code, start, frame, false, MostWorkOnBounds);
        Interval result = Between(code, start, frame, a, b, Aim.Bounds);
        End(regularity, isSmooth);
        return result;
    }

    private Interval AnyPart(int[] code, int start, int frame, Interval range, bool moves)
    {
        if (range.Low == range.High)
        {
            return 0;
        }

        Regularity regularity = Begin(code, start, frame, moves, MostWorkOnBounds);
        Interval result = Stretch(code, start, frame, range.Low, range.High, Aim.AnyPart, 0);
        End(regularity, isSmooth);
        return result;
    }

    private Regularity Begin(int[] code, int start, int frame, bool variableMoves, int work)
    {
        if (Machine.Depth == 0)
        {
            Panels.WorkLimit = Panels.Work + Budget(work);
        }

        Machine.Depth++;
        Machine.MarkMoves(code, start, frame, variableMoves);
        return Machine.Regularity;
    }

    private void End(Regularity before, bool staysSmooth)
    {
        Machine.Depth--;
        Machine.Regularity = staysSmooth ? before : Regularity.Rough;
    }

    private int Budget(int full) => GiveUps < PatientGiveUps ? full : full / Impatience;

    // Integrals from one start share all but their last stretch, so that starts at a round number, and the rest is done
    // once. The outermost integral costs most, and is rounded twice.
    private Interval Between(int[] code, int start, int frame, double a, double b, Aim aim)
    {
        double octave = a >= 0 && b > 2 * a && double.IsFinite(b) ? Math.ScaleB(1.0, Math.ILogB(b)) : b;
        Interval sum = Stretch(code, start, frame, a, octave, aim, 0);
        double unit = octave / PartsOfOctave;
        double near = Machine.Depth == 1 && octave < b && unit > 0 ? Math.Floor(b / unit) * unit : octave;
        sum = Extended(code, start, frame, sum, octave, near, aim);
        return Extended(code, start, frame, sum, near, b, aim);
    }

    private Interval Extended(int[] code, int start, int frame, Interval sum, double a, double b, Aim aim)
    {
        if (a == b || sum.IsEmpty || (aim == Aim.Value && !sum.IsFinite))
        {
            return sum;
        }

        bool wasSmooth = isSmooth;
        double earlierSize = size;
        Interval rest = Stretch(code, start, frame, a, b, aim, earlierSize);
        isSmooth = isSmooth && wasSmooth;
        size += earlierSize;
        return aim == Aim.Value ? sum.Low + rest.Low : sum + rest;
    }

    // A value is an interval of no width.
    private Interval Stretch(int[] code, int start, int frame, double a, double b, Aim aim, double sizeOfSum)
    {
        int slot = Memo.Find(code, start, frame, a, b, aim);
        if (slot >= 0)
        {
            size = Memo.Sizes[slot];
            isSmooth = Memo.IsSmooth[slot];
            return Memo.Results[slot];
        }

        int most =
            aim == Aim.AnyPart ? PanelsForWideLimits
            : Machine.HasWideArguments(code, start, frame) ? PanelsForWideArguments
            : Budget(MostPanels);
        int giveUps = GiveUps;
        Panels.Integrate(code, start, frame, a, b, aim, most, sizeOfSum);
        if (aim == Aim.Value && Panels.Outcome != Trouble.None)
        {
            return GiveUp(code, start, frame, a, b);
        }

        size = Panels.Size;
        isSmooth = Panels.IsSmooth;
        Interval result = aim == Aim.Value ? Panels.Value : Panels.Total;

        // A result that is accurate only as part of a sum would not do alone.
        bool standsAlone = sizeOfSum <= size || Panels.Total.Width < 10 * Tolerance.Tie * size;
        slot =
            standsAlone && GiveUps == giveUps && Panels.Work <= Panels.WorkLimit
                ? Memo.Claim(code, start, frame, a, b, aim)
                : -1;
        if (slot >= 0)
        {
            Memo.Results[slot] = result;
            Memo.Sizes[slot] = size;
            Memo.IsSmooth[slot] = isSmooth;
        }

        return result;
    }

    // An estimate stands only if it lies within the bounds that were found, and so has missed no mass that they saw.
    private double GiveUp(int[] code, int start, int frame, double a, double b)
    {
        Trouble trouble = Panels.Outcome;
        bool isInner = Machine.Depth > 1;
        if (trouble <= Trouble.Overflows || (isInner && Panels.Work > Panels.WorkLimit))
        {
            LastTrouble = trouble == Trouble.Undefined && LastTrouble != Trouble.None ? LastTrouble : trouble;
            return trouble == Trouble.Overflows ? Panels.Value : double.NaN;
        }

        double slack = Tolerance.Negligible * Panels.Size;
        Interval bounds = Panels.Total + new Interval(-slack, slack);
        GiveUps++;

        // The inner integrals of an estimate each have a budget of their own.
        Machine.Depth--;
        double estimate = Estimator.ValueOf(code, start, frame, a, b);
        Machine.Depth++;
        LastTrouble = trouble;
        size = Math.Abs(estimate);
        return estimate < bounds.Low || estimate > bounds.High ? double.NaN : estimate;
    }
}
