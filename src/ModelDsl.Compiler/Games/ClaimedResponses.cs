using ModelDsl.Binding;
using ModelDsl.Checking;
using ModelDsl.Grammar;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Games;

/// <summary>
/// What <c>response(p)</c> means in a claims block: a formula where that is proved to be the best answer, and else the
/// solver's answer at each point. That has no value where it lies in another region.
/// </summary>
internal sealed class ClaimedResponses(ClaimBlock block)
{
    private readonly BoundModel model = block.Bound;
    private readonly Dictionary<(Expr, Scope), Value> known = [];
    private readonly Dictionary<string, Optimum> played = [];

    public Value Of(CallSyntax call, Scope region)
    {
        var decision = Responses.DecisionOf(model, ExpressionBinder.NameIn(call, 0), call.At);
        if (!known.TryGetValue((decision, region), out var value))
        {
            // The block's assumptions may ask for a response too, and get the solver's.
            known[(decision, region)] = value = Numeric(decision, region);
            bool mayProve = !block.NotesRegions && model.Approximations.Length == 0;
            known[(decision, region)] = value = (mayProve ? Proved(decision, region.Region) : null) ?? value;
        }

        return value;
    }

    /// <summary>The outcome once the decisions before a response have these values; null if there is none.</summary>
    public Optimum? Play(Expr decision, Func<Expr, double> valueOf)
    {
        double[] parameters = Array.ConvertAll(model.ParameterSymbols, x => valueOf(x));
        var given = Relevant(decision);
        double[] held =
        [
            .. model.DecisionSymbols.Select((x, i) => given.Contains(x) ? valueOf(x) : block.Current.Held[i]),
        ];
        string key = string.Join(' ', parameters.Concat(held).Select(BitConverter.DoubleToInt64Bits));
        if (!played.TryGetValue(key, out var outcome))
        {
            played[key] = outcome = block.Solve(parameters, held);
        }

        return outcome.Status == SolveStatus.Optimal ? outcome : null;
    }

    // An earlier decision that no later objective or condition uses cannot change the answer.
    private Expr[] Relevant(Expr decision)
    {
        var given = Responses.GivenTo(model, decision);
        Expr[] later = [.. model.DecisionSymbols.Except(given)];
        var players = later.Select(x => model.Game!.Chooser(x.Name)).Distinct();
        var formulas = model.Regions.SelectMany(region =>
            region
                .Requirements.Where(one =>
                    one.Kind is RequirementKind.Case or RequirementKind.Tier || one.Condition.HasAny(later)
                )
                .Select(one => one.Condition)
                .Concat(players.Select(player => PlayerGoals.ObjectiveOf(player, region)))
        );
        return [.. given.Intersect(formulas.SelectMany(formula => formula.Free))];
    }

    private Value? Proved(Expr decision, Region region)
    {
        var given = Responses.GivenTo(model, decision);
        Expr[] allowed = [.. model.ParameterSymbols, .. given];
        Expr[] facts =
        [
            .. ClaimDomain
                .Of(block, region)
                .Conditions.Where(one => !one.Has(Op.Opaque) && Array.TrueForAll(one.Free, allowed.Contains)),
        ];
        var responses = new Responses(region, block.Fixed, formula => block.Example.Value(formula, region));
        if (
            responses.Of(decision) is not { } answers
            || !answers.TryGetValue(decision, out var formula)
            || !responses.AreProvedBest(decision, facts)
        )
        {
            return null;
        }

        return new(formula, [.. facts, .. responses.ConditionsOn(answers)], []);
    }

    private Value Numeric(Expr decision, Scope region)
    {
        Expr[] arguments = [.. model.ParameterSymbols, .. Relevant(decision)];
        string name =
            $"{Responses.Function}({decision.Name})#{block.Statement.At.Start}.{block.NotesRegions}.{known.Count}";
        int place = Array.IndexOf(model.DecisionSymbols, decision);
        block.Estimates.Opaque[name] = values =>
        {
            var outcome = Play(decision, x => values[Array.IndexOf(arguments, x)].ToDouble());
            if (outcome is null || !IsIn(region, outcome.Point, Array.ConvertAll(values, value => value.ToDouble())))
            {
                return null;
            }

            double answer = outcome.Point[place];
            double error =
                model.Decisions[place].Whole || block.NotesRegions ? 0 : ClaimBlock.DecisionError * Math.Abs(answer);
            return Estimates.Roughly(answer, error, PrecisePoint.UsualBits);
        };
        return new(model.Algebra.Node(Op.Opaque, arguments, name), [], []);
    }

    // An answer on a border lies in the regions on both sides.
    private bool IsIn(Scope scope, double[] point, double[] parameters)
    {
        bool IsPart(Region region) =>
            region.Scope.Case == scope.Case
            && scope.Tiers.Zip(region.Tiers).All(tier => tier.First == 0 || tier.First == tier.Second);
        var solver = new Solver(block.Model.Compiled.Problem);
        parameters.AsSpan(0, model.Parameters.Length).CopyTo(solver.Constants);
        solver.Prepare();
        return model.Regions.Length == 1
            || model.Regions.Index().Any(region => IsPart(region.Item) && solver.Game.Holds(region.Index, point));
    }
}
