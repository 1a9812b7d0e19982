using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ModelDsl.Tests;

public class CommandTests
{
    [Theory]
    [InlineData("teng2005 --variant taylor --case within_credit", 32)]
    [InlineData("teng2005 --variant taylor --case past_credit", 60)]
    [InlineData("shinn2018 --variant taylor --case long", 61)]
    [InlineData("park1985 --case long", 37)]
    public void A_derivative_is_about_as_short_as_the_papers(string options, int longest) =>
        Assert.InRange(
            ((string)Tool(["derive", .. options.Split(' '), "--wrt", "T", "--json"]).Json["formulas"]![0]!["formula"]!)
                .Replace(" ", "")
                .Length,
            1,
            longest
        );

    [Theory]
    [InlineData("text", "D*exp(lambda*t1)/2")]
    [InlineData("latex", @"\frac{D\,\mathrm{e}^{\lambda \,t_{1}}}{2}")]
    [InlineData("sympy", "D*exp(lambda_*t1)/2")]
    [InlineData("mathematica", "D0*Exp[lambda*t1]/2")]
    [InlineData("angourimath", "D*e^(lambda*t_1)/2")]
    public void Each_format_has_its_own_spelling(string format, string expected) =>
        Assert.Equal(
            expected,
            (string?)
                ToolOn(
                    "param D = 1\nparam λ = 1\ndecide t1 in [0, 1]\nmaximize z = D*exp(λ*t1)/2",
                    "derive",
                    "--order",
                    "0",
                    "--format",
                    format,
                    "--json"
                ).Json["formulas"]![0]!["formula"]
        );

    [Fact]
    public void A_point_in_no_region_says_what_it_breaks()
    {
        var outcome = Tool("eval", "teng2005", "--set", "p=2", "--set", "T=0.1");
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("p in (c, inf)", outcome.Error);
    }

    [Fact]
    public void Solve_says_what_binds_and_how_sure_it_is()
    {
        Assert.Matches(
            @"(?s)tier 2 of c.*cost holding.*Binding: Q >= 500\nCertified everywhere.*tier 3 of c",
            Tool("solve", "discounts").Output
        );
        Assert.Contains("Best found", Tool("solve", "discounts", "--no-certify").Output);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_locale_does_not_matter(string locale)
    {
        string Run() =>
            string.Concat(
                (
                    (string[])
                        [
                            "solve shinn2018 --set I=0.05",
                            "derive shinn2000 --format mathematica",
                            "sweep goyal1985 --vary Ic=0.2:0.3:0.05 --format csv",
                            "check goyal1985 --json",
                        ]
                ).Select(line => Tool(line.Split(' ')).Succeeded().Output)
            );
        var (expected, before) = (Run(), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = new(locale);
            Assert.Equal(expected, Run());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_new_model_solves_and_is_never_overwritten()
    {
        using var folder = new Scratch();
        foreach (
            string[] options in (string[][])
                [
                    [folder["mine"]],
                    [folder["copy"], "--from", "discounts"],
                ]
        )
        {
            Tool(["new", .. options]).Succeeded();
            Assert.Equal(
                ("optimal", 0, 2),
                (
                    (string?)Tool("solve", options[0] + ".model", "--json").Json["status"],
                    Tool("check", options[0] + ".model").Exit,
                    Tool(["new", .. options]).Exit
                )
            );
        }
    }

    [Fact]
    public void Every_command_has_an_example() =>
        Assert.All("solve eval derive check sweep sensitivity compile report new models".Split(' '), command =>
            Assert.Contains("Example: modeldsl " + command, Tool(command, "--help").Succeeded().Output)
        );

    [Fact]
    public async Task Watch_runs_again_at_a_save()
    {
        using var folder = new Scratch();
        string path = folder.Write("m.model", "decide x in [0, 111]\nmaximize y = x");
        using var process = Process.Start(ToolProcess("solve", path, "--watch"))!;
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        try
        {
            foreach (string wanted in (string[])["111", "222"])
            {
                while (
                    await process.StandardOutput.ReadLineAsync(patience.Token) is var line
                    && line?.Contains(wanted) != true
                )
                {
                    Assert.NotNull(line);
                }

                folder.Write("m.model", "decide x in [0, 222]\nmaximize y = x");
            }
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public void The_editors_problem_matcher_reads_a_diagnostic()
    {
        var manifest = JsonNode.Parse(File.ReadAllText(Path.Combine(Repository, "editors/vscode/package.json")))!;
        var match = Regex.Match(
            ToolOn("\nmaximize y = q", "solve").Error.Split('\n')[0],
            (string)manifest["contributes"]!["problemMatchers"]![0]!["pattern"]!["regexp"]!
        );
        Assert.Equal(
            ("m.model", "2", "14"),
            (Path.GetFileName(match.Groups[1].Value), match.Groups[2].Value, match.Groups[3].Value)
        );
    }
}
