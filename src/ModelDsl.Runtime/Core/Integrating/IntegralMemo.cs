namespace ModelDsl.Runtime;

/// <summary>
/// Integrals that have been worked out. Searches and proofs ask for the same ones again and again, and so does an outer
/// integral at the nodes that it shares with others. Each key has one slot, and a newer entry replaces an older.
/// </summary>
internal sealed class IntegralMemo(IntervalMachine machine)
{
    private const int Slots = 8192;

    // A key is this many numbers, and then two for each argument.
    private const int KeyHead = 7;
    private const int LongestKey = 47;

    private readonly double[] key = new double[LongestKey];
    private int length;
    private double era;
    private double[] keys = [];

    public Interval[] Results = [];
    public double[] Sizes = [];
    public bool[] IsSmooth = [];

    /// <summary>Empties it, so that no result depends on earlier work.</summary>
    public void Forget()
    {
        era++;
    }

    /// <summary>The slot that holds an integral; -1 if none does.</summary>
    public int Find(int[] code, int start, int frame, double a, double b, Aim aim)
    {
        int slot = SlotOf(code, start, frame, a, b, aim);
        for (int k = 0; k < length; k++)
        {
            if (keys[slot * LongestKey + k] != key[k])
            {
                return -1;
            }
        }

        return slot;
    }

    /// <summary>The slot in which to keep an integral; -1 if it has too many arguments.</summary>
    public int Claim(int[] code, int start, int frame, double a, double b, Aim aim)
    {
        int slot = SlotOf(code, start, frame, a, b, aim);
        for (int k = 0; k < length; k++)
        {
            keys[slot * LongestKey + k] = key[k];
        }

        return slot;
    }

    // Any mixture of a number's digits and its exponent will do.
    private static double Mixed(double hash, double x)
    {
        double mixed = hash * 7.3890561;
        if (x != 0 && double.IsFinite(x))
        {
            int exponent = Math.ILogB(x);
            mixed += Math.ScaleB(x, -exponent) * 65537.6180339 + exponent * 0.4142135;
        }

        return mixed - Math.Floor(mixed);
    }

    private int SlotOf(int[] code, int start, int frame, double a, double b, Aim aim)
    {
        int given = code[start + Header.Inputs] - 1;
        length = KeyHead + 2 * given;
        if (length > LongestKey)
        {
            length = 0;
            return -1;
        }

        Buffers.Reserve(ref keys, Slots * LongestKey);
        Buffers.Reserve(ref Results, Slots);
        Buffers.Reserve(ref Sizes, Slots);
        Buffers.Reserve(ref IsSmooth, Slots);
        double flags = machine.Ends;
        double hash = Mixed(Mixed(Mixed((int)aim, a), b), code[start + Header.Identity]);
        for (int k = 0; k < given; k++)
        {
            Interval argument = machine.Registers[frame + 1 + k];
            key[KeyHead + 2 * k] = argument.Low;
            key[KeyHead + 2 * k + 1] = argument.High;
            flags = machine.Moves[frame + 1 + k] ? 2 * flags + 1 : 2 * flags;
            hash = Mixed(hash, argument.Middle);
        }

        key[0] = a;
        key[1] = b;
        key[2] = code[start + Header.Identity];
        key[3] = code[start + Header.Identity + 1];
        key[4] = (int)aim;
        key[5] = machine.Moves[frame] ? 2 * flags + 1 : 2 * flags;
        key[6] = era;
        return Math.Min((int)(hash * Slots), Slots - 1);
    }
}
