using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>What a trial established. A refutation has its point.</summary>
internal sealed record Finding(Verdict Verdict, string Reason, PrecisePoint? Point = null, bool IsVacuous = false);

/// <summary>
/// Tests one comparison, or any other condition, over a domain: at a few points, by proof, by sampling and by search.
/// </summary>
/// <param name="claim">The claim. A comparison is kept as written, even where its sides are the same.</param>
/// <param name="domain">Where it is claimed.</param>
/// <param name="estimates">Optima and quadrature.</param>
internal sealed class Trial(Expr claim, ClaimDomain domain, Estimates estimates)
{
    public const string NoPoint =
        "no point was found that satisfies the assumptions and at which both sides are defined";
    private const int EnoughPoints = 12,
        MostScaledPoints = 60;
    private readonly Sampler sampler = new(domain, estimates);
    private readonly bool isRough =
        claim.Has(Op.Opaque)
        || claim.IsNumeric
        || claim.Nodes().Exists(Estimates.IsBounded)
        || Array.Exists(domain.Conditions, condition => condition.Op == Op.Equal);

    public Finding Run()
    {
        // A point stands for a table of one item, in which no other position exists.
        if (claim.Inline().HasAny(claim.Algebra.Positions))
        {
            return new Prover().Proves(claim, domain.Conditions)
                ? new(Verdict.Proved, "")
                : new(Verdict.Undecided, "no proof was found, and a claim about particular items is not tested");
        }

        bool costly = claim.Has(Op.Opaque) || claim.Has(Op.Root) || claim.Has(Op.Flow);
        var first = Points(costly ? 40 : 400).Take(3).ToList();
        if (first.Find(point => Test(point) == false) is { } early)
        {
            return new(Verdict.Refuted, "", early);
        }

        if (new Prover().Proves(claim, domain.Conditions) || (first.Count == 0 && Prover.Contradict(domain.Conditions)))
        {
            return new(Verdict.Proved, "", IsVacuous: first.Count == 0);
        }

        int passed = 0;
        foreach (var point in Points(costly ? 60 : 400).Take(costly ? 30 : 60))
        {
            // One point at a far higher precision catches a difference too small for the others to see.
            var tested = passed == 2 && !isRough && claim.Op == Op.Equal ? point.At(1400) : point;
            bool? holds = Test(tested);
            if (holds == false)
            {
                return new(Verdict.Refuted, "", tested);
            }

            passed += holds == true ? 1 : 0;
        }

        var scaled =
            first.Count == 0 || costly
                ? []
                : sampler
                    .AtEdges(claim, first[0])
                    .Take(MostScaledPoints)
                    .Concat(sampler.AtScalesOf(claim, first[0]).Take(MostScaledPoints));
        if (scaled.FirstOrDefault(point => Test(point) == false) is { } farOut)
        {
            return new(Verdict.Refuted, "", farOut);
        }

        if (claim.Has(Op.Total))
        {
            return new(
                Verdict.Undecided,
                "no proof was found, and a sum over the items is tested only on a table of one"
            );
        }

        return (first.Count == 0 || costly || !claim.IsComparison ? null : Search(first[0]))
            ?? (
                passed >= EnoughPoints || (passed > 0 && claim.Free.Length == 0)
                    ? new(Verdict.Holds, $"no proof was found, and it is true at all of {passed} points")
                    : new(
                        Verdict.Undecided,
                        first.Count == 0 ? NoPoint : $"no proof was found, and only {passed} points could be tested"
                    )
            );
    }

    private IEnumerable<PrecisePoint> Points(int tries) =>
        sampler
            .Points(tries)
            .Where(point =>
                !claim.IsComparison
                || (point.InTheLimit(claim[0]) is not null && point.InTheLimit(claim[1]) is not null)
            );

    // Sides that cannot be told apart count as equal only if they are known to many digits.
    private bool? Test(PrecisePoint point)
    {
        if (
            !claim.IsComparison
            || point.InTheLimit(claim[0]) is not { } left
            || point.InTheLimit(claim[1]) is not { } right
        )
        {
            return claim.IsComparison ? null : point.Holds(claim);
        }

        var gap = point.InTheLimit(claim[0] - claim[1]) ?? left - right;
        return gap.Sign is { } sign ? Algebra.Holds(claim.Op, sign)
            : claim.Op is Op.Equal or Op.AtMost
            && gap.Magnitude
                < Math.Max(
                    Math.Max(left.Magnitude, right.Magnitude),
                    left.Sign is null || right.Sign is null ? 0 : long.MinValue
                ) - (isRough ? 12 : 130)
                ? true
            : null;
    }

    private Finding? Search(PrecisePoint start)
    {
        var gap = claim[0] - claim[1];
        var all = Array.FindAll(domain.Variables, variable => gap.Has(variable.Symbol));
        var unknowns = Array.FindAll(all, variable => !variable.IsParameter);
        bool smoothIdentity = claim.Op == Op.Equal && !gap.HasChoice();
        foreach (
            var moving in unknowns.Length == all.Length || smoothIdentity || gap.Has(Op.Integral)
                ? [unknowns]
                : (Variable[][])[unknowns, all]
        )
        {
            foreach (
                var formula in claim.Op != Op.Equal ? [gap]
                : smoothIdentity ? []
                : (Expr[])[gap, -gap]
            )
            {
                var worst = WorstPoint.Of(formula, domain, moving, start);
                if (worst?.Bound < 0 && claim.Op is Op.Less or Op.AtMost)
                {
                    return new(Verdict.Proved, "by interval bounds");
                }

                if (
                    worst?.Values is { } values
                    && Near(start, values).FirstOrDefault(point => Test(point) == false) is { } counterexample
                )
                {
                    return new(Verdict.Refuted, "", counterexample);
                }
            }
        }

        return null;
    }

    // Points on the way from the start to the worst one, the roundest and nearest first.
    private IEnumerable<PrecisePoint> Near(PrecisePoint start, Dictionary<Expr, double> worst) =>
        from share in (double[])[0.02, 0.05, 0.1, 0.2, 0.4, 0.7, 1]
        from digits in share < 1 ? [2] : Enumerable.Range(1, 17)
        let point = sampler.At(variable =>
        {
            var given = start.Values[variable.Symbol];
            if (!worst.TryGetValue(variable.Symbol, out double end))
            {
                return given.Exact ?? Rational.FromDecimal(given.ToDouble());
            }

            double origin = given.ToDouble(),
                value = share == 1 ? end
                : origin * end > 0 ? origin * Math.Pow(end / origin, share)
                : Math.Sinh(Math.Asinh(origin) * (1 - share) + Math.Asinh(end) * share);
            return Rational.Round(
                variable.IsWhole || (digits == 1 && Math.Abs(value) < 1e-9) ? Math.Round(value) : value,
                variable.IsWhole ? 17 : digits
            );
        })
        where point is not null
        select point;
}
