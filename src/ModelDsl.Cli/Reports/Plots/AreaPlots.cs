using ModelDsl.Binding;
using ModelDsl.Solving;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace ModelDsl.Cli;

/// <summary>The objective over two decisions, from above and as a surface.</summary>
internal sealed class AreaPlots(BoundModel model, Solution best, Landscape landscape, int across, int up)
{
    private const int Facets = 26;

    private string Subject =>
        $"{model.Objective.Name} over {model.Decisions[across].Name} and "
        + $"{model.Decisions[up].Name}"
        + $"{(model.Decisions.Length > 2 ? ", with the other decisions at their best values" : "")}";

    public Figure Map()
    {
        double[] xs = landscape.Steps(across, landscape.IsSlow ? 36 : 180),
            ys = landscape.Steps(up, landscape.IsSlow ? 28 : 120);
        var (grid, plot) = (Grid(xs, ys), Figure.Axes(Title(across), Title(up)));
        var (least, most) = Range(grid, 0.1);
        double[,] data = new double[xs.Length, ys.Length];
        var edges = new LineSeries
        {
            Title = model.Regions.Length > 1 ? "boundary of a region" : null,
            Color = OxyColors.Black,
            StrokeThickness = 1.4,
        };
        for (int a = 0; a < xs.Length; a++)
        {
            for (int b = 0; b < ys.Length; b++)
            {
                data[a, b] = Math.Clamp(grid[a][b].Value, least, most);
                if (a > 0 && b > 0 && model.Regions.Length > 1)
                {
                    edges.Points.AddRange(Crossing([(a - 1, b - 1), (a, b - 1), (a, b), (a - 1, b)], xs, ys, grid));
                }
            }
        }

        foreach (var (axis, i) in plot.Axes.Zip([across, up]))
        {
            (axis.MinimumPadding, axis.MaximumPadding, axis.MajorGridlineStyle, axis.MinimumMajorStep) = (
                0,
                0,
                LineStyle.None,
                model.Decisions[i].Whole ? 1 : 0
            );
        }

        plot.Axes.Add(
            new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Title = model.Objective.Name,
                Palette = Figure.Shades,
                Minimum = least,
                Maximum = most,
                InvalidNumberColor = OxyColor.FromRgb(240, 240, 240),
                AxisTitleDistance = 10,
                MinorTickSize = 0,
                LabelFormatter = plot.Axes[0].LabelFormatter,
            }
        );
        plot.Series.Add(
            new HeatMapSeries
            {
                X0 = xs[0],
                X1 = xs[^1],
                Y0 = ys[0],
                Y1 = ys[^1],
                Data = data,
                Interpolate = false,
                EdgeRenderingMode = EdgeRenderingMode.PreferSpeed,
                RenderMethod =
                    xs.Length * ys.Length < 3000 ? HeatMapRenderMethod.Rectangles : HeatMapRenderMethod.Bitmap,
            }
        );
        plot.Series.Add(edges);
        plot.Series.Add(Figure.Optimum(best.Near[across], best.Near[up]));
        return new(
            "map",
            Subject
                + ". The worst tenth of the area has one colour"
                + (grid.Any(column => column.Any(at => at.Region < 0)) ? ", and grey is infeasible." : "."),
            plot
        );
    }

    /// <summary>Facets in an oblique view, drawn from the back to the front.</summary>
    public Figure Surface()
    {
        double[] xs = landscape.Steps(across, Facets),
            ys = landscape.Steps(up, Facets);
        var grid = Grid(xs, ys);
        var (least, most) = Range(grid, 0);
        var plot = new PlotModel
        {
            Background = OxyColors.White,
            DefaultFont = "Helvetica",
            DefaultFontSize = 13,
            PlotAreaBorderThickness = new(0),
        };
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Minimum = -1.2,
                Maximum = 1.25,
                IsAxisVisible = false,
            }
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Minimum = -0.22,
                Maximum = 1.62,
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
        var backToFront = Enumerable
            .Range(1, xs.Length - 1)
            .SelectMany(_ => Enumerable.Range(1, ys.Length - 1), (a, b) => (A: a, B: b))
            .OrderByDescending(cell => 0.8 * cell.A / xs.Length + 1.0 * cell.B / ys.Length);
        foreach (var (a, b) in backToFront)
        {
            (int A, int B)[] corners = [(a - 1, b - 1), (a, b - 1), (a, b), (a - 1, b)];
            if (corners.Average(corner => grid[corner.A][corner.B].Value) is var height && double.IsFinite(height))
            {
                var shade = Figure.Shades.Colors[
                    Math.Clamp(
                        (int)((height - least) / (most - least) * Figure.Shades.Colors.Count),
                        0,
                        Figure.Shades.Colors.Count - 1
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
            double decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 5)));
            double unit =
                decade * Array.Find([1, 2, 5, 10], factor => factor == 10 || (high - low) / (factor * decade) <= 5.01);
            return Enumerable
                .Range(0, 7)
                .Select(k => (Math.Ceiling(low / unit) + k) * unit)
                .Where(tick => tick <= high && tick > low + (high - low) / 20);
        }

        Ticks(xs[0], xs[^1])
            .ToList()
            .ForEach(x => Text(((Cell)x).Show(7), Place(x, ys[0], least), 2, 12, HorizontalAlignment.Left));
        Ticks(ys[0], ys[^1])
            .ToList()
            .ForEach(y => Text(((Cell)y).Show(7), Place(xs[0], y, least), -2, 12, HorizontalAlignment.Right));
        Ticks(least, most)
            .ToList()
            .ForEach(z => Text(((Cell)z).Show(7), Place(xs[0], ys[^1], z), -5, 0, HorizontalAlignment.Right));
        Text(Title(across, 18), View(0.45, 0, 0), 20, 40, HorizontalAlignment.Left);
        Text(Title(up, 18), View(0, 0.4, 0), -20, 44, HorizontalAlignment.Right);
        Text(model.Objective.Name, View(0, 1, 1), 0, -16, HorizontalAlignment.Center);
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
        return new("surface", Subject + ", as a surface. The diamond is the optimum.", plot);
    }

    private string Title(int i, int room = 40) =>
        Figure.Label(
            model.Decisions[i].Name,
            model.Decisions[i].Statement.Doc is { } doc && doc.Length <= room ? doc : null
        );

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

    // The stretch of boundary in one cell of the grid, between the places where it cuts the cell's sides.
    private IEnumerable<DataPoint> Crossing((int A, int B)[] corners, double[] xs, double[] ys, Height[][] grid) =>
        corners
            .Zip([.. corners[1..], corners[0]])
            .Where(side => grid[side.First.A][side.First.B].Region != grid[side.Second.A][side.Second.B].Region)
            .Select(side =>
            {
                DataPoint Place(double share) =>
                    new(
                        xs[side.First.A] + (xs[side.Second.A] - xs[side.First.A]) * share,
                        ys[side.First.B] + (ys[side.Second.B] - ys[side.First.B]) * share
                    );
                return Place(
                    model.Decisions[side.First.A == side.Second.A ? up : across].Whole
                        ? 0.5
                        : Landscape.Edge(share => landscape.At(across, Place(share).X, up, Place(share).Y), 6).After
                );
            })
            .ToList()
            is [_, _, ..] cuts
            ? [.. cuts, DataPoint.Undefined]
            : [];
}

file static class Configuring
{
    public static T With<T>(this T item, Action<T> configure)
    {
        configure(item);
        return item;
    }
}
