namespace ModelDsl.Runtime;

// The classes of the core that call each other in a circle. In a library each class has one instance, and needs no
// wiring.

internal sealed partial class Integrator
{
    public Integrator() => Points = new(this);

    public PointMachine Points { get; }
}

internal sealed partial class PointMachine(Integrator integrator)
{
    private readonly List<(Integrand Function, double[] Arguments)> callbacks = [];

    private Integrator Integrator => integrator;

    /// <summary>The integral of a function that is no program, as in the C# that release 0.1.0 generated.</summary>
    public double Integrate(Integrand function, double from, double to, ReadOnlySpan<double> arguments)
    {
        callbacks.Add((function, arguments.ToArray()));
        try
        {
            return integrator.ValueOf([], -1, callbacks.Count - 1, from, to);
        }
        finally
        {
            callbacks.RemoveAt(callbacks.Count - 1);
        }
    }

    private double CallBack(int index, double t) => callbacks[index].Function(callbacks[index].Arguments, t);
}
