using ModelDsl.Grammar;
using ModelDsl.Runtime;

namespace ModelDsl.Games;

/// <summary>One way of playing a model: the variant that sets it, if any, its rules, and its outcome.</summary>
internal sealed record WayOfPlaying(string? Variant, GameRules Rules, Solution Outcome);

/// <summary>
/// One decision's best answers to another. A point is NaN where there is none, and a jump has one too.
/// </summary>
internal sealed record ResponseCurve(int Given, int Answer, List<(double Given, double Answer)> Points);

/// <summary>What a report shows of a game beyond its outcome.</summary>
internal static class GameViews
{
    private const int CurvePoints = 80;
    private const int MostCurves = 6;
    private const int Halvings = 30;

    // A step that keeps this share of its height while it is halved again and again is a jump.
    private const double JumpShare = 0.2;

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
    public static IEnumerable<ResponseCurve> Curves(Model model, Solution best)
    {
        var bound = model.Bound;
        var free = Enumerable
            .Range(0, bound.Decisions.Length)
            .Where(i => double.IsNaN(model.Scenario.Held[i]))
            .ToList();
        return free.SelectMany(answer => free.Select(given => (Given: given, Answer: answer)))
            .Where(pair =>
                Responses.GivenTo(bound, bound.DecisionSymbols[pair.Answer]).Contains(bound.DecisionSymbols[pair.Given])
            )
            .Take(MostCurves)
            .Select(pair => Curve(model, best, pair.Given, pair.Answer));
    }

    private static ResponseCurve Curve(Model model, Solution best, int given, int answer)
    {
        var bound = model.Bound;
        var solver = model.Compiled.Prepare(model.Scenario);
        var earlier = Responses.GivenTo(bound, bound.DecisionSymbols[answer]);
        double[] held =
        [
            .. bound.DecisionSymbols.Select((x, i) => earlier.Contains(x) ? best.Near[i] : model.Scenario.Held[i]),
        ];
        double At(double x)
        {
            held[given] = x;
            solver.Solve(SearchPlan.Thorough, held);
            return solver.Status == SolveStatus.Optimal ? solver.Point[answer] : double.NaN;
        }

        double centre = best.Near[given];
        double reach = centre == 0 ? 1 : Math.Abs(centre);
        var (low, high) = (Furthest(At, centre, -reach), Furthest(At, centre, reach));
        bool isWhole = bound.Decisions[given].Whole;
        List<(double Given, double Answer)> points = [];
        var places = Enumerable.Range(0, CurvePoints + 1).Select(k => low + (high - low) * k / CurvePoints);
        foreach (double x in isWhole ? places.Select(place => Math.Round(place)).Distinct() : places)
        {
            var next = (x, At(x));
            points.AddRange(points.Count > 0 && !isWhole ? Jump(At, points[^1], next) : []);
            points.Add(next);
        }

        return new(given, answer, points);
    }

    // How far from the centre, up to a reach, there is still an answer.
    private static double Furthest(Func<double, double> at, double centre, double reach)
    {
        var (inside, outside) = (centre, centre + reach);
        for (int k = 0; k < Halvings / 2 && double.IsNaN(at(outside)); k++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = double.IsNaN(at(middle)) ? (inside, middle) : (middle, outside);
        }

        return double.IsNaN(at(outside)) ? inside : outside;
    }

    // The two sides of a jump between two points, with a break between them; nothing if there is none.
    private static (double, double)[] Jump(
        Func<double, double> at,
        (double X, double Y) left,
        (double X, double Y) right
    )
    {
        double least = Math.Max(JumpShare * Math.Abs(right.Y - left.Y), Tolerance.Gap * Math.Abs(left.Y));
        for (int k = 0; k < Halvings; k++)
        {
            if (!(Math.Abs(right.Y - left.Y) > least))
            {
                return [];
            }

            (double X, double Y) middle = ((left.X + right.X) / 2, at((left.X + right.X) / 2));
            (left, right) =
                Math.Abs(middle.Y - left.Y) > Math.Abs(right.Y - middle.Y) ? (left, middle) : (middle, right);
        }

        return [left, (left.X, double.NaN), right];
    }
}
