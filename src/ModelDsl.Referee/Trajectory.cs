namespace ModelDsl.Referee;

/// <summary>
/// A stock on one side of its known value, by Picard's iteration in steps that are halved until they fit.
/// It is followed only as far as it is asked for, as its equation may mean nothing beyond.
/// </summary>
/// <param name="rate">The right side of its equation, given the time and the level.</param>
/// <param name="knownAt">The time at which it is known.</param>
/// <param name="knownValue">Its level then.</param>
/// <param name="direction">1 to follow it forward in time, and -1 backward.</param>
internal sealed class Trajectory(Func<Wide, Wide, Real> rate, Real knownAt, Real knownValue, int direction)
{
    private const double Tolerance = 1e-15;
    private const int MostIterations = 40;

    // A step this much shorter than the whole way may have a far larger error, which is then counted.
    private const double ShortestShare = 1e-24;

    private readonly List<Step> steps = [];
    private Wide time = knownAt.Value;
    private Real level = knownValue;

    public Real At(Real when)
    {
        if (Follow(when.Value) is { } failure)
        {
            return failure;
        }

        var step = steps.Find(step => (step.Levels.To - when.Value).High * direction >= 0)!;
        double shift = 2 * step.Speed * when.Error;
        return Real.Rounded(
            step.Levels.At(when.Value),
            4 * step.Error + shift,
            level.Inputs | knownAt.Inputs | when.Inputs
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
        var held = level.Size <= level.Error ? 1 : level.Value;
        Wide first = time + way * 1e-9,
            last = target - way * 1e-9;
        if (
            Quadrature.Integrate(t => rate(t, held), direction > 0 ? [first, last] : [last, first]) is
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
            var (step, failure) = TryStep(end, isShortest);
            if (failure?.Fault?.Kind == FaultKind.Unsure || (step is null && isShortest))
            {
                return failure ?? Real.Unsure;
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

    // Moves the level on to the end if the step fits.
    private (Step? Step, Real? Failure) TryStep(Wide end, bool mustFit)
    {
        double length = (end - time).Size;
        var levels = new Series(time, end, [level.Value]);
        double lastChange = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var earlier = levels;
            var rates = Series.Fit(t => rate(t, earlier.At(t)), time, end);
            if (rates.Failure is not null)
            {
                return (null, rates.Failure);
            }

            levels = rates.Integral(level.Value);
            double change = 0;
            for (int k = 0; k < levels.Terms.Length; k++)
            {
                change += (levels.Terms[k] - (k < earlier.Terms.Length ? earlier.Terms[k] : 0)).Size;
            }

            double allowed = Tolerance * (level.Size + length * rates.Peak) + 8 * length * rates.Noise;
            double misfit = length * rates.Misfit;
            if (change > lastChange || misfit > (mustFit ? 1e9 * allowed : Math.Max(allowed, 1e-3 * change)))
            {
                break;
            }

            if (change <= allowed)
            {
                double inherited = level.Error + (steps.Count == 0 ? rates.Peak * knownAt.Error : 0);
                double growth = Growth(levels);
                double own = change + misfit + length * rates.Noise;
                level = Real.Rounded(levels.At(end), inherited * growth + own, level.Inputs | rates.Inputs);
                return level.Fault is null
                    ? (new(levels, Math.Max(inherited, level.Error), rates.Peak), null)
                    : (null, level);
            }

            lastChange = change;
        }

        return (null, null);
    }

    // The factor by which a small change in the level grows over a step.
    private double Growth(Series levels)
    {
        var middle = levels.At(levels.Middle);
        double nudge = 1e-8 * middle.Size + 1e-100;
        var slope = (rate(levels.Middle, middle + nudge).Value - rate(levels.Middle, middle).Value) / nudge;
        return double.IsFinite(slope.High) ? Math.Exp(2 * (slope * levels.Reach).High) : 1;
    }

    private sealed record Step(Series Levels, double Error, double Speed);
}
