using System.Globalization;

namespace ModelDsl.Bench;

/// <summary>Seconds a row of a whole <c>sweep</c> process that writes CSV on one thread.</summary>
internal sealed class Sweeps(string tool, string work)
{
    private const int ScatteredRows = 2000;
    private const int ScatteredParameters = 6;

    /// <summary>
    /// A parameter runs from an eighth of its value to 2.55 times it. For Teng's m that is 0.01 to 0.21.
    /// </summary>
    public Measure Along(string name, string parameter, bool proves)
    {
        int rows = proves ? 400_000 : 2_000_000;
        decimal size = Math.Round((decimal)Model.Load(name).Parameters[parameter] * 365 / 3000, 8);
        string range = FormattableString.Invariant($"{parameter}={size}:{21 * size}:{20 * size / rows}");
        return PerRow(rows, name, "--vary", range, proves ? "--certify" : "--no-certify");
    }

    /// <summary>
    /// Six parameters, each drawn from half to twice its value. Rows that have no optimum are drawn again.
    /// </summary>
    public Measure Scattered(string name)
    {
        var model = Model.Load(name);
        var random = new Random(1);
        bool HasOptimum(IEnumerable<(string Name, double Value)> settings) =>
            ModelException
                .Attempt(() =>
                    settings
                        .Aggregate(model, (next, one) => next.With(one.Name, one.Value))
                        .Sweep([new Dictionary<string, double>()])
                        .First()
                )
                ?.Status == Runtime.SolveStatus.Optimal;
        var chosen = model
            .Parameters.Where(pair =>
                HasOptimum([(pair.Key, pair.Value / 2)]) && HasOptimum([(pair.Key, pair.Value * 2)])
            )
            .Where(pair => pair.Value != 0)
            .Take(ScatteredParameters)
            .ToList();
        var rows = Enumerable
            .Range(0, int.MaxValue)
            .Select(_ =>
                chosen.ConvertAll(pair => (pair.Key, Value: pair.Value * Math.Pow(2, 2 * random.NextDouble() - 1)))
            )
            .Where(row => HasOptimum(row))
            .Take(ScatteredRows)
            .Select(row => string.Join(',', row.Select(one => one.Value.ToString("R", CultureInfo.InvariantCulture))));
        string path = Path.Combine(work, name + ".csv");
        File.WriteAllLines(path, rows.Prepend(string.Join(',', chosen.Select(pair => pair.Key))));
        return PerRow(ScatteredRows, name, "--input", path, "--certify");
    }

    private Measure PerRow(int rows, params string[] options)
    {
        var whole = Timing.Process([tool, "sweep", .. options, "--format", "csv", "-o", "/dev/null", "--threads", "1"]);
        return () => whole() / rows;
    }
}
