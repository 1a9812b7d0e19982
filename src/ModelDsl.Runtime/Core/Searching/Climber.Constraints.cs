namespace ModelDsl.Runtime;

/// <summary>Steps along the constraints that are no plain bounds, and projections back onto them.</summary>
internal sealed partial class Climber
{
    // After this many projections, rounding is taken to be what keeps a point off its constraints.
    private const int ExactProjections = 6;

    private readonly bool[] isActive = new bool[tables.MostConstraints];
    private readonly bool[] isCrossed = new bool[tables.MostConstraints];
    private readonly bool[] isStuck = new bool[tables.Decisions];
    private readonly double[] trialScale = new double[tables.Decisions];

    /// <summary>Whether the current point lies on a constraint.</summary>
    public bool Touches(int constraint)
    {
        int at = block * (1 + constraint);
        double size = 0;
        for (int i = 0; i < n; i++)
        {
            size += Math.Abs(Derivatives[at + 1 + i]) * Scale[i];
        }

        return double.IsFinite(size) ? Derivatives[at] >= -Tolerance.Active * size : Derivatives[at] >= 0;
    }

    // True if the point lies on any.
    private bool HoldConstraints()
    {
        bool isOnAny = false;
        for (int k = 0; k < domain.LiveCount; k++)
        {
            int j = domain.Live[k];
            holds[n + j] =
                domain.RelationOf(j) == Relation.Equal ? Hold.Locked
                : Touches(j) ? Hold.Held
                : Hold.Free;
            isActive[j] = holds[n + j] != Hold.Free;
            isOnAny = isOnAny || isActive[j];
        }

        return isOnAny;
    }

    private bool StepAlongConstraints()
    {
        bool isConcave = StepInTangentSpace();
        while (LockBlocked(n + domain.LiveCount))
        {
            isConcave = StepInTangentSpace();
        }

        for (int k = 0; k < domain.LiveCount; k++)
        {
            Hold hold = holds[n + domain.Live[k]];
            isActive[domain.Live[k]] = hold == Hold.Held || hold == Hold.Locked;
        }

        return isConcave;
    }

    // Newton's step for the Lagrangian, in the directions that the active set leaves free.
    private bool StepInTangentSpace()
    {
        ChooseActiveSet();
        int held = basis.Count;
        basis.Complete();
        int count = basis.Count - held;
        for (int k = 0; k < n * n; k++)
        {
            newton.Matrix[k] = 0;
        }

        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                if (Low[i] < High[i] && Low[j] < High[j])
                {
                    ReduceCurvature(i, j, held, count);
                }
            }
        }

        for (int a = 0; a < count; a++)
        {
            newton.Vector[a] = basis.Along(gradient, held + a);
        }

        bool isConcave = SolveNewton(count);
        for (int i = 0; i < n; i++)
        {
            double sum = 0;
            for (int a = 0; a < count; a++)
            {
                sum += newton.Vector[a] * basis.Vectors[(held + a) * n + i];
            }

            step[i] = holds[i] == Hold.Free || holds[i] == Hold.Released ? sum : 0;
        }

        return isConcave;
    }

    // Adds one entry of the Lagrangian's Hessian to the reduced one.
    private void ReduceCurvature(int i, int j, int held, int count)
    {
        int entry = 1 + n + i * n + j;
        double curvature = Derivatives[entry];
        for (int k = 0; k < held; k++)
        {
            if (basis.Owners[k] >= n)
            {
                curvature -= basis.Amounts[k] * Derivatives[block * (1 + basis.Owners[k] - n) + entry];
            }
        }

        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                double share = basis.Vectors[(held + a) * n + i] * basis.Vectors[(held + b) * n + j];
                newton.Matrix[a * n + b] -= share * curvature * Scale[i] * Scale[j];
            }
        }
    }

    // Releases what pulls the wrong way, one at a time, and leaves the rest in the basis with their multipliers.
    private void ChooseActiveSet()
    {
        bool isReleased = true;
        while (isReleased)
        {
            basis.Count = 0;
            for (int k = 0; k < n + domain.LiveCount; k++)
            {
                int owner = OwnerAt(k);
                if (holds[owner] == Hold.Held || holds[owner] == Hold.Locked)
                {
                    for (int i = 0; i < n; i++)
                    {
                        basis.Next[i] = Normal(owner, i);
                    }

                    basis.Add(owner);
                }
            }

            basis.FindMultipliers(gradient);
            isReleased = false;
            for (int k = 0; k < basis.Count; k++)
            {
                if (!isReleased && holds[basis.Owners[k]] == Hold.Held && basis.Amounts[k] < 0)
                {
                    holds[basis.Owners[k]] = Hold.Released;
                    isReleased = true;
                }
            }
        }
    }

    // Evaluates the trial point, and by Gauss-Newton steps moves it onto the active constraints and just inside the
    // violated ones.
    private bool Project(int mostSteps)
    {
        bool isStep = mostSteps == StepProjections;
        for (int i = 0; i < n; i++)
        {
            isStuck[i] = Low[i] == High[i] || (isStep && trial[i] == Point[i] && holds[i] != Hold.Free);
        }

        for (int k = 0; k < domain.LiveCount; k++)
        {
            isCrossed[domain.Live[k]] = false;
        }

        for (int round = 0; round < mostSteps; round++)
        {
            formulas.Derivatives(domain.Piece, domain.Constants, trial, atTrial);
            for (int k = 0; k < domain.LiveCount; k++)
            {
                // A step that crossed a constraint ends on it, or the next would cross it again.
                int j = domain.Live[k];
                isCrossed[j] = isCrossed[j] || (isStep && atTrial[block * (1 + j)] > 0);
                if (double.IsNaN(atTrial[block * (1 + j)]) || IsStuckOnOpenEdge(j))
                {
                    return false;
                }
            }

            for (int i = 0; i < n; i++)
            {
                trialScale[i] = ScaleAt(i, trial[i]);
            }

            // Violated constraints go first, so that they win where the normals are dependent.
            basis.Count = 0;
            bool meetsViolated = AimAtConstraints(true, round);
            bool meetsActive = AimAtConstraints(false, round);
            if ((meetsViolated && meetsActive) || basis.Count == 0)
            {
                return meetsViolated && meetsActive && IsUsable();
            }

            basis.FindShortestStep();
            MoveTrial();
        }

        return false;
    }

    // The edge of a strict constraint stands for the points just inside it, unless nothing can move there.
    private bool IsStuckOnOpenEdge(int constraint)
    {
        int at = block * (1 + constraint);
        bool isFixed =
            domain.RelationOf(constraint) == Relation.Below && atTrial[at] >= 0 && !tables.PieceIsFace[domain.Piece];
        for (int i = 0; i < n; i++)
        {
            bool canMove = atTrial[at + 1 + i] != 0 || atTrial[at + 1 + n + i * n + i] != 0;
            double end = atTrial[at + 1 + i] > 0 ? domain.Low[i] : domain.High[i];
            bool isBlocked = atTrial[at + 1 + i] != 0 && trial[i] == end;
            isFixed = isFixed && (Low[i] == High[i] || !canMove || isBlocked);
        }

        return isFixed;
    }

    // Adds the violated constraints to the basis, or else the active ones. True if the trial point meets them all.
    private bool AimAtConstraints(bool violated, int round)
    {
        bool meetsAll = true;
        for (int k = 0; k < domain.LiveCount; k++)
        {
            int j = domain.Live[k];
            int at = block * (1 + j);
            double value = atTrial[at];
            bool isEquation = domain.RelationOf(j) == Relation.Equal;
            if ((value > 0 || isEquation) != violated || !(violated || isCrossed[j] || isActive[j]))
            {
                continue;
            }

            double size = 0;
            for (int i = 0; i < n; i++)
            {
                size += Math.Abs(atTrial[at + 1 + i] * trialScale[i]);
                basis.Next[i] = isStuck[i] ? 0 : atTrial[at + 1 + i] * trialScale[i];
            }

            bool isAdded = basis.Add(j);
            double allowed = round < ExactProjections ? 2 * Tolerance.Noise : Tolerance.Active;
            bool isClose = Math.Abs(value) <= allowed * size;
            bool meets = isEquation ? isClose : value <= 0 && (isClose || !isAdded);
            meetsAll = meetsAll && meets;
            if (isAdded)
            {
                // It aims just inside, and now and then at the edge itself, in case there is no inside.
                double margin = isEquation || round % 4 == 3 ? 0 : Tolerance.Rounding * size * (1 + round);
                basis.Amounts[basis.Count - 1] = -value - margin;
            }
        }

        return meetsAll;
    }

    // A long move stops short of a bound, where the formulas may have no value.
    private void MoveTrial()
    {
        for (int i = 0; i < n; i++)
        {
            double moved = trial[i] + basis.Next[i] * trialScale[i];
            double kept = Clamp(i, moved);
            if (kept != moved && Math.Abs(kept - trial[i]) > LongStep * trialScale[i])
            {
                kept += (trial[i] - kept) / 16;
            }

            isStuck[i] = isStuck[i] || (kept != moved && kept == trial[i]);
            trial[i] = kept;
        }
    }
}
