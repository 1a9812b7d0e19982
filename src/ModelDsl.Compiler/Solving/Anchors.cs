using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>Where short scans are centred.</summary>
internal static class Anchors
{
    /// <summary>For each piece, its optimum in the first scenario that gives it one, or else another piece's.</summary>
    /// <param name="scenarios">The optima of all the pieces, in each of one or more scenarios.</param>
    public static double[][] Of(List<List<Optimum>> scenarios)
    {
        var reached = scenarios.SelectMany(optima => optima).Where(one => one.Status == SolveStatus.Optimal).ToList();
        double[] fallback = reached.Count > 0 ? reached[0].Near : Array.ConvertAll(scenarios[0][0].Near, _ => 1.0);
        return [.. scenarios[0].Select(own => reached.Find(one => one.Piece == own.Piece)?.Near ?? fallback)];
    }
}
