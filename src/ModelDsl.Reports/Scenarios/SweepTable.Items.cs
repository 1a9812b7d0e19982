namespace ModelDsl.Reports;

// The rows of a model with items. Each is a whole solve, which shares its items among the cores.
internal sealed partial class SweepTable
{
    // The model with as many items as any row of the axes has.
    private static Items.ItemModel Widest(Items.ItemModel items, Axis[] axes)
    {
        foreach (var axis in axes.Where(axis => items.Values.Counts.ContainsKey(axis.Name)))
        {
            double most = Enumerable.Range(0, (int)Math.Min(axis.Count, Grammar.Limits.Items)).Max(k => axis[k]);
            items = ModelException.Attempt(() => items.With(new(axis.Name, most))) ?? items;
        }

        return items;
    }

    // Fills in a row from its status on. False if it has no answer.
    private bool SolveItems(ReadOnlySpan<double> values, Span<Cell> cells, string? fault)
    {
        cells.Clear();
        try
        {
            var scenario = owner;
            for (int k = 0; fault is null && k < values.Length; k++)
            {
                // An empty cell leaves the value as it is.
                scenario = double.IsNaN(values[k]) ? scenario : scenario.With(owner.InputNames[Varied[k]], values[k]);
            }

            if (fault is null)
            {
                var best = scenario.Solve(Certifies);
                Fill(best, cells);
                cells[^2] = best.Certificate is not null;
                cells[^1] = best.Certificate is { IsEverywhere: false }
                    ? InBox
                    : string.Join(" ", best.Warnings.Select(warning => warning.Message));
                if (
                    cells[^1].IsBlank
                    && resultNames.Any(name => name.Contains('['))
                    && best.Decisions.Keys.Except(resultNames).Any()
                )
                {
                    cells[^1] = "this row has more items than there are columns; solve it alone for the rest";
                }

                return best.HasPoint;
            }
        }
        catch (ModelException error)
        {
            fault = error.Diagnostics[0].Message;
        }

        cells[0] = "error";
        cells[^2] = false;
        cells[^1] = fault;
        return false;
    }
}
