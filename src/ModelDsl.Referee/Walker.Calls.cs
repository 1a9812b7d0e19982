using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>The model's own functions, and the built-in ones that take a formula rather than a number.</summary>
internal sealed partial class Walker
{
    // Thorough quadrature cuts each stretch between landmarks into this many panels.
    private const int ThoroughPanels = 16;
    private const int RootSamples = 16,
        ThoroughRootSamples = 1024,
        NegligibleTerms = 30;

    /// <summary>A parameter or a decision is changed in every name that uses it. Any other variable is local.</summary>
    public Walker With(IReadOnlyList<string> names, Real[] values)
    {
        var (moved, inner) = (point, locals);
        for (int k = 0; k < names.Count; k++)
        {
            bool isInput =
                point.Input(names[k]) is not null
                || point.Region.Find(names[k]) is DecideStatement or FreeStatement or UncertainStatement;
            if (isInput && inner?.Find(names[k]) is null)
            {
                moved = moved.With(names[k], values[k]);
            }
            else
            {
                inner = new(names[k], values[k], inner);
            }
        }

        return new(moved, inner);
    }

    private Real Call(CallSyntax call)
    {
        var arguments = call.Arguments;
        var own = point.Region.Find(call.Name);

        // In its own equation, a stock is its level at the present time.
        if (own is StockStatement && locals?.Find(call.Name) is { } level)
        {
            return level;
        }

        if (own is StockStatement or FormulaStatement { Variables: not [] } || call.Name.Contains('.'))
        {
            Real[] values = [.. arguments.Select(Of)];
            return Array.Find(values, value => value.Fault is not null) ?? point.Named(call.Name, values);
        }

        return call.Name switch
        {
            "min" or "max" => arguments
                .Select(Of)
                .Aggregate((x, y) => Functions.Extreme(x, y, call.Name == "max" ? 1 : -1)),
            "integral" => Integral(call),
            "diff" => Derivative(call),
            "at" => At(call),
            "root" => Root(call),
            "sum" => arguments.Count == 1 ? Of(arguments[0]) : Sum(call),
            "expect" or "prob" or "variance" or Measures.GradedMean or Measures.SignedDistance or Shown => Uncertain(
                call
            ),
            "gammacdf" => GammaFunctions.Share(Of(arguments[0]), Of(arguments[1])),
            "polygamma" when (int)Of(arguments[0]).Size + 1 is var order => Nearby.Derivatives(
                x => GammaFunctions.Logarithm(new(x, 0)),
                Of(arguments[1]),
                order
            )[order],
            "exact" => new Walker(point.Exact, locals).Of(arguments[0]),
            "response" => point.Response(((NameSyntax)arguments[0]).Name),
            "optimum" => point.AtOptimum() is { } best
                ? new Walker(best, locals).WithLimits(arguments[0])
                : Real.Unsure,
            _ => Functions.Call(call.Name, Of(arguments[0])) ?? Real.Unsure,
        };
    }

    private Real WithLimits(ExprSyntax formula) => point.WithLimits(near => new Walker(near, locals).Of(formula));

    // The call's first argument as a function of the variable that its second names.
    private Func<Wide, Real> Body(CallSyntax call)
    {
        string[] variable = [((NameSyntax)call.Arguments[1]).Name];
        return x => With(variable, [new(x, 0)]).Of(call.Arguments[0]);
    }

    private Real At(CallSyntax call)
    {
        var settings = call.Arguments.OfType<SettingSyntax>().ToList();
        Real[] values = [.. settings.Select(setting => Of(setting.Value))];
        return Array.Find(values, value => value.Fault is not null)
            ?? With(settings.ConvertAll(setting => setting.Name), values).WithLimits(call.Arguments[0]);
    }

    private Real Derivative(CallSyntax call)
    {
        int order = call.Arguments.Count == 2 ? 1 : (int)Math.Round(Of(call.Arguments[2]).Value.High);
        var here = Of(call.Arguments[0]);
        return here.Fault is not null ? here : Nearby.Derivatives(Body(call), Of(call.Arguments[1]), order)[order];
    }

    private Real Root(CallSyntax call)
    {
        var (from, to) = (End(call.Arguments[2]), End(call.Arguments[3]));
        var (low, high) = from.Value.High <= to.Value.High ? (from, to) : (to, from);
        int samples = point.Budget.IsThorough ? ThoroughRootSamples : RootSamples;
        return Real.Failed(from, to) ?? Nearby.FirstRoot(Body(call), low.Value, high.Value, samples);
    }

    // An endless sum is taken to have settled once many terms in a row are negligible.
    private Real Sum(CallSyntax call)
    {
        var first = Functions.Call("ceil", Of(call.Arguments[2]))!;
        bool isEndless = Infinity(call.Arguments[3]) > 0;
        var last = isEndless ? Real.Of(Real.Largest / 4) : Functions.Call("floor", Of(call.Arguments[3]))!;
        string[] variable = [((NameSyntax)call.Arguments[1]).Name];
        var sum = Real.Failed(first, last) ?? Real.Zero;
        int negligible = 0;
        for (var k = first; sum.Fault is null && k.Value.High <= last.Value.High; k += Real.One)
        {
            var term = With(variable, [k]).Of(call.Arguments[0]);
            sum += term;
            negligible = term.Size < 1e-24 * sum.Size ? negligible + 1 : 0;
            if (isEndless && negligible == NegligibleTerms)
            {
                return sum.Blurred(1e-18 * sum.Size);
            }
        }

        return sum;
    }

    private Real End(ExprSyntax end) => Infinity(end) == 0 ? Of(end) : new(Infinity(end) * double.PositiveInfinity, 0);

    private Real Integral(CallSyntax call)
    {
        var (from, to) = (End(call.Arguments[2]), End(call.Arguments[3]));
        if (Real.Failed(from, to) is { } failed)
        {
            return failed;
        }

        var body = Body(call);

        // An error in a limit adds or takes away a sliver of the integral.
        double Sliver(Real end) =>
            end.Error == 0
                ? 0
                : 4
                    * end.Error
                    * body(end.Value) switch
                    {
                        { Fault: null } value => value.Size,
                        _ => 1e15,
                    };
        if (from.Value == to.Value)
        {
            // Whether an integrand must be defined over an empty range is a matter of taste.
            bool isDefined = ((double[])[-1e-9, 0, 1e-9]).All(step => body(from.Value + step).Fault is null);
            return isDefined ? Real.Zero.Blurred(Sliver(from) + Sliver(to)) : Real.Unsure;
        }

        bool isForward =
            from.Value.High == to.Value.High ? from.Value.Low < to.Value.Low : from.Value.High < to.Value.High;
        // A limit may be on the edge of the integrand's domain, so it is drawn in by its error.
        var (low, high) = isForward ? (from, to) : (to, from);
        bool isWide = !((high.Value - low.Value).Size <= 4 * (low.Error + high.Error));
        Wide Drawn(Real end, int direction) => isWide && end.Error > 0 ? end.Value + direction * end.Error : end.Value;
        var integral = Between(body, Drawn(low, 1), Drawn(high, -1));
        integral = isForward ? integral : -integral;
        return (integral with { Inputs = integral.Inputs | from.Inputs | to.Inputs }).Blurred(
            Sliver(from) + Sliver(to)
        );
    }

    private Real Between(Func<Wide, Real> body, Wide low, Wide high)
    {
        if (double.IsInfinity(low.High))
        {
            return double.IsInfinity(high.High)
                ? Between(body, low, 0) + Between(body, 0, high)
                : Between(t => body(-t), -high, double.PositiveInfinity);
        }

        if (!point.Budget.IsThorough)
        {
            return Quadrature.Integrate(body, [low, high]);
        }

        // One evaluation reads the integrand's own numbers. Each of them, of either sign, may mark a peak.
        body(low);
        var marks = point.Landmarks.SelectMany(mark => (double[])[mark.Value.High, -mark.Value.High, 0]);
        marks = marks.Concat(Enumerable.Range(0, 9).Select(k => low.High + Math.Pow(10, k)));
        List<Wide> cuts = [low];
        foreach (
            var end in marks
                .Where(mark => mark > low.High && mark < high.High)
                .Distinct()
                .Order()
                .Select(mark => (Wide)mark)
                .Append(high)
        )
        {
            var start = cuts[^1];
            int panels = double.IsFinite(end.High) ? ThoroughPanels : 1;
            cuts.AddRange(Enumerable.Range(1, panels - 1).Select(k => start + (end - start) * k / panels));
            cuts.Add(end);
        }

        // If every sample is 0, all the mass may still lie between them.
        var integral = Quadrature.Integrate(body, cuts);
        return integral.Size <= 1e-200 ? Real.Unsure : integral;
    }
}
