using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ModelDsl.Tests;

/// <summary>Runs what the docs show, and the models of earlier releases.</summary>
public class ManualTests
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory
                .GetFiles(Path.Combine(Repository, "docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path)),
        ];

    public static TheoryData<string> Frozen =>
        [
            .. Directory
                .GetFiles(Path.Combine(Repository, "tests/frozen"), "*.json", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Repository, path)),
        ];

    // A block that opens with ```model NAME or ```csv NAME is saved under that name. In a console block, each line of
    // output must be printed.
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_and_model_on_a_page_works(string page)
    {
        using var folder = new Scratch();
        string text = File.ReadAllText(Path.Combine(Repository, page));
        foreach (
            Match block in Regex.Matches(
                text,
                @"^```(model|csv|console) ?(\S*)\n(.*?)^```",
                RegexOptions.Singleline | RegexOptions.Multiline
            )
        )
        {
            if (block.Groups[1].Value != "console")
            {
                string path = folder.Write(block.Groups[2].Value, block.Groups[3].Value);
                Assert.True(block.Groups[1].Value == "csv" || Model.Load(path).Solve().HasPoint);
                continue;
            }

            foreach (
                string[] lines in ("\n" + block.Groups[3].Value)
                    .Split("\n$ modeldsl ")[1..]
                    .Select(run => run.Split('\n'))
            )
            {
                var outcome = Execute(
                    folder.Root,
                    "dotnet",
                    [
                        typeof(Cli.Program).Assembly.Location,
                        .. lines[0]
                            .Split(" #")[0]
                            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                            .Select(word => word.Trim('"')),
                    ]
                );
                Assert.True(outcome.Exit == (lines[0].Contains("# exits 1") ? 1 : 0), $"{lines[0]}: {outcome.Error}");
                Assert.All(lines[1..].Where(line => line.Trim() != "…"), line =>
                    Assert.Contains(line, outcome.Output + outcome.Error)
                );
            }
        }

        Assert.All(Regex.Matches(text, @"\]\((?!https:)([^)#]+)"), link =>
            Assert.True(
                Path.Exists(Path.Combine(Repository, Path.GetDirectoryName(page)!, link.Groups[1].Value)),
                link.Value
            )
        );
    }

    [Theory]
    [MemberData(nameof(Frozen))]
    public void A_released_model_keeps_its_results(string recorded)
    {
        string path = Path.Combine(Repository, recorded);
        Keeps(
            JsonNode.Parse(File.ReadAllText(path)),
            Tool("solve", Path.ChangeExtension(path, ".model"), "--json").Succeeded().Json
        );
    }

    // That release wrote the class Released from the model beside it. The optimum is from mpmath.
    [Fact]
    public void A_released_library_runs_on_todays_runtime()
    {
        var result = Released.Solve(new() { a = 3 });
        Close(9.46946469475314, result.Objective);
        Assert.Equal(2, result.n);
        Close(result.Objective, Released.Evaluate(new() { a = 3 }, result.T, 2)!.At.Objective);
    }

    // Release 0.2.0 wrote Released2 from the same model.
    [Fact]
    public void A_released_library_proves_its_answer_on_todays_runtime()
    {
        var result = Released2.SolveWith(new() { a = 3 }, certify: true);
        Close(9.46946469475314, result.Objective);
        Assert.True(result.Certified);
        Assert.InRange(result.Bound, 9.46945, 9.46946469475314);
    }

    // New fields are welcome; a bound may move within the gap, and a box may grow.
    private static void Keeps(JsonNode? before, JsonNode? now)
    {
        if (before is JsonObject or JsonArray)
        {
            Assert.All(
                before is JsonObject fields
                    ? fields
                        .Where(field => field.Key != "box" && field.Value is not null)
                        .Select(field => (field.Value, now![field.Key]))
                    : Paired(before.AsArray(), now!.AsArray()),
                pair => Keeps(pair.Item1, pair.Item2)
            );
        }
        else if (before?.GetValueKind() == System.Text.Json.JsonValueKind.Number)
        {
            Close((double)before, (double)now!, 2e-6);
        }
        else
        {
            Assert.Equal(before?.ToJsonString(), now?.ToJsonString());
        }
    }
}
