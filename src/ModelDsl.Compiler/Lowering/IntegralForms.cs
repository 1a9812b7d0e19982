using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>
/// Equal forms of an integral with no closed form. Work on an integrand is shared between all points and boxes if it
/// does not depend on the decisions, nor on an outer integral's variable, so these forms move those into the limits.
/// </summary>
/// <param name="integral">An outermost integral.</param>
/// <param name="isDecision">Tells the decisions among its symbols.</param>
internal sealed class IntegralForms(Expr integral, Func<Expr, bool> isDecision)
{
    // A factor whose exponent is smaller than this neither overflows nor underflows.
    private const int SafeExponent = 600;

    // A whole power up to this cannot overflow before the exponential beside it has made the integrand negligible.
    private const int HarmlessPower = 4;

    private readonly Algebra algebra = integral.Algebra;

    public Expr ForBounds()
    {
        var swapped = Swapped(integral);
        var inside = Separated(swapped)?.Integral ?? swapped;
        var (factor, rest) = Parted(inside, isDecision) ?? (algebra.One, inside);
        return factor * Steady(rest);
    }

    /// <summary>
    /// The separated form is used only where it cannot overflow. The form that is not used has no length.
    /// </summary>
    public Expr ForValues()
    {
        var swapped = Swapped(integral);
        if (Separated(swapped) is not var (separated, isSafe))
        {
            return Steady(swapped);
        }

        Expr UpTo(Expr whole, Expr ifSafe, Expr otherwise) =>
            Steady(algebra.Node(Op.Integral, [whole[0], whole[1], algebra.If(isSafe, ifSafe, otherwise), whole[3]]));
        return UpTo(separated, swapped[2], swapped[1]) + UpTo(swapped, swapped[1], swapped[2]);
    }

    private static Expr? InnerOf(Expr body, Expr t) =>
        Array.FindAll(body.Factors, factor => factor.Has(Op.Integral) && factor.Has(t)) is [{ Op: Op.Integral } only]
            ? only
            : null;

    // Stock held until T is an integral over t < u < T. In the other order, T is only the outer limit.
    private Expr Swapped(Expr outer)
    {
        var (t, body) = algebra.Open(outer);
        var moving = Array.FindAll(outer[2].Free, symbol => isDecision(symbol));
        if (InnerOf(body, t) is not { } inner || outer[1].IsInfinite)
        {
            return outer;
        }

        bool isBackward = inner[1] == outer[2] && inner[2] == t;
        if (!isBackward && (inner[1] != t || inner[2] != outer[2]))
        {
            return outer;
        }

        var (u, innerBody) = algebra.Open(inner);
        var (withU, withoutU) = (body / inner * innerBody * (isBackward ? -1 : 1)).SplitFactors(factor =>
            !factor.Has(t)
        );
        return moving.Length == 0 || withU.HasAny(moving) || withoutU.HasAny(moving) || outer[1].HasAny(moving)
            ? outer
            : algebra.Close(
                Op.Integral,
                withU * algebra.Close(Op.Integral, withoutU, t, outer[1], u),
                u,
                outer[1],
                outer[2]
            );
    }

    // The integral with its variable taken out of the inner integrand, and the condition for that not to overflow.
    private (Expr Integral, Expr IsSafe)? Separated(Expr outer)
    {
        var (t, body) = algebra.Open(outer);
        if (
            outer[1].IsInfinite
            || outer[2].IsInfinite
            || InnerOf(body, t) is not { } inner
            || Parted(inner, symbol => symbol == t) is not var (factor, rest)
            || !factor.Is(Function.Exp)
            || factor.Nodes().Exists(part => part.Is(Function.Log))
        )
        {
            return null;
        }

        Expr[] innerEnds = [.. inner.Args[1..3].Where(end => !end.Has(t))];
        Expr[] ends = [outer[1], outer[2], .. innerEnds];
        // The exponent may have no value at 0 itself.
        Expr ExponentAt(Expr end) => factor[0].With(t, end.IsZero ? algebra.Number(Rational.Tiny) : end);
        // A factor that overflows does no harm unless the whole inner integral underflows: the product overflows too.
        var isSafe = algebra.And([
            .. ends.Select(end => algebra.Less(algebra.Number(-SafeExponent), ExponentAt(end))),
            .. (innerEnds.Length > 0 ? innerEnds : ends).Select(end =>
                algebra.Less(ExponentAt(end), algebra.Number(SafeExponent / 10))
            ),
        ]);
        return Array.Exists(ends, end => end.IsInfinite) || isSafe.Has(Op.Undefined)
            ? null
            : (algebra.Close(Op.Integral, body / inner * factor * rest, t, outer[1], outer[2]), isSafe);
    }

    // An exponential times an integral whose integrand has none of these symbols, if the integral is such a product.
    private (Expr Factor, Expr Integral)? Parted(Expr whole, Func<Expr, bool> isOutside)
    {
        var (t, body) = algebra.Open(whole);
        bool IsOutside(Expr e) => Array.Exists(e.Free, symbol => isOutside(symbol));
        var (exponential, rest) = body.SplitFactors(IsOutside);
        if (!exponential.Is(Function.Exp))
        {
            return null;
        }

        var terms = exponential[0].Expand(IsOutside).Terms.ToLookup(IsOutside);
        return terms[true].Any(term => term.Has(t))
            ? null
            : (
                algebra.Exp(algebra.Sum(terms[true])),
                algebra.Close(Op.Integral, rest * algebra.Exp(algebra.Sum(terms[false])), t, whole[1], whole[2])
            );
    }

    // The integral with an integrand that keeps its digits.
    private Expr Steady(Expr whole)
    {
        var (t, body) = algebra.Open(whole);
        bool hasPoleOrTail =
            whole[1].IsInfinite
            || whole[2].IsInfinite
            || body.Nodes().Exists(e => e.Op == Op.Power && e[0].Has(t) && e[1].Coefficient.Sign < 0);
        var steady = body.Rewrite(
            (e, inner) =>
                !e.Has(t) ? e
                : e.Op == Op.Integral ? Steady(e)
                : e.Op == Op.Product ? WithoutOverflow(e.Map(inner), t)
                : hasPoleOrTail && WithoutCancelling(e) is var kept && kept != e ? kept
                : e.Map(inner)
        );
        return steady == body ? whole : algebra.Close(Op.Integral, steady, t, whole[1], whole[2]);
    }

    // Beside a pole and on a tail, the last digits of ln(1 + x), exp(x) - 1, (1 + x)^y - 1 and 1 - cos(x) matter.
    private Expr WithoutCancelling(Expr e)
    {
        Expr WhereSmall(Expr x, Expr steady, Expr otherwise) =>
            algebra.If(algebra.Less(algebra.Abs(x), algebra.Number(Rational.Half)), steady, otherwise);
        Expr LogOfOnePlus(Expr x) => algebra.LogMoment(x, algebra.One, 0, 1);
        Expr ExpLessOne(Expr x) => algebra.ExpDifference(x, [algebra.Zero, algebra.One]);
        static bool IsOnePlus(Expr sum) => sum.Op == Op.Sum && sum.Terms[^1].IsOne;

        if (e.Is(Function.Log) && IsOnePlus(e[0]))
        {
            // A large exponential comes out of the logarithm.
            var x = e[0] - 1;
            return WhereSmall(x, LogOfOnePlus(x), x.Is(Function.Exp) ? x[0] + algebra.Log(x.Pow(-1) + 1) : e);
        }

        if (e.Op != Op.Sum || e.Args is not [var term, { IsNumber: true } level] || level.Value != -term.Coefficient)
        {
            return e;
        }

        var call = term.Unit;
        if (call.Op == Op.Power && IsOnePlus(call[0]))
        {
            return WhereSmall(call[0] - 1, ExpLessOne(call[1] * LogOfOnePlus(call[0] - 1)) * term.Coefficient, e);
        }

        return call.Is(Function.Exp) ? WhereSmall(call[0], ExpLessOne(call[0]) * term.Coefficient, e)
            : call.Is(Function.Cos) ? algebra.Call(Function.Sin, call[0] / 2).Pow(2) * level * 2
            : e;
    }

    // Factors that may overflow while their product does not go into one exponent.
    private Expr WithoutOverflow(Expr product, Expr t)
    {
        bool IsExponential(Expr factor) => factor.Is(Function.Exp) && factor.Has(t);
        if (!Array.Exists(product.Factors, IsExponential))
        {
            return product;
        }

        // A divisor such as 1 + exp(t) gives up its exponential where that is large.
        foreach (var divisor in product.Factors.Where(factor => factor.Exponent.SmallWhole < 0))
        {
            if (divisor.Base.Terms.SelectMany(term => term.Factors).Where(IsExponential).ToList() is [var rising])
            {
                var reduced = algebra.Sum(divisor.Base.Terms.Select(term => term / rising));
                var whereLarge = product / divisor * rising.Pow(divisor.Exponent) * reduced.Pow(divisor.Exponent);
                return algebra.If(algebra.Less(rising[0], algebra.Zero), product, whereLarge);
            }
        }

        var (powers, others) = product.SplitFactors(factor => IsLargePower(factor, t));
        foreach (var power in powers.IsOne ? [] : powers.Factors)
        {
            var logarithm = algebra.Node(Op.Call, [algebra.Abs(power.Base)], Function.Log.Name);
            var sign = algebra.If(algebra.Less(power.Base, algebra.Zero), -algebra.One, algebra.One);
            var (exponential, rest) = others.SplitFactors(IsExponential);
            var merged = algebra.Node(Op.Call, [exponential[0] + power.Exponent * logarithm], Function.Exp.Name);
            others = rest * merged * sign.Pow(power.Exponent);
        }

        return others;
    }

    // Its base is 0 at one point only.
    private static bool IsLargePower(Expr factor, Expr t) =>
        (!factor.Exponent.IsNumber || factor.Exponent.Value > HarmlessPower)
        && factor.Base.Coefficients(t, 1) is [_, var slope]
        && Array.TrueForAll(slope.Factors, part => part.IsNumber ? !part.IsZero : part.Exponent.SmallWhole < 0);
}
