namespace ModelDsl.Language;

/// <summary>The verdicts of one line: a claim's, or those of a table's row.</summary>
/// <param name="Line">The whole line of text.</param>
/// <param name="Words">The verdict in brief.</param>
/// <param name="Evidence">What settles it.</param>
/// <param name="IsAsExpected">Whether every claim on the line passed.</param>
internal sealed record LineVerdict(Location Line, string Words, string Evidence, bool IsAsExpected);

/// <summary>A draft's claims, checked, and the errors that were found in them.</summary>
internal sealed record Verdicts(List<LineVerdict> Lines, List<Mark> Marks)
{
    public static Verdicts None { get; } = new([], []);

    public static Verdicts Of(Draft draft)
    {
        try
        {
            // A model of its own, so that a long check holds up nothing that is asked of the draft meanwhile.
            var claims = new Draft(draft.Source.Name, draft.Source.Text).Model?.Check() ?? [];
            return new(
                [
                    .. claims
                        .GroupBy(claim => claim.Line)
                        .Select(line => OfLine(draft.Source.LineAt(line.Key), [.. line])),
                ],
                []
            );
        }
        catch (ModelException faults)
        {
            return new([], [.. faults.Diagnostics.Select(draft.MarkOf)]);
        }
    }

    private static LineVerdict OfLine(Location line, List<ClaimResult> claims)
    {
        bool passed = claims.TrueForAll(claim => claim.Passed);
        IEnumerable<string> Evidence(ClaimResult claim) =>
            claim.Details().Prepend($"{claim.Label}: {claim.Standing()}{claim.Aside()}");
        var kinds = claims.GroupBy(claim => claim.Standing()).ToList();
        string words = kinds is [var only]
            ? only.Key
            : string.Join(", ", kinds.Select(like => $"{like.Count()} {like.Key}"));
        return new(
            line,
            words,
            string.Join('\n', claims.Where(claim => passed || !claim.Passed).SelectMany(Evidence)),
            passed
        );
    }
}
