namespace ModelDsl.Runtime;

/// <summary>
/// Plays a game, stage by stage from the last. Each player has pieces of its own, in all the decisions.
///
/// Responder: the best answer of a player in the last stage.
/// Line: the search of an earlier player along one decision, with slopes from the Tangents.
/// Outcome: what has been chosen so far. The one that is picked ends up in the Optima, like any other answer.
/// </summary>
internal sealed partial class Game(
    Tables tables,
    Domain domain,
    Search search,
    Optima optima,
    Certifier certifier,
    Outcome outcome,
    Responder responder,
    Tangents tangents,
    Line line
)
{
    /// <summary>The slots of the outcomes that are listed start here, with the one that is picked.</summary>
    public const int FirstListedSlot = 0;

    private const int SpareSlot = MostStarts + 1;
    private const int FirstEquilibriumSlot = SpareSlot + 1;
    private const int FirstSampleSlot = FirstEquilibriumSlot + 3 * MostStarts;

    // The last stage answers at most so often, and less where an answer is proved or takes quadrature.
    private const int MostAnswers = 1000000;
    private const int CostlyFactor = 20;

    // Decisions that differ by less than this share are the same.
    private const double Distinct = 1e-4;

    private readonly int n = tables.Decisions;
    private readonly double[] spread = new double[LoneSamples];
    private int depth;
    private int firstSamples;
    private int allowedAnswers;
    private bool triesAllStarts;
    private double strandedSize;

    /// <summary>How many equilibria are listed.</summary>
    public int Listed { get; private set; }

    /// <summary>For each of those and each player, whether its choice is proved best given the others'.</summary>
    public bool[] IsProved { get; } = new bool[(MostStarts + 1) * tables.Players];

    /// <summary>The same, over all its feasible choices.</summary>
    public bool[] IsProvedEverywhere { get; } = new bool[(MostStarts + 1) * tables.Players];

    /// <summary>Whether the search stopped at its limit of work.</summary>
    public bool IsCutShort { get; private set; }

    /// <summary>How often a player could improve without end, or only toward an open end.</summary>
    public int Strandings { get; private set; }

    /// <summary>Of those times, the one whose decisions are most modest: who it was, its status, and where.</summary>
    public int Stranded { get; private set; }

    public SolveStatus StrandedStatus { get; private set; }

    public double[] StrandedPoint { get; } = new double[tables.Decisions];

    /// <summary>Plays with the decisions fixed that the search holds.</summary>
    public void Play()
    {
        Array.Copy(search.Held, outcome.Fixed, n);
        PlayOut(0);
        Publish();
    }

    /// <summary>
    /// Follows a play with the full search of each last answer and, given a budget, its proof. If an answer is
    /// beaten, the game is played again with a proof at every step.
    /// </summary>
    public void Conclude(int budget)
    {
        if (!KeepConfirmed(budget))
        {
            PlayOut(Math.Max(budget / CostlyFactor, LoneSamples));
            KeepConfirmed(budget);
        }

        Publish();
        bool isWhole = Listed > 0 && tables.Stages == 1;
        bool isEverywhere = true;
        for (int player = 0; player < tables.Players; player++)
        {
            isWhole = isWhole && IsProved[player];
            isEverywhere = isEverywhere && IsProvedEverywhere[player];
        }

        certifier.Narrow(isWhole, isEverywhere);
    }

    /// <summary>
    /// Whether a region holds a point for every player. The search's evaluation is then the first player's.
    /// </summary>
    public bool Holds(int region, double[] point)
    {
        Array.Copy(point, outcome.Point, n);
        outcome.Region = region;
        bool holds = true;
        for (int done = 0; done < tables.Players; done++)
        {
            holds = holds && responder.Score(tables.Players - 1 - done);
        }

        return holds;
    }

    /// <summary>Of the regions that hold a point, the one that the last to move prefers; -1 if none does.</summary>
    public int RegionAt(double[] point)
    {
        int best = -1;
        double most = double.NegativeInfinity;
        for (int region = 0; region <= tables.PieceRegion[tables.Pieces - 1]; region++)
        {
            if (Holds(region, point) && outcome.Values[tables.Players - 1] > most)
            {
                best = region;
                most = outcome.Values[tables.Players - 1];
            }
        }

        return best >= 0 && Holds(best, point) ? best : -1;
    }

    private void PlayOut(int budget)
    {
        responder.Start(budget);
        depth = 0;
        for (int i = 0; i < n; i++)
        {
            outcome.Point[i] = 1;
            outcome.Limit[i] = double.NaN;
            outcome.Footings[i] = Footing.Still;
            lastBest[i] = double.NaN;
            lastEquilibrium[i] = double.NaN;
            depth = outcome.StageOf(i) < tables.Stages - 1 && double.IsNaN(outcome.Fixed[i]) ? depth + 1 : depth;
        }

        firstSamples = depth > 2 ? NestedSamples : PairedSamples;
        firstSamples = depth > 1 ? firstSamples : LoneSamples;
        allowedAnswers = budget > 0 || tables.HasCostlyCells ? MostAnswers / CostlyFactor : MostAnswers;
        triesAllStarts = budget > 0;
        IsCutShort = false;
        HasCycled = false;
        Strandings = 0;
        strandedSize = double.PositiveInfinity;
        PlayStage(0);
        outcome.Save(FirstListedSlot);
        Listed = outcome.Status <= SolveStatus.Supremum ? 1 : 0;
        if (Listed > 0 && !ListOthers() && !triesAllStarts)
        {
            PlayOut(LoneSamples);
        }
    }

    private bool IsSpent()
    {
        bool isSpent = responder.Count >= allowedAnswers;
        IsCutShort = IsCutShort || isSpent;
        return isSpent;
    }

    private void PlayStage(int stage)
    {
        int first = outcome.FirstOf(stage);
        if (outcome.FirstOf(stage + 1) == first + 1)
        {
            Answer(first);
        }
        else
        {
            Equilibrate(stage, stage == 0 || triesAllStarts);
        }
    }

    private void Answer(int player)
    {
        if (tables.PlayerStage[player] == tables.Stages - 1)
        {
            responder.Answer(player);
        }
        else
        {
            Lead(player, 0);
        }

        bool isAlone = player == 0 && outcome.FirstOf(1) == 1;
        bool runsOff = outcome.Status == SolveStatus.Supremum || outcome.Status == SolveStatus.Unbounded;
        if (runsOff && !isAlone)
        {
            NoteStranding(player);
        }
    }

    private void NoteStranding(int player)
    {
        double size = 0;
        for (int i = 0; i < n; i++)
        {
            bool isGiven = outcome.StageOf(i) <= tables.PlayerStage[player] && tables.DecisionPlayer[i] != player;
            size = isGiven ? size + Math.Abs(Math.Log(Search.ScaleOf(outcome.Point[i]))) : size;
        }

        Strandings++;
        if (size < strandedSize)
        {
            strandedSize = size;
            Stranded = player;
            StrandedStatus = outcome.Status;
            Array.Copy(outcome.Point, StrandedPoint, n);
        }
    }

    // Lists the other equilibria of the first stage that has rivals. False if one would suit the leader better.
    private bool ListOthers()
    {
        int stage = 0;
        while (stage < tables.Stages && outcome.FirstOf(stage + 1) == outcome.FirstOf(stage) + 1)
        {
            stage++;
        }

        if (stage == tables.Stages || outcome.Status != SolveStatus.Optimal)
        {
            return true;
        }

        int judge = outcome.FirstOf(Math.Max(0, stage - 1));
        double picked = outcome.Values[judge];
        if (stage > 0)
        {
            Equilibrate(stage, true);
        }

        bool isBest = true;
        for (int k = 0; k < found[stage]; k++)
        {
            outcome.Load(EquilibriumSlot(stage, k));
            bool isOther = IsApartFrom(FirstListedSlot);
            for (int player = 0; player < outcome.FirstOf(stage); player++)
            {
                isOther = isOther && responder.Score(player);
            }

            if (isOther)
            {
                isBest = isBest && outcome.Values[judge] <= picked + Tolerance.Gap * Math.Abs(picked);
                outcome.Save(FirstListedSlot + Listed);
                Listed++;
            }
        }

        return isBest;
    }

    // Drops the listed outcomes in which a last answer can be beaten. False if there was one.
    private bool KeepConfirmed(int budget)
    {
        int count = Listed;
        Listed = 0;
        for (int k = 0; k < count; k++)
        {
            outcome.Load(FirstListedSlot + k);
            if (Confirm(budget))
            {
                outcome.Save(FirstListedSlot + Listed);
                Listed++;
            }
        }

        if (Listed < count)
        {
            outcome.Status = SolveStatus.Unknown;
            outcome.Save(FirstListedSlot + Listed);
        }

        if (Listed > 0 && tables.Stages == 1)
        {
            // The certificate is the first player's, in the outcome that is picked.
            outcome.Load(FirstListedSlot);
            responder.SearchFully(0, budget);
        }

        return Listed == count;
    }

    private bool Confirm(int budget)
    {
        bool isBest = true;
        for (int player = 0; player < tables.Players; player++)
        {
            bool isLast = tables.PlayerStage[player] == tables.Stages - 1;
            if (isLast)
            {
                responder.SearchFully(player, budget);
                double value = outcome.Values[player];
                double size = Math.Max(Math.Abs(value), Tolerance.Gap);
                isBest = isBest && optima.Value[optima.Best] <= value + Tolerance.Negligible * size;
            }

            IsProved[Listed * tables.Players + player] = isLast && certifier.IsProved;
            IsProvedEverywhere[Listed * tables.Players + player] = isLast && certifier.IsEverywhere;
        }

        return isBest;
    }

    private void Publish()
    {
        outcome.Load(FirstListedSlot);
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            optima.RuleOut(piece);
        }

        int best = Listed > 0 ? outcome.Pieces[0] : 0;
        optima.Status[best] =
            Listed > 0 || outcome.Status == SolveStatus.Unbounded ? outcome.Status : SolveStatus.Unknown;
        optima.Value[best] = Listed > 0 ? outcome.Values[0] : double.NegativeInfinity;
        optima.Value[best] = outcome.Status == SolveStatus.Unbounded ? double.PositiveInfinity : optima.Value[best];
        optima.IsConfirmed[best] = Listed > 0;
        for (int i = 0; i < n; i++)
        {
            optima.Near[best * n + i] = outcome.Point[i];
            optima.Point[best * n + i] = double.IsNaN(outcome.Limit[i]) ? outcome.Point[i] : outcome.Limit[i];
        }

        optima.PickBest();
        Array.Copy(outcome.Fixed, search.Held, n);
    }
}
