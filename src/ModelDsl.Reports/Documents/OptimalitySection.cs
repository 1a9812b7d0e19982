using static ModelDsl.Reports.Wording;

namespace ModelDsl.Reports;

/// <summary>
/// The first- and second-order conditions, what is proved of concavity, and what the certificate covers.
/// </summary>
internal sealed class OptimalitySection(Report report)
{
    private readonly Document document = report.Document;
    private readonly BoundModel bound = report.Bound;
    private readonly Solution best = report.Best;

    // In a game, an earlier player's conditions involve later answers, which seldom have formulas.
    private IEnumerable<FormulaStatement> Objectives =>
        bound.IsGame
            ? bound.Game!.InStage(bound.Game.LastStage).Select(player => player.Objective)
            : bound.Objectives();

    public void Add()
    {
        if (!report.HasFormulas)
        {
            return;
        }

        document.Heading($"Optimality");
        document.Paragraph(
            $"{(bound.IsGame ? "These are the conditions of the last to move. " : "")}The first-order conditions "
                + $"hold within a case and a tier, where no constraint binds and the objective has no kink or "
                + $"step. A parameter with no range keeps the sign of its value."
        );
        var example = report.Model.Items is null
            ? new ExamplePoint(report.Model.Compiled, report.Model.Scenario)
            : null;
        foreach (var region in report.Regions.Take(ModelSection.MostCases))
        {
            document.Heading(Prose.Join(" in ", [$"Conditions", Of(region)]), isMinor: true);
            foreach (var objective in Objectives)
            {
                Array.ForEach(Free(objective), x => AddSlope(region, objective, x, example));
                AddConcavity(region, objective);
            }
        }

        if (best.Status == Runtime.SolveStatus.Optimal && report.Model.Items is null)
        {
            document.Heading($"The second-order condition", isMinor: true);
            Objectives.ToList().ForEach(AddHessian);
            AddConcaveBox();
        }

        document.Heading($"What is proved", isMinor: true);
        document.Paragraph(Certificate(bound, best));
    }

    /// <summary>What is known of an answer, and what its certificate covers.</summary>
    public static Prose Certificate(BoundModel model, Solution best)
    {
        if (model.IsGame || best.Certificate is not { } proof)
        {
            return Sentence(model, best.Assurance(model));
        }

        var sides = proof
            .Box.Take(Limits.Decisions)
            .Select(side => Prose.Of($"{Symbol(side.Key)} from {side.Value.Low} to {side.Value.High}"));
        Prose where = proof.IsEverywhere
            ? Prose.Of("in any case or tier")
            : Prose.Of($"with {Prose.List(sides)}{(proof.Box.Count > Limits.Decisions ? " and so on" : "")}");
        var limit = new Numeral(SolutionView.Outward(proof.Bound, model.Minimizes).Show());
        string reach =
            best.Status == Runtime.SolveStatus.Supremum ? "The best value is approached, and never reached. " : "";
        return Prose.Join(
            " ",
            [
                $"{reach}Interval arithmetic proves that no feasible point {where} has {Symbol(model.Objective.Name)}",
                $"{(model.Minimizes ? "below" : "above")} {limit}, which is within a millionth of the value found.",
                Prose.Of(proof.IsEverywhere ? "" : "Nothing is proved outside those ranges."),
                $"The proof is for these values of the parameters. It does not rest on concavity, nor say that "
                    + $"the optimum is unique.",
            ]
        );
    }

    private static string Shape(FormulaStatement objective) => objective.Role == Role.Minimize ? "convex" : "concave";

    private Decision[] Free(FormulaStatement objective) =>
        [
            .. bound.Decisions.Where(
                (x, i) =>
                    !x.Whole
                    && double.IsNaN(report.Model.Scenario.Held[i])
                    && (!bound.IsGame || bound.Game!.Chooser(x.Name).Objective == objective)
            ),
        ];

    private void AddSlope(Region region, FormulaStatement objective, Decision x, ExamplePoint? example)
    {
        if (report.Derive(region, derivation => derivation.Of(objective.Name, [x.Name])) is not { } slope)
        {
            document.Paragraph($"The derivative by {Symbol(x.Name)} is too large to write out.");
            return;
        }

        document.Paragraph($"The first-order condition for {Symbol(x.Name)} is");
        document.Formula(Writer.Join("==", slope.Left, slope.Formula, Writer.Whole(0)));
        report.Proviso(slope);
        var root = example is null
            ? null
            : report.Derive(region, derivation =>
                derivation.Stationary(x.Name, formula => example.Value(formula, region))?.Decision
            );
        if (root is not null)
        {
            document.Paragraph($"which is met by");
            document.Formula(Writer.Join("==", root.Left, root.Formula));
            report.Proviso(root);
        }
    }

    private void AddConcavity(Region region, FormulaStatement objective)
    {
        var free = Free(objective);
        var (alone, isJoint) = bound.Work(() => SecondOrder.Proved(report.Model.Scenario, region, objective, free));
        Prose Listed(IEnumerable<Decision> decisions) =>
            Prose.List(decisions.Select(x => Prose.Of($"{Symbol(x.Name)}")));
        string how =
            isJoint ? " jointly"
            : alone.Length > 1 ? " separately"
            : free.Length > 1 ? " with the other decisions held"
            : "";
        string tiers = region.Tiers.Length > 0 ? ", within each tier" : "";
        if (free.Length > 0)
        {
            document.Paragraph(
                alone.Length == 0
                    ? Prose.Of(
                        $"No proof was found that {Symbol(objective.Name)} is {Shape(objective)} here for all "
                            + $"values of the parameters."
                    )
                    : Prose.Of(
                        $"For all values of the parameters, it is proved that {Symbol(objective.Name)} is "
                            + $"strictly {Shape(objective)} here in {Listed(alone)}{how}{tiers}."
                    )
            );
        }
    }

    private void AddHessian(FormulaStatement objective)
    {
        var free = Free(objective);
        if (bound.Work(() => SecondOrder.IsAtKink(report.Model.Scenario, best, objective, free)))
        {
            document.Paragraph(
                $"The optimum lies where the formula of {Symbol(objective.Name)} changes, as at a kink or a step. "
                    + $"Its derivatives need not exist there, and the conditions need not hold."
            );
            return;
        }
        var local =
            free.Length == 0
                ? null
                : ModelException.Attempt(() =>
                    bound.Work(() => SecondOrder.At(report.Model.Scenario, best, objective, free))
                );
        if (local is null)
        {
            document.Paragraph($"There are no derivatives of {Symbol(objective.Name)} to show at the optimum.");
            return;
        }

        var name = Symbol(objective.Name);
        bool minimizes = objective.Role == Role.Minimize;
        bool isDefinite = local
            .Minors.Index()
            .All(minor => minor.Item * (minimizes || minor.Index % 2 == 1 ? 1 : -1) > 0);
        string verdict =
            local.IsNearlySingular ? "The Hessian is singular, or too nearly so to tell, and decides nothing."
            : isDefinite
                ? $"The minors {(minimizes ? "are all positive" : "alternate in sign from negative")}, so the Hessian "
                    + $"is {(minimizes ? "positive" : "negative")} definite."
            : $"The Hessian is not {(minimizes ? "positive" : "negative")} definite.";
        string edge =
            best.Binding.Count > 0
                ? " A constraint binds, so the gradient need not vanish, nor the Hessian be definite."
                : "";
        document.Paragraph($"{document.NextTable} gives the derivatives of {name} at the optimum. {verdict}{edge}");
        PaperColumn[] columns =
        [
            new($"", IsKey: true),
            new($"gradient", IsNumeric: true),
            .. free.Select(x => new PaperColumn($"Hessian, {Symbol(x.Name)}", IsNumeric: true)),
            new($"leading minor", IsNumeric: true),
        ];
        static Prose Brief(double value) => $"{new Numeral(Scenario.Show(value + 0, 5))}";
        List<Prose[]> rows =
        [
            .. free.Select(
                (x, i) =>
                    (Prose[])
                        [
                            $"{Symbol(x.Name)}",
                            Brief(local.Gradient[i]),
                            .. local.Hessian[i].Select(Brief),
                            Brief(local.Minors[i]),
                        ]
            ),
        ];
        document.Table(new(columns, rows), $"The gradient and the Hessian of {name} at the optimum.");
    }

    private void AddConcaveBox()
    {
        var free = Free(bound.Objective);
        if (
            !bound.IsGame
            && free.Length > 0
            && SecondOrder.ConcaveShare(report.Model.Compiled, report.Model.Scenario, best, free) is > 0 and var share
        )
        {
            document.Paragraph(
                $"At these parameters, interval arithmetic proves this formula of {Symbol(bound.Objective.Name)} "
                    + $"strictly {Shape(bound.Objective)} wherever each of those decisions is within "
                    + $"{100 * share}% of its best value."
            );
        }
    }
}
