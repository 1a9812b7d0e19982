using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ModelDsl.Reports;

/// <summary>A plot as wide as a journal's column, with 8-point text, and the style that all share.</summary>
/// <param name="Name">The name of its file, without an extension.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Plot">The plot.</param>
/// <param name="Height">In the units of a <see cref="Canvas"/>.</param>
internal sealed record Figure(string Name, Prose Caption, PlotModel Plot, int Height = Figure.UsualHeight)
{
    public const int Width = 480;
    public const int UsualHeight = 350;
    public const double FontSize = 16.5;

    /// <summary>The characters that fit along the upright axis.</summary>
    public const int UprightRoom = 28;

    // Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
    private static readonly OxyColor[] Colours =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #000000 #E69F00 #56B4E9".Split(' ').Select(OxyColor.Parse),
    ];

    // Each line has dashes of its own too, for print in grey.
    private static readonly double[][] Dashes =
    [
        [],
        [4, 2],
        [1, 1.5],
        [6, 1.5, 1, 1.5],
        [8, 3],
        [4, 1.5, 1, 1.5, 1, 1.5],
        [2.5, 2.5],
    ];

    public static int Styles => Dashes.Length;

    public static PlotModel Blank() =>
        new()
        {
            Background = OxyColors.White,
            DefaultFontSize = FontSize,
            Padding = new(4, 6, 16, 4),
            PlotAreaBorderThickness = new(0.8),
        };

    public static LinearAxis Axis(AxisPosition position, string title) =>
        new()
        {
            Position = position,
            Title = title,
            AxisTitleDistance = 6,
            ClipTitle = false,
            MinimumPadding = position == AxisPosition.Left ? 0.06 : 0.01,
            MaximumPadding = position == AxisPosition.Left ? 0.08 : 0.01,
            IntervalLength = position == AxisPosition.Left ? 42 : 75,
            MajorTickSize = 5,
            MinorTickSize = 0,
            LabelFormatter = Tick,
        };

    public static string Tick(double value) => Lettering.Number(((Cell)(Math.Abs(value) < 1e-300 ? 0 : value)).Show(8));

    /// <summary>A range wide enough that the rounding of some values does not show as a slope.</summary>
    public static double LeastRange(IEnumerable<double> values) =>
        values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty(0).Max() is > 0 and var size ? 1e-4 * size : 1;

    public static PlotModel Axes(string across, string up)
    {
        var plot = Blank();
        plot.Axes.Add(Axis(AxisPosition.Bottom, across));
        plot.Axes.Add(Axis(AxisPosition.Left, up));
        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = FontSize,
                LegendSymbolLength = 34,
                LegendItemSpacing = 12,
                LegendMargin = 2,
                LegendPadding = 2,
            }
        );
        return plot;
    }

    /// <summary>A line in the style with this number.</summary>
    public static LineSeries Line(int style, string? title = null) =>
        new()
        {
            Title = title,
            Color = Colours[style % Styles],
            Dashes = Dashes[style % Styles] is [_, ..] own ? own : null,
            StrokeThickness = 2.2,
            MarkerFill = Colours[style % Styles],
        };

    /// <summary>Open markers with no line between them.</summary>
    public static LineSeries Marks(string? title, MarkerType shape, IEnumerable<DataPoint> points)
    {
        var marks = new LineSeries
        {
            Title = title,
            LineStyle = LineStyle.None,
            Color = OxyColors.Transparent,
            MarkerType = shape,
            MarkerSize = shape == MarkerType.Diamond ? 5.5 : 4,
            MarkerFill = OxyColors.White,
            MarkerStroke = OxyColors.Black,
            MarkerStrokeThickness = 1.5,
        };
        marks.Points.AddRange(points);
        return marks;
    }

    /// <summary>The marker of the solution's own point.</summary>
    public static LineSeries Optimum(double x, double y) => Marks(null, MarkerType.Diamond, [new(x, y)]);

    public string Svg()
    {
        var canvas = new SvgCanvas(Name);
        DrawOn(canvas);
        return canvas.Finish(Width, Height, Caption.Plain());
    }

    public byte[] Pdf()
    {
        using var canvas = new PdfCanvas(Width, Height);
        DrawOn(canvas);
        return canvas.Finish();
    }

    private void DrawOn(Canvas canvas)
    {
        var page = new OxyRect(0, 0, Width, Height);
        canvas.DrawRectangle(page, OxyColors.White, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
        ((IPlotModel)Plot).Update(true);
        ((IPlotModel)Plot).Render(canvas, page);

        // OxyPlot would only draw its message.
        if (Plot.GetLastPlotException() is { } fault)
        {
            throw new InvalidOperationException(fault.Message, fault);
        }
    }
}
