namespace ModelDsl.Grammar;

// A file that cannot be read or written.
internal static partial class Messages
{
    public static Message AlreadyThere =>
        new(801, "{0} is there already, and new never overwrites. Choose another name.");

    public static Message NothingToWatch =>
        new(802, "--watch needs a file, and there is no file {0}. modeldsl new makes one from a bundled model.");

    public static Message NotOurFiles =>
        new(
            803,
            "nothing was written: modeldsl did not write {0}, or it was edited since. Move it away, or choose "
                + "another folder."
        );

    public static Message NotAFolderName => new(804, "\"{0}\" is not a name for a folder.");

    public static Message OutputIsInput =>
        new(805, "{0} is read by this command, so it cannot be its output too. Choose another name.");

    public static Message NotAFileName => new(806, "\"{0}\" is not a name for a file.");

    public static Message CannotWrite => new(807, "{0} cannot be written: {1}");

    public static Message CellNeverClosed =>
        new(
            808,
            "{0}, row {1}: a quote in column {2} is never closed, so the rows after it cannot be told apart. "
                + "Put the whole cell in quotes, and double the quotes inside it."
        );

    public static Message NoSuchFile => new(809, "there is no file {0}.");

    public static Message OldWorkbook =>
        new(810, "{0} is an old or password-protected workbook. Save it as .xlsx or .csv.");

    public static Message SheetOfText => new(811, "--sheet is for workbooks, and {0} is a text file.");

    public static Message NoSuchSheet => new(812, "{0} has no visible sheet {1}.{2}");

    public static Message NoHeader =>
        new(813, "{0} has no header: none of its first {1} rows names a parameter or a decision ({2}).");

    public static Message AmbiguousTitle =>
        new(814, "{0}, {1} {2}: {3} could be {4}. Write it in the model's own letter case.");

    public static Message SetTwice => new(815, "{0}, {1} {2}: two {3} both set {4}. Remove or rename one.");

    public static Message DamagedWorkbook =>
        new(
            816,
            "{0} cannot be read as a workbook: it is damaged, or another kind of file. Save it again as .xlsx "
                + "or .csv."
        );

    public static Message CannotRead => new(817, "{0} cannot be read: {1}");

    public static Message IsAFolder => new(818, "{0} is a folder. Name a .model file in it.");

    public static Message NoSuchModel => new(819, "there is no file {0}, and no bundled model of that name.{1}");

    public static Message LinksInCircle => new(820, "the links at {0} go round in a circle.");

    public static Message SecondTable =>
        new(821, "{0} {1} starts another table, with other titles. Put it in a file or a sheet of its own.");
}
