using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Printing;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Solving;

/// <summary>Says which integrals, roots, sums and stocks have no sure value at a point, and why.</summary>
internal sealed class IntegralFaults(Region region, double[] parameters, double[] point)
{
    public const string Kind = "quadrature";

    private const int LongestQuote = 160;

    private readonly BoundModel model = region.Scope.Model;

    /// <summary>A sentence, with no full stop, for each such integral in the objective and the terms.</summary>
    public List<string> All()
    {
        Term[] terms = [new(model.Objective.Name, region.Objective), .. region.Terms];
        return model.Work(() =>
            terms
                .Where(term => term.Formula.IsNumeric)
                .SelectMany(term => InUse(region.ForComputing(term.Formula), []).Select(integral => (term, integral)))
                .DistinctBy(found => found.integral)
                .Select(found => Describe(found.term.Name, found.integral))
                .OfType<string>()
                .ToList()
        );
    }

    private static string Cause(Trouble trouble) =>
        trouble switch
        {
            Trouble.Undefined => "its integrand is undefined on part of the range",
            Trouble.Diverges => "it diverges",
            Trouble.Overflows => "its integrand is too large to compute with",
            Trouble.Unbounded => "no bound was found beside a pole or on an infinite range, where it may diverge",
            Trouble.Rounding => "its integrand loses too many digits to rounding",
            _ => "it does not settle within the budget, as when it oscillates or has very many kinks",
        };

    private static string WhyNone(Expr e, bool hasGivenUp)
    {
        string Subject(string otherwise) => (e.Has(Op.Flow) ? null : Quote(e)) ?? otherwise;
        return (e.Op, hasGivenUp) switch
        {
            (Op.Root, false) =>
                $"{Subject("a root")} does not exist: its formula does not change sign between the limits",
            (Op.Root, _) => $"{Subject("a root")} was not found within the work allowed",
            (Op.Series, false) => $"{Subject("a sum")} has no value: it diverges, or a term is undefined",
            (Op.Series, _) => $"{Subject("a sum")} does not settle within {Summer.MostTerms} terms, which is the limit",
            (_, false) => "a stock has no value: it blows up, or leaves the domain of its equation",
            _ => "a stock could not be followed within the work allowed",
        };
    }

    // The formula as text, unless that is too long for a message.
    private static string? Quote(Expr e)
    {
        string text = e.Size < LongestQuote ? SyntaxPrinter.Print(Writer.Write(e)) : "";
        return text.Length is > 0 and <= LongestQuote ? text : null;
    }

    private double ValueOf(Expr formula) => Evaluator.Of(model, [formula]).At(parameters, point)[0];

    // The outermost integrals, without those in branches that the point does not take.
    private List<Expr> InUse(Expr e, HashSet<Expr> seen) =>
        !e.IsNumeric || !seen.Add(e) ? []
        : e.Binds || e.Op == Op.Flow
            ? (
                Array.FindAll(e.Args[(e.Binds ? 1 : 0)..], part => part.IsNumeric && double.IsNaN(ValueOf(part)))
                    is [var cause, ..]
                    ? InUse(cause, seen)
                    : [e]
            )
        : e.Op == Op.If ? [.. InUse(e[0], seen), .. InUse(e[ValueOf(e[0]) == 1 ? 1 : 2], seen)]
        : [.. e.Args.SelectMany(part => InUse(part, seen))];

    private string? Describe(string name, Expr integral)
    {
        var integrator = Quadrature.OfThisThread;
        integrator.Restart();
        bool hasValue = double.IsFinite(ValueOf(integral));
        if (integral.Op != Op.Integral)
        {
            return hasValue ? null : $"in {name}, {WhyNone(integral, integrator.GiveUps > 0)}";
        }

        if (integrator.LastTrouble == Trouble.None || (hasValue && integrator.GiveUps == 0))
        {
            return null;
        }

        string subject = Quote(integral) is { } text ? $"in {name}, {text}" : $"an integral in {name}";
        string outcome = hasValue ? "is only an estimate, with no bound on its error" : "has no value";
        return $"{subject} {outcome}: {Cause(integrator.LastTrouble)}";
    }
}
