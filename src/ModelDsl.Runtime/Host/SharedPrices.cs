namespace ModelDsl.Runtime;

/// <summary>
/// The shadow prices of a plan with shared decisions. The search prices the limits with those held, which is right
/// only if moving them then gains nothing. Where a limit pins one, its price is what makes that so.
/// </summary>
internal sealed class SharedPrices(Tables tables, Ledger ledger, ItemSolver solver, Pricer pricer)
{
    private const double Step = 1e-6;

    // Slopes agree within this share of themselves, or of the objective over the decision.
    private const double Agreement = 1e-3;
    private const double Flat = 1e-5;

    /// <summary>A price for each limit; NaN where none was established.</summary>
    public double[] Find()
    {
        var binding = Enumerable
            .Range(0, tables.Limits)
            .Where(j => ledger.Meets(Ledger.Best, j, Tolerance.Gap))
            .ToList();
        if (tables.SharedDecisions == 0 || binding.Count == 0)
        {
            return tables.SharedDecisions == 0 ? pricer.BestPrices : new double[tables.Limits];
        }

        ledger.Restrictions = 0;
        var moves = Enumerable
            .Range(0, tables.SharedDecisions)
            .Where(IsFree)
            .SelectMany(i => (Move[])[Moved(i, -1), Moved(i, 1)])
            .ToList();
        List<double[]> candidates = [pricer.BestPrices];
        if (binding is [var limit])
        {
            foreach (var pair in moves.Chunk(2))
            {
                double[] prices = new double[tables.Limits];
                prices[limit] = (pair[1].Value - pair[0].Value) / (pair[1].Uses[limit] - pair[0].Uses[limit]);
                candidates.Add(prices);
            }
        }

        bool IsAllowed(double price, int j) =>
            double.IsFinite(price) && (price >= 0 || tables.LimitRelation[j] == Relation.Equal);
        return candidates.Find(prices =>
            prices.Select(IsAllowed).All(ok => ok) && moves.TrueForAll(move => IsLevel(move, prices))
        ) ?? [.. Enumerable.Range(0, tables.Limits).Select(j => binding.Contains(j) ? double.NaN : 0)];
    }

    private bool IsFree(int i)
    {
        double x = ledger.Plans[ledger.Row(Ledger.Best, 0) + i];
        ledger.Shared[i] = Interval.Entire;
        Interval range = solver.RangeOf(0, i);
        return !tables.Whole[i] && range.Low < x && x < range.High;
    }

    // What the objective and each limit's use gain as one shared decision takes a small step.
    private Move Moved(int i, int direction)
    {
        ledger.Copy(Ledger.Best, Ledger.Current);
        for (int item = 0; item < tables.Items; item++)
        {
            ref double x = ref ledger.Plans[ledger.Row(Ledger.Current, item) + i];
            x += direction * Step * (x == 0 ? 1 : Math.Abs(x));
        }

        pricer.Pass(Scrutiny.Evaluate);
        double Gain(int place) => ledger.Total(Ledger.Current, place) - ledger.Total(Ledger.Best, place);
        return new(
            Gain(Ledger.ValuePlace),
            [.. Enumerable.Range(0, tables.Limits).Select(j => Gain(Ledger.FirstUse + 2 * j))]
        );
    }

    private bool IsLevel(Move move, double[] prices)
    {
        double paid = move.Uses.Zip(prices, (use, price) => use * price).Sum();
        return Math.Abs(move.Value - paid) <= Agreement * Math.Abs(paid) + Flat * Step * Math.Abs(pricer.BestValue);
    }

    private sealed record Move(double Value, double[] Uses);
}
