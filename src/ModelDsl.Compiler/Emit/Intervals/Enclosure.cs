using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Emit;

/// <summary>Bounds on a problem at one scenario.</summary>
internal sealed class Enclosure(ProblemBounds programs, double[] parameters) : IEnclosure
{
    // After this many boxes of a piece, slopes are tightened by the Hessian.
    private const int EasyBoxes = 400;
    private readonly Work?[] work = new Work[programs.Problem.Pieces.Length];
    private Interval[]? constants;

    public bool CanBound(int piece) => !programs.Problem.Pieces[piece].Form.Objective.Has(Op.Integral);

    public Interval Constant(int slot)
    {
        if (constants is null)
        {
            programs.Setup.Run(programs.Setup.Prepare(parameters), [], constants = new Interval[programs.Problem.Setup.Outputs.Length]);
        }

        return constants[slot];
    }

    public void Ranges(int piece, Interval[] box, Interval[] output)
    {
        var own = Of(piece);
        own.Bounds.Ranges.Run(own.Ranges, box, own.Output);
        Array.Copy(own.Output, output, own.Formulas);
        output[0] = output[0]
            .Within(own.Output[own.Formulas].Low, own.Output[own.Formulas].High)
            .Within(own.Output[own.Formulas + 1].Low, own.Output[own.Formulas + 1].High);
    }

    public void Values(int piece, Interval[] point, Interval[] output) => Of(piece).Bounds.Values.Run(Of(piece).Values, point, output);

    public Regularity Slopes(int piece, Interval[] box, Interval[] output)
    {
        var own = Of(piece);
        var regularity = own.Bounds.Slopes.Run(own.Slopes, box, output);
        if (
            ++own.Boxes > EasyBoxes
            && regularity == Regularity.Smooth
            && Array.TrueForAll(box, side => side.IsFinite && (side.HasZero || side.Magnitude < 2 * side.Abs().Low))
        )
        {
            Tighten(piece, own, box, output);
        }

        return regularity;
    }

    // The mean-value form of the gradient itself: its excess width falls with the square of the box's.
    private void Tighten(int piece, Work own, Interval[] box, Interval[] slopes)
    {
        int n = box.Length;
        var program = programs.Curvatures(piece);
        if (program.Run(own.Curvatures ??= program.Prepare(parameters), box, own.Hessian) != Regularity.Smooth)
        {
            return;
        }

        for (int i = 0; i < n; i++)
        {
            own.Centre[i] = Math.Clamp(box[i].Middle, box[i].Low, box[i].High);
        }

        own.Bounds.Slopes.Run(own.Slopes, own.Centre, own.Output);
        for (int i = 0; i < n; i++)
        {
            var slope = own.Output[1 + i];
            for (int j = 0; j < n; j++)
            {
                slope += own.Hessian[i * n + j] * (box[j] - own.Centre[j]);
            }

            slopes[1 + i] = slope.IsEmpty ? slopes[1 + i] : slopes[1 + i].Within(slope.Low, slope.High);
        }
    }

    private Work Of(int piece) =>
        work[piece] ??= new(
            programs.Of(piece),
            parameters,
            programs.Problem.Decisions.Length,
            1 + programs.Problem.Pieces[piece].Constraints.Length
        );

    private sealed class Work(PieceBounds bounds, double[] parameters, int n, int formulas)
    {
        public PieceBounds Bounds { get; } = bounds;

        public int Formulas { get; } = formulas;

        public Interval[] Ranges { get; } = bounds.Ranges.Prepare(parameters);

        public Interval[] Values { get; } = bounds.Values.Prepare(parameters);

        public Interval[] Slopes { get; } = bounds.Slopes.Prepare(parameters);

        public Interval[]? Curvatures { get; set; }

        public Interval[] Output { get; } = new Interval[2 + formulas * (1 + n)];

        public Interval[] Hessian { get; } = new Interval[n * n];

        public Interval[] Centre { get; } = new Interval[n];

        public int Boxes { get; set; }
    }
}
