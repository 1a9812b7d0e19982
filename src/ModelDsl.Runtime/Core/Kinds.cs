namespace ModelDsl.Runtime;

/// <summary>What a search found.</summary>
public enum SolveStatus
{
    /// <summary>The best value found is reached.</summary>
    Optimal,

    /// <summary>
    /// A finite best value is approached at an open end or at infinity, and never reached; for a minimum too.
    /// </summary>
    Supremum,

    /// <summary>The objective improves without limit.</summary>
    Unbounded,

    /// <summary>It is shown that no point is feasible.</summary>
    Infeasible,

    /// <summary>
    /// No feasible point was found and none was ruled out, or the best lies beyond the range of doubles.
    /// </summary>
    Unknown,
}

/// <summary>How a value must compare with 0.</summary>
public enum Relation
{
    /// <summary>At most 0.</summary>
    AtMost,

    /// <summary>Less than 0.</summary>
    Below,

    /// <summary>Exactly 0.</summary>
    Equal,
}
