namespace ModelDsl.Tests;

public class CheckTests
{
    private static readonly Dictionary<string, int> ClaimCounts = new()
    {
        ["teng2005"] = 92,
        ["shinn2000"] = 18,
        ["shinn2018"] = 31,
        ["shah2014"] = 15,
        ["park1985"] = 16,
        ["goyal1985"] = 3,
        ["huang2003"] = 3,
        ["newsvendor"] = 2,
        ["display"] = 1,
        ["imperfect"] = 2,
        ["reorder"] = 1,
        ["vendor_buyer"] = 2,
    };

    private const string Small =
        "param a = 2\nparam theta = 0.1\ndecide T in (0, inf)\nminimize z = a/T + T\nclaims {\n"
        + "free x in (-inf, inf)\nfree y in (0, inf)\nfree u in [0, 10]\n";

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Every_bundled_claim_has_its_expected_verdict(string name)
    {
        var claims = Model.Load(name).Check();
        Assert.Equal(ClaimCounts.GetValueOrDefault(name), claims.Count);
        Assert.DoesNotContain(claims, claim => !claim.Passed);
    }

    [Theory]
    [InlineData("sqrt(x^2) == x", Verdict.Refuted)]
    [InlineData("sqrt(y^2) == y", Verdict.Proved)]
    [InlineData("a^2 == 2*a", Verdict.Refuted)]
    [InlineData("0.1 + 0.2 == 0.3", Verdict.Proved)]
    [InlineData("exp(y) == exp(y) + 1e-30", Verdict.Refuted)]
    [InlineData("(y + 1)^2 == y^2 + 2*y + 1 + 1e-250*y", Verdict.Refuted)]
    [InlineData("(u - 3.14159)^2 > 1e-10", Verdict.Refuted)]
    [InlineData("ln(y) < 40", Verdict.Refuted)]
    [InlineData("u^2 > 0", Verdict.Refuted)]
    [InlineData("exp(x) >= 1 + x", Verdict.Proved)]
    [InlineData("u^3 - 6*u + 6 > 0", Verdict.Proved)]
    [InlineData("ln(y*T) == ln(y) + ln(T)", Verdict.Proved)]
    [InlineData("ln(x^2) == 2*ln(abs(x))", Verdict.Proved)]
    [InlineData("(x^2)^(1/2)*x == x^2", Verdict.Refuted)]
    [InlineData("diff(z, T, 2) > 0", Verdict.Proved)]
    [InlineData("0 < y/(1 + y) < 1", Verdict.Proved)]
    [InlineData("x < 1 or x > 0", Verdict.Proved)]
    [InlineData("integral(t^a, t, 0, 1) == 1/(a + 1)", Verdict.Proved)]
    [InlineData("integral(1/t^2, t, -1, 1) == -2", Verdict.Undecided)]
    [InlineData("diff(integral(exp(-t^3), t, 0, y), y) == exp(-y^3)", Verdict.Proved)]
    [InlineData("integral(1/(1 + t^2), t, 0, inf)*a == a*pi/2", Verdict.Holds)]
    [InlineData("optimum(T) == sqrt(a)", Verdict.Holds)]
    [InlineData("optimum(T) == a/sqrt(2)", Verdict.Refuted)]
    [InlineData("optimum(T) ~= 1.4142", Verdict.Holds)]
    [InlineData("optimum(T) ~= 1.4140", Verdict.Refuted)]
    [InlineData("optimum(T) ~= 1.410 within 1%", Verdict.Holds)]
    [InlineData("root(x^3 - a, x, 0, 9) ~= 1.259921049895", Verdict.Holds)]
    [InlineData("at((exp(theta*T) - 1)/theta, theta = 0, T = 3) ~= 3.000000", Verdict.Holds)]
    [InlineData(@"$\frac12 aT + \dfrac{1}{T}\sqrt[3]{y^3} \cdot 2$ == a*T/2 + 2*y/T", Verdict.Proved)]
    [InlineData(
        @"$\int_0^T \mathrm{e}^{-\theta t}\,{\rm d}t = \frac{1}{\theta}\left[1 - \exp(-\theta T)\right]. \tag{3}$",
        Verdict.Proved
    )]
    [InlineData(@"$\frac{\partial^2 z}{\partial T^2} = 2a/T^{3} \times \ln e,$", Verdict.Proved)]
    [InlineData(@"$\partial z/\partial T = 1 - \{a/T^2\}$", Verdict.Proved)]
    public void A_claim_gets_its_verdict(string claim, Verdict verdict) => Assert.Equal(verdict, Check(claim).Verdict);

    [Fact]
    public void Assumptions_that_nothing_satisfies_prove_nothing() =>
        Assert.Equal(Verdict.Undecided, Model.Parse(Small + "assume y < 0\nclaim \"c\": y == 1\n}").Check()[0].Verdict);

    [Fact]
    public void A_counterexample_breaks_the_claim_in_round_numbers()
    {
        var claim = Check("a*T <= a + T");
        var (a, t) = (claim.Counterexample!["a"], claim.Counterexample["T"]);
        Assert.True(a * t > a + t);
        Assert.All(new[] { a, t }, value =>
            Assert.Equal(value, Real(value.ToString("G3", System.Globalization.CultureInfo.InvariantCulture)))
        );
        Close(a * t, claim.Left);
    }

    [Fact]
    public void A_claim_past_its_budget_costs_no_other()
    {
        var claims = Model
            .Parse(
                Small
                    + "claim \"hard\": diff(diff(exp(sin(ln(1 + x^2*y + u^T)*y)*u^y), y, 8), u, 8) == 0\n"
                    + "claim \"easy\": y > 0\n}"
            )
            .Check();
        Assert.True(claims[0].Verdict >= Verdict.Refuted);
        Assert.Equal(Verdict.Proved, claims[1].Verdict);
    }

    [Theory]
    [InlineData("s/T^2 - D/2*(h + c*theta - p*Id)")]
    [InlineData("s/T^3 - D/2*(h + c*theta + p*Id)")]
    [InlineData("s/T^2 - D/3*(h + c*theta + p*Id)")]
    [InlineData("s/T^2 - D/2*(h + c*theta + p*Ic)")]
    [InlineData("s/T^2 - D/2*(h + c*theta + p*Id) + m")]
    [InlineData("s/T^2 - D/2*(h + c*theta*m + p*Id)")]
    public void One_slip_is_repaired_in_place(string printed) =>
        Assert.Equal(
            "s/T^2 - D/2*(h + c*theta + p*Id)",
            Model
                .Parse(
                    $"model m extends \"teng2005\"\nclaims in taylor case within_credit {{\n"
                        + $"claim \"c\": diff(Z, T) == {printed}\n}}"
                )
                .Check()[0]
                .Repair
        );

    [Theory]
    [InlineData("teng2005", "eq 36", "*D^(-1/2)")]
    [InlineData("teng2005", "eq 38", "2*s1*beta/p^2*(")]
    [InlineData("park1985", "eq 3", "- D*(p - c) - D*p*I")]
    public void The_papers_slips_are_found(string name, string label, string repair) =>
        Assert.Contains(repair, Model.Load(name).Check().First(claim => claim.Label == label).Repair);

    [Fact]
    public void A_number_is_taken_in_the_region_that_holds_its_point()
    {
        string cases =
            "decide x in [0, 4]\ncase a when x <= 1 {\nlet y = x\n}\ncase b when x > 1 {\nlet y = 10*x\n}\n"
            + "maximize z = y\n";
        var claims = Model
            .Parse(
                cases
                    + "claims {\nclaim \"at\": at(z, x = 3) ~= 30.0\ntable \"t\" {\nx | y\n0.5 | 0.50\n"
                    + "2 | 2.00!\n}\n}\nclaims case b {\nclaim \"other\": z == 10*a.z\n}"
            )
            .Check();
        Assert.Equal(
            [Verdict.Holds, Verdict.Holds, Verdict.Refuted, Verdict.Proved],
            claims.Select(claim => claim.Verdict)
        );
        Assert.Equal("t, row 2, column 2", claims[2].Label);
    }

    // The right sides are the papers' equations: Teng 20, 24, 26 and 30; Shinn 3, 4, 23 and 24; Park 6, 7, 11 and 12.
    [Theory]
    [InlineData(
        "teng2005 taylor",
        "within_credit",
        "T",
        "sqrt(2*s/(D*(h + c*theta + p*Id)))",
        "D*(p*(1 + Id*m) - c) - sqrt(2*(h + c*theta + p*Id)*D*s)"
    )]
    [InlineData(
        "teng2005 taylor",
        "past_credit",
        "T",
        "sqrt((2*s + D*m^2*(c*Ic - p*Id))/(D*(h + c*theta + c*Ic)))",
        "D*(p - c*(1 - Ic*m)) - sqrt((h + c*theta + c*Ic)*D*(2*s + D*m^2*(c*Ic - p*Id)))"
    )]
    [InlineData(
        "shinn2000",
        "long",
        "T",
        "sqrt((2*S + C*(R - I)*D*tc^2)/(D*(H + C*R)))",
        "D*(P - C*(1 - R*tc)) - sqrt((H + C*R)*D*(2*S + D*C*(R - I)*tc^2))"
    )]
    [InlineData("shinn2000", "short", "T", "sqrt(2*S/(D*(H + C*I)))", "D*(P - C*(1 - I*tc)) - sqrt(2*(H + C*I)*D*S)")]
    [InlineData("park1985 no_delay", "", "T", "sqrt(2*S/(D*h))", "sqrt(2*S*D*h) - D*(p - c)")]
    [InlineData("park1985 no_delay", "", "p", "(m*T*h + 2)/(2*m) + c", null)]
    [InlineData("park1985", "long", "T", "sqrt((2*S - D*p*t^2*I)/(D*h))", null)]
    [InlineData("park1985", "long", "p", "((m*T*h + 2)/2 + t^2*I/(2*T) + m*c)/(m*(1 + t^2*I/(2*T)))", null)]
    public void Stationary_points_are_the_papers(
        string description,
        string inCase,
        string decision,
        string root,
        string? objective
    )
    {
        string[] words = description.Split(' ');
        var formulas = Tool([
                "derive",
                words[0],
                .. words[1..].SelectMany(variant => new[] { "--variant", variant }),
                .. inCase == "" ? [] : new[] { "--case", inCase },
                "--stationary",
                decision,
                "--json",
            ])
            .Succeeded()
            .Json["formulas"]!;
        string claims =
            $"claim \"root\": {formulas[0]!["formula"]} == {root}\n"
            + (objective is null ? "" : $"claim \"objective\": {formulas[1]!["formula"]} == {objective}\n");
        Assert.All(
            Model
                .Parse(
                    $"model m extends \"{words[0]}\"\nclaims {(inCase == "" ? "" : "case " + inCase)} {{\n{claims}}}",
                    words[1..]
                )
                .Check(),
            claim => Assert.Equal(Verdict.Proved, claim.Verdict)
        );
    }

    private static ClaimResult Check(string claim) => Model.Parse($"{Small}claim \"c\": {claim}\n}}").Check()[0];
}
