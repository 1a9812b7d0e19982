using System.CommandLine;
using ModelDsl.Binding;

namespace ModelDsl.Cli;

internal sealed class ModelsCommand(Terminal terminal)
    : ToolCommand("models", "List the bundled models. Their names work wherever a file does.", "", terminal)
{
    protected override Exit Run(ParseResult parsed)
    {
        ModelSource
            .BundledNames.Select(ModelSource.Bundled)
            .Aggregate(new TextTable(), (table, source) =>
                table.Add(
                    source.Name,
                    source.Title
                        + (
                            source.Variants.Count == 0
                                ? ""
                                : $" (variants: {string.Join(", ", source.Variants.Select(variant => variant.Name))})"
                        )
                )
            )
            .Write(Terminal, "");
        return Exit.Done;
    }
}
