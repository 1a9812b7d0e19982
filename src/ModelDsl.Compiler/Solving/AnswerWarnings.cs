using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>Warnings that come with an answer.</summary>
internal static class AnswerWarnings
{
    public const string Overflow = "overflow";
    public const string PassedOverInBrief =
        "a numeric part did not settle at some points, so a better answer may exist";

    public const string EstimatedInBrief = "an integral in a report did not settle; solve this row alone for the cause";

    public static readonly Warning PassedOver = new(
        IntegralFaults.Kind,
        "at some points an integral, sum, root or stock with no closed form did not settle within the work allowed. "
            + "The search estimated it there, or passed over them, so a better answer may exist."
    );

    /// <summary>Warnings about how a search ended.</summary>
    public static IEnumerable<Warning> Of(CompiledModel compiled, Optimum best, Proof? proof) =>
        best.Overflows
            ?
            [
                new(
                    Overflow,
                    $"{compiled.Model.Objective.Name} reaches "
                        + $"{Scenario.Show(compiled.Problem.Sign * best.Value)} at "
                        + $"{Scenario.Show(compiled.Model, best.Near)} and still improves, but beyond there its "
                        + "numbers are too large or too small to compute with. "
                        + "Give the decisions tighter ranges, or change their units."
                ),
            ]
        : best is { Status: SolveStatus.Optimal, IsConfirmed: false } && proof?.IsProved != true
            ?
            [
                new(
                    "unconfirmed",
                    "the search stopped at a point that it could not confirm as even a local optimum. "
                        + "The objective may be flat there, or impossible to compute beyond it."
                ),
            ]
        : [];

    /// <summary>
    /// Warnings about a point of the region with this index: digits lost to rounding, and demand that is negative
    /// where it is integrated.
    /// </summary>
    public static IEnumerable<Warning> At(CompiledModel compiled, double[] parameters, int index, double[] point)
    {
        var model = compiled.Model;
        var region = model.Regions[index];
        var reading = compiled.Probe(index).At(parameters, point);
        Term[] formulas = [new(model.Objective.Name, region.Objective), .. region.Terms];
        var bounds = model.Work(() =>
            Bounds(model, [.. formulas.Select(term => region.ForComputing(term.Formula))], parameters, point)
        );
        if (bounds.Overflows && !Array.Exists(formulas, term => term.Formula.Has(Op.Flow)))
        {
            yield return new(
                Overflow,
                "a part of a formula is too large to compute with here, so the numbers may be wrong. "
                    + "Change the units, or rearrange it."
            );
        }
        foreach (string fault in new IntegralFaults(region, parameters, point).All())
        {
            yield return new(IntegralFaults.Kind, fault + ".");
        }

        var moved = compiled.Probe(index).At(Moved(parameters, 0.01), Moved(point, 0.01));
        double[] values = [reading.Objective, .. reading.Terms],
            nearby = [moved.Objective, .. moved.Terms];

        // A value that happens to be 0 is judged by its size a little way off.
        var doubtful = formulas
            .Where(
                (_, k) =>
                    bounds.IsSmooth
                    && bounds.Results[k].Width
                        > AllowedWidth(formulas[k]) * Math.Max(Math.Abs(values[k]), Math.Abs(nearby[k]))
                    && double.IsFinite(values[k])
                    && (bounds.Results[k].IsFinite || !formulas[k].Formula.IsNumeric)
            )
            .ToList();
        if (doubtful.Count > 0)
        {
            yield return new(
                "precision",
                $"rounding may have cost {string.Join(", ", doubtful.Select(term => term.Name))} "
                    + "many digits here: large terms cancel. "
                    + "Write the formula as a stock or an integral, or rearrange it."
            );
        }

        foreach (
            string name in region
                .Uses.Select(use => use.Name)
                .Distinct()
                .Where(name => region.Scope.Case.Declarations[name] is FormulaStatement)
        )
        {
            var levels = TimeProfile.Of(region, name, parameters, point);
            if (
                levels.Count > 0
                && levels.MinBy(at => at.Value) is var (time, least)
                && least < -1e-9 * levels.Max(at => Math.Abs(at.Value))
            )
            {
                yield return new(
                    "demand",
                    $"the demand {name} is negative where it is integrated: {name}({Scenario.Show(time)}) = "
                        + $"{Scenario.Show(least)}. Add a require that keeps it from that."
                );
            }
        }
    }

    /// <summary>Each value changed by about this share, and no two by the same.</summary>
    public static double[] Moved(double[] values, double share)
    {
        double[] moved = new double[values.Length];
        for (int k = 0; k < moved.Length; k++)
        {
            moved[k] = values[k] * (1 + share * Math.Sqrt(k + 2 + values.Length));
        }

        return moved;
    }

    // The bounds on an integral are wide for the rounding of its nodes, which its value makes up for.
    private static double AllowedWidth(Term term) =>
        term.Formula.IsNumeric || term.Formula.Has(Op.GammaShare) ? 1e-5 : 1e-8;

    public static PointBounds Bounds(BoundModel model, Expr[] formulas, double[] parameters, double[] point) =>
        new(
            PointBounds.ProgramOf(model.ParameterSymbols, model.DecisionSymbols, formulas),
            Array.ConvertAll(parameters[..model.Parameters.Length], Enclosure.OfParameter),
            point,
            new()
        );
}
