using System.Text;
using System.Text.RegularExpressions;
using ModelDsl.Lowering;
using Scriban.Runtime;

namespace ModelDsl.Emit;

/// <summary>C99 source, with a header that C++ can use too.</summary>
internal sealed partial class CTarget(Library library) : Target(library)
{
    // Longer strings are beyond what C99 promises.
    private const int LongestString = 1000;

    private static readonly HashSet<string> Keywords = Grammar.Names.Words(
        """
        alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char char8_t char16_t char32_t
        class co_await co_return co_yield compl complex concept const const_cast consteval constexpr constinit continue
        decltype default delete do double dynamic_cast else enum errno explicit export extern false float for friend
        goto if inline int linux long math_errhandling mutable namespace new noexcept not not_eq nullptr operator or
        or_eq private protected public register reinterpret_cast requires restrict return short signed sizeof static
        static_assert static_cast stderr stdin stdout struct switch template this thread_local throw true try typedef
        typeid typename typeof union unix unsigned using virtual void volatile wchar_t while xor xor_eq
        """
    );

    private static readonly HashSet<string> InFormulas = Grammar.Names.Words(
        "s k x i group lane out row rows row_count columns count sqrt fabs pow exp log sin cos erf floor setjmp"
    );

    private static readonly string[] PublicEndings =
    [
        "solve",
        "solve_with",
        "evaluate",
        "defaults",
        "parameters",
        "result",
        "status",
        "proof",
        "optimal",
        "supremum",
        "unbounded",
        "infeasible",
        "unknown",
        "prove",
        "skip_proof",
    ];

    protected override string Name => Namer.Ascii(Library.Name);
    protected override (string, string)[] Templates =>
        [(Name + ".h", Library.Items is null ? "header.h.sbn" : "items.h.sbn"), (Name + ".c", "source.c.sbn")];
    protected override string Example => "c.md.sbn";
    protected override Regex NoCode => CommentOrString();
    protected override string Infinity => "INFINITY";
    protected override string NotANumber => "NAN";

    // The solver's names give way to the library's.
    protected override string Core =>
        Regex.Replace(
            Resource("core.c"),
            $@"\b{Name}_({string.Join('|', PublicEndings)})\b",
            "$0_",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    protected override bool IsReservedParameter(string name) => Keywords.Contains(name) || Macro().IsMatch(name);

    protected override bool IsReservedResult(string name) =>
        IsReservedParameter(name)
        || name is "status" or "objective" or "case_name" or "broken" or "gradient" or "hessian";

    protected override bool IsReservedLocally(string name) => IsReservedParameter(name) || InFormulas.Contains(name);

    protected override string Declare(string name, string value) => $"const double {name} = {value};";

    protected override string Call(Routine routine, string[] arguments)
    {
        string name = routine.Name switch
        {
            "Abs" => "fabs",
            "Min" => "least",
            "Max" => "most",
            var own => Layout.SnakeCase(own),
        };
        return $"{name}({Listed(arguments)})";
    }

    protected override string ExpDifference(string[] nodes) => $"exp_difference_of({List(nodes)}, {nodes.Length})";

    protected override string Integral(int integrand, string from, string to, string[] arguments) =>
        $"integrator_integrate(s, INTEGRAND_{integrand}, {from}, {to}, {List(arguments)})";

    protected override string Quoted(string? text)
    {
        static string Escaped(byte b) =>
            b is < 32 or > 126 or (byte)'"' or (byte)'\\' or (byte)'?'
                ? "\\" + Convert.ToString(b, 8).PadLeft(3, '0')
                : $"{(char)b}";
        var parts = text is null
            ? null
            : Literals(text[..Math.Min(text.Length, LongestString)], letter =>
                string.Concat(Encoding.UTF8.GetBytes(letter).Select(Escaped))
            );
        return parts is null ? "NULL" : string.Join('\n', parts.Select(part => $"\"{part}\""));
    }

    protected override IEnumerable<string> Comment(string text, int width)
    {
        var lines = Layout.Paragraph(Hazard().Replace(text, "$0 "), "   ", width - " */".Length);
        lines[0] = "/*" + lines[0][Math.Min(2, lines[0].Length)..];
        lines[^1] += " */";
        return lines;
    }

    protected override void Extend(ScriptObject view, List<Part> core) =>
        view.Import("prototype", (string function) => Function().Match(function).Groups["head"].Value + ";");

    protected override string Finish(string file, string text) =>
        base.Finish(file, Function().Replace(text, WithUnusedMarked));

    // C has no empty array.
    private static string List(string[] items) => $"(const double[]){{{Listed(items.DefaultIfEmpty("0"))}}}";

    private static string WithUnusedMarked(Match function)
    {
        // A local that served only cases which were left out goes too. It reads only earlier ones.
        string body = function.Groups["body"].Value;
        foreach (var local in PlainLocal().Matches(body).Reverse())
        {
            string rest = CommentOrString().Replace(body[(local.Index + local.Length)..], " ");
            body = Regex.IsMatch(rest, $@"(?<![\w.]|->){local.Groups["name"]}\b")
                ? body
                : body.Remove(local.Index, local.Length);
        }

        string code = CommentOrString().Replace(body, " ");
        var names = function.Groups["parameters"].Value.Split(',').Select(parameter => parameter.Split(' ', '*')[^1]);
        var unused = names
            .Where(name => name != "void" && !Regex.IsMatch(code, $@"(?<![\w.]|->){name}\b"))
            .Select(name => "(void)" + name)
            .ToList();
        string marks = unused.Count == 0 ? "" : $"    {Listed(unused)};\n";
        return $"{function.Groups["head"]} {{\n{marks}{body}}}";
    }

    [GeneratedRegex(@"^    \w+ (?<name>\w+) = [^(\n]*;\n", RegexOptions.Multiline)]
    private static partial Regex PlainLocal();

    [GeneratedRegex(
        @"^(?<head>static [\w *]+\((?<parameters>[^()]*)\)) \{\n(?<body>(?:(?: .*)?\n)*)\}",
        RegexOptions.Multiline
    )]
    private static partial Regex Function();

    [GeneratedRegex(@"//.*|/\*[\s\S]*?\*/|""[^""\n]*""")]
    private static partial Regex CommentOrString();

    // What would end a comment, start one, or start a trigraph.
    [GeneratedRegex(@"\*(?=\\?/|\\)|/(?=\*|\\)|\?(?=\?)")]
    private static partial Regex Hazard();

    [GeneratedRegex(
        "^(NAN|INFINITY|NULL|EOF|BUFSIZ|MAXFLOAT|WNOHANG|is(nan|inf|finite|normal)|signbit|alloca"
            + "|(M|FP|HUGE|MATH|EXIT|RAND|MB|DBL|FLT|INT|SEEK|FD|BYTE|BIG|LITTLE)_[A-Z0-9_]*[A-Z0-9])$"
    )]
    private static partial Regex Macro();
}
