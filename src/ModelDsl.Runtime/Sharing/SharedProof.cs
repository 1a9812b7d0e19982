namespace ModelDsl.Runtime;

/// <summary>A box of a piece in which the best point may lie, for some parameters of a shared proof.</summary>
internal sealed class Candidate(int piece, Interval[] box, double upper)
{
    public int Piece { get; } = piece;

    public Interval[] Box { get; } = box;

    /// <summary>No point in it is better than this, at any of those parameters.</summary>
    public double Upper { get; private set; } = upper;

    /// <summary>Whether the objective is proved concave on all of it, at all of those parameters.</summary>
    public bool IsConcave { get; set; }

    /// <summary>Its best point in the last row that had one. The next row starts a step further on.</summary>
    public double[] Point { get; } = new double[box.Length];

    /// <summary>How far that point moved from the row before.</summary>
    public double[] Step { get; } = new double[box.Length];

    public bool HasPoint { get; set; }

    public bool Touches(Candidate other)
    {
        bool touches = Piece == other.Piece;
        for (int i = 0; i < Box.Length; i++)
        {
            touches = touches && !Box[i].Meet(other.Box[i]).IsEmpty;
        }

        return touches;
    }

    public void Absorb(Candidate other)
    {
        Upper = Math.Max(Upper, other.Upper);
        for (int i = 0; i < Box.Length; i++)
        {
            Box[i] = Box[i].Hull(other.Box[i]);
        }
    }
}

/// <summary>
/// What is proved for a whole box of parameters: within the covered decisions, every feasible point outside the
/// candidates is at most the floor, or is beaten by another point. So a row whose best candidate reaches the floor has
/// its optimum there.
///
/// The Certifier makes it, by its branch and bound with intervals for parameters. For each row the Search climbs in the
/// candidates. The Certifier then closes each: by a tangent plane where it is concave, and else by branch and bound.
/// </summary>
/// <param name="Candidates">The candidates, the most promising first.</param>
/// <param name="Floor">In the sense of maximising.</param>
/// <param name="Covered">The decisions that were covered.</param>
/// <param name="IsEverywhere">Whether those hold every feasible point.</param>
internal sealed record SharedProof(Candidate[] Candidates, double Floor, Interval[] Covered, bool IsEverywhere)
{
    /// <summary>Whether a row's optimum is one that this proof speaks of.</summary>
    public bool Admits(double value, double[] point)
    {
        bool admits = value >= Floor;
        for (int i = 0; i < point.Length && !IsEverywhere; i++)
        {
            admits = admits && Certifier.Reach * Math.Abs(point[i]) <= Reaches[i];
        }

        return admits;
    }

    /// <summary>How far the covered box reaches in the directions that are unbounded.</summary>
    public required double[] Reaches { get; init; }
}
