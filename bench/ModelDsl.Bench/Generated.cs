namespace ModelDsl.Bench;

/// <summary>
/// Seconds a solve in each generated library of Teng's model, over the credit periods that the peers use.
/// </summary>
internal sealed class Generated(string tool, string work, string repository)
{
    public Measure C(bool proves)
    {
        string folder = Compile(
            "c",
            "main.c",
            proves,
            proves ? 500 : 100000,
            """
            #include <stdio.h>
            #include <time.h>
            #include "teng2005.h"
            int main(void) {
                teng2005_parameters x = teng2005_defaults();
                double sum = 0;
                clock_t began = clock();
                for (int i = 0; i < COUNT; i++) x.m = (5 + 65.0 * i / COUNT) / 365, sum += teng2005_solve(&x).objective;
                printf("%g", 1.0 / COUNT * (clock() - began) / CLOCKS_PER_SEC);
                return !(sum > 0);
            }
            """
        );
        Timing.Run("gcc", "-O2", $"{folder}/main.c", $"{folder}/teng2005.c", "-o", $"{folder}/main", "-lm");
        return Timing.Reported(0, 1, $"{folder}/main");
    }

    public Measure CSharp(bool proves)
    {
        string folder = Compile(
            "csharp",
            "Main.cs",
            proves,
            proves ? 1000 : 100000,
            """
            var clock = new System.Diagnostics.Stopwatch();
            for (int round = 0; round < 3; round++)
            {
                clock.Restart();
                for (int i = 0; i < COUNT; i++) Teng2005.Solve(new() { m = (5 + 65.0 * i / COUNT) / 365 });
            }

            Console.Write(FormattableString.Invariant($"{clock.Elapsed.TotalSeconds / COUNT}"));
            """
        );
        File.WriteAllText(
            $"{folder}/Main.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><AnalysisLevel>none</AnalysisLevel>
                <EnforceCodeStyleInBuild>false</EnforceCodeStyleInBuild></PropertyGroup>
              <ItemGroup>
                <ProjectReference Include="{repository}/src/ModelDsl.Runtime/ModelDsl.Runtime.csproj" /></ItemGroup>
            </Project>
            """
        );
        Timing.Run(
            "dotnet",
            "build",
            $"{folder}/Main.csproj",
            "-c",
            "Release",
            "-o",
            $"{folder}/bin/out",
            "--disable-build-servers"
        );
        return Timing.Reported(0, 1, $"{folder}/bin/out/Main");
    }

    public Measure Python(string python, bool proves)
    {
        const string Driver = """
            import time
            import teng2005
            began = time.perf_counter()
            for i in range(COUNT):
                teng2005.solve(m=(5 + 65 * i / COUNT) / 365)
            print((time.perf_counter() - began) / COUNT)
            """;
        return Timing.Reported(
            0,
            1,
            python,
            Compile("python", "main.py", proves, proves ? 5 : 500, Driver) + "/main.py"
        );
    }

    public Measure Octave(bool proves)
    {
        const string Driver = """
            x = teng2005_defaults();
            tic;
            for i = 1:COUNT
                x.m = (5 + 65 * (i - 0.5) / COUNT) / 365;
                teng2005_solve(x);
            end
            printf('%g', toc / COUNT);
            """;
        string folder = Compile("matlab", "main.m", proves, proves ? 1 : 20, Driver);
        return Timing.Reported(0, 1, "octave-cli", "-q", "--path", folder, folder + "/main.m");
    }

    // The driver makes COUNT solves.
    private string Compile(string target, string driver, bool proves, int count, string text)
    {
        string folder = Path.Combine(work, target);
        Timing.Run([
            tool,
            "compile",
            "teng2005",
            "--target",
            target,
            "-o",
            folder,
            .. proves ? [] : (string[])["--for", "m=0:0.2"],
        ]);
        File.WriteAllText(Path.Combine(folder, driver), text.Replace("COUNT", $"{count}"));
        return folder;
    }
}
