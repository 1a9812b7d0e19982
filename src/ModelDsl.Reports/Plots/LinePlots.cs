using ModelDsl.Games;
using OxyPlot;
using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>The objective along a decision, the stock over a cycle, a best response, and sensitivity.</summary>
internal sealed class LinePlots(Model model, Solution best)
{
    private const int MostNamed = 6;

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    private readonly BoundModel bound = model.Bound;

    /// <summary>The change in the objective, for the parameters that move it most.</summary>
    public static Figure Sensitivity(BoundModel bound, Sensitivity analysis)
    {
        var name = Symbol(bound.Objective.Name);
        var plot = Figure.Axes("change in the parameter (%)", Lettering.Of($"change in {name} (%)"));
        var lines = analysis
            .Rows.GroupBy(
                row => row.Parameter,
                row => new DataPoint(100 * row.Change, analysis.Percentages(row.Solution)[0])
            )
            .OrderByDescending(points => points.Max(point => double.IsNaN(point.Y) ? 0 : Math.Abs(point.Y)))
            .ToList();
        foreach (var (k, points) in lines.Take(MostNamed).Index())
        {
            var line = Figure.Line(k, Lettering.Of(bound.Parameters[points.Key].Name, null));
            (line.MarkerType, line.MarkerSize) = (Markers[k % Markers.Length], 3.5);
            line.Points.AddRange(points.Append(new(0, 0)).OrderBy(point => point.X));
            plot.Series.Add(line);
        }

        string which = lines.Count > MostNamed ? $", for the {MostNamed} that matter most" : "";
        return new(
            $"sensitivity-1-{Emit.Namer.Ascii(name.Name)}",
            $"The change in the best {name} as one parameter changes{which}.",
            plot
        );
    }

    public Figure Along(Landscape landscape, int i)
    {
        var (decision, objective) = (bound.Decisions[i], bound.Objective);
        double[] steps = landscape.Steps(i, landscape.IsSlow || landscape.IsTied ? 60 : 240);
        var plot = ByRegion(
            steps,
            x => landscape.At(i, x),
            decision,
            Lettering.Of(objective.Name, objective.Doc, Figure.UprightRoom)
        );
        plot.Series.Add(Figure.Optimum(best.Near[i], best.Objective));
        string others =
            bound.Decisions.Length == 1 ? ""
            : landscape.IsTied ? ", with the other decisions chosen anew at each point"
            : ", with the other decisions at their best values";
        return new(
            $"along-{i + 1}-{Emit.Namer.Ascii(decision.Name)}",
            $"{Symbol(objective.Name)} along {Symbol(decision.Name)}{others}.",
            plot
        );
    }

    public Figure Response(BestResponse response)
    {
        var (given, answer) = (bound.Decisions[response.Given], bound.Decisions[response.Answer]);
        var plot = ByRegion(
            response.Places,
            response.At,
            given,
            Lettering.Of(answer.Name, answer.Statement.Doc, Figure.UprightRoom)
        );
        plot.Series.Add(Figure.Optimum(best.Near[response.Given], best.Near[response.Answer]));
        return new(
            $"response-{response.Answer + 1}-{response.Given + 1}",
            $"The best {Symbol(answer.Name)} in answer to {Symbol(given.Name)}.",
            plot
        );
    }

    public IEnumerable<Figure> Stock()
    {
        var (region, plot) = (bound.Regions[best.Region], Figure.Axes("time", "stock"));
        foreach (var (k, stock) in region.Scope.Case.Statements.OfType<StockStatement>().Take(Figure.Styles).Index())
        {
            var line = Figure.Line(k, Lettering.Of($"{Symbol(stock.Name)}({Symbol(stock.Time)})"));
            line.Points.AddRange(
                TimeProfile
                    .Of(region, stock.Name, model.Scenario.Parameters, best.Near)
                    .Select(level => new DataPoint(level.Time, level.Value))
            );
            plot.Series.Add(line);
        }

        return plot.Series.Count == 0 || Array.Exists(best.Near, x => Math.Abs(x) > 1e20)
            ? []
            : [new("stock", $"The stock over one cycle, at the best point.", plot)];
    }

    // Each region has a line of its own.
    private PlotModel ByRegion(double[] places, Func<double, Height> heightAt, Decision across, string up)
    {
        Sample At(double x)
        {
            var height = heightAt(x);
            return new(x, height.Region, height.Value);
        }
        bool isWhole = across.Whole;
        var plot = Figure.Axes(Lettering.Of(across.Name, across.Statement.Doc), up);
        plot.Axes[0].MinimumMajorStep = isWhole ? 1 : 0;
        var curve = new Curve(Array.ConvertAll(places, At), isWhole ? null : At);
        var regions = curve.Samples.Select(sample => sample.Region).Where(region => region >= 0).Distinct().ToList();
        foreach (var (k, region) in regions.Index())
        {
            var line = Figure.Line(
                k,
                regions.Count <= MostNamed ? Lettering.Of(Of(bound.Regions[region], isBrief: true)) : null
            );
            if (isWhole)
            {
                (line.LineStyle, line.Dashes, line.MarkerType, line.MarkerSize) = (
                    LineStyle.None,
                    null,
                    Markers[k % Markers.Length],
                    3.5
                );
            }

            line.Points.AddRange(curve.Points(0, region));
            plot.Series.Add(line);
        }

        return plot;
    }
}
