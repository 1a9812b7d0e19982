using ModelDsl.Binding;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// Finds a short way to write a formula: the shortest of several arrangements, each with its common factors taken out.
/// </summary>
internal sealed class Compactor(Algebra algebra, IReadOnlyCollection<Expr> decisions)
{
    private const int Budget = 600_000,
        MostTerms = 250,
        LongestFactored = 400,
        LongestSigned = 60;
    private readonly Dictionary<Expr, Expr> tidied = [],
        collected = [];
    private long lastEffort;

    /// <summary>
    /// A region's formula as a paper would print it, where <paramref name="given"/> holds. With
    /// <paramref name="keepNames"/>, names such as D stay.
    /// </summary>
    public static Expr Present(
        Expr formula,
        Region region,
        bool keepNames,
        Expr[]? given = null,
        Func<Expr, double>? atExample = null
    )
    {
        var model = region.Scope.Model;
        var plain = Names(formula, model, keepNames);
        plain = plain.HasChoice() ? model.Facts(region).ResolveChoices(plain) : plain;

        var merged = model.Algebra.Within(Budget, () => RootMerger.Merge(plain, given ?? [model.Granted(region)]));
        bool isMuchShorter =
            merged is not null && Writer.Length(plain) > 200 && Writer.Length(plain) > 2 * Writer.Length(merged);
        Expr?[] forms = [merged, isMuchShorter ? null : plain];
        var shortest = Shortest(
            forms.OfType<Expr>().Select(new Compactor(model.Algebra, model.DecisionSymbols).Compact)
        );
        var facts = new NormalForm(model.Algebra).Given(given ?? [model.Granted(region)]);
        Expr? IfNegative(Expr bracket) =>
            facts.SignsOf(bracket.Inline()) is var signs
            && !signs.Within(Signs.NotNegative)
            && signs.Within(Signs.NotPositive)
                ? bracket
                : null;
        bool IsNegative(Expr bracket) =>
            Writer.Length(bracket) <= LongestSigned
            && model.Algebra.Within(Budget / 20, () => IfNegative(bracket)) is not null;
        bool IsNegativeAtExample(Expr bracket) =>
            atExample is not null && !Array.Exists(bracket.Free, x => x.IsBound) && atExample(bracket) < 0;
        return model.Algebra.Within(Budget, () => Upright(shortest, IsNegative, IsNegativeAtExample)) ?? shortest;
    }

    // Turns each bracket that is known to be negative, and those of a quotient that is positive at the example.
    private static Expr Upright(Expr formula, Func<Expr, bool> isNegative, Func<Expr, bool> isNegativeAtExample) =>
        formula.Rewrite(
            (e, inner) =>
            {
                var tidy = e.Op is Op.Named or Op.Flow || e.Binds ? e : e.Map(inner);
                if (tidy.Op != Op.Product)
                {
                    return tidy;
                }

                var brackets = Array.FindAll(tidy.Args, factor =>
                    factor.Base.Op == Op.Sum && factor.Exponent.SmallWhole is 1 or -1
                );
                var doubtful = Array.FindAll(brackets, factor => isNegativeAtExample(factor.Base));
                bool cancels = (doubtful.Length + (tidy.Coefficient.Sign < 0 ? 1 : 0)) % 2 == 0;
                var turned =
                    cancels && doubtful.Length > 0
                        ? doubtful
                        : Array.FindAll(brackets, factor => isNegative(factor.Base));
                return e.Algebra.Product(
                    tidy.Args.SelectMany(factor =>
                        turned.Contains(factor)
                            ? [-e.Algebra.One, inner(-factor.Base).Pow(factor.Exponent)]
                            : (Expr[])[factor]
                    )
                );
            }
        );

    /// <summary>
    /// Writes out the names that hide a solved stock, or that would hide how several decisions combine.
    /// </summary>
    public static Expr Names(Expr formula, BoundModel model, bool keep) =>
        formula.Inline(name =>
            keep
            && (
                Writer.Length(name[0]) > 200
                || name.Size > 2000
                || name[0].Op == Op.Root
                || (
                    !name.HasSpan
                    && !name.Has(Op.Integral)
                    && !name.Has(Op.Flow)
                    && name[0].Args.Length > 0
                    && (Writer.Length(name[0]) < 30 || !name.Has(Op.Call))
                    && name.Free.Count(model.DecisionSymbols.Contains) <= 1
                )
            )
        );

    public Expr Compact(Expr formula)
    {
        var textbook = formula.AsInTextbooks();
        lastEffort = algebra.Spent + Budget;
        return algebra.Within(2 * Budget, () => Tidy(textbook)) ?? textbook;
    }

    private static Expr Shortest(params IEnumerable<Expr?> forms) => forms.OfType<Expr>().MinBy(Writer.Length)!;

    private Expr Tidy(Expr formula) => formula.Rewrite(tidied, (e, tidy) =>
        {
            if (e.Op is Op.Named or Op.Flow || e.Args.Length == 0)
            {
                return e;
            }

            if (e.Op == Op.Integral)
            {
                var (t, body) = algebra.Open(e);
                return algebra.Close(Op.Integral, tidy(body), t, tidy(e[1]), tidy(e[2]));
            }

            var parts = e.Map(tidy);
            if (parts.Op is not (Op.Sum or Op.Product))
            {
                return parts;
            }

            // Sums with no decision in them, and those in powers, are often best left whole.
            Expr? Opened(Func<Expr, bool> opens) =>
                algebra.Spent > lastEffort && e != formula
                    ? null
                    : algebra.Within(Budget / 5, () =>
                        parts.Expand(opens) is { Terms.Length: <= MostTerms } open ? Collect(open) : null
                    );
            return Shortest(
                parts,
                Opened(part => part == parts),
                Opened(part => part.Op != Op.Power && part.HasAny(decisions)),
                Opened(part => part.Op != Op.Power),
                Opened(_ => true),
                Factored(parts)
            );
        });

    /// <summary>As one cancelled product of short brackets; <see langword="null"/> if that is too much work.</summary>
    public Expr? Factored(Expr formula) =>
        Writer.Length(formula) > LongestFactored
            ? null
            : algebra.Within(Budget / 10, () =>
                algebra.Product(
                    Factoriser.Of(formula).Factors.Select(factor => Collect(factor.Base).Pow(factor.Exponent))
                )
            );

    private Expr Collect(Expr sum)
    {
        if (sum.Op != Op.Sum || collected.TryGetValue(sum, out _))
        {
            return collected.GetValueOrDefault(sum, sum);
        }

        algebra.Spend(sum.Args.Length * 10);
        var common = Common(sum.Args, sum.Args.SelectMany(term => term.Unit.Factors).Select(factor => factor.Base));
        var content =
            sum.Args.GroupBy(term => term.Coefficient.Abs).MaxBy(like => like.Count())!.Key
            * (Array.TrueForAll(sum.Args, term => term.Coefficient.Sign < 0) ? -1 : 1);
        if (!common.IsOne)
        {
            var scaled = content.IsOne
                ? null
                : algebra.Product([common * content, Collect(Divide(sum.Args, common * content))]);
            return collected[sum] = Shortest(
                common * Collect(Divide(sum.Args, common)),
                scaled,
                sum.Args.Length <= 6 ? ByGroups(sum) : null
            );
        }

        // A short bracket goes over its common denominator, as (h + c*theta)/theta, so that it can stand in a fraction.
        var under = algebra.Product(
            sum.Args.SelectMany(term => term.Unit.Factors)
                .Where(factor => factor.Exponent.SmallWhole < 0 && !factor.HasAny(decisions))
                .GroupBy(factor => factor.Base)
                .Select(powers => powers.MinBy(power => power.Exponent.SmallWhole)!)
        );
        var grouped = ByGroups(sum);
        return collected[sum] =
            sum.Args.Length <= 4
            && !under.IsOne
            && under * Collect(Divide(sum.Args, under)) is var over
            && Writer.Length(over) <= Writer.Length(grouped) + 3
                ? over
                : grouped;
    }

    // Tries the factors that most terms share, and the terms that depend alike on the decisions.
    private Expr ByGroups(Expr sum)
    {
        var shared = sum
            .Args.SelectMany(term => term.Unit.Factors.Select(factor => (Key: Key(factor), Term: term)))
            .GroupBy(pair => pair.Key, pair => pair.Term)
            .Where(group => group.Count() > 1 && group.Count() < sum.Args.Length)
            .OrderByDescending(group =>
                (group.Count() - 1) * Writer.Length(group.Key) + (group.Key.HasAny(decisions) ? 1 : 0)
            );
        var alike = sum.Args.GroupBy(term => term.SplitFactors(factor => factor.HasAny(decisions)).Passing).ToList();
        return Shortest([
            sum,
            .. shared
                .Take(
                    sum.Args.Length <= 9 ? 3
                    : sum.Args.Length <= 24 ? 2
                    : 1
                )
                .Select(group => Merge(Collect(algebra.Sum(group)), Collect(algebra.Sum(sum.Args.Except(group))))),
            alike.Count > 1 && alike.Count < sum.Args.Length
                ? alike.Select(group => Collect(algebra.Sum(group))).Aggregate(Merge)
                : null,
            alike.Count > 1 && alike.Count < sum.Args.Length
                ? ByBrackets([.. alike.Select(group => Collect(algebra.Sum(group)))])
                : null,
        ]);
    }

    // The parts that share a bracket with no decision in it are factored together.
    private Expr? ByBrackets(Expr[] parts)
    {
        var factored = Array.ConvertAll(parts, part => Factored(part) ?? part);
        var sharers = factored
            .SelectMany(part =>
                part.Factors.Where(factor => factor.Op == Op.Sum && !factor.HasAny(decisions))
                    .Select(bracket => (bracket, part))
            )
            .GroupBy(pair => pair.bracket, pair => pair.part)
            .Where(group => group.Count() > 1 && group.Count() < parts.Length)
            .MaxBy(group => group.Count());
        return sharers is null || Factored(algebra.Sum(sharers)) is not { } joined
            ? null
            : joined + Collect(algebra.Sum(factored.Except(sharers)));
    }

    // Two collected parts may have come to share a bracket.
    private Expr Merge(Expr x, Expr y)
    {
        var sum = x + y;
        var twins = sum
            .Terms.SelectMany(term =>
                term.Factors.Where(factor => factor.Op == Op.Sum).Select(bracket => (bracket, term))
            )
            .GroupBy(pair => pair.bracket, pair => pair.term)
            .FirstOrDefault(group => group.Count() > 1);
        return twins is null
            ? sum
            : Shortest(sum, twins.Key * Collect(Divide(twins, twins.Key)) + algebra.Sum(sum.Terms.Except(twins)));
    }

    private static Expr Key(Expr factor) =>
        factor.Exponent.IsNumber ? factor.Base.Pow(factor.Exponent.Value.Sign) : factor;

    private Expr Divide(IEnumerable<Expr> terms, Expr by) => algebra.Sum(terms.Select(term => term / by));

    // The lowest power of each base that every term has, on the same side of the line.
    private Expr Common(Expr[] terms, IEnumerable<Expr> bases) =>
        algebra.Product(
            bases
                .Distinct()
                .Select(x =>
                {
                    var powers = Array.ConvertAll(terms, term =>
                        Array.Find(term.Unit.Factors, factor => factor.Base == x)?.Exponent ?? algebra.Zero
                    );
                    return !Array.TrueForAll(powers, power => (power - powers[0]).IsNumber) ? algebra.One
                        : !powers[0].IsNumber ? x.Pow(powers.MinBy(Writer.Length)!)
                        : Array.TrueForAll(powers, power => power.Value.Sign == powers[0].Value.Sign)
                            ? x.Pow(powers.MinBy(power => power.Value.Abs)!)
                        : algebra.One;
                })
        );
}
