using System.CommandLine;
using ModelDsl.Binding;

namespace ModelDsl.Cli;

/// <summary>The exit codes.</summary>
internal enum Exit
{
    Done,
    Negative,
    BadInput,
    Interrupted = 130,
}

/// <summary>
/// The command line. Each ToolCommand reads its options, calls a Model, and hands the result to a view, a TableWriter
/// or a Report. Those write to the Terminal or to an OutputFile.
/// </summary>
internal static class Program
{
    private static readonly Dictionary<string, Func<Terminal, Command>> Commands = new()
    {
        ["solve"] = terminal => new SolveCommand(terminal),
        ["eval"] = terminal => new EvalCommand(terminal),
        ["derive"] = terminal => new DeriveCommand(terminal),
        ["check"] = terminal => new CheckCommand(terminal),
        ["sweep"] = terminal => new SweepCommand(terminal),
        ["sensitivity"] = terminal => new SensitivityCommand(terminal),
        ["compile"] = terminal => new CompileCommand(terminal),
        ["report"] = terminal => new ReportCommand(terminal),
        ["new"] = terminal => new NewCommand(terminal),
        ["models"] = terminal => new ModelsCommand(terminal),
        ["lsp"] = terminal => new LspCommand(terminal),
    };

    public static int Main(string[] args)
    {
        var startup = Startup.PrepareAhead(args);
        using var terminal = Terminal.OfProcess();
        int exit = Run(args, terminal);
        if (exit == (int)Exit.Done)
        {
            startup?.Keep();
        }

        return exit;
    }

    public static int Run(string[] args, Terminal terminal) =>
        DeepStack.Run(() =>
        {
            // Start-up is quicker with only the command that was asked for.
            var root = new RootCommand(
                "Solves, checks, sweeps and compiles the pricing and lot-sizing models that papers publish."
            );
            foreach (
                string name in args.Length > 0 && Commands.ContainsKey(args[0]) ? [args[0]] : Commands.Keys.ToArray()
            )
            {
                root.Add(Commands[name](terminal));
            }

            var parsed = root.Parse(
                args.Length == 0 ? ["--help"] : args,
                new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
            );
            if (parsed.Errors.Count > 0 && parsed.Action is not System.CommandLine.Help.HelpAction)
            {
                return (int)terminal.Guard(() => throw Usage.Explain(parsed));
            }

            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        });
}
