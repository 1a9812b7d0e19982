using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace ModelDsl.Tests;

public class ReportTests
{
    private const string Hostile = """
        model m "<script>document.title='run'</script> \input{absent} 100% & $x_{1}^ ~ 价"
        param a_b = 2 "</td><img src=x onerror=alert(1)> \end{document}"
        decide x in (0, inf) "</text><script>1</script>_{"
        minimize z = a_b/x + x
        claims {
          erratum "<b>\bad#": diff(z, x) == 1 + a_b/x^2
        }
        """;

    // The page is framed at each width, and what it loads, runs and overflows is written where the browser's dump shows
    // it.
    private const string Probe = """
        <pre id=found></pre><script>
        for (const [src, width] of PAGES.flatMap(src => [[src, 400], [src, 1400]])) {
          const frame = Object.assign(document.createElement('iframe'), {src, width, height: 800});
          frame.onload = () => {
            const page = frame.contentDocument, root = page.documentElement;
            found.append(`[${src} ${width} overflow ${root.scrollWidth - root.clientWidth}`
            + ` requests ${frame.contentWindow.performance.getEntriesByType('resource').length}`
              + ` active ${page.querySelectorAll('script, img, merror').length}`
            + ` typeset ${[...page.querySelectorAll('mfrac')].some(f => f.getBoundingClientRect().height > 20)}]`);
          };
          document.body.append(frame);
        }
        </script>
        """;

    private static readonly string[] Names = [.. Binding.ModelSource.BundledNames, "hostile"];
    private static readonly ConcurrentDictionary<string, (Model Model, Document Document)> Reports = [];

    public static TheoryData<string> Models => [.. Names];

    [SkippableTheory]
    [MemberData(nameof(Models))]
    public void The_latex_fits_a_plain_article(string name)
    {
        using var folder = new Scratch();
        var document = ReportOf(name).Document;
        document.Figures.ForEach(figure => File.WriteAllBytes(folder[figure.Name + ".pdf"], figure.Pdf()));
        Articles.MustFit(folder, Binding.DeepStack.Run(() => LatexDocument.Write(document, ".")));
    }

    [SkippableFact]
    public void The_pages_fit_a_browser()
    {
        string browser = Need("chromium");
        using var folder = new Scratch();
        Array.ForEach(Names, name =>
            folder.Write(name + ".html", Binding.DeepStack.Run(() => HtmlDocument.Write(ReportOf(name).Document)))
        );
        string pages = System.Text.Json.JsonSerializer.Serialize(Names.Select(name => name + ".html"));
        var shown = Execute(
                folder.Root,
                browser,
                [
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : (string[])[],
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--allow-file-access-from-files",
                    "--enable-logging=stderr",
                    "--user-data-dir=" + folder["profile"],
                    "--dump-dom",
                    folder.Write("probe.html", Probe.Replace("PAGES", pages)),
                ]
            )
            .Succeeded();
        Assert.All(Names, name =>
        {
            // The report of coupled items has no formulas.
            string typeset = ReportOf(name).Model.Items?.IsTypical == false ? "false" : "true";
            Assert.Equal(
                2,
                Regex.Count(shown.Output, $@"\[{name}.html \d+ overflow 0 requests 0 active 0 typeset {typeset}\]")
            );
        });
        Assert.DoesNotContain("CONSOLE", shown.Error);
    }

    [Fact]
    public void The_command_writes_every_section_and_figure()
    {
        using var folder = new Scratch();
        Tool("report", "shinn2018", "-o", folder["r.html"], "--figures", folder["plots"]).Succeeded();
        Assert.Matches(
            "(?s)Notation.*The model.*Case long.*Optimality.*What is proved.*The "
                + "optimum.*<svg.*Sensitivity.*Claims.*Eq 36",
            File.ReadAllText(folder["r.html"])
        );
        Assert.Equal(
            ["along-1-P", "along-2-T", "map", "sensitivity-1-Pi", "stock", "surface"],
            Directory.GetFiles(folder["plots"]).Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal)
        );
        Assert.All(Directory.GetFiles(folder["plots"]), path =>
            Assert.Equal("svg", System.Xml.Linq.XDocument.Load(path).Root!.Name.LocalName)
        );
    }

    private static (Model Model, Document Document) ReportOf(string name) => Reports.GetOrAdd(name, _ =>
        {
            var model = name == "hostile" ? Model.Parse(Hostile) : Model.Load(name);
            return (model, Report.Of(model, model.Solve()));
        });
}
