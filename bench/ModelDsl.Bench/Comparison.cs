using MathNet.Numerics.Statistics;

namespace ModelDsl.Bench;

/// <summary>
/// Two sides measured in turn, round after round, so that a machine whose speed drifts treats both alike.
/// </summary>
internal sealed record Comparison(string Name, Func<Measure> Ours, string Peer, Func<Measure> Theirs, int Rounds = 15)
{
    public const string Heading =
        "| Measure | Ours | Peer | Theirs | Times faster | Middle half |\n|---|--:|---|--:|--:|--:|";

    public static string Time(double seconds) =>
        seconds >= 0.9995 ? $"{seconds:F2} s"
        : seconds >= 0.9995e-3 ? $"{seconds * 1e3:G3} ms"
        : seconds >= 0.9995e-6 ? $"{seconds * 1e6:G3} µs"
        : $"{seconds * 1e9:G3} ns";

    /// <summary>
    /// A row of the table: the median of each side, and the median and quartiles of the rounds' ratios.
    /// </summary>
    public string Run()
    {
        var (ours, theirs) = (Ours(), Theirs());
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Ours: ours(), Theirs: theirs())).ToList();
        double[] ratios = [.. rounds.Select(round => round.Theirs / round.Ours)];
        return $"| {Name} | {Time(rounds.Select(round => round.Ours).Median())} | {Peer} | "
            + $"{Time(rounds.Select(round => round.Theirs).Median())} "
            + $"| {Figure(ratios.Median())} | {Figure(ratios.LowerQuartile())} to {Figure(ratios.UpperQuartile())} |";
    }

    private static string Figure(double ratio) => ratio >= 100 ? $"{ratio:F0}" : $"{ratio:G3}";
}
