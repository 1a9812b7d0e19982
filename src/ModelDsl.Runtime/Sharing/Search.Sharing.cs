namespace ModelDsl.Runtime;

/// <summary>The search of one row among the candidates of a <see cref="SharedProof"/>.</summary>
internal sealed partial class Search
{
    private const int CandidateSide = 16;
    private const int LoneCandidateSide = 64;

    // A candidate whose sides are at most this share of their size is too small to scan along a constraint.
    private const double SmallCandidate = 0.3;

    /// <summary>Whether each candidate of the last row had one peak, by concavity, and the climb reached it.</summary>
    public bool IsSure { get; private set; }

    /// <summary>Set when a piece turns out to have two peaks. A whole number's neighbours count too.</summary>
    public bool HasRivals { get; set; }

    public void SolveAmong(Candidate[] candidates)
    {
        IsSure = true;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            optima.RuleOut(piece);
        }

        double leader = double.NegativeInfinity;
        foreach (var candidate in candidates)
        {
            if (candidate.Upper < leader - Tolerance.Tie * Math.Abs(leader) || !EnterWithin(candidate))
            {
                continue;
            }

            ClimbIn(candidate);
            if (best.Value > optima.Value[candidate.Piece])
            {
                Conclude(candidate.Piece);
                leader = Math.Max(leader, best.Value);
            }
        }

        optima.PickBest();
    }

    private bool EnterWithin(Candidate candidate)
    {
        bool exists = domain.Enter(candidate.Piece, Held);
        for (int i = 0; i < n && exists; i++)
        {
            // A candidate may be a face on a bound, which the proof has rounded outward.
            var (low, high) = candidate.Box[i];
            double rounding = 10 * Tolerance.Noise * candidate.Box[i].Magnitude;
            low = low <= domain.High[i] + rounding ? Math.Min(low, domain.High[i]) : low;
            high = high >= domain.Low[i] - rounding ? Math.Max(high, domain.Low[i]) : high;
            if (low > domain.Low[i])
            {
                (domain.Low[i], domain.LowOpen[i]) = (low, false);
            }

            if (high < domain.High[i])
            {
                (domain.High[i], domain.HighOpen[i]) = (high, false);
            }

            exists = domain.Low[i] <= domain.High[i];
            (climber.Low[i], climber.High[i]) = (domain.Low[i], domain.High[i]);
        }

        return exists;
    }

    private void ClimbIn(Candidate candidate)
    {
        best.Clear();

        for (int i = 0; i < n; i++)
        {
            climber.Point[i] = candidate.HasPoint ? candidate.Point[i] + candidate.Step[i] : candidate.Box[i].Middle;
        }

        ClimbAndOffer();
        bool isSure = candidate.IsConcave && domain.LiveCount == 0 && !tables.HasWhole;
        IsSure = IsSure && isSure && best.IsConfirmed;
        if (!best.IsConfirmed || !(isSure || (domain.LiveCount > 0 && Array.TrueForAll(candidate.Box, IsSmall))))
        {
            Array.Fill(scanner.Anchor, double.NaN);
            ScanAndClimb(n == 1 ? LoneCandidateSide : CandidateSide);
        }

        if (best.Value > double.NegativeInfinity)
        {
            for (int i = 0; i < n; i++)
            {
                candidate.Step[i] = candidate.HasPoint ? best.Near[i] - candidate.Point[i] : 0;
                candidate.Point[i] = best.Near[i];
            }

            candidate.HasPoint = true;
        }
    }

    private static bool IsSmall(Interval side) => side.Width <= SmallCandidate * side.Magnitude;
}
