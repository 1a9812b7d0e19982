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

/// <summary>A report, a revenue or a cost, with the conditions for it to be defined as written.</summary>
internal sealed record Term(string Name, Expr Formula, params Expr[] Guards);

internal sealed record Parameter(string Name, Expr Symbol, Expr Default, ParamStatement Statement);

internal sealed record Decision(string Name, Expr Symbol, DecideStatement Statement)
{
    public bool Whole => Statement.Whole;
}

/// <summary>
/// One innermost case with one tier of each <c>tiers</c>. Its domain is where all its requirements hold.
/// </summary>
/// <param name="Scope">The meaning of each name in it.</param>
/// <param name="Objective">The objective as the model states it, whether maximised or minimised.</param>
/// <param name="Requirements">The conditions of its domain.</param>
/// <param name="Reports">The reports and demands.</param>
/// <param name="Revenues">The revenue components.</param>
/// <param name="Costs">The cost components.</param>
/// <param name="Uses">
/// The demand functions and stocks that the objective uses, each with an end of a stretch over which it does.
/// </param>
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
                ? this.ForComputing(own)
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
        foreach (var statement in scope.Case.Statements.Concat(scope.Case.Path).TakeWhile(_ => !errors.IsFull))
        {
            errors.Try(() =>
            {
                requirements.AddRange(RequirementsOf(statement, scope));
                if (
                    statement is FormulaStatement { Role: not Role.Let } formula
                    && formula != scope.Model.Objective
                    && scope.Model.IsOfDecisions(formula)
                )
                {
                    var value = AtDecisions(formula, scope);
                    var terms =
                        formula.Role == Role.Revenue ? revenues
                        : formula.Role == Role.Cost ? costs
                        : reports;
                    terms.Add(new(formula.Name, value.Formula, [.. value.Guards]));
                }
                else if (statement is UncertainStatement)
                {
                    scope.Resolve(statement.Name + Scope.Described, statement.At);
                }
                else if (statement is FormulaStatement or StockStatement)
                {
                    (statement is FormulaStatement { IsObjective: true } ? scope : scope.Exact).Resolve(
                        statement.Name,
                        statement.At
                    );
                }
            });
        }

        errors.ThrowIfAny();
        foreach (var written in scope.Case.Statements.OfType<FormulaStatement>().Where(formula => formula.IsObjective))
        {
            BindObjective(written, scope, requirements);
        }
        var objective = scope.Resolve(scope.Model.Objective.Name, scope.Model.Objective.At)!;
        return new Region(
            scope,
            objective.Formula,
            [
                .. requirements
                    .Where(requirement => !requirement.Condition.IsTrue)
                    .DistinctBy(requirement =>
                        requirement.Kind == RequirementKind.Defined && !scope.Model.IsGame
                            ? (object)requirement.Condition
                            : requirement
                    ),
            ],
            [.. reports],
            [.. revenues],
            [.. costs],
            [.. objective.Notes.Where(note => note.Op == Op.Note).Select(use => new Term(use.Name, use[0]))]
        );
    }

    public static string Describe(ConditionStatement rule) =>
        (rule.Name.Length > 0 ? rule.Name + ": " : "") + SyntaxPrinter.Print(rule.Condition);

    private static void BindObjective(FormulaStatement written, Scope scope, List<Requirement> requirements)
    {
        var objective = scope.Resolve(written.Name, written.At)!;
        new ExpressionBinder(scope).RequireOneValue(objective, written.Name, written.At, isCondition: false);
        if (objective.Formula.Op == Op.Undefined || objective.Formula.IsInfinite)
        {
            throw new ModelException(
                written.At,
                Messages.NeverFinite.With(written.Name, scope.Case.Name is { } name ? " in case " + name : "")
            );
        }

        requirements.AddRange(
            objective.Guards.Select(guard => new Requirement(
                guard,
                RequirementKind.Defined,
                $"{written.Name} is defined",
                written.At
            ))
        );
    }

    private static Value AtDecisions(FormulaStatement formula, Scope scope)
    {
        var binder = new ExpressionBinder(scope);
        var arguments = formula.Variables.Select(name => new NameSyntax(formula.At, name));
        return binder.AsShown(
            formula.IsFunction
                ? binder.Capture(() => binder.Number(new CallSyntax(formula.At, formula.Name, [.. arguments])))
                : scope.Resolve(formula.Name, formula.At)!
        );
    }

    // A condition holds only where it is defined, so each comes with its guards.
    private static List<Requirement> RequirementsOf(Statement statement, Scope scope)
    {
        var (binder, algebra) = (new ExpressionBinder(scope), scope.Model.Algebra);
        List<Requirement> found = [];
        void Require(RequirementKind kind, string label, Func<Expr> bind)
        {
            var value = binder.Capture(bind);
            binder.RequireOneValue(value, label, statement.At, isCondition: kind is RequirementKind.Require);
            found.Add(new(value.Formula, kind, label, statement.At));
            found.AddRange(
                value.Guards.Select(guard => new Requirement(
                    guard,
                    RequirementKind.Defined,
                    $"{label} is defined",
                    statement.At
                ))
            );
        }

        switch (statement)
        {
            case DecideStatement decision:
                Require(RequirementKind.Range, $"{decision.Name} in {decision.Range.At.Text}", () =>
                    binder.InRange(algebra.Symbol(decision.Name), decision.Range)
                );
                break;
            case ConditionStatement { Assumed: false } rule:
                Require(RequirementKind.Require, Describe(rule), () => binder.Requirement(rule.Condition));
                break;
            case CaseStatement { When: { } when }:
                Require(RequirementKind.Case, SyntaxPrinter.Print(when), () => binder.Requirement(when));
                break;
            case FormulaStatement { Role: Role.Demand } demand when scope.Model.IsOfDecisions(demand):
                Require(RequirementKind.Demand, $"{demand.Name} >= 0", () =>
                    algebra.AtMost(algebra.Zero, binder.Use(AtDecisions(demand, scope)))
                );
                break;
            case TiersStatement tiers:
                int number = scope.Tiers[scope.Model.TierIndex(tiers.Name)];
                string amount = SyntaxPrinter.Print(tiers.By);
                var from = tiers.Steps[Math.Max(number - 1, 0)].From;
                scope.Resolve(tiers.Name, tiers.At);
                Require(RequirementKind.Tier, $"{amount} >= {SyntaxPrinter.Print(from)}", () =>
                    binder.Compare(">=", binder.Number(tiers.By), binder.Number(from))
                );
                if (number > 0 && number < tiers.Steps.Count)
                {
                    var next = tiers.Steps[number].From;
                    Require(RequirementKind.Tier, $"{amount} < {SyntaxPrinter.Print(next)}", () =>
                        algebra.Less(binder.Number(tiers.By), binder.Number(next))
                    );
                }

                break;
        }

        return found;
    }
}
