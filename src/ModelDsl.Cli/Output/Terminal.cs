using System.Text;

namespace ModelDsl.Cli;

/// <summary>Where a command writes: results to one stream, and diagnostics, warnings and progress to another.</summary>
internal sealed class Terminal(Stream output, TextWriter error, bool colours = false, bool isInteractive = false)
    : IDisposable
{
    private static readonly UTF8Encoding Utf8 = PlainText.Utf8;

    public Stream Bytes { get; } = output;

    public StreamWriter Out { get; } = new(output, Utf8) { NewLine = "\n" };

    public TextWriter Error { get; } = error;

    /// <summary>Whether a person is watching the diagnostics.</summary>
    public bool IsInteractive { get; } = isInteractive;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
        }

        // The console's own stream hides a closed pipe, and a sweep must stop at one.
        Stream Own() =>
            new FileStream(new Microsoft.Win32.SafeHandles.SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0)
                is { CanSeek: false } pipe
                ? pipe
                : Console.OpenStandardOutput();
        return new(
            Console.IsOutputRedirected && !OperatingSystem.IsWindows() ? Own() : Console.OpenStandardOutput(),
            new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true, NewLine = "\n" },
            !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                && Environment.GetEnvironmentVariable("TERM") != "dumb",
            !Console.IsErrorRedirected
        );
    }

    public string Paint(string text, Style style) =>
        colours && style != Style.Plain ? $"\e[{(int)style}m{PlainText.Safe(text)}\e[0m" : PlainText.Safe(text);

    public void Line(string text = "") => Out.WriteLine(text);

    public void Warn(string message) => Error.WriteLine($"warning: {PlainText.Safe(message)}");

    /// <summary>Runs a command, and reports what stops it without a stack trace.</summary>
    public Exit Guard(Func<Exit> run)
    {
        const int BrokenPipe = 32;
        try
        {
            var exit = run();
            Out.Flush();
            return exit;
        }
        catch (IOException closed) when ((closed.HResult & 0xFFFF) is BrokenPipe or 109 or 232)
        {
            return Exit.Done;
        }
        catch (OperationCanceledException)
        {
            Error.WriteLine("Stopped.");
            return Exit.Interrupted;
        }
        catch (Exception fault)
        {
            Error.WriteLine(Faults.Describe(fault));
            return Exit.BadInput;
        }
    }

    public void Dispose()
    {
        try
        {
            Out.Dispose();
        }
        catch (IOException)
        {
            // The reader has gone, and wants no more.
        }
    }
}
