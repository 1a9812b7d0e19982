namespace ModelDsl.Symbolic;

/// <summary>A formula, or the work on it, is past a limit.</summary>
internal sealed class TooLargeException(string message) : Exception(message);
