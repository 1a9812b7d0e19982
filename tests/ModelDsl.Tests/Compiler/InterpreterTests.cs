using ModelDsl.Emit;
using ModelDsl.Lowering;

namespace ModelDsl.Tests;

/// <summary>
/// A program switches from its interpreter to compiled code at any moment, so the two must give the same bits.
/// </summary>
public class InterpreterTests
{
    private const int Side = 8;
    private static readonly double[] Unusual = [0, -0.0, -1.5, 1e-310, 1e300, 800, double.PositiveInfinity, double.NaN];

    public static TheoryData<string> WithoutQuadrature =>
        [.. PlainModels.Where(name => !Model.Load(name).Compiled.NeedsQuadrature)];

    [Theory]
    [MemberData(nameof(WithoutQuadrature))]
    public void A_bundled_model_gives_the_same_bits_both_ways(string name) =>
        Compare(Model.Load(name), LaneWidth.Widest, new Random(1));

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Every_routine_gives_the_same_bits_both_ways(int bits)
    {
        var (formulas, random) = (new RandomFormulas(bits, withKinks: true), new Random(bits));
        string[] texts =
        [
            "sin(x)*cos(y) + erf(x - y) + normcdf(x*y) + sqrt(x)*ln(y) + x^y",
            "integral(exp(-x*t)*integral(s*exp(y*s), s, t, x), t, 0, x)",
            "integral(t*ln(1 + y*t), t, 0, x) + integral(t/(1 + y*t), t, 0, x) + (exp(x*y) - 1)/y",
            .. Enumerable.Range(0, 8 * Effort).Select(_ => formulas.Next().Text),
        ];
        Assert.All(texts, text => Compare(RandomFormulas.Maximising(text, "require x*y <= 4"), WidthOf(bits), random));
    }

    [Fact]
    public void A_program_that_runs_often_is_compiled_and_one_that_runs_once_is_not()
    {
        var model = RandomFormulas.Maximising("x*y^2");
        var lowered = model.Compiled.Lowered;
        var program = new PointProgram(lowered.Pieces[0].Kernels.Objective, lowered.Tape);
        double[] constants = model.Compiled.Prepare(model.Scenario).Constants,
            output = new double[7];
        program.Run(constants, [2, 3], output);
        Assert.NotSame(program.Compiled, program.Run);
        for (int k = 0; k < 200_000; k++)
        {
            program.Run(constants, [2, 3], output);
        }

        Assert.Same(program.Compiled, program.Run);
        Assert.Equal([18, 9, 12, 0, 6, 6, 4], output);
    }

    private static void Compare(Model model, LaneWidth width, Random random)
    {
        var (lowered, constants) = (model.Compiled.Lowered, model.Compiled.Prepare(model.Scenario).Constants);
        double[] Draw(int count) =>
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ =>
                        random.Next(12) == 0
                            ? Unusual[random.Next(Unusual.Length)]
                            : Math.Exp(8 * random.NextDouble() - 5)
                    ),
            ];
        void AtPoints(Listing listing, Tape tape)
        {
            var program = new PointProgram(listing, tape);
            for (int k = 0; k < 30; k++)
            {
                double[] point = Draw(lowered.Decisions.Length);
                SameBits(
                    listing.Outputs.Length,
                    output => program.Compiled(constants, point, output),
                    output => program.Interpret(constants, point, output)
                );
            }
        }

        void OnGrid(GridProgram program, Listing listing)
        {
            int inputs = Side * (lowered.Decisions.Length + lowered.Tape.Count);
            var (rows, columns) = (Draw(inputs), Draw(inputs));
            SameBits(
                listing.Outputs.Length * Side * Side,
                output => program.Compiled.Run(constants, rows, Side, columns, Side, output),
                output => program.Interpreted.Run(constants, rows, Side, columns, Side, output)
            );
        }

        AtPoints(lowered.Setup, lowered.Tape);
        foreach (var kernels in lowered.Pieces.Select(piece => piece.Kernels).Distinct().Take(6))
        {
            var programs = new CompiledKernels(kernels, lowered, width);
            AtPoints(kernels.Derivatives, lowered.Tape);
            OnGrid(programs.Values, kernels.Values);
            OnGrid(programs.Rows, kernels.Rows);
            OnGrid(programs.Columns, kernels.Columns);
            OnGrid(programs.Cells, kernels.Cells);
            OnGrid(programs.Violations, kernels.Violations);
        }
    }

    private static void SameBits(int length, Action<double[]> compiled, Action<double[]> interpreted)
    {
        long[] Bits(Action<double[]> run)
        {
            double[] output = new double[length];
            run(output);
            return Array.ConvertAll(output, value =>
                BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : value)
            );
        }

        Assert.Equal(Bits(compiled), Bits(interpreted));
    }
}
