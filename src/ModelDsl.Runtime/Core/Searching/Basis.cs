namespace ModelDsl.Runtime;

/// <summary>
/// An orthonormal basis built from the normals of the constraints in force, by Gram-Schmidt, in scaled coordinates.
/// </summary>
internal sealed class Basis(Tables tables)
{
    private readonly int n = tables.Decisions;

    // The k-th normal is the sum over j <= k of weights[k, j] times vector j.
    private readonly double[] weights = new double[(tables.Decisions + 1) * tables.Decisions];

    /// <summary>Vector k starts at k times the number of decisions.</summary>
    public double[] Vectors { get; } = new double[tables.Decisions * tables.Decisions];

    /// <summary>Where the next normal is written.</summary>
    public double[] Next { get; } = new double[tables.Decisions];

    /// <summary>What each vector came from, as told to <see cref="Add"/>.</summary>
    public int[] Owners { get; } = new int[tables.Decisions];

    /// <summary>One number for each normal: its multiplier, or what a step is to change it by.</summary>
    public double[] Amounts { get; } = new double[tables.Decisions];

    public int Count { get; set; }

    /// <summary>The product of a vector with the one at this index.</summary>
    public double Along(double[] vector, int k)
    {
        double sum = 0;
        for (int i = 0; i < n; i++)
        {
            sum += vector[i] * Vectors[k * n + i];
        }

        return sum;
    }

    /// <summary>Takes in <see cref="Next"/>, unless it depends on the earlier normals.</summary>
    public bool Add(int owner)
    {
        double before = SquaredLength();
        for (int j = 0; j < Count; j++)
        {
            double weight = Along(Next, j);
            weights[Count * n + j] = weight;
            for (int i = 0; i < n; i++)
            {
                Next[i] -= weight * Vectors[j * n + i];
            }
        }

        double after = SquaredLength();
        if (Count == n || !(after > Tolerance.Dependent * before))
        {
            return false;
        }

        double length = Math.Sqrt(after);
        weights[Count * n + Count] = length;
        for (int i = 0; i < n; i++)
        {
            Vectors[Count * n + i] = Next[i] / length;
        }

        Owners[Count] = owner;
        Count++;
        return true;
    }

    /// <summary>
    /// Fills the basis up with coordinate axes. One that lies mostly in its span would be inaccurate, and comes last.
    /// </summary>
    public void Complete()
    {
        for (int attempt = 0; attempt < 2 * n; attempt++)
        {
            int axis = attempt % n;
            double inside = 0;
            for (int k = 0; k < Count; k++)
            {
                inside += Vectors[k * n + axis] * Vectors[k * n + axis];
            }

            double most = attempt < n ? 0.6 : 1 - 0.5 / n;
            if (Count < n && inside < most)
            {
                for (int i = 0; i < n; i++)
                {
                    Next[i] = i == axis ? 1 : 0;
                }

                Add(-1);
            }
        }
    }

    /// <summary>
    /// Sets the amounts to the combination of the normals that is nearest to <paramref name="gradient"/>.
    /// </summary>
    public void FindMultipliers(double[] gradient)
    {
        for (int k = Count - 1; k >= 0; k--)
        {
            double rest = Along(gradient, k);
            for (int later = k + 1; later < Count; later++)
            {
                rest -= Amounts[later] * weights[later * n + k];
            }

            Amounts[k] = rest / weights[k * n + k];
        }
    }

    /// <summary>Writes to <see cref="Next"/> the shortest step whose product with each normal is its amount.</summary>
    public void FindShortestStep()
    {
        for (int i = 0; i < n; i++)
        {
            Next[i] = 0;
        }

        for (int k = 0; k < Count; k++)
        {
            for (int j = 0; j < k; j++)
            {
                Amounts[k] -= weights[k * n + j] * Amounts[j];
            }

            Amounts[k] /= weights[k * n + k];
            for (int i = 0; i < n; i++)
            {
                Next[i] += Amounts[k] * Vectors[k * n + i];
            }
        }
    }

    private double SquaredLength()
    {
        double sum = 0;
        for (int i = 0; i < n; i++)
        {
            sum += Next[i] * Next[i];
        }

        return sum;
    }
}
