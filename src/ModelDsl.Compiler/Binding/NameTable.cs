using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>A name where it is used.</summary>
/// <param name="Syntax">The name or the call.</param>
/// <param name="User">The statement that holds it.</param>
/// <param name="Declarations">
/// What it stands for: one statement, or one in each of several cases. None if it is built in.
/// </param>
internal sealed record Use(ExprSyntax Syntax, Statement User, Statement[] Declarations);

/// <summary>
/// Links each use of a name in a model to its declaration, from the syntax alone. No formula is worked out, so it is
/// quick, and serves a model that has other errors too. Claims have scopes of their own, and are left to the checker.
/// </summary>
internal sealed class NameTable
{
    private readonly List<Statement> all;
    private readonly IReadOnlySet<string> unread;
    private readonly ILookup<string, Statement> anywhere;

    /// <param name="statements">The model, with any variants applied.</param>
    /// <param name="unread">Names that lines which could not be read may declare.</param>
    public NameTable(IReadOnlyList<Statement> statements, IReadOnlySet<string> unread)
    {
        this.unread = unread;
        all = [.. Overlay.Everything(statements)];
        anywhere = all.Where(Placement.DeclaresValue).ToLookup(statement => statement.Name);
        Visit(statements, []);
    }

    public List<Use> Uses { get; } = [];

    /// <summary>An error for each name that is declared nowhere.</summary>
    public List<Diagnostic> Faults { get; } = [];

    public IReadOnlyList<Statement> Statements => all;

    /// <summary>The formulas that a statement has of its own.</summary>
    public static IEnumerable<ExprSyntax> FormulasOf(Statement statement) =>
        statement switch
        {
            ParamStatement { Range: { } range } parameter => [parameter.Value, range.Low, range.High],
            ParamStatement parameter => [parameter.Value],
            DecideStatement decision => [decision.Range.Low, decision.Range.High],
            ConditionStatement rule => [rule.Condition],
            FormulaStatement formula => [formula.Body],
            UncertainStatement uncertain => uncertain.Arguments.Distinct(),
            StockStatement stock => [stock.Rate, stock.KnownAt, stock.KnownValue],
            TiersStatement tiers => [tiers.By, .. tiers.Steps.SelectMany(step => new[] { step.From, step.Value })],
            CaseStatement { When: { } when } => [when],
            ClaimStatement claim => [claim.Body],
            _ => [],
        };

    // A statement sees those of the blocks round it, and those of the cases inside its own.
    private void Visit(IReadOnlyList<Statement> block, List<Statement> outer)
    {
        var visible = outer.Concat(Overlay.Everything(block)).Where(Placement.DeclaresValue).ToLookup(one => one.Name);
        foreach (var statement in block)
        {
            string[] locals = statement switch
            {
                FormulaStatement formula => [.. formula.Variables],
                StockStatement stock => [stock.Time],
                _ => [],
            };
            foreach (var formula in FormulasOf(statement))
            {
                Visit(formula, statement, visible, locals);
            }

            if (statement is CaseStatement inner)
            {
                var otherGroups = block.OfType<CaseStatement>().Where(other => other.Group != inner.Group);
                Visit(inner.Body, [.. outer, .. block, .. Overlay.Everything(otherGroups)]);
            }
        }
    }

    private void Visit(ExprSyntax syntax, Statement user, ILookup<string, Statement> visible, string[] locals)
    {
        switch (syntax)
        {
            case LatexSyntax:
                // Its faults are the binder's to report.
                if (
                    ModelException.Attempt(() =>
                        LatexReader.Read(syntax.At, locals, visible.SelectMany(same => same))
                    ) is
                    { } plain
                )
                {
                    Visit(plain, user, visible, locals);
                }

                return;
            case CallSyntax { Binds: true, Arguments: [var body, NameSyntax variable, var from, var to] } call
                when !IsOwn(call):
                Visit(body, user, visible, [.. locals, variable.Name]);
                Visit(from, user, visible, locals);
                Visit(to, user, visible, locals);
                return;
            case NameSyntax { Name: var name } when !locals.Contains(name):
                Note(syntax, name, user, visible, name is "inf" or "pi" or "e" or "costs" or "revenues", locals);
                break;
            case CallSyntax { Name: var name } call when !locals.Contains(name):
                if (
                    !Note(syntax, name, user, visible, ExpressionBinder.IsBuiltIn(name), locals)
                    || (call.Binds && !IsOwn(call))
                )
                {
                    return;
                }

                break;
        }

        foreach (var part in syntax.Parts())
        {
            Visit(part, user, visible, locals);
        }
    }

    private bool IsOwn(CallSyntax call) => anywhere[call.Name].Any(statement => statement.IsFunction);

    // False if the name is declared nowhere.
    private bool Note(
        ExprSyntax syntax,
        string name,
        Statement user,
        ILookup<string, Statement> visible,
        bool isBuiltIn,
        string[] locals
    )
    {
        if (isBuiltIn || anywhere.Contains(name) || unread.Contains(name))
        {
            Role? total =
                name == "costs" ? Role.Cost
                : name == "revenues" ? Role.Revenue
                : null;
            var parts = total is null
                ? visible[name]
                : visible.SelectMany(same => same).Where(one => (one as FormulaStatement)?.Role == total);
            Uses.Add(new(syntax, user, [.. parts]));
            return true;
        }

        if (Faults.Count < DiagnosticBag.MostShown)
        {
            List<string> known = [.. locals, .. visible.Select(same => same.Key), .. unread];
            var fault = syntax is CallSyntax call
                ? NameAdvice.NoFunction(call, known)
                : NameAdvice.Undeclared(name, syntax.At, known, isInClaim: false);
            Faults.AddRange(fault.Diagnostics);
        }

        return false;
    }
}
