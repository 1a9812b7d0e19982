using ModelDsl.Auditing;
using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Printing;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>Judges a claim for all values in each region of its block, and explains a refutation.</summary>
internal sealed class GeneralClaim(ClaimBlock block, ExprSyntax written)
{
    private readonly Algebra algebra = block.Bound.Algebra;
    private readonly Dictionary<Region, ClaimDomain> universes = [];

    public ClaimResult Judge()
    {
        var scope = block.ScopeOf(block.Symbolic[0].Scope);
        var plain = WithoutLatex(written, new ExpressionBinder(scope), scope);
        var result = new ClaimResult
        {
            Claim = plain,
            HasLatex = written.Everything().Any(part => part is LatexSyntax),
        };
        var (finding, test) = Try(plain);
        if (finding.Point is not { } point)
        {
            var audited = finding.Verdict == Verdict.Proved ? block.Symbolic : [];
            return
                audited
                    .Select(region => block.Audit.OfProof(plain, region, universes[region]))
                    .FirstOrDefault(found => found is not null)
                    is { } doubt
                ? ClaimAudit.Withheld(result, doubt)
                : result with
                {
                    Verdict = finding.Verdict,
                    Reason = finding.Reason,
                };
        }

        var (left, right) = test.Sides is var (a, b)
            ? (point.InTheLimit(a)!.ToDouble(), point.InTheLimit(b)!.ToDouble())
            : (double.NaN, double.NaN);
        string place = test.Region.Label.Length > 0 && block.Symbolic.Count > 1 ? "in " + test.Region.Label : "";
        string tiny =
            left == right && test.Sides is var (x, y) && point.InTheLimit(x - y)?.ToDouble() is double gap and not 0
                ? $"the sides differ by {Solving.Scenario.Show(gap)}"
                : "";

        if (block.Audit.OfCounterexample(plain, test.Region, point, [left, right]) is { } disagreement)
        {
            return ClaimAudit.Withheld(result, disagreement);
        }

        result = result with
        {
            Verdict = Verdict.Refuted,
            Reason = string.Join(", ", ((string[])[place, tiny]).Where(part => part.Length > 0)),
            Counterexample = point
                .Values.Select(pair => (pair.Key.Name, pair.Value.ToDouble()))
                .Concat(block.Fixed.Select(pair => (pair.Key.Name, Emit.Evaluator.Constant(pair.Value))))
                .ToDictionary(),
            Relevant = [.. test.Claim.Free.Select(symbol => symbol.Name)],
            Left = left,
            Right = right,
        };
        return plain is ChainSyntax { Operators: ["=="] } identity ? Explain(result, identity, test) : result;
    }

    // The variables of integrals are in scope for LaTeX inside them.
    private static ExprSyntax WithoutLatex(ExprSyntax syntax, ExpressionBinder binder, IScope scope)
    {
        if (syntax is not CallSyntax { Binds: true, Arguments: [var body, NameSyntax variable, var from, var to] })
        {
            return syntax is LatexSyntax
                ? binder.Plain(syntax)
                : syntax.WithParts([.. syntax.Parts().Select(part => WithoutLatex(part, binder, scope))]);
        }

        var inner = new ExpressionBinder(scope)
        {
            Locals = new(binder.Locals) { [variable.Name] = scope.Model.Algebra.Zero },
        };
        return syntax.WithParts([
            WithoutLatex(body, inner, scope),
            variable,
            WithoutLatex(from, binder, scope),
            WithoutLatex(to, binder, scope),
        ]);
    }

    private ClaimResult Explain(ClaimResult result, ChainSyntax identity, Test test)
    {
        var binder = new ExpressionBinder(block.ScopeOf(test.Region.Scope));
        var left = binder.Capture(() => binder.Number(identity.Operands[0]));
        var domain = universes[test.Region]
            .Where(left.Guards.Select(guard => guard.Inline().InTheLimit().GuardAt(block.Fixed)));
        var correct = algebra.Within(6_000_000, () =>
            Writer.Write(
                Compactor.Present(
                    Fix(left.Formula.Op == Op.Named ? left.Formula[0] : left.Formula, keepNames: true),
                    test.Region,
                    keepNames: true,
                    domain.Conditions
                ),
                block.Bound.DeclaredNames
            )
        );
        var points = new Sampler(domain, block.Estimates)
            .Points(200)
            .Where(point => point.InTheLimit(Fix(left.Formula)) is not null)
            .Take(14)
            .ToList();
        var repair = algebra.Within(12_000_000, () =>
            new Repairer(
                block.ScopeOf(test.Region.Scope),
                formula => Fix(formula),
                [.. points.Take(1).Union(points.TakeLast(2))]
            ).Find(identity.Operands[0], identity.Operands[1], edited =>
                Try(identity with { Operands = [identity.Operands[0], edited] }).Finding.Verdict <= Verdict.Holds
            )
        );

        // A left side that cannot be worked out any further is no correction.
        correct =
            correct is not null && SyntaxPrinter.Print(correct) == SyntaxPrinter.Print(identity.Operands[0])
                ? null
                : correct;
        return result with
        {
            CorrectSyntax = correct,
            Correct = correct is null ? null : SyntaxPrinter.Print(correct),
            RepairSyntax = repair?.Result,
            Repair = repair is null ? null : SyntaxPrinter.Print(repair.Result),
            Edit = repair?.Describe(),
        };
    }

    private Expr Fix(Expr formula, bool keepNames = false) =>
        Removable.Limit(keepNames ? formula : formula.Inline(), block.Fixed);

    // The first refutation, or else the weakest finding.
    private (Finding Finding, Test Test) Try(ExprSyntax claim)
    {
        var tests = block.Symbolic.SelectMany(region => Tests(claim, region)).ToList();
        List<(Finding Finding, Test Test)> findings = [];
        foreach (var test in tests.TakeWhile(_ => findings is not [.., { Finding.Verdict: Verdict.Refuted }]))
        {
            findings.Add((test.Trial.Run(), test));
        }

        return findings[^1].Finding.Verdict == Verdict.Refuted ? findings[^1]
            : findings.TrueForAll(one => one.Finding.IsVacuous) ? (new(Verdict.Undecided, Trial.NoPoint), tests[0])
            : findings.MaxBy(one => one.Finding.Verdict);
    }

    private IEnumerable<Test> Tests(ExprSyntax claim, Region region)
    {
        var binder = new ExpressionBinder(block.ScopeOf(region.Scope));
        var domain = universes.TryGetValue(region, out var known)
            ? known
            : universes[region] = ClaimDomain.Of(block, region);
        var chain = claim as ChainSyntax is { IsComparison: true } comparison ? comparison : null;
        Expr[] sides = [];
        var whole = binder.Capture(() =>
            chain is null
                ? binder.Condition(claim)
                : (sides = Array.ConvertAll(ExpressionBinder.Each(chain.Operands, binder.Number), side => Fix(side)))[0]
        );
        binder.RequireOneValue(
            whole with
            {
                Formula = algebra.Node(Op.Tuple, [whole.Formula, .. sides]),
            },
            "this claim",
            claim.At,
            isCondition: false
        );
        domain = domain.Where(whole.Guards.Select(guard => guard.Inline().InTheLimit().GuardAt(block.Fixed)));
        Test Of(Expr condition, (Expr, Expr)? pair) =>
            new(region, condition, pair, new Trial(condition, domain, block.Estimates));
        return chain is null
            ? [Of(Fix(whole.Formula), null)]
            : chain.Operators.Select(
                (sign, i) =>
                    Of(
                        algebra.Node(
                            sign == "==" ? Op.Equal
                                : sign.Length == 1 ? Op.Less
                                : Op.AtMost,
                            sign[0] == '>' ? [sides[i + 1], sides[i]] : [sides[i], sides[i + 1]]
                        ),
                        (sides[i], sides[i + 1])
                    )
            );
    }

    private sealed record Test(Region Region, Expr Claim, (Expr Left, Expr Right)? Sides, Trial Trial);
}
