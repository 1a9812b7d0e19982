using MathNet.Numerics;
using ModelDsl.Emit;
using ModelDsl.Runtime;

namespace ModelDsl.Tests;

/// <summary>Quadrature and its bounds, against integrals that are known in special functions.</summary>
public class IntegralTests
{
    // Each has a place m, a width s and a shape k. None has a closed form that the compiler knows.
    private static readonly Dictionary<string, Func<double, double, double, double>> Known = new()
    {
        ["exp(-((t - m)/s)^4), t, -inf, inf"] = (m, s, k) => 2 * s * SpecialFunctions.Gamma(1.25),
        ["t*exp(-((t - m)/s)^4), t, 0, inf"] = (m, s, k) => 2 * s * m * SpecialFunctions.Gamma(1.25),
        ["1/(exp((t + m)/s) + exp(-(t + m)/s)), t, -1e12, 1e12"] = (m, s, k) => Math.PI * s / 2,
        ["max(0, 1 - ((t - m)/s)^2), t, 0, 1000*m"] = (m, s, k) => 4 * s / 3,
        ["abs(sin(t/s)), t, 0, k*s"] = (m, s, k) => s * (2 * Math.Floor(k / Math.PI) + 1 - Math.Cos(k % Math.PI)),
        ["(t/s)^(k - 1)*exp(-t/s), t, 0, inf"] = (m, s, k) => s * SpecialFunctions.Gamma(k),
        ["exp(-(t/s)^k), t, 0, inf"] = (m, s, k) => s * SpecialFunctions.Gamma(1 + 1 / k),
        ["1/(1 + (t/s)^(1 + k)), t, 0, inf"] = (m, s, k) => s * Math.PI / (1 + k) / Math.Sin(Math.PI / (1 + k)),
        ["exp(-(k*ln(t/m))^2)/t, t, 0, inf"] = (m, s, k) => Math.Sqrt(Math.PI) / k,
        ["exp(t/s)/(1 + exp(t/s))^2, t, -inf, k*s"] = (m, s, k) => s * SpecialFunctions.Logistic(k),
        ["t^(k - 1)*ln(s/t), t, 0, s"] = (m, s, k) => Math.Pow(s, k) / (k * k),
    };

    public static TheoryData<string> Families => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Families))]
    public void No_value_is_wrong_and_no_enclosure_misses(string integral)
    {
        var model = Lines(
            $"param m = 1; param s = 1; param k = 1; decide x in [0, 1]; report r = integral({integral}); "
                + "maximize z = x"
        );
        var bound = model.Compiled.Model;
        var formula = bound.Work(() => bound.Regions[0].AllReports());
        var program = bound.Work(() => PointBounds.ProgramOf(bound.ParameterSymbols, [], formula));
        var random = new RandomFormulas(integral.Length);
        for (int trial = 0; trial < 30 * Effort; trial++)
        {
            double s = Math.Pow(10, random.Between(-5, 5));
            double m = s * Math.Pow(10, random.Between(1, 5));
            double k = Math.Pow(10, random.Between(-1, 1.6));
            double expected = Known[integral](m, s, k);
            string where = $"m = {m}, s = {s}, k = {k}:";

            Quadrature.OfThisThread.Restart();
            Close(expected, model.Compiled.Reports(0).At([m, s, k], [0])[0], 1e-10, what: where);
            Assert.True(Quadrature.OfThisThread.GiveUps == 0, $"{where} {Quadrature.OfThisThread.LastTrouble}");

            var tight = new PointBounds(program, [m, s, k], [], new()).Results[0];
            Holds(expected, tight, where);
            Assert.True(tight.Width < 1e-8 * expected, $"{where} {tight}");

            double spread = Math.Pow(10, random.Between(-6, -0.5));
            Interval Round(double x) => new(x * (1 - spread * random.Between(0, 1)), x * (1 + spread));
            Holds(expected, new PointBounds(program, [Round(m), Round(s), Round(k)], [], new()).Results[0], where);
        }
    }

    // The decisions are limits, and an argument too. The last is a nested integral.
    [Theory]
    [InlineData("integral(1.5*sqrt(t)*exp(-t^1.5), t, x, y)")]
    [InlineData("integral(1.5*y^1.5*sqrt(t)*exp(-(y*t)^1.5), t, x/y, 1)")]
    [InlineData("integral(1.5*sqrt(t)*integral(1.5*sqrt(u)*exp(-u^1.5), u, t, inf), t, x, y)")]
    public void Bounds_over_a_box_hold_at_points_in_it(string integral)
    {
        var problem = Lines($"decide x in (0, 9); decide y in (0, 9); maximize z = {integral}").Compiled.Problem;
        var integrator = new Integrator();
        var taylor = new TaylorMachine(problem.Tables, integrator.Machine, integrator, integrator.Discs);
        var enclosure = new Enclosure(problem.Tables, new(problem), new(problem.Tables), integrator.Machine, taylor);
        enclosure.Start();
        var random = new RandomFormulas(integral.Length);
        var slopes = new Interval[3];
        int tightModels = 0;
        for (int trial = 0; trial < 60 * Effort; trial++)
        {
            double share = Math.Pow(10, random.Between(-4, -0.1));
            double[] middle = [random.Between(0.01, 3), random.Between(0.01, 3)];
            double[] reaches = [share * middle[0], share * middle[1]];
            double[] offset = [random.Between(-1, 1), random.Between(-1, 1)];
            double x = middle[0] + offset[0] * reaches[0];
            double y = middle[1] + offset[1] * reaches[1];
            double expected = Math.Exp(-Math.Pow(x, 1.5)) - Math.Exp(-Math.Pow(y, 1.5));
            string where = $"x = {x}, y = {y}, share = {share}:";

            Interval Side(int i) => new(middle[i] - reaches[i], middle[i] + reaches[i]);
            enclosure.Run(0, Purpose.Slopes, [Side(0), Side(1)], slopes);
            Holds(expected, slopes[0], where);
            Holds(-1.5 * Math.Sqrt(x) * Math.Exp(-Math.Pow(x, 1.5)), slopes[1], where);
            Holds(1.5 * Math.Sqrt(y) * Math.Exp(-Math.Pow(y, 1.5)), slopes[2], where);

            enclosure.Expand(0, middle, reaches);
            int z = enclosure.Expansion(0);
            double quadratic = taylor.Centres[z];
            for (int i = 0; i < 2; i++)
            {
                quadratic += offset[i] * (taylor.Slope(z, i) + taylor.Bend(z, i, i) * offset[i]);
            }

            quadratic += taylor.Bend(z, 1, 0) * offset[0] * offset[1];
            Assert.False(Math.Abs(expected - quadratic) > taylor.Remainders[z], where);
            tightModels += taylor.Remainders[z] < 0.01 ? 1 : 0;
        }

        Assert.InRange(tightModels, 15 * Effort, int.MaxValue);
    }

    // The values are mpmath's, or closed forms.
    [Theory]
    [InlineData("sqrt(t)*normpdf((t - 1000)/20)/20, t, 0, inf", 31.62119486930)]
    [InlineData("exp(-abs(t))/2, t, -100*a, 100*a", 1)]
    [InlineData("exp(-abs(t)*a)*a/2, t, -1, 2", 1)]
    [InlineData("t^150*exp(-t^1.01), t, 0, inf", 3.164329435374027e259)]
    [InlineData("(1 - exp(-t))/t^1.5, t, 0, inf", 3.544907701811032)]
    [InlineData("ln(1 + t)/t^1.5, t, 0, inf", 2 * Math.PI)]
    [InlineData("exp(-((t - a)*100)^4), t, 0, inf", 0.01812804954110954)]
    [InlineData("exp(-t^3) + exp(-(t - 400)^4), t, 0, inf", 2.70578446568)]
    [InlineData("ln(1 + exp(t))*normpdf(t), t, -inf, inf", 0.80605918334744)]
    [InlineData("1 - 1/(1 + exp(-t)), t, 20, inf", 2.0611536203e-9)]
    [InlineData("t^3/(exp(t) - 1), t, 0, inf", Math.PI * Math.PI * Math.PI * Math.PI / 15)]
    public void A_hard_integral_is_right_with_no_warning(string integral, double expected)
    {
        var solution = Reporting(integral);
        Close(expected, solution.Reports["r"], 1e-10);
        Assert.Empty(solution.Warnings);
    }

    [Theory]
    [InlineData("1/(t^2*(1 + t^2)), t, 0, 1", "has no value: it diverges")]
    [InlineData("exp(t^1.5), t, 0, 100", "has no value: its integrand is too large")]
    [InlineData("sin(t)^2/(1 + t^2), t, 0, inf", "has no value: it does not settle")]
    [InlineData("1/sqrt(abs(t^2 - 2)), t, 0, 2", "is only an estimate, with no bound on its error")]
    public void It_says_which_integral_failed_and_why(string integral, string cause) =>
        Assert.Contains(Reporting(integral).Warnings, warning =>
            warning.Kind == "quadrature"
            && warning.Message.StartsWith("in r, integral(", StringComparison.Ordinal)
            && warning.Message.Contains(cause)
        );

    [Theory]
    [InlineData("integral(max(0, 1 - (t - 7)^2), t, 0, 100) == 4/3", Verdict.Holds)]
    [InlineData("integral(max(0, 1 - (t - 7)^2), t, 0, 100) == 0", Verdict.Refuted)]
    [InlineData("integral(exp(-t^4), t, 0, inf) ~= 0.906402477", Verdict.Holds)]
    [InlineData("integral(exp(-t^4), t, 0, inf) ~= 0.906402479", Verdict.Refuted)]
    [InlineData("integral(1/sqrt(abs(t^2 - 2)), t, 0, 2) ~= 9.00", Verdict.Undecided)]
    [InlineData("integral(exp(-t^3), t, 0, inf) ~= 0.89297951156965", Verdict.Undecided)]
    public void Only_an_enclosure_refutes(string claim, Verdict expected) =>
        Assert.Equal(
            expected,
            Assert
                .Single(Lines($"decide x in [0, 1]; maximize z = x; claims {{; claim \"1\": {claim}; }}").Check())
                .Verdict
        );

    [Fact]
    public void Textbook_models_are_certified_at_drawn_parameters()
    {
        var proofs = Directory
            .GetFiles(Path.Combine(Repository, "bench", "models"))
            .Select(path => Model.Load(path))
            .SelectMany(model => Scenarios(model, 10 * Effort, 0.5, 1).Select(values => model.With(values).Solve()))
            .Select(solution => solution.Certificate is not null)
            .ToList();
        Assert.Equal(50 * Effort, proofs.Count);
        Assert.InRange(proofs.Count(isProved => isProved), 49 * Effort, proofs.Count);
    }

    private static Solution Reporting(string integral) =>
        Lines($"param a = 1e6; decide x in [0, 1]; report r = integral({integral}); maximize z = x").Solve();

    // The expected value is itself rounded.
    private static void Holds(double expected, Interval bounds, string where) =>
        Assert.True(
            bounds.Low <= expected + 1e-13 * Math.Abs(expected) && expected - 1e-13 * Math.Abs(expected) <= bounds.High,
            $"{where} {expected} is not in [{bounds.Low}, {bounds.High}]"
        );
}
