using System.Globalization;
using System.Text.RegularExpressions;
using ModelDsl.Lowering;
using Scriban;
using Scriban.Runtime;

namespace ModelDsl.Emit;

/// <summary>
/// Writes a <see cref="Emit.Library"/> in one language. A target is a folder: a class that spells things, and
/// templates.
///
/// The formulas are printed from the tape. They, the model's tables and the translated solver go into the templates, by
/// the names in <see cref="View"/>. Then the parts that nothing reaches are dropped, and long lines are broken.
/// </summary>
internal abstract partial class Target(Library library)
{
    // The characters of text in one string literal, which leaves room for their escapes.
    private const int LongestLiteral = 90;

    private static readonly Dictionary<string, Func<Library, Target>> ByName = new()
    {
        ["csharp"] = library => new CSharpTarget(library),
        ["c"] = library => new CTarget(library),
        ["python"] = library => new PythonTarget(library),
        ["matlab"] = library => new MatlabTarget(library),
    };

    public static IReadOnlyList<string> Names { get; } = [.. ByName.Keys];

    /// <summary>What the user should know of the library's name, if anything.</summary>
    public virtual string? NameWarning => null;

    protected Library Library { get; } = library;

    /// <summary>The library's name in this language.</summary>
    protected abstract string Name { get; }

    /// <summary>Each file of source code, with its template.</summary>
    protected abstract (string File, string Template)[] Templates { get; }

    /// <summary>The template of the README's example.</summary>
    protected abstract string Example { get; }

    /// <summary>The translated solver; <see langword="null"/> if the library calls the runtime's own.</summary>
    protected abstract string? Core { get; }

    /// <summary>Matches a comment or a string.</summary>
    protected abstract Regex NoCode { get; }

    /// <summary>
    /// What the library adds to the model's names: the request for a proof, and the three parts of its outcome.
    /// </summary>
    protected virtual string[] ProofNames => ["certify", "certified", "bound", "everywhere"];

    // The names that the solver and the templates declare.
    private HashSet<string> PartNames =>
        field ??= [
            .. Parts
                .Of(Core + string.Concat(Templates.Select(file => Resource(file.Template))), new HashSet<string>())
                .Select(part => part.Name),
        ];

    public static Target For(string name, Library library) => ByName[name](library);

    /// <summary>The files, by name.</summary>
    public Dictionary<string, string> Files()
    {
        var view = View();
        var files = Templates.ToDictionary(
            file => file.File,
            file => Finish(file.File, Parts.Reached(Render(file.Template, view), NoCode))
        );
        view["example"] = Render(Example, view).TrimEnd();
        files["README.md"] = Render("readme.md.sbn", view);
        return files;
    }

    protected static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Target).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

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

    /// <summary>Text as the insides of string literals that each fit on a line.</summary>
    protected static List<string> Literals(string text, Func<string, string> escape)
    {
        List<string> parts = [""];
        foreach (string letter in OneLine(text).EnumerateRunes().Select(rune => escape($"{rune}")))
        {
            if (parts[^1].Length + letter.Length > LongestLiteral)
            {
                parts.Add("");
            }

            parts[^1] += letter;
        }

        return parts;
    }

    protected static string Backslashed(string text) => text.Replace("\\", "\\\\").Replace("\"", "\\\"");

    protected abstract bool IsReservedParameter(string name);

    protected abstract bool IsReservedResult(string name);

    /// <summary>The user's text as a string, or the lack of one. It may take several lines.</summary>
    protected abstract string Quoted(string? text);

    /// <summary>One line of the user's text as the lines of a comment.</summary>
    protected abstract IEnumerable<string> Comment(string text, int width);

    /// <summary>A statement in lines that fit.</summary>
    protected virtual string Fit(string line) => Layout.Broken(line);

    /// <summary>Adds what only this target's templates use.</summary>
    protected virtual void Extend(ScriptObject view, List<Part> core) { }

    /// <summary>Tidies a file from which parts have been dropped.</summary>
    protected virtual string Finish(string file, string text) =>
        string.Join(
            '\n',
            IdleBlankLine()
                .Replace(text, "")
                .Split('\n')
                .Select(line => line.Length > Layout.Columns ? Fit(line) : line)
        );

    private static string Render(string template, ScriptObject view)
    {
        var context = new TemplateContext
        {
            StrictVariables = true,
            LoopLimit = 0,
            LimitToString = 0,
            NewLine = "\n",
        };
        context.PushGlobal(view);
        context.PushGlobal(new ScriptObject());
        return Template.Parse(Resource(template), template).Render(context);
    }

    private static string Markdown(string text) =>
        string.Concat(
            OneLine(text)
                .Select(c =>
                    char.IsAscii(c) && !char.IsAsciiLetterOrDigit(c) && !" ,.'".Contains(c) ? "\\" + c : $"{c}"
                )
        );

    private ScriptObject View()
    {
        var model = Library.Model;
        var decisions = Library.Lowered.Tape.Decisions;
        var setup = Library.Lowered.Setup;

        // The model's names come first, so they keep their spelling.
        Field[] added = Array.ConvertAll(ProofNames, name => new Field(name, ""));
        var parameters = new Namer(IsReservedParameter).All(Library.Parameters, added[..1]);
        Field[] ofPlayers = [.. Library.Players];
        var named = new Namer(IsReservedResult).All(Library.Results, [.. added[1..], .. ofPlayers]);
        var results = named[..^ofPlayers.Length];
        int firstTier = decisions.Length + model.ReportNames.Length;
        var view = new ScriptObject
        {
            ["name"] = Name,
            ["version"] = Library.Version,
            ["library"] = Library,
            ["title"] = model.Source.Title ?? $"The model {model.Source.Name}",
            ["objective"] = model.Objective.Name,
            ["parameters"] = parameters[..^1],
            ["decisions"] = results[..decisions.Length],
            ["reports"] = results[decisions.Length..firstTier],
            ["tiers"] = results[firstTier..^3],
            ["numbers"] = results[..firstTier],
            ["results"] = results[..^3],
            ["certify"] = parameters[^1].Name,
            ["certified"] = results[^3].Name,
            ["bound"] = results[^2].Name,
            ["everywhere"] = results[^1].Name,
            ["players"] = named[results.Length..],
            ["items"] = Library.Items,
            ["held"] = Library.Items?.Held ?? Library.Scenario.Held,
            ["assumptions"] = model.Assumptions.Select(assumption => assumption.Label).ToArray(),
            ["regions"] = model
                .Regions.Select(
                    (region, r) =>
                        new
                        {
                            Case = region.CaseName,
                            region.Tiers,
                            Reports = Library.ReportsOfRegion[r],
                        }
                )
                .ToArray(),
            ["pieces"] = Library
                .Lowered.Pieces.Select(piece => new
                {
                    Lowered = piece,
                    Kernel = Array.IndexOf(Library.Kernels, piece.Kernels),
                })
                .ToArray(),
            ["tables"] = Library
                .Tables.Select(table => new
                {
                    table.Name,
                    table.Values,
                    table.IsList,
                    Kind = KindOf(table.Element),
                })
                .ToArray(),
            ["programs"] = Library
                .Programs.Select(
                    (program, k) =>
                        new
                        {
                            program.Code,
                            program.Literals,
                            Doc = DescribeProgram(k),
                        }
                )
                .ToArray(),
            ["setup"] = Print(setup with { Outputs = setup.Outputs[Library.Lowered.Parameters.Length..] }, []),
            ["kernels"] = Array.ConvertAll(Library.Kernels, PrintKernels),
            ["report_bodies"] = Array.ConvertAll(Library.Reports, listing => Print(listing, decisions)),
            ["integrands"] = integrands,
        };
        var core = Parts.Of(Core ?? "", Library.Needs(integrands));
        view["core"] = core;
        view.Import("literal", (object value) => Literal(value));
        view.Import("literals", (System.Collections.IEnumerable values) =>
            Listed(values.Cast<object>().Select(Literal))
        );
        view.Import("quoted", (string? text) => Quoted(text));
        view.Import("comment", (string text) =>
            string.Join('\n', Comment(OneLine(text), Layout.Columns - 2 * Layout.Indent.Length))
        );
        view.Import("section", (string template) => Render(template, view).TrimEnd('\n'));
        view.Import("markdown", (string text) => Markdown(text));
        Extend(view, core);
        return view;
    }

    private static string KindOf(Type type) =>
        type == typeof(double) ? "double"
        : type == typeof(bool) ? "bool"
        : "int";

    private string DescribeProgram(int place)
    {
        int index = Array.IndexOf(Library.ProgramPlaces, place) - 1;
        var (piece, purpose) = Math.DivRem(index, Runtime.Enclosure.Purposes);
        return index < 0 ? "The constants" : $"{(Runtime.Purpose)purpose} of {Library.Describe([piece])}";
    }

    private object PrintKernels(Kernels kernels)
    {
        var decisions = Library.Lowered.Tape.Decisions;
        int[] pieces =
        [
            .. Library
                .Lowered.Pieces.Index()
                .Where(piece => piece.Item.Kernels == kernels)
                .Select(piece => piece.Index),
        ];
        Body Grid(Listing listing) => Print(listing, kernels.Rows.Outputs, kernels.Columns.Outputs, isScan: true);
        return new
        {
            Pieces = pieces,
            Serves = Library.Describe(pieces),
            kernels.PartCount,
            Derivatives = Print(kernels.Derivatives, decisions),
            Objective = kernels.Objective == kernels.Derivatives ? null : Print(kernels.Objective, decisions),
            Rows = Print(kernels.Rows, decisions, isScan: true),
            Columns = Print(kernels.Columns, [.. decisions.TakeLast(1)], isScan: true),
            Cells = Grid(kernels.Cells),
            Violations = Grid(kernels.Violations),
        };
    }

    // One that ends a block or starts it.
    [GeneratedRegex(@"(?<=\n)\n+(?= *(\}|end\n))|(?<=[{:]\n)\n+")]
    private static partial Regex IdleBlankLine();
}
