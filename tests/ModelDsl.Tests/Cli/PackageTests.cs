using System.Text.RegularExpressions;
using ModelDsl.Binding;

namespace ModelDsl.Tests;

/// <summary>Installs the packages outside the checkout, and builds against them. MODELDSL_PACKAGES names the folder that dotnet pack wrote.</summary>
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
        Execute(folder.Root, "dotnet", "tool", "install", "modeldsl", "--tool-path", "tools", "--source", Packages).Succeeded();
        Close(
            18029.83288901,
            (double)Execute(folder.Root, folder["tools/modeldsl"], "solve", "teng2005", "--json").Succeeded().Json["objective"]!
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
        Assert.Contains("dotnet build -p:RestoreAdditionalProjectSources=PACKAGES", File.ReadAllText(folder["library/README.md"]));
        Dotnet("library", "pack", "-warnaserror");
        Assert.True(File.Exists(folder["library/bin/Release/Double.1.0.0.nupkg"]));
    }

    [SkippableFact]
    public void Generated_CSharp_agrees_with_the_command_and_the_manuals_example_runs()
    {
        var models = ModelSource.BundledNames.Select(name => Model.Load(name)).ToList();
        folder.Write(
            "app/App.csproj",
            $"<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>"
                + $"<InvariantGlobalization>true</InvariantGlobalization></PropertyGroup><ItemGroup><PackageReference Include=\"ModelDsl.Compiler\" Version=\"{Emit.Library.Version}\" /></ItemGroup></Project>"
        );
        string example = Regex
            .Match(
                File.ReadAllText(Path.Combine(Repository, "docs/library.md")),
                "```csharp\n(using ModelDsl;.*?)```",
                RegexOptions.Singleline
            )
            .Groups[1]
            .Value;
        folder.Write(
            "app/Program.cs",
            example
                + string.Concat(
                    models.Select(model =>
                    {
                        Tool(
                                "compile",
                                model.Name,
                                "--target",
                                "csharp",
                                "-o",
                                folder["app/" + model.Name],
                                "--name",
                                "Of" + model.Name.Replace("_", "")
                            )
                            .Succeeded();
                        string type = "Of" + model.Name.Replace("_", ""),
                            rows = string.Join(
                                ", ",
                                CompileTests
                                    .Cases(model)
                                    .Select(values =>
                                        $"new() {{ {string.Join(", ", model.Parameters.Keys.Zip(values, (key, value) => $"{key} = {Literal(value)}"))} }}"
                                    )
                            );
                        return $"{{ Console.WriteLine(\"---\"); foreach (var r in {type}.SolveAll([{rows}])) Console.WriteLine(r.Objective); "
                            + $"var at = {type}.Evaluate(new(), {string.Join(", ", model.Solve(certify: false).Near.Select(Literal))})!; Console.WriteLine(at.At.Objective); Console.WriteLine(at.Hessian[0][0]); }}\n";
                    })
                )
        );
        Dotnet("app", "build", "App.csproj", "-warnaserror", "-c", "Release", "-o", "out");
        string[] parts = Execute(folder.Root, "dotnet", "app/out/App.dll").Succeeded().Output.Split("---\n");
        Assert.StartsWith("Optimal", parts[0], StringComparison.Ordinal);
        Assert.All(models.Index(), model =>
            CompileTests.Agrees(model.Item, CompileTests.Cases(model.Item), new(0, parts[1 + model.Index], ""))
        );
    }

    // The packages go to a folder of their own, since NuGet would take an older build of the same version from its cache.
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
