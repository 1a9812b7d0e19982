namespace ModelDsl.Symbolic;

/// <summary>
/// The distribution of a standard variable. A stretch of it runs from above its lower end to its upper.
/// </summary>
internal abstract class Law(Expr u)
{
    public Expr Variable => u;

    public abstract Expr Low { get; }

    public virtual Expr High => Algebra.Infinity;

    protected Algebra Algebra => u.Algebra;

    protected abstract Expr Density { get; }

    /// <summary>
    /// What u^degree exp(rate*u) adds to a mean over a stretch; <see langword="null"/> if it has no closed form here.
    /// </summary>
    public abstract Expr? Moment(Expr degree, Expr rate, Expr low, Expr high);

    /// <summary>What any formula adds to a mean over a stretch.</summary>
    public virtual Expr Weigh(Expr body, Expr low, Expr high) => Integrator.Integrate(body * Density, u, low, high);

    /// <summary>The end of the stretch in which the variable is below a point, or with the point too.</summary>
    public virtual Expr Cut(Expr point, bool holdsPoint) => point;

    /// <summary>The share of a gamma distribution between two points, from the side that keeps its digits.</summary>
    protected Expr ShareBetween(Expr low, Expr high, Expr shape) =>
        low.IsZero
            ? Algebra.GammaShare(high, shape, isUpper: false)
            : Algebra.GammaShare(low, shape, isUpper: true) - Algebra.GammaShare(high, shape, isUpper: true);

    /// <summary>gamma(x + n)/gamma(x).</summary>
    protected Expr Rising(Expr x, Expr n) =>
        n.SmallWhole switch
        {
            >= 0 and int count => Algebra.Product(Enumerable.Range(0, count).Select(k => x + k)),
            < 0 => Rising(x + n, -n).Pow(-1),
            _ when x.IsOne => Algebra.Call(Function.Gamma, n + 1),
            _ => Algebra.Exp(Algebra.Call(Function.LogGamma(0), x + n) - Algebra.Call(Function.LogGamma(0), x)),
        };
}

internal sealed class NormalLaw(Expr u, Expr spread) : Law(u)
{
    /// <summary>What the variable is multiplied by. It is never negative.</summary>
    public Expr Spread => spread;
    public override Expr Low => -Algebra.Infinity;

    protected override Expr Density => Algebra.NormalDensity(Variable);

    // The exponential moves the bell by its rate.
    public override Expr? Moment(Expr degree, Expr rate, Expr low, Expr high)
    {
        if (degree.SmallWhole is not (>= 0 and int n))
        {
            return null;
        }

        var (a, b) = (low - rate, high - rate);
        Expr Edge(Expr z, int k) => z.IsInfinite ? Algebra.Zero : z.Pow(k - 1) * Algebra.NormalDensity(z);
        Expr Below(Expr z) => Algebra.Call(Function.NormalCdf, z);
        Expr Central(int k) =>
            k == 0
                ? (b.IsInfinite ? Below(-a) : Below(b) - Below(a))
                : Edge(a, k) - Edge(b, k) + (k == 1 ? Algebra.Zero : Central(k - 2) * (k - 1));
        return Algebra.Exp(rate.Pow(2) / 2)
            * Algebra.Sum(
                Enumerable.Range(0, n + 1).Select(k => Central(k) * rate.Pow(n - k) * Rational.Binomial(n, k))
            );
    }
}

/// <summary>The variable's power has the gamma distribution: with a shape of 1 that is Weibull's.</summary>
internal sealed class GammaLaw(Expr u, Expr shape, Expr power) : Law(u)
{
    public override Expr Low => Algebra.Zero;

    protected override Expr Density =>
        shape.IsOne
            ? power * Variable.Pow(power - 1) * Algebra.Exp(-Variable.Pow(power))
            : Algebra.GammaDensity(Variable, shape);

    public override Expr? Moment(Expr degree, Expr rate, Expr low, Expr high)
    {
        bool isAll = low.IsZero && high.IsInfinite;
        bool isElementary = shape.IsOne && power.IsOne && degree.SmallWhole >= 0;
        if (
            isElementary
            || (!rate.IsZero && !(power.IsOne && isAll))
            || (!isAll && !(degree.Value.Sign >= 0 && degree.IsNumber))
        )
        {
            return null;
        }

        Expr Raised(Expr end) => end.IsZero || end.IsInfinite ? end : end.Pow(power);
        Expr Survives(Expr end) => Algebra.Exp(-Raised(end));
        var raised = shape + degree / power;
        var share =
            isAll ? Algebra.One
            : raised.IsOne ? Survives(low) - Survives(high)
            : ShareBetween(Raised(low), Raised(high), raised);
        var converges = Algebra.And([
            degree.IsNumber && degree.Value.Sign >= 0 ? Algebra.True : Algebra.Less(Algebra.Zero, raised),
            Algebra.Less(rate, Algebra.One),
        ]);
        return (Rising(shape, degree / power) * share * (Algebra.One - rate).Pow(-raised)).Where(converges);
    }
}

internal sealed class BetaLaw(Expr u, Expr first, Expr second) : Law(u)
{
    public override Expr Low => Algebra.Zero;

    public override Expr High => Algebra.One;

    protected override Expr Density =>
        Variable.Pow(first - 1)
        * (Algebra.One - Variable).Pow(second - 1)
        * (
            first.SmallWhole is { } n
                ? Rising(second, first) / Rational.Factorial(n - 1)
                : Algebra.Exp(LogGamma(first + second) - LogGamma(first) - LogGamma(second))
        );

    public override Expr? Moment(Expr degree, Expr rate, Expr low, Expr high) =>
        !rate.IsZero || !(degree.SmallWhole >= 0) ? null
        : low.IsZero && high.IsOne ? Whole(degree)
        : first.SmallWhole is not null || second.SmallWhole is not null ? null
        : UpTo(high, degree) - UpTo(low, degree);

    private Expr Whole(Expr degree) => Rising(first, degree) / Rising(first + second, degree);

    // Each half is integrated from its own end, where the density may have a pole.
    private Expr UpTo(Expr end, Expr degree)
    {
        var body = Variable.Pow(degree) * Density;
        var mirrored = body.With(Variable, Algebra.One - Variable);
        return Algebra.If(
            Algebra.AtMost(end, Algebra.Number(Rational.Half)),
            Integrator.Integrate(body, Variable, Algebra.Zero, end),
            Whole(degree) - Integrator.Integrate(mirrored, Variable, Algebra.Zero, Algebra.One - end)
        );
    }

    private Expr LogGamma(Expr x) => Algebra.Call(Function.LogGamma(0), x);
}

internal sealed class PoissonLaw(Expr u, Expr mean) : Law(u)
{
    private const int FarSpreads = 38,
        FarTerms = 150;

    public override Expr Low => -Algebra.One;

    protected override Expr Density =>
        Algebra.Exp(Variable * Algebra.Log(mean) - mean - Algebra.Call(Function.LogGamma(0), Variable + 1));

    public override Expr Cut(Expr point, bool holdsPoint) =>
        holdsPoint ? Algebra.Call(Function.Floor, point) : Algebra.Call(Function.Ceiling, point) - 1;

    // The exponential changes the mean, and each falling power of u shifts the stretch.
    public override Expr? Moment(Expr degree, Expr rate, Expr low, Expr high)
    {
        if (degree.SmallWhole is not (>= 0 and int n))
        {
            return null;
        }

        var tilted = mean * Algebra.Exp(rate);
        Expr UpTo(Expr end, bool holds) => Algebra.GammaShare(tilted, end + 1, isUpper: holds);
        Expr Share(int shift) =>
            high.IsInfinite
                ? UpTo(low - shift, holds: false)
                : UpTo(high - shift, holds: true) - UpTo(low - shift, holds: true);
        var terms = Enumerable
            .Range(0, n + 1)
            .Select(k => tilted.Pow(k) * Share(k) * (Sums.Surjections(n, k) / Rational.Factorial(k)));
        return Algebra.Exp(tilted - mean) * Algebra.Sum(terms);
    }

    public override Expr Weigh(Expr body, Expr low, Expr high)
    {
        var isPositive = Algebra.Less(Algebra.Zero, mean);
        Algebra.Usual.Add(isPositive);
        var holdsZero = Algebra.And([Algebra.Less(low, Algebra.Zero), Algebra.AtMost(Algebra.Zero, high)]);
        var atZero = Algebra.If(holdsZero, body.With(Variable, Algebra.Zero), Algebra.Zero);
        // Past this the distribution has less mass than a double can hold, whatever polynomial it is weighted by.
        bool Soars(Expr e) =>
            e.Has(Variable)
            && (
                e.Name is "exp" or "gamma"
                || e.Op is Op.ExpDifference or Op.Flow
                || (e.Op == Op.Power && e[1].Has(Variable))
            );
        var far = Algebra.Call(Function.Ceiling, mean + mean.Pow(Rational.Half) * FarSpreads + FarTerms);
        var last = high.IsInfinite && !body.Nodes().Exists(Soars) ? far : high;
        return Algebra.If(isPositive, Sums.Numeric(body * Density, Variable, low + 1, last), atZero);
    }
}
