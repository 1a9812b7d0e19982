using System.Globalization;
using System.Text.RegularExpressions;
using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>A local variable, and the place in an array that it is read from.</summary>
internal sealed record Read(string Name, int Place);

/// <summary>A listing as statements. A template reads the inputs, as it knows how they are laid out.</summary>
/// <param name="Constants">The statements that read from the constants <c>k</c>.</param>
/// <param name="Inputs">The decisions, or in a grid the parts of the row.</param>
/// <param name="Columns">In a grid, the parts of the column.</param>
/// <param name="Statements">What works out the steps.</param>
/// <param name="Outputs">An expression for each output.</param>
internal sealed record Body(
    string[] Constants,
    Read[] Inputs,
    Read[] Columns,
    List<string> Statements,
    string[] Outputs
);

/// <summary>Prints listings in an infix language. A step that is used once stays inside its expression.</summary>
internal abstract partial class Target
{
    private const int LongestInline = 70;

    // The programs of the integrands, by their numbers in the library.
    private readonly List<int[]> integrands = [];

    private enum Level
    {
        Any,
        Sum,
        Product,
        Sign,
        Atom,
    }

    protected abstract string Infinity { get; }
    protected abstract string NotANumber { get; }

    /// <summary>Whether the listing at hand is one of a scan, and so runs at many points.</summary>
    protected bool IsScanning { get; private set; }

    // The parameters, then the decisions, as local variables.
    private string[] Locals =>
        field ??= [
            .. new Namer(name => IsReservedLocally(name) || Temporary().IsMatch(name) || PartNames.Contains(name))
                .All(
                    Library
                        .Lowered.Parameters.Concat(Library.Lowered.Decisions)
                        .Select(symbol => new Field(symbol.Name, ""))
                )
                .Select(local => local.Name),
        ];

    protected static string Listed<T>(IEnumerable<T> items) => string.Join(", ", items);

    /// <summary>A keyword, or a name that the formulas' own code uses.</summary>
    protected abstract bool IsReservedLocally(string name);

    protected abstract string Declare(string name, string value);

    /// <summary>A call of a routine whose arguments are numbers.</summary>
    protected abstract string Call(Routine routine, string[] arguments);

    /// <summary>The divided difference of exp at some nodes.</summary>
    protected abstract string ExpDifference(string[] nodes);

    /// <summary>
    /// The integral of the integrand with this number, given what it takes from the formula round it.
    /// </summary>
    protected abstract string Integral(int integrand, string from, string to, string[] arguments);

    protected virtual string Constant(int slot) => $"k[{slot}]";

    protected virtual string Operator(string sign) => sign;

    /// <summary>A quotient whose bottom may be 0, if the language needs a function for that.</summary>
    protected virtual string? Quotient(string top, string bottom) => null;

    protected virtual string Truth(bool value) => value ? "true" : "false";

    /// <summary>A double, a truth or a whole number.</summary>
    private string Literal(object value)
    {
        if (value is not double number)
        {
            return value is bool truth ? Truth(truth) : $"{Convert.ToInt32(value, CultureInfo.InvariantCulture)}";
        }

        string text = number.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');
        return double.IsNaN(number) ? NotANumber
            : double.IsInfinity(number) ? (number < 0 ? "-" : "") + Infinity
            : text.AsSpan().ContainsAny('.', 'e') ? text
            : text + ".0";
    }

    /// <summary>
    /// Prints a listing whose inputs are constants, and some of <paramref name="inputs"/> and
    /// <paramref name="columns"/>.
    /// </summary>
    private Body Print(Listing listing, Step[] inputs, Step[]? columns = null, bool isScan = false)
    {
        IsScanning = isScan;
        var uses = listing
            .Steps.SelectMany(step => step.Args)
            .Concat(listing.Outputs)
            .CountBy(step => step)
            .ToDictionary();
        var used = listing.Inputs.Where(uses.ContainsKey).ToList();

        // A loop reads its constants before it starts.
        var constants = used.FindAll(input => input.Depends == 0 && (isScan || input.Routine == Routine.Parameter));
        var written = used.ToDictionary(
            input => input,
            input =>
                (
                    input.Depends != 0 || constants.Contains(input)
                        ? NameOf(input)
                        : Constant(Library.Lowered.Tape.Slot(input)),
                    Level.Atom
                )
        );
        string Text(Step step, Level least)
        {
            var (text, level) = step.IsLiteral
                ? (Literal(step.Value), double.IsNegative(step.Value) ? Level.Sign : Level.Atom)
                : written[step];
            return level < least ? $"({text})" : text;
        }

        List<string> statements = [];
        foreach (var step in listing.Steps)
        {
            var (text, level) = Expression(step, Text);
            bool isNamed = uses[step] > 1 || text.Length > LongestInline;
            written[step] = isNamed ? (NameOf(step), Level.Atom) : (text, level);
            if (isNamed)
            {
                statements.Add(Declare(NameOf(step), text));
            }
        }

        Read[] Reads(Step[] among) =>
            [.. used.Where(among.Contains).Select(input => new Read(NameOf(input), Array.IndexOf(among, input)))];
        return new(
            [.. constants.Select(input => Declare(NameOf(input), Constant(Library.Lowered.Tape.Slot(input))))],
            Reads(inputs),
            Reads(columns ?? []),
            statements,
            Array.ConvertAll(listing.Outputs, output => Text(output, Level.Any))
        );
    }

    private (string Text, Level Level) Expression(Step step, Func<Step, Level, string> text)
    {
        var routine = step.Routine;
        string[] arguments = Array.ConvertAll(step.Args, argument => text(argument, Level.Any));
        if (routine == Routine.Negate)
        {
            return ("-" + text(step.Args[0], Level.Atom), Level.Sign);
        }

        bool mayDivideByZero = routine == Routine.Divide && !(step.Args[1].IsLiteral && step.Args[1].Value != 0);
        if (mayDivideByZero && Quotient(arguments[0], arguments[1]) is { } quotient)
        {
            return (quotient, Level.Atom);
        }

        if (routine.Owner is null)
        {
            var level = routine == Routine.Add || routine == Routine.Subtract ? Level.Sum : Level.Product;
            return ($"{text(step.Args[0], level)} {Operator(routine.Name)} {text(step.Args[1], level + 1)}", level);
        }

        string call =
            routine == Routine.ExpDifference ? ExpDifference(arguments)
            : routine == Routine.Integrate ? Integral(IntegrandOf(step), arguments[0], arguments[1], arguments[2..])
            : Call(routine, [.. arguments, .. step.Orders.Select(order => $"{order}")]);
        return (call, Level.Atom);
    }

    private string NameOf(Step step) =>
        step.Routine == Routine.Parameter ? Locals[step.Orders[0]]
        : step.Routine == Routine.Decision ? Locals[Library.Lowered.Parameters.Length + step.Orders[0]]
        : $"v{step.Index}";

    private int IntegrandOf(Step integral)
    {
        int known = integrands.FindIndex(code => code.SequenceEqual(integral.Orders));
        if (known < 0)
        {
            integrands.Add(integral.Orders);
        }

        return known < 0 ? integrands.Count - 1 : known;
    }

    [GeneratedRegex(
        "^(v|derivatives|objective|rows|columns|cells|violations|reports|Integrand|INTEGRAND|CODE|LITERALS)_?[0-9]+$"
    )]
    private static partial Regex Temporary();
}
