namespace ModelDsl.Runtime;

// The classes of the core that call each other in a circle. In a library each class has one instance, and needs no
// wiring.
internal sealed partial class Integrator
{
    public Integrator()
    {
        Points = new(this);
        Machine = new(this);
        Discs = new(Machine);
        Panels = new(Machine, Points, new(Machine, Discs, Points), Discs, new(Machine));
        Memo = new(Machine);
        Estimator = new(Points);
        Roots = new(this, Machine, Points);
        Sums = new(this, Machine, Points, Panels);
        Flows = new(this, Points);
    }

    public PointMachine Points { get; }

    public IntervalMachine Machine { get; }

    public DiscMachine Discs { get; }

    public Panels Panels { get; }

    public Estimator Estimator { get; }

    public RootFinder Roots { get; }

    public Summer Sums { get; }

    public Follower Flows { get; }

    private IntegralMemo Memo { get; }

    /// <summary>The integral of a function that is no program, as in the C# that release 0.1.0 generated.</summary>
    public double Integrate(Integrand function, double from, double to, ReadOnlySpan<double> arguments)
    {
        Points.Callbacks.Add((function, arguments.ToArray()));
        try
        {
            int before = Estimator.GiveUps;
            double estimate = Estimator.ValueOf([], -1, Points.Callbacks.Count - 1, from, to);
            GiveUps += Estimator.GiveUps - before;
            return estimate;
        }
        finally
        {
            Points.Callbacks.RemoveAt(Points.Callbacks.Count - 1);
        }
    }
}

internal sealed partial class IntervalMachine(Integrator integrator)
{
    private Integrator Integrator => integrator;
}

internal sealed partial class PointMachine(Integrator integrator)
{
    public List<(Integrand Function, double[] Arguments)> Callbacks { get; } = [];

    private Integrator Integrator => integrator;

    private double CallBack(int index, double t) => Callbacks[index].Function(Callbacks[index].Arguments, t);
}
