using ModelDsl.Runtime;

namespace ModelDsl.Tests;

/// <summary>
/// Problems whose answers are known in closed form, or from SciPy. A semicolon stands for a new line.
/// </summary>
public class SolverTests
{
    [Theory]
    [InlineData("decide Q in (0, inf); minimize g = 8*1300/Q + 0.225*Q/2", 68.41052550594829, 304.0467800264368)]
    [InlineData(
        "decide Q in (0, inf); minimize g = 1e-14*(8*1300e14/Q + 0.225*Q/2)",
        6.841052550594829e-6,
        3040467800.264368
    )]
    [InlineData("decide x in [0, 20]; maximize y = sqrt(x - 2) - x/4", 0.5, 6)]
    [InlineData("decide x in [0, 9]; maximize y = -(x - 2^3^0)^2 - -2^2 + 8/4/2 + 2^-1 + 50%", 6, 2)]
    [InlineData(
        "param e = 2; param cost = 3; param λ = 4; decide case in [0, 9]; maximize pi = e*lambda − (case − cost)²",
        8,
        3
    )]
    [InlineData("decide x in [0, 10]; maximize y = 2*exp(-((x - 7.3)/0.0001)^2) + exp(-4*(x - 2)^2)", 2, 7.3)]
    [InlineData(
        "decide x in [-9, 9]; decide y in [-9, 9]; require 24.9999 <= x^2 + y^2 <= 25; maximize z = 3*x + 4*y",
        25,
        3
    )]
    [InlineData(
        "decide x in (-inf, inf); decide y in (-inf, inf); require x^2 + y^2 == 25; maximize z = 3*x + 4*y",
        25,
        3
    )]
    [InlineData("decide x in (-inf, inf); decide y in (-inf, inf); minimize z = 1 + (1 - x)^2 + 100*(y - x^2)^2", 1, 1)]
    [InlineData("decide x in [0, 9]; minimize y = 2*abs(x - 3) + max(x, 1)", 3, 3)]
    [InlineData("decide x in [0, 9]; require x <= 1 or x >= 4; minimize y = 1 + (x - 3)^2", 2, 4)]
    [InlineData("decide n in [1, inf) integer; minimize z = 1e9/n + n", 63245.55320494577, 31623)]
    [InlineData(
        "decide a in [0, 9] integer; decide b in [0, 9] integer; require 6*a + 4*b <= 24 and a + 2*b <= 6; "
            + "maximize z = 5*a + 4*b",
        20,
        4
    )]
    [InlineData(
        "decide T in (0, 9]; let R(t) = if t < 1 then 100*t else 100; "
            + "minimize z = (200 + 3*integral(t*R(t), t, 0, T))/T",
        300,
        1
    )]
    [InlineData("param r = 0; decide T in (0, 9]; maximize z = (1 - exp(-r*T))/r - T^2/4", 1, 2)]
    [InlineData(
        "decide q in (0, 10]; tiers c by q {; from 0: 5; from 4: 5 - q/4; }; minimize z = c + (q - 3)^2/4",
        4.25,
        4
    )]
    [InlineData(
        "decide a in (0, inf); decide b in (0, inf); decide c in (0, inf); decide d in (0, inf); "
            + "decide f in (0, inf); decide g in (0, inf); minimize z = a + b + c + d + f + g + 128/(a*b*c*d*f*g)",
        14,
        2
    )]
    [InlineData(
        "decide T in (0, 2]; stock I(t): I'(t) = -1 - I(t)/(3 - t), I(T) = 0; maximize z = 2*T - I(0)",
        0.9205584583201643,
        1.5
    )]
    [InlineData(
        "decide T in (0, 9]; stock I(t): I'(t) = -10*min(t, 0.3) - (if t > 0.3 then 0.2 else 0)*I(t), "
            + "I(T) = 0; minimize z = (5 + I(0) + integral(I(t), t, 0, T))/T",
        8.77771779119518,
        1.447934964
    )]
    public void It_reaches_the_optimum(string text, double objective, double first)
    {
        var solution = Solve(text);
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Close(objective, solution.Objective);
        Close(first, solution.Decisions.Values.First(), 1e-6);
    }

    [Theory]
    [InlineData("decide x in [0, 1); maximize y = 3*x", SolveStatus.Supremum, 3)]
    [InlineData("decide x in [1, inf); maximize y = 2 - 1/x", SolveStatus.Supremum, 2)]
    [InlineData("decide x in [0, inf); maximize y = 1 - exp(-x)", SolveStatus.Supremum, 1)]
    [InlineData("decide x in [0, 1]; minimize y = 1 + x*x/x", SolveStatus.Supremum, 1)]
    [InlineData("decide n in [1, inf) integer; maximize y = 2 - 1/n", SolveStatus.Supremum, 2)]
    [InlineData("decide x in [1, inf); minimize y = 1 + 1/ln(1 + x)", SolveStatus.Supremum, 1)]
    [InlineData("decide x in [1, inf); maximize y = ln(x)", SolveStatus.Unbounded, double.NaN)]
    [InlineData("decide x in [0, 2]; maximize y = 1/(x - 1)", SolveStatus.Unbounded, double.NaN)]
    [InlineData(
        "decide p in (1, inf); decide T in (0, inf); demand D = 1000*p^-0.8; maximize Z = (p - 1)*D - 50/T - D*T/2",
        SolveStatus.Unbounded,
        double.NaN
    )]
    [InlineData(
        "decide x in [-5, 5]; require x >= 1; require x <= 0; minimize y = x^2",
        SolveStatus.Infeasible,
        double.NaN
    )]
    [InlineData(
        "decide x in [0, 1]; decide y in [0, 1]; require x^2 + exp(y) >= 4; minimize z = x",
        SolveStatus.Infeasible,
        double.NaN
    )]
    public void It_tells_the_statuses_apart(string text, SolveStatus status, double objective)
    {
        var solution = Solve(text);
        Assert.Equal(status, solution.Status);
        Close(objective, solution.Objective);
    }

    [Theory]
    [InlineData(
        "decide x in [0, 4]; case a when x <= 1 {; let y = x; }; case b when x >= 3 {; let y = 4 - 1.5*x; }; "
            + "maximize z = y",
        "gap"
    )]
    [InlineData("decide x in [0, 4]; case a when x <= 2 {; }; case b when x >= 1 {; }; maximize z = x", "overlap")]
    [InlineData(
        "decide x in [0, 4]; case a when x <= 2 {; let y = x; }; case b when x > 2 {; let y = 5 - x; }; maximize z = y",
        "jump"
    )]
    [InlineData("decide T in [1, 4]; demand R(t) = 2 - t; minimize z = integral(R(t), t, 0, T)", "demand")]
    [InlineData("decide x in [1, 2]; maximize z = (sqrt(x + 1e-13) - sqrt(x))*1e13", "precision")]
    public void It_warns_of_a_slip(string text, string kind) =>
        Assert.Equal([kind], Solve(text).Warnings.Select(warning => warning.Kind));

    // The expected values are SciPy's, with quad told where the kinks are.
    [Theory]
    [InlineData(
        "maximize z = T*(4 - T) - integral(exp(-t^3)*integral(sqrt(1 + u^3 + abs(u - 0.7)), u, 0, t), t, 0, T)",
        3.439745691482,
        1.9994020
    )]
    [InlineData(
        "param mu = 0.12; let I(t) = integral(500*min(u, mu)*exp(0.1*(u^1.5 - t^1.5)), u, t, T); "
            + "minimize z = (400 + 5*I(0) + 3*integral(I(t), t, 0, T))/T",
        718.284042073,
        1.6798871
    )]
    public void Nested_integrals_are_split_at_a_kink(string text, double objective, double cycle)
    {
        var solution = Solve("decide T in (0, 5]; " + text);
        Close(objective, solution.Objective);
        Close(cycle, solution.Decisions["T"], 1e-7);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void It_says_when_quadrature_gave_up_on_a_point()
    {
        var solution = Model.Parse(CompileTests.Unsettled).Solve(certify: false);
        Assert.Contains(solution.Warnings, warning => warning.Kind == "quadrature");
        Assert.Contains("did not settle", ToolOn(CompileTests.Unsettled, "sweep", "--vary", "T=0.5,3").Output);
        Assert.Contains(
            "integral(1/(2 - t^2), t, 0, T) has no value: no bound was found beside a pole",
            ToolOn(CompileTests.Unsettled, "eval", "--set", "T=3").Error
        );
    }

    // The optima are by substitution, and by SciPy on the cost written as an integral.
    [Theory]
    [InlineData(
        "decide p in [0, inf); decide q in [0, inf); require p - q == 5; "
            + "maximize z = (p - 9)*exp(-p/5) + (q - 4)*exp(-q/5)",
        1.13054475423402
    )]
    [InlineData(
        "decide Q in (0, inf); decide r in (-inf, inf); let G(x) = ((x^2 + 1)*(1 - normcdf(x)) - x*normpdf(x))/2; "
            + "minimize z = 10400/Q + 0.225*(Q/2 + r - 108) + 7.725*43^2/Q*(G((r - 108)/43) - G((r + Q - 108)/43))",
        77.96866391
    )]
    public void Rounding_far_out_does_not_hide_a_peak(string text, double objective) =>
        Close(objective, Lines(text).Solve(certify: false).Objective);

    [Fact]
    public void A_linear_programme_is_certified()
    {
        var solution = Solve(
            "decide x in [0, 10]; decide y in [0, 10]; require x + 2*y <= 10; require 2*x + y <= 8; maximize z = x + y"
        );
        Close(6, solution.Certificate!.Bound, 1e-6);
    }

    [Fact]
    public void The_proof_hands_over_whole_numbers_that_it_has_isolated()
    {
        var solution = Solve(
            "decide n in [1, 40] integer; decide Q in [1, 20000] integer; require Q <= 33.3*n; "
                + "minimize z = (75 + 130*n)*7300/Q + 0.95*Q"
        );
        Close((75 + 130 * 24) * 7300.0 / 799 + 0.95 * 799, solution.Objective);
        Assert.NotNull(solution.Certificate);
    }

    [Fact]
    public void In_a_tie_a_value_reached_beats_one_approached() =>
        Assert.Equal(
            "b",
            Solve(
                "decide x in [0, 2]; case a when x < 1 {; let y = x; }; case b when x >= 1 {; let y = 2 - x; "
                    + "}; maximize z = y"
            ).Case
        );

    private static Solution Solve(string text) => Model.Parse(text.Replace(';', '\n')).Solve();
}
