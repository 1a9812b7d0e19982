using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>Compares one number with its printed value.</summary>
internal static class NumberClaim
{
    public static ClaimResult Judge(
        ClaimBlock block,
        Scenario scenario,
        ExprSyntax formula,
        NumberSyntax printed,
        NumberSyntax? within
    )
    {
        var model = block.Bound;
        var values = new Dictionary<Expr, Expr>(
            model
                .Parameters.ToDictionary(parameter => parameter.Symbol, parameter => parameter.Default)
                .Concat(scenario.Settings)
                .GroupBy(pair => pair.Key, (_, pairs) => pairs.Last())
        );
        var constants = new PrecisePoint([], block.Estimates);
        var point = new PrecisePoint(
            values.ToDictionary(
                pair => pair.Key,
                pair => constants.Of(pair.Value) ?? Ball.Of(0, PrecisePoint.UsualBits)
            ),
            block.Estimates
        );
        if (
            Array.FindIndex(model.Assumptions, assumption => point.Holds(assumption.Condition) == false)
            is >= 0
                and var broken
        )
        {
            throw new ModelException(
                printed.At,
                Messages.AssumptionBroken.With(Scenario.Broken(model, broken, scenario.Parameters))
            );
        }

        block.Current = scenario;
        var readings = Array.ConvertAll(block.Regions, region =>
        {
            var binder = new ExpressionBinder(block.ScopeOf(region.Scope));
            return binder.Capture(() => binder.Number(formula));
        });
        if (
            readings
                .SelectMany(reading => reading.Formula.Free)
                .FirstOrDefault(symbol => !values.ContainsKey(symbol)) is
            { } loose
        )
        {
            throw new ModelException(formula.At, Messages.NotYetANumber.With(loose.Name));
        }

        if (
            Array.Exists(readings, reading =>
                reading.Formula.Has(Op.Total) || reading.Formula.HasAny(model.Algebra.OfItems)
            )
        )
        {
            throw new ModelException(formula.At, Messages.NumberOfItems);
        }

        var (value, unit) = ExpressionBinder.Read(printed);
        var result = new ClaimResult
        {
            Right = value.ToDouble(),
            Printed = printed.Text,
            Claim = formula,
        };
        var chosen = Choose(readings, point, model.Minimizes, formula.At);
        bool isDefined =
            chosen is not null
            && !chosen.Guards.Any(guard =>
                point.Holds(guard) == false && point.Holds(guard.Inline().InTheLimit()) == false
            );
        var number = !isDefined ? null : point.InTheLimit(chosen!.Formula);
        if (number is null || (number.Sign is not null && !double.IsFinite(number.ToDouble())))
        {
            return result with
            {
                Verdict = Verdict.Undecided,
                Reason =
                    chosen is null ? "the point lies in no region"
                    : chosen.Formula.Has(Op.Integral)
                        ? "it is undefined here, or an integral in it has no bound on its error; "
                            + "put it in a report, and solve gives the cause"
                    : "it has no finite value here: a formula is undefined, a root is "
                        + "not bracketed, or there is no optimum",
            };
        }

        var tolerance = within is null
            ? unit
            : new[] { unit, ExpressionBinder.Read(within).Value * (within.Text.EndsWith('%') ? value.Abs : 1) }.Max()!;
        bool Exceeds(Ball x) => ((x + -value).Abs() + -tolerance).Sign == 1;
        var holding = block.Regions.Where((_, k) => readings[k].Formula.Inline() == chosen!.Formula.Inline()).ToList();
        if (
            Exceeds(number)
            && block.Audit.OfNumber(formula, holding, scenario, number.ToDouble(), unit.ToDouble() / 100)
                is { } disagreement
        )
        {
            return Auditing.ClaimAudit.Withheld(result, disagreement);
        }

        // The error of an integral is known, and may be more than the digits printed.
        var error = (number - number.Centre).Abs();
        bool isVague = chosen!.Formula.IsNumeric && !chosen.Formula.Has(Op.Opaque) && (error + -tolerance).Sign != -1;
        bool isUndecided = !Exceeds(number) && number.Exact is null && (isVague || Exceeds(number.Centre));
        return result with
        {
            Left = number.ToDouble(),
            Verdict =
                Exceeds(number) ? Verdict.Refuted
                : isUndecided ? Verdict.Undecided
                : Verdict.Holds,
            Reason = isUndecided ? "it cannot be computed to as many digits as are printed" : "",
        };
    }

    // Where the regions differ, the best of those that hold the point is meant.
    private static Value? Choose(Value[] readings, PrecisePoint point, bool minimizes, Location at)
    {
        bool Agree(IEnumerable<Value> some) => some.Select(reading => reading.Formula.Inline()).Distinct().Count() == 1;
        IEnumerable<Expr> Notes(Value reading) => reading.Notes.Where(note => note.Name == ClaimScope.RegionNote);
        var holding = Agree(readings)
            ? readings
            : Array.FindAll(readings, reading => Notes(reading).All(note => point.Holds(note[0]) != false));
        if (holding.Length == 0 || Agree(holding))
        {
            return holding.FirstOrDefault();
        }

        double Merit(Value reading) =>
            Notes(reading)
                .Select(note =>
                    point.Holds(note[0]) == true || note[0].Free.All(point.Values.ContainsKey)
                        ? point.Of(note[1])?.ToDouble()
                        : null
                )
                .FirstOrDefault(merit => merit is not null)
            ?? double.NaN;
        return holding.Any(reading => double.IsNaN(Merit(reading)))
            ? throw new ModelException(at, Messages.DiffersByRegion)
            : holding.MaxBy(reading => Merit(reading) * (minimizes ? -1 : 1));
    }
}
