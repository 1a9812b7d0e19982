namespace ModelDsl.Reports;

/// <summary>A sensitivity analysis as tables.</summary>
internal sealed class SensitivityTables(BoundModel model, Sensitivity analysis)
{
    public const int ElasticityDigits = 3;
    public const string ChangeCaption = "The best point with one parameter changed.";
    public const string ElasticityCaption =
        "Elasticities: the change in percent for each percent of change in the parameter. "
        + "None is shown at a tie, a zero or a degenerate optimum.";

    /// <summary>
    /// One table for programs, or where columns were picked. Else the changes, and then the elasticities.
    /// </summary>
    public void Write(string format, TableStyle style, Stream output)
    {
        bool isForPapers = Table.IsForPapers(format);
        if (!isForPapers && (format != "table" || style.Columns.Length > 0))
        {
            Whole().Write(format, style, output);
            return;
        }

        (isForPapers ? ForPapers() : Changes()).Write(format, style, output);
        if (style.Columns.Length == 0)
        {
            output.Write(PlainText.Utf8.GetBytes(isForPapers ? "\n" : $"\n{ElasticityCaption}\n\n"));
            Elasticities()
                .Write(
                    format,
                    isForPapers ? new([], style.Digits ?? ElasticityDigits, ElasticityCaption) : style,
                    output
                );
        }
    }

    /// <summary>For people: the base, then each change with its effects in percent.</summary>
    public Table Changes()
    {
        IEnumerable<Cell> Effects(Solution? solution, bool isBase) =>
            analysis
                .Levels(solution)
                .Zip(analysis.Percentages(solution))
                .SelectMany(pair => (Cell[])[pair.First, isBase ? default : (Cell)Math.Round(pair.Second, 2)]);
        return new(
            [
                new("parameter", true, true),
                new("change %"),
                new("value"),
                .. analysis.Quantities.SelectMany(name => (Column[])[new(name, IsName: true), new(name + " %")]),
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

    /// <summary>
    /// For a paper: the decisions, the reports, the objective and its change, with marks in place of notes. The other
    /// columns of <see cref="Whole"/> can be asked for.
    /// </summary>
    public Table ForPapers(bool withReports = true)
    {
        var whole = Whole();
        int rows = 1 + analysis.Rows.Length;
        string objective = model.Objective.Name;
        Column Styled(Column column) =>
            column.Title switch
            {
                "parameter" => column with { IsName = true, IsText = true, IsInput = true },
                "change_percent" => column with { Head = "change (%)", IsInput = true },
                "value" => column with { IsInput = true },
                "case" => Column.Case with { IsAside = true },
                "status" or "note" => column with { IsText = true, IsAside = true },
                _ when analysis.Quantities.FirstOrDefault(name => name + "_percent" == column.Title) is { } name =>
                    column with
                    {
                        ChangeOf = name,
                        IsAside = name != objective,
                    },
                _ => column with
                {
                    IsName = true,
                    IsAside =
                        !withReports
                        && model.ReportNames.Contains(column.Title)
                        && model.Game?.Players.Any(player => player.Objective.Name == column.Title) != true,
                },
            };
        string[] RemarksOn(Solution? solution, string note) =>
            solution is null
                ? ["This value is out of range"]
                :
                [
                    .. Remarks.Of(solution.Status, solution.Certificate is not null),
                    .. note.Split("; ")
                        .Except(["", "not certified"])
                        .Select(part =>
                            part.EndsWith("changes", StringComparison.Ordinal) || part == "optimum jumps"
                                ? "The " + part
                                : part
                        ),
                ];

        // The objective and its change come last.
        int[] order =
        [
            .. Enumerable
                .Range(0, whole.Columns.Length)
                .OrderBy(c =>
                    whole.Columns[c].Title == objective ? 1
                    : whole.Columns[c].Title == objective + "_percent" ? 2
                    : 0
                ),
        ];
        Cell Typed(Cell cell, int c) =>
            c == 2 && cell.Kind == CellKind.Number
                ? cell with
                {
                    Text = cell.Show(Math.Abs(cell.Number) < 1 ? 4 : 7),
                }
                : cell;
        return new(
            [.. order.Select(c => Styled(whole.Columns[c]))],
            [.. whole.Rows.Take(rows).Select(row => Array.ConvertAll(order, c => Typed(row[c], c)))]
        )
        {
            Remarks = [RemarksOn(analysis.Base, ""), .. analysis.Rows.Select(row => RemarksOn(row.Solution, row.Note))],
        };
    }

    public Table Elasticities() =>
        new(
            [
                new("parameter", true, true) { IsInput = true },
                .. analysis.Quantities.Select(name => new Column(name, IsName: true)),
            ],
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
        Column[] own =
        [
            new("parameter"),
            new("change_percent") { IsInput = true },
            new("value") { IsInput = true },
            new("status"),
            new("case"),
            new("note"),
        ];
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
