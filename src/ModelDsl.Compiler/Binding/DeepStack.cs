using System.Runtime.ExceptionServices;

namespace ModelDsl.Binding;

/// <summary>
/// Walks over formulas recurse, so they run on a thread whose stack holds the deepest formula that the limits allow.
/// </summary>
internal static class DeepStack
{
    private const int Bytes = 64 << 20;

    [ThreadStatic]
    private static bool isDeep;

    public static T Run<T>(Func<T> job) => isDeep ? job() : Start(job)();

    /// <summary>Starts a job on a thread of its own, and returns the way to wait for its result.</summary>
    public static Func<T> Start<T>(Func<T> job)
    {
        // A browser has one thread.
        if (OperatingSystem.IsBrowser())
        {
            return job;
        }
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        void Body()
        {
            isDeep = true;
            try
            {
                result = job();
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }

        var thread = new Thread(Body, Bytes) { IsBackground = true };
        thread.Start();
        return () =>
        {
            thread.Join();
            failure?.Throw();
            return result;
        };
    }
}
