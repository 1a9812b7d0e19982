using ModelDsl.Grammar;

namespace ModelDsl;

/// <summary>Gathers errors, so that one run reports them all, each once.</summary>
internal sealed class DiagnosticBag
{
    public const int MostShown = 50;
    private readonly List<Diagnostic> found = [];
    private bool isOverBudget;

    public bool IsEmpty => found.Count == 0;

    public bool IsFull => found.Count >= MostShown;

    public void Add(Location? at, Message message) => Add(new Diagnostic(at, message));

    /// <summary>Runs a step and keeps its errors. False if it had any.</summary>
    public bool Try(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (ModelException error)
        {
            isOverBudget = (found.Count == 0 || isOverBudget) && error.IsOverBudget;
            foreach (var diagnostic in error.Diagnostics)
            {
                Add(diagnostic);
            }

            return false;
        }
    }

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            throw new ModelException([
                .. found.OrderBy(d => d.File, StringComparer.Ordinal).ThenBy(d => d.Line).ThenBy(d => d.Column),
            ])
            {
                IsOverBudget = isOverBudget,
            };
        }
    }

    public void Add(Diagnostic next)
    {
        if (
            !IsFull
            && !found.Exists(d =>
                (d.File, d.Line, d.Column, d.Message) == (next.File, next.Line, next.Column, next.Message)
            )
        )
        {
            found.Add(next);
        }
    }
}
