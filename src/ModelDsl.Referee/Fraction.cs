using System.Globalization;
using System.Numerics;

namespace ModelDsl.Referee;

/// <summary>An exact value, by which equal parameters cancel to 0 and a whole exponent is known to be whole.</summary>
internal sealed record Fraction(BigInteger Top, BigInteger Bottom)
{
    private const int MostBits = 900;

    /// <summary>The fraction in lowest terms; <see langword="null"/> if it is too long to be worth keeping.</summary>
    public static Fraction? Of(BigInteger top, BigInteger bottom)
    {
        var common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        var reduced = new Fraction(top / common, bottom / common);
        return Math.Max(reduced.Top.GetBitLength(), reduced.Bottom.GetBitLength()) <= MostBits ? reduced : null;
    }

    /// <summary>Reads a number such as <c>2.5e3</c> or <c>15%</c>.</summary>
    public static Fraction? Parse(string text)
    {
        string[] parts = text.TrimEnd('%').Split('e', 'E');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int point = parts[0].IndexOf('.');
        exponent -= point < 0 ? 0 : parts[0].Length - point - 1;
        exponent -= text.EndsWith('%') ? 2 : 0;
        var digits = BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture);
        var scale = BigInteger.Pow(10, Math.Abs(exponent));
        return exponent < 0 ? Of(digits, scale) : Of(digits * scale, 1);
    }

    public Fraction? Plus(Fraction other) => Of(Top * other.Bottom + other.Top * Bottom, Bottom * other.Bottom);

    public Fraction? Times(Fraction other) => Of(Top * other.Top, Bottom * other.Bottom);
}
