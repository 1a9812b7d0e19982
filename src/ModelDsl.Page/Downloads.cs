using System.IO.Compression;
using ModelDsl.Emit;
using ModelDsl.Solving;
using ModelDsl.Tables;

namespace ModelDsl.Page;

/// <summary>
/// Files to save. Each answer names one and lists its warnings, and <see cref="Take"/> gives its bytes.
/// </summary>
internal static class Downloads
{
    private static byte[] ready = [];

    public static byte[] Take()
    {
        (byte[] bytes, ready) = (ready, []);
        return bytes;
    }

    public static JsonObject Sweep(Job job)
    {
        var (model, warnings) = (job.Model, new List<string>());
        string ending = job.Text("format");
        bool isPlot = ending is "svg" or "pdf";
        string name = $"{model.Name}-sweep.{ending}";
        Axis[] axes =
        [
            .. job.Texts("vary")
                .Zip(job.Texts("values"), (input, values) => new Axis(model, input, values, warnings.Add)),
        ];
        using var file = job.Text("scenarios") is { Length: > 0 } path
            ? new ScenarioFile(path, null, model.InputNames, model.ParameterNames, warnings.Add)
            : null;

        var sweep = new Sweep(model, axes, file, certify: null, TableStyle.Usual, isPlot);
        using var table = new MemoryStream();
        sweep.Run(
            isPlot ? "csv" : TableWriter.Format(null, name),
            table,
            threads: 1,
            () => Bridge.Progress(sweep.Progress),
            CancellationToken.None
        );
        string? unproved = sweep.Table.Certifies
            ? null
            : $"with more than {Batch.ProvedRows} rows, the answers are not proved.";
        string?[] remarks = [.. warnings, sweep.StrayColumns(), unproved, .. sweep.Remarks()];
        return Offer(name, isPlot ? sweep.Plot(isPdf: ending == "pdf") : table.ToArray(), remarks.OfType<string>());
    }

    public static JsonObject Report(Job job)
    {
        const string Figures = "figures";
        var (name, document) = (NameOf(job.Model), Reports.Report.Of(job.Model, job.Best));
        if (job.Text("format") == "html")
        {
            return Offer(job.Model.Name + ".html", PlainText.Utf8.GetBytes(HtmlDocument.Write(document)), []);
        }
        var figures = document.Figures.Select(figure => ($"{Figures}/{figure.Name}.pdf", figure.Pdf()));
        return Offer(
            name + "-report.zip",
            Zip([(name + ".tex", PlainText.Utf8.GetBytes(LatexDocument.Write(document, Figures))), .. figures]),
            []
        );
    }

    public static JsonObject Library(Job job)
    {
        var (name, target, warnings) = (NameOf(job.Model), job.Text("format"), new List<string>());
        var files = LibraryWriter.Files(job.Model, target, name, QuickSearch.None, warnings.Add);
        return Offer(
            $"{name}-{target}.zip",
            Zip(files.Select(file => (file.Key, PlainText.Utf8.GetBytes(file.Value)))),
            warnings
        );
    }

    // LaTeX and the libraries' languages need names in ASCII.
    private static string NameOf(Model model) => Namer.Ascii(model.Name);

    private static JsonObject Offer(string name, byte[] bytes, IEnumerable<string> warnings)
    {
        ready = bytes;
        return new() { ["file"] = name, ["warnings"] = Job.Listed(warnings, warning => warning) };
    }

    private static byte[] Zip(IEnumerable<(string Name, byte[] Bytes)> files)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }
        return packed.ToArray();
    }
}
