namespace ModelDsl.Runtime;

/// <summary>How hard a batch searches each scenario. With a <paramref name="Side"/> of 0 it searches as a single solve does.</summary>
/// <param name="Side">The points on each axis of a short scan; a multiple of 8.</param>
/// <param name="Anchors">For each piece, the decisions on which the short scan is centred.</param>
public sealed record SearchPlan(int Side, double[][] Anchors)
{
    /// <summary>The full search, which assumes nothing.</summary>
    public static SearchPlan Thorough { get; } = new(0, []);
}

/// <summary>Finds the best point over all pieces. It holds the work space, so each thread needs its own; it does not allocate once warm.</summary>
public sealed class Solver
{
    // A short scan is trusted only while the optimum stays within this ratio of its anchor.
    private const double TrustedRatio = 300,
        Behind = 0.5;
    private readonly Problem problem;
    private readonly Scanner scanner;
    private readonly Climber climber;
    private readonly EndJudge judge;
    private readonly double[] anchor,
        held,
        branches,
        candidate,
        seedValues = new double[64];
    private readonly bool[] isSettled;
    private readonly bool hasWhole;
    private readonly int n;

    /// <summary>Makes the work space for a problem.</summary>
    public Solver(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        (this.problem, n, Domain) = (problem, problem.Decisions, new Domain(problem));
        (scanner, climber) = (new Scanner(Domain), new Climber(problem, Domain));
        (judge, hasWhole) = (new EndJudge(Domain, climber), Array.IndexOf(problem.Whole, true) >= 0);
        (anchor, held, branches) = (new double[n], new double[n], new double[n * (n + 1)]);
        candidate = new double[(1 + n + n * n) * (1 + Domain.Live.Length)];
        (Optima, isSettled) = (new Optimum[problem.Pieces.Length], new bool[problem.Pieces.Length]);
        for (int k = 0; k < Optima.Length; k++)
        {
            Optima[k] = new Optimum(k, n);
        }

        Best = Optima[0];
    }

    /// <summary>The parameters, which the caller writes at the start, and the constants that <see cref="Prepare"/> works out from them.</summary>
    public double[] Constants => Domain.Constants;

    /// <summary>The status of the last solve.</summary>
    public SolveStatus Status => Best.Status;

    /// <summary>The best value of the model's objective; NaN if there is none.</summary>
    public double Objective => Best.HasPoint ? problem.Sign * Best.Value + 0 : double.NaN;

    /// <summary>The best decisions. For a supremum they may be on an open end, or infinite.</summary>
    public ReadOnlySpan<double> Decisions => Best.Point;

    /// <summary>The best decisions as a point at which formulas can be evaluated.</summary>
    public double[] Point => Best.Near;

    /// <summary>The index of the best region.</summary>
    public int Region => problem.Pieces[Best.Piece].Region;

    internal Domain Domain { get; }

    internal Optimum[] Optima { get; }

    internal Optimum Best { get; private set; }

    /// <summary>Whether the last solve passed over points at which quadrature gave up.</summary>
    internal bool HasPassedOver { get; private set; }

    /// <summary>Works out the constants. Returns the index of the first assumption that the parameters break, or -1.</summary>
    public int Prepare()
    {
        problem.Setup(Constants);
        for (int k = 0; k < problem.Assumptions.Length; k++)
        {
            if (!problem.Assumptions[k].Holds(Constants))
            {
                return k;
            }
        }

        return -1;
    }

    /// <summary>Solves the prepared scenario. Decisions that are not NaN in <paramref name="fixedDecisions"/>, if it is given, are held.</summary>
    public void Solve(SearchPlan plan, ReadOnlySpan<double> fixedDecisions = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        for (int i = 0; i < n; i++)
        {
            held[i] = fixedDecisions.IsEmpty ? double.NaN : fixedDecisions[i];
        }

        Quadrature.StartSearch();
        double confirmed = double.NegativeInfinity;
        foreach (var best in Optima)
        {
            (best.Status, best.Value, best.IsConfirmed) = (SolveStatus.Infeasible, double.NegativeInfinity, false);
            if (Enter(best.Piece))
            {
                best.Status = SolveStatus.Unknown;
                isSettled[best.Piece] = plan.Side > 0 && n > 0 && SearchNear(best, plan);
                confirmed = isSettled[best.Piece] ? Math.Max(confirmed, best.Value) : confirmed;
            }
        }

        // Where a short scan met anything unusual the full search decides, unless that piece is far behind.
        foreach (var best in Optima)
        {
            if (
                best.Status != SolveStatus.Infeasible
                && !isSettled[best.Piece]
                && !(best.HasPoint && best.Value < confirmed - Behind * Math.Abs(confirmed))
                && Enter(best.Piece)
            )
            {
                SearchEverywhere(best);
            }
        }

        HasPassedOver = Quadrature.EndSearch();
        PickBest();
    }

    /// <summary>
    /// Writes the model's objective at a point of the prepared scenario, then its gradient, then its Hessian row by row.
    /// Returns the index of the best region that holds the point, among those that <paramref name="allows"/> passes; -1 if none does.
    /// </summary>
    public int Evaluate(double[] point, Span<double> output, Predicate<int>? allows = null)
    {
        int region = -1,
            block = 1 + n + n * n;
        foreach (var piece in problem.Pieces)
        {
            if (
                !piece.IsFace
                && allows?.Invoke(piece.Region) != false
                && Array.TrueForAll(point, double.IsFinite)
                && Domain.Enter(piece, point)
                && Holds(piece, point)
                && (region < 0 || candidate[0] - problem.Sign * output[0] > Optimum.Tie * Math.Abs(output[0]))
            )
            {
                region = piece.Region;
                for (int k = 0; k < block; k++)
                {
                    output[k] = problem.Sign * candidate[k] + 0;
                }
            }
        }

        return region;
    }

    internal bool Enter(int piece)
    {
        bool exists = Domain.Enter(problem.Pieces[piece], held);
        climber.ResetWalls();
        return exists;
    }

    /// <summary>Climbs from a point that another search found, and keeps the result if it is better.</summary>
    internal bool Improve(int piece, double[] start)
    {
        var best = Optima[piece];
        double before = best.Value;
        Enter(piece);
        start.CopyTo(climber.Point, 0);
        ClimbAndOffer(best);
        if (best.Value > before)
        {
            judge.Judge(best);
            PickBest();
        }

        return best.Value > before;
    }

    internal void PickBest()
    {
        Best = Optima[0];
        for (int k = 1; k < Optima.Length; k++)
        {
            Best = Optima[k].Beats(Best) ? Optima[k] : Best;
        }
    }

    // A constraint may be off by rounding, and an equality by as much as a solve allows.
    private bool Holds(Piece piece, double[] point)
    {
        piece.Derivatives(Constants, point, candidate);
        bool holds = double.IsFinite(candidate[0]);
        for (int j = 0; j < piece.Constraints.Length; j++)
        {
            int at = (1 + j) * (1 + n + n * n);
            double value = candidate[at],
                size = 0;
            for (int i = 0; i < n; i++)
            {
                size += Math.Abs(candidate[at + 1 + i] * point[i]) is var part && double.IsFinite(part) ? part : 0;
            }

            holds &= piece.Constraints[j].Relation switch
            {
                Relation.Equal => Math.Abs(value) <= 1e-9 * size,
                Relation.Below => value < 0,
                _ => value <= 1e-15 * size,
            };
        }

        return holds;
    }

    // False if anything is unusual.
    private bool SearchNear(Optimum best, SearchPlan plan)
    {
        double[] centre = plan.Anchors[best.Piece];
        Search(best, centre, plan.Side);
        bool usual = double.IsFinite(best.Value) && best.IsConfirmed;
        for (int i = 0; i < n; i++)
        {
            double x = Math.Abs(best.Near[i]),
                anchored = Math.Abs(centre[i]);
            usual &=
                (x <= TrustedRatio * anchored && x * TrustedRatio >= anchored)
                || best.Near[i] == Domain.Low[i]
                || best.Near[i] == Domain.High[i];
        }

        if (best.Value > double.NegativeInfinity)
        {
            judge.Judge(best);
        }

        return usual;
    }

    // The first scan finds the scale of each decision, and the second is dense at that scale.
    private void SearchEverywhere(Optimum best)
    {
        Array.Fill(anchor, double.NaN);
        if (n == 0)
        {
            ClimbAndOffer(best);
        }
        else
        {
            (best.Status, best.Value, best.IsConfirmed) = (SolveStatus.Unknown, double.NegativeInfinity, false);
            Search(best, anchor, 0);
        }

        if (double.IsFinite(best.Value) && n > 0)
        {
            for (int i = 0; i < n; i++)
            {
                anchor[i] = Math.Abs(best.Near[i]) is > 1e-20 and < 1e20 ? best.Near[i] : double.NaN;
            }

            Search(best, anchor, 0);
        }

        if (best.Value > double.NegativeInfinity)
        {
            judge.Judge(best);
        }
    }

    private void Search(Optimum best, double[] centre, int side)
    {
        scanner.Scan(centre, side);
        int peaks = scanner.PeakCount,
            seeds = scanner.SeedCount;
        for (int k = 0; k < peaks; k++)
        {
            // On a short scan, a curved boundary shows as a staircase of peaks, of which the top ones are enough.
            if (
                side > 0
                && best.IsConfirmed
                && Domain.LiveCount > 0
                && (k > 2 || scanner.PeakValue(k) < best.Value - Behind * Math.Abs(best.Value))
            )
            {
                break;
            }

            scanner.Start(k, climber.Point);
            ClimbAndOffer(best);
        }

        for (int k = 0; k < seeds; k++)
        {
            scanner.Start(peaks + k, climber.Point);
            seedValues[k] = climber.Land() ? climber.Value : double.NegativeInfinity;
        }

        for (int round = 0; round < (peaks == 0 ? 6 : 2) && seeds > 0; round++)
        {
            int top = 0;
            for (int k = 1; k < seeds; k++)
            {
                top = seedValues[k] > seedValues[top] ? k : top;
            }

            if (double.IsFinite(seedValues[top]))
            {
                scanner.Start(peaks + top, climber.Point);
                ClimbAndOffer(best);
                seedValues[top] = double.NegativeInfinity;
            }
        }
    }

    private void ClimbAndOffer(Optimum best)
    {
        if (!hasWhole)
        {
            if (climber.Climb())
            {
                Offer(best);
            }

            return;
        }

        climber.Point.AsSpan().CopyTo(branches);
        if (climber.Climb())
        {
            Branch(best, 0);
        }
        else
        {
            // The formula may be defined at whole numbers only.
            branches.AsSpan(0, n).CopyTo(climber.Point);
            Branch(best, 0, climbed: false);
        }
    }

    // Fixes the next whole-number decision at each side of its relaxed value, and walks on while that pays.
    private bool Branch(Optimum best, int i, bool climbed = true)
    {
        while (i < n && !(problem.Whole[i] && climber.Low[i] < climber.High[i]))
        {
            i++;
        }

        if (i == n)
        {
            return climbed && Offer(best);
        }

        var start = branches.AsSpan(n * (i + 1), n);
        climber.Point.AsSpan().CopyTo(start);
        double low = climber.Low[i],
            high = climber.High[i];
        bool improved = false;
        for (int direction = -1; direction <= 1; direction += 2)
        {
            double value = Math.Floor(start[i]) + (direction > 0 ? 1 : 0);
            for (int walked = 0; walked < 64 && value >= low && value <= high; walked++, value += direction)
            {
                start.CopyTo(climber.Point);
                climber.Low[i] = climber.High[i] = value;
                bool feasible = climber.Climb(),
                    better = feasible && Branch(best, i + 1);
                improved |= better;
                if (!better && (feasible || walked >= 2))
                {
                    break;
                }
            }
        }

        (climber.Low[i], climber.High[i]) = (low, high);
        return improved;
    }

    private bool Offer(Optimum best)
    {
        double gain = climber.Value - best.Value,
            noise = 1e-14 * Math.Abs(climber.Value);
        if (gain > noise || (gain >= -noise && climber.IsConfirmed && !best.IsConfirmed))
        {
            (best.Value, best.IsConfirmed) = (climber.Value, climber.IsConfirmed);
            climber.Point.AsSpan().CopyTo(best.Near);
        }

        return gain > noise;
    }
}
