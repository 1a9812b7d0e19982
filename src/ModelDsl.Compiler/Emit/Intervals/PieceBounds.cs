using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Emit;

/// <summary>The interval programs of one piece, one for each <see cref="Purpose"/>.</summary>
internal static class PieceBounds
{
    /// <summary>The objective with its gradient and its Hessian, by which a sweep proves it concave.</summary>
    public static IntervalProgram Bends(PieceForm form, Expr[] parameters, Expr[] decisions) =>
        PointBounds.ProgramOf(
            parameters,
            decisions,
            Kernels.WithDerivatives(Arranger.WithUnitSpans(form.Objective), decisions)
        );

    public static IntervalProgram[] Of(PieceForm form, Expr[] parameters, Expr[] decisions)
    {
        var tape = new Tape(parameters, decisions);
        var plain = new Lowerer(tape, forBounds: true);
        var feasible = new Lowerer(tape, forBounds: true)
        {
            NotNegative = [.. form.NotNegative.Select(Arranger.WithUnitSpans)],
        };
        var arranger = new Arranger(decisions, form.Vanishing);
        var objective = Arranger.WithUnitSpans(form.Objective);
        var constraints = Array.ConvertAll(form.Constraints, constraint => Arranger.WithUnitSpans(constraint.Formula));
        Expr[] formulas = [arranger.Separated(objective), .. constraints];
        IEnumerable<Expr> WithGradient(Expr formula) =>
            decisions.Select(x => new Arranger(decisions).Separated(formula.Derivative(x))).Prepend(formula);

        Step[][] results =
        [
            [
                .. feasible.Lower(formulas[0]),
                .. plain.Lower(constraints),
                .. feasible.Lower(
                    arranger.Monomials(objective),
                    arranger.Factored(objective),
                    arranger.NearZero(objective)
                ),
            ],
            plain.Lower(formulas),
            plain.Lower([.. formulas.SelectMany(WithGradient)]),
            plain.Lower(objective.SizeOfTerms()),
        ];
        return Array.ConvertAll(results, steps => ProgramEncoder.ForBounds(tape, steps));
    }
}
