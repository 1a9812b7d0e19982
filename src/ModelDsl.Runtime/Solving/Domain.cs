namespace ModelDsl.Runtime;

/// <summary>One piece at one scenario: its box, and the constraints that need attention. Reused from piece to piece.</summary>
internal sealed class Domain(Problem problem)
{
    /// <summary>How far out an infinite end is searched, and the reciprocal of how near an end that cannot be evaluated.</summary>
    public const double Far = 1e30;

    public double[] Constants { get; } = new double[problem.ConstantCount];

    public bool[] Whole { get; } = problem.Whole;

    public Piece Piece { get; private set; } = problem.Pieces[0];

    public double[] Low { get; } = new double[problem.Decisions];

    public double[] High { get; } = new double[problem.Decisions];

    public bool[] LowOpen { get; } = new bool[problem.Decisions];

    public bool[] HighOpen { get; } = new bool[problem.Decisions];

    /// <summary>The first <see cref="LiveCount"/> are the indices of the constraints that are not idle.</summary>
    public int[] Live { get; } = new int[problem.Pieces.Max(piece => piece.Constraints.Length)];

    public int LiveCount { get; private set; }

    /// <summary>Takes up a piece, with the decisions fixed that are not NaN in <paramref name="held"/>. False if it is plainly empty.</summary>
    public bool Enter(Piece piece, ReadOnlySpan<double> held)
    {
        Piece = piece;
        foreach (var condition in piece.Conditions)
        {
            if (!condition.Holds(Constants))
            {
                return false;
            }
        }

        for (int i = 0; i < Low.Length; i++)
        {
            bool free = held.IsEmpty || double.IsNaN(held[i]);
            (Low[i], High[i], LowOpen[i], HighOpen[i]) = (
                free ? double.NegativeInfinity : held[i],
                free ? double.PositiveInfinity : held[i],
                free,
                free
            );
        }

        foreach (var bound in piece.Bounds)
        {
            int i = bound.Decision;
            double value = Constants[bound.Slot];
            ref double end = ref bound.IsUpper ? ref High[i] : ref Low[i];
            ref bool open = ref bound.IsUpper ? ref HighOpen[i] : ref LowOpen[i];
            double inward = Special.Gap(end, value) * (bound.IsUpper ? 1 : -1);
            (end, open) =
                inward < 0 ? (end, open)
                : inward == 0 ? (end, open || bound.IsOpen)
                : (value, bound.IsOpen);
        }

        for (int i = 0; i < Low.Length; i++)
        {
            if (Whole[i])
            {
                (Low[i], High[i]) = (LeastWhole(Low[i], LowOpen[i]), 0 - LeastWhole(-High[i], HighOpen[i]));
                (LowOpen[i], HighOpen[i]) = (double.IsInfinity(Low[i]), double.IsInfinity(High[i]));
            }

            double width = Special.Gap(High[i], Low[i]);
            if (!(width > 0 || (width == 0 && ((piece.IsFace && double.IsFinite(Low[i])) || !(LowOpen[i] || HighOpen[i])))))
            {
                return false;
            }

            High[i] = width == 0 ? Low[i] : High[i];
        }

        LiveCount = 0;
        for (int j = 0; j < piece.Constraints.Length; j++)
        {
            if (piece.Constraints[j].IdleSlot is var slot && !(slot >= 0 && Constants[slot] <= 0))
            {
                Live[LiveCount++] = j;
            }
        }

        return true;
    }

    private static double LeastWhole(double low, bool open) =>
        Special.Gap(low, Math.Round(low)) == 0 ? Math.Round(low) + (open ? 1 : 0) : Math.Ceiling(low);
}
