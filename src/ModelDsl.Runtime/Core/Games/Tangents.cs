namespace ModelDsl.Runtime;

/// <summary>
/// The slope of an earlier player's objective as later players answer, by the implicit function theorem. The last
/// stage keeps its Karush-Kuhn-Tucker conditions. A middle stage keeps its own slopes at 0; their rates of change are
/// differences of those formulas along the tangent, so nothing is solved again.
/// </summary>
internal sealed class Tangents(Tables tables, Formulas formulas, Domain domain, Outcome outcome, Elimination linear)
{
    // A central difference over this share of a decision loses a third of the digits.
    private const double Stride = 1e-5;

    private readonly int n = tables.Decisions;
    private readonly int block = 1 + tables.Decisions + tables.Decisions * tables.Decisions;
    private readonly double[] local = new double[
        (1 + tables.Decisions + tables.Decisions * tables.Decisions) * (1 + tables.MostConstraints)
    ];
    private readonly double[] held = new double[tables.Decisions];
    private readonly double[] direction = new double[tables.Decisions];
    private readonly double[] tangent = new double[tables.Decisions];
    private readonly double[] shifted = new double[tables.Decisions];
    private readonly double[] bends = new double[tables.Decisions * (tables.Decisions + 1)];
    private readonly int[] levels = new int[tables.Decisions + 1];

    // The last stage's decisions that can move, and the constraints that bind it, each with its player.
    private readonly int[] movers = new int[tables.Decisions];
    private readonly int[] binders = new int[tables.Players * tables.MostConstraints + 1];
    private readonly int[] binderPlayers = new int[tables.Players * tables.MostConstraints + 1];
    private readonly double[] multipliers = new double[tables.Decisions];
    private int moverCount;
    private int binderCount;

    /// <summary>
    /// Whether the last player that was examined might move a decision at no cost, as between whole numbers.
    /// </summary>
    public bool IsFlat { get; private set; }

    /// <summary>How many bounds and constraints hold a player of the last stage at the outcome.</summary>
    public int Restraints(int player)
    {
        moverCount = 0;
        binderCount = 0;
        Examine(player);
        return binderCount - moverCount + n;
    }

    /// <summary>The slope of its player's objective by a decision; NaN where a later choice sits on an edge.</summary>
    public double Slope(int decision)
    {
        int player = tables.DecisionPlayer[decision];
        int count = 0;
        for (int i = 0; i < n; i++)
        {
            bool isMiddle = outcome.StageOf(i) > tables.PlayerStage[player] && outcome.StageOf(i) < tables.Stages - 1;
            bool isInner = tables.DecisionPlayer[i] == player && i > decision;
            bool follows = isMiddle || isInner;
            if (follows && outcome.Footings[i] == Footing.Edge)
            {
                return double.NaN;
            }

            if (isMiddle && outcome.Footings[i] == Footing.Level)
            {
                levels[count] = i;
                count++;
            }
        }

        moverCount = 0;
        binderCount = 0;
        for (int last = outcome.FirstOf(tables.Stages - 1); last < tables.Players; last++)
        {
            Examine(last);
        }

        levels[count] = decision;
        if (binderCount > moverCount || !FollowMiddle(count))
        {
            return double.NaN;
        }

        double slope = Rate(player, outcome.Point);
        return double.IsFinite(slope) ? slope : double.NaN;
    }

    private void Examine(int player)
    {
        int piece = outcome.Pieces[player];
        outcome.HoldOthers(player, held);
        domain.Mover = player;
        domain.Enter(piece, held);
        formulas.Derivatives(piece, domain.Constants, outcome.Point, local);
        IsFlat = false;
        int first = moverCount;
        for (int i = 0; i < n; i++)
        {
            double x = outcome.Point[i];
            if (domain.Low[i] < domain.High[i])
            {
                double scale = Search.ScaleOf(x);
                double effect = (Math.Abs(local[1 + i]) + Math.Abs(local[1 + n + i * n + i]) * scale) * scale;
                IsFlat = IsFlat || tables.Whole[i] || effect <= Tolerance.Noise * Math.Abs(local[0]);
            }

            if (!tables.Whole[i] && x > domain.Low[i] && x < domain.High[i])
            {
                movers[moverCount] = i;
                moverCount++;
            }
        }

        for (int k = 0; k < domain.LiveCount; k++)
        {
            int at = block * (1 + domain.Live[k]);
            double size = 0;
            for (int a = first; a < moverCount; a++)
            {
                size += Math.Abs(local[at + 1 + movers[a]]) * Search.ScaleOf(outcome.Point[movers[a]]);
            }

            if (size > 0 && local[at] >= -Tolerance.Active * size)
            {
                binders[binderCount] = at;
                binderPlayers[binderCount] = player;
                binderCount++;
            }
        }
    }

    // Sets the direction in which the first of the levels move as the one after them grows by 1.
    private bool FollowMiddle(int count)
    {
        for (int column = 0; column <= count; column++)
        {
            if (count > 0)
            {
                Bend(column, count);
            }
        }

        for (int row = 0; row < count; row++)
        {
            for (int column = 0; column <= count; column++)
            {
                linear.Put(row, column, bends[row * (n + 1) + column]);
            }
        }

        bool isSolved = linear.Solve(count);
        AimAt(levels[count]);
        for (int row = 0; row < count; row++)
        {
            direction[levels[row]] = -linear.Solution[row];
        }

        return isSolved;
    }

    // How fast the middle stage's slopes change with one decision.
    private void Bend(int column, int count)
    {
        AimAt(levels[column]);
        double step = FollowLast(outcome.Point) ? Stride * Search.ScaleOf(outcome.Point[levels[column]]) : double.NaN;
        Array.Copy(direction, tangent, n);
        for (int row = 0; row < count; row++)
        {
            double rise = SlopeBeside(levels[row], step) - SlopeBeside(levels[row], -step);
            bends[row * (n + 1) + column] = rise / (2 * step);
        }
    }

    private double SlopeBeside(int decision, double step)
    {
        for (int i = 0; i < n; i++)
        {
            shifted[i] = outcome.Point[i] + step * tangent[i];
        }

        AimAt(decision);
        return Rate(tables.DecisionPlayer[decision], shifted);
    }

    private void AimAt(int decision)
    {
        for (int i = 0; i < n; i++)
        {
            direction[i] = i == decision ? 1 : 0;
        }
    }

    // How fast a player's objective changes in the direction, as the last stage answers.
    private double Rate(int player, double[] point)
    {
        if (!FollowLast(point))
        {
            return double.NaN;
        }

        formulas.Objective(outcome.Pieces[player], domain.Constants, point, local);
        return Along(1);
    }

    // A derivative that is infinite does not matter where nothing moves.
    private double Along(int gradient)
    {
        double sum = 0;
        for (int i = 0; i < n; i++)
        {
            sum = direction[i] == 0 ? sum : sum + local[gradient + i] * direction[i];
        }

        return sum;
    }

    // Fills in the last stage's part of the direction.
    private bool FollowLast(double[] point)
    {
        if (Needs.Constraints && binderCount > 0 && !FindMultipliers(point))
        {
            return false;
        }

        for (int player = outcome.FirstOf(tables.Stages - 1); player < tables.Players; player++)
        {
            formulas.Derivatives(outcome.Pieces[player], domain.Constants, point, local);
            PutSlopes(player);
            PutConstraints(player);
        }

        bool isSolved = linear.Solve(moverCount + binderCount);
        for (int a = 0; a < moverCount; a++)
        {
            direction[movers[a]] = linear.Solution[a];
        }

        return isSolved;
    }

    // The rows that keep the slopes of a player's Lagrangian at 0.
    private void PutSlopes(int player)
    {
        for (int a = 0; a < moverCount; a++)
        {
            int i = movers[a];
            if (tables.DecisionPlayer[i] == player)
            {
                int row = 1 + n + i * n;
                for (int c = 0; c < binderCount; c++)
                {
                    double normal = 0;
                    if (binderPlayers[c] == player)
                    {
                        normal = local[binders[c] + 1 + i];
                        for (int j = 0; j < n; j++)
                        {
                            local[row + j] -= multipliers[c] * local[binders[c] + row + j];
                        }
                    }

                    linear.Put(a, moverCount + c, -normal);
                }

                PutRow(a, row);
            }
        }
    }

    private void PutConstraints(int player)
    {
        for (int c = 0; c < binderCount; c++)
        {
            if (binderPlayers[c] == player)
            {
                for (int other = 0; other < binderCount; other++)
                {
                    linear.Put(moverCount + c, moverCount + other, 0);
                }

                PutRow(moverCount + c, binders[c] + 1);
            }
        }
    }

    private void PutRow(int row, int gradient)
    {
        for (int a = 0; a < moverCount; a++)
        {
            linear.Put(row, a, local[gradient + movers[a]]);
        }

        linear.Put(row, moverCount + binderCount, -Along(gradient));
    }

    // By least squares, so that they are defined beside the outcome too.
    private bool FindMultipliers(double[] point)
    {
        for (int c = 0; c < binderCount; c++)
        {
            int player = binderPlayers[c];
            formulas.Derivatives(outcome.Pieces[player], domain.Constants, point, local);
            for (int other = 0; other < binderCount; other++)
            {
                double product = binderPlayers[other] == player ? Product(player, binders[c], binders[other]) : 0;
                linear.Put(c, other, product);
            }

            linear.Put(c, binderCount, Product(player, binders[c], 0));
        }

        bool isSolved = linear.Solve(binderCount);
        Array.Copy(linear.Solution, multipliers, binderCount);
        return isSolved;
    }

    // Of two gradients, in a player's own decisions.
    private double Product(int player, int one, int other)
    {
        double sum = 0;
        for (int a = 0; a < moverCount; a++)
        {
            int i = movers[a];
            sum = tables.DecisionPlayer[i] == player ? sum + local[one + 1 + i] * local[other + 1 + i] : sum;
        }

        return sum;
    }
}
