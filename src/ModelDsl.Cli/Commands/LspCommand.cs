using System.CommandLine;

namespace ModelDsl.Cli;

internal sealed class LspCommand : ToolCommand
{
    public LspCommand(Terminal terminal)
        : base("lsp", "Serve an editor, by the Language Server Protocol on standard input and output.", "", terminal) =>
        // Many editors pass this, to name the one transport that there is.
        Accept<bool>("--stdio", "").Hidden = true;

    protected override Exit Run(ParseResult parsed) =>
        Server.LanguageServer.ServeAsync(Console.OpenStandardInput(), Terminal.Bytes).GetAwaiter().GetResult()
            ? Exit.Done
            : Exit.Negative;
}
