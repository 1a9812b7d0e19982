using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>Applies a variant, or a model that extends another, to a list of statements.</summary>
internal static class Overlay
{
    public static IReadOnlyList<Statement> Apply(IReadOnlyList<Statement> original, IReadOnlyList<Statement> changes)
    {
        // Drops go first, so that the order of statements does not matter.
        var errors = new DiagnosticBag();
        List<Statement> result = [.. original];
        foreach (var drop in changes.OfType<DropStatement>().Where(drop => !Drop(result, drop.Target.Split('.'))))
        {
            errors.Add(
                drop.At,
                Messages.NothingToDrop.With(
                    drop.Target,
                    Names.Suggest(drop.Target, Everything(original).Select(statement => statement.Name))
                )
            );
        }

        var keys = Everything(result).Select(Placement.Key).ToHashSet();
        foreach (
            var change in changes
                .Where(change => change is not DropStatement)
                .Select(change => InItsGroup(change, result))
        )
        {
            errors.Try(() => Put(result, change, change.Key() is { } key && keys.Contains(key)));
        }

        errors.ThrowIfAny();
        return result;
    }

    public static IEnumerable<Statement> Everything(IEnumerable<Statement> statements) =>
        statements.SelectMany(statement =>
            statement is CaseStatement inner ? Everything(inner.Body).Prepend(statement) : [statement]
        );

    // A change may name a case without its group, where only one case has that name.
    private static Statement InItsGroup(Statement change, List<Statement> block) =>
        change is CaseStatement { Group: "" } plain
        && Everything(block)
            .OfType<CaseStatement>()
            .Where(one => one.Name == plain.Name)
            .Select(one => one.Group)
            .Distinct()
            .ToList()
            is [var group]
            ? plain with
            {
                Group = group,
            }
            : change;

    private static void Put(List<Statement> block, Statement change, bool isKnown)
    {
        if (change is FormulaStatement { IsObjective: true } objective)
        {
            MakeWayFor(objective, block);
        }

        string? key = change.Key();
        int place = isKnown ? block.FindIndex(statement => statement.Key() == key) : -1;
        if (change is CaseStatement changed)
        {
            PutCase(block, changed, place);
        }
        else if (place >= 0)
        {
            block[place] = change with
            {
                Doc = change.Doc ?? block[place].Doc,
                Set = change.Set.Length > 0 ? change.Set : block[place].Set,
            };
        }
        else
        {
            if (isKnown)
            {
                Remove(block, statement => statement.Key() == key);
            }

            block.Add(change);
        }
    }

    // Players and a plain objective take one another's place. What gives way to the other kind stays as a report.
    private static void MakeWayFor(FormulaStatement objective, List<Statement> block)
    {
        bool isPlain = objective.Player is null;
        block.RemoveAll(statement => isPlain && statement is PlayStatement);
        for (int k = block.Count - 1; k >= 0; k--)
        {
            if (block[k] is not FormulaStatement old || old.Key() == objective.Key())
            {
                continue;
            }

            bool isReplaced = old.Name == objective.Name && (old.Player is null || isPlain);
            if (isReplaced || (old.IsObjective && isPlain && old.Player is null))
            {
                block.RemoveAt(k);
            }
            else if (old.IsObjective && isPlain != (old.Player is null))
            {
                block[k] = old with { Role = Role.Report, Player = null };
            }
        }
    }

    private static void PutCase(List<Statement> block, CaseStatement change, int place)
    {
        if (place >= 0)
        {
            var old = (CaseStatement)block[place];
            block[place] = old with
            {
                When = change.When ?? old.When,
                Doc = change.Doc ?? old.Doc,
                Body = [.. Apply(old.Body, change.Body).Select(inner => inner with { Set = old.Set })],
            };
        }
        else if (change.When is not null)
        {
            block.Add(change with { Body = Apply([], change.Body) });
        }
        else if (
            block
                .OfType<CaseStatement>()
                .Where(outer => Everything(outer.Body).Any(inner => inner.Key() == change.Key()))
                .ToList()
            is [var holder]
        )
        {
            block[block.IndexOf(holder)] = holder with { Body = Apply(holder.Body, [change]) };
        }
        else
        {
            throw new ModelException(
                change.At,
                Messages.NoCaseToChange.With(
                    change.Name,
                    Names.Suggest(
                        change.Name,
                        Everything(block).OfType<CaseStatement>().Select(statement => statement.Name)
                    )
                )
            );
        }
    }

    private static bool Drop(List<Statement> block, string[] path) =>
        path.Length == 1
            ? block.RemoveAll(statement => statement.Name == path[0]) > 0
                || Remove(block, statement => statement.Name == path[0])
                || Remove(block, statement => (statement as CaseStatement)?.Group == path[0])
                || Remove(block, statement => (statement as FormulaStatement)?.Player?.Name == path[0])
            : ChangeCases(block, (inner, body) => Drop(body, inner.Name == path[0] ? path[1..] : path));

    private static bool Remove(List<Statement> block, Predicate<Statement> match) =>
        block.RemoveAll(match) > 0 | ChangeCases(block, (_, body) => Remove(body, match));

    private static bool ChangeCases(List<Statement> block, Func<CaseStatement, List<Statement>, bool> change)
    {
        bool changed = false;
        for (int i = 0; i < block.Count; i++)
        {
            if (block[i] is CaseStatement inner && inner.Body.ToList() is var body && change(inner, body))
            {
                (block[i], changed) = (inner with { Body = body }, true);
            }
        }

        return changed;
    }
}
