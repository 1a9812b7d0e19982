namespace ModelDsl.Runtime;

/// <summary>An orthonormal basis built from the normals of the constraints in force, by Gram-Schmidt, in scaled coordinates.</summary>
internal sealed class Frame(int n)
{
    // The k-th normal is the sum over j <= k of weights[k, j] times basis vector j.
    private readonly double[] weights = new double[(n + 1) * n];

    /// <summary>Vector k starts at k*n. The one at <see cref="Count"/> is where the next normal is written.</summary>
    public double[] Basis { get; } = new double[(n + 1) * n];

    /// <summary>What each vector came from, as told to <see cref="Add"/>.</summary>
    public int[] Owners { get; } = new int[n];

    public int Count { get; set; }

    public Span<double> Next => Basis.AsSpan(Count * n, n);

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    public Span<double> Vector(int k) => Basis.AsSpan(k * n, n);

    /// <summary>Takes in <see cref="Next"/>, unless it depends on the earlier normals.</summary>
    public bool Add(int owner)
    {
        var next = Next;
        double before = Dot(next, next);
        for (int j = 0; j < Count; j++)
        {
            double weight = weights[Count * n + j] = Dot(next, Vector(j));
            for (int i = 0; i < n; i++)
            {
                next[i] -= weight * Basis[j * n + i];
            }
        }

        double after = Dot(next, next);
        if (Count == n || !(after > 1e-18 * before))
        {
            return false;
        }

        double length = weights[Count * n + Count] = Math.Sqrt(after);
        for (int i = 0; i < n; i++)
        {
            next[i] /= length;
        }

        Owners[Count++] = owner;
        return true;
    }

    /// <summary>Takes in a coordinate axis, which has no owner.</summary>
    public void AddAxis(int i)
    {
        Next.Clear();
        Next[i] = 1;
        Add(-1);
    }

    /// <summary>The combination of the normals that is nearest to <paramref name="gradient"/>.</summary>
    public void Multipliers(ReadOnlySpan<double> gradient, Span<double> multipliers)
    {
        for (int k = Count - 1; k >= 0; k--)
        {
            double rest = Dot(gradient, Vector(k));
            for (int later = k + 1; later < Count; later++)
            {
                rest -= multipliers[later] * weights[later * n + k];
            }

            multipliers[k] = rest / weights[k * n + k];
        }
    }

    /// <summary>The shortest step whose product with each normal is its <paramref name="targets"/> entry, which are overwritten.</summary>
    public void Reach(Span<double> targets, Span<double> step)
    {
        step.Clear();
        for (int k = 0; k < Count; k++)
        {
            targets[k] = (targets[k] - Dot(weights.AsSpan(k * n, k), targets)) / weights[k * n + k];
            for (int i = 0; i < n; i++)
            {
                step[i] += targets[k] * Basis[k * n + i];
            }
        }
    }
}
