using ModelDsl.Grammar;
using ModelDsl.Printing;

namespace ModelDsl.Checking;

/// <summary>One part of a formula changed, and the whole that results.</summary>
internal sealed record Edit(ExprSyntax Before, ExprSyntax After, ExprSyntax Result)
{
    public string Describe() => $"{SyntaxPrinter.Print(After)} for {SyntaxPrinter.Print(Before)}";
}

/// <summary>The slips that typesetting makes, undone one at a time: the likeliest kinds first.</summary>
internal sealed class Edits(IReadOnlyList<string> names)
{
    private static readonly ExprSyntax[] Numbers = [.. "1 2 3 4 6 0 5 8 12 24".Split(' ').Select(Parse)];
    private static readonly ExprSyntax[] Exponents =
    [
        .. "2 3 -1 -2 1/2 -1/2 3/2 -3/2 4 -3 1/3 2/3 -1/3 5/2 -5/2".Split(' ').Select(Parse),
    ];

    public IEnumerable<Edit> Of(ExprSyntax formula) =>
        (
            (Func<ExprSyntax, IEnumerable<ExprSyntax>>[])[Sign, Constant, Exponent, Removal, Symbol, Factor, Term]
        ).SelectMany(kind => Everywhere(formula, kind));

    private static ExprSyntax Parse(string text) => ExpressionReader.Parse(new SourceText("", text));

    private static IEnumerable<Edit> Everywhere(ExprSyntax syntax, Func<ExprSyntax, IEnumerable<ExprSyntax>> kind)
    {
        var parts = syntax.Parts();
        var inner = parts.SelectMany(
            (part, i) =>
                Everywhere(part, kind)
                    .Select(edit =>
                        syntax.WithParts([.. parts.Take(i), edit.Result, .. parts.Skip(i + 1)]) is var whole
                        && edit.Before == part
                        && part.Parts().Count == 0
                            ? new Edit(syntax, whole, whole)
                            : edit with
                            {
                                Result = whole,
                            }
                    )
        );
        return syntax is SettingSyntax or GroupSyntax
            ? inner
            : kind(syntax).Select(changed => new Edit(syntax, changed, changed)).Concat(inner);
    }

    private static IEnumerable<ExprSyntax> Sign(ExprSyntax syntax) =>
        syntax switch
        {
            PrefixSyntax { Operator: "-" } minus => [minus.Operand],
            ChainSyntax chain when chain.IsSum || chain.IsProduct =>
            [
                .. chain.Operators.Select(
                    (_, i) =>
                        chain with
                        {
                            Operators =
                            [
                                .. chain.Operators.Select(
                                    (sign, j) =>
                                        j != i
                                            ? sign
                                            : sign switch
                                            {
                                                "+" => "-",
                                                "-" => "+",
                                                "*" => "/",
                                                _ => "*",
                                            }
                                ),
                            ],
                        }
                ),
                chain.IsSum
                    ? chain.WithParts([new PrefixSyntax(chain.At, "-", chain.Operands[0]), .. chain.Operands.Skip(1)])
                    : new PrefixSyntax(chain.At, "-", chain),
                new PrefixSyntax(chain.At, "-", chain),
            ],
            _ => [new PrefixSyntax(syntax.At, "-", syntax)],
        };

    // A small whole number, a slipped decimal point, or one wrong or swapped digit.
    private static IEnumerable<ExprSyntax> Constant(ExprSyntax syntax) =>
        syntax is not NumberSyntax { Text: var text } number
            ? []
            : Numbers.Concat(
                Enumerable
                    .Range(0, Math.Min(text.Length, 12))
                    .Where(i => char.IsAsciiDigit(text[i]))
                    .SelectMany(i =>
                        "0123456789"
                            .Select(digit => text[..i] + digit + text[(i + 1)..])
                            .Concat([
                                text.Insert(i, "0"),
                                text.Length > 1 && text.All(char.IsAsciiDigit) ? text.Remove(i, 1) : text,
                                i > 0 && char.IsAsciiDigit(text[i - 1])
                                    ? text[..(i - 1)] + text[i] + text[i - 1] + text[(i + 1)..]
                                    : text,
                            ])
                    )
                    .Append(text.All(char.IsAsciiDigit) ? text + "0" : text)
                    .Where(other => other != text)
                    .Select(other => number with { Text = other })
            );

    private static IEnumerable<ExprSyntax> Exponent(ExprSyntax syntax) =>
        syntax switch
        {
            PowerSyntax power =>
            [
                power.Base,
                .. Exponents.Select(exponent => power with { Exponent = exponent }),
                .. ((string[])["+", "-"]).Select(sign =>
                    power with
                    {
                        Exponent = Writer.Join(sign, power.Exponent, Numbers[0]),
                    }
                ),
            ],
            CallSyntax { Name: "sqrt", Arguments: [var inner] } => [inner],
            NumberSyntax or PrefixSyntax => [],
            _ => Exponents.Select(exponent =>
                exponent == Exponents[4]
                    ? Writer.Call("sqrt", syntax)
                    : (ExprSyntax)new PowerSyntax(syntax.At, syntax, exponent)
            ),
        };

    private static IEnumerable<ExprSyntax> Removal(ExprSyntax syntax) =>
        syntax is not ChainSyntax chain || !(chain.IsSum || chain.IsProduct)
            ? []
            : chain.Operands.Select(
                (_, i) =>
                {
                    List<ExprSyntax> rest = [.. chain.Operands.Where((_, j) => j != i)];
                    string lost = chain.Operators[Math.Max(i - 1, 0)];
                    rest[0] =
                        i > 0 || lost is "+" or "*" ? rest[0]
                        : lost == "-" ? new PrefixSyntax(chain.At, "-", rest[0])
                        : Writer.Join("/", Numbers[0], rest[0]);
                    return ChainSyntax.Of(
                        chain.At,
                        rest,
                        [.. chain.Operators.Where((_, j) => j != Math.Max(i - 1, 0))]
                    );
                }
            );

    private IEnumerable<ExprSyntax> Symbol(ExprSyntax syntax) =>
        syntax is NameSyntax ? Named().Concat(Numbers[..2])
        : syntax is NumberSyntax ? Named()
        : [];

    private IEnumerable<ExprSyntax> Named() => names.Select(Writer.Name);

    private IEnumerable<ExprSyntax> Factor(ExprSyntax syntax) =>
        Numbers[1..5]
            .Concat(Named())
            .SelectMany(factor =>
                (ExprSyntax[])
                    [
                        Writer.Join("*", factor is NumberSyntax ? [factor, syntax] : [syntax, factor]),
                        Writer.Join("/", syntax, factor),
                    ]
            )
            .Concat(
                syntax is ChainSyntax { IsProduct: true }
                    ? Named()
                        .SelectMany(name =>
                            Exponents[..8]
                                .Select(exponent =>
                                    Writer.Join("*", syntax, new PowerSyntax(syntax.At, name, exponent))
                                )
                        )
                    : []
            );

    private IEnumerable<ExprSyntax> Term(ExprSyntax syntax) =>
        from term in Numbers[..2]
            .Concat(Named())
            .Concat(
                syntax is ChainSyntax { IsSum: true }
                    ? names.SelectMany(
                        (x, i) =>
                            names
                                .Skip(i + 1)
                                .SelectMany(y =>
                                    (ExprSyntax[])
                                        [
                                            Writer.Join("*", Writer.Name(x), Writer.Name(y)),
                                            Writer.Join("/", Writer.Name(x), Writer.Name(y)),
                                            Writer.Join("/", Writer.Name(y), Writer.Name(x)),
                                        ]
                                )
                    )
                    : []
            )
        from sign in (string[])["+", "-"]
        select Writer.Join(sign, syntax, term);
}
