using ModelDsl.Binding;
using ModelDsl.Checking;
using ModelDsl.Grammar;
using ModelDsl.Referee;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Auditing;

/// <summary>
/// Has the referee try a claim as typed, before it is called proved or refuted. Each method returns a disagreement, if
/// any.
/// </summary>
internal sealed class ClaimAudit(ClaimBlock block)
{
    private const int Tries = 40,
        PointsPerRegion = 3;

    private readonly Dictionary<Scope, TypedRegion> regions = [];

    public static ClaimResult Withheld(ClaimResult result, string disagreement) =>
        result with
        {
            Verdict = Verdict.Undecided,
            Reason = "the audit disagrees with the verdict",
            Warnings = [new(SolutionAudit.Kind, $"the audit disagrees: {disagreement} {Referees.Advice}")],
        };

    /// <summary>Looks for a counterexample, also where the compiled claim is undefined.</summary>
    public string? OfProof(ExprSyntax claim, Region region, ClaimDomain domain)
    {
        var points = new Sampler(domain, block.Estimates)
            .Points(Tries)
            .Where((_, k) => k % 4 == 0)
            .Take(PointsPerRegion);
        foreach (var values in points.Select(ValuesAt))
        {
            bool Fails(Budget budget) =>
                At(region, values, budget) is var point
                && point.Number(claim).IsZero
                && Conditions.Holds(point).Sign == 1;
            if (Fails(Budget.Quick()) && Fails(Budget.Thorough()))
            {
                var point = At(region, values, Budget.Thorough());
                var sides = claim is ChainSyntax { IsComparison: true } chain ? chain.Operands : [];
                string shown = string.Join(" and ", sides.Select(side => point.Number(side).Show()));
                return $"a proof was found, but at {Place(values)} the claim as typed is "
                    + $"false{(sides.Count > 0 ? ", with the sides " + shown : "")}.";
            }
        }

        return null;
    }

    /// <summary>Checks that a counterexample is allowed, and that the claim is defined and not true there.</summary>
    public string? OfCounterexample(ExprSyntax claim, Region region, PrecisePoint counterexample, double[] computed)
    {
        var values = ValuesAt(counterexample);
        string? Look(Budget budget)
        {
            var point = At(region, values, budget);
            var truth = point.Number(claim);
            if (Conditions.Holds(point) is { IsZero: true } or { IsUndefined: true })
            {
                return "it breaks an assumption as typed";
            }

            if (claim is ChainSyntax { Operators: [_], IsComparison: true } chain)
            {
                var sides = chain.Operands.Select(point.Number).ToList();
                double allowance = Referees.Tolerance * Math.Abs(computed[0] - computed[1]);
                if (
                    sides
                        .Where((side, k) => double.IsFinite(computed[k]) && side.Contradicts(computed[k], allowance))
                        .Any()
                )
                {
                    return $"the sides as typed are {sides[0].Show()} and {sides[1].Show()}, not "
                        + $"{Scenario.Show(computed[0])} and {Scenario.Show(computed[1])}";
                }
            }

            return truth.IsUndefined ? "the claim as typed is " + truth.Show()
                : truth.Sign == 1 ? "the claim as typed is true"
                : null;
        }

        return Look(Budget.Quick()) is not null && Look(Budget.Thorough()) is { } finding
            ? $"a counterexample was found at {Place(values)}, but {finding}."
            : null;
    }

    /// <summary>Checks a number. Where several regions hold its point, one that agrees is enough.</summary>
    public string? OfNumber(
        ExprSyntax formula,
        IReadOnlyList<Region> holding,
        Scenario scenario,
        double computed,
        double allowance
    )
    {
        var values = Referees.Settings(scenario.Settings);
        Real Typed(Region region, Budget budget) => At(region, values, budget).Number(formula);
        return
            holding.All(region => Typed(region, Budget.Quick()).Contradicts(computed, allowance))
            && Typed(holding[0], Budget.Thorough()) is var value
            && value.Contradicts(computed, allowance)
            ? $"as typed the number is {value.Show()}, but as compiled it is {Scenario.Show(computed)}."
            : null;
    }

    private static string Place(Dictionary<string, Real> values) =>
        string.Join(", ", values.Select(pair => $"{pair.Key} = {pair.Value.Show()}"));

    private Dictionary<string, Real> ValuesAt(PrecisePoint point)
    {
        var values = Referees.Settings(block.Fixed);
        foreach (var (symbol, ball) in point.Values)
        {
            values[symbol.Name] = ball.Exact is { } exact
                ? Referees.Exactly(exact)
                : Referees.Roughly(ball.ToDouble(), 1e-15);
        }

        return values;
    }

    private Point At(Region region, Dictionary<string, Real> values, Budget budget) =>
        Point.Of(Typed(region.Scope), values, budget);

    private TypedRegion Typed(Scope scope) =>
        regions.TryGetValue(scope, out var known)
            ? known
            : regions[scope] = new(
                [.. scope.Case.Statements, .. scope.Case.Path, .. block.Statement.Body],
                Referees.TiersOf(scope)
            )
            {
                ClaimNames = [.. block.Declarations.Keys],
                OtherCase = name =>
                    Typed(block.Bound.ScopeOf(Case.Find(block.Bound.Cases, name, null)[0], scope.Tiers)),
                Optimum = Optimum,
                Response = Response,
            };

    private Real? Response(string decision, Dictionary<string, Real> inputs)
    {
        var model = block.Bound;
        int place = Array.FindIndex(model.Decisions, one => one.Name == decision);
        var outcome = block.Responses.Play(model.DecisionSymbols[place], x =>
            inputs.GetValueOrDefault(x.Name)?.Value.High ?? double.NaN
        );
        return outcome is null
            ? null
            : Referees.Roughly(outcome.Point[place], model.Decisions[place].Whole ? 0 : Referees.Tolerance);
    }

    private Best? Optimum(Dictionary<string, Real> inputs)
    {
        var model = block.Bound;
        var best = block.OptimumAt(Array.ConvertAll(model.Parameters, parameter => inputs[parameter.Name].Value.High));
        if (best.Status != Runtime.SolveStatus.Optimal)
        {
            return null;
        }

        var decisions = model
            .Decisions.Index()
            .ToDictionary(
                x => x.Item.Name,
                x => Referees.Roughly(best.Point[x.Index], x.Item.Whole ? 0 : Referees.Tolerance)
            );
        return new(Typed(model.Regions[block.Model.Compiled.Problem.Pieces[best.Piece].Region].Scope), decisions);
    }
}
