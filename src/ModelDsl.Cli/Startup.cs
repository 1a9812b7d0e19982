using System.Runtime;

namespace ModelDsl.Cli;

/// <summary>
/// Most of a short run is the runtime preparing code. The runtime can record which code a command used, and on later runs prepare it
/// ahead on a spare core. The record lives in the user's cache folder, and nothing depends on it.
/// </summary>
internal static class Startup
{
    private static readonly string[] Recorded = ["solve", "eval", "derive", "check", "sensitivity"];

    public static void PrepareAhead(string[] args)
    {
        string? cache = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME") is { Length: > 0 } given ? given
            : Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home ? Path.Combine(home, ".cache") : null;
        if (cache is null || args.Length < 2 || Array.IndexOf(Recorded, args[0]) < 0)
        {
            return;
        }

        try
        {
            ProfileOptimization.SetProfileRoot(Directory.CreateDirectory(Path.Combine(cache, "modeldsl")).FullName);
            ProfileOptimization.StartProfile(args[0] + ".jit");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // With no cache it only starts more slowly.
        }
    }
}
