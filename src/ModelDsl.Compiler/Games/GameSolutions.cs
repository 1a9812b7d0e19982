using ModelDsl.Auditing;
using ModelDsl.Binding;
using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Games;

/// <summary>Plays one scenario of a game, and says what came of it in the model's names.</summary>
internal sealed class GameSolutions(CompiledModel compiled, Scenario scenario)
{
    public const string Kind = "game";

    // A choice that is this many times larger or smaller than the answer is no serious candidate.
    private const double FarRatio = 1000;

    private readonly BoundModel model = compiled.Model;
    private readonly GameRules rules = compiled.Model.Game!;
    private readonly Solutions solutions = new(compiled, scenario);

    /// <summary>
    /// Each player's result in a solution, with the proofs of a solver's listed outcome if there is one.
    /// </summary>
    public static Dictionary<string, PlayerResult> PlayersOf(
        BoundModel model,
        Solution solution,
        Solver? prover,
        int listed
    )
    {
        PlayerResult ResultOf(Player player)
        {
            int at = listed * model.Game!.Players.Length + player.Index;
            var game = model.IsGame ? prover?.Game : null;
            double value =
                player.Objective == model.Objective ? solution.Objective : solution.ValueOf(player.Objective.Name);
            return new(value, game?.IsProved[at] == true, game?.IsProvedEverywhere[at] == true);
        }

        return solution.HasPoint ? model.Game?.Players.ToDictionary(player => player.Name, ResultOf) ?? [] : [];
    }

    /// <param name="budget">How many boxes each proof may visit; 0 for no proof.</param>
    public Solution Solve(int budget)
    {
        var solver = compiled.Prepare(scenario);
        solver.Solve(SearchPlan.Thorough, scenario.Held);
        compiled.Prove(solver, budget);
        var best = solutions.Describe(solver, solver.Proof);
        List<Warning> warnings = [.. best.Warnings, .. Doubts(solver).Select(doubt => new Warning(Kind, doubt))];
        if (!best.HasPoint)
        {
            return best with { Warnings = warnings };
        }

        var audit = new SolutionAudit(compiled, scenario);
        audit.TrySeededPoints([.. model.Regions.Select((_, region) => region == best.Region ? best.Near : null)]);
        warnings.AddRange(AnswerWarnings.At(compiled, solver.Constants, best.Region, best.Near));

        // A certificate bounds the first player only while the others stay, and the seeded points move them all.
        warnings.AddRange(audit.Warnings(best with { Certificate = null }));
        bool isDisputed = warnings.Exists(warning => warning.Kind == SolutionAudit.Kind);
        var prover = budget > 0 && !isDisputed ? solver : null;
        bool hasRivals = rules.Players.Length > rules.LastStage + 1;
        return best with
        {
            Players = PlayersOf(model, best, prover, 0),
            Equilibria =
            [
                .. Enumerable.Range(0, hasRivals ? solver.Game.Listed : 0).Select(k => Listed(solver, prover, k)),
            ],
            Warnings = warnings,
            Certificate = isDisputed ? null : best.Certificate,
            Uncertified =
                isDisputed ? "the audit disagrees with the compiled model"
                : budget == 0 ? "no proof was asked for"
                : "the search for a proof ran out of budget",
        };
    }

    /// <summary>What a user should know of the last play, each as a sentence.</summary>
    public IEnumerable<string> Doubts(Solver solver)
    {
        var game = solver.Game;
        if (game.IsCutShort)
        {
            yield return "the search stopped at its limit of work, so a better choice may exist. Give "
                + "the decisions tighter ranges.";
        }

        if (
            game.Strandings > 0
            && (
                solver.Status == SolveStatus.Unknown
                || (solver.HasPoint && game.Strandings > 1 && IsNear(game, solver.Point))
            )
        )
        {
            yield return NoBestAnswer(game)
                + (solver.HasPoint ? " Such choices are left out." : " Give its decisions a closed range.");
        }
        else if (solver.Status == SolveStatus.Unknown)
        {
            yield return WhatWasTried(game);
        }

        if (game.Listed > 1)
        {
            int stage = rules.Players.First(player => rules.InStage(player.Stage).Length > 1).Stage;
            yield return $"{game.Listed} equilibria were found. The one that is best for "
                + $"{rules.InStage(Math.Max(0, stage - 1))[0].Name} is taken.";
        }
    }

    private Solution Listed(Solver solver, Solver? prover, int k)
    {
        var outcome = solver.Outcome;
        outcome.Load(Game.FirstListedSlot + k);
        double[] point = [.. outcome.Point];
        var brief = solutions.Brief(new(outcome.Pieces[0], outcome.Status, outcome.Values[0], true, point, point));
        var whole = solutions.WithTerms(brief, solver.Constants, point);
        return whole with { Players = PlayersOf(model, whole, prover, k) };
    }

    private IEnumerable<int> GivenTo(Player player) =>
        Enumerable
            .Range(0, model.Decisions.Length)
            .Where(i =>
                rules.Chooser(model.Decisions[i].Name) is var other && other != player && other.Stage <= player.Stage
            );

    private bool IsNear(Game game, double[] answer) =>
        GivenTo(rules.Players[game.Stranded])
            .All(i =>
                Search.ScaleOf(game.StrandedPoint[i]) / Search.ScaleOf(answer[i]) is > 1 / FarRatio and < FarRatio
            );

    private string NoBestAnswer(Game game)
    {
        var player = rules.Players[game.Stranded];
        var given = GivenTo(player)
            .Select(i => $"{model.Decisions[i].Name} = {Scenario.Show(game.StrandedPoint[i], 6)}");
        string cause =
            game.StrandedStatus == SolveStatus.Unbounded
                ? $"{(player.Minimizes ? "falls" : "grows")} without limit"
                : "only approaches its best value, at an open end or at infinity";
        return $"{player.Name} has no best answer to {string.Join(", ", given)}: {player.Objective.Name} {cause}.";
    }

    private string WhatWasTried(Game game)
    {
        var rivals = rules.Players.GroupBy(player => player.Stage).FirstOrDefault(stage => stage.Count() > 1);
        if (rivals is null || game.Starts == 0)
        {
            return $"no choice of {rules.Players[0].Name} that was tried leads to a feasible outcome. "
                + "Check the ranges and each require.";
        }

        string where = rivals.Key > 0 ? $" at each choice of {rules.Players[0].Name} that was tried" : "";
        return $"no equilibrium was found. From {game.Starts} starts{where}, "
            + $"{string.Join(" and ", rivals.Select(player => player.Name))} "
            + $"answered one another for up to {Game.MostRounds} rounds"
            + (
                game.HasCycled
                    ? ", and their best answers went round in a cycle. There may be no pure equilibrium."
                    : ", and never settled on a feasible outcome."
            );
    }
}
