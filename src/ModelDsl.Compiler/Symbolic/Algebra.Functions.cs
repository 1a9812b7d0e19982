namespace ModelDsl.Symbolic;

/// <summary>Functions, choices and conditions.</summary>
internal sealed partial class Algebra
{
    /// <summary>The name of a <see cref="Op.GammaShare"/> that lies above its point.</summary>
    public const string Upper = "upper";

    public Expr Exp(Expr x) => Call(Function.Exp, x);

    public Expr Log(Expr x) => Call(Function.Log, x);

    public Expr Call(Function function, Expr x) =>
        x == Undefined ? x : function.Simplify(x) ?? Node(Op.Call, [x], function.Name);

    public Expr NormalDensity(Expr x) => Exp(x.Pow(2) / -2) * (Pi * 2).Pow(-Rational.Half);

    /// <summary>A shape that is not positive has all its mass below any point, as a Poisson tail needs.</summary>
    public Expr GammaShare(Expr x, Expr shape, bool isUpper)
    {
        bool isAll = x == Infinity || (shape.IsNumber && shape.Value.Sign <= 0);
        bool isNone = (x.IsNumber || x.IsInfinite) && x.Coefficient.Sign <= 0 && shape.IsNumber;
        return x == Undefined || shape == Undefined ? Undefined
            : isAll || isNone ? Number(isAll == isUpper ? 0 : 1)
            : Node(Op.GammaShare, [x, shape], isUpper ? Upper : "");
    }

    public Expr Total(Expr body, string name) => body == Undefined ? body : Node(Op.Total, [body], name);

    /// <summary>The same sum, as shared factors times sums of what only the items have.</summary>
    public Expr Apart(Expr total) =>
        Sum(
            total[0]
                .Inline()
                .Expand(e => e.HasAny(OfItems))
                .Terms.Select(term => term.SplitFactors(factor => factor.Op != Op.Total && factor.HasAny(OfItems)))
                .Select(term => term.Others * Total(term.Passing, ""))
        );

    public Expr Abs(Expr x) =>
        x.IsNumber ? Number(x.Value.Abs)
        : x.Op is Op.Abs or Op.Undefined || x.Is(Function.Exp) ? x
        : Node(Op.Abs, [x.Unit]) * x.Coefficient.Abs;

    public Expr Min(Expr x, Expr y) => Extreme(Op.Min, x, y);

    public Expr Max(Expr x, Expr y) => Extreme(Op.Max, x, y);

    public Expr If(Expr condition, Expr then, Expr otherwise) =>
        condition.IsTrue || then == otherwise ? then
        : condition.IsFalse ? otherwise
        : then.Op == Op.If && then[0] == condition ? If(condition, then[1], otherwise)
        : otherwise.Op == Op.If && otherwise[0] == condition ? If(condition, then, otherwise[2])
        : Node(Op.If, [condition, then, otherwise]);

    public Expr ExpDifference(Expr span, IEnumerable<Expr> rates)
    {
        Expr[] sorted = [.. rates.OrderBy(rate => rate.Id)];
        int order = sorted.Length - 1;
        return span == Undefined || sorted.Contains(Undefined) ? Undefined
            : sorted[0] == sorted[^1] ? Exp(sorted[0] * span) * span.Pow(order) / Rational.Factorial(order)
            : span.IsZero ? Zero
            : span.IsInfinite
                ? (
                    sorted[0].IsZero
                        ? If(
                            And(sorted[1..].Select(rate => Less(rate * span.Coefficient, Zero))),
                            Product(sorted[1..].Select(rate => -rate.Pow(-1))),
                            Undefined
                        )
                        : Undefined
                )
            : Node(Op.ExpDifference, [span, .. sorted]);
    }

    public Expr LogMoment(Expr span, Expr c, int k, int m) =>
        span == Undefined || c == Undefined ? Undefined
        : c.IsZero || m == 0 || span.IsZero ? span.Pow(k + 1) / (k + 1)
        : c * span is { IsNumber: true } end && end.Value <= -1 ? Undefined
        : Node(Op.LogMoment, [span, c, Number(k), Number(m)]);

    public Expr CosineIntegral(Expr span, Expr frequency, int order) =>
        span == Undefined || frequency == Undefined ? Undefined
        : order == 0 ? Call(Function.Cos, frequency * span)
        : frequency.IsZero || span.IsZero ? span.Pow(order) / Rational.Factorial(order)
        : (frequency * span).Unit == Pi && (frequency * span).Coefficient.IsWhole
            ? Node(Op.CosineIntegral, [span, frequency, Number(order)]).AsInTextbooks()
        : Node(Op.CosineIntegral, [span, frequency, Number(order)]);

    public Expr IsWhole(Expr x) => Compare(Op.Equal, Call(Function.Floor, x), x);

    public Expr Less(Expr x, Expr y) => Compare(Op.Less, x, y);

    public Expr AtMost(Expr x, Expr y) => Compare(Op.AtMost, x, y);

    /// <summary>A comparison; false where a side is undefined.</summary>
    public Expr Compare(Op op, Expr x, Expr y)
    {
        var gap = x == y && x != Undefined ? Zero : x - y;
        return gap == Undefined ? False
            : !gap.IsNumber && !gap.IsInfinite ? Node(op, [x, y])
            : Holds(op, gap.Coefficient.Sign) ? True
            : False;
    }

    /// <summary>Whether a comparison holds when its left side less its right has this sign.</summary>
    public static bool Holds(Op comparison, int sign) =>
        comparison switch
        {
            Op.Less => sign < 0,
            Op.AtMost => sign <= 0,
            Op.Equal => sign == 0,
            _ => sign != 0,
        };

    public Expr And(IEnumerable<Expr> conditions) => Join(Op.And, conditions, False);

    public Expr Or(IEnumerable<Expr> conditions) => Join(Op.Or, conditions, True);

    public Expr Not(Expr condition) => condition.Rewrite(Memo("not"), (e, not) => e.Op switch
            {
                Op.And => Or(e.Args.Select(not)),
                Op.Or => And(e.Args.Select(not)),
                Op.Less => AtMost(e[1], e[0]),
                Op.AtMost => Less(e[1], e[0]),
                _ => Compare(e.Op == Op.Equal ? Op.Unequal : Op.Equal, e[0], e[1]),
            });

    /// <summary>
    /// A node like <paramref name="like"/> with other arguments. A name is lost, as it no longer stands for this.
    /// </summary>
    public Expr Rebuild(Expr like, Expr[] args) =>
        like.Op switch
        {
            Op.Named => args[0],
            Op.Sum => Sum(args),
            Op.Product => Product(args),
            Op.Power => Power(args[0], args[1]),
            Op.Call => Call(Function.Named(like.Name)!, args[0]),
            Op.Abs => Abs(args[0]),
            Op.Min or Op.Max => Extreme(like.Op, args[0], args[1], like.Name),
            Op.GammaShare => GammaShare(args[0], args[1], like.Name == Upper),
            Op.Flow => Flows.Level(like.Name, args),
            Op.Total => Total(args[0], like.Name),
            Op.If => If(args[0], args[1], args[2]),
            Op.ExpDifference => ExpDifference(args[0], args[1..]),
            Op.LogMoment => LogMoment(args[0], args[1], args[2].SmallWhole!.Value, args[3].SmallWhole!.Value),
            Op.CosineIntegral => CosineIntegral(args[0], args[1], args[2].SmallWhole!.Value),
            Op.And => And(args),
            Op.Or => Or(args),
            Op.Opaque or Op.Note => Node(like.Op, args, like.Name),
            _ => Compare(like.Op, args[0], args[1]),
        };

    /// <summary>A min or a max. One with a name stays in its formula, and is never cut into pieces.</summary>
    public Expr Extreme(Op op, Expr x, Expr y, string name = "") =>
        x == Undefined || y == Undefined ? Undefined
        : AtMost(x, y) is { Args: [] } known ? (known.IsTrue == (op == Op.Min) ? x : y)
        : Node(op, x.Id < y.Id ? [x, y] : [y, x], name);

    private Expr Join(Op op, IEnumerable<Expr> conditions, Expr decisive)
    {
        Expr[] parts =
        [
            .. conditions.SelectMany(condition => condition.Op == op ? condition.Args : [condition]).Distinct(),
        ];
        return parts.Contains(decisive) ? decisive
            : parts.Length == 1 ? parts[0]
            : Node(op, parts);
    }
}
