using ModelDsl.Runtime;

namespace ModelDsl.Tests;

/// <summary>Games whose outcomes are known in closed form.</summary>
public class GameTests
{
    internal const string Chain =
        "param a = 100; param c = 20 in (0, a); decide u in [c, a]; decide w in [u, a]; decide p in [w, a]; "
        + "player maker chooses u to maximize Zm = (u - c)*(a - p); player dealer chooses w to maximize "
        + "Zd = (w - u)*(a - p); "
        + "player shop chooses p to maximize Zs = (p - w)*(a - p); play maker then dealer then shop";

    internal const string Rivals =
        "param a = 100; decide w in [10, 50]; decide p1 in [0, 100]; decide p2 in [0, 100]; let D1 = a - "
        + "3*p1 + p2; let D2 = a - 3*p2 + p1; "
        + "player maker chooses w to maximize Z = (w - 10)*(D1 + D2); player one chooses p1 to maximize "
        + "Z1 = (p1 - w)*D1; "
        + "player two chooses p2 to maximize Z2 = (p2 - w)*D2; play maker then one and two";

    private const string Pair = "decide x in [0, 1]; decide y in [0, 1]; ";

    private const string Cournot =
        "decide q1 in [0, inf); decide q2 in [0, inf); decide q3 in [0, inf); let P = 130 - q1 - q2 - q3; "
        + "player a chooses q1 to maximize A = (P - 10)*q1; player b chooses q2 to maximize B = (P - 10)*q2; "
        + "player c chooses q3 to maximize C = (P - 10)*q3; ";

    public static TheoryData<string, double[]> Known =>
        new()
        {
            { Chain, [60, 80, 90] },
            { Rivals, [30, 38, 38] },
            { Cournot + "play a and b and c", [30, 30, 30] },
            { Cournot + "play a then b then c", [60, 30, 15] },
            { Cournot + "play a and b then c", [40, 40, 20] },
            { Cournot + "play a then b and c", [60, 20, 20] },
            // Double marginalisation under isoelastic demand marks up twice by b/(b - 1).
            {
                "decide w in (2, inf); decide p in (w, inf); player s chooses w to maximize S = (w - 2)*p^-3; "
                    + "player r chooses p to maximize R = (p - w)*p^-3; play s then r",
                [3, 4.5]
            },
            // The newsvendor orders 100(1 - w/10), so the supplier has a linear demand.
            {
                "random X ~ uniform(0, 100); decide w in [2, 10]; decide Q in [0, 200]; player s chooses "
                    + "w to maximize S = (w - 2)*Q; "
                    + "player r chooses Q to maximize R = 10*expect(min(X, Q)) - w*Q; play s then r",
                [6, 40]
            },
            // A follower who is indifferent obliges the leader, at a point and along a stretch.
            {
                "decide w in [0, 20]; decide q in [0, 9]; player s chooses w to maximize S = w*q; player "
                    + "r chooses q to maximize R = (7 - w)*q; play s then r",
                [7, 9]
            },
            {
                Pair
                    + "player l chooses x to maximize L = y - (x - 0.3)^2 - y^2/1.6; player f chooses y "
                    + "to maximize F = min(y, 0.5); play l then f",
                [0.3, 0.8]
            },
            // A require binds the later of its players, and one on the leader alone binds the leader.
            {
                Pair
                    + "require x + y <= 1; require x >= 0.7; player l chooses x to maximize L = y; "
                    + "player f chooses y to maximize F = y; play l then f",
                [0.7, 0.3]
            },
            // Whole numbers on both sides: n is the nearest to 2.6 m, and the leader wants n = 8.
            {
                "decide m in [1, inf) integer; decide n in [1, 50] integer; player l chooses m to "
                    + "minimize L = (n - 8)^2 + m/10; "
                    + "player f chooses n to minimize F = (n - 2.6*m)^2; play l then f",
                [3, 8]
            },
            // At w = 5 the follower likes 2 and 3 equally.
            {
                "decide w in [0, 10] integer; decide q in [0, inf) integer; player l chooses w to "
                    + "maximize S = w*q; player f chooses q to maximize R = (10 - q - w)*q; play l then f",
                [5, 3]
            },
            // A whole number cannot come ever closer to a strict limit.
            {
                "decide x in [0, 9] integer; decide y in [0, 9] integer; require y < x; player l chooses "
                    + "x to maximize L = y - x^2/9; player f chooses y to maximize F = y - x/9; play l "
                    + "then f; require x > 4",
                [5, 4]
            },
            // Of the equilibria (30, 30), (31, 29) and (29, 31), the first player's best.
            {
                "decide x in [0, 90] integer; decide y in [0, 90] integer; player a chooses x to "
                    + "maximize A = x*(90 - x - y); player b chooses y to maximize B = y*(90 - x - y); play a and b",
                [31, 29]
            },
            // An equilibrium that repels best answers, in ranges with no ends for them to settle at.
            {
                "decide x in (-inf, inf); decide y in (-inf, inf); player a chooses x to minimize A = (x "
                    + "- 3*y + 5)^2; player b chooses y to minimize B = (y + 2*x - 4)^2; play a and b",
                [1, 2]
            },
        };

    [Theory]
    [MemberData(nameof(Known))]
    public void The_outcome_is_the_closed_form(string text, double[] expected)
    {
        var best = Lines(text).Solve();
        Assert.Equal(SolveStatus.Optimal, best.Status);
        Assert.DoesNotContain(best.Warnings, warning => warning.Kind == "audit");
        Paired(expected, best.Decisions.Values).ForEach(pair => Close(pair.First, pair.Second, 1e-8));
    }

    // Slopes alone place a smooth peak to this many digits: values would give only eight.
    [Fact]
    public void A_smooth_peak_is_placed_by_implicit_slopes()
    {
        var best = Lines(
                "decide w in (1, 9); decide p in (0, inf); player s chooses w to maximize S = (w - 1)*exp(-p/1.7); "
                    + "player r chooses p to maximize R = (p - w)*exp(-p/1.7); play s then r"
            )
            .Solve();
        Close(2.7, best.Decisions["w"], 1e-10);
    }

    [Fact]
    public void The_leader_stops_on_the_border_of_the_credit_cases()
    {
        // There both cases answer T = M, so 2.5 D M^2 = 100.
        var best = Model.Load("supplier_credit").Solve();
        double credit = best.Decisions["M"];
        Close(100, 2500 * (1 + 0.4 * Math.Sqrt(credit)) * credit * credit);
        Close(credit, best.Decisions["T"], 1e-10);
        Assert.True(best.Players["retailer"].IsCertified);
        Assert.False(best.Players["supplier"].IsCertified);
        Assert.Null(best.Certificate);
    }

    [Fact]
    public void The_discount_just_makes_the_retailer_jump()
    {
        // The retailer pays what it would without the discount: 10000 + sqrt(200000).
        double Price(double q) => (10000 + Math.Sqrt(200000) - 50000 / q) / (1000 + 0.1 * q);
        var model = Model.Load("supplier_discount");
        var fixedBreak = model.With("q", 500).Solve();
        Close(Price(500), fixedBreak.Decisions["w"], 1e-12);
        Assert.Equal(500, fixedBreak.Decisions["Q"], 1e-9);
        double most = Enumerable
            .Range(0, 100_000)
            .Select(k => 650 + k / 1000.0)
            .Max(q => (Price(q) - 6) * 1000 - 400000 / q);
        Close(most, model.Solve().Objective, 1e-11);
    }

    [Fact]
    public void Every_equilibrium_is_listed_and_proved()
    {
        // The best answer y = 3x^2 - 2x^3 meets x = y at 0, 1/2 and 1, and the middle one repels.
        var best = Lines(
                Pair
                    + "player a chooses x to maximize A = y - (x - y)^2; player b chooses y to maximize "
                    + "B = 1 - (y - 3*x^2 + 2*x^3)^2; play a and b"
            )
            .Solve();
        Paired([0, 0.5, 1], best.Equilibria.Select(one => one.Decisions["x"]).Order())
            .ForEach(pair => Close(pair.First, pair.Second, 1e-8, 1));
        Close(1, best.Objective);
        Assert.All(best.Equilibria, one => Assert.True(one.Players["b"].IsCertified));
        Assert.NotNull(best.Certificate);
    }

    [Theory]
    [InlineData(
        Pair
            + "player h chooses x to maximize H = (x - y)^2; player s chooses y to minimize S = (x - "
            + "y)^2; play h and s",
        "cycle"
    )]
    [InlineData(
        "decide x in [0, 1]; decide y in [0, inf); player l chooses x to maximize L = x; player f "
            + "chooses y to maximize F = y + x; play l then f",
        "f has no best answer"
    )]
    [InlineData(
        Pair
            + "require x + y >= 3; player l chooses x to maximize L = x; player f chooses y to maximize "
            + "F = y; play l then f",
        "no choice of l"
    )]
    [InlineData(
        "decide x in [0, inf); decide y in [0, inf); player a chooses x to maximize A = x*(10 - x + "
            + "2*y); player b chooses y to maximize B = y*(10 - y + 2*x); play a and b",
        "never settled"
    )]
    public void With_no_outcome_it_says_why(string text, string cause)
    {
        var best = Lines(text).Solve();
        Assert.Equal(SolveStatus.Unknown, best.Status);
        Assert.Contains(best.Warnings, warning => warning.Message.Contains(cause));
    }

    [Theory]
    [InlineData("[0, inf)", "x + y", SolveStatus.Unbounded)]
    [InlineData("[0, 1)", "x + y", SolveStatus.Supremum)]
    [InlineData("[0, 1]", "y/(x - 0.3)^2", SolveStatus.Unbounded)]
    [InlineData("[1, inf)", "y - 1/x", SolveStatus.Supremum)]
    [InlineData("[0, 1]", "x + y", SolveStatus.Optimal)]
    public void A_leader_may_run_off_an_end(string range, string objective, SolveStatus status) =>
        Assert.Equal(
            status,
            Lines(
                    $"decide x in {range}; decide y in [0, 1]; player l chooses x to maximize L = "
                        + $"{objective}; player f chooses y to maximize F = y; play l then f"
                )
                .Solve()
                .Status
        );

    [Theory]
    [InlineData(Chain, "response(p) == (a + w)/2", Verdict.Proved)]
    [InlineData(Chain, "diff(response(w), u) == 1/2", Verdict.Proved)]
    [InlineData(Chain, "response(w) == (a + c)/2", Verdict.Refuted)]
    [InlineData(Chain, "at(response(p), w = 50) ~= 75.0", Verdict.Holds)]
    [InlineData(Chain, "optimum(Zs) ~= 100.0", Verdict.Holds)]
    // The stationary point is no best answer where a bound binds, or where it is a minimum.
    [InlineData(
        Pair + "player l chooses x to maximize L = y; player f chooses y to maximize F = -(y - 2*x)^2; play l then f",
        "response(y) == 2*x",
        Verdict.Refuted
    )]
    [InlineData(
        Pair + "player l chooses x to maximize L = y; player f chooses y to maximize F = -(y - 2*x)^2; play l then f",
        "response(y) == min(2*x, 1)",
        Verdict.Holds
    )]
    [InlineData(
        Pair + "player l chooses x to maximize L = y; player f chooses y to maximize F = (y - x)^2; play l then f",
        "response(y) == x",
        Verdict.Refuted
    )]
    public void A_claim_is_about_the_true_best_answer(string text, string claim, Verdict verdict) =>
        Assert.Equal(verdict, Lines($"{text}; claims {{; claim \"c\": {claim}; }}").Check().Single().Verdict);

    [Fact]
    public void Players_can_be_added_to_an_ordinary_model()
    {
        string text =
            Pair
            + "maximize Z = y*(x - y); variant game {; player l chooses x to maximize L = y - x^2; "
            + "player f chooses y to maximize F = Z; play l then f; }";
        var best = Model.Parse(text.Replace("; ", "\n"), "game").Solve();
        Close(0.25, best.Decisions["x"]);
        Close(1 / 64.0, best.Reports["Z"]);
    }
}
