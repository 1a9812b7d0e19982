namespace ModelDsl.Tests;

/// <summary>Past a limit the refusal names it, in a process that may have 1 GiB. Below it, the work is done.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    // The piece is repeated in place of the frame's @. In it, % is its number and & the next.
    [Theory]
    [InlineData("minimize z = @T", "(", 200_000, "nested")]
    [InlineData("minimize z = @T", "-", 200_000, "nested")]
    [InlineData("@minimize z = T", "# padding\n", 200_000, "too large")]
    [InlineData("minimize z = T\n@", "decide x% in [0, 1]\n", 12, "12 decisions")]
    [InlineData("minimize z = T\n@", "tiers c% by T {\nfrom 0: 1\nfrom 1: 2\n}\n", 30, "1000 regions")]
    [InlineData("minimize z = $@T$", "T + ", 3000, "4000 symbols")]
    [InlineData("@let a9000 = T\nminimize z = a0", "let a% = sin(a&)\n", 9000, "limit")]
    [InlineData("minimize z = T*1@", "0", 5000, "300 digits")]
    [InlineData("let a0 = 7\n@minimize z = T*a60", "let a& = a%*a% + 1\n", 60, "4000 digits")]
    [InlineData("minimize z = diff(exp(T), T, 1@)", "0", 6, "8")]
    public void Past_a_limit_the_refusal_names_it(string frame, string piece, int count, string words)
    {
        string pieces = string.Concat(
            Enumerable.Range(0, count).Select(k => piece.Replace("%", $"{k}").Replace("&", $"{k + 1}"))
        );
        Refuses(words, "solve", folder.Write("m.model", "decide T in [0, 1]\n" + frame.Replace("@", pieces)));
    }

    [Fact]
    public void A_sweep_has_a_limit() =>
        Refuses("limit", "sweep", "goyal1985", "--vary", "S=1:100000:1", "--vary", "h=1:100000:1");

    [Fact]
    public void A_chain_of_extends_ends()
    {
        Refuses(
            "m.model:1:7: error: this model extends itself",
            "solve",
            folder.Write("m.model", "model m extends \"m.model\"")
        );
        Refuses(
            "limit",
            "solve",
            Enumerable
                .Range(0, 20)
                .Select(k => folder.Write($"{k}.model", $"model m extends \"{k + 1}.model\""))
                .ToList()[0]
        );
    }

    [Fact]
    public void Long_chains_and_sums_are_within_the_limits()
    {
        string chain = string.Concat(
            Enumerable.Range(1, 60).Select(k => $"let a{k} = (a{k - 1} + a{k - 1}*a{k - 1})/2\n")
        );
        Close(1, Model.Parse($"decide x in [0, 1]\nlet a0 = x\n{chain}maximize z = a60").Solve().Objective);
        Close(
            20_001,
            Model
                .Parse("decide x in [0, 1]\nmaximize z = x" + string.Concat(Enumerable.Repeat(" + x", 20_000)))
                .Solve()
                .Objective
        );
    }

    private static void Refuses(string words, params string[] args)
    {
        var start = ToolProcess(args);
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x40000000";
        var outcome = Execute(start);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(words, outcome.Error);
    }
}
