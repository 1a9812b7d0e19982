using ModelDsl.Solving;

namespace ModelDsl.Tests;

/// <summary>Builds and runs the generated C and Python. <see cref="PackageTests"/> does the same for C#.</summary>
public class CompileTests
{
    public const string AwkwardNames = """
        model double "A title with */, /*, ??/, <b>&, \ and a trailing \"
        param lambda = 2 "ends in \"
        param lambda_ = 3
        param I = 1
        param gamma = 1
        param exp = 1
        param Parameters = 1
        param k = 1
        param K = 1
        param 价 = 1
        param float = 1
        param v1 = 1
        decide status in (0, inf)
        decide x in [0, 9]
        report Status = exp(x - x)
        report double = 2*status
        report Objective = 1
        minimize objective = lambda*lambda_*I*gamma*exp*Parameters*k*K*价*float*v1/status + 1.5*status + exp(x) - x
        """;

    // Beyond T = 0.68 the inner integral has a kink at a place that is not linear, which is more work than the budget allows.
    public const string Unsettled =
        "decide T in (0, 5]\nmaximize z = T*(4 - T) - integral(exp(-t^3)*integral(sqrt(1 + abs(u^3 + u - 1)), u, 0, t), t, 0, T)";

    [SkippableTheory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void C_and_Python_agree_with_the_command(string name)
    {
        var (gcc, python, model) = (Need("gcc"), Need("python3"), Model.Load(name));
        using var folder = new Scratch();
        var (cases, point) = (Cases(model), model.Solve(certify: false).Near);
        var library = model.Bound.Work(() => model.Compiled.AsLibrary(model.Scenario, BatchPlan.For(model.Compiled, model.Scenario), name));
        model.Bound.Work(() =>
            library.Files("c").Concat(library.Files("python")).Select(file => folder.Write(file.Key, file.Value)).ToList()
        );
        string Row(double[] values) => string.Join(", ", values.Select(Literal));
        folder.Write(
            "main.c",
            $$"""
            #include <stdio.h>
            #include "{{name}}.h"
            int main(void) {
                const {{name}}_parameters all[] = { {{string.Join(
                ", ",
                cases.Select(values => $"{{{Row(values)}}}")
            )}} }, usual = {{name}}_defaults();
                double point[] = { {{Row(point)}} }, gradient[{{point.Length}}], hessian[{{point.Length * point.Length}}];
                for (int k = 0; k < {{cases.Count}}; k++) printf("%.17g\n", {{name}}_solve(&all[k]).objective);
                printf("%.17g\n", {{name}}_evaluate(&usual, point, gradient, hessian).objective);
                return printf("%.17g\n", hessian[0]) < 0;
            }
            """
        );
        Execute(folder.Root, gcc, "-std=c99", "-O1", "-Wall", "-Wextra", "-pedantic", "-Werror", "main.c", name + ".c", "-lm").Succeeded();
        Agrees(model, cases, Execute(folder.Root, folder["a.out"]));
        cases = name == "weibull" ? cases[..1] : cases;
        Agrees(
            model,
            cases,
            Execute(
                folder.Root,
                python,
                "-S",
                "-c",
                $"import {name} as m\nfor values in [{string.Join(", ", cases.Select(values => $"[{Row(values)}]"))}]:\n"
                    + $"    print(m.solve(**dict(zip(m.solve.__kwdefaults__, values))).objective)\nat = m.evaluate([{Row(point)}])\nprint(at.objective)\nprint(at.hessian[0][0])"
            )
        );
    }

    [SkippableFact]
    public void No_name_or_text_breaks_C_or_Python()
    {
        var (compiler, python) = (Need("g++"), Need("python3"));
        using var folder = new Scratch();
        string model = folder.Write("m.model", AwkwardNames);
        Tool("compile", model, "--target", "c", "-o", folder["c"]).Succeeded();
        Execute(folder["c"], Need("gcc"), "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-c", "double.c").Succeeded();
        folder.Write(
            "c/main.cpp",
            "#include <complex>\n#include <cstdio>\n#include \"double.h\"\nint main() { auto x = double_defaults(); x.I = x.gamma = x.exp = 1; auto r = double_solve(&x); std::printf(\"%g %g\", r.objective, r.status_); }"
        );
        Execute(folder["c"], compiler, "-Wall", "-Werror", "main.cpp", "double.o").Succeeded();
        Assert.Equal("7 2", Execute(folder.Root, folder["c/a.out"]).Output);
        Tool("compile", model, "--target", "python", "-o", folder.Root).Succeeded();
        Assert.Equal(
            "7 2 True\n",
            Execute(
                    folder.Root,
                    python,
                    "-S",
                    "-W",
                    "error",
                    "-c",
                    "import double, multiprocessing\nr = multiprocessing.Pool(1).apply(double.solve, (), dict(lambda_=3, lambda__=2))\nprint(f'{r.objective:g} {r.status_:g}', double.__doc__.endswith('\\\\'))"
                )
                .Succeeded()
                .Output
        );
    }

    [SkippableFact]
    public void Python_is_typed_and_refuses_parameters_out_of_range()
    {
        using var folder = new Scratch();
        Tool("compile", "discounts", "--target", "python", "-o", folder.Root).Succeeded();
        Assert.Contains(
            "ValueError: the parameters break the condition theta in [0, 1)",
            Execute(folder.Root, Need("python3"), "-c", "import discounts; discounts.solve(theta=2)").Error
        );
        Execute(folder.Root, Need("mypy"), "--strict", "discounts.py").Succeeded();
    }

    [SkippableFact]
    public void C_and_Python_give_up_on_nested_integrals_as_the_command_does()
    {
        var (gcc, python) = (Need("gcc"), Need("python3"));
        using var folder = new Scratch();
        Tool("compile", folder.Write("m.model", Unsettled), "--target", "c", "-o", folder["c"]).Succeeded();
        folder.Write(
            "c/main.c",
            "#include \"m.h\"\nint main(void) { m_parameters x = m_defaults(); double T = 3; return m_evaluate(&x, &T, 0, 0).status != M_INFEASIBLE; }"
        );
        Execute(folder["c"], gcc, "main.c", "m.c", "-lm").Succeeded();
        Execute(folder.Root, folder["c/a.out"]).Succeeded();
        Tool("compile", folder["m.model"], "--target", "python", "-o", folder.Root).Succeeded();
        Assert.Contains("ValueError", Execute(folder.Root, python, "-c", "import m; m.evaluate([3])").Error);
    }

    [Fact]
    public void It_writes_the_same_bytes_and_spares_other_files()
    {
        using var folder = new Scratch();
        string Compile() => Tool("compile", "goyal1985", "--target", "c", "-o", folder.Root).Exit + File.ReadAllText(folder["goyal1985.c"]);
        Assert.Equal(Compile(), Compile());
        File.AppendAllText(folder["goyal1985.c"], "/* mine */");
        Assert.Matches(@"(?s)^2.*mine \*/$", Compile());
    }

    /// <summary>A seeded spread of parameters, the first with every decay rate at 0.</summary>
    internal static List<double[]> Cases(Model model) =>
        [
            [.. model.Parameters.Select(pair => pair.Key is "theta" or "lambda" ? 0 : pair.Value)],
            .. Scenarios(model, model.Name == "weibull" ? 2 : 5 * Effort, 0.5, seed: 11)
                .Where(scenario => !(Math.Abs(model.Sweep([scenario]).Single().Objective) > 1e20))
                .Select(scenario => scenario.Values.ToArray()),
        ];

    /// <summary>Compares the objective of each case, then the objective and the Hessian's first entry at the usual optimum.</summary>
    internal static void Agrees(Model model, List<double[]> cases, Outcome printed)
    {
        var atBest = model.With(model.Decisions.Zip(model.Solve(certify: false).Near).ToDictionary());
        double[] derivatives = new Solutions(model.Compiled, atBest.Scenario).Evaluate(model.Bound.Cases)!.Value.Derivatives;
        double[] expected =
        [
            .. model.Sweep(cases.Select(values => model.Parameters.Keys.Zip(values).ToDictionary())).Select(solution => solution.Objective),
            derivatives[0],
            derivatives[1 + model.Decisions.Count],
        ];
        string[] lines = printed.Succeeded().Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(expected.Length, lines.Length);
        Assert.All(expected.Zip(lines), pair =>
            Close(
                pair.First,
                pair.Second.Contains("nan", StringComparison.OrdinalIgnoreCase) ? double.NaN : Real(pair.Second),
                what: model.Name
            )
        );
    }
}
