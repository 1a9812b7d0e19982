using System.Runtime.CompilerServices;

namespace ModelDsl.Runtime;

/// <summary>
/// Climbs to a local maximum by Newton's method with the exact Hessian, an active set and a line search. Every point
/// that it keeps is feasible: a step along a curved boundary is projected back onto it. Its other parts choose each
/// step, and project.
/// </summary>
internal sealed partial class Climber(Tables tables, Formulas formulas, Domain domain, Basis basis, Cholesky newton)
{
    private const int MostSteps = 300;

    // How many projections a start may take, and how many a step.
    private const int StartProjections = 30;
    private const int StepProjections = 12;

    // The longest step, in units of each decision's scale.
    private const double MostRadius = 1e6;

    // A step is long from this size, and has not shrunk if it keeps this share of the last.
    private const double LongStep = 0.1;
    private const double SteadyShare = 0.8;

    private readonly int n = tables.Decisions;

    // How many numbers a formula has with its gradient and its Hessian.
    private readonly int block = 1 + tables.Decisions + tables.Decisions * tables.Decisions;

    private readonly double[] trial = new double[tables.Decisions];
    private readonly double[] leastScale = new double[tables.Decisions];
    private readonly double[] step = new double[tables.Decisions];

    // As Derivatives, at the trial point.
    private readonly double[] atTrial = new double[
        (1 + tables.Decisions + tables.Decisions * tables.Decisions) * (1 + tables.MostConstraints)
    ];

    /// <summary>The start, and after <see cref="Climb"/> the end.</summary>
    public double[] Point { get; } = new double[tables.Decisions];

    /// <summary>
    /// The box that is searched: the domain's, with a wall short of each end that is infinite or cannot be evaluated.
    /// </summary>
    public double[] Low { get; } = new double[tables.Decisions];

    public double[] High { get; } = new double[tables.Decisions];

    /// <summary>The natural size of a change in each decision at the current point.</summary>
    public double[] Scale { get; } = new double[tables.Decisions];

    /// <summary>
    /// The value, gradient and Hessian of the objective, and then of each constraint, at the last point kept.
    /// </summary>
    public double[] Derivatives { get; } =
        new double[(1 + tables.Decisions + tables.Decisions * tables.Decisions) * (1 + tables.MostConstraints)];

    public double Value { get; private set; }

    /// <summary>Whether the point met the first- and second-order conditions of a strict local maximum.</summary>
    public bool IsConfirmed { get; private set; }

    public void ResetWalls()
    {
        for (int i = 0; i < n; i++)
        {
            Low[i] = double.IsInfinity(domain.Low[i]) ? -Tolerance.Far * Math.Max(1, -domain.High[i]) : domain.Low[i];
            High[i] = double.IsInfinity(domain.High[i]) ? Tolerance.Far * Math.Max(1, domain.Low[i]) : domain.High[i];
        }
    }

    /// <summary>The objective at a point, which need not be feasible or have derivatives.</summary>
    public double ValueAt(double[] point)
    {
        formulas.Objective(domain.Piece, domain.Constants, point, atTrial);
        return atTrial[0];
    }

    /// <summary>Moves <see cref="Point"/> to a feasible point nearby. False if none is found.</summary>
    public bool MakeFeasible()
    {
        for (int i = 0; i < n; i++)
        {
            // A decision that may pass through 0 must not take its scale from its size alone.
            trial[i] = Clamp(i, Point[i]);
            leastScale[i] =
                trial[i] == 0 ? Math.Min(1, High[i] - Low[i]) / 16
                : Low[i] < 0 && High[i] > 0 ? Math.Min(Math.Abs(trial[i]), 1) / 16
                : 0;
        }

        if (Needs.Constraints)
        {
            for (int k = 0; k < domain.LiveCount; k++)
            {
                isActive[domain.Live[k]] = false;
            }
        }

        bool isFeasible = EvaluateTrial(StartProjections) || (BuildWalls() && EvaluateTrial(StartProjections));
        if (isFeasible)
        {
            Accept();
        }

        return isFeasible;
    }

    /// <summary>Climbs from <see cref="Point"/>. False if no feasible point is found near it.</summary>
    public bool Climb()
    {
        IsConfirmed = false;
        if (!MakeFeasible())
        {
            return false;
        }

        double radius = 1;
        double boost = 1;
        double lastSize = 0;
        for (int steps = 0; steps < MostSteps; steps++)
        {
            if (Value >= Tolerance.Overflow)
            {
                break;
            }

            bool isConcave = ChooseDirection();
            double size = 0;
            for (int i = 0; i < n; i++)
            {
                size = Math.Abs(step[i]) > size ? Math.Abs(step[i]) : size;
            }

            bool isQuadratic =
                size < Tolerance.NearlyConvergedStep && size < 100 * lastSize * lastSize && domain.LiveCount == 0;
            bool isShort = size <= Tolerance.ConvergedStep;
            if (Needs.Games && tables.Players > 0 && domain.LiveCount > 0)
            {
                // A leader's objective is not flat in this answer, so the last step is taken too.
                isShort = isShort && (size <= Tolerance.Noise || (steps > 0 && lastSize <= Tolerance.ConvergedStep));
            }

            if (size == 0 || (isConcave && (isShort || isQuadratic)))
            {
                IsConfirmed = isConcave;
                Finish(size);
                break;
            }

            // Far out on a power law Newton's steps stay the same relative size, so they are lengthened.
            boost = isConcave && size > LongStep && size > SteadyShare * lastSize && steps > 2 ? 2 * boost : 1;
            double first = isConcave && size * boost < radius ? boost : Math.Min(radius / size, Tolerance.Largest);
            double length = SearchLine(first, size, isConcave);
            if (length == 0)
            {
                IsConfirmed = isConcave && size < Tolerance.NearlyConvergedStep;
                break;
            }

            boost = length == first ? boost : 0.5;
            radius = length == first ? Math.Min(Math.Max(radius, 4 * length * size), MostRadius) : 2 * length * size;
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
    private void Finish(double size)
    {
        double slope = 0;
        for (int i = 0; i < n; i++)
        {
            slope += step[i] * gradient[i];
        }

        bool isSafe = slope <= Tolerance.Negligible * Math.Abs(Value) || size > Tolerance.ConvergedStep;
        if (IsConfirmed && domain.LiveCount == 0 && slope >= 0 && isSafe)
        {
            for (int i = 0; i < n; i++)
            {
                Point[i] = Clamp(i, Point[i] + step[i] * Scale[i]);
            }

            Value = slope <= 10 * Tolerance.Negligible * Math.Abs(Value) ? Value + slope / 2 : Value;
        }
    }

    // Backtracks from the first length until a step gains. Returns its length, or 0 if none does.
    private double SearchLine(double first, double size, bool isConcave)
    {
        double terms = Math.Abs(Value);
        for (int i = 0; i < n; i++)
        {
            terms += Math.Abs(newton.Matrix[i * n + i]) + Math.Abs(gradient[i]);
        }

        double length = first;
        while (length * size >= Tolerance.ShortestStep || length == first)
        {
            double allowedLoss = isConcave && length == 1 && size < Tolerance.TrustedStep ? Tolerance.Noise * terms : 0;
            if (TryStep(length, length == first, allowedLoss))
            {
                return length;
            }

            length = isConcave && length > 1 && length < 4 ? 1 : length / 4;
            if (!(length > 0))
            {
                break;
            }
        }

        return 0;
    }

    private bool TryStep(double length, bool mayReachBound, double allowedLoss)
    {
        // A long step toward a bound bends, so that it closes in geometrically. It is tried once on the bound itself.
        double toBound = mayReachBound ? LengthToBound(length) : double.PositiveInfinity;
        for (int i = 0; i < n; i++)
        {
            double move = toBound < length ? toBound * step[i] * Scale[i] : length * step[i] * Scale[i];
            double wall = move > 0 ? High[i] : Low[i];
            double share = wall == Point[i] ? 0 : move / (wall - Point[i]);
            bool bends = share > 0.5 && toBound > length && !(share < 2 && Math.Abs(step[i]) * length < LongStep);
            double target =
                bends ? wall - (wall - Point[i]) / (4 * share)
                : share > 1 - 100 * Tolerance.Noise ? wall
                : Point[i] + move;
            trial[i] = Clamp(i, target);
        }

        if (!EvaluateTrial(StepProjections))
        {
            return BuildWalls() && TryStep(length, false, allowedLoss);
        }

        bool isAtBound =
            toBound < Tolerance.NearlyConvergedStep && atTrial[0] >= Value - Tolerance.Noise * Math.Abs(Value);
        if (atTrial[0] > Value - allowedLoss || isAtBound)
        {
            Accept();
            return true;
        }

        return toBound < double.PositiveInfinity && TryStep(length, false, allowedLoss);
    }

    // The length at which the step first meets a bound of the domain, if it is at most this one.
    private double LengthToBound(double length)
    {
        double least = double.PositiveInfinity;
        for (int i = 0; i < n; i++)
        {
            double speed = Math.Abs(step[i]) * Scale[i];
            double room = step[i] > 0 ? High[i] - Point[i] : Point[i] - Low[i];
            bool isBound = step[i] > 0 ? High[i] == domain.High[i] : Low[i] == domain.Low[i];
            if (isBound && room > 0 && room <= length * speed)
            {
                least = Math.Min(least, Math.Min(room / speed, length));
            }
        }

        return least;
    }

    // Where the formulas fail on a bound, the search stops just short of it from now on.
    private bool BuildWalls()
    {
        bool isBuilt = false;
        for (int i = 0; i < n; i++)
        {
            double bound = trial[i];
            double gap = Math.Max(1 / Tolerance.Far, Math.Abs(bound) * Tolerance.NextDouble);
            bool isLow = bound == domain.Low[i];
            if (IsUsable() || !(Low[i] + gap < High[i]) || tables.Whole[i] || !(isLow || bound == domain.High[i]))
            {
                continue;
            }

            trial[i] = isLow ? bound + gap : bound - gap;
            formulas.Objective(domain.Piece, domain.Constants, trial, atTrial);
            bool helps = IsUsable() || !double.IsFinite(atTrial[0]);
            trial[i] = helps ? trial[i] : bound;
            Low[i] = isLow ? trial[i] : Low[i];
            High[i] = isLow ? High[i] : trial[i];
            isBuilt = isBuilt || helps;
        }

        return isBuilt;
    }

    private bool EvaluateTrial(int mostProjections)
    {
        if (Needs.Constraints && domain.LiveCount > 0)
        {
            return Project(mostProjections);
        }

        formulas.Objective(domain.Piece, domain.Constants, trial, atTrial);
        return IsUsable();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Accept()
    {
        int count = domain.LiveCount == 0 ? block : block * (2 + domain.Live[domain.LiveCount - 1]);
        for (int k = 0; k < count; k++)
        {
            Derivatives[k] = atTrial[k];
        }

        Value = atTrial[0];
        for (int i = 0; i < n; i++)
        {
            Point[i] = trial[i];
            Scale[i] = ScaleAt(i, trial[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ScaleAt(int i, double x)
    {
        double size = Math.Abs(x) > leastScale[i] ? Math.Abs(x) : leastScale[i];
        double width = High[i] - Low[i];
        return size == 0 ? 1
            : width > 0 && width < size ? width
            : size;
    }

    // Whether the trial has a finite value and derivatives. Those by a decision that is held fixed do not matter.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUsable()
    {
        double sum = atTrial[0] * 0;
        for (int i = 0; i < n; i++)
        {
            if (Low[i] < High[i])
            {
                sum += (atTrial[1 + i] + atTrial[1 + n + i * n + i]) * 0;
            }
        }

        return sum == 0;
    }
}
