using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>The decisions and the parameters, and the functions that a reader may not know.</summary>
internal sealed class NotationSection(Report report)
{
    private readonly Document document = report.Document;

    public void Add()
    {
        var bound = report.Bound;
        var statements = report.HasFormulas
            ? [.. bound.Decisions.Select(one => one.Statement), .. bound.Parameters.Select(one => one.Statement)]
            : report.Model.Items!.Text.Statements;
        List<Prose[]> rows =
        [
            .. statements
                .OfType<DecideStatement>()
                .Select(one => Row(one, one.Range, one.Whole ? "whole-number decision" : "decision", Held(one))),
            .. statements
                .OfType<ParamStatement>()
                .Select(one => Row(one, one.Range, one.Name == one.Set ? "position" : "", Value(one))),
        ];
        document.Heading($"Notation");
        document.Paragraph(
            $"{document.NextTable} lists the decisions and the parameters. Other names are defined where they "
                + $"first stand."
        );
        document.Table(
            new([new($"symbol", IsKey: true), new($"meaning"), new($"value", IsNumeric: true), new($"range")], rows),
            $"Decisions and parameters."
        );
    }

    private static Prose[] Row(Statement statement, RangeSyntax? range, string kind, Prose value)
    {
        string note = string.Join(' ', kind, statement.Set.Length > 0 ? "for each " + Words(statement.Set) : "").Trim();
        string meaning =
            statement.Doc is null ? note
            : note.Length > 0 ? $"{statement.Doc} ({note})"
            : statement.Doc;
        var limits = range is null ? null : InRange(statement.Name, range);
        return
        [
            $"{Symbol(statement.Name)}",
            $"{meaning}",
            value,
            limits is null ? Prose.Of("") : Prose.Of($"{limits}"),
        ];
    }

    private Prose Held(DecideStatement decision) =>
        Array.IndexOf(report.Bound.InputNames, decision.Name) - report.Bound.Parameters.Length is >= 0 and var place
        && !double.IsNaN(report.Model.Scenario.Held[place])
            ? Prose.Of($"{report.Model.Scenario.Held[place]}")
            : Prose.Of("");

    private Prose Value(ParamStatement parameter) =>
        parameter.Set.Length > 0 || !report.Model.Parameters.TryGetValue(parameter.Name, out double value)
            ? Prose.Of("")
        : report.Model.IsSet(parameter.Name) ? Prose.Of($"{value}")
        : Typed(parameter.Value);
}
