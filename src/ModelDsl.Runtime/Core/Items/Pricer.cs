namespace ModelDsl.Runtime;

/// <summary>
/// Finds the prices at which the items, each choosing for itself, just keep to the shared limits. The sum of their
/// priced values is then the Lagrangian bound. That is convex in each price, so the prices are found one inside
/// another, each as the root of its limit's excess. Every feasible plan on the way is offered as the best.
/// </summary>
internal sealed partial class Pricer(Tables tables, Ledger ledger, ItemSolver solver)
{
    // A limit is kept within this share of the size of its terms.
    private const double Kept = 1e-12;
    private const double SettledPrice = 1e-9;
    private const double FirstStride = 1e-3;
    private const double Growth = 8;
    private const double FlatShare = 0.999;
    private const double HighestPrice = 1e18;
    private const int MostSteps = 80;

    // About how many climbs take as long as one search, and one proof.
    private const int SearchWork = 10;
    private const int ProofWork = 20;

    // A climb can stay on one of an item's peaks at any price. After so many strides, or once that has been seen in a
    // table that is not larger than this, the items are searched instead.
    private const int MostClimbedStrides = 7;
    private const int MostSearchedItems = 2000;

    private readonly int n = tables.Decisions;
    private readonly int m = tables.Limits;

    // Each limit's excess in the last mixture of plans, and then on each side of each price.
    private readonly double[] excesses = new double[tables.Limits * (1 + 2 * tables.Limits)];
    private readonly double[] sizes = new double[tables.Limits];

    /// <summary>The value of the best feasible plan.</summary>
    public double BestValue { get; set; }

    /// <summary>The prices at which each item would choose its part of that plan; NaN if there are none.</summary>
    public double[] BestPrices { get; } = new double[tables.Limits];

    /// <summary>The best feasible value since the caller last reset it.</summary>
    public double LocalValue { get; set; }

    /// <summary>The priced value of the last pass.</summary>
    public double Dual { get; private set; }

    /// <summary>A limit that no price could keep, or -1.</summary>
    public int Unmet { get; private set; }

    /// <summary>The work done, in climbs of one item.</summary>
    public double Work { get; set; }

    // The item whose choice jumps most at a price, or -1, and how to part its two choices: by the first's piece if
    // the decision is -1, and else by a value between them.
    public int TornItem { get; private set; }

    public int TornDecision { get; private set; }

    public double TornAt { get; private set; }

    /// <summary>Whether an item has been seen to have a better choice than the one it climbed to.</summary>
    public bool HasPeaks { get; set; }

    private double tear;
    private bool isFarOut;

    /// <summary>Sets the prices, and leaves a plan at them in hand.</summary>
    public void Settle()
    {
        Unmet = -1;
        isFarOut = false;
        TornItem = -1;
        tear = 0;
        SettleFrom(0);
    }

    public void Pass(Scrutiny scrutiny)
    {
        int weight =
            scrutiny == Scrutiny.Prove ? ProofWork
            : scrutiny == Scrutiny.Search ? SearchWork
            : 1;
        Work += weight * tables.Items;
        int own = tables.Items;
        if (Platform.IsDotNet)
        {
            own = IsSpread(scrutiny) ? 0 : own;
        }

        for (int item = 0; item < own; item++)
        {
            solver.Solve(item, scrutiny);
        }

        Dual = ledger.Total(Ledger.Current, Ledger.PricedPlace);
    }

    /// <summary>Keeps the plan in hand if it is feasible and the best so far. The dual is that of its prices.</summary>
    public void Offer(double dual)
    {
        double value = ledger.Total(Ledger.Current, Ledger.ValuePlace);
        bool isFeasible = double.IsFinite(value) && double.IsFinite(Dual);
        for (int j = 0; j < m; j++)
        {
            double excess = ledger.Total(Ledger.Current, Ledger.FirstUse + 2 * j);
            sizes[j] = ledger.Total(Ledger.Current, Ledger.FirstUse + 2 * j + 1);
            isFeasible =
                isFeasible
                && excess <= Kept * sizes[j]
                && (tables.LimitRelation[j] != Relation.Equal || excess >= -Kept * sizes[j]);
        }

        LocalValue = isFeasible ? Math.Max(LocalValue, value) : LocalValue;
        double earlier = BestValue;
        bool isBetter = isFeasible && value > BestValue;
        if (isBetter)
        {
            BestValue = value;
            ledger.Copy(Ledger.Current, Ledger.Best);
        }

        // A price says nothing of the model if the plan falls short of its dual, or a branch hems a decision in.
        bool isPriced = Math.Abs(dual - value) <= Tolerance.Gap * Math.Abs(value);
        for (int k = 0; k < ledger.Restrictions; k++)
        {
            int decision = ledger.RestrictedDecisions[k];
            isPriced = isPriced && (decision < 0 || tables.Whole[decision]);
        }

        bool isEqual = isFeasible && value >= BestValue - Kept * Math.Abs(value);
        for (int j = 0; j < m; j++)
        {
            if (isEqual && isPriced)
            {
                BestPrices[j] = ledger.PriceOf(j);
            }
            else if (isBetter && value - earlier > Kept * Math.Abs(value))
            {
                BestPrices[j] = double.NaN;
            }
        }
    }

    private void SettleFrom(int limit)
    {
        if (limit == m)
        {
            Scrutiny scrutiny =
                isFarOut || (HasPeaks && tables.Items <= MostSearchedItems) ? Scrutiny.Search : Scrutiny.Climb;
            Pass(scrutiny);
            Offer(Dual);
            for (int j = 0; j < m; j++)
            {
                excesses[j] = ledger.Total(Ledger.Current, Ledger.FirstUse + 2 * j);
            }

            return;
        }

        // The excess falls as the price rises. Strides from the last price find one on each side of 0.
        double price = Math.Abs(ledger.PriceOf(limit)) < HighestPrice ? ledger.PriceOf(limit) : 0;
        double floor = tables.LimitRelation[limit] == Relation.Equal ? double.NegativeInfinity : 0;
        double stride = price == 0 ? 1 : FirstStride * Math.Abs(price);
        double low = double.NegativeInfinity;
        double high = double.PositiveInfinity;
        double atLow = 0;
        double atHigh = 0;
        int side = 0;
        for (int steps = 0; steps < MostSteps; steps++)
        {
            ledger.SetPrice(limit, price);
            SettleFrom(limit + 1);
            double excess = excesses[limit];
            if (!(Math.Abs(excess) > Kept * sizes[limit]) || (excess < 0 && price == floor))
            {
                return;
            }

            // Where the excess is a step, halving does better than false position.
            bool isFlat = excess > 0 ? excess >= FlatShare * atLow : excess <= FlatShare * atHigh;
            if (excess > 0)
            {
                atHigh = side > 0 ? atHigh / 2 : atHigh;
                low = price;
                atLow = excess;
                side = 1;
                Remember(limit, 0);
            }
            else
            {
                atLow = side < 0 ? atLow / 2 : atLow;
                high = price;
                atHigh = excess;
                side = -1;
                Remember(limit, 1);
            }

            if (!double.IsFinite(high - low))
            {
                if (Math.Abs(price) > HighestPrice)
                {
                    Unmet = limit;
                    return;
                }

                price = Math.Max(price + side * stride, floor);
                stride *= Growth;
                isFarOut = steps == MostClimbedStrides;
            }
            else if (high - low <= SettledPrice * Math.Abs(high + low))
            {
                break;
            }
            else
            {
                // False position with the Illinois rule, but never hard against an end.
                double share = isFlat || steps % 6 == 5 ? 0.5 : atLow / (atLow - atHigh);
                price = low + (high - low) * Math.Min(Math.Max(share, SettledPrice), 1 - SettledPrice);
                price = price > low && price < high ? price : low / 2 + high / 2;
            }
        }

        if (double.IsFinite(high - low))
        {
            // On the low side an item may have run off.
            if (!double.IsFinite(Dual))
            {
                ledger.SetPrice(limit, high);
                Dual = ledger.Total(Ledger.FirstSide + 2 * limit + 1, Ledger.PricedPlace);
            }

            Mix(limit);
        }
    }

    private void Remember(int limit, int side)
    {
        ledger.Copy(Ledger.Current, Ledger.FirstSide + 2 * limit + side);
        for (int j = 0; j < m; j++)
        {
            excesses[m * (1 + 2 * limit + side) + j] = excesses[j];
        }
    }

    // From the plan that keeps the limit, items move to their choice in the other until it is used up.
    private void Mix(int limit)
    {
        int over = Ledger.FirstSide + 2 * limit;
        int use = Ledger.FirstUse + 2 * limit;
        double room = -ledger.Total(over + 1, use);
        for (int item = 0; item < tables.Items; item++)
        {
            int from = ledger.Row(over + 1, item);
            int to = ledger.Row(over, item);
            double change = ledger.At(over, item, use) - ledger.At(over + 1, item, use);
            double share = change > room ? Math.Max(room, 0) / change : 1;
            bool isTorn = change * Math.Abs(ledger.PriceOf(limit)) > tear || (TornItem < 0 && change > 0);
            for (int i = 0; i < n; i++)
            {
                share = tables.Whole[i] && share < 1 && ledger.Plans[from + i] != ledger.Plans[to + i] ? 0 : share;
            }

            for (int i = 0; i < n; i++)
            {
                double between = ledger.Plans[from + i] + share * (ledger.Plans[to + i] - ledger.Plans[from + i]);
                ledger.Plans[ledger.Row(Ledger.Current, item) + i] = share == 1 ? ledger.Plans[to + i] : between;
            }

            int approached = n + Ledger.ApproachedPlace;
            double kept =
                share == 0 ? ledger.Plans[from + approached]
                : share == 1 ? ledger.Plans[to + approached]
                : 0;
            ledger.Plans[ledger.Row(Ledger.Current, item) + approached] = kept;
            room -= share * change;
            if (isTorn)
            {
                tear = change * Math.Abs(ledger.PriceOf(limit));
                NoteTear(item, from, to);
            }
        }

        double dual = Dual;
        Pass(Scrutiny.Evaluate);
        Offer(dual);
        if (!double.IsFinite(Dual))
        {
            ledger.Copy(over + 1, Ledger.Current);
        }

        // The limits outside this one see the mixture of the two plans that meets it exactly.
        Dual = dual;
        int first = m * (1 + 2 * limit);
        double weight = excesses[first + m + limit] / (excesses[first + m + limit] - excesses[first + limit]);
        for (int j = 0; j < m; j++)
        {
            excesses[j] = excesses[first + m + j] + weight * (excesses[first + j] - excesses[first + m + j]);
        }
    }

    private void NoteTear(int item, int one, int other)
    {
        TornItem = item;
        TornDecision = -1;
        TornAt = ledger.Plans[one + n + Ledger.PiecePlace];
        double widest = 0;
        int count = TornAt == ledger.Plans[other + n + Ledger.PiecePlace] ? n : 0;
        for (int i = tables.SharedDecisions; i < count; i++)
        {
            double x = ledger.Plans[one + i];
            double y = ledger.Plans[other + i];
            double apart =
                x == y ? 0
                : tables.Whole[i] ? 2
                : Math.Abs(x - y) / (Math.Abs(x) + Math.Abs(y));
            if (apart > widest)
            {
                widest = apart;
                TornDecision = i;
                TornAt = Math.Min(x / 2 + y / 2, 2 * Math.Abs(Math.Min(x, y)) + Tolerance.SuspectSize);
            }
        }
    }
}
