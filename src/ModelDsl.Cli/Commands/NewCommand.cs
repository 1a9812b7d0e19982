using System.CommandLine;
using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

internal sealed class NewCommand : ToolCommand
{
    private const string Extension = ".model";
    private readonly Argument<string> name = new("NAME")
    {
        Description = "The name of the new model, and of its file.",
    };
    private readonly Option<string?> from;

    public NewCommand(Terminal terminal)
        : base("new", "Write a commented starter that solves. It never overwrites.", "mine --from teng2005", terminal)
    {
        Arguments.Add(name);
        from = Accept<string?>("--from", "Start from a copy of this model.", "MODEL");
    }

    protected override Exit Run(ParseResult parsed)
    {
        string given = parsed.GetRequiredValue(name),
            path = given.EndsWith(Extension, StringComparison.Ordinal) ? given : given + Extension,
            stem = Path.GetFileNameWithoutExtension(path);
        bool isThere = !path.Contains('\0') && (Path.Exists(path) || Path.Exists(Grammar.RealPath.Of(path)));
        if (isThere || stem.Length == 0 || stem[0] == '-')
        {
            throw new ModelException(null, isThere ? Messages.AlreadyThere.With(path) : Messages.NewNeedsName);
        }

        string title =
            Namer.Ascii(stem) is var word && word is "if" or "then" or "else" or "and" or "or" or "not" or "in" or "inf"
                ? word + "_"
                : word;
        OutputFile.WriteOwn(
            path,
            parsed.GetValue(from) is { } source
                ? Copy(source, title, Path.GetDirectoryName(Path.GetFullPath(path))!)
                : new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream("starter.model")!)
                    .ReadToEnd()
                    .Replace("model starter", "model " + title)
        );
        Terminal.Line($"Wrote {path}. Next: modeldsl solve {path}");
        return Exit.Done;
    }

    // The copy has its own name, and still finds what the original extends.
    private static string Copy(string source, string title, string folder)
    {
        var (original, text) = (ModelSource.Load(source), ModelSource.TextOf(source));
        int line = text.LastIndexOf('\n', Math.Max(0, original.At.Start - 1)) + 1,
            end = text.IndexOf('\n', line) is >= 0 and var next ? next : text.Length;
        string parent = original.Parent is not { } written
            ? ""
            : " extends \""
                + (
                    original.Files is [_, var file, ..]
                        ? Path.GetRelativePath(folder, file).Replace('\\', '/')
                        : Path.GetFileNameWithoutExtension(written)
                )
                + "\"";
        string header =
            $"# Started from {original.Name}. Change the statements below; "
            + "modeldsl check tells which claims still hold.\nmodel "
            + $"{title}{(original.Title is null ? "" : $" \"{original.Title}\"")}{parent}";
        return original.At.Length == 0 ? $"{header}\n{text}" : text[..line] + header + text[end..];
    }
}
