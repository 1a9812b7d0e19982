namespace ModelDsl.Runtime;

/// <summary>Proves that a piece's objective is concave over a box of decisions and parameters.</summary>
internal sealed class Concavity(Problem problem)
{
    // A matrix that can be factored with this margin is positive definite whatever the rounding.
    private const double Margin = 1e-9;

    private readonly IntervalMachine machine = new Integrator().Machine;
    private readonly Cholesky cholesky = new(problem.Tables);
    private readonly int n = problem.Decisions;

    /// <summary>The index of the program whose results are a piece's objective, gradient and Hessian.</summary>
    public static int ProgramOf(int piece, int pieces) => 1 + Enclosure.Purposes * pieces + piece;

    /// <summary>A box on which the test fails is halved, so many times over.</summary>
    public bool Holds(int piece, Interval[] box, Interval[] parameters, int halvings)
    {
        var program = problem.Programs!(ProgramOf(piece, problem.Pieces.Length));
        machine.Load(program.Code, 0, parameters, parameters.Length, program.Literals);
        return Holds(program.Code, box, halvings);
    }

    private bool Holds(int[] code, Interval[] box, int halvings)
    {
        if (HoldsAtOnce(code, box))
        {
            return true;
        }

        int widest = Enumerable.Range(0, n).MaxBy(i => box[i].Width == 0 ? 0 : box[i].Width / box[i].Magnitude);
        var side = box[widest];
        bool OnPart(Interval part) => Holds(code, [.. box[..widest], part, .. box[(widest + 1)..]], halvings - 1);
        return halvings > 0 && OnPart(side with { High = side.Middle }) && OnPart(side with { Low = side.Middle });
    }

    // With the diagonal scaled to 1, the middle matrix must outweigh the sum of the radii in each row.
    private bool HoldsAtOnce(int[] code, Interval[] box)
    {
        box.CopyTo(machine.Registers, 0);
        machine.Regularity = Regularity.Smooth;
        machine.Run(code, 0, 0);
        Interval Bend(int i, int j) =>
            box[i].Width > 0 && box[j].Width > 0
                ? -machine.Registers[IntervalMachine.RegisterOf(code, 0, 0, 1 + n + i * n + j)]
                : (Interval)(i == j ? 1 : 0);

        for (int i = 0; i < n; i++)
        {
            cholesky.Shift[i] = -Margin;
            cholesky.Vector[i] = 0;
            for (int j = 0; j < n; j++)
            {
                var scaled = Bend(i, j) / Math.Sqrt(Bend(i, i).Middle) / Math.Sqrt(Bend(j, j).Middle);
                cholesky.Matrix[i * n + j] = scaled.Middle;
                cholesky.Shift[i] -= scaled.Width / 2;
            }
        }

        return machine.Regularity == Regularity.Smooth && cholesky.Factor(n);
    }
}
