namespace ModelDsl.Symbolic;

/// <summary>A smooth built-in function of one argument.</summary>
/// <param name="Name">Its name in the model language.</param>
/// <param name="Derivative">Its derivative at an argument.</param>
/// <param name="Simplify">Its value at a special argument, else <see langword="null"/>.</param>
internal sealed record Function(string Name, Func<Expr, Expr> Derivative, Func<Expr, Expr?> Simplify)
{
    public static readonly Function Exp = new(
        "exp",
        x => x.Algebra.Exp(x),
        x =>
            x.IsZero ? x + 1
            : x.IsInfinite ? (x.Op == Op.Infinity ? x : x.Algebra.Zero)
            : x.Is(Log!) ? x[0]
            : null
    );

    public static readonly Function Log = new(
        "ln",
        x => x.Pow(-1),
        x =>
            x.IsOne ? x - 1
            : (x.IsNumber || x.IsInfinite) && x.Coefficient.Sign <= 0 ? x.Algebra.Undefined
            : x.IsInfinite ? x
            : x.Is(Exp) ? x[0]
            : null
    );

    public static readonly Function Sin = new(
        "sin",
        x => x.Algebra.Call(Cos!, x),
        x =>
            x.IsZero ? x
            : x.Unit.Op == Op.Pi && x.Coefficient.IsWhole ? x.Algebra.Zero
            : null
    );

    public static readonly Function Cos = new(
        "cos",
        x => -x.Algebra.Call(Sin, x),
        x =>
            x.IsZero ? x + 1
            : x.Unit.Op == Op.Pi && x.Coefficient.IsWhole ? x.Algebra.Number(x.Coefficient.Top.IsEven ? 1 : -1)
            : null
    );

    public static readonly Function Erf = new(
        "erf",
        x => x.Algebra.Exp(-x.Pow(2)) * x.Algebra.Pi.Pow(-Rational.Half) * 2,
        x => x.IsZero || x.IsInfinite ? x.Algebra.Number(x.Coefficient.Sign) : null
    );

    public static readonly Function NormalCdf = new(
        "normcdf",
        x => x.Algebra.NormalDensity(x),
        x => x.IsZero || x.IsInfinite ? x.Algebra.Number(Rational.Half * (1 + x.Coefficient.Sign)) : null
    );

    /// <summary>Only guards use it, to say that an exponent is whole.</summary>
    public static readonly Function Floor = new(
        "floor",
        x => x.Algebra.Zero,
        x => x.IsNumber ? x.Algebra.Number(x.Value.Floor) : null
    );

    public static readonly Function[] All = [Exp, Log, Sin, Cos, Erf, NormalCdf];

    public static Function? Named(string name) =>
        name == Floor.Name ? Floor : Array.Find(All, function => function.Name == name);
}
