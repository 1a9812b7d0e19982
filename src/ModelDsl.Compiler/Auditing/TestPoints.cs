using ModelDsl.Runtime;

namespace ModelDsl.Auditing;

/// <summary>
/// Seeded points in and round a region. Each decision's line is cut at 0 and at every bound of the region's pieces, and
/// the stretches take turns, so that those which the compiled model leaves out are tried too.
/// </summary>
internal sealed class TestPoints
{
    private readonly List<double>[] cuts;
    private readonly double[] centre,
        held;
    private readonly bool[] whole;
    private readonly Random random;

    /// <param name="problem">The compiled model.</param>
    /// <param name="constants">Its constants in this scenario.</param>
    /// <param name="region">The region's index.</param>
    /// <param name="centre">A good point, which gives each decision its scale.</param>
    /// <param name="held">For each decision its fixed value, or NaN.</param>
    public TestPoints(Problem problem, double[] constants, int region, double[] centre, double[] held)
    {
        this.centre = centre;
        this.held = held;
        whole = problem.Whole;
        random = new(region);
        cuts = Array.ConvertAll(centre, _ => new List<double> { double.NegativeInfinity, 0, double.PositiveInfinity });
        foreach (var piece in Array.FindAll(problem.Pieces, piece => piece.Region == region))
        {
            foreach (var bound in piece.Bounds)
            {
                var own = cuts[bound.Decision];
                double end = constants[bound.Slot];
                if (double.IsFinite(end) && !own.Contains(end))
                {
                    own.Insert(own.FindIndex(cut => cut > end), end);
                }
            }
        }
    }

    /// <summary>The next point. Each decision is as likely to lie near the centre as in any stretch.</summary>
    public double[] Next()
    {
        double[] point = new double[centre.Length];
        for (int i = 0; i < point.Length; i++)
        {
            double size = Math.Abs(centre[i]) is > 1e-20 and < 1e20 and var own ? own : 1;
            double near = size * Math.Exp(2 * random.NextDouble() - 1);
            int stretch =
                random.Next(2) == 0
                    ? random.Next(cuts[i].Count - 1)
                    : Math.Max(0, cuts[i].FindIndex(cut => cut >= centre[i]) - 1);
            double low = cuts[i][stretch],
                high = cuts[i][stretch + 1];
            double reach = high - low < 10 * near ? (high - low) * random.NextDouble() : near;
            double value = low >= 0 ? low + reach : high - reach;
            point[i] =
                !double.IsNaN(held[i]) ? held[i]
                : whole[i] ? Math.Round(value)
                : value;
        }

        return point;
    }
}
