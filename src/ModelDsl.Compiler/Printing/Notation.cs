using ModelDsl.Grammar;

namespace ModelDsl.Printing;

/// <summary>
/// A language in which formulas are printed. One instance prints one set of formulas, and remembers what it renamed.
/// </summary>
internal abstract class Notation
{
    public static IReadOnlyList<string> Formats { get; } =
    ["text", "latex", "amsmath", "sympy", "mathematica", "matlab", "angourimath"];

    /// <summary>Whether the model's own names, such as D, may stay in a formula.</summary>
    public virtual bool KeepsNames => true;

    /// <summary>Each name that was printed in another spelling.</summary>
    public virtual IEnumerable<(string Name, string Spelling)> Renamed => [];

    /// <summary>A line that must come before the formulas printed so far.</summary>
    public virtual string? Preamble => null;

    /// <summary>The notation of a format, for a model with these names.</summary>
    public static Notation Of(string format, IReadOnlyCollection<string> declared) =>
        format switch
        {
            "latex" => new LatexNotation(),
            "amsmath" => new AmsmathNotation(declared),
            "matlab" => new MatlabNotation(declared),
            "sympy" => new SymPyNotation(declared),
            "mathematica" => new MathematicaNotation(declared),
            "angourimath" => new AngouriMathNotation(declared),
            _ => new TextNotation(),
        };

    public abstract string Print(ExprSyntax formula);

    /// <summary>A line that gives a formula, or its derivative by some names, under a name.</summary>
    public virtual string Equation(string of, IReadOnlyList<string> by, string formula) =>
        $"{Print(Derivative(of, by))} == {formula}";

    public abstract string Comment(string text);

    /// <summary>The lines that give a formula, as it was printed, and the condition under which it holds.</summary>
    public virtual string Lines(Derived derived, string formula) =>
        Equation(derived.Of, derived.By, formula)
        + (derived.Where is { } condition ? "\n" + Comment("where " + SyntaxPrinter.Print(condition)) : "");

    public static ExprSyntax Derivative(string of, IReadOnlyList<string> by) =>
        by.GroupBy(x => x)
            .Aggregate(
                of.Split(['(', ',', ')', ' '], StringSplitOptions.RemoveEmptyEntries) is [var function, _, ..] parts
                    ? Writer.Call(function, [.. parts[1..].Select(Writer.Name)])
                    : (ExprSyntax)Writer.Name(of),
                (inner, x) =>
                    x.Count() == 1
                        ? Writer.Call("diff", inner, Writer.Name(x.Key))
                        : Writer.Call("diff", inner, Writer.Name(x.Key), Writer.Whole(x.Count()))
            );

    private sealed class TextNotation : Notation
    {
        public override string Print(ExprSyntax formula) => SyntaxPrinter.Print(formula);

        public override string Comment(string text) => "# " + text;
    }
}
