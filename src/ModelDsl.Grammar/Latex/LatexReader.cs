using Antlr4.Runtime;
using static ModelDsl.Grammar.Generated.LatexParser;

namespace ModelDsl.Grammar;

internal enum NameKind
{
    Number,
    Decision,
    Function,
}

/// <summary>
/// Reads LaTeX as plain syntax, given the names in scope. A formula is first laid out as a flat row of items.
/// This file reads sums, products and fractions; the others read names, and integrals and derivatives.
/// </summary>
internal sealed partial class LatexReader(Location formula, Dictionary<string, NameKind> names)
{
    private static readonly string[] Functions =
    [
        "exp",
        "ln",
        "log",
        "sin",
        "cos",
        "min",
        "max",
        "erf",
        "sqrt",
        "abs",
        "normcdf",
        "normpdf",
        "tan",
        "sinh",
        "cosh",
        "tanh",
        "arctan",
        "atan",
        "Gamma",
        "lngamma",
        "polygamma",
        "gammacdf",
        "factorial",
        "lambertw",
        "norminv",
        "E",
        "Var",
    ];

    // The functions that papers spell in their own way.
    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["arctan"] = "atan",
        ["Gamma"] = "gamma",
        ["E"] = "expect",
        ["Var"] = "variance",
    };
    private readonly List<(Location At, string Name)> unknown = [];

    private enum Kind
    {
        Letter,
        Digit,
        Word,
        Command,
        Gap,
        Operator,
        Compound,
        Read,
    }

    public static ExprSyntax Read(Location formula, IEnumerable<string> variables, IEnumerable<Statement> declarations)
    {
        var names = variables.Distinct().ToDictionary(name => name, _ => NameKind.Number);
        foreach (var statement in declarations)
        {
            var kind = statement is DecideStatement ? NameKind.Decision : NameKind.Number;
            names.TryAdd(statement.Name, statement.IsFunction ? NameKind.Function : kind);
        }
        var (reader, tree) = (new LatexReader(formula, names), LatexTokens.Parse(formula));
        var syntax = reader.Relation(formula, tree.sum(), tree._ops);
        return reader.unknown is not [var (at, name), ..]
            ? syntax
            : throw new ModelException(
                at,
                Messages.LatexUndeclared.With(name, Names.Suggest(name, names.Keys), SyntaxPrinter.Print(syntax))
            );
    }

    private ExprSyntax Relation(Location at, SumContext[] sides, IList<IToken> signs)
    {
        static string Plain(IToken sign) =>
            sign.Text switch
            {
                "=" or "\\equiv" => "==",
                "<" or "\\lt" => "<",
                ">" or "\\gt" => ">",
                var other => other.Contains("\\le") || other == "≤" ? "<=" : ">=",
            };
        return ChainSyntax.Of(at, Array.ConvertAll(sides, Sum), [.. signs.Select(Plain)]);
    }

    private static ExprSyntax Times(Location at, List<ExprSyntax> factors) =>
        ChainSyntax.Of(at, factors, [.. factors.Skip(1).Select(_ => "*")]);

    private Location At(IToken token) => LatexTokens.At(formula, token);

    private Location At(ParserRuleContext node) => At(node.Start).To(At(node.Stop));

    private ExprSyntax Sum(SumContext sum) => Sum(Row(sum), At(sum));

    private List<Item> Row(SumContext sum)
    {
        List<Item> row = [];
        void Operator(IToken? token)
        {
            if (token is not null)
            {
                row.Add(
                    new Item(
                        Kind.Operator,
                        token.Type switch
                        {
                            PLUS => "+",
                            MINUS => "-",
                            TIMES => "*",
                            _ => "/",
                        },
                        At(token)
                    )
                );
            }
        }

        foreach (var (i, product) in sum.product().Index())
        {
            Operator(i == 0 ? sum.lead : sum._ops[i - 1]);
            foreach (var child in product.children)
            {
                if (child is JointContext joint)
                {
                    Operator(joint.Start);
                    if (joint.MINUS() is not null)
                    {
                        row.Add(
                            new Item(Kind.Read, "-", At(joint))
                            {
                                Syntax = new PrefixSyntax(At(joint), "-", new NumberSyntax(At(joint), "1")),
                            }
                        );
                    }
                }
                else
                {
                    row.Add(ItemOf(((FactorContext)child).atom()) with { Scripts = ((FactorContext)child).script() });
                }
            }
        }

        return row;
    }

    private List<Item> Row(ArgumentContext argument) => argument.sum() is { } sum ? Row(sum) : [ItemOf(argument)];

    private ExprSyntax Argument(ArgumentContext argument) => Sum(Row(argument), At(argument));

    private Item ItemOf(ParserRuleContext node)
    {
        string text = node.Start.Text;
        var at = At(node);
        return node.GetRuleContext<WordContext>(0) is { } word
            ? new(Kind.Word, Spell(word), at)
            : node.Start.Type switch
            {
                DIGIT or POINT_DIGIT => new(Kind.Digit, text, at),
                LETTER => new(Kind.Letter, Names.Canonical(text), at),
                COMMAND => Greek(text) is { } letter ? new(Kind.Letter, letter, at) : new(Kind.Command, text[1..], at),
                GAP => new(Kind.Gap, "", at),
                PERCENT => new(Kind.Digit, "%", at),
                INFINITY => new(Kind.Read, "", at) { Syntax = new NameSyntax(at, "inf") },
                _ => new(Kind.Compound, text, at) { Atom = (AtomContext)node },
            };
    }

    private ExprSyntax Sum(List<Item> row, Location at)
    {
        row = WithIntegrals(row);
        List<ExprSyntax> terms = [];
        List<string> signs = [];
        int start = 0;
        while (start < row.Count)
        {
            string? sign = row[start] is { Kind: Kind.Operator, Text: "+" or "-" } ? row[start++].Text : null;
            int end = row.FindIndex(start, item => item is { Kind: Kind.Operator, Text: "+" or "-" })
                is >= 0
                    and var next
                ? next
                : row.Count;
            var term = Product(row[start..end], at);
            if (terms.Count > 0)
            {
                signs.Add(sign!);
            }

            terms.Add(terms.Count == 0 && sign == "-" ? new PrefixSyntax(term.At, "-", term) : term);
            start = end;
        }

        return terms.Count > 0
            ? ChainSyntax.Of(at, terms, signs)
            : throw new ModelException(at, Messages.LatexIncomplete);
    }

    // Juxtaposition binds tighter than / and \cdot.
    private ExprSyntax Product(List<Item> row, Location at)
    {
        row = WithSlashDerivatives(WithSum(row));
        List<ExprSyntax> operands = [];
        List<string> signs = [];
        int start = 0;
        while (start <= row.Count)
        {
            int end = row.FindIndex(start, item => item.Kind == Kind.Operator) is >= 0 and var next ? next : row.Count;
            var factors = Factors(row[start..end]);
            if (factors.Count == 0)
            {
                throw new ModelException(
                    row.Count > 0 ? row[Math.Min(start, row.Count - 1)].At : at,
                    Messages.LatexGap
                );
            }

            if (
                signs is [.., "/"]
                && operands[^1] is NumberSyntax top
                && factors is [NumberSyntax bottom, _, ..]
                && SyntaxPrinter.Print(Times(at, factors[1..])) is var rest
            )
            {
                throw new ModelException(
                    top.At.To(factors[^1].At),
                    Messages.LatexAmbiguousQuotient.With(top.Text, bottom.Text, rest)
                );
            }

            if (signs is [.., "/"])
            {
                operands.Add(Times(factors[0].At.To(factors[^1].At), factors));
            }
            else
            {
                operands.AddRange(factors);
                signs.AddRange(Enumerable.Repeat("*", factors.Count - 1));
            }

            if (end < row.Count)
            {
                signs.Add(row[end].Text);
            }

            start = end + 1;
        }

        return ChainSyntax.Of(operands[0].At.To(operands[^1].At), operands, signs);
    }

    private List<ExprSyntax> Factors(List<Item> row)
    {
        List<ExprSyntax> factors = [];
        int i = 0;
        while (i < row.Count)
        {
            var item = row[i];
            if (item.Kind == Kind.Gap)
            {
                i += item.Scripts.Length == 0 ? 1 : throw new ModelException(item.At, Messages.LatexScriptAfterSpace);
            }
            else if (item.Kind is Kind.Letter or Kind.Word or Kind.Command)
            {
                factors.AddRange(NamesFrom(row, ref i));
            }
            else if (item.Kind == Kind.Digit)
            {
                factors.Add(Number(row, ref i));
            }
            else if (
                item.Atom?.FRACTION() is not null
                && Differential(Row(item.Atom.argument(0)), Row(item.Atom.argument(1)), item.At) is var (of, by)
            )
            {
                // With nothing above the line, it applies to what follows.
                factors.Add(Raised(Derivative(of ?? Product(row[(i + 1)..], item.At), by, item.At), item));
                i = of is null ? row.Count : i + 1;
            }
            else
            {
                factors.Add(Raised(item.Syntax ?? Compound(item.Atom!), row[i++]));
            }
        }

        return factors;
    }

    private ExprSyntax Number(List<Item> row, ref int i)
    {
        int start = i++;
        bool Joins(Item digit, Item before) =>
            digit.Kind == Kind.Digit && before.Scripts.Length == 0 && before.Text != "%";
        while (
            i < row.Count
            && (
                Joins(row[i], row[i - 1])
                || (row[i].Kind == Kind.Gap && i + 1 < row.Count && Joins(row[i + 1], row[i - 1]))
            )
        )
        {
            i++;
        }

        // A thin space may group digits in threes.
        var at = row[start].At.To(row[i - 1].At);
        string[] groups = string.Concat(row[start..i].Select(item => item.Kind == Kind.Gap ? " " : item.Text))
            .Split(' ');
        string text = string.Concat(groups);
        return
            text.Count('.') > 1
            || text[0] == '%'
            || text.TrimEnd('%').Contains('%')
            || groups.Skip(1).Any(group => group.Split('.')[0].Length != 3)
            ? throw new ModelException(at, Messages.LatexTwoNumbers)
            : Raised(new NumberSyntax(at, text), row[i - 1]);
    }

    private ExprSyntax Compound(AtomContext atom)
    {
        var at = At(atom);
        if (atom.PROBABILITY() is not null)
        {
            return new CallSyntax(at, "prob", [Relation(at, atom.sum(), atom._ops)]);
        }

        string enclosing = (atom.bar?.Text, atom.Stop.Text) switch
        {
            ("\\lfloor", "\\rfloor") => "floor",
            ("\\lceil", "\\rceil") => "ceil",
            ("\\lfloor" or "\\lceil", _) or (_, "\\rfloor" or "\\rceil") => throw new ModelException(
                at,
                Messages.LatexUnreadable.With(atom.Stop.Text, ". Check that its brackets match.")
            ),
            _ => "abs",
        };
        return atom.FRACTION() is not null
                ? new ChainSyntax(at, [Argument(atom.argument(0)), Argument(atom.argument(1))], ["/"])
            : atom.ROOT() is not null
                ? (
                    atom.sum() is [var degree]
                        ? new PowerSyntax(
                            at,
                            Argument(atom.argument(0)),
                            new ChainSyntax(at, [new NumberSyntax(at, "1"), Sum(degree)], ["/"])
                        )
                        : new CallSyntax(at, "sqrt", [Argument(atom.argument(0))])
                )
            : atom.sum() is not [var inner] ? throw new ModelException(at, Messages.LatexStrayList)
            : atom.bar is not null ? new CallSyntax(at, enclosing, [Sum(inner)])
            : atom.bracket is not null ? new GroupSyntax(at, Sum(inner))
            : Sum(inner);
    }

    private ExprSyntax Raised(ExprSyntax syntax, Item item, bool takesSubscript = false) =>
        item.Scripts.Count(script => script.kind?.Text == "^") > 1
        || item.Scripts.Count(script => script.kind?.Text != "^")
            > (takesSubscript && item.Script("_") is not null ? 1 : 0)
            ? throw new ModelException(At(item.Scripts[^1]), Messages.LatexStrayScript)
        : item.Script("^") is { } exponent ? new PowerSyntax(syntax.At.To(At(exponent)), syntax, Argument(exponent))
        : syntax;

    private sealed record Item(Kind Kind, string Text, Location At)
    {
        public ScriptContext[] Scripts { get; init; } = [];

        public AtomContext? Atom { get; init; }

        public ExprSyntax? Syntax { get; init; }

        public bool IsBracket => Atom?.bracket is not null;

        public ArgumentContext? Script(string kind) =>
            Array.Find(Scripts, script => script.kind?.Text == kind)?.argument();
    }
}
