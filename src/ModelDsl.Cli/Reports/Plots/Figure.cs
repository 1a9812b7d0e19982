using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ModelDsl.Cli;

/// <summary>A plot, with the style that all share.</summary>
/// <param name="Name">The name of its file, without an extension.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Plot">The plot.</param>
internal sealed partial record Figure(string Name, string Caption, PlotModel Plot)
{
    private const int Width = 640,
        Height = 400;

    // Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
    private static readonly OxyColor[] Colours =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000".Split(' ').Select(OxyColor.Parse),
    ];

    public static OxyPalette Shades { get; } = OxyPalettes.Viridis(24);

    public static OxyColor Colour(int index) => Colours[index % Colours.Length];

    /// <summary>A name with its doc string. OxyPlot would read braces as subscripts.</summary>
    public static string Label(string name, string? doc = null) =>
        Terminal
            .Safe(doc is null || doc.Length > 50 ? name : $"{name} ({doc})")
            .Replace("{", "(")
            .Replace("}", ")")
            .Replace('\uFFFF', ' ')
            .Replace('\uFFFE', ' ');

    public static PlotModel Axes(string across, string up)
    {
        LinearAxis Axis(AxisPosition position, string title) =>
            new()
            {
                Position = position,
                Title = title,
                AxisTitleDistance = 10,
                MinimumPadding = position == AxisPosition.Left ? 0.04 : 0.01,
                MaximumPadding = position == AxisPosition.Left ? 0.06 : 0.01,
                MajorGridlineStyle = LineStyle.Solid,
                MajorGridlineColor = OxyColor.FromRgb(236, 236, 236),
                MinorTickSize = 0,
                LabelFormatter = value => ((Cell)(Math.Abs(value) < 1e-300 ? 0 : value)).Show(7),
            };
        return new()
        {
            Background = OxyColors.White,
            DefaultFont = "Helvetica",
            DefaultFontSize = 13,
            Padding = new(10, 10, 22, 10),
            Axes = { Axis(AxisPosition.Bottom, across), Axis(AxisPosition.Left, up) },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopLeft,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendFontSize = 12,
                },
            },
        };
    }

    public static LineSeries Optimum(double x, double y) =>
        new()
        {
            Title = "optimum",
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Diamond,
            MarkerSize = 6,
            MarkerFill = OxyColors.White,
            MarkerStroke = OxyColors.Black,
            MarkerStrokeThickness = 1.6,
            Points = { new(x, y) },
        };

    /// <summary>SVG that scales, and whose ids stay apart from those of other figures on a page.</summary>
    public string Svg()
    {
        string text = Identifier()
            .Replace(SvgExporter.ExportToString(Plot, Width, Height, isDocument: false, new WideText()), $"$0{Name}-")
            .Replace("<svg ", $"<svg viewBox=\"0 0 {Width} {Height}\" ")
            .Replace("font-family=\"Helvetica\"", "font-family=\"Helvetica, Arial, sans-serif\"");
        return text[text.IndexOf("<svg", StringComparison.Ordinal)..].ReplaceLineEndings("\n");
    }

    // The replacement for the PDF classes needs a native library.
#pragma warning disable CS0618
    public void Pdf(Stream output) => PdfExporter.Export(Plot, output, Width, Height);

    [GeneratedRegex("<clipPath id=\"|clip-path=\"url\\(#")]
    private static partial Regex Identifier();

    // The reader's font is not known, so text is given the room that a wide one needs.
    private sealed class WideText() : PdfRenderContext(Width, Height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(fontSize * (0.3 + text.Sum(c => "iljtfr.,() ".Contains(c) ? 0.42 : 0.7)), fontSize * 1.2);
    }
#pragma warning restore CS0618
}
