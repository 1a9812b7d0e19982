using System.Text.RegularExpressions;
using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Tests;

/// <summary>What a library said of one scenario.</summary>
internal sealed record Answer(SolveStatus Status, double Objective, double Bound);

/// <summary>Compiles a model with the command, builds the library, and runs it.</summary>
internal static class Libraries
{
    public static readonly string[] Strict = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror"];

    /// <summary>
    /// The answers for some scenarios. <paramref name="certify"/> is what the caller says of the proof.
    /// </summary>
    public static List<Answer> Solve(
        string target,
        string file,
        List<double[]> rows,
        bool? certify = null,
        params string[] options
    )
    {
        using var folder = new Scratch();
        Tool(["compile", file, "--target", target, "--name", "m", "-o", folder.Root, .. options]).Succeeded();
        Assert.All(
            Directory.GetFiles(folder.Root).Where(path => !path.EndsWith(".md", StringComparison.Ordinal)),
            path => Assert.DoesNotContain(File.ReadLines(path), line => line.Length > 120)
        );
        var printed = target switch
        {
            "c" => RunC(folder, rows, certify),
            "python" => RunPython(folder, rows, certify),
            _ => RunOctave(folder, rows, certify),
        };
        var answers = Read(printed.Succeeded().Output);
        Assert.Equal(rows.Count, answers.Count);
        return answers;
    }

    /// <summary>Lines of a status, an objective and a bound.</summary>
    public static List<Answer> Read(string printed) =>
        [
            .. printed
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split(' '))
                .Select(words => new Answer(
                    Enum.Parse<SolveStatus>(words[0], ignoreCase: true),
                    Number(words[1]),
                    Number(words[2])
                )),
        ];

    public static double Number(string text) => Regex.IsMatch(text, "(?i)nan") ? double.NaN : Real(text);

    /// <summary>The defaults, the same with every decay rate at 0, and a seeded spread.</summary>
    public static List<double[]> Rows(Model model, int spread) =>
        [
            model.Scenario.Parameters,
            [.. model.Parameters.Select(pair => pair.Key is "theta" or "lambda" ? 0 : pair.Value)],
            .. Scenarios(model, spread * Effort, 0.5, seed: 11).Select(scenario => scenario.Values.ToArray()),
        ];

    /// <summary>Compares answers with those of the command's own solver, and returns how many have a proof.</summary>
    public static int AgreeWithSolve(Model model, List<double[]> rows, List<Answer> answers, bool isProved)
    {
        foreach (var (row, answer) in Paired(rows, answers))
        {
            var solver = new Solver(model.Compiled.Problem);
            row.CopyTo(solver.Constants, 0);
            Assert.Equal(-1, solver.Prepare());
            solver.Solve(SearchPlan.Thorough);
            model.Compiled.Prove(solver, isProved ? model.Compiled.ProofBudget : 0);
            string place = $"{model.Name} at {Listed(row)}:";
            Assert.True(solver.Status == answer.Status, $"{place} {answer.Status}, not {solver.Status}");
            Close(solver.Objective, answer.Objective, 1e-9, 1e-3, place);
            Close(solver.Bound, answer.Bound, 2e-6, 1e-3, place + " the bound");
        }

        return answers.Count(answer => !double.IsNaN(answer.Bound));
    }

    /// <summary>The objective, then the Hessian's first entry, by the command.</summary>
    public static double[] Evaluated(Model model, double[] point)
    {
        var placed = model.With(Paired(model.Decisions, point).ToDictionary());
        double[] derivatives = new Solutions(model.Compiled, placed.Scenario)
            .Evaluate(model.Bound.Cases)!
            .Value.Derivatives;
        return [derivatives[0], derivatives[1 + point.Length]];
    }

    public static string Listed(double[] values) => string.Join(", ", values.Select(Literal));

    private static string Table(List<double[]> rows, string open, string close) =>
        string.Join(", ", rows.Select(row => open + Listed(row) + close));

    private static Outcome RunC(Scratch folder, List<double[]> rows, bool? certify)
    {
        string call = certify is null
            ? "m_solve(&all[k])"
            : $"m_solve_with(&all[k], {(certify.Value ? "M_PROVE" : "M_SKIP_PROOF")})";
        folder.Write(
            "main.c",
            $$"""
            #include <stdio.h>
            #include "m.h"
            int main(void) {
                const m_parameters all[] = { {{Table(rows, "{", rows[0].Length == 0 ? "0}" : "}")}} };
                for (int k = 0; k < {{rows.Count}}; k++) {
                    m_result r = {{call}};
                    printf("%d %.17g %.17g\n", r.status, r.objective, r.bound);
                    if (r.certified != (r.bound == r.bound)) return 1;
                }
                return 0;
            }

            """
        );
        string[] sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
        Execute(folder.Root, Need("gcc"), [.. Strict, .. sanitizers, "main.c", "m.c", "-lm"]).Succeeded();
        return Execute(folder.Root, folder["a.out"]);
    }

    private static Outcome RunPython(Scratch folder, List<double[]> rows, bool? certify) =>
        Execute(
            folder.Root,
            Need("python3"),
            "-S",
            "-c",
            $"""
            import m
            for row in [{Table(rows, "[", "]")}]:
                r = m.solve(**dict(zip(m.solve.__kwdefaults__, row + [{certify?.ToString() ?? "None"}])))
                assert r.certified == (r.bound == r.bound)
                print(r.status, r.objective, r.bound)
            """
        );

    private static Outcome RunOctave(Scratch folder, List<double[]> rows, bool? certify) =>
        Execute(
            folder.Root,
            Need("octave-cli"),
            "-q",
            "--eval",
            $$"""
            for row = { {{Table(rows, "[", "]")}} }
                x = cell2struct(num2cell(row{1}(:)), fieldnames(m_defaults()), 1);
                r = m_solve(x{{(
                certify is null ? ""
                : certify.Value ? ", true"
                : ", false"
            )}});
                assert(r.certified == (r.bound == r.bound));
                printf('%s %.17g %.17g\n', r.status, r.objective, r.bound);
            end
            """
        );
}
