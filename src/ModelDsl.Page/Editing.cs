using static ModelDsl.Page.Job;

namespace ModelDsl.Page;

/// <summary>The language service, for the editor. Places count UTF-16 units, as CodeMirror's do.</summary>
internal static class Editing
{
    private static Draft? last;

    public static void Forget() => last = null;

    public static JsonArray Bundled() =>
        Listed(ModelSource.BundledNames, name => new JsonObject
        {
            ["name"] = name + ".model",
            ["text"] = ModelSource.BundledText(name),
        });

    public static JsonArray Marks(Job job) => Listed(DraftOf(job).Marks, mark =>
        {
            var json = Span(mark.At);
            (json["message"], json["code"], json["isWarning"]) = (mark.Message, mark.Code, mark.IsWarning);
            if (mark.Fix is { } fix)
            {
                json["fix"] = Span(fix.At);
                json["fix"]!["insert"] = fix.Text;
            }
            return json;
        });

    public static JsonArray Complete(Job job)
    {
        var offered = Completions.At(DraftOf(job), job.Place);
        return Listed(offered, word => new JsonObject
        {
            ["word"] = word.Word,
            ["kind"] = word.Kind.ToString().ToLowerInvariant(),
            ["detail"] = word.Detail,
        });
    }

    // Values are left to the pane beside the editor: a solve here would hold up the marks.
    public static JsonObject? Describe(Job job)
    {
        var draft = DraftOf(job);
        if (
            draft.MentionAt(job.Place) is not { } mention
            || new Describer(draft).Full(mention, withValue: false) is not { } description
        )
        {
            return null;
        }
        var json = Span(mention.At);
        (json["doc"], json["code"]) = (
            description.Doc,
            string.Join('\n', description.ClosedForms.Prepend(description.Declaration))
        );
        return json;
    }

    private static JsonObject Span(Location at) => new() { ["from"] = at.Start, ["to"] = at.Start + at.Length };

    private static Draft DraftOf(Job job) =>
        last =
            last?.Source.Name == job.Name && last.Source.Text == job.Source.Text
                ? last
                : new(job.Name, job.Source.Text);
}
