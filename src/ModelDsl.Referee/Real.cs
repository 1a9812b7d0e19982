using System.Numerics;

namespace ModelDsl.Referee;

/// <summary>A value with an estimate of its error, or else the fault that leaves a formula with none.</summary>
internal sealed record Real(Wide Value, double Error)
{
    /// <summary>
    /// Past this size, and below its reciprocal, the two doubles of a <see cref="Wide"/> lose digits.
    /// </summary>
    public const double Largest = 1e280;

    public static readonly Real Zero = Of(0),
        One = Of(1);
    public static readonly Real Unsure = Failing(FaultKind.Unsure, "is past what the referee can work out");

    public Fraction? Exact { get; private init; }
    public Fault? Fault { get; init; }

    /// <summary>A bit for each parameter or decision that went into it.</summary>
    public ulong Inputs { get; init; }

    public double Size => Value.Size;
    public bool IsZero => Fault is null && Value.High == 0 && Error == 0;
    public bool IsUndefined => Fault is { Kind: FaultKind.Undefined or FaultKind.DividesByZero };

    /// <summary>Its sign; <see langword="null"/> if it has no value, or is too near 0 to tell.</summary>
    public int? Sign => Fault is null && (Size > Error || IsZero) ? Math.Sign(Value.High) : null;

    public static Real Failing(FaultKind kind, string cause, ulong inputs = 0) =>
        new(double.NaN, 0) { Fault = new(kind, cause, inputs) };

    public static Real Of(double exact) =>
        double.IsInteger(exact) && Math.Abs(exact) < Largest
            ? Of(new Fraction(new BigInteger(exact), 1))
            : new(exact, 0);

    public static Real Of(Fraction? exact)
    {
        if (exact is null)
        {
            return Unsure;
        }

        var value = Wide.Of(exact.Top) / Wide.Of(exact.Bottom);
        bool fits = exact.Bottom.IsPowerOfTwo && exact.Top.GetBitLength() <= 53;
        return new(value, fits ? 0 : Wide.Rounding * value.Size) { Exact = exact };
    }

    /// <summary>A result that was rounded, and that inherits <paramref name="error"/> from its arguments.</summary>
    public static Real Rounded(Wide value, double error, ulong inputs = 0) =>
        value.Size + error < Largest
            ? new(value, error + Wide.Rounding * value.Size + 1 / Largest) { Inputs = inputs }
            : Unsure;

    /// <summary>Whichever of two has the fault that counts; <see langword="null"/> if both have values.</summary>
    public static Real? Failed(Real x, Real y) =>
        x.Fault is null ? (y.Fault is null ? null : y)
        : y.Fault?.Kind > x.Fault.Kind ? y
        : x;

    public static Real operator -(Real x) =>
        x with
        {
            Value = -x.Value,
            Exact = x.Exact is null ? null : new(-x.Exact.Top, x.Exact.Bottom),
        };

    public static Real operator -(Real x, Real y) => x + -y;

    public static Real operator +(Real x, Real y)
    {
        if (Failed(x, y) is { } failed)
        {
            return failed;
        }

        var sum = x.Value + y.Value;
        var exact = x.Exact is null || y.Exact is null ? null : x.Exact.Plus(y.Exact);
        var result =
            exact is not null ? Of(exact)
            : x.IsZero ? y
            : y.IsZero ? x
            : sum.High == 0 && x.Error + y.Error == 0 ? Zero
            : Rounded(sum, x.Error + y.Error);
        return result with { Inputs = x.Inputs | y.Inputs };
    }

    public static Real operator *(Real x, Real y)
    {
        if (Failed(x, y) is { } failed)
        {
            return failed;
        }

        var exact = x.Exact is null || y.Exact is null ? null : x.Exact.Times(y.Exact);
        var result =
            exact is not null ? Of(exact)
            : x.IsZero || y.IsZero ? Zero
            : Rounded(x.Value * y.Value, x.Size * y.Error + (y.Size + y.Error) * x.Error);
        return result with { Inputs = x.Inputs | y.Inputs };
    }

    public static Real operator /(Real x, Real y) => x * y.Reciprocal();

    public Real Reciprocal() =>
        Fault is not null ? this
        : IsZero ? Failing(FaultKind.DividesByZero, "divides by 0", Inputs)
        : Exact is not null ? Of(Fraction.Of(Exact.Bottom, Exact.Top)) with { Inputs = Inputs }
        : Size <= 2 * Error ? Unsure
        : Rounded(1 / Value, Error / Size / (Size - Error), Inputs);

    /// <summary>The same value, known less well.</summary>
    public Real Blurred(double error) => error == 0 || Fault is not null ? this : Rounded(Value, Error + error, Inputs);
}
