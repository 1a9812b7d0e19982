using ModelDsl.Auditing;
using ModelDsl.Referee;

namespace ModelDsl.Tests;

/// <summary>A model's values as typed, from the referee.</summary>
internal sealed class Refereed(Model model)
{
    private readonly TypedRegion[] regions = Array.ConvertAll(model.Bound.Regions, region =>
        Referees.Typed(region.Scope)
    );

    public Point At(int region, double[] point, Budget? budget = null)
    {
        var values = Referees.Settings(model.Scenario.Settings);
        foreach (var (name, value) in model.Decisions.Zip(point))
        {
            values[name] = ModelDsl.Referee.Real.Of(value);
        }

        return Point.Of(regions[region], values, budget ?? Budget.Quick());
    }

    /// <summary>The objective, which is undefined outside the region.</summary>
    public Real Objective(int region, double[] point, Budget? budget = null) =>
        Conditions.Objective(At(region, point, budget));

    /// <summary>
    /// About so many points of the box from -3.2 to 4.2, none of them round but for whole-number decisions.
    /// </summary>
    public IEnumerable<double[]> Grid(int count)
    {
        int side = (int)Math.Pow(count, 1.0 / model.Decisions.Count);
        IEnumerable<double[]> points =
        [
            [],
        ];
        foreach (var (i, decision) in model.Bound.Decisions.Index())
        {
            var line = Enumerable.Range(0, side).Select(k => -3.2 + 7.4 * (k + Math.Sqrt(0.2 + 0.3 * i)) / side);
            line = decision.Whole ? Enumerable.Range(-3, 8).Select(k => (double)k) : line;
            points = [.. points.SelectMany(point => line.Select(x => (double[])[.. point, x]))];
        }

        return points;
    }
}
