using System.Collections.Concurrent;
using System.Numerics;
using System.Text;
using SixLabors.Fonts;

namespace ModelDsl.Reports;

/// <summary>A stretch of a label in one style.</summary>
internal sealed record TextRun(string Text, bool IsItalic, bool IsSubscript);

/// <summary>
/// The outline of a character as an SVG path, and its width, for a font of <see cref="Lettering.Em"/> units.
/// </summary>
internal sealed record Glyph(string Path, double Advance);

/// <summary>
/// The text of figures, in Liberation Serif. OxyPlot passes a label on as a string, so private characters mark where
/// its style changes.
/// </summary>
internal static class Lettering
{
    public const int Em = 1000;
    public const int LongestLabel = 52;
    public const double SubscriptShare = 0.75;

    private const char Upright = '\uE000';
    private const char Italic = '\uE001';
    private const char Subscript = '\uE002';

    private static readonly ConcurrentDictionary<(Rune, bool), Glyph> Glyphs = [];
    private static readonly Font[] Fonts = [Load(isItalic: false), Load(isItalic: true)];

    public static byte[] FontFile(bool isItalic)
    {
        using var file = typeof(Lettering).Assembly.GetManifestResourceStream(
            $"LiberationSerif-{(isItalic ? "Italic" : "Regular")}.ttf"
        )!;
        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A label, in which names are symbols.</summary>
    public static string Of(Prose prose) =>
        string.Concat(
            prose.Parts.Select(part =>
                part is NameSyntax name
                    ? Symbol(name.Name)
                    : Clean(
                        part is Numeral number
                            ? Number(number.Text)
                            : part as string ?? SyntaxPrinter.Print((ExprSyntax)part)
                    )
            )
        );

    /// <summary>A name after its description, if there is room for that.</summary>
    public static string Of(string name, string? doc, int room = LongestLabel) =>
        doc is null || doc.Length + name.Length > room ? Symbol(name) : $"{Clean(doc)}, {Symbol(name)}";

    public static string Number(string text) => text.Replace('-', '−');

    public static List<TextRun> Runs(string label)
    {
        List<TextRun> runs = [];
        var (start, style) = (0, Upright);
        for (int k = 0; k <= label.Length; k++)
        {
            if (k == label.Length || label[k] is Upright or Italic or Subscript)
            {
                runs.Add(new(label[start..k], style == Italic, style == Subscript));
                (start, style) = (k + 1, k < label.Length ? label[k] : style);
            }
        }

        return runs.FindAll(run => run.Text.Length > 0);
    }

    public static double Width(TextRun run, double size) =>
        run.Text.EnumerateRunes().Sum(letter => GlyphOf(letter, run.IsItalic).Advance)
        * size
        / Em
        * (run.IsSubscript ? SubscriptShare : 1);

    public static Glyph GlyphOf(Rune letter, bool isItalic) => Glyphs.GetOrAdd((letter, isItalic), _ =>
        {
            // The renderer measures from the top of the line, and the foot of an H shows the baseline.
            var options = new TextOptions(Fonts[isItalic ? 1 : 0]);
            var (gauge, pen) = (new Pen(0), (Pen?)null);
            lock (Fonts)
            {
                TextRenderer.RenderTextTo(gauge, "H", options);
                TextRenderer.RenderTextTo(pen = new(gauge.Lowest), $"{letter}", options);
                return new(
                    pen.Path.ToString(),
                    TextMeasurer.MeasureAdvance($"H{letter}H", options).Width
                        - TextMeasurer.MeasureAdvance("HH", options).Width
                );
            }
        });

    private static Font Load(bool isItalic) =>
        new FontCollection()
            .Add(new MemoryStream(FontFile(isItalic)), out var description)
            .CreateFont(Em, description.Style);

    private static string Symbol(string name)
    {
        var (stem, suffix) = Typesetter.Split(name);
        string letters = Names.GreekLetter(stem)?.ToString() ?? Clean(stem.Replace('_', ' '));
        bool leans = letters.Length == 1 && (char.IsAscii(letters[0]) || char.IsLower(letters[0]));
        return $"{(leans ? Italic : Upright)}{letters}{Subscript}{Clean(Wording.Letters(suffix))}{Upright}";
    }

    // OxyPlot would read braces as subscripts.
    private static string Clean(string text) =>
        string.Concat(PlainText.Safe(text).Select(c => c is >= Upright and <= Subscript ? ' ' : c))
            .Replace('{', '(')
            .Replace('}', ')');

    private sealed class Pen(float baseline) : IGlyphRenderer
    {
        public StringBuilder Path { get; } = new();

        public float Lowest { get; private set; }

        public void MoveTo(Vector2 point) => Add('M', point);

        public void LineTo(Vector2 point) => Add('L', point);

        public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) => Add('Q', secondControlPoint, point);

        public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point) =>
            Add('C', secondControlPoint, thirdControlPoint, point);

        public void EndFigure() => Path.Append('Z');

        public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

        public TextDecorations EnabledDecorations() => TextDecorations.None;

        public void BeginFigure() { }

        public void EndGlyph() { }

        public void BeginText(in FontRectangle bounds) { }

        public void EndText() { }

        public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }

        private void Add(char command, params Vector2[] points)
        {
            Lowest = Math.Max(Lowest, points[^1].Y);
            Path.Append(command)
                .AppendJoin(
                    ' ',
                    points.Select(point => FormattableString.Invariant($"{point.X:F0} {point.Y - baseline:F0}"))
                );
        }
    }
}
