using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>
/// The programs behind each method of a <see cref="Piece"/>. Pieces that differ only in their bounds share them.
/// </summary>
internal sealed class Kernels
{
    public Kernels(PieceForm form, Tape tape, Expr[] decisions)
    {
        var (algebra, arranger) = (form.Objective.Algebra, new Arranger(decisions, form.Vanishing));
        var objective = arranger.Separated(form.Objective);
        Step[] Lower(params IReadOnlyList<Expr> formulas) =>
            new Lowerer(tape)
            {
                NeverZero = form.NeverZero,
                Vanishing = form.Vanishing,
                Floored = form.Faced,
            }.Lower(formulas);
        var value =
            objective
            + algebra.Zero.Where(algebra.And(form.ThinGuard.Conjuncts().Where(guard => !objective.Enforces(guard))));
        Derivatives = tape.Hoisted(
            Lower([
                value,
                .. WithDerivatives(objective, decisions, form.Vanishing)[1..],
                .. form.Constraints.SelectMany(constraint => WithDerivatives(constraint.Formula, decisions)),
            ])
        );
        Objective =
            form.Constraints.Length == 0
                ? Derivatives
                : tape.Hoisted(Derivatives.Outputs[..(1 + decisions.Length * (1 + decisions.Length))]);

        var scan = Lower(value, form.Constraints.Select(Violation).DefaultIfEmpty(algebra.Zero).Aggregate(algebra.Max));
        long last = decisions.Length == 0 ? 0 : 1L << (decisions.Length - 1);
        bool IsPart(Step step) => (step.Depends & last) == 0 || step.Depends == last;
        (Cells, Violations, Values) = (
            tape.Hoisted([scan[0]], IsPart),
            tape.Hoisted([scan[1]], IsPart),
            tape.Hoisted([scan[0]])
        );
        var parts = Cells.Inputs.Union(Violations.Inputs).Where(part => part.Depends != 0).ToList();
        (Rows, Columns) = (
            tape.Hoisted([.. parts.Where(part => part.Depends != last)]),
            tape.Hoisted([.. parts.Where(part => part.Depends == last)])
        );
    }

    public Listing Derivatives { get; }

    /// <summary><see cref="Derivatives"/> without the constraints.</summary>
    public Listing Objective { get; }

    /// <summary>The objective alone, straight from the decisions.</summary>
    public Listing Values { get; }

    public Listing Rows { get; }

    public Listing Columns { get; }

    public Listing Cells { get; }

    public Listing Violations { get; }

    /// <summary>Integrals along one axis share their work, and the other numeric steps do not.</summary>
    public bool HasCostlyCells =>
        Cells.Steps.Concat(Violations.Steps).Any(step => step.Body is not null)
        || Columns
            .Steps.Concat(Rows.Steps)
            .Any(step =>
                step.Routine == Routine.LowerGamma
                || step.Routine == Routine.UpperGamma
                || (step.Body is not null && step.Orders[Header.Kind] != (int)Operation.Integral)
            );

    public int PartCount => Math.Max(Rows.Outputs.Length, Columns.Outputs.Length);

    /// <summary>A formula, its gradient, and its Hessian row by row.</summary>
    public static Expr[] WithDerivatives(Expr formula, Expr[] decisions, HashSet<Expr>? unopened = null)
    {
        var arranger = new Arranger(decisions, unopened);
        var gradient = Array.ConvertAll(decisions, x => arranger.Separated(formula.Derivative(x)));
        var hessian = decisions
            .Select((_, i) => decisions[..(i + 1)].Select(x => arranger.Separated(gradient[i].Derivative(x))).ToArray())
            .ToArray();
        return
        [
            formula,
            .. gradient,
            .. decisions.SelectMany((_, i) => decisions.Select((_, j) => hessian[Math.Max(i, j)][Math.Min(i, j)])),
        ];
    }

    private static Expr Violation(ConstraintForm constraint)
    {
        var (formula, algebra) = (constraint.Formula, constraint.Formula.Algebra);
        return (constraint.Relation == Relation.Equal ? algebra.Abs(formula) : formula)
            / (formula.SizeOfTerms() + Rational.Tiny);
    }
}
