using ModelDsl.Auditing;
using ModelDsl.Binding;
using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>Solves or evaluates one scenario, and puts the model's names to the numbers.</summary>
internal sealed class Solutions(CompiledModel compiled, Scenario scenario)
{
    private readonly BoundModel model = compiled.Model;

    /// <param name="budget">How many boxes a proof may visit; 0 for no proof.</param>
    /// <param name="audit">What checks the answer, if not the usual audit.</param>
    public Solution Solve(int budget, SolutionAudit? audit = null)
    {
        if (model.IsGame)
        {
            return new Games.GameSolutions(compiled, scenario).Solve(budget);
        }

        var solver = compiled.Prepare(scenario);
        compiled.WhilePreparing(() => solver.Solve(SearchPlan.Thorough, scenario.Held));
        audit ??= new(compiled, scenario);
        double[]?[] centres =
        [
            .. model.Regions.Select(
                (_, region) => BestOf(solver, region) is { HasPoint: true } own ? (double[])own.Near.Clone() : null
            ),
        ];
        var finishTrying = DeepStack.Start(() => audit.TrySeededPoints(centres));
        compiled.Prove(solver, budget);
        var proof = solver.Proof;
        var best = Describe(solver, proof) with
        {
            Regions = [.. model.Regions.Select((_, region) => Brief(BestOf(solver, region)))],
        };
        var cautions = AnswerWarnings
            .Of(compiled, solver.Best, proof)
            .Concat(best.HasPoint ? AnswerWarnings.At(compiled, solver.Constants, best.Region, best.Near) : []);
        List<Warning> warnings =
        [
            .. new CaseBoundaries(compiled, scenario, best.Regions).Warnings(),
            .. best.Warnings,
            .. cautions,
        ];
        finishTrying();
        warnings.AddRange(audit.Warnings(best));
        bool isDisputed = warnings.Exists(warning => warning.Kind == SolutionAudit.Kind);
        return best with
        {
            Warnings = warnings,
            Certificate = isDisputed ? null : best.Certificate,
            Uncertified =
                isDisputed ? "the audit disagrees with the compiled model"
                : budget == 0 ? "no proof was asked for"
                : Array.Exists(compiled.Lowered.Pieces, piece => piece.Form.HasFlow)
                    ? "a stock has no closed form, and proofs do not reach across one"
                : proof is null || !double.IsFinite(proof.Bound)
                    ? "the search for a proof ran out of budget with no bound on the gap"
                : "the search for a proof ran out of budget with a gap of "
                    + $"{Scenario.Show(proof.Bound - solver.Best.Value, 3)} left",
        };
    }

    /// <summary>A solver's answer, with its reports, components and certificate.</summary>
    public Solution Describe(Solver solver, Proof? proof)
    {
        var solution = solver.Best.HasPoint
            ? WithTerms(Brief(solver.Best), solver.Constants, solver.Best.Point)
            : new() { Status = solver.Status };
        return solution with
        {
            Players = Games.GameSolutions.PlayersOf(model, solution, proof is null ? null : solver, 0),
            Warnings = solver.HasPassedOver && proof is not { IsProved: true } ? [AnswerWarnings.PassedOver] : [],
            Certificate =
                !solver.Best.HasPoint || proof is not { IsProved: true }
                    ? null
                    : new(
                        compiled.Problem.Sign * proof.Bound + 0,
                        ByName(model.Decisions, decision => decision.Name, i => (proof.Box[i].Low, proof.Box[i].High)),
                        proof.IsEverywhere
                    ),
        };
    }

    /// <summary>
    /// The model at the point that the scenario fixes, with its derivatives; <see langword="null"/> if none of the
    /// cases holds it.
    /// </summary>
    public (Solution At, double[] Derivatives)? Evaluate(IReadOnlyList<Case> cases)
    {
        int n = model.Decisions.Length;
        double[] output = new double[1 + n + n * n],
            point = scenario.Held;
        var solver = compiled.Prepare(scenario);
        if (
            solver.Evaluate(point, output, region => cases.Contains(model.Regions[region].Scope.Case))
            is not (>= 0 and var found)
        )
        {
            return null;
        }

        var warnings = AnswerWarnings.At(compiled, solver.Constants, found, point);
        var at = WithTerms(
            Placed(found) with
            {
                Objective = output[0],
                Decisions = Named(point),
                Near = point,
                Warnings = [.. warnings],
            },
            solver.Constants,
            point
        );
        return (at with { Players = Games.GameSolutions.PlayersOf(model, at, null, 0) }, output);
    }

    /// <summary>What the scenario's point breaks in each region of some cases.</summary>
    public IEnumerable<string> Breaches(IReadOnlyList<Case> cases) =>
        model
            .Regions.Index()
            .Where(region => cases.Contains(region.Item.Scope.Case))
            .Select(region =>
            {
                var reading = compiled.Probe(region.Index).At(scenario.Parameters, scenario.Held);
                string undefined = new IntegralFaults(region.Item, scenario.Parameters, scenario.Held)
                    .All()
                    .FirstOrDefault()
                    ?? $"it breaks {model.Objective.Name} is defined";
                var broken = region
                    .Item.Requirements.Where((_, k) => !reading.Holds(k))
                    .Select(requirement => requirement.Label)
                    .Distinct()
                    .Concat(
                        model
                            .Decisions.Where((decision, i) => decision.Whole && !double.IsInteger(scenario.Held[i]))
                            .Select(decision => $"{decision.Name} is a whole number")
                    );
                string cause = broken.Any() ? "it breaks " + string.Join("; ", broken) : undefined;
                return region.Item.Label.Length > 0 ? $"{region.Item.Label}: {cause}" : cause;
            });

    private static Dictionary<string, TValue> ByName<T, TValue>(
        T[] items,
        Func<T, string> name,
        Func<int, TValue> value
    )
    {
        var named = new Dictionary<string, TValue>();
        Array.ForEach(items, item => named[name(item)] = value(named.Count));
        return named;
    }

    private Dictionary<string, double> Named(double[] point) =>
        ByName(model.Decisions, decision => decision.Name, i => point[i] + 0);

    /// <summary>A solution that says only which region it is in.</summary>
    public Solution Placed(int region) =>
        new()
        {
            Region = region,
            Case = model.Regions[region].CaseName,
            Tiers = ByName(model.Tiers, tiers => tiers.Name, k => model.Regions[region].Tiers[k]),
        };

    private Optimum BestOf(Solver solver, int region) =>
        solver.OptimumOf(
            Enumerable
                .Range(0, compiled.Problem.Pieces.Length)
                .Where(piece => compiled.Problem.Pieces[piece].Region == region)
                .Aggregate((best, next) => solver.Optima.Beats(next, best) ? next : best)
        );

    public Solution Brief(Optimum optimum) =>
        Placed(compiled.Problem.Pieces[optimum.Piece].Region) with { Status = optimum.Status } is var placed
        && optimum.HasPoint
            ? placed with
            {
                Objective = compiled.Problem.Sign * optimum.Value + 0,
                Decisions = Named(optimum.Point),
                Near = [.. optimum.Near],
            }
            : placed;

    // At an open end a formula may be 0/0, and then its value just inside stands for the limit.
    public Solution WithTerms(Solution brief, double[] parameters, double[] point)
    {
        var region = model.Regions[brief.Region];
        var (atEnd, near) = (
            compiled.Probe(brief.Region).At(parameters, point),
            compiled.Probe(brief.Region).At(parameters, brief.Near)
        );
        Dictionary<string, double> Values(Term[] terms, int first) =>
            ByName(
                terms,
                term => term.Name,
                k => (double.IsNaN(atEnd.Terms[first + k]) ? near : atEnd).Terms[first + k] + 0
            );
        return brief with
        {
            Reports = Values(region.Reports, 0),
            Revenues = Values(region.Revenues, region.Reports.Length),
            Costs = Values(region.Costs, region.Reports.Length + region.Revenues.Length),
            Binding =
            [
                .. region
                    .Requirements.Where(
                        (requirement, k) => atEnd.Binds(k) && requirement.Kind != RequirementKind.Defined
                    )
                    .Select(requirement => requirement.Label)
                    .Distinct(),
            ],
        };
    }
}
