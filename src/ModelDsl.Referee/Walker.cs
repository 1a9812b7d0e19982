using ModelDsl.Grammar;

namespace ModelDsl.Referee;

/// <summary>
/// The meaning of each kind of syntax. A formula is undefined where any part of it is, except a branch that is not
/// taken, and a part of <c>and</c> or <c>or</c> that another part makes idle. Walker.Calls.cs has the functions.
/// </summary>
internal sealed partial class Walker(Point point, Local? locals)
{
    /// <summary>Whether a name stands for a condition rather than a number.</summary>
    public static bool IsCondition(TypedRegion region, string name)
    {
        bool Is(ExprSyntax? syntax) =>
            syntax switch
            {
                GroupSyntax group => Is(group.Inner),
                ChainSyntax chain => !chain.IsSum && !chain.IsProduct,
                NameSyntax other => IsCondition(region, other.Name),
                _ => syntax is PrefixSyntax { Operator: "not" },
            };

        return region.Find(name) is FormulaStatement { Variables: [] } formula && Is(formula.Body);
    }

    public Real Of(ExprSyntax syntax)
    {
        if (!point.Budget.Spend())
        {
            return Real.Unsure;
        }

        var value = syntax switch
        {
            NumberSyntax number => point.Region.Read(number),
            NameSyntax name => Name(name.Name),
            GroupSyntax group => Of(group.Inner),
            PrefixSyntax { Operator: "-" } minus => -Of(minus.Operand),
            PrefixSyntax not => Real.One - Of(not.Operand),
            ChainSyntax { Operators: ["and" or "or", ..] } logic => Logic(logic),
            ChainSyntax { IsComparison: true } comparison => Comparison(comparison),
            ChainSyntax chain => Arithmetic(chain),
            PowerSyntax power => Functions.Power(Of(power.Base), Of(power.Exponent)),
            IfSyntax choice => Choice(choice),
            CallSyntax call => Call(call),
            LatexSyntax latex => Of(point.Region.Read(latex, locals?.Names ?? [])),
            _ => Real.Unsure,
        };
        return value.Fault is { Part: null } fault ? value with { Fault = fault with { Part = syntax } } : value;
    }

    /// <summary>1 or -1 if the formula is an infinity of that sign, and else 0.</summary>
    private int Infinity(ExprSyntax syntax) =>
        syntax switch
        {
            NameSyntax { Name: "inf" } => 1,
            NameSyntax name
                when locals?.Find(name.Name) is null && point.Region.Find(name.Name) is FormulaStatement let =>
                new Walker(point, null).Infinity(let.Body),
            GroupSyntax group => Infinity(group.Inner),
            PrefixSyntax { Operator: "-" } minus => -Infinity(minus.Operand),
            _ => 0,
        };

    private Real Name(string name) =>
        locals?.Find(name)
        ?? (
            name == "pi" && point.Region.Find(name) is null ? Functions.Pi
            : name == "e" && point.Region.Find(name) is null ? Functions.Exp(Real.One)
            : point.Named(name, [])
        );

    private Real Arithmetic(ChainSyntax chain)
    {
        var result = Of(chain.Operands[0]);
        for (int k = 1; k < chain.Operands.Count; k++)
        {
            var next = Of(chain.Operands[k]);
            result = chain.Operators[k - 1] switch
            {
                "+" => result + next,
                "-" => result - next,
                "*" => result * next,
                _ => result / next,
            };
        }

        return result;
    }

    private Real Choice(IfSyntax choice)
    {
        var condition = Of(choice.Condition);
        return condition.Fault is not null ? condition : Of(condition.IsZero ? choice.Else : choice.Then);
    }

    private Real Logic(ChainSyntax chain) => Joined(chain.Operands.Select(Of), decisive: chain.Operators[0] == "or");

    // One part with the decisive truth settles it. Failing that, a part that the referee is unsure of might have.
    private static Real Joined(IEnumerable<Real> parts, bool decisive)
    {
        var result = decisive ? Real.Zero : Real.One;
        foreach (var part in parts)
        {
            if (part.Fault is null && part.IsZero != decisive)
            {
                return part;
            }

            result = part.Fault is null || result.Fault?.Kind == FaultKind.Unsure ? result : part;
        }

        return result;
    }

    private Real Comparison(ChainSyntax chain)
    {
        var sides = chain
            .Operands.Select(side =>
                Infinity(side) == 0 ? WithLimits(side) : Real.Of(Infinity(side) * Real.Largest / 4)
            )
            .ToList();
        if (sides.Aggregate((x, y) => Real.Failed(x, y) ?? x) is { Fault: not null } failed)
        {
            // A side with a pole may be meant as infinite, as in a range that ends at a/b with b = 0.
            return failed.Fault.Kind == FaultKind.DividesByZero ? Real.Unsure : failed;
        }

        Real Link(string relation, int k)
        {
            if ((sides[k] - sides[k + 1]).Sign is not { } sign)
            {
                return Real.Unsure;
            }

            bool holds = sign == 0 ? relation.Length == 2 : relation[0] == (sign < 0 ? '<' : '>');
            return holds ? Real.One : Real.Zero;
        }

        return Joined(chain.Operators.Select(Link), decisive: false);
    }
}
