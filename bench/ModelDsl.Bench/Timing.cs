using System.Diagnostics;
using System.Globalization;

namespace ModelDsl.Bench;

/// <summary>Takes one measurement, in seconds.</summary>
internal delegate double Measure();

/// <summary>Ways to measure code in this process, and other programs.</summary>
internal static class Timing
{
    /// <summary>One of the <paramref name="count"/> jobs that an action does, once the JIT has settled.</summary>
    public static Measure Warm(Action action, int count = 1)
    {
        double Round(int milliseconds)
        {
            var (clock, calls) = (Stopwatch.StartNew(), 0);
            for (; clock.ElapsedMilliseconds < milliseconds; calls++)
            {
                action();
            }

            return clock.Elapsed.TotalSeconds / calls / count;
        }

        Round(1500);
        return () => Round(200);
    }

    public static Measure Process(params string[] command) =>
        () =>
        {
            var clock = Stopwatch.StartNew();
            Run(command);
            return clock.Elapsed.TotalSeconds;
        };

    /// <summary>One of the times that a program prints of itself, each in units of so many seconds.</summary>
    public static Measure Reported(int index, double unit, params string[] command) =>
        () => unit * Number(Run(command).Output.Split(' ')[index]);

    /// <summary>Seconds and peak MiB, by GNU time.</summary>
    public static (double Seconds, double Memory) Footprint(params string[] command)
    {
        string[] figures = Run(["/usr/bin/time", "-f", "%e %M", .. command]).Error.Trim().Split('\n')[^1].Split(' ');
        return (Number(figures[0]), Number(figures[1]) / 1024);
    }

    public static (string Output, string Error) Run(params string[] command)
    {
        using var process = System.Diagnostics.Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? (output, error.Result)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}{error.Result}");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
