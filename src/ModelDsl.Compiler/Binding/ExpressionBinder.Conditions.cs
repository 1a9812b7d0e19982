using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>
/// Conditions and choices. A part that is never reached need not be defined, so its guards hold only where it is.
/// </summary>
internal sealed partial class ExpressionBinder
{
    public Expr Condition(ExprSyntax syntax) =>
        Bind(syntax) is { IsCondition: true } condition
            ? condition
            : throw new ModelException(syntax.At, Messages.ConditionNeeded);

    /// <summary>
    /// A condition that has to hold. To be undefined is then the same as to fail, which needs fewer guards.
    /// </summary>
    public Expr Requirement(ExprSyntax syntax)
    {
        Expr Alternative(ExprSyntax part)
        {
            var value = Capture(() => Requirement(part));
            return algebra.And([.. value.Guards.Where(guard => !guard.IsThin()), value.Formula]);
        }

        return syntax switch
        {
            GroupSyntax group => Requirement(group.Inner),
            ChainSyntax { Operators: ["and", ..] } all => algebra.And(Each(all.Operands, Requirement)),
            ChainSyntax { Operators: ["or", ..] } any => algebra.Or(Each(any.Operands, Alternative)),
            _ => Condition(syntax),
        };
    }

    /// <summary>The comparison that an operator writes.</summary>
    public Expr Compare(string sign, Expr left, Expr right) =>
        sign switch
        {
            "<" => algebra.Less(left, right),
            "<=" => algebra.AtMost(left, right),
            ">" => algebra.Less(right, left),
            ">=" => algebra.AtMost(right, left),
            _ => algebra.Compare(Op.Equal, left, right),
        };

    // One part that settles an and or an or is enough, whether or not the others are defined.
    private Expr Logic(ChainSyntax chain)
    {
        bool isOr = chain.Operators[0] == "or";
        List<Value> parts = [];
        Each(chain.Operands, operand =>
        {
            parts.Add(Capture(() => Condition(operand)));
            return parts[^1].Formula;
        });
        var settles = parts.ConvertAll(part =>
            algebra.And([.. part.Guards, isOr ? part.Formula : algebra.Not(part.Formula)])
        );
        foreach (var (k, part) in parts.Index())
        {
            notes.AddRange(
                part.Guards.Select(guard => algebra.Or([.. settles.Where((_, other) => other != k), guard]))
            );
        }

        var settled = algebra.Or([.. settles[..^1], isOr ? parts[^1].Formula : algebra.Not(parts[^1].Formula)]);
        return isOr ? settled : algebra.Not(settled);
    }

    private Expr Choose(IfSyntax choice)
    {
        var condition = Condition(choice.Condition);
        Expr Branch(ExprSyntax syntax, Expr skipped)
        {
            var branch = Capture(() => Number(syntax));
            notes.AddRange(branch.Guards.Select(guard => algebra.Or([skipped, guard])));
            return branch.Formula;
        }

        return algebra.If(condition, Branch(choice.Then, algebra.Not(condition)), Branch(choice.Else, condition));
    }
}
