using System.Globalization;
using System.Numerics;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// Lays a formula out as a person would write it, with differences, fractions and roots. Every notation prints the
/// result.
/// </summary>
internal sealed class Writer
{
    private static readonly Location Nowhere = new SourceText("", "").Start;
    private readonly HashSet<string> taken;
    private readonly Dictionary<Expr, string> bound = [];

    private Writer(Expr formula, IEnumerable<string> declared) =>
        taken = [.. declared, .. formula.Nodes().Where(e => e.Op is Op.Symbol or Op.Named).Select(e => e.Name)];

    /// <summary>
    /// The formula as syntax. A bound variable, <c>e</c> and <c>pi</c> keep clear of the <paramref name="declared"/>
    /// names.
    /// </summary>
    public static ExprSyntax Write(Expr formula, IEnumerable<string>? declared = null) =>
        Length(formula) <= Limits.PrintedNodes
            ? new Writer(formula, declared ?? []).Any(formula)
            : throw new TooLargeException(Messages.TooLongToPrint.With(Limits.PrintedNodes));

    /// <summary>About how many symbols it takes to write, with its names kept.</summary>
    public static int Length(Expr formula)
    {
        var lengths = new Dictionary<Expr, int>();
        int Of(Expr e) =>
            lengths.TryGetValue(e, out int known)
                ? known
                : lengths[e] =
                    e.Op == Op.Named || e.Args.Length == 0 ? (e.Value == -1 ? 0 : 2)
                    : e.Op == Op.Power && e[1].Value == -1 ? Of(e[0])
                    : (int)
                        Math.Min(
                            1 << 28,
                            e.Args.Sum(arg => (long)Of(arg))
                                + (
                                    e.Op == Op.Product
                                        ? (IsFraction(e) && Array.Exists(e.Args, HoldsFraction) ? 14 : 0)
                                            + (Array.Exists(e.Args, HoldsBracket) ? 5 : 0)
                                    : e.Op == Op.Abs ? 12
                                    : e.Op == Op.Sum ? 1 + 8 * RepeatedDivisors(e)
                                    : e.Op == Op.Call ? 4
                                    : 1
                                )
                        );
        return Of(formula);
    }

    public static NameSyntax Name(string name) => new(Nowhere, name);

    public static CallSyntax Call(string name, params ExprSyntax[] arguments) => new(Nowhere, name, arguments);

    public static ExprSyntax Join(string sign, params IReadOnlyList<ExprSyntax> operands) =>
        ChainSyntax.Of(Nowhere, operands, [.. operands.Skip(1).Select(_ => sign)]);

    public static NumberSyntax Whole(BigInteger value) => new(Nowhere, value.ToString(CultureInfo.InvariantCulture));

    // Fractions inside fractions, and brackets inside brackets, are hard to read, and count as longer than they are.
    private static bool IsFraction(Expr e) =>
        Array.Exists(e.Factors, factor => factor.Exponent.IsNumber && factor.Exponent.Value.Sign < 0);

    private static int RepeatedDivisors(Expr sum)
    {
        var divisors = sum
            .Args.SelectMany(term => term.Factors)
            .Where(factor => factor.Base.Op == Op.Sum && factor.Exponent.SmallWhole < 0)
            .ToList();
        return divisors.Count - divisors.DistinctBy(factor => factor.Base).Count();
    }

    private static bool HoldsFraction(Expr factor) =>
        factor.Base.Op == Op.Sum && Array.Exists(factor.Base.Args, IsFraction);

    private static bool HoldsBracket(Expr factor) =>
        factor.Op == Op.Sum
        && Array.Exists(factor.Args, term => Array.Exists(term.Factors, inner => inner.Op == Op.Sum));

    // A bracket whose terms are all negative gives its sign to the product.
    private static Expr Oriented(Expr e) =>
        e.Op != Op.Product
            ? e
            : e.Algebra.Product(
                e.Args.SelectMany(factor =>
                    factor.Base.Op == Op.Sum
                    && factor.Exponent.SmallWhole is not null
                    && Array.TrueForAll(factor.Base.Args, term => Oriented(term).Coefficient.Sign < 0)
                        ? [(-factor.Base).Pow(factor.Exponent), (-e.Algebra.One).Pow(factor.Exponent)]
                        : (Expr[])[factor]
                )
            );

    private ExprSyntax Any(Expr e) =>
        e.Op switch
        {
            Op.Symbol or Op.Named => Name(bound.GetValueOrDefault(e) ?? e.WrittenName),
            Op.Pi => taken.Contains("pi")
                ? new PowerSyntax(
                    Nowhere,
                    Integral(
                        Call("exp", new PrefixSyntax(Nowhere, "-", new PowerSyntax(Nowhere, Name("u"), Whole(2)))),
                        "u"
                    ),
                    Whole(2)
                )
                : Name("pi"),
            Op.Infinity => Name("inf"),
            Op.Undefined => Join("/", Whole(0), Whole(0)),
            Op.Sum => Sum(e),
            Op.Number or Op.Product or Op.Power => Oriented(e) is var term && term.Coefficient.Sign < 0
                ? new PrefixSyntax(Nowhere, "-", Fraction(-term))
                : Fraction(term),
            Op.Call when Function.OrderOfLogGamma(e.Name) is > 0 and var order => Call(
                "polygamma",
                Whole(order - 1),
                Any(e[0])
            ),
            Op.Call when e.Is(Function.Gamma) && taken.Contains(e.Name) => Call("factorial", Any(e[0] - 1)),
            Op.Call => Call(e.Name, Any(e[0])),
            Op.GammaShare when e.Name == Algebra.Upper => new GroupSyntax(
                Nowhere,
                Any(e.Algebra.One - e.Algebra.Node(e.Op, e.Args))
            ),
            Op.GammaShare => Call("gammacdf", Any(e[0]), Any(e[1])),
            Op.Total => Call("sum", Any(e[0])),
            Op.Flow => Any(e.Algebra.Flows.Meaning(e)),
            Op.Note => Call(e.Name, [.. e.Args.Select(Any)]),
            Op.Abs or Op.Min or Op.Max => Call(e.Op.ToString().ToLowerInvariant(), [.. e.Args.Select(Any)]),
            Op.If => new IfSyntax(Nowhere, Any(e[0]), Any(e[1]), Any(e[2])),
            _ when e.IsOverSpan => Any(e.AsInTextbooks()),
            _ when e.Binds => Binder(e),
            Op.Opaque => Name(e.WrittenName),
            Op.And or Op.Or => e.Args.Length == 0
                ? Join(e.IsTrue ? "<" : ">", Whole(0), Whole(1))
                : Join(e.Op == Op.And ? "and" : "or", [.. e.Args.Select(Any)]),
            Op.Less or Op.AtMost when e[0].IsZero => Join(e.Op == Op.Less ? ">" : ">=", Any(e[1]), Any(e[0])),
            Op.Unequal => new PrefixSyntax(Nowhere, "not", Join("==", Any(e[0]), Any(e[1]))),
            _ => Join(
                e.Op == Op.Less ? "<"
                    : e.Op == Op.AtMost ? "<="
                    : "==",
                Any(e[0]),
                Any(e[1])
            ),
        };

    private static CallSyntax Integral(ExprSyntax body, string variable) =>
        Call("integral", body, Name(variable), new PrefixSyntax(Nowhere, "-", Name("inf")), Name("inf"));

    private CallSyntax Binder(Expr e)
    {
        var (variable, body) = e.Algebra.Open(e);
        string name = bound[variable] = (e.Op == Op.Series ? "kjimnl" : "tuvwxyz")
            .Select(letter => letter.ToString())
            .Concat(Enumerable.Range(1, int.MaxValue - 1).Select(k => $"t{k}"))
            .First(taken.Add);
        var written = Any(body);
        taken.Remove(name);
        return Call(
            e.Op == Op.Root ? "root"
                : e.Op == Op.Series ? "sum"
                : "integral",
            written,
            Name(name),
            Any(e[1]),
            Any(e[2])
        );
    }

    // Short terms go first, as in 1 + Id*m, and a sum starts with a positive term if it has one.
    private ChainSyntax Sum(Expr e)
    {
        var terms = e
            .Args.Select(Oriented)
            .OrderBy(term =>
                term.IsNumber && term.Value.Sign < 0 ? int.MaxValue
                : term.IsNumber ? 0
                : Math.Min(Length(term), 8)
            )
            .ToList();
        int first = Math.Max(0, terms.FindIndex(term => term.Coefficient.Sign > 0));
        terms = [terms[first], .. terms[..first], .. terms[(first + 1)..]];
        return new(
            Nowhere,
            [.. terms.Select((term, i) => Any(i > 0 && term.Coefficient.Sign < 0 ? -term : term))],
            [.. terms.Skip(1).Select(term => term.Coefficient.Sign < 0 ? "-" : "+")]
        );
    }

    private ExprSyntax Fraction(Expr e)
    {
        List<ExprSyntax> top = [],
            bottom = [];
        var coefficient = e.Coefficient;

        // Several square roots are written as one.
        var roots = Array.FindAll(e.Unit.Factors, factor => factor.Exponent.Value.Abs == Rational.Half);
        var joined =
            roots.Length < 2 ? null : e.Algebra.Product(roots.Select(root => root.Base.Pow(root.Exponent.Value.Sign)));
        var factors = joined is { Op: Op.Product }
            ? e.Unit.Factors.Except(roots).Append(e.Algebra.Node(Op.Power, [joined, e.Algebra.Number(Rational.Half)]))
            : e.Unit.Factors;
        foreach (
            var factor in factors.OrderBy(factor =>
                factor.Base.Op is Op.Symbol or Op.Named or Op.Pi ? 0
                : factor.Base.Op == Op.Sum ? 2
                : 1
            )
        )
        {
            bool below = factor.Exponent.IsNumber && factor.Exponent.Value.Sign < 0;
            var exponent = below ? -factor.Exponent : factor.Exponent;
            (below ? bottom : top).Add(
                exponent.IsOne ? Any(factor.Base)
                : exponent.Value == Rational.Half ? Call("sqrt", Any(factor.Base))
                : new PowerSyntax(Nowhere, Any(factor.Base), Any(exponent))
            );
        }

        // Tenths and hundredths read better as the decimals that they were typed as.
        int places = Enumerable.Range(1, 40).FirstOrDefault(k => (BigInteger.Pow(10, k) % coefficient.Bottom).IsZero);
        if (places > 0 && coefficient.Bottom > 8)
        {
            string digits = Whole(coefficient.Top * BigInteger.Pow(10, places) / coefficient.Bottom)
                .Text.PadLeft(places + 1, '0');
            top.Insert(0, new NumberSyntax(Nowhere, $"{digits[..^places]}.{digits[^places..]}"));
        }
        else
        {
            top.InsertRange(0, coefficient.Top.IsOne && top.Count > 0 ? [] : [Whole(coefficient.Top)]);
            bottom.InsertRange(0, coefficient.IsWhole ? [] : [Whole(coefficient.Bottom)]);
        }

        return bottom.Count == 0 ? Join("*", top) : Join("/", Join("*", top), Join("*", bottom));
    }
}
