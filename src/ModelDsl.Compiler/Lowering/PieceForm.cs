using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

internal sealed record BoundForm(int Decision, Expr Value, bool IsUpper, bool IsOpen);

/// <summary>
/// <paramref name="Formula"/> compares with 0. It holds by itself while <paramref name="Idle"/>, in parameters alone,
/// is at most 0.
/// </summary>
internal sealed record ConstraintForm(Expr Formula, Relation Relation, Expr? Idle);

/// <summary>A smooth piece, with its conditions sorted by what the solver can do with them.</summary>
internal sealed class PieceForm
{
    private readonly Expr[] decisions;
    private readonly Algebra algebra;

    public PieceForm(int region, Goal goal, Expr[] decisions)
    {
        (Region, Objective, this.decisions, algebra) = (region, goal.Objective, decisions, goal.Objective.Algebra);
        List<ConstraintForm> general = [];
        ThinGuard = algebra.And(goal.ThinGuards);
        foreach (var condition in goal.Conditions)
        {
            if (Waived(condition, decisions) is var (waiver, waived))
            {
                AddUnless(waiver, waived, goal.Facts, general);
                continue;
            }
            var gap = condition.HasAny(decisions)
                ? WithoutPositiveFactors(condition[0] - condition[1], goal.Facts)
                : null;
            NotNegative.UnionWith(gap is null ? [] : [-gap]);
            if (gap?.HasAny(decisions) != true)
            {
                Conditions.Add(gap is null ? condition : algebra.Compare(condition.Op, gap, algebra.Zero));
            }
            else if (Linear(gap, decisions) is var (i, level, slope))
            {
                Vanishing.UnionWith(
                    gap.Op == Op.Sum && !slope.Value.Abs.IsOne && condition.Op != Op.Equal ? [gap, -gap] : []
                );
                AddBounds(i, level, slope, condition.Op, goal.Facts.SignsOf(slope), algebra.False);
            }
            else if (
                goal.Granted.Conjuncts().Select(granted => granted.Inline()).Contains(condition)
                || gap.Size > 2000
                || goal.Facts.Decide(condition) != true
            )
            {
                general.Add(new(gap, RelationOf(condition.Op), null));
            }
        }

        // A range such as [t1, 100] is a constraint, and leaves the box without the ends that it implies.
        foreach (var constraint in general.Concat(general).Where(one => one.Idle is null))
        {
            InheritEnds(constraint.Formula);
        }

        foreach (var (i, x) in decisions.Index())
        {
            bool hasLow = Bounds.Exists(bound => bound.Decision == i && !bound.IsUpper);
            if (!hasLow && general.Count > 0 && goal.Facts.SignsOf(x) is var signs && signs.Within(Signs.NotNegative))
            {
                Bounds.Add(new(i, algebra.Zero, IsUpper: false, IsOpen: signs == Signs.Positive));
            }
        }

        Conditions.RemoveAll(condition => condition.IsTrue);
        Constraints =
        [
            .. general
                .Distinct()
                .Select(constraint =>
                    constraint is { Relation: Relation.AtMost, Idle: null, Formula.Size: < 500 }
                        ? constraint with
                        {
                            Idle = NotNegativeUnless(-constraint.Formula),
                        }
                        : constraint
                ),
        ];
        Faced =
        [
            .. Vanishing.Where(sum =>
                NotNegative.Contains(sum)
                && decisions.Length > 1
                && !Without(sum).Has(Op.Undefined)
                && Growing(Without(sum)) < Growing(Objective)
            ),
        ];
        NeverZero = [.. decisions.Where(x => goal.Facts.SignsOf(x) == Signs.Positive)];
    }

    public int Region { get; }

    public Expr Objective { get; }

    /// <summary>All of <see cref="Goal.ThinGuards"/>.</summary>
    public Expr ThinGuard { get; }

    /// <summary>Conditions on the parameters alone.</summary>
    public List<Expr> Conditions { get; } = [];

    public List<BoundForm> Bounds { get; } = [];

    public ConstraintForm[] Constraints { get; }

    /// <summary>The formulas that its conditions keep from being negative.</summary>
    public HashSet<Expr> NotNegative { get; } = [];

    /// <summary>
    /// Sums, such as a linear demand, that are 0 on one of its bounds, where rounding would leave them of either sign.
    /// </summary>
    public HashSet<Expr> Vanishing { get; } = [];

    /// <summary>Those of them that have a face of their own.</summary>
    public HashSet<Expr> Faced { get; }

    public bool IsFace { get; init; }

    /// <summary>Whether it uses a stock with no closed form, which intervals cannot bound.</summary>
    public bool HasFlow => Objective.Has(Op.Flow) || Array.Exists(Constraints, one => one.Formula.Has(Op.Flow));

    /// <summary>The decisions that their ranges keep from 0.</summary>
    public HashSet<Expr> NeverZero { get; }

    /// <summary>The same for pieces that differ only in their bounds.</summary>
    public string KernelKey =>
        field ??= string.Join(
            ' ',
            [
                $"{Objective.Id} {ThinGuard.Id}",
                .. Constraints.Select(constraint => $"{constraint.Formula.Id}:{(int)constraint.Relation}"),
                .. NeverZero.Concat(Vanishing).Select(x => $"{x.Id}"),
            ]
        );

    /// <summary>
    /// A goal's piece, then the faces on which a vanishing sum wipes out an exponential. The best value may be
    /// approached only there, far past where the exponential overflows, so each face is solved on its own.
    /// </summary>
    public static IEnumerable<PieceForm> WithFaces(int region, Goal goal, Expr[] decisions)
    {
        var whole = new PieceForm(region, goal, decisions);
        yield return whole;
        foreach (var sum in whole.Faced)
        {
            var face = goal with
            {
                Objective = whole.Without(sum),
                Conditions = [.. goal.Conditions, sum.Algebra.Compare(Op.Equal, sum, sum.Algebra.Zero)],
            };
            yield return new(region, face, decisions) { IsFace = true };
        }
    }

    /// <summary>
    /// The parts of an <c>or</c> in which one smooth inequality has decisions, and the parameters can waive it.
    /// </summary>
    public static (Expr Waiver, Expr Waived)? Waived(Expr condition, Expr[] decisions) =>
        condition.Op == Op.Or
        && Array.FindAll(condition.Args, part => part.HasAny(decisions)) is [{ Op: Op.Less or Op.AtMost } one]
        && !one.HasChoice()
            ? (condition.Algebra.Or(condition.Args.Where(part => part != one)), one)
            : null;

    public static Relation RelationOf(Op comparison) =>
        comparison == Op.Less ? Relation.Below
        : comparison == Op.Equal ? Relation.Equal
        : Relation.AtMost;

    /// <summary>
    /// The index of the one decision in a formula, and its coefficients, if the formula is linear in it.
    /// </summary>
    public static (int Decision, Expr Level, Expr Slope)? Linear(Expr formula, Expr[] decisions) =>
        Array.FindAll(formula.Free, decisions.Contains) is [var x]
        && formula.Size < 2000
        && formula.Coefficients(x, 1) is [var level, var slope]
            ? (Array.IndexOf(decisions, x), level, slope)
            : null;

    // Where x - y is at most 0, x takes the upper ends of y if it has none, and y the lower ends of x.
    private void InheritEnds(Expr gap)
    {
        int PlaceOf(int sign) => Array.FindIndex(decisions, x => gap.Terms.Contains(x * sign));
        var (lesser, greater) = (PlaceOf(1), PlaceOf(-1));
        void Inherit(int heir, int from, bool isUpper)
        {
            if (!Bounds.Exists(bound => bound.Decision == heir && bound.IsUpper == isUpper))
            {
                var ends = Bounds.FindAll(bound => bound.Decision == from && bound.IsUpper == isUpper);
                Bounds.AddRange(ends.Select(bound => bound with { Decision = heir }));
            }
        }

        if (gap.Terms.Length == 2 && lesser >= 0 && greater >= 0)
        {
            Inherit(lesser, greater, isUpper: true);
            Inherit(greater, lesser, isUpper: false);
        }
    }

    private Expr Without(Expr sum) => Objective.Replace(sum, algebra.Zero).Replace(-sum, algebra.Zero);

    private int Growing(Expr formula) =>
        formula.Nodes().Count(e => (e.Op == Op.ExpDifference || e.Is(Function.Exp)) && e.HasAny(decisions));

    // A bare decision is kept, since its own range is among the conditions.
    private static Expr WithoutPositiveFactors(Expr gap, NormalForm facts) =>
        gap.Unit.Op == Op.Symbol
            ? gap
            : gap.SplitFactors(factor =>
                factor.Op != Op.Sum && !factor.IsNumber && facts.SignsOf(factor) == Signs.Positive
            ).Others;

    private void AddUnless(Expr waiver, Expr condition, NormalForm facts, List<ConstraintForm> general)
    {
        var gap = WithoutPositiveFactors(condition[0] - condition[1], facts);
        if (Linear(gap, decisions) is var (i, level, slope))
        {
            AddBounds(i, level, slope, condition.Op, facts.SignsOf(slope), waiver);
        }
        else if (!gap.HasAny(decisions))
        {
            Conditions.Add(algebra.Or([waiver, algebra.Compare(condition.Op, gap, algebra.Zero)]));
        }
        else
        {
            general.Add(
                new(
                    algebra.If(waiver, -algebra.One, gap),
                    RelationOf(condition.Op),
                    algebra.If(waiver, algebra.Zero, algebra.One)
                )
            );
        }
    }

    // Where the slope's sign is known only at run time, the bound on the wrong side is infinite. So is one that is
    // waived.
    private void AddBounds(int i, Expr level, Expr slope, Op op, Signs signs, Expr waiver)
    {
        var (value, rises, falls) = (
            -level / slope,
            algebra.Less(algebra.Zero, slope),
            algebra.Less(slope, algebra.Zero)
        );
        foreach (bool isUpper in (bool[])[false, true])
        {
            var applies =
                op == Op.Equal ? algebra.Or([rises, falls])
                : isUpper ? rises
                : falls;
            var wanted =
                op == Op.Equal ? Signs.NotZero
                : isUpper ? Signs.Positive
                : Signs.Negative;
            if ((signs & wanted) != 0)
            {
                var none = isUpper ? algebra.Infinity : -algebra.Infinity;
                var end = signs.Within(wanted) ? value : algebra.If(applies, value, none);
                Bounds.Add(new(i, algebra.If(waiver, none, end), isUpper, op == Op.Less));
            }
        }

        Conditions.Add(
            signs.HasFlag(Signs.Zero)
                ? algebra.Or([
                    waiver,
                    algebra.Compare(Op.Unequal, slope, algebra.Zero),
                    algebra.Compare(op, level, algebra.Zero),
                ])
                : algebra.True
        );
    }

    // A formula in the parameters that, while it is at most 0, shows that e is not negative anywhere in the bounds.
    private Expr? NotNegativeUnless(Expr e)
    {
        Expr? All(IEnumerable<Expr> parts) =>
            parts.Select(NotNegativeUnless).Aggregate((x, y) => x is null || y is null ? null : algebra.Max(x, y));
        return !e.HasAny(decisions)
            ? -e
            : e.Op switch
            {
                Op.Symbol => Bounds
                    .Where(bound => decisions[bound.Decision] == e && !bound.IsUpper)
                    .Select(bound => -bound.Value)
                    .ToList()
                    is { Count: > 0 } ends
                    ? ends.Aggregate(algebra.Min)
                    : null,
                Op.Sum => All(e.Args),
                Op.Product when e.SplitFactors(factor => factor.HasAny(decisions)) is var (varying, constant) => All([
                    constant,
                    .. varying.Factors,
                ]),
                Op.Power or Op.ExpDifference or Op.LogMoment => NotNegativeUnless(e[0]),
                _ => e.Is(Function.Exp) || e.Is(Function.NormalCdf) ? algebra.Zero : null,
            };
    }
}
