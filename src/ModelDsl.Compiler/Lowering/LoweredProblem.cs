using ModelDsl.Binding;
using ModelDsl.Games;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Lowering;

internal sealed record LoweredPiece(
    PieceForm Form,
    Condition[] Conditions,
    Bound[] Bounds,
    Constraint[] Constraints,
    Kernels Kernels,
    int Player
);

/// <summary>
/// A problem as programs on one tape. Every back end starts from this.
///
/// Each region is a Goal, which the PieceSplitter cuts into smooth pieces. A PieceForm sorts a piece's conditions into
/// bounds and constraints. Its Kernels are differentiated, put in a quick form by the Arranger, and turned into Steps
/// of the Tape by the Lowerer. The ProgramEncoder writes steps as numbers, for integrands and for intervals.
/// </summary>
internal sealed class LoweredProblem
{
    public LoweredProblem(
        Expr[] parameters,
        Expr[] decisions,
        bool[] whole,
        bool minimizes,
        IEnumerable<Expr> assumptions,
        IEnumerable<Goal> regions
    )
    {
        (Parameters, Decisions, Whole, Minimizes, Tape) = (
            parameters,
            decisions,
            whole,
            minimizes,
            new Tape(parameters, decisions)
        );
        var (lowerer, shared) = (new Lowerer(Tape), new Dictionary<string, Kernels>());
        int Slot(Expr constant) => Tape.Slot(lowerer.Lower(constant)[0]);
        Condition Test(Expr condition) =>
            condition.Op is Op.Less or Op.AtMost or Op.Equal
                ? new(Tape.Slot(lowerer.Gap(condition)), PieceForm.RelationOf(condition.Op))
                : new(
                    Slot(condition.Algebra.If(condition, condition.Algebra.Zero, condition.Algebra.One)),
                    Relation.AtMost
                );
        Assumptions = [.. assumptions.Select(Test)];

        List<LoweredPiece> pieces = [];
        foreach (var goal in regions)
        {
            int region = pieces is [.., var last] && last.Player == goal.Player ? last.Form.Region + 1 : 0;

            // A region that is empty keeps one piece, so that results can say so.
            var algebra = goal.Objective.Algebra;
            var parts = new PieceSplitter(decisions)
                .Split(goal)
                .SelectMany(part => StepEnds.With(part, decisions))
                .DefaultIfEmpty(goal with { Objective = algebra.Zero, Conditions = [algebra.False] });
            foreach (
                var form in parts.SelectMany(part => PieceForm.WithFaces(region, part.ApartFromZeroBases(), decisions))
            )
            {
                pieces.Add(
                    new(
                        form,
                        [.. form.Conditions.Select(Test)],
                        [
                            .. form
                                .Bounds.Distinct()
                                .Select(bound => new Bound(
                                    bound.Decision,
                                    Slot(bound.Value),
                                    bound.IsUpper,
                                    bound.IsOpen
                                )),
                        ],
                        [
                            .. form.Constraints.Select(constraint => new Constraint(
                                constraint.Relation,
                                constraint.Idle is null ? -1 : Slot(constraint.Idle)
                            )),
                        ],
                        shared.TryGetValue(form.KernelKey, out var kernels)
                            ? kernels
                            : shared[form.KernelKey] = new Kernels(form, Tape, decisions),
                        goal.Player
                    )
                );
            }
        }

        (Pieces, Setup) = ([.. pieces], Listing.Of([.. Tape.Constants], _ => false));
    }

    public Tape Tape { get; }

    public Expr[] Parameters { get; }

    public Expr[] Decisions { get; }

    public bool[] Whole { get; }

    public bool Minimizes { get; }

    public Condition[] Assumptions { get; }

    public LoweredPiece[] Pieces { get; }

    /// <summary>Its outputs are the whole array of constants.</summary>
    public Listing Setup { get; }

    /// <summary>Who chooses what, if it is a game.</summary>
    public GameLayout? Game =>
        Rules is null
            ? null
            : new(
                [.. Rules.Players.Select(player => player.Stage)],
                Array.ConvertAll(Decisions, x => Rules.Chooser(x.Name).Index),
                Array.ConvertAll(Pieces, piece => piece.Player)
            );

    private GameRules? Rules { get; init; }

    public static LoweredProblem Of(BoundModel model) =>
        new(
            model.ParameterSymbols,
            model.DecisionSymbols,
            Array.ConvertAll(model.Decisions, decision => decision.Whole),
            model.Minimizes,
            model.Assumptions.Select(assumption => model.Plain(assumption.Condition)),
            model.IsGame
                ? Games.PlayerGoals.Of(model)
                : model.Regions.Select(region =>
                {
                    model.Algebra.ResetWork();
                    return Goal.Of(region);
                })
        )
        {
            Rules = model.IsGame ? model.Game : null,
        };
}
