using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

internal sealed class AngouriMathNotation(IReadOnlyCollection<string> declared) : SystemNotation(declared)
{
    private static readonly string[] Reserved = (
        "i e pi and or not xor implies provided in true false True False "
        + "unite intersect setsubtract CC RR QQ ZZ BB"
    ).Split(' ');

    protected override string Pi => "pi";

    protected override string Infinity => "+oo";

    public override string Comment(string text) => "// " + text;

    // A name is letters, with at most one suffix after an underscore.
    protected override string Spell(string name)
    {
        string stem = string.Concat(name.TakeWhile(char.IsLetter)),
            suffix = name[stem.Length..].Replace("_", "");
        return suffix.Length == 0 && stem.Length > 0 && !Reserved.Contains(stem)
            ? stem
            : $"{(stem.Length > 0 ? stem : "x")}_{(suffix.Length > 0 ? suffix : "0")}";
    }

    protected override string Vary(string spelling) => spelling + (spelling.Contains('_') ? "0" : "_0");

    protected override ExprSyntax Function(string name, ExprSyntax[] arguments) =>
        name switch
        {
            "exp" => new PowerSyntax(arguments[0].At, Verbatim("e"), new GroupSyntax(arguments[0].At, arguments[0])),
            "min" or "max" => Writer.Join(
                "/",
                Writer.Join(
                    name == "min" ? "-" : "+",
                    Writer.Join("+", arguments),
                    Writer.Call("abs", Writer.Join("-", arguments))
                ),
                Writer.Whole(2)
            ),
            "ln" or "sqrt" or "abs" or "sin" or "cos" => Writer.Call(name, arguments),
            _ => throw new TooLargeException(Messages.NotInAngouriMath.With(name)),
        };

    protected override string Choice(string condition, string then, string otherwise) =>
        $"piecewise({then} provided {condition}, {otherwise} provided not ({condition}))";

    protected override string Logic(string word, string[] operands) =>
        word == "not" ? $"(not ({operands[0]}))" : $"({string.Join(word == "==" ? " = " : $" {word} ", operands)})";
}
