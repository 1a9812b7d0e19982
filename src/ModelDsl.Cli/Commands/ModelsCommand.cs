using System.CommandLine;
using ModelDsl.Binding;
using Spectre.Console;

namespace ModelDsl.Cli;

internal sealed class ModelsCommand(Terminal terminal)
    : ToolCommand("models", "List the bundled models. Their names work wherever a file does.", "", terminal)
{
    protected override Exit Run(ParseResult parsed)
    {
        var rows = ModelSource
            .BundledNames.Select(ModelSource.Bundled)
            .Select(source => new[] { source.Name, Summary(source) });
        if (Terminal.IsInteractive && !Console.IsOutputRedirected)
        {
            Draw(rows);
        }
        else
        {
            rows.Aggregate(new TextTable(), (table, row) => table.Add(row)).Write(Terminal, "");
        }

        return Exit.Done;
    }

    private static string Summary(ModelSource source) =>
        source.Variants.Count == 0
            ? $"{source.Title}"
            : $"{source.Title} (variants: {string.Join(", ", source.Variants.Select(variant => variant.Name))})";

    // On a screen, long titles wrap within their column. Only then is the library loaded.
    private static void Draw(IEnumerable<string[]> rows)
    {
        var table = new Spectre.Console.Table()
            .NoBorder()
            .HideHeaders()
            .AddColumn(new TableColumn("").NoWrap())
            .AddColumn("");
        foreach (string[] row in rows)
        {
            table.AddRow(new Text(row[0]), new Text(row[1]));
        }

        AnsiConsole.Write(table);
    }
}
