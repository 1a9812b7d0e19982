namespace ModelDsl.Runtime;

/// <summary>
/// One piece at one scenario: its box, and the constraints that need attention. It is reused from piece to piece.
/// </summary>
internal sealed class Domain(Tables tables)
{
    private readonly int n = tables.Decisions;

    /// <summary>The parameters, then what the model's setup works out from them.</summary>
    public double[] Constants { get; } = new double[tables.Constants];

    public int Piece { get; private set; }
    public double[] Low { get; } = new double[tables.Decisions];
    public double[] High { get; } = new double[tables.Decisions];
    public bool[] LowOpen { get; } = new bool[tables.Decisions];
    public bool[] HighOpen { get; } = new bool[tables.Decisions];

    /// <summary>
    /// The first <see cref="LiveCount"/> are the indices, within the piece, of the constraints that are not idle.
    /// </summary>
    public int[] Live { get; } = new int[tables.MostConstraints];

    public int LiveCount { get; private set; }

    /// <summary>Whether each decision is kept within its <see cref="Window"/>, and some pieces are barred.</summary>
    public bool IsRestricted { get; set; }

    public Interval[] Window { get; } = new Interval[tables.Decisions];

    public bool[] IsBarred { get; } = new bool[tables.Pieces];

    /// <summary>In a game, the player whose pieces can be entered.</summary>
    public int Mover { get; set; }

    /// <summary>Whether the parameters meet the condition with this index.</summary>
    public bool Holds(int condition)
    {
        double value = Constants[tables.ConditionSlot[condition]];
        Relation relation = tables.ConditionRelation[condition];
        return relation == Relation.AtMost ? value <= 0
            : relation == Relation.Below ? value < 0
            : value == 0;
    }

    public Relation RelationOf(int constraint) => tables.ConstraintRelation[tables.ConstraintStart[Piece] + constraint];

    /// <summary>
    /// Takes up a piece, with the decisions fixed that are not NaN in <paramref name="held"/>. False if it is plainly
    /// empty.
    /// </summary>
    public bool Enter(int piece, double[] held)
    {
        if (Needs.Games && tables.Players > 0 && tables.PiecePlayer[piece] != Mover)
        {
            return false;
        }

        for (int k = tables.ConditionStart[piece]; k < tables.ConditionStart[piece + 1]; k++)
        {
            if (!Holds(k))
            {
                return false;
            }
        }

        for (int i = 0; i < n; i++)
        {
            bool isFree = double.IsNaN(held[i]);
            Low[i] = isFree ? double.NegativeInfinity : held[i];
            High[i] = isFree ? double.PositiveInfinity : held[i];
            LowOpen[i] = isFree;
            HighOpen[i] = isFree;
        }

        if (Needs.Items && IsRestricted)
        {
            for (int i = 0; i < n; i++)
            {
                Tighten(i, Window[i].Low, false, double.IsInfinity(Window[i].Low));
                Tighten(i, Window[i].High, true, double.IsInfinity(Window[i].High));
            }

            if (IsBarred[piece])
            {
                return false;
            }
        }

        for (int k = tables.BoundStart[piece]; k < tables.BoundStart[piece + 1]; k++)
        {
            Tighten(
                tables.BoundDecision[k],
                Constants[tables.BoundSlot[k]],
                tables.BoundIsUpper[k],
                tables.BoundIsOpen[k]
            );
        }

        for (int i = 0; i < n; i++)
        {
            if (Needs.WholeNumbers && tables.Whole[i])
            {
                Low[i] = LeastWhole(Low[i], LowOpen[i]);
                High[i] = 0 - LeastWhole(-High[i], HighOpen[i]);
                LowOpen[i] = double.IsInfinity(Low[i]);
                HighOpen[i] = double.IsInfinity(High[i]);
            }

            // A face stands for the limit at an end, so it may lie on one that is open.
            double width = Special.Gap(High[i], Low[i]);
            bool holdsItsEnds = (tables.PieceIsFace[piece] && double.IsFinite(Low[i])) || !(LowOpen[i] || HighOpen[i]);
            if (!(width > 0 || (width == 0 && holdsItsEnds)))
            {
                return false;
            }

            High[i] = width == 0 ? Low[i] : High[i];
        }

        TakeConstraints(piece);
        return true;
    }

    /// <summary>Takes up a piece's constraints, and leaves the box as it is.</summary>
    public void TakeConstraints(int piece)
    {
        Piece = piece;
        LiveCount = 0;
        int first = tables.ConstraintStart[piece];
        for (int k = first; k < tables.ConstraintStart[piece + 1]; k++)
        {
            int slot = tables.ConstraintIdleSlot[k];
            if (!(slot >= 0 && Constants[slot] <= 0))
            {
                Live[LiveCount] = k - first;
                LiveCount++;
            }
        }
    }

    private static double LeastWhole(double low, bool isOpen)
    {
        double nearest = Math.Floor(low + 0.5);
        return Special.Gap(low, nearest) != 0 ? Math.Ceiling(low)
            : isOpen ? nearest + 1
            : nearest;
    }

    // A bound that is undefined empties the box.
    private void Tighten(int i, double value, bool isUpper, bool isOpen)
    {
        double inward = isUpper ? Special.Gap(High[i], value) : Special.Gap(value, Low[i]);
        if (inward < 0 || double.IsNaN(High[i]) || double.IsNaN(Low[i]))
        {
            return;
        }

        if (isUpper)
        {
            HighOpen[i] = isOpen || (inward == 0 && HighOpen[i]);
            High[i] = inward == 0 ? High[i] : value;
        }
        else
        {
            LowOpen[i] = isOpen || (inward == 0 && LowOpen[i]);
            Low[i] = inward == 0 ? Low[i] : value;
        }
    }
}
