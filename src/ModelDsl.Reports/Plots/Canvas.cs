using OxyPlot;

namespace ModelDsl.Reports;

/// <summary>How a path is painted. Dashes are in units of the stroke's width.</summary>
internal sealed record Paint(OxyColor Fill, OxyColor Stroke, double Thickness, double[]? Dashes)
{
    public bool HasStroke => Stroke.IsVisible() && Thickness > 0;
}

/// <summary>
/// What OxyPlot draws on. Its own exporters name fonts and do not embed them, so text is laid out here, in the same
/// way for every format. A unit is half a point.
/// </summary>
internal abstract class Canvas : ClippingRenderContext
{
    public const double UnitsPerPoint = 2;

    // As shares of the font's size.
    private const double LineHeight = 1.15;
    private const double Ascent = 0.88;
    private const double SubscriptDrop = 0.2;

    protected Canvas() => RendersToScreen = false;

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Path([points], isClosed: false, new(OxyColors.Undefined, stroke, thickness, dashArray));

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Path([points], isClosed: true, new(fill, stroke, thickness, dashArray));

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(Lettering.Runs(text).Sum(run => Lettering.Width(run, fontSize)), LineHeight * fontSize);

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        var size = MeasureText(text, fontFamily, fontSize, fontWeight);
        double x = -size.Width * (1 + (int)horizontalAlignment) / 2;
        double baseline = Ascent * fontSize - size.Height * (1 + (int)verticalAlignment) / 2;
        foreach (var run in Lettering.Runs(text ?? ""))
        {
            var offset = new ScreenVector(x, baseline + (run.IsSubscript ? SubscriptDrop * fontSize : 0));
            Text(run, fontSize * (run.IsSubscript ? Lettering.SubscriptShare : 1), p, rotation, offset, fill);
            x += Lettering.Width(run, fontSize);
        }
    }

    /// <summary>Several lines as one path. Where they are closed, one inside another is a hole.</summary>
    public abstract void Path(IEnumerable<IList<ScreenPoint>> lines, bool isClosed, Paint paint);

    /// <summary>
    /// Text whose baseline starts at an offset from an anchor, in axes that are turned by so many degrees.
    /// </summary>
    protected abstract void Text(
        TextRun run,
        double size,
        ScreenPoint anchor,
        double rotation,
        ScreenVector offset,
        OxyColor colour
    );
}
