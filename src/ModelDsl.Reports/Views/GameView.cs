using System.Text.Json;
using ModelDsl.Games;
using ModelDsl.Runtime;

namespace ModelDsl.Reports;

/// <summary>The players' parts of a solution, in words and as JSON.</summary>
internal static class GameView
{
    public static string Title(GameRules game) =>
        (game.LastStage == 0 ? "Equilibrium of " : "Outcome of ") + game.Order;

    /// <summary>Each player's objective and decisions, and then the total.</summary>
    public static void AddPlayers(TextTable table, BoundModel model, Solution solution)
    {
        var game = model.Game!;
        foreach (var player in game.Players)
        {
            table.Add(
                Style.Bold,
                $"{player.Name}: {player.Objective.Name}",
                solution.Players[player.Name].Objective.Show(),
                player.Objective.Doc ?? ""
            );
            foreach (var decision in model.Decisions.Where(decision => game.Chooser(decision.Name) == player))
            {
                table.Add("  " + decision.Name, solution.Decisions[decision.Name].Show(), decision.Statement.Doc ?? "");
            }
        }

        string note = Array.Exists(game.Players, player => player.Minimizes) ? "what is minimised counts negative" : "";
        table.Add(Style.Bold, "total", game.Total(solution).Show(), note);
    }

    /// <summary>What is known of a game's outcome, as sentences.</summary>
    public static string Assurance(Solution solution, BoundModel model)
    {
        var game = model.Game!;
        if (!solution.HasPoint)
        {
            return solution.Status == SolveStatus.Unbounded
                ? $"Unbounded: {model.Objective.Name} improves without limit, as far as the search can follow it."
                : "Unknown: no outcome was found, and none was ruled out.";
        }

        string Standing(Player player) =>
            solution.Players[player.Name] switch
            {
                { IsEverywhere: true } => $"The choice of {player.Name} is certified best, given the others'.",
                { IsCertified: true } =>
                    $"The choice of {player.Name} is certified best, given the others', among those up to "
                        + "1000 times its size.",
                _ when player.Stage < game.LastStage =>
                    $"The choice of {player.Name} is the best found: proofs do not reach across later answers.",
                _ => $"The choice of {player.Name} is the best found, not certified: {solution.Uncertified}.",
            };
        string limit =
            solution.Status == SolveStatus.Supremum
                ? "This outcome is approached at an open end, and never reached. "
                : "";
        return limit + string.Join(' ', game.Players.Select(Standing));
    }

    public static TextTable Equilibria(BoundModel model, Solution solution)
    {
        var players = model.Game!.Players;
        var table = new TextTable().Add(
            Style.Faint,
            ["equilibrium", .. solution.Decisions.Keys, .. players.Select(player => player.Objective.Name), "certified"]
        );
        foreach (var (k, one) in solution.Equilibria.Index())
        {
            var numbers = one.Decisions.Values.Concat(one.Players.Values.Select(player => player.Objective));
            string certified = string.Join(
                ", ",
                one.Players.Where(player => player.Value.IsCertified).Select(player => player.Key)
            );
            table.Add(k == 0 ? Style.Bold : Style.Plain, [$"{k + 1}", .. numbers.Select(SolutionView.Show), certified]);
        }

        return table;
    }

    public static void WriteGame(this Utf8JsonWriter json, BoundModel model, Solution solution)
    {
        json.WriteString("play", model.Game!.Order);
        json.WritePlayers(model.Game, solution);
        json.Objects("equilibria", solution.Equilibria, one =>
        {
            json.WritePoint(one, withTerms: false);
            json.WritePlayers(model.Game, one);
        });
    }

    private static void WritePlayers(this Utf8JsonWriter json, GameRules game, Solution solution)
    {
        json.Object("players", () =>
        {
            foreach (var (name, result) in solution.Players)
            {
                json.Object(name, () =>
                {
                    json.Number("objective", result.Objective);
                    json.WriteBoolean("certified", result.IsCertified);
                    json.WriteBoolean("everywhere", result.IsEverywhere);
                    json.Numbers(
                        "decisions",
                        solution.Decisions.Where(one => game.Chooser(one.Key).Name == name).ToDictionary()
                    );
                });
            }
        });
        json.Number("total", solution.HasPoint ? game.Total(solution) : double.NaN);
    }
}
