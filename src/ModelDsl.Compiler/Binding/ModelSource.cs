using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>A variant that was asked for, with the place of the request if that is in a file.</summary>
internal sealed record VariantChoice(string Name, Location? At);

/// <summary>A parsed model file, with the files that it extends folded in.</summary>
internal sealed record ModelSource(
    string Name,
    string? Title,
    Location At,
    IReadOnlyList<Statement> Statements,
    IReadOnlyList<VariantStatement> Variants,
    IReadOnlyList<ClaimsStatement> Claims
)
{
    private const string Extension = ".model";

    public static IReadOnlyList<string> BundledNames =>
        [
            .. typeof(ModelSource)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.EndsWith(Extension, StringComparison.Ordinal))
                .Select(name => name[..^Extension.Length])
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Reads a file, or the bundled model of that name where there is no such file.</summary>
    public static ModelSource Load(string path) =>
        Find(path, "", null) is var (text, folder) ? From(text, folder, []) : throw Missing(path, null);

    /// <summary>A bundled model's text, as it would be written in any folder: it extends another by its name.</summary>
    public static string BundledText(string name) =>
        Find(name, null, null)!.Value.Text.Text.Replace("extends \"../", "extends \"");

    public static ModelSource Bundled(string name) => From(Find(name, null, null)!.Value.Text, null, []);

    /// <summary>
    /// A file and those that it extends, as far as they can be followed. The last may be broken, or missing.
    /// </summary>
    public static List<string> PathsBehind(string path)
    {
        List<string> paths = [path];
        while (paths.Count <= Limits.ExtendsChain && ModelException.Attempt(() => ParentOf(paths[^1])) is { } parent)
        {
            paths.Add(Path.Combine(Path.GetDirectoryName(paths[^1]) ?? "", parent));
        }

        return paths;

        static string? ParentOf(string file) =>
            Find(file, "", null) is var (text, _)
            && BlockReader.Parse(text, new()).Statements.OfType<HeaderStatement>().FirstOrDefault()?.Parent
                is [_, ..] parent
            && !parent.Contains('\0')
                ? parent
                : null;
    }

    /// <summary>The text of a file or a bundled model.</summary>
    public static string TextOf(string path) => Find(path, "", null)?.Text.Text ?? throw Missing(path, null);

    /// <summary>Parses text whose <c>extends</c> is relative to the working folder.</summary>
    public static ModelSource Parse(string text, string name) =>
        text.Length <= Limits.FileBytes ? From(new SourceText(name, text), "", []) : throw TooLarge(name, null);

    /// <summary>Parses what an editor holds of a file.</summary>
    public static ModelSource Parse(SourceText text) =>
        text.Text.Length <= Limits.FileBytes
            ? From(text, Path.GetDirectoryName(text.Name) ?? "", [])
            : throw TooLarge(text.Name, null);

    /// <summary>The file or the bundled model that a text extends; <see langword="null"/> if there is none.</summary>
    public static SourceText? Beside(SourceText text, string path) =>
        Find(path, Path.GetDirectoryName(text.Name) ?? "", null)?.Text;

    /// <summary>The paths of the files that its statements come from.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>For some sets of items, a file that replaces the table.</summary>
    public IReadOnlyDictionary<string, string> ItemFiles { get; init; } = new Dictionary<string, string>();

    public int MostDecisions { get; init; } = Limits.Decisions;

    /// <summary>What it extends, as written.</summary>
    public string? Parent { get; init; }

    /// <summary>The statements with the named variants applied, left to right.</summary>
    public IReadOnlyList<Statement> WithVariants(IEnumerable<VariantChoice> names) =>
        names.Aggregate(Statements, (statements, wanted) =>
            Overlay.Apply(
                statements,
                Variants.FirstOrDefault(variant => variant.Name == Names.Canonical(wanted.Name))?.Body
                    ?? throw new ModelException(
                        wanted.At,
                        Messages.NoSuchVariant.With(
                            At.Source.Name,
                            wanted.Name,
                            Names.Offer(wanted.Name, [.. Variants.Select(variant => variant.Name)])
                        )
                    )
            )
        );

    // The folder is null for a bundled model, which extends only bundled ones.
    private static (SourceText Text, string? Folder)? Find(string path, string? folder, Location? from)
    {
        string? full = folder is null || path.Length == 0 || path.Contains('\0') ? null : Path.Combine(folder, path);
        if (full is not null && RealPath.Of(full) is var real && File.Exists(real))
        {
            return (SourceText.Decode(full, Read(real, from)), Path.GetDirectoryName(full) ?? "");
        }

        string name = folder is null ? Path.GetFileName(path) : path;
        name = name.EndsWith(Extension, StringComparison.Ordinal) ? name : name + Extension;
        using var bundled = name.Contains('\0') ? null : typeof(ModelSource).Assembly.GetManifestResourceStream(name);
        return bundled is null ? null : (new SourceText(name, new StreamReader(bundled).ReadToEnd()), null);
    }

    private static byte[] Read(string path, Location? from)
    {
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            byte[] buffer = new byte[
                file.CanSeek && file.Length > 0 ? Math.Min(file.Length, Limits.FileBytes) + 1 : Limits.FileBytes + 1
            ];
            int length = file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            return length > Limits.FileBytes ? throw TooLarge(path, from) : buffer[..length];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ModelException(from, Messages.CannotRead.With(path, error.Message));
        }
    }

    private static ModelException TooLarge(string path, Location? from) =>
        new(from, Messages.FileTooLarge.With(path, Limits.FileBytes >> 20));

    private static ModelException Missing(string path, Location? from) =>
        new(
            from,
            Directory.Exists(path)
                ? Messages.IsAFolder.With(path)
                : Messages.NoSuchModel.With(
                    path,
                    File.Exists(path + Extension)
                        ? $" Did you mean {path}{Extension}?"
                        : Names.Suggest(Path.GetFileNameWithoutExtension(path) + " ", BundledNames)
                )
        );

    // A line that cannot be read does not hide a misspelt name in another.
    private static ModelSource From(SourceText text, string? folder, List<string> chain)
    {
        var errors = new DiagnosticBag();
        HashSet<string> unread = [];
        ModelSource? source = null;
        bool isWhole = errors.Try(() => source = Read(text, folder, chain, errors, unread));
        if (
            isWhole
            && !errors.IsEmpty
            && !errors.IsFull
            && !unread.Contains("extends")
            && !source!.Statements.Any(one => one is ItemsStatement || one.Set.Length > 0)
        )
        {
            new NameTable(source!.Statements, unread).Faults.ForEach(errors.Add);
        }

        errors.ThrowIfAny();
        return source!;
    }

    private static ModelSource Read(
        SourceText text,
        string? folder,
        List<string> chain,
        DiagnosticBag errors,
        HashSet<string> unread
    )
    {
        var (all, skipped) = BlockReader.Parse(text, errors);
        unread.UnionWith(skipped);
        var header = all.OfType<HeaderStatement>().FirstOrDefault();
        Placement.Check(all, header?.Parent is not null || (header is null && skipped.Contains("extends")), errors);
        var own = new ModelSource(
            header?.Name ?? Path.GetFileNameWithoutExtension(text.Name),
            header?.Doc,
            header?.At ?? text.Start,
            [.. all.Where(statement => statement is not (HeaderStatement or VariantStatement or ClaimsStatement))],
            [.. all.OfType<VariantStatement>()],
            [.. all.OfType<ClaimsStatement>()]
        )
        {
            Files = folder is null ? [] : [text.Name],
        };
        if (header?.Parent is not { } path)
        {
            return own;
        }

        chain.Add(Identity(text, folder));
        var (parentText, parentFolder) = Find(path, folder, header.At) ?? throw Missing(path, header.At);
        var parent =
            chain.Contains(Identity(parentText, parentFolder))
                ? throw new ModelException(header.At, Messages.ExtendsItself.With(path))
            : chain.Count > Limits.ExtendsChain
                ? throw new ModelException(header.At, Messages.ChainTooLong.With(Limits.ExtendsChain))
            : Read(parentText, parentFolder, chain, errors, unread);
        return own with
        {
            Statements = Overlay.Apply(parent.Statements, own.Statements),
            Variants =
            [
                .. parent.Variants.Where(inherited => own.Variants.All(variant => variant.Name != inherited.Name)),
                .. own.Variants,
            ],
            Parent = path,
            Files = [.. own.Files, .. parent.Files],
        };
    }

    private static string Identity(SourceText text, string? folder) =>
        folder is null || text.Name.Length == 0 ? text.Name : Path.GetFullPath(text.Name);
}
