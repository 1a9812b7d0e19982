using MathNet.Numerics.LinearAlgebra;
using ModelDsl.Binding;
using ModelDsl.Checking;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>An objective's derivatives at a point, with the leading principal minors of its Hessian.</summary>
internal sealed record Curvature(double[] Gradient, double[][] Hessian, double[] Minors);

/// <summary>Second-order conditions: their values at an optimum, and what can be proved of concavity.</summary>
internal static class SecondOrder
{
    private const long ProofWork = 1_500_000;
    private const int MostJoint = 3;
    private const int Halvings = 7;
    private static readonly double[] Shares = [0.5, 0.2, 0.05, 0.01];

    /// <summary>
    /// By some decisions; <see langword="null"/> where they are not finite. Call it inside the model's work.
    /// </summary>
    public static Curvature? At(Scenario scenario, Solution best, FormulaStatement objective, Decision[] free)
    {
        var (region, n) = (scenario.Model.Regions[best.Region], free.Length);
        var formula = region.ForComputing(region.Scope.Resolve(objective.Name, null)!.Formula);
        double[] values = Evaluator
            .Of(scenario.Model, Kernels.WithDerivatives(formula, [.. free.Select(x => x.Symbol)]))
            .At(scenario.Parameters, best.Near);
        double[][] hessian = [.. values[(1 + n)..].Chunk(n)];
        var matrix = Matrix<double>.Build.DenseOfRowArrays(hessian);

        // A slope that is only the rounding of the point is 0.
        double Slope(int i) =>
            Math.Abs(values[1 + i]) <= Tolerance.Negligible * Math.Abs(hessian[i][i] * best.Decisions[free[i].Name])
                ? 0
                : values[1 + i];
        return values.All(double.IsFinite)
            ? new(
                [.. free.Select((_, i) => Slope(i))],
                hessian,
                [.. free.Select((_, k) => matrix.SubMatrix(0, k + 1, 0, k + 1).Determinant())]
            )
            : null;
    }

    /// <summary>
    /// The decisions in which an objective is proved strictly concave throughout a region, or convex if it is
    /// minimised, and whether it is so in all of them jointly. Call it inside the model's work.
    /// </summary>
    public static (Decision[] Alone, bool IsJoint) Proved(
        Scenario scenario,
        Region region,
        FormulaStatement objective,
        Decision[] free
    )
    {
        var algebra = scenario.Model.Algebra;
        var formula =
            region.Scope.Resolve(objective.Name, null)!.Formula.Inline() * (objective.Role == Role.Minimize ? 1 : -1);
        Expr[] given =
        [
            .. scenario.Signs(),
            .. scenario
                .Model.Assumptions.Select(one => one.Condition)
                .Concat(region.Conditions)
                .SelectMany(one => one.Inline().Conjuncts()),
        ];
        var symbols = Array.ConvertAll(free, x => x.Symbol);
        formula = algebra.Within(ProofWork, () => new NormalForm(algebra).Given(given).ResolveChoices(formula))
            ?? formula;

        // A kink, a step or a pole would not show in the second derivative.
        bool isSmooth =
            !formula
                .Nodes()
                .Exists(part =>
                    part.HasAny(symbols)
                    && (part.IsStep || part.IsNumeric || part.AsChoice()?.Condition.HasAny(symbols) == true)
                )
            && !Array.Exists(given, condition =>
                condition.Op is Op.Unequal or Op.Or
                && condition.HasAny(symbols)
                && scenario.Model.Facts(region).Decide(condition) != true
            );
        bool IsPositive(Func<Expr> make) =>
            algebra.Within(ProofWork, () =>
                make() is var bend && new Prover().Proves(algebra.Less(algebra.Zero, bend), given) ? bend : null
            )
                is not null;
        var alone = Array.FindAll(free, x =>
            isSmooth && IsPositive(() => formula.Derivative(x.Symbol).Derivative(x.Symbol))
        );
        Expr Minor(int size) =>
            Minors.Leading(
                Array.ConvertAll(symbols, x => Array.ConvertAll(symbols, y => formula.Derivative(x).Derivative(y))),
                size
            );
        bool isJoint =
            free.Length is > 1 and <= MostJoint
            && alone.Length == free.Length
            && Enumerable.Range(2, free.Length - 1).All(size => IsPositive(() => Minor(size)));
        return (alone, isJoint);
    }

    /// <summary>
    /// The largest share of the free decisions, round the optimum, on which intervals prove its region's formula
    /// strictly concave; 0 if there is none.
    /// </summary>
    public static double ConcaveShare(CompiledModel compiled, Scenario scenario, Solution best, Decision[] free)
    {
        var pieces = compiled
            .Problem.Pieces.Index()
            .Where(piece => piece.Item.Region == best.Region && !piece.Item.IsFace)
            .ToList();
        if (pieces is not [var (piece, _)] || compiled.NeedsQuadrature || free.Any(x => best.Decisions[x.Name] == 0))
        {
            return 0;
        }

        var concavity = new Concavity(compiled.Problem);
        Interval[] Box(double share) =>
            [
                .. best.Near.Select(
                    (x, i) =>
                        free.Contains(compiled.Model.Decisions[i])
                            ? x + new Interval(-share, share) * Math.Abs(x)
                            : (Interval)x
                ),
            ];
        bool Holds(double share) =>
            concavity.Holds(piece, Box(share), Array.ConvertAll(scenario.Parameters, Enclosure.OfParameter), Halvings);
        return ModelException.Attempt(() => Array.FindAll(Shares, Holds))?.FirstOrDefault() ?? 0;
    }
}
