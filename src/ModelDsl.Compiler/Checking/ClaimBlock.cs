using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Runtime;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Checking;

/// <summary>A claims block bound to its variant, cases and tiers.</summary>
internal sealed class ClaimBlock
{
    /// <summary>The share by which a claim for all values allows the solver's decisions to be off.</summary>
    public const double DecisionError = 1e-7;

    private readonly Dictionary<Scope, ClaimScope> scopes = [];
    private readonly Dictionary<Expr, string> optima = [];
    private readonly Dictionary<string, Optimum> solved = [];

    public ClaimBlock(Model model, ClaimsStatement statement, bool notesRegions)
    {
        (Model, Statement, NotesRegions) = (model, statement, notesRegions);
        Cases = statement.Case is { } name ? Case.Find(Bound.Cases, name.Name, name.At) : Bound.Cases;
        Symbolic = Bound.SymbolicRegions(Cases, statement.Tiers);
        Regions = Array.FindAll(Bound.Regions, region =>
            Cases.Contains(region.Scope.Case)
            && statement.Tiers.All(tier => region.Tiers[Bound.TierIndex(tier.Tiers.Name)] == tier.Number)
        );
        foreach (var own in statement.Body.Where(Placement.DeclaresValue))
        {
            Declarations[own.Name] = Cases
                .Select(leaf => leaf.Declarations.GetValueOrDefault(own.Name))
                .FirstOrDefault(hidden => hidden is not null)
                is { } hidden
                ? throw new ModelException(own.At, Placement.AlreadyDeclared(own, hidden))
                : own;
        }

        (Scenario, Fixed) = (
            model.Scenario,
            model.Scenario.Settings.Where(setting => Bound.DecisionSymbols.Contains(setting.Key)).ToDictionary()
        );
        foreach (var setting in statement.Settings)
        {
            Scenario = Scenario.With(
                setting.Name,
                Fixed[Scenario.Settable(Bound, setting.Name, setting.At)] = Bound.Constant(setting.Value),
                setting.At
            );
        }

        Current = Scenario;
    }

    public Model Model { get; }

    public BoundModel Bound => Model.Bound;

    public ClaimsStatement Statement { get; }

    /// <summary>
    /// Whether formulas carry the conditions of their region, as numbers need and claims for all values do not.
    /// </summary>
    public bool NotesRegions { get; }

    public IReadOnlyList<Case> Cases { get; }

    public Region[] Regions { get; }

    /// <summary>Its regions, with each tier's name a symbol where it can be.</summary>
    public List<Region> Symbolic { get; }

    public Dictionary<string, Statement> Declarations { get; } = [];

    public Scenario Scenario { get; }

    /// <summary>
    /// The scenario of the table row being checked, or else the block's. An optimum holds its fixed decisions.
    /// </summary>
    public Scenario Current { get; set; }

    /// <summary>What <c>with</c> sets, and the decisions that the user fixed.</summary>
    public Dictionary<Expr, Expr> Fixed { get; }

    public Estimates Estimates { get; } = new();

    public ExamplePoint Example => field ??= new(Model.Compiled, Scenario);

    public Games.ClaimedResponses Responses => field ??= new(this);

    public Auditing.ClaimAudit Audit => field ??= new(this);

    public ClaimScope ScopeOf(Scope region) =>
        scopes.TryGetValue(region, out var scope) ? scope : scopes[region] = new(this, region);

    /// <summary>
    /// An opaque node for <c>optimum(f)</c>, whose arguments are the parameters and any variables in f.
    /// </summary>
    public Expr Optimum(CallSyntax call, Scope from, Dictionary<string, Expr> locals)
    {
        var algebra = Bound.Algebra;
        var formulas = Array.ConvertAll(Regions, region =>
            new ExpressionBinder(ScopeOf(from.Exact == from ? region.Scope.Exact : region.Scope))
            {
                Locals = locals,
            }.Number(call.Arguments[0])
        );
        Expr[] arguments =
        [
            .. Bound.ParameterSymbols.Union(formulas.SelectMany(formula => formula.Free).Except(Bound.DecisionSymbols)),
        ];
        var key = algebra.Node(Op.Tuple, formulas);
        if (
            optima.TryAdd(
                key,
                $"{SyntaxPrinter.Print(call).Replace('#', ' ')}#{Statement.At.Start}.{NotesRegions}.{optima.Count}"
            )
        )
        {
            Estimates.Opaque[optima[key]] = values => AtOptimum(formulas, arguments.Zip(values).ToDictionary());
        }

        return algebra.Node(Op.Opaque, arguments, optima[key]);
    }

    /// <summary>The best point of the block's regions at these parameters.</summary>
    public Optimum OptimumAt(double[] parameters)
    {
        string key = string.Join(' ', parameters.Concat(Current.Held).Select(BitConverter.DoubleToInt64Bits));
        return solved.TryGetValue(key, out var known) ? known : solved[key] = Solve(parameters, Current.Held);
    }

    private Ball? AtOptimum(Expr[] formulas, Dictionary<Expr, Ball> values)
    {
        var best = OptimumAt(Array.ConvertAll(Bound.Parameters, parameter => values[parameter.Symbol].ToDouble()));
        if (!best.HasPoint || !Regions.Contains(Bound.Regions[Model.Compiled.Problem.Pieces[best.Piece].Region]))
        {
            return null;
        }

        var formula = formulas[Array.IndexOf(Regions, Bound.Regions[Model.Compiled.Problem.Pieces[best.Piece].Region])];
        formula = Removable.Everywhere(formula.Inline());
        Ball? At(double[] point, double error) =>
            !Array.TrueForAll(point, double.IsFinite)
                ? null
                : new PrecisePoint(
                    new(
                        values.Concat(
                            Bound.DecisionSymbols.Select(
                                (x, i) =>
                                    KeyValuePair.Create(
                                        x,
                                        error == 0 || Bound.Decisions[i].Whole
                                            ? Ball.Of(Rational.FromDecimal(point[i]), PrecisePoint.UsualBits)
                                            : Estimates.Roughly(
                                                point[i],
                                                error * Math.Abs(point[i]),
                                                PrecisePoint.UsualBits
                                            )!
                                    )
                            )
                        )
                    ),
                    Estimates
                ).Of(formula);

        // A claim for all values must allow for the error in the decisions. At an open end the value just inside stands
        // for the limit.
        double allowance = NotesRegions ? 0 : DecisionError;
        return At(best.Point, allowance) ?? (At(best.Near, allowance) is { Magnitude: < 60 } near ? near : null);
    }

    /// <summary>The same, with these decisions held. A game is played over all regions, whatever the block's.</summary>
    public Optimum Solve(double[] parameters, double[] held)
    {
        var compiled = Model.Compiled;
        var solver = new Solver(compiled.Problem);
        parameters.CopyTo(solver.Constants, 0);
        if (solver.Prepare() >= 0)
        {
            return new(0, SolveStatus.Infeasible, double.NegativeInfinity, false, [], []);
        }

        solver.Solve(SearchPlan.Thorough, held);
        foreach (var (k, piece) in compiled.Problem.Pieces.Index())
        {
            if (!Bound.IsGame && !Regions.Contains(Bound.Regions[piece.Region]))
            {
                solver.Optima.RuleOut(k);
            }
        }

        solver.Optima.PickBest();
        compiled.Prove(solver, compiled.ProofBudget / (NotesRegions ? 20 : 200));
        return solver.Best;
    }
}
