namespace ModelDsl.Runtime;

/// <summary>How a <see cref="Problem"/> stands for each item of a table. Only the compiler writes these.</summary>
/// <param name="Count">The number of items.</param>
/// <param name="ModelParameters">How many of the parameters are the model's own.</param>
/// <param name="Columns">The places among those of the table's columns.</param>
/// <param name="Limits">For each shared limit, how its excess must compare with 0.</param>
/// <param name="SharedDecisions">How many of the decisions, from the first, the items share.</param>
/// <param name="Reports">How many reports an item has.</param>
/// <param name="Sums">How many sums over the items those use.</param>
/// <param name="Outputs">
/// For each region in turn, what works out an item's shares of the objective and the limits, and then what works out
/// its reports and its terms of the sums.
/// </param>
public sealed record ItemLayout(
    int Count,
    int ModelParameters,
    int[] Columns,
    Relation[] Limits,
    int SharedDecisions,
    int Reports,
    int Sums,
    Action<double[], double[], double[]>[] Outputs
);

/// <summary>Finds and proves the best plan for a table of items, on all cores. It holds the work space.</summary>
public sealed class TableSolver
{
    private readonly Problem problem;
    private readonly Ledger ledger;

    /// <summary>Makes the work space for a problem that has <see cref="Problem.Items"/>.</summary>
    public TableSolver(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        this.problem = problem;
        var tables = problem.Tables;
        ledger = new(tables);
        Array.Fill(ledger.Held, double.NaN);
        var solver = new Solver(problem).ForItems(ledger);
        Pricer = new(tables, ledger, solver) { NewSolver = () => new Solver(problem).ForItems(ledger) };
        Prices = new(tables, ledger, solver, Pricer);
        Planner = new(tables, ledger, solver, Pricer, new(tables, ledger));
    }

    /// <summary>The caller writes the model's parameters at its start.</summary>
    public double[] Parameters => ledger.Parameters;

    /// <summary>The caller writes each item's value in each column, item by item.</summary>
    public double[] Table => ledger.Table;

    /// <summary>Each item's fixed decisions, and else NaN, item by item.</summary>
    public double[] Held => ledger.Held;

    /// <summary>The status of the last solve.</summary>
    public SolveStatus Status => Planner.Status;

    /// <summary>The best value of the model's objective; NaN if there is none.</summary>
    public double Objective => Status <= SolveStatus.Supremum ? problem.Sign * Pricer.BestValue + 0 : double.NaN;

    /// <summary>Whether the last answer was proved.</summary>
    public bool IsCertified => Planner.IsProved;

    /// <summary>The value that no feasible plan of the covered ranges beats; NaN unless it is certified.</summary>
    public double Bound => IsCertified ? problem.Sign * Planner.Bound + 0 : double.NaN;

    /// <summary>Whether the proof covers every feasible plan.</summary>
    public bool IsCertifiedEverywhere => Planner.IsEverywhere;

    /// <summary>The item that breaks an assumption.</summary>
    public int FaultyItem => Planner.FaultyItem;

    internal Planner Planner { get; }

    internal Pricer Pricer { get; }

    internal Ledger Ledger => ledger;

    /// <summary>Finds the shadow prices of the best plan.</summary>
    internal SharedPrices Prices { get; }

    /// <summary>Takes up the table. Returns the first assumption that an item breaks, or -1.</summary>
    public int Prepare() => Planner.Prepare();

    /// <summary>Solves the prepared table. The budget is the number of boxes that one item's proof may visit.</summary>
    public void Solve(int budget, bool certify) => Planner.Run(budget, certify);

    /// <summary>One of an item's decisions in the best plan. The shared ones come first.</summary>
    public double Decision(int item, int index) => ledger.Plans[ledger.Row(Ledger.Best, item) + index];

    /// <summary>One of an item's reports in the best plan.</summary>
    public double Report(int item, int index) =>
        ledger.Results[item * (problem.Tables.Reports + problem.Tables.Sums) + index];

    /// <summary>The index of the region that an item lies in.</summary>
    public int Region(int item) => problem.Pieces[(int)ledger.At(Ledger.Best, item, Ledger.PiecePlace)].Region;
}
