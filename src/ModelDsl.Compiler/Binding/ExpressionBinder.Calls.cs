using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>Built-in functions, and the model's own.</summary>
internal sealed partial class ExpressionBinder
{
    private const int Many = int.MaxValue,
        MostUses = 200;

    private static readonly Dictionary<string, Arity> Arities = new(
        Function
            .All.Select(function => function.Name)
            .Concat(["log", "sqrt", "abs", "normpdf", "tan", "sinh", "cosh", "factorial"])
            .ToDictionary(name => name, name => new Arity(1, 1, name + "(x)"))
    )
    {
        ["min"] = new(2, Many, "min(x, y)"),
        ["max"] = new(2, Many, "max(x, y)"),
        ["integral"] = new(4, 4, "integral(I(t), t, 0, T)"),
        ["diff"] = new(2, 3, "diff(Z, T) or diff(Z, T, 2)"),
        ["at"] = new(2, Many, "at(Z, T = 0.1)"),
        ["root"] = new(4, 4, "root(f, x, 0, 1)"),
        ["sum"] = new(4, 4, "sum(f, k, 1, n)"),
        ["polygamma"] = new(2, 2, "polygamma(0, x)"),
        ["gammacdf"] = new(2, 2, "gammacdf(x, shape)"),
        ["expect"] = new(1, 1, "expect(max(X - S, 0))"),
        ["variance"] = new(1, 1, "variance(X)"),
        ["prob"] = new(1, 1, "prob(X <= S)"),
        ["graded_mean"] = new(1, 1, "graded_mean(costs)"),
        ["signed_distance"] = new(1, 1, "signed_distance(costs)"),
        ["optimum"] = new(1, 1, "optimum(T)"),
        ["exact"] = new(1, 1, "exact(Z)"),
        ["response"] = new(1, 1, "response(p)"),
    };

    // A number named like one of these leaves the function usable. Any name hides the others, since gamma(1 - x)
    // may be meant as a product.
    private static readonly HashSet<string> NeverHidden = Names.Words(
        "exp ln log sqrt abs min max sin cos erf normpdf normcdf integral diff at root optimum exact"
    );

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

    public static string ExampleOf(string function) => Arities[function].Example;

    public static bool IsBuiltIn(string function) => Arities.ContainsKey(function);

    private Expr Call(CallSyntax call)
    {
        if (InEquation(call) is { } unsolved)
        {
            return unsolved;
        }
        var own =
            Locals.ContainsKey(call.Name)
            || (
                Arities.ContainsKey(call.Name)
                && !scope.Visible.Any(statement =>
                    statement.Name == call.Name && (statement.IsFunction || !NeverHidden.Contains(call.Name))
                )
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

        if (
            own is not null
            || !Arities.TryGetValue(call.Name, out var arity)
            || (Locals.ContainsKey(call.Name) && !NeverHidden.Contains(call.Name))
        )
        {
            bool IsUsed(ExprSyntax argument) =>
                argument is NameSyntax name
                && own?.Formula.Nodes()
                    .Exists(part => part.Op is Op.Symbol or Op.Named && part.WrittenName == name.Name) == true;
            throw own is not null || Locals.ContainsKey(call.Name)
                ? NameAdvice.NotAFunction(call, call.Arguments.All(IsUsed))
                : NameAdvice.NoFunction(call, KnownNames());
        }

        if (call is { Name: "sum", Arguments: [var term] } && algebra.OfItems.Count > 0)
        {
            return algebra.Total(Number(term), scope.Model.NameOfTotal(call));
        }

        return call.Arguments.Count < arity.Least || call.Arguments.Count > arity.Most
            ? throw NameAdvice.WrongArguments(call, arity.Example)
            : call.Name switch
            {
                "integral" => Integral(call),
                "diff" => Derivative(call),
                "at" => At(call),
                "sum" => Sum(call),
                "root" => scope.Extension(call, this)
                    ?? Root(call, scope.Model.VariablesOf(call, [NameIn(call, 1)])[0]),
                "expect" or "variance" or "prob" => Moment(call),
                "graded_mean" or "signed_distance" => Defuzzified(Capture(() => Number(call.Arguments[0])), call.Name),
                "gammacdf" => algebra.GammaShare(Number(call.Arguments[0]), Number(call.Arguments[1]), isUpper: false),
                "polygamma" => algebra.Call(Function.LogGamma(1 + Order(call.Arguments[0])), Number(call.Arguments[1])),
                "optimum" or "exact" or "response" => scope.Extension(call, this)
                    ?? throw new ModelException(call.At, Messages.OnlyInClaims.With(call.Name)),
                "min" => Each(call.Arguments, Number).Aggregate(algebra.Min),
                "max" => Each(call.Arguments, Number).Aggregate(algebra.Max),
                "norminv"
                    when Number(call.Arguments[0]) is { IsNumber: true } p
                        && (p.Value.Sign <= 0 || p.Value >= 1)
                        && scope is Scope => throw new ModelException(
                    call.At,
                    Messages.OutsideDomain.With(call.Name, "It takes a probability between 0 and 1, such as 95%.")
                ),
                _ => Elementary(call.Name, Number(call.Arguments[0])),
            };
    }

    private Expr Elementary(string name, Expr x)
    {
        Expr Wave(Function wave) => algebra.Call(wave, x);
        Expr[] domain = name switch
        {
            "ln" or "log" => [algebra.Less(algebra.Zero, x)],
            "lambertw" when !x.IsFixed => [algebra.AtMost(-algebra.Exp(-algebra.One), x)],
            "norminv" => [algebra.Less(algebra.Zero, x), algebra.Less(x, algebra.One)],
            _ => [],
        };
        notes.AddRange(domain);
        return name switch
        {
            "tan" => Wave(Function.Sin) * Raise(Wave(Function.Cos), -algebra.One),
            "sinh" => algebra.ExpDifference(x, [algebra.One, -algebra.One]),
            "cosh" => (algebra.Exp(x) + algebra.Exp(-x)) / 2,
            "factorial" => algebra.Call(Function.Gamma, x + 1),
            "sqrt" => Raise(x, algebra.Number(Rational.Half)),
            "abs" => algebra.Abs(x),
            "normpdf" => algebra.NormalDensity(x),
            _ => algebra.Call(Function.Named(name) ?? Function.Log, x),
        };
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
            .Where(local => local.Value != solving?.Time)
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

    private Expr Derivative(CallSyntax call)
    {
        var (formula, x) = (Number(call.Arguments[0]), Variable(NameIn(call, 1), call.Arguments[1].At));
        int order = call.Arguments.Count == 2 ? 1 : Order(call.Arguments[2]);

        // A derivative may have a value where the formula itself has none, as past the pole of an integral.
        notes.AddRange(formula.OffKinks(x, order).Conjuncts());
        notes.Add(formula.Has(Op.Opaque) || formula.IsTotal(x) ? algebra.True : formula.HasValue());

        // A claim is only about the points where its sides are defined, so it needs no such care.
        formula = scope is Scope && !x.IsFixed ? formula.ApartFromZeroBases(new(algebra)) : formula;
        return Enumerable.Repeat(x, order).Aggregate(formula, Calculus.Derivative);
    }

    private int Order(ExprSyntax syntax) =>
        Number(syntax).SmallWhole is >= 0 and <= Limits.Order and int n
            ? n
            : throw new ModelException(syntax.At, Messages.OrderNotWhole.With(Limits.Order));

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
