using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>
/// Each statement as it was written and as it works out: first what all cases share, and then each case.
/// </summary>
internal sealed class ModelSection(Report report)
{
    public const int MostCases = 12;

    private readonly Document document = report.Document;
    private readonly BoundModel bound = report.Bound;

    public void Add()
    {
        document.Heading($"The model");
        if (!report.HasFormulas)
        {
            AddCoupled([.. Overlay.Everything(report.Model.Items!.Text.Statements)]);
            return;
        }

        var regions = report.Regions;
        var first = regions[0];
        Statement[] shared = bound.Work(() =>
            Array.FindAll(first.Scope.Case.Statements, statement =>
                regions.TrueForAll(region => IsAlike(statement, first, region))
            )
        );
        AddPreface(shared);
        AddAll(shared, first);
        foreach (var region in regions.Take(MostCases).Where(_ => regions.Count > 1 || first.CaseName is not null))
        {
            var typed = new TypedFormulas(region.Scope.Case.Statements);
            var path = region.Scope.Case.Path;
            document.Heading(Of(region).Capitalised(), isMinor: true);
            if (path.Length > 0)
            {
                string meaning = string.Join("; ", path.Select(step => step.Doc).OfType<string>());
                document.Paragraph($"{(meaning.Length > 0 ? $"Here {meaning}. " : "")}This case holds where");
                document.Formula(Writer.Join("and", [.. path.Select(step => typed.Of(step.When!))]));
            }

            AddAll([.. region.Scope.Case.Statements.Except(shared)], region);
        }

        if (regions.Count > MostCases)
        {
            document.Paragraph($"The other {regions.Count - MostCases} cases are left out.");
        }
    }

    /// <summary>An approximation, as a sentence.</summary>
    public static Prose Approximation(ApproximateStatement step) =>
        $"{(step.ExpOnly ? "Each exponential" : "Each formula")} is replaced by its series in {step.Parameter} to "
        + $"order {step.Order}.";

    private static bool IsAlike(Statement statement, Region one, Region other)
    {
        object? Meaning(Region region) =>
            ModelException.Attempt(() => region.Scope.Resolve(statement.Name, null))?.Formula;
        return other.Scope.Case.Statements.Contains(statement)
            && (statement is not (FormulaStatement or StockStatement) || Meaning(one) == Meaning(other));
    }

    private static Prose Subject(Statement statement, string kind) =>
        statement.Doc is { } doc
            ? Prose.Of($"The {kind}{TypedFormulas.Left(statement)} ({doc})")
            : Prose.Of($"The {kind}{TypedFormulas.Left(statement)}");

    private void AddCoupled(Statement[] statements)
    {
        AddPreface(statements);
        foreach (var statement in statements)
        {
            Add(statement, new(statements), null);
        }
    }

    private void AddPreface(Statement[] shared)
    {
        var formulas = (report.HasFormulas ? bound.NameTable.Statements : shared).SelectMany(NameTable.FormulasOf);
        Prose[] sentences =
        [
            Prose.Of(
                report.Model.Items is null
                    ? ""
                    : "A name that belongs to an item stands for that of any one, and a bare sum runs over them all."
            ),
            .. bound.Approximations.Select(Approximation),
            .. TypedFormulas.Glossary(formulas),
            Prose.Of(bound.Game is { } game ? $"The order of play is: {Words(game.Order)}." : ""),
        ];
        if (Prose.Join(" ", sentences) is { IsEmpty: false } preface)
        {
            document.Paragraph(preface);
        }
    }

    // What describes the inputs comes first, and the objectives last.
    private void AddAll(Statement[] statements, Region region)
    {
        var typed = new TypedFormulas(region.Scope.Case.Statements);
        int Rank(Statement statement) =>
            statement switch
            {
                UncertainStatement or ConditionStatement { Assumed: true } => 0,
                ConditionStatement => 2,
                FormulaStatement { IsObjective: true } or FormulaStatement { Player: not null } => 3,
                _ => 1,
            };
        foreach (var statement in statements.OrderBy(Rank))
        {
            Add(statement, typed, region);
        }
    }

    private void Add(Statement statement, TypedFormulas typed, Region? region)
    {
        switch (statement)
        {
            case RandomStatement random:
                var law = ModelException.Attempt(() => ExpressionReader.Parse(new SourceText("", random.Written)));
                document.Paragraph(
                    $"{Subject(random, "quantity ")} is random, with the distribution "
                        + $"{(law is null ? Prose.Of(random.Written) : Prose.Of($"{law}"))}."
                );
                break;
            case FuzzyStatement fuzzy:
                var corners = fuzzy.Arguments.Distinct().Select(corner => Prose.Of($"{typed.Of(corner)}"));
                document.Paragraph(
                    $"{Subject(fuzzy, "parameter ")} is the fuzzy number ({Prose.Join(", ", corners)})."
                );
                break;
            case ConditionStatement rule:
                document.Paragraph($"{(rule.Assumed ? "It is assumed that" : "The decisions must satisfy")}");
                document.Formula(typed.Of(rule.Condition));
                break;
            case CaseStatement { When: { } when }:
                document.Paragraph($"The case {Words(statement.Name)} holds where");
                document.Formula(typed.Of(when));
                break;
            case TiersStatement tiers:
                AddTiers(tiers, typed);
                break;
            case StockStatement stock:
                AddStock(stock, typed, region);
                break;
            case FormulaStatement formula:
                AddFormula(formula, typed, region);
                break;
        }
    }

    private void AddTiers(TiersStatement tiers, TypedFormulas typed)
    {
        var (name, amount) = (Symbol(tiers.Name), typed.Of(tiers.By));
        document.Paragraph($"{Subject(tiers, "value of ")} depends on {amount}, as in {document.NextTable}.");
        List<Prose[]> rows =
        [
            .. tiers.Steps.Select(
                (step, k) => (Prose[])[$"{k + 1}", Typed(typed.Of(step.From)), Typed(typed.Of(step.Value))]
            ),
        ];
        document.Table(
            new([new($"tier", true, true), new($"{amount} from", true), new($"{name}", true)], rows),
            $"The tiers of {name}."
        );
    }

    private void AddStock(StockStatement stock, TypedFormulas typed, Region? region)
    {
        var level = TypedFormulas.Left(stock);
        document.Paragraph($"{Subject(stock, "stock ")} follows");
        document.Formula(
            Writer.Join("==", Writer.Call(Typesetter.Rate, level, Symbol(stock.Time)), typed.Of(stock.Rate, stock))
        );
        var known = Writer.Join("==", Writer.Call(stock.Name, typed.Of(stock.KnownAt)), typed.Of(stock.KnownValue));
        var solved = region is null ? null : report.Derive(region, derivation => derivation.Of(stock.Name, []));
        if (solved is null || SyntaxPrinter.Print(solved.Formula) == SyntaxPrinter.Print(level))
        {
            document.Paragraph($"with {known}.");
            return;
        }

        document.Paragraph($"with {known}, so that");
        document.Formula(Writer.Join("==", level, solved.Formula));
        report.Proviso(solved);
    }

    private void AddFormula(FormulaStatement formula, TypedFormulas typed, Region? region)
    {
        var (left, written) = (TypedFormulas.Left(formula), typed.Of(formula.Body, formula));
        document.Paragraph(Introduction(formula));
        var solved = region is null ? null : report.Derive(region, derivation => derivation.Of(formula.Name, []));
        bool IsUnsolved(ExprSyntax part) =>
            part is CallSyntax call
            && (
                call.Binds
                || call.Name is "expect" or "variance" or "prob" or "diff" or "at"
                || region!.Scope.Case.Declarations.GetValueOrDefault(call.Name) is StockStatement
            );
        bool isWorkedOut =
            solved is not null
            && (formula.IsObjective || written.Everything().Any(IsUnsolved))
            && !Letters(solved.Formula).SequenceEqual(Letters(written));
        bool isCondition =
            written is ChainSyntax { IsSum: false, IsProduct: false } or PrefixSyntax { Operator: "not" };
        document.Formula(
            isCondition ? written : Writer.Join("==", isWorkedOut ? [left, written, solved!.Formula] : [left, written])
        );
        if (isWorkedOut)
        {
            report.Proviso(solved!);
        }
    }

    // Two formulas with the same of these differ only in their order.
    private static IEnumerable<char> Letters(ExprSyntax formula) =>
        SyntaxPrinter.Print(formula).Where(c => c is not ('(' or ')' or ' ')).Order();

    private static Prose Introduction(FormulaStatement formula)
    {
        var left = TypedFormulas.Left(formula);
        string meaning = formula.Doc is null ? "" : $" ({formula.Doc})";
        if (formula.Player is { } player)
        {
            var decisions = Prose.List(player.Chooses.Select(decision => Prose.Of($"{decision}")));
            return $"The player {Words(player.Name)} chooses {decisions} to "
                + $"{(player.Minimizes ? "minimise" : "maximise")} {left}{meaning}:";
        }

        return formula.Role switch
        {
            Role.Maximize or Role.Minimize => Prose.Of(
                $"{Subject(formula, "objective ")}, to be "
                    + $"{(formula.Role == Role.Maximize ? "maximised" : "minimised")}, is"
            ),
            Role.Demand => Prose.Of($"{Subject(formula, "demand ")} is"),
            Role.Revenue
            or Role.Cost when formula.Name.Length > 3 && Typesetter.Split(formula.Name).Suffix.Length == 0 => Prose.Of(
                $"The {Words(formula.Name)} {(formula.Role == Role.Cost ? "cost" : "revenue")}{meaning} is"
            ),
            Role.Revenue or Role.Cost => Prose.Of(
                $"{Subject(formula, formula.Role == Role.Cost ? "cost " : "revenue ")} is"
            ),
            _ => formula.Doc is null ? Prose.Of($"Let") : Prose.Of($"{Subject(formula, "quantity ")} is"),
        };
    }
}
