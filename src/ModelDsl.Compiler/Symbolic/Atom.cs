namespace ModelDsl.Symbolic;

/// <summary>An indivisible factor of a <see cref="NormalForm"/>. It is defined only through earlier atoms.</summary>
internal sealed class Atom(int index, Expr source)
{
    public int Index { get; } = index;

    public Expr Source { get; } = source;

    public Signs Signs { get; set; } = Signs.Any;

    /// <summary>
    /// The polynomial that its <see cref="Degree"/>-th power equals, if any: a sum, a prime, or the square of an
    /// absolute value.
    /// </summary>
    public Polynomial? Equal { get; init; }

    public int Degree { get; init; } = 1;

    public bool IsPrime => Source.IsNumber;
}
