namespace ModelDsl.Grammar;

// A claim that cannot be tested as it is written.
internal static partial class Messages
{
    public static Message TableHeader =>
        new(401, "a table needs a header with a name or a formula in every column, and at least one row below it.");

    public static Message TableRowLength =>
        new(402, "the header has {1} cells, and this row has {0}. Write - for an empty cell.");

    public static Message ErratumSetsValue => new(403, "this cell sets a value, so it cannot be an erratum.");

    public static Message TableCellNotNumber =>
        new(404, "this cell must be a number as it was printed, or - if it is empty.");

    public static Message CaseNotInnermost => new(405, "case {0} holds several cases. Name an innermost one.");

    public static Message NotYetANumber =>
        new(
            406,
            "this is not yet a number: it depends on {0}. Fix {0} by with or at(…), or write optimum(…) round " + "it."
        );

    public static Message DiffersByRegion =>
        new(
            407,
            "this number differs between regions, and no one point is fixed. Name a case or a tier, as in "
                + "claims case long {{."
        );
}
