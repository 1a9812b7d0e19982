using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Emit;

/// <summary>Bounds on some formulas at one point, which show how far the rounding of doubles can move each.</summary>
internal sealed class PointBounds
{
    public PointBounds(IntervalProgram program, Interval[] given, double[] point, Runtime.Integrator integrator)
    {
        int[] code = program.Code;
        var machine = integrator.Machine;
        machine.Load(code, 0, given, given.Length, program.Literals);
        for (int i = 0; i < point.Length; i++)
        {
            machine.Registers[i] = point[i];
        }

        machine.Regularity = Regularity.Smooth;
        machine.Run(code, 0, 0);
        IsSmooth = machine.Regularity != Regularity.Rough;
        Results = new Interval[code[Header.Results]];
        for (int k = 0; k < Results.Length; k++)
        {
            Results[k] = machine.Registers[IntervalMachine.RegisterOf(code, 0, 0, k)];
        }

        foreach (int k in RegistersInUse(code, machine.Registers))
        {
            var size = machine.Registers[k].Abs();
            Overflows |=
                double.IsPositiveInfinity(size.High) && size.Low > Tolerance.Overflow && double.IsFinite(size.Low);
        }
    }

    public Interval[] Results { get; }

    /// <summary>False if the point may lie on a jump, so that the bounds span both sides.</summary>
    public bool IsSmooth { get; }

    /// <summary>Whether any part of a formula is too large for a double.</summary>
    public bool Overflows { get; }

    public static IntervalProgram ProgramOf(Expr[] parameters, Expr[] decisions, Expr[] formulas)
    {
        var tape = new Tape(parameters, decisions);
        return ProgramEncoder.ForBounds(tape, new Lowerer(tape, forBounds: true).Lower(formulas));
    }

    // Those that the results depend on, without the branches that are not taken.
    private static HashSet<int> RegistersInUse(int[] code, Interval[] values)
    {
        HashSet<int> used =
        [
            .. Enumerable.Range(0, code[Header.Results]).Select(k => IntervalMachine.RegisterOf(code, 0, 0, k)),
        ];
        for (int step = code[Header.Steps] - 1; step >= 0; step--)
        {
            int at = Header.Length + 3 * step;
            var test = values[code[at + 1]];
            for (int i = 0; i < Operands.Count(code, at) && used.Contains(code[Header.Inputs] + step); i++)
            {
                bool isTaken =
                    (Operation)code[at] != Operation.BySign
                    || i switch
                    {
                        1 => test.Low < 0,
                        2 => test.HasZero,
                        3 => test.High > 0,
                        _ => true,
                    };
                if (isTaken)
                {
                    used.Add(Operands.At(code, at, i));
                }
            }
        }

        return used;
    }
}
