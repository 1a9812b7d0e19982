using ModelDsl.Binding;
using ModelDsl.Checking;
using ModelDsl.Grammar;
using ModelDsl.Items;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl;

/// <summary>
/// A model with values for its parameters. It is immutable, and threads may share it. Models made by <c>With</c> share
/// one compilation. Every fault in a model or a setting is a <see cref="ModelException"/>.
/// </summary>
public sealed class Model
{
    private readonly Lazy<CompiledModel> compiled;
    private readonly Dictionary<string, Func<BoundModel, Expr>> settings;

    private Model(
        Scenario scenario,
        Lazy<CompiledModel> compiled,
        Dictionary<string, Func<BoundModel, Expr>> settings
    ) => (Scenario, this.compiled, this.settings) = (scenario, compiled, settings);

    /// <summary>The name on its <c>model</c> line, or else that of its file.</summary>
    public string Name => Bound.Source.Name;

    /// <summary>The value of each parameter.</summary>
    public IReadOnlyDictionary<string, double> Parameters =>
        Items?.Values.Inputs<ParamStatement>().ToDictionary()
        ?? Bound
            .Parameters.Index()
            .ToDictionary(parameter => parameter.Item.Name, parameter => Scenario.Parameters[parameter.Index]);

    /// <summary>The names of the decisions, in the order written.</summary>
    public IReadOnlyList<string> Decisions =>
        Items?.Values.Inputs<DecideStatement>().Select(input => input.Name).ToArray()
        ?? Array.ConvertAll(Bound.Decisions, decision => decision.Name);

    /// <summary>
    /// Every name that can be set, parameters first. With items, both each item's and that which stands for all.
    /// </summary>
    internal string[] InputNames =>
        field ??= Items is null
            ? Bound.InputNames
            : [.. Items.Values.Settable<ParamStatement>(), .. Items.Values.Settable<DecideStatement>()];

    /// <summary>How many of <see cref="InputNames"/> are parameters.</summary>
    internal int ParameterNames => Items?.Values.Settable<ParamStatement>().Count() ?? Bound.Parameters.Length;

    /// <summary>Its items, if it has any. <see cref="Bound"/> is then theirs, and serves only for formulas.</summary>
    internal ItemModel? Items { get; private init; }

    internal Scenario Scenario { get; }

    internal BoundModel Bound => Scenario.Model;

    internal CompiledModel Compiled => compiled.Value;

    /// <summary>
    /// Reads a file, or the bundled model of that name where there is no such file, with variants applied left to
    /// right.
    /// </summary>
    public static Model Load(string path, params string[] variants) =>
        DeepStack.Run(() => From(ModelSource.Load(path), variants));

    /// <summary>Reads a model's text. An <c>extends</c> in it is relative to the working folder.</summary>
    public static Model Parse(string text, params string[] variants) =>
        DeepStack.Run(() => From(ModelSource.Parse(text, "model"), variants));

    /// <summary>The model with a parameter set, or a decision fixed.</summary>
    public Model With(string name, double value) =>
        With(name, bound => bound.Algebra.Number(Rational.FromDecimal(Finite(name, value))));

    /// <summary>
    /// The model with a parameter set, or a decision fixed, to a constant in the model language, such as <c>30/365</c>.
    /// </summary>
    public Model With(string name, string value) =>
        With(name, bound => bound.Constant(ExpressionReader.Parse(new SourceText($"value of {name}", value))));

    /// <summary>
    /// Finds the best point over all regions and, unless told not to, tries to prove that none is better.
    /// </summary>
    public Solution Solve(bool certify = true) => Solve(certify, null);

    /// <summary>The same, telling now and then what share of a long job is done.</summary>
    internal Solution Solve(bool certify, Action<double>? progress) =>
        DeepStack.Run(() =>
        {
            if (Items is not null)
            {
                return Items.Coupling is null
                    ? new PricedSolver(Items).Solve(certify, progress)
                    : CoupledSolver.Solve(Items, progress);
            }

            var exact = Exactly();
            return new Solutions(exact.Compiled, exact.Scenario).Solve(certify ? exact.Compiled.ProofBudget : 0);
        });

    /// <summary>
    /// Solves each scenario, in order. A scenario sets some parameters or fixes some decisions; the others keep this
    /// model's values. A collection is read ahead in blocks, whose rows share their work. Any other sequence is solved
    /// one row at a time, as it is asked for, which is much slower.
    /// </summary>
    public IEnumerable<Solution> Sweep(IEnumerable<IReadOnlyDictionary<string, double>> scenarios, bool certify = false)
    {
        ArgumentNullException.ThrowIfNull(scenarios);
        Model Set(IReadOnlyDictionary<string, double> scenario) =>
            scenario.Aggregate(this, (model, one) => model.With(one.Key, one.Value));
        return Items is not null
            ? scenarios.Select(scenario => Set(scenario).Solve(certify))
            : new ScenarioSweep(Compiled, Scenario, certify).Solve(scenarios);
    }

    /// <summary>The compiled objective of each smooth part of each region, at this model's parameters.</summary>
    public IReadOnlyList<CompiledFormula> Compile()
    {
        if (Items is not null || Bound.IsGame)
        {
            var refusal = Items is null ? Messages.NotInGame : Messages.NotWithItems;
            throw new ModelException(null, refusal.With(nameof(Compile)));
        }

        var (constants, solutions) = (Compiled.Prepare(Scenario).Constants, new Solutions(Compiled, Scenario));
        return Array.ConvertAll(
            Array.FindAll(Compiled.Problem.Pieces, piece => !piece.IsFace),
            piece => new CompiledFormula(
                (Emit.CompiledPiece)piece,
                constants,
                Bound.Decisions.Length,
                Compiled.Problem.Sign,
                solutions.Placed(piece.Region)
            )
        );
    }

    /// <summary>
    /// What the text allows and probably does not mean, such as a cost that the objective leaves out.
    /// </summary>
    public IReadOnlyList<Diagnostic> Warnings =>
        DeepStack.Run(() => LikelySlips.In(Bound.NameTable, Bound.Source.Claims));

    /// <summary>Tests the model's claims, in the order written.</summary>
    public IReadOnlyList<ClaimResult> Check() => Checker.Check(this);

    /// <summary>A new compilation with further variants applied, and the same settings.</summary>
    internal Model InVariants(IEnumerable<NameSyntax> variants) =>
        WithSettings(
            Bind(
                Items?.Source ?? Bound.Source,
                [.. Bound.Variants, .. variants.Select(variant => new VariantChoice(variant.Name, variant.At))]
            )
        );

    /// <summary>
    /// A new compilation with another order of play, and the same settings.
    /// </summary>
    internal Model PlayedAs(PlayStatement play)
    {
        const string Name = "another order";
        var source = Bound.Source with { Variants = [.. Bound.Source.Variants, new(play.At, Name, [play])] };
        return DeepStack.Run(() => WithSettings(Bind(source, [.. Bound.Variants, new(Name, null)])));
    }

    /// <summary>
    /// This model or, if doubles cannot stand for some parameters, a compilation for their exact values alone.
    /// </summary>
    /// <param name="varied">The parameters that will be given other values.</param>
    internal Model Exactly(params IEnumerable<string> varied)
    {
        var pins = Items is null ? Bound.Work(() => ExactParameters.Of(Scenario)) : [];
        foreach (string name in varied)
        {
            pins.Remove(name);
        }

        return pins.Count == 0 ? this : WithSettings(Bind(Bound.Source, [.. Bound.Variants], pins));
    }

    private Model WithSettings(Model other) =>
        settings.Aggregate(other, (model, setting) => model.With(setting.Key, setting.Value));

    /// <summary>Whether a name was given a value in place of its default.</summary>
    internal bool IsSet(string name) => settings.ContainsKey(name);

    internal static double Finite(string name, double value) =>
        double.IsFinite(value) ? value : throw new ModelException(null, Messages.SettingNotFinite.With(name));

    internal static Model From(ModelSource source, string[] variants) =>
        Bind(source, Array.ConvertAll(variants, variant => new VariantChoice(variant, null)));

    private static Model Bind(ModelSource source, VariantChoice[] variants, Dictionary<string, Rational>? pins = null)
    {
        try
        {
            var statements = source.WithVariants(variants);
            bool hasItems =
                source.ItemFiles.Count > 0 || statements.Any(one => one is ItemsStatement || one.Set.Length > 0);
            if (hasItems && statements.FirstOrDefault(Games.GameRules.IsPart) is { } part)
            {
                throw new ModelException(part.At, Messages.GameWithItems);
            }

            var items = hasItems ? new ItemModel(source, variants) : null;
            return Of(items?.Bound ?? new BoundModel(source, variants, pins), items, []);
        }
        catch (TooLargeException error)
        {
            throw ModelException.OverBudget(source.At, error.Cause);
        }
    }

    private static Model Of(BoundModel bound, ItemModel? items, Dictionary<string, Func<BoundModel, Expr>> settings) =>
        new(new Scenario(bound, []), new(() => bound.Work(() => new CompiledModel(bound))), settings) { Items = items };

    private Model With(string name, Func<BoundModel, Expr> value)
    {
        Dictionary<string, Func<BoundModel, Expr>> all = new(settings)
        {
            [Items is null ? Names.Canonical(name) : name] = value,
        };
        if (Items is null)
        {
            return new(Bound.Work(() => Scenario.With(name, value(Bound))), compiled, all);
        }

        var items = DeepStack.Run(() =>
            Items.With(new(name, Finite(name, Bound.Work(() => Emit.Evaluator.Constant(value(Bound))))))
        );
        bool isResized = !items.IsTypical && !items.Values.Counts.SequenceEqual(Items.Values.Counts);
        if (isResized)
        {
            return DeepStack.Run(() => Of(items.Bound, items, all));
        }

        // Formulas take the values of the names that they have.
        bool isInput = Bound.InputNames.Contains(Names.Canonical(name));
        return new(isInput ? Bound.Work(() => Scenario.With(name, value(Bound))) : Scenario, compiled, all)
        {
            Items = items,
        };
    }

    /// <summary>A model of items with a parameter multiplied, for every item that has it.</summary>
    internal Model Scaled(string name, double factor) =>
        new(Scenario, compiled, settings) { Items = Items!.With(new(name, factor, Scales: true)) };
}
