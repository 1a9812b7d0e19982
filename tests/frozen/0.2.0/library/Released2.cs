// Written by modeldsl compile; change the model rather than this file. Digest 041f845b6dc60ff4
using ModelDsl.Runtime;

/// <summary>The model released</summary>
public static partial class Released2
{
    [ThreadStatic]
    private static Solver? ofThisThread;

    /// <summary>The best point over all cases and tiers. It is thread-safe.</summary>
    /// <exception cref="ArgumentException">The parameters break a range or an assumption.</exception>
    public static Result Solve(Parameters parameters) => SolveWith(parameters, null);

    /// <summary>As <see cref="Solve"/>, with the proof asked for or skipped.</summary>
    public static Result SolveWith(Parameters parameters, bool? certify)
    {
        var solver = Prepare(parameters);
        solver.SolveAndProve(Plan, quickLows, quickHighs, proofBudget, certify, Held);
        if (solver.Status > SolveStatus.Supremum)
        {
            return new Result { Status = solver.Status };
        }

        double[] point = solver.Decisions.ToArray();
        return Describe(solver.Status, solver.Region, solver.Objective, solver.Constants, point, solver.Point) with
        {
            Certified = solver.IsCertified,
            Bound = solver.Bound,
            Everywhere = solver.IsCertifiedEverywhere,
        };
    }

    /// <summary>Solves each scenario, on all cores.</summary>
    /// <exception cref="ArgumentException">A scenario breaks a range or an assumption.</exception>
    public static Result[] SolveAll(IReadOnlyList<Parameters> scenarios) => SolveAllWith(scenarios, null);

    /// <summary>As <see cref="SolveAll"/>, with the proofs asked for or skipped.</summary>
    public static Result[] SolveAllWith(IReadOnlyList<Parameters> scenarios, bool? certify)
    {
        ArgumentNullException.ThrowIfNull(scenarios);
        foreach (var scenario in scenarios)
        {
            Prepare(scenario);
        }

        var results = new Result[scenarios.Count];
        Parallel.For(0, results.Length, row => results[row] = SolveWith(scenarios[row], certify));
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
        if (region < 0)
        {
            return null;
        }

        var at = Describe(SolveStatus.Optimal, region, output[0], solver.Constants, point, point);
        return new(at, output[1..3], [.. output[3..].Chunk(2)]);
    }

    private static Solver Prepare(Parameters parameters)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        var solver = ofThisThread ??= new Solver(Compiled);
        ReadOnlySpan<double> values = [parameters.a, parameters.k];
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
            {
                throw new ArgumentException("Every parameter must be finite.", nameof(parameters));
            }
        }

        values.CopyTo(solver.Constants);
        int broken = solver.Prepare();
        if (broken >= 0)
        {
            string message = $"The parameters break the condition {Assumptions[broken]}.";
            throw new ArgumentException(message, nameof(parameters));
        }

        return solver;
    }

    private static Result Describe(SolveStatus status, int region, double objective, double[] constants, double[] point,
            double[] near)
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

        /// <summary>Whether it is proved that no point beats the bound</summary>
        public bool Certified { get; init; }

        /// <summary>Within a millionth of the objective; NaN without a proof</summary>
        public double Bound { get; init; } = double.NaN;

        /// <summary>Whether the proof covers all decisions, not only those up to 1000 times the size of these</summary>
        public bool Everywhere { get; init; }
    }

    /// <summary>A point with the objective's derivatives, in the order of the decisions.</summary>
    public sealed record Evaluation(Result At, IReadOnlyList<double> Gradient,
            IReadOnlyList<IReadOnlyList<double>> Hessian);
}
