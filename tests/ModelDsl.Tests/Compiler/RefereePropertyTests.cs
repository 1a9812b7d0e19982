using CsCheck;
using ModelDsl.Auditing;
using ModelDsl.Referee;
using ModelDsl.Solving;

namespace ModelDsl.Tests;

/// <summary>Drawn models against the referee: their values, optima, certificates and verdicts.</summary>
public class RefereePropertyTests
{
    private const int ModelsPerSeed = 100,
        LaterModelsPerSeed = 25,
        ProofBudget = 1500;

    public static TheoryData<uint> Seeds => [.. Enumerable.Range(1, 3 * Effort).Select(seed => (uint)seed)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_drawn_model_means_what_was_typed(uint seed)
    {
        var tally = CompareMany(DrawnModels.Any, ModelsPerSeed, seed);
        Assert.InRange(tally.Values, 10 * ModelsPerSeed, int.MaxValue);
        Assert.InRange(tally.Certificates, ModelsPerSeed / 3, ModelsPerSeed);
        Assert.InRange(tally.Verdicts, ModelsPerSeed / 10, ModelsPerSeed);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_drawn_model_of_the_later_forms_means_what_was_typed(uint seed)
    {
        var tally = CompareMany(DrawnModels.OfLaterForms, LaterModelsPerSeed, seed);
        Assert.InRange(tally.Values, 8 * LaterModelsPerSeed, int.MaxValue);
        Assert.InRange(tally.Certificates, LaterModelsPerSeed / 3, LaterModelsPerSeed);
    }

    private static Tally CompareMany(Gen<string> models, int count, uint seed)
    {
        var (random, tally) = (new PCG(seed, seed), new Tally());
        for (int k = 0; k < count; k++)
        {
            string start = random.ToString();
            string text = models.Generate(random, null, out _);
            if (Record.Exception(() => Compare(text, tally)) is not null)
            {
                // From the failing seed, CsCheck looks for a smaller model that fails too.
                models.Sample(smaller => Compare(smaller, new()), seed: start, iter: 2000, threads: 1);
            }
        }

        return tally;
    }

    internal static void Compare(string text, Tally tally)
    {
        // A model that plainly has no value anywhere is refused.
        if (
            ModelException.Attempt(() => Model.Parse(text)) is not { } model
            || ModelException.Attempt(() => model.Compiled) is null
        )
        {
            return;
        }

        model = model.Exactly();
        var best = Binding.DeepStack.Run(() => new Solutions(model.Compiled, model.Scenario).Solve(ProofBudget));
        Assert.True(best.Warnings.All(warning => warning.Kind != SolutionAudit.Kind), string.Join('\n', best.Warnings));
        var values = CompareValues(model, best, tally);
        tally.Certificates += best.Certificate is null ? 0 : 1;
        foreach (var claim in ModelException.Attempt(model.Check) ?? [])
        {
            Assert.True(claim.Warnings.Count == 0, string.Join('\n', claim.Warnings));
            Assert.True(
                claim.Verdict != Verdict.Proved || !values.Exists(point => point.Number(claim.Claim!).IsZero),
                "a false claim is proved"
            );
            tally.Verdicts += claim.Verdict is Verdict.Proved or Verdict.Refuted ? 1 : 0;
        }
    }

    // Returns the points of the grid that are feasible.
    private static List<Point> CompareValues(Model model, Solution best, Tally tally)
    {
        var (referee, solver) = (new Refereed(model), model.Compiled.Prepare(model.Scenario));
        bool isDoubted = best.Warnings.Any(warning => warning.Kind is "precision" or "quadrature" or "overflow");
        double[] output = new double[7];
        List<Point> feasible = [];
        foreach (
            var (region, point) in referee
                .Grid(49)
                .SelectMany(point => best.Regions.Select(region => (region.Region, point)))
        )
        {
            double computed = solver.Evaluate(point, output, other => other == region) >= 0 ? output[0] : double.NaN;
            var typed = referee.Objective(region, point);
            typed = typed.Contradicts(computed, 1e-10) ? referee.Objective(region, point, Budget.Thorough()) : typed;
            string place = $"at {Scenario.Show(model.Bound, point)} in region {region} it is {typed.Show()}";
            bool isWrong = typed.Contradicts(computed, 1e-10);
            var bound = model.Bound.Regions[region];
            bool isRounding =
                isWrong
                && double.IsFinite(computed)
                && SolutionAudit.IsRounding(model.Scenario, typed, new("z", bound.Objective), bound, point);
            Assert.False(isWrong && !isDoubted && !isRounding, $"value: {place}, not {computed}");
            if (typed.Fault is not null || isWrong)
            {
                continue;
            }

            bool Beats(double value) =>
                (typed.Value.High - value) * model.Compiled.Problem.Sign > 1e-6 * typed.Size + 8 * typed.Error + 1e-10;
            Assert.False(
                best.Certificate is { } proof && Beats(proof.Bound),
                $"bound: {place}, past {best.Certificate?.Bound}"
            );
            Assert.False(best.Status == Runtime.SolveStatus.Infeasible, $"infeasible: {place}");
            Assert.False(
                best.HasPoint && Beats(best.Objective) && best.Warnings.Count == 0,
                $"optimum: {place}, past {best.Objective}"
            );
            feasible.Add(referee.At(region, point));
            tally.Values++;
        }

        return feasible;
    }

    /// <summary>How much was really compared.</summary>
    internal sealed class Tally
    {
        public int Values { get; set; }
        public int Certificates { get; set; }
        public int Verdicts { get; set; }
    }
}
