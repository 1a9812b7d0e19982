namespace ModelDsl.Runtime;

/// <summary>Chooses the active set and the Newton step within it. All vectors are in units of each decision's scale.</summary>
internal sealed partial class Climber
{
    private readonly double[] gradient,
        multipliers,
        reduced,
        weight,
        hessian,
        factor;
    private readonly int[] free;

    // One for each decision's bound, then one for each constraint.
    private readonly Hold[] states;

    private enum Hold
    {
        Free,
        Held,
        Released,
        Locked,
    }

    // True if the Hessian is negative definite in the directions left free.
    private bool ChooseDirection()
    {
        for (int i = 0; i < n; i++)
        {
            bool pinned = Low[i] == High[i];
            gradient[i] = pinned ? 0 : here[1 + i] * scale[i];
            states[i] =
                pinned ? Hold.Locked
                : Point[i] == Low[i] || Point[i] == High[i] ? Hold.Held
                : Hold.Free;
        }

        bool curved = false;
        for (int k = 0; k < domain.LiveCount; k++)
        {
            int j = domain.Live[k];
            states[n + j] =
                domain.Piece.Constraints[j].Relation == Relation.Equal ? Hold.Locked
                : Touches(j) ? Hold.Held
                : Hold.Free;
            curved |= active[j] = states[n + j] != Hold.Free;
        }

        // A constraint that is released, and that the step would then cross, is locked for another try.
        while (true)
        {
            bool concave = curved ? StepAlongConstraints() : StepInBox(),
                isBlocked = false;
            for (int k = 0; k < n + domain.LiveCount; k++)
            {
                int owner = k < n ? k : n + domain.Live[k - n];
                if (states[owner] == Hold.Released && Outward(owner) > 0)
                {
                    (states[owner], isBlocked) = (Hold.Locked, true);
                }

                if (k >= n)
                {
                    active[owner - n] = states[owner] is Hold.Held or Hold.Locked;
                }
            }

            if (!isBlocked)
            {
                return concave;
            }
        }
    }

    private double Side(int i) => Point[i] == High[i] ? 1 : -1;

    private double Outward(int owner)
    {
        double sum = owner < n ? step[owner] * Side(owner) : 0;
        for (int i = 0; i < n && owner >= n; i++)
        {
            sum += step[i] * here[block * (1 + owner - n) + 1 + i] * scale[i];
        }

        return sum;
    }

    private bool StepInBox()
    {
        int count = 0;
        for (int i = 0; i < n; i++)
        {
            if (states[i] == Hold.Held && gradient[i] * Side(i) is var push && (push < 0 || (push == 0 && here[1 + n + i * n + i] > 0)))
            {
                states[i] = Hold.Released;
            }

            (step[i], hessian[i * n + i]) = (0, 0);
            if (states[i] is Hold.Free or Hold.Released)
            {
                free[count++] = i;
            }
        }

        for (int a = 0; a < count; a++)
        {
            reduced[a] = gradient[free[a]];
            for (int b = 0; b <= a; b++)
            {
                hessian[a * n + b] = here[1 + n + free[a] * n + free[b]] * scale[free[a]] * scale[free[b]];
            }
        }

        bool concave = SolveNewton(count);
        for (int a = 0; a < count; a++)
        {
            step[free[a]] = reduced[a];
        }

        return concave;
    }

    private bool StepAlongConstraints()
    {
        HoldWhatBinds();
        int held = frame.Count;

        // The rest of the basis spans the free directions. Axes that lie mostly in the held span would be inaccurate.
        for (int pass = 0; pass < 2 * n && frame.Count < n; pass++)
        {
            double inside = 0;
            for (int k = 0; k < frame.Count; k++)
            {
                inside += frame.Basis[k * n + pass % n] * frame.Basis[k * n + pass % n];
            }

            if (inside < (pass < n ? 0.6 : 1 - 0.5 / n))
            {
                frame.AddAxis(pass % n);
            }
        }

        int count = frame.Count - held;
        Array.Clear(hessian);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n && Low[i] < High[i]; j++)
            {
                double lagrangian = here[1 + n + i * n + j];
                for (int k = 0; k < held; k++)
                {
                    lagrangian -= frame.Owners[k] < n ? 0 : multipliers[k] * here[block * (1 + frame.Owners[k] - n) + 1 + n + i * n + j];
                }

                for (int a = 0; a < count && Low[j] < High[j]; a++)
                {
                    for (int b = 0; b <= a; b++)
                    {
                        hessian[a * n + b] +=
                            frame.Basis[(held + a) * n + i] * frame.Basis[(held + b) * n + j] * lagrangian * scale[i] * scale[j];
                    }
                }
            }
        }

        for (int a = 0; a < count; a++)
        {
            reduced[a] = Frame.Dot(gradient, frame.Vector(held + a));
        }

        bool concave = SolveNewton(count);
        for (int i = 0; i < n; i++)
        {
            step[i] = 0;
            for (int a = 0; a < count && states[i] is Hold.Free or Hold.Released; a++)
            {
                step[i] += reduced[a] * frame.Basis[(held + a) * n + i];
            }
        }

        return concave;
    }

    // Releases constraints that pull the wrong way, one at a time, leaving the rest in the frame with their multipliers.
    private void HoldWhatBinds()
    {
        int wrong = 0;
        while (wrong >= 0)
        {
            frame.Count = 0;
            for (int k = 0; k < n + domain.LiveCount; k++)
            {
                int owner = k < n ? k : n + domain.Live[k - n];
                if (states[owner] is Hold.Held or Hold.Locked)
                {
                    for (int i = 0; i < n; i++)
                    {
                        frame.Next[i] =
                            k < n ? (i == k ? Side(i) : 0)
                            : Low[i] < High[i] ? here[block * (1 + owner - n) + 1 + i] * scale[i]
                            : 0;
                    }

                    frame.Add(owner);
                }
            }

            frame.Multipliers(gradient, multipliers);
            wrong = -1;
            for (int k = 0; k < frame.Count && wrong < 0; k++)
            {
                if (states[frame.Owners[k]] == Hold.Held && multipliers[k] < 0)
                {
                    (states[frame.Owners[k]], wrong) = (Hold.Released, k);
                }
            }
        }
    }

    // Replaces the reduced gradient by the Newton step, with the Hessian shifted until it is negative definite. True if it needed no shift.
    private bool SolveNewton(int count)
    {
        double damping = 0;
        while (!Factor(count, damping))
        {
            for (int a = 0; a < count && damping == 0; a++)
            {
                weight[a] = Math.Max(Math.Abs(hessian[a * n + a]), Math.Abs(reduced[a])) is > 0 and var size ? size : 1;

                // At a saddle the gradient gives no direction, so it is nudged.
                reduced[a] += Math.Abs(reduced[a]) < 1e-9 * hessian[a * n + a] ? 1e-3 * weight[a] / (a + 1) : 0;
            }

            damping = damping == 0 ? 0.01 : damping * 6;
            if (damping > 1e12)
            {
                Array.Clear(reduced);
                return false;
            }
        }

        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < a; b++)
            {
                reduced[a] -= factor[a * n + b] * reduced[b];
            }
        }

        for (int a = count - 1; a >= 0; a--)
        {
            reduced[a] /= factor[a * n + a];
            for (int b = a + 1; b < count; b++)
            {
                reduced[a] -= factor[b * n + a] * reduced[b];
            }
        }

        return damping == 0;
    }

    // L D L' of the negated, shifted Hessian, with D on the diagonal.
    private bool Factor(int count, double damping)
    {
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                double sum = (a == b && damping > 0 ? damping * weight[a] : 0) - hessian[a * n + b];
                for (int c = 0; c < b; c++)
                {
                    sum -= factor[a * n + c] * factor[b * n + c] * factor[c * n + c];
                }

                factor[a * n + b] = a == b ? sum : sum / factor[b * n + b];
            }

            if (!(factor[a * n + a] > 1e-13 * Math.Abs(hessian[a * n + a]) + 1e-100 * Math.Abs(reduced[a])))
            {
                return false;
            }
        }

        return true;
    }
}
