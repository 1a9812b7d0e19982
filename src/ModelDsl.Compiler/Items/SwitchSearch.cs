using ModelDsl.Binding;
using ModelDsl.Lowering;
using ModelDsl.Symbolic;

namespace ModelDsl.Items;

/// <summary>The best point found in a region: its value as minimised, and the prices of its named limits.</summary>
internal sealed record Found(double Value, double[] Point, Dictionary<Requirement, double> Prices)
{
    /// <summary>Whether it lies against an open end or a strict condition.</summary>
    public bool IsApproached { get; init; }
}

/// <summary>
/// Searches one region of a model with many decisions. Each comparison in a choice is a switch, such as whether a
/// period has an order. With the switches and the whole numbers set, the problem is smooth, and goes to the
/// LocalSolver.
/// The search tries every way to set a few neighbouring switches, all along the row, until nothing gains.
/// </summary>
internal sealed class SwitchSearch
{
    private const double Rough = 1e-6,
        Fine = 1e-10;
    private const int Window = 5,
        WholeWindow = 8;

    // An open end is kept this share away, and a switch that is no bound this share of its terms.
    private const double Margin = 1e-12,
        SwitchMargin = 1e-10;

    private readonly Algebra algebra;
    private readonly Expr[] decisions;
    private readonly double[] low,
        high;
    private readonly List<(Expr Gap, int Sense, Requirement Source)> constraints = [];
    private readonly List<Expr> switches = [];

    // The constraints that are strict, and the values that stand for open ends.
    private readonly List<int> strict = [];
    private readonly HashSet<(int Decision, double Value)> openEnds = [];
    private readonly Circuit circuit;
    private readonly double mostWork;
    private readonly HashSet<string> tried = [];
    private (double Value, double[] Inputs) best;

    /// <param name="region">The region.</param>
    /// <param name="plain">Puts the scenario's values in a formula.</param>
    /// <param name="held">Each decision's fixed value, or NaN.</param>
    /// <param name="mostWork">How many steps of the circuit the search may run.</param>
    public SwitchSearch(Region region, Func<Expr, Expr> plain, double[] held, double mostWork)
    {
        var model = region.Scope.Model;
        algebra = model.Algebra;
        decisions = model.DecisionSymbols;
        this.mostWork = mostWork;
        low = Array.ConvertAll(held, x => double.IsNaN(x) ? double.NegativeInfinity : x);
        high = Array.ConvertAll(held, x => double.IsNaN(x) ? double.PositiveInfinity : x);
        var objective = plain(region.Objective) * (model.Minimizes ? 1 : -1);
        foreach (
            var requirement in region.Requirements.Where(one =>
                one.Kind != RequirementKind.Defined || !one.Condition.Inline().IsThin()
            )
        )
        {
            foreach (
                var condition in plain(requirement.Condition)
                    .Conjuncts()
                    .Where(condition => !TakeBound(condition, true, low, high))
            )
            {
                var gap = condition.Op is Op.AtMost or Op.Less or Op.Equal
                    ? condition[0] - condition[1]
                    : algebra.If(condition, algebra.Zero, algebra.One);
                if (condition.Op == Op.Less)
                {
                    strict.Add(constraints.Count);
                }

                constraints.Add((gap, condition.Op == Op.Equal ? LocalSolver.Equal : 1, requirement));
            }
        }

        foreach (int i in Wholes)
        {
            (low[i], high[i]) = (Math.Ceiling(low[i]), Math.Floor(high[i]));
        }

        Dictionary<Expr, Expr> switched = [];
        Expr[] formulas = [Switched(objective, switched), .. constraints.Select(one => Switched(one.Gap, switched))];
        Expr Edge(Expr test) =>
            test[0]
            - test[1]
            + Setting(switches.IndexOf(test)) * (test[0] - test[1]).SizeOfTerms() * Rational.FromDecimal(SwitchMargin);
        var yesOrNo = Wholes.Where(i => high[i] - low[i] == 1).Select(i => (Input: i, Last: i));
        var tests = switches.Select(
            (test, k) => (Input: decisions.Length + k, Last: test.Free.Max(x => Array.IndexOf(decisions, x)))
        );
        Flips = [.. yesOrNo.Concat(tests).OrderBy(one => one.Last).Select(one => one.Input)];
        circuit = new(
            [.. decisions, .. switches.Select((_, k) => Setting(k))],
            [.. formulas, .. switches.Select(Edge)]
        );
    }

    // The inputs that have two values, switches and whole numbers, in the order of the last decision that each uses.
    private int[] Flips { get; }

    private IEnumerable<int> Wholes =>
        Enumerable.Range(0, decisions.Length).Where(i => algebra.Wholes.Contains(decisions[i]));

    public Found? Run()
    {
        best = (double.PositiveInfinity, []);
        foreach (double size in (double[])[1, 0.03, 30])
        {
            double[] inputs = [.. low.Zip(high, (from, to) => Start(from, to, size)), .. switches.Select(_ => 1.0)];
            for (int round = 0; round < 3; round++)
            {
                // A switch's test may hold other switches.
                circuit.Run(inputs);
                for (int k = 0; k < switches.Count; k++)
                {
                    inputs[decisions.Length + k] = circuit[1 + constraints.Count + k] <= 0 ? 1 : -1;
                }
            }

            Solve(inputs, Rough, isRelaxed: true);
            tried.Clear();

            // Rounding up often keeps what the nearest whole number breaks.
            foreach (double bias in (double[])[0.5, 1 - Rough])
            {
                double[] rounded = [.. inputs];
                foreach (int i in Wholes)
                {
                    rounded[i] = Math.Floor(inputs[i] + bias);
                }

                best.Inputs = best.Inputs.Length == 0 ? [.. rounded] : best.Inputs;
                Try(rounded);
            }
        }

        while (circuit.Work < mostWork && Improves()) { }

        double[] point = [.. best.Inputs];
        var (value, solver) = Solve(point, Fine);
        if (!double.IsFinite(value))
        {
            point = [.. best.Inputs];
            (value, solver) = Solve(point, Rough / 100);
        }

        var prices = constraints
            .Index()
            .GroupBy(one => one.Item.Source, one => solver.PriceOf(one.Index))
            .ToDictionary(same => same.Key, same => same.Sum());
        bool isApproached =
            strict.Exists(j => solver.PriceOf(j) != 0 && !IsWhole(constraints[j].Gap))
            || openEnds.Any(end =>
                point[end.Decision] == end.Value && !algebra.Wholes.Contains(decisions[end.Decision])
            );
        return double.IsFinite(value)
            ? new(value, point[..decisions.Length], prices) { IsApproached = isApproached }
            : null;
    }

    private static double Start(double from, double to, double size) =>
        double.IsFinite(to - from) ? from + (to - from) * Math.Min(size / 2, 0.97)
        : double.IsFinite(from) ? from + size * Math.Max(1, Math.Abs(from))
        : double.IsFinite(to) ? to - size * Math.Max(1, Math.Abs(to))
        : size;

    private bool IsWhole(Expr formula) => Array.TrueForAll(formula.Free, algebra.Wholes.Contains);

    // It is 1 where the switch's test holds, and -1 where it does not.
    private Expr Setting(int index) => algebra.Symbol($"switch {index}");

    private Expr Switched(Expr formula, Dictionary<Expr, Expr> memo) => formula.Rewrite(memo, (e, inner) =>
        {
            if (!e.HasAny(decisions) || e.Binds || !(e.HasChoice() || e.IsCondition))
            {
                return e;
            }

            if (e.AsChoice() is var (condition, then, otherwise))
            {
                return algebra.If(inner(condition), inner(then), inner(otherwise));
            }

            if (!e.IsComparison)
            {
                return e.Map(inner);
            }

            if (e.Op != Op.AtMost)
            {
                var equal = algebra.And([algebra.AtMost(e[0], e[1]), algebra.AtMost(e[1], e[0])]);
                return e.Op == Op.Less ? algebra.Not(inner(algebra.Not(e)))
                    : e.Op == Op.Equal ? inner(equal)
                    : algebra.Not(inner(equal));
            }

            switches.Add(algebra.Node(Op.AtMost, [inner(e[0]), inner(e[1])]));
            return algebra.Less(algebra.Zero, Setting(switches.Count - 1));
        });

    // False unless the condition, or its negation, is a plain bound on one decision.
    private bool TakeBound(Expr condition, bool holds, double[] lows, double[] highs)
    {
        if (
            condition.Op is not (Op.AtMost or Op.Less)
            || condition.Free.Length != 1
            || PieceForm.Linear(condition[0] - condition[1], decisions) is not var (i, level, slope)
        )
        {
            return false;
        }

        double end = Emit.Evaluator.Constant(-level / slope);
        double inset = holds == (condition.Op == Op.Less) ? Margin * Math.Max(Math.Abs(end), 1e-3) : 0;
        bool isUpper = Emit.Evaluator.Constant(slope) > 0 == holds;
        end += isUpper ? -inset : inset;
        if (inset > 0)
        {
            openEnds.Add((i, end));
        }

        if (isUpper)
        {
            highs[i] = Math.Min(highs[i], end);
        }
        else
        {
            lows[i] = Math.Max(lows[i], end);
        }

        return true;
    }

    private (double Value, LocalSolver Solver) Solve(double[] inputs, double tolerance, bool isRelaxed = false)
    {
        double[] lows = [.. low],
            highs = [.. high];
        int Sense(Expr test, int k) =>
            TakeBound(test, inputs[decisions.Length + k] > 0, lows, highs) ? 0 : (int)inputs[decisions.Length + k];
        int[] senses = [.. constraints.Select(one => one.Sense), .. switches.Select(Sense)];
        foreach (int i in isRelaxed ? [] : Wholes)
        {
            (lows[i], highs[i]) = (Math.Max(lows[i], inputs[i]), Math.Min(highs[i], inputs[i]));
        }

        algebra.ResetWork();
        var solver = new LocalSolver(circuit, inputs, lows, highs, senses);
        double value = solver.Solve(tolerance);

        // Whole numbers cannot come close to a strict limit that they are on.
        bool isOnLimit = !isRelaxed && strict.Exists(j => IsWhole(constraints[j].Gap) && circuit[1 + j] >= 0);
        return (isOnLimit ? double.PositiveInfinity : value, solver);
    }

    private bool Try(double[] inputs)
    {
        string key = string.Join(' ', Wholes.Select(i => inputs[i]).Concat(inputs[decisions.Length..]));
        if (!tried.Add(key) || circuit.Work > mostWork)
        {
            return false;
        }

        double value = Solve(inputs, Rough).Value;
        bool gains = double.IsFinite(best.Value)
            ? value < best.Value - Rough * Math.Abs(best.Value)
            : double.IsFinite(value);
        best = gains ? (value, inputs) : best;
        return gains;
    }

    // Small changes are tried all along the row before larger ones.
    private bool Improves()
    {
        bool gains = false;
        foreach (var (i, change) in Wholes.SelectMany(i => ((int[])[-1, 1]).Select(change => (i, change))))
        {
            for (bool goesOn = true; goesOn; gains |= goesOn)
            {
                double[] inputs = [.. best.Inputs];
                inputs[i] += change;
                int[] own = [.. Enumerable.Range(0, switches.Count).Where(k => switches[k].Has(decisions[i]))];
                circuit.Run(inputs);
                Array.ForEach(own, k =>
                    inputs[decisions.Length + k] = circuit[1 + constraints.Count + k] <= 0 ? 1 : -1
                );
                goesOn = Try(inputs);
            }
        }

        int widest = Flips.Length <= WholeWindow ? Flips.Length : Window;
        for (int width = 1; width <= widest && !gains; width++)
        {
            for (int first = 0; first + width <= Flips.Length; first++)
            {
                for (int mask = 1 << (width - 1) | 1; mask < 1 << width; mask += 2)
                {
                    double[] inputs = [.. best.Inputs];
                    foreach (int k in Enumerable.Range(0, width).Where(k => (mask >> k & 1) == 1))
                    {
                        int i = Flips[first + k];
                        inputs[i] = i < decisions.Length ? low[i] + high[i] - inputs[i] : -inputs[i];
                    }

                    gains |= Try(inputs);
                }
            }
        }

        return gains;
    }
}
