using ModelDsl.Games;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>
/// A model with its variants applied and every name given its formula, region by region.
///
/// ModelSource reads the files, and Overlay applies each variant to their statements. Placement checks those, and Case
/// flattens the nested cases. Each case with one choice of tiers is a Region. Its Scope asks the ExpressionBinder for
/// the Value of each name: a formula, and where it is defined. ComputingForms then readies formulas for the solver.
/// </summary>
internal sealed class BoundModel
{
    private readonly Dictionary<string, Scope> scopes = [];
    private readonly Dictionary<Expr, NormalForm> facts = [];
    private readonly Dictionary<object, Expr[]> variables = new(ReferenceEqualityComparer.Instance);

    private readonly Dictionary<Expr, Expr> pinned = [];

    /// <param name="source">The file.</param>
    /// <param name="variants">The variants to apply.</param>
    /// <param name="pins">Parameters whose exact values are put into the formulas that are computed.</param>
    public BoundModel(
        ModelSource source,
        IReadOnlyList<VariantChoice> variants,
        Dictionary<string, Rational>? pins = null
    )
    {
        foreach (var (name, value) in pins ?? [])
        {
            pinned[Algebra.Symbol(name)] = Algebra.Number(value);
        }
        var (statements, errors) = (source.WithVariants(variants), new DiagnosticBag());
        (Source, Variants) = (source, variants);
        Game = GameRules.Of(statements);
        statements = Game?.Statements ?? statements;
        (Tiers, Approximations, Cases) = (
            [.. statements.OfType<TiersStatement>()],
            [.. statements.OfType<ApproximateStatement>()],
            Case.AllOf(statements, errors)
        );
        ParameterSymbols = [.. statements.OfType<ParamStatement>().Select(parameter => Algebra.Symbol(parameter.Name))];
        Algebra.Parameters.UnionWith([.. ParameterSymbols]);
        Decisions =
        [
            .. statements
                .OfType<DecideStatement>()
                .Select(decision => new Decision(decision.Name, Algebra.Symbol(decision.Name), decision)),
        ];
        DecisionSymbols = [.. Decisions.Select(decision => decision.Symbol)];
        Algebra.Wholes.UnionWith(Decisions.Where(decision => decision.Whole).Select(decision => decision.Symbol));
        Algebra.OfItems.UnionWith(
            statements
                .Where(one =>
                    one.Set.Length > 0 && one is not (FormulaStatement or CaseStatement or ConditionStatement)
                )
                .Select(one => Algebra.Symbol(one.Name))
        );
        Algebra.Positions =
        [
            .. statements
                .OfType<ParamStatement>()
                .Where(one => one.Name == one.Set)
                .Select(one => Algebra.Symbol(one.Name)),
        ];
        Uncertain = statements.OfType<UncertainStatement>().ToDictionary(one => Algebra.Symbol(one.Name));
        Objective = statements.OfType<FormulaStatement>().FirstOrDefault(formula => formula.IsObjective)!;
        NameTable = new(statements, new HashSet<string>());
        CheckOutline(errors);

        List<Parameter> parameters = [];
        foreach (var parameter in statements.OfType<ParamStatement>())
        {
            errors.Try(() =>
                parameters.Add(
                    new(
                        parameter.Name,
                        Algebra.Symbol(parameter.Name),
                        Constant(
                            parameter.Value,
                            $" If {parameter.Name} follows from other names, declare it with let."
                        ),
                        parameter
                    )
                )
            );
        }

        var everyChoice = TierChoices(_ => true);
        List<Region> regions = [];
        List<Requirement> assumptions = [];
        foreach (
            var scope in Cases
                .SelectMany(leaf => everyChoice.Select(tiers => ScopeOf(leaf, tiers)))
                .TakeWhile(_ => !errors.IsFull)
        )
        {
            Algebra.ResetWork();
            errors.Try(() => regions.Add(scope.Region));
        }

        foreach (var statement in statements)
        {
            errors.Try(() => assumptions.AddRange(Assumed(statement, ScopeOf(Cases[0], everyChoice[0]))));
        }

        errors.ThrowIfAny();
        (Parameters, Regions, Assumptions) = (
            [.. parameters],
            [.. regions],
            [.. assumptions.Where(assumption => !assumption.Condition.IsTrue)]
        );
    }

    public Algebra Algebra { get; } = new();

    public ModelSource Source { get; }

    public NameTable NameTable { get; }

    public IReadOnlyList<VariantChoice> Variants { get; }

    /// <summary>The variants applied, joined by commas.</summary>
    public string? Variant => Variants.Count == 0 ? null : string.Join(',', Variants.Select(variant => variant.Name));

    public Parameter[] Parameters { get; }

    public Decision[] Decisions { get; }

    public Expr[] ParameterSymbols { get; }

    public Expr[] DecisionSymbols { get; }

    /// <summary>What a scenario can set, in the order of a row's inputs: the parameters, then the decisions.</summary>
    public Expr[] Inputs => field ??= [.. ParameterSymbols, .. DecisionSymbols];

    public string[] InputNames => Array.ConvertAll(Inputs, symbol => symbol.Name);

    /// <summary>A name for the sum over the items that a piece of syntax makes, the same in every region.</summary>
    public string NameOfTotal(object syntax) => VariablesOf(syntax, ["total"])[0].Name;

    /// <summary>The random and the fuzzy quantities, by their symbols.</summary>
    public Dictionary<Expr, UncertainStatement> Uncertain { get; }

    public TiersStatement[] Tiers { get; }

    public ApproximateStatement[] Approximations { get; }

    /// <summary>The players, if it has any, even where they decide together.</summary>
    public GameRules? Game { get; }

    /// <summary>Whether it has players who each seek their own objective.</summary>
    public bool IsGame => Game is { IsTogether: false };

    /// <summary>In a game, that of the first to move.</summary>
    public FormulaStatement Objective { get; }

    public bool Minimizes => Objective.Role == Role.Minimize;

    public IReadOnlyList<Case> Cases { get; }

    /// <summary>The cases in the order written, and the tiers within each.</summary>
    public Region[] Regions { get; }

    /// <summary>The parameters' ranges, the <c>assume</c>s, and that tiers ascend.</summary>
    public Requirement[] Assumptions { get; }

    /// <summary>The names of the reports of all regions, each once.</summary>
    public string[] ReportNames =>
        field ??= [.. Regions.SelectMany(region => region.Reports).Select(report => report.Name).Distinct()];

    /// <summary>Every name that the model declares, in any case.</summary>
    public HashSet<string> DeclaredNames => [.. Cases.SelectMany(leaf => leaf.Declarations.Keys)];

    /// <summary>
    /// Runs a job on the formulas: one at a time, on a stack that is deep enough, with a fresh allowance of work.
    /// </summary>
    public T Work<T>(Func<T> job) =>
        DeepStack.Run(() =>
        {
            lock (Algebra)
            {
                try
                {
                    Algebra.ResetWork();
                    return job();
                }
                catch (TooLargeException error)
                {
                    throw ModelException.OverBudget(Objective.At, error.Cause);
                }
            }
        });

    public int TierIndex(string name) => Array.FindIndex(Tiers, tiers => tiers.Name == name);

    public Scope ScopeOf(Case leaf, int[] tiers)
    {
        string key = $"{leaf.Name} {string.Join(' ', tiers)}";
        return scopes.TryGetValue(key, out var scope) ? scope : scopes[key] = new Scope(this, leaf, tiers);
    }

    /// <summary>
    /// The regions of some cases, in which a tier's name stays a symbol unless it is chosen or its values depend on a
    /// decision.
    /// </summary>
    public List<Region> SymbolicRegions(IEnumerable<Case> cases, IReadOnlyList<TierChoice> chosen)
    {
        int[] numbers = new int[Tiers.Length];
        foreach (var (name, number) in chosen)
        {
            int k = TierIndex(name.Name) is >= 0 and var index
                ? index
                : throw new ModelException(
                    name.At,
                    Messages.NoSuchTiers.With(name.Name, Names.Offer(name.Name, [.. Tiers.Select(tiers => tiers.Name)]))
                );
            numbers[k] =
                number >= 1 && number <= Tiers[k].Steps.Count
                    ? number
                    : throw new ModelException(name.At, Messages.NoSuchTier.With(name.Name, Tiers[k].Steps.Count));
        }

        var choices = TierChoices(k => numbers[k] > 0 || TierValues(k).Any(value => value.HasAny(DecisionSymbols)))
            .Where(tiers => tiers.Index().All(tier => numbers[tier.Index] == 0 || numbers[tier.Index] == tier.Item))
            .ToList();
        return [.. cases.SelectMany(leaf => choices.Select(tiers => ScopeOf(leaf, tiers).Region))];
    }

    public IEnumerable<Expr> TierValues(int k) =>
        Regions.Select(region => region.Scope.Resolve(Tiers[k].Name, Tiers[k].At)!.Formula).Distinct();

    /// <summary>What may be taken for granted in a region: the assumptions and the decisions' ranges.</summary>
    public NormalForm Facts(Region region) =>
        Granted(region) is var granted && facts.TryGetValue(granted, out var known)
            ? known
            : facts[granted] = new NormalForm(Algebra).Given([granted]);

    public Expr Granted(Region region) =>
        Algebra.And(
            Assumptions
                .Concat(region.Requirements.Where(requirement => requirement.Kind == RequirementKind.Range))
                .Select(requirement => requirement.Condition)
        );

    /// <summary>A formula with its names written out, and any pinned parameters put in.</summary>
    public Expr Plain(Expr formula) => pinned.Count == 0 ? formula.Inline() : formula.Inline().With(pinned);

    /// <summary>
    /// Whether a function's arguments are all named after decisions, as in D(p). Its value at those is then meant too.
    /// </summary>
    public bool IsOfDecisions(FormulaStatement function) =>
        function.Variables.All(name => DecisionSymbols.Contains(Algebra.Symbol(name)));

    /// <summary>
    /// The variables that a piece of syntax binds. They are the same in every region, so that work on its formulas is
    /// shared.
    /// </summary>
    public Expr[] VariablesOf(object syntax, IEnumerable<string> names) =>
        variables.TryGetValue(syntax, out var known) ? known : variables[syntax] = [.. names.Select(Algebra.Fresh)];

    /// <summary>Binds a formula that must be a finite number.</summary>
    public Expr Constant(ExprSyntax syntax, string advice = "")
    {
        var value = new ExpressionBinder(new ConstantScope(this, advice)).Number(syntax);
        return value.Has(Op.Undefined) || value.IsInfinite
            ? throw new ModelException(syntax.At, Messages.NotFinite)
            : value;
    }

    private List<int[]> TierChoices(Func<int, bool> isChosen)
    {
        List<int[]> choices =
        [
            [],
        ];
        for (int k = 0; k < Tiers.Length; k++)
        {
            choices =
            [
                .. choices.SelectMany(earlier =>
                    isChosen(k)
                        ? Tiers[k].Steps.Select((_, step) => (int[])[.. earlier, step + 1])
                        :
                        [
                            [.. earlier, 0],
                        ]
                ),
            ];
        }

        return choices;
    }

    private void CheckOutline(DiagnosticBag errors)
    {
        if (Objective is null)
        {
            errors.Add(Source.At, Messages.NoObjective);
        }

        if (Decisions.Length > Source.MostDecisions)
        {
            errors.Add(Decisions[Limits.Decisions].Statement.At, Messages.TooManyDecisions.With(Limits.Decisions));
        }

        long regions = Cases.Count;
        foreach (var tiers in Tiers)
        {
            regions =
                tiers.Steps.Count == 0 ? throw new ModelException(tiers.At, Messages.EmptyTiers)
                : regions * tiers.Steps.Count > Limits.Regions ? throw Case.TooManyRegions(tiers.At)
                : regions * tiers.Steps.Count;
        }

        foreach (
            var name in Approximations
                .Select(approximation => approximation.Parameter)
                .Where(name => !InputNames.Contains(name.Name))
        )
        {
            errors.Add(name.At, Messages.ApproximatesNoInput.With(name.Name, Names.Suggest(name.Name, InputNames)));
        }

        // The binder cannot go on to find these.
        if (!errors.IsEmpty)
        {
            NameTable.Faults.ForEach(errors.Add);
        }

        errors.ThrowIfAny();
    }

    private IEnumerable<Requirement> Assumed(Statement statement, Scope scope)
    {
        var binder = new ExpressionBinder(scope);
        Requirement OnParameters(Expr condition, string label, Location at)
        {
            binder.RequireOneValue(new(condition, [], []), label, at, isCondition: true);
            return Array.Find(condition.Free, DecisionSymbols.Contains) is { } decision
                ? throw new ModelException(at, Messages.AssumesOfDecision.With(decision.Name))
                : new(condition, RequirementKind.Assumption, label, at);
        }
        return statement switch
        {
            ParamStatement { Range: { } range } =>
            [
                OnParameters(
                    binder.InRange(Algebra.Symbol(statement.Name), range),
                    $"{statement.Name} in {range.At.Text}",
                    statement.At
                ),
            ],
            ConditionStatement { Assumed: true } rule =>
            [
                OnParameters(binder.Requirement(rule.Condition), Region.Describe(rule), rule.At),
            ],
            UncertainStatement uncertain => binder
                .NeedsOf(uncertain)
                .Where(need => need.Condition.IsFixed)
                .Select(need => new Requirement(
                    need.Condition,
                    RequirementKind.Assumption,
                    $"on {uncertain.Name}, that {need.Words},",
                    uncertain.At
                )),
            TiersStatement tiers => tiers
                .Steps.Zip(tiers.Steps.Skip(1), (low, high) =>
                    new Requirement(
                        Algebra.AtMost(binder.Number(low.From), binder.Number(high.From)),
                        RequirementKind.Assumption,
                        $"the tiers of {tiers.Name} ascend ({SyntaxPrinter.Print(low.From)} "
                            + $"<= {SyntaxPrinter.Print(high.From)})",
                        high.From.At
                    )
                )
                .Where(ascent => !ascent.Condition.HasAny(DecisionSymbols)),
            _ => [],
        };
    }

    private sealed class ConstantScope(BoundModel model, string advice) : IScope
    {
        public BoundModel Model => model;

        public IEnumerable<Statement> Visible => [];

        public Value? Resolve(string name, Location? at) =>
            model.Cases.Any(leaf => leaf.Declarations.ContainsKey(name))
                ? throw new ModelException(at, Messages.NotConstant.With(name, advice))
                : null;

        public Expr? Extension(CallSyntax call, ExpressionBinder binder) => null;
    }
}
