using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>
/// The interval programs of a problem, in the order of <see cref="Enclosure"/>. Each is made on first use, and threads
/// may share them.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="exclusively">Runs a job on its formulas.</param>
internal sealed class ProblemBounds(LoweredProblem problem, Func<Func<object>, object> exclusively)
{
    private readonly IntervalProgram[]?[] pieces = new IntervalProgram[problem.Pieces.Length][];
    private readonly IntervalProgram?[] programs = new IntervalProgram[1 + Enclosure.Purposes * problem.Pieces.Length];

    public int Count => programs.Length;

    public IntervalProgram Program(int index) => programs[index] ??= (IntervalProgram)exclusively(() => Make(index));

    private IntervalProgram Make(int index)
    {
        if (index == 0)
        {
            return ProgramEncoder.ForBounds(problem.Tape, [.. problem.Setup.Outputs, problem.Tape.Literal(0)]);
        }

        int piece = (index - 1) / Enclosure.Purposes;
        var own = pieces[piece] ??= PieceBounds.Of(problem.Pieces[piece].Form, problem.Parameters, problem.Decisions);
        return own[(index - 1) % Enclosure.Purposes];
    }
}
