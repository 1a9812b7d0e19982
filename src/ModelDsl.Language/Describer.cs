using System.Collections.Concurrent;
using ModelDsl.Emit;
using ModelDsl.Printing;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Language;

/// <summary>What is known of a name.</summary>
/// <param name="Declaration">Its statement as typed, or how a built-in function is called.</param>
/// <param name="Doc">Its description.</param>
internal sealed record Description(string Declaration, string? Doc = null)
{
    /// <summary>A sentence that gives its value.</summary>
    public string? Value { get; init; }

    /// <summary>Lines of the model language that give it worked out, in each case where it differs.</summary>
    public IReadOnlyList<string> ClosedForms { get; init; } = [];
}

/// <summary>Describes a draft's names. Values and closed forms are those of the model with no variant.</summary>
internal sealed class Describer
{
    private const int MostForms = 4;
    private const int LongestForm = 600;
    private const string NotReady = "The rest is still being worked out. Ask again in a moment.";

    private readonly Draft draft;
    private readonly Lazy<(Solution? Best, List<Mark> Marks)> solved;
    private readonly ConcurrentDictionary<string, string[]> forms = [];
    private readonly ConcurrentDictionary<string, string?> values = [];

    public Describer(Draft draft) => (this.draft, solved) = (draft, new(Solve));

    /// <summary>The errors that only solving finds, such as a broken assumption.</summary>
    public List<Mark> Marks => solved.Value.Marks;

    /// <summary>From the syntax alone, and so at once.</summary>
    public Description? Brief(Mention mention) =>
        Navigation.VariableOf(draft, mention) is not null ? new(mention.At.Text, "A variable of this statement.")
        : Navigation.Declarations(draft, mention) is [var first, ..] all
            ? new(
                string.Join('\n', all.Take(MostForms).Select(Typed)),
                draft.StatementOf(first)?.Doc ?? first.Line.Label
            )
        : draft.Files.Any(file => ItemColumns.Named(file, mention.Name).Any())
            ? new(mention.At.Text, "A column of the items.")
        : ExpressionBinder.IsBuiltIn(mention.Name)
            ? new(ExpressionBinder.ExampleOf(mention.Name), "A built-in function.")
        : null;

    /// <summary>With its closed forms, and if asked its value, which may need the model solved.</summary>
    public Description? Full(Mention mention, bool withValue) =>
        Described(mention, ClosedForms, (model, name) =>
            withValue ? values.GetOrAdd(name, _ => ValueOf(model, name)) : null
        );

    /// <summary>As much of <see cref="Full"/> as has been worked out, and so at once.</summary>
    public Description? Ready(Mention mention) =>
        Described(
            mention,
            name => forms.GetValueOrDefault(name, []),
            (model, name) =>
                model.Parameters.ContainsKey(name) ? ValueOf(model, name) : values.GetValueOrDefault(name, NotReady)
        );

    /// <summary>Works out ahead what <see cref="Full"/> will need, for as long as that is wanted.</summary>
    public void Prepare(Func<bool> isWanted)
    {
        foreach (string name in draft.Model?.Bound.DeclaredNames.TakeWhile(_ => isWanted()) ?? [])
        {
            ClosedForms(name);
        }
    }

    private static string Typed(Mention declaration)
    {
        string text = declaration.Line.At.Text.TrimEnd(' ', '{');
        int description =
            declaration.Line.Label is { } label
            && text.Length > label.Length + 2
            && text[..^1].EndsWith(label, StringComparison.Ordinal)
                ? label.Length + 2
                : 0;
        return text[..^description].TrimEnd();
    }

    private Description? Described(
        Mention mention,
        Func<string, string[]> formsOf,
        Func<Model, string, string?> valueOf
    )
    {
        var brief = Brief(mention);
        if (brief is null || draft.Model is not { } model || !IsOfPlainModel(mention))
        {
            return brief;
        }
        return brief with { ClosedForms = formsOf(mention.Name), Value = valueOf(model, mention.Name) };
    }

    private (Solution?, List<Mark>) Solve()
    {
        try
        {
            return (draft.Model?.Solve(certify: false), []);
        }
        catch (ModelException faults)
        {
            return (null, [.. faults.Diagnostics.Select(draft.MarkOf)]);
        }
    }

    // A variant, or a block of claims, may give the name another value.
    private bool IsOfPlainModel(Mention mention) =>
        mention.Space == NameSpace.Value
        && Navigation.VariableOf(draft, mention) is null
        && !mention
            .Line.Holders.Prepend(mention.Line)
            .Any(holder => holder.Keyword is "variant" || (holder.Keyword == "claims" && ChangesModel(holder)))
        && Navigation.Declarations(draft, mention) is [var declaration, ..]
        && !declaration.Line.Holders.Any(holder => holder.Keyword is "variant" or "claims");

    private bool ChangesModel(IndexedLine claims) =>
        draft.Index.Mentions.Exists(mention => mention.Line == claims && mention.Space != NameSpace.Case);

    private string[] ClosedForms(string name) =>
        forms.GetOrAdd(name, _ => ModelException.Attempt(() => draft.Model!.Bound.Work(() => WorkOut(name))) ?? []);

    private string[] WorkOut(string name)
    {
        var model = draft.Model!;
        var cases = model
            .Bound.Cases.Where(leaf => leaf.Declarations.GetValueOrDefault(name) is FormulaStatement or StockStatement)
            .ToList();
        if (cases.Count == 0 || model.Items?.IsTypical == false)
        {
            return [];
        }
        var text = Notation.Of("text", []);
        string Form(Region region)
        {
            var derived = new Derivation(region, [], keepNames: true) { Signs = model.Scenario.Signs() }.Of(name, []);
            string lines = text.Lines(derived, text.Print(derived.Formula));
            return lines.Length <= LongestForm
                ? lines
                : text.Comment($"{name} is long; modeldsl derive --of {name} prints it");
        }
        var regions = model.Bound.SymbolicRegions(cases, []);
        string[] all = [.. regions.Take(MostForms).Select(Form)];
        bool isOneForAll =
            regions.Count <= MostForms && cases.Count == model.Bound.Cases.Count && all.Distinct().Count() == 1;
        return isOneForAll
            ? [all[0]]
            : [.. regions.Zip(all, (region, form) => $"{text.Comment(region.Label)}\n{form}")];
    }

    private string? ValueOf(Model model, string name)
    {
        if (model.Parameters.TryGetValue(name, out double given))
        {
            return $"{name} = {given.Show()}";
        }
        if (solved.Value.Best is not { HasPoint: true } best)
        {
            return null;
        }
        var known = best
            .Decisions.Concat(best.Reports)
            .Concat(best.Plan is null ? best.Costs.Concat(best.Revenues) : []);
        double value =
            name == model.Bound.Objective.Name ? best.Objective
            : known.Where(pair => pair.Key == name).ToList() is [var shown, ..] ? shown.Value
            : best.Plan is null ? ModelException.Attempt<double?>(() => Evaluated(model, best, name)) ?? double.NaN
            : double.NaN;
        string region =
            best.Plan is null && model.Bound.Regions[best.Region].Label is { Length: > 0 } label ? ", in " + label : "";
        string point =
            best.Status == Runtime.SolveStatus.Optimal
                ? "at the best point found"
                : "in the limit of the best points found";
        return double.IsNaN(value) ? null : $"{name} = {Scenario.Show(value, 7)} {point}{region}";
    }

    private static double Evaluated(Model model, Solution best, string name) =>
        model.Bound.Work(() =>
        {
            var region = model.Bound.Regions[best.Region];
            bool isNumber =
                region.Scope.Case.Declarations.GetValueOrDefault(name)
                is FormulaStatement { IsFunction: false }
                    or TiersStatement;
            var formula = isNumber ? region.Scope.Resolve(name, null)?.Formula : null;
            return
                formula is { IsCondition: false }
                && Array.TrueForAll(formula.Inline().Free, model.Bound.Inputs.Contains)
                ? Evaluator.In(region, [formula]).At(model.Scenario.Parameters, best.Near)[0]
                : double.NaN;
        });
}
