namespace ModelDsl.Symbolic;

internal sealed record Factor(Atom Atom, Rational Power);

/// <summary>
/// A product of powers of atoms, latest atom first. Only an atom that is not negative has a power that is not whole.
/// </summary>
internal sealed class Monomial(Factor[] factors) : IEquatable<Monomial>, IComparable<Monomial>
{
    public static readonly Monomial One = new([]);
    private int hash;

    public Factor[] Factors { get; } = factors;

    public static Monomial Of(Atom atom, Rational power) => power.Sign == 0 ? One : new([new(atom, power)]);

    public Rational PowerOf(Atom atom)
    {
        foreach (var factor in Factors)
        {
            if (factor.Atom == atom)
            {
                return factor.Power;
            }
        }

        return Rational.Zero;
    }

    public Monomial Pow(Rational n) =>
        new(Array.ConvertAll(Factors, factor => new Factor(factor.Atom, factor.Power * n)));

    public Monomial Times(Monomial other)
    {
        var (x, y) = (Factors, other.Factors);
        if (x.Length == 0 || y.Length == 0)
        {
            return x.Length == 0 ? other : this;
        }

        var merged = new Factor[x.Length + y.Length];
        int count = 0;
        int i = 0,
            j = 0;
        while (i < x.Length || j < y.Length)
        {
            int order =
                i == x.Length ? -1
                : j == y.Length ? 1
                : x[i].Atom.Index - y[j].Atom.Index;
            merged[count] =
                order > 0 ? x[i++]
                : order < 0 ? y[j++]
                : new(x[i].Atom, x[i++].Power + y[j++].Power);
            count += merged[count].Power.Sign == 0 ? 0 : 1;
        }

        return new(count == merged.Length ? merged : merged[..count]);
    }

    /// <summary>By the power of the latest atom in which they differ.</summary>
    public int CompareTo(Monomial? other)
    {
        var (x, y) = (Factors, other!.Factors);
        for (int i = 0; i < x.Length || i < y.Length; i++)
        {
            int order =
                i == x.Length ? -1
                : i == y.Length ? 1
                : x[i].Atom.Index - y[i].Atom.Index;
            if (
                (
                    order > 0 ? x[i].Power.Sign
                    : order < 0 ? -y[i].Power.Sign
                    : x[i].Power.CompareTo(y[i].Power)
                )
                is not 0
                    and var sign
            )
            {
                return sign;
            }
        }

        return 0;
    }

    public bool Equals(Monomial? other) => Factors.Length == other!.Factors.Length && CompareTo(other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode()
    {
        for (int i = hash == 0 ? 0 : Factors.Length; i < Factors.Length; i++)
        {
            hash = hash * 1000003 + Factors[i].Atom.Index * 31 + Factors[i].Power.GetHashCode();
        }

        return hash;
    }
}
