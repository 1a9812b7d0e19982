using System.Text.Json;
using ModelDsl.Runtime;

namespace ModelDsl.Reports;

/// <summary>The parts of a solution that several commands show, in words and as JSON.</summary>
internal static class SolutionView
{
    private static readonly string[] StatusWords = ["optimal", "supremum", "unbounded", "infeasible", "unknown"];

    public static string Word(this SolveStatus status) => StatusWords[(int)status];

    public static string Show(this double value) => double.IsNaN(value) ? "undefined" : Scenario.Show(value);

    /// <summary>The objectives: one, or in a game each player's.</summary>
    public static FormulaStatement[] Objectives(this BoundModel model) =>
        model.IsGame ? [.. model.Game!.Players.Select(player => player.Objective)] : [model.Objective];

    public static string Heading(this BoundModel model) =>
        model.Source.Name
        + (model.Variant is null ? "" : $" ({model.Variant})")
        + (model.Source.Title is null ? "" : ": " + model.Source.Title);

    /// <summary>What is known of the answer, as a sentence.</summary>
    public static string Assurance(this Solution solution, BoundModel model)
    {
        if (model.IsGame)
        {
            return GameView.Assurance(solution, model);
        }

        string Beyond(Certificate proof) =>
            $"no feasible point{(proof.IsEverywhere ? "" : " there")} has {model.Objective.Name} "
            + $"{(model.Minimizes ? "below" : "above")} {Outward(proof.Bound, model.Minimizes).Show()}.";
        string limit =
            solution.Status == SolveStatus.Supremum
                ? "This value is approached at an open end or at infinity, and never reached. "
                : "";
        return solution.Status switch
        {
            SolveStatus.Unbounded => $"Unbounded: {model.Objective.Name} {(model.Minimizes ? "falls" : "grows")} "
                + "without limit, as far as the search can follow it. "
                + "Give the decisions tighter ranges, or check the signs of the terms.",
            SolveStatus.Infeasible => "Infeasible: no point satisfies the ranges and conditions of any region.",
            SolveStatus.Unknown when solution.Warnings.Any(warning => warning.Kind == AnswerWarnings.Overflow) =>
                "Unknown: the best value, if there is one, lies beyond what can be computed.",
            SolveStatus.Unknown => "Unknown: no feasible point was found, and none was ruled out.",
            _ => limit
                + (
                    solution.Certificate is not { } proof ? $"Best found, not certified: {solution.Uncertified}."
                    : proof.IsEverywhere ? $"Certified everywhere: {Beyond(proof)}"
                    : "Certified in a box, "
                        + string.Join(
                            " and ",
                            proof
                                .Box.Take(Grammar.Limits.Decisions)
                                .Select(side => $"{side.Key} from {side.Value.Low.Show()} to {side.Value.High.Show()}")
                        )
                        + (proof.Box.Count > Grammar.Limits.Decisions ? " and so on (--json has all sides)" : "")
                        + $": {Beyond(proof)} Nothing is proved outside it."
                ),
        };
    }

    /// <summary>The objective, the decisions, the reports and the components; with items, their totals.</summary>
    public static TextTable Quantities(BoundModel model, Solution solution)
    {
        var table = new TextTable();
        if (solution.Plan is not null)
        {
            foreach (var (place, (name, value, doc)) in PlanView.Totals(model, solution).Index())
            {
                table.Add(place == 0 ? Style.Bold : Style.Plain, name, value.Show(), doc);
            }

            return table;
        }

        var declared = model.Regions[solution.Region].Scope.Case.Declarations;
        void Add(IEnumerable<KeyValuePair<string, double>> values, string sign = "") =>
            values.ToList().ForEach(one => table.Add(sign + one.Key, one.Value.Show(), declared[one.Key].Doc ?? ""));
        if (model.Game is null)
        {
            table.Add(Style.Bold, model.Objective.Name, solution.Objective.Show(), model.Objective.Doc ?? "");
            Add(solution.Decisions);
        }
        else
        {
            GameView.AddPlayers(table, model, solution);
        }

        Add(
            solution.Reports.Where(report => declared[report.Key] is not Grammar.FormulaStatement { Player: not null })
        );
        if (solution.Revenues.Count + solution.Costs.Count > 0)
        {
            table.Add();
            Add(solution.Revenues, "revenue ");
            Add(solution.Costs, "cost ");
        }

        return table;
    }

    /// <summary>The fields of the document that <c>solve --json</c> prints.</summary>
    public static void WriteSolution(this Utf8JsonWriter json, BoundModel model, Solution solution)
    {
        json.WriteModel(model);
        json.WriteString("status", solution.Status.Word());
        json.WritePoint(solution, withTerms: true);
        json.Object(
            "certificate",
            () => json.WriteCertificate(solution.Certificate!),
            solution.Certificate is not null
        );
        if (model.Game is not null)
        {
            json.WriteGame(model, solution);
        }

        json.Objects("regions", solution.Regions, region =>
        {
            json.WriteString("status", region.Status.Word());
            json.WritePoint(region, withTerms: false);
        });
    }

    public static void WriteModel(this Utf8JsonWriter json, BoundModel model)
    {
        json.WriteString("model", model.Source.Name);
        json.WriteString("variant", model.Variant);
    }

    public static void WritePoint(this Utf8JsonWriter json, Solution solution, bool withTerms)
    {
        json.Number("objective", solution.Objective);
        json.Numbers("decisions", solution.Decisions);
        json.WriteString("case", solution.Case);
        json.WriteTiers(solution.Tiers);
        if (withTerms)
        {
            json.Numbers("reports", solution.Reports);
            json.Numbers("revenues", solution.Revenues);
            json.Numbers("costs", solution.Costs);
            json.WriteStartArray("binding");
            solution.Binding.ToList().ForEach(json.WriteStringValue);
            json.WriteEndArray();
            json.WriteWarnings(solution.Warnings);
            if (solution.Plan is not null)
            {
                json.WriteItems(solution);
            }
        }
    }

    public static void WriteWarnings(this Utf8JsonWriter json, IReadOnlyList<Warning> warnings) =>
        json.Objects("warnings", warnings, warning =>
        {
            json.WriteString("kind", warning.Kind);
            json.WriteString("message", warning.Message);
        });

    public static void WriteTiers(this Utf8JsonWriter json, IReadOnlyDictionary<string, int> tiers) =>
        json.Object("tiers", () => tiers.Keys.ToList().ForEach(name => json.WriteNumber(name, tiers[name])));

    /// <summary>A bound that still holds when it is cut to the digits shown.</summary>
    public static double Outward(double bound, bool downward) => bound + (downward ? -1 : 1) * Math.Abs(bound) * 5e-10;

    private static void WriteCertificate(this Utf8JsonWriter json, Certificate proof)
    {
        json.Number("bound", proof.Bound);
        json.Object("box", () =>
        {
            foreach (var (name, (low, high)) in proof.Box)
            {
                json.WriteStartArray(name);
                json.Number(null, low);
                json.Number(null, high);
                json.WriteEndArray();
            }
        });
        json.WriteBoolean("everywhere", proof.IsEverywhere);
    }
}
