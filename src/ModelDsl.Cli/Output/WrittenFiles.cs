using System.Globalization;

namespace ModelDsl.Cli;

/// <summary>
/// Remembers what the command wrote, in the user's cache folder, so that it can replace that without a backup. With no
/// record, a file counts as the user's.
/// </summary>
internal static class WrittenFiles
{
    // A larger file is known by its size and its time alone.
    private const int LargestRead = 16 << 20;
    private const int MostRecords = 2000;

    public static bool IsOurs(string path) =>
        Quietly(() => RecordOf(path) is { } record && File.ReadAllText(record) == Fingerprint(path));

    public static void Remember(string path) =>
        Quietly(() =>
        {
            if (RecordOf(path) is not { } record)
            {
                return false;
            }

            var records = Directory.CreateDirectory(Path.GetDirectoryName(record)!).GetFiles();
            foreach (
                var old in records.Length < MostRecords
                    ? []
                    : records.OrderBy(one => one.LastWriteTimeUtc).Take(MostRecords / 2)
            )
            {
                old.Delete();
            }

            File.WriteAllText(record, Fingerprint(path));
            return true;
        });

    private static string? RecordOf(string path) =>
        Startup.CacheFolder is { } cache ? Path.Combine(cache, "written", Digest(PlainText.Utf8.GetBytes(path))) : null;

    private static string Fingerprint(string path)
    {
        var file = new FileInfo(path);
        string content = file.Length > LargestRead ? $"{file.LastWriteTimeUtc.Ticks}" : Digest(File.ReadAllBytes(path));
        return $"{file.Length} {content}";
    }

    // FNV-1a. It guards against accidents only, and a cryptographic hash would take longer to load than most runs do.
    private static string Digest(byte[] bytes)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (byte next in bytes)
        {
            hash = (hash ^ next) * 0x100000001B3;
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    private static bool Quietly(Func<bool> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
