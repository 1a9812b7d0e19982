namespace ModelDsl.Page;

/// <summary>
/// The results beside the editor. Each is a part of the report, as HTML in which the user's text is escaped.
/// </summary>
internal static class Panes
{
    /// <summary>With the document that <c>solve --json</c> prints.</summary>
    public static JsonObject Optimum(Job job)
    {
        var (model, best) = (job.Model, job.Best);
        var report = new Report(model, best);
        model.Items?.Text.Remarks.ForEach(remark => report.Document.Paragraph($"Warning: {remark}"));
        new ResultSections(report).AddOptimum();

        using var json = new MemoryStream();
        Json.Document(json, writer => writer.WriteSolution(model.Bound, best));
        return new()
        {
            ["title"] = model.Bound.Heading(),
            ["assurance"] = best.Assurance(model.Bound),
            ["standing"] =
                best.Certificate is not null ? "good"
                : best.HasPoint ? "doubtful"
                : "bad",
            ["html"] = HtmlDocument.Body(report.Document),
            ["json"] = PlainText.Utf8.GetString(json.ToArray()),
        };
    }

    public static JsonObject Plots(Job job) =>
        Part(job, report => Reports.Plots.Of(report.Model, report.Best).ForEach(report.Document.Figure));

    public static JsonObject Formulas(Job job) => Part(job, report =>
        {
            report.Document.PartEnded = () => Bridge.Preview(HtmlDocument.Body(report.Document));
            report.AddDerivation();
        });

    // An error in a claim is shown as it is, where a report would only say that there is one.
    public static JsonObject Claims(Job job)
    {
        List<string> lines = [];
        void Show(ClaimResult claim)
        {
            lines.Add($"<li>{PlainText.Html(claim.Label)}: {claim.Standing()}</li>");
            Bridge.Preview($"<p>The verdicts so far:</p><ul>{string.Concat(lines)}</ul>");
        }

        var claims = Checking.Checker.Check(job.Model, Show);
        return Part(job, report => new ClaimSection(report).Add(claims));
    }

    private static JsonObject Part(Job job, Action<Report> add)
    {
        var report = new Report(job.Model, job.Best);
        add(report);
        return new() { ["html"] = HtmlDocument.Body(report.Document) };
    }
}
