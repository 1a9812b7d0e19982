using ModelDsl.Binding;

namespace ModelDsl.Cli;

/// <summary>A solution's numbers, as aligned text.</summary>
internal static class TerminalViews
{
    public static void Write(this TextTable table, Terminal terminal, string indent = "  ") =>
        table.Write(terminal.Out, terminal.Paint, indent);

    public static void WritePoint(this Terminal terminal, BoundModel model, Solution solution)
    {
        SolutionView.Quantities(model, solution).Write(terminal);
        foreach (var set in solution.Plan?.Tables.Values.ToList() ?? [])
        {
            terminal.Line();
            PlanView.Items(solution, set.Set).Write(terminal);
            if (set.Count > PlanView.MostShown)
            {
                terminal.Line($"  and {set.Count - PlanView.MostShown} more; solve -o plan.csv writes them all.");
            }
        }
    }

    public static void WriteJson(this Terminal terminal, Action<System.Text.Json.Utf8JsonWriter> fields)
    {
        terminal.Out.Flush();
        Json.Document(terminal.Bytes, fields);
        terminal.Line();
    }
}
