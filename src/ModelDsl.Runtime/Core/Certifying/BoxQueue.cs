namespace ModelDsl.Runtime;

/// <summary>
/// The boxes that are still open, as a binary heap with the highest priority first. Each box has a slot for its data.
/// </summary>
internal sealed class BoxQueue(Tables tables)
{
    // The slots in the order of the heap. Those after the open boxes are free.
    private int[] order = [];
    private double[] priorities = [];
    private int slots;

    public int[] Pieces = [];
    public double[] Bounds = [];

    /// <summary>The decision at which each box is to be cut, and where.</summary>
    public int[] Axes = [];
    public double[] Cuts = [];

    /// <summary>The sides of the box in slot k start at k times the decisions.</summary>
    public Interval[] Sides = [];

    public int Count { get; set; }

    public int First => order[0];

    /// <summary>Opens a box, and returns the slot that is to be filled.</summary>
    public int Add(double priority)
    {
        if (Count == slots)
        {
            slots++;
            Buffers.Reserve(ref order, slots);
            Buffers.Reserve(ref priorities, slots);
            Buffers.Reserve(ref Pieces, slots);
            Buffers.Reserve(ref Bounds, slots);
            Buffers.Reserve(ref Axes, slots);
            Buffers.Reserve(ref Cuts, slots);
            Buffers.Reserve(ref Sides, slots * tables.Decisions + 1);
            order[Count] = Count;
        }

        int slot = order[Count];
        int place = Count;
        Count++;
        priorities[slot] = priority;
        while (place > 0 && priorities[order[(place - 1) / 2]] < priority)
        {
            order[place] = order[(place - 1) / 2];
            place = (place - 1) / 2;
        }

        order[place] = slot;
        return slot;
    }

    /// <summary>Closes the first box. Its slot keeps its data until the next is added.</summary>
    public void RemoveFirst()
    {
        Count--;
        int moved = order[Count];
        int freed = order[0];
        int place = 0;
        while (2 * place + 1 < Count)
        {
            int child = 2 * place + 1;
            child = child + 1 < Count && priorities[order[child + 1]] > priorities[order[child]] ? child + 1 : child;
            if (!(priorities[order[child]] > priorities[moved]))
            {
                break;
            }

            order[place] = order[child];
            place = child;
        }

        order[place] = moved;
        order[Count] = freed;
    }
}
