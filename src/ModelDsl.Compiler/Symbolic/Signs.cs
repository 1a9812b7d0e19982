namespace ModelDsl.Symbolic;

/// <summary>The signs that a value may have.</summary>
[Flags]
internal enum Signs
{
    None = 0,
    Negative = 1,
    Zero = 2,
    Positive = 4,
    NotPositive = 3,
    NotZero = 5,
    NotNegative = 6,
    Any = 7,
}

internal static class SignRules
{
    public static Signs Of(int sign) =>
        sign < 0 ? Signs.Negative
        : sign > 0 ? Signs.Positive
        : Signs.Zero;

    /// <summary>The signs of left less right for which a comparison holds.</summary>
    public static Signs Of(Op comparison) =>
        comparison switch
        {
            Op.Less => Signs.Negative,
            Op.AtMost => Signs.NotPositive,
            Op.Equal => Signs.Zero,
            _ => Signs.NotZero,
        };

    public static bool Within(this Signs signs, Signs allowed) => (signs & ~allowed) == 0;

    public static bool IsOneSided(this Signs signs) =>
        signs.Within(Signs.NotNegative) || signs.Within(Signs.NotPositive);

    public static Signs Flipped(this Signs x) => (x & Signs.Zero) | (Signs)(((int)x & 1) << 2 | ((int)x & 4) >> 2);

    public static Signs Times(this Signs x, Signs y) =>
        (x.HasFlag(Signs.Positive) ? y : 0) | (x.HasFlag(Signs.Negative) ? y.Flipped() : 0) | (x & Signs.Zero);

    public static Signs Plus(this Signs x, Signs y) =>
        ((x | y) & Signs.NotZero) == Signs.NotZero ? Signs.Any : ((x | y) & Signs.NotZero) | (x & y & Signs.Zero);

    /// <summary>The signs of a power, where it is defined.</summary>
    public static Signs Pow(this Signs x, Rational n) =>
        (n.IsWhole && !n.Top.IsEven ? x : Signs.Positive | (x & Signs.Zero)) & (n.Sign < 0 ? Signs.NotZero : Signs.Any);
}
