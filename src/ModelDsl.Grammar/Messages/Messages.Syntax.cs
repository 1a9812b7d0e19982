namespace ModelDsl.Grammar;

// A statement that does not parse.
internal static partial class Messages
{
    public static Message BlockNeverClosed =>
        new(101, "this block is never closed. Add a }} after its last statement.");

    public static Message StrayBrace => new(102, "this }} closes no block. Remove it.");

    public static Message OtherSpelling => new(103, "{0}. Write: {1}");

    public static Message StockNamesDiffer =>
        new(104, "the equation of this stock must read {0}'({1}) = …, {0}(…) = …");

    public static Message TierLine => new(105, "each line of a tiers block reads like this: from 500: 4.4");

    public static Message NotWhole => new(106, "this must be a whole number, and the limit is {0}.");

    public static Message ValueMissing => new(107, "a value is missing.");

    public static Message OneFormulaOnly => new(108, "only one formula is expected here.");

    public static Message TwoPowers => new(109, "two powers in a row can be read in two ways. Add brackets.");

    public static Message BracketNeverClosed => new(110, "this {0} is never closed. Add the closing bracket.");

    public static Message EndsTooEarly => new(111, "something is missing after {0}.{1}");

    public static Message QuoteNeverClosed =>
        new(112, "this text has no closing quote. End it with \" on the same line.");

    public static Message DollarNeverClosed => new(113, "this LaTeX has no closing $.");

    public static Message BareLatex => new(114, "LaTeX goes between dollar signs: $\\frac{{a}}{{b}}$.");

    public static Message StrayPercent => new(115, "% must follow a number directly (15%). A comment starts with #.");

    public static Message Semicolon => new(116, "write one statement a line, without ;.");

    public static Message Ampersand => new(117, "write and, not &.");

    public static Message StrayCharacter =>
        new(118, "the character {0} has no meaning in a model. Write what it stands for in plain characters.");

    public static Message KeywordMissing =>
        new(119, "a statement starts with a keyword. Write param {0} = … for an input, or let {0} = … for a formula.");

    public static Message StrayFrom => new(120, "a from line belongs inside tiers NAME by AMOUNT {{ … }}.");

    public static Message UnknownKeyword => new(121, "no statement starts with {0}.{1}");

    public static Message CommaInNumber => new(122, "a number cannot hold a comma. Write {0}.");

    public static Message StrayBracket => new(123, "this {0} closes no bracket. Remove it, or add the opening one.");

    public static Message SingleEquals => new(124, "a comparison is written ==, not =.");

    public static Message BareIf => new(125, "inside a formula, put if … then … else in brackets.");

    public static Message ReservedWord => new(126, "{0} is a reserved word. Choose another name.");

    public static Message UnquotedText =>
        new(127, "{0} is not expected here. A unit or a description goes in quotes.{1}");

    public static Message OperatorMissing => new(128, "an operator is missing. To multiply, write {0}.");

    public static Message FunctionNotAllowed => new(129, "only let, demand and stock declare functions.{0}");

    public static Message OperandMissing => new(130, "a number or a name is missing between {0} and {1}.");

    public static Message Unexpected => new(131, "{0} is not expected here.{1}");

    public static Message SquareBrackets =>
        new(134, "a function takes round brackets, and a product needs *. Write {0}.");

    public static Message ElseMissing => new(132, "an if needs an else, with the value where its condition is false.");

    public static Message NotEqual =>
        new(133, "there is no sign for unequal. Write a < b or a > b, whichever you mean, or both joined by or.");
}
