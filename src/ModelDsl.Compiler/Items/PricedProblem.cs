using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Items;

/// <summary>
/// One item's problem, compiled once for all: its share of the objective, less what it pays for its share of each
/// limit. What no item owns is shared out equally. <see cref="Ledger"/> describes its parameters.
/// </summary>
internal sealed class PricedProblem
{
    private readonly BoundModel model;
    private readonly Algebra algebra;
    private readonly Expr count;

    // The parameter that holds each sum, and the sums that use no decision and so are known before the search.
    private readonly Dictionary<string, Expr> sums = [];
    private readonly HashSet<string> known = [];
    private readonly Dictionary<int, CompiledModel> compiled = [];
    private readonly LoweredProblem? lowered;

    public PricedProblem(BoundModel model)
    {
        this.model = model;
        algebra = model.Algebra;
        count = Parameter("number of items");
        Decisions = [.. model.Decisions.OrderBy(decision => decision.Statement.Set.Length > 0)];
        SharedDecisions = Decisions.Count(decision => decision.Statement.Set.Length == 0);
        Columns =
        [
            .. model.Parameters.Index().Where(one => one.Item.Statement.Set.Length > 0).Select(one => one.Index),
        ];
        Terms =
        [
            .. model.ReportNames,
            .. model
                .Regions.SelectMany(region => region.Revenues.Concat(region.Costs))
                .Select(term => term.Name)
                .Distinct(),
        ];
        var totals = Array.ConvertAll(model.Regions, TotalsIn);
        foreach (var alike in totals.SelectMany(found => found).GroupBy(total => total.Name))
        {
            sums[alike.Key] = Parameter($"sum {sums.Count + 1}");
            if (alike.All(total => total == alike.First()) && !alike.First().HasAny(model.DecisionSymbols))
            {
                known.Add(alike.Key);
            }
        }

        var shares = Array.ConvertAll(model.Regions, SharesIn);
        Limits = shares[0].Limits.ConvertAll(limit => limit.Source);
        Obstacle ??=
            Limits.Count > Grammar.Limits.SharedLimits ? $"they share more than {Grammar.Limits.SharedLimits} limits"
            : SharedDecisions > Grammar.Limits.SharedDecisions
                ? $"they share more than {Grammar.Limits.SharedDecisions} decisions"
            : Array.Exists(shares, own => own.Limits.Count != Limits.Count) ? "a limit holds in only some cases"
            : null;
        if (Obstacle is not null)
        {
            return;
        }

        var weight = Parameter("weight of the objective");
        Expr[] prices = [.. Limits.Select((_, j) => Parameter($"price {j + 1}"))];
        Expr[] charges = [.. Enumerable.Range(1, SharedDecisions).Select(i => Parameter($"charge {i}"))];
        Goal Priced(Region region, Shares own)
        {
            var goal = Goal.Of(region with { Objective = algebra.Zero, Requirements = [.. own.Others] });
            var paid = own
                .Limits.Zip(prices, (limit, price) => price * limit.Excess)
                .Concat(charges.Zip(Decisions, (charge, x) => charge * x.Symbol));
            return goal with { Objective = weight * own.Value - algebra.Sum(paid) };
        }

        Relations = [.. shares[0].Limits.Select(limit => limit.Relation)];
        lowered = new(
            [.. model.ParameterSymbols, count, weight, .. prices, .. charges, .. sums.Values],
            Array.ConvertAll(Decisions, decision => decision.Symbol),
            Array.ConvertAll(Decisions, decision => decision.Whole),
            model.Minimizes,
            model.Assumptions.Select(assumption => WithSums(assumption.Condition)),
            model.Regions.Zip(shares, Priced)
        );
        Listing Listed(IEnumerable<Expr> formulas) =>
            Listing.Of(new Lowerer(lowered.Tape).Lower([.. formulas]), _ => false);
        Outputs =
        [
            .. model.Regions.SelectMany(
                (region, r) =>
                    (Listing[])
                        [
                            Listed(
                                shares[r]
                                    .Limits.SelectMany(limit => (Expr[])[limit.Excess, limit.Size])
                                    .Prepend(shares[r].Value)
                            ),
                            Listed(
                                Terms
                                    .Select(name => TermOf(region, name))
                                    .Concat(sums.Keys.Select(name => TermOfSum(region, totals[r], name)))
                            ),
                        ]
            ),
        ];
    }

    /// <summary>Why the items cannot be priced, if they cannot.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>The shared ones first.</summary>
    public Decision[] Decisions { get; }

    public int SharedDecisions { get; }

    /// <summary>The places of the parameters that each item has for itself.</summary>
    public int[] Columns { get; }

    /// <summary>The names of the reports, and then of the components.</summary>
    public string[] Terms { get; }

    public List<Requirement> Limits { get; }

    public Relation[] Relations { get; } = [];

    /// <summary>As <see cref="ItemLayout.Outputs"/>.</summary>
    public Listing[] Outputs { get; } = [];

    /// <summary>The problem for a table of so many items.</summary>
    public CompiledModel For(int items) =>
        model.Work(() =>
        {
            if (!compiled.TryGetValue(items, out var found))
            {
                var programs = Array.ConvertAll(Outputs, listing => new PointProgram(listing, lowered!.Tape));
                var runs = Array.ConvertAll(programs, program =>
                    (Action<double[], double[], double[]>)(
                        (constants, point, output) => program.Run(constants, point, output)
                    )
                );
                var layout = new ItemLayout(
                    items,
                    model.Parameters.Length,
                    Columns,
                    Relations,
                    SharedDecisions,
                    Terms.Length,
                    sums.Count,
                    runs
                );
                compiled[items] = found = new(model, lowered!, layout);
            }

            return found;
        });

    private Expr Parameter(string name)
    {
        algebra.Parameters.Add(algebra.Symbol(name));
        return algebra.Symbol(name);
    }

    private List<Expr> TotalsIn(Region region) =>
        [
            .. region
                .Terms.SelectMany(term => term.Guards.Append(term.Formula))
                .Concat(region.Conditions)
                .Concat(model.Assumptions.Select(one => one.Condition))
                .Append(region.Objective)
                .SelectMany(formula => formula.Inline().Nodes(e => e.Has(Op.Total)))
                .Where(e => e.Op == Op.Total)
                .Distinct(),
        ];

    // Each sum, or only each that is known, becomes its parameter.
    private Expr WithSums(Expr formula, bool onlyKnown = false) =>
        formula
            .Inline()
            .Rewrite(
                (e, inner) =>
                    !e.Has(Op.Total) ? e
                    : e.Op == Op.Total && (!onlyKnown || known.Contains(e.Name)) ? sums[e.Name]
                    : e.Map(inner)
            );

    private Expr TermOf(Region region, string name) =>
        Array.Find(region.Terms, term => term.Name == name) is { } own
            ? region.ForComputing(
                new Term(name, WithSums(own.Formula), Array.ConvertAll(own.Guards, guard => WithSums(guard)))
            )
        : model.ReportNames.Contains(name) ? algebra.Undefined
        : algebra.Zero;

    private Expr TermOfSum(Region region, List<Expr> totals, string name)
    {
        var alike = totals.FindAll(total => total.Name == name);
        Obstacle ??=
            alike.Count > 1
            || alike.Exists(total => Array.Exists(total.Free, x => x.IsBound || model.Uncertain.ContainsKey(x)))
                ? "a sum over them stands inside a function, an integral or an expectation"
                : null;
        return alike.Count == 1 && Obstacle is null ? region.ForComputing(WithSums(alike[0][0])) : algebra.Undefined;
    }

    private Shares SharesIn(Region region)
    {
        var shares = new Shares(ShareOf(region, region.Objective * (model.Minimizes ? -1 : 1)).Share, [], []);
        foreach (var requirement in region.Requirements)
        {
            foreach (var condition in WithSums(requirement.Condition, onlyKnown: true).Conjuncts())
            {
                if (!condition.Has(Op.Total))
                {
                    shares.Others.Add(requirement with { Condition = condition });
                }
                else if (condition.Op is Op.AtMost or Op.Less or Op.Equal)
                {
                    var (excess, rest) = ShareOf(region, condition[0] - condition[1]);
                    shares.Limits.Add(
                        new(
                            requirement,
                            excess,
                            algebra.Abs(excess - rest) + algebra.Abs(rest),
                            condition.Op == Op.Equal ? Relation.Equal
                                : condition.Op == Op.Less ? Relation.Below
                                : Relation.AtMost
                        )
                    );
                }
                else
                {
                    Obstacle ??= $"{requirement.Label} is no plain limit on a sum";
                }
            }
        }

        return shares;
    }

    // An item's share of a formula that is linear in its sums, and the part of that which no item owns.
    private (Expr Share, Expr Unowned) ShareOf(Region region, Expr formula)
    {
        formula = WithSums(formula, onlyKnown: true);
        var totals = formula.Nodes(e => e.Has(Op.Total)).FindAll(e => e.Op == Op.Total);
        var unknowns = totals.ConvertAll(_ => algebra.Fresh("s"));
        var linear = totals.Zip(unknowns).Aggregate(formula, (rest, one) => rest.Replace(one.First, one.Second));
        var weights = unknowns.ConvertAll(linear.Derivative);
        bool IsBent(Expr e) => e.HasAny(unknowns) && e.Op is not (Op.Symbol or Op.Sum or Op.Product);
        bool isSound =
            !linear.Nodes().Exists(IsBent)
            && !weights.Exists(weight => weight.HasAny(unknowns))
            && !totals.Exists(total => total[0].Has(Op.Total))
            && !linear.HasAny(algebra.OfItems);
        if (!isSound)
        {
            Obstacle ??= "a sum over them enters an item's own formula, or a formula that is not linear in it";
            return (algebra.Zero, algebra.Zero);
        }

        var unowned = region.ForComputing(linear.With(unknowns.ToDictionary(x => x, _ => algebra.Zero))) / count;
        return (
            unowned + region.ForComputing(algebra.Sum(totals.Zip(weights, (total, weight) => weight * total[0]))),
            unowned
        );
    }

    private sealed record Limit(Requirement Source, Expr Excess, Expr Size, Relation Relation);

    private sealed record Shares(Expr Value, List<Limit> Limits, List<Requirement> Others);
}
