using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace ModelDsl.Reports;

/// <summary>A PDF page, with the letters that it uses embedded.</summary>
internal sealed class PdfCanvas : Canvas, IDisposable
{
    private const string Family = "Liberation Serif";

    private readonly PdfDocument document = new();
    private readonly XGraphics page;

    static PdfCanvas() => GlobalFontSettings.FontResolver = new EmbeddedFonts();

    public PdfCanvas(double width, double height)
    {
        var sheet = document.AddPage();
        sheet.Width = XUnit.FromPoint(width / UnitsPerPoint);
        sheet.Height = XUnit.FromPoint(height / UnitsPerPoint);
        page = XGraphics.FromPdfPage(sheet);
        page.ScaleTransform(1 / UnitsPerPoint);
    }

    public byte[] Finish()
    {
        page.Dispose();
        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    public void Dispose() => document.Dispose();

    public override void Path(IEnumerable<IList<ScreenPoint>> lines, bool isClosed, Paint paint)
    {
        var path = new XGraphicsPath { FillMode = XFillMode.Alternate };
        foreach (var line in lines.Where(line => line.Count > (isClosed ? 2 : 1)))
        {
            XPoint[] points = [.. line.Select(point => new XPoint(point.X, point.Y))];
            path.StartFigure();
            Action<XPoint[]> add = isClosed ? path.AddPolygon : path.AddLines;
            add(points);
        }

        var pen = paint.HasStroke
            ? new XPen(Colour(paint.Stroke), paint.Thickness) { LineJoin = XLineJoin.Round }
            : null;
        if (pen is not null && paint.Dashes is [_, ..])
        {
            pen.DashPattern = paint.Dashes;
        }

        if (pen is not null || paint.Fill.IsVisible())
        {
            page.DrawPath(pen, paint.Fill.IsVisible() ? new XSolidBrush(Colour(paint.Fill)) : null, path);
        }
    }

    protected override void Text(
        TextRun run,
        double size,
        ScreenPoint anchor,
        double rotation,
        ScreenVector offset,
        OxyColor colour
    )
    {
        var font = new XFont(
            Family,
            size,
            run.IsItalic ? XFontStyleEx.Italic : XFontStyleEx.Regular,
            new XPdfFontOptions(PdfFontEncoding.Unicode)
        );
        var before = page.Save();
        page.TranslateTransform(anchor.X, anchor.Y);
        page.RotateTransform(rotation);
        page.DrawString(run.Text, font, new XSolidBrush(Colour(colour)), offset.X, offset.Y);
        page.Restore(before);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        page.Save();
        page.IntersectClip(
            new XRect(clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height)
        );
    }

    protected override void ResetClip() => page.Restore();

    private static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.R, colour.G, colour.B);

    private sealed class EmbeddedFonts : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(italic ? "italic" : "regular");

        public byte[] GetFont(string faceName) => Lettering.FontFile(faceName == "italic");
    }
}
