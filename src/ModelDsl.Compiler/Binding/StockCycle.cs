using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>Stocks that must be solved together, and the functions through which they use each other.</summary>
internal sealed record StockCycle(StockStatement[] Stocks, FormulaStatement[] Functions)
{
    public static StockCycle Of(StockStatement stock, Case leaf, NameTable names)
    {
        HashSet<string> Reached(Statement start)
        {
            HashSet<string> reached = [];
            var open = new Stack<Statement>([start]);
            while (open.TryPop(out var user))
            {
                foreach (var use in names.Uses)
                {
                    if (
                        ReferenceEquals(use.User, user)
                        && use.Syntax is CallSyntax call
                        && leaf.Declarations.TryGetValue(call.Name, out var used)
                        && used.IsFunction
                        && reached.Add(call.Name)
                    )
                    {
                        open.Push(used);
                    }
                }
            }

            return reached;
        }

        var reached = Reached(stock);
        bool IsInCycle(Statement other) =>
            ReferenceEquals(other, stock)
            || (other.IsFunction && reached.Contains(other.Name) && Reached(other).Contains(stock.Name));
        var cycle = Array.FindAll(leaf.Statements, IsInCycle);
        return new([.. cycle.OfType<StockStatement>()], [.. cycle.OfType<FormulaStatement>()]);
    }
}
