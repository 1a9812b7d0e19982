using ModelDsl.Runtime;

namespace ModelDsl;

/// <summary>The best point of a model, or of one of its regions.</summary>
public sealed record Solution
{
    private static readonly Dictionary<string, double> None = [];

    internal Solution() { }

    /// <summary>
    /// What was found. Only <see cref="SolveStatus.Optimal"/> and <see cref="SolveStatus.Supremum"/> come with numbers.
    /// </summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>The best value of the objective; NaN if there is none.</summary>
    public double Objective { get; internal init; } = double.NaN;

    /// <summary>The decisions, by name. For a supremum they are the limit, which may be infinite.</summary>
    public IReadOnlyDictionary<string, double> Decisions { get; internal init; } = None;

    /// <summary>The full dotted name of the case; <see langword="null"/> in a model with none.</summary>
    public string? Case { get; internal init; }

    /// <summary>The number of the tier, from 1, for each <c>tiers</c>.</summary>
    public IReadOnlyDictionary<string, int> Tiers { get; internal init; } = new Dictionary<string, int>();

    /// <summary>The reports, by name; NaN for one that is undefined here.</summary>
    public IReadOnlyDictionary<string, double> Reports { get; internal init; } = None;

    /// <summary>The revenue components, by name.</summary>
    public IReadOnlyDictionary<string, double> Revenues { get; internal init; } = None;

    /// <summary>The cost components, by name.</summary>
    public IReadOnlyDictionary<string, double> Costs { get; internal init; } = None;

    /// <summary>The proof that no point is better; <see langword="null"/> if this is only the best found.</summary>
    public Certificate? Certificate { get; internal init; }

    /// <summary>The best point of every region, without its reports and components. A sweep leaves it empty.</summary>
    public IReadOnlyList<Solution> Regions { get; internal init; } = [];

    /// <summary>
    /// AnswerWarnings about the model or the answer. A sweep gives only those of the kind <c>quadrature</c>.
    /// </summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>Where each item lies, in a model that has items.</summary>
    public IReadOnlyList<ItemResult> Items { get; internal init; } = [];

    /// <summary>
    /// For each limit that items share, by its name or else its text: how fast the objective improves as it is eased.
    /// For an equation, that is as its right side grows.
    /// </summary>
    public IReadOnlyDictionary<string, double> ShadowPrices { get; internal init; } = None;

    /// <summary>In a model with players, each one's result by its name, in the order of play.</summary>
    public IReadOnlyDictionary<string, PlayerResult> Players { get; internal init; } =
        new Dictionary<string, PlayerResult>();

    /// <summary>Where players move at once, every equilibrium that was found, starting with this one.</summary>
    public IReadOnlyList<Solution> Equilibria { get; internal init; } = [];

    internal Items.Plan? Plan { get; init; }

    internal bool HasPoint => Status <= SolveStatus.Supremum;

    /// <summary>The index of its region, if it has one.</summary>
    internal int Region { get; init; } = -1;

    /// <summary>The requirements on whose edge it lies, in words.</summary>
    internal IReadOnlyList<string> Binding { get; init; } = [];

    /// <summary>Why there is no certificate, in words.</summary>
    internal string Uncertified { get; init; } = "";

    /// <summary>The decisions as a point at which formulas can be evaluated.</summary>
    internal double[] Near { get; init; } = [];

    /// <summary>A decision or a report; NaN if it has none of that name.</summary>
    internal double ValueOf(string name) =>
        Decisions.TryGetValue(name, out double value) ? value : Reports.GetValueOrDefault(name, double.NaN);
}

/// <summary>
/// A proof that no feasible point of <see cref="Box"/> beats <see cref="Bound"/>, which is within 1e-6 relative of the
/// objective.
/// </summary>
public sealed class Certificate
{
    internal Certificate(double bound, IReadOnlyDictionary<string, (double Low, double High)> box, bool isEverywhere) =>
        (Bound, Box, IsEverywhere) = (bound, box, isEverywhere);

    /// <summary>An upper bound on a maximum, or a lower bound on a minimum.</summary>
    public double Bound { get; }

    /// <summary>The ends, both included, between which each decision was covered. They may be infinite.</summary>
    public IReadOnlyDictionary<string, (double Low, double High)> Box { get; }

    /// <summary>Whether the box holds every feasible point.</summary>
    public bool IsEverywhere { get; }
}

/// <summary>
/// One item of a solution. Its decisions and reports are among the solution's, named as in <c>T[A]</c>.
/// </summary>
/// <param name="Set">The name of its set.</param>
/// <param name="Name">Its name, or else its position from 1.</param>
/// <param name="Case">The full dotted name of its case, if it has cases.</param>
/// <param name="Tiers">The number of its tier, from 1, for each of its <c>tiers</c>.</param>
public sealed record ItemResult(string Set, string Name, string? Case, IReadOnlyDictionary<string, int> Tiers);

/// <summary>One player of a solution.</summary>
/// <param name="Objective">The value of its own objective.</param>
/// <param name="IsCertified">Whether its choice is proved best, to within 1e-6, given the others' choices.</param>
/// <param name="IsEverywhere">
/// Whether that proof covers all its feasible choices, and not only those up to 1000 times the size of this one.
/// </param>
public sealed record PlayerResult(double Objective, bool IsCertified, bool IsEverywhere);

/// <summary>A doubt about a model or an answer.</summary>
/// <param name="Kind"><c>overlap</c>, <c>gap</c>, <c>jump</c>, <c>demand</c>, <c>precision</c>, <c>quadrature</c>,
/// <c>unconfirmed</c>, <c>overflow</c>, <c>undefined</c>, <c>limit</c>, <c>item</c>, <c>game</c> or <c>audit</c>; more
/// may be
/// added.</param>
/// <param name="Message">The doubt in words.</param>
public sealed record Warning(string Kind, string Message);
