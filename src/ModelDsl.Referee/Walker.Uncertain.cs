using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>
/// Expectations and fuzzy measures. A formula that meets a quantity with no value yet fails, and names it. It is then
/// tried again at each of that quantity's values.
/// </summary>
internal sealed partial class Walker
{
    /// <summary>The name of a call that stands for what results show of its argument.</summary>
    public const string Shown = "as shown";

    private Real Uncertain(CallSyntax call)
    {
        Real Formula(Point at) => new Walker(at, locals).WithLimits(call.Arguments[0]);
        var open = point.Without<RandomStatement>();
        switch (call.Name)
        {
            case "expect" or "prob":
                return Mean(open, Formula);
            case "variance":
                var mean = Mean(open, Formula);
                return mean.Fault is not null
                    ? mean
                    : Mean(open, at => Functions.Power(Formula(at) - mean, Real.Of(2)));
            case Shown:
                return Measure(point, at => Mean(at, Formula), Measures.UsedIn(point.Region.Statements));
            default:
                return Measure(point.Without<FuzzyStatement>(), Formula, call.Name);
        }
    }

    private static Real Mean(Point at, Func<Point, Real> formula)
    {
        var value = formula(at);
        if (value.Fault?.Lacks is not RandomStatement random)
        {
            return value;
        }

        Real[] arguments = [.. random.Arguments.Select(at.Number)];
        double[] marks = at.Budget.IsThorough ? [.. at.Landmarks.Select(mark => mark.Value.High)] : [];
        return new Chance(marks).Mean(random.Family, arguments, x => Mean(at.With(random.Name, x), formula));
    }

    private static Real Measure(Point at, Func<Point, Real> formula, string measure)
    {
        Real Extreme(Point corner, int low, int high, int side)
        {
            var value = formula(corner);
            if (value.Fault?.Lacks is not FuzzyStatement fuzzy)
            {
                return value;
            }

            Real At(int end) =>
                corner.Number(fuzzy.Arguments[end]) is var x && x.Fault is null
                    ? Extreme(corner.With(fuzzy.Name, x), low, high, side)
                    : x;
            return fuzzy.Arguments[low] == fuzzy.Arguments[high] ? At(low) : Functions.Extreme(At(low), At(high), side);
        }

        var crisp = formula(at);
        if (crisp.Fault?.Lacks is not FuzzyStatement)
        {
            return crisp;
        }

        var support = Extreme(at, 0, 3, -1) + Extreme(at, 0, 3, 1);
        var core = Extreme(at, 1, 2, -1) + Extreme(at, 1, 2, 1);
        return measure == Measures.SignedDistance
            ? (support + core) / Real.Of(4)
            : (support + core + core) / Real.Of(6);
    }
}
