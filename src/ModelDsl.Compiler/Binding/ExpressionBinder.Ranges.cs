using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>Integrals, roots and sums: the functions whose variable runs between two limits.</summary>
internal sealed partial class ExpressionBinder
{
    /// <summary>Binds a root in the variable <paramref name="x"/>.</summary>
    public Expr Root(CallSyntax call, Expr x)
    {
        if (call.Arguments[0] is ChainSyntax { Operators: ["=="], Operands: [var left, var right] } equation)
        {
            string gap = $"{left.At.Text} - ({right.At.Text})";
            throw new ModelException(equation.At, Messages.RootOfEquation.With(gap), new(equation.At, gap));
        }

        var (body, from, to) = OverRange(call, x);
        bool Matters(Expr guard) => guard.Has(x) && !guard.IsThin() && new NormalForm(algebra).Decide(guard) != true;
        var (root, exists) = Roots.Find(
            body.Formula,
            [.. body.Guards.Select(guard => guard.Inline()).Where(Matters)],
            x,
            from,
            to
        );
        if (exists.IsFalse && scope is Scope)
        {
            throw new ModelException(call.At, Messages.NoRoot);
        }

        notes.AddRange(body.Guards.Where(guard => !guard.Has(x)));
        notes.AddRange(exists.Conjuncts());

        notes.AddRange(body.Notes.Where(note => !note.IsCondition).Select(note => note.With(x, root)));
        return root;
    }

    private (Value Body, Expr From, Expr To) OverRange(CallSyntax call, Expr variable)
    {
        var body = Inside([NameIn(call, 1)], [variable], () => Number(call.Arguments[0]));
        var limits = Each([call.Arguments[2], call.Arguments[3]], Number);
        return (body, limits[0], limits[1]);
    }

    private Expr Integral(CallSyntax call)
    {
        var t = scope.Model.VariablesOf(call, [NameIn(call, 1)])[0];
        var (body, from, to) = OverRange(call, t);
        return Integrator.Integrate(NoteOver(body, t, from, to), t, from, to);
    }

    private Expr Sum(CallSyntax call)
    {
        var k = scope.Model.VariablesOf(call, [NameIn(call, 1)])[0];
        algebra.Wholes.Add(k);
        var (body, from, to) = OverRange(call, k);
        if (from.IsInfinite)
        {
            throw new ModelException(call.Arguments[2].At, Messages.SumFromInfinity);
        }

        // A claim about a sum up to a parameter is about its whole values.
        if (
            scope is not Scope
            && to.Op == Op.Symbol
            && to.IsFixed
            && scope.Model.Parameters.Any(one => one.Symbol == to && one.Default.SmallWhole is not null)
        )
        {
            notes.Add(algebra.IsWhole(to));
        }

        var sum = Sums.Of(NoteAtWholes(body, k, from, to), k, from, to);
        bool IsTooLong(Expr part) => part.Op == Op.Series && (part[2] - part[1]).Value >= Runtime.Summer.MostTerms;
        return sum.Terms.SelectMany(term => term.Factors).Any(IsTooLong)
            ? throw new ModelException(call.At, Messages.TooManySummands.With(Runtime.Summer.MostTerms))
            : Finite(sum, call, "sum");
    }

    // What is plainly undefined is an error in a model's text. In a claim it is only a side with no value.
    private Expr Finite(Expr value, CallSyntax call, string kind)
    {
        bool isNone =
            value.Op == Op.Undefined
            || value.IsInfinite
            || (value.Free.Length == 0 && value.IsNumeric && !double.IsFinite(Emit.Evaluator.Constant(value)));
        return isNone && scope is Scope ? throw new ModelException(call.At, Messages.NoFiniteValue.With(kind)) : value;
    }

    // The formula, undefined wherever one of these guards fails.
    private Expr Guarded(Expr formula, IEnumerable<Expr> guards, params Expr[] given)
    {
        bool IsNeeded(Expr guard) =>
            !formula.Inline().Enforces(guard) && new NormalForm(algebra).Given(given).Decide(guard) != true;
        return formula.Where(algebra.And(guards.Select(guard => guard.Inline()).Where(IsNeeded)));
    }

    // Notes the guards of a sum's term that hold for all its terms alike, and returns it with the others.
    private Expr NoteAtWholes(Value body, Expr k, Expr from, Expr to)
    {
        var isEmpty = algebra.Less(to, from);
        notes.AddRange(
            body.Notes.Where(note => !note.Has(k)).Select(note => note.IsCondition ? algebra.Or([isEmpty, note]) : note)
        );
        List<Expr> inside = [];
        foreach (
            var guard in body.Guards.Where(guard => guard.Has(k) && !Array.Exists(guard.Alternatives(), IsWholeByShape))
        )
        {
            // A guard against one value, or at an end that is open, must see each whole number.
            bool isClosed = guard.Alternatives().All(part => !part.Has(k) || part.Op == Op.AtMost);
            var atLimits =
                isClosed && from.IsWholeValued() && (to.IsInfinite || to.IsWholeValued())
                    ? guard.Inline().Throughout(k, from, to)
                    : null;
            notes.AddRange(atLimits?.Select(need => algebra.Or([isEmpty, need])) ?? []);
            if (atLimits is null && !(guard.IsThin() && to.IsInfinite))
            {
                inside.Add(guard);
            }
        }

        return Guarded(body.Formula, inside, algebra.AtMost(from, k));
    }

    private static bool IsWholeByShape(Expr test) =>
        test.Op == Op.Equal && test[0].IsStep && test[0][0] == test[1] && test[1].IsWholeValued();

    // Turns an integrand's guards into guards on its limits, and returns it with those that cannot be.
    // A use of a demand function or a stock is kept at both ends.
    private Expr NoteOver(Value body, Expr t, Expr from, Expr to)
    {
        var uses = body.Notes.Where(note => !note.IsCondition);
        notes.AddRange(
            uses.SelectMany(use => use.Has(t) ? [use.With(t, from), use.With(t, to)] : (Expr[])[use]).Take(MostUses)
        );
        List<Expr> inside = [];
        foreach (var guard in body.Guards.Select(guard => guard.Inline()))
        {
            var atLimits = guard.Throughout(t, from, to);
            (atLimits is null ? inside : notes).AddRange(atLimits ?? [guard]);
        }

        return Guarded(body.Formula, inside);
    }
}
