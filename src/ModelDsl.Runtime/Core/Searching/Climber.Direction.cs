namespace ModelDsl.Runtime;

/// <summary>The part that a bound or a constraint has in the next step.</summary>
internal enum Hold
{
    /// <summary>The point is not on it.</summary>
    Free,

    /// <summary>The step stays on it.</summary>
    Held,

    /// <summary>The point is on it, and the step may leave it.</summary>
    Released,

    /// <summary>The step stays on it, whatever its multiplier.</summary>
    Locked,
}

/// <summary>
/// Chooses the active set and the Newton step within it. All vectors are in units of each decision's scale.
/// </summary>
internal sealed partial class Climber
{
    // The shift of a Hessian that is not negative definite starts here, and grows until it is or until it passes the
    // last.
    private const double FirstDamping = 0.01;
    private const double LastDamping = 1e12;

    // The slope that is lent to a saddle, beside its curvature.
    private const double Nudge = 1e-3;

    private readonly double[] gradient = new double[tables.Decisions];
    private readonly double[] weight = new double[tables.Decisions];
    private readonly int[] free = new int[tables.Decisions];

    // One for each decision's bound, then one for each constraint. An index into it is called an owner.
    private readonly Hold[] holds = new Hold[tables.Decisions + tables.MostConstraints];

    // True if the Hessian is negative definite in the directions left free.
    private bool ChooseDirection()
    {
        for (int i = 0; i < n; i++)
        {
            bool isFixed = Low[i] == High[i];
            gradient[i] = isFixed ? 0 : Derivatives[1 + i] * Scale[i];
            holds[i] =
                isFixed ? Hold.Locked
                : Point[i] == Low[i] || Point[i] == High[i] ? Hold.Held
                : Hold.Free;
        }

        if (Needs.Constraints && domain.LiveCount > 0 && HoldConstraints())
        {
            return StepAlongConstraints();
        }

        bool isConcave = StepInBox();
        while (LockBlocked(n))
        {
            isConcave = StepInBox();
        }

        return isConcave;
    }

    private double Side(int i) => Point[i] == High[i] ? 1 : -1;

    private int OwnerAt(int k) => k < n ? k : n + domain.Live[k - n];

    // The outward normal of a bound or a constraint, by one decision.
    private double Normal(int owner, int i) =>
        owner == i ? Side(i)
        : owner >= n && Low[i] < High[i] ? Derivatives[block * (1 + owner - n) + 1 + i] * Scale[i]
        : 0;

    // What was released, and the step would then cross, is locked for another try.
    private bool LockBlocked(int count)
    {
        bool isBlocked = false;
        for (int k = 0; k < count; k++)
        {
            int owner = OwnerAt(k);
            if (holds[owner] != Hold.Released)
            {
                continue;
            }

            double outward = 0;
            for (int i = 0; i < n; i++)
            {
                outward += step[i] * Normal(owner, i);
            }

            if (outward > 0)
            {
                holds[owner] = Hold.Locked;
                isBlocked = true;
            }
        }

        return isBlocked;
    }

    private bool StepInBox()
    {
        int count = 0;
        for (int i = 0; i < n; i++)
        {
            if (holds[i] == Hold.Held)
            {
                double push = gradient[i] * Side(i);
                holds[i] = push < 0 || (push == 0 && Derivatives[1 + n + i * n + i] > 0) ? Hold.Released : Hold.Held;
            }

            step[i] = 0;
            newton.Matrix[i * n + i] = 0;
            if (holds[i] == Hold.Free || holds[i] == Hold.Released)
            {
                free[count] = i;
                count++;
            }
        }

        for (int a = 0; a < count; a++)
        {
            newton.Vector[a] = gradient[free[a]];
            for (int b = 0; b <= a; b++)
            {
                newton.Matrix[a * n + b] =
                    -Derivatives[1 + n + free[a] * n + free[b]] * Scale[free[a]] * Scale[free[b]];
            }
        }

        bool isConcave = SolveNewton(count);
        for (int a = 0; a < count; a++)
        {
            step[free[a]] = newton.Vector[a];
        }

        return isConcave;
    }

    // Replaces the reduced gradient by the Newton step, with the Hessian shifted until it is negative definite.
    // True if it needed no shift.
    private bool SolveNewton(int count)
    {
        for (int a = 0; a < count; a++)
        {
            newton.Shift[a] = 0;
        }

        if (newton.Factor(count))
        {
            newton.Solve(count);
            return true;
        }

        for (int a = 0; a < count; a++)
        {
            double curvature = -newton.Matrix[a * n + a];
            double size = Math.Max(Math.Abs(curvature), Math.Abs(newton.Vector[a]));
            weight[a] = size > 0 ? size : 1;

            // At a saddle the gradient gives no direction, so it is nudged.
            if (Math.Abs(newton.Vector[a]) < Tolerance.ConvergedStep * curvature)
            {
                newton.Vector[a] += Nudge * weight[a] / (a + 1);
            }
        }

        double damping = FirstDamping;
        while (damping <= LastDamping)
        {
            for (int a = 0; a < count; a++)
            {
                newton.Shift[a] = damping * weight[a];
            }

            if (newton.Factor(count))
            {
                newton.Solve(count);
                return false;
            }

            damping *= 6;
        }

        for (int a = 0; a < count; a++)
        {
            newton.Vector[a] = 0;
        }

        return false;
    }
}
