using ModelDsl.Binding;
using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>
/// Looks for gaps, overlaps and jumps between cases, along each decision through the regions' best points. It samples,
/// so it can miss one.
/// </summary>
internal sealed class CaseBoundaries(CompiledModel compiled, Scenario scenario, IReadOnlyList<Solution> optima)
{
    private const int Samples = 48,
        MostLines = 6;
    private readonly BoundModel model = compiled.Model;
    private readonly Dictionary<string, Warning> found = [];

    // What still holds at slightly moved parameters and decisions holds on more than a boundary.
    private readonly double[] moved = Move(scenario.Parameters, 1);

    public IEnumerable<Warning> Warnings()
    {
        var centres = optima
            .Where(optimum => optimum.HasPoint)
            .Order(Comparer<Solution>.Create((x, y) => (int)compiled.Problem.Sign * y.Objective.CompareTo(x.Objective)))
            .Select(optimum => optimum.Near);
        double[] fallback = Array.ConvertAll(scenario.Held, held => double.IsNaN(held) ? 1 : held);
        foreach (
            double[] centre in model.Cases[0].Name is null
                ? []
                : centres.DefaultIfEmpty(fallback).Take(model.Regions.Length > 50 ? 1 : MostLines)
        )
        {
            Inspect(centre);
            for (int i = 0; i < centre.Length; i++)
            {
                if (double.IsNaN(scenario.Held[i]))
                {
                    Follow(centre, i);
                }
            }
        }

        return found.Values.Take(10);
    }

    private static double[] Move(double[] values, int direction) =>
        Array.ConvertAll(AnswerWarnings.Moved(values, direction * 1e-8), value =>
            value == 0 ? direction * 1e-12 : value
        );

    private string Place(double[] point) => Scenario.Show(model, point);

    private void Follow(double[] centre, int i)
    {
        double[] line = Scanner.Axis(0, double.PositiveInfinity, Math.Abs(centre[i]), Samples);
        List<double[]> points = [];
        for (int k = 1 - Samples; k < Samples; k++)
        {
            points.Add((double[])centre.Clone());
            points[^1][i] =
                Math.Sign(k) * (model.Decisions[i].Whole ? Math.Round(line[Math.Abs(k)]) : line[Math.Abs(k)]);
        }

        var states = points.ConvertAll(Inspect);
        for (int k = 1; k < points.Count && !model.Decisions[i].Whole; k++)
        {
            Cross(points[k - 1], states[k - 1], points[k], states[k], i);
        }
    }

    private State Read(double[] parameters, double[] point)
    {
        var state = new State([]);
        for (int r = 0; r < model.Regions.Length; r++)
        {
            var (requirements, reading) = (model.Regions[r].Requirements, compiled.Probe(r).At(parameters, point));
            bool inCase = true,
                inTier = true,
                allowed = true;
            for (int k = 0; k < requirements.Length; k++)
            {
                (
                    requirements[k].Kind == RequirementKind.Case
                        ? ref inCase
                        : ref requirements[k].Kind == RequirementKind.Tier ? ref inTier : ref allowed
                ) &= reading.Holds(k);
            }

            if (inCase && inTier && allowed)
            {
                state.Regions.Add(r);
            }

            (state.IsAllowed, state.IsCovered) = (
                state.IsAllowed || (allowed && inTier),
                state.IsCovered || (inCase && inTier)
            );
        }

        return state;
    }

    private State Inspect(double[] point)
    {
        var state = Read(scenario.Parameters, point);
        if (
            state.IsGap
            && !found.ContainsKey("gap")
            && (Read(scenario.Parameters, Move(point, 1)).IsGap || point.Length == 0)
        )
        {
            found["gap"] = new(
                "gap",
                $"no case holds at {Place(point)}, which the ranges allow: the cases leave a gap."
            );
        }

        if (
            state.Regions is [var first, var second, ..]
            && model.Regions[first].CaseName != model.Regions[second].CaseName
            && Read(moved, Move(point, 1)).Holds(first, second)
            && Read(moved, Move(point, -1)).Holds(first, second)
        )
        {
            found.TryAdd(
                "overlap " + Pair(first, second),
                new(
                    "overlap",
                    $"cases {Pair(first, second)} both hold at {Place(point)} and round "
                        + "it: they overlap, and the better one counts."
                        + AdviceOnGroups(first, second)
                )
            );
        }

        return state;
    }

    // Two pairs of cases side by side are likely to be two questions, each with its own answers.
    private string AdviceOnGroups(int first, int second)
    {
        var (one, other) = (model.Regions[first].Scope.Case.Path[0], model.Regions[second].Scope.Case.Path[0]);
        int beside = model.Cases.Select(leaf => leaf.Path[0]).Distinct().Count();
        return one != other && one.Group.Length == 0 && beside >= 4
            ? " If they answer different questions, put each set of cases in a group: cases first "
                + $"{{ case {one.Name} … }} and cases second {{ case {other.Name} … }}."
            : "";
    }

    private string Pair(int first, int second) =>
        $"{model.Regions[Math.Min(first, second)].CaseName} and {model.Regions[Math.Max(first, second)].CaseName}";

    // Bisects to each place between two points where the regions change.
    private void Cross(double[] from, State before, double[] to, State last, int i)
    {
        for (int crossings = 0; crossings < 6 && !before.Regions.SequenceEqual(last.Regions); crossings++)
        {
            double[] low = [.. from],
                high = [.. to];
            for (int step = 0; step < 46; step++)
            {
                double[] middle = [.. low];
                middle[i] = low[i] / 2 + high[i] / 2;
                (Read(scenario.Parameters, middle).Regions.SequenceEqual(before.Regions) ? ref low : ref high) = middle;
            }

            double[] beyond = [.. high];
            beyond[i] = Math.Min(to[i], high[i] + 1e-7 * Math.Max(Math.Abs(high[i]), to[i] - from[i]));
            var after = Inspect(beyond);
            if (
                before.Regions is [var left]
                && after.Regions is [var right]
                && model.Regions[left].Tiers.SequenceEqual(model.Regions[right].Tiers)
            )
            {
                var (a, b) = (
                    compiled.Probe(left).At(scenario.Parameters, low),
                    compiled.Probe(right).At(scenario.Parameters, high)
                );
                double drift = Math.Abs(compiled.Probe(right).At(scenario.Parameters, beyond).Objective - b.Objective);
                if (Math.Abs(a.Objective - b.Objective) > 1e-10 * (a.Size + b.Size) + drift && left != right)
                {
                    found.TryAdd(
                        "jump " + Pair(left, right),
                        new(
                            "jump",
                            $"{model.Objective.Name} jumps from {Scenario.Show(a.Objective)} "
                                + $"in case {model.Regions[left].CaseName} "
                                + $"to {Scenario.Show(b.Objective)} in case {model.Regions[right].CaseName}, at "
                                + $"{Place(high)}. Check that their formulas agree on the boundary."
                        )
                    );
                }
            }

            (from, before) = (beyond, after);
        }
    }

    private sealed record State(List<int> Regions)
    {
        public bool IsAllowed { get; set; }

        public bool IsCovered { get; set; }

        public bool IsGap => IsAllowed && !IsCovered;

        public bool Holds(int first, int second) => Regions.Contains(first) && Regions.Contains(second);
    }
}
