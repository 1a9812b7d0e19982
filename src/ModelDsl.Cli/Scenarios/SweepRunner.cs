using System.Runtime.ExceptionServices;

namespace ModelDsl.Cli;

/// <summary>
/// Streams a sweep through several threads. Each takes the next block of rows, solves it, and leaves it to be written
/// in its turn. Few blocks may wait, so memory stays flat.
///
/// Rows come from a ScenarioFile, which a CsvReader or a WorkbookReader feeds, and from each Axis. The SweepTable
/// solves them and makes their cells, for a TableWriter.
/// </summary>
internal sealed class SweepRunner(SweepTable table, IEnumerable<FileRow>? sources, TableWriter writer, int blockRows)
{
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
        var workers = Enumerable
            .Range(0, threads)
            .Select(_ => new Thread(() => Work(rows, stop), 16 << 20) { IsBackground = true })
            .ToList();
        workers.ForEach(worker => worker.Start());
        foreach (var worker in workers)
        {
            while (!worker.Join(100))
            {
                tick();
            }
        }

        failure?.Throw();
        if (written == 0)
        {
            writer.Render([], isFirst: true)();
        }

        writer.Finish();
    }

    private void Work(IEnumerator<FileRow>? rows, CancellationToken stop)
    {
        try
        {
            var (filler, width) = (table.NewFiller(), table.Columns.Length);
            var (block, cells) = (new FileRow?[blockRows], new Cell[blockRows * width]);
            while (Take(rows, block) is (var first, > 0 and var count))
            {
                Array.Clear(cells);
                int missing = 0;
                for (int k = 0; k < count && failure is null; k++)
                {
                    stop.ThrowIfCancellationRequested();
                    missing += filler.Fill(first + k, block[k], cells.AsSpan(k * width, width)) ? 0 : 1;
                }

                InTurn(first, count, missing, writer.Render(new(cells, 0, count * width), first == 0));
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

    private (long First, int Count) Take(IEnumerator<FileRow>? rows, FileRow?[] block)
    {
        lock (reading)
        {
            int count = 0;
            while (count < block.Length && !isExhausted && failure is null)
            {
                if (taken % table.Combinations == 0)
                {
                    isExhausted = rows is null ? taken > 0 : !rows.MoveNext();
                    current = isExhausted ? null : rows?.Current;
                }

                if (!isExhausted)
                {
                    block[count++] = ++taken <= Grammar.Limits.SweepRows ? current : throw Axis.TooMany();
                }
            }

            return (taken - count, count);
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

            while (finished.Count > MostWaiting && failure is null)
            {
                Monitor.Wait(writing);
            }
        }
    }
}
