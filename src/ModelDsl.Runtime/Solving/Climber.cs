using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>
/// Climbs to a local maximum by Newton's method with the exact Hessian and an active set. Every point that it keeps is feasible:
/// a step along a curved boundary is projected back onto it. Climber.Direction.cs chooses each step.
/// </summary>
internal sealed partial class Climber
{
    private const int MostSteps = 300;
    private readonly Domain domain;
    private readonly int n,
        block;
    private readonly double[] trial,
        scale,
        floor,
        step,
        targets,
        shift;
    private readonly bool[] active,
        crossed,
        stuck;
    private readonly Frame frame;
    private double[] here,
        there;

    public Climber(Problem problem, Domain domain)
    {
        (this.domain, n) = (domain, problem.Decisions);
        block = 1 + n + n * n;
        int m = domain.Live.Length;
        (here, there) = (new double[block * (1 + m)], new double[block * (1 + m)]);
        (Point, Low, High, trial, scale, floor, step, targets, shift) = (
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n]
        );
        (gradient, multipliers, reduced, weight, hessian, factor) = (
            new double[n],
            new double[n],
            new double[n],
            new double[n],
            new double[n * n],
            new double[n * n]
        );
        (active, crossed, stuck, states, free, frame) = (new bool[m], new bool[m], new bool[n], new Hold[n + m], new int[n], new Frame(n));
    }

    /// <summary>The start, and after <see cref="Climb"/> the end.</summary>
    public double[] Point { get; }

    /// <summary>The box that is searched: the domain's, with a wall short of each end that is infinite or cannot be evaluated.</summary>
    public double[] Low { get; }

    public double[] High { get; }

    public double Value { get; private set; }

    public bool IsConfirmed { get; private set; }

    /// <summary>What <see cref="Piece.Derivatives"/> wrote at the last point evaluated and kept.</summary>
    public double[] Derivatives => here;

    public void ResetWalls()
    {
        for (int i = 0; i < n; i++)
        {
            Low[i] = double.IsInfinity(domain.Low[i]) ? -Domain.Far * Math.Max(1, -domain.High[i]) : domain.Low[i];
            High[i] = double.IsInfinity(domain.High[i]) ? Domain.Far * Math.Max(1, domain.Low[i]) : domain.High[i];
        }
    }

    /// <summary>The natural size of a change in a decision at the current point.</summary>
    public double Scale(int i) => scale[i];

    /// <summary>Whether the current point lies on a constraint.</summary>
    public bool Touches(int constraint) => here[block * (1 + constraint)] >= -1e-11 * Size(here, constraint);

    /// <summary>The objective at a point, which need not be feasible or have derivatives.</summary>
    public double ValueAt(double[] point)
    {
        domain.Piece.Objective(domain.Constants, point, there);
        return there[0];
    }

    /// <summary>Moves <see cref="Point"/> to a feasible point nearby. False if none is found.</summary>
    public bool Land()
    {
        for (int i = 0; i < n; i++)
        {
            trial[i] = Clamp(i, Point[i]);
            floor[i] =
                trial[i] == 0 ? Math.Min(1, High[i] - Low[i]) / 16
                : Low[i] < 0 && High[i] > 0 ? Math.Min(Math.Abs(trial[i]), 1) / 16
                : 0;
        }

        if (domain.LiveCount > 0)
        {
            Array.Clear(active);
        }

        bool landed = Settle(30) || (BuildWalls() && Settle(30));
        if (landed)
        {
            Accept();
        }

        return landed;
    }

    /// <summary>Climbs from <see cref="Point"/>. False if no feasible point is found near it.</summary>
    public bool Climb()
    {
        IsConfirmed = false;
        if (!Land())
        {
            return false;
        }

        double radius = 1,
            boost = 1,
            lastSize = 0;
        for (int steps = 0; steps < MostSteps && Value < 1e250; steps++)
        {
            bool concave = ChooseDirection();
            double size = 0,
                slope = 0,
                noise = Math.Abs(Value);
            for (int i = 0; i < n; i++)
            {
                size = Math.Abs(step[i]) > size ? Math.Abs(step[i]) : size;
                slope += step[i] * gradient[i];
                noise += Math.Abs(hessian[i * n + i]) + Math.Abs(gradient[i]);
            }

            if (!(size > (concave ? 1e-9 : 0)) || (concave && size < 1e-6 && size < 100 * lastSize * lastSize && domain.LiveCount == 0))
            {
                IsConfirmed = concave;
                Finish(concave && domain.LiveCount == 0 && (slope <= 1e-9 * Math.Abs(Value) || size > 1e-9) ? slope : double.NaN);
                return true;
            }

            // Far out on a power law Newton's steps stay the same relative size, so they are lengthened.
            boost = concave && size > 0.1 && size > 0.8 * lastSize && steps > 2 ? 2 * boost : 1;
            double first = concave && size * boost < radius ? boost : Math.Min(radius / size, 1e300),
                length = first;
            while (!TryStep(length, length == first, concave && length * size < 1e-4 && length == 1 ? 1e-14 * noise : 0))
            {
                (length, boost) = (length > 1 && length < 4 && concave ? 1 : length / 4, 0.5);
                if (!(length * size >= 1e-16))
                {
                    IsConfirmed = concave && size < 1e-6;
                    return true;
                }
            }

            radius = length == first ? Math.Min(Math.Max(radius, 4 * length * size), 1e6) : 2 * length * size;
            lastSize = size;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Clamp(int i, double x) =>
        x < Low[i] ? Low[i]
        : x > High[i] ? High[i]
        : x;

    // Convergence is quadratic by now, so the last step needs no evaluation.
    private void Finish(double slope)
    {
        for (int i = 0; i < n && slope >= 0; i++)
        {
            Point[i] = Clamp(i, Point[i] + step[i] * scale[i]);
        }

        Value += slope >= 0 && slope <= 1e-8 * Math.Abs(Value) ? slope / 2 : 0;
    }

    private bool TryStep(double length, bool mayReachBound, double allowedLoss)
    {
        // A long step toward a bound bends, so that it closes in geometrically. It is tried once on the bound itself.
        double toBound = double.PositiveInfinity;
        for (int i = 0; i < n && mayReachBound; i++)
        {
            double room = step[i] > 0 ? High[i] - Point[i] : Point[i] - Low[i];
            if (
                room > 0
                && room <= length * Math.Abs(step[i]) * scale[i]
                && (step[i] > 0 ? High[i] == domain.High[i] : Low[i] == domain.Low[i])
            )
            {
                toBound = Math.Min(toBound, room / Math.Abs(step[i] * scale[i]));
            }
        }

        for (int i = 0; i < n; i++)
        {
            double move = (toBound < length ? toBound : length) * step[i] * scale[i],
                end = move > 0 ? High[i] : Low[i];
            double share = end == Point[i] ? 0 : move / (end - Point[i]);
            bool bends = share > 0.5 && double.IsInfinity(toBound) && !(share < 2 && Math.Abs(step[i]) * length < 0.1);
            trial[i] = Clamp(
                i,
                bends ? end - (end - Point[i]) / (4 * share)
                    : share > 1 - 1e-12 ? end
                    : Point[i] + move
            );
        }

        if (!Settle(12))
        {
            return BuildWalls() ? TryStep(length, false, allowedLoss) : false;
        }

        if (there[0] > Value - allowedLoss || (toBound < 1e-6 && there[0] >= Value - 1e-14 * Math.Abs(Value)))
        {
            Accept();
            return true;
        }

        return double.IsFinite(toBound) && TryStep(length, false, allowedLoss);
    }

    // Where the formulas fail on a bound, the search stops just short of it from now on.
    private bool BuildWalls()
    {
        bool built = false;
        for (int i = 0; i < n && !IsUsable(there); i++)
        {
            double gap = Math.Max(1 / Domain.Far, Math.Abs(trial[i]) * 4e-16);
            if (Low[i] + gap < High[i] && !domain.Whole[i] && (trial[i] == domain.Low[i] || trial[i] == domain.High[i]))
            {
                ref double wall = ref trial[i] == domain.Low[i] ? ref Low[i] : ref High[i];
                double end = trial[i];
                trial[i] = end == domain.Low[i] ? end + gap : end - gap;
                domain.Piece.Objective(domain.Constants, trial, there);
                (wall, trial[i], built) = IsUsable(there) || !double.IsFinite(there[0]) ? (trial[i], trial[i], true) : (end, end, built);
            }
        }

        return built;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Accept()
    {
        (here, there) = (there, here);
        Value = here[0];
        for (int i = 0; i < n; i++)
        {
            Point[i] = trial[i];
            scale[i] = ScaleAt(i, trial[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ScaleAt(int i, double x)
    {
        double size = Math.Abs(x) > floor[i] ? Math.Abs(x) : floor[i],
            width = High[i] - Low[i];
        return size == 0 ? (scale[i] > 0 ? scale[i] : 1)
            : width > 0 && width < size ? width
            : size;
    }

    // The derivatives by a decision that is held fixed do not matter.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUsable(double[] output)
    {
        double sum = output[0] * 0;
        for (int i = 0; i < n; i++)
        {
            sum += Low[i] < High[i] ? (output[1 + i] + output[1 + n + i * n + i]) * 0 : 0;
        }

        return sum == 0;
    }

    private double Size(double[] output, int constraint)
    {
        double size = 0;
        for (int i = 0; i < n; i++)
        {
            size += Math.Abs(output[block * (1 + constraint) + 1 + i]) * scale[i];
        }

        return double.IsFinite(size) ? size : 0;
    }

    // Evaluates the trial point, and by Gauss-Newton steps moves it onto the active constraints and just inside the violated ones.
    private bool Settle(int mostSteps)
    {
        var piece = domain.Piece;
        if (domain.LiveCount == 0)
        {
            piece.Objective(domain.Constants, trial, there);
            return IsUsable(there);
        }

        piece.Derivatives(domain.Constants, trial, there);
        Array.Clear(stuck);
        Array.Clear(crossed);
        for (int round = 0; round < mostSteps; round++)
        {
            frame.Count = 0;
            bool settled = true;
            for (int i = 0; i < n; i++)
            {
                shift[i] = ScaleAt(i, trial[i]);
                stuck[i] |= Low[i] == High[i] || (round == 0 && trial[i] == Point[i] && states[i] != Hold.Free && mostSteps < 30);
            }

            // Violated constraints go first, so that they win where the normals are dependent.
            for (int pass = 0; pass < 2 * domain.LiveCount; pass++)
            {
                int j = domain.Live[pass % domain.LiveCount],
                    at = block * (1 + j);
                bool equality = piece.Constraints[j].Relation == Relation.Equal;
                double value = there[at],
                    size = 0;
                if (double.IsNaN(value))
                {
                    return false;
                }

                // A step that crossed a constraint ends on it, or the next would cross it again.
                crossed[j] |= value > 0 && mostSteps < 30;
                if ((value > 0 || equality) != (pass < domain.LiveCount) || !(equality || value > 0 || crossed[j] || active[j]))
                {
                    continue;
                }

                for (int i = 0; i < n; i++)
                {
                    size += Math.Abs(there[at + 1 + i] * shift[i]);
                    frame.Next[i] = stuck[i] ? 0 : there[at + 1 + i] * shift[i];
                }

                bool added = frame.Add(j),
                    close = Math.Abs(value) <= (round < 6 ? 2e-14 : 1e-11) * size;
                settled &= equality ? close : value <= 0 && (close || !added);
                if (added)
                {
                    targets[frame.Count - 1] = -value - (equality || round % 4 == 3 ? 0 : 1e-15 * size * (1 + round));
                }
            }

            if (settled || frame.Count == 0)
            {
                return settled && IsUsable(there);
            }

            frame.Reach(targets, reduced);
            for (int i = 0; i < n; i++)
            {
                double moved = trial[i] + reduced[i] * shift[i],
                    kept = Clamp(i, moved);
                if (kept != moved && kept != trial[i] && Math.Abs(kept - trial[i]) > 0.1 * shift[i])
                {
                    kept += (trial[i] - kept) / 16;
                }

                (stuck[i], trial[i]) = (stuck[i] || (kept != moved && kept == trial[i]), kept);
            }

            piece.Derivatives(domain.Constants, trial, there);
        }

        return false;
    }
}
