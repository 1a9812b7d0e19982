namespace ModelDsl.Grammar;

// Sets of items, and their tables.
internal static partial class Messages
{
    public static Message NotInsideEach =>
        new(901, "this cannot stand inside each. Move it outside; each does not nest.");
    public static Message NoSuchSet => new(902, "there is no set of items {0}.{1}");
    public static Message ItemNameOutside =>
        new(903, "{0} has a value for each {1}. Write sum(…) round the formula to add over them, or {0}[…] for one.");
    public static Message NoSuchItem => new(904, "{0} has no item {1}.{2}");
    public static Message NotOfItems =>
        new(905, "{0} is not declared for each item, so it takes no […]. A product is written {0}*(…).");
    public static Message SumOfNoSet =>
        new(
            906,
            "sum with one argument adds over one set of items, and this formula uses the names of {0}. A "
                + "sum over an index is written sum(f, k, 1, n)."
        );
    public static Message IndexNotConstant =>
        new(907, "this must come to a whole number for each item, from numbers, parameters and positions alone.");
    public static Message EmptyTable => new(908, "{0} has no items. Give it a header, and a row for each item.");
    public static Message BadItemCell => new(909, "{0}, column {1}: {2}.");
    public static Message RepeatedItem =>
        new(910, "{0}, column {1}: the name {2} is already that of another item. Give each its own.");
    public static Message MissingColumn =>
        new(911, "{0} is not declared, and {1} has no column {0}. Add the column, or declare it with param.");
    public static Message ColumnClash =>
        new(
            912,
            "{0} has a column {1}, and the model declares {1} too. To have the column set it, declare it "
                + "with param inside each."
        );
    public static Message TooManyItems => new(913, "{0} has more than {1} items, which is the limit.");
    public static Message TooManyCoupled =>
        new(
            914,
            "the items must be solved together, because {0}. They then have more than {1} decisions, "
                + "which is the limit."
        );
    public static Message BadCount =>
        new(
            915,
            "items run from 1 to a whole number: a constant, a parameter, or a whole-number decision "
                + "with a finite range."
        );
    public static Message ItemBreaks => new(916, "{0}: {1}");
    public static Message CoupledNotCompiled =>
        new(917, "a library cannot hold items that must be solved together, and these must, because {0}.");
    public static Message OptimumOfItems =>
        new(918, "with items, optimum can stand only in a claim with ~=, round decisions, reports and components.");
    public static Message NumberOfItems =>
        new(
            921,
            "this depends on the items' table. Compare a number with optimum(…) of a report, a decision or a component."
        );
    public static Message CountNotSet =>
        new(922, "the formulas depend on the number of items. Fix it, as in --set {0}={1}.");
    public static Message ClaimOfAnyCount =>
        new(
            923,
            "a formula of coupled items cannot be checked for every {0}. Number the items up to a "
                + "constant, or claim an optimum."
        );
    public static Message OnlyWithItems => new(919, "{0} needs a model with items.");
    public static Message NotWithItems => new(920, "{0} is not available for a model with items.");
}
