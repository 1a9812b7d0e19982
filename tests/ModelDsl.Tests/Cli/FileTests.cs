using ClosedXML.Excel;

namespace ModelDsl.Tests;

/// <summary>Tables as people save them, and files that must not be lost. The least cost is sqrt(400*S*c).</summary>
public class FileTests
{
    private const string Eoq = "param c = 4\nparam S = 40\ndecide T in (0, inf)\nminimize z = S/T + 100*c*T";

    [Theory]
    [InlineData("c ($/unit),S [$]\n9,1", "60", "Units are not converted")]
    [InlineData("c;S\n€ 9,00;1 €\n$1;$4", "60 40", "")]
    [InlineData("c\n$2.50\n£10", "200 400", "")]
    [InlineData("item,c\nA,10\nB,2.5\nTotal,12.5", "400 200", "row 4 is a total")]
    [InlineData("parameter,value\nc,9\nS,1", "60", "")]
    [InlineData("c,9,a price\nS,1,a setup", "60", "")]
    [InlineData("name,unit,low,high\nc,$,1,9\nS,$,1,4", "20 120", "")]
    [InlineData("size,c\nS,10\nT,2.5", "400 200", "")]
    [InlineData("t,c\n1,1", "140", "fixes the decision T")]
    [InlineData("c (old),c\n1,10", "400", "pass through")]
    [InlineData("c,S\n$/unit,$\n9,1", "60", "row 2 gives units")]
    [InlineData("c,1\n\nS,id\n1,a", "40", "row 1 is above the header")]
    [InlineData("c,S\n9,1\nc,S\n1,1", "60 20", "")]
    [InlineData("item,c\nA,10\nSource: ERP,", "400 252.9822128135", "row 3 sets nothing")]
    [InlineData("Order cost (S),c\n1,10", "400", "To set S, title it S")]
    public void A_table_is_read_as_it_was_meant(string csv, string costs, string warning)
    {
        using var folder = new Scratch();
        var outcome = Sweep(folder, folder.Write("in.csv", csv));
        Assert.Contains(warning, outcome.Error);
        AssertCosts(costs, outcome);
    }

    [Theory]
    [InlineData("c\tS\n1.250\t40", "is ambiguous")]
    [InlineData("c (%),S\n9,40", "may or may not be in percent")]
    [InlineData("c,S\n%,$\n9,40", "may or may not be in percent")]
    [InlineData("Parameter,Unit,Value\nS,$,40\nc,%,9", "may or may not be in percent")]
    public void What_is_unclear_is_not_guessed(string csv, string cause)
    {
        using var folder = new Scratch();
        Assert.Contains(cause, (string)Sweep(folder, folder.Write("in.csv", csv)).Json[0]!["message"]!);
    }

    [Fact]
    public void A_second_table_is_not_read_under_the_first_header()
    {
        using var folder = new Scratch();
        Assert.Contains(
            "row 4 starts another table",
            Sweep(folder, folder.Write("in.csv", "c,S\n9,1\n\nc,T\n1,1")).Error
        );
    }

    [Fact]
    public void A_workbook_is_read_as_it_was_meant()
    {
        using var folder = new Scratch();
        using (var book = new XLWorkbook())
        {
            book.AddWorksheet("Base").Cell("A1").InsertData(new[] { new object[] { "c" }, [1] });
            var sheet = book.AddWorksheet("Runs");
            sheet
                .Cell("A1")
                .InsertData(
                    new[]
                    {
                        new object[] { "c", "S", "id", "day" },
                        [9, 1, 1234567890123450.0, new DateTime(2024, 1, 2)],
                    }
                );
            sheet.Range("A2:A3").Merge();
            sheet.Cell("B3").FormulaA1 = "B2*4";
            sheet.Cell("B4").FormulaA1 = "SUM(B2:B3)";
            sheet.Cell("D3").SetValue(20240102).Style.NumberFormat.Format = "yyyy-mm-dd";
            sheet.Cell("XFD2").Value = " ";
            book.SaveAs(folder["in.xlsx"]);
        }

        var outcome = Sweep(folder, folder["in.xlsx"]);
        AssertCosts("60 120", outcome);
        Assert.Contains("Base, Runs", outcome.Error);
        AssertCosts("126.4911064067", Sweep(folder, folder["in.xlsx"], "--sheet", "Base"));

        Tool("sweep", folder["m.model"], "--input", folder["in.xlsx"], "-o", folder["out.xlsx"]).Succeeded();
        using var results = new XLWorkbook(folder["out.xlsx"]);
        Assert.Equal("1234567890123450", results.Worksheet(1).Cell("C2").GetText());
        Assert.Equal(new DateTime(2024, 1, 2), results.Worksheet(1).Cell("D2").GetDateTime());
    }

    [Fact]
    public void Only_our_own_unedited_file_is_replaced_without_a_backup()
    {
        using var folder = new Scratch();
        string output = folder.Write("out.csv", "mine");
        Outcome Run() => Tool("sweep", folder.Write("m.model", Eoq), "--vary", "c=1,2", "-o", output).Succeeded();
        Assert.Contains("out.csv.bak", Run().Error);
        Assert.Equal("", Run().Error);
        File.AppendAllText(output, "edited");
        Assert.Contains("out.csv.2.bak", Run().Error);
        Assert.Equal("mine", File.ReadAllText(output + ".bak"));
        Assert.EndsWith("edited", File.ReadAllText(output + ".2.bak"));
    }

    [SkippableFact]
    public async Task Links_and_pipes_are_followed()
    {
        string mkfifo = Need("mkfifo");
        using var folder = new Scratch();
        string[] sweep = ["sweep", folder.Write("m.model", Eoq), "--input", folder.Write("a/b/in.csv", "c\n1"), "-o"];
        Directory.CreateSymbolicLink(folder["link"], folder["a/b"]);
        Assert.Contains("cannot be its output", Tool([.. sweep, folder["link/in.csv"]]).Error);

        folder.Write("out.csv", "unrelated");
        Tool([.. sweep, folder["link/../out.csv"]]).Succeeded();
        Assert.Equal("unrelated", File.ReadAllText(folder["out.csv"]));
        Assert.Contains("optimal", File.ReadAllText(folder["a/out.csv"]));

        Execute(folder.Root, mkfifo, "pipe.csv").Succeeded();
        var reading = Task.Run(() => Execute(folder.Root, "cat", "pipe.csv").Output);
        Tool([.. sweep, folder["pipe.csv"]]).Succeeded();
        Assert.Contains("optimal", await reading);
        Assert.Contains("optimal", Tool([.. sweep, "/dev/stdout"]).Succeeded().Output);
        Assert.Contains("needs a value before --certify", Tool([.. sweep, "--certify"]).Error);
    }

    [Fact]
    public void A_watch_follows_a_parent_that_is_broken_or_missing()
    {
        using var folder = new Scratch();
        folder.Write("parent.model", "model parent extends \"absent.model\"\nparam a = = 1");
        string child = folder.Write("child.model", "model child extends \"parent.model\"");
        Assert.Equal([child, folder["parent.model"], folder["absent.model"]], Binding.ModelSource.PathsBehind(child));
    }

    [Fact]
    public void A_range_in_matlabs_order_is_pointed_out() =>
        Assert.Contains("write 5:30:5", ToolOn(Eoq, "sweep", "--vary", "S=5:5:30").Succeeded().Error);

    private static Outcome Sweep(Scratch folder, string input, params string[] options) =>
        Tool(["sweep", folder.Write("m.model", Eoq), "--input", input, "--format", "json", .. options]);

    private static void AssertCosts(string costs, Outcome outcome)
    {
        var found = outcome
            .Json.AsArray()
            .Where(row => (string)row!["status"]! == "optimal")
            .Select(row => (double)row!["z"]!);
        Assert.All(Paired(costs.Split(' ').Select(Real), found), pair => Close(pair.First, pair.Second));
    }
}
