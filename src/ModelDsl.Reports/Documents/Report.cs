namespace ModelDsl.Reports;

/// <summary>
/// A model as a paper would present it. Each kind of section has a class, which adds to one <see cref="Document"/>.
/// A formula that is out of reach is left out.
/// </summary>
internal sealed class Report(Model model, Solution best)
{
    public Model Model => model;

    public BoundModel Bound => model.Bound;

    public Solution Best => best;

    public Document Document { get; } =
        new(
            model.Bound.Source.Title ?? Wording.Words(model.Name),
            $"Model {Wording.Words(model.Name)}"
                + (model.Bound.Variant is { } variant ? ", variant " + Wording.Words(variant).Replace(",", ", ") : ""),
            model.Bound.DeclaredNames
        );

    /// <summary>Whether its names can be worked out, as those of coupled items cannot.</summary>
    public bool HasFormulas => model.Items?.IsTypical != false;

    /// <summary>The regions whose formulas are shown, with each tier's name a symbol where it can be.</summary>
    public List<Region> Regions => field ??= Bound.Work(() => Bound.SymbolicRegions(Bound.Cases, []));

    public static Document Of(Model model, Solution best) =>
        DeepStack.Run(() =>
        {
            var report = new Report(model, best);
            report.AddDerivation();
            var results = new ResultSections(report);
            results.AddOptimum();
            results.AddWaysOfPlaying();
            results.AddPlots();
            results.AddSensitivity();
            new ClaimSection(report).Add();
            return report.Document;
        });

    /// <summary>The notation, the model and the conditions of optimality.</summary>
    public void AddDerivation()
    {
        new NotationSection(this).Add();
        Typesetter.LookAlikes(Bound.DeclaredNames).ToList().ForEach(warning => Document.Paragraph($"{warning}"));
        new ModelSection(this).Add();
        new OptimalitySection(this).Add();
    }

    /// <summary>
    /// A formula that is worked out in a region; <see langword="null"/> if it is too large, or there is none.
    /// </summary>
    public Derived? Derive(Region region, Func<Derivation, Derived?> derive) =>
        ModelException.Attempt(() =>
            Bound.Work(() => derive(new(region, [], keepNames: true) { Signs = model.Scenario.Signs() }))
        );

    /// <summary>Adds the condition under which a formula that was just shown holds, if it has one.</summary>
    public void Proviso(Derived derived)
    {
        if (derived.Where is { } condition)
        {
            Document.Paragraph($"provided that");
            Document.Formula(condition);
        }
    }
}
