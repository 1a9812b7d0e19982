using System.Text.RegularExpressions;
using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>Finds what is allowed in a model and yet probably not meant. Each is a warning, never an error.</summary>
internal sealed class LikelySlips
{
    private readonly List<Diagnostic> found = [];

    public static List<Diagnostic> In(NameTable names, IEnumerable<ClaimsStatement> claims)
    {
        var slips = new LikelySlips();
        var formulas = names.Statements.Concat(claims.SelectMany(block => block.Body)).SelectMany(NameTable.FormulasOf);
        foreach (var formula in formulas)
        {
            slips.InSpelling(formula);
        }

        slips.InEulersNumber(names);
        slips.InWhatIsUnused(names);
        return [.. slips.found.OrderBy(slip => slip.Line).ThenBy(slip => slip.Column).Take(DiagnosticBag.MostShown)];
    }

    private void InSpelling(ExprSyntax syntax)
    {
        if (syntax is CallSyntax call)
        {
            InCommas(call);
        }
        else if (syntax is PowerSyntax power)
        {
            InPositivePart(power);
        }
        else if (syntax is LatexSyntax)
        {
            InLatex(syntax.At);
        }

        foreach (var part in syntax.Parts())
        {
            InSpelling(part);
        }
    }

    // max(0,1 - x) is plainly two arguments. A leading zero or two constants among three are not.
    private void InCommas(CallSyntax call)
    {
        if (NameAdvice.DigitsRoundComma(call) is not { } at || at.Text.Split(',') is not [var whole, var rest])
        {
            return;
        }

        bool hasLeadingZero = rest is ['0', >= '0' and <= '9', ..];
        bool isSpare =
            call is { Name: "min" or "max", Arguments.Count: > 2 }
            && (call.At.Text.Contains(", ") || call.Arguments.Count(argument => argument is NumberSyntax) > 1);
        if (hasLeadingZero || isSpare)
        {
            string meant = rest.Length == 3 && whole[0] != '0' ? $"{whole}{rest} or {whole}.{rest}" : $"{whole}.{rest}";
            Warn(at, Messages.CommaAmongArguments.With(at.Text, meant));
        }
    }

    private void InPositivePart(PowerSyntax power)
    {
        int end = power.Base.At.Start + power.Base.At.Length;
        if (end > power.Exponent.At.Start || power.Base.At.Source != power.Exponent.At.Source)
        {
            return;
        }

        // x^+2 has its sign against the exponent.
        string between = power.At.Source.Text[end..power.Exponent.At.Start].TrimStart(' ', '^', '*');
        if (between.StartsWith('+') && (between.Length > 1 || power.Exponent is PrefixSyntax))
        {
            string inside = (power.Base as GroupSyntax)?.Inner.At.Text ?? power.Base.At.Text;
            Warn(power.At, Messages.PositivePart.With(inside));
        }
    }

    private void InLatex(Location latex)
    {
        foreach (Match power in Regex.Matches(latex.Text, @"\^\s*(?<digits>\d(\d+(\.\d+)?|\.\d+))"))
        {
            string digits = power.Groups["digits"].Value;
            Warn(
                latex with
                {
                    Start = latex.Start + power.Index,
                    Length = power.Length,
                },
                Messages.LatexLongPower.With(digits)
            );
        }
    }

    private void InEulersNumber(NameTable names)
    {
        foreach (var use in names.Uses.Where(use => use is { Syntax: NameSyntax { Name: "e" }, Declarations: [] }))
        {
            var after = use.Syntax.At.Source.Text.AsSpan(use.Syntax.At.Start + use.Syntax.At.Length).TrimStart(" }");
            if (!(after.StartsWith('^') || after.StartsWith("**") || after is ['⁻' or '²' or '³', ..]))
            {
                Warn(use.Syntax.At, Messages.EulersNumber);
            }
        }
    }

    private void InWhatIsUnused(NameTable names)
    {
        var uses = names.Uses.ToLookup(use => (object)use.User, ReferenceEqualityComparer.Instance);
        var open = new Stack<Statement>(
            names.Statements.Where(one =>
                one is FormulaStatement { IsObjective: true } or FormulaStatement { Player: not null }
            )
        );
        var reached = new HashSet<object>(ReferenceEqualityComparer.Instance);
        while (open.TryPop(out var user))
        {
            foreach (var used in uses[user].SelectMany(use => use.Declarations).Where(reached.Add))
            {
                open.Push(used);
            }
        }

        foreach (var statement in names.Statements)
        {
            if (statement is FormulaStatement { Role: Role.Cost or Role.Revenue } part && !reached.Contains(part))
            {
                string total = part.Role == Role.Cost ? "costs" : "revenues";
                Warn(part.At, Messages.ComponentLeftOut.With(part.Name, total));
            }
            else if (
                statement is DecideStatement
                && !names.Uses.Exists(use => use.Declarations.Contains(statement))
                && !IsArgument(statement.Name)
            )
            {
                Warn(statement.At, Messages.DecisionUnused.With(statement.Name));
            }
        }

        bool IsArgument(string name) =>
            names.Statements.Any(one => (one as FormulaStatement)?.Variables.Contains(name) == true);
    }

    private void Warn(Location at, Message message) => found.Add(new Diagnostic(at, message) { IsWarning = true });
}
