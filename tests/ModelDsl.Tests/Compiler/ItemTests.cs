using ModelDsl.Runtime;

namespace ModelDsl.Tests;

public class ItemTests
{
    // Example 13.3-3 of Taha's Operations Research.
    internal const string Taha = """
        items product {
          name | K | D | h | a
          A | 10 | 2 | 0.3 | 1
          B | 5 | 4 | 0.1 | 1
          C | 15 | 4 | 0.2 | 1
        }
        param room = 25
        each product {
          decide y in (0, inf)
          report orders = D/y
          cost ordering = K*D/y
          cost holding = h*y/2
        }
        require space: sum(a*y) <= room
        minimize TC = costs

        """;

    // One item's lines, with # after each of its names, and its term of the shared limit.
    private static readonly (string Lines, string Use, double Room)[] Kinds =
    [
        ("decide Q# in (0, inf); cost z# = 40*a#/Q# + b#*Q#", "c#*Q#", 9),
        ("decide Q# in [0, 9] integer; cost z# = a#*(Q# - b#)^2", "c#*Q#", 6),
        (
            "decide Q# in [1, 60]; tiers p# by Q# {; from 0: 3; from 4*b#: 2.5; }; cost z# = 9*p# + 20*a#/Q# + Q#/4",
            "Q#",
            13
        ),
        (
            "decide Q# in [0, 50]; random X# ~ normal(4*a#, b#); cost z# = c#*Q# + 9*expect(max(X# - Q#, 0))",
            "c#*Q#",
            20
        ),
        ("decide Q# in [1, 8] integer; cost z# = a#^3/(Q#*T) + b#*Q#*T", "Q#", 5),
        ("decide Q# in [0.1, 9]; cost z# = a#/Q# + b#*Q# + (if Q# > 1 then c#/4 else 0)", "Q#", 1.3),
    ];

    public static TheoryData<int> Draws => [.. Enumerable.Range(0, 4 * Effort * Kinds.Length)];

    /// <summary>Each lot at a price of space, and that price by bisection.</summary>
    internal static (double[] Lots, double Price, double Cost) TahaByFormula(double room)
    {
        (double KD, double H)[] items = [(20, 0.3), (20, 0.1), (60, 0.2)];
        double[] Lots(double price) => [.. items.Select(item => Math.Sqrt(2 * item.KD / (item.H + 2 * price)))];
        var (low, high) = (0.0, 100.0);
        for (int step = 0; step < 100; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Lots(middle).Sum() > room ? (middle, high) : (low, middle);
        }

        return (Lots(high), high, items.Zip(Lots(high), (item, y) => item.KD / y + item.H * y / 2).Sum());
    }

    [Theory]
    [InlineData(25)]
    [InlineData(3)]
    [InlineData(1000)]
    public void Shared_space_has_the_lots_and_the_price_of_the_formula(double room)
    {
        var (lots, price, cost) = TahaByFormula(room);
        var best = Model.Parse(Taha).With("room", room).Solve();
        Assert.Equal(cost, best.Objective, 1e-8);
        Assert.Equal(lots[1], best.Decisions["y[B]"], 1e-6);
        Assert.Equal(price, best.ShadowPrices["space"], 1e-6);
        Assert.InRange(best.Certificate!.Bound, cost * (1 - 1.01e-6), cost);
    }

    [Theory]
    [MemberData(nameof(Draws))]
    public void A_drawn_table_agrees_with_the_same_model_typed_out(int seed)
    {
        var (lines, use, room) = Kinds[seed % Kinds.Length];
        var random = new Random(seed);
        string Cell() => Literal(Math.Round(1 + 3 * random.NextDouble(), 2));
        var rows = Enumerable.Range(0, random.Next(1, 4)).Select(k => (K: k, A: Cell(), B: Cell(), C: Cell())).ToList();
        string shared = lines.Contains("*T") ? "decide T in [0.1, 5]; cost major = 2/T; " : "";
        string limit = $" <= {Literal(room * rows.Count / 2)}; minimize total = costs";
        string cells = string.Concat(rows.Select(row => $"{row.A} | {row.B} | {row.C}; "));
        string each = $"each item {{; {lines}; }}; require sum({use})".Replace("#", "");
        var table = Lines($"items item {{; a | b | c; {cells}}}; {shared}{each}{limit}").Solve();
        var typed = Lines(
                shared
                    + string.Concat(
                        rows.Select(row =>
                            $"param a# = {row.A}; param b# = {row.B}; param c# = {row.C}; {lines}; ".Replace(
                                "#",
                                $"{row.K}"
                            )
                        )
                    )
                    + $"require {string.Join(" + ", rows.Select(row => use.Replace("#", $"{row.K}")))}{limit}"
            )
            .Solve();
        Assert.Equal(SolveStatus.Optimal, table.Status);
        Assert.Equal(typed.Objective, table.Objective, 2e-6 * typed.Objective);
        Assert.InRange(table.Certificate!.Bound, 0, typed.Objective * (1 + 1e-9));
    }

    [Theory]
    [InlineData(1, 6)]
    [InlineData(2, 9)]
    [InlineData(3, 12)]
    public void Fixed_charges_agree_with_the_recursion_of_Wagner_and_Whitin(int seed, int periods)
    {
        var random = new Random(seed);
        int[] demand = [.. Enumerable.Range(0, periods).Select(_ => random.Next(5, 160))];
        double[] least = new double[periods + 1];
        for (int end = 1; end <= periods; end++)
        {
            least[end] = Enumerable
                .Range(0, end)
                .Min(start => least[start] + 70 + 0.5 * demand[start..end].Select((d, wait) => d * wait).Sum());
        }

        var best = Lines(
                $"items period {{; d; {string.Join("; ", demand)}; }}; each period {{; decide q in [0, 3000]; "
                    + "let left = sum(q[k] - d[k], k, 1, period); require left >= 0; cost setup = if q > "
                    + "0 then 70 else 0; "
                    + "cost holding = 0.5*left; }; minimize C = costs"
            )
            .Solve();
        Assert.Equal(least[periods], best.Objective, 1e-6);
        Assert.Null(best.Certificate);
    }

    [Fact]
    public void Joint_replenishment_agrees_with_enumeration()
    {
        double[] minor = [6, 9, 14, 22],
            holding = [2080, 1050, 480, 150];
        double Cost(int[] m) =>
            Math.Sqrt(
                2 * (35 + minor.Zip(m, (k, times) => k / times).Sum()) * holding.Zip(m, (h, times) => h * times).Sum()
            );
        double least = Enumerable
            .Range(0, 1 << 12)
            .Min(code => Cost([.. Enumerable.Range(0, 4).Select(k => 1 + (code >> (3 * k) & 7))]));
        var best = Model.Load("joint").Solve();
        Assert.Equal(least, best.Objective, 1e-7);
        Assert.True(best.Certificate!.IsEverywhere);
    }

    // Donaldson's condition: a lot is the demand rate at its start times the length of the cycle before.
    [Fact]
    public void Unequal_cycles_meet_the_condition_of_Donaldson()
    {
        var best = Model.Load("horizon").Solve();
        double first = best.Decisions["L[1]"];
        Assert.Equal(3, best.Decisions["n"]);
        Assert.Equal((200 + 500 * first) * first, best.Reports["Q[2]"], 1e-4);
    }

    [Theory]
    [InlineData("x in [0, inf) integer", "v*x", "sum(w*x) < 9", SolveStatus.Optimal, 20)]
    [InlineData("x in [0, 1] integer", "-v*x", "sum(x) > 0", SolveStatus.Optimal, -4)]
    [InlineData("x in [0, 1)", "v*x", "sum(x) <= 1.5", SolveStatus.Supremum, 10)]
    [InlineData("x in [0, 1]", "v*x", "sum(x) < 1.5", SolveStatus.Supremum, 10)]
    [InlineData("x in [0, inf)", "v*x", "sum((3 - w)*x) <= 5", SolveStatus.Unbounded, double.NaN)]
    [InlineData("x in [0, 64]", "-v*sqrt(x)", "sum(x) == 73", SolveStatus.Optimal, -56)]
    [InlineData("x in [0, 9] integer", "v*x", "sum(x[k], k, 1, 2) < 4", SolveStatus.Optimal, 24)]
    [InlineData("x in [0, 1)", "v*x", "sum(x[k], k, 1, 2) <= 1.5", SolveStatus.Supremum, 10)]
    public void Strict_limits_open_ends_and_concave_costs_come_out_right(
        string range,
        string gain,
        string limit,
        SolveStatus status,
        double value
    )
    {
        var best = TwoItems($"decide {range}; revenue r = {gain}", $"require {limit}; maximize z = revenues");
        Assert.Equal(status, best.Status);
        Assert.Equal(value, best.Objective, 1e-6);
    }

    // The second case has no value at the first item's best point, where the others start.
    [Fact]
    public void A_large_table_finds_each_items_own_peak()
    {
        double[] heights = [.. Enumerable.Range(0, 150).Select(k => k % 7 * 0.5)];
        var best = Lines(
                $"items p {{; v; {string.Join("; ", heights.Select(Literal))}; }}; each p {{; decide x in [0, 20]; "
                    + "case near when x <= 5 {; revenue r = 1.2 - (x - 2)^2; }; case far when x >= 5 {; "
                    + "revenue r = v*sqrt(1 - (x - 15)^2); }; }; maximize z = revenues"
            )
            .Solve();
        Assert.Equal(heights.Sum(v => Math.Max(v, 1.2)), best.Objective, 1e-7);
        Assert.NotNull(best.Certificate);
    }

    // The limit pins T at room/12, where the cost is 6*12/room + room/12.
    [Fact]
    public void A_limit_that_pins_a_shared_decision_has_the_slope_of_the_optimum_for_its_price() =>
        Assert.Equal(
            72.0 / 36 - 1.0 / 12,
            TwoItems(
                "cost c = 3/T + T/2",
                "decide T in (0, 9]; require s: sum(v*T) <= 6; minimize z = costs"
            ).ShadowPrices["s"],
            1e-5
        );

    // The second item's demand is 0 at its top price only to rounding. The first's optimum is from SciPy.
    [Fact]
    public void An_item_that_should_sell_nothing_adds_nothing()
    {
        var best = Lines(
                "items p {; A | B | c | K; 200 | 5 | 8 | 40; 214.98 | 12.1 | 15.51 | 80.91; }; each p {; "
                    + "decide P in [0, A/B]; decide T in (0, inf); demand d = A - B*P; revenue r = (P - "
                    + "c)*d; cost o = K/T + 0.3*c*d*T; }; maximize z = revenues - costs"
            )
            .Solve();
        Assert.Equal(SolveStatus.Supremum, best.Status);
        Assert.Equal(1106.255, best.Objective, 1e-3);
    }

    [Fact]
    public void A_true_claim_about_one_item_is_not_refuted() =>
        Assert.NotEqual(
            Verdict.Refuted,
            Assert.Single(Model.Parse(Taha + "claims {\nclaim \"it\": y[B] > 0\n}").Check()).Verdict
        );

    [Fact]
    public void A_linear_model_has_the_price_of_its_best_item() =>
        Assert.Equal(
            8.0 / 3,
            TwoItems(
                "decide x in [0, inf); revenue r = v*x",
                "require s: sum(w*x) <= 9; maximize z = revenues"
            ).ShadowPrices["s"],
            1e-7
        );

    // One order of 12 costs 10 and leaves 8 in stock; two cost 20.
    [Fact]
    public void Coupled_whole_numbers_are_whole()
    {
        var best = TwoItems(
            "decide x in [0, 500]; decide y in [0, 1] integer; require x <= 500*y; let left = sum(x[k] - "
                + "v[k], k, 1, p); require left >= 0; cost c = 10*y + left",
            "minimize z = costs"
        );
        Assert.Equal(18, best.Objective, 1e-7);
        Assert.Equal((1, 0), (best.Decisions["y[1]"], best.Decisions["y[2]"]));
    }

    // With demand uniform up to v, sales are Q - Q^2/(2v), so the lots are 1 and 2.
    [Theory]
    [InlineData("random X ~ uniform(0, v); revenue r = min(Q, X)", "expect(revenues)", 2.625)]
    [InlineData("fuzzy X = (0, v, 2*v); revenue r = X*Q", "graded_mean(revenues)", 24)]
    public void A_measure_of_a_sum_is_priced_and_proved(string own, string objective, double value)
    {
        var best = TwoItems("decide Q in [0, 4]; " + own, "require sum(Q) <= 3; maximize z = " + objective);
        Assert.Equal(value, best.Objective, 1e-7);
        Assert.NotNull(best.Certificate);
    }

    [Theory]
    [InlineData("diff(TC, y) == h/2 - K*D/y^2", true)]
    [InlineData("diff(TC, y) == h/2 + K*D/y^2", false)]
    [InlineData("sum(y) == y", false)]
    [InlineData("sum(h*y) == sum(h)*sum(y)", false)]
    [InlineData("optimum(y[A]) ~= 6.34", true)]
    [InlineData("optimum(TC) ~= 13.9", false)]
    public void A_claim_passes_only_if_it_is_true(string claim, bool isTrue)
    {
        var result = Assert.Single(Model.Parse($"{Taha}claims {{\nclaim \"it\": {claim}\n}}").Check());
        Assert.Equal(isTrue, result.Verdict is Verdict.Proved or Verdict.Holds);
    }

    private static Solution TwoItems(string own, string shared) =>
        Lines($"items p {{; v | w; 4 | 2; 8 | 3; }}; each p {{; {own}; }}; {shared}").Solve();
}
