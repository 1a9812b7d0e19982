using System.Reflection;
using ModelDsl.Runtime;

namespace ModelDsl.Lowering;

/// <summary>Works out a routine, given its arguments and its whole-number orders.</summary>
internal delegate double Compute(ReadOnlySpan<double> x, int[] orders);

/// <summary>One kind of step on a tape.</summary>
/// <param name="Name">The name of its method in .NET, from which each target spells its own.</param>
/// <param name="Owner">The class of that method; <see langword="null"/> for inputs and operators.</param>
/// <param name="Operation">What stands for it in a program for intervals or for an integrand.</param>
/// <param name="Compute">Its value: that of the method or operator.</param>
internal sealed record Routine(string Name, Type? Owner, Operation Operation, Compute Compute)
{
    public static readonly Routine Literal = Input(nameof(Literal));
    public static readonly Routine Parameter = Input(nameof(Parameter));
    public static readonly Routine Decision = Input(nameof(Decision));
    public static readonly Routine Variable = Input(nameof(Variable));

    public static readonly Routine Add = new("+", null, Operation.Add, (x, _) => x[0] + x[1]);
    public static readonly Routine Subtract = new("-", null, Operation.Subtract, (x, _) => x[0] - x[1]);
    public static readonly Routine Multiply = new("*", null, Operation.Multiply, (x, _) => x[0] * x[1]);
    public static readonly Routine Divide = new("/", null, Operation.Divide, (x, _) => x[0] / x[1]);
    public static readonly Routine Negate = new(nameof(Negate), null, Operation.Negate, (x, _) => -x[0]);

    /// <summary>For bounds only: a formula that a constraint keeps from being negative.</summary>
    public static readonly Routine NotNegative = new(nameof(NotNegative), null, Operation.NotNegative, (x, _) => x[0]);

    public static readonly Routine Sqrt = OfMath(nameof(Math.Sqrt), Operation.Sqrt, (x, _) => Math.Sqrt(x[0]));
    public static readonly Routine Abs = OfMath(nameof(Math.Abs), Operation.Abs, (x, _) => Math.Abs(x[0]));
    public static readonly Routine Min = OfMath(nameof(Math.Min), Operation.Min, (x, _) => Math.Min(x[0], x[1]));
    public static readonly Routine Max = OfMath(nameof(Math.Max), Operation.Max, (x, _) => Math.Max(x[0], x[1]));
    public static readonly Routine Pow = OfMath(nameof(Math.Pow), Operation.Pow, (x, _) => Math.Pow(x[0], x[1]));
    public static readonly Routine Exp = OfMath(nameof(Math.Exp), Operation.Exp, (x, _) => Math.Exp(x[0]));

    public static readonly Routine ExpMoment = OfSpecial(nameof(Special.ExpMoment), Operation.ExpMoment, (x, n) =>
        Special.ExpMoment(x[0], n[0], n[1])
    );
    public static readonly Routine ExpMomentOr = OfSpecial(nameof(Special.ExpMomentOr), Operation.ExpMoment, (x, n) =>
        Special.ExpMomentOr(x[0], x[1], n[0], n[1])
    );
    public static readonly Routine ExpDifference = OfSpecial(
        nameof(Special.ExpDifference),
        Operation.ExpDifference,
        (x, _) => Special.ExpDifference(x)
    );
    public static readonly Routine LogMoment = OfSpecial(nameof(Special.LogMoment), Operation.LogMoment, (x, n) =>
        Special.LogMoment(x[0], n[0], n[1])
    );
    public static readonly Routine Stumpff = OfSpecial(nameof(Special.Stumpff), Operation.Stumpff, (x, n) =>
        Special.Stumpff(x[0], n[0])
    );
    public static readonly Routine Net = OfSpecial(nameof(Special.Net), Operation.Net, (x, _) =>
        Special.Net(x[0], x[1])
    );
    public static readonly Routine Gap = OfSpecial(nameof(Special.Gap), Operation.Net, (x, _) =>
        Special.Gap(x[0], x[1])
    );
    public static readonly Routine BySign = OfSpecial(nameof(Special.BySign), Operation.BySign, (x, _) =>
        Special.BySign(x[0], x[1], x[2], x[3])
    );

    public static readonly Routine LogGamma = OfSpecial(nameof(Special.LogGamma), Operation.LogGamma, (x, n) =>
        Special.LogGamma(x[0], n[0])
    );
    public static readonly Routine LowerGamma = OfSpecial(nameof(Special.LowerGamma), Operation.LowerGamma, (x, _) =>
        Special.LowerGamma(x[0], x[1])
    );
    public static readonly Routine UpperGamma = OfSpecial(nameof(Special.UpperGamma), Operation.UpperGamma, (x, _) =>
        Special.UpperGamma(x[0], x[1])
    );

    /// <summary>An integral, a root, a sum or a level. Its orders are a program, which says which.</summary>
    public static readonly Routine Integrate = new(
        nameof(Quadrature.OfProgram),
        typeof(Quadrature),
        Operation.Integral,
        (x, code) => Quadrature.OfProgram(code, x[0], x[1], x[2..])
    );

    /// <summary>The routine of each <see cref="Symbolic.Function"/>, by its name.</summary>
    public static readonly Dictionary<string, Routine> OfFunction = new()
    {
        ["exp"] = Exp,
        ["ln"] = OfMath(nameof(Math.Log), Operation.Log, (x, _) => Math.Log(x[0])),
        ["sin"] = OfMath(nameof(Math.Sin), Operation.Sin, (x, _) => Math.Sin(x[0])),
        ["cos"] = OfMath(nameof(Math.Cos), Operation.Cos, (x, _) => Math.Cos(x[0])),
        ["floor"] = OfSpecial(nameof(Special.WholeBelow), Operation.Floor, (x, _) => Special.WholeBelow(x[0])),
        ["gamma"] = OfSpecial(nameof(Special.GammaFunction), Operation.Gamma, (x, _) => Special.GammaFunction(x[0])),
        ["atan"] = OfSpecial(nameof(Special.ArcTangent), Operation.ArcTangent, (x, _) => Special.ArcTangent(x[0])),
        ["tanh"] = OfSpecial(nameof(Special.HyperbolicTangent), Operation.HyperbolicTangent, (x, _) =>
            Special.HyperbolicTangent(x[0])
        ),
        ["lambertw"] = OfSpecial(nameof(Special.LambertW), Operation.LambertW, (x, _) => Special.LambertW(x[0])),
        ["norminv"] = OfSpecial(nameof(Special.NormalInverse), Operation.NormalInverse, (x, _) =>
            Special.NormalInverse(x[0])
        ),
        ["erf"] = OfSpecial(nameof(Special.Erf), Operation.Erf, (x, _) => Special.Erf(x[0])),
        ["normcdf"] = OfSpecial(nameof(Special.NormalCdf), Operation.NormalCdf, (x, _) => Special.NormalCdf(x[0])),
    };

    public MethodInfo Method =>
        field ??=
            Owner != typeof(Math)
                ? Owner!.GetMethod(Name)!
                : Owner.GetMethod(
                    Name,
                    Operation <= Operation.Net ? [typeof(double), typeof(double)] : [typeof(double)]
                )!;

    public bool Equals(Routine? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode();

    private static Routine OfMath(string name, Operation operation, Compute compute) =>
        new(name, typeof(Math), operation, compute);

    private static Routine OfSpecial(string name, Operation operation, Compute compute) =>
        new(name, typeof(Special), operation, compute);

    private static Routine Input(string name) =>
        new(name, null, Operation.Undefined, (_, _) =>
            throw new InvalidOperationException("An input cannot be worked out.")
        );
}
