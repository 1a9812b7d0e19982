using CsCheck;
using ModelDsl.Runtime;

namespace ModelDsl.Tests;

/// <summary>The answers of the generated C, Python and MATLAB. <see cref="PackageTests"/> checks those of C#.</summary>
public class LibraryTests
{
    private const string Segments = """
        param n = 5
        param c = 5
        decide p in (c, inf)
        maximize z = (p - c)*(1000*exp(-p/8) + n*normcdf((60 - p)/3))
        """;

    public static TheoryData<string> Targets => ["c", "python", "matlab"];

    /// <summary>Seeded models that can be compiled, with the text of each.</summary>
    internal static IEnumerable<(string Text, Model Model)> Drawn(uint seed)
    {
        var random = new PCG(seed, seed);
        while (true)
        {
            string text = DrawnModels.Any.Generate(random, null, out _);
            if (ModelException.Attempt(() => Model.Parse(text).Solve(certify: false)) is not null)
            {
                yield return (text, Model.Parse(text));
            }
        }
    }

    // Slower languages run fewer rows, and prove fewer.
    [SkippableTheory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Every_bundled_model_gets_the_answers_of_solve(string name)
    {
        var model = Model.Load(name);
        var rows = Libraries.Rows(model, model.Compiled.NeedsQuadrature ? 0 : 3);
        Libraries.AgreeWithSolve(model, rows, Libraries.Solve("c", name, rows), isProved: true);
        bool isHeavy = model.Compiled.NeedsQuadrature || model.Decisions.Count > 2;
        if (Effort > 1 || !model.Compiled.NeedsQuadrature)
        {
            Libraries.AgreeWithSolve(model, rows[..2], Libraries.Solve("python", name, rows[..2], !isHeavy), !isHeavy);
        }

        if (Effort > 1 || (!isHeavy && model.Compiled.Problem.Tables.MostConstraints <= 1))
        {
            Libraries.AgreeWithSolve(
                model,
                rows[..1],
                Libraries.Solve("matlab", name, rows[..1], false),
                isProved: false
            );
        }
    }

    // The values at x = 1 are those of LaterFormTests.
    [SkippableTheory]
    [MemberData(nameof(Targets))]
    public void Libraries_hold_roots_sums_stocks_and_the_rarer_functions(string target)
    {
        const string Text = """
            param a = 1
            decide x in [0, 1] integer
            random N ~ poisson(4*a)
            stock I(t): I'(t) = -(1 + sin(I(t))/2 + I(t)^2/10), I(0) = 3*a
            let rare = lambertw(-0.3*a) + gamma(-2.5*a) + polygamma(1, 0.3*a) + tanh(a) + atan(a) + norminv(0.9*a)
            let numeric = root(cos(t) - 0.3*a*t, t, 0, 6) + I(1.5) + expect(1/(1 + N)) + prob(N <= a)
            maximize z = x*(rare + numeric + floor(0.3*a/0.1))
            """;
        double rare =
            -0.489402227180215 - 0.945308720482942 + 12.2453645461077 + Math.Tanh(1) + Math.PI / 4 + 1.2815515655446;
        double numeric = 1.20191316366618 + 0.45786436015316 + (1 - Math.Exp(-4)) / 4 + 5 * Math.Exp(-4);
        using var folder = new Scratch();
        var answers = Libraries.Solve(
            target,
            folder.Write("m.model", Text),
            [
                [1],
            ],
            certify: false
        );
        Close(rare + numeric + 3, answers[0].Objective);
    }

    // A bell far out, a tail, a pole at 0 and a moving limit.
    [SkippableTheory]
    [InlineData("c")]
    [InlineData("python")]
    [InlineData("matlab")]
    public void Libraries_bound_their_integrals(string target)
    {
        const string Text =
            "param m = 1000\ndecide x in [0.5, 2]\nreport r = integral(sqrt(t)*normpdf((t - m)/20)/20, t, 0, inf)\n"
            + "maximize z = integral(exp(-t)/sqrt(t), t, 0, x) - x/3";
        using var folder = new Scratch();
        var model = Model.Parse(Text);
        List<double[]> rows =
        [
            [1000],
        ];
        var answers = Libraries.Solve(target, folder.Write("m.model", Text), rows, target != "matlab");
        Assert.Equal(target == "matlab" ? 0 : 1, Libraries.AgreeWithSolve(model, rows, answers, target != "matlab"));
    }

    [SkippableTheory]
    [InlineData("c", 12)]
    [InlineData("python", 12)]
    [InlineData("matlab", 6)]
    public void Drawn_models_get_the_answers_of_solve(string target, int count)
    {
        using var folder = new Scratch();
        int proofs = 0;
        foreach (
            var (text, model) in Drawn((uint)target.Length)
                .Where(drawn => target == "c" || !drawn.Model.Compiled.NeedsQuadrature)
                .Take(count * Effort)
        )
        {
            List<double[]> rows = [model.Scenario.Parameters];
            bool isEasy = new Solving.Solutions(model.Compiled, model.Scenario).Solve(100).Certificate is not null;
            var fault = Record.Exception(() =>
                proofs += Libraries.AgreeWithSolve(
                    model,
                    rows,
                    Libraries.Solve(target, folder.Write("m.model", text), rows, isEasy),
                    isEasy
                )
            );
            Assert.True(fault is null or SkipException, $"{text}\n{fault?.Message}");
            Skip.If(fault is not null, fault?.Message);
        }

        Assert.InRange(proofs, count / 3, int.MaxValue);
    }

    // The optima are from mpmath. At n = 63 a second market wins, far from the first.
    [SkippableTheory]
    [MemberData(nameof(Targets))]
    public void A_quick_search_is_used_only_where_it_was_tested(string target)
    {
        using var folder = new Scratch();
        string file = folder.Write("m.model", Segments);
        var usual = Libraries.Solve(
            target,
            file,
            [
                [5, 5],
                [63, 5],
                [5, 5.5],
            ],
            null,
            "--for",
            "n=0:10"
        );
        Assert.All(usual, answer => Assert.Equal(SolveStatus.Optimal, answer.Status));
        Close(1615.810095146, usual[0].Objective);
        Close(3074.143445207, usual[1].Objective);
        Assert.Equal([false, true, true], usual.Select(answer => answer.Bound >= answer.Objective));
        Close(
            1615.810095146,
            Libraries
                .Solve(
                    target,
                    file,
                    [
                        [5, 5],
                    ],
                    true,
                    "--for",
                    "n=0:10"
                )[0]
                .Bound,
            1e-6
        );
    }

    [Fact]
    public void A_quick_search_that_misses_is_not_used()
    {
        using var folder = new Scratch();
        string needle = folder.Write(
            "m.model",
            "param c = 7\ndecide x in [0, 100]\nmaximize y = 2*exp(-((x - c)/0.0001)^2) + exp(-(x - 2)^2)"
        );
        Assert.Contains(
            "misses the optimum at c =",
            Tool("compile", needle, "--target", "python", "-o", folder.Root, "--for", "c=6:90").Succeeded().Error
        );
        Assert.DoesNotContain("solve_quickly", File.ReadAllText(folder["m.py"]));
    }

    [SkippableTheory]
    [InlineData("c", "gcc")]
    [InlineData("python", "python3")]
    [InlineData("matlab", "octave-cli")]
    public void A_point_gets_the_derivatives_of_eval(string target, string program)
    {
        using var folder = new Scratch();
        Tool("compile", "discounts", "--target", target, "--name", "m", "-o", folder.Root).Succeeded();
        folder.Write(
            "main.c",
            """
            #include <stdio.h>
            #include "m.h"
            int main(void) {
                m_parameters x = m_defaults();
                double point[] = {12, 0.2}, hessian[4], z = m_evaluate(&x, point, NULL, hessian).objective;
                return printf("%.17g %.17g", z, hessian[0]) < 0;
            }
            """
        );
        string[] arguments = target switch
        {
            "c" => ["main.c", "m.c", "-lm"],
            "python" => ["-c", "import m; r = m.evaluate([12, 0.2]); print(r.objective, r.hessian[0][0])"],
            _ =>
            [
                "-q",
                "--eval",
                "r = m_evaluate(m_defaults(), [12, 0.2]); printf('%.17g %.17g', r.objective, r.hessian(1))",
            ],
        };
        var printed = Execute(folder.Root, Need(program), arguments).Succeeded();
        printed = target == "c" ? Execute(folder.Root, folder["a.out"]).Succeeded() : printed;
        Assert.All(Paired(Libraries.Evaluated(Model.Load("discounts"), [12, 0.2]), printed.Output.Split(' ')), pair =>
            Close(pair.First, Real(pair.Second))
        );
    }
}
