namespace ModelDsl.Runtime;

/// <summary>
/// The programs that each piece has for its bounds. They follow program 0, whose results are the model's constants.
/// </summary>
internal enum Purpose
{
    /// <summary>The objective at feasible points and each constraint, then the objective in three more forms.</summary>
    Ranges,

    /// <summary>The objective and each constraint.</summary>
    Values,

    /// <summary>The value and the gradient of the objective, and then of each constraint.</summary>
    Slopes,

    /// <summary>The sum of the sizes of the objective's terms.</summary>
    Size,
}

/// <summary>
/// Rigorous bounds on the pieces of a model, at one scenario. A program's inputs are the decisions, the parameters and
/// its literals.
/// </summary>
internal sealed class Enclosure(
    Tables tables,
    Formulas formulas,
    Domain domain,
    IntervalMachine machine,
    TaylorMachine taylor
)
{
    public const int Purposes = 4;

    private readonly int n = tables.Decisions;

    // Where each program's registers start, or -1 until it is first run.
    private readonly int[] frames = new int[1 + Purposes * tables.Pieces];

    private int expanded;

    public Interval[] Parameters { get; } = new Interval[tables.Parameters];

    /// <summary>A parameter that is not whole stands for every number that rounds to it.</summary>
    public static Interval OfParameter(double value) => Math.Floor(value) == value ? value : Interval.Around(value);

    /// <summary>Takes up the domain's parameters.</summary>
    public void Start()
    {
        for (int k = 0; k < tables.Parameters; k++)
        {
            Parameters[k] = OfParameter(domain.Constants[k]);
        }

        machine.Used = 0;
        for (int program = 0; program <= Purposes * tables.Pieces; program++)
        {
            frames[program] = -1;
        }
    }

    public Interval Constant(int slot)
    {
        int register = IntervalMachine.RegisterOf(formulas.Code(0), 0, FrameOf(0), slot);
        return machine.Registers[register];
    }

    /// <summary>Runs one of a piece's programs on a box.</summary>
    public void Run(int piece, Purpose purpose, Interval[] box, [Written] Interval[] results)
    {
        int program = 1 + Purposes * piece + (int)purpose;
        int[] code = formulas.Code(program);
        int frame = FrameOf(program);
        for (int i = 0; i < n; i++)
        {
            machine.Registers[frame + i] = box[i];
        }

        machine.Regularity = Regularity.Smooth;
        machine.Fork = 0;
        machine.Forks = 1;
        machine.Run(code, 0, frame);
        for (int k = 0; k < code[Header.Results]; k++)
        {
            results[k] = machine.Registers[IntervalMachine.RegisterOf(code, 0, frame, k)];
        }

        if (Needs.Floor && machine.Forks > 1)
        {
            RunOtherForks(code, frame, results);
        }

        machine.Forks = 0;
    }

    // One floor's value may decide whether a later one forks, so each run may add to their number.
    private void RunOtherForks(int[] code, int frame, [Written] Interval[] results)
    {
        int forks = machine.Forks;
        while (machine.Fork + 1 < forks)
        {
            machine.Fork++;
            machine.Forks = 1;
            machine.Run(code, 0, frame);
            forks = Math.Max(forks, machine.Forks);
            for (int k = 0; k < code[Header.Results]; k++)
            {
                results[k] = results[k].Hull(machine.Registers[IntervalMachine.RegisterOf(code, 0, frame, k)]);
            }
        }
    }

    /// <summary>Runs a piece's values on Taylor models, for decisions within their reaches of the middle.</summary>
    public void Expand(int piece, double[] middle, double[] reaches)
    {
        expanded = 1 + Purposes * piece + (int)Purpose.Values;
        taylor.Run(formulas.Code(expanded), FrameOf(expanded), middle, reaches);
    }

    /// <summary>The register of one of those values.</summary>
    public int Expansion(int index) => IntervalMachine.RegisterOf(formulas.Code(expanded), 0, frames[expanded], index);

    // The first use of a program in a scenario works out its constants.
    private int FrameOf(int program)
    {
        if (frames[program] < 0)
        {
            int[] code = formulas.Code(program);
            frames[program] = machine.Used;
            machine.Used += code[Header.Registers] + TaylorMachine.Spares;
            machine.Load(code, frames[program], Parameters, tables.Parameters, formulas.Literals(program));
            if (program % Purposes == 1 + (int)Purpose.Values)
            {
                taylor.Load(code, frames[program]);
            }
        }

        return frames[program];
    }
}
