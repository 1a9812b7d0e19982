namespace ModelDsl.Runtime;

/// <summary>Decides whether the best point of a piece is reached, only approached, or a sign that the objective has no bound.</summary>
internal sealed class EndJudge(Domain domain, Climber climber)
{
    private readonly int n = domain.Low.Length;
    private readonly double[] probe = new double[domain.Low.Length],
        lows = new double[domain.Low.Length],
        highs = new double[domain.Low.Length];

    /// <summary>Sets the status, value and reported point of an optimum whose <see cref="Optimum.Near"/> is known.</summary>
    public void Judge(Optimum best)
    {
        best.Status = SolveStatus.Optimal;
        bool plain = best.IsConfirmed && domain.LiveCount == 0;
        for (int i = 0; i < n; i++)
        {
            double x = best.Point[i] = best.Near[i];
            plain &=
                Math.Abs(x) <= 1e9
                && (x > climber.Low[i] || (x == domain.Low[i] && !domain.LowOpen[i]))
                && (x < climber.High[i] || (x == domain.High[i] && !domain.HighOpen[i]));
        }

        if (!plain && Revisit(best))
        {
            JudgeEnds(best);
        }
    }

    private void JudgeEnds(Optimum best)
    {
        bool open = false,
            walled = false;
        if (IsAtPole(best) || IsAtOverflow(best))
        {
            bool isUnbounded = IsAtPole(best) || (best.Value >= 1e250 && RisesTowardOpenEnd());
            best.Status = isUnbounded ? SolveStatus.Unbounded : SolveStatus.Unknown;
            best.Value = isUnbounded ? double.PositiveInfinity : best.Value;
            return;
        }

        if (TurnsBeyondWalls(best))
        {
            return;
        }

        FollowAsymptotes(best);
        for (int k = 0; k < domain.LiveCount; k++)
        {
            open |= domain.Piece.Constraints[domain.Live[k]].Relation == Relation.Below && climber.Touches(domain.Live[k]);
        }

        for (int i = 0; i < n; i++)
        {
            double x = best.Near[i];
            best.Point[i] =
                x <= climber.Low[i] ? domain.Low[i]
                : x >= climber.High[i] ? domain.High[i]
                : x;
            open |= (x <= climber.Low[i] && domain.LowOpen[i]) || (x >= climber.High[i] && domain.HighOpen[i]);
            walled |= best.Point[i] != x;
        }

        // Where the formula has a value at the end itself, even an infinite end, that is the limit.
        double atEnd = walled ? climber.ValueAt(best.Point) : double.NaN;
        bool isKnown = double.IsFinite(atEnd) && atEnd >= best.Value - 1e-9 * Math.Abs(best.Value);
        best.Value = isKnown ? atEnd : best.Value;
        best.Status = open || (walled && !isKnown) ? SolveStatus.Supremum : SolveStatus.Optimal;
        if (isKnown && !open)
        {
            best.Point.CopyTo(best.Near, 0);
        }
        else if (walled && !isKnown)
        {
            Extrapolate(best);
        }
    }

    private bool Revisit(Optimum best)
    {
        best.Near.CopyTo(climber.Point, 0);
        return climber.Land();
    }

    // The climb stopped on a slope that still rises, because the numbers ahead are too large for doubles.
    private bool IsAtOverflow(Optimum best)
    {
        for (int i = 0; i < n && !best.IsConfirmed && domain.LiveCount == 0; i++)
        {
            best.Near.CopyTo(probe, 0);
            probe[i] += 1e-3 * climber.Scale(i) * Math.Sign(climber.Derivatives[1 + i] is var slope && double.IsFinite(slope) ? slope : 0);
            if (
                !domain.Whole[i]
                && probe[i] > climber.Low[i]
                && probe[i] < climber.High[i]
                && climber.ValueAt(probe) > best.Value + 1e-6 * Math.Abs(best.Value)
            )
            {
                best.Near.CopyTo(climber.Point, 0);
                climber.Point[i] = probe[i];
                bool isBlocked = !climber.Land();
                if (Revisit(best) && isBlocked)
                {
                    return true;
                }
            }
        }

        return best.Value >= 1e250;
    }

    private bool RisesTowardOpenEnd()
    {
        for (int i = 0; i < n; i++)
        {
            if (climber.Derivatives[1 + i] > 0 ? domain.HighOpen[i] : climber.Derivatives[1 + i] < 0 && domain.LowOpen[i])
            {
                return true;
            }
        }

        return false;
    }

    // What still rises at a far wall may turn beyond it, so the climb goes on as far as doubles reach.
    private bool TurnsBeyondWalls(Optimum best)
    {
        for (int i = 0; i < n; i++)
        {
            double x = best.Near[i],
                farthest = Math.Sign(x) * 1e290;
            ref double wall = ref x > 0 ? ref climber.High[i] : ref climber.Low[i];
            if (x != wall || Math.Abs(x) < Domain.Far || double.IsFinite(x > 0 ? domain.High[i] : domain.Low[i]))
            {
                continue;
            }

            wall = farthest;
            bool turns = climber.Climb() && climber.Value > best.Value + 1e-9 * Math.Abs(best.Value);
            climber.Point.CopyTo(probe, 0);
            probe[i] *= 4;
            turns =
                turns
                && climber.ValueAt(probe) is var beyond
                && double.IsFinite(beyond)
                && beyond < climber.Value - 1e-9 * Math.Abs(climber.Value);
            wall = x;
            if (turns)
            {
                (best.Value, best.IsConfirmed) = (climber.Value, climber.IsConfirmed);
                climber.Point.CopyTo(best.Near, 0);
                climber.Point.CopyTo(best.Point, 0);
                return true;
            }

            Revisit(best);
        }

        return false;
    }

    // Gains that do not shrink over three geometric steps toward a point add up to infinity.
    private bool IsAtPole(Optimum best)
    {
        double steepest = 0;
        for (int i = 0; i < n; i++)
        {
            steepest = Math.Max(steepest, Math.Abs(climber.Derivatives[1 + i]) * climber.Scale(i));
        }

        double Behind(double distance)
        {
            for (int i = 0; i < n; i++)
            {
                probe[i] = best.Near[i] - distance * climber.Scale(i) * (climber.Derivatives[1 + i] * climber.Scale(i) / steepest);
            }

            return climber.ValueAt(probe);
        }

        return steepest > 1e9 * Math.Abs(best.Value)
            && Behind(1e-9) - Behind(1e-6) is > 0 and var earlier
            && Behind(1e-12) - Behind(1e-9) > 0.99 * earlier;
    }

    // A smooth formula that has gone flat on the way to an open end, and was lower before, only approaches its best value.
    private void FollowAsymptotes(Optimum best)
    {
        for (int k = 0; k < 2 * n; k++)
        {
            int i = k / 2;
            double wall = k % 2 == 0 ? climber.High[i] : climber.Low[i],
                other = k % 2 == 0 ? climber.Low[i] : climber.High[i];
            if (!(k % 2 == 0 ? domain.HighOpen[i] : domain.LowOpen[i]) || best.Near[i] == wall || best.Near[i] == other)
            {
                continue;
            }

            best.Near.CopyTo(probe, 0);
            probe[i] = Math.Abs(other) < Domain.Far ? other + (best.Near[i] - other) * 1e-9 : 0;
            double before = climber.ValueAt(probe);
            probe[i] = best.Near[i] / 2 + wall / 2;
            double between = climber.ValueAt(probe);
            best.Near.CopyTo(climber.Point, 0);
            climber.Point[i] = wall;
            double level = best.Value - 1e-15 * Math.Abs(best.Value);
            if (!(before >= level) && between >= level && climber.Land() && climber.Value >= level)
            {
                climber.Point.CopyTo(best.Near, 0);
                best.Value = climber.Value;
            }
        }

        Revisit(best);
    }

    // Solves twice more with the walls drawn in, and sums the gains as a geometric series.
    private void Extrapolate(Optimum best)
    {
        climber.Low.CopyTo(lows, 0);
        climber.High.CopyTo(highs, 0);
        double Drawn(double ratio)
        {
            for (int i = 0; i < n; i++)
            {
                if (best.Point[i] != best.Near[i])
                {
                    double wall = double.IsInfinity(best.Point[i])
                        ? best.Near[i] / ratio
                        : best.Point[i] + (best.Near[i] - best.Point[i]) * ratio;
                    (best.Point[i] > best.Near[i] ? ref climber.High[i] : ref climber.Low[i]) = wall;
                }
            }

            return climber.Climb() ? climber.Value : double.NaN;
        }

        double nearer = Drawn(1e4),
            last = best.Value - nearer,
            earlier = nearer - Drawn(1e8);
        lows.CopyTo(climber.Low, 0);
        highs.CopyTo(climber.High, 0);
        if (last > 1e-12 * Math.Abs(best.Value))
        {
            double limit =
                last >= 0.999 * earlier ? double.PositiveInfinity
                : earlier > last ? best.Value + last * last / (earlier - last)
                : best.Value;
            // A limit that is approached this slowly lies beyond what doubles can show, if there is one.
            if (double.IsFinite(limit) && last > 0.05 * earlier && last > 1e-9 * Math.Abs(best.Value))
            {
                best.Status = SolveStatus.Unknown;
                return;
            }

            best.Value = Math.Abs(limit) < 1e-3 * Math.Abs(best.Value) ? 0 : limit;
            best.Status = double.IsInfinity(limit) ? SolveStatus.Unbounded : best.Status;
        }
    }
}
