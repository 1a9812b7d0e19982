namespace ModelDsl.Runtime;

/// <summary>Solves a small linear system, which need not be symmetric, by Gauss's elimination with pivoting.</summary>
internal sealed class Elimination(Tables tables)
{
    private readonly int longestRow = 2 * tables.Decisions + 1;
    private readonly double[] entries = new double[2 * tables.Decisions * (2 * tables.Decisions + 1)];

    public double[] Solution { get; } = new double[2 * tables.Decisions];

    /// <summary>Sets an entry. The column after the last unknown's is the right side.</summary>
    public void Put(int row, int column, double value)
    {
        entries[row * longestRow + column] = value;
    }

    /// <summary>False unless the system of so many equations has one finite solution.</summary>
    public bool Solve(int count)
    {
        for (int column = 0; column < count; column++)
        {
            RaisePivot(column, count);
            for (int row = column + 1; row < count; row++)
            {
                double factor = entries[row * longestRow + column] / entries[column * longestRow + column];
                for (int k = column; k <= count; k++)
                {
                    entries[row * longestRow + k] -= factor * entries[column * longestRow + k];
                }
            }
        }

        bool isFinite = true;
        for (int done = 0; done < count; done++)
        {
            int row = count - 1 - done;
            double rest = entries[row * longestRow + count];
            for (int k = row + 1; k < count; k++)
            {
                rest -= entries[row * longestRow + k] * Solution[k];
            }

            Solution[row] = rest / entries[row * longestRow + row];
            isFinite = isFinite && double.IsFinite(Solution[row]);
        }

        return isFinite;
    }

    private void RaisePivot(int column, int count)
    {
        int pivot = column;
        for (int row = column + 1; row < count; row++)
        {
            bool isLarger =
                Math.Abs(entries[row * longestRow + column]) > Math.Abs(entries[pivot * longestRow + column]);
            pivot = isLarger ? row : pivot;
        }

        for (int k = column; k <= count; k++)
        {
            double lower = entries[pivot * longestRow + k];
            entries[pivot * longestRow + k] = entries[column * longestRow + k];
            entries[column * longestRow + k] = lower;
        }
    }
}
