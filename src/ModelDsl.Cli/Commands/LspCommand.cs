using System.CommandLine;

namespace ModelDsl.Cli;

internal sealed class LspCommand : ToolCommand
{
    public LspCommand(Terminal terminal)
        : base("lsp", "Serve an editor, by the Language Server Protocol on standard input and output.", "", terminal) =>
        // Many editors pass this, to name the one transport that there is.
        Accept<bool>("--stdio", "").Hidden = true;

    protected override Exit Run(ParseResult parsed)
    {
        // The server closes its streams, so it must not be given the terminal's, which is flushed after it.
        var serving = Server.LanguageServer.ServeAsync(Console.OpenStandardInput(), Console.OpenStandardOutput());
        return serving.GetAwaiter().GetResult() ? Exit.Done : Exit.Negative;
    }
}
