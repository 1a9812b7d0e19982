namespace ModelDsl.Runtime;

/// <summary>
/// The pure Nash equilibria of players who move at once. From each of several starts they answer one another in
/// rounds. Broyden's method steers the first rounds, which is quicker and also reaches equilibria that repel.
/// </summary>
internal sealed partial class Game
{
    /// <summary>The starts of a whole search, and so the most equilibria that it finds.</summary>
    public const int MostStarts = 16;

    public const int MostRounds = 60;

    // The starts in a stage that is played many times, and in one whose every answer plays later stages.
    private const int FewStarts = 3;
    private const int CostlyStarts = 6;
    private const int SteeredRounds = 16;
    private const int MostNeighbours = 81;

    // A steered step is at most this many times the change that the answers made. Answers that drift apart for ever
    // would else be sent to where the drift is lost in rounding.
    private const double LongestSteer = 100;

    // Answers have settled when they change by the first share, or by the second and no longer come closer.
    private const double Settled = 1e-11;
    private const double Stalled = 1e-7;

    // For each stage: the decisions at the start of this round and the last, what the last changed, those of a round
    // that a cycle would repeat, the last equilibrium, and the inverse of Broyden's matrix.
    private readonly double[] before = new double[tables.Stages * tables.Decisions];
    private readonly double[] earlier = new double[tables.Stages * tables.Decisions];
    private readonly double[] lastChange = new double[tables.Stages * tables.Decisions];
    private readonly double[] landmark = new double[tables.Stages * tables.Decisions];
    private readonly double[] lastEquilibrium = new double[tables.Decisions];
    private readonly double[] inverse = new double[tables.Stages * tables.Decisions * tables.Decisions];
    private readonly int[] found = new int[tables.Stages];

    /// <summary>Whether best answers came back to an earlier round without settling.</summary>
    public bool HasCycled { get; private set; }

    /// <summary>How many starts the last search for equilibria had.</summary>
    public int Starts { get; private set; }

    private static int EquilibriumSlot(int stage, int index) => FirstEquilibriumSlot + stage * MostStarts + index;

    // Leaves the equilibrium that suits the stage before, or in the first stage the first player.
    private void Equilibrate(int stage, bool isThorough)
    {
        int starts = stage == tables.Stages - 1 ? MostStarts : CostlyStarts;
        starts = isThorough ? starts : FewStarts;
        Starts = starts;
        found[stage] = 0;
        for (int start = 0; start < starts; start++)
        {
            if (PlaceStart(stage, start))
            {
                SeekFromHere(stage);
            }
        }

        if (Needs.WholeNumbers && isThorough && stage == tables.Stages - 1)
        {
            SeekAmongNeighbours(stage);
        }

        int judge = outcome.FirstOf(Math.Max(0, stage - 1));
        int best = -1;
        double most = double.NegativeInfinity;
        for (int k = 0; k < found[stage]; k++)
        {
            outcome.Load(EquilibriumSlot(stage, k));
            double worth = stage == 0 || responder.Score(judge) ? outcome.Values[judge] : double.NegativeInfinity;
            best = best < 0 || worth > most ? k : best;
            most = Math.Max(most, worth);
        }

        outcome.Status = SolveStatus.Unknown;
        if (best >= 0)
        {
            outcome.Load(EquilibriumSlot(stage, best));
            for (int i = 0; i < n; i++)
            {
                lastEquilibrium[i] = outcome.StageOf(i) == stage ? outcome.Point[i] : lastEquilibrium[i];
            }
        }
    }

    private void SeekFromHere(int stage)
    {
        if (found[stage] < MostStarts && AnswerInRounds(stage) && IsNew(stage))
        {
            outcome.Save(EquilibriumSlot(stage, found[stage]));
            found[stage]++;
        }
    }

    // Ties between whole numbers make equilibria side by side. The digits of a count in base 3 pick the neighbours.
    private void SeekAmongNeighbours(int stage)
    {
        int k = 0;
        while (k < found[stage])
        {
            for (int count = 1; count < MostNeighbours; count++)
            {
                outcome.Load(EquilibriumSlot(stage, k));
                int rest = count;
                for (int i = 0; i < n; i++)
                {
                    if (tables.Whole[i] && outcome.StageOf(i) == stage && FindRange(i, false))
                    {
                        outcome.Point[i] = Inside(i, outcome.Point[i] + (rest + 1) % 3 - 1);
                        rest /= 3;
                    }
                }

                if (rest == 0)
                {
                    SeekFromHere(stage);
                }
            }

            k++;
        }
    }

    // The last equilibrium or the middle, then the low ends, the high ends, and points scattered by irrational steps.
    private bool PlaceStart(int stage, int start)
    {
        bool exists = true;
        for (int i = 0; i < n; i++)
        {
            if (exists && outcome.StageOf(i) == stage)
            {
                exists = FindRange(i, false);
                double share = start * Math.Sqrt(2 + 3.1 * i);
                share = start == 0 ? 0.5 : share - Math.Floor(share);
                share = start == 1 || start == 2 ? start - 1 : share;
                double x = start == 0 && !double.IsNaN(lastEquilibrium[i]) ? lastEquilibrium[i] : PlaceAt(i, share);
                outcome.Point[i] = Inside(i, x);
            }
        }

        return exists;
    }

    private double PlaceAt(int i, double share)
    {
        if (double.IsFinite(highs[i] - lows[i]))
        {
            return lows[i] + share * (highs[i] - lows[i]);
        }

        double reach = Math.Pow(EndRatio, 2 * share - 1);
        if (double.IsFinite(lows[i]))
        {
            return lows[i] + reach * Math.Max(1, Math.Abs(lows[i]));
        }

        return double.IsFinite(highs[i]) ? highs[i] - Math.Max(1, Math.Abs(highs[i])) / reach : reach - 1 / reach;
    }

    private double Inside(int i, double place)
    {
        double margin = Math.Min(highs[i] - lows[i], 1) / EndRatio;
        double x = tables.Whole[i] ? Math.Floor(place + 0.5) : place;
        x = x <= lows[i] && isLowOpen[i] ? lows[i] + margin : Math.Max(x, lows[i]);
        return x >= highs[i] && isHighOpen[i] ? highs[i] - margin : Math.Min(x, highs[i]);
    }

    // True if the answers settle.
    private bool AnswerInRounds(int stage)
    {
        double lastMove = double.PositiveInfinity;
        int steered = 0;
        int failures = 0;
        for (int round = 0; round < MostRounds; round++)
        {
            for (int i = 0; i < n; i++)
            {
                before[stage * n + i] = outcome.Point[i];
            }

            bool isAnswered = AnswerInTurn(stage);
            double move = Moved(stage, before);
            double stalled = stage == tables.Stages - 1 ? Tolerance.Negligible : Stalled;
            if (isAnswered && (move <= Settled || (move <= stalled && move >= lastMove)))
            {
                return !HasRunOff(stage);
            }

            failures = isAnswered ? failures : failures + 1;
            bool isCycle = round > SteeredRounds && Moved(stage, landmark) == 0;
            HasCycled = HasCycled || (isCycle && isAnswered);
            if (isCycle || failures == FewStarts || IsSpent())
            {
                return false;
            }

            if (round % SteeredRounds == 0)
            {
                for (int i = 0; i < n; i++)
                {
                    landmark[stage * n + i] = outcome.Point[i];
                }
            }

            lastMove = move;
            if (round < SteeredRounds && failures == 0)
            {
                Steer(stage, steered);
                steered++;
            }
        }

        return false;
    }

    private bool HasRunOff(int stage)
    {
        bool hasRunOff = false;
        for (int i = 0; i < n; i++)
        {
            bool isFarOut = outcome.StageOf(i) == stage && Math.Abs(outcome.Point[i]) > Tolerance.SuspectSize;
            hasRunOff = hasRunOff || (isFarOut && !double.IsFinite(highs[i] - lows[i]));
        }

        return hasRunOff;
    }

    // A player who gains nothing by changing its whole numbers keeps them.
    private void KeepIfTied(int stage, int player)
    {
        outcome.Save(SpareSlot);
        double top = outcome.Values[player];
        bool differs = false;
        for (int i = 0; i < n; i++)
        {
            if (tables.DecisionPlayer[i] == player)
            {
                differs = differs || (tables.Whole[i] && outcome.Point[i] != before[stage * n + i]);
                outcome.Point[i] = before[stage * n + i];
            }
        }

        if (!(differs && responder.Score(player) && outcome.Values[player] >= top - Tolerance.Noise * Math.Abs(top)))
        {
            outcome.Load(SpareSlot);
        }
    }

    // One who has no answer stays where it is, since the next round may give it one.
    private bool AnswerInTurn(int stage)
    {
        bool isAnswered = true;
        for (int player = outcome.FirstOf(stage); player < outcome.FirstOf(stage + 1); player++)
        {
            Answer(player);
            if (Needs.WholeNumbers && stage == tables.Stages - 1 && outcome.Status == SolveStatus.Optimal)
            {
                KeepIfTied(stage, player);
            }

            if (outcome.Status != SolveStatus.Optimal)
            {
                isAnswered = false;
                for (int i = 0; i < n; i++)
                {
                    outcome.Point[i] = tables.DecisionPlayer[i] == player ? before[stage * n + i] : outcome.Point[i];
                }
            }
        }

        return isAnswered;
    }

    // The first to answer takes no notice of its own last choice, so only the others' are unknowns.
    private bool IsUnknown(int stage, int i) =>
        outcome.StageOf(i) == stage && tables.DecisionPlayer[i] != outcome.FirstOf(stage);

    private double SizeOf(int i, double other) =>
        Math.Max(Math.Max(Math.Abs(outcome.Point[i]), Math.Abs(other)), Tolerance.Gap * EndRatio);

    private double Moved(int stage, double[] since)
    {
        double most = 0;
        for (int i = 0; i < n; i++)
        {
            double then = since[stage * n + i];
            most = IsUnknown(stage, i) ? Math.Max(most, Math.Abs(outcome.Point[i] - then) / SizeOf(i, then)) : most;
        }

        return most;
    }

    // Moves the start of the next round to where the changes seen so far would vanish.
    private void Steer(int stage, int round)
    {
        Span<double> change = stackalloc double[n];
        Span<double> weighted = stackalloc double[n];
        int own = stage * n;
        double square = 0;
        double longest = Moved(stage, before);
        for (int i = 0; i < n; i++)
        {
            change[i] = IsUnknown(stage, i) && !tables.Whole[i] ? outcome.Point[i] - before[own + i] : 0;
            double size = SizeOf(i, before[own + i]);
            weighted[i] = (change[i] - lastChange[own + i]) / (size * size);
            square += weighted[i] * (change[i] - lastChange[own + i]);
        }

        for (int i = 0; i < n; i++)
        {
            int row = (own + i) * n;
            double miss = before[own + i] - earlier[own + i];
            for (int j = 0; j < n; j++)
            {
                miss -= inverse[row + j] * (change[j] - lastChange[own + j]);
            }

            double step = 0;
            for (int j = 0; j < n; j++)
            {
                double plain = i == j ? -1 : 0;
                inverse[row + j] = round > 0 && square > 0 ? inverse[row + j] + miss * weighted[j] / square : plain;
                step -= inverse[row + j] * change[j];
            }

            bool isModest = Math.Abs(step) <= LongestSteer * longest * SizeOf(i, before[own + i]);
            if (IsUnknown(stage, i) && !tables.Whole[i] && isModest && FindRange(i, false))
            {
                outcome.Point[i] = Inside(i, before[own + i] + step);
            }
        }

        for (int i = 0; i < n; i++)
        {
            earlier[own + i] = before[own + i];
            lastChange[own + i] = change[i];
        }
    }

    private bool IsNew(int stage)
    {
        bool isNew = true;
        for (int k = 0; k < found[stage]; k++)
        {
            isNew = isNew && IsApartFrom(EquilibriumSlot(stage, k));
        }

        return isNew;
    }

    private bool IsApartFrom(int slot)
    {
        bool isApart = false;
        for (int i = 0; i < n; i++)
        {
            double other = outcome.DecisionIn(slot, i);
            double least = tables.Whole[i] ? 0 : Distinct * SizeOf(i, other);
            isApart = isApart || Math.Abs(outcome.Point[i] - other) > least;
        }

        return isApart;
    }
}
