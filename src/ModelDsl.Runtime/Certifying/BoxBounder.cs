namespace ModelDsl.Runtime;

/// <summary>Bounds the objective over one box: by direct evaluation, monotonicity, and the mean-value form of a Lagrangian.</summary>
internal sealed class BoxBounder(Problem problem, IEnclosure enclosure, int mostConstraints)
{
    private readonly int n = problem.Decisions;
    private readonly Interval[] ranges = new Interval[1 + mostConstraints],
        values = new Interval[1 + mostConstraints];
    private readonly Interval[] slopes = new Interval[(1 + mostConstraints) * (1 + problem.Decisions)];
    private readonly Interval[] gradient = new Interval[problem.Decisions],
        centre = new Interval[problem.Decisions];
    private readonly double[] multipliers = new double[mostConstraints];
    private readonly bool[] undecided = new bool[mostConstraints];

    /// <summary>For each decision, how much of the last box's doubt it causes; all 0 where slopes say nothing.</summary>
    public double[] Doubt { get; } = new double[problem.Decisions];

    /// <summary>The point of the last box at which the objective was estimated.</summary>
    public double[] Centre { get; } = new double[problem.Decisions];

    /// <summary>A guess at the best feasible value near <see cref="Centre"/>; negative infinity if there is none.</summary>
    public double Estimate { get; private set; }

    public bool IsSmooth { get; private set; }

    /// <summary>
    /// An upper bound, or negative infinity if no point is feasible. It stops at <paramref name="enough"/>, and may shrink the box to the
    /// face that holds its best points.
    /// </summary>
    public double Bound(int piece, int[] live, Interval[] box, double enough, bool objectiveMatters)
    {
        Array.Clear(Doubt);
        (Estimate, IsSmooth) = (double.NegativeInfinity, false);
        enclosure.Ranges(piece, box, ranges);
        foreach (int j in live)
        {
            var (range, relation) = (ranges[1 + j], problem.Pieces[piece].Constraints[j].Relation);
            if (Excludes(range, relation))
            {
                return double.NegativeInfinity;
            }

            undecided[j] = relation == Relation.Equal || range.High >= 0;
        }

        double upper = ranges[0].IsEmpty ? double.NegativeInfinity : ranges[0].High;
        if (upper <= enough)
        {
            return upper;
        }

        var regularity = enclosure.Slopes(piece, box, slopes);
        IsSmooth = regularity == Regularity.Smooth;
        upper = slopes[0].High < upper ? slopes[0].High : upper;
        if (upper <= enough)
        {
            return upper;
        }

        if (regularity != Regularity.Rough && ShrinkToFaces(piece, live, box))
        {
            return Math.Min(upper, Bound(piece, live, box, enough, objectiveMatters));
        }

        return Array.TrueForAll(box, side => side.IsFinite)
            ? Math.Min(upper, MeanValue(piece, live, box, regularity != Regularity.Rough, objectiveMatters))
            : upper;
    }

    private static bool Excludes(Interval range, Relation relation) =>
        range.IsEmpty || range.Low > 0 || (relation == Relation.Below && range.Low == 0) || (relation == Relation.Equal && range.High < 0);

    private Interval Slope(int constraint, int i) => slopes[(1 + constraint) * (1 + n) + 1 + i];

    // Where the objective cannot fall and no constraint can tighten toward a face, that face holds a best point.
    private bool ShrinkToFaces(int piece, int[] live, Interval[] box)
    {
        bool shrunk = false;
        for (int i = 0; i < n; i++)
        {
            bool up = slopes[1 + i].Low >= 0,
                down = slopes[1 + i].High <= 0;
            foreach (int j in live)
            {
                bool equality = problem.Pieces[piece].Constraints[j].Relation == Relation.Equal,
                    rises = !(Slope(j, i).High <= 0),
                    falls = !(Slope(j, i).Low >= 0);
                up &= !undecided[j] || !(rises || (equality && falls));
                down &= !undecided[j] || !(falls || (equality && rises));
            }

            double face =
                up && double.IsFinite(box[i].High) ? box[i].High
                : down ? box[i].Low
                : double.NaN;
            if (box[i].Low < box[i].High && double.IsFinite(face) && (face != 0 || IsSmooth))
            {
                (box[i], shrunk) = (face, true);
            }
        }

        return shrunk;
    }

    private double MeanValue(int piece, int[] live, Interval[] box, bool differentiable, bool objectiveMatters)
    {
        ChooseMultipliers(piece, live, box, differentiable);
        for (int i = 0; i < n; i++)
        {
            // Baumann's centre makes the upper bound least.
            var (g, x) = (gradient[i], box[i]);
            double best =
                differentiable && g.IsFinite && g.High > g.Low
                    ? Math.Clamp((g.High * x.High - g.Low * x.Low) / (g.High - g.Low), x.Low, x.High)
                    : x.Middle;
            centre[i] = Centre[i] = double.IsNaN(best) || (best == 0 && !IsSmooth) ? x.Middle : best;
        }

        enclosure.Values(piece, centre, values);
        var bound = values[0];
        bool feasible = true;
        foreach (int j in live)
        {
            bound -= multipliers[j] == 0 ? 0 : multipliers[j] * values[1 + j];
            feasible &= multipliers[j] != 0 || values[1 + j].Low <= 0;
            if (
                differentiable
                && undecided[j]
                && Excludes(
                    Expand(values[1 + j], slopes.AsSpan((1 + j) * (1 + n) + 1, n), box, 1),
                    problem.Pieces[piece].Constraints[j].Relation
                )
            )
            {
                return double.NegativeInfinity;
            }
        }

        Estimate = feasible && !bound.IsEmpty ? bound.Low : double.NegativeInfinity;
        return differentiable && Expand(bound, gradient, box, objectiveMatters ? 2 : 0) is { IsEmpty: false } whole
            ? whole.High
            : double.PositiveInfinity;
    }

    private Interval Expand(Interval atCentre, ReadOnlySpan<Interval> slope, Interval[] box, double importance)
    {
        double total = 0;
        for (int i = 0; i < n; i++)
        {
            atCentre += box[i].Low == box[i].High ? 0 : slope[i] * (box[i] - centre[i]);
            total += box[i].Low == box[i].High ? 0 : slope[i].Magnitude * (box[i].High - box[i].Low);
        }

        for (int i = 0; i < n && total > 0 && double.IsFinite(total); i++)
        {
            Doubt[i] += box[i].Low == box[i].High ? 0 : importance * slope[i].Magnitude * (box[i].High - box[i].Low) / total;
        }

        return atCentre.IsEmpty ? Interval.Entire : atCentre;
    }

    // At feasible points f <= f - sum of multiplier*constraint, for any multipliers of the right sign. These flatten it the most.
    private void ChooseMultipliers(int piece, int[] live, Interval[] box, bool differentiable)
    {
        Array.Clear(multipliers);
        Array.Copy(slopes, 1, gradient, 0, n);
        for (int round = 0; round < (live.Length > 1 ? 8 : 1) && differentiable; round++)
        {
            foreach (int j in live)
            {
                double along = 0,
                    length = 0;
                for (int i = 0; i < n && undecided[j]; i++)
                {
                    double rest = slopes[1 + i].Middle,
                        width = box[i].High - box[i].Low,
                        normal = Slope(j, i).Middle * width;
                    foreach (int other in live)
                    {
                        rest -= other == j || multipliers[other] == 0 ? 0 : multipliers[other] * Slope(other, i).Middle;
                    }

                    (along, length) = (along + rest * width * normal, length + normal * normal);
                }

                double multiplier = along / length;
                multipliers[j] =
                    double.IsFinite(multiplier) && (multiplier > 0 || problem.Pieces[piece].Constraints[j].Relation == Relation.Equal)
                        ? multiplier
                        : 0;
            }
        }

        foreach (int j in live)
        {
            for (int i = 0; i < n && multipliers[j] != 0; i++)
            {
                gradient[i] -= multipliers[j] * Slope(j, i);
            }
        }
    }
}
