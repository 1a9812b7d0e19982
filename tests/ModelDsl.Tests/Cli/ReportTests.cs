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
        for (const width of [400, 1400]) {
          const frame = Object.assign(document.createElement('iframe'), {src: 'r.html', width, height: 800});
          frame.onload = () => {
            const page = frame.contentDocument, root = page.documentElement;
            found.append(`[${width} overflow ${root.scrollWidth - root.clientWidth}`
            + ` requests ${frame.contentWindow.performance.getEntriesByType('resource').length}`
              + ` active ${page.querySelectorAll('script, img, merror').length}`
            + ` typeset ${[...page.querySelectorAll('mfrac')].some(f => f.getBoundingClientRect().height > 20)}]`);
          };
          document.body.append(frame);
        }
        </script>
        """;

    public static TheoryData<string> Models => [.. Binding.ModelSource.BundledNames, "hostile"];

    [SkippableTheory]
    [MemberData(nameof(Models))]
    public void The_page_fits_a_browser_and_the_latex_compiles(string name)
    {
        string browser = Need("chromium");
        using var folder = new Scratch();
        var model = name == "hostile" ? Model.Parse(Hostile) : Model.Load(name);
        var document = Report.Of(model, model.Solve());
        folder.Write("r.html", Binding.DeepStack.Run(() => HtmlDocument.Write(document)));
        document.Figures.ForEach(figure => File.WriteAllBytes(folder[figure.Name + ".pdf"], figure.Pdf()));
        Articles.MustFit(folder, Binding.DeepStack.Run(() => LatexDocument.Write(document, ".")));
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
                    folder.Write("probe.html", Probe),
                ]
            )
            .Succeeded();
        // The report of coupled items has no formulas.
        string typeset = model.Items?.IsTypical == false ? "false" : "true";
        Assert.Equal(2, Regex.Count(shown.Output, $@"\[\d+ overflow 0 requests 0 active 0 typeset {typeset}\]"));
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
}
