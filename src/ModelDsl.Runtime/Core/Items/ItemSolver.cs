namespace ModelDsl.Runtime;

/// <summary>
/// Solves one item at the ledger's prices, over its own cases and tiers. Every item has the same compiled problem, with
/// its own row of the table for parameters.
/// </summary>
internal sealed partial class ItemSolver(
    Tables tables,
    Formulas formulas,
    Domain domain,
    Search search,
    Optima optima,
    Certifier certifier,
    Ledger ledger
)
{
    // What keeps a plan off a strict limit whose terms are all 0.
    private const double Trace = 1e-200;

    // The proof of a climb's peak may take this share of the budget.
    private const int HastyShare = 8;

    // A point that has run off comes back by at most so many powers of ten, and no nearer than this.
    private const int MostDecades = 40;
    private const double NearestReturn = 1e3;

    private readonly int n = tables.Decisions;
    private readonly double[] point = new double[tables.Decisions];
    private readonly double[] outputs = new double[1 + 2 * tables.Limits + tables.Reports + tables.Sums];

    /// <summary>Takes up an item's parameters. Returns the first assumption that they break, or -1.</summary>
    public int Take(int item)
    {
        Array.Copy(ledger.Parameters, domain.Constants, tables.Parameters);
        for (int c = 0; c < tables.Columns; c++)
        {
            domain.Constants[tables.ColumnPlace[c]] = ledger.Table[item * tables.Columns + c];
        }

        int first = tables.ModelParameters + Ledger.FirstPrice + tables.Limits;
        for (int i = 0; i < tables.SharedDecisions; i++)
        {
            domain.Constants[first + i] = ledger.Charges[item * tables.SharedDecisions + i];
        }

        return search.Prepare();
    }

    /// <summary>Writes the item's row of the plan in hand.</summary>
    public void Solve(int item, Scrutiny scrutiny)
    {
        if (Platform.IsDotNet)
        {
            ForgetIntegrals?.Invoke();
        }
        Take(item);
        Restrict(item);
        int row = ledger.Row(Ledger.Current, item);
        if (scrutiny == Scrutiny.Evaluate)
        {
            Evaluate(row);
            return;
        }

        // A proof looks everywhere, so a search comes first only where a climb's peak cannot be proved.
        bool canClimb = scrutiny != Scrutiny.Search;
        for (int i = 0; i < n; i++)
        {
            point[i] = ledger.Starts[item * n + i];
            canClimb = canClimb && !double.IsNaN(point[i]);
        }

        bool isDone = canClimb && search.SolveFrom(point);
        if (isDone && scrutiny == Scrutiny.Prove)
        {
            Certify(ledger.Budget / HastyShare);
            isDone = certifier.IsProved && certifier.IsEverywhere;
        }

        if (!isDone)
        {
            search.SolveFully();
            if (scrutiny == Scrutiny.Prove)
            {
                Certify(ledger.Budget);
            }
        }

        if (scrutiny == Scrutiny.Prove)
        {
            RecordProof(item);
        }

        int piece = optima.Best;
        bool isModest = optima.Status[piece] == SolveStatus.Optimal;
        for (int i = 0; i < n; i++)
        {
            point[i] = optima.Near[piece * n + i];
            isModest = isModest && Math.Abs(point[i]) < Tolerance.Runaway;
        }

        for (int i = 0; i < n; i++)
        {
            ledger.Starts[item * n + i] = isModest ? point[i] : ledger.Starts[item * n + i];
        }

        double value = optima.Value[piece];
        bool runsOff = value > double.NegativeInfinity && !optima.HasPoint(piece);
        double priced = runsOff ? double.PositiveInfinity : value;
        int found = value > double.NegativeInfinity ? piece : -1;
        if (optima.Status[piece] == SolveStatus.Supremum)
        {
            ComeBack(piece, priced);
        }

        ledger.Plans[row + n + Ledger.ApproachedPlace] = optima.Status[piece] == SolveStatus.Supremum ? 1 : 0;
        Record(row, found, priced);
    }

    /// <summary>Works out an item's results at its row of the best plan, with the sums as they stand.</summary>
    public void Report(int item)
    {
        Take(item);
        int row = ledger.Row(Ledger.Best, item);
        for (int i = 0; i < n; i++)
        {
            point[i] = ledger.Plans[row + i];
        }

        int piece = (int)Math.Max(ledger.Plans[row + n + Ledger.PiecePlace], 0);
        formulas.Outputs(2 * tables.PieceRegion[piece] + 1, domain.Constants, point, outputs);
        for (int k = 0; k < tables.Reports + tables.Sums; k++)
        {
            ledger.Results[item * (tables.Reports + tables.Sums) + k] = outputs[k];
        }
    }

    /// <summary>The hull of a decision's ranges in an item's pieces.</summary>
    public Interval RangeOf(int item, int decision)
    {
        Take(item);
        Restrict(item);
        Interval range = Interval.Empty;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            if (domain.Enter(piece, search.Held))
            {
                range = range.Hull(new(domain.Low[decision], domain.High[decision]));
            }
        }

        return range;
    }

    private void Restrict(int item)
    {
        domain.IsRestricted = true;
        for (int i = 0; i < n; i++)
        {
            search.Held[i] = ledger.Held[item * n + i];
            domain.Window[i] = i < tables.SharedDecisions ? ledger.Shared[i] : Interval.Entire;
        }

        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            domain.IsBarred[piece] = false;
        }

        for (int k = 0; k < ledger.Restrictions; k++)
        {
            int i = ledger.RestrictedDecisions[k];
            if (ledger.RestrictedItems[k] == item && i >= 0)
            {
                domain.Window[i] = domain.Window[i].Within(ledger.RestrictedLows[k], ledger.RestrictedHighs[k]);
            }
            else if (ledger.RestrictedItems[k] == item)
            {
                for (int piece = 0; piece < tables.Pieces; piece++)
                {
                    bool isNamed = piece == ledger.RestrictedLows[k];
                    domain.IsBarred[piece] = domain.IsBarred[piece] || isNamed == (ledger.RestrictedHighs[k] < 0);
                }
            }
        }
    }

    private void Evaluate(int row)
    {
        for (int i = 0; i < n; i++)
        {
            point[i] = ledger.Plans[row + i];
        }

        int found = -1;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            found = search.IsBetterAt(piece, point, found < 0) ? piece : found;
        }

        Record(row, found, search.Evaluation[0]);
    }

    // Far out, the rounding of a demand that should be 0 can swamp the item's share. The point then comes back to
    // where that share is nearest to its limit.
    private void ComeBack(int piece, double limit)
    {
        for (int i = tables.SharedDecisions; i < n; i++)
        {
            double nearest = point[i];
            double least = MissAt(piece, limit);
            int steps =
                least > Tolerance.Gap * Math.Abs(limit) + Tolerance.Noise && double.IsNaN(search.Held[i])
                    ? MostDecades
                    : 0;
            for (int step = 0; step < steps; step++)
            {
                point[i] = Math.Floor(point[i] / 10);
                if (Math.Abs(point[i]) > NearestReturn && MissAt(piece, limit) < least && IsInRegion(piece))
                {
                    nearest = point[i];
                    least = MissAt(piece, limit);
                }
            }

            point[i] = nearest;
        }
    }

    // How far the item's priced value at the point is from what the search found.
    private double MissAt(int piece, double priced)
    {
        formulas.Outputs(2 * tables.PieceRegion[piece], domain.Constants, point, outputs);
        double value = ledger.Parameters[tables.ModelParameters + Ledger.WeightPlace] * outputs[0];
        for (int j = 0; j < tables.Limits; j++)
        {
            value -= ledger.PriceOf(j) * outputs[1 + 2 * j];
        }

        for (int i = 0; i < tables.SharedDecisions; i++)
        {
            value -= domain.Constants[tables.ModelParameters + Ledger.FirstPrice + tables.Limits + i] * point[i];
        }

        return Math.Abs(value - priced);
    }

    private bool IsInRegion(int piece)
    {
        bool isIn = false;
        for (int other = 0; other < tables.Pieces; other++)
        {
            isIn =
                isIn
                || (tables.PieceRegion[other] == tables.PieceRegion[piece] && search.IsBetterAt(other, point, true));
        }

        return isIn;
    }

    private void Record(int row, int piece, double priced)
    {
        if (piece >= 0)
        {
            formulas.Outputs(2 * tables.PieceRegion[piece], domain.Constants, point, outputs);
        }

        for (int j = 0; j < tables.Limits; j++)
        {
            if (tables.LimitRelation[j] == Relation.Below)
            {
                outputs[1 + 2 * j] += Ledger.StrictMargin * outputs[2 + 2 * j] + Trace;
            }
        }

        for (int i = 0; i < n; i++)
        {
            ledger.Plans[row + i] = point[i];
        }

        ledger.Plans[row + n + Ledger.PiecePlace] = piece;
        ledger.Plans[row + n + Ledger.PricedPlace] = piece >= 0 ? priced : double.NegativeInfinity;
        for (int k = 0; k <= 2 * tables.Limits; k++)
        {
            ledger.Plans[row + n + Ledger.ValuePlace + k] = piece >= 0 ? outputs[k] : double.NaN;
        }
    }

    private void Certify(int budget)
    {
        certifier.Allowance = ledger.Allowance;
        certifier.Conclude(budget, true);
    }

    private void RecordProof(int item)
    {
        bool isEmpty = true;
        bool isOpen = !optima.HasPoint(optima.Best);
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            isEmpty = isEmpty && optima.Status[piece] == SolveStatus.Infeasible;
        }

        ledger.Bounds[item] =
            isEmpty ? double.NegativeInfinity
            : isOpen ? double.PositiveInfinity
            : certifier.Bound;
        int count = isOpen ? 0 : n;
        for (int i = 0; i < count; i++)
        {
            Interval extent = certifier.Extent[i];
            Interval covered = certifier.Covered[i];
            double low = covered.Low > extent.Low ? covered.Low : double.NegativeInfinity;
            double high = covered.High < extent.High ? covered.High : double.PositiveInfinity;
            ledger.Extents[item * n + i] = ledger.Extents[item * n + i].Hull(extent);
            ledger.Covered[item * n + i] = ledger.Covered[item * n + i].Within(low, high);
        }
    }
}
