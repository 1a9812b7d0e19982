using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>The objective at a point, and the best region that holds it; NaN and -1 if none does.</summary>
internal sealed record Height(double Value, int Region);

/// <summary>The objective round an optimum, for plots.</summary>
internal sealed class Landscape(CompiledModel compiled, Scenario scenario, Solution best)
{
    private readonly Solver solver = compiled.Prepare(scenario);
    private readonly double[] output = new double[1 + best.Near.Length * (1 + best.Near.Length)];

    /// <summary>Whether an equation ties the decisions, so that one cannot move alone.</summary>
    public bool IsTied { get; } =
        compiled.Problem.Pieces.Any(piece =>
            piece.Constraints.Any(constraint => constraint.Relation == Relation.Equal)
        );

    /// <summary>Whether a point takes quadrature, and so is slow.</summary>
    public bool IsSlow => compiled.NeedsQuadrature;

    /// <summary>The decisions that are free, and whose best value is of a size that can be drawn.</summary>
    public int[] Axes { get; } =
    [
        .. Enumerable
            .Range(0, best.Near.Length)
            .Where(i => double.IsNaN(scenario.Held[i]) && Math.Abs(best.Near[i]) < 1e20),
    ];

    /// <summary>
    /// With one or two decisions moved. The others stay at the optimum or, where they are tied, are chosen anew.
    /// </summary>
    public Height At(int i, double x, int j = -1, double y = 0)
    {
        double[] point =
        [
            .. (IsTied ? scenario.Held : best.Near).Select(
                (value, k) =>
                    k == i ? x
                    : k == j ? y
                    : value
            ),
        ];
        if (IsTied)
        {
            solver.Solve(SearchPlan.Thorough, point);
            return new(solver.Objective, solver.HasPoint ? solver.Region : -1);
        }

        return solver.Evaluate(point, output) is >= 0 and var region ? new(output[0], region) : new(double.NaN, -1);
    }

    /// <summary>
    /// Where the action is: out to where the objective is a few percent worse, and round the other regions' optima that
    /// are near.
    /// </summary>
    public (double Low, double High) Frame(int i)
    {
        double centre = best.Near[i],
            size = Math.Abs(centre) > 1e-20 ? Math.Abs(centre) : 1,
            drop = 0.03 * (best.Objective == 0 ? 1 : Math.Abs(best.Objective));
        bool whole = compiled.Problem.Whole[i];
        double End(int direction)
        {
            double most = direction * centre < 0 && Math.Abs(centre) > 1e-20 ? 0.75 : 2,
                end = centre;
            for (int k = 1; k <= 40; k++)
            {
                double x =
                        centre + direction * (whole ? k * Math.Ceiling(size * most / 40) : size * most * k * k / 1600),
                    value = At(i, x).Value;
                end = double.IsNaN(value) ? end : x;
                if (Math.Abs(value - best.Objective) > drop && k >= 4)
                {
                    break;
                }
            }

            return end;
        }

        var near = best
            .Regions.Where(other =>
                other.HasPoint
                && Math.Abs(other.Objective - best.Objective) < 3 * drop
                && other.Near[i] / centre is > 0.25 and < 4
            )
            .Select(other => other.Near[i]);
        double[] marks =
        [
            End(-1),
            End(1),
            .. whole ? near : near.SelectMany(x => (double[])[x * 0.9, x * 1.1]).Where(x => At(i, x).Region >= 0),
        ];
        return marks.Min() < marks.Max() ? (marks.Min(), marks.Max())
            : whole ? (centre - 1, centre + 1)
            : (centre - size / 2, centre + size / 2);
    }

    /// <summary>At most so many evenly spaced values across a decision's frame.</summary>
    public double[] Steps(int i, int count) =>
        Frame(i) is var (low, high)
        && Math.Ceiling((high - low) / (count - 1)) is var stride
        && compiled.Problem.Whole[i]
            ? [.. Enumerable.Range(0, 1 + (int)((high - low) / stride)).Select(k => low + k * stride)]
            : [.. Enumerable.Range(0, count).Select(k => low + (high - low) * k / (count - 1))];

    /// <summary>Where the first end's region stops, on a line whose places are shares of its length.</summary>
    public static Border Edge(Height first, Height last, Func<double, Height> along, int halvings)
    {
        var (low, high) = (0.0, 1.0);
        var (before, after) = (first.Value, last.Value);
        for (int k = 0; k < halvings; k++)
        {
            double middle = (low + high) / 2;
            var there = along(middle);
            if (there.Region == first.Region)
            {
                (low, before) = (middle, there.Value);
            }
            else
            {
                (high, after) = (middle, there.Value);
            }
        }

        return new((low + high) / 2, before, after);
    }
}

/// <summary>Where a region ends between two points, and the heights on either side.</summary>
internal readonly record struct Border(double Share, double Before, double After);
