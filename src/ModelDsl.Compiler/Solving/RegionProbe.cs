using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>What a region's names and requirements come to at one point.</summary>
/// <param name="values">The values of a <see cref="RegionProbe"/>'s formulas.</param>
/// <param name="requirements">How many requirements the region has.</param>
internal sealed class Reading(double[] values, int requirements)
{
    public double Objective => values[0];

    /// <summary>The size of the objective's terms.</summary>
    public double Size => values[1];

    /// <summary>The value of each of <see cref="Region.Terms"/>.</summary>
    public double[] Terms => field ??= values[2..^(2 * requirements)];

    /// <summary>Whether the point is on a requirement's edge.</summary>
    public bool Binds(int requirement) => values[^(2 * requirements - requirement)] <= 1e-9;

    public bool Holds(int requirement) => values[^(requirements - requirement)] == 1;
}

/// <summary>Evaluates everything that results show of a region.</summary>
internal sealed class RegionProbe(Region region)
{
    private readonly Evaluator evaluator = Evaluator.Of(region.Scope.Model, [.. Formulas(region)]);

    public Reading At(double[] parameters, double[] point) =>
        new(evaluator.At(parameters, point), region.Requirements.Length);

    private static IEnumerable<Expr> Formulas(Region region)
    {
        var objective = region.ForComputing(region.Objective);
        var conditions = Array.ConvertAll(region.Requirements, region.ForComputing);
        return
        [
            objective,
            objective.SizeOfTerms(),
            .. region.Terms.Select(region.ForComputing),
            .. conditions.Select(Slack),
            .. conditions,
        ];
    }

    private static Expr Slack(Expr condition) =>
        condition
            .Nodes(e => e.IsCondition)
            .Where(e => e.IsComparison)
            .Select(e => e[0] - e[1])
            .Select(gap => gap.Algebra.Abs(gap) / (gap.SizeOfTerms() + Rational.Tiny))
            .DefaultIfEmpty(condition.Algebra.One)
            .Aggregate(condition.Algebra.Min);
}
