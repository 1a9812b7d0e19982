using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>
/// Many scenarios of one model. Threads share the batch, and each has its own <see cref="RowSolver"/>.
/// </summary>
internal sealed class Batch(CompiledModel compiled, Scenario scenario, bool certify)
{
    /// <summary>So many rows are searched in full, since a pilot would cost more than they do.</summary>
    public const int FullRows = 32;
    private readonly Lazy<BatchPlan> plan = new(() => BatchPlan.For(compiled, scenario));

    public CompiledModel Compiled => compiled;

    public Scenario Scenario => scenario;

    public bool Certifies => certify;

    public BatchPlan PlanOf(long row) =>
        certify ? new(SearchPlan.Thorough, compiled.ProofBudget)
        : row < FullRows ? BatchPlan.Full(compiled)
        : plan.Value;
}
