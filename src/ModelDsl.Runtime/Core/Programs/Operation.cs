namespace ModelDsl.Runtime;

/// <summary>
/// One step of a program. A step is three numbers: its operation, the register of its first argument, and a second
/// operand. Generated C# holds these numbers, so new operations go at the end.
/// </summary>
internal enum Operation
{
    // The second operand is a register.
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
    Pow,
    Net,

    // There is no second operand.
    Negate,
    Sqrt,
    Abs,
    Exp,
    Log,
    Sin,
    Cos,
    Erf,
    NormalCdf,
    Floor,
    NotNegative,
    Infinity,
    Undefined,

    // The second operand is a whole number.
    WholePower,
    Stumpff,

    // The second operand is the place of a list in the code: two orders; three registers; a count and registers.
    ExpMoment,
    LogMoment,
    BySign,
    ExpDifference,

    // The first argument is the lower limit. The list has the upper limit, the place of the integrand's program, and
    // its arguments.
    Integral,

    // As an integral. The first finds a root by intervals, and the second by samples. The third is a sum.
    Root,
    SampledRoot,
    Series,

    // As an integral. The limits are the index of a level, and 1 if the rates have kinks. The program has those rates.
    Flow,

    // The second operand is an order.
    LogGamma,

    // The second operand is the register of the shape.
    LowerGamma,
    UpperGamma,

    // There is no second operand.
    Gamma,
    ArcTangent,
    HyperbolicTangent,
    LambertW,
    NormalInverse,
}

/// <summary>
/// A program is whole numbers: a header, its steps, and the registers of its results. The first registers are its
/// inputs, and each step writes the next. An integrand's first input is its variable.
/// </summary>
internal static class Header
{
    public const int Inputs = 0;

    /// <summary>How many of the steps, from the first, depend on no decision.</summary>
    public const int FixedSteps = 1;

    public const int Steps = 2;
    public const int Results = 3;

    /// <summary>How many registers it needs, with those of the integrands inside it.</summary>
    public const int Registers = 4;

    /// <summary>This number and the next are a digest of its steps, by which an integrand is known again.</summary>
    public const int Identity = 5;

    /// <summary>How many of the inputs, from the first, vary: the decisions, or an integrand's every input.</summary>
    public const int Varying = 7;

    /// <summary>For a program that a step runs, the operation of that step.</summary>
    public const int Kind = 8;

    public const int Length = 9;
}

/// <summary>What is known of a formula over a box, best first.</summary>
internal enum Regularity
{
    /// <summary>Defined and differentiable on all of it.</summary>
    Smooth,

    /// <summary>Smooth, except where a decision is 0 on the box's edge.</summary>
    SingularAtZero,

    /// <summary>Only the bounds on its value can be used.</summary>
    Rough,
}

/// <summary>The registers that a step reads, given its place in the code.</summary>
internal static class Operands
{
    public static bool HasProgram(Operation operation) =>
        operation >= Operation.Integral && operation <= Operation.Flow;

    public static bool HasTwoRegisters(Operation operation) =>
        operation <= Operation.Net || operation == Operation.LowerGamma || operation == Operation.UpperGamma;

    public static int Count(int[] code, int at)
    {
        Operation operation = (Operation)code[at];
        int list = code[at + 2];
        return HasTwoRegisters(operation) ? 2
            : operation == Operation.Infinity || operation == Operation.Undefined ? 0
            : operation == Operation.BySign ? 4
            : operation == Operation.ExpDifference ? code[list]
            : HasProgram(operation) ? code[code[list + 1] + Header.Inputs] + 1
            : 1;
    }

    public static int At(int[] code, int at, int i)
    {
        Operation operation = (Operation)code[at];
        int list = code[at + 2];
        return i == 0 ? code[at + 1]
            : HasTwoRegisters(operation) ? list
            : operation == Operation.ExpDifference ? code[list + 1 + i]
            : operation == Operation.BySign || i == 1 ? code[list + i - 1]
            : code[list + i];
    }
}
