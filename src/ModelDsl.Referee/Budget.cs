namespace ModelDsl.Referee;

/// <summary>
/// How hard the referee works on one question. It counts steps rather than time, so that its rulings repeat.
/// </summary>
/// <param name="steps">How many parts of formulas it may evaluate.</param>
/// <param name="isThorough">Whether quadrature starts from many panels, in search of narrow peaks.</param>
internal sealed class Budget(int steps, bool isThorough)
{
    private int left = steps;

    public bool IsThorough => isThorough;

    /// <summary>
    /// Enough for the usual model. What it finds wrong is looked at again with <see cref="Thorough"/>.
    /// </summary>
    public static Budget Quick() => new(60_000, false);

    public static Budget Thorough() => new(3_000_000, true);

    /// <summary>Counts a step. False once the budget is spent.</summary>
    public bool Spend() => left > 0 && left-- > 0;
}
