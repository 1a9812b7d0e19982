using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>Steps that run a program of their own: integrals, roots, sums and systems of equations.</summary>
internal sealed partial class Lowerer
{
    private Step Integral(Expr e)
    {
        if (Outside is not null || !ArrangesIntegrals)
        {
            return Running(e, Operation.Integral, e[0]);
        }

        var plain = new Lowerer(tape, forBounds) { ArrangesIntegrals = false };
        var forms = new IntegralForms(e, symbol => !symbol.IsBound && Any(symbol).Depends != 0);
        return plain.Any(forBounds ? forms.ForBounds() : forms.ForValues());
    }

    private Step Root(Expr e) =>
        e[0].Has(Op.Flow)
            ? Running(e, Operation.SampledRoot, e[0])
            : Running(e, Operation.Root, e[0], InOwnVariable(e, Calculus.Derivative));

    private Step Series(Expr e) =>
        e[2].IsInfinite
            ? Running(e, Operation.Series, e[0], InOwnVariable(e, Sums.Elasticity), InOwnVariable(e, Sums.Centred))
            : Running(e, Operation.Series, e[0]);

    // Something made from a body and its variable, with that variable as the closed node spells it.
    private static Expr InOwnVariable(Expr closed, Func<Expr, Expr, Expr> make)
    {
        var (variable, body) = closed.Algebra.Open(closed);
        return Algebra.Rename(make(body, variable), variable, closed[3]);
    }

    private Step Running(Expr e, Operation kind, params Expr[] results)
    {
        var variable = Any(e[3]);
        var inside = new Lowerer(tape, forBounds: true) { Outside = (this, e[3]) };
        var body = Listing.Of(Array.ConvertAll(results, inside.Any), step => (step.Depends & variable.Depends) == 0);
        Step[] outer = [.. body.Inputs.Where(input => input != variable), .. ProgramEncoder.LiteralsOf(body)];
        body = body with { Inputs = [variable, .. outer] };
        int[] code = ProgramEncoder.OfIntegrand(body, kind);
        return tape.Apply(Routine.Integrate, [Any(e[1]), Any(e[2]), .. outer], code, body);
    }

    // A system's rates use only its own symbols, so they go on a tape of their own.
    private Step Flow(Expr e)
    {
        var (system, index) = e.Algebra.Flows.Of(e);
        var own = new Tape([system.Time, .. system.Levels, .. system.Constants], []);
        var body = Listing.Of(new Lowerer(own, forBounds: true).Lower(system.Rates), _ => false);
        Step[] literals = [.. ProgramEncoder.LiteralsOf(body)];
        body = body with { Inputs = [.. own.Parameters, .. literals] };
        Step[] arguments =
        [
            Number(index),
            Number(system.HasKinks ? 1 : 0),
            .. e.Args.Select(Any),
            .. literals.Select(literal => tape.Literal(literal.Value, literal.IsExact)),
        ];
        return tape.Apply(Routine.Integrate, arguments, ProgramEncoder.OfIntegrand(body, Operation.Flow), body);
    }
}
