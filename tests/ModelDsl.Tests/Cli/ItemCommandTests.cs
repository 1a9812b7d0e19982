using System.Text.Json;

namespace ModelDsl.Tests;

public sealed class ItemCommandTests : IDisposable
{
    private const string Header = "name,K,D,h,a\n";
    private readonly Scratch folder = new();

    private string Taha => folder.Write("taha.model", ItemTests.Taha);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("name,K,D,a\nA,1,2,1", "t.csv", "no column h")]
    [InlineData(Header + "A,1,2,1,1\nB,1,,1,1", "row 3", "column D")]
    [InlineData(Header + "A,1,2,1,1\nA,1,2,1,1", "row 3", "already")]
    [InlineData(Header + "A,1,2,1,1\nB,1,two,1,1\nC,1,2,1,1", "row 3", "column D")]
    [InlineData(Header, "t.csv", "no ")]
    [InlineData(Header + "A,1,2,1,1\n,1,2,1,1", "row 3", "no name")]
    public void A_bad_table_is_refused_with_its_place(string table, string place, string cause)
    {
        var outcome = Tool("solve", Taha, "--items", "product=" + folder.Write("t.csv", table));
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(place, outcome.Error);
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public void A_limit_that_no_plan_keeps_is_named()
    {
        var outcome = Tool("solve", Taha, "--set", "room=-1");
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("space", outcome.Error);
    }

    [Fact]
    public void A_misspelt_column_is_pointed_out()
    {
        string model = ItemTests.Taha.Replace("each product {", "each product {\nparam D = 1");
        string table = folder.Write("t.csv", "name,K,Dem,h,a\n\"a=b, c\",8,5,1,1");
        var outcome = ToolOn(model, "solve", "--items", "product=" + table, "--set", "K[a=b, c]=2").Succeeded();
        Assert.Contains("(Dem)", outcome.Error);
        Assert.Matches(@"TC +2\n", outcome.Output);
    }

    [Fact]
    public void Columns_that_differ_only_in_case_are_two() =>
        Assert.Matches(
            @"TC +4\n",
            Tool("solve", Taha, "--items", "product=" + folder.Write("t.csv", "name,k,K,D,h,a\nA,99,8,1,1,1"))
                .Succeeded()
                .Output
        );

    [Fact]
    public void A_sweep_of_the_count_has_a_column_for_every_item()
    {
        const string Cycles =
            "param n = 2\nitems c from 1 to n\neach c {\ndecide L in [0, 9]\ncost e = (L - c)^2\n}\nminimize z = costs";
        Assert.Contains("L[4]", ToolOn(Cycles, "sweep", "--vary", "n=2,4").Succeeded().Output);
    }

    [Fact]
    public void A_name_stays_text_in_the_plan()
    {
        string table = folder.Write("t.csv", Header + "=1+1,8,1,1,1\n\"a, b\",2,1,1,1");
        Tool("solve", Taha, "--items", "product=" + table, "-o", folder["plan.csv"]).Succeeded();
        string[] lines = File.ReadAllLines(folder["plan.csv"]);
        Assert.Equal("product,y,orders,ordering,holding", lines[0]);
        Assert.DoesNotMatch("^\"?=", lines[1]);
        Assert.Equal(4, Real(lines[1].Split(',')[1]), 1e-9);
        Assert.StartsWith("\"a, b\",", lines[2]);
    }

    [Fact]
    public void Sweep_sensitivity_and_eval_take_items()
    {
        double Objective(int row, params string[] args) =>
            JsonDocument
                .Parse(Tool([.. args, "--format", "json"]).Succeeded().Output)
                .RootElement[row]
                .GetProperty("TC")
                .GetDouble();
        double cost = ItemTests.TahaByFormula(20).Cost;
        Assert.Equal(cost, Objective(1, "sweep", Taha, "--vary", "room=20", "--vary", "D[B]=9,4"), 1e-8);
        Assert.Equal(cost, Objective(1, "sensitivity", Taha, "--params", "room", "--by=-20%"), 1e-8);
        Assert.Matches(@"TC +21\.5\n", Tool("eval", Taha, "--set", "y=5").Succeeded().Output);
    }

    [Fact]
    public void Derive_works_on_a_typical_item_and_needs_a_decided_count_set()
    {
        Assert.Contains("diff(TC, y) ==", Tool("derive", Taha).Succeeded().Output);
        Assert.Contains("--set n=", Tool("derive", "horizon").Error);
        Assert.Contains("diff(total, L[2])", Tool("derive", "horizon", "--set", "n=2").Succeeded().Output);
    }

    [SkippableTheory]
    [InlineData("c")]
    [InlineData("python")]
    [InlineData("matlab")]
    public void A_library_solves_and_proves_the_table(string target)
    {
        Tool("compile", Taha, "--target", target, "-o", folder["out"]).Succeeded();
        string printed = Printed(target);
        var (lots, _, cost) = ItemTests.TahaByFormula(20);
        double[] numbers = [.. printed.Split(' ').Select(Real)];
        Assert.Equal(cost, numbers[0], 1e-8);
        Assert.Equal(lots[2], numbers[1], 1e-6);
        Assert.Equal(4 / lots[2], numbers[2], 1e-6);
        Assert.InRange(numbers[3], cost * (1 - 1.01e-6), cost);
    }

    private string Printed(string target)
    {
        string at = folder["out"];
        if (target == "python")
        {
            Execute(at, Need("mypy"), "--strict", "--no-site-packages", "taha.py").Succeeded();
            return Execute(
                    at,
                    Need("python3"),
                    "-c",
                    "import taha; r = taha.solve(room=20); print(r.objective, r.y[2], r.orders[2], r.bound)"
                )
                .Succeeded()
                .Output;
        }

        if (target == "matlab")
        {
            const string Script =
                "r = taha_solve(struct('room', 20)); fprintf('%.17g %.17g %.17g %.17g', r.objective, "
                + "r.y(3), r.orders(3), r.bound)";
            return Execute(at, Need("octave-cli"), "-q", "--eval", Script).Succeeded().Output;
        }

        folder.Write(
            "out/main.c",
            """
            #include <stdio.h>
            #include "taha.h"
            int main(void) {
                taha_parameters x = taha_defaults();
                x.room = 20;
                taha_result r = taha_solve(&x);
                return printf("%.17g %.17g %.17g %.17g", r.objective, r.y[2], r.orders[2], r.bound) < 0;
            }

            """
        );
        Execute(at, Need("gcc"), [.. Libraries.Strict, "main.c", "taha.c", "-lm", "-o", "main"]).Succeeded();
        return Execute(at, Path.Combine(at, "main")).Succeeded().Output;
    }
}
