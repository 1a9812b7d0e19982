using ModelDsl.Checking;
using ModelDsl.Runtime;
using ModelDsl.Symbolic;
using PeterO.Numbers;

namespace ModelDsl.Tests;

/// <summary>
/// Doubles, intervals and balls against an independent library of long decimals, and against tabulated values.
/// </summary>
public class PrecisionTests
{
    private static readonly EContext Digits = EContext.ForPrecision(70);

    [Fact]
    public void Intervals_and_balls_hold_the_true_value() => Assert.All(Enumerable.Range(0, 100 * Effort), seed =>
        {
            var random = new RandomFormulas(seed);
            double x = random.Between(-40, 40),
                y = Math.Pow(10, random.Between(-12, 6)),
                power = random.Between(-4, 4);
            var (a, b) = (EDecimal.FromDouble(x), EDecimal.FromDouble(y));
            var (u, v) = (Ball.Of(Rational.Exactly(x), 150), Ball.Of(Rational.Exactly(y), 150));
            Holds(a.Exp(Digits), IntervalMath.Exp(x), BallMath.Exp(u));
            Holds(b.Log(Digits), IntervalMath.Log(y), BallMath.Log(v));
            Holds(b.Sqrt(Digits), ((Interval)y).Sqrt(), BallMath.Pow(v, Ball.Of(Rational.Half, 150)));
            Holds(
                b.Log(Digits).Multiply(EDecimal.FromDouble(power)).Exp(Digits),
                IntervalMath.Pow(y, power),
                BallMath.Pow(v, Ball.Of(Rational.Exactly(power), 150))
            );
            Holds(
                a.Multiply(b).Add(a).Divide(b, Digits),
                ((Interval)x * y + x) / y,
                (u.Shifted(0) * v + u) * v.Shifted(0).Reciprocal()!
            );
        });

    [Theory]
    [InlineData(1e-12)]
    [InlineData(-1e-5)]
    [InlineData(0.029)]
    [InlineData(0.99)]
    [InlineData(1.01)]
    [InlineData(-7)]
    [InlineData(40)]
    public void The_functions_of_small_rates_keep_their_digits(double z)
    {
        var wide = EContext.ForPrecision(150);
        var (x, phi) = (EDecimal.FromDouble(z), EDecimal.FromDouble(z).Exp(wide));
        for (int q = 1, factorial = 1; q <= 4; factorial *= q++)
        {
            phi = phi.Subtract(EDecimal.One.Divide(factorial, wide)).Divide(x, wide);
            Close(phi.ToDouble(), Special.ExpMoment(z, 1, q), 2e-14);
            Close(phi.ToDouble(), Special.ExpDifference([z, .. new double[q]]), 2e-14);
            Holds(
                phi,
                IntervalMath.ExpMoment(z, 1, q),
                BallMath.ExpDifference([Ball.Of(Rational.Exactly(z), 150), .. Enumerable.Repeat(Ball.Of(0, 150), q)])
            );
        }

        double size = Math.Abs(z);
        var log = EDecimal.FromDouble(size).Add(1).Log(wide).Divide(EDecimal.FromDouble(size), wide);
        Close(log.ToDouble(), Special.LogMoment(size, 0, 1), 2e-14);
        Holds(log, IntervalMath.LogMoment(size, 0, 1));

        // The derivative of (e^z - 1)/z.
        var slope = x.Exp(wide).Multiply(x.Subtract(1)).Add(1).Divide(x.Multiply(x), wide);
        Holds(slope, IntervalMath.ExpMoment(z, 2, 1));
    }

    [Theory]
    [InlineData("sin", 1, "0.8414709848078965066525023216302989996225630607983710656727517")]
    [InlineData("cos", 1, "0.5403023058681397174009366074429766037323104206179222276700972")]
    [InlineData("erf", 1, "0.8427007929497148693412206350826092592960669979663029084599378")]
    public void Other_functions_hold_their_tabulated_values(string function, int x, string value) =>
        Holds(
            EDecimal.FromString(value),
            new IntervalMachine(new()) { Registers = [x], Moves = [true] }.Apply(
                [],
                0,
                0,
                Lowering.Routine.OfFunction[function].Operation,
                0,
                0
            ),
            BallMath.Call(function, Ball.Of(x, 150))
        );

    [Theory]
    [InlineData("integral(exp(-t^3), t, 0, inf)", 0.8929795115692492)]
    [InlineData("integral(1/sqrt(1 - t^2), t, -1, 1)", Math.PI)]
    [InlineData("integral(ln(t)/(1 + t^2), t, 0, 1)", -0.915965594177219)]
    [InlineData("integral(integral(exp(-u^3), u, t, inf), t, 0, inf)", 0.4513726464754668)]
    [InlineData("integral(t^2*normpdf(t), t, -inf, inf)", 1)]
    [InlineData("integral(abs(t - 1), t, 0, 3)", 2.5)]
    [InlineData("integral(1/(t*(1 + t^2)), t, 0, 1)", double.NaN)]
    [InlineData("integral(1/(1 - t^3), t, 0, 1)", double.NaN)]
    [InlineData("integral(t/(1 + t^2), t, 0, inf)", double.NaN)]
    public void An_integral_is_right_or_undefined(string integral, double expected) =>
        Close(
            expected,
            Model.Parse($"decide x in [0, 1]\nreport r = {integral}\nmaximize z = x").Solve().Reports["r"],
            1e-10
        );

    [Fact]
    public void A_wide_ball_has_a_wide_divided_difference() =>
        Assert.Null(
            (
                BallMath.ExpDifference([Ball.Of(0, 150), Ball.Of(40, 150).Widened(Ball.Of(9, 150))])!
                + -Rational.FromDecimal(Math.Exp(40) / 40)
            ).Sign
        );

    private static void Holds(EDecimal truth, Interval bounds)
    {
        Assert.True(
            EDecimal.FromDouble(bounds.Low).CompareToValue(truth) <= 0
                && truth.CompareToValue(EDecimal.FromDouble(bounds.High)) <= 0,
            $"{truth} is outside {bounds}"
        );
        Assert.True(bounds.High - bounds.Low <= 1e-11 * bounds.Magnitude + 1e-280, $"{bounds} is too wide");
    }

    // The true values have 60 digits or more.
    private static void Holds(EDecimal truth, Interval bounds, Ball? ball)
    {
        Holds(truth, bounds);
        Assert.NotNull(ball);
        var exact = Rational.Parse(truth.ToString(), 999)!.Value.Value;
        Assert.True((ball + -exact).Widened(ball.Shifted(-190)).Sign is null or 0, $"{truth} is outside its ball");
        var margin = exact.Abs * ((Rational)10).Pow(-25);
        Assert.True(
            (ball + (margin - exact)).Sign > 0 && (ball + (-margin - exact)).Sign < 0,
            $"the ball round {truth} is too wide"
        );
    }
}
