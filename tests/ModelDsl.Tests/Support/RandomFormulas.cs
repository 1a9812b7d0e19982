namespace ModelDsl.Tests;

/// <summary>
/// A formula as text, an equal one written another way, and its value worked out directly in doubles.
/// </summary>
internal sealed record Formula(string Text, string Rewritten, Func<double, double, double> At);

/// <summary>Seeded formulas in x and y that are defined wherever both are positive.</summary>
internal sealed class RandomFormulas(int seed, bool withKinks = false)
{
    private readonly Random random = new(seed);

    public Formula Next(int depth = 3)
    {
        if (depth == 0)
        {
            double number = random.Next(1, 30) / 10.0;
            return random.Next(5) switch
            {
                < 2 => new("x", "sqrt(x^2)", (x, _) => x),
                < 4 => new("y", "exp(ln(y))", (_, y) => y),
                _ => new(Literal(number), $"({Literal(number)}*x/x)", (_, _) => number),
            };
        }

        var (a, b) = (Next(depth - 1), Next(random.Next(depth)));
        var (u, v, p, q) = ($"({a.Text})", $"({b.Text})", $"({a.Rewritten})", $"({b.Rewritten})");
        Formula Of(string text, string rewritten, Func<double, double, double> combine) =>
            new(text, rewritten, (x, y) => combine(a.At(x, y), b.At(x, y)));
        return random.Next(withKinks ? 15 : 12) switch
        {
            0 => Of($"{u} + {v}", $"({q}*y + y*{p})/y", (s, t) => s + t),
            1 => Of($"{u} - {v}", $"-({q} - {p})", (s, t) => s - t),
            2 => Of($"{u}*{v}", $"({p} + 1)*{q} - {q}", (s, t) => s * t),
            3 => Of($"{u}/(1 + {v}^2)", $"{p} - {p}*{q}^2/({q}*{q} + 1)", (s, t) => s / (1 + t * t)),
            4 => Of($"{u}^2", $"({p} - 1)*({p} + 1) + 1", (s, _) => s * s),
            5 => Of($"exp(-{u}^2/9)", $"1/exp({p}^2/18)^2", (s, _) => Math.Exp(-s * s / 9)),
            6 => new($"ln(x*(1 + {u}^2))", $"ln(x) + ln({p}^2 + 1)", (x, y) =>
                Math.Log(x) + Math.Log(1 + Math.Pow(a.At(x, y), 2))
            ),
            7 => Of($"sqrt(4 + 4*{u}^2)", $"2*({p}^2 + 1)/sqrt(1 + {p}^2)", (s, _) => Math.Sqrt(4 + 4 * s * s)),
            8 => Of($"sin{u}", $"-sin(-{p})", (s, _) => Math.Sin(s)),
            9 => new($"x^-1.5*{u}", $"{p}/(x*sqrt(x))", (x, y) => Math.Pow(x, -1.5) * a.At(x, y)),
            10 => new($"integral(t*exp(-y*t), t, 0, x)*{u}", $"{p}*(1 - exp(-x*y)*(1 + x*y))/y^2", (x, y) =>
                a.At(x, y) * (1 - Math.Exp(-x * y) * (1 + x * y)) / (y * y)
            ),
            11 => new($"integral(1/(1 + y*t), t, 0, x) + {u}", $"{p} + ln(1 + x*y)/y", (x, y) =>
                a.At(x, y) + Math.Log(1 + x * y) / y
            ),
            12 => Of($"abs{u}", $"max({p}, -{p})", (s, _) => Math.Abs(s)),
            13 => Of($"min({u}, {v})", $"-max(-{p}, -{q})", Math.Min),
            _ => Of($"(if {u} < {v} then {u} else {v} - 1)", $"(if {p} >= {q} then {q} - 1 else {p})", (s, t) =>
                s < t ? s : t - 1
            ),
        };
    }

    public double Between(double low, double high) => low + (high - low) * random.NextDouble();

    public static Model Maximising(string formula, string rest = "") =>
        Model.Parse($"decide x in [0.3, 3]\ndecide y in [0.3, 3]\nmaximize f = {formula}\n{rest}");
}
