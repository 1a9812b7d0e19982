namespace ModelDsl.Runtime;

/// <summary>What is known of a formula over a box, best first.</summary>
internal enum Regularity
{
    /// <summary>Defined and differentiable on all of it.</summary>
    Smooth,

    /// <summary>Smooth, except where a decision is 0 on the box's edge.</summary>
    SingularAtZero,

    /// <summary>Only the bounds on its value can be used.</summary>
    Rough,
}

/// <summary>Rigorous bounds on the pieces of a problem, at one scenario.</summary>
internal interface IEnclosure
{
    /// <summary>False if the piece's objective needs quadrature, whose error has no rigorous bound.</summary>
    bool CanBound(int piece);

    Interval Constant(int slot);

    /// <summary>Writes bounds on the objective at the box's feasible points, then on each constraint.</summary>
    void Ranges(int piece, Interval[] box, Interval[] output);

    /// <summary>Writes the objective and each constraint at one point.</summary>
    void Values(int piece, Interval[] point, Interval[] output);

    /// <summary>Writes the value and the gradient of the objective, and then of each constraint.</summary>
    Regularity Slopes(int piece, Interval[] box, Interval[] output);
}

/// <summary>The outcome of branch and bound, in the sense of maximising.</summary>
/// <param name="IsProved">Whether <paramref name="Bound"/> is within the gap of the best value.</param>
/// <param name="Bound">No feasible point of the box is better; infinite if nothing is known.</param>
/// <param name="Box">The decisions that were covered. An end is infinite only where it was followed to infinity.</param>
/// <param name="IsEverywhere">Whether the box holds every feasible point.</param>
internal sealed record Proof(bool IsProved, double Bound, Interval[] Box, bool IsEverywhere);
