using System.Diagnostics;
using System.Globalization;

namespace ModelDsl.Bench;

/// <summary>Times code in this process and other programs, by the best of several runs: other work on the machine can only add time.</summary>
internal static class Timing
{
    public static double Best(int runs, Func<double> measure) => Enumerable.Range(0, runs).Select(_ => measure()).Min();

    /// <summary>Seconds for one call, once the JIT has settled.</summary>
    public static double Warm(Action action)
    {
        double Round()
        {
            var (clock, calls) = (Stopwatch.StartNew(), 0);
            for (; clock.ElapsedMilliseconds < 100; calls++)
            {
                action();
            }

            return clock.Elapsed.TotalSeconds / calls;
        }

        return Best(12, Round);
    }

    /// <summary>Seconds for a whole process.</summary>
    public static double Process(int runs, params string[] command) => Best(runs, () =>
    {
        var clock = Stopwatch.StartNew();
        Run(command);
        return clock.Elapsed.TotalSeconds;
    });

    /// <summary>One of the numbers that a program prints of itself.</summary>
    public static double Reported(int runs, int index, params string[] command) => Best(runs, () => double.Parse(Run(command).Output.Split(' ')[index], CultureInfo.InvariantCulture));

    /// <summary>Seconds and peak MiB, by GNU time.</summary>
    public static (double Seconds, double Memory) Footprint(params string[] command) =>
        Array.ConvertAll(Run(["/usr/bin/time", "-f", "%e %M", .. command]).Error.Trim().Split('\n')[^1].Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture)) is var figures ? (figures[0], figures[1] / 1024) : default;

    public static (string Output, string Error) Run(params string[] command)
    {
        using var process = System.Diagnostics.Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? (output, error.Result) : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}{error.Result}");
    }
}
