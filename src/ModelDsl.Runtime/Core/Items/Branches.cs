namespace ModelDsl.Runtime;

/// <summary>
/// The tree of a branch and bound over a table. Each branch adds one restriction to its parent's, as the
/// <see cref="Ledger"/> describes them, and one on a shared decision has -1 for its item.
/// </summary>
internal sealed class Branches(Tables tables, Ledger ledger)
{
    private int[] parents = [];
    private int[] items = [];
    private int[] decisions = [];
    private double[] lows = [];
    private double[] highs = [];
    private double[] prices = [];

    /// <summary>What each branch is thought to hold at best; NaN once it is closed or cut.</summary>
    public double[] Estimates = [];

    public int Count { get; set; }

    /// <summary>The ranges of the shared decisions at the root.</summary>
    public Interval[] Root { get; } = new Interval[tables.SharedDecisions];

    /// <summary>Their ranges in the branch that was entered.</summary>
    public Interval[] Box { get; } = new Interval[tables.SharedDecisions];

    /// <summary>Adds a branch, which starts from the prices in hand.</summary>
    public void Add(int parent, int item, int decision, double low, double high, double estimate)
    {
        Buffers.Reserve(ref parents, Count + 1);
        Buffers.Reserve(ref items, Count + 1);
        Buffers.Reserve(ref decisions, Count + 1);
        Buffers.Reserve(ref lows, Count + 1);
        Buffers.Reserve(ref highs, Count + 1);
        Buffers.Reserve(ref Estimates, Count + 1);
        Buffers.Reserve(ref prices, (Count + 1) * tables.Limits + 1);
        parents[Count] = parent;
        items[Count] = item;
        decisions[Count] = decision;
        lows[Count] = low;
        highs[Count] = high;
        Estimates[Count] = estimate;
        for (int j = 0; j < tables.Limits; j++)
        {
            prices[Count * tables.Limits + j] = ledger.PriceOf(j);
        }

        Count++;
    }

    /// <summary>The open branch that promises most, or -1.</summary>
    public int Next()
    {
        int next = -1;
        for (int branch = 0; branch < Count; branch++)
        {
            bool isOpen = !double.IsNaN(Estimates[branch]);
            next = isOpen && (next < 0 || Estimates[branch] > Estimates[next]) ? branch : next;
        }

        return next;
    }

    /// <summary>Puts a branch's restrictions and prices in the ledger.</summary>
    public void Enter(int branch)
    {
        Array.Copy(Root, Box, tables.SharedDecisions);
        for (int j = 0; j < tables.Limits; j++)
        {
            ledger.SetPrice(j, prices[branch * tables.Limits + j]);
        }

        int count = 0;
        int step = branch;
        while (step > 0)
        {
            if (items[step] < 0)
            {
                Box[decisions[step]] = Box[decisions[step]].Within(lows[step], highs[step]);
            }
            else
            {
                Buffers.Reserve(ref ledger.RestrictedItems, count + 1);
                Buffers.Reserve(ref ledger.RestrictedDecisions, count + 1);
                Buffers.Reserve(ref ledger.RestrictedLows, count + 1);
                Buffers.Reserve(ref ledger.RestrictedHighs, count + 1);
                ledger.RestrictedItems[count] = items[step];
                ledger.RestrictedDecisions[count] = decisions[step];
                ledger.RestrictedLows[count] = lows[step];
                ledger.RestrictedHighs[count] = highs[step];
                count++;
            }

            step = parents[step];
        }

        ledger.Restrictions = count;
    }
}
