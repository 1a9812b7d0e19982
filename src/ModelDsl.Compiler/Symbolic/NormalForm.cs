using System.Numerics;
using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>
/// Brings formulas to polynomials in atoms: symbols, exponentials of monomials, logarithms, roots of primes, and sums
/// that stand under a root or in a denominator. A zero polynomial proves a formula zero wherever it is defined; a
/// nonzero one proves nothing. NormalForm.Signs.cs holds what is known of signs, on which roots and logarithms depend.
/// </summary>
internal sealed partial class NormalForm(Algebra algebra)
{
    private readonly Dictionary<Expr, Atom> atoms = [];
    private readonly Dictionary<Expr, Polynomial> converted = [];
    private readonly List<Atom> sums = [];

    public bool IsZero(Expr formula)
    {
        if (formula.Op == Op.Undefined)
        {
            return false;
        }

        // A second pass can split sums by the factors that the first one met.
        int known = sums.Count;
        bool Vanishes() => Flatten(Convert(formula.Inline().AsInTextbooks())).Remainder.Count == 0;
        return Vanishes() || (sums.Count > known && Forget() && Vanishes());
    }

    /// <summary>The formula as a sum with one factored term for each product of roots in it.</summary>
    public Expr ByRoots(Expr formula)
    {
        Convert(formula);
        Forget();
        return algebra.Sum(
            Convert(formula)
                .Terms.GroupBy(term => new Monomial([
                    .. term
                        .Key.Factors.Where(factor => !factor.Power.IsWhole)
                        .Select(factor => new Factor(factor.Atom, factor.Power - factor.Power.Floor)),
                ]))
                .Select(like => like.Aggregate(Constant(0), (sum, term) => sum.Add(term.Key, term.Value)))
                .Where(part => Flatten(part).Remainder.Count > 0)
                .Select(Factorise)
                .Select(part => Constant(0).Add(part.Monomial, part.Coefficient).ToExpr())
        );
    }

    /// <summary>The formula as one product, with each factor taken out that lacks one of its atoms.</summary>
    public Expr Factored(Expr formula)
    {
        MeetFactors(Flatten(Convert(formula)).Remainder);
        sums.ToList().ForEach(known => MeetFactors(known.Equal!));
        Forget();
        var (coefficient, monomial) = Factorise(Convert(formula));
        return Constant(0).Add(monomial, coefficient).ToExpr();
    }

    // A factor that lacks an atom divides each coefficient of that atom's powers, so the shortest holds it.
    private void MeetFactors(Polynomial x)
    {
        foreach (var atom in x.Atoms.ToList())
        {
            var shortest = x.Terms.GroupBy(term => term.Key.PowerOf(atom)).MinBy(like => like.Count())!;
            if (shortest.Count() > 1 && shortest.Count() < x.Count)
            {
                var part = Flatten(
                    shortest.Aggregate(Constant(0), (sum, term) => sum.Add(term.Key, term.Value))
                ).Remainder;
                MeetFactors(part);
                Factorise(part);
            }
        }
    }

    private bool Forget()
    {
        converted.Clear();
        return true;
    }

    private Polynomial Constant(Rational value) => new Polynomial(algebra).Add(Monomial.One, value);

    private Polynomial Single(Atom atom, Rational power) => new Polynomial(algebra).Add(Monomial.Of(atom, power), 1);

    private Atom AtomOf(Expr source, Signs signs, Polynomial? equal = null, int degree = 1) =>
        atoms.TryGetValue(source, out var atom)
            ? atom
            : atoms[source] = new Atom(atoms.Count, source)
            {
                Signs = signs,
                Equal = equal,
                Degree = degree,
            };

    private Polynomial Convert(Expr e) =>
        converted.TryGetValue(e, out var known)
            ? known
            : converted[e] = e.Op switch
            {
                Op.Number => Constant(e.Value),
                Op.Undefined or Op.Infinity => throw new TooLargeException(Messages.InfiniteFormula),
                Op.Sum => e.Args.Aggregate(new Polynomial(algebra), (sum, term) =>
                    sum.Add(Convert(term), Monomial.One, 1)
                ),
                Op.Product => e.Args.Select(Convert).Aggregate((x, y) => x * y),
                Op.Power when e[1].SmallWhole is > 0 and int n => Convert(e[0]).Pow(n),
                Op.Power when e[1].IsNumber => Raise(Convert(e[0]), e[1].Value, isRoot: !e[1].Value.IsWhole),
                Op.Power
                    when SignsOf(e[0]).Within(Signs.NotNegative)
                        && !e[0].IsZero
                        && (SignsOf(e[0]) == Signs.Positive || !SignsOf(e[1]).HasFlag(Signs.Zero)) => Exponential(
                    Convert(e[1]) * Logarithm(Convert(e[0]), SignsOf(e[0]))
                ),
                Op.Call when e.Is(Function.Exp) => Exponential(Convert(e[0])),
                Op.Call when e.Is(Function.Log) => Logarithm(Convert(e[0]), Signs.Positive),
                Op.Call or Op.GammaShare when Identities.Plainer(e, this) is { } plainer => Convert(plainer),
                Op.Call => OfCall(e),
                Op.Abs => Raise(Convert(e[0]), 1, isRoot: true),
                Op.Integral => OfIntegral(e),
                _ => Single(
                    AtomOf(
                        e.Op is Op.Power or Op.Min or Op.Max or Op.GammaShare
                            ? algebra.Node(e.Op, Array.ConvertAll(e.Args, arg => Convert(arg).ToExpr()))
                            : e,
                        Structural(e)
                    ),
                    1
                ),
            };

    // Odd and even functions take an argument with a positive leading term; sin^2 is 1 - cos^2, and erf is written by
    // normcdf.
    private Polynomial OfCall(Expr e)
    {
        var argument = Convert(e.Is(Function.Erf) ? e[0] * algebra.Number(2).Pow(Rational.Half) : e[0]);
        int sign = argument.Count == 0 ? 0 : argument.Leading.Value.Sign;
        var x = argument.Times(Monomial.One, sign).ToExpr();
        Polynomial Plain(Function function, Signs signs, Polynomial? square = null) =>
            sign == 0
                ? Convert(algebra.Call(function, x))
                : Single(AtomOf(algebra.Node(Op.Call, [x], function.Name), signs, square, 2), 1);
        return e.Is(Function.Cos) ? Plain(Function.Cos, Signs.Any)
            : e.Is(Function.Sin)
                ? Plain(Function.Sin, Signs.Any, Constant(1) - Plain(Function.Cos, Signs.Any).Pow(2)) * Constant(sign)
            : e.Is(Function.Erf)
                ? (Plain(Function.NormalCdf, Signs.Positive) * Constant(2) - Constant(1)) * Constant(sign)
            : e.Is(Function.NormalCdf)
                ? (
                    sign < 0
                        ? Constant(1) - Plain(Function.NormalCdf, Signs.Positive)
                        : Plain(Function.NormalCdf, Signs.Positive)
                )
            : Single(AtomOf(algebra.Node(Op.Call, [argument.ToExpr()], e.Name), Structural(e)), 1);
    }

    // Two integrals over one range are one atom where their bodies are equal or opposite.
    private Polynomial OfIntegral(Expr e)
    {
        var (t, body) = algebra.Open(e);
        foreach (var other in atoms.Values.Where(atom => atom.Source.Op == Op.Integral && atom.Source != e).ToList())
        {
            var (u, otherBody) = algebra.Open(other.Source);
            int direction =
                other.Source[1] == e[1] && other.Source[2] == e[2] ? 1
                : other.Source[1] == e[2] && other.Source[2] == e[1] ? -1
                : 0;
            if (direction != 0 && new NormalForm(algebra).IsZero(body - otherBody.With(u, t)))
            {
                return Single(other, 1) * Constant(direction);
            }
        }

        return Single(AtomOf(e, Structural(e)), 1);
    }

    private Polynomial Exponential(Polynomial exponent)
    {
        var product = Constant(1);
        foreach (var (monomial, coefficient) in exponent.Terms)
        {
            product *=
                monomial.Factors is [var (log, power)] && power.IsOne && log.Source.Is(Function.Log)
                    ? Raise(Convert(log.Source[0]), coefficient, isRoot: true)
                    : Single(
                        AtomOf(
                            algebra.Node(
                                Op.Call,
                                [new Polynomial(algebra).Add(monomial, 1).ToExpr()],
                                Function.Exp.Name
                            ),
                            monomial.Factors.Any(factor => mayBeInfinite.Contains(factor.Atom))
                                ? Signs.NotNegative
                                : Signs.Positive
                        ),
                        coefficient
                    );
        }

        return product;
    }

    private Polynomial Logarithm(Polynomial x, Signs signs)
    {
        var sum = new Polynomial(algebra);
        foreach (var (atom, power) in Magnitudes(x))
        {
            var log = atom.Source.Is(Function.Exp)
                ? null
                : AtomOf(
                    algebra.Node(Op.Call, [atom.Source], Function.Log.Name),
                    atom.IsPrime ? Signs.Positive : Signs.Any
                );
            sum.Add(log is null ? Convert(atom.Source[0]) : Single(log, 1), Monomial.One, power);
            if (log is not null && signs != Signs.Positive && atom.Signs != Signs.Positive)
            {
                mayBeInfinite.Add(log);
            }
        }

        return sum;
    }

    // A root is defined only where its base is its own absolute value, so it is the product of the roots of its
    // factors' absolute values.
    private Polynomial Raise(Polynomial x, Rational n, bool isRoot)
    {
        if (Flatten(x).Remainder.Count == 0 && n.Sign > 0)
        {
            return Constant(0);
        }

        if (isRoot)
        {
            return Magnitudes(x)
                .Aggregate(Constant(1), (product, factor) => product * Single(factor.Atom, factor.Power * n));
        }

        var (coefficient, monomial) = Factorise(x);
        return new Polynomial(algebra).Add(monomial.Pow(n), algebra.Number(coefficient).Pow(n).Value);
    }

    // The absolute value, as powers of atoms that are not negative.
    private List<Factor> Magnitudes(Polynomial x)
    {
        var (coefficient, monomial) = Factorise(x);
        foreach (int side in (int[])[1, -1])
        {
            // Conjugate roots multiply out to something plainer.
            var conjugates = new Monomial(
                Array.FindAll(monomial.Factors, factor =>
                    factor.Power == side
                    && factor.Atom is { Degree: 1, Equal: { } sum }
                    && sum.Atoms.Any(inner => inner.Equal is not null)
                )
            );
            if (
                conjugates.Factors.Length == 2
                && Flatten(conjugates.Factors[0].Atom.Equal! * conjugates.Factors[1].Atom.Equal!)
                    is (var content, { Count: 1 } rest)
            )
            {
                (coefficient, monomial) = (
                    coefficient * rest.Leading.Value.Pow(side),
                    monomial.Times(conjugates.Pow(-1)).Times(content.Times(rest.Leading.Key).Pow(side))
                );
            }
        }

        return
        [
            .. Primes(coefficient.Abs.Top, 1),
            .. Primes(coefficient.Bottom, -1),
            .. monomial.Factors.Select(factor => new Factor(Magnitude(factor.Atom), factor.Power)),
        ];
    }

    private Atom Magnitude(Atom atom) =>
        SignsOf(atom) is var signs && signs.Within(Signs.NotNegative) ? atom
        : signs.Within(Signs.NotPositive)
            ? AtomOf(
                algebra.Node(Op.Product, [algebra.Number(-1), atom.Source]),
                signs.Flipped(),
                Single(atom, 1) * Constant(-1)
            )
        : AtomOf(algebra.Node(Op.Abs, [atom.Source]), signs.Pow(2), Single(atom, 2), 2);

    private IEnumerable<Factor> Primes(BigInteger n, int power)
    {
        for (int prime = 2; !n.IsOne; prime++)
        {
            var divisor = prime > 1000 ? n : prime;
            int count = 0;
            for (; (n % divisor).IsZero; n /= divisor)
            {
                count++;
            }

            if (count > 0)
            {
                yield return new(AtomOf(algebra.Number(new Rational(divisor, 1)), Signs.Positive), count * power);
            }
        }
    }

    // The polynomial as a number times a monomial, in which each sum is an atom.
    private (Rational Coefficient, Monomial Monomial) Factorise(Polynomial x)
    {
        var (monomial, rest) = Flatten(x);
        if (rest.Count == 0)
        {
            throw new TooLargeException(Messages.ZeroDenominator);
        }

        foreach (
            var known in sums.Where(atom => atom.Equal!.Count <= rest.Count).OrderBy(atom => atom.Equal!.Count).ToList()
        )
        {
            while (rest.Count > 1 && rest.Over(known.Equal!) is { } quotient)
            {
                (monomial, rest) = (monomial.Times(Monomial.Of(known, 1)), quotient);
            }
        }

        var (leading, coefficient) = rest.Leading;
        if (rest.Count == 1)
        {
            return (coefficient, monomial.Times(leading));
        }

        rest = rest.Times(Monomial.One, 1 / coefficient);
        var root = rest.Count < 40 ? rest.SquareRoot() : null;
        var sum = AtomOf((root ?? rest).ToExpr(), Signs.Any, root ?? rest);
        if (!sums.Contains(sum))
        {
            sums.Add(sum);
        }

        return (coefficient, monomial.Times(Monomial.Of(sum, root is null ? 1 : 2)));
    }

    // Takes out the common monomial, and multiplies out the whole powers of defined atoms that remain: the common
    // denominator, never squared.
    private (Monomial Content, Polynomial Remainder) Flatten(Polynomial x)
    {
        var content = Monomial.One;
        while (true)
        {
            var common = new Monomial(
                Array.FindAll(x.Content().Factors, factor => !factor.Atom.IsPrime || x.Count == 1)
            );
            (content, x) = (content.Times(common), x.Times(common.Pow(-1), 1));
            var atom = x
                .Terms.SelectMany(term => term.Key.Factors)
                .Where(factor => factor.Atom.Equal is not null && factor.Power >= factor.Atom.Degree)
                .Select(factor => factor.Atom)
                .MaxBy(next => next.Index);
            if (atom is null)
            {
                return (content, x);
            }

            var opened = new Polynomial(algebra);
            foreach (
                var like in x.Terms.GroupBy(term =>
                    (term.Key.PowerOf(atom) / atom.Degree).Floor.Small
                    ?? throw new TooLargeException(Messages.PowerTooHigh)
                )
            )
            {
                var power = atom.Equal!.Pow(like.Key);
                foreach (var (monomial, coefficient) in like)
                {
                    opened.Add(power, monomial.Times(Monomial.Of(atom, -like.Key * atom.Degree)), coefficient);
                }
            }

            x = opened;
        }
    }
}
