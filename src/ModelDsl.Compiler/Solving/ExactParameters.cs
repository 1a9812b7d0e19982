using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>
/// Finds the parameters that doubles cannot stand for: those so close to another value in the model that their
/// difference would lose its digits. A model is then compiled with their exact values put in.
/// </summary>
internal static class ExactParameters
{
    // Values that are closer than this, as a share, leave their difference fewer than ten digits.
    private const double Closeness = 1e-6;

    public static Dictionary<string, Rational> Of(Scenario scenario)
    {
        var model = scenario.Model;
        var values = Array.ConvertAll(model.Parameters, parameter =>
            scenario.Settings.GetValueOrDefault(parameter.Symbol, parameter.Default)
        );
        HashSet<Expr> seen = [];
        List<Expr> numbers = [model.Algebra.One, .. Array.FindAll(values, value => value.IsNumber)];
        foreach (var region in model.Regions)
        {
            foreach (
                var formula in region
                    .Terms.Select(term => term.Formula)
                    .Concat(region.Conditions)
                    .Append(region.Objective)
            )
            {
                numbers.AddRange(formula.Nodes(seen.Add).FindAll(e => e.IsNumber));
            }
        }

        Dictionary<string, Rational> pins = [];
        for (int k = 0; k < values.Length; k++)
        {
            var exact = values[k].Value;
            double size = Math.Abs(scenario.Parameters[k]);
            bool IsClose(Expr other) =>
                Math.Abs(Math.Abs(other.Value.ToDouble()) - size) <= Closeness * size && other.Value.Abs != exact.Abs;

            // Intervals take a whole double for the exact value.
            bool seemsWhole = double.IsInteger(size) && (!exact.IsWhole || exact.Bits > 53);
            if (values[k].IsNumber && (seemsWhole || numbers.Exists(IsClose)))
            {
                pins[model.Parameters[k].Name] = exact;
            }
        }

        return pins;
    }
}
