namespace ModelDsl.Runtime;

/// <summary>
/// The choice of a player who foresees later stages. Each of its decisions is searched along a <see cref="Line"/>,
/// one inside another, and each sample plays the later stages out.
/// </summary>
internal sealed partial class Game
{
    // The first samples of a line: when it is the only one, with two nested, and with more.
    private const int LoneSamples = 64;
    private const int PairedSamples = 24;
    private const int NestedSamples = 12;
    private const int MostNestedSamples = 256;

    // An open end is approached in so many strides of this ratio.
    private const double EndRatio = 1e3;
    private const int EndStrides = 3;

    // Gains that keep this share from stride to stride add up to infinity.
    private const double SteadyShare = 0.999;

    private readonly double[] given = new double[tables.Decisions];
    private readonly double[] ratios = new double[LoneSamples];

    // For each decision: its range, its first samples, and its last best value.
    private readonly double[] lows = new double[tables.Decisions];
    private readonly double[] highs = new double[tables.Decisions];
    private readonly bool[] isLowOpen = new bool[tables.Decisions];
    private readonly bool[] isHighOpen = new bool[tables.Decisions];
    private readonly double[] lastBest = new double[tables.Decisions];

    // Whether the gains toward an open end do not shrink.
    private readonly bool[] isSteady = new bool[tables.Decisions];

    // Chooses a player's decisions from this one on.
    private void Lead(int player, int from)
    {
        int i = from;
        while (i < n && tables.DecisionPlayer[i] != player)
        {
            i++;
        }

        if (i < n)
        {
            SearchLine(player, i);
            return;
        }

        PlayStage(tables.PlayerStage[player] + 1);
        if (outcome.Status != SolveStatus.Optimal || !responder.Score(player))
        {
            outcome.Status = SolveStatus.Unknown;
        }
    }

    // The hull of a decision's bounds, given earlier stages and, if asked, its rivals and the lines round its own.
    private bool FindRange(int i, bool amongRivals)
    {
        int player = tables.DecisionPlayer[i];
        for (int j = 0; j < n; j++)
        {
            bool isOuter = tables.DecisionPlayer[j] != player || j < i;
            bool isBeside = amongRivals && isOuter && outcome.StageOf(j) == outcome.StageOf(i);
            given[j] = outcome.StageOf(j) < outcome.StageOf(i) || isBeside ? outcome.Point[j] : outcome.Fixed[j];
        }

        lows[i] = double.PositiveInfinity;
        highs[i] = double.NegativeInfinity;
        domain.Mover = player;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            if (domain.Enter(piece, given))
            {
                bool isLower = domain.Low[i] < lows[i] || (domain.Low[i] == lows[i] && !domain.LowOpen[i]);
                bool isHigher = domain.High[i] > highs[i] || (domain.High[i] == highs[i] && !domain.HighOpen[i]);
                isLowOpen[i] = isLower ? domain.LowOpen[i] : isLowOpen[i];
                isHighOpen[i] = isHigher ? domain.HighOpen[i] : isHighOpen[i];
                lows[i] = Math.Min(lows[i], domain.Low[i]);
                highs[i] = Math.Max(highs[i], domain.High[i]);
            }
        }

        line.Grain[i] = Tolerance.Gap * Math.Min(highs[i] - lows[i], 1);
        return lows[i] <= highs[i];
    }

    private void SearchLine(int player, int i)
    {
        line.Count[i] = 0;
        isSteady[i] = false;
        if (FindRange(i, true))
        {
            Survey(player, i, firstSamples);
        }

        if (line.Count[i] > 0 && line.Height(i, line.Best(i)) == double.NegativeInfinity && depth == 1)
        {
            // What is feasible may be a thin stretch between the samples.
            Survey(player, i, LoneSamples - 3);
        }

        if (line.Count[i] == 0)
        {
            outcome.Status = SolveStatus.Unknown;
            return;
        }

        if (lows[i] < highs[i])
        {
            Approach(player, i, lows[i], isLowOpen[i], -1);
            Approach(player, i, highs[i], isHighOpen[i], 1);
            Refine(player, i);
        }

        if (Needs.WholeNumbers && tables.Whole[i])
        {
            // Whole numbers on both sides make teeth that no slope foretells.
            int reach = depth > 1 ? NestedSamples / 4 : LoneSamples / 2;
            double centre = line.Place(i, line.Best(i));
            for (int step = -reach; step <= reach; step++)
            {
                Sample(player, i, centre + step);
            }
        }

        Settle(player, i);
    }

    private void Survey(int player, int i, int count)
    {
        Span<double> places = stackalloc double[LoneSamples];
        double span = highs[i] - lows[i];
        if (double.IsFinite(span))
        {
            // In a wide range the action may lie near an end.
            for (int k = 0; k < count; k++)
            {
                places[k] = lows[i] + span * (k - 2) / (count - 4);
            }

            places[0] = lows[i] + span / (count * count);
            places[1] = lows[i] + span / (count * count * EndRatio);
            places[count - 2] = highs[i];
            places[count - 1] = highs[i] - span / (count * count);
        }
        else
        {
            Scanner.MakeRatios(count, ratios);
            Scanner.Spread(lows[i], highs[i], lastBest[i], ratios, count, spread);
            for (int k = 0; k < count; k++)
            {
                places[k] = spread[k];
            }
        }

        for (int k = 0; k < count; k++)
        {
            Sample(player, i, places[k]);
        }

        // The ends of cases and tiers are tried as they are.
        for (int k = 0; k < tables.BoundStart[tables.Pieces]; k++)
        {
            if (tables.BoundDecision[k] == i && line.Count[i] < MostNestedSamples / 2)
            {
                Sample(player, i, domain.Constants[tables.BoundSlot[k]]);
            }
        }
    }

    private void Refine(int player, int i)
    {
        double next = line.Next(i);
        int most = depth > 1 ? MostNestedSamples : Line.MostSamples;
        while (!double.IsNaN(next) && line.Count[i] < most && Sample(player, i, next))
        {
            next = line.Next(i);
        }

        IsCutShort = IsCutShort || line.Count[i] == Line.MostSamples;
    }

    // Strides toward an open end for as long as the last sample is as good as any.
    private void Approach(int player, int i, double end, bool isOpen, int side)
    {
        double gain = double.NaN;
        for (int stride = 0; stride < EndStrides; stride++)
        {
            int last = Outermost(i, side);
            if (isOpen && IsAmongBest(i, last))
            {
                double x = line.Place(i, last);
                double height = line.Height(i, last);
                double next = double.IsFinite(end)
                    ? end + (x - end) / EndRatio
                    : side * EndRatio * Math.Max(1, Math.Abs(x));
                if (Sample(player, i, next))
                {
                    double latest = line.Height(i, Outermost(i, side)) - height;
                    isSteady[i] = latest > Tolerance.Negligible * Math.Abs(height) && latest >= SteadyShare * gain;
                    gain = latest;
                }
            }
        }
    }

    private int Outermost(int i, int side) => side < 0 ? 0 : line.Count[i] - 1;

    private bool IsAmongBest(int i, int k)
    {
        double top = line.Height(i, line.Best(i));
        return double.IsFinite(top) && line.Height(i, k) >= top - Tolerance.Noise * Math.Abs(top);
    }

    // False if the place is not allowed or was tried, or the work is used up.
    private bool Sample(int player, int i, double place)
    {
        double x = tables.Whole[i] ? Math.Floor(place + 0.5) : place;
        bool isAbove = x > lows[i] || (x == lows[i] && !isLowOpen[i]);
        bool isBelow = x < highs[i] || (x == highs[i] && !isHighOpen[i]);
        if (!isAbove || !isBelow || line.Count[i] == Line.MostSamples || line.Has(i, x) || IsSpent())
        {
            return false;
        }

        outcome.Point[i] = x;
        Lead(player, i + 1);
        double height = outcome.Status <= SolveStatus.Supremum ? outcome.Values[player] : double.NegativeInfinity;
        height = outcome.Status == SolveStatus.Unbounded ? double.PositiveInfinity : height;
        bool hasSlope = outcome.Status <= SolveStatus.Supremum && !tables.Whole[i];
        double slope = hasSlope ? tangents.Slope(i) : double.NaN;
        outcome.Save(SlotOf(i, line.Count[i]));
        line.Add(i, x, height, slope);
        return true;
    }

    private int SlotOf(int i, int number) => FirstSampleSlot + number * n + i;

    // Takes up the best sample, and says whether its value is reached.
    private void Settle(int player, int i)
    {
        int last = line.Count[i] - 1;
        int best = Obliging(player, i);
        bool runsDown = isLowOpen[i] && last > 1 && RunsOff(i, 0, last, best);
        bool runsUp = isHighOpen[i] && last > 1 && RunsOff(i, last, 0, best);
        best = runsDown ? 0 : best;
        best = runsUp ? last : best;
        outcome.Load(SlotOf(i, line.Number(i, best)));
        double x = outcome.Point[i];
        bool isStill = tables.Whole[i] || x == lows[i] || x == highs[i] || runsDown || runsUp;
        outcome.Footings[i] = line.IsPeak(i, best) ? Footing.Level : Footing.Edge;
        outcome.Footings[i] = isStill ? Footing.Still : outcome.Footings[i];
        outcome.Limit[i] = double.NaN;
        if (outcome.Status > SolveStatus.Supremum)
        {
            return;
        }

        if (runsDown || runsUp)
        {
            outcome.Status = isSteady[i] ? SolveStatus.Unbounded : SolveStatus.Supremum;
            outcome.Limit[i] = runsUp ? highs[i] : lows[i];
            return;
        }

        lastBest[i] = x;
        NoteOpenBorder(i, best, best - 1);
        NoteOpenBorder(i, best, best + 1);
        outcome.Status = line.IsPole(i, best) ? SolveStatus.Unbounded : outcome.Status;
    }

    // Whether the samples are best at one end, which a flat stretch does not count as.
    private bool RunsOff(int i, int end, int otherEnd, int best)
    {
        bool isFlat = end != best && line.IsPeak(i, best);
        return IsAmongBest(i, end) && IsAmongBest(i, (end + best) / 2) && !isFlat && !IsAmongBest(i, otherEnd);
    }

    // Of equally good choices that lie apart, the one that suits the stage before.
    private int Obliging(int player, int i)
    {
        int first = line.Best(i);
        if (tables.PlayerStage[player] == 0)
        {
            return first;
        }

        int leader = outcome.FirstOf(tables.PlayerStage[player] - 1);
        int best = first;
        double most = double.NegativeInfinity;
        for (int k = 0; k < line.Count[i]; k++)
        {
            bool isApart =
                Math.Abs(line.Place(i, k) - line.Place(i, first)) > Distinct * Search.ScaleOf(line.Place(i, k));
            if (k == first || (isApart && IsAmongBest(i, k)))
            {
                outcome.Load(SlotOf(i, line.Number(i, k)));
                if (outcome.Status == SolveStatus.Optimal && responder.Score(leader) && outcome.Values[leader] > most)
                {
                    best = k;
                    most = outcome.Values[leader];
                }
            }
        }

        return best;
    }

    // The best value may lie just short of the end of a tier or a case, at which it drops.
    private void NoteOpenBorder(int i, int best, int beside)
    {
        if (beside < 0 || beside >= line.Count[i] || tables.Whole[i])
        {
            return;
        }

        double border = line.Place(i, beside);
        bool isAbove = beside > best;
        double top = line.Height(i, best);
        bool isNext = Math.Abs(border - line.Place(i, best)) <= Tolerance.Negligible * Search.ScaleOf(border);
        bool drops = isNext && line.Height(i, beside) < top - Tolerance.Gap * Math.Abs(top);
        for (int k = 0; k < tables.BoundStart[tables.Pieces]; k++)
        {
            bool isBorder = tables.BoundDecision[k] == i && domain.Constants[tables.BoundSlot[k]] == border;
            if (drops && isBorder && tables.BoundIsOpen[k] && tables.BoundIsUpper[k] == isAbove)
            {
                outcome.Status = SolveStatus.Supremum;
                outcome.Limit[i] = border;
            }
        }
    }
}
