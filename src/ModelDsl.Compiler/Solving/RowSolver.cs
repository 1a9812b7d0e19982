using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>
/// Solves one row at a time. Without intervals it allocates nothing, but to compile each program once.
/// </summary>
internal sealed class RowSolver(Batch batch)
{
    /// <summary>For each decision its fixed value in this row, or NaN.</summary>
    public double[] Held { get; } = new double[batch.Scenario.Held.Length];

    public Solver Solver { get; } = new(batch.Compiled.Problem);

    /// <summary>Whether the last row was proved, in a batch that certifies.</summary>
    public bool IsCertified => batch.Certifies && Solver.IsCertified;

    /// <summary>Takes up the batch's own values again.</summary>
    public void Reset()
    {
        batch.Scenario.Parameters.CopyTo(Solver.Constants, 0);
        batch.Scenario.Held.CopyTo(Held, 0);
    }

    /// <summary>A parameter, or after those a fixed decision, of the next row.</summary>
    public ref double Input(int index) =>
        ref index < batch.Scenario.Parameters.Length
            ? ref Solver.Constants[index]
            : ref Held[index - batch.Scenario.Parameters.Length];

    /// <summary>Solves the row. Returns what is wrong with its values, or <see langword="null"/>.</summary>
    public string? Solve(long row)
    {
        if (Solver.Prepare() is >= 0 and var broken)
        {
            return Scenario.Broken(batch.Compiled.Model, broken, Solver.Constants);
        }

        var plan = batch.PlanOf(row);
        Solver.Solve(plan.Search, Held);

        // Intervals are needed only to rule out a region, or to check an answer that is no plain peak.
        if (
            plan.ProofBudget > 0
            || Solver.Status != SolveStatus.Optimal
            || !Solver.Optima.IsConfirmed[Solver.Optima.Best]
        )
        {
            batch.Compiled.Prove(Solver, plan.ProofBudget);
        }

        return null;
    }

    /// <summary>
    /// Writes the reports at the last answer. At an open end, where one is 0/0, its value just inside stands for the
    /// limit. False if an integral in them has no bound on its error.
    /// </summary>
    public bool Reports(double[] values)
    {
        int giveUps = Quadrature.OfThisThread.GiveUps;
        var reports = batch.Compiled.Reports(Solver.Region);
        reports.Kernel(Solver.Constants, Solver.BestDecisions, values);
        for (int k = 0; k < values.Length && Solver.Status == SolveStatus.Supremum; k++)
        {
            values[k] = double.IsNaN(values[k]) ? reports.At(Solver.Constants, Solver.Point)[k] : values[k];
        }

        return Quadrature.OfThisThread.GiveUps == giveUps;
    }
}
