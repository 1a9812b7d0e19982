using System.Runtime.Intrinsics;

namespace ModelDsl.Runtime;

internal readonly struct Lanes512(Vector512<double> lanes) : ILanes<Lanes512>
{
    private readonly Vector512<double> v = lanes;

    public static int Count => 8;

    public static Lanes512 operator +(Lanes512 x, Lanes512 y) => new(x.v + y.v);

    public static Lanes512 operator -(Lanes512 x, Lanes512 y) => new(x.v - y.v);

    public static Lanes512 operator *(Lanes512 x, Lanes512 y) => new(x.v * y.v);

    public static Lanes512 operator /(Lanes512 x, Lanes512 y) => new(x.v / y.v);

    public static Lanes512 operator &(Lanes512 x, Lanes512 y) => new(x.v & y.v);

    public static Lanes512 operator |(Lanes512 x, Lanes512 y) => new(x.v | y.v);

    public static Lanes512 Of(double value) => new(Vector512.Create(value));

    public static Lanes512 MultiplyAdd(Lanes512 x, Lanes512 y, Lanes512 z) =>
        new(Vector512.MultiplyAddEstimate(x.v, y.v, z.v));

    public static Lanes512 Abs(Lanes512 x) => new(Vector512.Abs(x.v));

    public static Lanes512 Less(Lanes512 x, Lanes512 y) => new(Vector512.LessThan(x.v, y.v));

    public static Lanes512 Select(Lanes512 mask, Lanes512 x, Lanes512 y) =>
        new(Vector512.ConditionalSelect(mask.v, x.v, y.v));

    public static bool All(Lanes512 mask) => mask.v.ExtractMostSignificantBits() == (1 << 8) - 1;

    public static Lanes512 ToExponent(Lanes512 x) => new((x.v.AsUInt64() << 52).AsDouble());

    public static Lanes512 FromExponent(Lanes512 x) => new((x.v.AsUInt64() >>> 52).AsDouble());
}
