namespace ModelDsl.Symbolic;

/// <summary>A formula, or the work on it, is past a limit.</summary>
internal sealed class TooLargeException(Grammar.Message cause) : Exception(cause.Text)
{
    public Grammar.Message Cause { get; } = cause;
}
