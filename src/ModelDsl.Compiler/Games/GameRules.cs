using ModelDsl.Grammar;

namespace ModelDsl.Games;

/// <param name="Index">Its place in the order of play.</param>
/// <param name="Stage">The stage in which it moves, from 0.</param>
/// <param name="Objective">Its statement.</param>
internal sealed record Player(int Index, int Stage, FormulaStatement Objective)
{
    public string Name => Objective.Player!.Name;

    public bool Minimizes => Objective.Player!.Minimizes;

    /// <summary>What makes its objective one to maximise.</summary>
    public int Sign => Minimizes ? -1 : 1;

    public string[] Decisions => [.. Objective.Player!.Chooses.Select(decision => decision.Name)];
}

/// <summary>Who chooses what, and when, checked against the model's other statements.</summary>
internal sealed class GameRules
{
    private GameRules(IReadOnlyList<Statement> statements, PlayStatement play, Player[] players)
    {
        Play = play;
        Players = players;
        Statements = IsTogether ? WithTotal(statements) : WithFirstMoverFirst(statements);
    }

    public PlayStatement Play { get; }

    public bool IsTogether => Play.IsTogether;

    /// <summary>In the order of play.</summary>
    public Player[] Players { get; }

    public int LastStage => Players[^1].Stage;

    /// <summary>
    /// The model's statements, of whose objectives the first is the one that results call the objective.
    /// </summary>
    public IReadOnlyList<Statement> Statements { get; }

    /// <summary>The order of play, as it is written.</summary>
    public string Order =>
        string.Join(" then ", Play.Stages.Select(stage => string.Join(" and ", stage.Select(one => one.Name))));

    public static bool IsPart(Statement statement) =>
        statement is PlayStatement or FormulaStatement { Player: not null };

    /// <summary><see langword="null"/> for a model with no players.</summary>
    public static GameRules? Of(IReadOnlyList<Statement> statements)
    {
        var objectives = statements.OfType<FormulaStatement>().Where(IsPart).ToList();
        var play = statements.OfType<PlayStatement>().FirstOrDefault();
        if (play is null)
        {
            string order = string.Join(" then ", objectives.Select(one => one.Player!.Name));
            return objectives is [var first, ..]
                ? throw new ModelException(first.Player!.At, Messages.NoPlay.With(order))
                : null;
        }

        var errors = new DiagnosticBag();
        var players = InOrder(objectives, play, errors);
        CheckChoices(objectives, [.. statements.OfType<DecideStatement>()], errors);
        errors.ThrowIfAny();
        int leading = players.Where(player => player.Stage < players[^1].Stage).Sum(player => player.Decisions.Length);
        return play.Stages.Count > Limits.Stages
                ? throw new ModelException(play.At, Messages.TooManyStages.With(Limits.Stages))
            : leading > Limits.LeadingDecisions
                ? throw new ModelException(play.At, Messages.TooManyLeading.With(Limits.LeadingDecisions))
            : new(statements, play, players);
    }

    public Player Chooser(string decision) => Array.Find(Players, player => player.Decisions.Contains(decision))!;

    public Player[] InStage(int stage) => Array.FindAll(Players, player => player.Stage == stage);

    /// <summary>The sum of the players' objectives, in which one that is minimised counts negative.</summary>
    public double Total(Solution solution) =>
        Players.Sum(player => player.Sign * solution.Players[player.Name].Objective);

    private static Player[] InOrder(List<FormulaStatement> objectives, PlayStatement play, DiagnosticBag errors)
    {
        string[] names = [.. objectives.Select(one => one.Player!.Name)];
        if (objectives.Find(one => one.Player!.Name == PlayStatement.Together) is { } misnamed)
        {
            errors.Add(misnamed.Player!.At, Messages.PlayerNamedTogether);
        }

        if (play.IsTogether && objectives.Count > 0)
        {
            return [.. objectives.Select((objective, k) => new Player(k, 0, objective))];
        }

        List<Player> players = [];
        foreach (var (stage, mover) in play.Stages.SelectMany((movers, k) => movers.Select(mover => (k, mover))))
        {
            int place = Array.IndexOf(names, mover.Name);
            if (place < 0)
            {
                errors.Add(mover.At, Messages.NoSuchPlayer.With(mover.Name, Names.Offer(mover.Name, names)));
            }
            else if (players.Exists(player => player.Name == mover.Name))
            {
                errors.Add(mover.At, Messages.PlayerTwice.With(mover.Name));
            }
            else
            {
                players.Add(new(players.Count, stage, objectives[place]));
            }
        }

        // A misspelt player is not missing as well.
        foreach (string name in errors.IsEmpty ? names.Except(players.Select(player => player.Name)) : [])
        {
            errors.Add(play.At, Messages.PlayerLeftOut.With(name));
        }

        return [.. players];
    }

    private static void CheckChoices(
        List<FormulaStatement> objectives,
        DecideStatement[] decisions,
        DiagnosticBag errors
    )
    {
        string[] names = Array.ConvertAll(decisions, decision => decision.Name);
        Dictionary<string, string> choosers = [];
        foreach (var player in objectives.Select(objective => objective.Player!))
        {
            foreach (var (at, name) in player.Chooses)
            {
                if (!names.Contains(name))
                {
                    errors.Add(at, Messages.ChoosesNoDecision.With(name, player.Name, Names.Offer(name, names)));
                }
                else if (!choosers.TryAdd(name, player.Name))
                {
                    errors.Add(at, Messages.DecisionWithTwoPlayers.With(name, choosers[name]));
                }
            }
        }

        foreach (var decision in decisions.Where(one => objectives.Count > 0 && !choosers.ContainsKey(one.Name)))
        {
            errors.Add(decision.At, Messages.DecisionWithoutPlayer.With(decision.Name));
        }
    }

    // The objectives come last, in the order of play.
    private List<Statement> WithFirstMoverFirst(IReadOnlyList<Statement> statements) =>
        [.. statements.Where(statement => !IsPart(statement)), .. Players.Select(player => player.Objective)];

    private List<Statement> WithTotal(IReadOnlyList<Statement> statements)
    {
        string name = "total";
        while (Binding.Overlay.Everything(statements).Any(statement => statement.Name == name))
        {
            name += "_";
        }

        var sum = new ChainSyntax(
            Play.At,
            [
                new NumberSyntax(Play.At, "0"),
                .. Players.Select(player => new NameSyntax(Play.At, player.Objective.Name)),
            ],
            [.. Players.Select(player => player.Minimizes ? "-" : "+")]
        );
        return
        [
            .. statements.Where(statement => !IsPart(statement)),
            .. Players.Select(player => player.Objective with { Role = Role.Report }),
            new FormulaStatement(Play.At, name, Role.Maximize, [], sum) { Doc = "the players' objectives together" },
        ];
    }
}
