using System.CommandLine;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>A command of ours: it has an example in its help, and turns every fault into a message and an exit code.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, string example, Terminal terminal)
        : base(name, $"{description}\nExample: modeldsl {name} {example}".TrimEnd())
    {
        Terminal = terminal;
        SetAction(parsed => (int)terminal.Guard(() => Run(parsed)));
    }

    protected Terminal Terminal { get; }

    protected abstract Exit Run(ParseResult parsed);

    protected Option<T> Accept<T>(string name, string description, string? valueName = null, params string[] aliases)
    {
        var option = new Option<T>(name, aliases) { Description = description, HelpName = valueName };
        Options.Add(option);
        return option;
    }

    protected Option<string?> AcceptOneOf(string name, string description, IReadOnlyList<string> choices)
    {
        var option = Accept<string?>(name, description, string.Join('|', choices));
        option.AcceptOnlyFromAmong([.. choices]);
        return option;
    }

    protected static string[] Listed(IEnumerable<string>? values) => [.. (values ?? []).SelectMany(value => value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];

    /// <summary>The two sides of an option's NAME=VALUE.</summary>
    protected static (string Name, string Value) Assignment(string option, string text, string example) => text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } value]
        ? (name, value) : throw new ModelException(new SourceText(option, text).Whole, $"{option} is written like this: {option} {example}");
}

/// <summary>A command that reads a model, with <c>--variant</c> and <c>--set</c>.</summary>
internal abstract class ModelCommand : ToolCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A .model file, or the name of a bundled model.",
        CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
    };

    private readonly Option<string[]> variants, settings;

    protected ModelCommand(string name, string description, string example, Terminal terminal, bool takesSeveral = false)
        : base(name, description, example, terminal)
    {
        files.Arity = takesSeveral ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne;
        files.Validators.Add(result => Array.ForEach(result.Tokens.Where(token => token.Value.StartsWith("--", StringComparison.Ordinal)).ToArray(), _ => result.AddError("This is no file.")));
        Arguments.Add(files);
        variants = Accept<string[]>("--variant", "Apply a variant; several are applied left to right.", "NAME[,NAME]");
        settings = Accept<string[]>("--set", "Set a parameter or fix a decision. Repeatable.", "NAME=VALUE");
    }

    protected string[] Files(ParseResult parsed) => parsed.GetRequiredValue(files);

    protected Model Load(ParseResult parsed, string? file = null)
    {
        var (model, errors) = (Model.Load(file ?? Files(parsed)[0], Listed(parsed.GetValue(variants))), new DiagnosticBag());
        foreach (string setting in parsed.GetValue(settings) ?? [])
        {
            errors.Try(() => model = Assignment("--set", setting, "m=30/365") is var (name, value) ? model.With(name, value) : model);
        }

        errors.ThrowIfAny();
        return model;
    }
}
