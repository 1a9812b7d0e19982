using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// Proves a condition from others by algebra, wherever it is defined. False means only that no proof was found.
/// </summary>
internal sealed class Prover
{
    private const int Budget = 600_000,
        MostCases = 96;
    private int cases;

    public bool Proves(Expr claim, Expr[] given) => !claim.Has(Op.Opaque) && claim.Algebra.Within(Budget, () =>
        {
            cases = 0;
            Dictionary<Expr, Expr> sums = [];
            var (plain, facts) = WithRootsNamed(
                WithSumsNamed(claim, sums),
                [.. given.Where(fact => !fact.Has(Op.Opaque)).Select(fact => WithSumsNamed(fact, sums))]
            );
            return ByCases(plain, facts) ? claim : null;
        }) is not null;

    // What is known of the typical item says nothing of a sum over all, so each becomes an unknown.
    private static Expr WithSumsNamed(Expr formula, Dictionary<Expr, Expr> unknowns) =>
        formula.Rewrite(
            (e, inner) =>
                !e.Has(Op.Total) ? e
                : e.Op != Op.Total ? e.Map(inner)
                : e.Name.Length > 0 ? inner(e.Algebra.Apart(e))
                : unknowns.TryGetValue(e, out var known) ? known
                : unknowns[e] = e.Algebra.Fresh("sum")
        );

    // Each root becomes an unknown that lies in its range and, unless its formula can jump, makes that 0.
    private static (Expr Claim, Expr[] Given) WithRootsNamed(Expr claim, Expr[] given)
    {
        var algebra = claim.Algebra;
        if (
            claim.Nodes(e => e.Has(Op.Root)).FindLast(e => e.Op == Op.Root && !Array.Exists(e.Free, x => x.IsBound))
            is not { } root
        )
        {
            return (claim, given);
        }

        var (x, body) = algebra.Open(root);
        var unknown = algebra.Fresh("root");
        bool canJump = body.Nodes().Exists(e => e.Has(x) && (e.Op is Op.If or Op.Series || e.IsStep));
        Expr[] learnt =
        [
            algebra.AtMost(algebra.Min(root[1], root[2]), unknown),
            algebra.AtMost(unknown, algebra.Max(root[1], root[2])),
            canJump ? algebra.True : algebra.Compare(Op.Equal, body.With(x, unknown), algebra.Zero),
        ];
        Expr Named(Expr e) =>
            e.IsComparison
                ? algebra.Node(e.Op, Array.ConvertAll(e.Args, side => side.Replace(root, unknown)))
                : e.Replace(root, unknown);
        return WithRootsNamed(Named(claim), [.. given.Select(fact => fact.Replace(root, unknown)), .. learnt]);
    }

    /// <summary>Whether the conditions are shown to contradict each other.</summary>
    public static bool Contradict(Expr[] given) =>
        given.Any(fact => fact.IsFalse)
        || given
            .Take(60)
            .Any(fact =>
                fact.Algebra.Within(Budget / 20, () =>
                    new NormalForm(fact.Algebra).Given(given.Where(other => other != fact)).Decide(fact) == false
                        ? fact
                        : null
                )
                    is not null
            );

    private bool ByCases(Expr claim, Expr[] given)
    {
        var algebra = claim.Algebra;
        if (claim.Op is Op.And or Op.Or)
        {
            return claim.Op == Op.And
                ? claim.Args.All(part => ByCases(part, given))
                : claim.Args.Any(part =>
                    ByCases(part, [.. given, .. claim.Args.Where(other => other != part).Select(algebra.Not)])
                );
        }

        return ByCases(claim.Op, claim[0] - claim[1], given);
    }

    private bool ByCases(Op relation, Expr gap, Expr[] given)
    {
        var algebra = gap.Algebra;
        if (gap.Op == Op.Undefined || gap.IsNumber || ++cases > MostCases)
        {
            return gap.Op == Op.Undefined || (gap.IsNumber && Algebra.Holds(relation, gap.Value.Sign));
        }

        // An equation among the facts is used to remove a name.
        foreach (var equation in given.Where(fact => fact.Op == Op.Equal))
        {
            foreach (var x in Enumerable.Reverse(equation.Free).Where(gap.Has))
            {
                if (
                    (equation[0] - equation[1]).Coefficients(x, 1) is [var level, var slope]
                    && new NormalForm(algebra).Given(given).SignsOf(slope).Within(Signs.NotZero)
                    && Removable.Limit(gap, new() { [x] = -level / slope }) is var reduced
                    && !reduced.Has(Op.Undefined)
                )
                {
                    return ByCases(
                        relation,
                        reduced,
                        [
                            .. given
                                .Where(fact => fact != equation)
                                .Select(fact => Removable.Limit(fact, new() { [x] = -level / slope })),
                        ]
                    );
                }
            }
        }

        // A parameter that an equation fixes may make the formula 0/0, and its limit is then meant. That was not found.
        if (
            relation == Op.Less
            && Array.Exists(given, fact => fact.Op == Op.Equal && fact.IsFixed && gap.HasAny(fact.Free))
            && Removable.Everywhere(gap) != gap
        )
        {
            return false;
        }

        var facts = new NormalForm(algebra).Given(given);
        var settled = facts.ResolveChoices(gap);
        if (settled != gap)
        {
            return ByCases(relation, settled, given);
        }

        if (
            !gap.Has(Op.Undefined)
            && algebra.Within(Budget / 2, () => Directly(relation, gap, facts) ? gap : null) is not null
        )
        {
            return true;
        }

        var choice = gap.Nodes(e => e.HasChoice() && !e.Binds).Find(e => e.AsChoice() is not null);
        if (choice?.AsChoice() is not var (condition, then, otherwise))
        {
            // A sign that is shown only weakly may be strict both on and off the closed end of a range.
            return relation == Op.Less
                && facts.SignsOf(gap).Within(Signs.NotPositive)
                && Array.FindLast(given, fact => fact.Op == Op.AtMost && fact[0].IsNumber && gap.Has(fact[1]))
                    is { } end
                && ((Op[])[Op.Equal, Op.Less]).All(side =>
                    ByCases(relation, gap, [.. given.Where(fact => fact != end), algebra.Compare(side, end[0], end[1])])
                );
        }

        var test = condition.Nodes(e => e.IsCondition).Find(e => e.IsComparison)!;
        return ((Expr[])[test, algebra.Not(test)]).All(side =>
            facts.Decide(side) == false
            || ByCases(
                relation,
                gap.Replace(
                    choice,
                    algebra.If(condition.Replace(test, side == test ? algebra.True : algebra.False), then, otherwise)
                ),
                [.. given, side]
            )
        );
    }

    private static bool Directly(Op relation, Expr gap, NormalForm facts) =>
        relation == Op.Equal
            ? facts.IsZero(gap)
            : facts.SignsOf(gap).Within(SignRules.Of(relation))
                || (relation == Op.AtMost && facts.IsZero(gap))
                || (
                    Removable.Everywhere(gap, facts.ResolveChoices) is var regular
                    && regular != gap
                    && facts.SignsOf(regular).Within(SignRules.Of(relation))
                );
}
