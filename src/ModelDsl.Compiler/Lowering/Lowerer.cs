using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

/// <summary>
/// Turns formulas into steps. For points it shares the costly functions between a formula and its derivatives; for
/// bounds it keeps each function whole, which is tighter.
/// </summary>
internal sealed partial class Lowerer(Tape tape, bool forBounds = false)
{
    // Below this, a ratio of factorials is worked out plainly, and so is exact.
    private const int LargeFactorial = 20;

    private readonly Dictionary<Expr, Step> lowered = [];

    // For each z, the highest q among the functions (e^z - 1 - … - z^(q-1)/(q-1)!)/z^q in use. The lower ones follow
    // from it.
    private readonly Dictionary<Expr, int> highestMoment = [];

    /// <summary>Formulas that are never 0 where they are used, so that x^(a + 1) is simply x*x^a.</summary>
    public HashSet<Expr> NeverZero { get; init; } = [];

    /// <summary>Sums that are made exactly 0 where their terms differ only by rounding.</summary>
    public HashSet<Expr> Vanishing { get; init; } = [];

    /// <summary>Those of them that are kept just above 0 instead, since a face of their own gives the limit.</summary>
    public HashSet<Expr> Floored { get; init; } = [];

    /// <summary>For bounds: formulas that are not negative at any feasible point.</summary>
    public HashSet<Expr> NotNegative { get; init; } = [];

    private bool ArrangesIntegrals { get; init; } = true;

    // For an integrand: what lowers the formula round it, and its variable.
    private (Lowerer Lowerer, Expr Variable)? Outside { get; init; }

    /// <summary>A condition becomes 1 where it holds, 0 where it does not, and NaN where it is undefined.</summary>
    public Step[] Lower(params IReadOnlyList<Expr> formulas)
    {
        var seen = new HashSet<Expr>();
        foreach (
            var e in forBounds
                ? []
                : formulas.SelectMany(formula => formula.Nodes(part => part.Has(Op.ExpDifference) && seen.Add(part)))
        )
        {
            if (e.Op == Op.ExpDifference && AsMoment(e) is var (z, p, q))
            {
                highestMoment[z] = Math.Max(highestMoment.GetValueOrDefault(z), p + q - 1);
            }
        }

        return [.. formulas.Select(Any)];
    }

    private static (Expr Z, int Copies, int Zeros)? AsMoment(Expr e) =>
        e[1].IsZero
        && e.Args[1..].Count(rate => rate.IsZero) is var q
        && Array.TrueForAll(e.Args[(1 + q)..], rate => rate == e.Args[^1])
            ? (e.Args[^1] * e[0], e.Args.Length - 1 - q, q)
            : null;

    private Step Any(Expr e)
    {
        if (Outside is var (outer, variable) && !e.Has(variable))
        {
            return outer.Any(e);
        }
        if (!lowered.TryGetValue(e, out var step))
        {
            step = Make(e);
            lowered[e] = step =
                NotNegative.Contains(e) ? tape.Apply(Routine.NotNegative, step)
                : e.Op == Op.Sum && NotNegative.Count > 0 && NotNegative.Contains(-e)
                    ? tape.Apply(Routine.Negate, tape.Apply(Routine.NotNegative, tape.Apply(Routine.Negate, step)))
                : step;
        }

        return step;
    }

    private Step Make(Expr e) =>
        e.Op switch
        {
            Op.Number => Number(e.Value),
            Op.Pi => tape.Literal(Math.PI, exact: false),
            Op.Infinity => tape.Literal(double.PositiveInfinity),
            Op.Undefined => tape.Literal(double.NaN),
            Op.Symbol => tape.Inputs.GetValueOrDefault(e)
                ?? (
                    e.IsBound
                        ? tape.Variable(e.Height)
                        : throw new TooLargeException(Messages.HasNoOneValue.With(e.Name))
                ),
            // A sum over the items is that of a table of one, which serves for a claim's counterexample.
            Op.Named or Op.Total => Any(e[0]),
            Op.Sum
                when Vanishing.Contains(e)
                    && e.Algebra.Sum(e.Args.Where(term => term.Free.Any(symbol => Any(symbol).Depends != 0)))
                        is var moving
                    && moving != e => Vanish(e, moving),
            Op.Sum when Outside is var (_, t) && SlopeOf(e, t) is { } slope => Times(
                Number(slope),
                Any(e * (1 / slope))
            ),
            Op.Sum => Sum(e),
            Op.Product or Op.Power => Product(e),
            Op.Call when e.Is(Function.Exp) && highestMoment.ContainsKey(e[0]) => Moment(e[0], 1, 0),
            Op.Call when e.Is(Function.Ceiling) => Any(-e.Algebra.Call(Function.Floor, -e[0])),
            Op.Call when Function.OrderOfLogGamma(e.Name) is { } order => tape.Apply(
                Routine.LogGamma,
                [Any(e[0])],
                [order]
            ),
            Op.Call => tape.Apply(Routine.OfFunction[e.Name], Any(e[0])),
            Op.GammaShare => tape.Apply(
                e.Name == Algebra.Upper ? Routine.UpperGamma : Routine.LowerGamma,
                Any(e[0]),
                Any(e[1])
            ),
            Op.Abs or Op.Min or Op.Max => tape.Apply(
                e.Op == Op.Abs ? Routine.Abs
                    : e.Op == Op.Min ? Routine.Min
                    : Routine.Max,
                Array.ConvertAll(e.Args, Any)
            ),
            Op.If => Select(e[0], Any(e[1]), Any(e[2])),
            Op.ExpDifference => Scaled(
                e[0],
                e.Args.Length - 2,
                AsMoment(e) is var (z, p, q)
                    ? Moment(z, p, q)
                    : tape.Apply(Routine.ExpDifference, Array.ConvertAll(e.Args[1..], rate => Any(rate * e[0])))
            ),
            Op.LogMoment => Scaled(
                e[0],
                e[2].SmallWhole!.Value + 1,
                tape.Apply(Routine.LogMoment, [Any(e[0] * e[1])], [e[2].SmallWhole!.Value, e[3].SmallWhole!.Value])
            ),
            Op.CosineIntegral => Scaled(
                e[0],
                e[2].SmallWhole!.Value,
                tape.Apply(Routine.Stumpff, [Any(e[0] * e[1])], [e[2].SmallWhole!.Value])
            ),
            Op.Integral => Integral(e),
            Op.Root => Root(e),
            Op.Series => Series(e),
            Op.Flow => Flow(e),
            Op.Opaque => throw new TooLargeException(Messages.RootNotCompiled),
            _ => Select(e, Number(1), Number(0)),
        };

    // Beside a narrow peak at m, t - m is exact, and c*t - c*m is not.
    private static Rational? SlopeOf(Expr sum, Expr t) =>
        Array.FindAll(sum.Args, term => term.Has(t)) is [var only] && only.Unit == t && !only.Coefficient.Abs.IsOne
            ? only.Coefficient
            : null;

    private Step Number(Rational value) =>
        value.ToDouble() is var near && double.IsFinite(near)
            ? tape.Literal(near, exact: value.Bits <= 53 && value.Bottom.IsPowerOfTwo)
            : throw new TooLargeException(Messages.NumberPastDoubles);

    private Step Vanish(Expr sum, Expr moving) =>
        !Floored.Contains(sum) && !Floored.Contains(-sum) ? tape.Apply(Routine.Gap, Any(moving), Any(moving - sum))
        : Floored.Contains(sum)
            ? tape.Apply(Routine.Max, Sum(sum), Any(sum.Algebra.Abs(moving - sum) * ((Rational)10).Pow(-14)))
        : tape.Apply(Routine.Negate, Any(-sum));

    private Step Times(Step? x, Step y) => x is null ? y : tape.Apply(Routine.Multiply, x, y);

    private Step Scaled(Expr span, int power, Step step) => span.IsOne ? step : Times(Raise(span, power), step);

    // Operands that depend on the same decisions are joined first, so that each partial result is worked out as rarely
    // as it can be.
    private static List<T> JoinAlike<T>(IEnumerable<T> operands, Func<T, Step> stepOf, Func<T, T, T> join)
    {
        List<T> groups = [];
        foreach (var operand in operands)
        {
            int alike = groups.FindIndex(group => stepOf(group).Depends == stepOf(operand).Depends);
            if (alike >= 0)
            {
                groups[alike] = join(groups[alike], operand);
            }
            else
            {
                groups.Add(operand);
            }
        }

        groups.Sort((x, y) => stepOf(x).Depends.CompareTo(stepOf(y).Depends));
        return groups;
    }

    private Step Sum(Expr e)
    {
        Signed Add(Signed x, Signed y) =>
            x.IsNegated == y.IsNegated
                ? x with
                {
                    Step = tape.Apply(Routine.Add, x.Step, y.Step),
                }
                : new(x.IsNegated ? Difference(y.Step, x.Step) : Difference(x.Step, y.Step), false);
        var terms = e.Args.Select(term =>
            term.Coefficient.Sign < 0 ? new Signed(Any(-term), true) : new Signed(Any(term), false)
        );
        var total = JoinAlike(terms, term => term.Step, Add).Aggregate(Add);
        return total.IsNegated ? tape.Apply(Routine.Negate, total.Step) : total.Step;
    }

    // Constants that differ only by rounding, such as 3*0.1 and 0.3, are equal.
    private Step Difference(Step x, Step y) =>
        tape.Apply((x.Depends | y.Depends) == 0 ? Routine.Net : Routine.Subtract, x, y);

    private Step Product(Expr e)
    {
        if (e.Coefficient == -1)
        {
            var unit = e.Unit.SplitFactors(factor => Any(factor).Depends == 0);
            return unit.Passing.IsOne || unit.Others.IsOne
                ? tape.Apply(Routine.Negate, Any(e.Unit))
                : Times(Any(-unit.Passing), Any(unit.Others));
        }

        if ((WithExponentialInside(e) ?? ByLogarithms(e)) is { } merged)
        {
            return merged;
        }

        // A constant is divided, which rounds once. A decision's reciprocal is shared, which is quicker.
        List<Step> factors = [],
            divisors = [];
        foreach (var factor in e.Factors)
        {
            bool divides = factor.Exponent.IsNumber && factor.Exponent.Value.Sign < 0 && Any(factor.Base).Depends == 0;
            (divides ? divisors : factors).Add(
                divides ? Any(factor.Pow(-1))
                : factor != e ? Any(factor)
                : Power(e[0], e[1])
            );
        }

        var groups = JoinAlike(factors, factor => factor, Times);
        if (divisors.Count > 0)
        {
            groups.InsertRange(0, groups is [{ Depends: 0 }, ..] ? [] : [Number(1)]);
            groups[0] = tape.Apply(Routine.Divide, groups[0], divisors.Aggregate(Times));
        }

        return groups.Aggregate(Times);
    }

    // One of exp(a) and an integral of exponentials may overflow while the other underflows. Their product is a divided
    // difference at nodes moved by a. That is slower, so it is kept for constants, which are worked out once.
    private Step? WithExponentialInside(Expr product)
    {
        if (
            !product.Has(Op.ExpDifference)
            || Array.Find(product.Factors, factor => factor.Is(Function.Exp)) is not { } exponential
            || Array.Find(product.Factors, factor => factor.Op == Op.ExpDifference) is not { } difference
            || (Any(exponential[0]).Depends | Any(difference).Depends) != 0
        )
        {
            return null;
        }

        var span = difference[0];
        var nodes = Array.ConvertAll(difference.Args[1..], rate => Any((exponential[0] + rate * span).Expand()));
        var merged = Scaled(span, nodes.Length - 1, tape.Apply(Routine.ExpDifference, nodes));
        return Times(Any(product / exponential / difference), merged);
    }

    // A large factorial overflows, though its ratio to a power or to another does not.
    private Step? ByLogarithms(Expr product)
    {
        var algebra = product.Algebra;
        Expr Bare(Expr factor) =>
            factor is { Op: Op.If, Args: [var test, _, { Op: Op.Power } power] } && test == power[0].IsSetToZero()
                ? power
                : factor;
        bool IsGamma(Expr factor) => factor.Base.Is(Function.Gamma) && factor.Exponent.IsNumber;
        bool Soars(Expr factor) =>
            IsGamma(factor) || factor.Is(Function.Exp) || Bare(factor) is { Op: Op.Power, Exponent.IsNumber: false };
        if (product.Op != Op.Product || !Array.Exists(product.Args, IsGamma) || product.Args.Count(Soars) < 2)
        {
            return null;
        }

        var (soaring, rest) = product.SplitFactors(Soars);
        Expr Inside(Expr factor) =>
            IsGamma(factor) ? factor.Base[0]
            : factor.Is(Function.Exp) ? algebra.One
            : Bare(factor).Base;
        Expr Logarithm(Expr factor) =>
            Bare(factor).Exponent
            * (IsGamma(factor) ? algebra.Call(Function.LogGamma(0), Inside(factor)) : algebra.Log(Bare(factor).Base));
        var isLarge = algebra.Or(
            soaring
                .Factors.Where(IsGamma)
                .Select(factor => algebra.Less(algebra.Number(LargeFactorial), Inside(factor)))
        );
        var isPositive = algebra.And(soaring.Factors.Select(factor => algebra.Less(algebra.Zero, Inside(factor))));
        var merged = Any(algebra.Exp(algebra.Sum(soaring.Factors.Select(Logarithm))));
        var plain = soaring.Factors.Select(Any).Aggregate(Times);

        // Bounds must not see a test that cuts a smooth formula in two.
        var chosen = Select(forBounds ? isPositive : algebra.And([isPositive, isLarge]), merged, plain);
        return rest.IsOne ? chosen : Times(Any(rest), chosen);
    }

    private Step Power(Expr x, Expr y)
    {
        if (y.SmallWhole is { } whole)
        {
            return Raise(x, whole);
        }

        if (y.IsNumber && (y.Value * 2).Small is { } halves)
        {
            var root = tape.Apply(Routine.Sqrt, Any(x));
            return halves == 1 ? root
                : forBounds ? tape.Apply(Routine.Pow, root, Number(halves))
                : halves > 0 ? Times(Raise(x, halves / 2), root)
                : Times(halves == -1 ? null : Raise(x, halves / 2), tape.Apply(Routine.Divide, Number(1), root));
        }

        if (
            forBounds
            || y.Op != Op.Sum
            || y.Args[^1].SmallWhole is not { } shift
            || x.Op != Op.Symbol
            || Any(x).Depends == 0
            || Any(y).Depends != 0
        )
        {
            return tape.Apply(Routine.Pow, Any(x), Any(y));
        }

        // A power and its derivatives share one call. At 0 that product would be 0/0.
        var shared = Times(Any(x.Pow(y - shift)), Raise(x, shift));
        if (NeverZero.Contains(x))
        {
            return shared;
        }

        var atZero = tape.Apply(Routine.BySign, Any(y), tape.Literal(double.PositiveInfinity), Number(1), Number(0));
        return tape.Apply(Routine.BySign, Any(x), shared, atZero, shared);
    }

    private Step Raise(Expr x, int n) =>
        n == 1 ? Any(x)
        : forBounds ? tape.Apply(Routine.Pow, Any(x), Number(n))
        : n == -1 ? tape.Apply(Routine.Divide, Number(1), Any(x))
        : n % 2 == 0 ? Square(Raise(x, n / 2))
        : Times(Raise(x, n - Math.Sign(n)), Raise(x, Math.Sign(n)));

    private Step Square(Step x) => Times(x, x);

    // With E(p, q) the divided difference at p copies of z and q of 0: E(1, q) = 1/q! + z E(1, q + 1), and p E(p + 1,
    // q) = E(p, q) - q E(p, q + 1).
    private Step Moment(Expr z, int p, int q)
    {
        if (
            !highestMoment.TryGetValue(z, out int highest)
            || highest > 6
            || p + q - 1 > highest
            || (p == 1 && q == highest)
        )
        {
            return q == 0 ? tape.Apply(Routine.Exp, Any(z)) : tape.Apply(Routine.ExpMoment, [Any(z)], [p, q]);
        }

        var cheap =
            p == 1
                ? tape.Apply(Routine.Add, Number(1 / Rational.Factorial(q)), Times(Any(z), Moment(z, 1, q + 1)))
                : Times(
                    p == 2 ? null : Number(new Rational(1, p - 1)),
                    tape.Apply(
                        Routine.Subtract,
                        Moment(z, p - 1, q),
                        Times(q == 1 ? null : Number(q), Moment(z, p - 1, q + 1))
                    )
                );
        return tape.Apply(Routine.ExpMomentOr, [Any(z), cheap], [p, q]);
    }

    private Step Select(Expr condition, Step then, Step otherwise)
    {
        Step Where(int sign) => Algebra.Holds(condition.Op, sign) ? then : otherwise;
        return condition.Op switch
        {
            Op.And => Enumerable
                .Reverse(condition.Args)
                .Aggregate(then, (inner, part) => Select(part, inner, otherwise)),
            Op.Or => Enumerable
                .Reverse(condition.Args)
                .Aggregate(otherwise, (inner, part) => Select(part, then, inner)),
            _ => tape.Apply(Routine.BySign, Gap(condition), Where(-1), Where(0), Where(1)),
        };
    }

    /// <summary>A comparison's left side less its right; 0 where they differ only by rounding.</summary>
    public Step Gap(Expr comparison) =>
        comparison[1].IsZero ? Any(comparison[0])
        : comparison[0].IsZero ? Any(-comparison[1])
        : tape.Apply(Routine.Gap, Any(comparison[0]), Any(comparison[1]));

    private sealed record Signed(Step Step, bool IsNegated);
}
