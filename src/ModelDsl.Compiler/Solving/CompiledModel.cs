using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>
/// A model's delegates, for any scenario. Each is made when it is first needed; threads may share them.
///
/// With a Scenario it gives the runtime's Solver. Solutions runs that once, names the numbers, and adds AnswerWarnings
/// and those of CaseBoundaries. A Batch runs it for many rows. Sensitivity, Landscape and TimeProfile look round an
/// answer.
/// </summary>
internal sealed class CompiledModel
{
    // A proof may take about this many interval operations.
    private const int ProofWork = 30_000_000;
    private const int PiecesPrepared = 8;
    private readonly RegionProbe?[] probes;
    private readonly Evaluator?[] reports;

    private bool isPrepared;

    public CompiledModel(BoundModel model)
        : this(model, LoweredProblem.Of(model), null) { }

    public CompiledModel(BoundModel model, LoweredProblem lowered, ItemLayout? items)
    {
        Model = model;
        Lowered = lowered;
        Bounds = new(Lowered, model.Work);
        Problem = CompiledPiece.Compile(Lowered, Bounds, items: items);
        probes = new RegionProbe?[model.Regions.Length];
        reports = new Evaluator?[model.Regions.Length];
        NeedsQuadrature = Array.Exists(Lowered.Pieces, piece =>
            piece.Form.Objective.Has(Op.Integral)
            || piece.Form.Constraints.Any(constraint => constraint.Formula.Has(Op.Integral))
        );
        int longest = Lowered.Pieces.Aggregate(0, (most, piece) =>
            Math.Max(most, piece.Kernels.Derivatives.Steps.Length)
        );
        bool isHopeless = Array.TrueForAll(Lowered.Pieces, piece => piece.Form.Objective.Has(Op.Flow));
        ProofBudget = isHopeless
            ? 1
            : Math.Clamp(ProofWork / (20 + longest), 500, 400_000) + 20 * Lowered.Pieces.Length;
    }

    public BoundModel Model { get; }

    public LoweredProblem Lowered { get; }

    public Problem Problem { get; }

    public ProblemBounds Bounds { get; }
    public bool NeedsQuadrature { get; }

    /// <summary>How many boxes a proof may visit.</summary>
    public int ProofBudget { get; }

    public RegionProbe Probe(int region) => probes[region] ??= Model.Work(() => new RegionProbe(Model.Regions[region]));

    /// <summary>
    /// Gives the model's reports, in the order of <see cref="BoundModel.ReportNames"/>; NaN for one that the region
    /// lacks.
    /// </summary>
    public Evaluator Reports(int region) =>
        reports[region] ??= Model.Work(() => Evaluator.Of(Model, Model.Regions[region].AllReports()));

    /// <summary>
    /// Makes all that rows may need. Threads that made it as they went would do so in any order, and the order in which
    /// formulas are made sets the last digits of results.
    /// </summary>
    public void MakeAll(bool forSweep = false)
    {
        int programs = forSweep ? Concavity.ProgramOf(Problem.Pieces.Length, Problem.Pieces.Length) : Bounds.Count;
        for (int index = 0; index < programs; index++)
        {
            // A formula that is too large is reported when it is really needed.
            new DiagnosticBag().Try(() => Bounds.Program(index));
        }

        for (int region = 0; region < Model.Regions.Length; region++)
        {
            new DiagnosticBag().Try(() => _ = forSweep ? Reports(region) : (object)Probe(region));
        }
    }

    /// <summary>A solver that is ready for a scenario. It throws if the parameters break an assumption.</summary>
    public Solver Prepare(Scenario scenario)
    {
        var solver = new Solver(Problem);
        scenario.Parameters.CopyTo(solver.Constants, 0);
        return solver.Prepare() is >= 0 and var broken
            ? throw new ModelException(
                Model.Assumptions[broken].At,
                Messages.AssumptionBroken.With(Scenario.Broken(Model, broken, scenario.Parameters))
            )
            : solver;
    }

    /// <summary>
    /// Runs a search. The first time, a spare core meanwhile makes what a certificate and warnings will need.
    /// </summary>
    public void WhilePreparing(Action search)
    {
        if (Interlocked.Exchange(ref isPrepared, true))
        {
            search();
            return;
        }

        // A formula that is too large is reported when it is really needed.
        var finish = DeepStack.Start(() =>
            new DiagnosticBag().Try(() =>
            {
                for (int k = 0; k < Math.Min(Lowered.Pieces.Length, PiecesPrepared); k++)
                {
                    Bounds.Program(1 + k * Enclosure.Purposes);
                    Probe(Lowered.Pieces[k].Form.Region);
                }
            })
        );
        search();

        // The proof waits, since the order in which formulas are made sets the last digits of results.
        finish();
    }

    /// <summary>
    /// Follows a solve with intervals: rules out the regions in which it found no point and, given a budget, looks for
    /// a proof or a better point.
    /// </summary>
    public void Prove(Solver solver, int budget) => solver.Conclude(budget > 0 ? budget : ProofBudget, budget > 0);
}
