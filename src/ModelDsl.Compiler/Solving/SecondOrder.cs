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
internal sealed record Curvature(double[] Gradient, double[][] Hessian, double[] Minors)
{
    /// <summary>Whether a minor is too near 0 for its sign to be told.</summary>
    public bool IsNearlySingular { get; init; }
}

/// <summary>Second-order conditions: their values at an optimum, and what can be proved of concavity.</summary>
internal static class SecondOrder
{
    private const long ProofWork = 1_500_000;
    private const int MostJoint = 3;
    private const int Halvings = 7;

    // Shares: of a decision, by which a flat optimum may be misplaced; and of two sides, within which they meet.
    private const double Misplacement = 1e-4;
    private const double Meeting = 1e-7;
    private static readonly double[] Shares = [0.5, 0.2, 0.05, 0.01];

    /// <summary>
    /// By some decisions; <see langword="null"/> where they are not finite. Call it inside the model's work.
    /// </summary>
    public static Curvature? At(Scenario scenario, Solution best, FormulaStatement objective, Decision[] free)
    {
        var (region, n) = (scenario.Model.Regions[best.Region], free.Length);
        var formula = region.ForComputing(region.Scope.Resolve(objective.Name, null)!.Formula);
        var derivatives = Evaluator.Of(
            scenario.Model,
            Kernels.WithDerivatives(formula, [.. free.Select(x => x.Symbol)])
        );
        double[] values = derivatives.At(scenario.Parameters, best.Near);
        if (!values.All(double.IsFinite))
        {
            return null;
        }

        double[][] HessianIn(double[] all) => [.. all[(1 + n)..].Chunk(n)];
        double[] MinorsOf(double[][] rows) =>
            [
                .. free.Select(
                    (_, k) => Matrix<double>.Build.DenseOfRowArrays(rows).SubMatrix(0, k + 1, 0, k + 1).Determinant()
                ),
            ];
        double[][] hessian = HessianIn(values);
        double[] minors = MinorsOf(hessian);

        // A slope that is only the rounding of the point is 0.
        double Slope(int i) =>
            Math.Abs(values[1 + i]) <= Tolerance.Negligible * Math.Abs(hessian[i][i] * best.Decisions[free[i].Name])
                ? 0
                : values[1 + i];

        // A true 0 shows as rounding, or as a value that changes greatly when the point moves a little.
        double Moved(double x, int i) =>
            free.Contains(scenario.Model.Decisions[i]) ? x + Misplacement * Math.Max(Math.Abs(x), Misplacement) : x;
        double[] beside = MinorsOf(HessianIn(derivatives.At(scenario.Parameters, [.. best.Near.Select(Moved)])));
        double Diagonal(int k) => Math.Abs(hessian.Take(k + 1).Select((row, i) => row[i]).Aggregate((x, y) => x * y));
        bool IsDoubtful(int k) =>
            Math.Abs(minors[k]) <= Meeting * Diagonal(k) || Math.Abs(beside[k] - minors[k]) > Math.Abs(minors[k]) / 2;
        return new([.. free.Select((_, i) => Slope(i))], hessian, minors)
        {
            IsNearlySingular = Enumerable.Range(0, n).Any(IsDoubtful),
        };
    }

    /// <summary>
    /// Whether the optimum lies where a formula of the objective changes, or steps. Call it inside the model's work.
    /// </summary>
    public static bool IsAtKink(Scenario scenario, Solution best, FormulaStatement objective, Decision[] free)
    {
        var region = scenario.Model.Regions[best.Region];
        var symbols = Array.ConvertAll(free, x => x.Symbol);
        bool Moves(Expr part) => part.HasAny(symbols) && !Array.Exists(part.Free, x => x.IsBound);
        double ValueOf(Expr part) => Evaluator.In(region, [part]).At(scenario.Parameters, best.Near)[0];
        bool IsZero(Expr gap) => Math.Abs(ValueOf(gap)) <= Meeting * ValueOf(gap.SizeOfTerms());
        bool IsWhole(double x) => Math.Abs(x - Math.Round(x)) <= Meeting * Math.Abs(x);
        bool Changes(Expr condition) =>
            condition
                .Nodes(e => e.IsCondition)
                .Exists(test => test.IsComparison && Moves(test) && IsZero(test[0] - test[1]));
        return region
            .Scope.Resolve(objective.Name, null)!
            .Formula.Inline()
            .Nodes()
            .Exists(part =>
                part.IsStep
                    ? Moves(part) && IsWhole(ValueOf(part[0]))
                    : part.AsChoice() is { } choice && Changes(choice.Condition)
            );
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
        return ModelException.Attempt(() => Array.Find(Shares, Holds));
    }
}
