using ModelDsl.Binding;
using ModelDsl.Printing;
using ModelDsl.Symbolic;

namespace ModelDsl.Games;

/// <summary>
/// Best answers as formulas in one region, by backward induction on the first-order conditions. Such a formula is the
/// best answer only where <see cref="AreProvedBest"/> says so.
/// </summary>
/// <param name="region">The region.</param>
/// <param name="settings">Values to put in. A decision among them does not answer.</param>
/// <param name="atExample">The value of a formula at a typical point, to pick among roots.</param>
internal sealed class Responses(Region region, Dictionary<Expr, Expr> settings, Func<Expr, double> atExample)
{
    public const string Function = "response";

    private const long ProofWork = 2_000_000;
    private const int LargestMinor = 3;

    private readonly BoundModel model = region.Scope.Model;
    private readonly GameRules game = region.Scope.Model.Game!;

    /// <summary>The decision that a call of <c>response</c> names. It throws unless the model is a game.</summary>
    public static Expr DecisionOf(BoundModel model, string name, Grammar.Location? at)
    {
        string[] names = Array.ConvertAll(model.Decisions, decision => decision.Name);
        return !model.IsGame ? throw new ModelException(at, Grammar.Messages.ResponseWithoutGame)
            : names.Contains(name) ? model.Algebra.Symbol(name)
            : throw new ModelException(
                at,
                Grammar.Messages.NoSuchDecision.With(name, Grammar.Names.Offer(name, names))
            );
    }

    /// <summary>
    /// The decisions that a response depends on: those of earlier stages or, in the first stage, of its rivals.
    /// </summary>
    public static Expr[] GivenTo(BoundModel model, Expr decision)
    {
        var player = model.Game!.Chooser(decision.Name);
        return Array.FindAll(model.DecisionSymbols, x =>
            model.Game.Chooser(x.Name) is var other
            && (other.Stage < player.Stage || (other.Stage == 0 && other != player))
        );
    }

    /// <summary>
    /// The answer in a decision, and those of all who move with it or later; null with no closed form.
    /// </summary>
    public Dictionary<Expr, Expr>? Of(Expr decision) =>
        From(game.Chooser(decision.Name).Stage, GivenTo(model, decision));

    /// <summary>A player's objective with the later stages' answers put in; null if they have no closed form.</summary>
    public Expr? Foreseen(Player player) =>
        From(player.Stage + 1, []) is { } later ? ObjectiveOf(player).With(later) : null;

    /// <summary>The conditions of the region that answers must meet to be feasible.</summary>
    public IEnumerable<Expr> ConditionsOn(Dictionary<Expr, Expr> answers) =>
        region
            .Conditions.SelectMany(condition => Put(condition.Inline()).Conjuncts())
            .Where(condition => condition.HasAny([.. answers.Keys]))
            .Select(condition => condition.With(answers));

    /// <summary>
    /// Whether these facts prove that a decision's formula is the one best answer. Stage by stage, the objectives must
    /// be smooth and strictly concave in Rosen's sense, and the formulas feasible.
    /// </summary>
    public bool AreProvedBest(Expr decision, IEnumerable<Expr> known)
    {
        var given = GivenTo(model, decision);
        var facts = new NormalForm(model.Algebra).Given([.. known, Put(model.Granted(region).Inline())]);
        bool IsProved(int stage)
        {
            var movers = Movers(stage, given);
            var (later, answers) = (From(stage + 1, given)!, From(stage, given)!);
            return IsConcave(movers, later, facts)
                && HasPlainDomain(movers, facts)
                && ConditionsOn(answers).All(condition => facts.Decide(condition) == true);
        }

        int first = game.Chooser(decision.Name).Stage;
        return model.Regions.Length == 1
            && model.Algebra.Within(ProofWork, () =>
                Enumerable.Range(first, game.LastStage + 1 - first).All(IsProved) ? facts : null
            )
                is not null;
    }

    private Expr Put(Expr formula) => Removable.Limit(formula, settings);

    private Expr ObjectiveOf(Player player) => Put(PlayerGoals.ObjectiveOf(player, region).Inline());

    private Expr[] Movers(int stage, Expr[] given) =>
        Array.FindAll(model.DecisionSymbols, x =>
            game.Chooser(x.Name).Stage == stage && !given.Contains(x) && !settings.ContainsKey(x)
        );

    // Of each mover's own objective, in the sense of maximising.
    private Expr SlopeOf(Expr x, Dictionary<Expr, Expr> later) =>
        game.Chooser(x.Name) is var player ? (ObjectiveOf(player).With(later) * player.Sign).Derivative(x) : x;

    private Dictionary<Expr, Expr>? From(int stage, Expr[] given)
    {
        if (stage > game.LastStage)
        {
            return [];
        }

        var movers = Movers(stage, given);
        if (movers.Any(model.Algebra.Wholes.Contains) || From(stage + 1, given) is not { } answers)
        {
            return null;
        }

        var slopes = movers.ToDictionary(x => x, x => SlopeOf(x, answers));
        while (slopes.Count > 0)
        {
            var (x, root) = slopes
                .Select(slope => (slope.Key, Root: RootOf(slope.Key, slope.Value)))
                .FirstOrDefault(one => one.Root is not null);
            if (root is null)
            {
                return null;
            }

            slopes = slopes
                .Where(other => other.Key != x)
                .ToDictionary(other => other.Key, other => other.Value.With(x, root));
            answers = answers.ToDictionary(answer => answer.Key, answer => answer.Value.With(x, root));
            answers[x] = root;
        }

        return answers;
    }

    private Expr? RootOf(Expr x, Expr slope) =>
        new StationaryPoint(region, x, atExample, new UsualCase(region).Facts()).RootOf(slope);

    private bool IsConcave(Expr[] movers, Dictionary<Expr, Expr> later, NormalForm facts)
    {
        bool IsSmooth(Expr x) =>
            ObjectiveOf(game.Chooser(x.Name)).With(later) is var objective
            && !objective.HasChoice()
            && !objective.Nodes().Exists(part => part.IsStep || part.IsNumeric);
        if (movers.Length > LargestMinor || !Array.TrueForAll(movers, IsSmooth))
        {
            return false;
        }

        var bends = Array.ConvertAll(movers, x =>
            Array.ConvertAll(movers, y => -SlopeOf(x, later).Derivative(y) - SlopeOf(y, later).Derivative(x))
        );
        return Enumerable
            .Range(1, movers.Length)
            .All(size => facts.SignsOf(Minors.Leading(bends, size)) == Signs.Positive);
    }

    // Concavity was shown on the ranges, so those must be convex, free of poles, and not shared between rivals.
    private bool HasPlainDomain(Expr[] movers, NormalForm facts) =>
        region.Requirements.All(requirement =>
            Put(requirement.Condition.Inline())
                .Conjuncts()
                .Where(condition => condition.HasAny(movers))
                .All(condition =>
                    condition.Free.Where(movers.Contains).Select(x => game.Chooser(x.Name)).Distinct().Count() == 1
                    && requirement.Kind switch
                    {
                        RequirementKind.Defined => facts.Decide(condition) == true,
                        RequirementKind.Range => condition.IsComparison
                            && movers.All(x => !(condition[0] - condition[1]).Derivative(x).HasAny(movers)),
                        _ => true,
                    }
                )
        );
}
