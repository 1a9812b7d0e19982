namespace ModelDsl.Grammar;

// Input that is past a limit.
internal static partial class Messages
{
    public static Message OrderOutOfRange =>
        new(501, "the order of a derivative is from 0 to {0}, which is the limit.");

    public static Message TooManyRows => new(502, "this sweep has more than {0} rows, which is the limit on its size.");

    public static Message RowTooLong =>
        new(503, "{0}, row {1}: this row is past the limit of 16 million characters. Is a quote never closed?");

    public static Message WorkbookTooLarge =>
        new(504, "{0} is too large: the limit on a workbook is {1} MiB unpacked, and {2} cells. Save it as .csv.");

    public static Message TooManyCells =>
        new(505, "a workbook can have at most {0} cells, which is the limit. Write a .csv file.");

    public static Message TextTooLong =>
        new(506, "a text in row {0} is longer than a workbook's limit of {1} characters. Write a .csv file.");

    public static Message TooManyDecisions => new(507, "the model has more than {0} decisions, which is the limit.");

    public static Message TooManyRegions =>
        new(508, "the cases and tiers make more than {0} regions, which is the limit.");

    public static Message NamesTooDeep =>
        new(509, "names that use names are nested more than {0} deep here, which is the limit.");

    public static Message OrderNotWhole =>
        new(510, "the order of a derivative is a whole number, and the limit is {0}.");

    public static Message NumberTooLong =>
        new(
            511,
            "this number is too large, too small or too long: the limit is {0} digits, and an exponent of that "
                + "size."
        );

    public static Message FileTooLarge => new(512, "{0} is too large: the limit on the size of a model is {1} MiB.");

    public static Message ChainTooLong =>
        new(513, "this chain of extends is longer than {0} files, which is the limit.");

    public static Message TooManyTerms => new(514, "too many terms.");

    public static Message NumberPastDoubles =>
        new(515, "a number here is too large to compute with: the limit is about 1e308.");

    public static Message TooManyPieces =>
        new(516, "its conditions cut a region into more than {0} pieces, which is the limit.");

    public static Message TapeTooLong =>
        new(517, "this formula and its derivatives take more than {0} operations, which is the limit.");

    public static Message TooLongToPrint =>
        new(518, "written out, this formula has more than {0} parts, which is the limit.");

    public static Message PowerTooLarge =>
        new(519, "this power is too large to work with: it has more than 4000 digits, which is the limit.");

    public static Message NumberTooLarge =>
        new(520, "a number here is too large to work with: it has more than 4000 digits, which is the limit.");

    public static Message IntegralsTooDeep =>
        new(
            521,
            "integrals, expectations, sums and roots with no closed form are nested more than {0} deep "
                + "here, which is the limit."
        );

    public static Message TooMuchWork => new(522, "this formula is too large to work out within the limit.");

    public static Message FormulaTooDeep =>
        new(523, "with its names put in, this formula is nested more than {0} deep, which is the limit.");

    public static Message TooManyParts => new(524, "the formulas have more than {0} parts, which is the limit.");

    public static Message PowerTooHigh => new(525, "a power is too high.");

    public static Message LatexTooLong =>
        new(526, "this LaTeX is past the limit of {0} symbols and 6 plain pairs of |. Name its parts with let.");

    public static Message TooManyCorners =>
        new(
            528,
            "more than {0} fuzzy parameters act together here in ways that may not be monotonic, which is the limit."
        );
    public static Message TooManyKnownTimes =>
        new(
            529,
            "of these stocks that use each other, more than {0} are known at another time than the rest, "
                + "which is the limit."
        );
    public static Message TooManyOutcomes =>
        new(530, "this expectation has more than {0} combinations of outcomes, which is the limit.");
    public static Message TooManySummands =>
        new(531, "this sum has no closed form and more than {0} terms, which is the limit.");
    public static Message NestedTooDeep =>
        new(527, "this is nested more than {0} deep, which is the limit. Name its inner parts with let.");
}
