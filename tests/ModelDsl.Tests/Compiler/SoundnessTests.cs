namespace ModelDsl.Tests;

/// <summary>
/// Formulas at the edges of their rewrites. Expected values are closed forms, or mpmath's at 40 digits.
/// In a model, a semicolon stands for a new line.
/// </summary>
public class SoundnessTests
{
    [Theory]
    [InlineData("param n = 2; decide y in [-2, 1); maximize z = (y^n - 1)/n", 1.5)]
    [InlineData(
        "param b = 0.5; param t0 = 0; decide T in [0, 50]; maximize z = integral(10*t^(-b), t, t0, T) - 2*T",
        50
    )]
    [InlineData("param n = 2; param m = 1; decide T in [0, 4]; maximize z = integral((m - t)^n, t, 0, T)", 28.0 / 3)]
    [InlineData(
        "param w = 2; param s = 0; decide T in (0, 1]; minimize z = 5/T + integral(10 + 5*sin(w*t), t, s, T)",
        15.92162894169
    )]
    [InlineData(
        "param w = 0; decide T in (0, 10]; minimize z = 50/T + integral(t*(100 + 20*cos(w*t)), t, 0, T)/T",
        109.544511501
    )]
    [InlineData(
        "param b = 0.5; param q = 0; decide Q in (q, 100]; maximize z = (Q^(1 - b) - q^(1 - b))/(1 - b) - Q/5",
        5
    )]
    [InlineData(
        "param m = 3; decide T in (0, 10]; stock I(t): I'(t) = -I(t)/(1 + m - t), I(0) = 100; minimize z = I(T) + 1",
        1
    )]
    [InlineData(
        "param a = 10000000000000001; param b = 1e16; decide x in [0, 1]; maximize z = 1 + (a - b)*x - x/2",
        1.5
    )]
    [InlineData("param a = 0.1; param c = 0.3; decide x in [0, 1]; maximize z = x + sqrt(c - 3*a)", 1)]
    [InlineData("param a = 0; decide x in [1, 4]; maximize z = sqrt(a*x) + 3 - (x - 2)^2", 3)]
    [InlineData("param a = 0.5; decide x in [-2, 1]; maximize z = 3 - (x^a)^2", 3)]
    [InlineData("decide x in [-3, 3]; require sqrt(x)^2 <= 4; minimize z = x + 1", 1)]
    [InlineData("decide x in [-3, 3]; minimize z = x + (if x > 0 and ln(x) > 1 then 1 else 0)", -3)]
    [InlineData("decide x in [-3, 3]; minimize z = x + (if x > 0 then max(ln(x), 1) else 0)", -3)]
    [InlineData("decide x in [3, 4]; maximize z = integral(if t < 2 then sqrt(2 - t) else 1, t, 3, x)", 1)]
    [InlineData("param r = 0; let f(k) = (exp(2*k) - 1)/k; decide x in [0, 1]; maximize z = x*f(r)", 2)]
    [InlineData("decide x in (0, inf); maximize z = ln(x) - x^0.01", 360.517018598809)]
    [InlineData(
        "param p = 0.1; decide Q in (0, inf); let c = 100/(Q*(1 - p)) + Q*(1 - p)^2; "
            + "minimize g = integral(c, p, 0, 0.2)/0.2",
        19.05203865219
    )]
    [InlineData("decide p in [0, 9]; let margin = p - 1; let f(p) = 2*margin; maximize z = f(4) - p", 6)]
    [InlineData(
        "decide p in (5, inf); decide T in (0, inf); demand D(p) = 100 - 2*p; "
            + "maximize z = (p - 5)*D(p) - 50/T - D(p)*T/2",
        945.6980778881
    )]
    [InlineData(
        "decide r in [0.1, 1]; decide T in (0, inf); approximate exp in r to order 2; "
            + "minimize z = 50/T + (18 - 5*r)*100*(exp(r*T) - 1 - r*T)/(r^2*T)",
        360.5551275464
    )]
    [InlineData("decide a in [0, 2]; minimize z = (a - 1)^2/10 + integral(a*exp(-a*t), t, 0, inf)", 0.1)]
    [InlineData(
        "param s = 1; param b = 0; param n = 2; decide T in [1, 2]; minimize z = T + integral((s + b*t)^n, t, 0, T)",
        2
    )]
    [InlineData("param n = 2; decide b in [0, 1]; minimize z = integral((1 + b*t)^n, t, 0, 1)", 1)]
    [InlineData("param a = 0; param n = 1; decide T in [1, 2]; minimize z = (a + T)^n; approximate in T to order 2", 1)]
    [InlineData("decide r in [0, 1]; minimize z = 1 + (exp(r) - 1 - r)/r", 1)]
    public void The_optimum_is_that_of_the_model_as_typed(string text, double expected)
    {
        var best = Lines(text).Solve();
        Close(expected, best.Objective);
        Assert.NotNull(best.Certificate);
        Assert.DoesNotContain(best.Warnings, warning => warning.Kind == "audit");
    }

    [Theory]
    [InlineData("a = 0", "(cos(a) - 1)/a^2", -0.5)]
    [InlineData("a = 1e-9", "(a*x - sin(a*x))/a^3", 8.0 / 6)]
    [InlineData("a = 1", "(a^x - 1)/ln(a)", 2)]
    [InlineData("a = 0.3; param b = 0.3", "(exp(a*x) - exp(b*x))/(a*x - b*x)", 1.8221188003905089)]
    [InlineData("a = 30", "(exp(-a*x) - exp(-3*a))/a", 2.918836920898567e-28)]
    [InlineData("a = -1", "integral(t^a, t, -x, -1)", -0.6931471805599453)]
    [InlineData("a = 0", "integral(t/(a + t), t, a, x)", 2)]
    [InlineData("a = 0", "integral(ln(a + t), t, 0, x)", -0.6137056388801094)]
    [InlineData("a = 2", "integral(ln(a - t), t, 0, 2)", -0.6137056388801094)]
    [InlineData("a = 0", "integral(a^t + 1, t, 1, x)", 1)]
    [InlineData("a = 0; param k = 0", "integral(1 + a*t^(k - 1), t, 0, x)", 2)]
    [InlineData("a = 1e-8", "integral(min(t, 2)*normpdf(1 + a*t), t, 0, 3)", 0.9678828795255)]
    [InlineData("a = -20", "integral(normpdf(t), t, a, -4*x)", 6.220960574271784e-16)]
    [InlineData("a = 4.5", "1 - normcdf(a*x)", 1.1285884059538406e-19)]
    [InlineData("a = 3", "integral(exp(ln(a - 2 - t))^2, t, 0, x)", double.NaN)]
    [InlineData("a = 3", "integral(sqrt(a - t^2)^2, t, 0, x)", double.NaN)]
    [InlineData("a = 1", "sqrt(a - x)^2", double.NaN)]
    public void A_report_has_its_value_as_typed(string parameter, string formula, double expected)
    {
        var best = Lines($"param {parameter}; decide x in [1, 2]; report r = {formula}; maximize z = x").Solve();
        Close(expected, best.Reports["r"]);
        Assert.DoesNotContain(best.Warnings, warning => warning.Kind == "audit");
    }

    [Theory]
    [InlineData("param n = 2; decide y in [-2, 1); maximize z = (y^n - 1)/n", "z < 0")]
    [InlineData("decide x in (0, inf); maximize z = -x", "sqrt((x - 10000)^2) == 10000 - x")]
    [InlineData("decide x in (0, inf); maximize z = -x", "sqrt((x - 1e-9)^2) == x - 1e-9")]
    [InlineData("param r = 0.1 in [0, 1]; decide x in [1, 2]; maximize z = x", "(exp(r) - 1)^2/r > 0")]
    [InlineData("param r = 0.1 in [0, 1]; decide x in [1, 2]; maximize z = x", "(exp(r*x) - 1)/r > x")]
    [InlineData("param n = 2 in [-2, 2]; decide x in [1, 2]; maximize z = x", "(-2)^n > 0")]
    public void A_claim_that_fails_far_from_the_usual_values_is_refuted(string text, string claim) =>
        Assert.Equal(
            Verdict.Refuted,
            Assert.Single(Lines($"{text}; claims {{; claim \"c\": {claim}; }}").Check()).Verdict
        );

    [Theory]
    [InlineData("ln(T - 2)", "ln(T - 2) takes the logarithm")]
    [InlineData("sqrt(T - 2)^2", "sqrt(T - 2) takes a root")]
    [InlineData("integral(t^k, t, 0, T)", "diverges")]
    [InlineData("T/(k + 1)", "divides by 0")]
    public void A_region_that_is_undefined_is_named_with_the_cause(string cost, string cause)
    {
        var model = Lines(
            $"param k = -1; decide T in (0, 3]; case early when 0.999 <= T <= 1 {{; cost h = {cost}; }}; "
                + $"case late when T >= 1 {{; cost h = T; }}; minimize z = costs"
        );
        var warning = Assert.Single(model.Solve().Warnings, warning => warning.Kind == "undefined");
        Assert.Contains("case early", warning.Message);
        Assert.Contains(cause, warning.Message);
    }

    [Theory]
    [InlineData("decide x in (0, inf); maximize z = ln(1 + exp(x))")]
    [InlineData("decide x in [0, 1000]; maximize z = exp(x)")]
    public void An_overflow_is_no_optimum(string text)
    {
        var best = Lines(text).Solve();
        Assert.Equal(Runtime.SolveStatus.Unknown, best.Status);
        Assert.Contains(best.Warnings, warning => warning.Kind == "overflow");
    }
}
