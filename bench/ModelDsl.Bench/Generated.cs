namespace ModelDsl.Bench;

/// <summary>Seconds a solve in each generated library of Teng's model, over the credit periods that the peers use.</summary>
internal sealed class Generated(string tool, string work, string repository)
{
    public Measure C()
    {
        string folder = Compile(
            "c",
            "main.c",
            """
            #include <stdio.h>
            #include <time.h>
            #include "teng2005.h"
            int main(void) {
                teng2005_parameters x = teng2005_defaults();
                double sum = 0;
                clock_t began = clock();
                for (int i = 0; i < 100000; i++) x.m = (5 + 65e-5 * i) / 365, sum += teng2005_solve(&x).objective;
                printf("%g", 1e-5 * (clock() - began) / CLOCKS_PER_SEC);
                return !(sum > 0);
            }
            """
        );
        Timing.Run("gcc", "-O2", $"{folder}/main.c", $"{folder}/teng2005.c", "-o", $"{folder}/main", "-lm");
        return Timing.Reported(0, 1, $"{folder}/main");
    }

    public Measure CSharp()
    {
        string folder = Compile(
            "csharp",
            "Main.cs",
            """
            var clock = new System.Diagnostics.Stopwatch();
            for (int round = 0; round < 3; round++)
            {
                clock.Restart();
                for (int i = 0; i < 100000; i++) Teng2005.Solve(new() { m = (5 + 65e-5 * i) / 365 });
            }

            Console.Write((clock.Elapsed.TotalSeconds / 1e5).ToString(System.Globalization.CultureInfo.InvariantCulture));
            """
        );
        File.WriteAllText(
            $"{folder}/Main.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><AnalysisLevel>none</AnalysisLevel><EnforceCodeStyleInBuild>false</EnforceCodeStyleInBuild></PropertyGroup>
              <ItemGroup><ProjectReference Include="{repository}/src/ModelDsl.Runtime/ModelDsl.Runtime.csproj" /></ItemGroup>
            </Project>
            """
        );
        Timing.Run("dotnet", "build", $"{folder}/Main.csproj", "-c", "Release", "-o", $"{folder}/bin/out", "--disable-build-servers");
        return Timing.Reported(0, 1, $"{folder}/bin/out/Main");
    }

    public Measure Python(string python) =>
        Timing.Reported(
            0,
            1,
            python,
            Compile(
                "python",
                "main.py",
                """
                import time
                import teng2005
                began = time.perf_counter()
                for i in range(500):
                    teng2005.solve(m=(5 + 0.13 * i) / 365)
                print((time.perf_counter() - began) / 500)
                """
            ) + "/main.py"
        );

    private string Compile(string target, string driver, string text)
    {
        string folder = Path.Combine(work, target);
        Timing.Run(tool, "compile", "teng2005", "--target", target, "-o", folder);
        File.WriteAllText(Path.Combine(folder, driver), text);
        return folder;
    }
}
