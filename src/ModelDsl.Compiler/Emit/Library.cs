using System.Reflection;
using ModelDsl.Binding;
using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>A name that generated code shows, in the target's spelling.</summary>
internal sealed record Field(string Name, string Doc, double Default = 0);

/// <summary>
/// Everything that a target writes out: one model's programs, its search plan and its names. Make it inside
/// <see cref="BoundModel.Work"/>.
/// </summary>
internal sealed class Library
{
    private readonly double[] defaults;

    public Library(BoundModel model, LoweredProblem lowered, double[] defaults, double[] held, SearchPlan plan, string name)
    {
        (Model, Lowered, this.defaults, Held, Plan, Name) = (model, lowered, defaults, held, plan, name);
        Kernels = [.. Lowered.Pieces.Select(piece => piece.Kernels).Distinct()];
        var reports = Array.ConvertAll(Model.Regions, region => new Lowerer(Lowered.Tape).Lower(region.AllReports()));
        var distinct = reports.DistinctBy(steps => string.Join(' ', steps.Select(step => step.Index))).ToList();
        Reports = [.. distinct.Select(steps => Listing.Of(steps, _ => false))];
        ReportsOfRegion = Array.ConvertAll(reports, steps => distinct.FindIndex(known => known.SequenceEqual(steps)));
    }

    public static IReadOnlyList<string> Targets { get; } = ["csharp", "c", "python"];

    public static string Version =>
        typeof(Library).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public BoundModel Model { get; }

    public LoweredProblem Lowered { get; }

    /// <summary>The value of each fixed decision; NaN for a free one.</summary>
    public double[] Held { get; }

    public SearchPlan Plan { get; }

    public string Name { get; }

    public string Title => Model.Source.Title ?? $"The model {Model.Source.Name}";

    public Kernels[] Kernels { get; }

    /// <summary>The distinct programs for the reports, which read only the parameters and the decisions.</summary>
    public Listing[] Reports { get; }

    public int[] ReportsOfRegion { get; }

    /// <summary>The files of a target, by name.</summary>
    public Dictionary<string, string> Files(string target) =>
        target switch
        {
            "c" => new CTarget(this).Files(),
            "python" => new PythonTarget(this).Files(),
            _ => new CSharpTarget(this).Files(),
        };

    /// <summary>A source file of a target's solver.</summary>
    public static string Resource(string name) =>
        new StreamReader(typeof(Library).Assembly.GetManifestResourceStream(name)!).ReadToEnd().ReplaceLineEndings("\n");

    public double[] Anchor(int piece) => Plan.Side > 0 ? Plan.Anchors[piece] : Array.ConvertAll(Held, _ => 1.0);

    /// <summary>The regions that a set of kernels serves, in words.</summary>
    public string Serves(Kernels kernels) =>
        string.Join(
            "; ",
            Lowered
                .Pieces.Where(piece => piece.Kernels == kernels)
                .Select(piece => Model.Regions[piece.Form.Region].Label)
                .Distinct()
                .Take(4)
        )
            is { Length: > 0 } label
            ? label
            : "the model";

    public Field[] ParameterFields(Namer namer) =>
        namer.All(
            Model.Parameters.Select(
                (parameter, k) =>
                    new Field(
                        parameter.Name,
                        $"{parameter.Statement.Doc ?? "A parameter"}{(parameter.Statement.Range is { } range ? ", in " + range.At.Text : "")}",
                        defaults[k]
                    )
            )
        );

    /// <summary>The decisions, then the reports, then the tiers.</summary>
    public (Field[] Decisions, Field[] Reports, Field[] Tiers) ResultFields(Namer namer)
    {
        var all = namer.All([
            .. Model.Decisions.Select(decision => new Field(decision.Name, decision.Statement.Doc ?? "A decision")),
            .. Model.ReportNames.Select(report => new Field(
                report,
                Model.Cases.Select(leaf => leaf.Declarations.GetValueOrDefault(report)?.Doc).FirstOrDefault(doc => doc is not null)
                    ?? "A report"
            )),
            .. Model.Tiers.Select(tiers => new Field(
                tiers.Name,
                $"The number of the tier, from 1{(tiers.Doc is null ? "" : ": " + tiers.Doc)}"
            )),
        ]);
        return (all[..Model.Decisions.Length], all[Model.Decisions.Length..^Model.Tiers.Length], all[^Model.Tiers.Length..]);
    }

    /// <summary>The README of a target, round its own instructions.</summary>
    public string Readme(string instructions) =>
        $"""
            # {Name}

            {string.Concat(
                Title.Select(c =>
                    char.IsControl(c) ? " "
                    : char.IsAscii(c) && !char.IsAsciiLetterOrDigit(c) && !" ,.'".Contains(c) ? "\\" + c
                    : c.ToString()
                )
            )}

            {instructions}

            The solver {(
                Model.Minimizes ? "minimises" : "maximises"
            )} `{Model.Objective.Name}` over every case and tier, and needs no starting point. Any number of threads may call it.
            Its answer is the best found: only `modeldsl solve` proves that none is better. The status is `optimal`, `supremum` (approached at
            an open end), `unbounded`, `infeasible` or `unknown` (no feasible point found); only the first two come with numbers.

            """;
}
