namespace ModelDsl.Runtime;

/// <summary>The best point so far of the piece that is being searched, in the sense of maximising.</summary>
internal sealed class Incumbent(Tables tables)
{
    public SolveStatus Status { get; set; }

    /// <summary>Negative infinity while there is no point.</summary>
    public double Value { get; set; }

    /// <summary>Whether the point met the first- and second-order conditions of a strict local maximum.</summary>
    public bool IsConfirmed { get; set; }

    /// <summary>A point at which formulas can be evaluated: for a supremum, very near the limit.</summary>
    public double[] Near { get; } = new double[tables.Decisions];

    /// <summary>The decisions to report: <see cref="Near"/>, with open and infinite ends put in.</summary>
    public double[] Point { get; } = new double[tables.Decisions];

    public void Clear()
    {
        Status = SolveStatus.Unknown;
        Value = double.NegativeInfinity;
        IsConfirmed = false;
    }
}

/// <summary>
/// The best point of each piece, as <see cref="Incumbent"/> describes it. Those of piece k start at k times the
/// decisions.
/// </summary>
internal sealed class Optima(Tables tables, Incumbent incumbent)
{
    private readonly int n = tables.Decisions;

    public SolveStatus[] Status { get; } = new SolveStatus[tables.Pieces];
    public double[] Value { get; } = new double[tables.Pieces];
    public bool[] IsConfirmed { get; } = new bool[tables.Pieces];
    public double[] Near { get; } = new double[tables.Pieces * tables.Decisions];
    public double[] Point { get; } = new double[tables.Pieces * tables.Decisions];

    /// <summary>The piece that wins.</summary>
    public int Best { get; private set; }

    public bool HasPoint(int piece) => Status[piece] <= SolveStatus.Supremum;

    /// <summary>Whether no point of it was found at all, and none ruled out.</summary>
    public bool IsUnexplored(int piece) =>
        Status[piece] == SolveStatus.Unknown && Value[piece] == double.NegativeInfinity;

    /// <summary>In a tie, a value reached beats one approached, and otherwise the earlier stays.</summary>
    public bool Beats(int piece, int earlier)
    {
        if (!HasPoint(piece) || !HasPoint(earlier))
        {
            return Value[piece] > Value[earlier]
                || (Status[piece] == SolveStatus.Unknown && Status[earlier] == SolveStatus.Infeasible);
        }

        bool isTied =
            Math.Abs(Value[piece] - Value[earlier])
            <= Tolerance.Tie * Math.Max(Math.Abs(Value[piece]), Math.Abs(Value[earlier]));
        return isTied ? Status[piece] < Status[earlier] : Value[piece] > Value[earlier];
    }

    public void PickBest()
    {
        Best = 0;
        for (int piece = 1; piece < tables.Pieces; piece++)
        {
            Best = Beats(piece, Best) ? piece : Best;
        }
    }

    public void RuleOut(int piece)
    {
        Status[piece] = SolveStatus.Infeasible;
        Value[piece] = double.NegativeInfinity;
        IsConfirmed[piece] = false;
    }

    /// <summary>Makes the incumbent the piece's optimum.</summary>
    public void Keep(int piece)
    {
        Status[piece] = incumbent.Status;
        Value[piece] = incumbent.Value;
        IsConfirmed[piece] = incumbent.IsConfirmed;
        for (int i = 0; i < n; i++)
        {
            Near[piece * n + i] = incumbent.Near[i];
            Point[piece * n + i] = incumbent.Point[i];
        }
    }
}
