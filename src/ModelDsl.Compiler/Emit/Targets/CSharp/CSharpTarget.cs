using System.Security;
using System.Text.RegularExpressions;
using ModelDsl.Lowering;
using Scriban.Runtime;

namespace ModelDsl.Emit;

/// <summary>
/// A C# project on the runtime package, which holds the solver. It uses no reflection, so it works under Native AOT.
/// </summary>
internal sealed partial class CSharpTarget(Library library) : Target(library)
{
    private static readonly HashSet<string> Keywords = Grammar.Names.Words(
        """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
        else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal
        is lock long namespace new null object operator out override params private protected public readonly ref return
        sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked
        unsafe ushort using virtual void volatile while await var nameof
        """
    );

    private static readonly HashSet<string> OfRecords = Grammar.Names.Words(
        """
        Parameters Result Equals GetHashCode GetType ToString Clone PrintMembers EqualityContract Deconstruct
        MemberwiseClone ReferenceEquals Finalize
        """
    );

    private static readonly HashSet<string> InUse = Grammar.Names.Words(
        """
        Math Special Quadrature System ModelDsl Solver Problem Piece Bound Condition Constraint Relation SearchPlan
        SolveStatus Parallel Array Solve SolveAll Evaluate Evaluation Describe Prepare Setup Compiled Plan Held
        Assumptions Regions Program Action Span ReadOnlySpan SolveWith SolveAllWith IntervalProgram
        """
    );

    private static readonly HashSet<string> InFormulas = Grammar.Names.Words(
        "k x i output row rows rowCount columns count Math Special Quadrature"
    );

    protected override string Name
    {
        get
        {
            var words = Library.Name.Split(['_', '-', ' '], StringSplitOptions.RemoveEmptyEntries);
            string name = Namer.Ascii(string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..])));
            return InUse.Contains(name) || OfRecords.Contains(name) ? name + "_" : name;
        }
    }

    protected override (string, string)[] Templates =>
        [
            (Name + ".csproj", "project.xml.sbn"),
            (Name + ".cs", Library.Items is null ? "interface.cs.sbn" : "items.cs.sbn"),
            (Name + ".Formulas.cs", "formulas.cs.sbn"),
        ];

    protected override string Example => "csharp.md.sbn";
    protected override string? Core => null;
    protected override Regex NoCode => CommentOrString();
    protected override string[] ProofNames => ["certify", "Certified", "Bound", "Everywhere"];
    protected override string Infinity => "double.PositiveInfinity";
    protected override string NotANumber => "double.NaN";

    protected override bool IsReservedParameter(string name) =>
        Keywords.Contains(name)
        || OfRecords.Contains(name)
        || (name.StartsWith("get_", StringComparison.Ordinal) && !name.EndsWith('_'));

    protected override bool IsReservedResult(string name) =>
        IsReservedParameter(name) || name is "Status" or "Objective" or "Case";

    protected override bool IsReservedLocally(string name) => Keywords.Contains(name) || InFormulas.Contains(name);

    protected override string Declare(string name, string value) => $"double {name} = {value};";

    protected override string Call(Routine routine, string[] arguments) =>
        $"{routine.Owner!.Name}.{routine.Name}({Listed(arguments)})";

    protected override string ExpDifference(string[] nodes) => Call(Routine.ExpDifference, nodes);

    protected override string Integral(int integrand, string from, string to, string[] arguments) =>
        Call(Routine.Integrate, [$"Integrand{integrand}", from, to, .. arguments]);

    protected override string Quoted(string? text) =>
        text is null ? "null" : string.Join("\n+ ", Literals(text, Backslashed).Select(part => $"\"{part}\""));

    protected override IEnumerable<string> Comment(string text, int width)
    {
        // A word is cut before it is escaped, so that no entity is.
        const int LongestWord = 16;
        var words = text.Split(' ')
            .SelectMany(word =>
                Xml(word).Length > width / 2
                    ? word.EnumerateRunes().Chunk(LongestWord).Select(part => string.Concat(part))
                    : [word]
            );
        return Layout.Paragraph($"<summary>{Xml(string.Join(' ', words))}</summary>", "/// ", width);
    }

    protected override void Extend(ScriptObject view, List<Part> core) =>
        view.Import("property", (string text) =>
            SecurityElement.Escape(
                string.Concat(OneLine(text).Select(c => "%$@;*?".Contains(c) ? $"%{(int)c:X2}" : $"{c}"))
            )
        );

    protected override string Finish(string file, string text) =>
        file.EndsWith(".cs", StringComparison.Ordinal) ? base.Finish(file, text) : text;

    private static string Xml(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    [GeneratedRegex(@"//.*|""(?:\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrString();
}
