using System.Text;
using OxyPlot;
using static System.Globalization.CultureInfo;

namespace ModelDsl.Reports;

/// <summary>SVG that holds the outlines of its own letters, and so needs no font.</summary>
/// <param name="prefix">Keeps its ids apart from those of other figures on a page.</param>
internal sealed class SvgCanvas(string prefix) : Canvas
{
    private readonly StringBuilder body = new();
    private readonly StringBuilder definitions = new();
    private readonly HashSet<string> defined = [];
    private int clips;

    public string Finish(double width, double height, string title) =>
        string.Create(
            InvariantCulture,
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" viewBox=\"0 "
                + $"0 {width} {height}\" "
        )
        + string.Create(
            InvariantCulture,
            $"width=\"{width / UnitsPerPoint}pt\" height=\"{height / UnitsPerPoint}pt\" role=\"img\" "
                + $"stroke-linejoin=\"round\" fill-rule=\"evenodd\">\n"
        )
        + $"<title>{PlainText.Html(title)}</title>\n<defs>\n{definitions}</defs>\n{body}</svg>\n";

    public override void Path(IEnumerable<IList<ScreenPoint>> lines, bool isClosed, Paint paint)
    {
        string Line(IList<ScreenPoint> points) =>
            "M"
            + string.Join(' ', points.Select(point => string.Create(InvariantCulture, $"{point.X:0.#} {point.Y:0.#}")))
            + (isClosed ? "Z" : "");
        string stroke = paint.HasStroke
            ? string.Create(InvariantCulture, $" stroke=\"{Colour(paint.Stroke)}\" stroke-width=\"{paint.Thickness}\"")
            : "";
        var lengths = (paint.Dashes ?? []).Select(dash => (dash * paint.Thickness).ToString("0.#", InvariantCulture));
        string dashes = paint.Dashes is [_, ..] ? $" stroke-dasharray=\"{string.Join(' ', lengths)}\"" : "";
        body.Append("<path d=\"")
            .AppendJoin("", lines.Where(line => line.Count > 1).Select(Line))
            .Append("\" fill=\"")
            .Append(Colour(paint.Fill))
            .Append('"')
            .Append(stroke)
            .Append(dashes)
            .Append("/>\n");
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
        string place = string.Create(
            InvariantCulture,
            $"translate({anchor.X:0.#} {anchor.Y:0.#}) rotate({rotation}) translate({offset.X:0.#} "
                + $"{offset.Y:0.#}) scale({size / Lettering.Em:0.#####})"
        );
        body.Append(
            string.Create(
                InvariantCulture,
                $"<g aria-label=\"{PlainText.Html(run.Text)}\" fill=\"{Colour(colour)}\" fill-rule=\"nonzero\" "
                    + $"transform=\"{place}\">"
            )
        );
        double x = 0;
        foreach (var letter in run.Text.EnumerateRunes())
        {
            var glyph = Lettering.GlyphOf(letter, run.IsItalic);
            string id = $"{prefix}-{(run.IsItalic ? 'i' : 'r')}{letter.Value:x}";
            definitions.Append(defined.Add(id) ? $"<path id=\"{id}\" d=\"{glyph.Path}\"/>\n" : "");
            body.Append(string.Create(InvariantCulture, $"<use xlink:href=\"#{id}\" x=\"{x:F0}\"/>"));
            x += glyph.Advance;
        }

        body.Append("</g>\n");
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        var (id, box) = ($"{prefix}-clip{++clips}", clippingRectangle);
        definitions.Append(
            string.Create(
                InvariantCulture,
                $"<clipPath id=\"{id}\"><rect x=\"{box.Left:0.#}\" y=\"{box.Top:0.#}\" width=\"{box.Width:0.#}\" "
                    + $"height=\"{box.Height:0.#}\"/></clipPath>\n"
            )
        );
        body.Append("<g clip-path=\"url(#").Append(id).Append(")\">\n");
    }

    protected override void ResetClip() => body.Append("</g>\n");

    private static string Colour(OxyColor colour) =>
        colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}" : "none";
}
