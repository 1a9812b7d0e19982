using MathNet.Numerics.LinearAlgebra;

namespace ModelDsl.Solving;

/// <summary>
/// The Karush-Kuhn-Tucker conditions at an optimum, linearised and free of units. Formula 0 is the objective, and the
/// others are the constraints that bind. A shift is a formula's derivative by a parameter, followed by the gradient of
/// that.
/// </summary>
internal sealed class KktSystem
{
    private readonly double[][] local;
    private readonly double[] scale;
    private readonly double[] weights;
    private readonly double[] multipliers = [];
    private readonly Matrix<double>? matrix;
    private readonly int free;

    /// <param name="local">Each formula's value, gradient and Hessian.</param>
    /// <param name="scale">The size of each decision that can move.</param>
    public KktSystem(double[][] local, double[] scale)
    {
        (this.local, this.scale, free) = (local, scale, scale.Length);
        weights = [.. local.Select((_, row) => 1 / Math.Max(1e-300, Size(row)))];
        int binding = local.Length - 1;
        if (binding > 0)
        {
            var normals = Matrix<double>.Build.Dense(free, binding, (i, j) => Slope(1 + j, i) * weights[1 + j]);
            multipliers = [.. normals.QR().Solve(Vector<double>.Build.Dense(free, i => Slope(0, i) * weights[0]))];
        }

        if (free > 0 && multipliers.All(multiplier => Math.Abs(multiplier) > 1e-9))
        {
            var entries = Matrix<double>.Build.Dense(free + binding, free + binding, Entry);
            matrix =
                entries.Enumerate().All(double.IsFinite) && entries.Svd(false).S.Minimum() > 1e-10 ? entries : null;
        }
    }

    /// <summary>How fast the best value changes with the parameter.</summary>
    public double Envelope(double[][] shifts) => Lagrangian(row => shifts[row][0]) / weights[0];

    /// <summary>How fast each decision moves with the parameter; NaN at a degenerate optimum.</summary>
    public double[] Moves(double[][] shifts)
    {
        double Pull(int i) =>
            i < free
                ? Lagrangian(row => shifts[row][1 + i] * scale[i])
                : shifts[1 + i - free][0] * weights[1 + i - free];
        var step = matrix?.Solve(Vector<double>.Build.Dense(matrix.RowCount, i => -Pull(i)));
        return [.. scale.Select((size, i) => step is null ? double.NaN : step[i] * size)];
    }

    private double Slope(int row, int i) => local[row][1 + i] * scale[i];

    private double Curvature(int row, int i, int j) => local[row][1 + free + i * free + j] * scale[i] * scale[j];

    private double Size(int row) =>
        Enumerable.Range(0, free).Sum(i => Math.Abs(Slope(row, i)) + Math.Abs(Curvature(row, i, i)));

    private double Lagrangian(Func<int, double> of) =>
        of(0) * weights[0] - multipliers.Select((multiplier, j) => multiplier * of(1 + j) * weights[1 + j]).Sum();

    private double Entry(int i, int j) =>
        i < free && j < free ? Lagrangian(row => Curvature(row, i, j))
        : i < free ? -Slope(1 + j - free, i) * weights[1 + j - free]
        : j < free ? Slope(1 + i - free, j) * weights[1 + i - free]
        : 0;
}
