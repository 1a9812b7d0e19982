namespace ModelDsl.Grammar;

/// <summary>The ways to give a fuzzy formula one value.</summary>
internal static class Measures
{
    public const string GradedMean = "graded_mean";
    public const string SignedDistance = "signed_distance";

    /// <summary>The one by which results show fuzzy names: the objective's, or else the first that is used.</summary>
    public static string UsedIn(IEnumerable<Statement> statements) =>
        statements
            .OfType<FormulaStatement>()
            .OrderBy(formula => !formula.IsObjective)
            .SelectMany(formula => formula.Body.Everything())
            .OfType<CallSyntax>()
            .FirstOrDefault(call => call.Name is GradedMean or SignedDistance)
            ?.Name
        ?? GradedMean;
}
