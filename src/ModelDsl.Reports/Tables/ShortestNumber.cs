using System.Buffers.Text;
using System.Globalization;

namespace ModelDsl.Reports;

/// <summary>
/// Writes a double with the fewest digits that read back the same, as .NET does. That takes most of a quick row's time,
/// so numbers of everyday size are done here, in exact 128-bit arithmetic.
/// </summary>
internal static class ShortestNumber
{
    public const int LongestText = 32;

    // Outside these .NET writes an exponent.
    private const double Least = 1e-4;
    private const double Greatest = 1e15;

    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    private static readonly ulong[] PowersOfFive = Powers(5, 24);

    /// <summary>Returns how many bytes it wrote.</summary>
    public static int Write(double number, Span<byte> text)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(Math.Abs(number));
        ulong fraction = bits & ((1UL << FractionBits) - 1);

        // Below a power of 2 the doubles are closer than above it.
        if (Math.Abs(number) is not (>= Least and < Greatest) || fraction == 0)
        {
            number.TryFormat(text, out int written, provider: CultureInfo.InvariantCulture);
            return written;
        }

        // Scaled to 18 or 19 digits: the number, and the points half way to its neighbours. 78913/2^18 is log10(2).
        int exponent = (int)(bits >> FractionBits) - ExponentBias;
        int decimals = 17 - ((exponent * 78913) >> 18);
        int shift = FractionBits + 1 - exponent - decimals;
        ulong twice = 2 * (fraction | (1UL << FractionBits));
        UInt128 middle = Math.BigMul(twice, PowersOfFive[decimals]);
        UInt128 lowest = middle - PowersOfFive[decimals];
        UInt128 highest = middle + PowersOfFive[decimals];
        ulong below = (ulong)(lowest >> shift);
        ulong above = (ulong)(highest >> shift);
        ulong digits = (ulong)(middle >> shift);
        bool isExact = (UInt128)digits << shift == middle;

        // The half-way points are odd before the shift, so neither is whole after it.
        ulong unit = 1;
        while (above / 10 > below / 10)
        {
            (above, below, unit) = (above / 10, below / 10, unit * 10);
            decimals--;
        }

        var (kept, dropped) = Math.DivRem(digits, unit);
        if (isExact && 2 * dropped == unit)
        {
            number.TryFormat(text, out int written, provider: CultureInfo.InvariantCulture);
            return written;
        }

        kept = Math.Clamp(2 * dropped >= unit ? kept + 1 : kept, below + 1, above);
        text[0] = (byte)'-';
        int sign = number < 0 ? 1 : 0;
        return sign + WithPoint(kept, decimals, text[sign..]);
    }

    private static int WithPoint(ulong digits, int decimals, Span<byte> text)
    {
        Utf8Formatter.TryFormat(digits, text, out int length);
        if (decimals <= 0)
        {
            text.Slice(length, -decimals).Fill((byte)'0');
            return length - decimals;
        }

        int whole = Math.Max(length - decimals, 0);
        int zeros = Math.Max(decimals - length, 0);
        int point = Math.Max(whole, 1);
        text[whole..length].CopyTo(text[(point + 1 + zeros)..]);
        text[whole..(point + 1 + zeros)].Fill((byte)'0');
        text[point] = (byte)'.';
        return point + 1 + decimals;
    }

    private static ulong[] Powers(ulong radix, int count)
    {
        ulong[] powers = new ulong[count];
        for (int k = 0; k < count; k++)
        {
            powers[k] = k == 0 ? 1 : powers[k - 1] * radix;
        }

        return powers;
    }
}
