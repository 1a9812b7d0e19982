namespace ModelDsl.Reports;

/// <summary>What a user is told of a job that failed, with no stack trace.</summary>
internal static class Faults
{
    public static string Describe(Exception fault) =>
        fault switch
        {
            ModelException => fault.Message,
            IOException or UnauthorizedAccessException => $"error: {fault.Message}",
            OutOfMemoryException => "error: this needs more memory than there is.",
            _ => "error: this is a fault in modeldsl, not in your input; "
                + $"please report it with the model. {fault.GetType().Name}: {fault.Message}"
                + (Environment.GetEnvironmentVariable("MODELDSL_TRACE") is null ? "" : "\n" + fault.StackTrace),
        };
}
