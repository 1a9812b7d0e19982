using ModelDsl.Grammar;
using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Games;

/// <summary>One way of playing a model: the variant that sets it, if any, its rules, and its outcome.</summary>
internal sealed record WayOfPlaying(string? Variant, GameRules Rules, Solution Outcome);

/// <summary>One decision's best answer to another, at any value of that, and some values at which it has one.</summary>
internal sealed record BestResponse(int Given, int Answer, Func<double, Height> At, double[] Places);

/// <summary>What a report shows of a game beyond its outcome.</summary>
internal static class GameViews
{
    private const int CurvePoints = 80;
    private const int MostCurves = 6;
    private const int Halvings = 15;

    /// <summary>
    /// The model as it is, then each variant that changes only the order of play, and then playing together.
    /// </summary>
    public static List<WayOfPlaying> Ways(Model model, Solution best)
    {
        var source = model.Bound.Source;
        List<WayOfPlaying> ways = [new(null, model.Bound.Game!, best)];
        void Add(string? variant, PlayStatement play)
        {
            var other = ModelException.Attempt(() => model.PlayedAs(play));
            if (other?.Bound.Game is { } rules && !ways.Exists(way => way.Rules.Order == rules.Order))
            {
                ways.Add(new(variant, rules, other.Solve()));
            }
        }

        foreach (var play in source.Statements.OfType<PlayStatement>())
        {
            Add(null, play);
        }

        foreach (var variant in source.Variants.Where(variant => variant.Body is [PlayStatement]))
        {
            Add(variant.Name, (PlayStatement)variant.Body[0]);
        }

        Add(
            null,
            new(
                source.At,
                [
                    [new(source.At, PlayStatement.Together)],
                ]
            )
        );
        return ways;
    }

    /// <summary>Each answer against each decision that it answers, with the others of those at the outcome.</summary>
    public static IEnumerable<BestResponse> Responses(Model model, Solution best)
    {
        var bound = model.Bound;
        var free = Enumerable
            .Range(0, bound.Decisions.Length)
            .Where(i => double.IsNaN(model.Scenario.Held[i]))
            .ToList();
        return free.SelectMany(answer => free.Select(given => (Given: given, Answer: answer)))
            .Where(pair =>
                Games
                    .Responses.GivenTo(bound, bound.DecisionSymbols[pair.Answer])
                    .Contains(bound.DecisionSymbols[pair.Given])
            )
            .Take(MostCurves)
            .Select(pair => Curve(model, best, pair.Given, pair.Answer));
    }

    private static BestResponse Curve(Model model, Solution best, int given, int answer)
    {
        var bound = model.Bound;
        var solver = model.Compiled.Prepare(model.Scenario);
        var earlier = Games.Responses.GivenTo(bound, bound.DecisionSymbols[answer]);
        double[] held =
        [
            .. bound.DecisionSymbols.Select((x, i) => earlier.Contains(x) ? best.Near[i] : model.Scenario.Held[i]),
        ];
        Height At(double x)
        {
            held[given] = x;
            solver.Solve(SearchPlan.Thorough, held);
            return solver.Status == SolveStatus.Optimal
                ? new(solver.Point[answer], solver.Region)
                : new(double.NaN, -1);
        }

        double centre = best.Near[given];
        double reach = centre == 0 ? 1 : Math.Abs(centre);
        bool isWhole = bound.Decisions[given].Whole;
        double Answer(double x) => At(isWhole ? Math.Round(x) : x).Value;
        var (low, high) = (Furthest(Answer, centre, -reach), Furthest(Answer, centre, reach));
        var places = Enumerable.Range(0, CurvePoints + 1).Select(k => low + (high - low) * k / CurvePoints);
        return new(given, answer, At, [.. places.Select(place => isWhole ? Math.Round(place) : place).Distinct()]);
    }

    // How far from the centre, up to a reach, there is still an answer.
    private static double Furthest(Func<double, double> at, double centre, double reach)
    {
        var (inside, outside) = (centre, centre + reach);
        for (int k = 0; k < Halvings && double.IsNaN(at(outside)); k++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = double.IsNaN(at(middle)) ? (inside, middle) : (middle, outside);
        }

        return double.IsNaN(at(outside)) ? inside : outside;
    }
}
