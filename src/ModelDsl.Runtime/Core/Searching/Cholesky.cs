namespace ModelDsl.Runtime;

/// <summary>
/// Solves a small symmetric system by the factors L D L', and so tells whether its matrix is positive definite.
/// </summary>
internal sealed class Cholesky(Tables tables)
{
    private readonly int n = tables.Decisions;

    // L below the diagonal, and D on it.
    private readonly double[] factors = new double[tables.Decisions * tables.Decisions];

    /// <summary>Only its lower triangle is read. Each row is as long as there are decisions.</summary>
    public double[] Matrix { get; } = new double[tables.Decisions * tables.Decisions];

    /// <summary>What is added to the diagonal.</summary>
    public double[] Shift { get; } = new double[tables.Decisions];

    /// <summary>The right side, and after <see cref="Solve"/> the solution.</summary>
    public double[] Vector { get; } = new double[tables.Decisions];

    /// <summary>
    /// Factors the first rows and columns of the shifted matrix. False unless that is safely positive definite.
    /// </summary>
    public bool Factor(int count)
    {
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                double sum = a == b ? Matrix[a * n + b] + Shift[a] : Matrix[a * n + b];
                for (int c = 0; c < b; c++)
                {
                    sum -= factors[a * n + c] * factors[b * n + c] * factors[c * n + c];
                }

                factors[a * n + b] = a == b ? sum : sum / factors[b * n + b];
            }

            if (
                !(
                    factors[a * n + a]
                    > Tolerance.Pivot * Math.Abs(Matrix[a * n + a]) + Tolerance.OverflowingPivot * Math.Abs(Vector[a])
                )
            )
            {
                return false;
            }
        }

        return true;
    }

    public void Solve(int count)
    {
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < a; b++)
            {
                Vector[a] -= factors[a * n + b] * Vector[b];
            }
        }

        for (int a = count - 1; a >= 0; a--)
        {
            Vector[a] /= factors[a * n + a];
            for (int b = a + 1; b < count; b++)
            {
                Vector[a] -= factors[b * n + a] * Vector[b];
            }
        }
    }
}
