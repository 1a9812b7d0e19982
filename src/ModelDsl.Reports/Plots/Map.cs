using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace ModelDsl.Reports;

/// <summary>A quantity over a grid, as filled contours with each region outlined and labelled.</summary>
/// <param name="xs">The grid's places across, ascending.</param>
/// <param name="ys">Its places up, ascending.</param>
/// <param name="grid">The heights, by place across and then up.</param>
internal sealed class Map(double[] xs, double[] ys, Height[][] grid)
{
    private const int Bands = 10;
    private const int Halvings = 6;
    private const int MostLabels = 12;

    private readonly Dictionary<(Node, Node), Border> borders = [];

    /// <summary>From dark to light, so that it reads in grey too.</summary>
    public static OxyPalette Shades { get; } = new(OxyPalettes.Viridis(Bands + 3).Colors.Skip(3));

    /// <summary>Gives the height between the grid's points, to place the borders of regions.</summary>
    public Func<double, double, Height>? Between { get; init; }

    public PlotModel Draw(
        string across,
        string up,
        string title,
        (double Least, double Most) range,
        Func<int, Prose> nameOf
    )
    {
        var plot = Figure.Axes(across, up);
        foreach (var (axis, places) in plot.Axes.Zip([xs, ys]))
        {
            (axis.Minimum, axis.Maximum) = (places[0], places[^1]);
            axis.MinimumMajorStep = Array.TrueForAll(places, double.IsInteger) ? 1 : 0;
        }

        plot.Padding = new(4, 10, 4, 4);
        plot.Axes.Add(
            new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Title = title,
                Palette = Shades,
                Minimum = range.Least,
                Maximum = range.Most,
                AxisTitleDistance = 6,
                IntervalLength = 50,
                MajorTickSize = 10,
                MinorTickSize = 0,
                LabelFormatter = Figure.Tick,
            }
        );
        for (int band = 0; band < Bands; band++)
        {
            double level =
                band == 0 ? double.NegativeInfinity : range.Least + (range.Most - range.Least) * band / Bands;
            var loops = Contours.Round(
                xs,
                ys,
                node => At(node).Value >= level,
                (inner, outer) => Crossing(inner, outer, level)
            );
            plot.Annotations.Add(
                new Shape(loops, new(Shades.Colors[band], OxyColors.Undefined, 0, null))
                {
                    Layer = AnnotationLayer.BelowAxes,
                }
            );
        }

        var regions = grid.SelectMany(column => column)
            .Select(at => at.Region)
            .Where(region => region >= 0)
            .Distinct()
            .ToList();
        foreach (int region in regions.Where(_ => regions.Count > 1))
        {
            var loops = Contours.Round(
                xs,
                ys,
                node => At(node).Region == region,
                (inner, outer) => BorderOf(inner, outer).Share
            );
            plot.Annotations.Add(
                new Shape(loops, new(OxyColors.Undefined, OxyColors.Black, 1.4, null))
                {
                    Layer = AnnotationLayer.BelowAxes,
                }
            );
        }

        var labels = regions
            .Take(MostLabels)
            .Select(region => new MapLabel(Lettering.Of(nameOf(region)), Places(region)))
            .Where(label => label.Text.Length > 0);
        plot.Annotations.Add(new MapLabels([.. labels]));
        return plot;
    }

    private Height At(Node node) => grid[node.A][node.B];

    // How far from one point toward the next the height falls to a level. It may jump across that at a border.
    private double Crossing(Node inner, Node outer, double level)
    {
        double Share(double from, double to) => (from - level) / (from - to) is >= 0 and <= 1 and var part ? part : 0.5;
        var (first, last) = (At(inner).Value, At(outer).Value);
        if (At(inner).Region == At(outer).Region || Between is null)
        {
            return Share(first, last);
        }
        var (share, before, after) = BorderOf(inner, outer);
        return before < level ? share * Share(first, before)
            : after >= level ? share + (1 - share) * Share(after, last)
            : share;
    }

    private Border BorderOf(Node inner, Node outer)
    {
        if (!borders.TryGetValue((inner, outer), out var border))
        {
            borders[(inner, outer)] = border = FindBorder(inner, outer);
        }
        return border;
    }

    private Border FindBorder(Node inner, Node outer)
    {
        Height Along(double share) =>
            Between!(
                xs[inner.A] + share * (xs[outer.A] - xs[inner.A]),
                ys[inner.B] + share * (ys[outer.B] - ys[inner.B])
            );
        return Landscape.Edge(At(inner), At(outer), Along, Between is null ? 0 : Halvings);
    }

    // A region's points, those furthest from its edge first.
    private List<DataPoint> Places(int region)
    {
        var nodes = xs.SelectMany((_, a) => ys.Select((_, b) => new Node(a, b)))
            .Where(node => At(node).Region == region)
            .ToHashSet();
        List<DataPoint> places = [];
        while (nodes.Count > 0)
        {
            var rim = nodes
                .Where(node =>
                    !(
                        (Node[])
                            [
                                node with
                                {
                                    A = node.A - 1,
                                },
                                node with
                                {
                                    A = node.A + 1,
                                },
                                node with
                                {
                                    B = node.B - 1,
                                },
                                node with
                                {
                                    B = node.B + 1,
                                },
                            ]
                    ).All(nodes.Contains)
                )
                .ToList();
            nodes.ExceptWith(rim);
            var outward = rim.Index().OrderBy(node => Math.Abs(node.Index - rim.Count / 2));
            places.InsertRange(0, outward.Select(node => new DataPoint(xs[node.Item.A], ys[node.Item.B])));
        }

        return places;
    }

    private sealed class Shape(List<List<DataPoint>> loops, Paint paint) : TransposableAnnotation
    {
        public override void Render(IRenderContext rc) =>
            ((Canvas)rc).Path(
                loops.Select(loop => (IList<ScreenPoint>)loop.ConvertAll(Transform)),
                isClosed: true,
                paint
            );
    }

    private sealed record MapLabel(string Text, List<DataPoint> Places);

    // Each label takes its best place at which it covers no other, and no marker.
    private sealed class MapLabels(MapLabel[] labels) : TransposableAnnotation
    {
        private const double Margin = 3;
        private const double MarkerRoom = 10;

        public override void Render(IRenderContext rc)
        {
            var area = PlotModel.PlotArea;
            var marks = PlotModel
                .Series.OfType<OxyPlot.Series.LineSeries>()
                .SelectMany(series => series.Points)
                .Select(Transform);
            List<OxyRect> taken = [.. marks.Select(mark => new OxyRect(mark, mark).Inflate(MarkerRoom, MarkerRoom))];
            foreach (var (text, places) in labels.OrderBy(label => label.Places.Count))
            {
                var size = rc.MeasureText(text, null, Figure.FontSize);
                OxyRect Box(DataPoint place)
                {
                    var centre = Transform(place);
                    double left = Math.Max(
                        area.Left + 2 * Margin,
                        Math.Min(centre.X - size.Width / 2, area.Right - size.Width - 2 * Margin)
                    );
                    double top = Math.Max(
                        area.Top + Margin,
                        Math.Min(centre.Y - size.Height / 2, area.Bottom - size.Height - Margin)
                    );
                    return new OxyRect(left, top, size.Width, size.Height).Inflate(Margin, 0);
                }

                var box = places
                    .Select(Box)
                    .FirstOrDefault(one => taken.TrueForAll(other => one.Intersect(other).Width == 0), Box(places[0]));
                taken.Add(box);
                rc.DrawRectangle(box, OxyColors.White, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
                rc.DrawText(
                    box.Center,
                    text,
                    OxyColors.Black,
                    null,
                    Figure.FontSize,
                    FontWeights.Normal,
                    0,
                    HorizontalAlignment.Center,
                    VerticalAlignment.Middle
                );
            }
        }
    }
}
