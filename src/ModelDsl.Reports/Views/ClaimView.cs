namespace ModelDsl.Reports;

/// <summary>A verdict in neutral words: the slip may be the author's, the printer's or the typist's.</summary>
internal static class ClaimView
{
    public static string Word(this Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static string Standing(this ClaimResult claim) =>
        claim.Verdict.Word()
        + (
            !claim.IsErratum ? ""
            : claim.Passed ? " (a known erratum)"
            : ", though marked as an erratum"
        );

    /// <summary>The values that settle it, or the reason that nothing does.</summary>
    public static string Evidence(this ClaimResult claim)
    {
        string point = string.Join(
            ", ",
            claim.Relevant.Select(name => $"{name} = {claim.Counterexample![name].Show()}")
        );
        string sides =
            double.IsNaN(claim.Left) ? ""
            : claim.Printed is null ? $"the left side is {claim.Left.Show()} and the right {claim.Right.Show()}"
            : $"computed {claim.Left.Show()}, printed {claim.Printed}";
        return string.Join(
            "; ",
            ((string[])[(point.Length > 0 ? $"at {point}: " : "") + sides, claim.Reason]).Where(part => part.Length > 0)
        );
    }

    /// <summary>The evidence in brackets, to follow the verdict, unless it is among the details.</summary>
    public static string Aside(this ClaimResult claim) =>
        claim.Counterexample is null && claim.Evidence() is { Length: > 0 } evidence ? $" ({evidence})" : "";

    public static IEnumerable<string> Details(this ClaimResult claim) =>
        (
            (string?[])
                [
                    claim.HasLatex && claim.Verdict >= Verdict.Refuted
                        ? "read as: " + SyntaxPrinter.Print(claim.Claim!)
                        : null,
                    claim.Counterexample is null ? null : claim.Evidence(),
                    claim.Correct is null ? null : "the left side works out to: " + claim.Correct,
                    claim.Repair is null ? null : $"one edit makes it true, {claim.Edit}:",
                    claim.Repair is null ? null : "  " + claim.Repair,
                ]
        ).OfType<string>();

    public static string Summary(IReadOnlyCollection<ClaimResult> claims) =>
        claims.Count == 0
            ? "There are no claims."
            : $"{claims.Count} claim{(claims.Count == 1 ? "" : "s")}: "
                + string.Join(
                    ", ",
                    claims
                        .GroupBy(claim => claim.Verdict)
                        .OrderBy(like => like.Key)
                        .Select(like =>
                            $"{like.Count()} "
                            + $"{(like.Key == Verdict.Holds && like.Count() > 1 ? "hold" : like.Key.Word())}"
                        )
                )
                + (
                    claims.Count(claim => !claim.Passed) is > 0 and var failed
                        ? $". {failed} not as expected."
                        : ". All as expected."
                );
}
