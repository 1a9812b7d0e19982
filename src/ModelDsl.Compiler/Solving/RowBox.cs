using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>The box of inputs that holds some rows of a block.</summary>
internal sealed class RowBox
{
    // An input near 0 is measured against this share of its default, if that is more than its own size.
    private const double ShareOfDefault = 0.25;

    private readonly Batch batch;

    public RowBox(Batch batch, double[] inputs, ReadOnlySpan<int> rows)
    {
        this.batch = batch;
        int count = batch.Varied.Length;
        Sides = new Interval[count];
        Extremes = [.. Enumerable.Repeat(rows[0], 2 * count)];
        double widest = 0;
        for (int k = 0; k < count; k++)
        {
            var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
            int free = 0;
            foreach (int row in rows)
            {
                double value = inputs[row * count + k];
                free += double.IsNaN(value) ? 1 : 0;
                if (value < low)
                {
                    (low, Extremes[2 * k]) = (value, row);
                }

                if (value > high)
                {
                    (high, Extremes[2 * k + 1]) = (value, row);
                }
            }

            // A decision that is free in every row has an empty side.
            Sides[k] = free == rows.Length ? Interval.Empty : new(low, high);
            double share = free > 0 && free < rows.Length ? double.PositiveInfinity : ShareOf(k);
            Spread += share;
            (widest, Widest) = share > widest ? (share, k) : (widest, Widest);
        }
    }

    public Interval[] Sides { get; }

    /// <summary>The rows at which each input is least and greatest.</summary>
    public int[] Extremes { get; }

    /// <summary>
    /// The sum of the sides' widths, each as a share of its size. It is infinite if a fixed decision moves.
    /// </summary>
    public double Spread { get; }

    /// <summary>The input that adds most to the spread.</summary>
    public int Widest { get; }

    /// <summary>All the model's parameters, over the box.</summary>
    public Interval[] Parameters()
    {
        var parameters = Array.ConvertAll(batch.Scenario.Parameters, Enclosure.OfParameter);
        foreach (var (k, input) in batch.Varied.Index().Where(pair => pair.Item < parameters.Length))
        {
            parameters[input] = Enclosure.OfParameter(Sides[k].Low).Hull(Enclosure.OfParameter(Sides[k].High));
        }

        return parameters;
    }

    private double ShareOf(int k)
    {
        double[] defaults = batch.Scenario.Parameters;
        int input = batch.Varied[k];
        return !(Sides[k].Width > 0) ? 0
            : input >= defaults.Length ? double.PositiveInfinity
            : Sides[k].Width / Math.Max(Sides[k].Magnitude, ShareOfDefault * Math.Abs(defaults[input]));
    }
}
