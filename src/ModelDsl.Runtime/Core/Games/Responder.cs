namespace ModelDsl.Runtime;

/// <summary>
/// The best answer of a player in the last stage, by the ordinary search with the other decisions held. A tie goes
/// the way of the leader, who is the first player of the stage before.
/// </summary>
internal sealed class Responder(
    Tables tables,
    Domain domain,
    Search search,
    Optima optima,
    Certifier certifier,
    Outcome outcome,
    Tangents tangents
)
{
    // The points on an axis of the short scan.
    private const int QuickSide = 48;

    // Answers that are nearer than this share are one answer, found from both sides of a border.
    private const double Apart = 1e-4;

    private readonly int n = tables.Decisions;
    private readonly double[] anchors = new double[tables.Pieces * tables.Decisions];
    private readonly bool[] isTied = new bool[tables.Pieces];
    private readonly double[] tiedPoints = new double[tables.Pieces * tables.Decisions];

    // The best answer so far.
    private readonly double[] chosen = new double[tables.Decisions];
    private int chosenPiece;
    private int chosenRestraints;
    private double chosenWorth;

    /// <summary>If positive, each answer is proved with a budget of so many boxes.</summary>
    public int Budget { get; set; }

    /// <summary>How many answers were asked for.</summary>
    public int Count { get; private set; }

    public void Start(int budget)
    {
        Budget = budget;
        Count = 0;
        for (int k = 0; k < tables.Pieces * n; k++)
        {
            anchors[k] = double.NaN;
        }
    }

    /// <summary>
    /// Finds a player's value and piece at the outcome, in its region. False if it breaks a condition.
    /// </summary>
    public bool Score(int player)
    {
        domain.Mover = player;
        bool holds = false;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            bool isOwn = tables.PiecePlayer[piece] == player && tables.PieceRegion[piece] == outcome.Region;
            if (isOwn && search.IsBetterAt(piece, outcome.Point, !holds))
            {
                holds = true;
                outcome.Pieces[player] = piece;
                outcome.Values[player] = search.Evaluation[0];
            }
        }

        return holds;
    }

    /// <summary>The full search of a player's choices, and with a budget its proof.</summary>
    public void SearchFully(int player, int budget)
    {
        domain.Mover = player;
        outcome.HoldOthers(player, search.Held);
        search.SolveFully();
        certifier.Forget();
        if (budget > 0)
        {
            certifier.Conclude(budget, true);
        }
    }

    /// <summary>Puts the player's best answer into the outcome.</summary>
    public void Answer(int player)
    {
        Count++;
        if (Budget > 0)
        {
            SearchFully(player, Budget);
        }
        else
        {
            domain.Mover = player;
            outcome.HoldOthers(player, search.Held);
            search.SolveQuickly(QuickSide, anchors);
        }

        outcome.Status = optima.Status[optima.Best];
        if (outcome.Status != SolveStatus.Optimal)
        {
            return;
        }

        double top = NoteTies();
        bool isFlat = PickAmongTies(player, top);
        if (isFlat && tables.PiecePlayer[tables.Pieces - 1] == tables.Players)
        {
            Oblige(player, top);
        }

        Array.Copy(chosen, outcome.Point, n);
        outcome.Pieces[player] = chosenPiece;
        outcome.Region = tables.PieceRegion[chosenPiece];
        outcome.Values[player] = top;
    }

    // Returns the best value that is reached.
    private double NoteTies()
    {
        double top = double.NegativeInfinity;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            top = optima.Status[piece] == SolveStatus.Optimal ? Math.Max(top, optima.Value[piece]) : top;
        }

        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            bool isReached = optima.Status[piece] == SolveStatus.Optimal;
            isTied[piece] = isReached && optima.Value[piece] >= top - Tolerance.Noise * Math.Abs(top);
            for (int i = 0; i < n; i++)
            {
                double x = optima.Near[piece * n + i];
                tiedPoints[piece * n + i] = x;
                anchors[piece * n + i] = isReached && Search.ScaleOf(x) == Math.Abs(x) ? x : anchors[piece * n + i];
            }
        }

        return top;
    }

    // True if the player may be indifferent within a piece.
    private bool PickAmongTies(int player, double top)
    {
        bool isFlat = false;
        chosenPiece = -1;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            if (isTied[piece])
            {
                for (int i = 0; i < n; i++)
                {
                    outcome.Point[i] = tiedPoints[piece * n + i];
                }

                outcome.Pieces[player] = piece;
                outcome.Values[player] = top;
                outcome.Region = tables.PieceRegion[piece];
                int restraints = tangents.Restraints(player);
                isFlat = isFlat || tangents.IsFlat || !optima.IsConfirmed[piece];
                Offer(piece, restraints);
            }
        }

        return isFlat;
    }

    // Beside a smooth border rounding hides which side is better, but the answer that is held back cannot be.
    private void Offer(int piece, int restraints)
    {
        double worth = WorthToLeader();
        bool wins = chosenPiece < 0 || worth > chosenWorth;
        if (chosenPiece >= 0 && restraints != chosenRestraints && Distance() < Apart)
        {
            wins = restraints < chosenRestraints;
        }

        if (wins)
        {
            Array.Copy(outcome.Point, chosen, n);
            chosenPiece = piece;
            chosenRestraints = restraints;
            chosenWorth = worth;
        }
    }

    private double WorthToLeader()
    {
        if (tables.Stages == 1)
        {
            return 0;
        }

        int leader = outcome.FirstOf(tables.Stages - 2);
        return Score(leader) ? outcome.Values[leader] : double.NegativeInfinity;
    }

    private double Distance()
    {
        double most = 0;
        for (int i = 0; i < n; i++)
        {
            double size = Math.Max(Math.Abs(chosen[i]), Math.Abs(outcome.Point[i]));
            size = tables.Whole[i] ? 1 : size;
            most = size > 0 ? Math.Max(most, Math.Abs(chosen[i] - outcome.Point[i]) / size) : most;
        }

        return most;
    }

    // The pieces after the players' own add a trace of the leader's objective to the follower's. Their best point
    // is taken if the follower loses nothing by it.
    private void Oblige(int player, double top)
    {
        domain.Mover = tables.Players;
        outcome.HoldOthers(player, search.Held);
        search.SolveFully();
        if (optima.Status[optima.Best] != SolveStatus.Optimal)
        {
            return;
        }

        for (int i = 0; i < n; i++)
        {
            outcome.Point[i] = optima.Near[optima.Best * n + i];
        }

        outcome.Region = tables.PieceRegion[optima.Best];
        if (Distance() >= Apart && Score(player) && outcome.Values[player] >= top - Tolerance.Noise * Math.Abs(top))
        {
            Offer(outcome.Pieces[player], chosenRestraints);
        }
    }
}
