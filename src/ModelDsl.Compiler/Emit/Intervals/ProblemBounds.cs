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
    private readonly IntervalProgram?[] programs = new IntervalProgram[
        Concavity.ProgramOf(problem.Pieces.Length, problem.Pieces.Length)
    ];

    /// <summary>How many a proof needs. Those of <see cref="Concavity"/> come after them.</summary>
    public int Count => Concavity.ProgramOf(0, problem.Pieces.Length);

    public IntervalProgram Program(int index) => programs[index] ??= MakeExclusively(index);

    // Apart from the lookup, so that only this allocates a closure.
    private IntervalProgram MakeExclusively(int index) => (IntervalProgram)exclusively(() => Make(index));

    private IntervalProgram Make(int index)
    {
        if (index == 0)
        {
            return ProgramEncoder.ForBounds(problem.Tape, [.. problem.Setup.Outputs, problem.Tape.Literal(0)]);
        }

        if (index >= Count)
        {
            return PieceBounds.Bends(problem.Pieces[index - Count].Form, problem.Parameters, problem.Decisions);
        }

        int piece = (index - 1) / Enclosure.Purposes;
        var own = pieces[piece] ??= PieceBounds.Of(problem.Pieces[piece].Form, problem.Parameters, problem.Decisions);
        return own[(index - 1) % Enclosure.Purposes];
    }
}
