namespace ModelDsl.Symbolic;

/// <summary>The kinds of formula, each with its arguments.</summary>
internal enum Op
{
    Number,
    Symbol,
    Pi,
    Infinity,
    Undefined,

    /// <summary>[body]: a formula under the user's name for it.</summary>
    Named,

    /// <summary>Unlike terms; a number comes last.</summary>
    Sum,

    /// <summary>Factors with unlike bases; a number comes first.</summary>
    Product,
    Power,

    /// <summary>[x]: the <see cref="Symbolic.Function"/> of that name.</summary>
    Call,
    Abs,
    Min,
    Max,

    /// <summary>[condition, then, else]</summary>
    If,

    /// <summary>
    /// [span, rates…]: the divided difference of exp(rate*span) over the rates. With rates r and 0 it is (exp(r*span) -
    /// 1)/r.
    /// </summary>
    ExpDifference,

    /// <summary>[span, c, k, m]: the integral of s^k/(1 + c*s)^m from 0 to span.</summary>
    LogMoment,

    /// <summary>[span, w, k]: cos(w*s), integrated k times from 0 to span. With k = 1 it is sin(w*span)/w.</summary>
    CosineIntegral,

    /// <summary>[body, from, to, variable]: an integral with no closed form.</summary>
    Integral,

    /// <summary>[body, from, to, variable]: where the body changes sign.</summary>
    Root,

    /// <summary>[body, from, to, variable]: a sum with no closed form, over the whole numbers between.</summary>
    Series,

    /// <summary>A level of a system with no closed form. <see cref="Flows"/> describes it.</summary>
    Flow,

    /// <summary>[x, shape]: the share of a gamma distribution below x, or above it, as its name says.</summary>
    GammaShare,

    /// <summary>
    /// [body]: its sum over the items, in the symbols of a typical one. Its name tells it in every region.
    /// </summary>
    Total,

    /// <summary>A number that only the caller can work out, from the arguments.</summary>
    Opaque,

    /// <summary>
    /// No number, but a remark that goes with one: the time at which a stock is used, or a claim's region.
    /// </summary>
    Note,

    /// <summary>No number, but several formulas as one key of a table.</summary>
    Tuple,
    Less,
    AtMost,
    Equal,
    Unequal,

    /// <summary>True when it has no arguments.</summary>
    And,

    /// <summary>False when it has no arguments.</summary>
    Or,
}

/// <summary>A node of an <see cref="Symbolic.Algebra"/>'s graph. Equal formulas are the same object.</summary>
internal sealed class Expr(Algebra algebra, Op op, Expr[] args, Rational value, string name)
{
    public Algebra Algebra { get; } = algebra;

    public Op Op { get; } = op;

    public Expr[] Args { get; } = args;

    /// <summary>A number's value; 0 for anything else.</summary>
    public Rational Value { get; } = value;

    public string Name { get; } = name;

    /// <summary>The name as the user wrote it, without the suffix that keeps a bound variable apart.</summary>
    public string WrittenName => Name.Split('#')[0];

    /// <summary>The order of creation, which is the order of terms and factors.</summary>
    public int Id { get; set; }

    public int Depth { get; set; }

    /// <summary>The nodes that it has when written out as a tree, up to a cap.</summary>
    public int Size { get; set; }

    /// <summary>One bit for each <see cref="Symbolic.Op"/> in it.</summary>
    public long Ops { get; set; }

    /// <summary>Its free symbols, in order.</summary>
    public Expr[] Free { get; set; } = [];

    public bool IsNumber => Op == Op.Number;

    public bool IsZero => this == Algebra.Zero;

    public bool IsOne => this == Algebra.One;

    public bool IsTrue => this == Algebra.True;

    public bool IsFalse => this == Algebra.False;

    public bool IsCondition => Op >= Op.Less;

    public bool IsComparison => Op is >= Op.Less and <= Op.Unequal;

    public bool IsInfinite => Op == Op.Infinity || (Op == Op.Product && Args[^1].Op == Op.Infinity);

    /// <summary>Whether it is the variable of a function or an integral.</summary>
    /// <summary>For the variable of an integral, how deep integrals are nested in that one, counting itself.</summary>
    public int Height => Value.Small!.Value;

    public bool IsBound => Op == Op.Symbol && Name.Contains('#');

    /// <summary>Whether it uses only parameters, and so is one number in each scenario.</summary>
    public bool IsFixed => Array.TrueForAll(Free, Algebra.Parameters.Contains);

    /// <summary>Whether it is one of the integrals over a span that keep their digits as a rate goes to 0.</summary>
    public bool IsOverSpan => Op is Op.ExpDifference or Op.LogMoment or Op.CosineIntegral;

    /// <summary>Whether it is an integral, a root or a sum, and so has a variable of its own.</summary>
    public bool Binds => Op is Op.Integral or Op.Root or Op.Series;

    /// <summary>Whether a part of it is worked out by a numeric method.</summary>
    public bool IsNumeric => Has(Op.Integral) || Has(Op.Root) || Has(Op.Series) || Has(Op.Flow);

    public bool IsStep => Is(Function.Floor) || Is(Function.Ceiling);

    public bool HasSpan => Has(Op.ExpDifference) || Has(Op.LogMoment) || Has(Op.CosineIntegral);

    public Expr[] Terms =>
        Op == Op.Sum ? Args
        : IsZero ? []
        : [this];

    public Expr[] Factors =>
        Op == Op.Product ? Args
        : IsOne ? []
        : [this];

    public Expr Base => Op == Op.Power ? Args[0] : this;

    public Expr Exponent => Op == Op.Power ? Args[1] : Algebra.One;

    public Rational Coefficient =>
        IsNumber ? Value
        : Op == Op.Product && Args[0].IsNumber ? Args[0].Value
        : Rational.One;

    /// <summary>What <see cref="Coefficient"/> multiplies.</summary>
    public Expr Unit =>
        field ??=
            IsNumber ? Algebra.One
            : Op != Op.Product || !Args[0].IsNumber ? this
            : Args.Length == 2 ? Args[1]
            : Algebra.Node(Op.Product, Args[1..]);

    public int? SmallWhole => IsNumber ? Value.Small : null;

    public Expr this[int index] => Args[index];

    public static Expr operator +(Expr x, Expr y) => x.Algebra.Sum([x, y]);

    public static Expr operator +(Expr x, Rational y) => x + x.Algebra.Number(y);

    public static Expr operator -(Expr x) => x * -1;

    public static Expr operator -(Expr x, Expr y) => x + -y;

    public static Expr operator -(Expr x, Rational y) => x + -y;

    public static Expr operator *(Expr x, Expr y) => x.Algebra.Product([x, y]);

    public static Expr operator *(Expr x, Rational y) => x * x.Algebra.Number(y);

    public static Expr operator /(Expr x, Expr y) => x * y.Pow(-1);

    public static Expr operator /(Expr x, Rational y) => x * (1 / y);

    public Expr Pow(Expr exponent) => Algebra.Power(this, exponent);

    public Expr Pow(Rational exponent) => Algebra.Power(this, Algebra.Number(exponent));

    public bool Is(Function function) => Op == Op.Call && Name == function.Name;

    public bool Has(Expr symbol) => Array.IndexOf(Free, symbol) >= 0;

    public bool HasAny(IReadOnlyCollection<Expr> symbols) => Array.Exists(Free, symbols.Contains);

    public bool Has(Op op) => (Ops & (1L << (int)op)) != 0;

    public override int GetHashCode() => Id;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);
}
