using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>What to write in place of a name or a call that has no meaning here.</summary>
internal static class NameAdvice
{
    private const int LongestSplit = 40;

    /// <param name="name">A name that is not declared.</param>
    /// <param name="at">Its place.</param>
    /// <param name="known">The names that are.</param>
    /// <param name="isInClaim">Whether dotted names are allowed there.</param>
    public static ModelException Undeclared(string name, Location at, List<string> known, bool isInClaim)
    {
        string? meant = WithoutModule(name).ToUpperInvariant() switch
        {
            "INF" or "INFINITY" or "INFTY" or "OO" => "inf",
            "PI" => "pi",
            "E" when name.Contains('.') => "exp(1)",
            _ => null,
        };
        string Bare(string text) => text.Replace("_", "");
        meant ??= known.FindAll(other => Bare(other) == Bare(name)) is [var only] ? only : null;
        string[] spellable = [.. known, "costs", "revenues"];
        string? product =
            name.Length < LongestSplit && Names.Splits(name, known) is [var parts, ..] && parts.Distinct().Count() > 1
                ? Grouped(string.Join('*', parts), at)
                : null;
        (string advice, string? guess) =
            meant is not null ? ($" Write {meant}.", null)
            : name.Contains('.') && !isInClaim ? (" Another case's formula can be used only in claims.", null)
            : ExpressionBinder.IsBuiltIn(name) ? ($" The function is written {name}(…).", null)
            : Names.Nearest(name, spellable) is [var nearest, .. var tied]
                ? (Names.Suggest(name, spellable), tied is [] ? nearest : null)
            : product is not null ? ($" To multiply, write {product}.", product)
            : name == "E" ? (" Declare it, as in param E = 1. For Euler's number write exp(1).", null)
            : ($" Declare it, as in param {name} = 1.", (string?)null);
        var fix = (meant ?? guess) is { } text ? new Fix(at, text) { IsGuess = meant is null } : null;
        return new ModelException(at, Messages.Undeclared.With(name, advice), fix);
    }

    public static ModelException NoFunction(CallSyntax call, IEnumerable<string> known)
    {
        string? meant = Translated(call);
        string advice = meant is not null
            ? $" Write {meant}."
            : WithoutModule(call.Name).ToUpperInvariant() switch
            {
                "INT" or "INTEGRATE" or "NINTEGRATE" or "QUAD" => " An integral is written integral(I(t), t, 0, T).",
                "DERIV" or "DERIVATIVE" => " A derivative is written diff(Z, T).",
                _ => Names.Suggest(call.Name, [.. ExpressionBinder.BuiltIn, .. known]) is { Length: > 0 } guess
                    ? guess
                    : $" The functions are: {string.Join(", ", ExpressionBinder.BuiltIn)}.",
            };
        return new ModelException(call.At, Messages.NoSuchFunction.With(call.Name, advice), FixOf(call, meant));
    }

    /// <param name="call">A call of a name that is a number.</param>
    /// <param name="dependsOnArguments">Whether its arguments are all names that its formula uses.</param>
    public static ModelException NotAFunction(CallSyntax call, bool dependsOnArguments)
    {
        if (dependsOnArguments)
        {
            return new ModelException(call.At, Messages.NeedlessArguments.With(call.Name), new(call.At, call.Name));
        }

        string product = Grouped($"{call.Name}*({call.Arguments[0].At.Text})", call.At);
        string other = call.Name == "gamma" ? " The gamma function of x is also factorial(x - 1)." : "";
        return new ModelException(
            call.At,
            ExpressionBinder.IsBuiltIn(call.Name)
                ? Messages.FunctionHidden.With(call.Name, product, other)
                : Messages.NotAFunction.With(call.Name, product),
            call.Arguments.Count == 1 ? new(call.At, product) : null
        );
    }

    public static ModelException WrongArguments(CallSyntax call, string example)
    {
        string? meant = Translated(call);
        string advice =
            meant is not null ? $" Write {meant}."
            : call is { Name: "log", Arguments.Count: 2 }
                ? " It is the natural logarithm; to the base b, write ln(x)/ln(b)."
            : DigitsRoundComma(call) is not null ? " A number cannot hold a comma: write 0.5 or 1000."
            : "";
        return new ModelException(
            call.At,
            Messages.WrongArguments.With(call.Name, example, advice),
            FixOf(call, meant)
        );
    }

    /// <summary>
    /// The place of the first comma between a call's arguments that has a digit on each side, with those numbers.
    /// </summary>
    public static Location? DigitsRoundComma(CallSyntax call) =>
        call
            .Arguments.Zip(call.Arguments.Skip(1))
            .Select(pair =>
                (
                    Before: pair.First.Everything().Last(),
                    After: pair.Second.Everything().First(part => part.Parts().Count == 0)
                )
            )
            .Where(pair =>
                pair is (NumberSyntax before, NumberSyntax after)
                && after.At.Start == before.At.Start + before.At.Length + 1
                && before.Text.All(char.IsAsciiDigit)
            )
            .Select(pair => pair.Before.At.To(pair.After.At))
            .FirstOrDefault();

    private static Fix? FixOf(CallSyntax call, string? meant) => meant is null ? null : new(call.At, meant);

    // A product that stands as one name must stay together under a division or a power.
    private static string Grouped(string product, Location at)
    {
        var before = at.Source.Text.AsSpan(0, at.Start).TrimEnd(" -+");
        return before.EndsWith('/') || before.EndsWith('^') ? $"({product})" : product;
    }

    private static string WithoutModule(string name) =>
        name.Split('.', 2)
            is ["np" or "numpy" or "math" or "Math" or "sp" or "sympy" or "scipy" or "stats" or "special", var rest]
            ? WithoutModule(rest)
            : name;

    // The same call in our words, if another system has a function of this name.
    private static string? Translated(CallSyntax call)
    {
        string name = WithoutModule(call.Name);
        string[] texts = [.. call.Arguments.Select(argument => argument.At.Text)];
        string Whole(int k) =>
            call.Arguments[k] is NameSyntax or NumberSyntax or CallSyntax or GroupSyntax ? texts[k] : $"({texts[k]})";
        string Score() => $"({texts[0]} - {Whole(1)})/{Whole(2)}";
        return (name.ToUpperInvariant(), texts) switch
        {
            ("LOG10", [var x]) => $"(ln({x})/ln(10))",
            ("LOG2", [var x]) => $"(ln({x})/ln(2))",
            ("LOG1P", [_]) => $"ln(1 + {Whole(0)})",
            ("EXPM1", [var x]) => $"(exp({x}) - 1)",
            ("ERFC", [var x]) => $"(1 - erf({x}))",
            ("SQR" or "SQUARE", [_]) => $"({Whole(0)}^2)",
            ("POW" or "POWER", [_, _]) => $"({Whole(0)}^{Whole(1)})",
            ("FABS", [var x]) => $"abs({x})",
            ("ARCTAN", [var x]) => $"atan({x})",
            ("CEILING", [var x]) => $"ceil({x})",
            ("FACT", [var x]) => $"factorial({x})",
            ("GAMMALN" or "LGAMMA" or "LOGGAMMA", [var x]) => $"lngamma({x})",
            ("PRODUCTLOG", [var x]) => $"lambertw({x})",
            ("NORM.PPF" or "NORMSINV" or "NORM.S.INV" or "QNORM", [var x]) => $"norminv({x})",
            ("E" or "MEAN" or "EXPECTATION", [var x]) when name != "e" => $"expect({x})",
            ("NORMINV" or "NORM.INV" or "NORM.PPF" or "QNORM", [var p, _, _]) =>
                $"({Whole(1)} + {Whole(2)}*norminv({p}))",
            ("VAR", [var x]) => $"variance({x})",
            ("P" or "PR" or "PROBABILITY", [var x]) when call.Arguments[0] is ChainSyntax { IsComparison: true } =>
                $"prob({x})",
            ("MAXIMUM" or "FMAX", [var x, var y]) => $"max({x}, {y})",
            ("MINIMUM" or "FMIN", [var x, var y]) => $"min({x}, {y})",
            ("IF" or "IFELSE" or "IFTHEN" or "WHERE", [var test, var yes, var no]) =>
                $"(if {test} then {yes} else {no})",
            ("NORM.CDF" or "NORMSDIST" or "ERRORF" or "PNORM", [var x]) => $"normcdf({x})",
            ("NORM.PDF" or "DNORM", [var x]) => $"normpdf({x})",
            ("NORM.S.DIST", [var x, "TRUE" or "1"]) => $"normcdf({x})",
            ("NORM.S.DIST", [var x, "FALSE" or "0"]) => $"normpdf({x})",
            ("NORMCDF" or "NORM.CDF" or "PNORM", [_, _, _]) or ("NORM.DIST" or "NORMDIST", [_, _, _, "TRUE" or "1"]) =>
                $"normcdf({Score()})",
            ("NORMPDF" or "NORM.PDF" or "DNORM", [_, _, _]) or ("NORM.DIST" or "NORMDIST", [_, _, _, "FALSE" or "0"]) =>
                $"(normpdf({Score()})/{Whole(2)})",
            ("PHI", [var x]) => name == "Phi" ? $"normcdf({x})" : $"normpdf({x})",

            // In a spreadsheet it is to the base 10.
            ("LOG", [var x]) when call.Name == "LOG" => $"(ln({x})/ln(10))",
            _ when !ExpressionBinder.IsBuiltIn(call.Name) && ExpressionBinder.IsBuiltIn(name.ToLowerInvariant()) =>
                $"{name.ToLowerInvariant()}({string.Join(", ", texts)})",
            _ => null,
        };
    }
}
