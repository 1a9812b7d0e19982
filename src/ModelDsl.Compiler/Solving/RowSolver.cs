using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>
/// Solves one row of a batch at a time, in each of the ways that a <see cref="BlockSolver"/> chooses from.
/// </summary>
internal sealed class RowSolver(Batch batch)
{
    // Without a proof to find, intervals get this share of their budget to look for a better point.
    private const int ShareToLook = 20;

    // What a shared proof leaves to a row takes few boxes.
    private const int BoxesToFinish = 400;

    private readonly int parameterCount = batch.Scenario.Parameters.Length;

    /// <summary>For each decision its fixed value in this row, or NaN.</summary>
    public double[] Held { get; } = [.. batch.Scenario.Held];

    public Solver Solver { get; } = NewSolver(batch);

    /// <summary>Whether the last row was proved, in a batch that certifies.</summary>
    public bool IsCertified => batch.Certifies && Solver.IsCertified;

    /// <summary>Takes up a row's inputs. Returns what is wrong with them, or <see langword="null"/>.</summary>
    public string? Take(ReadOnlySpan<double> inputs)
    {
        int[] varied = batch.Varied;
        for (int k = 0; k < varied.Length; k++)
        {
            (varied[k] < parameterCount ? ref Solver.Constants[varied[k]] : ref Held[varied[k] - parameterCount]) =
                inputs[k];
        }

        return Solver.Prepare() is >= 0 and var broken
            ? Scenario.Broken(batch.Compiled.Model, broken, Solver.Constants)
            : null;
    }

    /// <summary>The search of <c>solve</c>, with its intervals.</summary>
    public void SolveFully()
    {
        var compiled = batch.Compiled;
        Solver.Solve(SearchPlan.Thorough, Held);
        compiled.Prove(Solver, batch.Certifies ? compiled.ProofBudget : compiled.ProofBudget / ShareToLook);
    }

    /// <summary>
    /// A short scan, and in a batch that certifies a proof. False unless that ends in a plain answer.
    /// </summary>
    public bool SolveNear(SearchPlan plan)
    {
        Solver.Solve(plan, Held);
        if (Solver.Status != SolveStatus.Optimal || !batch.Certifies)
        {
            return Solver.Status == SolveStatus.Optimal && Solver.Optima.IsConfirmed[Solver.Optima.Best];
        }

        // Only the full scan looks beyond a certificate's box.
        batch.Compiled.Prove(Solver, batch.Compiled.ProofBudget / ShareToLook);
        return Solver.IsCertifiedEverywhere;
    }

    /// <summary>False if the proof does not settle this row.</summary>
    public bool SolveWithin(SharedProof proof) => Solver.SolveWithin(proof, Held, batch.Certifies ? BoxesToFinish : 0);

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

    private static Solver NewSolver(Batch batch)
    {
        var solver = new Solver(batch.Compiled.Problem) { KeepsIntegrals = true };
        batch.Scenario.Parameters.CopyTo(solver.Constants, 0);
        return solver;
    }
}
