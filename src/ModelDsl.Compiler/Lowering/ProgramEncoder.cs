using ModelDsl.Runtime;

namespace ModelDsl.Lowering;

/// <summary>
/// Writes listings as the whole numbers that the runtime's machines run. <see cref="Header"/> describes them.
/// </summary>
internal sealed class ProgramEncoder
{
    private readonly List<int> code = [];

    /// <summary>The code of an integrand, whose inputs hold its literals too.</summary>
    public static int[] OfIntegrand(Listing body, Operation kind)
    {
        var encoder = new ProgramEncoder();
        encoder.WriteInner(body, kind);
        return [.. encoder.code];
    }

    /// <summary>The program that bounds some results, given a tape's decisions and parameters.</summary>
    public static IntervalProgram ForBounds(Tape tape, Step[] results)
    {
        var listing = Listing.Of(results, _ => false);
        var literals = LiteralsOf(listing).ToList();

        // A step that has no argument still names a register, so there must be one.
        literals.Add(tape.Literal(0));
        var finite = literals.Distinct().Where(literal => double.IsFinite(literal.Value)).ToList();
        Step[] steps =
        [
            .. literals.Except(finite),
            .. listing.Steps.Where(step => step.Depends == 0),
            .. listing.Steps.Where(step => step.Depends != 0),
        ];
        var encoder = new ProgramEncoder();
        encoder.Write([.. tape.Decisions, .. tape.Parameters, .. finite], tape.Decisions.Length, steps, results);
        double[] ends = new double[2 * finite.Count];
        for (int k = 0; k < finite.Count; k++)
        {
            var bounds = finite[k].IsExact ? finite[k].Value : Interval.Around(finite[k].Value);
            ends[2 * k] = bounds.Low;
            ends[2 * k + 1] = bounds.High;
        }

        return new([.. encoder.code], ends);
    }

    /// <summary>The literals that a listing's program reads from registers.</summary>
    public static IEnumerable<Step> LiteralsOf(Listing listing) =>
        listing
            .Steps.SelectMany(step => WholeExponent(step) is null ? step.Args : step.Args[..1])
            .Concat(listing.Outputs)
            .Where(step => step.IsLiteral)
            .Distinct();

    /// <summary>The operations in a program, with those of the integrands inside it.</summary>
    public static IEnumerable<Operation> OperationsIn(int[] code, int start = 0) =>
        Enumerable
            .Range(0, code[start + Header.Steps])
            .Select(k => start + Header.Length + 3 * k)
            .SelectMany(at =>
                Operands.HasProgram((Operation)code[at])
                    ? OperationsIn(code, code[code[at + 2] + 1])
                    : [(Operation)code[at]]
            )
            .Append((Operation)code[start + Header.Kind]);

    private static int? WholeExponent(Step step) =>
        step.Routine == Routine.Pow
        && step.Args[1] is { IsLiteral: true, IsExact: true } exponent
        && IntervalMath.IsWhole(exponent.Value)
            ? (int)exponent.Value
            : null;

    private int WriteInner(Listing body, Operation kind)
    {
        int start = Write(body.Inputs, body.Inputs.Length, body.Steps, body.Outputs);
        code[start + Header.Kind] = (int)kind;
        return start;
    }

    // Returns the place of the program.
    private int Write(Step[] inputs, int varying, Step[] steps, Step[] results)
    {
        var registers = new Dictionary<Step, int>();
        Array.ForEach([.. inputs, .. steps], step => registers[step] = registers.Count);
        int start = code.Count;
        code.AddRange(new int[Header.Length + 3 * steps.Length]);
        code.AddRange(Array.ConvertAll(results, result => registers[result]));
        var digest = new Digest(registers[results[0]]);
        int innerRegisters = 0;
        for (int k = 0; k < steps.Length; k++)
        {
            var step = steps[k];
            int[] arguments = Array.ConvertAll(step.Args, argument => registers.GetValueOrDefault(argument));
            var operation =
                step.IsLiteral ? (double.IsNaN(step.Value) ? Operation.Undefined : Operation.Infinity)
                : step.Body is not null ? (Operation)step.Orders[Header.Kind]
                : WholeExponent(step) is null ? step.Routine.Operation
                : Operation.WholePower;
            int at = start + Header.Length + 3 * k;
            code[at] = (int)operation;
            code[at + 1] = arguments.Length > 0 ? arguments[0] : 0;
            int operand =
                Operands.HasTwoRegisters(operation) ? arguments[1]
                : operation == Operation.WholePower ? WholeExponent(step)!.Value
                : operation is Operation.Stumpff or Operation.LogGamma ? step.Orders[0]
                : operation is >= Operation.ExpMoment and <= Operation.Flow ? WriteList(step, arguments)
                : 0;
            code[at + 2] = operand;
            digest.Add([(int)operation, WholeExponent(step) ?? 0, .. arguments, .. step.Orders]);
            innerRegisters = Math.Max(innerRegisters, step.Body is null ? 0 : step.Orders[Header.Registers]);
        }

        code[start + Header.Inputs] = inputs.Length;
        code[start + Header.FixedSteps] = varying == inputs.Length ? 0 : steps.Count(step => step.Depends == 0);
        code[start + Header.Steps] = steps.Length;
        code[start + Header.Results] = results.Length;
        code[start + Header.Registers] = registers.Count + innerRegisters;
        code[start + Header.Identity] = digest.Upper;
        code[start + Header.Identity + 1] = digest.Lower;
        code[start + Header.Varying] = varying;
        return start;
    }

    private int WriteList(Step step, int[] arguments)
    {
        int[] list =
            step.Body is { } body
                ? [arguments[1], WriteInner(body, (Operation)step.Orders[Header.Kind]), .. arguments[2..]]
            : step.Routine == Routine.BySign ? arguments[1..]
            : step.Routine == Routine.ExpDifference ? [arguments.Length, .. arguments]
            : step.Orders;
        code.AddRange(list);
        return code.Count - list.Length;
    }

    // A hash that is the same in every run, since generated code holds it.
    private sealed class Digest(int seed)
    {
        private ulong state = (ulong)seed;

        public int Upper => (int)(state >> 33);
        public int Lower => (int)(state & int.MaxValue);

        public void Add(int[] numbers)
        {
            foreach (int number in numbers)
            {
                state = (state + (uint)number + 1) * 0x9E3779B97F4A7C15;
                state ^= state >> 29;
            }
        }
    }
}
