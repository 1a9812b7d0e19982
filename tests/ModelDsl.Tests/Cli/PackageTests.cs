using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ModelDsl.Tests;

/// <summary>
/// Installs the packages outside the checkout, and builds against them. MODELDSL_PACKAGES names the folder that
/// tools/release wrote.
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
    public void The_package_for_any_system_solves()
    {
        ZipFile.ExtractToDirectory(Path.Combine(Packages, $"modeldsl.any.{Emit.Library.Version}.nupkg"), folder.Root);
        var solved = Execute(folder.Root, "dotnet", "tools/net10.0/any/modeldsl.dll", "solve", "teng2005", "--json");
        Close(18029.83288901, (double)solved.Succeeded().Json["objective"]!);
        MustHaveNotices(folder["tools/net10.0/any"]);
    }

    [SkippableFact]
    public void The_archive_matches_its_checksum_and_runs_with_no_dotnet()
    {
        string name = $"modeldsl-{Emit.Library.Version}-{RuntimeInformation.RuntimeIdentifier}";
        string archive = Path.Combine(Packages, name + ".tar.gz");
        string digest = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(archive)));
        Assert.Contains($"{digest}  {name}.tar.gz", File.ReadAllLines(Path.Combine(Packages, "SHA256SUMS")));
        Execute(folder.Root, "tar", "-xzf", archive).Succeeded();

        Outcome Bare(params string[] args)
        {
            var start = new ProcessStartInfo(folder[name + "/modeldsl"], args) { WorkingDirectory = folder.Root };
            start.Environment.Clear();
            (start.Environment["PATH"], start.Environment["DOTNET_ROOT"]) = (folder["empty"], folder["empty"]);
            return Execute(start).Succeeded();
        }
        Close(18029.83288901, (double)Bare("solve", "teng2005", "--json").Json["objective"]!);
        Bare("sweep", "teng2005", "--vary", "m=0,0.1", "-o", "rows.xlsx", "--plot", "rows.pdf");
        Assert.True(File.Exists(folder["rows.pdf"]));
        MustHaveNotices(folder[name]);
        Assert.Contains("includedFrameworks", File.ReadAllText(folder[name + "/modeldsl.runtimeconfig.json"]));
        Assert.True(File.Exists(folder[name + "/notices/dotnet/THIRD-PARTY-NOTICES.txt"]));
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

    private static void MustHaveNotices(string tool)
    {
        string notices = File.ReadAllText(Path.Combine(tool, "THIRD-PARTY-NOTICES.txt"));
        var libraries = JsonNode.Parse(File.ReadAllText(Path.Combine(tool, "modeldsl.deps.json")))![
            "libraries"
        ]!.AsObject();
        var packages = libraries.Where(library => (string?)library.Value!["type"] == "package").ToList();
        Assert.NotEmpty(packages);
        Assert.All(packages, package => Assert.Contains($"\n{package.Key.Replace('/', ' ')}: ", notices));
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
