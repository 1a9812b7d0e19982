namespace ModelDsl.Runtime;

/// <summary>
/// Finds and proves the best plan for a table of items that share limits and a few decisions.
///
/// The objective and each limit are sums with one share for each item. The Pricer prices the limits, after which the
/// ItemSolver takes each item alone. Over a box of shared decisions, each item may choose its own values of them, and
/// is charged its own slope for that. The items' proved bounds then add up to a bound on every plan of the box. Where
/// that leaves a gap, the Branches cut the box, or part the two choices of an item that jumps at the price.
/// </summary>
internal sealed class Planner(Tables tables, Ledger ledger, ItemSolver solver, Pricer pricer, Branches branches)
{
    // Of the allowed gap, a branch may use this share, and the proofs of its items the next.
    private const double BranchShare = 0.4;
    private const double ProofShare = 0.5;

    // Branching stops after so many passes of climbs, which are fewer in a larger table, or after so many branches.
    // At twice that work, the root's bound stands for the branches that are still open.
    private const double MostPasses = 1e5;
    private const double LeastPasses = 300;
    private const double MostWork = 2.5e6;
    private const int MostBranches = 4000;
    private const int MostRetries = 3;
    private const int ManyItems = 100;

    // An unbounded shared decision is covered to this many times its first estimate.
    private const double Reach = 1e4;
    private const double WideRatio = 4;
    private const double SettledStep = 1e-8;
    private const int MostPolishes = 400;

    // An item whose share grows to this as a decision runs off has no bound.
    private const double Endless = 1e14;

    // Sums may be nested this deep.
    private const int SumRounds = 3;

    private readonly int n = tables.Decisions;
    private readonly int shared = tables.SharedDecisions;
    private readonly double[] centre = new double[tables.SharedDecisions];
    private readonly double[] scales = new double[tables.SharedDecisions];
    private readonly double[] slopes = new double[tables.Items * tables.SharedDecisions];
    private readonly Interval[] ranges = new Interval[tables.SharedDecisions];
    private bool isUnbounded;

    public SolveStatus Status { get; private set; }

    /// <summary>No feasible plan in the covered ranges is better; infinite if nothing is known.</summary>
    public double Bound { get; private set; }

    public bool IsProved { get; private set; }

    public bool IsEverywhere { get; private set; }

    /// <summary>The item that breaks an assumption or has no feasible point, or -1.</summary>
    public int FaultyItem { get; private set; }

    /// <summary>The limit that no plan keeps, or -1.</summary>
    public int UnmetLimit { get; private set; }

    /// <summary>Takes up the ledger's table. Returns the first assumption that an item breaks, or -1.</summary>
    public int Prepare()
    {
        ledger.Parameters[tables.ModelParameters] = tables.Items;
        ledger.Parameters[tables.ModelParameters + Ledger.WeightPlace] = 1;
        ledger.Restrictions = 0;
        AddUpSums();
        for (int item = 0; item < tables.Items; item++)
        {
            int broken = solver.Take(item);
            if (broken >= 0)
            {
                FaultyItem = item;
                return broken;
            }
        }

        return -1;
    }

    /// <summary>Solves the prepared table. The budget is that of one item's proof.</summary>
    public void Run(int budget, bool wantsProof)
    {
        Begin(budget);
        if (shared > 0)
        {
            PlaceRoot();
        }
        else if (tables.Items > ManyItems)
        {
            // Items are mostly alike, so the first one's best point is where the others start to climb.
            solver.Solve(0, Scrutiny.Search);
            for (int k = n; k < tables.Items * n; k++)
            {
                ledger.Starts[k] = ledger.Starts[k % n];
            }
        }

        branches.Add(0, -1, 0, 0, 0, double.PositiveInfinity);
        int branch = 0;
        while (branch >= 0 && !isUnbounded)
        {
            Visit(branch, wantsProof);
            branch = branches.Next();
            if (branch >= 0 && pricer.Work > 2 * AllowedWork())
            {
                Visit(0, wantsProof);
                break;
            }
        }

        if (shared > 0 && double.IsFinite(pricer.BestValue))
        {
            Polish(1e-3, SettledStep);
        }

        Conclude(wantsProof);
    }

    private void Begin(int budget)
    {
        ledger.Budget = budget;
        pricer.BestValue = double.NegativeInfinity;
        pricer.Work = 0;
        pricer.HasPeaks = false;
        branches.Count = 0;
        Bound = double.NegativeInfinity;
        FaultyItem = -1;
        UnmetLimit = -1;
        isUnbounded = false;
        for (int j = 0; j < tables.Limits; j++)
        {
            ledger.SetPrice(j, 0);
        }

        for (int k = 0; k < tables.Items * n; k++)
        {
            ledger.Starts[k] = double.NaN;
            ledger.Extents[k] = Interval.Empty;
            ledger.Covered[k] = Interval.Entire;
        }
    }

    // Before there is a plan, this gives the sums that use no decision.
    private void AddUpSums()
    {
        int first = tables.Parameters - tables.Sums;
        int outputs = tables.Reports + tables.Sums;
        int rounds = tables.Sums > 0 ? SumRounds : 1;
        for (int round = 0; round < rounds; round++)
        {
            for (int item = 0; item < tables.Items; item++)
            {
                solver.Report(item);
            }

            bool isChanged = false;
            for (int k = 0; k < tables.Sums; k++)
            {
                double sum = 0;
                for (int item = 0; item < tables.Items; item++)
                {
                    sum += ledger.Results[item * outputs + tables.Reports + k];
                }

                isChanged = isChanged || sum != ledger.Parameters[first + k];
                ledger.Parameters[first + k] = sum;
            }

            if (!isChanged)
            {
                break;
            }
        }
    }

    private double Slack() =>
        double.IsFinite(pricer.BestValue) ? Tolerance.Gap * Math.Abs(pricer.BestValue) + Tolerance.Noise * Sizes() : 0;

    private double AllowedWork() => Math.Min(MostPasses * tables.Items, MostWork) + LeastPasses * tables.Items;

    private double Sizes()
    {
        double sum = 0;
        for (int item = 0; item < tables.Items; item++)
        {
            sum += Math.Abs(ledger.At(Ledger.Best, item, Ledger.ValuePlace));
        }

        return sum;
    }

    // The search starts from the geometric mean of what the items would choose for themselves.
    private void PlaceRoot()
    {
        ClearCharges();
        for (int i = 0; i < shared; i++)
        {
            ledger.Shared[i] = Interval.Entire;
        }

        pricer.Pass(Scrutiny.Search);
        for (int i = 0; i < shared; i++)
        {
            Interval range = Interval.Entire;
            double sum = 0;
            double count = 0;
            for (int item = 0; item < tables.Items; item++)
            {
                double own = Math.Abs(ledger.Starts[item * n + i]);
                range = range.Meet(solver.RangeOf(item, i));
                sum = own > 0 ? sum + Math.Log(own) : sum;
                count = own > 0 ? count + 1 : count;
            }

            ranges[i] = range;
            scales[i] = count > 0 ? Math.Exp(sum / count) : 1;
            centre[i] = Allowed(i, scales[i], range);
        }

        SettleAtCentre();
        if (double.IsFinite(pricer.BestValue))
        {
            Polish(0.5, 0.01);
        }

        for (int i = 0; i < shared; i++)
        {
            double found = double.IsFinite(pricer.BestValue)
                ? Math.Abs(ledger.Plans[ledger.Row(Ledger.Best, 0) + i])
                : 0;
            scales[i] = found > 0 ? found : scales[i];
            double far = Math.Ceiling(Reach * Math.Max(scales[i], Math.Abs(centre[i])));
            double low = double.IsFinite(ranges[i].Low) ? ranges[i].Low : -far;
            double high = double.IsFinite(ranges[i].High) ? ranges[i].High : far;
            branches.Root[i] = new(low, high);
        }
    }

    private double Allowed(int i, double x, Interval range)
    {
        double inside = Math.Min(Math.Max(x, range.Low), range.High);
        return tables.Whole[i] ? Math.Floor(inside + 0.5) : inside;
    }

    private void ClearCharges()
    {
        for (int k = 0; k < tables.Items * shared; k++)
        {
            ledger.Charges[k] = 0;
        }
    }

    private void SettleAtCentre()
    {
        ClearCharges();
        for (int i = 0; i < shared; i++)
        {
            ledger.Shared[i] = centre[i];
        }

        pricer.LocalValue = double.NegativeInfinity;
        pricer.Settle();
    }

    // A pattern search on the shared decisions, from the best plan, in steps that are shares of their sizes.
    private void Polish(double firstStep, double lastStep)
    {
        ledger.Restrictions = 0;
        double step = firstStep;
        for (int round = 0; round < MostPolishes; round++)
        {
            double before = pricer.BestValue;
            for (int move = 0; move < 2 * shared; move++)
            {
                for (int i = 0; i < shared; i++)
                {
                    centre[i] = ledger.Plans[ledger.Row(Ledger.Best, 0) + i];
                }

                int axis = move / 2;
                double size = centre[axis] == 0 ? scales[axis] : Math.Abs(centre[axis]);
                double length = tables.Whole[axis] ? Math.Max(1, step * size) : step * size;
                double moved = move % 2 == 0 ? centre[axis] + length : centre[axis] - length;
                centre[axis] = Allowed(axis, moved, ranges[axis]);
                SettleAtCentre();
            }

            step = pricer.BestValue > before ? step : step / 3;
            if (step < lastStep)
            {
                break;
            }
        }
    }

    private void Visit(int branch, bool wantsProof)
    {
        double inherited = branches.Estimates[branch];
        branches.Estimates[branch] = double.NaN;
        bool isSpent = pricer.Work > AllowedWork() || branches.Count > MostBranches;
        if (!wantsProof && branch > 0 && (isSpent || inherited <= pricer.BestValue + BranchShare * Slack()))
        {
            Bound = double.PositiveInfinity;
            return;
        }

        branches.Enter(branch);
        for (int retry = 0; retry <= MostRetries; retry++)
        {
            double atCentre = EstimateAtCentre();
            double estimate = shared > 0 ? EstimateOverBox(Scrutiny.Search) : atCentre;
            double enough = pricer.BestValue + BranchShare * Slack();
            if (pricer.Unmet >= 0 && IsRuledOut())
            {
                return;
            }

            if (estimate > enough && !isSpent && Cut(branch, Math.Min(estimate, inherited), estimate - atCentre))
            {
                return;
            }

            // A thorough look may show an item a better choice, from which the prices are settled again.
            double spare = double.IsFinite(estimate + enough) ? Math.Max(enough - estimate, 0) / 2 : 0;
            ledger.Allowance = (ProofShare * Slack() + spare) / tables.Items;
            Scrutiny scrutiny = wantsProof || estimate == double.NegativeInfinity ? Scrutiny.Prove : Scrutiny.Search;
            double found = EstimateOverBox(scrutiny);
            if (retry == MostRetries || !(found > Math.Max(estimate, enough) + Slack() / 100))
            {
                isUnbounded = found == double.PositiveInfinity && branch == 0 && shared == 0;
                Bound = scrutiny == Scrutiny.Prove ? Math.Max(Bound, ProvedBound()) : double.PositiveInfinity;
                return;
            }

            pricer.HasPeaks = true;
        }
    }

    // The middle of a side that spans decades is that of its logarithm.
    private double MiddleOf(int i)
    {
        Interval side = branches.Box[i];
        double least = side.Abs().Low;
        double middle = side.Middle;
        if (side.Low >= 0 && side.High > WideRatio * least)
        {
            middle = least > 0 ? Math.Sqrt(least * side.High) : Math.Min(scales[i], side.High / WideRatio);
        }

        return tables.Whole[i] ? Math.Floor(middle) : middle;
    }

    // Also sets each item's charges to the slopes of its priced value across the box.
    private double EstimateAtCentre()
    {
        for (int i = 0; i < shared; i++)
        {
            centre[i] = MiddleOf(i);
        }

        SettleAtCentre();
        double dual = pricer.Dual;
        for (int i = 0; i < shared; i++)
        {
            Interval side = branches.Box[i];
            double left = Allowed(i, centre[i] / 2 + side.Low / 2 - Tolerance.Rounding, side);
            double right = Allowed(i, centre[i] / 2 + side.High / 2, side);
            ledger.Shared[i] = left;
            pricer.Pass(Scrutiny.Climb);
            for (int item = 0; item < tables.Items; item++)
            {
                slopes[item * shared + i] = ledger.At(Ledger.Current, item, Ledger.PricedPlace);
            }

            ledger.Shared[i] = right;
            pricer.Pass(Scrutiny.Climb);
            ledger.Shared[i] = centre[i];
            double size = side.Low < 0 ? Math.Max(side.Abs().Low, scales[i]) : side.Low;
            bool isNarrow = side.Magnitude <= WideRatio * size;
            for (int item = 0; item < tables.Items; item++)
            {
                double slope =
                    (ledger.At(Ledger.Current, item, Ledger.PricedPlace) - slopes[item * shared + i]) / (right - left);
                slopes[item * shared + i] = isNarrow && double.IsFinite(slope) ? slope : 0;
            }
        }

        Array.Copy(slopes, ledger.Charges, tables.Items * shared);
        return dual;
    }

    private double EstimateOverBox(Scrutiny scrutiny)
    {
        Array.Copy(branches.Box, ledger.Shared, shared);
        pricer.Pass(scrutiny);
        if (shared == 0)
        {
            pricer.Offer(pricer.Dual);
        }

        for (int item = 0; item < tables.Items; item++)
        {
            if (ledger.At(Ledger.Current, item, Ledger.PiecePlace) < 0)
            {
                FaultyItem = item;
                return double.NegativeInfinity;
            }
        }

        return pricer.Dual + Refund().High;
    }

    // What the items were charged, at any one value of the shared decisions in the box.
    private Interval Refund()
    {
        Interval refund = 0;
        for (int i = 0; i < shared; i++)
        {
            Interval rate = 0;
            for (int item = 0; item < tables.Items; item++)
            {
                rate += ledger.Charges[item * shared + i];
            }

            refund += rate * branches.Box[i];
        }

        return refund;
    }

    private double ProvedBound()
    {
        Interval sum = Refund();
        bool isOpen = false;
        for (int item = 0; item < tables.Items; item++)
        {
            if (ledger.Bounds[item] == double.NegativeInfinity)
            {
                return double.NegativeInfinity;
            }

            isOpen = isOpen || !double.IsFinite(ledger.Bounds[item]);
            sum += ledger.Bounds[item];
        }

        return isOpen ? double.PositiveInfinity : sum.High;
    }

    // No plan keeps the limits if their excess, weighted by the prices, is proved positive whatever the items choose.
    private bool IsRuledOut()
    {
        double largest = Math.Abs(ledger.PriceOf(pricer.Unmet));
        for (int j = 0; j < tables.Limits; j++)
        {
            ledger.SetPrice(j, ledger.PriceOf(j) / largest);
        }

        ClearCharges();
        ledger.Parameters[tables.ModelParameters + Ledger.WeightPlace] = 0;
        Array.Copy(branches.Box, ledger.Shared, shared);
        pricer.Pass(Scrutiny.Search);
        bool isOut = pricer.Dual < 0;
        if (isOut)
        {
            ledger.Allowance = Math.Min(-pricer.Dual / 2 / tables.Items, Tolerance.Overflow);
            pricer.Pass(Scrutiny.Prove);
            isOut = ProvedBound() < 0;
        }

        ledger.Parameters[tables.ModelParameters + Ledger.WeightPlace] = 1;
        UnmetLimit = pricer.Unmet;
        return isOut;
    }

    // False if there is nothing to cut. The spread is what the box adds to the estimate at its centre.
    private bool Cut(int branch, double estimate, double spread)
    {
        int axis = -1;
        double widest = SettledStep;
        for (int i = 0; i < shared; i++)
        {
            Interval side = branches.Box[i];
            double width = side.Width / Math.Max(side.Abs().Low, scales[i]);
            axis = width > widest ? i : axis;
            widest = Math.Max(widest, width);
        }

        int item = pricer.TornItem;
        int decision = pricer.TornDecision;
        double at = pricer.TornAt;
        if (axis >= 0 && !(item >= 0 && spread < (estimate - pricer.BestValue) / 4))
        {
            item = -1;
            decision = axis;
            at = MiddleOf(axis);
        }
        else if (item < 0)
        {
            return false;
        }

        if (decision < 0)
        {
            branches.Add(branch, item, decision, at, at, estimate);
            branches.Add(branch, item, decision, at, -1, estimate);
            return true;
        }

        double below = tables.Whole[decision] ? Math.Floor(at) : at;
        double above = tables.Whole[decision] ? below + 1 : at;
        branches.Add(branch, item, decision, double.NegativeInfinity, below, estimate);
        branches.Add(branch, item, decision, above, double.PositiveInfinity, estimate);
        return true;
    }

    private void Conclude(bool wantsProof)
    {
        bool hasPlan = double.IsFinite(pricer.BestValue);
        int count = hasPlan ? tables.Items * n : 0;
        for (int k = 0; k < count; k++)
        {
            bool runsOff = Math.Abs(ledger.Plans[ledger.Row(Ledger.Best, k / n) + k % n]) > Tolerance.Runaway;
            isUnbounded =
                isUnbounded
                || (
                    runsOff && pricer.BestValue > Endless && ledger.At(Ledger.Best, k / n, Ledger.ValuePlace) > Endless
                );

            // Only an item's own search can tell a limit from slow growth.
            hasPlan = hasPlan && !isUnbounded && !(runsOff && k % n < shared);
        }

        hasPlan = hasPlan && !isUnbounded;
        bool isCovered = true;
        for (int i = 0; i < shared; i++)
        {
            isCovered = isCovered && !(branches.Root[i].Low > ranges[i].Low || branches.Root[i].High < ranges[i].High);
        }

        IsProved = hasPlan && wantsProof && Bound <= pricer.BestValue + 0.99 * Slack();
        Status =
            hasPlan ? SolveStatus.Optimal
            : isUnbounded ? SolveStatus.Unbounded
            : Bound == double.NegativeInfinity && isCovered ? SolveStatus.Infeasible
            : SolveStatus.Unknown;
        Bound = hasPlan && wantsProof ? Math.Max(Bound, pricer.BestValue) : double.PositiveInfinity;
        IsEverywhere = IsProved;
        if (!hasPlan)
        {
            return;
        }

        for (int k = 0; k < tables.Items * n; k++)
        {
            int i = k % n;
            double x = ledger.Plans[ledger.Row(Ledger.Best, k / n) + i];
            Interval extent = i < shared ? ranges[i] : ledger.Extents[k].Hull(x);
            Interval covered = i < shared ? branches.Root[i] : extent.Meet(ledger.Covered[k]);
            ledger.Covered[k] = covered;
            IsProved = IsProved && covered.Low <= x && x <= covered.High;
            IsEverywhere = IsEverywhere && covered.Low == extent.Low && covered.High == extent.High;

            // A search stops far out, or just short of an open end, where a value is only approached.
            bool isApproached = Math.Abs(x) > Tolerance.Runaway || (x != 0 && Math.Abs(x) * Tolerance.Runaway < 1);
            Status = isApproached ? SolveStatus.Supremum : Status;
        }

        bool isOpen = ledger.Total(Ledger.Best, Ledger.ApproachedPlace) > 0;
        double close = shared > 0 ? SettledStep : Ledger.StrictMargin;
        for (int j = 0; j < tables.Limits; j++)
        {
            isOpen = isOpen || (tables.LimitRelation[j] == Relation.Below && ledger.Meets(Ledger.Best, j, 10 * close));
        }

        Status = isOpen ? SolveStatus.Supremum : Status;

        IsEverywhere = IsEverywhere && IsProved;
        AddUpSums();
    }
}
