using System.Security.Cryptography;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>
/// Writes generated files. Each has a stamp that holds a digest of the rest, so that only our own, unedited files are
/// ever replaced.
/// </summary>
internal static class GeneratedFolder
{
    private const int LargestFile = 1 << 28;

    /// <summary>Writes all the files or none, and returns their paths.</summary>
    public static List<string> Write(string folder, Dictionary<string, string> files)
    {
        Create(folder);
        var paths = files.Keys.Select(name => Path.Combine(folder, name)).ToList();
        if (
            paths.FindAll(path => Grammar.RealPath.Of(path) is var real && Path.Exists(real) && !IsOurs(real))
            is [_, ..] foreign
        )
        {
            throw new ModelException(null, Messages.NotOurFiles.With(string.Join(" or ", foreign)));
        }

        foreach (var (path, text) in paths.Zip(files.Values))
        {
            OutputFile.WriteOwn(path, Stamped(path, text));
        }

        return paths;
    }

    public static void Create(string folder) =>
        Directory.CreateDirectory(
            folder.Length == 0 || folder.Contains('\0') || File.Exists(folder)
                ? throw new ModelException(null, Messages.NotAFolderName.With(folder))
                : Grammar.RealPath.Of(folder)
        );

    // Git may have changed the line ends.
    private static bool IsOurs(string path)
    {
        if (!File.Exists(path) || new FileInfo(path).Length >= LargestFile)
        {
            return false;
        }

        string text = File.ReadAllText(path).Replace("\r\n", "\n");
        int stamp = Stamp(path, "").Length + 1;
        return text.Length >= stamp && text == Stamped(path, IsStampedLast(path) ? text[..^stamp] : text[stamp..]);
    }

    // In MATLAB the first comment is the help text.
    private static bool IsStampedLast(string path) => Path.GetExtension(path) == ".m";

    private static string Stamped(string path, string text) =>
        IsStampedLast(path) ? $"{text}{Stamp(path, text)}\n" : $"{Stamp(path, text)}\n{text}";

    private static string Stamp(string path, string text)
    {
        string words =
            "Written by modeldsl compile; change the model rather than this file. "
            + $"Digest {Convert.ToHexStringLower(SHA256.HashData(PlainText.Utf8.GetBytes(text)))[..16]}";
        return Path.GetExtension(path) switch
        {
            ".py" => "# " + words,
            ".m" => "% " + words,
            ".cs" => "// " + words,
            ".c" or ".h" => $"/* {words} */",
            _ => $"<!-- {words} -->",
        };
    }
}
