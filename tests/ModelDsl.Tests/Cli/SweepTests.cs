using System.Text;
using ClosedXML.Excel;

namespace ModelDsl.Tests;

public sealed class SweepTests : IDisposable
{
    private readonly Scratch folder = new();
    private readonly string model;

    public SweepTests() =>
        model = folder.Write(
            "m.model",
            "param K = 8 in (0, inf)\nparam h = 0.225\nparam D = 1300\ndecide Q in (0, inf)\n"
                + "report status = Q/D\nminimize g = K*D/Q + h*Q/2"
        );

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("K,h\n8,0.225\n1250.5,0.5\n", 65001)]
    [InlineData("K;h\r\n8;0,225\r\n1.250,5;0,5\r\n", 65001)]
    [InlineData("K\th\r\n8\t22.5%\r\n1 250.5\t50 %\r\n", 1200)]
    [InlineData("Spring plan,\n,\n k , H \n8,\n\n\"1,250.5\",1/2\n,\n", 65001)]
    [InlineData("sep=;\nMünchen €;K;h\né;8;0,225\nx;1250,5;5E-1", 1252)]
    public void Files_read_as_people_save_them(string text, int codePage)
    {
        File.WriteAllText(
            folder["in.csv"],
            text,
            CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)
        );
        var rows = Tool("sweep", model, "--input", folder["in.csv"], "--format", "json").Succeeded().Json.AsArray();
        Assert.Equal(2, rows.Count);
        Close(Math.Sqrt(2 * 8 * 1300 * 0.225), (double)rows[0]!["g"]!);
        Close(Math.Sqrt(2 * 1250.5 * 1300 * 0.5), (double)rows[1]!["g"]!);
        Assert.True(codePage != 1252 || (string?)rows[0]!["München €"] == "é");
    }

    [Theory]
    [InlineData("K,h\nten,1\n8,1\n", 1, "row 2: K = \"\"ten\"\" is not")]
    [InlineData("K,h\n-1,1\n8,1\n", 1, "K in (0, inf)")]
    [InlineData("K,h\n8,0,225\n8,1\n", 1, "more cells")]
    [InlineData("K\th\n1,250\t1\n", 1, "ambiguous")]
    [InlineData("K;h\n1.250;1\n", 1, "ambiguous")]
    [InlineData("item,K\na,1\nThe end\n", 1, "ends before")]
    [InlineData("K,K\n1,2\n", 2, "two columns")]
    [InlineData("a,b\n1,2\n", 2, "no header")]
    [InlineData("K,item\n1,5\" pipe\n2,6\" pipe\n", 2, "quote")]
    public void What_is_wrong_or_ambiguous_is_named(string text, int exit, string words)
    {
        var outcome = Tool("sweep", model, "--input", folder.Write("in.csv", text), "--format", "csv");
        Assert.Equal(exit, outcome.Exit);
        Assert.Contains(words, outcome.Output + outcome.Error);
    }

    [Fact]
    public void Other_columns_pass_through_as_text()
    {
        var outcome = Tool(
            "sweep",
            model,
            "--input",
            folder.Write("in.csv", "item,K\n007,1\n=1+1,2\n-5,3\n"),
            "--format",
            "csv"
        );
        Assert.Equal(["item", "007", "'=1+1", "-5", ""], outcome.Output.Split('\n').Select(line => line.Split(',')[0]));
        Assert.StartsWith(
            "item,K,status,case,Q,g,status_,certified,message\n",
            outcome.Output,
            StringComparison.Ordinal
        );
        Assert.Contains("item", outcome.Error);
    }

    [Fact]
    public void A_workbook_goes_in_and_comes_out()
    {
        using (var input = new XLWorkbook())
        {
            input.AddWorksheet("Notes").Cell(1, 1).Value = "nothing here";
            input
                .AddWorksheet("Plan")
                .Cell(3, 2)
                .InsertData(new[] { new object[] { "item", "K" }, ["=1+1", 1.125], ["'quoted", "2,5"] });
            input.Worksheet(2).Cell(5, 2).Value = "''quoted";
            input.SaveAs(folder["in.xlsx"]);
        }

        Tool("sweep", model, "--input", folder["in.xlsx"], "-o", folder["out.xlsx"]).Succeeded();
        using var output = new XLWorkbook(folder["out.xlsx"]);
        var sheet = output.Worksheet(1);
        Assert.Equal(
            ("=1+1", false, "'quoted", 2.5),
            (
                sheet.Cell(2, 1).GetText(),
                sheet.Cell(2, 1).HasFormula,
                sheet.Cell(3, 1).GetText(),
                sheet.Cell(3, 2).GetDouble()
            )
        );
        Close(Math.Sqrt(2 * 1.125 * 1300 * 0.225), sheet.Cell(2, 6).GetDouble());
    }

    [Fact]
    public void Rows_come_in_order_and_the_same_on_any_number_of_threads()
    {
        string Run(string threads) =>
            Tool(
                    "sweep",
                    "teng2005",
                    "--vary",
                    "h=0.4,0.5",
                    "--vary",
                    "m=0:0.3:0.0003",
                    "--format",
                    "csv",
                    "--threads",
                    threads
                )
                .Succeeded()
                .Output;
        string[] lines = Run("3").Split('\n');
        Assert.Equal(Run("1").Split('\n'), lines);
        Assert.Equal((2004, "0.4,0.3,", "0.5,0,op"), (lines.Length, lines[1001][..8], lines[1002][..8]));
    }

    [Fact]
    public void A_row_is_certified_on_request() =>
        Assert.True(
            (bool)Tool("sweep", model, "--vary", "K=1,2", "--certify", "--format", "json").Json[1]!["certified"]!
        );

    [Fact]
    public void A_failed_run_leaves_the_old_file_whole()
    {
        string old = folder.Write("out.csv", "old"),
            input = folder.Write(
                "in.csv",
                "K,item\n" + string.Concat(Enumerable.Repeat("1,a\n", 3000)) + "2,\"open\n3,b\n"
            );
        Assert.Equal(
            (2, 2),
            (
                Tool("sweep", model, "--input", input, "-o", old).Exit,
                Tool("sweep", model, "--input", input, "-o", input).Exit
            )
        );
        Assert.Equal(("old", 3), (File.ReadAllText(old), Directory.GetFiles(folder.Root).Length));
    }

    [Fact]
    public void Elasticities_are_those_of_the_square_root_formula()
    {
        var row = Tool("sensitivity", model, "--params", "h", "--format", "json").Json.AsArray()[^1]!;
        Close(0.5, (double)row["g_percent"]!);
        Close(-0.5, (double)row["Q_percent"]!);
        Close(-0.5, (double)row["status_percent"]!);
    }

    [Theory]
    [InlineData("shinn2000 v2=4000")]
    [InlineData("discounts")]
    [InlineData("production")]
    [InlineData("inflation")]
    [InlineData("teng2005 m=0.085")]
    public void Elasticities_with_binding_constraints_agree_with_solving_again(string description)
    {
        var given = Open(description);
        var analysis = new Solving.Sensitivity(
            given.Compiled,
            given.Scenario,
            [.. Enumerable.Range(0, given.Parameters.Count)],
            [-1e-5, 1e-5]
        );
        foreach (var (k, pair) in analysis.Rows.Chunk(2).Index())
        {
            var slopes = analysis
                .Levels(pair[0].Solution)
                .Zip(analysis.Levels(pair[1].Solution), analysis.Levels(analysis.Base))
                .Select(level => (level.Second - level.First) / level.Third / 2e-5);
            Assert.All(Paired(slopes, analysis.Elasticities[k]), both => Close(both.First, both.Second, 3e-4, 1));
        }
    }

    [Fact]
    public void Sensitivity_marks_a_jump_and_a_value_out_of_range()
    {
        var rows = Tool("sensitivity", "shah2014", "--params", "theta,eta", "--by=-40%,-20%", "--format", "json")
            .Succeeded()
            .Json;
        Assert.Equal(
            ("case changes; optimum jumps", null, "error"),
            ((string?)rows[1]!["note"], (string?)rows[2]!["note"], (string?)rows[3]!["status"])
        );
        Close(27.11457258577, (double)rows[1]!["T"]!, 1e-6);
    }

    [Theory]
    [InlineData("1:2000:1", null, true, false)]
    [InlineData("1:2001:1", null, false, true)]
    [InlineData("1:2001:1", "--certify", true, false)]
    [InlineData("1:5:1", "--no-certify", false, false)]
    public void Short_sweeps_are_proved_by_default(string range, string? option, bool isProved, bool hasNote)
    {
        string[] options = ["--vary", "a=" + range, "--format", "json", .. option is null ? [] : new[] { option }];
        var outcome = ToolOn("param a = 1\ndecide x in (0, inf)\nminimize z = a/x + x", "sweep", options).Succeeded();
        Assert.Equal(hasNote, outcome.Error.Contains("Add --certify"));
        Assert.All(outcome.Json.AsArray(), row =>
        {
            Assert.Equal(isProved, (bool)row!["certified"]!);
            Close(2 * Math.Sqrt((double)row!["a"]!), (double)row!["z"]!);
        });
    }

    [Theory]
    [InlineData("teng2005", "m=0.01:0.21:0.00001", "--certify")]
    [InlineData("shinn2000", "S=10:110:0.01", "--no-certify")]
    [InlineData("weibull", "s=10:10.17:0.01", "--certify")]
    public void Shared_work_does_not_depend_on_the_threads(string name, string range, string option)
    {
        string With(string threads) =>
            Tool("sweep", name, "--vary", range, option, "--format", "csv", "--threads", threads).Succeeded().Output;
        Assert.Equal(With("1"), With("3"));
    }

    [Fact]
    public void Numbers_are_written_as_dotnet_writes_them()
    {
        var random = new Random(3);
        byte[] text = new byte[ShortestNumber.LongestText];
        for (int trial = 0; trial < 300_000 * Effort; trial++)
        {
            double drawn = (2 * random.NextDouble() - 1) * Math.Pow(10, random.Next(-6, 17));
            double rounded = Real(
                drawn.ToString("E" + random.Next(16), System.Globalization.CultureInfo.InvariantCulture)
            );
            double number = (trial % 4) switch
            {
                0 => drawn,
                1 => rounded,
                2 => Math.BitIncrement(rounded),
                _ => Math.Round(drawn * 1024) / 1024,
            };
            Assert.Equal(
                Literal(number),
                System.Text.Encoding.ASCII.GetString(text, 0, ShortestNumber.Write(number, text))
            );
        }
    }
}
