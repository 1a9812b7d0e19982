namespace ModelDsl.Grammar;

// A formula in LaTeX that cannot be read.
internal static partial class Messages
{
    public static Message LatexIntegral =>
        new(201, "an integral needs both limits, and its differential at the end: \\int_0^T I(t)\\,dt.");

    public static Message LatexDerivative =>
        new(
            202,
            "a derivative is written like this: \\frac{{\\partial^2 Z}}{{\\partial T\\,\\partial p}} or "
                + "\\frac{{\\partial^2 Z}}{{\\partial T^2}}."
        );

    public static Message LatexUndeclared =>
        new(203, "{0} is not declared, and is no product of declared names.{1} The LaTeX was read as: {2}");

    public static Message LatexIncomplete => new(204, "something is missing in this LaTeX.");

    public static Message LatexGap => new(205, "something is missing here in the LaTeX.");

    public static Message LatexAmbiguousQuotient =>
        new(
            206,
            "this can be read as ({0}/{1})*{2} or as {0}/({1}*{2}). Write \\frac{{{0}}}{{{1}}}, or add " + "brackets."
        );

    public static Message LatexScriptAfterSpace => new(207, "a subscript or a power cannot follow a space.");

    public static Message LatexTwoNumbers => new(208, "this is not one number. To multiply, write \\cdot.");

    public static Message LatexStrayList => new(209, "a list with commas can follow only a function.");

    public static Message LatexStrayScript =>
        new(
            210,
            "this subscript, prime or second power has no meaning here. Write a derivative as \\frac{{\\partial"
                + " Z}}{{\\partial T}}."
        );

    public static Message LatexUnknownCommand =>
        new(211, "\\{0} is not understood here. Formulas can use {1}, \\sqrt, \\frac, \\int, \\sum and \\partial.");

    public static Message LatexAmbiguousName =>
        new(212, "this can be read as {0} or as {1}. Write {2} for the first, or {3} for the second.");

    public static Message LatexUnclearArgument =>
        new(213, "it is not clear what {0} applies to. Put its argument in brackets.");

    public static Message LatexEmpty => new(214, "this LaTeX is empty.");

    public static Message LatexEndsTooEarly =>
        new(215, "this LaTeX ends too early: a bracket is not closed, or an operator has nothing after it.");

    public static Message LatexSum =>
        new(217, "a sum is written with its index and both limits, as in \\sum_{{k=1}}^{{n}} k^2.");
    public static Message LatexUnreadable => new(216, "this LaTeX cannot be read at {0}{1}");
}
