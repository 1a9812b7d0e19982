using System.Reflection;
using ModelDsl.Grammar;

namespace ModelDsl.Tests;

/// <summary>
/// Each model in BadModels stands beside all that the command says of it. After a change of words, read the received
/// file as the model's author would, and then rename it.
/// </summary>
public class BadModelTests
{
    private const string Means = "# means ";

    private static readonly string Folder = Path.Combine(Repository, "tests/ModelDsl.Tests/Grammar/BadModels");

    public static TheoryData<string> All => [.. Named("*.model")];

    public static TheoryData<string> Habits => [.. Named("habit_*.model")];

    [Theory]
    [MemberData(nameof(All))]
    public Task It_says_what_was_recorded(string name)
    {
        var outcome = Tool(
            name.StartsWith("claim_", StringComparison.Ordinal) ? "check" : "solve",
            Path.Combine(Folder, name + ".model")
        );
        string said = $"exit {outcome.Exit}\n{outcome.Error}".Replace(Folder + Path.DirectorySeparatorChar, "");
        Assert.Matches(@"\[M\d{3}\]", said);
        return Verify(said).UseDirectory(Folder).UseFileName(name).DisableDiff();
    }

    // The first line of each has the optimum that its author meant, worked out by hand.
    [Theory]
    [MemberData(nameof(Habits))]
    public void Advice_that_is_followed_gives_what_was_meant(string name)
    {
        string[] parts = File.ReadAllText(Path.Combine(Folder, name + ".model")).Split('\n', 2);
        string text = parts[1];
        for (int round = 0; Record.Exception(() => Model.Parse(text)) is ModelException fault; round++)
        {
            var advised = fault.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Fix is { IsGuess: false });
            Assert.True(advised is not null && round < 4, $"{text}\n{fault.Message}");
            var (at, mended) = advised.Fix!;
            Assert.Contains(mended.Split('\n'), line => advised.Message.Contains(line.Trim()));
            text = text[..at.Start] + mended + text[(at.Start + at.Length)..];
        }

        Close(Real(parts[0][Means.Length..]), Model.Parse(text).Solve().Objective, what: text);
    }

    [Theory]
    [InlineData("minimize z = max(0,1-Q) + min(1,2)*integral(t,t,0,1)")]
    [InlineData("minimize z = Q*e^(-Q) + $e^{Q} + Q^{10}$ + Q^+2")]
    [InlineData("param e = 2; minimize z = e*Q")]
    [InlineData("cost holding = Q; let total = holding + 1; minimize z = total")]
    [InlineData("decide y in [0, 1]; require Q >= y; minimize z = Q")]
    public void What_is_plainly_meant_gets_no_warning(string rest) =>
        Assert.Empty(Lines("decide Q in (0, 9); " + rest).Warnings);

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void No_bundled_model_gets_a_warning(string name) => Assert.Empty(Model.Load(name).Warnings);

    [Fact]
    public void Italics_from_a_pdf_are_their_letters() =>
        Close(
            4,
            Lines("param theta = 2; param h = 2; decide T in (0, inf); minimize z = ℎ/𝑇 + 𝜃*𝑇").Solve().Objective
        );

    [Fact]
    public void Letters_that_python_folds_together_stay_apart()
    {
        const string Text = "param ℓ = 1\nparam l = 2\ndecide x in (0, 9)\nminimize z = ℓ/x + l*x";
        Assert.Contains("u2113/x", ToolOn(Text, "derive", "--format", "sympy").Succeeded().Output);
    }

    [Fact]
    public void Each_use_leads_to_its_declaration()
    {
        var table = Lines(
            "param t = 1; decide x in [0, 1]; let f(t) = t*x; minimize z = f(t) + integral(t, t, 0, x)"
        ).Bound.NameTable;
        var links = table.Uses.SelectMany(use =>
            use.Declarations.Select(one => $"{use.User.Name} {one.Name}:{one.At.Line}")
        );
        Assert.Equal(["f x:2", "z f:3", "z t:1", "z x:2"], links);
    }

    [Fact]
    public void Each_message_has_a_code_of_its_own()
    {
        var codes = typeof(Messages)
            .GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Select(entry => ((Message)entry.GetValue(null)!).Code)
            .ToList();
        Assert.InRange(codes.Count, 150, int.MaxValue);
        Assert.Distinct(codes);
        Assert.InRange(All.Count, 150, int.MaxValue);
    }

    private static IEnumerable<string> Named(string pattern) =>
        Directory.GetFiles(Folder, pattern).Select(path => Path.GetFileNameWithoutExtension(path)).Order();
}
