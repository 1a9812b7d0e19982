using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>Statements as their author wrote them, ready to typeset.</summary>
/// <param name="visible">The statements whose names the formulas may use.</param>
internal sealed class TypedFormulas(IReadOnlyList<Statement> visible)
{
    /// <summary>With LaTeX read, and the totals of the components written out.</summary>
    public ExprSyntax Of(ExprSyntax formula, Statement? owner = null)
    {
        string[] locals = [.. owner?.Variables() ?? [], .. formula.BoundNames()];
        var plain = formula.Rewrite(part =>
            part is LatexSyntax latex
                ? ModelException.Attempt(() => LatexReader.Read(latex.At, locals, visible)) ?? part
                : part
        );
        var expanded = plain.Rewrite(part =>
            part switch
            {
                ChainSyntax { IsSum: true } sum when sum.Operands.Any(IsTotal) => Flattened(sum),
                _ when part.Parts().Any(IsTotal) => part.WithParts([.. part.Parts().Select(Written)]),
                _ => part,
            }
        );
        return Written(expanded);
    }

    /// <summary>What a statement defines: its name, with any arguments.</summary>
    public static ExprSyntax Left(Statement statement) =>
        statement.Variables() is [_, ..] variables
            ? Writer.Call(statement.Name, [.. variables.Select(Symbol)])
            : Symbol(statement.Name);

    /// <summary>What the less usual functions in some formulas mean, each as a sentence.</summary>
    public static IEnumerable<Prose> Glossary(IEnumerable<ExprSyntax> formulas)
    {
        var (f, x, a, b) = (Symbol("f"), Symbol("x"), Symbol("a"), Symbol("b"));
        Prose? Meaning(string name) =>
            name switch
            {
                "normcdf" or "normpdf" or "norminv" or "expect" or "prob" or "variance" => Prose.Of(
                    $"{Writer.Call("expect", x)} is an expectation; {Symbol("Phi")} and {Symbol("phi")} are the "
                        + $"standard normal distribution function and density."
                ),
                "root" => Prose.Of(
                    $"{Writer.Call(name, f, x, a, b)} is the least {x} from {a} to {b} at which {f} changes sign."
                ),
                Measures.GradedMean or Measures.SignedDistance => Prose.Of(
                    $"The {Words(name)} gives a fuzzy number one value."
                ),
                "optimum" => Prose.Of($"A star, as in {Writer.Call(name, x)}, marks the value at the optimum."),
                "exact" => Prose.Of($"{Writer.Call(name, x)} is {x} with no approximation."),
                "response" => Prose.Of($"{Writer.Call(name, x)} is the best answer in {x}."),
                "lambertw" => Prose.Of($"{Writer.Call(name, x)} is Lambert's function."),
                _ => null,
            };
        var calls = formulas.SelectMany(formula => formula.Everything()).OfType<CallSyntax>();
        return calls.Select(call => Meaning(call.Name)).OfType<Prose>().DistinctBy(sentence => sentence.Plain());
    }

    private static bool IsTotal(ExprSyntax part) => part is NameSyntax { Name: "costs" or "revenues" };

    private ExprSyntax Written(ExprSyntax part) =>
        IsTotal(part) ? Writer.Join("+", [.. PartsOf(part).DefaultIfEmpty(Writer.Whole(0))]) : part;

    private IEnumerable<ExprSyntax> PartsOf(ExprSyntax total) =>
        !IsTotal(total)
            ? [total]
            : visible
                .OfType<FormulaStatement>()
                .Where(one => one.Role == (((NameSyntax)total).Name == "costs" ? Role.Cost : Role.Revenue))
                .DistinctBy(one => one.Name)
                .Select(one =>
                    one.Set.Length > 0 ? Writer.Call("sum", Symbol(one.Name)) : (ExprSyntax)Symbol(one.Name)
                );

    private ExprSyntax Flattened(ChainSyntax sum)
    {
        var terms = sum
            .Operands.SelectMany(
                (operand, i) => PartsOf(operand).Select(part => (Sign: i == 0 ? "+" : sum.Operators[i - 1], Part: part))
            )
            .ToList();
        return terms is not [var (sign, first), .. var rest]
            ? Writer.Whole(0)
            : ChainSyntax.Of(
                sum.At,
                [sign == "-" ? new PrefixSyntax(sum.At, "-", first) : first, .. rest.Select(term => term.Part)],
                rest.ConvertAll(term => term.Sign)
            );
    }
}
