using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>
/// The referee: a region's formulas, exactly as typed, at one value of each parameter and decision.
/// <code>
/// syntax tree ─▶ Walker (one node at a time) ─▶ Real (32 digits and an error, or a fault)
///                  └─ names come back here, and are worked out once
///                  └─ integrals, stocks, derivatives and limits are numeric: Quadrature, Trajectory, Nearby
/// </code>
/// It simplifies nothing and knows no closed form, so it shares no fault with the compiler that it audits.
/// </summary>
internal sealed class Point
{
    // How many parameters may each need a limit at once.
    private const int MostLimits = 3;

    private readonly Dictionary<string, Real> inputs;
    private readonly Dictionary<string, Real> values = [];
    private Stocks? stocks;

    // How many of the region's approximations apply.
    private readonly int approximations;

    private Point(TypedRegion region, Dictionary<string, Real> inputs, Budget budget, int approximations)
    {
        Region = region;
        Budget = budget;
        this.inputs = inputs;
        this.approximations = approximations;
    }

    public TypedRegion Region { get; }
    public Budget Budget { get; }

    /// <summary>The same point, without any <c>approximate</c>.</summary>
    public Point Exact => approximations == 0 ? this : field ??= new(Region, inputs, Budget, 0);

    /// <summary>The values that the model has met so far. A narrow peak is likely to stand at one.</summary>
    public IEnumerable<Real> Landmarks => inputs.Values.Concat(values.Values).Concat(Region.Numbers);

    /// <summary>The point with these values. A parameter that is left out has its default.</summary>
    public static Point Of(TypedRegion region, Dictionary<string, Real> given, Budget budget)
    {
        Dictionary<string, Real> inputs = [];
        var point = new Point(region, inputs, budget, region.Approximations.Length);
        foreach (var statement in region.Statements)
        {
            bool isGiven = statement is not (CaseStatement or ConditionStatement) && given.ContainsKey(statement.Name);
            var value =
                isGiven ? given[statement.Name]
                : statement is ParamStatement parameter ? point.Number(parameter.Value)
                : null;
            if (value is not null)
            {
                inputs[statement.Name] = value with { Inputs = 1UL << inputs.Count };
            }
        }

        return point;
    }

    /// <summary>A formula's value. A condition is 1 where it holds, and 0 where it does not.</summary>
    public Real Number(ExprSyntax formula) => WithLimits(point => new Walker(point, null).Of(formula));

    /// <summary>A name's value.</summary>
    public Real Number(string name) =>
        WithLimits(point => point.Named(name, [])) is var value && value.Fault?.Lacks is { } quantity
            ? Number(new CallSyntax(quantity.At, Walker.Shown, [new NameSyntax(quantity.At, name)]))
            : value;

    /// <summary>The point at which quantities of a kind have no values again.</summary>
    public Point Without<T>() =>
        inputs.Keys.Any(name => Region.Find(name) is T)
            ? new(Region, inputs.Where(input => Region.Find(input.Key) is not T).ToDictionary(), Budget, approximations)
            : this;

    /// <summary>
    /// The value of a parameter, a decision or a free variable; <see langword="null"/> for any other name.
    /// </summary>
    public Real? Input(string name) => inputs.GetValueOrDefault(name);

    /// <summary>The point with another value for one input, which reaches through every name.</summary>
    public Point With(string name, Real value) =>
        new(
            Region,
            new(inputs) { [name] = value with { Inputs = value.Inputs | (Input(name)?.Inputs ?? 0) } },
            Budget,
            approximations
        );

    /// <summary>
    /// The point at which the model is best, with these parameters; <see langword="null"/> if none is known.
    /// </summary>
    public Point? AtOptimum() =>
        Region.Optimum?.Invoke(inputs) is { } best
            ? best.Decisions.Aggregate(new Point(best.Region, inputs, Budget, approximations), (point, x) =>
                point.With(x.Key, x.Value)
            )
            : null;

    /// <summary>A player's best answer to this point's earlier decisions.</summary>
    public Real Response(string decision) => Region.Response?.Invoke(decision, inputs) ?? Real.Unsure;

    /// <summary>
    /// Where a parameter's value makes a formula divide by 0 whatever the decisions, its limit is meant.
    /// </summary>
    public Real WithLimits(Func<Point, Real> formula, int depth = 0)
    {
        var value = formula(this);
        if (value.Fault is not { Kind: FaultKind.DividesByZero } fault)
        {
            return value;
        }

        bool Persists(Point moved) =>
            formula(moved).Fault is { Kind: FaultKind.DividesByZero } other && ReferenceEquals(other.Part, fault.Part);
        var causes = inputs.Keys.Where(name => (inputs[name].Inputs & fault.Inputs) != 0).ToList();
        var decisions = causes.FindAll(IsDecision);
        if (decisions.Count > 0 && !Persists(Nudged(decisions)))
        {
            return value;
        }

        var parameters = causes.Except(decisions).ToList();
        string? cause = parameters.Find(name => !Persists(Nudged([name])));
        if (cause is null || depth == MostLimits)
        {
            return parameters.Count > 0 && !Persists(Nudged(parameters)) ? Real.Unsure : value;
        }

        var limit = Nearby.Derivatives(x => With(cause, new(x, 0)).WithLimits(formula, depth + 1), inputs[cause], 0)[0];
        // The language promises the limit only of a 0/0 that the parameter brings for all decisions.
        bool isPromised =
            fault.Cause != Functions.PowerOfZero
            && (
                !Budget.IsThorough
                || depth > 0
                || Nudged([.. inputs.Keys.Where(IsDecision)]).WithLimits(formula, depth + 1).Fault is null
            );
        return limit.Fault?.Cause == Nearby.Pole ? value
            : isPromised && limit.Fault is null ? limit
            : Real.Unsure;
    }

    /// <summary>A name of the model, with its arguments if it is a function.</summary>
    public Real Named(string name, Real[] arguments)
    {
        if (inputs.TryGetValue(name, out var known) || values.TryGetValue(name, out known))
        {
            return known;
        }

        var value = Define(name, arguments);
        return arguments.Length == 0 ? values[name] = value : value;
    }

    private bool IsDecision(string name) => Region.Find(name) is DecideStatement or FreeStatement;

    private Point Nudged(List<string> names) =>
        names
            .Index()
            .Aggregate(this, (point, x) =>
                point.With(
                    x.Item,
                    new(inputs[x.Item].Value + (1 + inputs[x.Item].Size) * 1e-7 * Math.Sqrt(2 + x.Index), 0)
                )
            );

    private Real Define(string name, Real[] arguments)
    {
        if (name is "costs" or "revenues")
        {
            var role = name == "costs" ? Role.Cost : Role.Revenue;
            var parts = Region.Statements.OfType<FormulaStatement>().Where(part => part.Role == role);
            return parts.Aggregate(Real.Zero, (sum, part) => sum + Named(part.Name, []));
        }

        if (name.LastIndexOf('.') is > 0 and var dot && Region.OtherCase is not null)
        {
            return new Point(Region.OtherCase(name[..dot]), inputs, Budget, approximations).Named(
                name[(dot + 1)..],
                arguments
            );
        }

        if (approximations > 0 && !Region.ClaimNames.Contains(name) && Region.Find(name) is not UncertainStatement)
        {
            return Approximated(name, arguments);
        }

        return Region.Find(name) switch
        {
            // A demand such as D(p) is reported at the decisions that its arguments are named after.
            FormulaStatement formula => new Walker(this, null)
                .With(arguments.Length == 0 ? [] : formula.Variables, arguments)
                .Of(formula.Body),
            StockStatement stock => (stocks ??= new(this)).Level(stock, arguments[0]),
            UncertainStatement quantity => Real.Unsure with
            {
                Fault = new(FaultKind.Uncertain, "has no one value") { Lacks = quantity },
            },
            TiersStatement tiers when Region.Tiers[name] > 0 => new Walker(this, null).Of(
                tiers.Steps[Region.Tiers[name] - 1].Value
            ),
            _ => Real.Unsure,
        };
    }

    // The Taylor polynomial of the name, as the earlier approximations left it.
    private Real Approximated(string name, Real[] arguments)
    {
        var (_, isOfExponentials, small, order) = Region.Approximations[approximations - 1];
        var earlier = approximations == 1 ? Exact : new Point(Region, inputs, Budget, approximations - 1);
        var exact = earlier.Named(name, arguments);
        if (!Region.Uses(name).Contains(small.Name) || Walker.IsCondition(Region, name))
        {
            return exact;
        }

        if (exact.Fault?.Lacks is not null)
        {
            return exact;
        }

        // To approximate the exponentials is a rule about a closed form, which the referee does not have.
        if (isOfExponentials || Input(small.Name) is not { } x || exact.Fault is { Kind: not FaultKind.DividesByZero })
        {
            return Real.Unsure;
        }

        Real At(Wide value) =>
            earlier.With(small.Name, new(value, 0)).WithLimits(point => point.Named(name, arguments));
        var derivatives = Nearby.Derivatives(At, Real.Zero, order);
        var sum = derivatives[order];
        for (int k = order; k >= 1; k--)
        {
            sum = derivatives[k - 1] + sum * x / Real.Of(k);
        }

        return sum.Fault is null ? sum : Real.Unsure;
    }
}
