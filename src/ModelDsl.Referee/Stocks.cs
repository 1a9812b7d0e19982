using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>The levels of a point's stocks. Those that use each other are followed together.</summary>
internal sealed class Stocks(Point point)
{
    // A stock that could also stay at 0 is started this far above it.
    private const double Nudge = 1e-18;
    private const int MostShots = 12;

    // A quick look gives up on a stock that starts at a singular point.
    private const int QuickMisfits = 10;

    private readonly Dictionary<string, Trajectory> trajectories = [];
    private readonly Dictionary<string, Real[]> starts = [];

    public Real Level(StockStatement stock, Real time)
    {
        var group = point.Region.CycleOf(stock);
        int index = Array.IndexOf(group, stock);
        var knownAt = new Walker(point, null).Of(group[0].KnownAt);
        if (!starts.TryGetValue(group[0].Name, out var start))
        {
            start = starts[group[0].Name] = Start(group, knownAt);
        }

        var elapsed = time - knownAt;
        if (start.Aggregate(elapsed, (first, next) => Real.Failed(first, next) ?? first) is { Fault: not null } failed)
        {
            return failed;
        }

        var speed = Rate(group, index, knownAt.Value, Array.ConvertAll(start, level => level.Value));
        if (elapsed.Value.High == 0)
        {
            return speed.Fault is null ? start[index].Blurred(2 * speed.Size * elapsed.Error) : Real.Unsure;
        }

        int direction = Math.Sign(elapsed.Value.High);
        string key = group[0].Name + (direction > 0 ? " later" : " earlier");
        if (!trajectories.TryGetValue(key, out var trajectory))
        {
            bool mayStay = group.Length == 1 && start[0].IsZero && speed.IsZero;
            trajectory = trajectories[key] = (mayStay ? OffZero(group, knownAt, direction) : null)
                ?? Follow(group, knownAt, start, direction);
        }

        // A rate of exactly 0 may hide a pole, and whether the stock ends there is a matter of taste.
        var level = trajectory.At(index, time);
        return point.Budget.IsThorough && level.Value == start[index].Value ? Real.Unsure : level;
    }

    private Trajectory Follow(StockStatement[] group, Real from, Real[] start, int direction) =>
        new(
            (index, t, levels) => Rate(group, index, t, levels),
            from,
            start,
            direction,
            point.Budget.IsThorough ? int.MaxValue : QuickMisfits
        );

    // The positive solution, where the rate is a root of the level. The time that it takes to reach the nudge is doubt.
    private Trajectory? OffZero(StockStatement[] group, Real from, int direction)
    {
        var near = from.Value + direction * 1e-3;
        var speed = Rate(group, 0, near, [Nudge]);
        if (!Rate(group, 0, near, [0]).IsZero || !(speed.Size > 1e3 * Nudge))
        {
            return null;
        }

        double doubt = speed.Sign == direction ? 100 * Nudge / speed.Size : double.PositiveInfinity;
        return Follow(group, from.Blurred(doubt), [new(Nudge, 0)], direction);
    }

    private Real Rate(StockStatement[] group, int index, Wide t, Wide[] levels)
    {
        var stock = group[index];
        var time = new Local(stock.Time, new(t, 0), null);
        if (!point.Region.IsInCycle(stock))
        {
            return new Walker(point, new(stock.Name, new(levels[0], 0), time)).Of(stock.Rate);
        }

        var present = group.Index().Aggregate(point, (at, one) => at.With(one.Item.Name, new(levels[one.Index], 0)));
        return new Walker(present, time).Of(stock.Rate);
    }

    // The levels at the time when the first is known. One that is known at another time is found by the secant method.
    private Real[] Start(StockStatement[] group, Real from)
    {
        var walker = new Walker(point, null);
        var start = Array.ConvertAll(group, stock => walker.Of(stock.KnownValue));
        var times = Array.ConvertAll(group, stock => walker.Of(stock.KnownAt));
        int[] apart = [.. Enumerable.Range(1, group.Length - 1).Where(k => times[k].Value != from.Value)];
        if (apart is not [var open] || Array.Exists([.. start, .. times], value => value.Fault is not null))
        {
            return apart.Length == 0 ? start : [.. start, .. times, Real.Unsure];
        }

        var wanted = start[open];
        Real Miss(Wide guess)
        {
            start[open] = new(guess, 0);
            int direction = Math.Sign((times[open].Value - from.Value).High);
            return Follow(group, from, start, direction).At(open, times[open]) - wanted;
        }

        var (last, lastMiss, next) = ((Wide)1, Miss(1), (Wide)2);
        for (int shot = 0; shot < MostShots; shot++)
        {
            var miss = Miss(next);
            var step = miss * Real.Rounded(next - last, 0) / (miss - lastMiss);
            if (step.Fault is not null || step.Size <= step.Error + 1e-13 * next.Size)
            {
                start[open] =
                    step.Fault is null ? Real.Rounded(next, 4 * (step.Size + step.Error))
                    : miss.Fault?.Lacks is null ? Real.Unsure
                    : miss;
                return start;
            }

            (last, lastMiss, next) = (next, miss, next - step.Value);
        }

        return [Real.Unsure];
    }
}
