namespace ModelDsl.Grammar;

// A model that parses, and has no meaning.
internal static partial class Messages
{
    public static Message NoSuchTiers => new(301, "there are no tiers {0}.{1}");

    public static Message NoSuchTier => new(302, "the tiers of {0} count from 1 to {1}.");

    public static Message NotFinite => new(303, "this is not a finite number.");

    public static Message NoObjective =>
        new(
            304,
            "the model has no objective. Add a line such as: maximize profit = revenues - costs (or minimize "
                + "total = costs)."
        );

    public static Message EmptyTiers => new(305, "these tiers are empty. Add lines such as: from 0: 4.5");

    public static Message ApproximatesNoInput =>
        new(306, "approximate needs a parameter or a decision, and {0} is neither.{1}");

    public static Message AssumesOfDecision =>
        new(
            307,
            "this may use only parameters, and it depends on the decision {0}. A constraint on decisions is "
                + "written with require."
        );

    public static Message NotConstant => new(308, "this must be a constant, such as 30/365, so it cannot use {0}.{1}");

    public static Message NoSuchCase => new(309, "there is no case {0}.{1}");

    public static Message AmbiguousCase => new(310, "several cases are named {0}. Write {1}.");

    public static Message Circular => new(311, "{0} depends on itself: {1}. Break the circle.");

    public static Message RepeatedArgument => new(312, "each argument of {0} needs its own name.");

    public static Message NotAVariable =>
        new(314, "{0} is a formula. Only a decision, a parameter or a variable can stand here.");

    public static Message NameNeeded => new(315, "a name belongs here, as in {0}.");

    public static Message StockAtOtherTime =>
        new(316, "in an equation that it depends on, a stock can appear only at the present time: {0}({1}).");

    public static Message ArgumentCount => new(317, "{0} takes {1} argument{2}, and has {3} here.");

    public static Message OnlyInClaims => new(318, "{0} can be used only in claims.");

    public static Message AtSettings => new(319, "at sets each name once, like this: {0}.");

    public static Message ConditionNeeded =>
        new(320, "a condition is needed here, such as T <= m, and this is a number.");

    public static Message NumberNeeded =>
        new(321, "a number is needed here, and this is a condition. To make it one, write (if … then 1 else 0).");

    public static Message RangeOfItself => new(322, "the range of {0} cannot depend on {0} itself.");

    public static Message EmptyRange => new(323, "this range is empty. Write its lower end first.");

    public static Message StraySetting => new(324, "name = value belongs only in at(…). A comparison is written ==.");

    public static Message ArgumentsNeeded => new(325, "{0} is a function. Say where to take it, as in {1}.");

    public static Message NoSuchVariant => new(326, "{0} has no variant {1}.{2}");

    public static Message ExtendsItself => new(327, "this model extends itself, through {0}.");

    public static Message Undeclared => new(328, "{0} is not declared.{1}");

    public static Message NoSuchFunction => new(329, "there is no function {0}.{1}");

    public static Message NeedlessArguments =>
        new(330, "{0} is declared without arguments, and already depends on these. Write {0}.");

    public static Message NotAFunction =>
        new(331, "{0} is not a function. To multiply, write {1}. If it is only its value, write {0}.");

    public static Message WrongArguments => new(332, "{0} is written like this: {1}.{2}");

    public static Message NothingToDrop => new(333, "there is nothing named {0} to drop.{1}");

    public static Message NoCaseToChange =>
        new(334, "there is no one case {0} to change; a new case needs when and a condition.{1}");

    public static Message SecondObjective =>
        new(335, "a model has one objective, and {0} on line {1} is one already. Put this one in a variant.");

    public static Message NeverFinite =>
        new(
            336,
            "{0} has no finite value anywhere{1}: it divides by 0, takes a root or logarithm of a negative "
                + "number, or holds a divergent integral."
        );

    public static Message MissingInCase =>
        new(337, "{0} is declared in case {1} but not in case {2}, which needs it here. Declare it in that case too.");

    public static Message NoTaylorSeries =>
        new(338, "this formula has no Taylor series in {0} about 0, so it cannot be approximated.");

    public static Message DerivativeOfOptimum => new(339, "an optimum cannot be differentiated.");

    public static Message DerivativeOfJump =>
        new(
            340,
            "an 'if', floor or ceil under an integral or an expectation can be differentiated only where "
                + "its condition is linear in the variable of integration, or in the random quantity."
        );

    public static Message RootNotCompiled => new(341, "an optimum cannot be compiled.");

    public static Message InfiniteFormula => new(342, "the formula is not finite.");

    public static Message ZeroDenominator => new(343, "a denominator is zero.");

    public static Message AlreadyDeclared =>
        new(344, "{0} is already declared, on line {1}. Give one of them another name.");

    public static Message AlreadyNamed => new(345, "the model is already named, on line {0}.");

    public static Message OnlyInsideClaims => new(346, "this belongs inside claims {{ … }}.");

    public static Message NotInsideClaims =>
        new(347, "a claims block holds only let, free, assume, claim, erratum and table.");

    public static Message OnlyOutsideBlocks => new(348, "this belongs outside every block. Is a }} missing above it?");

    public static Message StrayDrop => new(349, "drop belongs in a variant, or in a model that extends another.");

    public static Message CaseWithoutCondition => new(350, "this case has no condition. Write case {0} when … {{");

    public static Message OnlyCasesInGroup =>
        new(352, "a group holds only cases, and at least one. Move anything else outside it.");
    public static Message NoSuchFamily => new(353, "there is no distribution {0}.{1}");
    public static Message FamilyArguments => new(354, "this distribution is written like this: {0}.");
    public static Message FuzzyCount =>
        new(355, "a fuzzy number has three values, as in (4, 5, 7), or four for a trapezoid.");
    public static Message IsRandom => new(356, "{0} depends on the random {1}, and needs one value. Write {2}.");
    public static Message IsFuzzy =>
        new(
            357,
            "{0} depends on the fuzzy {1}, and needs one value. Put the formula in graded_mean(…) or "
                + "signed_distance(…)."
        );
    public static Message BadSpread => new(358, "change the values of {0} so that {1}.");
    public static Message NotIndependent =>
        new(
            359,
            "the values that describe {0} cannot depend on {1}, which is {2} too. Build one from the other with let."
        );
    public static Message NoFiniteValue =>
        new(
            360,
            "no finite value was found for this {0}: it diverges, settles too slowly, or is undefined on "
                + "part of its range. Narrow the range, or change the formula."
        );
    public static Message HasNoOneValue =>
        new(361, "this depends on {0}, which has no one value. Put it in expect(…) or graded_mean(…).");
    public static Message FlowNotPrinted =>
        new(
            362,
            "this uses a stock with no closed form, and cannot be written as a formula. eval gives its "
                + "value and its derivatives."
        );
    public static Message SumFromInfinity => new(363, "a sum starts at a finite number. Only its end may be inf.");
    public static Message NotInNotation =>
        new(
            365,
            "this formula holds a {0} with no closed form, which {1} has no way to write. Use the format text or latex."
        );
    public static Message OutsideDomain => new(366, "{0} has no value here. {1}");
    public static Message RootOfEquation => new(367, "root takes the formula that is to be 0. Write {0}.");
    public static Message FunctionHidden =>
        new(368, "the model's own {0} hides the function of that name. To multiply, write {1}.{2}");
    public static Message NoRoot =>
        new(364, "this formula does not change sign between these limits, so it has no root there. Widen them.");
    public static Message NotInsideCase =>
        new(
            351,
            "a case holds only let, report, demand, stock, revenue, cost, require and further cases. Move this "
                + "outside it."
        );
}
