namespace ModelDsl.Runtime;

/// <summary>
/// Sums with no closed form, between whole limits. An endless sum's program has two more results: v f'/f, and v,
/// which is k plus a constant. While the first lies between two numbers, the terms lie between two powers of v, whose
/// tails are known.
/// </summary>
internal sealed class Summer(Integrator integrator, IntervalMachine machine, PointMachine points, Panels panels)
{
    /// <summary>The most terms that one sum adds.</summary>
    public const int MostTerms = 100000;

    // Between limits that are not known exactly, the terms are bounded in this many runs.
    private const double Runs = 128;
    private const int TermsForWideArguments = 512;
    private const double TermsPerPanel = 20;
    private const double TailShare = 1e-12;
    private const double UsableShare = 1e-9;

    /// <summary>The sum, for arguments in a frame of the PointMachine. NaN if it has no value.</summary>
    public double ValueOf(int[] code, int start, int frame, double a, double b)
    {
        double first = -Special.WholeBelow(-a);
        double count = Special.WholeBelow(b) - first + 1;
        if (double.IsInfinity(b) && count > 0 && code[start + Header.Results] > 1)
        {
            integrator.TakeArguments(code, start, frame);
            Regularity regularity = machine.Regularity;
            Interval bounds = Endless(code, start, frame, first);
            machine.Regularity = regularity;
            if (bounds.IsEmpty || bounds.Width <= UsableShare * bounds.Magnitude + 1e-250)
            {
                return bounds.Middle;
            }
        }

        if (!(count <= MostTerms))
        {
            if (count > 0)
            {
                integrator.PassOver();
            }

            return double.NaN;
        }

        double sum = 0;
        int terms = (int)Math.Max(count, 0);
        for (int k = 0; k < terms; k++)
        {
            sum += points.ValueAt(code, start, frame, first + k);
        }

        return sum;
    }

    /// <summary>Bounds a sum whose limits are in these registers.</summary>
    public Interval Enclose(int[] code, int start, int frame, int from, int to)
    {
        Interval a = machine.Registers[from];
        Interval b = machine.Registers[to];
        if (a.IsEmpty || b.IsEmpty)
        {
            return Interval.Empty;
        }

        Interval first = new(Math.Ceiling(a.Low), Math.Ceiling(a.High));
        Interval last = new(Math.Floor(b.Low), Math.Floor(b.High));
        bool isExact = first.Low == first.High && last.Low == last.High;
        if (!isExact && (machine.Moves[from] || machine.Moves[to]))
        {
            machine.Regularity = Regularity.Rough;
        }

        if (double.IsInfinity(b.Low) && code[start + Header.Results] > 1 && first.IsFinite)
        {
            return Added(code, start, frame, first.Low, first.High - 1, false, false)
                + Endless(code, start, frame, first.High);
        }

        machine.MarkMoves(code, start, frame, false);
        if (first.High > last.Low)
        {
            return Added(code, start, frame, first.Low, last.High, false, false);
        }

        Interval sum = Added(code, start, frame, first.High, last.Low, true, isExact);
        sum += Added(code, start, frame, first.Low, first.High - 1, false, false);
        return sum + Added(code, start, frame, last.Low + 1, last.High, false, false);
    }

    // The terms from first to last, or if they are not sure to count, any of them.
    private Interval Added(int[] code, int start, int frame, double first, double last, bool isSure, bool isExact)
    {
        machine.MarkMoves(code, start, frame, false);
        double count = last - first + 1;
        if (!(Math.Abs(first) + Math.Abs(last) < 1e15))
        {
            Interval any = machine.IntegrandAt(code, start, frame, new(first, last));
            return count > 0 ? any.Hull(0) * new Interval(0, 2 * count) : 0;
        }

        double run = isExact && count <= MostTerms ? 1 : Math.Ceiling(count / Runs);
        Interval sum = 0;
        double k = first;
        while (k <= last)
        {
            double end = Math.Min(k + run - 1, last);
            Interval term = machine.IntegrandAt(code, start, frame, new(k, end));
            term = isSure ? term : term.Hull(0);
            sum = run == 1 ? sum + term : sum + term * (end - k + 1);
            panels.Work += 1 / TermsPerPanel;
            k = end + 1;
        }

        return sum;
    }

    // Empty if it diverges. The tail is tried each time that the number of terms has doubled.
    private Interval Endless(int[] code, int start, int frame, double first)
    {
        int most = machine.HasWideArguments(code, start, frame) ? TermsForWideArguments : MostTerms;
        Interval sum = 0;
        Interval total = Interval.Entire;
        double next = first;
        double count = 8;
        while (count <= most && !sum.IsEmpty)
        {
            sum += Added(code, start, frame, next, first + count - 1, true, true);
            next = first + count;
            Interval tail = next > 1 ? TailAfter(code, start, frame, next - 1) : Interval.Entire;
            total = sum + tail;
            if (total.IsEmpty || tail.Width <= TailShare * sum.Magnitude + sum.Width)
            {
                return total;
            }

            count *= 2;
        }

        return total;
    }

    // The terms after n. For (v/w)^-p after v = w, Euler and Maclaurin's series has partial sums on either side.
    private Interval TailAfter(int[] code, int start, int frame, double n)
    {
        Regularity regularity = machine.Regularity;
        Interval term = machine.IntegrandAt(code, start, frame, n);
        Interval w = machine.Registers[IntervalMachine.RegisterOf(code, start, frame, 2)];
        machine.MarkMoves(code, start, frame, true);
        machine.Regularity = Regularity.Smooth;
        Interval all = machine.IntegrandAt(code, start, frame, new(n, double.PositiveInfinity));
        Interval power = -machine.Registers[IntervalMachine.RegisterOf(code, start, frame, 1)];
        bool isSmooth = machine.Regularity == Regularity.Smooth;
        machine.Regularity = regularity;
        if (all.Magnitude == 0)
        {
            return 0;
        }

        if (!isSmooth || !(power.Low > 1 && w.Low > 0))
        {
            bool diverges =
                all.Abs().Low > 0 || (isSmooth && w.Low > 0 && power.High <= 1 + Tolerance.Rounding && !term.HasZero);
            return diverges ? Interval.Empty : Interval.Entire;
        }

        Interval plain = w / (power - 1);
        Interval most = w / ((Interval)power.Low - 1) - 0.5 + power.Low / (w * 12);
        Interval p = power.High;
        Interval least = w / (p - 1) - 0.5 + p / (w * 12) - p * (p + 1) * (p + 2) / (w * w * w * 720);
        double low = least.Low > 0 && power.High < w.Low ? least.Low : Math.Max(0, (plain - 0.5).Low);
        return term * new Interval(low, Math.Min(plain.High, most.High));
    }
}
