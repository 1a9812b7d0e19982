using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>What a region's names and requirements come to at one point.</summary>
/// <param name="Objective">The objective.</param>
/// <param name="Terms">The value of each of <see cref="Region.Terms"/>.</param>
/// <param name="Holds">For each requirement, whether it holds.</param>
/// <param name="Binds">For each requirement, whether the point is on its edge.</param>
/// <param name="Size">The size of the objective's terms.</param>
internal sealed record Reading(double Objective, double[] Terms, bool[] Holds, bool[] Binds, double Size);

/// <summary>Evaluates everything that results show of a region.</summary>
internal sealed class RegionProbe(Region region)
{
    private readonly Evaluator evaluator = Evaluator.Of(region.Scope.Model, [.. Formulas(region)]);

    public Reading At(double[] parameters, double[] point)
    {
        double[] values = evaluator.At(parameters, point);
        int count = region.Requirements.Length;
        return new(
            values[0],
            values[2..^(2 * count)],
            Array.ConvertAll(values[^count..], holds => holds == 1),
            Array.ConvertAll(values[^(2 * count)..^count], slack => slack <= 1e-9),
            values[1]
        );
    }

    // The ranges are taken as written, since the other formulas are simplified on the strength of them.
    private static IEnumerable<Expr> Formulas(Region region)
    {
        Expr Ready(Expr formula) => region.Scope.Model.ForComputing(formula, region);
        var conditions = Array.ConvertAll(region.Requirements, requirement =>
            requirement.Kind == RequirementKind.Range ? requirement.Condition.Inline() : Ready(requirement.Condition)
        );
        return
        [
            Ready(region.Objective),
            Ready(region.Objective).SizeOfTerms(),
            .. region.Terms.Select(term => Ready(term.Formula)),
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
