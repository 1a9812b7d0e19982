using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>The input language of an algebra system. Its formulas stand alone, and its numbers are exact.</summary>
internal abstract class SystemNotation(IReadOnlyCollection<string> declared) : Notation
{
    private readonly Dictionary<string, string> spellings = [];

    public override bool KeepsNames => false;

    public override IEnumerable<(string Name, string Spelling)> Renamed =>
        spellings.Where(pair => pair.Key != pair.Value).Select(pair => (pair.Key, pair.Value));

    protected IEnumerable<string> Symbols => spellings.Values;

    protected virtual string PowerSign => "^";

    protected abstract string Pi { get; }

    protected abstract string Infinity { get; }

    public override string Print(ExprSyntax formula) => SyntaxPrinter.Print(Translate(formula)).Replace("^", PowerSign);

    public override string Equation(string of, IReadOnlyList<string> by, string formula)
    {
        string name = of.Split('(')[0];
        string derivative = $"d{(by.Count > 1 ? by.Count : "")}{name}_{string.Concat(by.Select(x => "d" + x))}";
        return $"{Unused(Spell(by.Count == 0 ? name : derivative))} = {formula}";
    }

    /// <summary>A name in a spelling that the system reads as a plain symbol.</summary>
    protected abstract string Spell(string name);

    /// <summary>Another such spelling, for when the first is taken.</summary>
    protected abstract string Vary(string spelling);

    protected abstract ExprSyntax Function(string name, ExprSyntax[] arguments);

    protected abstract string Choice(string condition, string then, string otherwise);

    /// <summary>
    /// Joins conditions by <c>and</c> or <c>or</c>, negates one by <c>not</c>, or compares two numbers by <c>==</c>.
    /// </summary>
    protected abstract string Logic(string word, string[] operands);

    protected static ExprSyntax Verbatim(string text) => Writer.Name(text);

    protected static string[] Texts(IEnumerable<ExprSyntax> arguments) =>
        [.. arguments.Select(argument => SyntaxPrinter.Print(argument))];

    /// <summary>The normal distribution function, by the error function.</summary>
    protected ExprSyntax NormalCdf(ExprSyntax x) =>
        new GroupSyntax(
            x.At,
            Writer.Join(
                "/",
                Writer.Join(
                    "+",
                    Writer.Whole(1),
                    Function("erf", [Writer.Join("/", x, Function("sqrt", [Writer.Whole(2)]))])
                ),
                Writer.Whole(2)
            )
        );

    private string Unused(string spelling) => spellings.ContainsValue(spelling) ? Unused(Vary(spelling)) : spelling;

    private string Symbol(string name)
    {
        if (!spellings.TryGetValue(name, out string? spelling))
        {
            spelling = Spell(name);
            while (spelling != name && (declared.Contains(spelling) || spellings.ContainsValue(spelling)))
            {
                spelling = Vary(spelling);
            }

            spellings[name] = spelling;
        }

        return spelling;
    }

    private ExprSyntax Translate(ExprSyntax syntax) =>
        syntax switch
        {
            NumberSyntax number when Rational.Parse(number.Text, 5000) is ({ IsWhole: false } value, _) => Exact(value),
            NameSyntax name => Verbatim(
                name.Name == "inf" ? Infinity
                : name.Name == "pi" && !declared.Contains("pi") ? Pi
                : Symbol(name.Name)
            ),
            PrefixSyntax { Operator: "not" } not => Verbatim(Logic("not", Texts([Translate(not.Operand)]))),
            GroupSyntax group => group with { Inner = Translate(group.Inner) },
            PrefixSyntax minus => minus with { Operand = Translate(minus.Operand) },
            ChainSyntax { Operators: ["and" or "or" or "==", ..] } chain => Verbatim(
                Logic(chain.Operators[0], Texts(chain.Operands.Select(Translate)))
            ),
            ChainSyntax chain => chain with { Operands = [.. chain.Operands.Select(Translate)] },
            PowerSyntax power => new PowerSyntax(
                power.At,
                Translate(power.Base),
                Translate(power.Exponent) is var exponent && exponent is PrefixSyntax
                    ? new GroupSyntax(power.At, exponent)
                    : exponent
            ),
            IfSyntax choice
                when Texts([Translate(choice.Condition), Translate(choice.Then), Translate(choice.Else)])
                    is var parts => Verbatim(Choice(parts[0], parts[1], parts[2])),
            CallSyntax call => Function(call.Name, [.. call.Arguments.Select(Translate)]),
            _ => syntax,
        };

    protected virtual ExprSyntax Exact(Rational value) =>
        Writer.Join("/", Writer.Whole(value.Top), Writer.Whole(value.Bottom));
}
