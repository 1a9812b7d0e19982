using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>Writes a file whole or not at all: under another name first, and then in place of the old one.</summary>
internal static class OutputFile
{
    private static readonly string[] StandardOutput = ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];

    /// <summary>Writes where the caller knows that nothing of the user's can be.</summary>
    public static void WriteOwn(string path, string text) =>
        Replace(path, Target(path), stream => stream.Write(PlainText.Utf8.GetBytes(text)), () => { });

    public static void Write(Terminal terminal, string path, string text) =>
        Write(terminal, path, stream => stream.Write(PlainText.Utf8.GetBytes(text)));

    /// <summary>A file that we did not write, or that has been edited since, is first kept as a backup.</summary>
    public static void Write(Terminal terminal, string path, Action<Stream> write)
    {
        string target = Target(path);
        if (StandardOutput.Contains(target))
        {
            write(terminal.Bytes);
            return;
        }

        using (var stream = OpenInPlace(path, target))
        {
            if (stream is not null)
            {
                write(stream);
                return;
            }
        }

        Replace(path, target, write, () => KeepBackup(terminal, path, target));
        WrittenFiles.Remember(target);
    }

    /// <summary>Refuses to write over a file that the command reads.</summary>
    public static void KeepApart(string? output, IEnumerable<string?> inputs)
    {
        if (string.IsNullOrEmpty(output) || Target(output) is var target && RealPath.IsDevice(target))
        {
            return;
        }

        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (inputs.OfType<string>().FirstOrDefault(input => RealPath.Of(input).Equals(target, comparison)) is { } same)
        {
            throw new ModelException(null, Messages.OutputIsInput.With(same));
        }
    }

    private static string Target(string path) =>
        path.Length == 0
        || path.Contains('\0')
        || Path.EndsInDirectorySeparator(path)
        || Directory.Exists(RealPath.Of(path))
            ? throw new ModelException(null, Messages.NotAFileName.With(path))
            : RealPath.Of(path);

    // A device or a named pipe; null for anything else. A pipe has no length, and cannot seek.
    private static FileStream? OpenInPlace(string path, string target)
    {
        bool isDevice = RealPath.IsDevice(target);
        if (!isDevice && new FileInfo(target) is not { Exists: true, Length: 0 })
        {
            return null;
        }

        try
        {
            var stream = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (stream.CanSeek && !isDevice)
            {
                stream.Dispose();
                return null;
            }

            if (stream.CanSeek)
            {
                stream.Seek(0, SeekOrigin.End);
            }

            return stream;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, fault.Message);
        }
    }

    private static void Replace(string path, string target, Action<Stream> write, Action beforeReplacing)
    {
        string folder = Path.GetDirectoryName(target)!;
        string draft = Path.Combine(folder, $".modeldsl-{Guid.NewGuid():N}.tmp");
        if (!Directory.Exists(folder))
        {
            throw CannotWrite(path, $"there is no folder {folder}.");
        }

        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            beforeReplacing();
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, fault.Message.Replace(draft, path));
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static void KeepBackup(Terminal terminal, string path, string target)
    {
        if (new FileInfo(target) is not { Exists: true, Length: > 0 } || WrittenFiles.IsOurs(target))
        {
            return;
        }

        string backup = target + ".bak";
        for (int number = 2; Path.Exists(backup); number++)
        {
            backup = $"{target}.{number}.bak";
        }

        File.Copy(target, backup, overwrite: false);
        string shown = Path.GetFullPath(path) == target ? path + backup[target.Length..] : backup;
        terminal.Warn($"{path} was not written by modeldsl, or has been edited since, so it is kept as {shown}.");
    }

    private static ModelException CannotWrite(string path, string cause) =>
        new(null, Messages.CannotWrite.With(path, cause));
}
