using System.CommandLine;
using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>A command that reads a model, with <c>--variant</c> and <c>--set</c>.</summary>
internal abstract class ModelCommand : ToolCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A .model file, or the name of a bundled model.",
        CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
    };

    private readonly Option<string[]> variants,
        settings,
        tables;

    protected ModelCommand(
        string name,
        string description,
        string example,
        Terminal terminal,
        bool takesSeveral = false
    )
        : base(name, description, example, terminal)
    {
        files.Arity = takesSeveral ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne;
        files.Validators.Add(result =>
            Array.ForEach(
                result.Tokens.Where(token => token.Value.StartsWith("--", StringComparison.Ordinal)).ToArray(),
                _ => result.AddError("This is no file.")
            )
        );
        Arguments.Add(files);
        variants = Accept<string[]>("--variant", "Apply a variant; several are applied left to right.", "NAME[,NAME]");
        settings = Accept<string[]>("--set", "Set a parameter or fix a decision. Repeatable.", "NAME=VALUE");
        tables = Accept<string[]>("--items", "Read a set of items from this .csv or .xlsx file instead.", "SET=FILE");
    }

    /// <summary>The files from which tables of items have been read.</summary>
    protected HashSet<string> TableFiles { get; } = [];

    protected string[] Files(ParseResult parsed) => parsed.GetRequiredValue(files);

    protected Model Load(ParseResult parsed, string? file = null)
    {
        Dictionary<string, string> itemFiles = [];
        foreach (string table in parsed.GetValue(tables) ?? [])
        {
            var (set, path) = Assignment("--items", table, "product=products.csv");
            itemFiles[Names.Canonical(set)] = path;
        }

        var model = DeepStack.Run(() =>
            Model.From(
                ModelSource.Load(file ?? Files(parsed)[0]) with
                {
                    ItemFiles = itemFiles,
                },
                Listed(parsed.GetValue(variants))
            )
        );
        model.Items?.Text.Remarks.ForEach(Terminal.Warn);
        TableFiles.UnionWith(model.Items?.Text.Tables.Values.Select(table => table.Path).OfType<string>() ?? []);
        var errors = new DiagnosticBag();
        foreach (string setting in parsed.GetValue(settings) ?? [])
        {
            errors.Try(() =>
            {
                var (name, value) = Assignment("--set", setting, "m=30/365");
                model = model.With(name, value);
            });
        }

        errors.ThrowIfAny();
        foreach (var warning in model.Warnings)
        {
            Terminal.Error.WriteLine(warning);
        }
        return model;
    }
}
