namespace ModelDsl.Runtime;

/// <summary>An integrand at <paramref name="t"/>, given the values that it takes from the formula around it.</summary>
public delegate double Integrand(ReadOnlySpan<double> outer, double t);

/// <summary>Integrals with no closed form, for compiled and generated formulas. Either limit may be infinite.</summary>
public static class Quadrature
{
    [ThreadStatic]
    private static Integrator? ofThisThread;

    internal static Integrator OfThisThread => ofThisThread ??= new();

    /// <summary>
    /// The integral of a function, to about 1e-10 of the integral of its size. NaN if it diverges or does not settle.
    /// </summary>
    public static double Integrate(Integrand f, double a, double b, params ReadOnlySpan<double> outer)
    {
        ArgumentNullException.ThrowIfNull(f);
        return OfThisThread.Integrate(f, a, b, outer);
    }

    /// <summary>The integral of a program that the compiler wrote. NaN if it diverges or does not settle.</summary>
    public static double OfProgram(int[] code, double a, double b, params ReadOnlySpan<double> outer) =>
        OfThisThread.Integrate(code, a, b, outer);
}
