using ModelDsl.Emit;
using ModelDsl.Printing;
using ModelDsl.Runtime;

namespace ModelDsl.Tests;

/// <summary>
/// One set of seeded formulas against every back end. The expected values come from the formulas' own direct
/// evaluation.
/// </summary>
public class FormulaPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 4 * Effort)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Derivatives_agree_with_finite_differences(int seed)
    {
        var formulas = new RandomFormulas(seed);
        for (int k = 0; k < 15; k++)
        {
            var (formula, x, y, h) = (formulas.Next(), formulas.Between(0.5, 2), formulas.Between(0.5, 2), 2e-5);
            var compiled = RandomFormulas.Maximising(formula.Text).Compile()[0];
            double[] found = new double[compiled.OutputLength];
            compiled.Derivatives([x, y], found);
            double F(int i, int j) => formula.At(x + i * h, y + j * h);
            double[] expected =
            [
                F(0, 0),
                (F(1, 0) - F(-1, 0)) / (2 * h),
                (F(0, 1) - F(0, -1)) / (2 * h),
                (F(4, 0) - 2 * F(0, 0) + F(-4, 0)) / (16 * h * h),
                (F(4, 4) - F(4, -4) - F(-4, 4) + F(-4, -4)) / (64 * h * h),
            ];
            Assert.All(expected.Index(), item =>
                Close(item.Item, found[item.Index], item.Index == 0 ? 1e-11 : 1e-4, 1 + Math.Abs(F(0, 0)), formula.Text)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Printed_text_and_latex_read_back_as_an_equal_formula(int seed)
    {
        var formulas = new RandomFormulas(100 + seed, withKinks: true);
        for (int k = 0; k < 12; k++)
        {
            var (formula, x, y) = (formulas.Next(), formulas.Between(0.5, 2), formulas.Between(0.5, 2));
            var bound = RandomFormulas.Maximising(formula.Text).Bound;
            var printed = bound.Work(() => new Derivation(bound.Regions[0], [], keepNames: true).Of("f", []).Formula);
            foreach (
                string text in formula.Text.Contains("if")
                    ? [Notation.Of("text", []).Print(printed)]
                    : new[] { Notation.Of("text", []).Print(printed), $"${new LatexNotation().Print(printed)}$" }
            )
            {
                var again = RandomFormulas.Maximising(text).Bound;
                Close(
                    formula.At(x, y),
                    Evaluator.Of(again, [again.Regions[0].Objective]).At([], [x, y])[0],
                    1e-9,
                    1,
                    text
                );
            }
        }
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Every_vector_width_agrees_with_the_formula(int bits)
    {
        var formulas = new RandomFormulas(bits);
        for (int k = 0; k < 10; k++)
        {
            var formula = formulas.Next();
            var problem = CompiledPiece.Compile(
                RandomFormulas.Maximising(formula.Text).Compiled.Lowered,
                null,
                WidthOf(bits)
            );
            var (solver, piece) = (new Solver(problem), problem.Pieces[0]);
            double[] xs = [.. Enumerable.Range(0, 8).Select(_ => formulas.Between(0.3, 3))],
                ys = [.. Enumerable.Range(0, 16).Select(_ => formulas.Between(0.3, 3))];
            double[] rows = new double[8 * piece.PartCount],
                columns = new double[16 * piece.PartCount],
                cells = new double[128];
            solver.Prepare();

            // Through the piece, so small a grid would only be interpreted.
            var kernels = ((CompiledPiece)piece).Kernels;
            kernels.Rows.Compiled.Run(solver.Constants, xs, 1, xs, 8, rows);
            kernels.Columns.Compiled.Run(solver.Constants, ys, 1, ys, 16, columns);
            kernels.Cells.Compiled.Run(solver.Constants, rows, 8, columns, 16, cells);
            Assert.All(cells.Index(), cell =>
                Close(formula.At(xs[cell.Index / 16], ys[cell.Index % 16]), cell.Item, 1e-10, 1, formula.Text)
            );
        }
    }

    // A bound that is only ever needed near an optimum could be wrong elsewhere, unseen.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_Taylor_model_holds_its_formula_closely(int seed)
    {
        var formulas = new RandomFormulas(400 + seed, withKinks: true);
        Formula[] special =
        [
            new("normcdf(x - y)*erf(x*y/3)", "", (x, y) => Special.NormalCdf(x - y) * Special.Erf(x * y / 3)),
            new("x^y/cos(x/3)^3", "", (x, y) => Math.Pow(x, y) / Math.Pow(Math.Cos(x / 3), 3)),
            new("integral(exp(t)*integral(exp(y*u), u, 0, t), t, 0, x)", "", (x, y) =>
                ((Math.Exp(x + x * y) - 1) / (1 + y) - Math.Exp(x) + 1) / y
            ),
        ];
        int close = 0;
        foreach (var formula in special.Concat(Enumerable.Range(0, 20).Select(_ => formulas.Next())))
        {
            var bound = RandomFormulas.Maximising(formula.Text).Bound;
            var tape = new Lowering.Tape([], bound.DecisionSymbols);
            var steps = new Lowering.Lowerer(tape, forBounds: true).Lower(Lowering.Goal.Of(bound.Regions[0]).Objective);
            var program = Lowering.ProgramEncoder.ForBounds(tape, steps);
            var integrator = new ModelDsl.Runtime.Integrator();
            var machine = integrator.Machine;
            var taylor = new TaylorMachine(new([false, false], 0, 0, [], []), machine, integrator, integrator.Discs);
            machine.Load(program.Code, 0, [], 0, program.Literals);
            taylor.Load(program.Code, 0);
            int result = IntervalMachine.RegisterOf(program.Code, 0, 0, 0);
            foreach (double reach in new[] { 0.45, 0.1, 0.001 })
            {
                double[] middle = [formulas.Between(0.8, 2.5), formulas.Between(0.8, 2.5)];
                taylor.Run(program.Code, 0, middle, [reach, reach]);
                double size = 1 + Math.Abs(taylor.Centres[result]);
                close += reach == 0.001 && taylor.Remainders[result] < 1e-6 * size ? 1 : 0;
                foreach (var (u, v) in new[] { (1.0, 1.0), (-1, -1), (1, -1), (-1, 1), (0, 0), (0.4, -1), (-1, 0.1) })
                {
                    double linear = taylor.Slope(result, 0) * u + taylor.Slope(result, 1) * v;
                    double square =
                        taylor.Bend(result, 0, 0) * u * u
                        + taylor.Bend(result, 1, 0) * u * v
                        + taylor.Bend(result, 1, 1) * v * v;
                    double miss =
                        formula.At(middle[0] + u * reach, middle[1] + v * reach)
                        - taylor.Centres[result]
                        - linear
                        - square;
                    Assert.False(Math.Abs(miss) > taylor.Remainders[result] + 1e-12 * size, formula.Text);
                }
            }
        }

        Assert.InRange(close, 18, 23);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_sampled_point_beats_a_certificate(int seed)
    {
        var (formulas, certified) = (new RandomFormulas(200 + seed, withKinks: true), 0);
        for (int k = 0; k < 10; k++)
        {
            var (formula, limit) = (formulas.Next(), k % 2 == 0 ? 99 : Math.Round(formulas.Between(0.5, 4), 2));
            var model = RandomFormulas.Maximising(formula.Text, $"require x*y <= {Literal(limit)}");
            var solver = model.Compiled.Prepare(model.Scenario);
            solver.Solve(SearchPlan.Thorough);
            model.Compiled.Prove(solver, 5000);
            var proof = solver.Proof;
            double best = Enumerable
                .Range(0, 4000)
                .Select(_ =>
                    (
                        X: Math.Clamp(formulas.Between(0.2, 3.1), 0.3, 3),
                        Y: Math.Clamp(formulas.Between(0.2, 3.1), 0.3, 3)
                    )
                )
                .Where(at => at.X * at.Y <= limit)
                .Max(at => formula.At(at.X, at.Y));
            certified += proof?.IsProved == true ? 1 : 0;
            Assert.True(
                proof?.IsProved != true || best <= proof.Bound + 1e-11 * (1 + Math.Abs(best)),
                $"{formula.Text} with x*y <= {limit}: {best} beats {proof?.Bound}"
            );
        }

        Assert.InRange(certified, 6, 10);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_rewritten_formula_is_never_refuted_and_a_spoiled_one_never_passes(int seed)
    {
        var formulas = new RandomFormulas(300 + seed, withKinks: true);
        string[] spoilers = ["1e-25", "x/1000", "max(0, 0.01 - abs(x - 1.7))", "(x - 1)*(y - 1)"];
        for (int k = 0; k < 4; k++)
        {
            var formula = formulas.Next(2);
            var claims = RandomFormulas
                .Maximising(
                    "x",
                    $"claims {{\nclaim \"same\": {formula.Text} == {formula.Rewritten}\n"
                        + $"claim \"spoiled\": {formula.Text} == {formula.Rewritten} + {spoilers[k]}\n}}"
                )
                .Check();
            Assert.True(
                claims[0].Verdict <= Verdict.Holds,
                $"{formula.Text} == {formula.Rewritten}: {claims[0].Verdict} {claims[0].Reason}"
            );
            Assert.True(
                claims[1].Verdict == Verdict.Refuted,
                $"{formula.Text} == {formula.Rewritten} + {spoilers[k]}: {claims[1].Verdict}"
            );
        }
    }
}
