namespace ModelDsl.Runtime;

/// <summary>
/// Decides whether the best point of a piece is reached, only approached, or a sign that the objective has no bound.
/// </summary>
internal sealed class EndJudge(Tables tables, Domain domain, Climber climber, Incumbent best)
{
    // A limit is worked out from the walls, and from walls that are drawn in by this ratio and by its square.
    private const double WallRatio = 1e4;

    // A pole is probed from this relative distance, and twice from nearer by the stride of a small step.
    private const double PoleDistance = 1e-6;
    private const double Stride = 1e-3;

    // Gains that keep this share from step to step add up to infinity. Those that keep more than the next share may.
    private const double PoleShare = 0.99;
    private const double SteadyShare = 0.999;
    private const double SlowShare = 0.05;

    // A limit this small beside the last value on the way to it is 0.
    private const double VanishingShare = 1e-3;

    private readonly int n = tables.Decisions;
    private readonly double[] probe = new double[tables.Decisions];
    private readonly double[] lows = new double[tables.Decisions];
    private readonly double[] highs = new double[tables.Decisions];

    /// <summary>Sets the status, value and reported point of the incumbent.</summary>
    public void Judge()
    {
        best.Status = SolveStatus.Optimal;
        bool isPlain = best.IsConfirmed && domain.LiveCount == 0;
        for (int i = 0; i < n; i++)
        {
            double x = best.Near[i];
            best.Point[i] = x;
            // A peak that lies on an open end is found just inside it.
            double margin = Tolerance.NearlyConvergedStep * Math.Abs(x);
            isPlain =
                isPlain
                && !(domain.LowOpen[i] && x - domain.Low[i] < margin)
                && !(domain.HighOpen[i] && domain.High[i] - x < margin);
            bool isAbove = x > climber.Low[i] || (x == domain.Low[i] && !domain.LowOpen[i]);
            bool isBelow = x < climber.High[i] || (x == domain.High[i] && !domain.HighOpen[i]);
            isPlain = isPlain && isAbove && isBelow && Math.Abs(x) <= Tolerance.SuspectSize;
        }

        if (isPlain || !Revisit())
        {
            return;
        }

        if (IsAtPole() || (best.Value >= Tolerance.Overflow && RisesTowardOpenEnd()))
        {
            best.Status = SolveStatus.Unbounded;
            best.Value = double.PositiveInfinity;
        }
        else if (IsAtOverflow())
        {
            best.Status = SolveStatus.Unknown;
        }
        else if (!TurnsBeyondWalls())
        {
            FollowAsymptotes();
            JudgeEnds();
        }
    }

    private void JudgeEnds()
    {
        bool isOpen = false;
        bool isWalled = false;
        if (Needs.Constraints)
        {
            for (int k = 0; k < domain.LiveCount; k++)
            {
                isOpen =
                    isOpen || (domain.RelationOf(domain.Live[k]) == Relation.Below && climber.Touches(domain.Live[k]));
            }
        }

        for (int i = 0; i < n; i++)
        {
            double x = best.Near[i];
            best.Point[i] =
                x <= climber.Low[i] ? domain.Low[i]
                : x >= climber.High[i] ? domain.High[i]
                : x;
            isOpen =
                isOpen || (x <= climber.Low[i] && domain.LowOpen[i]) || (x >= climber.High[i] && domain.HighOpen[i]);
            isWalled = isWalled || best.Point[i] != x;
        }

        // Where the formula has a value at the end itself, even an infinite end, that is the limit.
        double atEnd = isWalled ? climber.ValueAt(best.Point) : double.NaN;
        bool isKnown = double.IsFinite(atEnd) && atEnd >= best.Value - Tolerance.Negligible * Math.Abs(best.Value);
        best.Value = isKnown ? atEnd : best.Value;
        best.Status = isOpen || (isWalled && !isKnown) ? SolveStatus.Supremum : SolveStatus.Optimal;
        if (isKnown && !isOpen)
        {
            Array.Copy(best.Point, best.Near, n);
        }
        else if (isWalled && !isKnown)
        {
            Extrapolate();
        }
    }

    private bool Revisit()
    {
        Array.Copy(best.Near, climber.Point, n);
        return climber.MakeFeasible();
    }

    // Gains that do not shrink over three geometric steps toward a point add up to infinity.
    private bool IsAtPole()
    {
        double steepest = 0;
        for (int i = 0; i < n; i++)
        {
            steepest = Math.Max(steepest, Math.Abs(climber.Derivatives[1 + i]) * climber.Scale[i]);
        }

        if (!(steepest * Tolerance.Negligible > Math.Abs(best.Value)))
        {
            return false;
        }

        double middle = ValueBehind(PoleDistance * Stride, steepest);
        double earlier = middle - ValueBehind(PoleDistance, steepest);
        return earlier > 0 && ValueBehind(PoleDistance * Stride * Stride, steepest) - middle > PoleShare * earlier;
    }

    private double ValueBehind(double distance, double steepest)
    {
        for (int i = 0; i < n; i++)
        {
            probe[i] =
                best.Near[i] - distance * climber.Scale[i] * (climber.Derivatives[1 + i] * climber.Scale[i] / steepest);
        }

        return climber.ValueAt(probe);
    }

    // The climb stopped on a slope that still rises, because the numbers ahead are too large for doubles.
    private bool IsAtOverflow()
    {
        for (int i = 0; i < n; i++)
        {
            double stride = climber.Derivatives[1 + i] > 0 ? Stride : -Stride;
            Array.Copy(best.Near, probe, n);
            probe[i] += stride * climber.Scale[i];
            bool hasRoom =
                !best.IsConfirmed
                && domain.LiveCount == 0
                && !tables.Whole[i]
                && probe[i] > climber.Low[i]
                && probe[i] < climber.High[i];
            if (hasRoom && climber.ValueAt(probe) > best.Value + Tolerance.Gap * Math.Abs(best.Value))
            {
                Array.Copy(probe, climber.Point, n);
                bool isBlocked = !climber.MakeFeasible();
                if (Revisit() && isBlocked)
                {
                    return true;
                }
            }
        }

        return best.Value >= Tolerance.Overflow;
    }

    private bool RisesTowardOpenEnd()
    {
        for (int i = 0; i < n; i++)
        {
            double slope = climber.Derivatives[1 + i];
            if ((slope > 0 && domain.HighOpen[i]) || (slope < 0 && domain.LowOpen[i]))
            {
                return true;
            }
        }

        return false;
    }

    // What still rises at a far wall may turn beyond it, so the climb goes on as far as doubles reach.
    private bool TurnsBeyondWalls()
    {
        for (int i = 0; i < n; i++)
        {
            double low = climber.Low[i];
            double high = climber.High[i];
            climber.Low[i] = best.Near[i] == low && double.IsInfinity(domain.Low[i]) ? -Tolerance.Largest : low;
            climber.High[i] = best.Near[i] == high && double.IsInfinity(domain.High[i]) ? Tolerance.Largest : high;
            if (climber.Low[i] == low && climber.High[i] == high)
            {
                continue;
            }

            bool gains = climber.Climb() && climber.Value > best.Value + Tolerance.Negligible * Math.Abs(best.Value);
            climber.Low[i] = low;
            climber.High[i] = high;
            Array.Copy(climber.Point, probe, n);
            probe[i] *= 4;
            double beyond = climber.ValueAt(probe);
            if (
                gains
                && double.IsFinite(beyond)
                && beyond < climber.Value - Tolerance.Negligible * Math.Abs(climber.Value)
            )
            {
                best.Value = climber.Value;
                best.IsConfirmed = climber.IsConfirmed;
                Array.Copy(climber.Point, best.Near, n);
                Array.Copy(climber.Point, best.Point, n);
                return true;
            }

            Revisit();
        }

        return false;
    }

    private void FollowAsymptotes()
    {
        for (int i = 0; i < n; i++)
        {
            if (domain.HighOpen[i])
            {
                FollowAsymptote(i, climber.High[i], climber.Low[i]);
            }

            if (domain.LowOpen[i])
            {
                FollowAsymptote(i, climber.Low[i], climber.High[i]);
            }
        }

        Revisit();
    }

    // A smooth formula that has gone flat on the way to an open end, and was lower before, only approaches its best
    // value.
    private void FollowAsymptote(int i, double wall, double other)
    {
        double x = best.Near[i];
        if (x == wall || x == other)
        {
            return;
        }

        Array.Copy(best.Near, probe, n);
        probe[i] = Math.Abs(other) < Tolerance.Far ? other + (x - other) / Tolerance.SuspectSize : 0;
        double before = climber.ValueAt(probe);
        probe[i] = x / 2 + wall / 2;
        double between = climber.ValueAt(probe);
        Array.Copy(best.Near, climber.Point, n);
        climber.Point[i] = wall;
        double level = best.Value - Tolerance.Rounding * Math.Abs(best.Value);
        if (!(before >= level) && between >= level && climber.MakeFeasible() && climber.Value >= level)
        {
            Array.Copy(climber.Point, best.Near, n);
            best.Value = climber.Value;
        }
    }

    // Solves twice more with the walls drawn in, and sums the gains as a geometric series.
    private void Extrapolate()
    {
        Array.Copy(climber.Low, lows, n);
        Array.Copy(climber.High, highs, n);
        double nearer = ValueWithWallsDrawnIn(WallRatio);
        double last = best.Value - nearer;
        double earlier = nearer - ValueWithWallsDrawnIn(WallRatio * WallRatio);
        Array.Copy(lows, climber.Low, n);
        Array.Copy(highs, climber.High, n);
        if (!(last > 100 * Tolerance.Noise * Math.Abs(best.Value)))
        {
            return;
        }

        if (last >= SteadyShare * earlier)
        {
            best.Status = SolveStatus.Unbounded;
            best.Value = double.PositiveInfinity;
        }
        else if (last > SlowShare * earlier && last > Tolerance.Negligible * Math.Abs(best.Value))
        {
            // A limit that is approached this slowly lies beyond what doubles can show, if there is one.
            best.Status = SolveStatus.Unknown;
        }
        else if (earlier > last)
        {
            double limit = best.Value + last * last / (earlier - last);
            best.Value = Math.Abs(limit) < VanishingShare * Math.Abs(best.Value) ? 0 : limit;
        }
    }

    private double ValueWithWallsDrawnIn(double ratio)
    {
        for (int i = 0; i < n; i++)
        {
            double limit = best.Point[i];
            double wall = double.IsInfinity(limit) ? best.Near[i] / ratio : limit + (best.Near[i] - limit) * ratio;
            climber.High[i] = limit > best.Near[i] ? wall : climber.High[i];
            climber.Low[i] = limit < best.Near[i] ? wall : climber.Low[i];
        }

        return climber.Climb() ? climber.Value : double.NaN;
    }
}
