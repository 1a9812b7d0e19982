using System.Runtime.InteropServices;
using ModelDsl.Runtime;

namespace ModelDsl.Reports;

/// <summary>
/// The columns of a sweep, and how one row of it is filled in. Each row of the file, if there is one, is taken with
/// every combination of the axes.
/// </summary>
internal sealed partial class SweepTable
{
    private const string InBox = "certified in a box, not everywhere";
    private const string Unexplained = "no answer was found; solve this row alone for the cause";

    private readonly Model owner;
    private readonly string[] resultNames;
    private readonly BoundModel model;
    private readonly ScenarioFile? file;
    private readonly Axis[] axes;
    private readonly int fileColumns;

    /// <param name="owner">The model.</param>
    /// <param name="file">The file of scenarios, if there is one.</param>
    /// <param name="axes">The values to combine with each of its rows.</param>
    /// <param name="certify">Whether to prove the rows; by default only if they are few.</param>
    public SweepTable(Model owner, ScenarioFile? file, Axis[] axes, bool? certify)
    {
        (model, this.file, this.axes, fileColumns) = (owner.Bound, file, axes, file?.Titles.Length ?? 0);
        this.owner = owner;
        Combinations = axes.Aggregate(1L, (product, axis) =>
            (double)product * axis.Count <= Grammar.Limits.SweepRows ? product * axis.Count : throw Axis.TooMany()
        );
        LeastRows = Combinations * (file?.LeastRows ?? 1);
        int[] varied = [.. file?.Inputs.Where(input => input >= 0) ?? [], .. axes.Select(axis => axis.Input)];
        Varied = varied;
        Certifies = certify ?? LeastRows <= Batch.ProvedRows;
        Batch = owner.Items is null ? new(owner.Compiled, owner.Scenario, varied, Certifies) : null;
        string[] names = owner.InputNames;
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
        resultNames = owner.Items is { } items
            ? [model.Objective.Name, .. Widest(items, axes).ResultNames()]
            :
            [
                .. model.Tiers.Select(tiers => tiers.Name),
                .. names[model.Parameters.Length..],
                model.Objective.Name,
                .. model.ReportNames,
            ];
        Column[] results = Array.ConvertAll(resultNames, name => new Column(
            name,
            IsName: model.TierIndex(name) < 0 || owner.Items is not null
        )
        {
            Head = "tier of " + name,
        });
        Column[] own =
        [
            new("status", IsText: true) { IsAside = true },
            Column.Case,
            new("certified", IsText: true) { IsAside = true },
            new("message", IsText: true) { IsAside = true },
        ];

        // The results keep their names, unless one of ours has it; an input of the same name gives way.
        var all = Column.Distinct([.. own, .. results, .. inputs.Select(input => input with { IsInput = true })], k =>
            k < own.Length
        );
        Columns = [.. all[^inputs.Length..], .. own[..2], .. all[own.Length..^inputs.Length], .. own[2..]];
    }

    public Column[] Columns { get; }

    public long Combinations { get; }

    /// <summary>How many rows there are; of a long file, only the start has been counted.</summary>
    public long LeastRows { get; }

    public bool Certifies { get; }

    /// <summary>What solves the rows together; a model with items has none.</summary>
    public Batch? Batch { get; }

    // The inputs that the rows set.
    private int[] Varied { get; }

    /// <summary>A thread's own means to fill in rows.</summary>
    public sealed class Filler
    {
        private readonly SweepTable table;
        private readonly CancellationToken stop;
        private readonly BlockSolver? block;
        private readonly double[] reports;
        private readonly double[] defaults;
        private readonly List<int> readable = [];
        private double[] inputs = [];
        private Cell[] allCells = [];
        private bool[] isAnswered = [];
        private List<FileRow?> sources = [];

        public Filler(SweepTable table, CancellationToken stop)
        {
            (this.table, this.stop, block) = (
                table,
                stop,
                table.Batch is null ? null : new BlockSolver(table.Batch, Receive)
            );
            reports = new double[table.model.ReportNames.Length];
            double[] all = [.. table.owner.Scenario.Parameters, .. table.owner.Scenario.Held];
            defaults = Array.ConvertAll(table.Varied, input => block is null ? double.NaN : all[input]);
        }

        /// <summary>Solves a block of rows, each with its row of the file. The first has this index.</summary>
        public void Fill(long first, List<FileRow?> rowsOfFile)
        {
            sources = rowsOfFile;
            Buffers.Reserve(ref inputs, sources.Count * defaults.Length);
            Buffers.Reserve(ref allCells, sources.Count * table.Columns.Length);
            Buffers.Reserve(ref isAnswered, sources.Count);
            Array.Clear(allCells);
            readable.Clear();
            for (int row = 0; row < sources.Count; row++)
            {
                var cells = Cells(row, 1).AsSpan();
                var values = inputs.AsSpan(row * defaults.Length, defaults.Length);
                defaults.CopyTo(values);
                string? fault = sources[row] is { } source ? Read(source, cells, values) : null;
                long rest = first + row;
                for (int k = table.axes.Length - 1; k >= 0; k--)
                {
                    (rest, long place) = Math.DivRem(rest, table.axes[k].Count);
                    cells[table.fileColumns + k] = values[^(table.axes.Length - k)] = table.axes[k][place];
                }

                if (block is null)
                {
                    stop.ThrowIfCancellationRequested();
                    isAnswered[row] = table.SolveItems(values, cells[(table.fileColumns + table.axes.Length)..], fault);
                }
                else if (fault is null)
                {
                    readable.Add(row);
                }
                else
                {
                    Receive(row, fault);
                }
            }

            block?.Solve(inputs, CollectionsMarshal.AsSpan(readable));
        }

        /// <summary>The cells of some rows of the last block.</summary>
        public ArraySegment<Cell> Cells(int first, int count) =>
            new(allCells, first * table.Columns.Length, count * table.Columns.Length);

        public int Unanswered(int first, int count) => isAnswered.AsSpan(first, count).Count(false);

        private void Receive(int row, string? fault)
        {
            stop.ThrowIfCancellationRequested();
            isAnswered[row] = Write(Cells(row, 1), sources[row], fault);
        }

        // False if the row has no answer.
        private bool Write(Span<Cell> cells, FileRow? source, string? fault)
        {
            var rows = block!.Rows;
            var solver = rows.Solver;
            int at = table.fileColumns + table.axes.Length;
            (cells[at++], cells[^2], cells[^1]) = (
                fault is null ? solver.Status.Word() : "error",
                fault is null && rows.IsCertified,
                fault is null || source is null ? fault : $"{table.file!.Place} {source.Number}: {fault}"
            );
            if (fault is null && solver.HasPassedOver && !rows.IsCertified)
            {
                cells[^1] = AnswerWarnings.PassedOverInBrief;
            }

            if (fault is null && solver.IsGame && Doubts(solver) is { Length: > 0 } doubts)
            {
                cells[^1] = doubts;
            }

            if (fault is not null || solver.Status > SolveStatus.Supremum)
            {
                cells[at..^2].Clear();
                bool isUnexplained = cells[^1].Text is null && solver.Status == SolveStatus.Unknown;
                cells[^1] = isUnexplained ? Unexplained : cells[^1];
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

            cells[^1] = rows.IsCertified && !solver.IsCertifiedEverywhere ? InBox : cells[^1];
            return true;
        }

        private string Doubts(Solver solver) =>
            string.Join(' ', new Games.GameSolutions(table.owner.Compiled, table.owner.Scenario).Doubts(solver));

        private string? Read(FileRow source, Span<Cell> cells, Span<double> values)
        {
            int next = 0;
            var file = table.file!;
            string? first =
                source.Cells.Length > table.fileColumns && !new FileRow(0, source.Cells[table.fileColumns..]).IsEmpty
                    ? $"it has more cells than the header has names ({table.fileColumns}). "
                        + "A decimal comma needs quotes, or semicolons between the cells."
                : file.IsText && source.Cells.Length <= Array.FindIndex(file.Inputs, input => input >= 0)
                    ? "it ends before the first column that sets a value."
                : null;
            for (int c = 0; c < table.fileColumns; c++)
            {
                var cell = cells[c] = c < source.Cells.Length ? source.Cells[c] : default;
                if (file.Inputs[c] < 0)
                {
                    // With its text, a number is never rounded for show.
                    cells[c] = cell.Kind == CellKind.Number ? cell with { Text = cell.ToString() } : cell;
                    continue;
                }

                double value = file.Numbers.Read(cell, file.IsInPercent[c], out string? fault);
                ref double input = ref values[next++];
                input = cell.IsBlank ? input : value;
                cells[c] = fault is null ? input : cell;
                first ??= fault is null ? null : $"{table.Columns[c].Title} = {cell.Quote()} {fault}.";
            }

            return first;
        }
    }
}
