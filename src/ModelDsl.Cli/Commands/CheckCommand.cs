using System.CommandLine;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

internal sealed class CheckCommand : WatchableCommand
{
    private readonly Option<bool> asJson;

    public CheckCommand(Terminal terminal)
        : base(
            "check",
            "Test a paper's equations, inequalities and tables against its model.",
            "park1985",
            terminal,
            takesSeveral: true
        ) => asJson = Accept<bool>("--json", "Print one JSON document.");

    protected override Exit RunOnce(ParseResult parsed)
    {
        var (claims, errors) = (new List<ClaimResult>(), new DiagnosticBag());
        foreach (string file in Files(parsed))
        {
            errors.Try(() => claims.AddRange(Load(parsed, file).Check()));
        }

        errors.ThrowIfAny();
        claims.ForEach(claim =>
            claim.Warnings.ToList().ForEach(warning => Terminal.Warn($"{claim.File}:{claim.Line}: {warning.Message}"))
        );
        if (parsed.GetValue(asJson))
        {
            Terminal.WriteJson(json => json.Objects("claims", claims, claim =>
                {
                    json.WriteString("file", claim.File);
                    json.WriteNumber("line", claim.Line);
                    json.WriteString("label", claim.Label);
                    json.WriteBoolean("erratum", claim.IsErratum);
                    json.WriteString("verdict", claim.Verdict.Word());
                    json.Numbers("counterexample", claim.Counterexample);
                    json.Number("left", claim.Left);
                    json.Number("right", claim.Right);
                    json.WriteString("correct", claim.Correct);
                    json.WriteString("repair", claim.Repair);
                    json.WriteString("reason", claim.Reason.Length > 0 ? claim.Reason : null);
                    json.WriteString("read", claim.HasLatex ? SyntaxPrinter.Print(claim.Claim!) : null);
                    json.WriteWarnings(claim.Warnings);
                }));
        }
        else
        {
            claims.ForEach(Write);
            Terminal.Line((claims.Count > 0 ? "\n" : "") + ClaimView.Summary(claims));
        }

        return claims.TrueForAll(claim => claim.Passed) ? Exit.Done : Exit.Negative;
    }

    private void Write(ClaimResult claim)
    {
        Terminal.Line(
            $"{Terminal.Paint($"{claim.File}:{claim.Line}:", Style.Faint)} {PlainText.Safe(claim.Label)}: "
                + Terminal.Paint(
                    claim.Standing(),
                    !claim.Passed ? Style.Bad
                        : claim.IsErratum ? Style.Doubtful
                        : Style.Good
                )
                + claim.Aside()
        );
        foreach (string detail in claim.Details())
        {
            Terminal.Line("    " + detail);
        }
    }
}
