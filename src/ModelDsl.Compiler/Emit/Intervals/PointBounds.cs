using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;

namespace ModelDsl.Emit;

/// <summary>Bounds on some formulas at one point, which show how far the rounding of doubles can move each.</summary>
internal sealed class PointBounds
{
    public PointBounds(Expr[] parameters, Expr[] decisions, Expr[] formulas, double[] values, double[] point)
    {
        var tape = new Tape(parameters, decisions);
        var program = ProgramEncoder.ForBounds(tape, new Lowerer(tape, forBounds: true).Lower(formulas));
        int[] code = program.Code;
        var machine = new IntervalMachine { Registers = new Interval[code[Header.Registers]] };
        var given = new Interval[parameters.Length];
        for (int k = 0; k < given.Length; k++)
        {
            given[k] = Enclosure.OfParameter(values[k]);
        }

        machine.Load(code, 0, given, given.Length, program.Literals);
        for (int i = 0; i < point.Length; i++)
        {
            machine.Registers[i] = point[i];
        }

        machine.Regularity = Regularity.Smooth;
        machine.Run(code, 0, 0);
        IsSmooth = machine.Regularity != Regularity.Rough;
        Results = new Interval[formulas.Length];
        for (int k = 0; k < formulas.Length; k++)
        {
            Results[k] = machine.Registers[IntervalMachine.RegisterOf(code, 0, 0, k)];
        }

        for (int k = 0; k < code[Header.Inputs] + code[Header.Steps]; k++)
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
}
