using System.Reflection;
using ModelDsl.Runtime;

namespace ModelDsl.Lowering;

/// <summary>Works out a routine, given its arguments and its whole-number orders.</summary>
internal delegate double Compute(ReadOnlySpan<double> x, int[] orders);

/// <summary>Bounds a routine, given bounds on its arguments and its whole-number orders.</summary>
internal delegate Interval Enclose(ReadOnlySpan<Interval> x, int[] orders);

/// <summary>Where a routine is smooth in its first argument.</summary>
internal enum Smoothness
{
    Everywhere,
    IfPositive,
    IfNotZero,
    AboveMinusOne,
    Nowhere,
}

/// <summary>One kind of step on a tape.</summary>
/// <param name="Name">The name of its method in .NET, from which each target spells its own.</param>
/// <param name="Owner">The class of that method; <see langword="null"/> for inputs and operators.</param>
/// <param name="Compute">Its value: that of the method or operator.</param>
/// <param name="Enclose">Its rigorous bounds.</param>
/// <param name="Smoothness">Where the mean-value theorem applies to it.</param>
internal sealed record Routine(string Name, Type? Owner, Compute Compute, Enclose Enclose, Smoothness Smoothness = Smoothness.Everywhere)
{
    public static readonly Routine Literal = Input(nameof(Literal)),
        Parameter = Input(nameof(Parameter)),
        Decision = Input(nameof(Decision)),
        Variable = Input(nameof(Variable)),
        Add = new("+", null, (x, _) => x[0] + x[1], (x, _) => x[0] + x[1]),
        Subtract = new("-", null, (x, _) => x[0] - x[1], (x, _) => x[0] - x[1]),
        Multiply = new("*", null, (x, _) => x[0] * x[1], (x, _) => x[0] * x[1]),
        Divide = new("/", null, (x, _) => x[0] / x[1], (x, _) => x[0] / x[1], Smoothness.Nowhere),
        Negate = new(nameof(Negate), null, (x, _) => -x[0], (x, _) => -x[0]),
        Sqrt = new(nameof(Math.Sqrt), typeof(Math), (x, _) => Math.Sqrt(x[0]), (x, _) => x[0].Sqrt(), Smoothness.IfPositive),
        Abs = new(nameof(Math.Abs), typeof(Math), (x, _) => Math.Abs(x[0]), (x, _) => x[0].Abs()),
        Min =
            new(
                nameof(Math.Min),
                typeof(Math),
                (x, _) => Math.Min(x[0], x[1]),
                (x, _) => new(Math.Min(x[0].Low, x[1].Low), Math.Min(x[0].High, x[1].High))
            ),
        Max =
            new(
                nameof(Math.Max),
                typeof(Math),
                (x, _) => Math.Max(x[0], x[1]),
                (x, _) => new(Math.Max(x[0].Low, x[1].Low), Math.Max(x[0].High, x[1].High))
            ),
        Pow =
            new(
                nameof(Math.Pow),
                typeof(Math),
                (x, _) => Math.Pow(x[0], x[1]),
                (x, _) => IntervalMath.Pow(x[0], x[1]),
                Smoothness.IfPositive
            ),
        Exp = new(nameof(Math.Exp), typeof(Math), (x, _) => Math.Exp(x[0]), (x, _) => IntervalMath.Exp(x[0])),
        Log = new(nameof(Math.Log), typeof(Math), (x, _) => Math.Log(x[0]), (x, _) => IntervalMath.Log(x[0]), Smoothness.IfPositive),
        ExpMoment =
            new(
                nameof(Special.ExpMoment),
                typeof(Special),
                (x, n) => Special.ExpMoment(x[0], n[0], n[1]),
                (x, n) => IntervalMath.ExpMoment(x[0], n[0], n[1])
            ),
        ExpMomentOr =
            new(
                nameof(Special.ExpMomentOr),
                typeof(Special),
                (x, n) => Special.ExpMomentOr(x[0], x[1], n[0], n[1]),
                (x, n) => IntervalMath.ExpMoment(x[0], n[0], n[1])
            ),
        ExpDifference =
            new(
                nameof(Special.ExpDifference),
                typeof(Special),
                (x, _) => Special.ExpDifference(x),
                (x, _) => IntervalMath.ExpDifference(x)
            ),
        LogMoment =
            new(
                nameof(Special.LogMoment),
                typeof(Special),
                (x, n) => Special.LogMoment(x[0], n[0], n[1]),
                (x, n) => IntervalMath.LogMoment(x[0], n[0], n[1]),
                Smoothness.AboveMinusOne
            ),
        Stumpff =
            new(
                nameof(Special.Stumpff),
                typeof(Special),
                (x, n) => Special.Stumpff(x[0], n[0]),
                (x, n) => IntervalMath.Stumpff(x[0], n[0])
            ),
        Net = new(nameof(Special.Net), typeof(Special), (x, _) => Special.Net(x[0], x[1]), (x, _) => x[0] - x[1]),
        Gap = new(nameof(Special.Gap), typeof(Special), (x, _) => Special.Gap(x[0], x[1]), (x, _) => x[0] - x[1]),
        BySign =
            new(
                nameof(Special.BySign),
                typeof(Special),
                (x, _) => Special.BySign(x[0], x[1], x[2], x[3]),
                (x, _) =>
                    (x[0].Low < 0 ? x[1] : Interval.Empty)
                        .Hull(x[0].HasZero ? x[2] : Interval.Empty)
                        .Hull(x[0].High > 0 ? x[3] : Interval.Empty),
                Smoothness.IfNotZero
            ),
        Integrate = new(nameof(Quadrature.Integrate), typeof(Quadrature), NoValue, (_, _) => Interval.Entire, Smoothness.Nowhere);

    /// <summary>For bounds only: a formula that a constraint keeps from being negative.</summary>
    public static readonly Routine NotNegative = new(
        nameof(NotNegative),
        null,
        (x, _) => x[0],
        (x, _) => x[0].Within(0, double.PositiveInfinity)
    );

    /// <summary>The routine of each <see cref="Symbolic.Function"/>, by its name.</summary>
    public static readonly Dictionary<string, Routine> OfFunction = new()
    {
        ["exp"] = Exp,
        ["ln"] = Log,
        ["sin"] = new(nameof(Math.Sin), typeof(Math), (x, _) => Math.Sin(x[0]), (x, _) => IntervalMath.Sin(x[0])),
        ["cos"] = new(nameof(Math.Cos), typeof(Math), (x, _) => Math.Cos(x[0]), (x, _) => IntervalMath.Cos(x[0])),
        ["floor"] = new(
            nameof(Math.Floor),
            typeof(Math),
            (x, _) => Math.Floor(x[0]),
            (x, _) => new(Math.Floor(x[0].Low), Math.Floor(x[0].High)),
            Smoothness.Nowhere
        ),
        ["erf"] = new(nameof(Special.Erf), typeof(Special), (x, _) => Special.Erf(x[0]), (x, _) => IntervalMath.Erf(x[0])),
        ["normcdf"] = new(
            nameof(Special.NormalCdf),
            typeof(Special),
            (x, _) => Special.NormalCdf(x[0]),
            (x, _) => IntervalMath.NormalCdf(x[0])
        ),
    };

    public MethodInfo Method =>
        field ??=
            Owner != typeof(Math)
                ? Owner!.GetMethod(Name)!
                : Owner.GetMethod(
                    Name,
                    Name is nameof(Math.Pow) or nameof(Math.Min) or nameof(Math.Max) ? [typeof(double), typeof(double)] : [typeof(double)]
                )!;

    public bool Equals(Routine? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode();

    private static double NoValue(ReadOnlySpan<double> x, int[] orders) =>
        throw new InvalidOperationException("An input or an integral cannot be worked out from its arguments alone.");

    private static Routine Input(string name) => new(name, null, NoValue, (_, _) => Interval.Entire);
}
