using ModelDsl.Auditing;
using ModelDsl.Referee;
using ModelDsl.Solving;

namespace ModelDsl.Tests;

/// <summary>
/// The referee against closed forms and mpmath's values, and the audit against answers that are known to be wrong.
/// </summary>
public class RefereeTests
{
    [Fact]
    public void The_referee_sees_only_the_syntax_tree() =>
        Assert.Equal(
            ["ModelDsl.Grammar"],
            typeof(Point)
                .Assembly.GetReferencedAssemblies()
                .Select(name => name.Name)
                .Where(name => !name!.StartsWith("System", StringComparison.Ordinal))
        );

    [Theory]
    [InlineData("(exp(1e-12*x) - 1 - 1e-12*x)*1e12", 2.0000000000013333e-12, 1e-4)]
    [InlineData("ln(x)*sin(x) + cos(x)/sqrt(x)", 0.33601669760282028, 1e-15)]
    [InlineData("normcdf(-5*x) + erf(x/4)*1e-23", 1.2824851802291e-23, 1e-13)]
    [InlineData("(x - 4)^(3*b)", -2, 0)]
    [InlineData("(exp(a*x) - 1 - a*x)/a^2", 2, 1e-13)]
    [InlineData("integral(t^-0.5, t, 0, x)", 2.8284271247461903, 1e-9)]
    [InlineData("integral(abs(t - b), t, 0, x)", 13.0 / 9, 1e-13)]
    [InlineData("integral(t*exp(-t), t, x, inf)", 0.4060058497098381, 1e-13)]
    [InlineData("integral(I(t), t, 0, x)", 2.5296063694920824, 1e-13)]
    [InlineData("diff(I(0), x, 2)", 0.6492446803515586, 1e-5)]
    [InlineData("at(I(0), b = 0, x = 5)", 5, 1e-13)]
    public void It_gives_known_values_within_its_own_error(string formula, double expected, double tolerance)
    {
        var value = Typed(formula);
        Assert.True(
            value.Fault is null && value.Error <= tolerance * value.Size,
            $"{value.Show()} is off by up to {value.Error}"
        );
        Close(expected, value.Value.High, Math.Max(1e-14, value.Error / value.Size));
    }

    [Theory]
    [InlineData("sqrt(1 - x)^2")]
    [InlineData("x/a")]
    [InlineData("(x^2 - 4)/(x - 2)")]
    [InlineData("integral(1/(t - b)^2, t, 0, x)")]
    [InlineData("integral(t^(a - 1), t, x, inf)")]
    [InlineData("J(x)")]
    public void It_knows_what_is_undefined(string formula) =>
        Assert.True(Typed(formula).IsUndefined, Typed(formula).Show());

    [Theory]
    [InlineData("maximize z = 3*x", "maximize z = 3.0001*x")]
    [InlineData("maximize z = 3*x", "maximize z = if x < 1.5 then ln(x - 3) else 3*x")]
    [InlineData("maximize z = 3*x + 0*sqrt(x - 1.9)", "maximize z = 3*x")]
    [InlineData("report r = x; maximize z = x", "report r = 2*x; maximize z = x")]
    public void The_audit_disputes_a_model_that_was_compiled_from_other_text(string typed, string compiled)
    {
        var (right, wrong) = (Lines("decide x in [0, 2]; " + typed), Lines("decide x in [0, 2]; " + compiled));
        Assert.Empty(wrong.Solve().Warnings);
        var audit = new SolutionAudit(wrong.Compiled, wrong.Scenario, region =>
            Referees.Typed(right.Bound.Regions[region].Scope)
        );
        var best = new Solutions(wrong.Compiled, wrong.Scenario).Solve(wrong.Compiled.ProofBudget, audit);
        Assert.Equal("audit", Assert.Single(best.Warnings).Kind);
        Assert.Null(best.Certificate);
    }

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void It_confirms_each_bundled_optimum(string name)
    {
        var model = Model.Load(name);
        var best = model.Solve();
        Real By(Budget budget) =>
            new Refereed(model).At(best.Region, best.Near, budget).Number(model.Bound.Objective.Name);

        // A stock that starts at a singular point takes the thorough budget.
        var typed = By(Budget.Quick()) is { Fault: null } quick ? quick : By(Budget.Thorough());
        Assert.DoesNotContain(best.Warnings, warning => warning.Kind == "audit");
        Assert.True(typed.Error < 1e-8 * typed.Size, typed.Show());
        Close(typed.Value.High, best.Objective);
    }

    private static Real Typed(string formula)
    {
        var model = Lines(
            "param a = 0; param b = 1/3; decide x in [0, 9]; stock I(t): I'(t) = -1 - b*I(t), I(x) = 0; "
                + $"stock J(t): J'(t) = -J(t)/(1 - t), J(0) = 1; report r = {formula}; maximize z = x"
        );
        return new Refereed(model).At(0, [2], Budget.Thorough()).Number("r");
    }
}
