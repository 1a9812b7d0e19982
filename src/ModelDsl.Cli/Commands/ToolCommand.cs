using System.CommandLine;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>
/// A command of ours: it has an example in its help, and turns every fault into a message and an exit code.
/// </summary>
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
        option.Validators.Add(result =>
        {
            // The parser would take the next option for this one's value.
            if (
                result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is
                { } next
            )
            {
                result.AddError($"{name} needs a value before {next.Value}.");
            }
        });
        Options.Add(option);
        return option;
    }

    protected Option<string?> AcceptOneOf(string name, string description, IReadOnlyList<string> choices)
    {
        var option = Accept<string?>(name, description, string.Join('|', choices));
        option.AcceptOnlyFromAmong([.. choices]);
        return option;
    }

    protected static string[] Listed(IEnumerable<string>? values) =>
        [
            .. (values ?? []).SelectMany(value =>
                Bracketed.Split(value, ',').Select(part => part.Trim()).Where(part => part.Length > 0)
            ),
        ];

    /// <summary>The two sides of an option's NAME=VALUE.</summary>
    protected static (string Name, string Value) Assignment(string option, string text, string example) =>
        Bracketed.Split(text, '=').First() is var name
        && name.Trim().Length > 0
        && text[name.Length..].Trim() is { Length: > 1 } rest
            ? (name.Trim(), rest[1..].Trim())
            : throw new ModelException(new SourceText(option, text).Whole, Messages.OptionForm.With(option, example));
}
