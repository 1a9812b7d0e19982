using ModelDsl.Emit;

namespace ModelDsl;

/// <summary>
/// The compiled objective of one smooth part of a region, at the parameters of the model that made it. It does not test
/// whether a point lies in that part. Threads may share it, and it does not allocate.
/// </summary>
public sealed class CompiledFormula
{
    private const int Chunk = 128;
    private readonly CompiledKernels kernels;
    private readonly double[] constants;
    private readonly int decisions;
    private readonly double sign;
    private PointKernel? objective;

    internal CompiledFormula(CompiledPiece piece, double[] constants, int decisions, double sign, Solution place) =>
        (kernels, this.constants, this.decisions, this.sign, Case, Tiers, OutputLength) = (
            piece.Kernels,
            constants,
            decisions,
            sign,
            place.Case,
            place.Tiers,
            1 + decisions + decisions * decisions
        );

    /// <summary>The full dotted name of its case; <see langword="null"/> in a model with none.</summary>
    public string? Case { get; }

    /// <summary>The number of its tier, from 1, for each <c>tiers</c>.</summary>
    public IReadOnlyDictionary<string, int> Tiers { get; }

    /// <summary>How many numbers <see cref="Derivatives"/> writes.</summary>
    public int OutputLength { get; }

    /// <summary>Writes the objective at a point, then its gradient, then its Hessian row by row.</summary>
    public void Derivatives(double[] point, double[] output)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, decisions);
        ArgumentOutOfRangeException.ThrowIfLessThan(output.Length, OutputLength);
        (objective ??= kernels.Objective.Compiled)(constants, point, output);
        for (int k = 0; sign < 0 && k < OutputLength; k++)
        {
            output[k] = -output[k];
        }
    }

    /// <summary>
    /// Writes the objective at many points, by SIMD. <paramref name="points"/> holds every value of the first decision,
    /// then of the second, and so on.
    /// </summary>
    [System.Runtime.CompilerServices.SkipLocalsInit]
    public void Values(ReadOnlySpan<double> points, Span<double> values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(points.Length, decisions * values.Length);
        Span<double> inputs = stackalloc double[decisions * Chunk],
            outputs = stackalloc double[Chunk];
        for (int start = 0; start < values.Length; start += Chunk)
        {
            int count = Math.Min(Chunk, values.Length - start),
                padded = (count + 7) / 8 * 8;
            for (int i = 0; i < decisions; i++)
            {
                points.Slice(i * values.Length + start, count).CopyTo(inputs[(i * padded)..]);
                inputs[(i * padded + count)..((i + 1) * padded)].Fill(1);
            }

            // A chunk with no padding is written in place.
            Span<double> written = padded == count ? values.Slice(start, count) : outputs;
            kernels.Values.Compiled.Run(constants, constants, 1, inputs, padded, written);
            for (int k = 0; sign < 0 && k < count; k++)
            {
                written[k] = -written[k];
            }

            written[..count].CopyTo(values[start..]);
        }
    }
}
