using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Lowering;
using ModelDsl.Referee;
using ModelDsl.Runtime;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Auditing;

/// <summary>
/// Has the referee check an answer, and the compiled model at seeded points of each region. A quick look finds
/// suspects. Only those that survive a thorough one, which allows for the rounding of the point, become warnings.
/// </summary>
/// <param name="compiled">The model.</param>
/// <param name="scenario">Its values.</param>
/// <param name="textOf">The text of the region with an index, if it is not the model's own.</param>
internal sealed class SolutionAudit(CompiledModel compiled, Scenario scenario, Func<int, TypedRegion>? textOf = null)
{
    public const string Kind = "audit";

    // A region gets this many tries, fewer in a model of many. Of the points that turn out to lie in it, two are worked
    // out.
    private const int MostTries = 12,
        AllTries = 100,
        LeastTries = 3,
        PointsWithValues = 2;
    private const int MostSuspects = 3,
        MostEmptyRegions = 8;

    // How far, as a share, an optimum may lie from the edge that it stands for, and from an equation that it solves.
    private const double EdgeRounding = 1e-14,
        ConstraintRounding = 1e-8;

    // A decision that is about 0 is still rounded at the scale of the terms round it.
    private const double SmallestScale = 1e-6;

    private readonly BoundModel model = compiled.Model;
    private readonly TypedRegion?[] typed = new TypedRegion?[compiled.Model.Regions.Length];
    private readonly Dictionary<string, Real> settings = Referees.Settings(scenario.Settings);
    private readonly List<Sample> samples = [];

    /// <summary>Tries the seeded points. It makes no formulas, so it can run beside the proof.</summary>
    /// <param name="centres">For each region its best point, or <see langword="null"/>.</param>
    /// <returns>How many points the referee was asked about.</returns>
    public int TrySeededPoints(double[]?[] centres)
    {
        var solver = compiled.Prepare(scenario);
        int n = model.Decisions.Length;
        double[] output = new double[1 + n + n * n];
        double[] fallback = Array.Find(centres, centre => centre is not null) ?? new double[n];
        for (int region = 0; region < centres.Length; region++)
        {
            var points = new TestPoints(
                compiled.Problem,
                solver.Constants,
                region,
                centres[region] ?? fallback,
                scenario.Held
            );
            int tries = Math.Clamp(AllTries / centres.Length, LeastTries, MostTries);
            for (int values = 0; tries > 0; tries--)
            {
                double[] point = points.Next();
                bool isInside = solver.Evaluate(point, output, other => other == region) >= 0;
                if (!isInside || values++ < PointsWithValues)
                {
                    samples.Add(
                        new(
                            region,
                            point,
                            isInside ? output[0] : double.NaN,
                            Conditions.Objective(At(region, point, 0, Budget.Quick()))
                        )
                    );
                }
            }
        }

        return samples.Count;
    }

    /// <summary>The disagreements, and the regions that were dropped because their formulas are undefined.</summary>
    public List<Warning> Warnings(Solution best)
    {
        var suspects = samples.FindAll(sample => sample.Typed.Contradicts(sample.Computed));
        var findings = suspects
            .Take(MostSuspects)
            .Select(Confirm)
            .Concat(samples.Select(sample => BeyondBound(sample, best)));
        List<Warning> warnings = [.. findings.Prepend(AtAnswer(best)).OfType<string>().Take(1).Select(Disagreement)];
        var empty = best
            .Regions.Where(region =>
                region.Status >= SolveStatus.Infeasible
                && !samples.Exists(sample => sample.Region == region.Region && double.IsFinite(sample.Computed))
            )
            .Take(MostEmptyRegions);
        warnings.AddRange(empty.Select(region => WhyEmpty(region.Region, best)).OfType<Warning>());
        return warnings;
    }

    private static Warning Disagreement(string finding) =>
        new(Kind, $"the audit disagrees: {finding} {Referees.Advice}");

    private Point At(int region, double[] point, double rounding, Budget budget)
    {
        var values = new Dictionary<string, Real>(settings);
        for (int i = 0; i < point.Length; i++)
        {
            var decision = model.Decisions[i];
            values.TryAdd(
                decision.Name,
                Real.Of(point[i]).Blurred(decision.Whole ? 0 : rounding * (Math.Abs(point[i]) + SmallestScale))
            );
        }

        return Point.Of(
            typed[region] ??= textOf?.Invoke(region) ?? Referees.Typed(model.Regions[region].Scope),
            values,
            budget
        );
    }

    private string Place(int region, double[] point) =>
        "at "
        + Scenario.Show(model, point)
        + (model.Regions[region].Label is { Length: > 0 } label ? " in " + label : "");

    private string Finding(int region, double[] point, string name, Real value, double computed) =>
        $"{Place(region, point)}, {name} as typed is {value.Show()}, but as compiled it is "
        + $"{(double.IsNaN(computed) ? "undefined" : Scenario.Show(computed))}.";

    private string? Confirm(Sample sample)
    {
        var (region, point, computed, _) = sample;
        var value = Conditions.Objective(At(region, point, ConstraintRounding / 100, Budget.Thorough()));
        var bound = model.Regions[region];
        var reading = compiled.Probe(region).At(scenario.Parameters, point);
        bool isInside = Enumerable.Range(0, bound.Requirements.Length).All(reading.Holds);
        return
            !value.Contradicts(computed)
            || (isInside && IsRounding(scenario, value, new(model.Objective.Name, bound.Objective), bound, point))
            ? null
            : Finding(region, point, model.Objective.Name, value, computed);
    }

    /// <summary>
    /// Rounding or overflow in doubles is no fault of a rewrite, and proofs allow for it. Nor is an integral that has
    /// no bound on its error, which gets a warning of its own.
    /// </summary>
    public static bool IsRounding(Scenario scenario, Real value, Term term, Region region, double[] point) =>
        value.Fault is null
        && !term.Formula.Has(Op.Flow)
        && scenario.Model.Work(() =>
            AnswerWarnings.Bounds(scenario.Model, [region.ForComputing(term)], scenario.Parameters, point).Results[0]
                is var (low, high)
            && low - value.Error <= value.Value.High
            && value.Value.High <= high + value.Error
        );

    private string? BeyondBound(Sample sample, Solution best)
    {
        var (region, point, _, value) = sample;
        if (best.Certificate is not { } proof || value.Fault is not null || value.Contradicts(sample.Computed))
        {
            return null;
        }

        bool isCovered = model
            .Decisions.Index()
            .All(x => proof.Box[x.Item.Name] is var (low, high) && low <= point[x.Index] && point[x.Index] <= high);
        return
            isCovered && (value.Value.High - proof.Bound) * compiled.Problem.Sign > 0 && value.Contradicts(proof.Bound)
            ? $"{Place(region, point)}, {model.Objective.Name} as typed is {value.Show()}, "
                + $"which is past the bound of {Scenario.Show(proof.Bound)}."
            : null;
    }

    private string? AtAnswer(Solution best)
    {
        if (!best.HasPoint)
        {
            return null;
        }

        var region = model.Regions[best.Region];
        // A supremum may be given at the open end itself, where the model as typed says nothing.
        var quick = At(best.Region, best.Near, 0, Budget.Quick());
        bool isInside = Conditions.Holds(quick).Sign == 1;
        if (!isInside && best.Status == SolveStatus.Supremum)
        {
            return null;
        }

        if (
            !isInside
            && Conditions.Holds(At(best.Region, best.Near, ConstraintRounding, Budget.Quick())).IsZero
            && Conditions.Holds(At(best.Region, best.Near, ConstraintRounding, Budget.Thorough())).IsZero
        )
        {
            return $"{Place(best.Region, best.Near)}, the answer breaks a condition as typed.";
        }

        // The referee cannot approximate exponentials, so it then checks the formulas that were approximated.
        bool beforeApproximation = Array.Exists(model.Approximations, approximation => approximation.ExpOnly);
        var shown = beforeApproximation ? model.Work(() => region.Scope.Exact.Region) : region;
        var reading = (beforeApproximation ? model.Work(() => new RegionProbe(shown)) : compiled.Probe(best.Region)).At(
            scenario.Parameters,
            best.Near
        );
        bool isReached = best.Status == SolveStatus.Optimal && !beforeApproximation;
        Term[] terms = [new(model.Objective.Name, shown.Objective), .. shown.Terms];
        double[] computed = [isReached ? best.Objective : reading.Objective, .. reading.Terms];
        for (int k = 0; k < terms.Length; k++)
        {
            Real Typed(Point point) => (beforeApproximation ? point.Exact : point).Number(terms[k].Name);

            // An objective that cancels to about 0 keeps only the digits of its terms.
            double allowance = k == 0 && double.IsFinite(reading.Size) ? 1e-12 * reading.Size : 0;
            if (
                Typed(quick).Contradicts(computed[k], allowance)
                && Typed(At(best.Region, best.Near, EdgeRounding, Budget.Thorough())) is var value
                && value.Contradicts(computed[k], allowance)
                && (value.Fault is null || best.Status == SolveStatus.Optimal)
                && !IsRounding(scenario, value, terms[k], shown, best.Near)
            )
            {
                return Finding(best.Region, best.Near, terms[k].Name, value, computed[k]);
            }
        }

        return null;
    }

    private Warning? WhyEmpty(int region, Solution best)
    {
        var witness = samples.Find(sample =>
            sample.Region == region && sample.Typed.IsUndefined && sample.Typed != Conditions.Outside
        );
        if ((witness?.Point ?? AnyAllowedPoint(model.Regions[region], best)) is not { } point)
        {
            return null;
        }

        var value = witness?.Typed ?? At(region, point, EdgeRounding, Budget.Quick()).Number(model.Objective.Name);
        string subject = model.Regions[region].Label is { Length: > 0 } label
            ? label + " is left out"
            : "there is no answer";
        string place = Scenario.Show(model, point);
        string cause = new IntegralFaults(model.Regions[region], scenario.Parameters, point).All() is [var first, ..]
            ? $"There, {first}."
            : "It may be undefined there.";
        return value.IsUndefined
            ? new(
                "undefined",
                $"{subject}, because it is undefined at every point that was tried: at {place}, {value.Fault!.Show()}."
            )
            : new(
                "undefined",
                $"{subject}, because {model.Objective.Name} could not be computed at any point that "
                    + $"was tried, such as {place}. {cause}"
            );
    }

    // A point that meets the region's own conditions, whether or not its objective has a value there.
    private double[]? AnyAllowedPoint(Region region, Solution best)
    {
        var problem = model.Work(() =>
        {
            var distances = model.DecisionSymbols.Select(
                (x, i) => (x - Rational.Round(best.HasPoint ? best.Near[i] : 1, 3)).Pow(2)
            );
            var conditions = region
                .Requirements.Where(requirement => requirement.Kind != RequirementKind.Defined)
                .Select(region.ForComputing);
            var goal = new Goal(
                -model.Algebra.Sum(distances),
                [.. conditions],
                model.Granted(region),
                model.Facts(region)
            );
            return CompiledPiece.Compile(
                new(model.ParameterSymbols, model.DecisionSymbols, compiled.Problem.Whole, false, [], [goal])
            );
        });
        var solver = new Solver(problem);
        scenario.Parameters.CopyTo(solver.Constants, 0);
        solver.Prepare();
        solver.Solve(SearchPlan.Thorough, scenario.Held);
        return solver.HasPoint ? solver.Point : null;
    }

    /// <summary>The objective at a point, as compiled (NaN if the point is left out) and as typed.</summary>
    private sealed record Sample(int Region, double[] Point, double Computed, Real Typed);
}
