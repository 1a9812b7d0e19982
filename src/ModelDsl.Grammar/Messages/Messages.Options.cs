namespace ModelDsl.Grammar;

// A command line, or a setting, that is wrong.
internal static partial class Messages
{
    public static Message LibraryName =>
        new(701, "--name takes ASCII letters, digits and _, starting with a letter. Try {0}.");

    public static Message QuickRange => new(702, "--for {0}: {1}");

    public static Message StationaryAlone =>
        new(
            703,
            "--stationary works on the objective's first derivative, so it cannot go with --of, --wrt or " + "--order."
        );

    public static Message DecisionsNotSet =>
        new(704, "eval needs a value for every decision, and has none for {0}. Add --set {1}=…");

    public static Message NewNeedsName => new(705, "new needs a name, as in modeldsl new mine.");

    public static Message ReportNeedsFile =>
        new(706, "report needs a file that ends in .html or .tex, as in -o report.html.");

    public static Message NotAParameter => new(707, "{0} is a decision. --params takes parameters.");

    public static Message ChangeInPercent =>
        new(708, "write a change in percent, such as 20%, and of at most a hundred million.");

    public static Message ThreadCount => new(709, "--threads is from 1 to {0}.");

    public static Message SheetNeedsInput => new(710, "--sheet needs a workbook. Add --input FILE.");

    public static Message CertifyConflict => new(711, "give --certify or --no-certify, not both.");

    public static Message NothingToSweep =>
        new(712, "a sweep needs a name to vary (--vary NAME=VALUES) or a table of scenarios (--input FILE).");

    public static Message VariedTwice => new(713, "{0} is varied twice. Give all its values in one place.");

    public static Message OptionForm => new(714, "{0} is written like this: {0} {1}");

    public static Message Usage => new(715, "{0} See modeldsl {1}--help.");

    public static Message StepLeadsNowhere =>
        new(716, "this step never leads from the start to the stop. Write start:stop:step.{0}");

    public static Message RangeForm => new(717, "a range is written start:stop:step, as in 0:0.2:0.01.");

    public static Message WorkbookWithFormat =>
        new(718, "{0} is a workbook, so it cannot have the format {1}. Leave out --format.");

    public static Message UnknownFormat =>
        new(
            719,
            "the format of {0} is not clear from its name. End it in .csv, .xlsx, .json, .md, .tex or .txt, or "
                + "add --format."
        );

    public static Message SettingNotFinite => new(720, "the value of {0} must be finite.");

    public static Message NotInAngouriMath =>
        new(721, "this formula needs {0}, which the angourimath format cannot write. Use another format.");

    public static Message NoSuchName => new(722, "the model has no name {0}.{1}");

    public static Message DerivativeOfCondition => new(723, "{0} is a condition, and has no derivative.");

    public static Message NoSuchDecision => new(724, "the model has no decision {0}.{1}");

    public static Message NotSettable =>
        new(725, "{0} is worked out by the model. Only a parameter or a decision can be set.");

    public static Message NoSuchInput => new(726, "the model has no parameter or decision {0}.{1}");

    public static Message SettingOutOfRange =>
        new(
            727,
            "the value of {0} is not a number that can be computed with: it must be finite, and from about "
                + "1e-308 to 1e308 in size."
        );

    public static Message InScenario => new(728, "scenario {0}: {1}");

    public static Message AssumptionBroken => new(729, "{0}");

    public static Message NoSuchColumn => new(730, "the table has no column {0}.{1}");

    public static Message DigitsOutOfRange => new(731, "--digits takes a number of decimal places, from 0 to {0}.");

    public static Message CaptionNeedsPaper => new(732, "--caption is for the formats latex and markdown.");

    public static Message TooManyHeldRows =>
        new(733, "a plot or a paper's table takes at most {0} rows. Write CSV for more.");

    public static Message CannotPlot =>
        new(
            734,
            "a sweep's figure needs one or two varied names, with more than one value, and no table of scenarios."
        );

    public static Message PlotNeedsFile => new(735, "--plot takes a file that ends in .svg or .pdf.");

    public static Message CannotRename => new(736, "this cannot be renamed: {0}.");
}
