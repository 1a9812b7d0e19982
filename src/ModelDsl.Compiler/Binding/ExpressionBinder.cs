using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>
/// Turns syntax into a formula, and notes where it is defined as written. The other parts bind conditions and calls.
/// </summary>
internal sealed partial class ExpressionBinder(IScope scope)
{
    private readonly Algebra algebra = scope.Model.Algebra;
    private List<Expr> notes = [];

    /// <summary>The variables of the functions and integrals round the syntax being bound.</summary>
    public Dictionary<string, Expr> Locals { get; init; } = [];

    /// <summary>Runs a step and gathers its notes apart from the others.</summary>
    public Value Capture(Func<Expr> bind)
    {
        (var outer, notes) = (notes, []);
        try
        {
            return new(bind(), [.. notes.Where(note => !note.IsTrue).Distinct()], []);
        }
        finally
        {
            notes = outer;
        }
    }

    /// <summary>Takes a value's formula, and its notes with it.</summary>
    public Expr Use(Value value)
    {
        algebra.Spend(value.Notes.Length);
        notes.AddRange(value.Notes);
        return value.Formula;
    }

    public Expr Number(ExprSyntax syntax) =>
        Bind(syntax) is { IsCondition: false } formula
            ? formula
            : throw new ModelException(syntax.At, Messages.NumberNeeded);

    public Expr InRange(Expr symbol, RangeSyntax range)
    {
        var ends = Each([range.Low, range.High], Number);
        return ends.Any(end => end.Has(symbol))
                ? throw new ModelException(range.At, Messages.RangeOfItself.With(symbol.Name))
            : algebra.Compare(range.LowOpen || range.HighOpen ? Op.Less : Op.AtMost, ends[0], ends[1]).IsFalse
                ? throw new ModelException(range.At, Messages.EmptyRange)
            : algebra.And([
                algebra.Compare(range.LowOpen ? Op.Less : Op.AtMost, ends[0], symbol),
                algebra.Compare(range.HighOpen ? Op.Less : Op.AtMost, symbol, ends[1]),
            ]);
    }

    /// <summary>LaTeX as the plain syntax that it is read as; any other syntax as it is.</summary>
    public ExprSyntax Plain(ExprSyntax syntax) =>
        syntax is LatexSyntax ? LatexReader.Read(syntax.At, Locals.Keys, scope.Visible) : syntax;

    private Expr Bind(ExprSyntax syntax)
    {
        try
        {
            return syntax switch
            {
                NumberSyntax number => algebra.Number(Read(number).Value),
                NameSyntax name => Name(name),
                GroupSyntax group => Bind(group.Inner),
                PrefixSyntax { Operator: "-" } minus => -Number(minus.Operand),
                PrefixSyntax not => algebra.Not(Condition(not.Operand)),
                ChainSyntax chain => Chain(chain),
                PowerSyntax power when Each([power.Base, power.Exponent], Number) is [var x, var y] => Raise(x, y),
                IfSyntax choice => Choose(choice),
                CallSyntax call => Call(call),
                LatexSyntax => Bind(Plain(syntax)),
                IndexSyntax indexed => throw new ModelException(syntax.At, Messages.NotOfItems.With(indexed.Name)),
                _ => throw new ModelException(syntax.At, Messages.StraySetting),
            };
        }
        catch (TooLargeException error)
        {
            throw ModelException.OverBudget(syntax.At, error.Cause);
        }
    }

    /// <summary>A number's exact value, and the unit of its last digit.</summary>
    public static (Rational Value, Rational Unit) Read(NumberSyntax number) =>
        Rational.Parse(number.Text, Limits.NumberDigits)
        ?? throw new ModelException(number.At, Messages.NumberTooLong.With(Limits.NumberDigits));

    /// <summary>Binds every operand, so that one run reports an error in each.</summary>
    public static Expr[] Each(IReadOnlyList<ExprSyntax> operands, Func<ExprSyntax, Expr> bind)
    {
        var (errors, bound) = (new DiagnosticBag(), new Expr[operands.Count]);
        for (int i = 0, failed = 0; i < bound.Length && failed < 20; i++)
        {
            failed += errors.Try(() => bound[i] = bind(operands[i])) ? 0 : 1;
        }

        errors.ThrowIfAny();
        return bound;
    }

    private Expr Name(NameSyntax syntax) =>
        Locals.TryGetValue(syntax.Name, out var local) ? local
        : solving?.Levels.ContainsKey(syntax.Name) == true ? throw NeedsArguments(syntax, [solving.Time])
        : Resolve(syntax.Name, syntax.At) is { } value
            ? (value.Variables.Length == 0 ? Use(value) : throw NeedsArguments(syntax, value.Variables))
        : syntax.Name switch
        {
            "inf" => algebra.Infinity,
            "pi" => algebra.Pi,
            "e" => algebra.Exp(algebra.One),
            _ => throw NameAdvice.Undeclared(syntax.Name, syntax.At, KnownNames(), isInClaim: scope is not Scope),
        };

    private static ModelException NeedsArguments(NameSyntax function, Expr[] variables)
    {
        string call = $"{function.Name}({string.Join(", ", variables.Select(variable => variable.WrittenName))})";
        return new(function.At, Messages.ArgumentsNeeded.With(function.Name, call));
    }

    private List<string> KnownNames() => [.. Locals.Keys, .. scope.Visible.Select(statement => statement.Name)];

    private Expr Chain(ChainSyntax chain)
    {
        var signs = chain.Operators;
        if (signs[0] is "and" or "or")
        {
            return Logic(chain);
        }

        var operands = Each(chain.Operands, Number);
        return chain.IsSum ? algebra.Sum(operands.Select((term, i) => i > 0 && signs[i - 1] == "-" ? -term : term))
            : chain.IsProduct
                ? algebra.Product(
                    operands.Select((factor, i) => i > 0 && signs[i - 1] == "/" ? Raise(factor, -algebra.One) : factor)
                )
            : algebra.And(signs.Select((sign, i) => Compare(sign, operands[i], operands[i + 1])));
    }

    private Expr Raise(Expr x, Expr y)
    {
        var power = x.Pow(y);
        notes.AddRange(
            power == algebra.Undefined ? [algebra.False] : Guards.OfPower(x, y).Where(guard => !guard.IsLiftedByLimit())
        );
        return power;
    }
}
