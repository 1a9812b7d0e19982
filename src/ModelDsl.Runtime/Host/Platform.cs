using MathNet.Numerics;

namespace ModelDsl.Runtime;

/// <summary>What each target takes from its own library of mathematics, beyond what <see cref="Math"/> has.</summary>
internal static class Platform
{
    /// <summary>
    /// The translator leaves out an <c>if</c> with just this condition, so it may hold code that only .NET can run.
    /// </summary>
    public static bool IsDotNet => true;

    /// <summary>
    /// The same, but MATLAB keeps it too, and its template supplies the function that is called there.
    /// </summary>
    public static bool HasVectors => true;

    public static double Erf(double x) => double.IsNaN(x) ? x : SpecialFunctions.Erf(x);

    public static double Erfc(double x) => double.IsNaN(x) ? x : SpecialFunctions.Erfc(x);
}

/// <summary>
/// What a model may do without. A library leaves out each <c>if</c> whose condition starts with one of these, unless
/// its model needs that, and with it the routines that only such code calls.
/// </summary>
internal static class Needs
{
    public const bool WholeNumbers = true;
    public const bool Constraints = true;
    public const bool ManyDecisions = true;
    public const bool QuickSearch = true;
    public const bool Items = true;
    public const bool Games = true;

    /// <summary>Named after its <see cref="Operation"/>.</summary>
    public const bool Floor = true;
}

/// <summary>
/// Marks an array that a method writes to. MATLAB passes arrays by value, so there the method returns it.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class WrittenAttribute : Attribute;

/// <summary>Arrays that grow. A library has its own way to do this.</summary>
internal static class Buffers
{
    /// <summary>Makes an array at least this long, and keeps what it holds.</summary>
    public static void Reserve<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, Math.Max(length, 2 * buffer.Length));
        }
    }
}
