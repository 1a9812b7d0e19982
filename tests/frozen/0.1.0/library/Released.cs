// Written by modeldsl compile; change the model rather than this file. Digest 23eaa237942c36f2
using ModelDsl.Runtime;

/// <summary>The model released</summary>
public static partial class Released
{
    [ThreadStatic]
    private static Solver? ofThisThread;

    /// <summary>The best point over all cases and tiers. It is thread-safe.</summary>
    /// <exception cref="ArgumentException">The parameters break a range or an assumption.</exception>
    public static Result Solve(Parameters parameters)
    {
        var solver = Prepare(parameters);
        solver.Solve(Plan, Held);
        return solver.Status > SolveStatus.Supremum ? new Result { Status = solver.Status }
            : Describe(solver.Status, solver.Region, solver.Objective, solver.Constants, solver.Decisions.ToArray(), solver.Point);
    }

    /// <summary>Solves each scenario, on all cores.</summary>
    /// <exception cref="ArgumentException">A scenario breaks a range or an assumption.</exception>
    public static Result[] SolveAll(IReadOnlyList<Parameters> scenarios)
    {
        ArgumentNullException.ThrowIfNull(scenarios);
        foreach (var scenario in scenarios)
        {
            Prepare(scenario);
        }

        var results = new Result[scenarios.Count];
        Parallel.For(0, results.Length, row => results[row] = Solve(scenarios[row]));
        return results;
    }

    /// <summary>The model at a point (T, n), in the best region that holds it; null if none does.</summary>
    public static Evaluation? Evaluate(Parameters parameters, params double[] point)
    {
        ArgumentNullException.ThrowIfNull(point);
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, 2);
        var solver = Prepare(parameters);
        double[] output = new double[7];
        int region = solver.Evaluate(point, output);
        return region < 0 ? null : new(Describe(SolveStatus.Optimal, region, output[0], solver.Constants, point, point), output[1..3], [.. output[3..].Chunk(2)]);
    }

    private static Solver Prepare(Parameters parameters)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        var solver = ofThisThread ??= new Solver(Compiled);
        ReadOnlySpan<double> values = [parameters.a, parameters.k];
        for (int k = 0; k < values.Length; k++)
        {
            solver.Constants[k] = double.IsFinite(values[k]) ? values[k] : throw new ArgumentException("Every parameter must be finite.", nameof(parameters));
        }

        int broken = solver.Prepare();
        return broken < 0 ? solver : throw new ArgumentException($"The parameters break the condition {Assumptions[broken]}.", nameof(parameters));
    }

    private static Result Describe(SolveStatus status, int region, double objective, double[] constants, double[] point, double[] near)
    {
        // At an open end a report may be 0/0, and then its value just inside stands for the limit.
        double[] reports = new double[1];
        Regions[region].Reports(constants, point, reports);
        if (status == SolveStatus.Supremum)
        {
            double[] inside = new double[reports.Length];
            Regions[region].Reports(constants, near, inside);
            reports = [.. reports.Zip(inside, (atEnd, justInside) => double.IsNaN(atEnd) ? justInside : atEnd)];
        }

        return new Result
        {
            Status = status,
            Case = Regions[region].Case,
            Objective = objective,
            T = point[0],
            n = point[1],
            Q = reports[0],
        };
    }

    /// <summary>The inputs, which start at the model's defaults.</summary>
    public sealed record Parameters
    {
        /// <summary>A parameter, in (0, inf)</summary>
        public double a { get; init; } = 2.0;

        /// <summary>A parameter</summary>
        public double k { get; init; } = 0.3;
    }

    /// <summary>A point of the model. Numbers are NaN unless the status is optimal or supremum.</summary>
    public sealed record Result
    {
        /// <summary>What was found</summary>
        public SolveStatus Status { get; init; }

        /// <summary>The full name of the case, if the model has cases</summary>
        public string? Case { get; init; }

        /// <summary>z</summary>
        public double Objective { get; init; } = double.NaN;

        /// <summary>A decision</summary>
        public double T { get; init; } = double.NaN;

        /// <summary>A decision</summary>
        public double n { get; init; } = double.NaN;

        /// <summary>A report</summary>
        public double Q { get; init; } = double.NaN;
    }

    /// <summary>A point with the objective's derivatives, in the order of the decisions.</summary>
    public sealed record Evaluation(Result At, IReadOnlyList<double> Gradient, IReadOnlyList<IReadOnlyList<double>> Hessian);
}
