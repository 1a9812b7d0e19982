using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;

namespace ModelDsl.Solving;

internal sealed record Level(double Time, double Value);

/// <summary>A stock or a demand function over the stretch of time in which the objective uses it.</summary>
internal static class TimeProfile
{
    private const int Samples = 64;

    private static Symbolic.Expr KnownAt(StockStatement stock, Scope scope)
    {
        var binder = new ExpressionBinder(scope);
        return binder.AsShown(binder.Capture(() => binder.Number(stock.KnownAt))).Formula;
    }

    public static List<Level> Of(Region region, string name, double[] parameters, double[] point) =>
        region.Scope.Model.Work(() =>
        {
            var model = region.Scope.Model;
            var function = new ExpressionBinder(region.Scope).AsShown(region.Scope.Resolve(name, null)!);
            var ends = region
                .Uses.Where(use => use.Name == name)
                .Select(use => use.Formula)
                .DefaultIfEmpty(model.Algebra.Zero)
                .Concat(
                    region.Scope.Case.Declarations[name] is StockStatement stock ? [KnownAt(stock, region.Scope)] : []
                );
            var times = Evaluator
                .In(region, ends)
                .At(parameters, point)
                .Where(double.IsFinite)
                .DefaultIfEmpty(double.NaN)
                .ToList();
            var level = new Evaluator(
                model.ParameterSymbols,
                [.. model.DecisionSymbols, function.Variables[0]],
                [region.ForComputing(function.Formula)]
            );
            return Enumerable
                .Range(0, Samples + 1)
                .Select(k => times.Min() + (times.Max() - times.Min()) * k / Samples)
                .Select(t => new Level(t, level.At(parameters, [.. point, t])[0]))
                .Where(at => double.IsFinite(at.Value))
                .ToList();
        });
}
