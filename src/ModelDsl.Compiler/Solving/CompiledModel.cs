using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>A model's delegates, for any scenario. Each is made when it is first needed; threads may share them.</summary>
internal sealed class CompiledModel
{
    // A proof may take about this many interval operations.
    private const int ProofWork = 30_000_000;
    private const int PiecesPrepared = 8;
    private readonly RegionProbe?[] probes;
    private readonly Evaluator?[] reports;
    private readonly ProblemBounds bounds;
    private bool isPrepared;

    public CompiledModel(BoundModel model)
    {
        (Model, Lowered) = (model, LoweredProblem.Of(model));
        (Problem, probes, reports) = (
            CompiledPiece.Compile(Lowered),
            new RegionProbe?[model.Regions.Length],
            new Evaluator?[model.Regions.Length]
        );
        bounds = new(Lowered, model.Work);
        NeedsQuadrature = Array.Exists(Lowered.Pieces, piece =>
            piece.Form.Objective.Has(Op.Integral) || piece.Form.Constraints.Any(constraint => constraint.Formula.Has(Op.Integral))
        );
        int longest = Lowered.Pieces.Aggregate(0, (most, piece) => Math.Max(most, piece.Kernels.Derivatives.Steps.Length));
        ProofBudget = Math.Clamp(ProofWork / (20 + longest), 500, NeedsQuadrature ? 2000 : 400_000) + 20 * Lowered.Pieces.Length;
    }

    public BoundModel Model { get; }

    public LoweredProblem Lowered { get; }

    public Problem Problem { get; }

    public bool NeedsQuadrature { get; }

    /// <summary>How many boxes a proof may visit.</summary>
    public int ProofBudget { get; }

    public RegionProbe Probe(int region) => probes[region] ??= Model.Work(() => new RegionProbe(Model.Regions[region]));

    /// <summary>Gives the model's reports, in the order of <see cref="BoundModel.ReportNames"/>; NaN for one that the region lacks.</summary>
    public Evaluator Reports(int region) => reports[region] ??= Model.Work(() => Evaluator.Of(Model, Model.Regions[region].AllReports()));

    /// <summary>What a target writes out, with a scenario's values as its defaults. Call it inside <see cref="BoundModel.Work"/>.</summary>
    public Library AsLibrary(Scenario scenario, BatchPlan plan, string name) =>
        new(Model, Lowered, scenario.Parameters, scenario.Held, plan.Search, name);

    /// <summary>A solver that is ready for a scenario. It throws if the parameters break an assumption.</summary>
    public Solver Prepare(Scenario scenario)
    {
        var solver = new Solver(Problem);
        scenario.Parameters.CopyTo(solver.Constants, 0);
        return solver.Prepare() is >= 0 and var broken
            ? throw new ModelException(Model.Assumptions[broken].At, Scenario.Broken(Model, broken, scenario.Parameters))
            : solver;
    }

    /// <summary>Runs a search. The first time, a spare core meanwhile makes what a certificate and warnings will need.</summary>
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
                for (int k = 0; k < Math.Min(Lowered.Pieces.Length, PiecesPrepared) && !NeedsQuadrature; k++)
                {
                    bounds.Of(k);
                    Probe(Lowered.Pieces[k].Form.Region);
                }
            })
        );
        search();

        // The proof waits, since the order in which formulas are made sets the last digits of results.
        finish();
    }

    /// <summary>
    /// Follows a solve with intervals: rules out the regions in which it found no point and, given a budget, looks for a proof or a
    /// better point.
    /// </summary>
    public Proof? Prove(Solver solver, int budget)
    {
        if (budget == 0 && !Array.Exists(solver.Optima, optimum => optimum.Status == SolveStatus.Unknown))
        {
            return null;
        }

        var certifier = new Certifier(Problem, solver, new Enclosure(bounds, solver.Constants), budget > 0 ? budget : ProofBudget);
        certifier.SettleUnknowns();
        return budget == 0 ? null : certifier.Certify(() => Probe(solver.Region).At(solver.Constants, solver.Point).Size);
    }
}
