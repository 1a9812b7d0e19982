using System.Runtime.InteropServices;

namespace ModelDsl.Cli;

/// <summary>Writes a file whole or not at all: under another name first, and then in place of the old one.</summary>
internal static class OutputFile
{
    public static void Write(string path, string text) =>
        Write(path, stream => stream.Write(Terminal.Utf8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        string target =
            path.Length == 0 || path.Contains('\0') || Directory.Exists(path)
                ? throw new ModelException(null, $"\"{path}\" is not a name for a file.")
                : Resolve(path);
        string folder = Path.GetDirectoryName(target)!,
            draft = Path.Combine(folder, $".modeldsl-{Guid.NewGuid():N}.tmp");
        if (!Directory.Exists(folder))
        {
            throw new ModelException(null, $"{path} cannot be written: there is no folder {folder}.");
        }

        // A device cannot be replaced.
        if (
            target.StartsWith("/dev/", StringComparison.Ordinal)
                && !target.StartsWith("/dev/shm/", StringComparison.Ordinal)
            || target.StartsWith("/proc/", StringComparison.Ordinal)
        )
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                write(stream);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new ModelException(null, $"{path} cannot be written: {fault.Message.Replace(draft, path)}");
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>Refuses to write over a file that the command reads.</summary>
    public static void KeepApart(string? output, IEnumerable<string?> inputs)
    {
        if (
            !string.IsNullOrEmpty(output)
            && inputs.FirstOrDefault(input =>
                File.Exists(input) && File.Exists(output) && Resolve(input) == Resolve(output)
            )
                is { } same
        )
        {
            throw new ModelException(
                null,
                $"{same} is read by this command, so it cannot be its output too. Choose another name."
            );
        }
    }

    private static string Resolve(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : Path.GetFullPath(path);
}
