using System.Globalization;

namespace ModelDsl.Grammar;

/// <summary>Reads integrals and derivatives.</summary>
internal sealed partial class LatexReader
{
    private static bool IsIntegralSign(Item item) => item is { Kind: Kind.Command, Text: "int" };

    private static ExprSyntax Derivative(ExprSyntax of, List<NameSyntax> by, Location at) =>
        by.Aggregate(of, (inner, x) => new CallSyntax(at, "diff", [inner, x]));

    // A slanted d marks a differential only where the model has no name d.
    private bool IsDifferentialSign(Item item) =>
        item.Script("_") is null
        && (
            item is { Kind: Kind.Command, Text: "partial" } or { Kind: Kind.Word, Text: "d" }
            || (item is { Kind: Kind.Letter, Text: "d" } && !names.ContainsKey("d"))
        );

    // Replaces each outermost integral, from its sign to its differential, by what it is read as.
    private List<Item> WithIntegrals(List<Item> row)
    {
        for (int start = row.FindIndex(IsIntegralSign); start >= 0; start = row.FindIndex(IsIntegralSign))
        {
            var sign = row[start];
            int end = start,
                open = 1;
            while (open > 0 && ++end < row.Count - 1)
            {
                bool closes =
                    row[end] is { Kind: Kind.Letter or Kind.Word, Text: "d", Scripts: [] }
                    && row[end + 1].Kind == Kind.Letter
                    && row[end + 1].Script("^") is null
                    && (
                        IsDifferentialSign(row[end])
                        || end + 2 == row.Count
                        || row[end + 2].Kind is Kind.Operator or Kind.Gap
                    );
                open +=
                    IsIntegralSign(row[end]) ? 1
                    : closes ? -1
                    : 0;
            }

            if (
                open > 0
                || sign.Scripts.Length != 2
                || sign.Script("_") is not { } from
                || sign.Script("^") is not { } to
            )
            {
                throw new ModelException(sign.At, Messages.LatexIntegral);
            }

            string variable = Spellings([row[end + 1]])[0];
            var at = sign.At.To(row[end + 1].At);
            var inside = row[(start + 1)..end];
            var body = inside.TrueForAll(item => item.Kind == Kind.Gap)
                ? new NumberSyntax(at, "1")
                : WithVariable(variable, () => Sum(inside, at));

            row =
            [
                .. row[..start],
                new Item(Kind.Read, "", at)
                {
                    Syntax = new CallSyntax(
                        at,
                        "integral",
                        [body, new NameSyntax(at, variable), Argument(from), Argument(to)]
                    ),
                },
                .. row[(end + 2)..],
            ];
        }

        return row;
    }

    // A sum reaches to the end of its term.
    private List<Item> WithSum(List<Item> term)
    {
        int start = term.FindIndex(item => item.Atom?.SUM() is not null);
        if (start < 0)
        {
            return term;
        }

        var sign = term[start].Atom!;
        var at = term[start].At.To(term[^1].At);
        if (Row(sign.sum(0)) is not [{ Kind: Kind.Letter } index] || sign.RELATION(0).GetText() != "=")
        {
            throw new ModelException(term[start].At, Messages.LatexSum);
        }

        string variable = Spellings([index])[0];
        var body = WithVariable(variable, () => Product(term[(start + 1)..], at));
        var call = new CallSyntax(
            at,
            "sum",
            [body, new NameSyntax(index.At, variable), Sum(sign.sum(1)), Argument(sign.argument(0))]
        );
        return [.. term[..start], new Item(Kind.Read, "", at) { Syntax = call }];
    }

    private ExprSyntax WithVariable(string variable, Func<ExprSyntax> read)
    {
        bool hides = names.Remove(variable, out var hidden);
        names[variable] = NameKind.Number;
        var body = read();
        names.Remove(variable);
        if (hides)
        {
            names[variable] = hidden;
        }

        return body;
    }

    // \partial Z/\partial T, where the differentials run to the next operator.
    private List<Item> WithSlashDerivatives(List<Item> row)
    {
        for (int slash = 0; slash < row.Count - 1; slash++)
        {
            if (
                row[slash] is { Kind: Kind.Operator, Text: "/" }
                && IsDifferentialSign(row[slash + 1])
                && row.FindLastIndex(slash, IsDifferentialSign) is >= 0 and var start
            )
            {
                int end = row.FindIndex(slash + 1, item => item.Kind is Kind.Operator or Kind.Compound)
                    is >= 0
                        and var next
                    ? next
                    : row.Count;
                var at = row[start].At.To(row[end - 1].At);
                if (Differential(row[start..slash], row[(slash + 1)..end], at) is ({ } of, var by))
                {
                    (row, slash) = (
                        [
                            .. row[..start],
                            new Item(Kind.Read, "", at) { Syntax = Derivative(of, by, at) },
                            .. row[end..],
                        ],
                        start
                    );
                }
            }
        }

        return row;
    }

    private (ExprSyntax? Of, List<NameSyntax> By)? Differential(List<Item> top, List<Item> bottom, Location at)
    {
        (top, bottom) = (top.FindAll(item => item.Kind != Kind.Gap), bottom.FindAll(item => item.Kind != Kind.Gap));
        if (
            top.Count == 0
            || bottom.Count < 2
            || !IsDifferentialSign(top[0])
            || !IsDifferentialSign(bottom[0])
            || (
                top[0].Kind == Kind.Letter
                && (Spellings(bottom).Any(names.ContainsKey) || Spellings(top).Any(names.ContainsKey))
            )
        )
        {
            return null;
        }

        var malformed = new ModelException(at, Messages.LatexDerivative);
        int Order(Item item) =>
            item.Script("^") is not { } power ? 1
            : int.TryParse(Spell(power), NumberStyles.None, CultureInfo.InvariantCulture, out int n)
            && n is > 0 and <= Limits.Order
                ? n
            : throw malformed;
        List<NameSyntax> by = [];
        for (int start = 0, end; start < bottom.Count; start = end)
        {
            end = bottom.FindIndex(start + 1, IsDifferentialSign) is >= 0 and var next ? next : bottom.Count;
            string[] spellings =
                end > start + 1
                && bottom[(start + 1)..end].TrueForAll(item => item.Kind is Kind.Letter or Kind.Word or Kind.Digit)
                    ? Spellings(bottom[(start + 1)..end])
                    : throw malformed;
            by.AddRange(
                Enumerable.Repeat(
                    new NameSyntax(bottom[end - 1].At, Array.Find(spellings, names.ContainsKey) ?? spellings[0]),
                    Order(bottom[end - 1])
                )
            );
        }

        // In dZ(T)/dT the bracket only lists what Z depends on.
        bool lists =
            top.Count > 2
            && top[^1].Scripts.Length == 0
            && ListsDecisions(top[^1])
            && Spellings(top[1..^1]).Any(name => names.GetValueOrDefault(name, NameKind.Function) == NameKind.Number);
        return by.Count != Order(top[0])
            ? throw malformed
            : (top.Count == 1 ? null : Sum(lists ? top[1..^1] : top[1..], at), by);
    }
}
