using ModelDsl.Grammar;

namespace ModelDsl.Printing;

/// <summary>A term of a display, with the operator before it; the first has none.</summary>
internal sealed record Addend(string? Sign, ExprSyntax Formula);

/// <summary>
/// A formula in lines. The first starts with <paramref name="Head"/>, if it is an equation with a short side.
/// </summary>
internal sealed record Display(ExprSyntax? Head, List<List<Addend>> Lines);

/// <summary>
/// Fits formulas to the text of a plain article. A long one breaks between its terms. Parts that repeat in it, and
/// parts of a term that is still too wide, get names. One instance never uses a name twice.
/// </summary>
/// <param name="taken">The names that the model has.</param>
internal sealed class LineBreaker(IReadOnlyCollection<string> taken)
{
    // In points: the text, of which the ruler's caution leaves room for a number, a head that may share its line, and a
    // part worth a name.
    private const double LineWidth = 345;
    private const double LongestHead = 80;
    private const double ShortestRepeat = 70;
    private const double SignWidth = 14;
    private const int MostRepeats = 6;

    private readonly string stem = Names
        .Words("Lambda Xi Psi Omega Upsilon")
        .FirstOrDefault(letter => !taken.Any(name => name.StartsWith(letter, StringComparison.Ordinal)), "Lambda_0");

    private int count;

    /// <summary>The formula, and then the definition of each name that was made for it.</summary>
    public List<Display> Break(ExprSyntax formula)
    {
        formula = formula.Rewrite(part => part is GroupSyntax group ? group.Inner : part);
        Queue<ExprSyntax> open = [];
        string[] variables = formula
            is ChainSyntax { IsComparison: true, Operands: [CallSyntax { Name: not "diff" } head, ..] }
            ? [.. head.Arguments.OfType<NameSyntax>().Select(name => name.Name)]
            : [];
        var namer = new PartNamer(this, open, variables.Concat(formula.BoundNames()).ToHashSet());
        open.Enqueue(formula);
        List<Display> displays = [];
        while (open.TryDequeue(out var next))
        {
            displays.Add(Lay(displays.Count == 0 ? namer.WithRepeatsNamed(next) : next, namer));
        }

        return displays;
    }

    private static IEnumerable<Addend> Addends(ExprSyntax formula, string? sign) =>
        formula is ChainSyntax { IsProduct: false } chain
            ? chain.Operands.SelectMany(
                (part, i) =>
                    (i == 0 ? sign : chain.Operators[i - 1]) is var before && Opens(chain, part)
                        ? Addends(part, before)
                        : [new(before, part)]
            )
            : [new(sign, formula)];

    // Whether a part needs no brackets in a chain.
    private static bool Opens(ChainSyntax chain, ExprSyntax part) =>
        part is ChainSyntax inner && (chain.IsComparison ? inner.IsSum : !chain.IsSum && inner.IsComparison);

    private static Display Lay(ExprSyntax formula, PartNamer namer)
    {
        var terms = Addends(formula, null).ToList();
        if (Ruler.Width(formula) <= LineWidth)
        {
            return new(null, [terms]);
        }

        bool hasHead = terms is [var first, { Sign: "==" }, ..] && Ruler.Width(first.Formula) <= LongestHead;
        double room = LineWidth - (hasHead ? Ruler.Width(terms[0].Formula) + SignWidth : SignWidth);
        List<List<Addend>> lines = [];
        double used = double.PositiveInfinity;
        foreach (var term in terms.Skip(hasHead ? 1 : 0))
        {
            var fitted = term with { Formula = namer.Fitted(term.Formula, room - SignWidth) };
            double width = Ruler.Width(fitted.Formula) + SignWidth;
            if (used + width > room || (term.Sign == "==" && hasHead && term.Formula is not NumberSyntax))
            {
                lines.Add([]);
                used = 0;
            }

            lines[^1].Add(fitted);
            used += width;
        }

        return new(hasHead ? terms[0].Formula : null, lines);
    }

    private sealed class PartNamer(LineBreaker owner, Queue<ExprSyntax> definitions, HashSet<string> variables)
    {
        private readonly Dictionary<string, ExprSyntax> names = [];

        public ExprSyntax WithRepeatsNamed(ExprSyntax formula)
        {
            for (int k = 0; k < MostRepeats && Ruler.Width(formula) > LineWidth; k++)
            {
                var repeated = Candidates(formula)
                    .GroupBy(SyntaxPrinter.Print)
                    .Where(same => same.Count() > 1 && Ruler.Width(same.First()) >= ShortestRepeat)
                    .MaxBy(same => (same.Count() - 1) * Ruler.Width(same.First()));
                if (repeated is null)
                {
                    break;
                }

                formula = Named(formula, repeated.First());
            }

            return formula;
        }

        public ExprSyntax Fitted(ExprSyntax term, double room)
        {
            term = term.Rewrite(part =>
                names.GetValueOrDefault(SyntaxPrinter.Print(part)) is { } name
                && !ReferenceEquals(part, term)
                && Size(part) < Size(term)
                    ? name
                    : part
            );
            while (Ruler.Width(term) > room)
            {
                // A sum can break into lines of its own, so it is the best part to take out.
                var parts = Candidates(term).ToList();
                var part = parts
                    .Where(one => one is ChainSyntax { IsSum: true } && Ruler.Width(one) > room / 4)
                    .MaxBy(Ruler.Width)
                    ?? parts.MaxBy(Ruler.Width);
                if (
                    term is ChainSyntax { Operands.Count: > 3 } product
                    && (part is null || Ruler.Width(part) < room / 4)
                )
                {
                    int half = product.Operands.Count / 2;
                    var front = new ChainSyntax(
                        term.At,
                        [.. product.Operands.Take(half)],
                        [.. product.Operators.Take(half - 1)]
                    );
                    term = new ChainSyntax(
                        term.At,
                        [NameFor(front), .. product.Operands.Skip(half)],
                        [.. product.Operators.Skip(half - 1)]
                    );
                }
                else if (part is not null)
                {
                    term = Named(term, part);
                }
                else
                {
                    break;
                }
            }

            return term;
        }

        private static int Size(ExprSyntax formula) => formula.Everything().Count();

        // Numbers with some structure. A side of the equation itself is no part of it.
        private IEnumerable<ExprSyntax> Candidates(ExprSyntax formula) =>
            formula
                .Everything()
                .Skip(1)
                .Where(part =>
                    part
                        is ChainSyntax { IsSum: true }
                            or ChainSyntax { IsProduct: true }
                            or PowerSyntax
                            or CallSyntax
                            or IfSyntax
                )
                .Where(part =>
                    !(part is CallSyntax call && call.Name.StartsWith(owner.stem, StringComparison.Ordinal))
                );

        private ExprSyntax Named(ExprSyntax formula, ExprSyntax part)
        {
            string text = SyntaxPrinter.Print(part);
            var name = NameFor(part);
            return formula.Rewrite(other =>
                other.GetType() == part.GetType() && SyntaxPrinter.Print(other) == text ? name : other
            );
        }

        private ExprSyntax NameFor(ExprSyntax part)
        {
            string label = owner.stem + ++owner.count;
            ExprSyntax[] used =
            [
                .. part.Everything()
                    .OfType<NameSyntax>()
                    .Select(one => one.Name)
                    .Intersect(variables)
                    .Except(part.BoundNames())
                    .Select(Writer.Name),
            ];
            ExprSyntax name = used.Length == 0 ? Writer.Name(label) : Writer.Call(label, used);
            definitions.Enqueue(Writer.Join("==", name, part));
            return names[SyntaxPrinter.Print(part)] = name;
        }
    }
}
