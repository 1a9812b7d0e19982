using System.CommandLine;
using ModelDsl.Emit;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

internal sealed class ReportCommand : ModelCommand
{
    private readonly Option<string?> output,
        figures;

    public ReportCommand(Terminal terminal)
        : base(
            "report",
            "Write the model, its derivation, optimum, plots, sensitivity and claims as a document.",
            "shinn2000 -o report.html",
            terminal
        )
    {
        output = Accept<string?>(
            "--output",
            "The file to write: .html, or .tex with its figures in a folder beside it.",
            "FILE",
            "-o"
        );
        figures = Accept<string?>("--figures", "Also write each plot as an SVG file in this folder.", "DIR");
    }

    protected override Exit Run(ParseResult parsed)
    {
        string? path = parsed.GetValue(output),
            plots = parsed.GetValue(figures),
            extension = Path.GetExtension(path)?.ToLowerInvariant();
        if ((path is null && plots is null) || extension is not (null or ".html" or ".htm" or ".tex"))
        {
            throw new ModelException(null, Messages.ReportNeedsFile);
        }

        var model = Load(parsed);
        OutputFile.KeepApart(path, model.Bound.Source.Files);
        var best = model.Solve();
        best.Warnings.ToList().ForEach(warning => Terminal.Warn(warning.Message));
        Printing.Typesetter.LookAlikes(model.Bound.DeclaredNames).ToList().ForEach(Terminal.Warn);
        string beside = Namer.Ascii(Path.GetFileNameWithoutExtension(path) ?? "") + "-figures";
        var document = Report.Of(model, best);
        string text = Binding.DeepStack.Run(() =>
            extension == ".tex" ? LatexDocument.Write(document, beside) : HtmlDocument.Write(document)
        );
        void WriteAll(string folder, string ending, Action<Figure, Stream> write)
        {
            GeneratedFolder.Create(folder);
            document.Figures.ForEach(figure =>
                OutputFile.Write(Terminal, Path.Combine(folder, figure.Name + ending), stream => write(figure, stream))
            );
        }

        if (path is not null)
        {
            OutputFile.Write(Terminal, path, text);
            Terminal.Line(path);
        }

        if (extension == ".tex" && document.Figures.Count > 0)
        {
            WriteAll(Path.Combine(Path.GetDirectoryName(path)!, beside), ".pdf", (figure, stream) =>
                stream.Write(figure.Pdf())
            );
        }

        if (plots is not null)
        {
            WriteAll(plots, ".svg", (figure, stream) => stream.Write(PlainText.Utf8.GetBytes(figure.Svg())));
        }

        return best.HasPoint ? Exit.Done : Exit.Negative;
    }
}
