namespace ModelDsl.Grammar;

// Warnings: what is allowed, and probably not meant.
internal static partial class Messages
{
    public static Message CommaAmongArguments =>
        new(601, "{0} is read as two arguments. If it is one number, write {1}; if not, put a space after the comma.");

    public static Message PositivePart =>
        new(
            602,
            "this is read as a power, whose exponent is what follows the +. For a positive part, write max({0},"
                + " 0)."
        );

    public static Message LatexLongPower =>
        new(603, "as in LaTeX, only the first digit is raised here. If all are meant, write ^{{{0}}}.");

    public static Message EulersNumber =>
        new(
            604,
            "e is not declared, so it is Euler's number, 2.718…. Declare it if it is a parameter, or else write"
                + " exp(1)."
        );

    public static Message ComponentLeftOut =>
        new(605, "the objective leaves out {0}. Use it, or {1}, there; or declare it with report.");

    public static Message DecisionUnused =>
        new(606, "nothing uses the decision {0}, so any value of it is as good as another.");
}
