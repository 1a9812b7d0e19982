using System.Runtime.Intrinsics;

namespace ModelDsl.Runtime;

internal readonly struct Lanes256(Vector256<double> lanes) : ILanes<Lanes256>
{
    private readonly Vector256<double> v = lanes;

    public static int Count => 4;

    public static Lanes256 operator +(Lanes256 x, Lanes256 y) => new(x.v + y.v);

    public static Lanes256 operator -(Lanes256 x, Lanes256 y) => new(x.v - y.v);

    public static Lanes256 operator *(Lanes256 x, Lanes256 y) => new(x.v * y.v);

    public static Lanes256 operator /(Lanes256 x, Lanes256 y) => new(x.v / y.v);

    public static Lanes256 operator &(Lanes256 x, Lanes256 y) => new(x.v & y.v);

    public static Lanes256 operator |(Lanes256 x, Lanes256 y) => new(x.v | y.v);

    public static Lanes256 Of(double value) => new(Vector256.Create(value));

    public static Lanes256 MultiplyAdd(Lanes256 x, Lanes256 y, Lanes256 z) =>
        new(Vector256.MultiplyAddEstimate(x.v, y.v, z.v));

    public static Lanes256 Abs(Lanes256 x) => new(Vector256.Abs(x.v));

    public static Lanes256 Less(Lanes256 x, Lanes256 y) => new(Vector256.LessThan(x.v, y.v));

    public static Lanes256 Select(Lanes256 mask, Lanes256 x, Lanes256 y) =>
        new(Vector256.ConditionalSelect(mask.v, x.v, y.v));

    public static bool All(Lanes256 mask) => mask.v.ExtractMostSignificantBits() == (1 << 4) - 1;

    public static Lanes256 ToExponent(Lanes256 x) => new((x.v.AsUInt64() << 52).AsDouble());

    public static Lanes256 FromExponent(Lanes256 x) => new((x.v.AsUInt64() >>> 52).AsDouble());
}
