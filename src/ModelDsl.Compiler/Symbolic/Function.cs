namespace ModelDsl.Symbolic;

/// <summary>A built-in function of one argument.</summary>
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

    public static readonly Function Floor = new(
        "floor",
        x => x.Algebra.Zero,
        x => x.IsNumber ? x.Algebra.Number(x.Value.Floor) : null
    );

    public static readonly Function Ceiling = new(
        "ceil",
        x => x.Algebra.Zero,
        x => x.IsNumber ? x.Algebra.Number(-(-x.Value).Floor) : null
    );

    public static readonly Function Gamma = new(
        "gamma",
        x => x.Algebra.Call(Gamma!, x) * x.Algebra.Call(LogGamma(1), x),
        x =>
            x.SmallWhole switch
            {
                <= 0 => x.Algebra.Undefined,
                <= LargestExactGamma and int n => x.Algebra.Number(Rational.Factorial(n - 1)),
                _ => x.Value == Rational.Half ? x.Algebra.Pi.Pow(Rational.Half) : null,
            }
    );

    public static readonly Function ArcTangent = new(
        "atan",
        x => (x.Pow(2) + 1).Pow(-1),
        x =>
            x.IsZero ? x
            : x.IsInfinite ? x.Algebra.Pi * x.Coefficient / 2
            : x.Value.Abs.IsOne ? x.Algebra.Pi * x / 4
            : null
    );

    public static readonly Function HyperbolicTangent = new(
        "tanh",
        x => x.Algebra.One - x.Algebra.Call(HyperbolicTangent!, x).Pow(2),
        x => x.IsZero || x.IsInfinite ? x.Algebra.Number(x.Coefficient.Sign) : null
    );

    public static readonly Function LambertW = new(
        "lambertw",
        x => x.Algebra.Exp(-x.Algebra.Call(LambertW!, x)) / (x.Algebra.Call(LambertW!, x) + 1),
        x => x.IsZero ? x : null
    );

    public static readonly Function NormalInverse = new(
        "norminv",
        x => x.Algebra.NormalDensity(x.Algebra.Call(NormalInverse!, x)).Pow(-1),
        x =>
            x.Is(NormalCdf) ? x[0]
            : !x.IsNumber ? null
            : x.Value == Rational.Half ? x.Algebra.Zero
            : x.Value.Sign <= 0 || x.Value >= 1 ? x.Algebra.Undefined
            : null
    );

    public static readonly Function[] All =
    [
        Exp,
        Log,
        Sin,
        Cos,
        Erf,
        NormalCdf,
        Floor,
        Ceiling,
        Gamma,
        ArcTangent,
        HyperbolicTangent,
        LambertW,
        NormalInverse,
        LogGamma(0),
    ];

    private const int LargestExactGamma = 171;
    private const string Polygamma = "polygamma";

    /// <summary>The logarithm of the gamma function, or its derivative of an order.</summary>
    public static Function LogGamma(int order) =>
        new(
            order == 0 ? "lngamma" : $"{Polygamma}{order - 1}",
            x => x.Algebra.Call(LogGamma(order + 1), x),
            x =>
                x.SmallWhole <= 0 ? x.Algebra.Undefined
                : order == 0 && x.SmallWhole <= 2 ? x.Algebra.Zero
                : null
        );

    public static int? OrderOfLogGamma(string name) =>
        name == "lngamma" ? 0
        : name.StartsWith(Polygamma, StringComparison.Ordinal)
            ? 1 + int.Parse(name[Polygamma.Length..], System.Globalization.CultureInfo.InvariantCulture)
        : null;

    public static Function? Named(string name) =>
        Array.Find(All, function => function.Name == name)
        ?? (OrderOfLogGamma(name) is { } order ? LogGamma(order) : null);
}
