using System.Text.RegularExpressions;
using ModelDsl.Lowering;
using ModelDsl.Printing;
using Scriban.Runtime;

namespace ModelDsl.Emit;

/// <summary>One typed module on the standard library.</summary>
internal sealed partial class PythonTarget(Library library) : Target(library)
{
    // The standard modules that are built in or that a library loads, and after a blank line the others.
    private static readonly HashSet<string>[] StandardModules = Array.ConvertAll(
        Resource("modules.txt").Split("\n\n"),
        Grammar.Names.Words
    );

    public override string? NameWarning =>
        Name != Library.Name
            ? $"Python has a use for the name {Library.Name}, so the module is {Name}. Choose another with --name."
        : StandardModules[1].Contains(Name)
            ? $"{Name} is also a standard module of Python, which this one will hide. Choose another name with --name."
        : null;

    protected override string Name =>
        StandardModules[0].Contains(Library.Name) || SymPyNotation.PythonKeywords.Contains(Library.Name)
            ? Library.Name + "_"
            : Library.Name;

    protected override (string, string)[] Templates => [(Name + ".py", "module.py.sbn")];
    protected override string Example => "python.md.sbn";
    protected override string Core => Resource("core.py");
    protected override Regex NoCode => CommentOrString();
    protected override string Infinity => "inf";
    protected override string NotANumber => "nan";

    protected override bool IsReservedParameter(string name) => IsReserved(name) || name is "point";

    protected override bool IsReservedResult(string name) =>
        IsReserved(name) || name is "status" or "objective" or "case" or "gradient" or "hessian";

    protected override bool IsReservedLocally(string name) =>
        IsReserved(name)
        || name
            is "s"
                or "k"
                or "x"
                or "i"
                or "out"
                or "row"
                or "rows"
                or "row_count"
                or "columns"
                or "count"
                or "parts"
                or "inf"
                or "nan"
                or "abs"
                or "math"
                or "range"
                or "zip";

    protected override string Declare(string name, string value) => $"{name} = {value}";

    protected override string Quotient(string top, string bottom) => $"_divide({top}, {bottom})";

    protected override string Truth(bool value) => value ? "True" : "False";

    protected override string Call(Routine routine, string[] arguments)
    {
        string name = routine.Name switch
        {
            "Abs" => "abs",
            "Min" => "_least",
            "Max" => "_most",
            var own => "_" + Layout.SnakeCase(own),
        };
        return $"{name}({Listed(arguments)})";
    }

    protected override string ExpDifference(string[] nodes) => $"_exp_difference_of([{Listed(nodes)}], {nodes.Length})";

    protected override string Integral(int integrand, string from, string to, string[] arguments) =>
        $"_integrator_integrate(s, _INTEGRAND_{integrand}, {from}, {to}, [{Listed(arguments)}])";

    protected override string Quoted(string? text) =>
        text is null ? "None" : string.Join('\n', Literals(text, Backslashed).Select(part => $"\"{part}\""));

    // After a bare #, tools would read "type:" or "coding:" in the user's text as an order.
    protected override IEnumerable<string> Comment(string text, int width) => Layout.Paragraph(text, "#: ", width);

    protected override string Fit(string line) => Layout.BrokenInBrackets(line);

    protected override void Extend(ScriptObject view, List<Part> core) =>
        view.Import("docstring", (string text) => $"\"\"\"{string.Join("\\\n", Literals(text, Backslashed))}\"\"\"");

    private static bool IsReserved(string name) =>
        SymPyNotation.PythonKeywords.Contains(name)
        || name
            is "float"
                or "int"
                or "str"
                or "list"
                or "self"
                or "Optional"
                or "Sequence"
                or "Result"
                or "Evaluation";

    [GeneratedRegex(@"#.*|""(?:\\[\s\S]|[^""\\\n])*""")]
    private static partial Regex CommentOrString();
}
