namespace ModelDsl.Runtime;

/// <summary>
/// Makes a <see cref="SharedProof"/>, and finishes it for each row. Libraries have no sweeps, and lack this.
/// </summary>
internal sealed partial class Certifier
{
    // A box that is still open when each side is this share of its decision's size becomes a candidate.
    private const double CandidateShare = 0.03;
    private const int MostCandidates = 12;

    // The rows' optima may be this many times the size of the one that the proof starts from.
    private const double Headroom = 4;

    // The boxes left open so far; null unless a proof is being shared.
    private List<Candidate>? candidates;
    private bool takesCandidates;
    private bool isStuck;

    /// <summary>Follows a search at some of these parameters. Null if the budget is too small.</summary>
    public SharedProof? Share(Interval[] parameters, double floor, int budget)
    {
        Forget();
        double[] constants = [.. domain.Constants];
        enclosure.Start();
        parameters.CopyTo(enclosure.Parameters, 0);
        foreach (int slot in tables.ConstraintIdleSlot.Where(slot => slot >= 0))
        {
            domain.Constants[slot] = enclosure.Constant(slot).High;
        }

        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            PlaceSharedRoot(piece);
        }

        TakeScales();
        int rootCount = PlaceFirstBox(Headroom * Reach);
        double[] reaches = [.. Covered.Select((side, i) => Extent[i].IsFinite ? double.MaxValue : side.Magnitude)];
        var found = candidates = [];
        (bounder.SeeksAnyPoint, incumbent, slack, termSize) = (false, floor, 0, 0);
        (takesCandidates, isStuck) = (true, false);
        Bound = BranchAndBound(0, tables.Pieces, budget);
        IsProved = Bound <= floor && !isStuck && found.Count is > 0 and <= MostCandidates;
        takesCandidates = false;
        CoverEnds(budget, rootCount);
        var proof = IsProved
            ? new SharedProof([.. found.OrderByDescending(one => one.Upper)], floor, [.. Covered], IsEverywhere)
            {
                Reaches = reaches,
            }
            : null;
        candidates = null;
        constants.CopyTo(domain.Constants, 0);
        Forget();
        return proof;
    }

    /// <summary>Follows a search among the candidates. It leaves the row unproved if it meets a better point.</summary>
    public void Finish(SharedProof proof, int budget)
    {
        Forget();
        enclosure.Start();
        bounder.SeeksAnyPoint = false;
        incumbent = optima.Value[optima.Best];
        slack = UsedGap * Tolerance.Gap * Math.Abs(incumbent);
        termSize = 0;
        double bound = incumbent;
        foreach (var candidate in proof.Candidates)
        {
            bound = candidate.Upper <= incumbent ? bound : Math.Max(bound, BoundOf(candidate, budget));
            if (!(bound <= incumbent + slack))
            {
                return;
            }
        }

        (IsProved, Bound, IsEverywhere) = (true, bound, proof.IsEverywhere);
        proof.Covered.CopyTo(Covered, 0);
    }

    private double BoundOf(Candidate candidate, int budget)
    {
        int piece = candidate.Piece;
        bool hasTangent = candidate.IsConcave && candidate.HasPoint && (!tables.HasWhole || piece == optima.Best);
        hasTangent = hasTangent && (!tables.HasWhole || candidate.Point.AsSpan().SequenceEqual(BestPoint));
        if (hasTangent)
        {
            bounder.TakeTangent(piece, candidate.Point);
            if (bounder.TangentOver(candidate.Box) is var free && free <= incumbent + slack)
            {
                return free;
            }
        }

        // The optimum may lie on a bound, so the row's own are needed.
        hasRoot[piece] = PlaceRoot(piece);
        candidate.Box.CopyTo(limits, 0);
        if (!hasRoot[piece] || !TakeRoot(piece))
        {
            return double.NegativeInfinity;
        }

        if (hasTangent && bounder.TangentOver(bounder.Root) is var held && held <= incumbent + slack)
        {
            return held;
        }

        TakeScales();
        double bound = BranchAndBound(piece, piece + 1, budget);
        return isImproved ? double.PositiveInfinity : bound;
    }

    private ReadOnlySpan<double> BestPoint => optima.Near.AsSpan(optima.Best * n, n);

    // The root holds the piece's box at all the parameters, and the inner root lies within it at all of them.
    private void PlaceSharedRoot(int piece)
    {
        hasRoot[piece] = true;
        for (int k = tables.ConditionStart[piece]; k < tables.ConditionStart[piece + 1]; k++)
        {
            var value = enclosure.Constant(tables.ConditionSlot[k]);
            hasRoot[piece] &= !BoxBounder.Excludes(value, tables.ConditionRelation[k]);
        }

        for (int i = 0; i < n; i++)
        {
            roots[piece * n + i] = double.IsNaN(search.Held[i]) ? Interval.Entire : search.Held[i];
            innerRoots[piece * n + i] = roots[piece * n + i];
        }

        for (int k = tables.BoundStart[piece]; k < tables.BoundStart[piece + 1]; k++)
        {
            int at = piece * n + tables.BoundDecision[k];
            var end = enclosure.Constant(tables.BoundSlot[k]);
            bool isUpper = tables.BoundIsUpper[k];
            if (tables.Whole[tables.BoundDecision[k]])
            {
                // An open end, or one within rounding of a whole number, may or may not admit that number.
                double margin = end.IsFinite ? Tolerance.Noise * end.Magnitude : 0;
                double spared = tables.BoundIsOpen[k] ? 1 : 0;
                end = isUpper
                    ? new(Math.Floor(end.Low) - spared, Math.Floor(end.High + margin))
                    : new(Math.Ceiling(end.Low - margin), Math.Ceiling(end.High) + spared);
            }

            var (outer, inner) = (roots[at], innerRoots[at]);
            roots[at] = isUpper
                ? outer.Within(double.NegativeInfinity, end.High)
                : outer.Within(end.Low, double.PositiveInfinity);

            // A bound that is only rounded counts as exact, as in the proof of one row.
            bool isRounded = end.Width <= 10 * Tolerance.Rounding * end.Magnitude && end.IsFinite;
            innerRoots[at] = isUpper
                ? inner with
                {
                    High = Math.Min(inner.High, isRounded ? end.High : end.Low),
                }
                : inner with
                {
                    Low = Math.Max(inner.Low, isRounded ? end.Low : end.High),
                };
            hasRoot[piece] &= !roots[at].IsEmpty;
        }
    }

    // Parameters leave a width that no cut removes, so a small box is set aside.
    private void SetAsideOrQueue(int piece, double bound)
    {
        bool isSmall = takesCandidates;
        for (int i = 0; i < n; i++)
        {
            var side = bounder.Box[i];
            double size = tables.Whole[i] ? side.Abs().Low : Math.Max(side.Abs().Low, brancher.Scale[i]);
            bool isShort = side.Width <= CandidateShare * size;
            bounder.Blame[i] = isShort ? 0 : bounder.Blame[i];
            isSmall = isSmall && isShort;
        }

        if (isSmall)
        {
            var added = new Candidate(piece, [.. bounder.Box], bound);
            while (candidates!.FindIndex(added.Touches) is >= 0 and var neighbour)
            {
                added.Absorb(candidates[neighbour]);
                candidates.RemoveAt(neighbour);
            }

            candidates.Add(added);
            return;
        }

        brancher.Choose(prefersWhole: false, double.IsFinite(bound));
        isStuck |= brancher.Axis < 0;
        CloseOrQueue(piece, bound);
    }
}
