using System.CommandLine;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>Says what is wrong with a command line.</summary>
internal static class Usage
{
    public static ModelException Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string? stray = parsed
            .Tokens.Select(token => token.Value)
            .FirstOrDefault(word =>
                word.StartsWith("--", StringComparison.Ordinal)
                && word != "--"
                && command.Options.All(option => option.Name != word.Split('=')[0])
            );
        string message =
            command is RootCommand && parsed.UnmatchedTokens is [var word, ..]
                ? "there is no command "
                    + $"{word}.{Names.Offer(word, [.. command.Subcommands.Select(known => known.Name)])}"
            : stray is not null
                ? $"{command.Name} has no option "
                    + $"{stray}.{Names.Suggest(stray, command.Options.Select(option => option.Name))}"
            : parsed.Errors[0].Message.StartsWith("Required argument missing for command", StringComparison.Ordinal)
                ? $"{command.Name} needs a {command.Arguments[0].Name}."
            : string.Join(' ', parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ").Replace("\t", "")));
        return new(null, Messages.Usage.With(message, command is RootCommand ? "" : command.Name + " "));
    }
}
