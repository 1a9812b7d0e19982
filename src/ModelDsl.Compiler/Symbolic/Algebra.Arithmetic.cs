using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>Sums, products and powers.</summary>
internal sealed partial class Algebra
{
    private const int MostBits = 13_300;

    public Expr Sum(IEnumerable<Expr> terms)
    {
        var coefficients = new Dictionary<Expr, Rational>();
        foreach (var outer in terms)
        {
            Spend(outer.Args.Length);
            foreach (var term in outer.Terms)
            {
                coefficients[term.Unit] = coefficients.TryGetValue(term.Unit, out var earlier)
                    ? earlier + term.Coefficient
                    : term.Coefficient;
            }
        }

        if (
            coefficients.ContainsKey(Undefined)
            || (coefficients.TryGetValue(Infinity, out var infinite) && infinite.Sign == 0)
        )
        {
            return Undefined;
        }

        List<Expr> kept = [];
        foreach (var (unit, coefficient) in coefficients)
        {
            if (coefficient.Sign != 0 && (infinite is null || unit == Infinity))
            {
                kept.Add(Scale(unit, coefficient));
            }
        }

        kept.Sort((x, y) => (x.IsNumber ? int.MaxValue : x.Unit.Id).CompareTo(y.IsNumber ? int.MaxValue : y.Unit.Id));
        return kept.Count == 0 ? Zero
            : kept.Count == 1 ? kept[0]
            : Node(Op.Sum, [.. kept]);
    }

    public Expr Product(IEnumerable<Expr> factors)
    {
        var coefficient = Rational.One;
        var byBase = new Dictionary<Expr, Expr>();
        List<Expr> again = [];
        foreach (var outer in factors)
        {
            foreach (var factor in outer.Factors)
            {
                // All exponentials share one base, which no other factor can have.
                var key = factor.Is(Function.Exp) ? True : factor.Base;
                if (factor.IsNumber)
                {
                    coefficient = Number(coefficient * factor.Value).Value;
                }
                else if (byBase.Remove(key, out var earlier))
                {
                    again.Add(
                        key == True ? Exp(earlier[0] + factor[0]) : Power(key, earlier.Exponent + factor.Exponent)
                    );
                }
                else
                {
                    byBase[key] = factor;
                }
            }
        }

        if (again.Count > 0 || byBase.ContainsKey(Undefined) || coefficient.Sign == 0)
        {
            return byBase.ContainsKey(Undefined) ? Undefined
                : again.Count > 0 ? Product([Number(coefficient), .. byBase.Values, .. again])
                : byBase.ContainsKey(Infinity) ? Undefined
                : Zero;
        }

        Expr[] kept = [.. byBase.Values];
        Array.Sort(kept, (x, y) => x.Base.Id.CompareTo(y.Base.Id));
        return Scale(
            kept.Length == 0 ? One
                : kept.Length == 1 ? kept[0]
                : Node(Op.Product, kept),
            coefficient
        );
    }

    public Expr Power(Expr x, Expr y)
    {
        if (x == Undefined || y == Undefined || y.IsZero || y.IsOne || x.IsOne)
        {
            return x == Undefined || y == Undefined ? Undefined
                : y.IsOne ? x
                : One;
        }

        if (x.IsNumber && y.IsNumber)
        {
            return (x.Value.Sign < 0 && !y.Value.IsWhole) || (x.IsZero && y.Value.Sign < 0) ? Undefined
                : x.IsZero ? Zero
                : x.Value == -1 ? (y.Value.Top.IsEven ? One : x)
                : x.Value.TryPow(y.Value, 2 * MostBits) is { } exact ? Number(exact)
                : y.Value.IsWhole ? throw new TooLargeException(Messages.PowerTooLarge)
                : Node(Op.Power, [x, y]);
        }

        if (x.IsZero)
        {
            return If(Less(Zero, y), Zero, If(Less(y, Zero), Undefined, One));
        }

        // An inner power that is not whole shows that its base is not negative; so does an odd one under a root.
        bool whole = y.IsNumber && y.Value.IsWhole;
        return x.Is(Function.Exp) ? Exp(x[0] * y)
            : x.Op == Op.Power
            && (
                whole
                || (
                    x[1].IsNumber
                    && (
                        !x[1].Value.IsWhole || (y.IsNumber && !x[1].Value.Top.IsEven && !(x[1].Value * y.Value).IsWhole)
                    )
                )
            )
                ? Power(x[0], x[1] * y)
            : x.Op == Op.Product && whole ? Product(Array.ConvertAll(x.Args, factor => Power(factor, y)))
            : x.IsInfinite && y.IsNumber && (whole || x == Infinity) ? (y.Value.Sign < 0 ? Zero : Infinity)
            : Node(Op.Power, [x, y]);
    }

    private Expr Scale(Expr unit, Rational by) =>
        by.IsOne ? unit
        : unit.IsOne ? Number(by)
        : unit.Op == Op.Sum ? Node(Op.Sum, Array.ConvertAll(unit.Args, term => Scale(term.Unit, term.Coefficient * by)))
        : unit == Infinity && !by.Abs.IsOne ? Scale(unit, by.Sign)
        : Node(Op.Product, [Number(by), .. unit.Factors]);
}
