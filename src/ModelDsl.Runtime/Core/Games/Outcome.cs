namespace ModelDsl.Runtime;

/// <summary>Why a decision of an earlier stage has its value, which says how it moves with those before it.</summary>
internal enum Footing
{
    /// <summary>It is fixed, whole, or at an end of its range, and so stays.</summary>
    Still,

    /// <summary>Its player's objective has no slope there.</summary>
    Level,

    /// <summary>It sits on a kink, a jump or a constraint.</summary>
    Edge,
}

/// <summary>
/// The outcome of a game that is being worked out, and others that are kept in numbered slots. Players are numbered
/// in the order of play, and values are in the sense of maximising.
/// </summary>
internal sealed class Outcome(Tables tables)
{
    private readonly int n = tables.Decisions;
    private readonly int slotLength = 3 * tables.Decisions + 2 * tables.Players + 2;
    private double[] kept = [];

    /// <summary>For each decision the value at which the user fixed it, or NaN.</summary>
    public double[] Fixed { get; } = new double[tables.Decisions];

    /// <summary>The decisions, as a point at which formulas can be evaluated.</summary>
    public double[] Point { get; } = new double[tables.Decisions];

    /// <summary>For each decision the open end that it only approaches, or NaN.</summary>
    public double[] Limit { get; } = new double[tables.Decisions];

    public Footing[] Footings { get; } = new Footing[tables.Decisions];

    public double[] Values { get; } = new double[tables.Players];

    /// <summary>For each player the piece of its objective that holds the point.</summary>
    public int[] Pieces { get; } = new int[tables.Players];

    public SolveStatus Status { get; set; }

    /// <summary>The region, which the last to move picks.</summary>
    public int Region { get; set; }

    /// <summary>The first to move in a stage.</summary>
    public int FirstOf(int stage)
    {
        int player = 0;
        while (player < tables.Players && tables.PlayerStage[player] < stage)
        {
            player++;
        }

        return player;
    }

    public int StageOf(int decision) => tables.PlayerStage[tables.DecisionPlayer[decision]];

    /// <summary>Holds every decision where it is, but for those that a player is free to choose.</summary>
    public void HoldOthers(int player, [Written] double[] held)
    {
        for (int i = 0; i < n; i++)
        {
            held[i] = tables.DecisionPlayer[i] == player ? Fixed[i] : Point[i];
        }
    }

    public void Save(int slot)
    {
        int at = slot * slotLength;
        Buffers.Reserve(ref kept, at + slotLength);
        for (int i = 0; i < n; i++)
        {
            kept[at + i] = Point[i];
            kept[at + n + i] = Limit[i];
            kept[at + 2 * n + i] = (int)Footings[i];
        }

        for (int player = 0; player < tables.Players; player++)
        {
            kept[at + 3 * n + player] = Values[player];
            kept[at + 3 * n + tables.Players + player] = Pieces[player];
        }

        kept[at + slotLength - 2] = (int)Status;
        kept[at + slotLength - 1] = Region;
    }

    public void Load(int slot)
    {
        int at = slot * slotLength;
        for (int i = 0; i < n; i++)
        {
            Point[i] = kept[at + i];
            Limit[i] = kept[at + n + i];
            Footings[i] = (Footing)(int)kept[at + 2 * n + i];
        }

        for (int player = 0; player < tables.Players; player++)
        {
            Values[player] = kept[at + 3 * n + player];
            Pieces[player] = (int)kept[at + 3 * n + tables.Players + player];
        }

        Status = (SolveStatus)(int)kept[at + slotLength - 2];
        Region = (int)kept[at + slotLength - 1];
    }

    /// <summary>A decision of a kept outcome.</summary>
    public double DecisionIn(int slot, int decision) => kept[slot * slotLength + decision];
}
