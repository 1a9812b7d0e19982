using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using ModelDsl.Runtime;

namespace ModelDsl.Tests;

/// <summary>
/// Roots, sums, nonlinear stocks, and random and fuzzy quantities. Expected values are closed forms, MathNet's, or
/// mpmath's at 25 digits. In a model, a semicolon stands for a new line.
/// </summary>
public class LaterFormTests
{
    private static readonly Dictionary<string, IUnivariateDistribution> Distributions = new()
    {
        ["normal(100, 20)"] = new Normal(100, 20),
        ["lognormal(4.5, 0.3)"] = new LogNormal(4.5, 0.3),
        ["uniform(60, 150)"] = new ContinuousUniform(60, 150),
        ["triangular(50, 80, 170)"] = new Triangular(50, 170, 80),
        ["beta(2.5, 0.7)"] = new Beta(2.5, 0.7),
        ["poisson(97.5)"] = new Poisson(97.5),
        ["exponential(rate = 0.01)"] = new Exponential(0.01),
        ["gamma(shape = 2.5, scale = 40)"] = new Gamma(2.5, 1 / 40.0),
        ["gamma(rate = 0.005, shape = 0.5)"] = new Gamma(0.5, 0.005),
        ["weibull(shape = 1.7, scale = 110)"] = new Weibull(1.7, 110),
        ["discrete(0: 0.2, 1: 0.5, 2: 0.3)"] = new Categorical([0.2, 0.5, 0.3]),
    };

    public static TheoryData<string> Families => [.. Distributions.Keys];

    [Theory]
    [MemberData(nameof(Families))]
    public void A_distribution_has_its_moments_and_its_critical_ratio(string written)
    {
        var known = Distributions[written];
        double Below(double x) => known.CumulativeDistribution(known is Poisson ? Math.Floor(x) : x);
        var best = Lines(
                $"random X ~ {written}; decide S in [0, 1000]; report mean = X; report spread = variance(X); "
                    + $"report below = prob(X <= {Literal(known.Mean)}); minimize z = expect(max(S - X, "
                    + "0) + 3*max(X - S, 0))"
            )
            .Solve();
        Close(known.Mean, best.Reports["mean"]);
        Close(known.Variance, best.Reports["spread"]);
        Close(Below(known.Mean), best.Reports["below"]);
        double order = best.Decisions["S"];
        Assert.InRange(0.75, Below(order * (1 - 1e-7)), Below(order * (1 + 1e-7)));
        Assert.NotNull(best.Certificate);
        Assert.Empty(best.Warnings);
    }

    [Theory]
    [InlineData("", "root(cos(t) - 0.3*t, t, 0, 6)", 1.20191316366618)]
    [InlineData("", "root((t - 1)^2*exp(t) - 1e-12*exp(t), t, 0, 6)", 0.999999)]
    [InlineData("", "root((t - 1)^2*(t - 2)*exp(t), t, 0, 6)", 2)]
    [InlineData("", "root(exp(t)*(t - 3)/(t - 1), t, 0, 6)", 3)]
    [InlineData("", "root(t*exp(t) - 3, t, 0, inf) - lambertw(3) + 1", 1)]
    [InlineData("", "root(if t < 2.5 then -1 else t, t, 0, 6)", 2.5)]
    [InlineData("", "sum(1/k^3, k, 1, inf)", 1.20205690315959)]
    [InlineData("", "sum(1/(k*(k + 1)), k, 1, inf)", 1)]
    [InlineData("", "sum(3^k/factorial(k), k, 0, inf)", 20.0855369231877)]
    [InlineData("", "sum((-1)^k/factorial(k), k, 0, inf)", 0.367879441171442)]
    [InlineData("", "sum(100^k/factorial(k), k, 0, inf)*exp(-100)", 1)]
    [InlineData("param s = 2; param a = 1", "sum(1/(k + a)^s, k, 1, inf)", 0.644934066848226)]
    [InlineData("param T = 3.5", "integral(floor(t), t, 0, T) + integral(ceil(-t), t, T, 0)", 9)]
    [InlineData("param C = 250; random D ~ uniform(0, 1000)", "expect(ceil(D/C))", 2.5)]
    [InlineData("random X ~ exponential(mean = 20)", "expect(floor(X))*(exp(1/20) - 1)", 1)]
    [InlineData("random X ~ poisson(3); random Y ~ poisson(2)", "prob(X + Y <= 1)*exp(5)", 6)]
    [InlineData("param b = 0.5; stock I(t): I'(t) = -20*I(t)^b, I(0) = 100", "root(I(t), t, 0, 10)", 1)]
    [InlineData("stock I(t): I'(t) = -1 - sqrt(I(t)), I(0) = 4", "root(I(t), t, 0, 10) + 2*ln(3)", 4)]
    [InlineData(
        "param b = 3e-5; stock I(t): I'(t) = -sqrt(400 + b*I(t)), I(2) = 0",
        "integral(I(t), t, 0, 2)",
        40.00002
    )]
    [InlineData("param b = 0; stock I(t): I'(t) = -(4 + b*I(t))^2, I(2) = 0", "I(0)", 32)]
    [InlineData("param q = 1", "sum(k*q^k, k, 1, 100)", 5050)]
    [InlineData("param q = -1", "sum(k*q^k, k, 1, 100)", 50)]
    [InlineData("param n = -3", "1 + sum(k^2, k, 1, n)", 1)]
    [InlineData("param a = 0.3", "floor(a/0.1) + ceil(3*0.1/a)", 4)]
    [InlineData("param a = -0.3", "lambertw(a)", -0.489402227180215)]
    [InlineData("param a = -2.5", "gamma(a)", -0.945308720482942)]
    [InlineData("param a = 0.3", "polygamma(1, a)", 12.2453645461077)]
    [InlineData("random N ~ poisson(4)", "expect(1/(1 + N))", 0.245421090277816)]
    [InlineData("param s = 0; random X ~ normal(5, s)", "expect(max(X - 3, 0)) + prob(X <= 5)", 3)]
    [InlineData("param a = 2; random X ~ triangular(a, a, a)", "expect(min(X, 3))", 2)]
    [InlineData("param a = 3", "integral((t/(2 + a) - 1)*exp(-t), t, 2 + a, inf)*exp(5)", 0.2)]
    [InlineData("fuzzy a = (-1, 0, 2); fuzzy b = (1, 2, 3, 5)", "signed_distance(a*b)", 1.25)]
    [InlineData("param c = -1; fuzzy a = (1, 2, 4); fuzzy b = (1, 3, 4)", "graded_mean(a*(b + 2*c))", 2)]
    [InlineData("stock I(t): I'(t) = -(1 + sin(I(t))/2 + I(t)^2/10), I(0) = 3", "I(1.5)", 0.45786436015316)]
    [InlineData(
        "stock I(t): I'(t) = -(1 + sin(I(t))/2 + I(t)^2/10), I(0) = 3",
        "integral(I(t), t, 0, 1.5)",
        2.4521873154361
    )]
    [InlineData("stock I(t): I'(t) = -2*sqrt(I(t)), I(0) = 9", "I(1) + I(5)", 4)]
    [InlineData("param b = 1; stock I(t): I'(t) = -2*I(t)^b, I(0) = 9", "I(1)*exp(2)", 9)]
    [InlineData("stock A(t): A'(t) = B(t), A(0) = 0; stock B(t): B'(t) = -A(t), B(0) = 1", "A(pi/6)", 0.5)]
    [InlineData(
        "stock A(t): A'(t) = A(t)*B(t)/10 - 1, A(0) = 4; stock B(t): B'(t) = -A(t)*B(t)/5, B(0) = 2",
        "A(1)",
        3.53282566351161
    )]
    [InlineData(
        "stock A(t): A'(t) = -1 - A(t)*B(t)/4, A(2) = 0; stock B(t): B'(t) = A(t)/2 - B(t)^2, B(0) = 1",
        "A(0)",
        2.55943849741257
    )]
    public void A_formula_has_its_value(string declarations, string formula, double expected)
    {
        var best = Lines($"{declarations}; decide x in [0, 1]; maximize z = x*({formula})^2; report r = {formula}")
            .Solve();
        Close(expected, best.Reports["r"]);
        Assert.DoesNotContain(best.Warnings, warning => warning.Kind == "audit");
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.03)]
    [InlineData(0.5)]
    [InlineData(0.97)]
    [InlineData(1.4616)]
    [InlineData(7.25)]
    [InlineData(140.5)]
    public void Bounds_on_the_rarer_functions_are_tight_and_hold(double x)
    {
        static void Holds(double known, Interval bounds)
        {
            Close(known, bounds.Middle, 1e-11, size: 1e-2);
            Assert.InRange(bounds.Width, 0, 1e-10 * Math.Max(1, Math.Abs(known)));
        }

        Holds(SpecialFunctions.GammaLn(x), GammaBounds.Logarithm(x, 0));
        Holds(SpecialFunctions.DiGamma(x), GammaBounds.Logarithm(x, 1));
        Holds(SpecialFunctions.GammaLowerRegularized(2.5, x), GammaBounds.Share(x, 2.5, isUpper: false));
        Holds(SpecialFunctions.GammaUpperRegularized(x, 3), GammaBounds.Share(3, x, isUpper: true));
        Holds(Math.Atan(x), RisingBounds.ArcTangent(x));
        Holds(Math.Tanh(x), RisingBounds.HyperbolicTangent(x));
        Holds(x, RisingBounds.LambertW(x * Math.Exp(x)));
        Holds(Normal.InvCDF(0, 1, x / (1 + x)), RisingBounds.NormalInverse(x / (1 + x)));
    }

    // Two trucks of 300: the cost is (40 + 2*90)*1000/600 + 0.2*600.
    [Theory]
    [InlineData("decide Q in (0, 2000]")]
    [InlineData("decide D in [500, 1000]; decide T in (0, 3]; let Q = D*T; require D >= 1000")]
    public void The_end_of_a_step_is_reached_exactly(string decisions)
    {
        var best = Lines($"{decisions}; report n = ceil(Q/300); minimize z = 1000*(40 + 90*n)/Q + 0.2*Q").Solve();
        Close(1460.0 / 3, best.Objective, 1e-13);
        Assert.Equal(2, best.Reports["n"]);
        Assert.NotNull(best.Certificate);
    }

    [Fact]
    public void A_numeric_stock_has_its_sensitivities()
    {
        // I = tan(T - t), so I(0) has the slope 1/cos(T)^2.
        var json = ToolOn(
                "decide T in (0, 1.5)\nstock I(t): I'(t) = -1 - I(t)^2, I(T) = 0\nminimize z = I(0) + "
                    + "integral(I(t), t, 0, T)",
                "eval",
                "--set",
                "T=1",
                "--json"
            )
            .Succeeded()
            .Json;
        double secant = 1 / Math.Cos(1);
        Close(secant * secant + Math.Tan(1), (double)json["gradient"]!["T"]!);
        Close(secant * secant * (2 * Math.Tan(1) + 1), (double)json["hessian"]!["T"]!["T"]!);
    }

    // Erlang's loss formula, whose parts overflow. The optimum is from its recurrence.
    [Fact]
    public void A_ratio_of_factorials_does_not_overflow()
    {
        var best = Lines(
                "param a = 150; decide c in [1, 400] integer; "
                    + "minimize z = c + 20*a*(a^c/factorial(c))/sum(a^k/factorial(k), k, 0, c)"
            )
            .Solve();
        double lost = Enumerable.Range(1, 180).Aggregate(1.0, (share, c) => 150 * share / (c + 150 * share));
        Assert.Equal(180, best.Decisions["c"]);
        Close(180 + 3000 * lost, best.Objective);
    }

    [Fact]
    public void A_missing_root_is_named()
    {
        var outcome = ToolOn("decide x in [1, 2]\nminimize z = root(exp(t) + x*t, t, 0, 3)", "solve");
        Assert.Contains("root(exp(t) + x*t, t, 0, 3) has no root", outcome.Error);
    }

    [Theory]
    [InlineData(@"\sum_{k=1}^{n} k^2 + 1", "n*(n + 1)*(2*n + 1)/6 + 1")]
    [InlineData(@"\left\lceil y \right\rceil", "-floor(-y)")]
    [InlineData(@"\Gamma(y + 1)", "y*gamma(y)")]
    [InlineData(@"\mathbb{E}[X^2] - \mathrm{Var}[X]", "a^2")]
    [InlineData(@"\Pr(X \le y)", "normcdf((y - a)/2)")]
    public void Latex_spells_the_later_forms(string latex, string plain)
    {
        var model = Lines(
            "param a = 3; random X ~ normal(a, 2); decide y in (0, 9); decide n in [1, 9] integer; minimize z = y + n; "
                + $"claims {{; claim \"c\": ${latex}$ == {plain}; }}"
        );
        Assert.Equal(Verdict.Proved, Assert.Single(model.Check()).Verdict);
    }

    [Fact]
    public void A_variant_changes_a_case_of_a_group_and_drops_a_group()
    {
        const string Text = """
            decide x in [0, 4]
            cases one {
              case low when x <= 2 {
                let h = 1
              }
              case high when x >= 2 {
                let h = 2
              }
            }
            cases two {
              case early when x <= 1 {
                revenue r = h
              }
              case late when x >= 1 {
                revenue r = h*x
              }
            }
            maximize z = revenues
            variant changed {
              case early {
                revenue r = 20*h
              }
            }
            variant dropped {
              drop two
              revenue r = h + x
            }
            """;
        Assert.Equal(("high.late", 8), Outcome());
        Assert.Equal(("low.early", 20), Outcome("changed"));
        Assert.Equal(("high", 6), Outcome("dropped"));

        static (string?, double) Outcome(params string[] variants) =>
            Model.Parse(Text, variants).Solve() is var best ? (best.Case, best.Objective) : default;
    }
}
