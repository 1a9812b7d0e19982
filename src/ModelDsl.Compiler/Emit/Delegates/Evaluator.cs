using ModelDsl.Binding;
using ModelDsl.Lowering;
using ModelDsl.Symbolic;

namespace ModelDsl.Emit;

/// <summary>Some formulas, compiled on their own. A condition gives 1 where it holds. Threads may share it.</summary>
internal sealed class Evaluator
{
    private readonly PointProgram program;

    public Evaluator(IEnumerable<Expr> parameters, IEnumerable<Expr> decisions, IReadOnlyList<Expr> formulas)
    {
        var tape = new Tape(parameters, decisions);
        (program, Count) = (new(Listing.Of(new Lowerer(tape).Lower(formulas), _ => false), tape), formulas.Count);
    }

    /// <summary>Reads the parameters from the start of its first array.</summary>
    public PointKernel Kernel => program.Run;

    public int Count { get; }

    public static Evaluator In(Region region, IEnumerable<Expr> formulas) =>
        Of(region.Scope.Model, [.. formulas.Select(region.ForComputing)]);

    public static Evaluator Of(BoundModel model, IReadOnlyList<Expr> formulas) =>
        new(model.ParameterSymbols, model.DecisionSymbols, formulas);

    /// <summary>The value of a formula with no symbols.</summary>
    public static double Constant(Expr formula) =>
        formula.IsNumber ? formula.Value.ToDouble() : new Evaluator([], [], [formula]).At([], [])[0];

    public double[] At(double[] parameters, double[] point)
    {
        double[] values = new double[Count];
        Kernel(parameters, point, values);
        return values;
    }
}
