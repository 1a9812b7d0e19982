using ModelDsl.Binding;
using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

/// <summary>
/// The columns of a sweep, and how one row of it is filled in. Each row of the file, if there is one, is taken with
/// every combination of the axes.
/// </summary>
internal sealed class SweepTable
{
    private readonly Batch batch;
    private readonly BoundModel model;
    private readonly ScenarioFile? file;
    private readonly Axis[] axes;
    private readonly int fileColumns;

    public SweepTable(Batch batch, ScenarioFile? file, Axis[] axes)
    {
        (this.batch, model, this.file, this.axes, fileColumns) = (
            batch,
            batch.Compiled.Model,
            file,
            axes,
            file?.Titles.Length ?? 0
        );
        Combinations = axes.Aggregate(1L, (product, axis) =>
            (double)product * axis.Count <= Grammar.Limits.SweepRows ? product * axis.Count : throw Axis.TooMany()
        );
        string[] names = model.InputNames;
        Column[] inputs =
        [
            .. Enumerable
                .Range(0, fileColumns)
                .Select(c =>
                    file!.Inputs[c] >= 0
                        ? new Column(names[file.Inputs[c]], IsName: true)
                        : new(file.Titles[c].Length > 0 ? file.Titles[c] : $"column {c + 1}", IsText: true)
                ),
            .. axes.Select(axis => new Column(axis.Name, IsName: true)),
        ];
        Column[] results =
        [
            .. model
                .Tiers.Select(tiers => tiers.Name)
                .Concat(names[model.Parameters.Length..])
                .Append(model.Objective.Name)
                .Concat(model.ReportNames)
                .Select(name => new Column(name, IsName: true)),
        ];
        Column[] own =
        [
            new("status", IsText: true),
            new("case", IsText: true),
            new("certified", IsText: true),
            new("message", IsText: true),
        ];

        // The results keep their names, unless one of ours has it; an input of the same name gives way.
        var all = Column.Distinct([.. own, .. results, .. inputs], k => k < own.Length);
        Columns = [.. all[^inputs.Length..], .. own[..2], .. all[own.Length..^inputs.Length], .. own[2..]];
    }

    public Column[] Columns { get; }

    public long Combinations { get; }

    /// <summary>A thread's own means to fill in rows.</summary>
    public Filler NewFiller() => new(this);

    public sealed class Filler(SweepTable table)
    {
        private readonly RowSolver rows = new(table.batch);
        private readonly double[] reports = new double[table.model.ReportNames.Length];

        /// <summary>Fills in the row of this index, whose cells are empty. False if it has no answer.</summary>
        public bool Fill(long index, FileRow? source, Span<Cell> cells)
        {
            rows.Reset();
            string? fault = source is null ? null : Read(source, cells);
            long rest = index % table.Combinations;
            for (int k = table.axes.Length - 1; k >= 0; rest /= table.axes[k--].Count)
            {
                cells[table.fileColumns + k] = rows.Input(table.axes[k].Input) = table.axes[k][
                    rest % table.axes[k].Count
                ];
            }

            fault ??= rows.Solve(index);
            var solver = rows.Solver;
            int at = table.fileColumns + table.axes.Length;
            (cells[at++], cells[^2], cells[^1]) = (
                fault is null ? solver.Status.Word() : "error",
                fault is null && rows.IsCertified,
                fault is null || source is null ? fault : $"row {source.Number}: {fault}"
            );
            if (fault is null && solver.HasPassedOver && !rows.IsCertified)
            {
                cells[^1] = AnswerWarnings.PassedOverInBrief;
            }

            if (fault is not null || solver.Status > SolveStatus.Supremum)
            {
                return false;
            }

            var region = table.model.Regions[solver.Region];
            cells[at++] = region.CaseName;
            foreach (int tier in region.Tiers)
            {
                cells[at++] = tier;
            }

            foreach (double decision in solver.Decisions)
            {
                cells[at++] = decision;
            }

            cells[at++] = solver.Objective;
            if (!rows.Reports(reports))
            {
                cells[^1] = AnswerWarnings.EstimatedInBrief;
            }
            foreach (double report in reports)
            {
                cells[at++] = report;
            }

            cells[^1] =
                rows.IsCertified && !solver.IsCertifiedEverywhere ? "certified in a box, not everywhere" : cells[^1];
            return true;
        }

        private string? Read(FileRow source, Span<Cell> cells)
        {
            var file = table.file!;
            string? first =
                source.Cells.Length > table.fileColumns && !new FileRow(0, source.Cells[table.fileColumns..]).IsEmpty
                    ? $"it has more cells than the header has names ({table.fileColumns}). "
                        + "A decimal comma needs quotes, or semicolons between the cells."
                : source.Cells.Length <= Array.FindIndex(file.Inputs, input => input >= 0)
                    ? "it ends before the first column that sets a value."
                : null;
            for (int c = 0; c < table.fileColumns; c++)
            {
                var cell = cells[c] = c < source.Cells.Length ? source.Cells[c] : default;
                if (file.Inputs[c] < 0)
                {
                    continue;
                }

                string? fault = null;
                ref double input = ref rows.Input(file.Inputs[c]);
                input =
                    cell.Kind == CellKind.Number ? cell.Number
                    : string.IsNullOrWhiteSpace(cell.Text) ? input
                    : file.Numbers.Read(cell.Text, out fault);
                cells[c] = fault is null ? input : cell;
                first ??= fault is null
                    ? null
                    : $"{table.Columns[c].Title} = \""
                        + (
                            cell.Text!.Length > 40
                                ? string.Concat(cell.Text.EnumerateRunes().Take(40)) + "…"
                                : cell.Text
                        )
                        + $"\" {fault}.";
            }

            return first;
        }
    }
}
