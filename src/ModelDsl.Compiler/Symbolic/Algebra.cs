using ModelDsl.Grammar;

namespace ModelDsl.Symbolic;

/// <summary>
/// One hash-consed graph of formulas, simplified as they are built. Every rule holds on the reals wherever the formula
/// as given is defined, whatever the signs. Algebra.Arithmetic.cs and Algebra.Functions.cs hold the rules. It is not
/// thread-safe.
///
/// The rest of this folder takes a formula and gives a formula:
/// Calculus: derivatives. Integrator: closed forms, by a class for each family of integrands, or else a node for
/// quadrature.
/// LinearEquation: a solved stock. Removable and Tails: limits at 0/0 and at infinity. Guards: where each is defined.
/// NormalForm: a quotient of Polynomials in Atoms, which shows that a formula is 0 or has a sign.
/// </summary>
internal sealed partial class Algebra
{
    private const long MostWork = 60_000_000;

    // A step of the tape has a bit for each height.
    private const int MostHeight = 20;
    private readonly HashSet<Expr> nodes = new(new ShapeComparer());
    private readonly Dictionary<Expr, (Expr Variable, Expr Body)> opened = [];
    private readonly Dictionary<string, Dictionary<Expr, Expr>> memos = [];
    private long work,
        allowance = MostWork;
    private int variables;

    public Algebra()
    {
        (Zero, One, True, False) = (Number(0), Number(1), Node(Op.And, []), Node(Op.Or, []));
        (Pi, Infinity, Undefined) = (Node(Op.Pi, []), Node(Op.Infinity, []), Node(Op.Undefined, []));
    }

    public Expr Zero { get; }

    public Expr One { get; }

    public Expr True { get; }

    public Expr False { get; }

    public Expr Pi { get; }

    public Expr Infinity { get; }

    public Expr Undefined { get; }

    /// <summary>
    /// The symbols that users set to exact values, such as a rate of 0. A formula must be right at each of those.
    /// </summary>
    public HashSet<Expr> Parameters { get; } = [];

    /// <summary>The decisions and the variables of sums that take only whole values.</summary>
    public HashSet<Expr> Wholes { get; } = [];

    /// <summary>The symbol for a typical item's position in its table, if there is one.</summary>
    public Expr[] Positions { get; set; } = [];

    /// <summary>The symbols that each item has for itself.</summary>
    public HashSet<Expr> OfItems { get; } = [];

    /// <summary>Conditions that printed formulas take for granted, such as that a spread is not 0.</summary>
    public HashSet<Expr> Usual { get; } = [];

    /// <summary>The systems of equations that have no closed form.</summary>
    public Flows Flows => field ??= new(this);

    /// <summary>The work counted so far.</summary>
    public long Spent => work;

    public Expr Number(Rational value) =>
        value.Bits <= MostBits
            ? Intern(new Expr(this, Op.Number, [], value, ""))
            : throw new TooLargeException(Messages.NumberTooLarge);

    public Expr Symbol(string name) => Node(Op.Symbol, [], name);

    /// <summary>A variable unlike every other, printed as <paramref name="name"/>.</summary>
    public Expr Fresh(string name) => Symbol($"{name.Split('#')[0]}#{++variables}");

    public Expr Named(string name, Expr body) =>
        body.Op == Op.Undefined || body.IsCondition || body.IsInfinite ? body : Node(Op.Named, [body], name);

    /// <summary>A node exactly as given, with no rule applied.</summary>
    public Expr Node(Op op, Expr[] args, string name = "") => Intern(new Expr(this, op, args, Rational.Zero, name));

    /// <summary>
    /// An integral, a root or a sum. Its variable is renamed by its height, so that equal ones are one node.
    /// </summary>
    public Expr Close(Op op, Expr body, Expr variable, Expr from, Expr to)
    {
        int height = 1 + body.Nodes().Where(e => e.Binds).Select(e => e[3].Height).DefaultIfEmpty(0).Max();
        var dummy =
            Nesting(body, variable) < Limits.IntegralNesting && height <= MostHeight
                ? Intern(new Expr(this, Op.Symbol, [], height, $"t#at{height}"))
                : throw new TooLargeException(Messages.IntegralsTooDeep.With(Limits.IntegralNesting));
        return Node(op, [Rename(body, variable, dummy), from, to, dummy]);
    }

    /// <summary>The body of an integral or a root, in a variable that nothing else uses.</summary>
    public (Expr Variable, Expr Body) Open(Expr closed)
    {
        if (!opened.TryGetValue(closed, out var open))
        {
            var variable = Fresh("t");
            opened[closed] = open = (variable, Rename(closed[0], closed[3], variable));
        }

        return open;
    }

    /// <summary>The table in which a walk of this name keeps its results.</summary>
    public Dictionary<Expr, Expr> Memo(string walk) => memos.TryGetValue(walk, out var memo) ? memo : memos[walk] = [];

    /// <summary>Counts work, which unlike time repeats from run to run.</summary>
    public void Spend(int amount)
    {
        if ((work += amount) > allowance)
        {
            throw new TooLargeException(Messages.TooMuchWork);
        }
    }

    /// <summary>
    /// The result of a step, or <see langword="null"/> if it needs more work than <paramref name="budget"/>.
    /// </summary>
    public T? Within<T>(long budget, Func<T?> step)
        where T : class
    {
        long outer = allowance;
        allowance = Math.Min(outer, work + budget);
        try
        {
            return step();
        }
        catch (TooLargeException) when (work <= outer)
        {
            return null;
        }
        finally
        {
            allowance = outer;
        }
    }

    /// <summary>Starts the count again, for a new job on the same formulas.</summary>
    public void ResetWork() => work = 0;

    // How deep numeric work is nested in a body. What does not depend on the variable is worked out only once.
    private static int Nesting(Expr body, Expr variable) =>
        body.Nodes(e => e.Has(variable))
            .Where(e => e.Binds)
            .Select(e => 1 + Math.Max(Nesting(e[0], e[3]), Nesting(e[0], variable)))
            .DefaultIfEmpty(0)
            .Max();

    public static Expr Rename(Expr formula, Expr from, Expr to) =>
        formula.Rewrite(
            (e, inner) =>
                !e.Has(from) ? e
                : e == from ? to
                : e.Binds ? e.Algebra.Node(e.Op, [inner(e[0]), inner(e[1]), inner(e[2]), e[3]])
                : e.Map(inner)
        );

    private Expr Intern(Expr node)
    {
        Spend(1 + node.Args.Length);
        if (nodes.TryGetValue(node, out var known))
        {
            return known;
        }

        (node.Id, node.Size, node.Ops, node.Free) = (
            nodes.Count,
            1,
            1L << (int)node.Op,
            node.Op == Op.Symbol ? [node] : []
        );
        for (int i = 0; i < node.Args.Length; i++)
        {
            var arg = node[i];
            (node.Depth, node.Size, node.Ops) = (
                Math.Max(node.Depth, arg.Depth + 1),
                Math.Min(node.Size + arg.Size, 1 << 28),
                node.Ops | arg.Ops
            );
            node.Free = Union(
                node.Free,
                node.Binds && i % 3 == 0 ? Array.FindAll(arg.Free, symbol => symbol != node[3]) : arg.Free
            );
        }

        if (node.Depth > Limits.FormulaDepth || nodes.Count > Limits.FormulaNodes)
        {
            throw new TooLargeException(
                node.Depth > Limits.FormulaDepth
                    ? Messages.FormulaTooDeep.With(Limits.FormulaDepth)
                    : Messages.TooManyParts.With(Limits.FormulaNodes)
            );
        }

        nodes.Add(node);
        return node;
    }

    private Expr[] Union(Expr[] x, Expr[] y)
    {
        if (x == y || x.Length == 0 || y.Length == 0)
        {
            return x.Length == 0 ? y : x;
        }

        Spend((x.Length + y.Length) / 16);
        var merged = new Expr[x.Length + y.Length];
        int count = 0;
        for (int i = 0, j = 0; i < x.Length || j < y.Length; count++)
        {
            var next = merged[count] = j == y.Length || (i < x.Length && x[i].Id < y[j].Id) ? x[i] : y[j];
            i += i < x.Length && x[i] == next ? 1 : 0;
            j += j < y.Length && y[j] == next ? 1 : 0;
        }

        return count == x.Length ? x
            : count == y.Length ? y
            : merged[..count];
    }

    private sealed class ShapeComparer : IEqualityComparer<Expr>
    {
        public bool Equals(Expr? x, Expr? y) =>
            x!.Op == y!.Op && x.Name == y.Name && x.Value == y.Value && x.Args.SequenceEqual(y.Args);

        public int GetHashCode(Expr node)
        {
            int hash = (int)node.Op + 31 * (node.IsNumber ? node.Value.GetHashCode() : node.Name.GetHashCode());
            foreach (var arg in node.Args)
            {
                hash = hash * 1000003 + arg.Id;
            }

            return hash;
        }
    }
}
