using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>
/// Finds the one edit that makes a right side true. Edits are sifted in doubles at a few points, and a survivor is then
/// verified in full.
/// </summary>
internal sealed class Repairer(IScope scope, Func<Expr, Expr> fix, PrecisePoint[] points)
{
    private const int MostEdits = 40_000,
        MostBindings = 600,
        MostVerified = 60,
        MostNames = 40;
    private readonly Dictionary<string, double[]> bound = [];
    private readonly Dictionary<ExprSyntax, double[]> original = new(ReferenceEqualityComparer.Instance);

    public Edit? Find(ExprSyntax left, ExprSyntax right, Func<ExprSyntax, bool> verify)
    {
        var parts = right.Everything().Take(2000).ToList();
        if (parts.Count == 2000 || points.Length == 0)
        {
            return null;
        }

        // The model's inputs come first; the left side itself is no repair.
        var used = parts.OfType<NameSyntax>().Select(name => name.Name).ToHashSet();
        List<string> names =
        [
            .. scope
                .Visible.Where(statement =>
                    !statement.IsFunction
                    && (left as NameSyntax)?.Name != statement.Name
                    && statement is not FormulaStatement { Role: >= Role.Revenue }
                )
                .OrderBy(statement => statement is FormulaStatement ? 1 : 0)
                .ThenBy(statement => used.Contains(statement.Name) ? 0 : 1)
                .Select(statement => statement.Name)
                .Take(MostNames),
        ];
        double[] wanted = Bind(left);
        foreach (var part in Enumerable.Reverse(parts).Where(part => part is not SettingSyntax))
        {
            original[part] = [.. points.Select((_, k) => Value(part, k))];
        }

        double Size(int k) =>
            Math.Abs(wanted[k])
            + 1e-5
                * (right is ChainSyntax { IsSum: true } ? right.Parts() : [right])
                    .Select(term => Math.Abs(original[term][k]))
                    .Where(double.IsFinite)
                    .Sum();
        double[] tolerance = [.. points.Select((_, k) => 1e-8 * Size(k))];
        return new Edits(names)
            .Of(right)
            .Take(MostEdits)
            .Where(edit =>
                Enumerable.Range(0, points.Length).All(k => Math.Abs(Value(edit.Result, k) - wanted[k]) <= tolerance[k])
            )
            .Take(MostVerified)
            .FirstOrDefault(edit => ModelException.Attempt(() => verify(edit.Result)));
    }

    private double Value(ExprSyntax syntax, int k) =>
        original.TryGetValue(syntax, out double[]? known)
            ? known[k]
            : syntax switch
            {
                NumberSyntax number => Rational.Parse(number.Text, Limits.NumberDigits)?.Value.ToDouble() ?? double.NaN,
                GroupSyntax group => Value(group.Inner, k),
                PrefixSyntax { Operator: "-" } minus => -Value(minus.Operand, k),
                PowerSyntax power => Math.Pow(Value(power.Base, k), Value(power.Exponent, k)),
                ChainSyntax chain when chain.IsSum || chain.IsProduct => Chain(chain, k),
                CallSyntax { Name: "sqrt" or "exp" or "ln" or "log", Arguments: [var x] } call => call.Name == "sqrt"
                    ? Math.Sqrt(Value(x, k))
                : call.Name == "exp" ? Math.Exp(Value(x, k))
                : Math.Log(Value(x, k)),
                _ => Bind(syntax)[k],
            };

    private double Chain(ChainSyntax chain, int k)
    {
        double total = Value(chain.Operands[0], k);
        for (int i = 1; i < chain.Operands.Count; i++)
        {
            double next = Value(chain.Operands[i], k);
            total = chain.Operators[i - 1] switch
            {
                "+" => total + next,
                "-" => total - next,
                "*" => total * next,
                _ => total / next,
            };
        }

        return total;
    }

    private double[] Bind(ExprSyntax syntax)
    {
        string text = SyntaxPrinter.Print(syntax);
        if (!bound.TryGetValue(text, out double[]? values))
        {
            bool isAffordable = bound.Count < MostBindings || syntax is NameSyntax;
            bound[text] = values = (isAffordable ? ModelException.Attempt(() => Evaluate(syntax)) : null)
                ?? Array.ConvertAll(points, _ => double.NaN);
        }

        return values;
    }

    private double[] Evaluate(ExprSyntax syntax)
    {
        var formula = fix(new ExpressionBinder(scope).Number(syntax));
        return Array.ConvertAll(points, point => point.Of(formula)?.ToDouble() ?? double.NaN);
    }
}
