namespace ModelDsl.Server;

/// <summary>
/// Runs background jobs one at a time. The compiler's work cannot be interrupted, so a job that is outdated when its
/// turn comes is dropped, and typing never piles work up.
/// </summary>
/// <param name="report">Is told of a job that fails.</param>
internal sealed class Lane(Action<Exception> report)
{
    private readonly Lock gate = new();
    private Task last = Task.CompletedTask;

    public void Add(Func<bool> isWanted, Action job)
    {
        void Run(Task earlier)
        {
            try
            {
                if (isWanted())
                {
                    job();
                }
            }
            catch (Exception fault)
            {
                report(fault);
            }
        }

        lock (gate)
        {
            last = last.ContinueWith(
                Run,
                CancellationToken.None,
                TaskContinuationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }
}
