using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>The equations of stocks.</summary>
internal sealed partial class ExpressionBinder
{
    // Set while the equations of a cycle are bound.
    private Unsolved? solving;

    /// <summary>A tuple of the stocks' solutions, in one variable for the time.</summary>
    public Value Define(StockCycle cycle)
    {
        var stocks = cycle.Stocks;
        var t = scope.Model.VariablesOf(stocks[0], [stocks[0].Time, stocks[0].Name])[0];
        var levels = Array.ConvertAll(stocks, stock => scope.Model.VariablesOf(stock, [stock.Time, stock.Name])[1]);
        solving = new(t, stocks.Select(stock => stock.Name).Zip(levels).ToDictionary(), [.. cycle.Functions]);
        var rates = Array.ConvertAll(stocks, stock => Inside([stock.Time], [t], () => Number(stock.Rate)));
        solving = null;

        StockLaw LawOf(StockStatement stock, int k)
        {
            var known = Each([stock.KnownAt, stock.KnownValue], Number);
            var rate = rates[k] with { Notes = Array.FindAll(rates[k].Notes, note => !note.HasAny(levels)) };
            return new(levels[k], NoteOver(rate, t, known[0], t), known[0], known[1]);
        }

        var solved = Capture(() =>
        {
            StockLaw[] laws = [.. stocks.Select(LawOf)];
            var solutions = laws is [var only]
                ? [StockEquation.Solve(only.Rate, only.Level, t, only.KnownAt, only.KnownValue)]
                : new CoupledStocks(laws, t).Solve();
            for (int k = 0; k < solutions.Length; k++)
            {
                (solutions[k], var exists) = solutions[k].ApartFromDomain();
                notes.AddRange(exists.Conjuncts());
                if (solutions[k].Op == Op.Flow)
                {
                    algebra.Flows.Name(solutions[k], stocks[k].Name);
                }
            }

            return algebra.Node(Op.Tuple, solutions);
        });
        return solved with { Variables = [t] };
    }

    // In the equations, a stock is its present level, and a function that uses one is written out.
    private Expr? InEquation(CallSyntax call)
    {
        if (solving is null)
        {
            return null;
        }

        if (solving.Levels.TryGetValue(call.Name, out var level))
        {
            return call.Arguments is [var only] && Number(only) == solving.Time
                ? level
                : throw new ModelException(
                    call.At,
                    Messages.StockAtOtherTime.With(call.Name, solving.Time.WrittenName)
                );
        }

        var function = solving.Functions.Find(one =>
            one.Name == call.Name && one.Variables.Count == call.Arguments.Count
        );
        if (function is null)
        {
            return null;
        }

        // A function that uses itself is then left to be reported as a circle.
        var arguments = Each(call.Arguments, Number);
        var inner = new ExpressionBinder(scope)
        {
            solving = solving with { Functions = solving.Functions.FindAll(other => other != function) },
        };
        return Use(inner.Inside(function.Variables, arguments, () => inner.Number(function.Body)));
    }

    private sealed record Unsolved(Expr Time, Dictionary<string, Expr> Levels, List<FormulaStatement> Functions);
}
