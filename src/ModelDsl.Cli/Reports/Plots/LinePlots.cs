using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Solving;
using OxyPlot;
using OxyPlot.Series;

namespace ModelDsl.Cli;

/// <summary>The objective along a decision, the stock over a cycle, and sensitivity.</summary>
internal sealed class LinePlots(Model model, Solution best, Landscape landscape)
{
    private const int MostLines = 7;
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    public Figure Along(int i)
    {
        var (bound, decision) = (model.Bound, model.Bound.Decisions[i]);
        var plot = Figure.Axes(
            Figure.Label(decision.Name, decision.Statement.Doc),
            Figure.Label(bound.Objective.Name, bound.Objective.Doc)
        );
        plot.Axes[0].MinimumMajorStep = decision.Whole ? 1 : 0;
        var lines = new Dictionary<int, LineSeries>();
        void Add(double x, Height at)
        {
            if (at.Region >= 0 && !lines.ContainsKey(at.Region))
            {
                plot.Series.Add(
                    lines[at.Region] = new()
                    {
                        Title =
                            lines.Count < 10
                                ? Figure.Label(bound.Regions[at.Region].Label.Split('.')[^1].Replace("case ", ""))
                                : null,
                        Color = Figure.Colour(at.Region),
                        LineStyle = decision.Whole ? LineStyle.None : LineStyle.Solid,
                        MarkerType = decision.Whole ? MarkerType.Circle : MarkerType.None,
                        MarkerFill = Figure.Colour(at.Region),
                    }
                );
            }

            lines.GetValueOrDefault(at.Region)?.Points.Add(new(x, at.Value));
        }

        // Each region's line runs to its very edge and breaks there, so a jump shows as one.
        double[] steps = landscape.Steps(i, landscape.IsSlow || landscape.IsTied ? 60 : 240);
        var heights = Array.ConvertAll(steps, x => landscape.At(i, x));
        for (int k = 0; k < steps.Length; k++)
        {
            if (k > 0 && heights[k].Region != heights[k - 1].Region && !decision.Whole)
            {
                double Place(double share) => steps[k - 1] + (steps[k] - steps[k - 1]) * share;
                var (before, after) = Landscape.Edge(share => landscape.At(i, Place(share)), 12);
                var (left, right) = (landscape.At(i, Place(before)), landscape.At(i, Place(after)));
                Add(Place(before), left);
                lines.GetValueOrDefault(left.Region)?.Points.Add(DataPoint.Undefined);
                Add(Place(after), right);
                plot.Series.Add(
                    new LineSeries
                    {
                        Color = OxyColors.Gray,
                        StrokeThickness = 1,
                        LineStyle = LineStyle.Dot,
                        Points = { new(Place(before), left.Value), new(Place(after), right.Value) },
                    }
                );
            }

            Add(steps[k], heights[k]);
        }

        plot.Series.Add(Figure.Optimum(best.Near[i], best.Objective));
        string others =
            bound.Decisions.Length == 1 ? ""
            : landscape.IsTied ? ", with the other decisions chosen anew at each point"
            : ", with the other decisions at their best values";
        return new(
            $"along-{i + 1}-{Namer.Ascii(decision.Name)}",
            $"{bound.Objective.Name} along {decision.Name}{others}.",
            plot
        );
    }

    public IEnumerable<Figure> Stock()
    {
        var (region, plot) = (model.Bound.Regions[best.Region], Figure.Axes("time", "stock"));
        foreach (var (k, stock) in region.Scope.Case.Statements.OfType<StockStatement>().Take(MostLines).Index())
        {
            var line = new LineSeries
            {
                Title = Figure.Label($"{stock.Name}({stock.Time})", stock.Doc),
                Color = Figure.Colour(k),
            };
            line.Points.AddRange(
                TimeProfile
                    .Of(region, stock.Name, model.Scenario.Parameters, best.Near)
                    .Select(level => new DataPoint(level.Time, level.Value))
            );
            plot.Series.Add(line);
        }

        return plot.Series.Count == 0 || Array.Exists(best.Near, x => Math.Abs(x) > 1e20)
            ? []
            : [new("stock", "The stock over one cycle, at the optimum.", plot)];
    }

    /// <summary>The change in one of the analysis's quantities, for the parameters that move it most.</summary>
    public Figure Sensitivity(Sensitivity analysis, int quantity)
    {
        string name = analysis.Quantities[quantity];
        var plot = Figure.Axes("change in the parameter, %", $"change in {name}, %");
        var lines = analysis
            .Rows.GroupBy(
                row => row.Parameter,
                row => new DataPoint(100 * row.Change, analysis.Percentages(row.Solution)[quantity])
            )
            .OrderByDescending(points => points.Max(point => double.IsNaN(point.Y) ? 0 : Math.Abs(point.Y)))
            .ToList();
        foreach (var (k, points) in lines.Take(MostLines).Index())
        {
            var line = new LineSeries
            {
                Title = model.Bound.Parameters[points.Key].Name,
                Color = Figure.Colour(k),
                StrokeThickness = 1.6,
                MarkerType = Markers[k % Markers.Length],
                MarkerSize = 4,
                MarkerFill = Figure.Colour(k),
            };
            line.Points.AddRange(points.Append(new(0, 0)).OrderBy(point => point.X));
            plot.Series.Add(line);
        }

        return new(
            $"sensitivity-{quantity + 1}-{Namer.Ascii(name)}",
            $"The change in the best {name} as one parameter "
                + $"changes{(lines.Count > MostLines ? $", for the {MostLines} that matter most" : "")}.",
            plot
        );
    }
}
