namespace ModelDsl.Runtime;

/// <summary>
/// A vector of doubles of one hardware width, so that <see cref="LaneMath"/> is written once. A mask has all bits of a
/// lane set, or none.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    static abstract T operator &(T x, T y);

    static abstract T operator |(T x, T y);

    static abstract T Of(double value);

    static abstract T MultiplyAdd(T x, T y, T z);

    static abstract T Abs(T x);

    static abstract T Less(T x, T y);

    static abstract T Select(T mask, T x, T y);

    static abstract bool All(T mask);

    /// <summary>Moves the lowest bits into the exponent field.</summary>
    static abstract T ToExponent(T x);

    /// <summary>Moves the exponent field into the lowest bits.</summary>
    static abstract T FromExponent(T x);
}
