namespace ModelDsl.Runtime;

/// <summary>What a caller of a library says about the proof.</summary>
internal enum Request
{
    /// <summary>The quick search where it was tested, and elsewhere the full one with its proof.</summary>
    Usual,
    Prove,
    SkipProof,
}

/// <summary>Where a library's solve starts.</summary>
internal sealed class Driver(Tables tables, Domain domain, Search search, Optima optima, Certifier certifier, Game game)
{
    /// <summary>
    /// Solves the prepared scenario. A quick search has been tested for parameters from the lows to the highs.
    /// </summary>
    public void Run(Request request, int budget, int side, double[] anchors, double[] lows, double[] highs)
    {
        if (Needs.Games && tables.Players > 0)
        {
            int boxes = request == Request.SkipProof ? 0 : budget;
            game.Play();
            game.Conclude(boxes);
            return;
        }

        if (Needs.QuickSearch && side > 0 && request != Request.Prove && IsBetween(lows, highs))
        {
            search.SolveQuickly(side, anchors);
            certifier.Forget();
            if (optima.HasPoint(optima.Best))
            {
                return;
            }
        }

        search.SolveFully();
        certifier.Conclude(budget, request != Request.SkipProof);
    }

    /// <summary>The best region that holds a point, or -1 if none does. It sets the search's evaluation.</summary>
    public int RegionAt(double[] point)
    {
        if (Needs.Games && tables.Players > 0)
        {
            return game.RegionAt(point);
        }

        return search.RegionAt(point);
    }

    private bool IsBetween(double[] lows, double[] highs)
    {
        bool isBetween = true;
        for (int k = 0; k < tables.Parameters; k++)
        {
            isBetween = isBetween && domain.Constants[k] >= lows[k] && domain.Constants[k] <= highs[k];
        }

        return isBetween;
    }
}
