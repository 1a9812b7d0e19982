namespace ModelDsl.Runtime;

/// <summary>What a search found.</summary>
public enum SolveStatus
{
    /// <summary>The best value found is reached.</summary>
    Optimal,

    /// <summary>A finite best value is approached at an open end or at infinity, and never reached; for a minimum too.</summary>
    Supremum,

    /// <summary>The objective improves without limit.</summary>
    Unbounded,

    /// <summary>It is shown that no point is feasible.</summary>
    Infeasible,

    /// <summary>No feasible point was found and none was ruled out, or the best lies beyond the range of doubles.</summary>
    Unknown,
}

/// <summary>The best point of a piece, in the sense of maximising. The solver overwrites it on its next run.</summary>
internal sealed class Optimum(int piece, int decisions)
{
    public const double Tie = 1e-11;

    public int Piece { get; } = piece;

    public SolveStatus Status { get; set; }

    /// <summary>Negative infinity while there is no point.</summary>
    public double Value { get; set; }

    /// <summary>A point at which formulas can be evaluated: for a supremum, very near the limit.</summary>
    public double[] Near { get; } = new double[decisions];

    /// <summary>The decisions to report: <see cref="Near"/>, with open and infinite ends put in.</summary>
    public double[] Point { get; } = new double[decisions];

    /// <summary>Whether the point met the first- and second-order conditions of a strict local maximum.</summary>
    public bool IsConfirmed { get; set; }

    /// <summary>Whether the objective still improves where doubles can no longer follow it.</summary>
    public bool Overflows => Status == SolveStatus.Unknown && Value > double.NegativeInfinity;

    public bool HasPoint => Status <= SolveStatus.Supremum;

    /// <summary>In a tie, a value reached beats one approached, and otherwise the earlier stays.</summary>
    public bool Beats(Optimum earlier)
    {
        if (!HasPoint || !earlier.HasPoint)
        {
            return Value > earlier.Value || (Status == SolveStatus.Unknown && earlier.Status == SolveStatus.Infeasible);
        }

        return Math.Abs(Value - earlier.Value) <= Tie * Math.Max(Math.Abs(Value), Math.Abs(earlier.Value))
            ? Status < earlier.Status
            : Value > earlier.Value;
    }
}
