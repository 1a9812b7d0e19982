using System.Reflection;
using ModelDsl.Binding;
using ModelDsl.Lowering;
using ModelDsl.Runtime;
using ModelDsl.Solving;

namespace ModelDsl.Emit;

/// <summary>A name that generated code shows, in the target's spelling.</summary>
internal sealed record Field(string Name, string Doc, double Default = 0)
{
    /// <summary>Whether it is an array, with a value for each item.</summary>
    public bool IsOwn { get; init; }

    public double[] Defaults { get; init; } = [];

    /// <summary>In a library of items, a parameter's place among the columns, or else among the parameters.</summary>
    public int Place { get; init; }
}

/// <summary>A constant of a library: one value, or a list of them.</summary>
internal sealed record Table(string Name, Type Element, object[] Values, bool IsList);

/// <summary>
/// Everything that a target writes out, in no language yet. Make it inside <see cref="BoundModel.Work"/>.
/// </summary>
internal sealed class Library
{
    public Library(CompiledModel compiled, Scenario scenario, QuickSearch quick, string name, ItemLibrary? items = null)
    {
        Items = items;
        Compiled = compiled;
        Scenario = scenario;
        Quick = quick;
        Name = name;
        Kernels = [.. Lowered.Pieces.Select(piece => piece.Kernels).Distinct()];

        if (items is null)
        {
            var reports = Array.ConvertAll(Model.Regions, region =>
                new Lowerer(Lowered.Tape).Lower(region.AllReports())
            );
            (var distinct, ReportsOfRegion) = Shared(reports, steps =>
                string.Join(' ', steps.Select(step => step.Index))
            );
            Reports = Array.ConvertAll(distinct, steps => Listing.Of(steps, _ => false));
        }
        else
        {
            Reports = items.Priced.Outputs;
            ReportsOfRegion = [.. Model.Regions.Select((_, region) => 2 * region + 1)];
        }

        var programs = Enumerable.Range(0, compiled.Bounds.Count).Select(compiled.Bounds.Program);
        (Programs, ProgramPlaces) = Shared(programs, one =>
            $"{string.Join(' ', one.Code)};{string.Join(' ', one.Literals)}"
        );
    }

    public static string Version =>
        typeof(Library).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public CompiledModel Compiled { get; }

    public ItemLibrary? Items { get; }

    /// <summary>How many boxes a proof may visit; with items, that of each.</summary>
    public int ProofBudget => Compiled.ProofBudget / (Items is null ? 1 : ModelDsl.Items.PricedSolver.BudgetShare);
    public BoundModel Model => Compiled.Model;
    public LoweredProblem Lowered => Compiled.Lowered;

    /// <summary>The defaults, and the decisions that are fixed for good.</summary>
    public Scenario Scenario { get; }

    public QuickSearch Quick { get; }
    public string Name { get; }
    public Kernels[] Kernels { get; }

    /// <summary>The distinct programs for the reports, which read only the parameters and the decisions.</summary>
    public Listing[] Reports { get; }

    public int[] ReportsOfRegion { get; }

    /// <summary>The distinct interval programs.</summary>
    public IntervalProgram[] Programs { get; }

    /// <summary>For each program that the solver asks for, its place in <see cref="Programs"/>.</summary>
    public int[] ProgramPlaces { get; }

    public IEnumerable<Field> Parameters => Items?.Parameters(TypicalParameters) ?? TypicalParameters;

    /// <summary>The decisions, then the reports, then the tiers.</summary>
    public IEnumerable<Field> Results => TypicalResults.Select(one => Items?.Result(one) ?? one);

    /// <summary>In a game, whether each player's choice is proved best.</summary>
    public IEnumerable<Field> Players =>
        (Model.IsGame ? Model.Game!.Players : []).Select(player => new Field(
            player.Name + "_certified",
            $"Whether the choice of {player.Name} is proved best, given the others'"
        ));

    private IEnumerable<Field> TypicalParameters =>
        Model.Parameters.Select(
            (parameter, k) =>
            {
                string range = parameter.Statement.Range is { } written ? ", in " + written.At.Text : "";
                return new Field(
                    parameter.Name,
                    (parameter.Statement.Doc ?? "A parameter") + range,
                    Scenario.Parameters[k]
                );
            }
        );

    private IEnumerable<Field> TypicalResults =>
        [
            .. (Items?.Priced.Decisions ?? Model.Decisions).Select(decision => new Field(
                decision.Name,
                decision.Statement.Doc ?? "A decision"
            )),
            .. Model.ReportNames.Select(report => new Field(report, DocOf(report) ?? "A report")),
            .. Model.Tiers.Select(tiers => new Field(
                tiers.Name,
                "The number of the tier, from 1" + (tiers.Doc is null ? "" : ": " + tiers.Doc)
            )),
        ];

    /// <summary>
    /// What the translated solver reads, under the names that the translator gives to the runtime's tables.
    /// </summary>
    public IEnumerable<Table> Tables =>
        [
            .. typeof(Runtime.Tables)
                .GetProperties()
                .Select(table => TableOf(table.Name, table.GetValue(Compiled.Problem.Tables)!)),
            TableOf("Sense", Compiled.Problem.Sign),
            TableOf("ProofBudget", ProofBudget),
            TableOf("QuickSide", Quick.Plan.Side),
            TableOf("QuickAnchors", Quick.Plan.Anchors.SelectMany(anchor => anchor).ToArray()),
            TableOf("QuickLows", Quick.Lows),
            TableOf("QuickHighs", Quick.Highs),
            TableOf("RegionTiers", Model.Regions.SelectMany(region => region.Tiers).ToArray()),
        ];

    /// <summary>
    /// The optional parts of the solver that this model uses: some of <see cref="Runtime.Needs"/>, and operations.
    /// </summary>
    public HashSet<string> Needs(IEnumerable<int[]> integrands)
    {
        var tables = Compiled.Problem.Tables;
        (string Name, bool IsNeeded)[] features =
        [
            (nameof(Runtime.Needs.WholeNumbers), tables.HasWhole),
            (nameof(Runtime.Needs.Constraints), tables.MostConstraints > 0),
            (nameof(Runtime.Needs.ManyDecisions), tables.Decisions > 2),
            (nameof(Runtime.Needs.QuickSearch), Quick.Plan.Side > 0),
            (nameof(Runtime.Needs.Items), Items is not null),
            (nameof(Runtime.Needs.Games), Model.IsGame),
        ];
        var operations = Programs
            .Select(program => program.Code)
            .Concat(integrands)
            .SelectMany(code => ProgramEncoder.OperationsIn(code));
        return
        [
            .. features.Where(feature => feature.IsNeeded).Select(feature => feature.Name),
            .. operations.Distinct().Select(operation => $"{operation}"),
        ];
    }

    /// <summary>The regions that some pieces belong to, in words.</summary>
    public string Describe(IEnumerable<int> pieces)
    {
        const int MostNamed = 4;
        var labels = pieces.Select(piece => Model.Regions[Lowered.Pieces[piece].Form.Region].Label).Distinct().ToList();
        string named = string.Join("; ", labels.Take(MostNamed)) + (labels.Count > MostNamed ? "; and others" : "");
        return named.Length > 0 ? named : "the model";
    }

    private static (T[] Distinct, int[] Places) Shared<T>(IEnumerable<T> items, Func<T, string> key)
    {
        var keyed = items.Select(item => (Item: item, Key: key(item))).ToList();
        var distinct = keyed.DistinctBy(pair => pair.Key).ToList();
        var places = distinct.Index().ToDictionary(entry => entry.Item.Key, entry => entry.Index);
        return ([.. distinct.Select(pair => pair.Item)], [.. keyed.Select(pair => places[pair.Key])]);
    }

    private static Table TableOf(string name, object value)
    {
        string spelled = "MODEL_" + Layout.SnakeCase(name).ToUpperInvariant();
        return value is Array list
            ? new(spelled, value.GetType().GetElementType()!, [.. list.Cast<object>()], IsList: true)
            : new(spelled, value.GetType(), [value], IsList: false);
    }

    private string? DocOf(string report) =>
        Model
            .Cases.Select(leaf => leaf.Declarations.GetValueOrDefault(report)?.Doc)
            .FirstOrDefault(doc => doc is not null);
}
