using System.Globalization;
using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>Values for a model's parameters, and for any decisions that are fixed. It is immutable.</summary>
internal sealed class Scenario
{
    public Scenario(BoundModel model, Dictionary<Expr, Expr> settings)
    {
        (Model, Settings) = (model, settings);
        Parameters = Array.ConvertAll(model.Parameters, parameter =>
            settings.TryGetValue(parameter.Symbol, out var value)
                ? Finite(value, parameter.Name, null)
                : Finite(parameter.Default, parameter.Name, parameter.Statement.Value.At)
        );
        Held = Array.ConvertAll(model.Decisions, decision =>
            settings.TryGetValue(decision.Symbol, out var value) ? Finite(value, decision.Name, null) : double.NaN
        );
    }

    public BoundModel Model { get; }

    /// <summary>The exact value of each symbol that was set.</summary>
    public Dictionary<Expr, Expr> Settings { get; }

    public double[] Parameters { get; }

    /// <summary>For each decision its fixed value, or NaN.</summary>
    public double[] Held { get; }

    /// <summary>The parameter or decision that a user named.</summary>
    public static Expr Settable(BoundModel model, string written, Location? at)
    {
        string name = Names.Canonical(written.Trim());
        return Array.Find(model.Inputs, symbol => symbol.Name == name)
            ?? throw new ModelException(
                at,
                model.DeclaredNames.Contains(name)
                    ? Messages.NotSettable.With(name)
                    : Messages.NoSuchInput.With(name, Names.Offer(name, model.InputNames))
            );
    }

    /// <summary>The place of a parameter, or after those of a decision, among a row's inputs.</summary>
    public static int InputIndex(BoundModel model, Expr symbol) => Array.IndexOf(model.Inputs, symbol);

    public static string Show(double value) =>
        value
            .ToString("G10", CultureInfo.InvariantCulture)
            .Replace("E+", "e")
            .Replace("E-", "e-")
            .Replace("e0", "e")
            .Replace("e-0", "e-")
            .Replace("Infinity", "inf");

    /// <summary>The same, rounded to so many significant digits.</summary>
    public static string Show(double value, int digits) =>
        Show(double.Parse(value.ToString("G" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    /// <summary>A point, as "p = 13, T = 0.1".</summary>
    public static string Show(BoundModel model, double[] point) =>
        point.Length == 0
            ? "these parameters"
            : string.Join(", ", model.Decisions.Select((decision, i) => $"{decision.Name} = {Show(point[i])}"));

    /// <summary>That each parameter with no range keeps the sign of its value; 0 counts as not negative.</summary>
    public Expr[] Signs() =>
        [
            .. Model.Parameters.Select(
                (parameter, k) => parameter.Statement.Range is null ? SignOf(k) : Model.Algebra.True
            ),
        ];

    public Expr SignOf(int parameter)
    {
        var (x, algebra) = (Model.ParameterSymbols[parameter], Model.Algebra);
        return Parameters[parameter] switch
        {
            > 0 => algebra.Less(algebra.Zero, x),
            < 0 => algebra.Less(x, algebra.Zero),
            _ => algebra.AtMost(algebra.Zero, x),
        };
    }

    public Scenario With(string name, Expr value, Location? at = null) =>
        new(Model, new(Settings) { [Settable(Model, name, at)] = value });

    /// <summary>Says which assumption some parameters break, with their values.</summary>
    public static string Broken(BoundModel model, int assumption, double[] parameters)
    {
        var broken = model.Assumptions[assumption];
        string values = string.Join(
            ", ",
            model
                .Parameters.Index()
                .Where(parameter => broken.Condition.Has(parameter.Item.Symbol))
                .Select(parameter => $"{parameter.Item.Name} = {Show(parameters[parameter.Index])}")
        );
        return values.Length == 0
            ? $"the model needs {broken.Label}, which is false."
            : $"with {values}, the model's condition {broken.Label} does not hold.";
    }

    private static double Finite(Expr value, string name, Location? at) =>
        Evaluator.Constant(value) is var number
        && double.IsFinite(number)
        && (number != 0 || !value.IsNumber || value.IsZero)
            ? number
            : throw new ModelException(at, Messages.SettingOutOfRange.With(name));
}
