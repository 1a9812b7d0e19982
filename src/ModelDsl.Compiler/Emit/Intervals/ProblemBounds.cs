using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>The interval programs of a problem, each made on first use. Threads may share them.</summary>
/// <param name="problem">The problem.</param>
/// <param name="exclusively">Runs a job on its formulas.</param>
internal sealed class ProblemBounds(LoweredProblem problem, Func<Func<object>, object> exclusively)
{
    private readonly PieceBounds?[] pieces = new PieceBounds[problem.Pieces.Length];
    private readonly IntervalProgram?[] curvatures = new IntervalProgram[problem.Pieces.Length];

    public LoweredProblem Problem => problem;

    public IntervalProgram Setup => field ??= new(problem.Setup.Outputs);

    public PieceBounds Of(int piece) =>
        pieces[piece] ??= (PieceBounds)exclusively(() =>
            new PieceBounds(problem.Pieces[piece].Form, new Tape(problem.Parameters, problem.Decisions), problem.Decisions)
        );

    public IntervalProgram Curvatures(int piece) => curvatures[piece] ??= (IntervalProgram)exclusively(Of(piece).Curvatures);
}
