namespace ModelDsl.Runtime;

// Items are independent within a pass, and each writes only its own rows, so the threads never change a result.
internal sealed partial class Pricer
{
    // With fewer items than these, starting threads costs more than it saves.
    private const int LeastToClimb = 256;
    private const int LeastToSearch = 8;

    private readonly System.Collections.Concurrent.ConcurrentBag<ItemSolver> idle = [];

    public Func<ItemSolver>? NewSolver { get; init; }

    /// <summary>Told how many items of a proof's pass are done, from any thread.</summary>
    public Action<int>? Progress { get; set; }

    private bool IsSpread(Scrutiny scrutiny)
    {
        if (NewSolver is null || tables.Items < (scrutiny <= Scrutiny.Climb ? LeastToClimb : LeastToSearch))
        {
            return false;
        }

        int done = 0;
        try
        {
            Parallel.For(
                0,
                tables.Items,
                new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
                () => idle.TryTake(out var own) ? own : NewSolver(),
                (item, _, own) =>
                {
                    own.Solve(item, scrutiny);
                    if (scrutiny == Scrutiny.Prove)
                    {
                        Progress?.Invoke(Interlocked.Increment(ref done));
                    }

                    return own;
                },
                idle.Add
            );
        }
        catch (AggregateException faults)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        return true;
    }
}

internal sealed partial class ItemSolver
{
    public Action? ForgetIntegrals { get; init; }
}
