namespace ModelDsl.Grammar;

/// <summary>
/// Finds the file that a path means to the operating system. .NET drops "link/.." without following the link.
/// </summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    public static string Of(string path)
    {
        // Windows, too, drops ".." first.
        string whole = OperatingSystem.IsWindows()
            ? Path.GetFullPath(path)
            : Path.Combine(Environment.CurrentDirectory, path);
        int links = 0;
        return Follow("", whole, ref links);
    }

    /// <summary>
    /// Whether a real path is a device or an open stream, which can be written to and never replaced.
    /// </summary>
    public static bool IsDevice(string real) =>
        (real.StartsWith("/dev/", StringComparison.Ordinal) && !real.StartsWith("/dev/shm/", StringComparison.Ordinal))
        || real.StartsWith("/proc/", StringComparison.Ordinal);

    private static string Follow(string folder, string path, ref int links)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string current = root.Length > 0 ? root : folder;
        foreach (
            string part in path[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar])
        )
        {
            if (part is "" or "." or "..")
            {
                current = part == ".." ? Path.GetDirectoryName(current) ?? current : current;
                continue;
            }

            string next = Path.Combine(current, part);
            string? target = IsDevice(next) ? null : new FileInfo(next).LinkTarget;
            if (target is not null && ++links > MostLinks)
            {
                throw new ModelException(null, Messages.LinksInCircle.With(next));
            }

            current = target is null ? next : Follow(current, target, ref links);
        }

        return current;
    }
}
