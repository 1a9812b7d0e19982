using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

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
            throw new ModelException(
                at,
                Messages.Circular.With(name, string.Join(" uses ", open.Skip(start).Take(20).Append(name)))
            );
        }

        if (open.Count > Limits.FormulaDepth)
        {
            throw new ModelException(at, Messages.NamesTooDeep.With(Limits.FormulaDepth));
        }

        // The error is thrown again outside the handler, so that a long chain of names does not pile up handlers on the
        // stack.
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
            failures[name] = ModelException.OverBudget(at, error.Cause);
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
        }

        throw failures[name];
    }
}
