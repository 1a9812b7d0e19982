using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>A name that a claim ranges over, with a value near the paper's own; NaN if it has none.</summary>
internal sealed record Variable(Expr Symbol, double Typical, bool IsParameter, bool IsWhole, Rational? Exact = null);

/// <summary>Everything that a claim for all values ranges over, in one region.</summary>
internal sealed record ClaimDomain(Variable[] Variables, Expr[] Conditions)
{
    public static ClaimDomain Of(ClaimBlock block, Region region)
    {
        var (model, algebra) = (block.Bound, block.Bound.Algebra);
        var binder = new ExpressionBinder(block.ScopeOf(region.Scope));
        List<Expr> conditions = [.. model.Assumptions.Select(assumption => assumption.Condition)];
        List<Variable> variables = [];
        foreach (var (k, parameter) in model.Parameters.Index())
        {
            double value = block.Scenario.Parameters[k];
            var exact = block.Scenario.Settings.GetValueOrDefault(parameter.Symbol, parameter.Default);
            variables.Add(new(parameter.Symbol, value, true, false, exact.IsNumber ? exact.Value : null));
            conditions.Add(
                parameter.Statement.Range is not null || block.Fixed.ContainsKey(parameter.Symbol)
                    ? algebra.True
                    : block.Scenario.SignOf(k)
            );
        }

        foreach (var (symbol, value) in block.Example.Tiers(region))
        {
            var facts = new NormalForm(algebra).Given(conditions);
            variables.Add(
                new(
                    symbol,
                    Evaluator.Of(model, [value]).At(block.Scenario.Parameters, block.Scenario.Held)[0],
                    true,
                    false
                )
            );
            conditions.Add(
                OfSign(
                    symbol,
                    model
                        .TierValues(model.TierIndex(symbol.Name))
                        .Aggregate(Signs.None, (signs, one) => signs | facts.SignsOf(one.Inline()))
                )
            );
        }

        variables.AddRange(
            model.Decisions.Zip(block.Example.In(region), (decision, value) =>
                new Variable(decision.Symbol, value, false, decision.Whole)
            )
        );
        conditions.AddRange(
            region.Requirements.Select(one =>
                one.Kind == RequirementKind.Defined
                    ? one.Condition.Inline().InTheLimit().GuardAt(block.Fixed)
                    : one.Condition
            )
        );
        foreach (var statement in block.Statement.Body)
        {
            if (statement is FreeStatement free)
            {
                variables.Add(new(algebra.Symbol(free.Name), double.NaN, false, false));
                conditions.Add(binder.InRange(variables[^1].Symbol, free.Range));
            }
            else if (statement is ConditionStatement rule)
            {
                var assumed = binder.Capture(() => binder.Requirement(rule.Condition));
                conditions.AddRange(assumed.Guards.Where(guard => !guard.IsThin()).Append(assumed.Formula));
            }
        }

        return new ClaimDomain([.. variables.Where(variable => !block.Fixed.ContainsKey(variable.Symbol))], []).Where(
            conditions.Select(condition => Removable.Limit(condition.Inline(), block.Fixed))
        );
    }

    // An exponent that must be whole is drawn as a whole number, rather than solved for.
    public ClaimDomain Where(IEnumerable<Expr> more)
    {
        var all = Conditions.Concat(more.SelectMany(condition => condition.Conjuncts())).Distinct().ToList();
        var variables = Array.ConvertAll(Variables, x =>
            all.Remove(x.Symbol.Algebra.IsWhole(x.Symbol)) ? x with { IsWhole = true } : x
        );
        return new(variables, [.. all]);
    }

    private static Expr OfSign(Expr x, Signs signs) =>
        signs == Signs.Positive ? x.Algebra.Less(x.Algebra.Zero, x)
        : signs == Signs.Negative ? x.Algebra.Less(x, x.Algebra.Zero)
        : signs.Within(Signs.NotNegative) ? x.Algebra.AtMost(x.Algebra.Zero, x)
        : signs.Within(Signs.NotPositive) ? x.Algebra.AtMost(x, x.Algebra.Zero)
        : x.Algebra.True;
}
