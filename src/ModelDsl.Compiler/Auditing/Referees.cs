using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Referee;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Auditing;

/// <summary>
/// Puts questions to the referee, which is given a model's text and values and nothing that was derived from them.
/// </summary>
internal static class Referees
{
    /// <summary>
    /// Two values agree within this share of their size. The compiler's own quadrature is good to a hundredth of it.
    /// </summary>
    public const double Tolerance = 1e-7;

    public const string Advice = "Unless rounding is to blame, this is a fault in modeldsl.";

    public static TypedRegion Typed(Scope scope) => new([.. scope.Case.Statements, .. scope.Case.Path], TiersOf(scope));

    public static Dictionary<string, int> TiersOf(Scope scope)
    {
        Dictionary<string, int> tiers = [];
        for (int k = 0; k < scope.Tiers.Length; k++)
        {
            tiers[scope.Model.Tiers[k].Name] = scope.Tiers[k];
        }

        return tiers;
    }

    public static Real Exactly(Rational value) => Real.Of(Fraction.Of(value.Top, value.Bottom));

    /// <summary>A double that stands for any number within this share of it.</summary>
    public static Real Roughly(double value, double share) => Real.Of(value).Blurred(share * Math.Abs(value));

    /// <summary>What the user set. The referee reads the defaults for itself.</summary>
    public static Dictionary<string, Real> Settings(Dictionary<Expr, Expr> settings)
    {
        Dictionary<string, Real> values = [];
        foreach (var (symbol, value) in settings)
        {
            values[symbol.Name] = value.IsNumber ? Exactly(value.Value) : Roughly(Evaluator.Constant(value), 1e-14);
        }

        return values;
    }

    /// <summary>Whether the referee is sure that a computed value is wrong. NaN stands for undefined.</summary>
    public static bool Contradicts(this Real typed, double computed, double allowance = 0) =>
        typed.Fault is not null
            ? typed.IsUndefined && double.IsFinite(computed)
            : !(Math.Abs(typed.Value.High - computed) <= Tolerance * typed.Size + 8 * typed.Error + allowance);

    public static string Show(this Real typed) =>
        typed.Fault is null ? Scenario.Show(typed.Value.High) : $"undefined ({typed.Fault.Show()})";

    public static string Show(this Fault fault) =>
        fault.Part is null ? "it " + fault.Cause : $"{SyntaxPrinter.Print(fault.Part)} {fault.Cause}";
}
