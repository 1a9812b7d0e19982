namespace ModelDsl.Symbolic;

/// <summary>Writes special functions by fewer of them, so that the normal form sees which are related.</summary>
internal static class Identities
{
    private const int LongestShift = 12;

    /// <summary>An equal formula that is nearer the normal form; <see langword="null"/> if there is none.</summary>
    public static Expr? Plainer(Expr e, NormalForm facts)
    {
        var (algebra, x) = (e.Algebra, e[0]);
        if (e.Op == Op.GammaShare)
        {
            return OfShare(e, facts);
        }

        if (e.Is(Function.Gamma) && x.Expand() is var sum)
        {
            // The number in the argument is brought to between 0 and 1, or to 1 if it stands alone.
            var number = sum.Terms is [.., { IsNumber: true } last] ? last.Value : 0;
            return number.Abs > LongestShift ? null
                : number >= 1 && facts.SignsOf(sum - 1).Within(Signs.NotZero)
                    ? (sum - 1) * algebra.Call(Function.Gamma, sum - 1)
                : number.Sign < 0 ? algebra.Call(Function.Gamma, sum + 1) / sum
                : null;
        }

        return e.Name switch
        {
            "tanh" => (algebra.Exp(x * 2) - 1) / (algebra.Exp(x * 2) + 1),
            "ceil" => -algebra.Call(Function.Floor, -x),
            "floor" when x.IsWholeValued() => x,
            "floor" when x.Terms.Where(Sums.IsWholeValued).ToList() is [_, ..] wholes => algebra.Sum(wholes)
                + algebra.Call(Function.Floor, x - algebra.Sum(wholes)),
            "lngamma" => algebra.Log(algebra.Abs(algebra.Call(Function.Gamma, x))),
            "normcdf" when x.Is(Function.NormalInverse) => x[0],
            _ => null,
        };
    }

    private static Expr? OfShare(Expr e, NormalForm facts)
    {
        var (algebra, x, shape) = (e.Algebra, e[0], e[1]);
        if (e.Name == Algebra.Upper)
        {
            return algebra.One - algebra.GammaShare(x, shape, isUpper: false);
        }

        var number = shape.Terms is [.., { IsNumber: true } last] ? last.Value : 0;
        bool isPositive = facts.SignsOf(x) == Signs.Positive;
        return !isPositive || number > LongestShift ? null
            : shape.IsOne ? algebra.One - algebra.Exp(-x)
            : number >= 1 && facts.SignsOf(shape - 1) == Signs.Positive
                ? algebra.GammaShare(x, shape - 1, isUpper: false) - algebra.GammaDensity(x, shape)
            : null;
    }
}
