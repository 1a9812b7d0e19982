using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace ModelDsl.Reports;

/// <summary>The objective over two decisions, from above and as a surface.</summary>
internal sealed class AreaPlots(BoundModel model, Solution best, Landscape landscape, int across, int up)
{
    private const int Facets = 26;

    private Prose Subject =>
        Prose.Join(
            ", ",
            [
                $"{Wording.Symbol(model.Objective.Name)} over {Wording.Symbol(model.Decisions[across].Name)} and "
                    + $"{Wording.Symbol(model.Decisions[up].Name)}",
                Prose.Of(model.Decisions.Length > 2 ? "with the other decisions at their best values" : ""),
            ]
        );

    public Figure Map()
    {
        double[] xs = landscape.Steps(across, landscape.IsSlow ? 24 : 72);
        double[] ys = landscape.Steps(up, landscape.IsSlow ? 20 : 56);
        var grid = Grid(xs, ys);
        bool isWhole = model.Decisions[across].Whole || model.Decisions[up].Whole;
        var map = new Map(xs, ys, grid) { Between = isWhole ? null : (x, y) => landscape.At(across, x, up, y) };
        var plot = map.Draw(
            Title(across, Lettering.LongestLabel),
            Title(up, Figure.UprightRoom),
            Lettering.Of(model.Objective.Name, null),
            Range(grid, 0.1),
            region => Wording.Of(model.Regions[region], isBrief: true)
        );
        plot.Series.Add(Figure.Optimum(best.Near[across], best.Near[up]));
        string blank = grid.Any(column => column.Any(at => at.Region < 0)) ? ", and white is infeasible" : "";
        return new("map", $"{Subject}. The last shade holds all the worst values{blank}.", plot);
    }

    /// <summary>Facets in an oblique view, drawn from the back to the front.</summary>
    public Figure Surface()
    {
        double[] xs = landscape.Steps(across, Facets),
            ys = landscape.Steps(up, Facets);
        var grid = Grid(xs, ys);
        var (least, most) = Range(grid, 0);
        var plot = Figure.Blank();
        plot.PlotAreaBorderThickness = new(0);
        plot.Padding = new(0);
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Minimum = -1.22,
                Maximum = 1.24,
                IsAxisVisible = false,
            }
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Minimum = -0.2,
                Maximum = 1.66,
                IsAxisVisible = false,
            }
        );
        DataPoint View(double u, double v, double w) => new(u - 0.8 * v, 0.3 * u + 0.4 * v + 0.9 * w);
        DataPoint Place(double x, double y, double z) =>
            View((x - xs[0]) / (xs[^1] - xs[0]), (y - ys[0]) / (ys[^1] - ys[0]), (z - least) / (most - least));
        void Line(OxyColor colour, params DataPoint[] points) =>
            plot.Annotations.Add(
                new PolylineAnnotation { Color = colour, LineStyle = LineStyle.Solid }.With(line =>
                    line.Points.AddRange(points)
                )
            );
        void Text(string text, DataPoint at, double right, double down, HorizontalAlignment side) =>
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = text,
                    TextPosition = at,
                    Offset = new(right, down),
                    StrokeThickness = 0,
                    TextHorizontalAlignment = side,
                    TextVerticalAlignment = VerticalAlignment.Middle,
                }
            );
        Line(OxyColors.LightGray, View(1, 0, 0), View(1, 1, 0), View(0, 1, 0));
        Line(OxyColors.Black, View(1, 0, 0), View(0, 0, 0), View(0, 1, 0), View(0, 1, 1));
        // A jump is left open, where a facet would stand as a wall.
        bool SpansJump((int A, int B)[] corners) =>
            corners.Zip([.. corners[1..], corners[0]]).Any(side => Jumps(side.First, side.Second));
        bool Jumps((int A, int B) from, (int A, int B) to)
        {
            var (first, last) = (grid[from.A][from.B], grid[to.A][to.B]);
            if (model.Regions.Length == 1 || first.Region == last.Region)
            {
                return false;
            }
            var (x, y) = (xs[from.A], ys[from.B]);
            Height Along(double share) =>
                landscape.At(across, x + share * (xs[to.A] - x), up, y + share * (ys[to.B] - y));
            var border = Landscape.Edge(first, last, Along, 8);
            return Math.Abs(border.After - border.Before) > (most - least) / 100;
        }

        var backToFront = Enumerable
            .Range(1, xs.Length - 1)
            .SelectMany(_ => Enumerable.Range(1, ys.Length - 1), (a, b) => (A: a, B: b))
            .OrderByDescending(cell => 0.8 * cell.A / xs.Length + 1.0 * cell.B / ys.Length);
        foreach (var (a, b) in backToFront)
        {
            (int A, int B)[] corners = [(a - 1, b - 1), (a, b - 1), (a, b), (a - 1, b)];
            if (
                corners.Average(corner => grid[corner.A][corner.B].Value) is var height
                && double.IsFinite(height)
                && !SpansJump(corners)
            )
            {
                var shade = Reports.Map.Shades.Colors[
                    Math.Clamp(
                        (int)((height - least) / (most - least) * Reports.Map.Shades.Colors.Count),
                        0,
                        Reports.Map.Shades.Colors.Count - 1
                    )
                ];
                plot.Annotations.Add(
                    new PolygonAnnotation
                    {
                        Fill = shade,
                        Stroke = OxyColor.FromRgb(70, 70, 70),
                        StrokeThickness = 0.3,
                    }.With(facet =>
                        facet.Points.AddRange(
                            corners.Select(corner => Place(xs[corner.A], ys[corner.B], grid[corner.A][corner.B].Value))
                        )
                    )
                );
            }
        }

        static IEnumerable<double> Ticks(double low, double high)
        {
            double decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 4)));
            double unit =
                decade * Array.Find([1, 2, 5, 10], factor => factor == 10 || (high - low) / (factor * decade) <= 4.01);
            return Enumerable
                .Range(0, 7)
                .Select(k => (Math.Ceiling(low / unit) + k) * unit)
                .Where(tick => tick <= high && tick > low + (high - low) / 20);
        }

        Ticks(xs[0], xs[^1])
            .ToList()
            .ForEach(x => Text(Figure.Tick(x), Place(x, ys[0], least), 2, 12, HorizontalAlignment.Left));
        Ticks(ys[0], ys[^1])
            .ToList()
            .ForEach(y => Text(Figure.Tick(y), Place(xs[0], y, least), -2, 12, HorizontalAlignment.Right));
        Ticks(least, most)
            .ToList()
            .ForEach(z => Text(Figure.Tick(z), Place(xs[0], ys[^1], z), -5, 0, HorizontalAlignment.Right));
        Text(Title(across, 0), View(0.55, 0, 0), 30, 36, HorizontalAlignment.Left);
        Text(Title(up, 0), View(0, 0.55, 0), -40, 36, HorizontalAlignment.Right);
        Text(Lettering.Of(model.Objective.Name, null), View(0, 1, 1), 0, -16, HorizontalAlignment.Center);
        var top = Place(best.Near[across], best.Near[up], best.Objective);
        plot.Annotations.Add(
            new PointAnnotation
            {
                X = top.X,
                Y = top.Y,
                Shape = MarkerType.Diamond,
                Size = 6,
                Fill = OxyColors.White,
                Stroke = OxyColors.Black,
                StrokeThickness = 1.6,
            }
        );
        return new("surface", $"{Subject}, as a surface.", plot);
    }

    private string Title(int i, int room) =>
        Lettering.Of(model.Decisions[i].Name, model.Decisions[i].Statement.Doc, room);

    private Height[][] Grid(double[] xs, double[] ys) =>
        Array.ConvertAll(xs, x => Array.ConvertAll(ys, y => landscape.At(across, x, up, y)));

    // From the best value to the worst but for a share.
    private (double Least, double Most) Range(Height[][] grid, double share)
    {
        var values = grid.SelectMany(column => column)
            .Select(at => at.Value)
            .Where(double.IsFinite)
            .Append(best.Objective)
            .Order()
            .ToList();
        int cut = (int)(share * values.Count);
        var (least, most) = model.Minimizes ? (values[0], values[^(1 + cut)]) : (values[cut], values[^1]);
        return most - least > 1e-9 * Math.Abs(most) && double.IsFinite(most - least)
            ? (least, most)
            : (best.Objective - Math.Abs(best.Objective) / 2 - 1, best.Objective + Math.Abs(best.Objective) / 2 + 1);
    }
}

file static class Configuring
{
    public static T With<T>(this T item, Action<T> configure)
    {
        configure(item);
        return item;
    }
}
