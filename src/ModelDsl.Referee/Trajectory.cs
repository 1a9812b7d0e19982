namespace ModelDsl.Referee;

/// <summary>
/// Stocks on one side of their known values, by Picard's iteration in steps that are halved until they fit.
/// They are followed only as far as they are asked for, as their equations may mean nothing beyond.
/// </summary>
/// <param name="rate">The right side of the equation with an index, given the time and the levels.</param>
/// <param name="knownAt">The time at which they are known.</param>
/// <param name="known">Their levels then.</param>
/// <param name="direction">1 to follow them forward in time, and -1 backward.</param>
/// <param name="mostTries">How many steps may fail to fit.</param>
internal sealed class Trajectory(
    Func<int, Wide, Wide[], Real> rate,
    Real knownAt,
    Real[] known,
    int direction,
    int mostTries
)
{
    private int misfits;
    private const double Tolerance = 1e-15;
    private const int MostIterations = 40;

    // A step this much shorter than the whole way may have a far larger error, which is then counted.
    private const double ShortestShare = 1e-24;

    private readonly List<Step> steps = [];
    private Wide time = knownAt.Value;
    private Real[] levels = [.. known];

    public Real At(int index, Real when)
    {
        if ((knownAt.Fault is null ? Follow(when.Value) : knownAt) is { } failure)
        {
            return failure;
        }

        var step = steps.Find(step => (step.Levels[0].To - when.Value).High * direction >= 0)!;
        double shift = 2 * step.Speed * (when.Error + knownAt.Error);
        return Real.Rounded(
            step.Levels[index].At(when.Value),
            4 * step.Error + shift,
            levels[index].Inputs | knownAt.Inputs | when.Inputs
        );
    }

    // Returns what stops it from reaching the target, if anything does.
    private Real? Follow(Wide target)
    {
        var way = target - time;
        if (way.High * direction <= 0)
        {
            return null;
        }

        // The solution may run smoothly through a pole of its equation, and is undefined past it all the same.
        var held = Array.ConvertAll(levels, level => level.Size <= level.Error ? 1 : level.Value);
        Wide first = time + way * 1e-9,
            last = target - way * 1e-9;
        if (
            Quadrature.Integrate(t => rate(0, t, held), direction > 0 ? [first, last] : [last, first]) is
            { Fault: { } fault } passage
        )
        {
            return fault.Cause == "diverges"
                ? Real.Failing(FaultKind.Undefined, "is past a pole of its equation")
                : passage;
        }

        var length = way;
        while (time != target)
        {
            bool isShortest = length.Size < ShortestShare * (way.Size + time.Size);
            var end = length.Size >= (target - time).Size ? target : time + length;
            var (step, failure) = misfits < mostTries ? TryStep(end, isShortest) : (null, Real.Unsure);
            misfits += step is null ? 1 : 0;
            if (failure?.Fault?.Kind == FaultKind.Unsure || (step is null && isShortest))
            {
                // A stock under a root that has run out stays at 0, which no step can show.
                bool hasRunOut = Enumerable
                    .Range(0, levels.Length)
                    .Any(k => levels[k].Size < 1e-9 * (1 + known[k].Size));
                return failure is null || (hasRunOut && failure.IsUndefined) ? Real.Unsure : failure;
            }

            length = (end - time) * (step is null ? 0.5 : 2);
            if (step is not null)
            {
                steps.Add(step);
                time = end;
            }
        }

        return null;
    }

    // Moves the levels on to the end if the step fits.
    private (Step? Step, Real? Failure) TryStep(Wide end, bool mustFit)
    {
        double length = (end - time).Size;
        var paths = Array.ConvertAll(levels, level => new Series(time, end, [level.Value]));
        double lastChange = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var earlier = paths;
            Series[] rates =
            [
                .. levels.Select(
                    (_, k) => Series.Fit(t => rate(k, t, Array.ConvertAll(earlier, path => path.At(t))), time, end)
                ),
            ];
            if (Array.Find(rates, fit => fit.Failure is not null) is { } failed)
            {
                return (null, failed.Failure);
            }

            paths = [.. rates.Zip(levels, (fit, level) => fit.Integral(level.Value))];
            double change = paths.Zip(earlier, Distance).Sum();
            double peak = rates.Sum(fit => fit.Peak),
                noise = length * rates.Sum(fit => fit.Noise);
            double allowed = Tolerance * (levels.Sum(level => level.Size) + length * peak) + 8 * noise;
            double misfit = length * rates.Sum(fit => fit.Misfit);
            if (
                (change > lastChange && iteration >= levels.Length)
                || misfit > (mustFit ? 1e9 * allowed : Math.Max(allowed, 1e-3 * change))
            )
            {
                break;
            }

            if (change <= allowed)
            {
                double inherited = levels.Max(level => level.Error) + (steps.Count == 0 ? peak * knownAt.Error : 0);
                double error = inherited * Growth(paths) + change + misfit + noise;
                ulong inputs = rates.Aggregate(levels[0].Inputs, (all, fit) => all | fit.Inputs);
                levels = Array.ConvertAll(paths, path => Real.Rounded(path.At(end), error, inputs));
                var overflow = Array.Find(levels, level => level.Fault is not null);
                return overflow is null ? (new(paths, Math.Max(inherited, error), peak), null) : (null, overflow);
            }

            lastChange = change;
        }

        return (null, null);
    }

    private static double Distance(Series path, Series earlier) =>
        path.Terms.Select((term, k) => (term - (k < earlier.Terms.Length ? earlier.Terms[k] : 0)).Size).Sum();

    // The factor by which a small change in the levels grows over a step.
    private double Growth(Series[] paths)
    {
        var middle = Array.ConvertAll(paths, path => path.At(path.Middle));
        double Gain(int row, int column)
        {
            Wide[] moved = [.. middle];
            double nudge = 1e-8 * middle[column].Size + 1e-100;
            moved[column] += nudge;
            var slope = (rate(row, paths[0].Middle, moved).Value - rate(row, paths[0].Middle, middle).Value) / nudge;
            double gain = 2 * (slope * paths[0].Reach).High;
            return !double.IsFinite(gain) ? 0
                : row == column ? gain
                : Math.Abs(gain);
        }

        return Math.Exp(paths.Select((_, row) => paths.Select((_, column) => Gain(row, column)).Sum()).Max());
    }

    private sealed record Step(Series[] Levels, double Error, double Speed);
}
