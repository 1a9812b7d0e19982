namespace ModelDsl.Runtime;

/// <summary>
/// Proves by interval branch and bound that no point beats the search's answer, and hands the search any better point
/// that it meets.
///
/// Each piece's box is a root. The BoxBounder bounds a box, from the Enclosure's interval programs. A box whose bound
/// is within the gap is closed. The Brancher chooses where to cut any other, and it waits in the BoxQueue. A finite box
/// round the optimum is covered first, and then each infinite end. Budgets count boxes, not time, so results repeat.
/// </summary>
internal sealed partial class Certifier(
    Tables tables,
    Domain domain,
    Search search,
    Optima optima,
    Enclosure enclosure,
    BoxBounder bounder,
    Brancher brancher,
    BoxQueue queue,
    Panels panels
)
{
    /// <summary>In an unbounded direction, the first box reaches this many times the optimum's size.</summary>
    public const double Reach = 1000;

    // A proof starts again from each better point, so many times at most.
    private const int MostRestarts = 8;

    // A little of the gap is kept back for the rounding of the bound when it is printed.
    private const double UsedGap = 0.99;

    // Climbs from promising boxes are rationed, as most lead back to the known optimum.
    private const int FirstClimbs = 8;
    private const int BoxesPerClimb = 50;

    // The budget of an infinite end, for each decision and piece.
    private const int BoxesPerEnd = 100;

    // So many panels of an integral count as one box.
    private const int PanelsPerBox = 10;

    private readonly int n = tables.Decisions;
    private readonly Interval[] roots = new Interval[tables.Pieces * tables.Decisions];
    private readonly Interval[] innerRoots = new Interval[tables.Pieces * tables.Decisions];
    private readonly bool[] hasRoot = new bool[tables.Pieces];

    private readonly Interval[] limits = new Interval[tables.Decisions];
    private readonly Interval[] parent = new Interval[tables.Decisions];

    // The state of one run of branch and bound.
    private double incumbent;
    private double slack;
    private double termSize;
    private double closedBound;
    private int climbs;
    private int used;
    private bool isImproved;

    /// <summary>Whether <see cref="Bound"/> is within the gap of the best value.</summary>
    public bool IsProved { get; private set; }

    /// <summary>
    /// No feasible point of the covered box is better, in the sense of maximising; infinite if nothing is known.
    /// </summary>
    public double Bound { get; private set; }

    /// <summary>The decisions that were covered. An end is infinite only where it was followed to infinity.</summary>
    public Interval[] Covered { get; } = new Interval[tables.Decisions];

    /// <summary>Whether the covered box holds every feasible point.</summary>
    public bool IsEverywhere { get; private set; }

    /// <summary>The hull of the pieces' boxes.</summary>
    public Interval[] Extent { get; } = new Interval[tables.Decisions];

    /// <summary>If positive, the gap that a proof may leave, in place of a share of the best value.</summary>
    public double Allowance { get; set; }

    /// <summary>Keeps the last proof only as far as others that it depends on hold too.</summary>
    public void Narrow(bool isProved, bool isEverywhere)
    {
        IsProved = IsProved && isProved;
        IsEverywhere = IsEverywhere && IsProved && isEverywhere;
    }

    public void Forget()
    {
        IsProved = false;
        IsEverywhere = false;
        Bound = double.PositiveInfinity;
    }

    /// <summary>
    /// Follows a search. It looks again at each piece in which no point was found, and then seeks the proof if that is
    /// wanted.
    /// </summary>
    public void Conclude(int budget, bool wantsProof)
    {
        Forget();
        bool hasWork = wantsProof || IsFarOut(optima.Best);
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            hasWork = hasWork || optima.IsUnexplored(piece);
        }

        if (!hasWork)
        {
            return;
        }

        enclosure.Start();
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            bool exists = optima.Status[piece] != SolveStatus.Infeasible && PlaceRoot(piece);
            hasRoot[piece] = exists;
        }

        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            if (hasRoot[piece] && optima.IsUnexplored(piece))
            {
                Explore(piece, Math.Max(budget / 100, BoxesPerEnd));
            }
        }

        optima.PickBest();
        int examined = -1;
        while (optima.Best != examined && hasRoot[optima.Best] && IsFarOut(optima.Best))
        {
            examined = optima.Best;
            LookNearer(examined);
        }

        int restarts = 0;
        isImproved = wantsProof;
        while (isImproved && restarts < MostRestarts && optima.HasPoint(optima.Best))
        {
            Cover(budget);
            restarts++;
        }

        IsProved = IsProved && !isImproved;
        IsEverywhere = IsEverywhere && IsProved;
    }

    // False if the piece is plainly empty.
    private bool PlaceRoot(int piece)
    {
        if (!search.Enter(piece))
        {
            return false;
        }

        for (int i = 0; i < n; i++)
        {
            roots[piece * n + i] = new(domain.Low[i], domain.High[i]);
        }

        // A bound that was rounded is widened to hold its true value.
        for (int k = tables.BoundStart[piece]; k < tables.BoundStart[piece + 1]; k++)
        {
            int i = tables.BoundDecision[k];
            Interval exact = enclosure.Constant(tables.BoundSlot[k]);
            double end = tables.BoundIsUpper[k] ? domain.High[i] : domain.Low[i];
            if (!tables.Whole[i] && exact.IsFinite && domain.Constants[tables.BoundSlot[k]] == end)
            {
                double widest = tables.BoundIsUpper[k] ? exact.High : exact.Low;
                roots[piece * n + i] = roots[piece * n + i].Hull(widest);
            }
        }

        for (int i = 0; i < n; i++)
        {
            innerRoots[piece * n + i] = roots[piece * n + i];
        }

        return true;
    }

    private void TakeScales()
    {
        for (int i = 0; i < n; i++)
        {
            brancher.Scale[i] = optima.HasPoint(optima.Best) ? Search.ScaleOf(optima.Near[optima.Best * n + i]) : 1;
        }
    }

    // Whether a piece's best point lies where rounding or underflow may have misled the search.
    private bool IsFarOut(int piece)
    {
        bool isFarOut = false;
        for (int i = 0; i < n; i++)
        {
            isFarOut = isFarOut || Math.Abs(optima.Near[piece * n + i]) > Tolerance.SuspectSize;
        }

        return isFarOut && optima.Value[piece] > double.NegativeInfinity;
    }

    // A peak at modest sizes takes the place of a far point unless intervals confirm that this is better.
    private void LookNearer(int piece)
    {
        for (int i = 0; i < n; i++)
        {
            bounder.Centre[i] = optima.Near[piece * n + i];
        }

        domain.TakeConstraints(piece);
        Interval value = bounder.AtCentre(Purpose.Values);
        bool isNoise = value.Width > value.Abs().Low;
        double floor = isNoise ? value.Low : optima.Value[piece];
        search.SearchModestSizes(piece, floor);
    }

    // Finds a feasible point of a piece, or rules it out.
    private void Explore(int piece, int budget)
    {
        TakeScales();
        for (int i = 0; i < n; i++)
        {
            limits[i] = Interval.Entire;
        }

        bounder.SeeksAnyPoint = true;
        incumbent = double.NegativeInfinity;
        slack = 0;
        if (BranchAndBound(piece, piece + 1, budget) == double.NegativeInfinity && optima.IsUnexplored(piece))
        {
            optima.RuleOut(piece);
            hasRoot[piece] = false;
        }
    }

    private void Cover(int budget)
    {
        TakeScales();
        int rootCount = PlaceFirstBox(Reach);
        domain.TakeConstraints(optima.Best);
        double terms = bounder.AtCentre(Purpose.Size).Low;
        termSize = terms > 0 && terms < Tolerance.Overflow ? terms : 0;
        bounder.SeeksAnyPoint = false;
        incumbent = optima.Value[optima.Best];

        // An objective that cancels to about 0 keeps only the digits of its terms.
        double gap = Allowance > 0 ? Allowance : UsedGap * Tolerance.Gap * Math.Abs(incumbent);
        slack = Math.Max(gap, Tolerance.Tie * termSize);
        Bound = Math.Max(incumbent, BranchAndBound(0, tables.Pieces, budget));
        IsProved = !isImproved && Bound <= incumbent + slack;
        CoverEnds(budget, rootCount);
    }

    private void CoverEnds(int budget, int rootCount)
    {
        IsEverywhere = true;
        for (int k = 0; k < 2 * n; k++)
        {
            int i = k / 2;
            Array.Copy(Covered, limits, n);
            limits[i] = k % 2 == 0 ? new(Covered[i].High, Extent[i].High) : new(Extent[i].Low, Covered[i].Low);
            if (limits[i].Low < limits[i].High)
            {
                double beyond =
                    IsProved && !isImproved
                        ? BranchAndBound(0, tables.Pieces, Math.Min(BoxesPerEnd * n * rootCount, budget))
                        : double.PositiveInfinity;
                bool isCovered = beyond <= incumbent + slack && !isImproved;
                Covered[i] = isCovered ? Covered[i].Hull(limits[i]) : Covered[i];
                Bound = isCovered ? Math.Max(Bound, beyond) : Bound;
                IsEverywhere = IsEverywhere && isCovered;
            }
        }
    }

    // Returns how many pieces have a root.
    private int PlaceFirstBox(double reach)
    {
        int rootCount = 0;
        for (int i = 0; i < n; i++)
        {
            Extent[i] = Interval.Empty;
        }

        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            if (hasRoot[piece])
            {
                rootCount++;
                for (int i = 0; i < n; i++)
                {
                    Extent[i] = Extent[i].Hull(roots[piece * n + i]);
                }
            }
        }

        for (int i = 0; i < n; i++)
        {
            bounder.Centre[i] = optima.Near[optima.Best * n + i];
            double far = reach * Math.Max(Math.Abs(bounder.Centre[i]), brancher.Scale[i]);
            far = tables.Whole[i] ? Math.Ceiling(far) : far * (1 + 100 * Tolerance.Noise);
            double low = double.IsFinite(Extent[i].Low) ? Extent[i].Low : -far;
            double high = double.IsFinite(Extent[i].High) ? Extent[i].High : far;
            Covered[i] = new(low, high);
            limits[i] = Covered[i];
        }

        return rootCount;
    }

    // A bound on some pieces within the limits. It stops when the search finds a better point.
    private double BranchAndBound(int firstPiece, int endPiece, int budget)
    {
        queue.Count = 0;
        closedBound = double.NegativeInfinity;
        used = 0;
        climbs = 0;
        isImproved = false;
        for (int piece = firstPiece; piece < endPiece; piece++)
        {
            if (hasRoot[piece] && TakeRoot(piece))
            {
                Array.Copy(bounder.Root, bounder.Box, n);
                Visit(piece, double.PositiveInfinity);
            }
        }

        while (queue.Count > 0 && used < budget && !isImproved && !HasRunOff(queue.First))
        {
            int slot = queue.First;
            queue.RemoveFirst();
            Split(slot);
        }

        return queue.Count > 0 ? Math.Max(closedBound, queue.Bounds[queue.First]) : closedBound;
    }

    // What is still open so far out toward an infinite end will never close.
    private bool HasRunOff(int slot)
    {
        bool hasRunOff = false;
        for (int i = 0; i < n; i++)
        {
            Interval side = queue.Sides[slot * n + i];
            hasRunOff = hasRunOff || (!side.IsFinite && side.Abs().Low > Tolerance.Runaway * brancher.Scale[i]);
        }

        return hasRunOff && !bounder.SeeksAnyPoint;
    }

    // False if the limits leave nothing of the piece.
    private bool TakeRoot(int piece)
    {
        bool exists = true;
        for (int i = 0; i < n; i++)
        {
            bounder.Root[i] = roots[piece * n + i].Meet(limits[i]);
            Interval inner = innerRoots[piece * n + i];
            bounder.Inner[i] = new(Math.Max(inner.Low, limits[i].Low), Math.Min(inner.High, limits[i].High));
            exists = exists && !bounder.Root[i].IsEmpty;
        }

        return exists;
    }

    private void Split(int slot)
    {
        int piece = queue.Pieces[slot];
        int axis = queue.Axes[slot];
        double cut = queue.Cuts[slot];
        double bound = queue.Bounds[slot];
        for (int i = 0; i < n; i++)
        {
            parent[i] = queue.Sides[slot * n + i];
        }

        TakeRoot(piece);
        Array.Copy(parent, bounder.Box, n);
        bounder.Box[axis] = new(parent[axis].Low, cut);
        Visit(piece, bound);
        double next = tables.Whole[axis] ? cut + 1 : cut;
        Array.Copy(parent, bounder.Box, n);
        bounder.Box[axis] = new(next, parent[axis].High);
        Visit(piece, bound);
    }

    // Bounds the bounder's box, and closes it or queues it.
    private void Visit(int piece, double inherited)
    {
        double enough = incumbent + slack;
        if (Needs.WholeNumbers && !bounder.SeeksAnyPoint && Allowance == 0 && !HoldsBestWholeNumbers())
        {
            // Another whole number must be no better at all, rather than merely within the gap.
            enough = incumbent + Math.Min(slack, Tolerance.Tie * Math.Max(Math.Abs(incumbent), termSize));
        }

        used++;

        domain.TakeConstraints(piece);

        double work = panels.Work;
        double bound = Math.Min(inherited, bounder.Bound(enough));
        used += (int)((panels.Work - work) / PanelsPerBox);
        if (bound <= enough)
        {
            closedBound = Math.Max(closedBound, bound);
            return;
        }

        if (Platform.IsDotNet)
        {
            if (candidates is not null)
            {
                SetAsideOrQueue(piece, bound);
                return;
            }
        }

        brancher.Choose(bound <= incumbent + slack, double.IsFinite(bound) && !bounder.SeeksAnyPoint);
        bool mayClimb = brancher.Axis < 0 || climbs < FirstClimbs + used / BoxesPerClimb;
        if (mayClimb && bounder.Estimate > incumbent + slack * Tolerance.Tie / Tolerance.Gap)
        {
            climbs++;
            bool gains = search.Improve(piece, bounder.Centre);
            isImproved = isImproved || (gains && (bounder.SeeksAnyPoint || optima.Value[optima.Best] != incumbent));
        }

        CloseOrQueue(piece, bound);
    }

    private void CloseOrQueue(int piece, double bound)
    {
        if (brancher.Axis < 0)
        {
            closedBound = Math.Max(closedBound, bound);
            return;
        }

        // Boxes that have no bound to rank them take turns.
        double priority = bound < Tolerance.Overflow && !bounder.SeeksAnyPoint ? bound : Tolerance.Largest / used;
        int slot = queue.Add(priority);
        queue.Pieces[slot] = piece;
        queue.Bounds[slot] = priority == bound ? bound : double.PositiveInfinity;
        queue.Axes[slot] = brancher.Axis;
        queue.Cuts[slot] = brancher.Cut;
        for (int i = 0; i < n; i++)
        {
            queue.Sides[slot * n + i] = bounder.Box[i];
        }
    }

    private bool HoldsBestWholeNumbers()
    {
        for (int i = 0; i < n; i++)
        {
            double best = optima.Near[optima.Best * n + i];
            if (tables.Whole[i] && (bounder.Box[i].Low != best || bounder.Box[i].High != best))
            {
                return false;
            }
        }

        return true;
    }
}
