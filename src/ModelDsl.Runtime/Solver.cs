namespace ModelDsl.Runtime;

/// <summary>
/// How hard a batch searches each scenario. With a <paramref name="Side"/> of 0 it searches as a single solve does.
/// </summary>
/// <param name="Side">The points on each axis of a short scan; a multiple of 8.</param>
/// <param name="Anchors">For each piece, the decisions on which the short scan is centred.</param>
public sealed record SearchPlan(int Side, double[][] Anchors)
{
    /// <summary>The full search, which assumes nothing.</summary>
    public static SearchPlan Thorough { get; } = new(0, []);
}

/// <summary>
/// The outcome of branch and bound, in the sense of maximising. <see cref="Certifier"/> describes its parts.
/// </summary>
internal sealed record Proof(bool IsProved, double Bound, Interval[] Box, bool IsEverywhere);

/// <summary>
/// The best point of a piece, in the sense of maximising. <see cref="Incumbent"/> describes its parts.
/// </summary>
internal sealed record Optimum(
    int Piece,
    SolveStatus Status,
    double Value,
    bool IsConfirmed,
    double[] Near,
    double[] Point
)
{
    public bool HasPoint => Status <= SolveStatus.Supremum;

    /// <summary>Whether the objective still improves where doubles can no longer follow it.</summary>
    public bool Overflows => Status == SolveStatus.Unknown && Value > double.NegativeInfinity;
}

/// <summary>
/// Finds the best point over all pieces, and proves it. It holds the work space, so each thread needs its own; it does
/// not allocate once warm. The work is done by the classes in the folder Core, from which the solver of every other
/// target is translated.
/// </summary>
public sealed class Solver
{
    private readonly Problem problem;
    private readonly Formulas formulas;
    private readonly Cholesky cholesky;
    private readonly double[] decisions;
    private Driver? driver;
    private Integrator? ofProofs;
    private bool isProofCurrent;
    private SearchPlan? lastPlan;
    private double[] anchors = [];

    /// <summary>Makes the work space for a problem.</summary>
    public Solver(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        this.problem = problem;
        var tables = problem.Tables;
        formulas = new(problem);
        cholesky = new(tables);
        Domain = new(tables);
        var climber = new Climber(tables, formulas, Domain, new(tables), cholesky);
        var incumbent = new Incumbent(tables);
        Optima = new(tables, incumbent);
        Search = new(
            tables,
            formulas,
            Domain,
            new(tables, formulas, Domain),
            climber,
            new(tables, Domain, climber, incumbent),
            incumbent,
            Optima
        );
        decisions = new double[tables.Decisions];
        Point = new double[tables.Decisions];
    }

    /// <summary>
    /// The parameters, which the caller writes at the start, and the constants that <see cref="Prepare"/> works out
    /// from them.
    /// </summary>
    public double[] Constants => Domain.Constants;

    /// <summary>The status of the last solve.</summary>
    public SolveStatus Status => Optima.Status[Optima.Best];

    /// <summary>The best value of the model's objective; NaN if there is none.</summary>
    public double Objective => HasPoint ? problem.Sign * Optima.Value[Optima.Best] + 0 : double.NaN;

    /// <summary>The best decisions. For a supremum they may be on an open end, or infinite.</summary>
    public ReadOnlySpan<double> Decisions => decisions;

    /// <summary>The best decisions as a point at which formulas can be evaluated.</summary>
    public double[] Point { get; }

    /// <summary>The index of the best region.</summary>
    public int Region => problem.Pieces[Optima.Best].Region;

    /// <summary>Whether the last answer was proved.</summary>
    public bool IsCertified => isProofCurrent && Certifier.IsProved;

    /// <summary>
    /// The value of the model's objective that no feasible point of the covered box beats; NaN unless it is certified.
    /// </summary>
    public double Bound => IsCertified ? problem.Sign * Certifier.Bound + 0 : double.NaN;

    /// <summary>
    /// Whether the proof covers every feasible point, and not only those within 1000 times the optimum's size.
    /// </summary>
    public bool IsCertifiedEverywhere => IsCertified && Certifier.IsEverywhere;

    /// <summary>In a game, whether a player's choice in the last answer is proved best given the others'.</summary>
    public bool IsPlayerCertified(int player) => isProofCurrent && HasPoint && Game.IsProved[player];

    internal Domain Domain { get; }
    internal Search Search { get; }
    internal Optima Optima { get; }
    internal bool HasPoint => Optima.HasPoint(Optima.Best);
    internal Optimum Best => OptimumOf(Optima.Best);

    /// <summary><see cref="Decisions"/> as an array, which the next solve overwrites.</summary>
    internal double[] BestDecisions => decisions;

    /// <summary>The last attempt at a proof, if the last answer had one.</summary>
    internal Proof? Proof =>
        isProofCurrent
            ? new(Certifier.IsProved, Certifier.Bound, [.. Certifier.Covered], Certifier.IsEverywhere)
            : null;

    /// <summary>Whether the last solve passed over points at which quadrature gave up.</summary>
    internal bool HasPassedOver { get; private set; }

    /// <summary>Whether a solve may use the integrals of earlier ones, which can change its last digits.</summary>
    internal bool KeepsIntegrals { get; init; }

    internal bool IsGame => problem.Game is not null;

    internal Outcome Outcome => field ??= new(problem.Tables);

    internal Game Game => field ??= NewGame();

    private Certifier Certifier => field ??= NewCertifier();

    private Concavity Concavity => field ??= new(problem);

    /// <summary>
    /// Works out the constants. Returns the index of the first assumption that the parameters break, or -1.
    /// </summary>
    public int Prepare() => Search.Prepare();

    /// <summary>
    /// Solves the prepared scenario. Decisions that are not NaN in <paramref name="fixedDecisions"/>, if it is given,
    /// are held.
    /// </summary>
    public void Solve(SearchPlan plan, ReadOnlySpan<double> fixedDecisions = default)
    {
        Begin(plan, fixedDecisions);
        if (IsGame)
        {
            Game.Play();
        }
        else if (plan.Side == 0)
        {
            Search.SolveFully();
        }
        else
        {
            Search.SolveQuickly(plan.Side, anchors);
        }

        isProofCurrent = false;
        End();
    }

    /// <summary>Solves the prepared scenario as a generated library does, and proves the answer.</summary>
    /// <param name="quick">A search that needs no proof, where each parameter lies from its low to its high.</param>
    /// <param name="lows">The least parameters at which that was tested.</param>
    /// <param name="highs">The greatest.</param>
    /// <param name="budget">How many boxes the proof may visit.</param>
    /// <param name="certify">True asks for the proof everywhere, and false skips it everywhere.</param>
    /// <param name="fixedDecisions">The value of each decision that is held, and else NaN.</param>
    public void SolveAndProve(
        SearchPlan quick,
        double[] lows,
        double[] highs,
        int budget,
        bool? certify,
        ReadOnlySpan<double> fixedDecisions
    )
    {
        Begin(quick, fixedDecisions);
        driver ??= new(problem.Tables, Domain, Search, Optima, Certifier, Game);
        driver.Run(
            certify is null ? Request.Usual
                : certify.Value ? Request.Prove
                : Request.SkipProof,
            budget,
            quick.Side,
            anchors,
            lows,
            highs
        );
        isProofCurrent = true;
        End();
    }

    /// <summary>
    /// Writes the model's objective at a point of the prepared scenario, then its gradient, then its Hessian row by
    /// row. Returns the index of the best region that holds the point, among those that <paramref name="allows"/>
    /// passes; -1 if none does.
    /// </summary>
    public int Evaluate(double[] point, Span<double> output, Predicate<int>? allows = null)
    {
        int region = IsGame ? RegionInGame(point, allows) : -1;
        for (int piece = 0; piece < problem.Pieces.Length && !IsGame; piece++)
        {
            int own = problem.Pieces[piece].Region;
            region = allows?.Invoke(own) != false && Search.IsBetterAt(piece, point, region < 0) ? own : region;
        }

        for (int k = 0; k < Search.Evaluation.Length && region >= 0; k++)
        {
            output[k] = problem.Sign * Search.Evaluation[k] + 0;
        }

        return region;
    }

    /// <summary>Follows a solve with intervals, as <see cref="Certifier.Conclude"/> says.</summary>
    internal void Conclude(int budget, bool wantsProof)
    {
        if (IsGame)
        {
            Game.Conclude(wantsProof ? budget : 0);
        }
        else
        {
            Certifier.Conclude(budget, wantsProof);
        }

        isProofCurrent = wantsProof && HasPoint;
        End();
    }

    /// <summary>Follows a solve at some of these parameters with a proof for them all; null if none is found.</summary>
    internal SharedProof? Share(Interval[] parameters, double floor, int budget)
    {
        isProofCurrent = false;
        var proof = Certifier.Share(parameters, floor, budget);
        foreach (var candidate in proof?.Candidates ?? [])
        {
            candidate.IsConcave = Concavity.Holds(candidate.Piece, candidate.Box, parameters, int.Log2(budget) - 3);
        }

        return proof;
    }

    /// <summary>
    /// Solves the prepared scenario, whose parameters the proof holds for, and with a budget finishes the proof. False
    /// if this row needs a search of its own.
    /// </summary>
    internal bool SolveWithin(SharedProof proof, ReadOnlySpan<double> fixedDecisions, int budget)
    {
        Begin(SearchPlan.Thorough, fixedDecisions);
        Search.SolveAmong(proof.Candidates);
        End();
        isProofCurrent = false;
        if (Status != SolveStatus.Optimal || !proof.Admits(Optima.Value[Optima.Best], Point))
        {
            return false;
        }

        if (budget > 0)
        {
            Certifier.Finish(proof, budget);
            isProofCurrent = true;
        }

        return budget == 0 || IsCertified;
    }

    /// <summary>This work space, for the items of a table.</summary>
    internal ItemSolver ForItems(Ledger ledger) =>
        new(problem.Tables, formulas, Domain, Search, Optima, Certifier, ledger) { ForgetIntegrals = ForgetIntegrals };

    internal void ForgetIntegrals()
    {
        Quadrature.OfThisThread.Restart();
        ofProofs?.Restart();
    }

    internal Optimum OptimumOf(int piece)
    {
        var own = (piece * Point.Length)..((piece + 1) * Point.Length);
        return new(
            piece,
            Optima.Status[piece],
            Optima.Value[piece],
            Optima.IsConfirmed[piece],
            Optima.Near[own],
            Optima.Point[own]
        );
    }

    internal List<Optimum> AllOptima() => [.. problem.Pieces.Select((_, piece) => OptimumOf(piece))];

    private int RegionInGame(double[] point, Predicate<int>? allows)
    {
        int best = Game.RegionAt(point);
        if (best < 0 || allows?.Invoke(best) != false)
        {
            return best;
        }

        var regions = Enumerable.Range(0, problem.Pieces[^1].Region + 1);
        return regions.FirstOrDefault(region => allows(region) && Game.Holds(region, point), -1);
    }

    private Game NewGame()
    {
        var tables = problem.Tables;
        var tangents = new Tangents(tables, formulas, Domain, Outcome, new(tables));
        var responder = new Responder(tables, Domain, Search, Optima, Certifier, Outcome, tangents);
        return new(tables, Domain, Search, Optima, Certifier, Outcome, responder, tangents, new(tables));
    }

    private Certifier NewCertifier()
    {
        var tables = problem.Tables;
        var integrator = ofProofs = new Integrator();
        var machine = integrator.Machine;
        var taylor = new TaylorMachine(tables, machine, integrator, integrator.Discs);
        var enclosure = new Enclosure(tables, formulas, Domain, machine, taylor);
        var bounder = new BoxBounder(tables, Domain, enclosure, machine, taylor, cholesky);
        return new(
            tables,
            Domain,
            Search,
            Optima,
            enclosure,
            bounder,
            new(tables, bounder),
            new(tables),
            integrator.Panels
        );
    }

    private void Begin(SearchPlan plan, ReadOnlySpan<double> fixedDecisions)
    {
        ArgumentNullException.ThrowIfNull(plan);
        for (int i = 0; i < Point.Length; i++)
        {
            Search.Held[i] = fixedDecisions.IsEmpty ? double.NaN : fixedDecisions[i];
        }

        if (plan.Side > 0 && !ReferenceEquals(plan, lastPlan))
        {
            anchors = [.. plan.Anchors.SelectMany(anchor => anchor)];
            lastPlan = plan;
        }

        HasPassedOver = false;
        if (KeepsIntegrals)
        {
            Quadrature.OfThisThread.RenewBudget();
        }
        else
        {
            ForgetIntegrals();
        }
    }

    private void End()
    {
        if (Quadrature.OfThisThread.GiveUps > 0)
        {
            // What is worked out at the answer has the whole budget again.
            HasPassedOver = true;
            Quadrature.OfThisThread.RenewBudget();
        }
        int first = Optima.Best * Point.Length;
        for (int i = 0; i < Point.Length; i++)
        {
            Point[i] = Optima.Near[first + i];
            decisions[i] = Optima.Point[first + i];
        }
    }
}
