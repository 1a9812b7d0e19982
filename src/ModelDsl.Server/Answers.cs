using ModelDsl.Reports;

namespace ModelDsl.Server;

/// <summary>The language service's results, in the protocol's shapes and with its numbers.</summary>
internal static class Answers
{
    private const int Error = 1;
    private const int Warning = 2;
    private const string Source = "modeldsl";

    public static IEnumerable<object> Diagnostics(OpenFile file)
    {
        var surprises = file.Verdicts.Lines.Where(line => !line.IsAsExpected);
        return file
            .Marks.Concat(surprises.Select(line => new Mark(line.Line, line.Evidence, "claim", true, null)))
            .Select(Of);
    }

    public static object Of(Mark mark) =>
        new
        {
            Range = Range.Of(mark.At),
            Severity = mark.IsWarning ? Warning : Error,
            mark.Code,
            Source,
            mark.Message,
        };

    public static object Of(Completion word) =>
        new
        {
            Label = word.Word,
            word.Detail,
            Kind = word.Kind switch
            {
                WordKind.Keyword => 14,
                WordKind.Constant => 21,
                WordKind.Variable => 6,
                WordKind.Function => 3,
                _ => 9,
            },
        };

    public static object Of(Heading heading) =>
        new
        {
            heading.Name,
            heading.Detail,
            Kind = heading.Kind switch
            {
                WordKind.Keyword => 20,
                WordKind.Constant => 14,
                WordKind.Variable => 13,
                WordKind.Function => 12,
                _ => 3,
            },
            Range = Range.Of(heading.Whole),
            SelectionRange = Range.Of(heading.Own),
            Children = heading.Parts.ConvertAll(Of),
        };

    public static object Of(LineVerdict verdict) =>
        new
        {
            Position = Range.Of(verdict.Line).End,
            Label = (verdict.IsAsExpected ? "✓ " : "✗ ") + verdict.Words,
            Tooltip = verdict.Evidence,
            PaddingLeft = true,
        };

    public static object Hover(Description description, Location at)
    {
        static string Code(string text) => $"```modeldsl\n{text.Replace("```", "'''")}\n```";
        static string? Words(string? text) => text is null ? null : PlainText.Markdown(text);
        string?[] parts =
        [
            Code(description.Declaration),
            Words(description.Doc),
            Words(description.Value),
            description.ClosedForms.Count > 0 ? Code(string.Join('\n', description.ClosedForms)) : null,
        ];
        return new
        {
            Contents = new { Kind = "markdown", Value = string.Join("\n\n", parts.OfType<string>()) },
            Range = Range.Of(at),
        };
    }

    public static object QuickFix(OpenFile file, Mark mark) =>
        new
        {
            Title = mark.Fix!.Text.Trim() is { Length: > 0 } text
                ? $"Write {text.ReplaceLineEndings(" … ")}"
                : "Remove it",
            Kind = "quickfix",
            IsPreferred = !mark.Fix.IsGuess,
            Diagnostics = new[] { Of(mark) },
            Edit = Edit(file, [mark.Fix]),
        };

    public static object Edit(OpenFile file, IEnumerable<Fix> edits) =>
        new
        {
            Changes = new Dictionary<string, object>
            {
                [file.Uri] = edits.Select(edit => new { Range = Range.Of(edit.At), NewText = edit.Text }).ToList(),
            },
        };

    /// <summary>A bundled model has no file to open, so the line that extends it stands for it.</summary>
    public static object Place(OpenFile file, Location at) =>
        at.Source == file.Draft.Source ? new { file.Uri, Range = Range.Of(at) }
        : Path.IsPathRooted(at.Source.Name)
            ? new { Uri = new Uri(Path.GetFullPath(at.Source.Name)).AbsoluteUri, Range = Range.Of(at) }
        : new { file.Uri, Range = Range.Of(file.Draft.Header) };
}
