namespace ModelDsl.Runtime;

/// <summary>Chooses where to cut the bounder's box.</summary>
internal sealed class Brancher(Tables tables, BoxBounder bounder)
{
    // A side whose ends differ by more than this ratio is cut in its logarithm.
    private const double WideRatio = 4;

    // Logarithms are squashed to within this of 0, so that an infinite side has a middle.
    private const double SquashedReach = 8;

    private readonly int n = tables.Decisions;

    /// <summary>The size of each decision at the best point.</summary>
    public double[] Scale { get; } = new double[tables.Decisions];

    /// <summary>The decision to cut; -1 if the box is too small to cut.</summary>
    public int Axis { get; private set; }

    /// <summary>The last value of the lower part.</summary>
    public double Cut { get; private set; }

    /// <summary>Sides that span decades are cut first, and narrow ones where the slopes lay most blame.</summary>
    public void Choose(bool prefersWhole, bool isBounded)
    {
        bool slopesHelp = false;
        for (int i = 0; i < n; i++)
        {
            slopesHelp = slopesHelp || bounder.Blame[i] > 0;
        }

        Axis = -1;
        double most = 0;
        for (int i = 0; i < n; i++)
        {
            Interval side = bounder.Box[i];
            bool isOneSided = side.Low > 0 || side.High < 0 || ((side.Low == 0 || side.High == 0) && !bounder.IsSmooth);
            double least = isOneSided ? side.Abs().Low : Scale[i];
            double at = side.Middle;
            double score = slopesHelp ? bounder.Blame[i] : side.Width / Math.Max(side.Magnitude, least);
            if (side.Magnitude > WideRatio * least)
            {
                Interval sizes = isOneSided ? side.Abs() : side;
                double from = Squash(sizes.Low / Scale[i], isOneSided);
                double to = Squash(sizes.High / Scale[i], isOneSided);
                double ratio = Unsquash((from + to) / 2, isOneSided);
                at = isOneSided && side.High <= 0 ? -Scale[i] * ratio : Scale[i] * ratio;
                score = slopesHelp ? (score + 1 / SquashedReach) * (to - from) : to - from;
            }

            // Unless a pole is to be cut off, a side far below the optimum's size matters little.
            if (isBounded && !slopesHelp && side.Magnitude < Scale[i])
            {
                score *= Math.Sqrt(side.Magnitude / Scale[i]);
            }

            bool isInside = at > side.Low && at < side.High;
            if (Needs.WholeNumbers && tables.Whole[i])
            {
                at = Math.Min(Math.Floor(at), side.High - 1);
                isInside = at >= side.Low && at < side.High && at + 1 > at;
                score = prefersWhole ? score + 1 : score;
            }

            if (isInside && (Axis < 0 || score > most))
            {
                Axis = i;
                Cut = at;
                most = score;
            }
        }
    }

    // On a side that holds 0, the logarithm is that of 1 plus the size, with the sign kept.
    private static double Squash(double ratio, bool isOneSided)
    {
        double logarithm =
            isOneSided ? Math.Log(ratio)
            : ratio < 0 ? -Math.Log(1 - ratio)
            : Math.Log(1 + ratio);
        return double.IsFinite(logarithm) ? logarithm / (1 + Math.Abs(logarithm) / SquashedReach)
            : logarithm > 0 ? SquashedReach
            : -SquashedReach;
    }

    private static double Unsquash(double squashed, bool isOneSided)
    {
        double logarithm = Math.Min(Math.Max(squashed / (1 - Math.Abs(squashed) / SquashedReach), -600), 600);
        return isOneSided ? Math.Exp(logarithm)
            : logarithm < 0 ? 1 - Math.Exp(-logarithm)
            : Math.Exp(logarithm) - 1;
    }
}
