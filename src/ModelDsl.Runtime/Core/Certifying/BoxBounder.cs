namespace ModelDsl.Runtime;

/// <summary>
/// Bounds the objective of the domain's piece over one box. Each test is tried only if the cheaper ones fail: direct
/// evaluation, a Taylor model of a Lagrangian, monotonicity, and the Lagrangian's mean-value form.
/// </summary>
internal sealed partial class BoxBounder(
    Tables tables,
    Domain domain,
    Enclosure enclosure,
    IntervalMachine machine,
    TaylorMachine taylor,
    Cholesky concave
)
{
    private const double FlatShare = 1e-3;

    private readonly int n = tables.Decisions;
    private readonly Interval[] ranges = new Interval[4 + tables.MostConstraints];
    private readonly Interval[] values = new Interval[1 + tables.MostConstraints];
    private readonly Interval[] slopes = new Interval[(1 + tables.MostConstraints) * (1 + tables.Decisions)];
    private readonly Interval[] gradient = new Interval[tables.Decisions];
    private readonly Interval[] centreBox = new Interval[tables.Decisions];
    private readonly double[] multipliers = new double[tables.MostConstraints];

    // Whether a constraint may be broken, or bind, somewhere in the box.
    private readonly bool[] isUndecided = new bool[tables.MostConstraints];

    /// <summary>The box. <see cref="Bound"/> may shrink it to the face that holds its best points.</summary>
    public Interval[] Box { get; } = new Interval[tables.Decisions];

    /// <summary>The box that it was cut from. Beyond any other edge lies another box.</summary>
    public Interval[] Root { get; } = new Interval[tables.Decisions];

    /// <summary>
    /// The same, unless the parameters are intervals: then the ends that are safe for all their values.
    /// </summary>
    public Interval[] Inner { get; } = new Interval[tables.Decisions];

    /// <summary>For each decision, its share of the last bound's excess; all 0 where slopes say nothing.</summary>
    public double[] Blame { get; } = new double[tables.Decisions];

    /// <summary>The point of the last box at which the objective was estimated.</summary>
    public double[] Centre { get; } = new double[tables.Decisions];

    /// <summary>
    /// A guess at the best feasible value near <see cref="Centre"/>; negative infinity if there is none.
    /// </summary>
    public double Estimate { get; private set; }

    public bool IsSmooth { get; private set; }

    /// <summary>Whether only feasibility matters, and not the objective.</summary>
    public bool SeeksAnyPoint { get; set; }

    /// <summary>Bounds the first result of a program at the centre.</summary>
    public Interval AtCentre(Purpose purpose)
    {
        for (int i = 0; i < n; i++)
        {
            centreBox[i] = Centre[i];
        }

        enclosure.Run(domain.Piece, purpose, centreBox, values);
        return values[0];
    }

    /// <summary>
    /// An upper bound, or negative infinity if no best point lies in the box. It stops at <paramref name="enough"/>.
    /// </summary>
    public double Bound(double enough)
    {
        Estimate = double.NegativeInfinity;
        IsSmooth = false;
        for (int i = 0; i < n; i++)
        {
            Blame[i] = 0;
        }

        double upper = BoundDirectly();
        if (upper > enough && !SeeksAnyPoint && IsNarrow())
        {
            upper = Math.Min(upper, BoundByTaylor());
        }
        if (upper <= enough)
        {
            return upper;
        }

        enclosure.Run(domain.Piece, Purpose.Slopes, Box, slopes);
        bool isDifferentiable = machine.Regularity != Regularity.Rough;
        IsSmooth = machine.Regularity == Regularity.Smooth;
        upper = slopes[0].High < upper ? slopes[0].High : upper;
        if (upper <= enough)
        {
            return upper;
        }

        if (RisesOutOfBox())
        {
            return double.NegativeInfinity;
        }

        if (isDifferentiable && ShrinkToFaces())
        {
            return Math.Min(upper, Bound(enough));
        }

        return IsFinite() ? Math.Min(upper, MeanValue(isDifferentiable)) : upper;
    }

    public static bool Excludes(Interval range, Relation relation) =>
        range.IsEmpty
        || range.Low > 0
        || (relation == Relation.Below && range.Low == 0)
        || (relation == Relation.Equal && range.High < 0);

    private int ConstraintCount() => tables.ConstraintStart[domain.Piece + 1] - tables.ConstraintStart[domain.Piece];

    private Interval Slope(int constraint, int i) => slopes[(1 + constraint) * (1 + n) + 1 + i];

    private bool IsFinite()
    {
        bool isFinite = true;
        for (int i = 0; i < n; i++)
        {
            isFinite = isFinite && Box[i].IsFinite;
        }

        return isFinite;
    }

    private double BoundDirectly()
    {
        enclosure.Run(domain.Piece, Purpose.Ranges, Box, ranges);
        for (int k = 0; k < domain.LiveCount; k++)
        {
            int j = domain.Live[k];
            if (Excludes(ranges[1 + j], domain.RelationOf(j)))
            {
                return double.NegativeInfinity;
            }

            isUndecided[j] = domain.RelationOf(j) == Relation.Equal || ranges[1 + j].High >= 0;
        }

        int others = 1 + ConstraintCount();
        Interval range = ranges[0].Meet(ranges[others]).Meet(ranges[others + 1]).Meet(ranges[others + 2]);
        return range.IsEmpty ? double.NegativeInfinity : range.High;
    }

    // Where all is feasible and the objective rises through an inner edge, some point beyond beats every point of the
    // box.
    private bool RisesOutOfBox()
    {
        bool isFree = IsSmooth && !SeeksAnyPoint && IsFinite();
        for (int k = 0; k < domain.LiveCount; k++)
        {
            isFree = isFree && !isUndecided[domain.Live[k]];
        }

        for (int i = 0; i < n; i++)
        {
            bool leavesAbove = slopes[1 + i].Low > 0 && Box[i].High < Inner[i].High;
            bool leavesBelow = slopes[1 + i].High < 0 && Box[i].Low > Inner[i].Low;
            if (isFree && !tables.Whole[i] && (leavesAbove || leavesBelow))
            {
                return true;
            }
        }

        return false;
    }

    // Where the objective cannot fall and no constraint can tighten toward a face, that face holds a best point.
    private bool ShrinkToFaces()
    {
        bool isShrunk = false;
        for (int i = 0; i < n; i++)
        {
            bool mayRise = slopes[1 + i].Low >= 0 && Box[i].High <= Inner[i].High;
            bool mayFall = slopes[1 + i].High <= 0 && Box[i].Low >= Inner[i].Low;
            for (int k = 0; k < domain.LiveCount; k++)
            {
                int j = domain.Live[k];
                bool isEquation = domain.RelationOf(j) == Relation.Equal;
                bool tightensUpward = !(Slope(j, i).High <= 0);
                bool tightensDownward = !(Slope(j, i).Low >= 0);
                mayRise = mayRise && !(isUndecided[j] && (tightensUpward || (isEquation && tightensDownward)));
                mayFall = mayFall && !(isUndecided[j] && (tightensDownward || (isEquation && tightensUpward)));
            }

            double face =
                mayRise && double.IsFinite(Box[i].High) ? Box[i].High
                : mayFall ? Box[i].Low
                : double.NaN;
            if (Box[i].Low < Box[i].High && double.IsFinite(face) && (face != 0 || IsSmooth))
            {
                Box[i] = face;
                isShrunk = true;
            }
        }

        return isShrunk;
    }

    private double MeanValue(bool isDifferentiable)
    {
        ChooseMultipliers(isDifferentiable);
        for (int i = 0; i < n; i++)
        {
            // Baumann's centre makes the upper bound least.
            Interval slope = gradient[i];
            Interval side = Box[i];
            double weighted = (slope.High * side.High - slope.Low * side.Low) / slope.Width;
            double chosen = Math.Min(Math.Max(weighted, side.Low), side.High);
            bool isUsable =
                isDifferentiable && slope.IsFinite && double.IsFinite(weighted) && (chosen != 0 || IsSmooth);
            Centre[i] = isUsable ? chosen : Math.Min(Math.Max(side.Middle, side.Low), side.High);
            centreBox[i] = Centre[i];
        }

        enclosure.Run(domain.Piece, Purpose.Values, centreBox, values);
        Interval lagrangian = values[0];
        bool isFeasible = true;
        for (int k = 0; k < domain.LiveCount; k++)
        {
            int j = domain.Live[k];
            lagrangian = multipliers[j] == 0 ? lagrangian : lagrangian - multipliers[j] * values[1 + j];
            isFeasible = isFeasible && (multipliers[j] != 0 || values[1 + j].Low <= 0);
            if (
                isDifferentiable
                && isUndecided[j]
                && Excludes(Expand(values[1 + j], slopes, (1 + j) * (1 + n) + 1, 1), domain.RelationOf(j))
            )
            {
                return double.NegativeInfinity;
            }
        }

        Estimate = isFeasible && !lagrangian.IsEmpty ? lagrangian.Low : double.NegativeInfinity;
        double importance = SeeksAnyPoint ? 0 : 2;
        return isDifferentiable ? Expand(lagrangian, gradient, 0, importance).High : double.PositiveInfinity;
    }

    // The mean-value form, with the slopes that start at an index. It blames each decision for its share.
    private Interval Expand(Interval atCentre, Interval[] slope, int first, double importance)
    {
        Interval whole = atCentre;
        double total = 0;

        // Where multipliers have flattened nearly all of the objective's slope, what is left deserves little blame.
        double unflattened = first == 0 ? FlatShare : 0;
        for (int i = 0; i < n; i++)
        {
            if (Box[i].Low < Box[i].High)
            {
                whole += slope[first + i] * (Box[i] - centreBox[i]);
                total += (slope[first + i].Magnitude + unflattened * slopes[1 + i].Magnitude) * Box[i].Width;
            }
        }

        for (int i = 0; i < n; i++)
        {
            if (Box[i].Low < Box[i].High && total > 0 && double.IsFinite(total))
            {
                Blame[i] += importance * slope[first + i].Magnitude * Box[i].Width / total;
            }
        }

        return whole.IsEmpty ? Interval.Entire : whole;
    }

    // At feasible points f <= f - sum of multiplier*constraint, for any multipliers of the right sign. These flatten it
    // the most.
    private void ChooseMultipliers(bool isDifferentiable)
    {
        for (int i = 0; i < n; i++)
        {
            gradient[i] = slopes[1 + i];
        }

        for (int k = 0; k < domain.LiveCount; k++)
        {
            multipliers[domain.Live[k]] = 0;
        }

        if (Needs.Constraints && isDifferentiable)
        {
            int rounds = domain.LiveCount > 1 ? 8 : 1;
            for (int k = 0; k < rounds * domain.LiveCount; k++)
            {
                FitMultiplier(domain.Live[k % domain.LiveCount]);
            }

            for (int k = 0; k < domain.LiveCount * n; k++)
            {
                int j = domain.Live[k / n];
                gradient[k % n] =
                    multipliers[j] == 0 ? gradient[k % n] : gradient[k % n] - multipliers[j] * Slope(j, k % n);
            }
        }
    }

    // One step of least squares, with the other multipliers as they are.
    private void FitMultiplier(int j)
    {
        double along = 0;
        double length = 0;
        for (int i = 0; i < n; i++)
        {
            double rest = slopes[1 + i].Middle;
            for (int k = 0; k < domain.LiveCount; k++)
            {
                int other = domain.Live[k];
                rest =
                    other == j || multipliers[other] == 0 ? rest : rest - multipliers[other] * Slope(other, i).Middle;
            }

            double normal = Slope(j, i).Middle * Box[i].Width;
            along += rest * Box[i].Width * normal;
            length += normal * normal;
        }

        double multiplier = along / length;
        bool isAllowed =
            isUndecided[j] && double.IsFinite(multiplier) && (multiplier > 0 || domain.RelationOf(j) == Relation.Equal);
        multipliers[j] = isAllowed ? multiplier : 0;
    }
}
