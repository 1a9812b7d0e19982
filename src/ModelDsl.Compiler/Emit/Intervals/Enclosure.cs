using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Emit;

/// <summary>The interval programs of one piece.</summary>
internal sealed class PieceBounds
{
    public PieceBounds(PieceForm form, Tape tape, Expr[] decisions)
    {
        var arranger = new Arranger(decisions);
        Expr[] plain = [Arranger.WithUnitSpans(form.Objective), .. form.Constraints.Select(constraint => Arranger.WithUnitSpans(constraint.Formula))];
        Expr[] separated = [arranger.Separated(plain[0]), .. plain[1..]];
        var lowerer = new Lowerer(tape, forBounds: true);
        var feasible = new Lowerer(tape, forBounds: true)
        {
            NotNegative = [.. plain[1..].Select(constraint => -constraint), .. form.Bounds.Where(bound => !bound.Value.IsZero && !bound.Value.HasChoice())
                .Select(bound => (decisions[bound.Decision] - bound.Value) * (bound.IsUpper ? -1 : 1))],
        };
        Values = new(lowerer.Lower(separated));
        Ranges = new([.. feasible.Lower(separated[0]), .. lowerer.Lower(plain[1..]), .. feasible.Lower(arranger.Monomials(plain[0]), plain[0])]);
        Slopes = new(lowerer.Lower([.. separated.SelectMany(formula => decisions.Select(x => arranger.Separated(formula.Derivative(x))).Prepend(formula))]));
    }

    /// <summary>The objective and the constraints, then the objective in two more forms.</summary>
    public IntervalProgram Ranges { get; }

    public IntervalProgram Values { get; }

    public IntervalProgram Slopes { get; }
}

/// <summary>Bounds on a problem at one scenario.</summary>
/// <param name="problem">The problem.</param>
/// <param name="boundsOf">The programs of a piece.</param>
/// <param name="setup">The problem's setup, on intervals.</param>
/// <param name="parameters">The scenario.</param>
internal sealed class Enclosure(LoweredProblem problem, Func<int, PieceBounds> boundsOf, IntervalProgram setup, double[] parameters) : IEnclosure
{
    private readonly Work?[] work = new Work[problem.Pieces.Length];
    private Interval[]? constants;

    public bool CanBound(int piece) => !problem.Pieces[piece].Form.Objective.Has(Op.Integral);

    public Interval Constant(int slot)
    {
        if (constants is null)
        {
            setup.Run(setup.Prepare(parameters), [], constants = new Interval[problem.Setup.Outputs.Length]);
        }

        return constants[slot];
    }

    public void Ranges(int piece, Interval[] box, Interval[] output)
    {
        var own = Of(piece);
        var all = own.Output;
        own.Bounds.Ranges.Run(own.Ranges, box, all);
        Array.Copy(all, output, all.Length - 2);
        output[0] = all[0].Within(all[^2].Low, all[^2].High).Within(all[^1].Low, all[^1].High);
    }

    public void Values(int piece, Interval[] point, Interval[] output) => Of(piece).Bounds.Values.Run(Of(piece).Values, point, output);

    public Regularity Slopes(int piece, Interval[] box, Interval[] output) => Of(piece).Bounds.Slopes.Run(Of(piece).Slopes, box, output);

    private Work Of(int piece) => work[piece] ??= boundsOf(piece) is var bounds
        ? new(bounds, bounds.Ranges.Prepare(parameters), bounds.Values.Prepare(parameters), bounds.Slopes.Prepare(parameters), new Interval[3 + problem.Pieces[piece].Constraints.Length]) : null!;

    private sealed record Work(PieceBounds Bounds, Interval[] Ranges, Interval[] Values, Interval[] Slopes, Interval[] Output);
}
