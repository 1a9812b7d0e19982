namespace ModelDsl.Symbolic;

/// <summary>
/// Proves signs from facts: term by term, factor by factor, or by subtracting multiples of facts until no negative term
/// is left.
/// </summary>
internal sealed partial class NormalForm
{
    private const int MostReductions = 300;
    private readonly List<Fact> facts = [];
    private readonly Dictionary<Expr, Signs> given = [],
        structural = [];
    private readonly HashSet<Atom> examined = [],
        mayBeInfinite = [];
    private int reductions;

    /// <summary>Takes conditions as true from now on. What it cannot use, it leaves out.</summary>
    public NormalForm Given(IEnumerable<Expr> conditions)
    {
        // Small facts go first, since the roots in larger ones depend on them.
        foreach (
            var fact in conditions
                .SelectMany(condition => condition.Inline().Conjuncts())
                .Where(e => e.IsComparison && e.Size < 300 && !e.Has(Op.Infinity))
                .Distinct()
                .OrderBy(e => e.Size)
        )
        {
            algebra.Within(30_000, () =>
            {
                Learn(fact[1] - fact[0], SignRules.Of(fact.Op).Flipped());
                return fact;
            });
        }

        return this;
    }

    /// <summary>True or false if the facts settle the condition wherever it is defined.</summary>
    public bool? Decide(Expr condition)
    {
        if (condition.IsComparison)
        {
            var (signs, wanted) = (SignsOf((condition[0] - condition[1]).Inline()), SignRules.Of(condition.Op));
            return signs.Within(wanted) ? true
                : (signs & wanted) == 0 ? false
                : null;
        }

        var parts = Array.ConvertAll(condition.Args, Decide);
        bool decisive = condition.Op == Op.Or;
        return Array.Exists(parts, part => part == decisive) ? decisive
            : Array.Exists(parts, part => part is null) ? null
            : !decisive;
    }

    /// <summary>The formula with every choice made that the facts settle.</summary>
    public Expr ResolveChoices(Expr formula) =>
        formula.Rewrite(
            (e, inner) =>
            {
                var plain = !e.HasChoice() ? e : e.Map(inner);
                return plain.AsChoice() is not var (condition, then, otherwise) ? plain
                    : Decide(condition) is { } holds ? (holds ? then : otherwise)
                    : plain.Op != Op.If && Decide(algebra.AtMost(condition[1], condition[0])) == true ? otherwise
                    : plain;
            }
        );

    /// <summary>The signs that a formula with no names can have where it is defined.</summary>
    public Signs SignsOf(Expr e)
    {
        var signs = Structural(e);
        if (signs is Signs.Positive or Signs.Negative or Signs.Zero || e.Op == Op.Symbol || e.Size > 5000)
        {
            return signs;
        }

        algebra.Within(400_000, () =>
        {
            signs &= SignsOf(Convert(e));
            signs &= signs.IsOneSided() || e.AsInTextbooks() == e ? Signs.Any : SignsOf(Convert(e.AsInTextbooks()));
            return e;
        });
        return signs;
    }

    private void Learn(Expr e, Signs signs)
    {
        given[e] = given.GetValueOrDefault(e, Signs.Any) & signs;
        given[-e] = given[e].Flipped();
        Forget();
        structural.Clear();
        examined.Clear();
        if (Convert(e) is not { Count: > 0 } whole || signs == Signs.Zero)
        {
            if (signs == Signs.Zero)
            {
                facts.AddRange([new(Convert(e), false), new(Convert(-e), false)]);
            }

            return;
        }

        // If every factor but one has a strict sign, that one's sign follows.
        var (coefficient, monomial) = Factorise(whole);
        foreach (var (atom, _) in signs.HasFlag(Signs.Zero) ? [] : monomial.Factors)
        {
            atom.Signs &= Signs.NotZero;
        }

        var open = Array.FindAll(monomial.Factors, factor =>
            factor.Atom.Signs.Pow(factor.Power) is not (Signs.Positive or Signs.Negative)
            && SignsOf(factor.Atom).Pow(factor.Power) is not (Signs.Positive or Signs.Negative)
        );
        if (open is [var (last, power)] && power.IsWhole && !power.Top.IsEven)
        {
            last.Signs &= signs.Times(SignsOf(monomial.Times(Monomial.Of(last, -power)), coefficient));
        }

        if (signs != Signs.NotZero && whole.Count > 1)
        {
            facts.Add(new(whole, signs == Signs.Positive));
            facts.AddRange(
                monomial
                    .Factors.Where(factor =>
                        factor.Atom is { Degree: 1, Equal: { } sum }
                        && factor.Atom.Signs.IsOneSided()
                        && sum.ToExpr() != whole.ToExpr()
                        && sum.ToExpr() != -whole.ToExpr()
                    )
                    .Select(factor => new Fact(
                        factor.Atom.Equal!.Times(Monomial.One, factor.Atom.Signs.Within(Signs.NotNegative) ? 1 : -1),
                        !factor.Atom.Signs.HasFlag(Signs.Zero)
                    ))
            );
        }

        structural.Clear();
        examined.Clear();
    }

    private Signs Structural(Expr e) =>
        structural.TryGetValue(e, out var known)
            ? known
            : structural[e] =
                given.GetValueOrDefault(e, Signs.Any)
                & e.Op switch
                {
                    Op.Number => SignRules.Of(e.Value.Sign),
                    Op.Pi or Op.Infinity => Signs.Positive,
                    Op.Symbol => SignsOf(AtomOf(e, Signs.Any)),
                    Op.Sum => e.Args.Select(Structural).Aggregate(SignRules.Plus),
                    Op.Product => e.Args.Select(Structural).Aggregate(SignRules.Times),
                    Op.Power => e[1].IsNumber ? Structural(e[0]).Pow(e[1].Value)
                    : Structural(e[0]).Within(Signs.NotNegative) ? Structural(e[0]) | Signs.Positive
                    : Signs.Any,
                    Op.Call => e.Is(Function.Exp) || e.Is(Function.NormalCdf) ? Signs.Positive
                    : e.Name is "erf" or "atan" or "tanh" or "lambertw" ? Structural(e[0])
                    : e.Is(Function.Gamma) && SignsOf(e[0]) == Signs.Positive ? Signs.Positive
                    : e.IsStep ? Structural(e[0]) | Signs.Zero
                    : e.Is(Function.Log) ? SignsOf(e[0] - 1)
                    : Signs.Any,
                    Op.Abs => Structural(e[0]).Pow(2),
                    Op.GammaShare => Signs.NotNegative,
                    Op.Series => Structural(algebra.Open(e).Body) | Signs.Zero,
                    Op.Root => Structural(e[1])
                        | Structural(e[2])
                        | ((Structural(e[1]) | Structural(e[2])).IsOneSided() ? Signs.None : Signs.Zero),
                    Op.Min => Least(Structural(e[0]), Structural(e[1])),
                    Op.Max => Least(Structural(e[0]).Flipped(), Structural(e[1]).Flipped()).Flipped(),
                    Op.If => Structural(e[1]) | Structural(e[2]),
                    Op.ExpDifference => SignsOf(e[0]).Pow(e.Args.Length - 2),
                    Op.LogMoment => SignsOf(e[0]).Pow(e[2].Value + 1),
                    Op.Integral => SignsOf(e[2] - e[1]).Times(Structural(algebra.Open(e).Body)),
                    _ => Signs.Any,
                };

    private static Signs Least(Signs x, Signs y) =>
        (x | y)
        & (
            x == Signs.Negative || y == Signs.Negative ? Signs.Negative
            : (x & y).HasFlag(Signs.Positive) ? Signs.Any
            : Signs.NotPositive
        );

    private Signs SignsOf(Atom atom)
    {
        if (atom.Signs is not (Signs.Positive or Signs.Negative) && examined.Add(atom))
        {
            atom.Signs &= atom.Degree == 1 && atom.Equal is { } sum ? Reduce(sum) : Reduce(Single(atom, 1));
        }

        return atom.Signs;
    }

    private Signs SignsOf(Monomial monomial, Rational coefficient) =>
        monomial.Factors.Aggregate(SignRules.Of(coefficient.Sign), (signs, factor) =>
            signs.Times(SignsOf(factor.Atom).Pow(factor.Power))
        );

    private Signs SignsOf(Polynomial x)
    {
        var signs = Reduce(x);
        if (signs is Signs.Positive or Signs.Negative or Signs.Zero)
        {
            return signs;
        }

        if (Flatten(x).Remainder.Count == 0)
        {
            return Signs.Zero;
        }

        var (coefficient, monomial) = Factorise(x);
        return signs & SignsOf(monomial, coefficient);
    }

    private Signs Termwise(Polynomial x) =>
        x.Terms.Aggregate(Signs.Zero, (signs, term) => signs.Plus(SignsOf(term.Key, term.Value)));

    private Signs Reduce(Polynomial x)
    {
        var signs = Termwise(x);
        if (signs is Signs.Positive or Signs.Negative or Signs.Zero || x.Count > 200)
        {
            return signs;
        }

        List<Fact> usable = [.. facts, .. Comparisons(x)];
        int outer = reductions;
        Signs Try(Polynomial goal)
        {
            reductions = 0;
            return Eliminate(goal, usable, 12);
        }

        signs &= Try(x) is var up && up != Signs.Any ? up : Try(x.Times(Monomial.One, -1)).Flipped();
        reductions = outer;
        return signs;
    }

    // What holds of the atoms themselves: exp(u) >= 1 + u, ln u <= u - 1, normcdf < 1, and the order of two positive
    // sums and their roots.
    private IEnumerable<Fact> Comparisons(Polynomial x)
    {
        var present = x.Atoms.ToList();
        foreach (
            var atom in present.Where(atom =>
                atom.Source.Op == Op.Call && !mayBeInfinite.Contains(atom) && atom.Signs != Signs.NotNegative
            )
        )
        {
            var (e, self) = (atom.Source, Single(atom, 1));
            if (e.Is(Function.Exp) || e.Is(Function.Log) || e.Is(Function.NormalCdf))
            {
                yield return e.Is(Function.NormalCdf) ? new(Constant(1) - self, true)
                : e.Is(Function.Exp) ? new(self - Constant(1) - Convert(e[0]), Structural(e[0]).Within(Signs.NotZero))
                : new(Convert(e[0]) - Constant(1) - self, false);
            }
        }

        var rooted = present.FindAll(atom => atom is { Degree: 1, Equal: not null } && SignsOf(atom) == Signs.Positive);
        var pairs = rooted.SelectMany(a => rooted.Where(b => a.Index < b.Index).Select(b => (a, b)));
        foreach (var (a, b) in rooted.Count > 4 ? [] : pairs)
        {
            // A sum is scaled to lead with 1, so the two are compared as they stand.
            var order = Reduce(a.Equal! - b.Equal!);
            if (order.IsOneSided())
            {
                yield return new(
                    (Single(a, Rational.Half) - Single(b, Rational.Half))
                        * Constant(order.Within(Signs.NotNegative) ? 1 : -1),
                    !order.HasFlag(Signs.Zero)
                );
            }
        }
    }

    // Positive, not negative, or (if it finds no proof) any.
    private Signs Eliminate(Polynomial goal, List<Fact> usable, int depth)
    {
        var bad = goal.Terms.Where(term => !SignsOf(term.Key, term.Value).Within(Signs.NotNegative)).ToList();
        if (bad.Count == 0 || depth == 0)
        {
            return bad.Count > 0 ? Signs.Any
                : Termwise(goal) == Signs.Positive ? Signs.Positive
                : Signs.NotNegative;
        }

        var (target, size) = bad.MaxBy(term => term.Key)!;
        List<Reduction> steps = [];
        foreach (var (fact, isStrict) in usable)
        {
            foreach (var (monomial, coefficient) in fact.Terms)
            {
                var (ratio, multiple) = (target.Times(monomial.Pow(-1)), size / coefficient);

                // The multiple must be defined wherever the goal is.
                if (
                    Array.TrueForAll(ratio.Factors, factor =>
                        factor.Power.Sign > 0 || !factor.Atom.Signs.HasFlag(Signs.Zero)
                    )
                    && SignsOf(ratio, multiple) is var signs
                    && signs.Within(Signs.NotNegative)
                    && reductions++ < MostReductions
                )
                {
                    var rest = goal.Times(Monomial.One, 1).Add(fact, ratio, -multiple);
                    steps.Add(
                        new(
                            rest,
                            isStrict && signs == Signs.Positive,
                            100 * rest.Terms.Count(term => !SignsOf(term.Key, term.Value).Within(Signs.NotNegative))
                                + rest.Count
                        )
                    );
                }
            }
        }

        foreach (var (rest, isStrict, _) in steps.OrderBy(step => step.Bad))
        {
            if (Eliminate(rest, usable, depth - 1) is var signs && signs != Signs.Any)
            {
                return isStrict ? Signs.Positive : signs;
            }
        }

        return Signs.Any;
    }

    private sealed record Fact(Polynomial AtLeastZero, bool IsStrict);

    private sealed record Reduction(Polynomial Remainder, bool IsStrict, int Bad);
}
