using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

internal enum RequirementKind
{
    Range,
    Case,
    Tier,
    Require,
    Demand,
    Defined,
    Assumption,
}

/// <summary>A condition, with the words in which results name it.</summary>
internal sealed record Requirement(Expr Condition, RequirementKind Kind, string Label, Location At);

/// <summary>A report, a revenue or a cost.</summary>
internal sealed record Term(string Name, Expr Formula);

internal sealed record Parameter(string Name, Expr Symbol, Expr Default, ParamStatement Statement);

internal sealed record Decision(string Name, Expr Symbol, DecideStatement Statement)
{
    public bool Whole => Statement.Whole;
}

/// <summary>One innermost case with one tier of each <c>tiers</c>. Its domain is where all its requirements hold.</summary>
/// <param name="Scope">The meaning of each name in it.</param>
/// <param name="Objective">The objective as the model states it, whether maximised or minimised.</param>
/// <param name="Requirements">The conditions of its domain.</param>
/// <param name="Reports">The reports and demands.</param>
/// <param name="Revenues">The revenue components.</param>
/// <param name="Costs">The cost components.</param>
/// <param name="Uses">The demand functions and stocks that the objective uses, each with an end of a stretch over which it does.</param>
internal sealed record Region(
    Scope Scope,
    Expr Objective,
    Requirement[] Requirements,
    Term[] Reports,
    Term[] Revenues,
    Term[] Costs,
    Term[] Uses
)
{
    public string? CaseName => Scope.Case.Name;

    /// <summary>Each tier's number, from 1; 0 where its name stays a symbol.</summary>
    public int[] Tiers => Scope.Tiers;

    /// <summary>The reports, then the revenues, then the costs.</summary>
    public Term[] Terms => [.. Reports, .. Revenues, .. Costs];

    public IEnumerable<Expr> Conditions => Requirements.Select(requirement => requirement.Condition);

    /// <summary>Such as "case long, tier 2 of tc"; empty for the only region of a plain model.</summary>
    public string Label =>
        string.Join(
            ", ",
            Scope
                .Model.Tiers.Select((tiers, k) => Tiers[k] == 0 ? null : $"tier {Tiers[k]} of {tiers.Name}")
                .Prepend(CaseName is null ? null : "case " + CaseName)
                .OfType<string>()
        );

    /// <summary>Each of the model's reports, ready to compute; undefined where this region lacks it.</summary>
    public Expr[] AllReports() =>
        Array.ConvertAll(Scope.Model.ReportNames, name =>
            Array.Find(Reports, report => report.Name == name) is { } own
                ? Scope.Model.ForComputing(own.Formula, this)
                : Scope.Model.Algebra.Undefined
        );

    /// <summary>Binds every statement in force, so that an error in one that nothing uses is still reported.</summary>
    public static Region Bind(Scope scope)
    {
        var (errors, algebra) = (new DiagnosticBag(), scope.Model.Algebra);
        List<Requirement> requirements = [];
        List<Term> reports = [],
            revenues = [],
            costs = [];
        void Require(Expr condition, RequirementKind kind, string label, Location at) => requirements.Add(new(condition, kind, label, at));
        foreach (var statement in scope.Case.Statements.Concat(scope.Case.Path).TakeWhile(_ => !errors.IsFull))
        {
            errors.Try(() =>
            {
                var binder = new ExpressionBinder(scope);
                switch (statement)
                {
                    case DecideStatement decision:
                        Require(
                            binder.InRange(algebra.Symbol(decision.Name), decision.Range),
                            RequirementKind.Range,
                            $"{decision.Name} in {decision.Range.At.Text}",
                            decision.At
                        );
                        break;
                    case ConditionStatement { Assumed: false } rule:
                        Require(binder.Condition(rule.Condition), RequirementKind.Require, Describe(rule), rule.At);
                        break;
                    case CaseStatement { When: { } when }:
                        Require(binder.Condition(when), RequirementKind.Case, SyntaxPrinter.Print(when), statement.At);
                        break;
                    case TiersStatement tiers:
                        requirements.AddRange(TierBounds(scope, tiers));
                        break;
                    case FormulaStatement { Role: not Role.Let, Variables: [] } formula:
                        var term = new Term(formula.Name, scope.Resolve(formula.Name, formula.At)!.Formula);
                        (
                            formula.IsObjective ? null
                            : formula.Role == Role.Revenue ? revenues
                            : formula.Role == Role.Cost ? costs
                            : reports
                        )?.Add(term);
                        Require(
                            formula.Role == Role.Demand ? algebra.AtMost(algebra.Zero, term.Formula) : algebra.True,
                            RequirementKind.Demand,
                            $"{term.Name} >= 0",
                            formula.At
                        );
                        break;
                    case FormulaStatement or StockStatement:
                        scope.Exact.Resolve(statement.Name, statement.At);
                        break;
                }
            });
        }

        errors.ThrowIfAny();
        var written = scope.Model.Objective;
        var objective = scope.Resolve(written.Name, written.At)!;
        if (objective.Formula.Op == Op.Undefined || objective.Formula.IsInfinite)
        {
            throw new ModelException(
                written.At,
                $"{written.Name} has no finite value anywhere{(scope.Case.Name is { } name ? " in case " + name : "")}: it divides by 0, takes a root or logarithm of a negative number, or holds a divergent integral."
            );
        }

        requirements.AddRange(
            objective.Guards.Select(guard => new Requirement(guard, RequirementKind.Defined, $"{written.Name} is defined", written.At))
        );
        return new Region(
            scope,
            objective.Formula,
            [.. requirements.Where(requirement => !requirement.Condition.IsTrue)],
            [.. reports],
            [.. revenues],
            [.. costs],
            [.. objective.Notes.Where(note => note.Op == Op.Opaque).Select(use => new Term(use.Name, use[0]))]
        );
    }

    public static string Describe(ConditionStatement rule) =>
        (rule.Name.Length > 0 ? rule.Name + ": " : "") + SyntaxPrinter.Print(rule.Condition);

    private static IEnumerable<Requirement> TierBounds(Scope scope, TiersStatement tiers)
    {
        var (binder, algebra) = (new ExpressionBinder(scope), scope.Model.Algebra);
        int number = scope.Tiers[scope.Model.TierIndex(tiers.Name)];
        var (amount, shown, from) = (binder.Number(tiers.By), SyntaxPrinter.Print(tiers.By), tiers.Steps[Math.Max(number - 1, 0)].From);
        scope.Resolve(tiers.Name, tiers.At);
        yield return new(
            algebra.AtMost(binder.Number(from), amount),
            RequirementKind.Tier,
            $"{shown} >= {SyntaxPrinter.Print(from)}",
            tiers.At
        );
        if (number > 0 && number < tiers.Steps.Count)
        {
            yield return new(
                algebra.Less(amount, binder.Number(tiers.Steps[number].From)),
                RequirementKind.Tier,
                $"{shown} < {SyntaxPrinter.Print(tiers.Steps[number].From)}",
                tiers.At
            );
        }
    }
}
