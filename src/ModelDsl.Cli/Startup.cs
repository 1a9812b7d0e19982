using System.Globalization;
using System.Runtime;

namespace ModelDsl.Cli;

/// <summary>
/// Most of a short run is the runtime preparing code. The runtime can record which code a command used, and on later
/// runs prepare it ahead on a spare core. The record lives in the user's cache folder, and nothing depends on it.
/// </summary>
internal sealed class Startup(string folder, string command)
{
    private static readonly string[] Recorded = ["solve", "eval", "derive", "check", "sweep", "sensitivity"];

    // A record fits one build on one runtime.
    private readonly string record =
        command
        + "-"
        + Text(
            typeof(Startup).Module.ModuleVersionId.GetHashCode() ^ typeof(object).Module.ModuleVersionId.GetHashCode()
        )
        + ".jit";

    // The runtime would write the record again on every exit, four bytes at a time. So its path leads through this
    // folder, which exists only while the record is to be read or written.
    private readonly string gate = Path.Combine(folder, Text(Environment.ProcessId));

    /// <summary>The command's folder in the user's cache; null if there is none.</summary>
    public static string? CacheFolder =>
        Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME")
            is { Length: > 0 } given
            ? Path.Combine(given, "modeldsl")
        : Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home ? Path.Combine(home, ".cache", "modeldsl")
        : null;

    /// <summary>Starts to prepare the code of the command that the arguments name, if it keeps a record.</summary>
    public static Startup? PrepareAhead(string[] args)
    {
        string? cache = CacheFolder;
        var startup =
            cache is null
            || args.Length < 2
            || Array.IndexOf(args, "--help") >= 0
            || Array.IndexOf(Recorded, args[0]) < 0
                ? null
                : new Startup(cache, args[0]);
        startup?.WithGateOpen(() =>
        {
            ProfileOptimization.SetProfileRoot(Path.Combine(startup.gate, ".."));
            ProfileOptimization.StartProfile(startup.record);
        });
        return startup;
    }

    /// <summary>Keeps this run's record in place of those of other builds, unless this build has one.</summary>
    public void Keep()
    {
        if (!File.Exists(Path.Combine(folder, record)))
        {
            WithGateOpen(() =>
            {
                Array.ForEach(Directory.GetFiles(folder, command + "*.jit"), File.Delete);
                ProfileOptimization.StartProfile(null);
            });
        }
    }

    private static string Text(int number) => ((uint)number).ToString(CultureInfo.InvariantCulture);

    private void WithGateOpen(Action action)
    {
        try
        {
            Directory.CreateDirectory(gate);
            action();
            Directory.Delete(gate);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // With no cache it only starts more slowly.
        }
    }
}
