namespace ModelDsl.Tests;

public sealed class GameCommandTests : IDisposable
{
    private readonly Scratch folder = new();

    private string Chain => folder.Write("chain.model", GameTests.Chain.Replace("; ", "\n"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Results_show_each_player_and_the_total()
    {
        var json = Tool("solve", Chain, "--json").Succeeded().Json;
        Close(700, (double)json["total"]!, 1e-8);
        Close(200, (double)json["players"]!["dealer"]!["objective"]!, 1e-8);
        Assert.True((bool)json["players"]!["shop"]!["certified"]!);
        Assert.False((bool)json["players"]!["dealer"]!["certified"]!);
        Assert.Matches(@"dealer: Zd +200\n +w +80\n", Tool("solve", Chain).Output);
    }

    [Fact]
    public void A_sweep_has_a_column_for_each_objective()
    {
        // Each tier earns half of the one before, and the first (a - c)^2/16.
        var row = Tool("sweep", Chain, "--vary", "a=60,180", "--format", "json").Succeeded().Json[1]!;
        Paired([1600.0, 800, 400], ["Zm", "Zd", "Zs"])
            .ForEach(pair => Close(pair.First, (double)row[pair.Second]!, 1e-8));
    }

    [Fact]
    public void Sensitivity_has_the_elasticities_of_the_outcome()
    {
        var row = Tool("sensitivity", Chain, "--params", "a", "--by=10%", "--format", "json").Succeeded().Json[2]!;
        Close(2.5, (double)row["Zm_percent"]!, 1e-5);
        Close(50 / 60.0, (double)row["u_percent"]!, 1e-5);
    }

    [Fact]
    public void Derive_puts_later_answers_in() =>
        Assert.Matches(
            @"^response\(w\) == (\(a \+ u\)/2|a/2 \+ u/2)\n$",
            Tool("derive", Chain, "--of", "response(w)").Succeeded().Output
        );

    [Fact]
    public void The_report_compares_the_ways_of_playing()
    {
        Tool("report", Chain, "-o", folder["r.html"], "--figures", folder["plots"]).Succeeded();

        // Together they earn (a - c)^2/4 = 1600, which is 900 more.
        Assert.Matches(
            @"(?s)maker then dealer then shop.*>700(\.0*)?<.*>900(\.0*)?<.*together.*>1,?600",
            File.ReadAllText(folder["r.html"])
        );
        Assert.Contains(Directory.GetFiles(folder["plots"]), path => path.Contains("response"));
    }

    [SkippableTheory]
    [InlineData("c", GameTests.Rivals, 960)]
    [InlineData("c", GameTests.Chain, 400)]
    [InlineData("python", "supplier_credit", 5700.0303564)]
    [InlineData("matlab", "supplier_credit", 5700.0303564)]
    public void A_library_plays_the_game(string target, string model, double objective)
    {
        string file = model.Contains(';') ? folder.Write("g.model", model.Replace("; ", "\n")) : model;
        Close(objective, Libraries.Solve(target, file, [Model.Load(file).Scenario.Parameters]).Single().Objective);
    }
}
