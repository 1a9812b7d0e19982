namespace ModelDsl.Grammar;

// Players, and the order of play.
internal static partial class Messages
{
    public static Message ObjectiveBesidePlayers =>
        new(
            951,
            "{0} is an objective beside the players, who each have their own. Make it a report, or give it to a player."
        );

    public static Message SecondPlay =>
        new(952, "the order of play is already given on line {0}. Put another order in a variant.");

    public static Message NoPlay =>
        new(953, "the model has players, and no order of play. Add a line such as: play {0}");

    public static Message NoSuchPlayer => new(954, "there is no player {0}.{1}");

    public static Message PlayerLeftOut => new(955, "the player {0} is missing from play. Every player moves once.");

    public static Message PlayerTwice => new(956, "{0} is in play twice. Every player moves once.");

    public static Message DecisionWithoutPlayer =>
        new(957, "no player chooses {0}. Add it after a player's chooses, or declare it with param.");

    public static Message DecisionWithTwoPlayers =>
        new(958, "{0} is already chosen by {1}. Each decision belongs to one player.");

    public static Message ChoosesNoDecision => new(959, "{0} is not a decision, so {1} cannot choose it.{2}");

    public static Message TooManyStages => new(960, "play has more than {0} stages, which is the limit.");

    public static Message TooManyLeading =>
        new(961, "the stages before the last have more than {0} decisions between them, which is the limit.");

    public static Message GameWithItems =>
        new(962, "a model cannot have both players and items. Give each item's decisions names of their own instead.");

    public static Message NotInGame => new(963, "{0} is not available for a game.");

    public static Message PlayerNamedTogether =>
        new(964, "play together has a meaning of its own. Rename this player.");

    public static Message LeaderEquation =>
        new(
            965,
            "an equation cannot bind {0}, who moves before the last stage. Solve it for one decision, "
                + "and declare that with let."
        );

    public static Message ResponseWithoutGame =>
        new(966, "response needs a game, with players who do not play together.");
}
