using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

internal sealed class MathematicaNotation(IReadOnlyCollection<string> declared) : SystemNotation(declared)
{
    protected override string Pi => "Pi";

    protected override string Infinity => "Infinity";

    public override string Comment(string text) => $"(* {text} *)";

    // Every built-in name starts with a capital. Those of one or two letters are few, and of the longer ones none is
    // risked.
    protected override string Spell(string name) =>
        name.Replace("_", "") is var plain && plain.Length > 0 && char.IsLetter(plain[0])
            ? (
                plain
                    is "C"
                        or "D"
                        or "E"
                        or "I"
                        or "K"
                        or "N"
                        or "O"
                        or "Pi"
                        or "Re"
                        or "Im"
                        or "In"
                        or "If"
                        or "Or"
                        or "On"
                        or "Do"
                        or "Dt"
                        or "Up"
                || (plain.Length > 2 && char.IsAsciiLetterUpper(plain[0]) && plain.All(char.IsLetter))
                    ? Vary(plain)
                    : plain
            )
            : "x" + plain;

    protected override string Vary(string spelling) => spelling + "0";

    protected override ExprSyntax Function(string name, ExprSyntax[] arguments) =>
        name == "normcdf" ? NormalCdf(arguments[0]) : Verbatim(Spelled(name, Texts(arguments)));

    private static string Spelled(string name, string[] x) =>
        name switch
        {
            "integral" => $"Integrate[{x[0]}, {{{x[1]}, {x[2]}, {x[3]}}}]",
            "sum" when x.Length == 1 => $"Total[{x[0]}]",
            "sum" => $"Sum[{x[0]}, {{{x[1]}, {x[2]}, {x[3]}}}]",
            "root" => $"Min[SolveValues[{x[0]} == 0 && {x[2]} <= {x[1]} <= {x[3]}, {x[1]}, Reals]]",
            "norminv" => $"InverseCDF[NormalDistribution[], {x[0]}]",
            "gammacdf" => $"GammaRegularized[{x[1]}, 0, {x[0]}]",
            "ln" => $"Log[{x[0]}]",
            "ceil" => $"Ceiling[{x[0]}]",
            "atan" => $"ArcTan[{x[0]}]",
            "lambertw" => $"ProductLog[{x[0]}]",
            "lngamma" => $"LogGamma[{x[0]}]",
            "polygamma" => $"PolyGamma[{x[0]}, {x[1]}]",
            _ when name == "diff" || !ExpressionBinder.IsBuiltIn(name) => throw new TooLargeException(
                Messages.FlowNotPrinted
            ),
            _ => $"{char.ToUpperInvariant(name[0])}{name[1..]}[{string.Join(", ", x)}]",
        };

    protected override string Choice(string condition, string then, string otherwise) =>
        $"If[{condition}, {then}, {otherwise}]";

    protected override string Logic(string word, string[] operands) =>
        $"{word switch { "and" => "And", "or" => "Or", "not" => "Not", _ => "Equal" }}[{string.Join(", ", operands)}]";
}
