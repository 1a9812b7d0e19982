using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>
/// A straight-line program: <paramref name="Steps"/> in order, from inputs and literals to <paramref name="Outputs"/>.
/// </summary>
internal sealed record Listing(Step[] Inputs, Step[] Steps, Step[] Outputs)
{
    /// <summary>
    /// The steps that the outputs need, back to those that pass <paramref name="isInput"/> or have no arguments.
    /// </summary>
    public static Listing Of(Step[] outputs, Func<Step, bool> isInput)
    {
        var (seen, open) = (new HashSet<Step>(outputs), new Stack<Step>(outputs.Distinct()));
        List<Step> inputs = [],
            steps = [];
        while (open.TryPop(out var step))
        {
            bool given = step.Args.Length == 0 || isInput(step);
            (
                step.IsLiteral ? null
                : given ? inputs
                : steps
            )?.Add(step);
            foreach (var arg in given ? [] : step.Args.Where(seen.Add))
            {
                open.Push(arg);
            }
        }

        return steps.Count <= Limits.TapeLength
            ? new([.. inputs.OrderBy(step => step.Index)], [.. steps.OrderBy(step => step.Index)], outputs)
            : throw new TooLargeException(Messages.TapeTooLong.With(Limits.TapeLength));
    }

    /// <summary>
    /// The steps with the calls, and what they need, moved to the front: a call spills every register that is in use.
    /// </summary>
    public IEnumerable<Step> CallsFirst()
    {
        var early = new HashSet<Step>();
        foreach (
            var step in Enumerable
                .Reverse(Steps)
                .Where(step =>
                    early.Contains(step) || (step.Routine.Owner is not null && step.Routine != Routine.BySign)
                )
        )
        {
            early.UnionWith([step, .. step.Args]);
        }

        return Steps.Where(early.Contains).Concat(Steps.Where(step => !early.Contains(step)));
    }
}

/// <summary>
/// The steps of one problem. What depends only on parameters gets a slot in the array of constants, and is worked out
/// once a scenario.
/// </summary>
internal sealed class Tape
{
    private readonly HashSet<Step> steps = new(new ShapeComparer());
    private readonly Dictionary<Step, int> slots = [];

    public Tape(IEnumerable<Expr> parameters, IEnumerable<Expr> decisions)
    {
        foreach (var parameter in parameters)
        {
            Slot(Inputs[parameter] = Input(Routine.Parameter, slots.Count, 0));
        }

        foreach (var decision in decisions)
        {
            int i = Inputs.Count - slots.Count;
            Inputs[decision] = Input(Routine.Decision, i, 1L << i);
        }

        Parameters = [.. Constants];
        Decisions = [.. Inputs.Values.Where(input => input.Routine == Routine.Decision)];
    }

    public Dictionary<Expr, Step> Inputs { get; } = [];

    public Step[] Parameters { get; }
    public Step[] Decisions { get; }

    /// <summary>The steps that have slots, in order; the parameters come first.</summary>
    public List<Step> Constants { get; } = [];

    public int Count => steps.Count;

    public int Slot(Step constant)
    {
        if (slots.TryAdd(constant, slots.Count))
        {
            Constants.Add(constant);
        }

        return slots[constant];
    }

    /// <summary>A program that reads from its slot whatever depends on no decision.</summary>
    public Listing Hoisted(Step[] outputs, Func<Step, bool>? isInput = null)
    {
        var listing = Listing.Of(outputs, step => step.Depends == 0 || isInput?.Invoke(step) == true);
        foreach (var input in listing.Inputs)
        {
            if (input.Depends == 0)
            {
                Slot(input);
            }
        }

        return listing;
    }

    public Step Literal(double value, bool exact = true) =>
        Intern(new(Routine.Literal, [], [exact ? 1 : 0], value, null));

    public Step Variable(int height) => Input(Routine.Variable, height, 1L << (Step.FirstVariableBit + height));

    public Step Apply(Routine routine, params Step[] args) => Apply(routine, args, []);

    public Step Apply(Routine routine, Step[] args, int[] orders, Listing? body = null) =>
        Intern(
            new(
                routine,
                (routine == Routine.Add || routine == Routine.Multiply) && args[0].Index > args[1].Index
                    ? [args[1], args[0]]
                    : args,
                orders,
                0,
                body
            )
            {
                Depends = args.Aggregate(0L, (all, arg) => all | arg.Depends),
            }
        );

    private Step Input(Routine routine, int index, long depends) =>
        Intern(new(routine, [], [index], 0, null) { Depends = depends });

    private Step Intern(Step step)
    {
        if (steps.TryGetValue(step, out var known))
        {
            return known;
        }

        step.Index = steps.Count;
        steps.Add(step);
        return step;
    }

    private sealed class ShapeComparer : IEqualityComparer<Step>
    {
        public bool Equals(Step? x, Step? y) =>
            x!.Routine == y!.Routine
            && x.Value.Equals(y.Value)
            && x.Args.SequenceEqual(y.Args)
            && x.Orders.SequenceEqual(y.Orders);

        public int GetHashCode(Step step)
        {
            int hash =
                step.Routine.GetHashCode()
                + step.Value.GetHashCode()
                + (step.Orders.Length > 0 ? step.Orders[0] * 8191 : 0);
            foreach (var arg in step.Args)
            {
                hash = hash * 1000003 + arg.Index;
            }

            return hash;
        }
    }
}
