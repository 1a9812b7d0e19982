using ModelDsl.Binding;
using ModelDsl.Games;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>
/// A worked-out formula: that of the name <paramref name="Of"/> in a region, differentiated by each of
/// <paramref name="By"/>.
/// </summary>
internal sealed record Derived(Region Region, string Of, string[] By, ExprSyntax Formula)
{
    /// <summary>What the formula equals, such as diff(Z, T) or I(t).</summary>
    public ExprSyntax Left => Notation.Derivative(Of, By);

    /// <summary>What the formula takes for granted, such as that a spread is not 0.</summary>
    public ExprSyntax? Where { get; init; }

    /// <summary>For a response: whether it is not proved to be the best answer.</summary>
    public bool IsOnlyStationary { get; init; }
}

/// <summary>
/// Works out a region's formulas, derivatives and stationary points for print. Call it inside
/// <see cref="BoundModel.Work"/>.
///
/// A formula from here, or a root from StationaryPoint, is shortened by the Compactor, laid out as syntax by the
/// Writer, and spelled by a Notation.
/// </summary>
/// <param name="region">The region.</param>
/// <param name="settings">Values to put in.</param>
/// <param name="keepNames">Whether names such as D may stay.</param>
internal sealed class Derivation(Region region, Dictionary<Expr, Expr> settings, bool keepNames)
{
    private readonly BoundModel model = region.Scope.Model;

    /// <summary>What is known of the parameters' signs, beyond their ranges.</summary>
    public Expr[] Signs { get; init; } = [];

    // The ranges, the signs, and what the case says of the parameters.
    private Expr[] Known =>
        [
            model.Granted(region),
            .. Signs,
            .. region
                .Requirements.Where(one =>
                    one.Kind == RequirementKind.Case && !one.Condition.HasAny(model.DecisionSymbols)
                )
                .Select(one => one.Condition),
        ];

    public Derived Of(string written, IReadOnlyList<string> by)
    {
        string name = Names.Canonical(written);
        var value = region.Scope.Resolve(name, null)
            ?? throw new ModelException(null, Messages.NoSuchName.With(name, Names.Suggest(name, model.DeclaredNames)));
        var binder = new ExpressionBinder(region.Scope)
        {
            Locals = value.Variables.ToDictionary(variable => variable.WrittenName),
        };
        var symbols = by.Select(x => binder.Variable(Names.Canonical(x), new SourceText("--wrt", x).Whole)).ToList();
        var body =
            value.Formula.IsCondition && by.Count > 0
                ? throw new ModelException(null, Messages.DerivativeOfCondition.With(name))
            : value.Formula.Op == Op.Named ? value.Formula[0]
            : value.Formula;

        var usual = new UsualCase(region);
        var formula = usual.Of(Compactor.Names(body, model, keep: true), settings);
        var derivative = symbols.Aggregate(formula, (inner, x) =>
            usual.Of(inner.Derivative(x), settings).WithPlainShares(usual.Facts())
        );
        return Written(
            usual,
            value.Variables.Length == 0 ? name : $"{name}({string.Join(", ", binder.Locals.Keys)})",
            [.. symbols.Select(x => x.WrittenName)],
            derivative
        );
    }

    /// <summary>
    /// The decision where the objective's derivative by it is 0, then the objective there; <see langword="null"/> if no
    /// closed form is found.
    /// </summary>
    public (Derived Decision, Derived Objective)? Stationary(string written, Func<Expr, double> atExample)
    {
        string name = Names.Canonical(written);
        var x = Array.Find(model.DecisionSymbols, decision => decision.Name == name)
            ?? throw new ModelException(
                null,
                Messages.NoSuchDecision.With(
                    name,
                    Names.Offer(name, [.. model.Decisions.Select(decision => decision.Name)])
                )
            );
        var usual = new UsualCase(region);
        var player = model.IsGame ? model.Game!.Chooser(name) : null;
        var own =
            player is null ? region.Objective
            : player.Stage == model.Game!.LastStage ? PlayerGoals.ObjectiveOf(player, region)
            : new Responses(region, settings.Where(one => one.Key != x).ToDictionary(), atExample).Foreseen(player);
        if (own is null)
        {
            return null;
        }

        var objective = usual.Of(Put(Compactor.Names(own, model, keep: true), x), []);
        var stationary = new StationaryPoint(region, x, atExample, usual.Facts());
        if (stationary.Find(objective) is not var (root, best))
        {
            return null;
        }

        var exists = UnknownSigns(root, stationary.Powers.GetValueOrDefault(root), atExample);
        return (
            Written(usual, name, [], root, exists, atExample),
            Written(usual, (player?.Objective ?? model.Objective).Name, [], best, exists, atExample)
        );
    }

    /// <summary>
    /// A player's answer in a decision by the first-order conditions, differentiated by some names, with the
    /// conditions under which it is feasible; <see langword="null"/> if no closed form is found.
    /// </summary>
    public Derived? Response(string written, IReadOnlyList<string> by, Func<Expr, double> atExample)
    {
        var x = Responses.DecisionOf(model, Names.Canonical(written), null);
        var responses = new Responses(region, settings.Where(one => one.Key != x).ToDictionary(), atExample);
        if (responses.Of(x) is not { } answers)
        {
            return null;
        }

        var binder = new ExpressionBinder(region.Scope);
        var symbols = by.Select(name => binder.Variable(Names.Canonical(name), new SourceText("--wrt", name).Whole))
            .ToList();
        var formula = symbols.Aggregate(answers[x], (inner, name) => inner.Derivative(name));
        var usual = new UsualCase(region);
        var derived = Written(
            usual,
            $"{Responses.Function}({x.Name})",
            [.. symbols.Select(name => name.WrittenName)],
            formula
        );
        return derived with { IsOnlyStationary = !responses.AreProvedBest(x, []) };
    }

    private Expr Put(Expr formula, Expr? spared = null) =>
        Removable.Limit(formula, settings.Where(setting => setting.Key != spared).ToDictionary());

    // A root exists where what stands under a root sign or in a logarithm is positive, and a probability is one.
    // Factors of known sign are left out of that.
    private Expr UnknownSigns(Expr root, Expr? power, Func<Expr, double> atExample)
    {
        var (algebra, facts) = (model.Algebra, new NormalForm(model.Algebra).Given(Known));
        var compactor = new Compactor(algebra, model.DecisionSymbols);
        Expr Unknown(Expr radicand) =>
            algebra.Product(
                radicand.Factors.Select(factor =>
                    facts.SignsOf(factor.Inline()) is var signs && signs.Within(Symbolic.Signs.NotNegative)
                        ? algebra.One
                    : signs.Within(Symbolic.Signs.NotPositive) ? -algebra.One
                    : factor.Exponent.SmallWhole is { } n ? (n % 2 == 0 ? algebra.One : factor.Base)
                    : factor
                )
            );
        IEnumerable<Expr> Positives(Expr e) =>
            e.Is(Function.NormalInverse) ? [e[0], algebra.One - e[0]]
            : e.Is(Function.Log) || (e.Op == Op.Power && e[1].IsNumber && !e[1].Value.IsWhole) ? [e[0]]
            : [];
        var needed = root.Nodes(e => e.Op != Op.Named)
            .SelectMany(Positives)
            .Concat(power is null ? [] : [power])
            .Select(positive => Unknown(compactor.Factored(positive) ?? positive))
            .Where(rest => !rest.IsNumber);

        // A product that is positive at the model's values is so wherever each factor keeps its sign.
        IEnumerable<Expr> Apart(Expr product) =>
            atExample(product) > 0
                ? product.Unit.Factors.Select(factor => atExample(factor) < 0 ? -factor : factor)
                : [product];
        Expr Reduced(Expr sum) => sum / sum.Terms.Min(term => term.Coefficient.Abs)!;
        return algebra.And(
            needed
                .SelectMany(Apart)
                .Select(rest => algebra.Less(algebra.Zero, compactor.Compact(Reduced(rest))))
                .Distinct()
        );
    }

    private Derived Written(
        UsualCase usual,
        string of,
        string[] by,
        Expr formula,
        Expr? proviso = null,
        Func<Expr, double>? atExample = null
    )
    {
        var shortest = Compactor.Present(Put(WithRootsNamed(formula, of)), region, keepNames, Known, atExample);
        var condition = Put(model.Algebra.And([usual.Taken, proviso ?? model.Algebra.True]));
        return new(region, of, by, Writer.Write(shortest, model.DeclaredNames))
        {
            Where = condition.IsTrue
                ? null
                : Writer.Write(Compactor.Names(condition, model, keepNames), model.DeclaredNames),
        };
    }

    // The derivative of a root holds the root itself, which reads better by its name.
    private Expr WithRootsNamed(Expr formula, string of)
    {
        if (!keepNames || !formula.Has(Op.Root))
        {
            return formula;
        }

        var names = region
            .Scope.Visible.Where(statement =>
                statement is FormulaStatement { IsFunction: false } && statement.Name != of
            )
            .Select(statement => region.Scope.Resolve(statement.Name, null)!.Formula)
            .Where(name => name is { Op: Op.Named, Args: [{ Op: Op.Root }] })
            .ToList();
        return formula.Rewrite(
            (e, inner) =>
                !e.Has(Op.Root) || names.Contains(e)
                    ? e
                    : (e.Op == Op.Root ? names.Find(name => name.Inline() == e.Inline()) : null) ?? e.Map(inner)
        );
    }
}
