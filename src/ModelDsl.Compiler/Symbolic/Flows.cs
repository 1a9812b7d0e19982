using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>Differential equations in symbols of their own, as the time runs from 0 to 1.</summary>
internal sealed record FlowSystem(Expr Time, Expr[] Levels, Expr[] Constants, Expr[] Rates)
{
    /// <summary>
    /// For a system of stocks, its rates in the model's time, which the first two constants start and end.
    /// </summary>
    public Expr[]? InTime { get; init; }

    /// <summary>Whether a rate has a choice or a step, besides that of the clock.</summary>
    public bool HasKinks =>
        Array.Exists(Rates, rate =>
            rate.Nodes()
                .Exists(e => e.IsStep || (e.AsChoice() is var (test, _, _) && test.Args.FirstOrDefault() != Time))
        );
}

/// <summary>
/// Systems of equations with no closed form. An <see cref="Op.Flow"/> names a system and one of its levels, and has
/// for arguments the starting levels and then the constants, so values go into it as into any function. Its integral
/// and its derivative are levels of larger systems, and so are as accurate as it is.
/// </summary>
internal sealed class Flows(Algebra algebra)
{
    // Of a difference that stands for a derivative across a jump.
    private static readonly Rational RelativeStep = new(1, 4096);
    private const int MostLevels = 200;

    private readonly List<FlowSystem> systems = [];
    private readonly Dictionary<Expr, int> numbers = [];

    // What each node stands for, in the user's terms. That of a stock is kept with its time left open.
    private readonly Dictionary<Expr, Expr> meanings = [];

    private Expr Time => algebra.Symbol("time#flow");

    public (FlowSystem System, int Index) Of(Expr flow) =>
        flow.Name.Split(':') is [var system, var index]
            ? (systems[int.Parse(system, null)], int.Parse(index, null))
            : throw new ArgumentException("This is not a flow.", nameof(flow));

    public Expr Level(string name, Expr[] arguments)
    {
        var flow = algebra.Node(Op.Flow, arguments, name);
        var (system, index) = Of(flow);
        int start = system.Levels.Length;
        return arguments.Contains(algebra.Undefined) ? algebra.Undefined
            : system.InTime is not null && arguments[start] == arguments[start + 1] ? arguments[index]
            : flow;
    }

    /// <summary>The levels at one time, given their rates in t and their values at another.</summary>
    public Expr[] Solve(Expr[] rates, Expr[] levels, Expr t, Expr from, Expr[] values, Expr to)
    {
        Expr[] own = [.. levels.Select((_, i) => LevelSymbol(i))];
        Expr[] varying = [t, .. levels];
        List<Expr> constants = [from.Inline(), to.Inline()];
        var lifted = varying.Zip([Time, .. own]).ToDictionary();
        Expr Lift(Expr rate) =>
            rate.Inline()
                .Rewrite(lifted, (e, inner) =>
                {
                    bool isOuter = !e.IsCondition && e.Free.Length > 0 && Array.TrueForAll(e.Free, rate.Has);
                    if (!isOuter || e.HasAny(varying))
                    {
                        return e.Free.Length == 0 ? e : e.Map(inner);
                    }

                    constants.Add(e);
                    return ConstantSymbol(constants.Count - 1);
                });
        var inTime = Array.ConvertAll(rates, Lift);

        // The clock starts and stops slowly, which tames a singular rate at either end.
        var span = ConstantSymbol(1) - ConstantSymbol(0);
        var rest = algebra.One - Time;
        var early = ConstantSymbol(0) + span * Time.Pow(3) * (rest.Pow(2) * 6 + rest * 3 + 1);
        var late = ConstantSymbol(1) - span * rest.Pow(3) * (Time.Pow(2) * 6 + Time * 3 + 1);
        var clock = algebra.If(algebra.Less(Time, algebra.Number(Rational.Half)), early, late);
        var speed = span * Time.Pow(2) * rest.Pow(2) * 30;
        var scaled = Array.ConvertAll(inTime, rate => speed * rate.With(Time, clock));
        int number = Register(scaled, constants.Count, inTime);
        Expr[] arguments = [.. values.Select(value => value.Inline()), .. constants];
        return [.. levels.Select((_, i) => Level($"{number}:{i}", arguments))];
    }

    /// <summary>Has a stock's level printed as a call of its name.</summary>
    public void Name(Expr level, string stock)
    {
        if (level.Op == Op.Flow && Of(level).System.InTime is not null)
        {
            meanings.TryAdd(WithTimeOpen(level), algebra.Symbol(stock));
        }
    }

    /// <summary>
    /// What a level stands for: a note named for a stock with its time, a note named diff, or an integral. There is
    /// none once other values have been put into it.
    /// </summary>
    public Expr Meaning(Expr flow) =>
        meanings.GetValueOrDefault(flow)
        ?? (
            Of(flow).System is { InTime: not null } system && meanings.TryGetValue(WithTimeOpen(flow), out var stock)
                ? algebra.Node(Op.Note, [flow[system.Levels.Length + 1]], stock.Name)
                : throw new TooLargeException(Messages.FlowNotPrinted)
        );

    /// <summary>The integral of a formula that holds levels; <see langword="null"/> if it holds none.</summary>
    public Expr? Integral(Expr body, Expr t, Expr from, Expr to)
    {
        var flows = body.Nodes(e => e.Has(Op.Flow) && e.Has(t) && !e.Binds).FindAll(e => e.Op == Op.Flow);
        if (!body.Nodes(e => e.Has(t)).Exists(e => e.Op == Op.Flow))
        {
            return null;
        }

        var stocks = flows.FindAll(flow => IsStockAt(flow, t));
        bool startsAtEnd = stocks.Exists(flow => flow[Of(flow).System.Levels.Length] == to.Inline());
        var integral =
            from.IsInfinite || to.IsInfinite ? OverHalfLine(body, t, from, to)
            : startsAtEnd ? Beside(stocks, -body, t, to, from)
            : Beside(stocks, body, t, from, to);
        if (integral.Op == Op.Flow)
        {
            meanings.TryAdd(integral, algebra.Close(Op.Integral, body, t, from, to));
        }

        return integral;
    }

    /// <summary>The derivative by x, given that of each argument.</summary>
    public Expr Derivative(Expr flow, Expr x, Func<Expr, Expr> derivative)
    {
        var (system, index) = Of(flow);
        int count = system.Levels.Length;
        var slopes = Array.ConvertAll(flow.Args, derivative.Invoke);
        int[] moving = [.. Enumerable.Range(0, system.Constants.Length).Where(j => !slopes[count + j].IsZero)];
        if (moving.Length == 0 && Array.TrueForAll(slopes, slope => slope.IsZero))
        {
            return algebra.Zero;
        }

        Expr[] changing = [.. system.Levels, .. moving.Select(j => system.Constants[j])];
        bool Jumps(Expr e) => (e.Op == Op.If || e.IsStep) && e[0].HasAny(changing);
        if (Array.Exists(system.Rates, rate => rate.Nodes().Exists(Jumps)))
        {
            return AcrossJump(flow, x);
        }

        Expr[] changes =
        [
            .. system.Levels.Select((_, i) => LevelSymbol(count + i)),
            .. moving.Select((_, j) => ConstantSymbol(system.Constants.Length + j)),
        ];
        var added = system.Rates.Select(rate => algebra.Sum(changing.Zip(changes, (y, dy) => rate.Derivative(y) * dy)));
        int number = Register([.. system.Rates, .. added], system.Constants.Length + moving.Length, null);
        Expr[] arguments =
        [
            .. flow.Args[..count],
            .. slopes[..count],
            .. flow.Args[count..],
            .. moving.Select(j => slopes[count + j]),
        ];
        var result = Level($"{number}:{count + index}", arguments);
        meanings.TryAdd(result, algebra.Node(Op.Note, [flow, x], "diff"));
        return result;
    }

    // The equations of the sensitivities would miss what a moving jump adds, so a difference of order 4 stands in.
    private Expr AcrossJump(Expr flow, Expr x)
    {
        var step = algebra.If(algebra.Compare(Op.Equal, x, algebra.Zero), algebra.One, x) * RelativeStep;
        Expr Rise(int steps) => flow.With(x, x + step * steps) - flow.With(x, x - step * steps);
        return (Rise(1) * 8 - Rise(2)) / (step * 12);
    }

    private Expr LevelSymbol(int index) => algebra.Symbol($"level{index}#flow");

    private Expr ConstantSymbol(int index) => algebra.Symbol($"constant{index}#flow");

    private int Register(Expr[] rates, int constants, Expr[]? inTime)
    {
        if (rates.Length > MostLevels)
        {
            throw new TooLargeException(Messages.TooMuchWork);
        }

        var key = algebra.Node(Op.Tuple, [.. rates, algebra.Number(constants)]);
        if (numbers.TryAdd(key, systems.Count))
        {
            Expr[] levels = [.. rates.Select((_, i) => LevelSymbol(i))];
            systems.Add(
                new(Time, levels, [.. Enumerable.Range(0, constants).Select(ConstantSymbol)], rates) { InTime = inTime }
            );
        }

        return numbers[key];
    }

    private Expr WithTimeOpen(Expr flow)
    {
        int place = Of(flow).System.Levels.Length + 1;
        return algebra.Node(Op.Flow, [.. flow.Args[..place], Time, .. flow.Args[(place + 1)..]], flow.Name);
    }

    private bool IsStockAt(Expr flow, Expr t) =>
        Of(flow).System is { InTime: not null } system
        && flow[system.Levels.Length + 1] == t
        && flow.Args.Count(argument => argument.Has(t)) == 1;

    // The integral as one more level beside those of the stocks in it.
    private Expr Beside(List<Expr> stocks, Expr body, Expr t, Expr from, Expr to)
    {
        List<Expr> rates = [],
            levels = [],
            values = [];
        foreach (var together in stocks.GroupBy(flow => algebra.Node(Op.Tuple, flow.Args, flow.Name.Split(':')[0])))
        {
            var (system, _) = Of(together.First());
            var own = Array.ConvertAll(system.Levels, _ => algebra.Fresh("y"));
            var given = system
                .Levels.Zip(own)
                .Concat(system.Constants.Zip(together.Key.Args[own.Length..]))
                .Append((Time, t))
                .ToDictionary();
            rates.AddRange(system.InTime!.Select(rate => rate.With(given)));
            levels.AddRange(own);
            values.AddRange(
                own.Select((_, i) => Level($"{together.Key.Name}:{i}", together.Key.Args).With(t, from.Inline()))
            );
            body = together.Aggregate(body, (rest, flow) => rest.Replace(flow, own[Of(flow).Index]));
        }

        return Solve([.. rates, body], [.. levels, algebra.Fresh("y")], t, from, [.. values, algebra.Zero], to)[^1];
    }

    private Expr OverHalfLine(Expr body, Expr t, Expr from, Expr to)
    {
        if (from.IsInfinite)
        {
            return to.IsInfinite
                ? OverHalfLine(body, t, algebra.Zero, to) - OverHalfLine(body, t, algebra.Zero, from)
                : -OverHalfLine(body, t, to, from);
        }

        var s = algebra.Fresh("s");
        var rest = algebra.One - s;
        var mapped = body.With(t, from + s / rest * to.Coefficient) / rest.Pow(2) * to.Coefficient;
        return Beside([], mapped, s, algebra.Zero, algebra.One);
    }
}
