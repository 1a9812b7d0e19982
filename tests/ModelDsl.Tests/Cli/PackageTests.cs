using System.Text.RegularExpressions;

namespace ModelDsl.Tests;

/// <summary>
/// Installs the packages outside the checkout, and builds against them. MODELDSL_PACKAGES names the folder that dotnet
/// pack wrote.
/// </summary>
public sealed class PackageTests : IDisposable
{
    private readonly Scratch folder = new();

    private static string Packages =>
        Environment.GetEnvironmentVariable("MODELDSL_PACKAGES")
        ?? throw new SkipException("MODELDSL_PACKAGES is not set; .ci/run packs and sets it.");

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void The_installed_tool_solves_and_its_generated_project_packs()
    {
        Execute(folder.Root, "dotnet", "tool", "install", "modeldsl", "--tool-path", "tools", "--source", Packages)
            .Succeeded();
        Close(
            18029.83288901,
            (double)
                Execute(folder.Root, folder["tools/modeldsl"], "solve", "teng2005", "--json").Succeeded().Json[
                    "objective"
                ]!
        );
        Execute(
                folder.Root,
                folder["tools/modeldsl"],
                "compile",
                folder.Write("m.model", CompileTests.AwkwardNames),
                "--target",
                "csharp",
                "-o",
                "library"
            )
            .Succeeded();
        Assert.Contains(
            "dotnet build -p:RestoreAdditionalProjectSources=PACKAGES",
            File.ReadAllText(folder["library/README.md"])
        );
        Dotnet("library", "pack", "-warnaserror");
        Assert.True(File.Exists(folder["library/bin/Release/Double.1.0.0.nupkg"]));
    }

    [SkippableFact]
    public void Generated_CSharp_agrees_with_the_command_and_the_manuals_example_runs()
    {
        var models = PlainModels.Select(name => Model.Load(name)).ToList();
        folder.Write(
            "app/App.csproj",
            "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>"
                + "net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>"
                + "<InvariantGlobalization>true</InvariantGlobalization></PropertyGroup><ItemGroup>"
                + $"<PackageReference Include=\"ModelDsl.Compiler\" Version=\"{Emit.Library.Version}\" "
                + "/></ItemGroup></Project>"
        );
        string example = Regex
            .Match(
                File.ReadAllText(Path.Combine(Repository, "docs/library.md")),
                "```csharp\n(using ModelDsl;.*?)```",
                RegexOptions.Singleline
            )
            .Groups[1]
            .Value;
        var named = PlainModels
            .Zip(models, (name, model) => (File: name, Model: model, Rows: Libraries.Rows(model, 3)))
            .ToList();
        var game = Model.Load("supplier_credit");
        named.Add((game.Name, game, Libraries.Rows(game, 2)));
        foreach (var (text, model) in LibraryTests.Drawn(seed: 2).Take(12 * Effort))
        {
            named.Add((folder.Write($"{named.Count}.model", text), model, [model.Scenario.Parameters]));
        }

        string Call(string file, Model model, List<double[]> rows, string type)
        {
            Tool("compile", file, "--target", "csharp", "-o", folder["app/" + type], "--name", type).Succeeded();
            var scenarios = rows.Select(row =>
                string.Join(", ", model.Parameters.Keys.Zip(row, (key, value) => $"{key} = {Literal(value)}"))
            );
            return $$"""
                Console.WriteLine("---");
                foreach (var r in {{type}}.SolveAll([{{string.Join(
                    ", ",
                    scenarios.Select(one => $"new() {{ {one} }}")
                )}}]))
                    Console.WriteLine($"{r.Status} {r.Objective} {r.Bound}");

                """;
        }

        const string Evaluation = """
            var at = Of0.Evaluate(new(), POINT)!;
            Console.Write($"---\n{at.At.Objective} {at.Hessian[0][0]}");
            """;
        double[] point = models[0].Solve(certify: false).Near;
        string calls = string.Concat(named.Select((one, k) => Call(one.File, one.Model, one.Rows, $"Of{k}")));
        const string Plan = """
            var plan = Taha.Solve(new() { room = 20 });
            Console.Write($"---\n{plan.Objective} {plan.y[2]} {plan.Certified}");

            """;
        Tool(
                "compile",
                folder.Write("taha.model", ItemTests.Taha),
                "--target",
                "csharp",
                "-o",
                folder["app/Taha"],
                "--name",
                "Taha"
            )
            .Succeeded();
        folder.Write("app/Program.cs", example + calls + Plan + Evaluation.Replace("POINT", Libraries.Listed(point)));
        Dotnet("app", "build", "App.csproj", "-warnaserror", "-c", "Release", "-o", "out");
        string[] parts = Execute(folder.Root, "dotnet", "app/out/App.dll").Succeeded().Output.Split("---\n");
        Assert.StartsWith("Optimal", parts[0], StringComparison.Ordinal);
        string[] planned = parts[^2].Split(' ');
        var (lots, _, cost) = ItemTests.TahaByFormula(20);
        Assert.Equal(cost, Real(planned[0]), 1e-8);
        Assert.Equal(lots[2], Real(planned[1]), 1e-6);
        Assert.Equal("True", planned[2]);
        Assert.All(Paired(named, parts[1..^2]), pair =>
            Libraries.AgreeWithSolve(pair.First.Model, pair.First.Rows, Libraries.Read(pair.Second), isProved: true)
        );
        Assert.All(Paired(Libraries.Evaluated(models[0], point), parts[^1].Split(' ')), pair =>
            Close(pair.First, Real(pair.Second))
        );
    }

    // The packages go to a folder of their own, since NuGet would take an older build of the same version from its
    // cache.
    private void Dotnet(string inside, params string[] args) =>
        Execute(
                folder[inside],
                "dotnet",
                [
                    .. args,
                    "--disable-build-servers",
                    "-p:NuGetAudit=false",
                    "-p:RestorePackagesPath=" + folder["cache"],
                    "-p:RestoreAdditionalProjectSources=" + Packages,
                ]
            )
            .Succeeded();
}
