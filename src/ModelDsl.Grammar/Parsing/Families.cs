using static ModelDsl.Grammar.Generated.ModelParser;

namespace ModelDsl.Grammar;

/// <summary>
/// Reads a distribution's arguments into one order and form: a rate becomes a mean or a scale, and each value of a
/// discrete distribution is followed by its probability.
/// </summary>
internal static class Families
{
    private static readonly Dictionary<string, Family> All = new()
    {
        ["normal"] = new("normal(mu, sigma), with the standard deviation", ["mean", "sd"]),
        ["lognormal"] = new(
            "lognormal(mu, sigma), with the mean and standard deviation of the logarithm",
            ["mu", "sigma"]
        ),
        ["uniform"] = new("uniform(a, b)", ["a", "b"]),
        ["triangular"] = new("triangular(a, mode, b)", ["a", "mode", "b"]),
        ["beta"] = new("beta(a, b)", ["a", "b"]),
        ["poisson"] = new("poisson(mean)", ["mean"]),
        ["exponential"] = new("exponential(mean = 50) or exponential(rate = 0.02)", ["mean"], HasRate: true),
        ["gamma"] = new(
            "gamma(shape = 2, scale = 50) or gamma(shape = 2, rate = 0.02)",
            ["shape", "scale"],
            HasRate: true
        ),
        ["weibull"] = new(
            "weibull(shape = 2, scale = 50) or weibull(shape = 2, rate = 0.02)",
            ["shape", "scale"],
            HasRate: true
        ),
        ["discrete"] = new("discrete(10: 0.2, 20: 0.8)", []),
    };

    public static IEnumerable<(string Name, string Example)> Examples =>
        All.Select(family => (family.Key, family.Value.Example));

    public static RandomStatement Read(Location at, RandomContext line, ExpressionReader reader)
    {
        var name = reader.Name(line.name(1));
        var whole = name.At.To(reader.At(line.outcome()[^1]));
        if (!All.TryGetValue(name.Name, out var family))
        {
            throw new ModelException(
                name.At,
                Messages.NoSuchFamily.With(name.Name, Names.Offer(name.Name, [.. All.Keys]))
            );
        }

        var given = Array.ConvertAll(line.outcome(), outcome => reader.Read(outcome.argument()));
        var shares = line.outcome()
            .Select(outcome => outcome.expr())
            .OfType<ExprContext>()
            .Select(reader.Read)
            .ToList();
        var arguments =
            family.Names.Length > 0 ? (shares.Count == 0 ? InOrder(given, family) : null)
            : shares.Count == given.Length && !given.Any(value => value is SettingSyntax)
                ? [.. given.Zip(shares).SelectMany(outcome => (ExprSyntax[])[outcome.First, outcome.Second])]
            : null;
        return arguments is null
            ? throw new ModelException(whole, Messages.FamilyArguments.With(family.Example))
            : new(at, ExpressionReader.Text(line.name(0)), name.Name, arguments) { Written = whole.Text + ")" };
    }

    // Where conventions differ, the arguments must be named.
    private static ExprSyntax[]? InOrder(ExprSyntax[] given, Family family)
    {
        ExprSyntax? Find(string name, int place)
        {
            var named = given.OfType<SettingSyntax>().ToList();
            var rate =
                family.HasRate && place == family.Names.Length - 1 ? named.Find(one => one.Name == "rate") : null;
            return named.Find(one => one.Name == name)?.Value
                ?? (rate is null ? null : new ChainSyntax(rate.At, [new NumberSyntax(rate.At, "1"), rate.Value], ["/"]))
                ?? (family.HasRate || given[place] is SettingSyntax ? null : given[place]);
        }

        ExprSyntax[] found =
            given.Length == family.Names.Length ? [.. family.Names.Select(Find).OfType<ExprSyntax>()] : [];
        return found.Length == family.Names.Length ? found : null;
    }

    private sealed record Family(string Example, string[] Names, bool HasRate = false);
}
