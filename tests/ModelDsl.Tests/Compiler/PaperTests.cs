using ModelDsl.Solving;

namespace ModelDsl.Tests;

/// <summary>The bundled models against values that were computed independently, in high precision.</summary>
public class PaperTests
{
    private static readonly Dictionary<string, string> Points = new()
    {
        ["teng2005"] =
            "p = 143/10, Id = 33/500, h = 11/20, Ic = 99/1000, s = 11, alpha = 110000, c = "
            + "99/20, m = 33/365, T = 11/50, beta = 33/20, theta = 11/200",
        ["shinn2000"] =
            "H = 11/100, v1 = 1650, K = 275000, S = 55, C = 33/10, Pu = 1837/250, P = 11/2, R = "
            + "33/200, v2 = 3300, I = 11/100, T = 11/40, beta = 11/4, tc = 23/100",
        ["shinn2018"] =
            "H = 11/100, a = 11000, tc = 33/100, S = 55, C = 33/10, P = 11/2, R = 33/200, "
            + "b = 1375, lambda = 33/100, I = 11/100, T = 11/25",
        ["shah2014"] =
            "A = 55, a = 11000, C = 33/5, M = 22/25, N = 33/100, h = 11/4, Ic = 33/200, b = 11/100, "
            + "eta = 33/25, s = 44, T = 77/100, Ie = 11/100, theta = 11/50",
        ["park1985"] = "p = 44/5, t = 11/100, S = 66, h = 22/25, I = 33/250, z = 22000, c = 22/5, m = 11/40, T = 11/50",
    };

    [Theory]
    [InlineData("teng2005", 18029.83288901, "within_credit", new[] { 13.5535470061, 0.08049550920883 })]
    [InlineData("teng2005 taylor", 18029.9114728, "within_credit", new[] { 13.55350551193, 0.08054634973501 })]
    [InlineData("teng2005 taylor m=5/365", 17943.67117021, "past_credit", new[] { 13.64321245902, 0.09407725373879 })]
    [InlineData("teng2005 m=0", 17931.68880352, "past_credit", new[] { 13.66022824654, 0.09438129981555 })]
    [InlineData("teng2005 theta=0", 18048.96475447, "past_credit", new[] { 13.53654671337, 0.08925696120598 })]
    [InlineData("teng2005 theta=1e-9", 18048.96475406, "past_credit", new[] { 13.53654671371, 0.08925696098407 })]
    [InlineData("teng2005 p=10", 17258.90093923, "within_credit", new[] { 10, 0.06904518857886 })]
    [InlineData("shinn2000", 8927.343173825, "short", new[] { 4.927383651349, 0.2321509540457 })]
    [InlineData("shinn2000 v2=4000", 8917.635313892, "short", new[] { 4.9125, 0.2852693656574 })]
    [InlineData("shinn2000 v2=20000", 8788.615455432, "long", new[] { 4.975704673691, 0.2259929156894 })]
    [InlineData("shinn2000 beta=0.9", 169255.9836687, "short", new[] { 6.68, 0.07432747989527 })]
    [InlineData("shinn2018", 7452.572974917, "short", new[] { 5.50605213484, 0.1552086625192 })]
    [InlineData("shinn2018 taylor", 7456.41787654, "short", new[] { 5.506052026219, 0.1570831575975 })]
    [InlineData("shinn2018 tc=0.05", 7204.185454721, "long", new[] { 5.54396830259, 0.1488409006083 })]
    [InlineData("shinn2018 lambda=0", 7740.547859208, "short", new[] { 5.483189654469, 0.2818965446865 })]
    [InlineData("shah2014", 4073.494747101, "paid_in_time", new[] { 39.64839786168, 0.4173994379428 })]
    [InlineData(
        "shah2014 example2",
        337.7923029644,
        "customers_wait_longer",
        new[] { 7.055433443433, 0.4623405182353 }
    )]
    [InlineData("shah2014 M=0.5", 3965.816490909, "paid_late", new[] { 45.67261899708, 0.7353926686703 })]
    [InlineData("shah2014 theta=0 b=0", 4026.926115768, "paid_in_time", new[] { 37.4249637166, 0.3517366990043 })]
    [InlineData("shah2014 theta=0.12", 4382.165966555, "paid_late", new[] { 1802.164291997, 27.11457258577 })]
    [InlineData("shah2014 b=0.14", 4334.182998479, "paid_late", new[] { 780.4791973689, 13.87350414482 })]
    [InlineData("shah2014 printed_formula", 8208.528182962, "paid_late", new[] { 13927.50102034, 35.45471424849 })]
    [InlineData("shah2014 printed_integral", 4218.704024361, "paid_late", new[] { 39.59983865373, 0.5 })]
    [InlineData("park1985", -10377.38022686, "long", new[] { 8.072606616703, 0.2105329495806 })]
    [InlineData("park1985 t=0.4", -11112.82547146, "short", new[] { 7.912156213278, 0.1574524762807 })]
    [InlineData("park1985 no_delay", -10320.08586369, null, new[] { 8.095292391183, 0.2382309779564 })]
    [InlineData("park1985 price_cut", 7.658896715003, "long", new[] { 7.658896715003, 0.1984934708699 })]
    [InlineData("weibull", 18016.54766735, "within_credit", new[] { 13.55935778897, 0.0724727499606 })]
    [InlineData("weibull first_order", 18016.61668209, "within_credit", new[] { 13.55935733131, 0.07252329077136 })]
    [InlineData("backlog", 17510.98335787, null, new[] { 45.97034047363, 0.4336409145785, 0.2634830684076 })]
    [InlineData("discounts", 18108.93853629, "past_credit", new[] { 13.1522725373, 0.2370798258226 })]
    [InlineData("inflation", 8406.290519315, null, new[] { 19.42477672472, 8.0 })]
    [InlineData("production", 3052.60145483, null, new[] { 0.6275908640458, 0.2225868942982 })]
    [InlineData("backlog delta=0", 17618.81140798, null, new[] { 45.98608173059, 0.4939183937767, 0.2430989768927 })]
    [InlineData("weibull k=0.5", 17497.01996269, "within_credit", new[] { 14.18138030028, 0.03649536768838 })]
    [InlineData("newsvendor", 1.9976051931766445, null, new[] { 56.60395592743389 })]
    [InlineData("inflation r=0", 10468.62032535, null, new[] { 19.36580030028, 7.0 })]
    public void Solve_finds_the_optimum(string description, double objective, string? inCase, double[] decisions)
    {
        var solution = Open(description).Solve();
        Close(objective, solution.Objective);
        Assert.All(Paired(decisions, solution.Decisions.Values), pair => Close(pair.First, pair.Second, 1e-6));
        Assert.EndsWith(inCase ?? "", solution.Case ?? "", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "teng2005 p=13 T=0.2 theta=0.05",
        new[]
        {
            17927.30220882,
            61.32007926101,
            -1029.347609271,
            -93.93171448401,
            136.8075963134,
            136.8075963134,
            -1863.835064979,
        }
    )]
    [InlineData(
        "teng2005 p=13 T=0.2 theta=1e-4",
        new[]
        {
            17975.78410493,
            55.72601432613,
            -783.4402160658,
            -92.85593276576,
            108.4336663282,
            108.4336663282,
            -1824.472672828,
        }
    )]
    [InlineData(
        "teng2005 p=13 T=0.2 theta=1e-8",
        new[]
        {
            17975.88093057,
            55.71484213606,
            -782.9507086509,
            -92.85378426767,
            108.3771847034,
            108.3771847034,
            -1824.410285889,
        }
    )]
    [InlineData(
        "teng2005 p=13 T=0.2 theta=1e-12",
        new[]
        {
            17975.88094026,
            55.71484101884,
            -782.9506597008,
            -92.85378405282,
            108.3771790553,
            108.3771790553,
            -1824.410279653,
        }
    )]
    [InlineData(
        "teng2005 p=13 T=0.2 theta=0",
        new[]
        {
            17975.88094026,
            55.71484101873,
            -782.950659696,
            -92.8537840528,
            108.3771790547,
            108.3771790547,
            -1824.410279653,
        }
    )]
    [InlineData(
        "shah2014 s=40 T=0.7 theta=0.2",
        new[]
        {
            4048.913555512,
            2.288134843454,
            -112.8507896383,
            -0.7553394096483,
            9.323531315004,
            9.323531315004,
            -96.41845733577,
        }
    )]
    [InlineData(
        "shah2014 s=40 T=0.7 theta=1e-3",
        new[]
        {
            4109.098902675,
            0.4825744285549,
            -10.8206277605,
            -0.6560335868289,
            6.262626458672,
            6.262626458672,
            -44.22137410772,
        }
    )]
    [InlineData(
        "shah2014 s=40 T=0.7 theta=1e-7",
        new[]
        {
            4109.387604372,
            0.4739133776599,
            -10.35016682751,
            -0.6555572290297,
            6.248512630682,
            6.248512630682,
            -44.03323497156,
        }
    )]
    [InlineData(
        "shah2014 s=40 T=0.7 theta=0",
        new[]
        {
            4109.387633238,
            0.4739125116668,
            -10.35011979675,
            -0.6555571814,
            6.248511219759,
            6.248511219759,
            -44.03321618954,
        }
    )]
    [InlineData(
        "shinn2000 P=5 T=0.25",
        new[] { 8923.157348199, -89.44271909999, -94.42719099992, -1279.03088313, 447.2135955, 447.2135955, -6400.0 }
    )]
    public void Eval_keeps_its_digits_at_any_decay_rate(string description, double[] expected)
    {
        var model = Open(description);
        Assert.All(
            Paired(
                expected,
                new Solutions(model.Compiled, model.Scenario).Evaluate(model.Bound.Cases)!.Value.Derivatives
            ),
            pair => Close(pair.First, pair.Second)
        );
    }

    [Theory]
    [InlineData("teng2005", "within_credit", "T", -982.480139103)]
    [InlineData("teng2005", "within_credit", "p", -92.16535394788)]
    [InlineData("teng2005", "within_credit", "T,p", 94.54647703496)]
    [InlineData("teng2005 taylor", "within_credit", "T", -977.9330996683)]
    [InlineData("teng2005", "past_credit", "T", -726.2550257357)]
    [InlineData("teng2005", "past_credit", "p", -91.44758650616)]
    [InlineData("teng2005", "past_credit", "T,p", 102.4156863804)]
    [InlineData("teng2005 taylor", "past_credit", "T", -720.5767868338)]
    [InlineData("shinn2000", "long", "T", 59.604519421)]
    [InlineData("shinn2000", "long", "P", -275.6333546192)]
    [InlineData("shinn2000", "short", "T", 128.6317477946)]
    [InlineData("shinn2000", "short", "P", -276.4791090263)]
    [InlineData("shinn2018", "long", "T", -2755.737623683)]
    [InlineData("shinn2018", "long", "P", 742.0616878736)]
    [InlineData("shah2014", "paid_in_time", "T", -138.5119444762)]
    [InlineData("shah2014", "paid_in_time", "s", -5.862476455817)]
    [InlineData("shah2014", "paid_late", "T", -64.76738937899)]
    [InlineData("shah2014", "paid_late", "s", -5.867505372657)]
    [InlineData("shah2014", "customers_wait_longer", "T", 9.258035218302)]
    [InlineData("shah2014", "customers_wait_longer", "s", -5.899218513938)]
    [InlineData("park1985", "long", "p", 368.8256347393)]
    [InlineData("park1985", "short", "p", 358.7418166134)]
    public void A_printed_derivative_can_be_pasted_into_a_claim(
        string description,
        string inCase,
        string by,
        double expected
    )
    {
        string[] words = description.Split(' ');
        string formula = (string)
            Tool([
                "derive",
                words[0],
                .. words[1..].SelectMany(variant => new[] { "--variant", variant }),
                "--case",
                inCase,
                "--wrt",
                by,
                "--json",
            ]).Json["formulas"]![0]!["formula"]!;
        string point = Points[words[0]],
            fixedTier = words[0] == "shinn2000" ? "param tc = 1\n" : "";
        var claim = Model
            .Parse(
                $"model m extends \"{words[0]}\"\n{fixedTier}claims case {inCase} with {point} {{\n"
                    + $"claim \"value\": {formula} ~= 0\n}}",
                words[1..]
            )
            .Check()[0];
        Close(expected, claim.Left);
    }

    [Theory]
    [InlineData("teng2005", true)]
    [InlineData("teng2005 theta=0", true)]
    [InlineData("shinn2000", true)]
    [InlineData("shinn2018", true)]
    [InlineData("shah2014", false)]
    [InlineData("shah2014 printed_formula", false)]
    [InlineData("park1985", false)]
    [InlineData("backlog", true)]
    [InlineData("discounts", true)]
    [InlineData("inflation", false)]
    public void The_optimum_is_certified(string description, bool everywhere)
    {
        var (model, solution) = (Open(description), Open(description).Solve());
        Assert.InRange(
            (solution.Certificate!.Bound - solution.Objective) * (model.Bound.Minimizes ? -1 : 1),
            0,
            1e-6 * Math.Abs(solution.Objective)
        );
        Assert.True(
            solution.Certificate.IsEverywhere
                || (
                    !everywhere
                    && solution.Certificate.Box.All(side =>
                        side.Value.High >= 1000 * solution.Decisions[side.Key] || side.Key == "p"
                    )
                )
        );
    }

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Every_bundled_model_is_certified(string name) => Assert.NotNull(Open(name).Solve().Certificate);

    [Theory]
    [InlineData("teng2005", "")]
    [InlineData("shinn2000", "")]
    [InlineData("shah2014", "")]
    [InlineData("huang2003", "")]
    [InlineData("shah2014 printed_integral", "jump")]
    public void Only_a_slip_earns_a_warning(string description, string kinds) =>
        Assert.Equal(kinds, string.Join(' ', Open(description).Solve().Warnings.Select(warning => warning.Kind)));

    // With the cost above every price, the best is to sell almost nothing and order almost never.
    [Theory]
    [InlineData("shinn2018 a=3309.2 C=8.5786")]
    [InlineData("shinn2018 a=5940.4 b=3133.2 C=13.496")]
    public void Demand_that_rounds_below_0_is_no_profit(string description)
    {
        var solution = Open(description).Solve();
        Assert.Equal((Runtime.SolveStatus.Supremum, 0), (solution.Status, solution.Objective));
    }

    [Fact]
    public void The_gallery_agrees_with_its_closed_forms()
    {
        Close(
            Math.Sqrt((2 * 40 + 2000 * 12 * 0.05 / 144) / (2000 * (1 + 12 * 0.15))),
            Open("goyal1985").Solve().Decisions["T"]
        );
        Close(
            Math.Sqrt((2 * 80 + 20 * 3000 * 0.05 * 0.05 * 0.11) / (3000 * (3 + 20 * 0.11))),
            Open("huang2003").Solve().Decisions["T"]
        );
        Close(
            Enumerable.Range(1, 50).Min(n => Math.Sqrt(2 * 1200 * (30 + 450.0 / n) * (5.5 + 3.5 * (n * 0.7 - 0.4)))),
            Open("vendor_buyer").Solve().Objective
        );
    }
}
