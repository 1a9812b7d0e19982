using ModelDsl.Emit;
using static ModelDsl.Page.Job;

namespace ModelDsl.Page;

/// <summary>What the user may change without editing: variants, parameters and tables of items.</summary>
internal static class Controls
{
    private const int MostSliders = 100;
    private const int Steps = 200;

    // A model whose table of items is still to be loaded has a variant or a set to choose, and no values yet.
    public static JsonObject Of(Job job)
    {
        var source = job.Parsed;
        var model = ModelException.Attempt(() => job.Plain);
        var statements = model?.Bound.NameTable.Statements ?? source.Statements;
        var declared = (model?.Items?.Text.Statements ?? statements)
            .OfType<ParamStatement>()
            .Where(one => one.Set.Length == 0);
        var values = model?.Parameters;
        return new()
        {
            ["variants"] = Listed(source.Variants, variant => new JsonObject
            {
                ["name"] = variant.Name,
                ["doc"] = variant.Doc,
            }),
            ["sets"] = Listed(model?.Items?.Text.Sets ?? source.Statements.OfType<ItemsStatement>(), set => set.Name),
            ["parameters"] = model is null
                ? null
                : Listed(declared.Where(one => values!.ContainsKey(one.Name)).Take(MostSliders), one =>
                    Slider(model, one, values![one.Name])
                ),
        };
    }

    // From 0 to twice the value, as far as the range allows.
    private static JsonObject Slider(Model model, ParamStatement parameter, double value)
    {
        double? End(ExprSyntax? end) =>
            end is null
                ? null
                : ModelException.Attempt<double?>(() =>
                    model.Bound.Work(() => Evaluator.Constant(model.Bound.Constant(end)))
                );
        double reach = value == 0 ? 1 : Math.Abs(value);
        double step = Math.Pow(10, Math.Ceiling(Math.Log10(reach / Steps)));
        var range = parameter.Range;
        double low =
            End(range?.Low) + (range?.LowOpen == true ? step : 0)
            ?? (
                value > 0 ? step
                : value == 0 ? 0
                : double.NegativeInfinity
            );
        double high =
            End(range?.High) - (range?.HighOpen == true ? step : 0) ?? (value < 0 ? -step : double.PositiveInfinity);
        return new()
        {
            ["name"] = parameter.Name,
            ["doc"] = parameter.Doc,
            ["typed"] = parameter.Value.At.Text,
            ["low"] = Math.Ceiling(Math.Max(low, value - reach) / step - Runtime.Tolerance.Negligible) * step,
            ["high"] = Math.Min(high, Math.Min(value + reach, double.MaxValue)),
            ["step"] = step,
            ["value"] = value,
        };
    }
}
