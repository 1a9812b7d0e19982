using System.Runtime.ExceptionServices;

namespace ModelDsl.Reports;

/// <summary>
/// Streams a sweep through several threads. Each takes the next block of rows, solves it, and leaves it to be written
/// in its turn. Few blocks may wait, so memory stays flat.
///
/// Rows come from a ScenarioFile, which a CsvReader or a WorkbookReader feeds, and from each Axis. The SweepTable
/// solves them and makes their cells, for a TableWriter.
/// </summary>
internal sealed class SweepRunner(SweepTable table, IEnumerable<FileRow>? sources, TableWriter writer, bool isAligned)
{
    // So many rows are written at a time. An aligned table sets its widths by them, so its blocks are no shorter.
    private const int PageRows = 512;
    private const int MostWaiting = 48;
    private readonly object reading = new(),
        writing = new();
    private readonly Dictionary<long, (int Count, int Missing, Action Write)> finished = [];
    private long taken,
        written,
        unanswered;
    private FileRow? current;
    private bool isExhausted;
    private volatile ExceptionDispatchInfo? failure;

    public long Written => Interlocked.Read(ref written);

    public long Unanswered => unanswered;

    public void Run(int threads, Action tick, CancellationToken stop)
    {
        using var rows = sources?.GetEnumerator();
        table.Batch?.Compiled.MakeAll(forSweep: true);
        if (OperatingSystem.IsBrowser())
        {
            Work(rows, tick, stop);
        }
        else
        {
            WorkOnThreads(rows, threads, tick, stop);
        }
        failure?.Throw();
        if (written == 0)
        {
            writer.Render([], isFirst: true)();
        }

        writer.Finish();
    }

    private void WorkOnThreads(IEnumerator<FileRow>? rows, int threads, Action tick, CancellationToken stop)
    {
        var workers = Enumerable
            .Range(0, threads)
            .Select(_ => new Thread(() => Work(rows, null, stop), 16 << 20) { IsBackground = true })
            .ToList();
        workers.ForEach(worker => worker.Start());
        foreach (var worker in workers)
        {
            while (!worker.Join(100))
            {
                tick();
            }
        }
    }

    private void Work(IEnumerator<FileRow>? rows, Action? afterBlock, CancellationToken stop)
    {
        try
        {
            var filler = new SweepTable.Filler(table, stop);
            List<FileRow?> block = [];
            while (Take(rows, block) is var first && block.Count > 0)
            {
                filler.Fill(first, block);
                for (int start = 0; start < block.Count; start += PageRows)
                {
                    int count = Math.Min(PageRows, block.Count - start);
                    var write = writer.Render(filler.Cells(start, count), first + start == 0);
                    InTurn(first + start, count, filler.Unanswered(start, count), write);
                }
                afterBlock?.Invoke();
            }
        }
        catch (Exception fault)
        {
            lock (writing)
            {
                failure ??= ExceptionDispatchInfo.Capture(fault);
                Monitor.PulseAll(writing);
            }
        }
    }

    // Returns the index of the block's first row.
    private long Take(IEnumerator<FileRow>? rows, List<FileRow?> block)
    {
        lock (reading)
        {
            int size = table.Batch?.BlockRows(Math.Max(table.LeastRows, taken)) ?? 1;
            size = isAligned ? (size + PageRows - 1) / PageRows * PageRows : size;
            block.Clear();
            while (block.Count < size && !isExhausted && failure is null)
            {
                if (taken % table.Combinations == 0)
                {
                    isExhausted = rows is null ? taken > 0 : !rows.MoveNext();
                    current = isExhausted ? null : rows?.Current;
                }

                if (!isExhausted)
                {
                    block.Add(++taken <= Grammar.Limits.SweepRows ? current : throw Axis.TooMany());
                }
            }

            return taken - block.Count;
        }
    }

    private void InTurn(long first, int count, int missing, Action write)
    {
        lock (writing)
        {
            finished[first] = (count, missing, write);
            while (failure is null && finished.Remove(written, out var next))
            {
                next.Write();
                (written, unanswered) = (written + next.Count, unanswered + next.Missing);
                Monitor.PulseAll(writing);
            }

            while (finished.Count > MostWaiting && first >= written && failure is null)
            {
                Monitor.Wait(writing);
            }
        }
    }
}
