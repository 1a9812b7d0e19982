using ModelDsl.Grammar;

namespace ModelDsl.Solving;

/// <summary>The work of <see cref="Model.Sweep"/>: scenarios by name in, solutions out, in order.</summary>
internal sealed class ScenarioSweep(CompiledModel compiled, Scenario scenario, bool certify)
{
    private readonly double[] defaults = [.. scenario.Parameters, .. scenario.Held];
    private readonly Solutions solutions = new(compiled, scenario);

    public IEnumerable<Solution> Solve(IEnumerable<IReadOnlyDictionary<string, double>> scenarios)
    {
        // A sequence of unknown length may be worked out from the answers so far, so it is not read ahead.
        var batch = new Batch(compiled, scenario, [.. Enumerable.Range(0, defaults.Length)], certify);
        int size = scenarios.TryGetNonEnumeratedCount(out int count) ? Math.Min(batch.BlockRows(count), count + 1) : 1;
        double[] inputs = new double[size * defaults.Length];
        var answers = new Solution?[size];
        var faults = new ModelException?[size];
        long first = 0;
        BlockSolver? block = null;
        block = new(batch, (row, fault) =>
        {
            var rows = block!.Rows;
            faults[row] = fault is null ? null : new(null, Messages.InScenario.With(first + row + 1, fault));
            answers[row] = fault is null
                ? solutions.Describe(rows.Solver, rows.IsCertified ? rows.Solver.Proof : null)
                : null;
        });

        using var next = scenarios.GetEnumerator();
        for (int taken = size; taken == size; first += taken)
        {
            for (taken = 0; taken < size && next.MoveNext(); taken++)
            {
                faults[taken] = Read(next.Current, inputs.AsSpan(taken * defaults.Length, defaults.Length));
            }

            block.Solve(inputs, [.. Enumerable.Range(0, taken).Where(row => faults[row] is null)]);
            for (int row = 0; row < taken; row++)
            {
                yield return faults[row] is { } fault ? throw fault : answers[row]!;
            }
        }
    }

    // A fault is kept until its row's turn.
    private ModelException? Read(IReadOnlyDictionary<string, double> values, Span<double> row)
    {
        defaults.CopyTo(row);
        try
        {
            foreach (var (name, value) in values)
            {
                row[Scenario.InputIndex(compiled.Model, Scenario.Settable(compiled.Model, name, null))] = Model.Finite(
                    name,
                    value
                );
            }

            return null;
        }
        catch (ModelException fault)
        {
            return fault;
        }
    }
}
