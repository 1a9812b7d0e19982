using System.Globalization;
using System.Text.RegularExpressions;
using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>Writes listings as statements in an infix language. A step that is used once stays inside its expression.</summary>
internal abstract partial class SourceWriter
{
    private const int Sum = 1,
        Product = 2,
        Sign = 3,
        Atom = 4,
        LongestInline = 70;
    private readonly Dictionary<Step, string> integrandNames = [];

    protected SourceWriter(Library library) => Library = library;

    protected Library Library { get; }

    /// <summary>The functions that quadrature calls, each before any that calls it.</summary>
    protected List<string> Integrands { get; } = [];

    protected abstract string Infinity { get; }

    protected abstract string NotANumber { get; }

    // The parameters, then the decisions, as local variables.
    private string[] Locals =>
        field ??= [
            .. new Namer(name => IsReservedLocally(name) || Temporary().IsMatch(name))
                .All(Library.Lowered.Parameters.Concat(Library.Lowered.Decisions).Select(symbol => new Field(symbol.Name, "")))
                .Select(local => local.Name),
        ];

    protected static string Lines(IEnumerable<string> lines, int indent = 0) =>
        string.Join(
            '\n',
            lines.SelectMany(line => line.Split('\n')).Select(line => line.Length == 0 ? "" : new string(' ', indent) + line)
        );

    protected static string Listed<T>(IEnumerable<T> items) => string.Join(", ", items);

    protected static string SnakeCase(string name) => Capital().Replace(name, "_$0").ToLowerInvariant();

    /// <summary>Text on one line, with nothing that hides or reorders what follows it.</summary>
    protected static string OneLine(string text) =>
        string.Concat(
            text.Select(c =>
                char.GetUnicodeCategory(c)
                    is UnicodeCategory.Control
                        or UnicodeCategory.Format
                        or UnicodeCategory.LineSeparator
                        or UnicodeCategory.ParagraphSeparator
                        or UnicodeCategory.OtherNotAssigned
                    ? ' '
                    : c
            )
        );

    /// <summary>A string literal, in a language that escapes with backslashes.</summary>
    protected static string InQuotes(string text) => $"\"{OneLine(text).Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    protected string Literal(double value) =>
        double.IsNaN(value) ? NotANumber
        : double.IsInfinity(value) ? (value < 0 ? "-" : "") + Infinity
        : value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e') is var text && text.AsSpan().ContainsAny('.', 'e') ? text
        : text + ".0";

    /// <summary>A keyword, or a name that the formulas' own code uses.</summary>
    protected abstract bool IsReservedLocally(string name);

    protected abstract string Declare(string name, string value);

    /// <summary>A call of a routine with plain arguments.</summary>
    protected abstract string Call(Routine routine, string arguments);

    /// <summary>A list of numbers for a step, as an argument. It may add statements.</summary>
    protected abstract string List(Step step, string[] items, List<string> statements);

    /// <summary>The divided difference of exp at a <see cref="List"/> of nodes.</summary>
    protected abstract string ExpDifference(string nodes, int count);

    /// <summary>An integral, which is <paramref name="isNested"/> if it stands in another's integrand.</summary>
    protected abstract string Integral(string integrand, string limits, string outer, bool isNested);

    protected abstract string Integrand(string name, List<string> statements, string result);

    protected virtual string? Quotient(string top, string bottom) => null;

    /// <summary>The statements that read the constants which a listing needs.</summary>
    protected List<string> ReadConstants(Listing listing) =>
        [
            .. listing
                .Inputs.Where(input => input.Routine == Routine.Parameter)
                .Select(input => Declare(NameOf(input), $"k[{input.Orders[0]}]")),
        ];

    /// <summary>The statements that read some inputs, given the place of each among <paramref name="among"/>.</summary>
    protected IEnumerable<string> Read(Listing listing, Step[] among, Func<int, string> source) =>
        listing.Inputs.Where(among.Contains).Select(input => Declare(NameOf(input), source(Array.IndexOf(among, input))));

    protected Step[] DecisionSteps => Array.ConvertAll(Library.Lowered.Decisions, decision => Library.Lowered.Tape.Inputs[decision]);

    protected string NameOf(Step input) =>
        input.Routine == Routine.Parameter ? Locals[input.Orders[0]]
        : input.Routine == Routine.Decision ? Locals[Library.Lowered.Parameters.Length + input.Orders[0]]
        : input.Depends == 0 ? $"k[{Library.Lowered.Tape.Slot(input)}]"
        : $"v{input.Index}";

    /// <summary>The statements that work a listing out, and an expression for each output.</summary>
    protected (List<string> Statements, string[] Outputs) Body(Listing listing, Func<Step, string>? nameOf = null, bool isIntegrand = false)
    {
        var uses = listing.Steps.SelectMany(step => step.Args).Concat(listing.Outputs).CountBy(step => step).ToDictionary();
        var written = listing.Inputs.ToDictionary(input => input, input => (Text: (nameOf ?? NameOf)(input), Level: Atom));
        List<string> statements = [];
        string Text(Step step, int least = 0) =>
            (step.IsLiteral ? (Literal(step.Value), step.Value < 0 ? Sign : Atom) : written[step]) is var (text, level) && level < least
                ? $"({text})"
                : text;
        foreach (var step in listing.Steps)
        {
            var (routine, name) = (step.Routine, $"v{step.Index}");
            int level = routine == Routine.Add || routine == Routine.Subtract ? Sum : Product;
            string[] args = Array.ConvertAll(step.Args, arg => Text(arg));
            written[step] =
                routine == Routine.Negate ? ("-" + Text(step.Args[0], Atom), Sign)
                : routine == Routine.Divide && !step.Args[1].IsLiteral && Quotient(args[0], args[1]) is { } quotient ? (quotient, Atom)
                : routine.Owner is null ? ($"{Text(step.Args[0], level)} {routine.Name} {Text(step.Args[1], level + 1)}", level)
                : routine == Routine.ExpDifference ? (ExpDifference(List(step, args, statements), args.Length), Atom)
                : step.Body is { } body
                    ? (Integral(IntegrandName(step, body), Listed(args[..2]), List(step, args[2..], statements), isIntegrand), Atom)
                : (Call(routine, Listed(args.Concat(step.Orders.Select(order => $"{order}")))), Atom);
            if (uses[step] > 1 || written[step].Text.Length > LongestInline)
            {
                statements.Add(Declare(name, written[step].Text));
                written[step] = (name, Atom);
            }
        }

        return (statements, Array.ConvertAll(listing.Outputs, output => Text(output)));
    }

    private string IntegrandName(Step step, Listing body)
    {
        if (!integrandNames.TryGetValue(body.Outputs[0], out string? name))
        {
            var (statements, outputs) = Body(
                body,
                input => input == body.Inputs[0] ? "t" : $"outer[{Array.IndexOf(body.Inputs, input) - 1}]",
                isIntegrand: true
            );
            Integrands.Add(Integrand(integrandNames[body.Outputs[0]] = name = $"integrand{step.Index}", statements, outputs[0]));
        }

        return name;
    }

    [GeneratedRegex("^(v|nodes|integrand)[0-9]+$")]
    private static partial Regex Temporary();

    [GeneratedRegex("(?<=.)[A-Z]")]
    private static partial Regex Capital();
}
