using ModelDsl.Grammar;

namespace ModelDsl.Printing;

/// <summary>
/// Sets a formula in two dimensions. It decides the layout and the brackets; a subclass writes the markup.
/// </summary>
internal abstract class Typesetter : Notation
{
    /// <summary>Called with a stock and its time, this stands for the stock's rate of change.</summary>
    public const string Rate = "#rate";

    /// <summary>
    /// Whether to use a paper's own signs, such as a star for an optimum, which could not be read back as a formula.
    /// </summary>
    public bool IsForReaders { get; init; }

    public override string Print(ExprSyntax formula) =>
        formula switch
        {
            NumberSyntax number => Number(number.Text),
            NameSyntax { Name: "inf" } => Operator("inf"),
            NameSyntax name => Name(name.Name),
            IndexSyntax indexed => Applied(Indexed(Name(indexed.Name), Print(indexed.Index)), indexed.Arguments),
            PrefixSyntax { Operator: "-" } minus
                when IsForReaders && Bare(minus.Operand) is ChainSyntax { IsProduct: true } => Row(
                Operator("-"),
                Print(minus.Operand)
            ),
            GroupSyntax group => Print(group.Inner),
            PrefixSyntax prefix => Row(
                Operator(prefix.Operator),
                Part(prefix.Operand, IsSum(prefix.Operand) || prefix.Operand is ChainSyntax { IsProduct: false })
            ),
            ChainSyntax { IsProduct: true } product => Product(product),
            ChainSyntax chain => Row([
                .. Terms(chain)
                    .SelectMany(term =>
                        term.Sign is null ? [term.Markup] : (string[])[Operator(term.Sign), term.Markup]
                    ),
            ]),
            PowerSyntax power => Power(
                Part(power.Base, Bare(power.Base) is not (NameSyntax or NumberSyntax or IndexSyntax)),
                Inline(power.Exponent)
            ),
            IfSyntax choice => Cases(Print(choice.Then), Print(choice.Condition), Print(choice.Else)),
            CallSyntax call => (IsForReaders ? ForReader(call) : null) ?? Call(call),
            SettingSyntax setting => Row(Name(setting.Name), Operator("=="), Print(setting.Value)),
            _ => Word(formula.At.Text),
        };

    /// <summary>A term of a display, after its operator.</summary>
    public string Addend(Addend term)
    {
        bool needsBrackets = term.Sign is "+" or "-"
            ? IsSum(term.Formula)
            : Bare(term.Formula) is ChainSyntax { Operators: ["and" or "or", ..] };
        string markup = Part(term.Formula, needsBrackets);
        return term.Sign is null ? markup : Continued(term.Sign, markup);
    }

    private IEnumerable<(string? Sign, string Markup)> Terms(ChainSyntax chain) =>
        chain.Operands.Select(
            (operand, i) =>
                (
                    i == 0 ? null : chain.Operators[i - 1],
                    Part(
                        operand,
                        chain.IsSum
                            ? i > 0 && IsSum(operand)
                            : !chain.IsComparison && Bare(operand) is ChainSyntax { IsComparison: false }
                    )
                )
        );

    /// <summary>
    /// A name as papers set it: Ic is I with a subscript c, theta1 is θ with a subscript 1, and a longer word stands
    /// upright.
    /// </summary>
    public string Name(string name)
    {
        if (IsForReaders && name.IndexOf('[') is > 0 and var open && name.EndsWith(']'))
        {
            return Indexed(Name(name[..open]), Letters(name[(open + 1)..^1].Trim('"')));
        }

        if (IsForReaders && name.LastIndexOf('.') is > 0 and var dot)
        {
            return Indexed(Name(name[(dot + 1)..]), Letters(name[..dot].Replace('_', ' ').Replace(".", ", ")));
        }

        var (stem, suffix) = Split(name);
        return suffix.Length > 0
            ? Subscript(Letters(stem), suffix.All(char.IsAsciiDigit) ? Number(suffix) : Letters(Spaced(suffix)))
            : Letters(Spaced(name));
    }

    /// <summary>A name's letter and its subscript; with none, the whole name.</summary>
    public static (string Stem, string Suffix) Split(string name)
    {
        int cut =
            name.IndexOf('_') is > 0 and var low && low < name.Length - 1 ? low : name.TakeWhile(char.IsLetter).Count();
        cut = cut == 2 && name.Length == 2 && char.IsLower(name[1]) && Names.GreekLetter(name) is null ? 1 : cut;
        var (stem, suffix) = cut == 0 ? (name, "") : (name[..cut], name[cut..].TrimStart('_'));
        return suffix.Length > 0 && (stem.Length == 1 || Names.GreekLetter(stem) is not null)
            ? (stem, suffix)
            : (name, "");
    }

    /// <summary>A sentence for each group of names that are set alike, as Ic and I_c are.</summary>
    public static IEnumerable<string> LookAlikes(IEnumerable<string> names) =>
        names
            .Order(StringComparer.Ordinal)
            .GroupBy(Split)
            .Where(alike => alike.Count() > 1)
            .Select(alike =>
                $"The names {string.Join(" and ", alike)} are typeset alike. Rename one before you use the formulas."
            );

    public abstract string Operator(string sign);

    /// <summary>A term with the operator before it, spaced as if the line went on from the left.</summary>
    public abstract string Continued(string sign, string term);

    public abstract string Row(params string[] parts);

    protected virtual string Group(string markup) => markup;

    protected abstract string Number(string digits);

    /// <summary>One letter, a spelled Greek one, or a word.</summary>
    protected abstract string Letters(string text);

    protected abstract string Word(string text);

    protected abstract string Subscript(string stem, string suffix);

    protected abstract string Power(string x, string exponent);

    protected abstract string Fraction(string top, string bottom);

    protected abstract string Root(string x);

    protected abstract string Brackets(string inner, string open, string close);

    protected abstract string Limits(string from, string to);

    protected abstract string SumSign(string from, string to);

    protected abstract string Cases(string then, string condition, string otherwise);

    private static ExprSyntax Bare(ExprSyntax syntax) => syntax is GroupSyntax group ? Bare(group.Inner) : syntax;

    private static bool IsSum(ExprSyntax syntax) =>
        Bare(syntax) is ChainSyntax { IsSum: true } or PrefixSyntax or IfSyntax;

    private string Spaced(string name) => IsForReaders ? name.Trim('"').Replace('_', ' ') : name;

    // A name that has a subscript can take another only as a group.
    private string Indexed(string name, string index) => Subscript(Group(name), index);

    private string Applied(string function, IReadOnlyList<ExprSyntax> arguments) =>
        arguments.Count == 0 ? function : Row(function, Brackets(Listed(arguments), "(", ")"));

    private string Listed(IEnumerable<ExprSyntax> items) =>
        Row([.. items.SelectMany((item, i) => (string[])[i == 0 ? "" : Operator(","), Print(item)])]);

    private string Marked(ExprSyntax x, string mark) =>
        Power(Bare(x) is NameSyntax ? Group(Print(x)) : Part(x, true), mark);

    private string? ForReader(CallSyntax call) =>
        (call.Name, call.Arguments) switch
        {
            (Rate, [var level, var time]) => Fraction(Row(Word("d"), Print(level)), Row(Word("d"), Print(time))),
            ("normcdf", _) => Applied(Letters("Phi"), call.Arguments),
            ("normpdf", _) => Applied(Letters("phi"), call.Arguments),
            ("norminv", _) => Applied(Power(Letters("Phi"), Row(Operator("-"), Number("1"))), call.Arguments),
            ("lambertw", _) => Applied(Word("W"), call.Arguments),
            ("optimum", [var x]) => Marked(x, Operator("star")),
            ("response", [var x]) => Marked(x, Word("R")),
            ("exact", [var x]) => Indexed(Part(x, Bare(x) is not NameSyntax), Word("exact")),
            ("at", [var x, ..]) => Subscript(Brackets(Part(x, IsSum(x)), "", "|"), Listed(call.Arguments.Skip(1))),
            _ => null,
        };

    private string Part(ExprSyntax syntax, bool bracketed) =>
        bracketed ? Brackets(Print(syntax), "(", ")") : Print(syntax);

    private string Inline(ExprSyntax exponent)
    {
        if (Bare(exponent) is not ChainSyntax { Operands: [var top, NumberSyntax bottom], Operators: ["/"] })
        {
            return Print(exponent);
        }
        bool isNumber = top is NumberSyntax or PrefixSyntax { Operand: NumberSyntax };
        return isNumber ? Row(Print(top), Operator("/"), Print(bottom)) : Print(exponent);
    }

    private string Product(ChainSyntax product)
    {
        string Side(bool below) =>
            product.Operands.Where((_, i) => (i > 0 && product.Operators[i - 1] == "/") == below).ToList()
                is var factors
            && factors is [var only]
                ? Print(only)
                : Row([
                    .. factors.SelectMany(
                        (factor, i) =>
                            (string[])
                                [
                                    i == 0
                                        ? ""
                                        : Operator(
                                            StartsWithDigit(factor)
                                            || Bare(factors[i - 1]) is CallSyntax { Name: "diff" or "integral" }
                                                ? "*"
                                                : " "
                                        ),
                                    Part(factor, IsSum(factor) && (i > 0 || factor is not PrefixSyntax)),
                                ]
                    ),
                ]);
        return product.Operators.Contains("/") ? Fraction(Side(false), Side(true)) : Side(false);
    }

    private static bool StartsWithDigit(ExprSyntax factor) =>
        Bare(factor) switch
        {
            PowerSyntax power => Bare(power.Base) is NumberSyntax,
            ChainSyntax { IsProduct: true } product => StartsWithDigit(product.Operands[0]),
            var other => other is NumberSyntax,
        };

    private string Call(CallSyntax call) =>
        (call.Name, call.Arguments) switch
        {
            ("sqrt", [var x]) => Root(Print(x)),
            ("exp", [var x]) => Power(Word("e"), Inline(x)),
            ("abs", [var x]) => Brackets(Print(x), "|", "|"),
            ("integral", [var body, var t, var from, var to]) => Row(
                Limits(Print(from), Print(to)),
                Part(body, IsSum(body)),
                Operator(" "),
                Word("d"),
                Print(t)
            ),
            ("floor", [var x]) => Brackets(Print(x), "⌊", "⌋"),
            ("ceil", [var x]) => Brackets(Print(x), "⌈", "⌉"),
            ("sum", [var x]) => Row(Operator("sum"), Part(x, true)),
            ("gamma", [var x]) => Row(Name("Gamma"), Part(x, true)),
            ("expect", [var x]) => Row(Word("E"), Brackets(Print(x), "[", "]")),
            ("variance", [var x]) => Row(Name("Var"), Brackets(Print(x), "[", "]")),
            ("prob", [var x]) => Row(Word("Pr"), Part(x, true)),
            ("sum", [var body, var k, var from, var to]) => Brackets(
                Row(SumSign(Row(Print(k), Operator("=="), Print(from)), Print(to)), Part(body, IsSum(body))),
                "(",
                ")"
            ),
            ("diff", [_, NameSyntax, ..]) => Derivative(call, []),
            _ => Applied(
                call.Name is "ln" or "log" or "sin" or "cos" or "min" or "max" ? Word(call.Name) : Name(call.Name),
                call.Arguments
            ),
        };

    private string Derivative(ExprSyntax of, List<(ExprSyntax By, string Order)> steps)
    {
        if (
            of is CallSyntax { Name: "diff", Arguments: [var inner, NameSyntax x, ..] } call
            && call.Arguments is [_, _] or [_, _, NumberSyntax { Text: [>= '1' and <= '9'] }]
        )
        {
            return Derivative(inner, [(x, (call.Arguments[^1] as NumberSyntax)?.Text ?? "1"), .. steps]);
        }

        string Raised(string markup, string order) => order == "1" ? markup : Power(markup, Number(order));
        string top = Raised(Operator("partial"), $"{steps.Sum(step => step.Order[0] - '0')}"),
            bottom = Row([.. steps.Select(step => Row(Operator("partial"), Raised(Print(step.By), step.Order)))]);
        return steps.Count == 0 ? Word(SyntaxPrinter.Print(of))
            : Bare(of) is NameSyntax ? Fraction(Row(top, Print(of)), bottom)
            : Row(Fraction(top, bottom), Part(of, true));
    }
}
