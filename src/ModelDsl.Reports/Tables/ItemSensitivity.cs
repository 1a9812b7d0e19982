namespace ModelDsl.Reports;

/// <summary>The sensitivity table of a model with items. A parameter of each item changes for all of them.</summary>
internal static class ItemSensitivity
{
    public static Table Of(Model model, Solution start, string[] chosen, double[] changes)
    {
        var items = model.Items!;
        string[] parameters = [.. items.Text.Statements.OfType<ParamStatement>().Select(parameter => parameter.Name)];
        string[] names = chosen.Length > 0 ? chosen : parameters;
        if (Array.Find(names, name => !parameters.Contains(items.Values.Locate(name).Name)) is { } other)
        {
            throw new ModelException(null, Messages.NotAParameter.With(other));
        }

        string objective = model.Bound.Objective.Name;
        string[] shown = items.ResultNames();
        Column[] columns =
        [
            new("parameter", IsName: true, IsText: true) { IsInput = true },
            new("change_percent") { IsInput = true, Head = "change (%)" },
            new("status", IsText: true) { IsAside = true },
            new("certified", IsText: true) { IsAside = true },
            new("note", IsText: true) { IsAside = true },
            new(objective, IsName: true),
            new(objective + "_percent") { ChangeOf = objective },
            .. shown.Select(name => new Column(name, IsName: true)),
        ];
        Cell[] Row(string? name, double change)
        {
            double percent = Math.Round(100 * change, 10);
            try
            {
                var best = name is null ? start : model.Scaled(name, 1 + change).Solve();
                double effect = 100 * (best.Objective - start.Objective) / Math.Abs(start.Objective);
                string note = name is null
                    ? "base"
                    : string.Join(" ", best.Warnings.Select(warning => warning.Message));
                return
                [
                    name,
                    percent,
                    best.Status.Word(),
                    best.Certificate is not null,
                    note,
                    best.Objective,
                    effect,
                    .. shown.Select(one => (Cell)best.ValueOf(one)),
                ];
            }
            catch (ModelException fault)
            {
                return [name, percent, "error", false, fault.Diagnostics[0].Message, .. new Cell[2 + shown.Length]];
            }
        }

        const int OwnColumns = 5;
        List<Cell[]> rows = [Row(null, 0), .. names.SelectMany(name => changes.Select(change => Row(name, change)))];
        string[] RemarksOn(Cell[] row) =>
            [
                .. Remarks.Of(row[2].Text, row[3].Number == 1),
                .. row[0].Text is not null && row[4].Text is { } note ? [note] : (string[])[],
            ];
        return new(Column.Distinct(columns, k => k < OwnColumns), rows) { Remarks = rows.ConvertAll(RemarksOn) };
    }
}
