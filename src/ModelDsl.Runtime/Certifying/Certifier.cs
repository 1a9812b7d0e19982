namespace ModelDsl.Runtime;

/// <summary>
/// Proves by interval branch and bound that no point beats a solver's answer, and hands the solver any better point that it meets.
/// Budgets count boxes, not time, so results repeat.
/// </summary>
internal sealed class Certifier
{
    public const double Gap = 1e-6,
        Reach = 1000;
    private readonly Problem problem;
    private readonly Solver solver;
    private readonly IEnclosure enclosure;
    private readonly BoxBounder bounder;
    private readonly List<Box> roots = [];
    private readonly int n,
        budget;
    private readonly double[] anchor;
    private double termSize;

    /// <summary>Takes a solver that has just solved the scenario that <paramref name="enclosure"/> was made for.</summary>
    public Certifier(Problem problem, Solver solver, IEnclosure enclosure, int budget)
    {
        (this.problem, this.solver, this.enclosure, this.budget, n) = (problem, solver, enclosure, budget, problem.Decisions);
        (bounder, anchor) = (new BoxBounder(problem, enclosure, solver.Domain.Live.Length), new double[n]);
        foreach (var optimum in solver.Optima)
        {
            if (optimum.Status != SolveStatus.Infeasible && solver.Enter(optimum.Piece))
            {
                roots.Add(new Box(optimum.Piece, solver.Domain.Live[..solver.Domain.LiveCount], RootSides(solver.Domain)));
            }
        }
    }

    /// <summary>Looks again at each piece in which no point was found, to rule it out or to find one.</summary>
    public void SettleUnknowns()
    {
        foreach (var root in roots.ToArray())
        {
            var optimum = solver.Optima[root.Piece];
            if (optimum.Status == SolveStatus.Unknown && !optimum.Overflows)
            {
                SetAnchor();
                if (Search([root with { Sides = [.. root.Sides] }], budget / 100, optimum).Done && optimum.Status == SolveStatus.Unknown)
                {
                    optimum.Status = SolveStatus.Infeasible;
                    roots.Remove(root);
                }
            }
        }

        solver.PickBest();
    }

    /// <summary>The proof, or <see langword="null"/> if there is no point to certify or no way to bound the objective.</summary>
    /// <param name="sizeOfTerms">The size of the objective's terms at the solver's best point, for an objective that cancels to about 0.</param>
    public Proof? Certify(Func<double> sizeOfTerms)
    {
        for (int round = 0; round < 8 && solver.Best.HasPoint && roots.TrueForAll(root => enclosure.CanBound(root.Piece)); round++)
        {
            double before = solver.Best.Value;
            termSize = sizeOfTerms() is var size && double.IsFinite(size) ? size : 0;
            var proof = Cover();
            if (solver.Best.Value == before)
            {
                return proof;
            }
        }

        return null;
    }

    // First a finite box round the optimum, then each infinite end in turn, as far as the bounds allow.
    private Proof Cover()
    {
        SetAnchor();
        var (all, covered) = (new Interval[n], new Interval[n]);
        for (int i = 0; i < n; i++)
        {
            all[i] = roots.Aggregate(Interval.Empty, (hull, root) => hull.Hull(root.Sides[i]));
            double far = Reach * Math.Max(Math.Abs(solver.Best.Near[i]), anchor[i]);
            far = problem.Whole[i] ? Math.Ceiling(far) : far * (1 + 1e-12);
            covered[i] = new(double.IsFinite(all[i].Low) ? all[i].Low : -far, double.IsFinite(all[i].High) ? all[i].High : far);
        }

        var (done, bound) = Search(Clip(covered), budget, null);
        for (int k = 0; k < 2 * n && done; k++)
        {
            int i = k / 2;
            Interval[] shell = [.. covered];
            shell[i] = k % 2 == 0 ? new(covered[i].High, all[i].High) : new(all[i].Low, covered[i].Low);
            if (shell[i].Low < shell[i].High && Search(Clip(shell), 100 * n * roots.Count, null) is (true, var beyond))
            {
                (covered[i], bound) = (covered[i].Hull(shell[i]), Math.Max(bound, beyond));
            }
        }

        return new Proof(done, Math.Max(bound, solver.Best.Value), covered, covered.AsSpan().SequenceEqual(all));
    }

    private void SetAnchor()
    {
        for (int i = 0; i < n; i++)
        {
            anchor[i] = solver.Best.HasPoint && Math.Abs(solver.Best.Near[i]) is > 1e-20 and < 1e20 and var size ? size : 1;
        }
    }

    private Interval[] RootSides(Domain domain)
    {
        var sides = new Interval[n];
        for (int i = 0; i < n; i++)
        {
            sides[i] = new(domain.Low[i], domain.High[i]);
        }

        // A bound that was rounded is widened to hold its true value.
        foreach (var (i, slot, isUpper, _) in domain.Piece.Bounds)
        {
            var exact = enclosure.Constant(slot);
            if (!problem.Whole[i] && exact.IsFinite && domain.Constants[slot] == (isUpper ? domain.High[i] : domain.Low[i]))
            {
                sides[i] = sides[i].Hull(isUpper ? exact.High : exact.Low);
            }
        }

        return sides;
    }

    private List<Box> Clip(Interval[] limits) =>
        [
            .. roots
                .Select(root => root with { Sides = Common(root.Sides, limits) })
                .Where(box => !Array.Exists(box.Sides, side => side.IsEmpty)),
        ];

    private static Interval[] Common(Interval[] sides, Interval[] limits)
    {
        var common = new Interval[sides.Length];
        for (int i = 0; i < sides.Length; i++)
        {
            common[i] = sides[i].Within(limits[i].Low, limits[i].High);
        }

        return common;
    }

    // With a target, it only looks for a feasible point of that piece. Either way it stops when the solver finds a better one.
    private (bool Done, double Bound) Search(List<Box> boxes, int allowed, Optimum? target)
    {
        var queue = new PriorityQueue<Box, double>();
        double best = target is null ? solver.Best.Value : double.NegativeInfinity,
            bound = double.NegativeInfinity,
            stuck = bound;
        double slack = target is null ? Math.Max(0.99 * Gap * Math.Abs(best), 1e-11 * termSize) : 0;
        int used = 0,
            climbs = 0;
        bool improved = false;
        void Visit(Box box, double inherited)
        {
            // Another whole number must be no better at all, rather than merely within the gap.
            double enough =
                target is null && !HoldsBestWholeNumbers(box.Sides)
                    ? best + Math.Min(slack, Optimum.Tie * Math.Max(Math.Abs(best), termSize))
                    : best + slack;
            double upper = Math.Min(inherited, bounder.Bound(box.Piece, box.Live, box.Sides, enough, target is null));
            used++;
            if (upper <= enough)
            {
                bound = Math.Max(bound, upper);
                return;
            }

            if (bounder.Estimate > best + slack / 1e5 && climbs < 8 + used / 50)
            {
                climbs++;
                improved |= solver.Improve(box.Piece, bounder.Centre) && (target is not null || solver.Best.Value != best);
            }

            queue.Enqueue(
                box with
                {
                    Split = ChooseSplit(box.Sides, upper <= best + slack),
                },
                target is null ? -Math.Min(upper, 1e300) + (upper >= 1e300 ? used * 1e285 : 0) : used
            );
        }

        boxes.ForEach(box => Visit(box, double.PositiveInfinity));
        while (used < allowed && !improved && queue.TryDequeue(out var box, out double key))
        {
            double upper = target is null && -key < 1e299 ? -key : double.PositiveInfinity;
            if (box.Split is not var (i, at))
            {
                stuck = Math.Max(stuck, upper);
                continue;
            }

            Interval[] left = box.Sides,
                right = [.. left];
            (left[i], right[i]) = (new(left[i].Low, at), new(problem.Whole[i] ? at + 1 : at, right[i].High));
            Visit(box with { Sides = left }, upper);
            Visit(box with { Sides = right }, upper);
        }

        bool open = queue.TryPeek(out _, out double first);
        bound = Math.Max(
            Math.Max(bound, stuck),
            !open ? bound
                : target is null && -first < 1e299 ? -first
                : double.PositiveInfinity
        );
        return (!improved && bound <= best + slack, bound);
    }

    private bool HoldsBestWholeNumbers(Interval[] sides)
    {
        for (int i = 0; i < n; i++)
        {
            if (problem.Whole[i] && (sides[i].Low != solver.Best.Near[i] || sides[i].High != solver.Best.Near[i]))
            {
                return false;
            }
        }

        return true;
    }

    // Sides that span decades are cut in a squashed logarithm of the decision; narrow ones where the slopes leave most doubt.
    private (int Decision, double At)? ChooseSplit(Interval[] sides, bool withinGap)
    {
        (int, double)? choice = null;
        double most = 0;
        bool slopesHelp = Array.Exists(bounder.Doubt, doubt => doubt > 0);
        for (int i = 0; i < n; i++)
        {
            var (low, high) = sides[i];
            bool oneSided = (low > 0 || high < 0) || ((low == 0 || high == 0) && !bounder.IsSmooth);
            double at = sides[i].Middle,
                score = slopesHelp
                    ? bounder.Doubt[i]
                    : (high - low) / (oneSided ? sides[i].Magnitude : Math.Max(sides[i].Magnitude, anchor[i]));
            if (oneSided ? sides[i].Magnitude > 4 * sides[i].Abs().Low : sides[i].Magnitude > 4 * anchor[i])
            {
                var span = oneSided ? sides[i].Abs() : sides[i];
                double from = Squash(span.Low / anchor[i], oneSided),
                    to = Squash(span.High / anchor[i], oneSided),
                    middle = (from + to) / 2;
                double log = Math.Clamp(middle / (1 - Math.Abs(middle) / 8), -600, 600);
                at = anchor[i] * (oneSided ? Math.Exp(log) * (high > 0 ? 1 : -1) : Math.Sinh(log));
                score = slopesHelp ? score * (to - from) + (to - from) / 8 : to - from;
            }

            at = problem.Whole[i] ? Math.Min(Math.Floor(at), high - 1) : at;
            score = problem.Whole[i] && withinGap ? score + 1 : score;
            if ((problem.Whole[i] ? at >= low && at < high && at + 1 > at : at > low && at < high) && (choice is null || score > most))
            {
                (choice, most) = ((i, at), score);
            }
        }

        return choice;
    }

    private static double Squash(double ratio, bool oneSided) =>
        (oneSided ? Math.Log(ratio) : Math.Asinh(ratio)) is var log && double.IsInfinity(log)
            ? 8 * Math.Sign(log)
            : log / (1 + Math.Abs(log) / 8);

    private sealed record Box(int Piece, int[] Live, Interval[] Sides, (int Decision, double At)? Split = null);
}
