using ModelDsl.Binding;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

internal sealed record Table(Column[] Columns, List<Cell[]> Rows);

/// <summary>A sensitivity analysis as tables.</summary>
internal sealed class SensitivityTables(BoundModel model, Sensitivity analysis)
{
    public const string ElasticityCaption =
        "Elasticities: the change in percent for each percent of change in the parameter. "
        + "None is shown at a tie, a zero or a degenerate optimum.";

    /// <summary>For people: the base, then each change with its effects in percent.</summary>
    public Table Changes(bool withReports = true)
    {
        int count = withReports ? analysis.Quantities.Length : 1 + model.Decisions.Length;
        IEnumerable<Cell> Effects(Solution? solution, bool isBase) =>
            analysis
                .Levels(solution)
                .Zip(analysis.Percentages(solution))
                .Take(count)
                .SelectMany(pair => (Cell[])[pair.First, isBase ? default : (Cell)Math.Round(pair.Second, 2)]);
        return new(
            [
                new("parameter", true, true),
                new("change %"),
                new("value"),
                .. analysis.Quantities.Take(count).SelectMany(name => (Column[])[new(name, IsName: true), new("%")]),
                new("note", IsText: true),
            ],
            [
                [default, 0, default, .. Effects(analysis.Base, true), "base"],
                .. analysis.Rows.Select(row =>
                    (Cell[])[Name(row), Percent(row), row.Value, .. Effects(row.Solution, false), Note(row)]
                ),
            ]
        );
    }

    public Table Elasticities() =>
        new(
            [new("parameter", true, true), .. analysis.Quantities.Select(name => new Column(name, IsName: true))],
            [
                .. analysis.Parameters.Select(
                    (k, place) =>
                        (Cell[])
                            [
                                model.Parameters[k].Name,
                                .. analysis.Elasticities[place].Select(value => (Cell)Math.Round(value, 5)),
                            ]
                ),
            ]
        );

    /// <summary>
    /// For programs: everything in one table, to full precision. An elasticity stands in the column of the percentages.
    /// </summary>
    public Table Whole()
    {
        Column[] own = [new("parameter"), new("change_percent"), new("value"), new("status"), new("case"), new("note")];
        Column[] names =
        [
            .. model
                .Tiers.Select(tiers => tiers.Name)
                .Concat(analysis.Quantities)
                .Concat(analysis.Quantities.Select(name => name + "_percent"))
                .Select(name => new Column(name)),
        ];
        Cell[] Row(
            Cell parameter,
            Cell change,
            Cell value,
            string status,
            Solution? solution,
            double[] percentages,
            string note
        ) =>
            [
                parameter,
                change,
                value,
                status,
                solution?.Case,
                note,
                .. model.Tiers.Select(tiers => solution?.HasPoint == true ? (Cell)solution.Tiers[tiers.Name] : default),
                .. analysis.Levels(solution).Concat(percentages).Select(number => (Cell)number),
            ];
        return new(
            Column.Distinct([.. own, .. names], k => k < own.Length),
            [
                Row(
                    default,
                    0.0,
                    default,
                    analysis.Base.Status.Word(),
                    analysis.Base,
                    analysis.Percentages(analysis.Base),
                    "base"
                ),
                .. analysis.Rows.Select(row =>
                    Row(
                        Name(row),
                        Percent(row),
                        row.Value,
                        row.Solution?.Status.Word() ?? "error",
                        row.Solution,
                        analysis.Percentages(row.Solution),
                        row.Note
                    )
                ),
                .. analysis.Parameters.Select(
                    (k, place) =>
                        Row(
                            model.Parameters[k].Name,
                            1.0,
                            default,
                            "elasticity",
                            null,
                            analysis.Elasticities[place],
                            ""
                        )
                ),
            ]
        );
    }

    private static double Percent(SensitivityRow row) => Math.Round(100 * row.Change, 10);

    private static string Note(SensitivityRow row) =>
        row.Solution is null
            ? "out of range"
            : string.Join(
                "; ",
                (
                    (string[])
                        [row.Solution.Status == Runtime.SolveStatus.Optimal ? "" : row.Solution.Status.Word(), row.Note]
                ).Where(part => part.Length > 0)
            );

    private string Name(SensitivityRow row) => model.Parameters[row.Parameter].Name;
}
