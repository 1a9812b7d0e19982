namespace ModelDsl.Symbolic;

internal sealed record Summand(Monomial Key, Rational Value);

/// <summary>A sum of monomials with exact coefficients. It is not changed once it is built.</summary>
internal sealed class Polynomial(Algebra algebra)
{
    private readonly Dictionary<Monomial, Summand> terms = [];

    public IReadOnlyCollection<Summand> Terms => terms.Values;

    public int Count => terms.Count;

    public Summand Leading => Terms.Aggregate((x, y) => x.Key.CompareTo(y.Key) >= 0 ? x : y);

    public IEnumerable<Atom> Atoms =>
        terms.Keys.SelectMany(monomial => monomial.Factors.Select(factor => factor.Atom)).Distinct();

    public static Polynomial operator +(Polynomial x, Polynomial y) =>
        x.Empty().Add(x, Monomial.One, 1).Add(y, Monomial.One, 1);

    public static Polynomial operator -(Polynomial x, Polynomial y) =>
        x.Empty().Add(x, Monomial.One, 1).Add(y, Monomial.One, -1);

    public static Polynomial operator *(Polynomial x, Polynomial y) =>
        y.Terms.Aggregate(x.Empty(), (sum, term) => sum.Add(x, term.Key, term.Value));

    public Polynomial Times(Monomial monomial, Rational coefficient) => Empty().Add(this, monomial, coefficient);

    public Polynomial Pow(int n) =>
        n == 0 ? Empty().Add(Monomial.One, 1)
        : n == 1 ? this
        : Pow(n - 1) * this;

    public Polynomial Add(Monomial monomial, Rational coefficient)
    {
        algebra.Spend(2 + (int)(coefficient.Bits / 64));
        foreach (var (atom, power) in monomial.Factors)
        {
            // Whole powers of a prime belong in the coefficient.
            if (atom.IsPrime && power.Floor is { Sign: not 0 } whole)
            {
                (monomial, coefficient) = (
                    monomial.Times(Monomial.Of(atom, -whole)),
                    coefficient * algebra.Power(atom.Source, algebra.Number(whole)).Value
                );
            }
        }

        var sum = terms.Remove(monomial, out var earlier) ? earlier.Value + coefficient : coefficient;
        if (sum.Sign != 0)
        {
            terms[monomial] = new(monomial, sum);
        }

        return this;
    }

    public Polynomial Add(Polynomial other, Monomial monomial, Rational coefficient)
    {
        foreach (var term in other.Terms)
        {
            Add(term.Key.Times(monomial), term.Value * coefficient);
        }

        return this;
    }

    /// <summary>The lowest power of each atom.</summary>
    public Monomial Content() =>
        new([
            .. Atoms
                .OrderByDescending(atom => atom.Index)
                .Select(atom => new Factor(atom, terms.Keys.Min(monomial => monomial.PowerOf(atom))!))
                .Where(factor => factor.Power.Sign != 0),
        ]);

    /// <summary>The quotient, if <paramref name="divisor"/> goes into it with no negative power.</summary>
    public Polynomial? Over(Polynomial divisor)
    {
        if (!divisor.Atoms.All(Atoms.Contains))
        {
            return null;
        }

        var (rest, quotient, leading) = (Times(Monomial.One, 1), Empty(), divisor.Leading);
        for (int steps = 0; rest.Count > 0; steps++)
        {
            var top = rest.Leading;
            algebra.Spend(rest.Count / 8);
            var ratio = top.Key.Times(leading.Key.Pow(-1));
            if (steps > 4 * Count || Array.Exists(ratio.Factors, factor => factor.Power.Sign < 0))
            {
                return null;
            }

            quotient.Add(ratio, top.Value / leading.Value);
            rest.Add(divisor, ratio, -top.Value / leading.Value);
        }

        return quotient;
    }

    /// <summary>
    /// The polynomial whose square it is, if there is one with whole powers and leading coefficient 1.
    /// </summary>
    public Polynomial? SquareRoot()
    {
        var leading = Leading.Key.Pow(Rational.Half);
        var root = Empty().Add(leading, 1);
        for (
            int steps = 0;
            steps < Count
                && Count > 2
                && root.terms.Keys.All(monomial =>
                    Array.TrueForAll(monomial.Factors, factor => factor.Power.IsWhole && factor.Power.Sign > 0)
                );
            steps++
        )
        {
            if (this - root * root is not { Count: > 0 } rest)
            {
                return root;
            }

            root.Add(rest.Leading.Key.Times(leading.Pow(-1)), rest.Leading.Value / 2);
        }

        return null;
    }

    public Expr ToExpr() =>
        algebra.Sum(
            Terms.Select(term =>
                algebra.Product(term.Key.Factors.Select(factor => factor.Atom.Source.Pow(factor.Power))) * term.Value
            )
        );

    private Polynomial Empty() => new(algebra);
}
