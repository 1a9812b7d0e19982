using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Solving;

namespace ModelDsl.Checking;

/// <summary>
/// Goes through a model's claims. An error in any is reported with all the others; a claim that is too much work is
/// undecided.
///
/// A ClaimBlock binds each block's names. A NumberClaim compares one value with its print. A GeneralClaim has a
/// ClaimDomain in each region: the Prover tries algebra, and then a Trial tests the Sampler's points and the WorstPoint
/// in ball arithmetic. For a refuted equation, the Repairer tries the Edits.
/// </summary>
internal sealed class Checker(Model model, Action<ClaimResult>? seen)
{
    private const long ClaimBudget = 25_000_000;
    private readonly Dictionary<string, Model> variants = [];
    private readonly DiagnosticBag errors = new();
    private readonly List<ClaimResult> results = [];

    /// <summary>
    /// Two checkers take the blocks in turn, each with formulas of its own. The split is fixed, so results do not
    /// depend on the cores.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="seen">Is shown each result as it is found, on either checker's thread.</param>
    public static List<ClaimResult> Check(Model model, Action<ClaimResult>? seen = null)
    {
        var blocks = model.Bound.Source.Claims;
        blocks = model.Items is null
            ? blocks
            : DeepStack.Run(() => blocks.Select(block => Items.ItemClaims.Ready(model, block)).ToList());
        var (found, checkers, errors) = (
            new ClaimResult[blocks.Count][],
            new Checker[] { new(model, seen), new(model, seen) },
            new DiagnosticBag()
        );
        Checker Lane(int lane)
        {
            var checker = checkers[lane];
            for (int k = lane; k < blocks.Count; k += checkers.Length)
            {
                checker.results.Clear();
                checker.errors.Try(() => checker.Check(blocks[k]));
                found[k] = [.. checker.results];
            }

            return checker;
        }

        var second = DeepStack.Start(() => Lane(1));
        Array.ForEach([DeepStack.Run(() => Lane(0)), second()], checker => errors.Try(checker.errors.ThrowIfAny));
        errors.ThrowIfAny();
        return [.. found.SelectMany(block => block)];
    }

    private void Check(ClaimsStatement claims)
    {
        string key = string.Join(',', claims.Variants.Select(variant => variant.Name));
        ClaimBlock? forAll = null,
            forNumbers = null;
        ClaimBlock Open(bool numbers)
        {
            var chosen = variants.TryGetValue(key, out var known)
                ? known
                : variants[key] = model.InVariants(claims.Variants);
            return chosen.Bound.Work(() => new ClaimBlock(chosen, claims, numbers));
        }

        void Judge(Location at, string label, bool erratum, bool numbers, Func<ClaimBlock, ClaimResult> judge) =>
            errors.Try(() =>
            {
                var block = numbers ? forNumbers ??= Open(true) : forAll ??= Open(false);
                var result = block.Bound.Work(() => WithinBudget(block, judge));
                if (result is null)
                {
                    // What it built may have filled the graph of formulas, so the others start afresh.
                    (forAll, forNumbers, _) = (null, null, variants.Remove(key));
                }

                results.Add(
                    (
                        result
                        ?? new()
                        {
                            Verdict = Verdict.Undecided,
                            Reason = "it is too much work for the budget of one claim",
                        }
                    ) with
                    {
                        File = at.Source.Name,
                        Line = at.Line,
                        Label = label,
                        IsErratum = erratum,
                    }
                );
                seen?.Invoke(results[^1]);
            });

        // An error in a let that no claim uses is still an error.
        var first = forAll = Open(false);
        foreach (var let in first.Declarations.Values)
        {
            errors.Try(() =>
                first.Bound.Work(() =>
                    WithinBudget(first, block =>
                        block.Symbolic.ConvertAll(region => block.ScopeOf(region.Scope).Resolve(let.Name, let.At))
                    )
                )
            );
        }

        foreach (var statement in claims.Body.TakeWhile(_ => !errors.IsFull))
        {
            if (statement is ClaimStatement claim)
            {
                Judge(claim.At, claim.Label, claim.Erratum, claim.Printed is not null, block =>
                    claim.Printed is null
                        ? new GeneralClaim(block, claim.Body).Judge()
                        : NumberClaim.Judge(block, block.Scenario, claim.Body, claim.Printed, claim.Within)
                );
            }
            else if (statement is TableStatement table)
            {
                errors.Try(() =>
                    Cells(table, first.Bound)
                        .ForEach(cell => Judge(cell.At, cell.Label, cell.Erratum, true, cell.Judge))
                );
            }
        }
    }

    private static T? WithinBudget<T>(ClaimBlock block, Func<ClaimBlock, T> job)
        where T : class
    {
        try
        {
            return block.Bound.Algebra.Within(ClaimBudget, () => job(block));
        }
        catch (ModelException error) when (error.IsOverBudget)
        {
            return null;
        }
    }

    private static List<Cell> Cells(TableStatement table, BoundModel bound)
    {
        var header =
            table.Rows is [var top, _, ..] && top.All(cell => cell.Value is not null && !cell.Erratum)
                ? top
                : throw new ModelException(table.At, Messages.TableHeader);
        bool Sets(int column) =>
            header[column].Value is NameSyntax name
            && bound.Cases[0].Declarations.GetValueOrDefault(name.Name) is ParamStatement or DecideStatement;
        List<Cell> cells = [];
        foreach (var (r, row) in table.Rows.Index().Skip(1))
        {
            var columns =
                row.Count == header.Count
                    ? Enumerable.Range(0, row.Count).Where(c => row[c].Value is not null).ToList()
                    : throw new ModelException(row[0].At, Messages.TableRowLength.With(row.Count, header.Count));
            Scenario Row(ClaimBlock block) =>
                columns
                    .Where(Sets)
                    .Aggregate(block.Scenario, (scenario, c) =>
                        row[c].Erratum
                            ? throw new ModelException(row[c].At, Messages.ErratumSetsValue)
                            : scenario.With(
                                ((NameSyntax)header[c].Value!).Name,
                                block.Bound.Constant(row[c].Value!),
                                row[c].At
                            )
                    );
            cells.AddRange(
                columns
                    .Where(c => !Sets(c))
                    .Select(c => new Cell(row[c].At, $"{table.Label}, row {r}, column {c + 1}", row[c].Erratum, block =>
                        NumberClaim.Judge(
                            block,
                            Row(block),
                            header[c].Value!,
                            row[c].Value switch
                            {
                                NumberSyntax number => number,
                                PrefixSyntax { Operator: "-", Operand: NumberSyntax number } => number with
                                {
                                    Text = "-" + number.Text,
                                },
                                _ => throw new ModelException(row[c].At, Messages.TableCellNotNumber),
                            },
                            table.Within
                        )
                    ))
            );
        }

        return cells;
    }

    private sealed record Cell(Location At, string Label, bool Erratum, Func<ClaimBlock, ClaimResult> Judge);
}
