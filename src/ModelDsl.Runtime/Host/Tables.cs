namespace ModelDsl.Runtime;

/// <summary>
/// The shape of a model, in flat arrays. A library has each of them as a constant of the same name.
/// The entries of piece k in a list run from that list's start at k to its start at k + 1.
/// </summary>
internal sealed class Tables
{
    public Tables(
        bool[] whole,
        int parameters,
        int constants,
        Condition[] assumptions,
        Piece[] pieces,
        ItemLayout? items = null,
        GameLayout? game = null
    )
    {
        PlayerStage = game?.PlayerStages ?? [];
        DecisionPlayer = game?.DecisionPlayers ?? [];
        PiecePlayer = game?.PiecePlayers ?? [];
        Players = PlayerStage.Length;
        Stages = Players == 0 ? 0 : PlayerStage[^1] + 1;
        Items = items?.Count ?? 0;
        ModelParameters = items?.ModelParameters ?? parameters;
        ColumnPlace = items?.Columns ?? [];
        Columns = ColumnPlace.Length;
        LimitRelation = items?.Limits ?? [];
        Limits = LimitRelation.Length;
        SharedDecisions = items?.SharedDecisions ?? 0;
        Reports = items?.Reports ?? 0;
        Sums = items?.Sums ?? 0;
        Decisions = whole.Length;
        Whole = whole;
        HasWhole = Array.IndexOf(whole, true) >= 0;
        Parameters = parameters;
        Constants = constants;
        Assumptions = assumptions.Length;
        Pieces = pieces.Length;
        PieceRegion = Array.ConvertAll(pieces, piece => piece.Region);
        PieceIsFace = Array.ConvertAll(pieces, piece => piece.IsFace);
        ConditionStart = new int[Pieces + 1];
        BoundStart = new int[Pieces + 1];
        ConstraintStart = new int[Pieces + 1];
        List<Condition> conditions = [.. assumptions];
        List<Bound> bounds = [];
        List<Constraint> constraints = [];
        ConditionStart[0] = Assumptions;
        for (int k = 0; k < Pieces; k++)
        {
            conditions.AddRange(pieces[k].Conditions);
            bounds.AddRange(pieces[k].Bounds);
            constraints.AddRange(pieces[k].Constraints);
            ConditionStart[k + 1] = conditions.Count;
            BoundStart[k + 1] = bounds.Count;
            ConstraintStart[k + 1] = constraints.Count;
            MostConstraints = Math.Max(MostConstraints, pieces[k].Constraints.Length);
            MostParts = Math.Max(MostParts, pieces[k].PartCount);
        }

        ConditionSlot = Array.ConvertAll([.. conditions], condition => condition.Slot);
        ConditionRelation = Array.ConvertAll([.. conditions], condition => condition.Relation);
        BoundDecision = Array.ConvertAll([.. bounds], bound => bound.Decision);
        BoundSlot = Array.ConvertAll([.. bounds], bound => bound.Slot);
        BoundIsUpper = Array.ConvertAll([.. bounds], bound => bound.IsUpper);
        BoundIsOpen = Array.ConvertAll([.. bounds], bound => bound.IsOpen);
        ConstraintRelation = Array.ConvertAll([.. constraints], constraint => constraint.Relation);
        ConstraintIdleSlot = Array.ConvertAll([.. constraints], constraint => constraint.IdleSlot);
    }

    public int Decisions { get; }
    public bool[] Whole { get; }
    public bool HasWhole { get; }

    public bool HasCostlyCells { get; init; }

    public int Parameters { get; }

    /// <summary>The length of the array of constants, which starts with the parameters.</summary>
    public int Constants { get; }

    /// <summary>How many of the conditions, from the first, are the model's assumptions.</summary>
    public int Assumptions { get; }

    public int Pieces { get; }
    public int MostConstraints { get; }
    public int MostParts { get; }
    public int[] PieceRegion { get; }
    public bool[] PieceIsFace { get; }
    public int[] ConditionStart { get; }
    public int[] ConditionSlot { get; }
    public Relation[] ConditionRelation { get; }
    public int[] BoundStart { get; }
    public int[] BoundDecision { get; }
    public int[] BoundSlot { get; }
    public bool[] BoundIsUpper { get; }
    public bool[] BoundIsOpen { get; }
    public int[] ConstraintStart { get; }
    public Relation[] ConstraintRelation { get; }
    public int[] ConstraintIdleSlot { get; }

    // Those of a GameLayout.
    public int Players { get; }

    public int Stages { get; }

    public int[] PlayerStage { get; }

    public int[] DecisionPlayer { get; }

    public int[] PiecePlayer { get; }

    // The rest are those of an ItemLayout.
    public int Items { get; }

    public int ModelParameters { get; }

    public int Columns { get; }

    public int[] ColumnPlace { get; }

    public int Limits { get; }

    public Relation[] LimitRelation { get; }

    public int SharedDecisions { get; }

    public int Reports { get; }

    public int Sums { get; }
}
