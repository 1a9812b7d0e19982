using System.CommandLine;
using System.Globalization;
using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Printing;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

internal sealed class DeriveCommand : ModelCommand
{
    private const string OnlyStationary =
        "by the first-order conditions; a bound or another case may give a better answer";

    private readonly Option<string?> of,
        caseName,
        format,
        stationary;
    private readonly Option<string[]> by,
        tiers;
    private readonly Option<int?> order;
    private readonly Option<bool> asJson;

    public DeriveCommand(Terminal terminal)
        : base(
            "derive",
            "Print closed forms, derivatives and stationary points.",
            "teng2005 --variant taylor --wrt T --format latex",
            terminal
        )
    {
        of = Accept<string?>(
            "--of",
            "The name to work out, or in a game response(X); the objective by default.",
            "NAME"
        );
        by = Accept<string[]>("--wrt", "Differentiate by these names, in turn.", "X[,Y]");
        order = Accept<int?>("--order", "How many times to differentiate; 0 for the formula itself.", "N");
        stationary = Accept<string?>(
            "--stationary",
            "Solve for where the objective's derivative by this decision is 0.",
            "X"
        );
        caseName = Accept<string?>("--case", "Only this case.", "NAME");
        tiers = Accept<string[]>("--tier", "Put in the value of this tier.", "NAME=K");
        format = AcceptOneOf(
            "--format",
            "The notation; text by default. amsmath gives whole equations that fit a page.",
            Notation.Formats
        );
        asJson = Accept<bool>("--json", "Print one JSON document.");
    }

    protected override Exit Run(ParseResult parsed)
    {
        var model = Load(parsed);
        var bound = model.Bound;
        if (model.Items?.Values.OpenCount is { } count)
        {
            throw new ModelException(null, Messages.CountNotSet.With(count.Name, count.Most));
        }

        var notation = Notation.Of(parsed.GetValue(format) ?? "text", bound.DeclaredNames);
        if (notation is Typesetter or AmsmathNotation)
        {
            Typesetter.LookAlikes(bound.DeclaredNames).ToList().ForEach(Terminal.Warn);
        }
        List<Region> open = [];
        var derived = bound.Work(() => Derive(parsed, model, notation, open));
        var formulas = bound.Work(() => derived.ConvertAll(item => notation.Print(item.Formula)));
        foreach (var region in open)
        {
            string wanted = parsed.GetValue(of) ?? "the stationary " + parsed.GetValue(stationary);
            string place = region.Label.Length > 0 ? " in " + region.Label : "";
            Terminal.Error.WriteLine(
                $"No closed form was found for {wanted}{place}: the "
                    + "condition is not linear or quadratic in it, or in one power of it. "
                    + "Papers often approximate first; see approximate in the language."
            );
        }

        if (parsed.GetValue(asJson))
        {
            Terminal.WriteJson(json =>
            {
                json.Objects("formulas", derived.Zip(formulas), pair =>
                {
                    json.WriteString("case", pair.First.Region.CaseName);
                    json.WriteTiers(
                        bound
                            .Tiers.Select((step, k) => (step.Name, pair.First.Region.Tiers[k]))
                            .Where(tier => tier.Item2 > 0)
                            .ToDictionary()
                    );
                    json.WriteString("of", pair.First.Of);
                    json.WriteStartArray("wrt");
                    Array.ForEach(pair.First.By, json.WriteStringValue);
                    json.WriteEndArray();
                    json.WriteString("formula", pair.Second);
                    if (pair.First.IsOnlyStationary)
                    {
                        json.WriteString("note", OnlyStationary);
                    }

                    if (pair.First.Where is { } condition)
                    {
                        json.WriteString("where", SyntaxPrinter.Print(condition));
                    }
                });
                json.Object("renamed", () =>
                    notation.Renamed.ToList().ForEach(name => json.WriteString(name.Name, name.Spelling))
                );
            });
        }
        else
        {
            Write(notation, derived, formulas);
        }

        return open.Count == 0 ? Exit.Done : Exit.Negative;
    }

    private List<Derived> Derive(ParseResult parsed, Model model, Notation notation, List<Region> withNoClosedForm)
    {
        var bound = model.Bound;
        string name = Names.Canonical(parsed.GetValue(of) ?? bound.Objective.Name);
        var cases = parsed.GetValue(caseName) is { } only ? Case.Find(bound.Cases, only, null) : bound.Cases;
        cases = cases.Where(leaf => leaf.Declarations.ContainsKey(name)).ToList() is { Count: > 0 } declaring
            ? declaring
            : cases;
        var regions = bound.SymbolicRegions(cases, [.. Listed(parsed.GetValue(tiers)).Select(Tier)]);
        Derivation In(Region region) =>
            new(region, model.Scenario.Settings, notation.KeepsNames) { Signs = model.Scenario.Signs() };
        if (parsed.GetValue(stationary) is not { } decision)
        {
            if (name.Split('(', ')') is [Games.Responses.Function, var answer, ""])
            {
                var typical = new ExamplePoint(model.Compiled, model.Scenario);
                string[] steps = Orders(parsed, []).FirstOrDefault([]);
                var found = regions.ConvertAll(region =>
                    In(region).Response(answer.Trim(), steps, formula => typical.Value(formula, region))
                );
                withNoClosedForm.AddRange(regions.Where((_, k) => found[k] is null));
                return [.. found.OfType<Derived>()];
            }

            (string Name, IReadOnlyList<string> Decisions)[] wanted =
                bound.IsGame && parsed.GetValue(of) is null
                    ? [.. bound.Game!.Players.Select(player => (player.Objective.Name, player.Decisions))]
                    : [(name, Array.ConvertAll(bound.Decisions, one => one.Name))];
            return
            [
                .. regions.SelectMany(region =>
                    wanted.SelectMany(one =>
                        Orders(parsed, one.Decisions).Select(steps => In(region).Of(one.Name, steps))
                    )
                ),
            ];
        }

        if (parsed.GetValue(of) is not null || parsed.GetValue(by) is [_, ..] || parsed.GetValue(order) is not null)
        {
            throw new ModelException(null, Messages.StationaryAlone);
        }

        var example = new ExamplePoint(model.Compiled, model.Scenario);
        var points = regions.ConvertAll(region =>
            In(region).Stationary(decision, formula => example.Value(formula, region))
        );
        withNoClosedForm.AddRange(regions.Where((_, k) => points[k] is null));
        return [.. points.SelectMany(point => point is var (root, objective) ? [root, objective] : (Derived[])[])];
    }

    private static TierChoice Tier(string text)
    {
        var (name, value) = Assignment("--tier", text, "tc=2");
        var at = new SourceText("--tier", text).Whole;
        return new(
            new(at, Names.Canonical(name)),
            int.TryParse(value, CultureInfo.InvariantCulture, out int number) ? number : 0
        );
    }

    // For each formula wanted, the names to differentiate by.
    private List<string[]> Orders(ParseResult parsed, IReadOnlyList<string> decisions)
    {
        string[] names = Listed(parsed.GetValue(by));
        int? times = parsed.GetValue(order);
        return times < 0 || (long)Math.Max(1, names.Length) * (times ?? 1) > Limits.Order
                ? throw new ModelException(null, Messages.OrderOutOfRange.With(Limits.Order))
            : times == 0
                ?
                [
                    [],
                ]
            : names.Length > 0
                ?
                [
                    [.. names.SelectMany(x => Enumerable.Repeat(x, times ?? 1))],
                ]
            :
            [
                .. times is null
                    ?
                    [
                        [],
                    ]
                    : (string[][])[],
                .. decisions.Select(x => Enumerable.Repeat(x, times ?? 1).ToArray()),
            ];
    }

    private void Write(Notation notation, List<Derived> derived, List<string> formulas)
    {
        string?[] opening =
        [
            notation.Preamble,
            notation.Renamed.Any()
                ? notation.Comment(
                    "Renamed: " + string.Join(", ", notation.Renamed.Select(name => $"{name.Name} is {name.Spelling}"))
                )
                : null,
        ];
        opening.OfType<string>().ToList().ForEach(Terminal.Line);
        for (int k = 0; k < derived.Count; k++)
        {
            if ((k == 0 || derived[k].Region != derived[k - 1].Region) && derived[k].Region.Label.Length > 0)
            {
                Terminal.Line(
                    (k > 0 ? "\n" : "") + Terminal.Paint(notation.Comment(derived[k].Region.Label), Style.Faint)
                );
            }

            Terminal.Line(notation.Lines(derived[k], formulas[k]));
            if (derived[k].IsOnlyStationary)
            {
                Terminal.Line(Terminal.Paint(notation.Comment(OnlyStationary), Style.Faint));
            }
        }
    }
}
