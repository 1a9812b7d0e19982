using OxyPlot;

namespace ModelDsl.Reports;

/// <summary>
/// Some quantities at one place, and the region that they come from; -1 and NaN where there are none.
/// </summary>
internal sealed record Sample(double X, int Region, params double[] Values)
{
    /// <summary>The whole-number decisions there, which change only by jumps.</summary>
    public double[] Wholes { get; init; } = [];

    public bool IsLike(Sample other) => Region == other.Region && Wholes.SequenceEqual(other.Wholes);
}

/// <summary>A line through samples that runs to the very edge of each region, and breaks at each jump.</summary>
internal sealed class Curve
{
    private const int Halvings = 14;
    private const int MostChangesBetween = 8;

    // A step that keeps this share of its height while its width is halved again and again is a jump.
    private const double JumpShare = 0.25;

    // A step below this share of the whole range would not show.
    private const double Invisible = 0.002;

    // A step is looked into if it is this many times those on either side.
    private const double Suspicious = 1.5;

    /// <param name="samples">In ascending order.</param>
    /// <param name="between">Gives a sample between two others, if that can be had.</param>
    public Curve(IReadOnlyList<Sample> samples, Func<double, Sample>? between)
    {
        double[] ranges = [.. samples[0].Values.Select((_, q) => Range(samples.Select(sample => sample.Values[q])))];
        double Step(Sample left, Sample right, int q) =>
            ranges[q] > 0 ? Math.Abs(right.Values[q] - left.Values[q]) / ranges[q] : 0;
        Samples = [samples[0]];
        Breaks = Array.ConvertAll(ranges, _ => new HashSet<int>());
        for (int k = 1; k < samples.Count; k++)
        {
            var (left, right) = (samples[k - 1], samples[k]);
            double Beside(int q) =>
                Math.Max(
                    k > 1 ? Step(samples[k - 2], left, q) : 0,
                    k + 1 < samples.Count ? Step(right, samples[k + 1], q) : 0
                );
            int steepest = Enumerable
                .Range(0, ranges.Length)
                .FirstOrDefault(q => Step(left, right, q) > Math.Max(Invisible, Suspicious * Beside(q)), -1);
            bool isAlike = left.IsLike(right);
            for (
                int found = 0;
                between is not null
                    && found < MostChangesBetween
                    && (!left.IsLike(right) || (found == 0 && steepest >= 0));
                found++
            )
            {
                var (low, high) = Narrowed(left, right, between, steepest);
                Samples.AddRange([low, high]);
                foreach (
                    int q in Enumerable
                        .Range(0, ranges.Length)
                        .Where(q =>
                            Step(low, high, q) > Math.Max(Invisible, isAlike ? JumpShare * Step(left, right, q) : 0)
                        )
                )
                {
                    Breaks[q].Add(Samples.Count - 1);
                }
                left = high;
            }

            Samples.Add(right);
        }
    }

    public List<Sample> Samples { get; }

    /// <summary>The places of the samples with which one region takes over from another.</summary>
    public IEnumerable<int> Changes =>
        Enumerable
            .Range(1, Samples.Count - 1)
            .Where(k =>
                Samples[k].Region != Samples[k - 1].Region && Math.Min(Samples[k].Region, Samples[k - 1].Region) >= 0
            );

    // For each quantity, the samples before which it jumps.
    private HashSet<int>[] Breaks { get; }

    /// <summary>One quantity's points, in one region or in all, with an undefined point at each break.</summary>
    public IEnumerable<DataPoint> Points(int quantity, int? region = null) =>
        Samples.SelectMany(
            (sample, k) =>
                region is not null && sample.Region != region ? [DataPoint.Undefined]
                : Breaks[quantity].Contains(k) ? [DataPoint.Undefined, new(sample.X, sample.Values[quantity])]
                : (DataPoint[])[new(sample.X, sample.Values[quantity])]
        );

    private static double Range(IEnumerable<double> values) =>
        values.Where(double.IsFinite).ToList() is [_, ..] finite
        && finite.Max() - finite.Min() is var range
        && range > 1e-9 * Math.Abs(finite[0])
            ? range
            : 0;

    private static (Sample Low, Sample High) Narrowed(
        Sample low,
        Sample high,
        Func<double, Sample> between,
        int quantity
    )
    {
        for (int k = 0; k < Halvings; k++)
        {
            var middle = between((low.X + high.X) / 2);
            bool isBelow =
                !low.IsLike(high) || quantity < 0
                    ? !middle.IsLike(low)
                    : Math.Abs(middle.Values[quantity] - low.Values[quantity])
                        > Math.Abs(high.Values[quantity] - middle.Values[quantity]);
            (low, high) = isBelow ? (low, middle) : (middle, high);
        }

        return (low, high);
    }
}
