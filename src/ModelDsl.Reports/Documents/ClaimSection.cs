using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>
/// Each claim with its verdict, under the variant, assumptions and tolerance with which it was checked.
/// </summary>
internal sealed class ClaimSection(Report report)
{
    private readonly Document document = report.Document;
    private readonly BoundModel bound = report.Bound;
    private readonly ModelSource source = report.Model.Items?.Source ?? report.Bound.Source;

    /// <param name="known">The verdicts, if the claims have been checked already.</param>
    public void Add(IReadOnlyList<ClaimResult>? known = null)
    {
        if (source.Claims.Count == 0)
        {
            return;
        }

        document.Heading($"Claims");
        if ((known ?? ModelException.Attempt(report.Model.Check)) is not { } claims)
        {
            document.Paragraph($"The claims have errors, and could not be checked.");
            return;
        }

        var glossary = TypedFormulas.Glossary(source.Claims.SelectMany(block => block.Body).SelectMany(FormulasOf));
        const string Meanings =
            "Proved means shown for all values that meet the ranges and assumptions. Holds means within the "
            + "tolerance for a number, and else true at every point that was tried.";
        document.Paragraph(Prose.Join(" ", [$"{ClaimView.Summary(claims)} {Meanings}", .. glossary]));

        // The results come in the order written.
        var results = new Queue<ClaimResult>(claims);
        foreach (var block in source.Claims)
        {
            AddBlock(block, results);
        }
    }

    private static IEnumerable<ExprSyntax> FormulasOf(Statement statement) =>
        statement is TableStatement table
            ? table.Rows[0].Select(cell => cell.Value).OfType<ExprSyntax>()
            : NameTable.FormulasOf(statement);

    private static Prose Tolerance(NumberSyntax? within) =>
        within is null
            ? Prose.Of("one unit of the last printed digit")
            : Prose.Of($"{new Numeral(within.Text)}, or one unit of the last printed digit if that is more");

    private static Prose Computed(ClaimResult result) =>
        double.IsNaN(result.Left) ? Prose.Of("–") : Prose.Of($"{result.Left}");

    private void AddBlock(ClaimsStatement block, Queue<ClaimResult> results)
    {
        VariantChoice[] variants =
        [
            .. bound.Variants,
            .. block.Variants.Select(variant => new VariantChoice(variant.Name, variant.At)),
        ];
        Statement[] statements = [.. Overlay.Everything(source.WithVariants(variants))];
        var typed = new TypedFormulas([.. statements, .. block.Body.Where(Placement.DeclaresValue)]);
        var place = Prose.Join(
            ", ",
            [
                Prose.Of(
                    variants.Length == 0
                        ? "The model itself"
                        : "Variant " + string.Join(", ", variants.Select(variant => Words(variant.Name)).Distinct())
                ),
                Prose.Of(block.Case is null ? "" : "case " + Words(block.Case.Name)),
                .. block.Tiers.Select(tier => Prose.Of($"tier {tier.Number} of {tier.Tiers}")),
            ]
        );
        document.Heading(place, isMinor: true);
        AddSetting(block, typed, [.. statements.Except(Overlay.Everything(source.WithVariants(bound.Variants)))]);
        foreach (var statement in block.Body)
        {
            if (statement is ClaimStatement claim)
            {
                AddClaim(claim, results.Dequeue(), typed);
            }
            else if (statement is TableStatement table)
            {
                AddTable(table, results, typed, place, statements);
            }
        }
    }

    // What the block's variants change, what it sets and assumes, and its own names.
    private void AddSetting(ClaimsStatement block, TypedFormulas typed, Statement[] changed)
    {
        Prose Equal(string name, ExprSyntax value) => $"{Writer.Join("==", Symbol(name), typed.Of(value))}";
        Prose Sentence(string opening, IEnumerable<Prose> parts) =>
            Prose.List(parts) is { IsEmpty: false } list ? Prose.Of($"{opening} {list}.") : Prose.Of("");
        var titles = block
            .Variants.Select(variant => source.Variants.First(one => one.Name == variant.Name).Doc)
            .OfType<string>();
        var values = changed
            .OfType<ParamStatement>()
            .Where(one => block.Settings.All(setting => setting.Name != one.Name));
        var ranges = block
            .Body.OfType<FreeStatement>()
            .Select(free => InRange(free.Name, free.Range) ?? Symbol(free.Name));
        var assumed = block.Body.OfType<ConditionStatement>().Select(rule => typed.Of(rule.Condition));
        Prose[] sentences =
        [
            .. titles.Select(title => Prose.Of(title.TrimEnd('.') + ".")),
            .. changed.OfType<ApproximateStatement>().Select(ModelSection.Approximation),
            Sentence(
                "Here",
                [
                    .. values.Select(one => Equal(one.Name, one.Value)),
                    .. block.Settings.Select(one => Equal(one.Name, one.Value)),
                ]
            ),
            Sentence(
                "The decisions include",
                changed
                    .OfType<DecideStatement>()
                    .Select(one => Prose.Of($"{InRange(one.Name, one.Range) ?? Symbol(one.Name)}"))
            ),
            Sentence(
                "Random or fuzzy here:",
                changed.OfType<UncertainStatement>().Select(one => Prose.Of($"{Symbol(one.Name)}"))
            ),
            Sentence("The claims are for all", ranges.Select(range => Prose.Of($"{range}"))),
        ];
        if (Prose.Join(" ", sentences) is { IsEmpty: false } setting)
        {
            document.Paragraph(setting);
        }

        ExprSyntax Definition(FormulaStatement one) =>
            Writer.Join("==", TypedFormulas.Left(one), typed.Of(one.Body, one));
        AddFormulas("The variant has", changed.OfType<FormulaStatement>().Select(Definition));
        AddFormulas("Let", block.Body.OfType<FormulaStatement>().Select(Definition));
        AddFormulas("It is assumed that", assumed);
    }

    private void AddFormulas(string opening, IEnumerable<ExprSyntax> formulas)
    {
        foreach (var (k, formula) in formulas.Index())
        {
            if (k == 0)
            {
                document.Paragraph($"{opening}");
            }

            document.Formula(formula);
        }
    }

    private void AddClaim(ClaimStatement claim, ClaimResult result, TypedFormulas typed)
    {
        var formula = typed.Of(claim.Body);
        string reason = result.Reason.Length > 0 && result.Counterexample is null ? $" ({result.Reason})" : "";
        if (claim.Printed is { } printed)
        {
            document.Paragraph(
                $"{Capitalised(claim.Label)}: {result.Standing()}{Sentence(bound, reason)}. It is printed as "
                    + $"{new Numeral(printed.Text)}, with a tolerance of {Tolerance(claim.Within)}."
            );
            document.Formula(
                double.IsNaN(result.Left)
                    ? formula
                    : Writer.Join("~=", formula, new NumberSyntax(claim.At, Scenario.Show(result.Left, 7)))
            );
            return;
        }

        document.Paragraph($"{Capitalised(claim.Label)}: {result.Standing()}{Sentence(bound, reason)}.");
        document.Formula(formula);
        if (result.Counterexample is not { } point)
        {
            return;
        }

        var values = Prose.Join(
            ", ",
            result.Relevant.Select(name =>
                Prose.Of(
                    $"{Writer.Join("==", Symbol(name), new NumberSyntax(claim.At, Scenario.Show(point[name], 7)))}"
                )
            )
        );
        Prose sides = double.IsNaN(result.Left)
            ? Prose.Of("")
            : Prose.Of($", where the left side is {result.Left} and the right {result.Right}");
        Prose why = result.Reason.Length > 0 ? Prose.Of($" ({Sentence(bound, result.Reason)})") : Prose.Of("");
        string mended =
            result.RepairSyntax is not null ? " One edit makes the right side true:"
            : result.CorrectSyntax is not null ? " The left side works out to"
            : "";
        document.Paragraph($"This is false{(values.IsEmpty ? "" : " at ")}{values}{why}{sides}.{mended}");
        if ((result.RepairSyntax ?? result.CorrectSyntax) is { } right)
        {
            document.Formula(typed.Of(right));
        }
    }

    private void AddTable(
        TableStatement table,
        Queue<ClaimResult> results,
        TypedFormulas typed,
        Prose place,
        Statement[] statements
    )
    {
        var heads = table.Rows[0].Select(cell => typed.Of(cell.Value!)).ToList();
        bool Sets(int c) =>
            heads[c] is NameSyntax name
            && statements.Any(one => one is ParamStatement or DecideStatement && one.Name == name.Name);
        int[] inputs = [.. Enumerable.Range(0, heads.Count).Where(Sets)];
        int[] outputs = [.. Enumerable.Range(0, heads.Count).Except(inputs)];

        // A head that is too long for a column gets a number.
        const double LongestHead = 70;
        Prose Quantity(int c) =>
            Ruler.Width(heads[c]) <= LongestHead ? Prose.Of($"{heads[c]}") : Prose.Of($"column {c + 1}");
        foreach (int c in outputs.Where(c => Ruler.Width(heads[c]) > LongestHead))
        {
            AddFormulas($"Column {c + 1} of {table.Label} is", [heads[c]]);
        }

        List<Prose[]> rows = [];
        foreach (var row in table.Rows.Skip(1))
        {
            foreach (int c in outputs.Where(c => row[c].Value is not null))
            {
                var result = results.Dequeue();
                var settings = inputs.Select(input => row[input].Value is { } value ? Typed(value) : Prose.Of(""));
                rows.Add([.. settings, Quantity(c), Typed(row[c].Value!), Computed(result), $"{result.Standing()}"]);
            }
        }

        foreach (int c in Enumerable.Range(0, inputs.Length).Concat([inputs.Length + 1, inputs.Length + 2]))
        {
            rows.Zip(PaperTable.Aligned([.. rows.Select(row => row[c])]))
                .ToList()
                .ForEach(pair => pair.First[c] = pair.Second);
        }

        PaperColumn[] columns =
        [
            .. inputs.Select(c => new PaperColumn($"{heads[c]}", IsNumeric: true, IsKey: true)),
            new($"quantity", IsKey: true),
            new($"printed", IsNumeric: true),
            new($"computed", IsNumeric: true),
            new($"verdict"),
        ];
        document.Table(
            new(columns, rows),
            $"The claimed table “{table.Label}”. {place}. The tolerance is {Tolerance(table.Within)}."
        );
    }
}
