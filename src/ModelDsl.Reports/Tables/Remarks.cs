using ModelDsl.Runtime;

namespace ModelDsl.Reports;

/// <summary>What a paper's table must say of a row that has no optimum, or no proof.</summary>
internal static class Remarks
{
    public const string Unproved = "The best point found, with no proof";

    public static string[] Of(SolveStatus status, bool isProved) =>
        status switch
        {
            SolveStatus.Optimal => isProved ? [] : [Unproved],
            SolveStatus.Supremum =>
            [
                "This value is approached, and never reached",
                .. Of(SolveStatus.Optimal, isProved),
            ],
            SolveStatus.Unbounded => ["No optimum: the objective improves without limit"],
            SolveStatus.Infeasible => ["No point is feasible"],
            _ => ["No optimum was found"],
        };

    /// <summary>The same, from a status as tables spell it. An error's own message says what is wrong.</summary>
    public static string[] Of(string? status, bool isProved) =>
        Enum.TryParse<SolveStatus>(status, ignoreCase: true, out var known) ? Of(known, isProved) : [];
}
