using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>Built-in functions, the model's own, and stocks.</summary>
internal sealed partial class ExpressionBinder
{
    private const int Many = int.MaxValue,
        MostUses = 200;

    private static readonly Dictionary<string, Arity> Arities = new(
        Function
            .All.Select(function => function.Name)
            .Concat(["log", "sqrt", "abs", "normpdf"])
            .ToDictionary(name => name, name => new Arity(1, 1, name + "(x)"))
    )
    {
        ["min"] = new(2, Many, "min(x, y)"),
        ["max"] = new(2, Many, "max(x, y)"),
        ["integral"] = new(4, 4, "integral(I(t), t, 0, T)"),
        ["diff"] = new(2, 3, "diff(Z, T) or diff(Z, T, 2)"),
        ["at"] = new(2, Many, "at(Z, T = 0.1)"),
        ["root"] = new(4, 4, "root(f, x, 0, 1)"),
        ["optimum"] = new(1, 1, "optimum(T)"),
        ["exact"] = new(1, 1, "exact(Z)"),
    };

    // While a stock's own equation is bound: its name, its time, and the symbol that stands for its level.
    private (string Name, Expr Time, Expr Level)? unknownStock;

    public Value Define(FormulaStatement statement)
    {
        var variables =
            statement.Variables.Distinct().Count() == statement.Variables.Count
                ? scope.Model.VariablesOf(statement, statement.Variables)
                : throw new ModelException(statement.At, Messages.RepeatedArgument.With(statement.Name));
        var value = Inside(statement.Variables, variables, () =>
            statement.Role == Role.Let ? Bind(statement.Body) : Number(statement.Body)
        );

        return variables.Length == 0
            ? (
                statement.Role is Role.Let or Role.Report or Role.Demand
                    ? value with
                    {
                        Formula = algebra.Named(statement.Name, value.Formula),
                    }
                    : value
            )
            : new(
                value.Formula,
                statement.Role == Role.Demand && variables.Length == 1 && !scope.Model.IsOfDecisions(statement)
                    ? [.. value.Notes, algebra.Node(Op.Note, variables, statement.Name)]
                    : value.Notes,
                variables
            );
    }

    public Value Define(StockStatement stock)
    {
        var variables = scope.Model.VariablesOf(stock, [stock.Time, stock.Name]);
        var (t, level) = (variables[0], variables[1]);
        unknownStock = (stock.Name, t, level);
        var rate = Inside([stock.Time], [t], () => Number(stock.Rate));
        unknownStock = null;
        var solved = Capture(() =>
        {
            var known = Each([stock.KnownAt, stock.KnownValue], Number);
            var guarded = NoteOver(
                rate with
                {
                    Notes = Array.FindAll(rate.Notes, note => !note.Has(level)),
                },
                t,
                known[0],
                t
            );
            var solution = LinearEquation.Solve(guarded, level, t, known[0], known[1])
                ?? throw new ModelException(stock.Rate.At, Messages.StockNotLinear.With(stock.Name, stock.Time));
            bool ends = solution.Op == Op.If && solution[2] == algebra.Undefined;
            notes.AddRange(ends ? solution[0].Conjuncts() : []);
            return ends ? solution[1] : solution;
        });
        return new(solved.Formula, [.. solved.Notes, algebra.Node(Op.Note, [t], stock.Name)], [t]);
    }

    /// <summary>The symbol that <c>diff</c>, <c>at</c> or <c>root</c> names.</summary>
    public Expr Variable(string name, Location at) =>
        Capture(() => Name(new NameSyntax(at, name))).Formula is { Op: Op.Symbol } symbol
            ? symbol
            : throw new ModelException(at, Messages.NotAVariable.With(name));

    /// <summary>Binds with some names standing for variables.</summary>
    public Value Inside(IReadOnlyList<string> names, Expr[] variables, Func<Expr> bind)
    {
        var hidden = names.Select(name => Locals.GetValueOrDefault(name)).ToList();
        try
        {
            for (int i = 0; i < names.Count; i++)
            {
                Locals[names[i]] = variables[i];
            }

            return Capture(bind);
        }
        finally
        {
            for (int i = 0; i < names.Count; i++)
            {
                Locals.Remove(names[i]);
                if (hidden[i] is { } earlier)
                {
                    Locals[names[i]] = earlier;
                }
            }
        }
    }

    public static string NameIn(CallSyntax call, int index) =>
        call.Arguments[index] is NameSyntax name
            ? name.Name
            : throw new ModelException(call.Arguments[index].At, Messages.NameNeeded.With(Arities[call.Name].Example));

    public static IEnumerable<string> BuiltIn => Arities.Keys;

    public static bool IsBuiltIn(string function) => Arities.ContainsKey(function);

    private Expr Call(CallSyntax call)
    {
        if (unknownStock is var (stock, time, level) && stock == call.Name)
        {
            return call.Arguments is [var only] && Number(only) == time
                ? level
                : throw new ModelException(call.At, Messages.StockAtOtherTime.With(stock, time.WrittenName));
        }

        // A number named like a function leaves the function usable, since D(…) could mean nothing else.
        var own =
            Locals.ContainsKey(call.Name)
            || (
                Arities.ContainsKey(call.Name)
                && !scope.Visible.Any(statement => statement.Name == call.Name && statement.IsFunction)
            )
                ? null
                : Resolve(call.Name, call.At);
        if (own is { Variables: not [] })
        {
            return own.Variables.Length == call.Arguments.Count
                ? Substitute(own, own.Variables.Zip(Each(call.Arguments, Number)).ToDictionary())
                : throw new ModelException(
                    call.At,
                    Messages.ArgumentCount.With(
                        call.Name,
                        own.Variables.Length,
                        own.Variables.Length == 1 ? "" : "s",
                        call.Arguments.Count
                    )
                );
        }

        if (!Arities.TryGetValue(call.Name, out var arity))
        {
            bool IsUsed(ExprSyntax argument) =>
                argument is NameSyntax name
                && own?.Formula.Nodes()
                    .Exists(part => part.Op is Op.Symbol or Op.Named && part.WrittenName == name.Name) == true;
            throw own is not null || Locals.ContainsKey(call.Name)
                ? NameAdvice.NotAFunction(call, call.Arguments.All(IsUsed))
                : NameAdvice.NoFunction(call, KnownNames());
        }

        return call.Arguments.Count < arity.Least || call.Arguments.Count > arity.Most
            ? throw NameAdvice.WrongArguments(call, arity.Example)
            : call.Name switch
            {
                "integral" => Integral(call),
                "diff" => Derivative(call),
                "at" => At(call),
                "root" or "optimum" or "exact" => scope.Extension(call, this)
                    ?? throw new ModelException(call.At, Messages.OnlyInClaims.With(call.Name)),
                "min" => Each(call.Arguments, Number).Aggregate(algebra.Min),
                "max" => Each(call.Arguments, Number).Aggregate(algebra.Max),
                _ => Elementary(call.Name, Number(call.Arguments[0])),
            };
    }

    private Expr Elementary(string name, Expr x)
    {
        notes.Add(name is "ln" or "log" ? algebra.Less(algebra.Zero, x) : algebra.True);
        return name switch
        {
            "sqrt" => Raise(x, algebra.Number(Rational.Half)),
            "abs" => algebra.Abs(x),
            "normpdf" => algebra.NormalDensity(x),
            _ => algebra.Call(Function.Named(name) ?? Function.Log, x),
        };
    }

    private Expr Integral(CallSyntax call)
    {
        string name = NameIn(call, 1);
        var t = scope.Model.VariablesOf(call, [name])[0];
        var (body, limits) = (
            Inside([name], [t], () => Number(call.Arguments[0])),
            Each([call.Arguments[2], call.Arguments[3]], Number)
        );
        return Integrator.Integrate(NoteOver(body, t, limits[0], limits[1]), t, limits[0], limits[1]);
    }

    // A variable that is named after a parameter or a decision takes its place in every name, as with diff and at.
    private Value? Resolve(string name, Location at)
    {
        var value = scope.Resolve(name, at);
        if (value is null || Locals.Count == 0)
        {
            return value;
        }

        var variables = Locals
            .Where(local => local.Value != unknownStock?.Time)
            .Select(local => (Input: algebra.Symbol(local.Key), Variable: local.Value))
            .Where(pair => value.Formula.Has(pair.Input) || Array.Exists(value.Notes, note => note.Has(pair.Input)))
            .ToDictionary();
        if (variables.Count == 0)
        {
            return value;
        }

        // The variable may come near a value of the parameter at which a formula is 0/0.
        var formula = variables.Keys.Any(input => input.IsFixed)
            ? Removable.Everywhere(value.Formula.Inline())
            : value.Formula;
        return Capture(() => Substitute(value with { Formula = formula }, variables)) with
        {
            Variables = value.Variables,
        };
    }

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
            if (guard.Throughout(t, from, to) is { } atLimits)
            {
                notes.AddRange(atLimits);
            }
            else if (!body.Formula.Inline().Enforces(guard) && new NormalForm(algebra).Decide(guard) != true)
            {
                inside.Add(guard);
            }
        }

        return body.Formula.Where(algebra.And(inside));
    }

    private Expr Derivative(CallSyntax call)
    {
        var (formula, x) = (Number(call.Arguments[0]), Variable(NameIn(call, 1), call.Arguments[1].At));
        int order =
            call.Arguments.Count == 2 ? 1
            : Number(call.Arguments[2]).SmallWhole is >= 0 and <= Limits.Order and int n ? n
            : throw new ModelException(call.Arguments[2].At, Messages.OrderNotWhole.With(Limits.Order));

        // A derivative may have a value where the formula itself has none, as past the pole of an integral.
        notes.AddRange(formula.OffKinks(x, order).Conjuncts());
        notes.Add(formula.Has(Op.Opaque) || formula.IsTotal(x) ? algebra.True : formula.HasValue());

        // A claim is only about the points where its sides are defined, so it needs no such care.
        formula = scope is Scope && !x.IsFixed ? formula.ApartFromZeroBases(new(algebra)) : formula;
        return Enumerable.Repeat(x, order).Aggregate(formula, Calculus.Derivative);
    }

    private Expr At(CallSyntax call)
    {
        var values = new Dictionary<Expr, Expr>();
        foreach (var argument in call.Arguments.Skip(1))
        {
            if (
                argument is not SettingSyntax setting
                || !values.TryAdd(Variable(setting.Name, setting.At), Number(setting.Value))
            )
            {
                throw new ModelException(argument.At, Messages.AtSettings.With(Arities["at"].Example));
            }
        }

        return Substitute(Capture(() => Number(call.Arguments[0])), values);
    }

    /// <summary>Puts values into a formula and its notes.</summary>
    public Expr Substitute(Value value, Dictionary<Expr, Expr> values)
    {
        notes.AddRange(value.Notes.Select(note => note.IsCondition ? note.GuardAt(values) : note.With(values)));
        return Removable.Limit(value.Formula, values);
    }

    private sealed record Arity(int Least, int Most, string Example);
}
