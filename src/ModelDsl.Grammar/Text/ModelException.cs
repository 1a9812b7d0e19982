using ModelDsl.Grammar;

namespace ModelDsl;

/// <summary>A model, a setting or a scenario file is at fault.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    internal ModelException(Location? at, Message message, Fix? fix = null)
        : this([new Diagnostic(at, message) { Fix = fix }]) { }

    /// <summary>Every independent error that was found; never empty.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether the input may be right, and only too much work.</summary>
    internal bool IsOverBudget { get; init; }

    internal static ModelException OverBudget(Location? at, Message message) =>
        new(at, message) { IsOverBudget = true };

    /// <summary>A job's result, or the default if it finds a fault in its input.</summary>
    internal static T? Attempt<T>(Func<T?> job)
    {
        try
        {
            return job();
        }
        catch (ModelException)
        {
            return default;
        }
    }
}
