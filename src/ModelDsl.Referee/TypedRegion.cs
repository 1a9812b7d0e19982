using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>The decisions that are best at some parameters, and the region that holds them.</summary>
internal sealed record Best(TypedRegion Region, Dictionary<string, Real> Decisions);

/// <summary>
/// The text of one region: an innermost case with one tier of each <c>tiers</c>, and perhaps a claims block.
/// </summary>
internal sealed class TypedRegion
{
    private readonly Dictionary<string, Statement> declarations = [];
    private readonly Dictionary<object, Real> numbers = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, ExprSyntax> latex = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, HashSet<string>> uses = [],
        calls = [];

    /// <param name="statements">Every statement in force, with the cases that lead to it.</param>
    /// <param name="tiers">Each tier's number, from 1; 0 where the point itself gives the name a value.</param>
    public TypedRegion(IReadOnlyList<Statement> statements, Dictionary<string, int> tiers)
    {
        Statements = statements;
        Tiers = tiers;
        Approximations = [.. statements.OfType<ApproximateStatement>()];
        foreach (var statement in statements.Where(statement => statement is not (CaseStatement or ConditionStatement)))
        {
            declarations[statement.Name] = statement;
        }
    }

    public IReadOnlyList<Statement> Statements { get; }
    public Dictionary<string, int> Tiers { get; }
    public ApproximateStatement[] Approximations { get; }

    /// <summary>The names that a claims block declares. Their text is never approximated.</summary>
    public HashSet<string> ClaimNames { get; init; } = [];

    /// <summary>The same tiers in the case of this name.</summary>
    public Func<string, TypedRegion>? OtherCase { get; init; }

    /// <summary>
    /// Solves the model at some values of its parameters. The referee checks the value there, and not the search.
    /// </summary>
    public Func<Dictionary<string, Real>, Best?>? Optimum { get; init; }

    /// <summary>In the same way, the best answer in a decision to the values of the earlier ones.</summary>
    public Func<string, Dictionary<string, Real>, Real?>? Response { get; init; }

    /// <summary>The numbers that have been read so far.</summary>
    public IEnumerable<Real> Numbers => numbers.Values;

    public Statement? Find(string name) => declarations.GetValueOrDefault(name);

    public Real Read(NumberSyntax number) =>
        numbers.TryGetValue(number, out var known) ? known : numbers[number] = Real.Of(Fraction.Parse(number.Text));

    public ExprSyntax Read(LatexSyntax formula, IEnumerable<string> variables) =>
        latex.TryGetValue(formula, out var known)
            ? known
            : latex[formula] = LatexReader.Read(formula.At, variables, declarations.Values);

    /// <summary>The stocks that use this one and that it uses, with itself, in the order written.</summary>
    public StockStatement[] CycleOf(StockStatement stock) =>
        [
            .. Statements
                .OfType<StockStatement>()
                .Where(other =>
                    other.Name == stock.Name
                    || (Calls(stock.Name).Contains(other.Name) && Calls(other.Name).Contains(stock.Name))
                ),
        ];

    /// <summary>Whether a stock's equation uses it through another stock or a function.</summary>
    public bool IsInCycle(StockStatement stock) =>
        Calls(stock.Name).Any(other => other != stock.Name && Calls(other).Contains(stock.Name));

    // The stocks and functions that one calls, directly or through others.
    private HashSet<string> Calls(string name)
    {
        if (calls.TryGetValue(name, out var known))
        {
            return known;
        }

        HashSet<string> found = [];
        var open = new Stack<string>([name]);
        while (open.TryPop(out string? user))
        {
            var (body, variables) = Find(user) is StockStatement stock
                ? (stock.Rate, [stock.Time])
                : (((FormulaStatement)Find(user)!).Body, ((FormulaStatement)Find(user)!).Variables);
            var parts = body.Everything()
                .SelectMany(part =>
                    part is LatexSyntax latex
                        ? ModelException.Attempt(() => Read(latex, variables))?.Everything() ?? []
                        : [part]
                );
            foreach (
                var call in parts
                    .OfType<CallSyntax>()
                    .Where(call => Find(call.Name)?.IsFunction == true && found.Add(call.Name))
            )
            {
                open.Push(call.Name);
            }
        }

        return calls[name] = found;
    }

    /// <summary>Every name that may go into a name, itself included.</summary>
    public HashSet<string> Uses(string name)
    {
        if (uses.TryGetValue(name, out var known))
        {
            return known;
        }

        var found = uses[name] = [name];
        IEnumerable<ExprSyntax> parts = Find(name) switch
        {
            FormulaStatement formula => [formula.Body],
            UncertainStatement quantity => quantity.Arguments,
            StockStatement stock => [stock.Rate, stock.KnownAt, stock.KnownValue],
            TiersStatement tiers => tiers.Steps.Select(step => step.Value),
            _ => [],
        };
        foreach (var part in parts.SelectMany(part => part.Everything()))
        {
            // LaTeX and totals are taken to use everything.
            found.UnionWith(
                part switch
                {
                    LatexSyntax or NameSyntax { Name: "costs" or "revenues" } => declarations.Keys,
                    NameSyntax used => [.. Uses(used.Name)],
                    CallSyntax call => [.. Uses(call.Name)],
                    _ => [],
                }
            );
        }

        return found;
    }
}
