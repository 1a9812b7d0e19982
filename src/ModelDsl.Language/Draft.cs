namespace ModelDsl.Language;

/// <summary>An error or a warning, at a place in a draft's own text.</summary>
internal sealed record Mark(Location At, string Message, string Code, bool IsWarning, Fix? Fix);

/// <summary>
/// One version of a model's text in an editor, however unfinished. It is the language service that the browser page
/// and the language server share: <see cref="Completions"/>, <see cref="Navigation"/>, <see cref="Renamer"/>,
/// <see cref="Describer"/> and <see cref="Verdicts"/> each answer one kind of question about it. Each part is worked
/// out once, when it is first needed. Threads may share it.
/// </summary>
internal sealed class Draft
{
    private readonly Lazy<SourceIndex[]> files;
    private readonly Lazy<(Model? Model, List<Mark> Marks)> reading;

    /// <param name="path">Its file, beside which the files that it names are found.</param>
    /// <param name="text">What the editor holds.</param>
    public Draft(string path, string text)
    {
        Source = new(path, text);
        files = new(() => DeepStack.Run(IndexFiles));
        reading = new(() => DeepStack.Run(Read));
    }

    public SourceText Source { get; }

    /// <summary>Its own text, and then each file that it extends.</summary>
    public SourceIndex[] Files => files.Value;
    public SourceIndex Index => Files[0];

    /// <summary>The line that names the model, or else the start.</summary>
    public Location Header => Index.Lines.Find(line => line.Keyword == "model")?.At ?? Source.Start;

    /// <summary>Null if it has errors.</summary>
    public Model? Model => reading.Value.Model;
    public List<Mark> Marks => reading.Value.Marks;

    /// <summary>The name that a place in the text is in, or just after.</summary>
    public Mention? MentionAt(int place) => Index.Mentions.Find(mention => mention.At.Holds(place));

    /// <summary>The statement that a mention declares.</summary>
    public Statement? StatementOf(Mention declaration) =>
        Files.SelectMany(file => file.Everything).FirstOrDefault(statement => statement.At == declaration.At);

    /// <summary>A fault in another file, or with no place, is shown on the model's own line.</summary>
    public Mark MarkOf(Diagnostic fault)
    {
        bool isOwn = fault.At is not null && IsOwn(fault.At);

        string where = isOwn || fault.File is null ? "" : $"{fault.File}:{fault.Line}: ";
        var fix = fault.Fix is { } own && IsOwn(own.At) ? own : null;
        return new(isOwn ? fault.At! : Header, where + fault.Message, fault.Code, fault.IsWarning, fix);
    }

    private bool IsOwn(Location at) => at.Source.Name == Source.Name && at.Source.Text == Source.Text;

    private SourceIndex[] IndexFiles()
    {
        List<SourceIndex> found = [new(Source.Text.Length <= Limits.FileBytes ? Source : new(Source.Name, ""))];
        while (
            found.Count <= Limits.ExtendsChain
            && found[^1].Statements.OfType<HeaderStatement>().FirstOrDefault()?.Parent is { } path
            && ModelException.Attempt(() => ModelSource.Beside(found[^1].Source, path)) is { } parent
        )
        {
            found.Add(new(parent));
        }
        return [.. found];
    }

    private (Model?, List<Mark>) Read()
    {
        try
        {
            var source = ModelSource.Parse(Source);
            var model = Model.From(source, []);
            var remarks = model.Warnings.Concat(model.Items is null ? MisspeltInVariants(source) : []);
            return (model, [.. remarks.Select(MarkOf).DistinctBy(mark => (mark.At.Start, mark.Code))]);
        }
        catch (ModelException faults)
        {
            return (null, [.. faults.Diagnostics.Select(MarkOf)]);
        }
    }

    // Variants combine, so one may use what another declares.
    private static IEnumerable<Diagnostic> MisspeltInVariants(ModelSource source)
    {
        var added = Overlay.Everything(source.Variants.SelectMany(variant => variant.Body)).ToList();
        if (added.Exists(statement => statement is ItemsStatement || statement.Set.Length > 0))
        {
            return [];
        }
        var names = added.Concat(Overlay.Everything(source.Statements)).Select(statement => statement.Name).ToHashSet();
        return source.Variants.SelectMany(variant =>
            ModelException.Attempt(() => new NameTable(source.WithVariants([new(variant.Name, null)]), names).Faults)
            ?? []
        );
    }
}
