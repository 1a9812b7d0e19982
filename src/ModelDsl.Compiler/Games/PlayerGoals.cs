using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Lowering;
using ModelDsl.Symbolic;

namespace ModelDsl.Games;

/// <summary>
/// Each player's goal in each region. The last stage picks the region, so only its goals have the conditions of cases
/// and tiers. Any other condition binds the last to move among those whose decisions it uses.
/// </summary>
internal static class PlayerGoals
{
    // The share of the leader's objective that breaks a follower's ties.
    private static readonly Rational Trace = ((Rational)10).Pow(-8);

    public static IEnumerable<Goal> Of(BoundModel model)
    {
        var game = model.Game!;
        List<Goal> goals = [.. game.Players.SelectMany(player => model.Regions.Select(region => Of(player, region)))];
        if (game.LastStage == 0 || game.InStage(game.LastStage).Length > 1)
        {
            return goals;
        }

        var ofLeader = goals.Where(goal => goal.Player == game.InStage(game.LastStage - 1)[0].Index);
        var tieBreakers = goals
            .TakeLast(model.Regions.Length)
            .Zip(ofLeader, (own, leader) =>
                own with
                {
                    Objective = own.Objective + leader.Objective * Trace,
                    Player = game.Players.Length,
                }
            );
        return [.. goals, .. tieBreakers];
    }

    /// <summary>A region's conditions that a player must keep, one comparison at a time.</summary>
    public static IEnumerable<Requirement> RequirementsOf(Player player, Region region) =>
        region
            .Requirements.SelectMany(whole =>
                whole.Condition.Inline().Conjuncts().Select(part => whole with { Condition = part })
            )
            .Where(requirement => Applies(requirement, player, region));

    public static Expr ObjectiveOf(Player player, Region region) =>
        region.Scope.Resolve(player.Objective.Name, player.Objective.At)!.Formula;

    private static Goal Of(Player player, Region region)
    {
        var model = region.Scope.Model;
        model.Algebra.ResetWork();
        Requirement[] requirements = [.. RequirementsOf(player, region)];
        var equation = Array.Find(requirements, one =>
            one.Condition.Op == Op.Equal
            && one.Condition.HasAny(model.DecisionSymbols)
            && PieceForm.Linear(one.Condition[0] - one.Condition[1], model.DecisionSymbols) is null
        );
        if (equation is not null && player.Stage < model.Game!.LastStage)
        {
            throw new ModelException(equation.At, Messages.LeaderEquation.With(player.Name));
        }

        var own = region with { Objective = ObjectiveOf(player, region), Requirements = requirements };
        return Goal.Of(own, player.Minimizes) with { Player = player.Index };
    }

    private static bool Applies(Requirement requirement, Player player, Region region)
    {
        var model = region.Scope.Model;
        var game = model.Game!;
        if (
            requirement.Kind == RequirementKind.Defined
            && Array.Exists(game.Players, one => one.Objective.At == requirement.At)
        )
        {
            return requirement.At == player.Objective.At;
        }

        bool picksRegion =
            region.Scope.Case.Path.Any(one => one.At == requirement.At)
            || Array.Exists(model.Tiers, one => one.At == requirement.At);
        if (picksRegion)
        {
            return player.Stage == game.LastStage;
        }

        Player[] users =
        [
            .. requirement.Condition.Free.Where(model.DecisionSymbols.Contains).Select(x => game.Chooser(x.Name)),
        ];
        int stage = users.Select(user => user.Stage).DefaultIfEmpty(0).Max();
        if (users.Length == 0 || (stage == player.Stage && users.Contains(player)))
        {
            return true;
        }

        // What holds in every region spares later players a search at choices that will not be made.
        bool isEverywhere = model.Cases.All(leaf => leaf.Statements.Any(statement => statement.At == requirement.At));
        bool isSettled = stage < player.Stage && isEverywhere && requirement.Kind != RequirementKind.Demand;
        return isSettled || (stage == player.Stage && requirement.Kind == RequirementKind.Range);
    }
}
