namespace ModelDsl.Runtime;

/// <summary>
/// How a <see cref="Problem"/> stands for a game. Players are numbered in the order of play. Only the compiler writes
/// these.
/// </summary>
/// <param name="PlayerStages">For each player its stage, from 0.</param>
/// <param name="DecisionPlayers">For each decision who chooses it.</param>
/// <param name="PiecePlayers">
/// For each piece whose objective it holds. A number after the last player's marks a piece that breaks ties.
/// </param>
public sealed record GameLayout(int[] PlayerStages, int[] DecisionPlayers, int[] PiecePlayers);
