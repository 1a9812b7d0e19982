using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>What a name means.</summary>
/// <param name="Formula">Its formula, or its condition.</param>
/// <param name="Notes">What simplifying may lose: conditions for it to be defined as written, and an opaque node for each use of a demand function or a stock.</param>
/// <param name="Variables">Its arguments, if it is a function.</param>
internal sealed record Value(Expr Formula, Expr[] Notes, Expr[] Variables)
{
    public IEnumerable<Expr> Guards => Notes.Where(note => note.IsCondition);
}

/// <summary>The names that a formula can use.</summary>
internal interface IScope
{
    BoundModel Model { get; }

    IEnumerable<Statement> Visible { get; }

    /// <summary>The meaning of a declared name; <see langword="null"/> if there is none.</summary>
    Value? Resolve(string name, Location? at);

    /// <summary>Binds a call of a function that only this kind of scope has; <see langword="null"/> if it is no such call.</summary>
    Expr? Extension(CallSyntax call, ExpressionBinder binder);
}

/// <summary>Works each name out once, on first use, and finds names that depend on themselves.</summary>
internal sealed class Definitions
{
    private readonly Dictionary<string, Value> values = [];
    private readonly Dictionary<string, ModelException> failures = [];
    private readonly List<string> open = [];

    public Value Get(string name, Location? at, Func<Value> define)
    {
        if (values.TryGetValue(name, out var known) || failures.ContainsKey(name))
        {
            return known ?? throw failures[name];
        }

        if (open.IndexOf(name) is >= 0 and var start)
        {
            throw new ModelException(at, $"{name} depends on itself: {string.Join(" uses ", open.Skip(start).Take(20).Append(name))}. Break the circle.");
        }

        if (open.Count > Limits.FormulaDepth)
        {
            throw new ModelException(at, $"names that use names are nested more than {Limits.FormulaDepth} deep here, which is the limit.");
        }

        // The error is thrown again outside the handler, so that a long chain of names does not pile up handlers on the stack.
        open.Add(name);
        try
        {
            return values[name] = define();
        }
        catch (ModelException error)
        {
            failures[name] = error;
        }
        catch (TooLargeException error)
        {
            failures[name] = error.At(at);
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
        }

        throw failures[name];
    }
}
