namespace ModelDsl.Runtime;

/// <summary>How thoroughly each item is looked at in one pass over the table.</summary>
internal enum Scrutiny
{
    /// <summary>Its point is only evaluated.</summary>
    Evaluate,

    /// <summary>It climbs from its last point.</summary>
    Climb,
    Search,
    Prove,
}

/// <summary>
/// What the solvers of all items share: the table, the prices, the restrictions of a branch, and the plans.
///
/// The parameters of an item's problem are the model's, then those named below. A plan has a row for each item: its
/// decisions, then the places named below.
/// </summary>
internal sealed class Ledger(Tables tables)
{
    // After the model's parameters: the number of items, the weight of the objective, the price of each limit, the
    // price of each shared decision, and the value of each sum.
    public const int WeightPlace = 1;
    public const int FirstPrice = 2;

    // After the decisions: the piece, or -1 with no point; the best value less the prices; 1 if that is only
    // approached; the item's share of the objective; and for each limit, its share of the excess and the size of its
    // terms.
    public const int PiecePlace = 0;
    public const int PricedPlace = 1;
    public const int ApproachedPlace = 2;
    public const int ValuePlace = 3;
    public const int FirstUse = 4;

    /// <summary>A plan stays this share inside a strict limit. The proofs take the limit as it is.</summary>
    public const double StrictMargin = 1e-10;

    // The plan in hand, the best that is feasible, and then two for each limit, on either side of its price.
    public const int Current = 0;
    public const int Best = 1;
    public const int FirstSide = 2;

    private readonly int width = tables.Decisions + FirstUse + 2 * tables.Limits;

    /// <summary>The caller writes the model's own.</summary>
    public double[] Parameters { get; } = new double[tables.Parameters];

    /// <summary>For each item, its value in each column. The caller writes it.</summary>
    public double[] Table { get; } = new double[tables.Items * tables.Columns];

    /// <summary>For each item, each decision's fixed value or NaN. The caller writes it.</summary>
    public double[] Held { get; } = new double[tables.Items * tables.Decisions];

    public double[] Plans { get; } =
        new double[(FirstSide + 2 * tables.Limits) * tables.Items * (tables.Decisions + FirstUse + 2 * tables.Limits)];

    /// <summary>For each item, where its next climb starts; NaN if it has no such point.</summary>
    public double[] Starts { get; } = new double[tables.Items * tables.Decisions];

    /// <summary>For each item, what it is charged for each shared decision.</summary>
    public double[] Charges { get; } = new double[tables.Items * tables.SharedDecisions];

    /// <summary>For each item, the last proved bound on its priced value.</summary>
    public double[] Bounds { get; } = new double[tables.Items];

    /// <summary>
    /// For each item and decision, the range that proofs have met, and the part that all of them covered.
    /// </summary>
    public Interval[] Extents { get; } = new Interval[tables.Items * tables.Decisions];

    public Interval[] Covered { get; } = new Interval[tables.Items * tables.Decisions];

    /// <summary>For each item, its reports at the best plan, and then its term of each sum.</summary>
    public double[] Results { get; } = new double[tables.Items * (tables.Reports + tables.Sums)];

    /// <summary>The range that each shared decision has in this pass.</summary>
    public Interval[] Shared { get; } = new Interval[tables.SharedDecisions];

    // The restrictions of the branch in hand. One on a decision has its range. Otherwise the decision is -1, and the
    // range is a piece twice if the item must lie in it, or a piece and -1 if it must not.
    public int[] RestrictedItems = [];
    public int[] RestrictedDecisions = [];
    public double[] RestrictedLows = [];
    public double[] RestrictedHighs = [];

    public int Restrictions { get; set; }

    /// <summary>How far each item's proved bound may lie above its best value.</summary>
    public double Allowance { get; set; }

    public int Budget { get; set; }

    /// <summary>Where an item's row of a plan starts.</summary>
    public int Row(int plan, int item) => (plan * tables.Items + item) * width;

    /// <summary>One of the places after an item's decisions.</summary>
    public double At(int plan, int item, int place) => Plans[Row(plan, item) + tables.Decisions + place];

    /// <summary>That place added over the items, with what rounding loses added back.</summary>
    public double Total(int plan, int place)
    {
        double sum = 0;
        double lost = 0;
        for (int item = 0; item < tables.Items; item++)
        {
            double term = At(plan, item, place);
            double next = sum + term;
            lost = Math.Abs(sum) >= Math.Abs(term) ? lost + (sum - next + term) : lost + (term - next + sum);
            sum = next;
        }

        return double.IsFinite(sum) ? sum + lost : sum;
    }

    public void Copy(int from, int to)
    {
        for (int k = 0; k < tables.Items * width; k++)
        {
            Plans[Row(to, 0) + k] = Plans[Row(from, 0) + k];
        }
    }

    /// <summary>Whether a plan uses up a limit, to within this share.</summary>
    public bool Meets(int plan, int limit, double share) =>
        Total(plan, FirstUse + 2 * limit) >= -share * Total(plan, FirstUse + 2 * limit + 1);

    public double PriceOf(int limit) => Parameters[tables.ModelParameters + FirstPrice + limit];

    public void SetPrice(int limit, double price)
    {
        Parameters[tables.ModelParameters + FirstPrice + limit] = price;
    }
}
