using ModelDsl.Runtime;

namespace ModelDsl.Solving;

/// <summary>
/// Takes a row's answer from the <see cref="RowSolver"/>, or what is wrong with its inputs. A later one replaces it.
/// </summary>
internal delegate void RowReceiver(int row, string? fault);

/// <summary>
/// Solves a block of rows. Each thread needs its own.
///
/// The rows are halved, along their widest input, until a group is close enough for a <see cref="SharedProof"/>. What
/// is left over is solved row by row with a short scan. Without a proof for each row, samples are checked against the
/// full search, and after a miss all that was not shown by concavity is done again with that.
/// </summary>
internal sealed class BlockSolver(Batch batch, RowReceiver receive)
{
    // A shared proof costs as much as a few rows of the full search.
    private const int FewestSharers = 6;
    private const int RowsToSeekConcavity = 1000;
    private const double FirstSpread = 0.4;

    // After a failure the next try is narrower, and after a success it may be wider.
    private const double Narrowing = 0.7;
    private const double Widening = 1.15;

    private const int BoxesPerSharer = 60;
    private const int FewestBoxes = 1000;
    private const int MostBoxes = 8000;

    // The panels of integrals count as boxes too.
    private const int QuadratureFactor = 20;

    // The floor lies this many times further below the middle optimum than the optima on the box's axes suggest.
    private const double FloorMargin = 1.3;

    // Quick rows pay for this many tries at sharing, and samples, and for one more of each in so many rows.
    private const int FirstTries = 40;
    private const int FirstSamples = 6;
    private const int RowsPerSample = 4096;

    private const double Agreement = 1e-9;
    private static readonly int[] Sides = [16, 32, 64];

    private readonly int width = batch.Varied.Length;
    private readonly List<int> leftOver = [];
    private readonly List<int> unsure = [];
    private double[] inputs = [];
    private int[] order = [];
    private int[] spare = [];
    private double[] objectives = [];
    private double allowedSpread;
    private int triesLeft;

    public RowSolver Rows { get; } = new(batch);

    private Solver Solver => Rows.Solver;

    /// <param name="values">The varied inputs of each row in turn. A fixed decision may be NaN, which frees it.</param>
    /// <param name="rows">Which of those rows to solve.</param>
    public void Solve(double[] values, ReadOnlySpan<int> rows)
    {
        Solver.ForgetIntegrals();
        inputs = values;
        if (Solver.IsGame)
        {
            Array.ForEach(rows.ToArray(), SolveFully);
            return;
        }

        Buffers.Reserve(ref order, rows.Length);
        Buffers.Reserve(ref spare, rows.Length);
        Buffers.Reserve(ref objectives, rows.IsEmpty ? 0 : rows[^1] + 1);
        rows.CopyTo(order);
        leftOver.Clear();
        unsure.Clear();
        allowedSpread = FirstSpread;
        triesLeft = batch.Certifies ? int.MaxValue : FirstTries + rows.Length / RowsPerSample;
        Divide(order.AsSpan(0, rows.Length));
        if (batch.Certifies)
        {
            ProveEach();
            return;
        }

        if (!Samples(unsure).All(IsConfirmed))
        {
            leftOver.AddRange(unsure);
            leftOver.ForEach(SolveFully);
            return;
        }

        ScanEach();
    }

    private string? Take(int row) => Rows.Take(inputs.AsSpan(row * width, width));

    private void Divide(Span<int> rows)
    {
        if (rows.Length < FewestSharers || triesLeft <= 0)
        {
            leftOver.AddRange(rows);
            return;
        }

        var box = new RowBox(batch, inputs, rows);
        if (box.Spread <= allowedSpread)
        {
            triesLeft--;
            var proof = Share(box, rows.Length);

            // Concavity makes each row much cheaper, and may yet be shown on a smaller box.
            bool isWorthRetrying = rows.Length >= (batch.Certifies ? RowsToSeekConcavity : 10 * RowsToSeekConcavity);
            proof = isWorthRetrying && proof?.Candidates[0].IsConcave == false ? null : proof;
            allowedSpread = proof is null ? Narrowing * box.Spread : Widening * allowedSpread;
            if (proof is not null)
            {
                SolveWithin(proof, rows);
                return;
            }
        }

        int lower = IsTooScattered(box, rows.Length) ? 0 : Partition(rows, box.Widest, box.Sides[box.Widest].Middle);
        if (lower == 0 || lower == rows.Length)
        {
            leftOver.AddRange(rows);
            return;
        }

        Divide(rows[..lower]);
        Divide(rows[lower..]);
    }

    // Whether evenly scattered rows would be too few by the time that their box is small enough.
    private bool IsTooScattered(RowBox box, int count)
    {
        int moving = box.Sides.Count(side => side.Width > 0);
        return moving > 2 && count * Math.Pow(allowedSpread / box.Spread, moving) < 1;
    }

    // Puts the rows whose input is below the cut first, and keeps their order. Returns how many they are.
    private int Partition(Span<int> rows, int input, double cut)
    {
        var (lower, upper) = (0, 0);
        foreach (int row in rows)
        {
            (inputs[row * width + input] < cut ? ref rows[lower++] : ref spare[upper++]) = row;
        }

        spare.AsSpan(0, upper).CopyTo(rows[lower..]);
        return lower;
    }

    private SharedProof? Share(RowBox box, int count)
    {
        double[] middle = Array.ConvertAll(box.Sides, side => side.Middle);
        double OptimumAt(double[] values)
        {
            if (Rows.Take(values) is not null)
            {
                return double.NaN;
            }

            Solver.Solve(SearchPlan.Thorough, Rows.Held);
            return Solver.Status == SolveStatus.Optimal ? Solver.Optima.Value[Solver.Optima.Best] : double.NaN;
        }

        double OptimumWith(int k, double value) => OptimumAt([.. middle[..k], value, .. middle[(k + 1)..]]);
        double[] onAxes =
        [
            .. Enumerable
                .Range(0, width)
                .Where(k => box.Sides[k].Width > 0)
                .Select(k => Math.Min(OptimumWith(k, box.Sides[k].Low), OptimumWith(k, box.Sides[k].High))),
        ];
        double centre = OptimumAt(middle);
        double floor =
            centre - FloorMargin * onAxes.Sum(least => Math.Max(0, centre - least)) - Tolerance.Gap * Math.Abs(centre);
        int boxes = Math.Clamp(BoxesPerSharer * count, FewestBoxes, MostBoxes);
        int budget = Math.Min(
            batch.Compiled.NeedsQuadrature ? QuadratureFactor * boxes : boxes,
            batch.Compiled.ProofBudget
        );
        return double.IsFinite(floor) ? Solver.Share(box.Parameters(), floor, budget) : null;
    }

    private void SolveWithin(SharedProof proof, Span<int> rows)
    {
        foreach (int row in rows)
        {
            string? fault = Take(row);
            if (fault is null && !Rows.SolveWithin(proof))
            {
                leftOver.Add(row);
                continue;
            }

            if (fault is null && !batch.Certifies && !Solver.Search.IsSure)
            {
                objectives[row] = Solver.Objective;
                unsure.Add(row);
            }

            receive(row, fault);
        }
    }

    private void SolveFully(int row)
    {
        string? fault = Take(row);
        if (fault is null)
        {
            Rows.SolveFully();
        }

        receive(row, fault);
    }

    private void SolveNear(int row, SearchPlan plan)
    {
        if (Take(row) is null && Rows.SolveNear(plan))
        {
            receive(row, null);
        }
        else
        {
            SolveFully(row);
        }
    }

    // A proof that reaches everywhere needs no full scan before it.
    private void ProveEach()
    {
        SearchPlan? plan = null;
        foreach (int row in leftOver)
        {
            if (plan is not null)
            {
                SolveNear(row, plan);
                continue;
            }

            SolveFully(row);
            plan = Solver.IsCertifiedEverywhere ? new(Sides[0], Anchors.Of([Solver.AllOptima()])) : null;
        }
    }

    // The shortest scan that agrees with the full search on the samples, if every longer one does too.
    private void ScanEach()
    {
        var samples = Samples(leftOver).FindAll(row => Take(row) is null);
        List<List<Optimum>> optima = [];
        Solver.Search.HasRivals = false;
        foreach (int row in samples)
        {
            SolveFully(row);
            objectives[row] = Solver.Objective;
            optima.Add(Solver.AllOptima());
        }

        bool Suffices(SearchPlan plan) =>
            samples.TrueForAll(row => Take(row) is null && (!Rows.SolveNear(plan) || IsAsBefore(row)));
        var plans = Enumerable.Reverse(Sides).Select(side => new SearchPlan(side, Anchors.Of(optima)));
        // Where there are several peaks, a short scan that found the best on the samples was only lucky.
        bool hasOnePeak = !Solver.Search.HasRivals || batch.Compiled.Problem.Tables.HasWhole;
        plans = plans.Where(_ => hasOnePeak).Prepend(SearchPlan.Thorough);
        var shortest = samples.Count == 0 ? null : plans.TakeWhile(Suffices).LastOrDefault();
        var done = samples.ToHashSet();
        foreach (int row in leftOver.Where(row => !done.Contains(row)))
        {
            if (shortest is null)
            {
                SolveFully(row);
            }
            else
            {
                SolveNear(row, shortest);
            }
        }
    }

    private bool IsConfirmed(int row)
    {
        Take(row);
        Rows.SolveFully();
        return IsAsBefore(row);
    }

    private bool IsAsBefore(int row) =>
        Math.Abs(Solver.Objective - objectives[row]) <= Agreement * Math.Abs(objectives[row]);

    // The rows at which each input is least and greatest, and others at even steps.
    private List<int> Samples(List<int> rows)
    {
        int count = Math.Min(rows.Count, FirstSamples + rows.Count / RowsPerSample);
        var spaced = Enumerable.Range(0, count).Select(k => rows[(int)((k + 0.5) * rows.Count / count)]);
        return count == 0 ? [] : [.. spaced.Concat(new RowBox(batch, inputs, [.. rows]).Extremes).Distinct()];
    }
}
