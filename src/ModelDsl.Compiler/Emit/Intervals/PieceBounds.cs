using ModelDsl.Lowering;
using ModelDsl.Symbolic;

namespace ModelDsl.Emit;

/// <summary>The interval programs of one piece.</summary>
internal sealed class PieceBounds
{
    private readonly Lowerer lowerer;
    private readonly Expr[] decisions,
        gradients;

    public PieceBounds(PieceForm form, Tape tape, Expr[] decisions)
    {
        var arranger = new Arranger(decisions, form.Vanishing);
        Expr[] plain =
        [
            Arranger.WithUnitSpans(form.Objective),
            .. form.Constraints.Select(constraint => Arranger.WithUnitSpans(constraint.Formula)),
        ];
        Expr[] separated = [arranger.Separated(plain[0]), .. plain[1..]];
        var feasible = new Lowerer(tape, forBounds: true) { NotNegative = [.. form.NotNegative.Select(Arranger.WithUnitSpans)] };
        (this.decisions, lowerer) = (decisions, new Lowerer(tape, forBounds: true));
        gradients = [.. separated.SelectMany(Gradient)];
        Values = new(lowerer.Lower(separated));
        Ranges = new([
            .. feasible.Lower(separated[0]),
            .. lowerer.Lower(plain[1..]),
            .. feasible.Lower(arranger.Monomials(plain[0]), arranger.Factored(plain[0])),
        ]);
        Slopes = new(
            lowerer.Lower([
                .. separated.SelectMany((formula, k) => gradients.Skip(k * decisions.Length).Take(decisions.Length).Prepend(formula)),
            ])
        );
    }

    /// <summary>The objective and the constraints, then the objective in two more forms.</summary>
    public IntervalProgram Ranges { get; }

    public IntervalProgram Values { get; }

    public IntervalProgram Slopes { get; }

    /// <summary>The objective's Hessian, row by row. Only a hard proof needs it.</summary>
    public IntervalProgram Curvatures()
    {
        var rows = gradients[..decisions.Length].Select(slope => Gradient(slope).ToArray()).ToArray();
        return new(lowerer.Lower([.. rows.SelectMany((row, i) => row.Select((_, j) => rows[Math.Max(i, j)][Math.Min(i, j)]))]));
    }

    private IEnumerable<Expr> Gradient(Expr formula) => decisions.Select(x => new Arranger(decisions).Separated(formula.Derivative(x)));
}
