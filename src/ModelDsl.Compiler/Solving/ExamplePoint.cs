using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>
/// A typical point of each case: its own optimum, or else the model's. It tells roots apart, and anchors searches for
/// counterexamples.
/// </summary>
internal sealed class ExamplePoint
{
    private readonly Scenario scenario;
    private readonly List<(Region Region, double[] Point)> optima;

    public ExamplePoint(CompiledModel compiled, Scenario scenario)
    {
        var solver = compiled.Prepare(scenario);
        solver.Solve(SearchPlan.Thorough, scenario.Held);
        this.scenario = scenario;
        optima =
        [
            .. solver
                .AllOptima()
                .Where(optimum => optimum.HasPoint)
                .OrderByDescending(optimum => optimum.Value)
                .Select(optimum =>
                    (compiled.Model.Regions[compiled.Problem.Pieces[optimum.Piece].Region], optimum.Near)
                ),
        ];
    }

    /// <summary>Values of the decisions; 1 for one that runs off to an end.</summary>
    public double[] In(Region region) =>
        Nearest(region) is { Point: { } point }
            ? Array.ConvertAll(point, x => Math.Abs(x) is > 1e-14 and < 1e14 or 0 ? x : 1)
            : Array.ConvertAll(scenario.Held, _ => 1.0);

    /// <summary>The formula of each tier whose name is a symbol in this region.</summary>
    public Dictionary<Expr, Expr> Tiers(Region region) =>
        scenario
            .Model.Tiers.Where((_, k) => region.Tiers[k] == 0)
            .ToDictionary(
                tiers => scenario.Model.Algebra.Symbol(tiers.Name),
                tiers => (Nearest(region).Region ?? scenario.Model.Regions[0]).Scope.Resolve(tiers.Name, null)!.Formula
            );

    public double Value(Expr formula, Region region) =>
        Evaluator.Of(scenario.Model, [formula.With(Tiers(region))]).At(scenario.Parameters, In(region))[0];

    private (Region? Region, double[]? Point) Nearest(Region region) =>
        optima
            .OrderBy(optimum => optimum.Region.Scope.Case == region.Scope.Case ? 0 : 1)
            .ThenBy(optimum =>
                region.Tiers.Where((number, k) => number > 0 && number != optimum.Region.Tiers[k]).Count()
            )
            .FirstOrDefault();
}
