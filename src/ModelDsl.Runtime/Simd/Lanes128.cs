using System.Runtime.Intrinsics;

namespace ModelDsl.Runtime;

internal readonly struct Lanes128(Vector128<double> lanes) : ILanes<Lanes128>
{
    private readonly Vector128<double> v = lanes;

    public static int Count => 2;

    public static Lanes128 operator +(Lanes128 x, Lanes128 y) => new(x.v + y.v);

    public static Lanes128 operator -(Lanes128 x, Lanes128 y) => new(x.v - y.v);

    public static Lanes128 operator *(Lanes128 x, Lanes128 y) => new(x.v * y.v);

    public static Lanes128 operator /(Lanes128 x, Lanes128 y) => new(x.v / y.v);

    public static Lanes128 operator &(Lanes128 x, Lanes128 y) => new(x.v & y.v);

    public static Lanes128 operator |(Lanes128 x, Lanes128 y) => new(x.v | y.v);

    public static Lanes128 Of(double value) => new(Vector128.Create(value));

    public static Lanes128 MultiplyAdd(Lanes128 x, Lanes128 y, Lanes128 z) =>
        new(Vector128.MultiplyAddEstimate(x.v, y.v, z.v));

    public static Lanes128 Abs(Lanes128 x) => new(Vector128.Abs(x.v));

    public static Lanes128 Less(Lanes128 x, Lanes128 y) => new(Vector128.LessThan(x.v, y.v));

    public static Lanes128 Select(Lanes128 mask, Lanes128 x, Lanes128 y) =>
        new(Vector128.ConditionalSelect(mask.v, x.v, y.v));

    public static bool All(Lanes128 mask) => mask.v.ExtractMostSignificantBits() == (1 << 2) - 1;

    public static Lanes128 ToExponent(Lanes128 x) => new((x.v.AsUInt64() << 52).AsDouble());

    public static Lanes128 FromExponent(Lanes128 x) => new((x.v.AsUInt64() >>> 52).AsDouble());
}
