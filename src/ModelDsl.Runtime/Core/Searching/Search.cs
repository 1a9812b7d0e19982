namespace ModelDsl.Runtime;

/// <summary>
/// Finds the best point of each piece of a model, and the best of those. A piece is a part of a region on which the
/// objective is one smooth formula, to be maximised.
///
/// Domain: the piece's box and constraints at these parameters.
/// Scanner: a grid, dense round an anchor. Its peaks are starts, and so are seeds: infeasible cells near a thin
/// feasible set.
/// Climber: Newton's method from each start. Walls keep it short of ends that are infinite or have no value.
/// EndJudge: whether the best point is reached, approached or unbounded.
/// Optima: the result for each piece. A face is a piece that stands for the limit on one side of another.
///
/// The Certifier then proves the result, and hands back any better point that it meets.
/// </summary>
internal sealed partial class Search(
    Tables tables,
    Formulas formulas,
    Domain domain,
    Scanner scanner,
    Climber climber,
    EndJudge judge,
    Incumbent best,
    Optima optima
)
{
    // A short scan is trusted only while the optimum stays within this ratio of its anchor.
    private const double TrustedRatio = 300;

    // A value that is this share behind another is not worth a closer look in a short search.
    private const double Behind = 0.5;

    private const int MostRepeats = 4;
    private const int RoundDigits = 9;

    // Between this size and its reciprocal, terms that cancel still leave some digits.
    private const double ModestSize = 1e5;

    // How far a whole-number decision is walked from its relaxed value.
    private const int LongestWalk = 64;

    private readonly int n = tables.Decisions;
    private readonly int block = 1 + tables.Decisions + tables.Decisions * tables.Decisions;
    private readonly double[] seedValues = new double[Scanner.MostSeeds];
    private readonly bool[] isDone = new bool[tables.Pieces];
    private readonly double[] leading = new double[tables.Decisions];
    private readonly double[] candidate = new double[
        (1 + tables.Decisions + tables.Decisions * tables.Decisions) * (1 + tables.MostConstraints)
    ];

    // The point before any branching, and then before the branching on each decision.
    private readonly double[] branches = new double[tables.Decisions * (1 + tables.Decisions)];

    /// <summary>For each decision its fixed value, or NaN.</summary>
    public double[] Held { get; } = new double[tables.Decisions];

    /// <summary>The value, gradient and Hessian that <see cref="RegionAt"/> found.</summary>
    public double[] Evaluation { get; } = new double[1 + tables.Decisions + tables.Decisions * tables.Decisions];

    /// <summary>The size of a decision, or 1 if it shows no scale.</summary>
    public static double ScaleOf(double x) =>
        Math.Abs(x) * Tolerance.Runaway > 1 && Math.Abs(x) < Tolerance.Runaway ? Math.Abs(x) : 1;

    /// <summary>
    /// Works out the constants. Returns the index of the first assumption that the parameters break, or -1.
    /// </summary>
    public int Prepare()
    {
        formulas.Setup(domain.Constants);
        for (int k = 0; k < tables.Assumptions; k++)
        {
            if (!domain.Holds(k))
            {
                return k;
            }
        }

        return -1;
    }

    /// <summary>The full search, which assumes nothing.</summary>
    public void SolveFully()
    {
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            optima.RuleOut(piece);
            SearchEverywhere(piece);
        }

        PickBest();
    }

    /// <summary>
    /// A scan of so many points an axis round each piece's anchor. Where that meets anything unusual, the full search
    /// decides.
    /// </summary>
    public void SolveQuickly(int side, double[] anchors)
    {
        double confirmed = double.NegativeInfinity;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            optima.RuleOut(piece);
            isDone[piece] = n > 0 && SearchNear(piece, side, anchors);
            confirmed = isDone[piece] ? Math.Max(confirmed, optima.Value[piece]) : confirmed;
        }

        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            bool isFarBehind = optima.HasPoint(piece) && optima.Value[piece] < confirmed - Behind * Math.Abs(confirmed);
            if (!isDone[piece] && !isFarBehind)
            {
                SearchEverywhere(piece);
            }
        }

        PickBest();
    }

    /// <summary>Climbs in each piece from one point. False unless that ends at a strict local maximum.</summary>
    public bool SolveFrom(double[] start)
    {
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            optima.RuleOut(piece);

            // A piece in which the climb finds nothing is not thereby empty, and a proof must still cover it.
            if (!ClimbFrom(piece, start) && Enter(piece))
            {
                optima.Status[piece] = SolveStatus.Unknown;
            }
        }

        optima.PickBest();
        return optima.Status[optima.Best] == SolveStatus.Optimal && optima.IsConfirmed[optima.Best];
    }

    /// <summary>Takes up a piece. False if it is plainly empty.</summary>
    public bool Enter(int piece)
    {
        bool exists = domain.Enter(piece, Held);
        if (exists)
        {
            climber.ResetWalls();
        }

        return exists;
    }

    /// <summary>Climbs from a point that another search found, and keeps the result if it is better.</summary>
    public bool Improve(int piece, double[] start)
    {
        bool gains = ClimbFrom(piece, start);
        if (gains)
        {
            PickBest();
        }

        return gains;
    }

    // A climb stops just short of the end of a step. That end is a piece of the same region, with an equation.
    private void PickBest()
    {
        optima.PickBest();
        int leader = optima.Best;
        if (Needs.Constraints && optima.HasPoint(leader))
        {
            for (int piece = 0; piece < tables.Pieces; piece++)
            {
                bool isBeside = piece != leader && tables.PieceRegion[piece] == tables.PieceRegion[leader];
                if (isBeside && !tables.PieceIsFace[piece] && Equations(piece) > Equations(leader))
                {
                    for (int i = 0; i < n; i++)
                    {
                        leading[i] = optima.Near[leader * n + i];
                    }

                    ClimbFrom(piece, leading);
                }
            }

            optima.PickBest();
        }
    }

    private int Equations(int piece)
    {
        int count = 0;
        for (int k = tables.ConstraintStart[piece]; k < tables.ConstraintStart[piece + 1]; k++)
        {
            count = tables.ConstraintRelation[k] == Relation.Equal ? count + 1 : count;
        }

        return count;
    }

    private bool ClimbFrom(int piece, double[] start)
    {
        if (!Enter(piece))
        {
            return false;
        }

        best.Value = optima.Value[piece];
        best.IsConfirmed = double.IsFinite(best.Value);
        if (Needs.WholeNumbers && tables.HasWhole)
        {
            // A climb that frees the whole numbers may leave the best of them behind.
            Array.Copy(start, climber.Point, n);
            Branch(0, false);
        }

        Array.Copy(start, climber.Point, n);
        ClimbAndOffer();
        if (!(best.Value > optima.Value[piece]))
        {
            return false;
        }

        Conclude(piece);
        return true;
    }

    /// <summary>
    /// Searches a piece at modest sizes only. A strict local maximum there becomes its optimum if it beats the floor.
    /// </summary>
    public void SearchModestSizes(int piece, double floor)
    {
        bool exists = domain.Enter(piece, Held);
        for (int i = 0; i < n; i++)
        {
            double low = domain.Low[i] == 0 && domain.LowOpen[i] ? 1 / ModestSize : -ModestSize;
            domain.LowOpen[i] = domain.LowOpen[i] && domain.Low[i] >= low;
            domain.HighOpen[i] = domain.HighOpen[i] && domain.High[i] <= ModestSize;
            domain.Low[i] = Math.Max(domain.Low[i], low);
            domain.High[i] = Math.Min(domain.High[i], ModestSize);
            exists = exists && domain.Low[i] <= domain.High[i];
        }

        if (!exists)
        {
            return;
        }

        climber.ResetWalls();
        ScanTwice();
        bool isPeak = best.IsConfirmed && best.Value > floor;
        for (int i = 0; i < n; i++)
        {
            isPeak = isPeak && Math.Abs(best.Near[i]) < ModestSize && best.Near[i] != 1 / ModestSize;
        }

        if (isPeak)
        {
            Conclude(piece);
            optima.PickBest();
        }
    }

    /// <summary>The best region that holds a point, or -1 if none does. It sets <see cref="Evaluation"/>.</summary>
    public int RegionAt(double[] point)
    {
        int region = -1;
        for (int piece = 0; piece < tables.Pieces; piece++)
        {
            region = IsBetterAt(piece, point, region < 0) ? tables.PieceRegion[piece] : region;
        }

        return region;
    }

    /// <summary>
    /// Whether a piece holds a point, and is the first or the best to. It then sets <see cref="Evaluation"/>.
    /// </summary>
    public bool IsBetterAt(int piece, double[] point, bool isFirst)
    {
        for (int i = 0; i < n; i++)
        {
            if (!double.IsFinite(point[i]))
            {
                return false;
            }
        }

        if (tables.PieceIsFace[piece] || !domain.Enter(piece, point))
        {
            return false;
        }

        formulas.Derivatives(piece, domain.Constants, point, candidate);
        if (Needs.Constraints && !MeetsConstraints(point))
        {
            return false;
        }

        bool isBetter =
            double.IsFinite(candidate[0])
            && (isFirst || candidate[0] - Evaluation[0] > Tolerance.Tie * Math.Abs(Evaluation[0]));
        if (isBetter)
        {
            Array.Copy(candidate, Evaluation, block);
        }

        return isBetter;
    }

    // A constraint may be off by rounding, and an equation by more.
    private bool MeetsConstraints(double[] point)
    {
        bool meetsAll = true;
        for (int k = 0; k < domain.LiveCount; k++)
        {
            int at = (1 + domain.Live[k]) * block;
            double size = 0;
            for (int i = 0; i < n; i++)
            {
                double part = Math.Abs(candidate[at + 1 + i] * point[i]);
                size = double.IsFinite(part) ? size + part : size;
            }

            Relation relation = domain.RelationOf(domain.Live[k]);
            bool meets =
                relation == Relation.Equal ? Math.Abs(candidate[at]) <= Tolerance.TypedEquation * size
                : relation == Relation.Below ? candidate[at] < 0
                : candidate[at] <= Tolerance.Rounding * size;
            meetsAll = meetsAll && meets;
        }

        return meetsAll;
    }

    private void Conclude(int piece)
    {
        if (best.Value > double.NegativeInfinity)
        {
            judge.Judge();
            if (Needs.Constraints && Equations(piece) > 0)
            {
                TidyDigits();
            }
        }

        optima.Keep(piece);
    }

    // An equation is solved to the last few digits, which may leave 600 on the wrong side of a step at 600.
    private void TidyDigits()
    {
        for (int i = 0; i < n; i++)
        {
            double x = best.Point[i];
            double scale = Math.Pow(10, RoundDigits - Math.Ceiling(Math.Log(Math.Abs(x)) / Math.Log(10)));
            double round = Math.Floor(x * scale + 0.5) / scale;
            bool isInside = round > domain.Low[i] && round < domain.High[i];
            if (isInside && x == best.Near[i] && Math.Abs(round - x) <= 2 * Tolerance.Noise * Math.Abs(x))
            {
                best.Point[i] = round;
                best.Near[i] = round;
            }
        }
    }

    // False if anything is unusual.
    private bool SearchNear(int piece, int side, double[] anchors)
    {
        if (!Enter(piece))
        {
            return true;
        }

        for (int i = 0; i < n; i++)
        {
            scanner.Anchor[i] = anchors[piece * n + i];
        }

        best.Clear();
        ScanAndClimb(side);
        bool isUsual = double.IsFinite(best.Value) && best.IsConfirmed;
        for (int i = 0; i < n; i++)
        {
            double x = best.Near[i];
            double anchor = Math.Abs(scanner.Anchor[i]);
            bool isNear = Math.Abs(x) <= TrustedRatio * anchor && Math.Abs(x) * TrustedRatio >= anchor;
            isUsual = isUsual && (isNear || x == domain.Low[i] || x == domain.High[i]);
        }

        Conclude(piece);
        return isUsual;
    }

    private void SearchEverywhere(int piece)
    {
        if (Enter(piece))
        {
            ScanTwice();
            Conclude(piece);
        }
    }

    // The first scan finds the scale of each decision, and the second is dense at that scale.
    private void ScanTwice()
    {
        best.Clear();
        for (int i = 0; i < n; i++)
        {
            scanner.Anchor[i] = double.NaN;
        }

        if (n == 0)
        {
            ClimbAndOffer();
        }
        else
        {
            ScanAndClimb(0);
        }

        if (double.IsFinite(best.Value) && n > 0)
        {
            for (int i = 0; i < n; i++)
            {
                scanner.Anchor[i] = ScaleOf(best.Near[i]) == Math.Abs(best.Near[i]) ? best.Near[i] : double.NaN;
            }

            ScanAndClimb(0);
        }
    }

    private void ScanAndClimb(int side)
    {
        scanner.Scan(side);
        int repeats = 0;
        for (int k = 0; k < scanner.PeakCount; k++)
        {
            // A curved boundary shows as a staircase of peaks that all lead to one point, so the top ones are enough.
            bool isStaircase = best.IsConfirmed && domain.LiveCount > 0;
            bool isBehind = k > 2 || scanner.PeakValue(k) < best.Value - Behind * Math.Abs(best.Value);
            if (isStaircase && (repeats == MostRepeats || (side > 0 && isBehind)))
            {
                break;
            }

            scanner.Start(k, climber.Point);
            ClimbAndOffer();
            repeats = Math.Abs(climber.Value - best.Value) <= Tolerance.Tie * Math.Abs(best.Value) ? repeats + 1 : 0;
        }

        if (Needs.Constraints && scanner.SeedCount > 0)
        {
            ClimbFromSeeds();
        }
    }

    // Each seed is moved to a feasible point, and the best few of those are climbed.
    private void ClimbFromSeeds()
    {
        for (int k = 0; k < scanner.SeedCount; k++)
        {
            scanner.Start(scanner.PeakCount + k, climber.Point);
            seedValues[k] = climber.MakeFeasible() ? climber.Value : double.NegativeInfinity;
        }

        int climbs = scanner.PeakCount == 0 ? 6 : 2;
        for (int round = 0; round < climbs; round++)
        {
            int top = 0;
            for (int k = 1; k < scanner.SeedCount; k++)
            {
                top = seedValues[k] > seedValues[top] ? k : top;
            }

            if (double.IsFinite(seedValues[top]))
            {
                scanner.Start(scanner.PeakCount + top, climber.Point);
                ClimbAndOffer();
                seedValues[top] = double.NegativeInfinity;
            }
        }
    }

    private void ClimbAndOffer()
    {
        if (Needs.WholeNumbers && tables.HasWhole)
        {
            // The formula may be defined at whole numbers only.
            Array.Copy(climber.Point, branches, n);
            bool hasClimbed = climber.Climb();
            if (!hasClimbed)
            {
                Array.Copy(branches, climber.Point, n);
            }

            Branch(0, hasClimbed);
            return;
        }

        if (climber.Climb())
        {
            Offer();
        }
    }

    // Fixes the next whole-number decision at each side of its relaxed value. True if that improves on the incumbent.
    private bool Branch(int first, bool hasClimbed)
    {
        int i = first;
        while (i < n && !(tables.Whole[i] && climber.Low[i] < climber.High[i]))
        {
            i++;
        }

        if (i == n)
        {
            return hasClimbed && Offer();
        }

        for (int j = 0; j < n; j++)
        {
            branches[n * (i + 1) + j] = climber.Point[j];
        }

        double below = Math.Floor(climber.Point[i]);
        bool gainsBelow = Walk(i, below, -1);
        bool gainsAbove = Walk(i, below + 1, 1);
        return gainsBelow || gainsAbove;
    }

    // Tries whole numbers in one direction for as long as that pays.
    private bool Walk(int i, double start, int direction)
    {
        double low = climber.Low[i];
        double high = climber.High[i];
        bool gains = false;
        for (int walked = 0; walked < LongestWalk; walked++)
        {
            double value = start + direction * walked;
            if (!(value >= low && value <= high))
            {
                break;
            }

            for (int j = 0; j < n; j++)
            {
                climber.Point[j] = branches[n * (i + 1) + j];
            }

            climber.Low[i] = value;
            climber.High[i] = value;
            bool isFeasible = climber.Climb();
            bool isBetter = isFeasible && Branch(i + 1, true);
            gains = gains || isBetter;
            if (!isBetter && (isFeasible || walked >= 2))
            {
                break;
            }
        }

        climber.Low[i] = low;
        climber.High[i] = high;
        return gains;
    }

    private bool Offer()
    {
        double gain = climber.Value - best.Value;
        double noise = Tolerance.Noise * Math.Abs(climber.Value);
        if (Platform.IsDotNet)
        {
            HasRivals |=
                climber.IsConfirmed && best.IsConfirmed && Math.Abs(gain) > Tolerance.Gap * Math.Abs(best.Value);
        }

        if (gain > noise || (gain >= -noise && climber.IsConfirmed && !best.IsConfirmed))
        {
            best.Value = climber.Value;
            best.IsConfirmed = climber.IsConfirmed;
            for (int i = 0; i < n; i++)
            {
                best.Near[i] = climber.Point[i];
            }
        }

        return gain > noise;
    }
}
