using ModelDsl.Grammar;

namespace ModelDsl;

/// <summary>A model, a setting or a scenario file is at fault.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    internal ModelException(Location? at, string message)
        : this([new Diagnostic(at, message)])
    {
    }

    /// <summary>Every independent error that was found; never empty.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether the input may be right, and only too much work.</summary>
    internal bool IsOverBudget { get; init; }
}

/// <summary>Gathers errors, so that one run reports them all, each once.</summary>
internal sealed class DiagnosticBag
{
    private const int MostShown = 50;
    private readonly List<Diagnostic> found = [];
    private bool isOverBudget;

    public bool IsFull => found.Count >= MostShown;

    public void Add(Location? at, string message) => Add(new Diagnostic(at, message));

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
            throw new ModelException([.. found.OrderBy(d => d.File, StringComparer.Ordinal).ThenBy(d => d.Line).ThenBy(d => d.Column)]) { IsOverBudget = isOverBudget };
        }
    }

    private void Add(Diagnostic next)
    {
        if (!IsFull && !found.Exists(d => (d.File, d.Line, d.Column, d.Message) == (next.File, next.Line, next.Column, next.Message)))
        {
            found.Add(next);
        }
    }
}
