namespace ModelDsl.Runtime;

/// <summary>The bound from Taylor models. Offsets from the box's middle are in units of its half widths.</summary>
internal sealed partial class BoxBounder
{
    // The bound is worked out in doubles, and this share of its terms is added for their rounding.
    private const double CurvatureRounding = 1e-12;
    private const int AscentSweeps = 4;
    private const double NarrowRatio = 8;

    private readonly double[] middle = new double[tables.Decisions];
    private readonly double[] reaches = new double[tables.Decisions];
    private readonly double[] rises = new double[tables.Decisions];

    // Over a box that spans decades, a quadratic is no help.
    private bool IsNarrow()
    {
        bool isNarrow = true;
        for (int i = 0; i < n; i++)
        {
            isNarrow =
                isNarrow && Box[i].IsFinite && (Box[i].HasZero || Box[i].Magnitude < NarrowRatio * Box[i].Abs().Low);
        }

        return isNarrow;
    }

    // The best value over the box of the Lagrangian's quadratic, with its remainder.
    private double BoundByTaylor()
    {
        for (int i = 0; i < n; i++)
        {
            middle[i] = Math.Min(Math.Max(Box[i].Middle, Box[i].Low), Box[i].High);
            reaches[i] = (Box[i] - middle[i]).Magnitude;
        }

        enclosure.Expand(domain.Piece, middle, reaches);
        int lagrangian = enclosure.Expansion(0);
        if (Needs.Constraints && domain.LiveCount > 0)
        {
            lagrangian = ExpandLagrangian();
        }

        if (lagrangian < 0 || !taylor.Range(lagrangian).IsFinite)
        {
            return lagrangian < 0 ? double.NegativeInfinity : double.PositiveInfinity;
        }

        double terms = taylor.Range(lagrangian).Width;
        for (int i = 0; i < n; i++)
        {
            rises[i] = taylor.Slope(lagrangian, i);
            for (int j = 0; j < i; j++)
            {
                concave.Matrix[i * n + j] = -taylor.Bend(lagrangian, i, j);
                concave.Matrix[j * n + i] = -taylor.Bend(lagrangian, i, j);
            }

            concave.Matrix[i * n + i] = -2 * taylor.Bend(lagrangian, i, i);
        }

        double raised = MakeConcave(terms);
        double excess =
            raised
            + MaximiseQuadratic()
            + CurvatureRounding * (terms + raised)
            + taylor.Remainders[lagrangian] * (1 + CurvatureRounding);
        return double.IsFinite(excess) ? ((Interval)taylor.Centres[lagrangian] + excess).High : double.PositiveInfinity;
    }

    // Returns its register, or -1 if a constraint rules the box out.
    private int ExpandLagrangian()
    {
        for (int k = 0; k <= ConstraintCount(); k++)
        {
            for (int i = 0; i < n; i++)
            {
                slopes[k * (1 + n) + 1 + i] =
                    reaches[i] == 0 ? 0 : taylor.Slope(enclosure.Expansion(k), i) / reaches[i];
            }
        }

        ChooseMultipliers(true);
        int sum = enclosure.Expansion(0);
        for (int k = 0; k < domain.LiveCount; k++)
        {
            int j = domain.Live[k];
            if (Excludes(taylor.Range(enclosure.Expansion(1 + j)), domain.RelationOf(j)))
            {
                return -1;
            }

            if (multipliers[j] != 0)
            {
                taylor.AddScaled(taylor.Spare, sum, -multipliers[j], enclosure.Expansion(1 + j));
                sum = taylor.Spare;
            }
        }

        return sum;
    }

    // Raises the diagonal until the matrix is positive definite, and returns what that can cost.
    private double MakeConcave(double terms)
    {
        for (int i = 0; i < n; i++)
        {
            // A matrix that can be factored with this margin is positive definite whatever the rounding.
            concave.Matrix[i * n + i] = reaches[i] == 0 ? terms : concave.Matrix[i * n + i];
            concave.Shift[i] = -CurvatureRounding * terms;
            concave.Vector[i] = rises[i];
        }

        if (concave.Factor(n))
        {
            concave.Solve(n);
            return 0;
        }

        // Failing that, one whose diagonal dominates is.
        double cost = 0;
        for (int i = 0; i < n; i++)
        {
            double others = 0;
            for (int j = 0; j < n; j++)
            {
                others = j == i ? others : others + Math.Abs(concave.Matrix[i * n + j]);
            }

            double raise = Math.Max(0, others + CurvatureRounding * terms - concave.Matrix[i * n + i]);
            concave.Matrix[i * n + i] += raise;
            concave.Vector[i] = 0;
            cost += raise / 2;
        }

        return cost;
    }

    // A concave function lies below its tangent plane at any point, and that is tightest at its best point.
    private double MaximiseQuadratic()
    {
        for (int i = 0; i < n; i++)
        {
            concave.Vector[i] = Math.Min(Math.Max(concave.Vector[i], -1), 1);
        }

        for (int k = 0; k < AscentSweeps * n; k++)
        {
            int i = k % n;
            concave.Vector[i] = Math.Min(
                Math.Max(concave.Vector[i] + QuadraticSlope(i) / concave.Matrix[i * n + i], -1),
                1
            );
        }

        double bound = 0;
        for (int i = 0; i < n; i++)
        {
            double slope = QuadraticSlope(i);
            bound += concave.Vector[i] * (rises[i] + slope) / 2 + Math.Abs(slope) - slope * concave.Vector[i];
        }

        return bound;
    }

    private double QuadraticSlope(int i)
    {
        double slope = rises[i];
        for (int j = 0; j < n; j++)
        {
            slope -= concave.Matrix[i * n + j] * concave.Vector[j];
        }

        return slope;
    }
}
