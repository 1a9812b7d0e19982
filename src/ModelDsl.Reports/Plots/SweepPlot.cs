using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>
/// A sweep as a figure. One varied name gives a panel for each quantity. Two give a family of lines if one of them
/// has few values, and else a map.
/// </summary>
internal sealed class SweepPlot
{
    private const int MostPanels = 4;
    private const int MostInFamily = 6;
    private const int PanelHeight = 150;
    private const double PanelGap = 0.035;

    private readonly SweepTable sweep;
    private readonly BoundModel bound;
    private readonly int[] quantities;
    private readonly int[] wholes;
    private readonly List<string> regions = [];
    private readonly List<Prose> regionNames = [];

    /// <summary>It throws unless the sweep can be plotted.</summary>
    public SweepPlot(SweepTable sweep, TableStyle style)
    {
        this.sweep = sweep;
        bound = sweep.Owner.Bound;
        if (sweep.HasFile || sweep.Axes.Length > 2 || sweep.Axes.All(axis => axis.Count < 2))
        {
            throw new ModelException(null, Messages.CannotPlot);
        }

        int Place(string name) =>
            Array.FindIndex(sweep.Columns, column =>
                column is { IsInput: false, IsName: true } && column.Title.TrimEnd('_') == name.TrimEnd('_')
            );
        var objectives = bound.Objectives().Select(objective => objective.Name);
        int[] usual =
        [
            .. objectives
                .Concat(sweep.Owner.Decisions.Except(sweep.Axes.Select(axis => axis.Name)))
                .Select(Place)
                .Where(c => c >= 0),
        ];
        int[] asked =
        [
            .. style.Pick(sweep.Columns, _ => false).Where(c => sweep.Columns[c] is { IsInput: false, IsText: false }),
        ];
        wholes =
        [
            .. bound
                .Decisions.Where(decision => decision.Whole)
                .Select(decision => Place(decision.Name))
                .Where(c => c >= 0),
        ];
        quantities = [.. (asked.Length > 0 ? asked : usual).Take(MostPanels)];
    }

    public Figure Draw(List<Cell[]> rows)
    {
        int[] moving = [.. Enumerable.Range(0, sweep.Axes.Length).Where(k => sweep.Axes[k].Count > 1)];
        if (moving is [var only])
        {
            return Panels(rows, only);
        }

        int fewer = sweep.Axes[0].Count <= sweep.Axes[1].Count ? 0 : 1;
        return sweep.Axes[fewer].Count <= MostInFamily ? Family(rows, 1 - fewer, fewer) : Area(rows);
    }

    private string Title(string name, int room = Lettering.LongestLabel) =>
        Lettering.Of(
            name,
            bound
                .Cases.Select(leaf => leaf.Declarations.GetValueOrDefault(name)?.Doc)
                .FirstOrDefault(doc => doc is not null),
            room
        );

    private string NameOf(int quantity) => sweep.Columns[quantities[quantity]].Title.TrimEnd('_');

    private int RegionOf(string? name, IEnumerable<double> tiers)
    {
        var words = Prose.Join(
            ", ",
            [
                Prose.Of(name is null ? "" : Words(name.Split('.')[^1])),
                .. tiers.Select(tier => Prose.Of($"tier {(int)tier}")),
            ]
        );
        string key = name + words.Plain();
        if (!regions.Contains(key))
        {
            regions.Add(key);
            regionNames.Add(words);
        }

        return regions.IndexOf(key);
    }

    private Sample SampleOf(Cell[] row, int axis)
    {
        int status = sweep.Axes.Length;
        bool hasPoint = row[status].Text is "optimal" or "supremum";
        int tiers = sweep.Owner.Items is null ? bound.Tiers.Length : 0;
        int region = hasPoint
            ? RegionOf(row[status + 1].Text, row.Skip(status + 2).Take(tiers).Select(cell => cell.Number))
            : -1;
        return new(
            row[axis].Number,
            region,
            Array.ConvertAll(quantities, c => row[c].Kind == CellKind.Empty ? double.NaN : row[c].Number)
        )
        {
            Wholes = Array.ConvertAll(wholes, c => row[c].Number),
        };
    }

    // Between two rows the model is solved again, to place a change of case and to tell a jump from a slope.
    private Curve CurveOf(IEnumerable<Cell[]> rows, int axis)
    {
        var line = rows.DistinctBy(row => row[axis].Number).OrderBy(row => row[axis].Number).ToList();
        bool isWhole = bound.Decisions.Any(decision => decision.Whole && decision.Name == sweep.Axes[axis].Name);
        Sample Between(double x) =>
            SampleOf(sweep.SolveAt([.. sweep.Axes.Select((_, k) => k == axis ? x : line[0][k].Number)]), axis);
        return new(
            line.ConvertAll(row => SampleOf(row, axis)),
            isWhole || sweep.Owner.Items is not null ? null : Between
        );
    }

    private Figure Panels(List<Cell[]> rows, int axis)
    {
        var curve = CurveOf(rows, axis);
        var plot = Figure.Axes(Title(sweep.Axes[axis].Name), "");
        plot.Axes.RemoveAt(1);
        plot.PlotAreaBorderThickness = new(0);
        plot.Axes[0].AxislineStyle = LineStyle.Solid;
        var shown = curve.Samples.Select(sample => sample.Region).Where(region => region >= 0).Distinct().ToList();
        for (int q = 0; q < quantities.Length; q++)
        {
            var up = Figure.Axis(AxisPosition.Left, Title(NameOf(q), quantities.Length > 1 ? 0 : Figure.UprightRoom));
            up.Key = $"{q}";
            up.AxislineStyle = LineStyle.Solid;
            up.StartPosition = 1 - (q + 1.0) / quantities.Length + (q < quantities.Length - 1 ? PanelGap : 0);
            up.EndPosition = 1 - (double)q / quantities.Length;
            up.MinimumRange = Figure.LeastRange(curve.Samples.Select(sample => sample.Values[q]));
            plot.Axes.Add(up);
            foreach (var (k, region) in shown.Index())
            {
                var line = Figure.Line(
                    k,
                    q == 0 && shown.Count <= MostInFamily ? Lettering.Of(regionNames[region]) : null
                );
                line.YAxisKey = up.Key;
                line.Points.AddRange(curve.Points(q, region));
                plot.Series.Add(line);
            }

            foreach (int change in curve.Changes)
            {
                plot.Annotations.Add(
                    new LineAnnotation
                    {
                        Type = LineAnnotationType.Vertical,
                        X = curve.Samples[change].X,
                        YAxisKey = up.Key,
                        Color = OxyColors.Gray,
                        LineStyle = LineStyle.Dot,
                    }
                );
            }
        }

        var names = Prose.List(quantities.Select((_, q) => Prose.Of($"{Symbol(NameOf(q))}")));
        return new(
            "sweep",
            $"The best {names} as {Symbol(sweep.Axes[axis].Name)} varies.",
            plot,
            Math.Max(Figure.UsualHeight, 80 + PanelHeight * quantities.Length)
        );
    }

    private Figure Family(List<Cell[]> rows, int across, int member)
    {
        var (name, other) = (Symbol(NameOf(0)), Symbol(sweep.Axes[member].Name));
        var plot = Figure.Axes(Title(sweep.Axes[across].Name), Title(name.Name, Figure.UprightRoom));
        List<DataPoint> changes = [];
        foreach (var (k, group) in rows.GroupBy(row => row[member].Number).Index())
        {
            var curve = CurveOf(group, across);
            var line = Figure.Line(k, Lettering.Of($"{other} = {sweep.Axes[member].Typed(group.Key)}"));
            line.Points.AddRange(curve.Points(0));
            plot.Series.Add(line);
            changes.AddRange(
                curve.Changes.Select(change => new DataPoint(curve.Samples[change].X, curve.Samples[change].Values[0]))
            );
        }

        plot.Series.Add(Figure.Marks(changes.Count > 0 ? "change of case or tier" : null, MarkerType.Circle, changes));
        return new("sweep", $"The best {name} as {Symbol(sweep.Axes[across].Name)} varies, for each {other}.", plot);
    }

    private Figure Area(List<Cell[]> rows)
    {
        double[] Places(int axis) => [.. rows.Select(row => row[axis].Number).Distinct().Order()];
        Height HeightOf(Cell[] row)
        {
            var sample = SampleOf(row, 0);
            return new(sample.Values[0], sample.Region);
        }
        var (xs, ys) = (Places(0), Places(1));
        var heights = rows.DistinctBy(row => (row[0].Number, row[1].Number))
            .ToDictionary(row => (row[0].Number, row[1].Number), HeightOf);
        var values = heights.Values.Select(height => height.Value).Where(double.IsFinite).DefaultIfEmpty(0).ToList();
        var map = new Map(xs, ys, Array.ConvertAll(xs, x => Array.ConvertAll(ys, y => heights[(x, y)])))
        {
            Between =
                sweep.Owner.Items is null && !sweep.Owner.Compiled.NeedsQuadrature
                    ? (x, y) => HeightOf(sweep.SolveAt([x, y]))
                    : null,
        };
        var plot = map.Draw(
            Title(sweep.Axes[0].Name),
            Title(sweep.Axes[1].Name, Figure.UprightRoom),
            Title(NameOf(0), 0),
            (values.Min(), Math.Max(values.Max(), values.Min() + Figure.LeastRange(values))),
            region => regionNames[region]
        );
        return new(
            "sweep",
            $"The best {Symbol(NameOf(0))} over {Symbol(sweep.Axes[0].Name)} and {Symbol(sweep.Axes[1].Name)}.",
            plot
        );
    }
}
