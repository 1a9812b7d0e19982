using System.Diagnostics;
using System.Runtime.Versioning;

namespace ModelDsl.Tests;

/// <summary>The command as a process among others: its folders, signals, pipes and processor.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class ProcessTests : IDisposable
{
    private static readonly string[] LongSweep =
    [
        "sweep",
        "goyal1985",
        "--vary",
        "S=1:30000:1",
        "--vary",
        "h=1:30000:1",
        "--no-certify",
    ];
    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData("solve")]
    [InlineData("check")]
    [InlineData("sweep --vary S=10,20")]
    public void It_needs_no_folder_that_it_can_write_to(string line)
    {
        Skip.If(OperatingSystem.IsWindows());
        string[] args = [.. line.Split(' '), folder.Write("m.model", Binding.ModelSource.TextOf("goyal1985"))];
        var start = ToolProcess(args);
        start.WorkingDirectory = folder.Root;

        // Root ignores permissions, but cannot make a folder inside a file.
        start.Environment["XDG_CACHE_HOME"] = start.Environment["TMPDIR"] = folder["m.model"];
        File.SetUnixFileMode(folder.Root, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var outcome = Execute(start);
        File.SetUnixFileMode(folder.Root, UnixFileMode.UserRead | UnixFileMode.UserExecute | UnixFileMode.UserWrite);
        Assert.Equal(Tool(args), outcome);
        Assert.Equal([folder["m.model"]], Directory.GetFileSystemEntries(folder.Root));
    }

    [SkippableFact]
    public async Task A_closed_pipe_ends_a_sweep_quietly()
    {
        Skip.If(OperatingSystem.IsWindows());
        using var process = Process.Start(ToolProcess([.. LongSweep, "--format", "csv"]))!;
        Assert.StartsWith("S,h,status", await process.StandardOutput.ReadLineAsync());
        process.StandardOutput.Close();
        Assert.Equal((0, ""), await Ending(process));
    }

    [SkippableFact]
    public async Task An_interrupted_sweep_leaves_the_old_file_whole()
    {
        // A shell starts a background job with the interrupt ignored, and GNU env undoes that.
        Skip.IfNot(OperatingSystem.IsLinux());
        var start = ToolProcess([.. LongSweep, "-o", folder.Write("out.csv", "old")]);
        start.ArgumentList.Insert(0, start.FileName);
        start.ArgumentList.Insert(0, "--default-signal=INT");
        start.FileName = "env";
        using var process = Process.Start(start)!;
        while (!process.HasExited && !new DirectoryInfo(folder.Root).GetFiles().Any(file => file.Length > 1000))
        {
            await Task.Delay(50);
        }

        Execute(folder.Root, "sh", "-c", $"kill -INT {process.Id}").Succeeded();
        Assert.Equal((130, "Stopped.\n"), await Ending(process));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    // Teng's optimum at 30 days, worked out independently.
    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void Narrower_vectors_give_the_same_rows(string switchedOff)
    {
        string[] sweep = ["sweep", "teng2005", "--vary", "m=0:60/365:0.5/365", "--format", "json"];
        var start = ToolProcess(sweep);
        start.Environment[switchedOff] = "0";
        var narrow = Execute(start).Succeeded().Json.AsArray();
        Close(18029.83288901, (double)narrow[60]!["Z"]!);
        foreach (var (wide, row) in Paired(Tool(sweep).Succeeded().Json.AsArray(), narrow))
        {
            Assert.All(["Z", "p", "T"], name => Close((double)wide![name]!, (double)row![name]!));
        }
    }

    private static async Task<(int Exit, string Error)> Ending(Process process)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        try
        {
            await process.WaitForExitAsync(patience.Token);
            return (process.ExitCode, await process.StandardError.ReadToEndAsync());
        }
        finally
        {
            process.Kill();
        }
    }
}
