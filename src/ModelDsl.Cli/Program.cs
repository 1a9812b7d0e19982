using System.CommandLine;
using ModelDsl.Binding;

namespace ModelDsl.Cli;

/// <summary>The exit codes.</summary>
internal enum Exit { Done, Negative, BadInput, Interrupted = 130 }

internal static class Program
{
    public static int Main(string[] args)
    {
        Startup.PrepareAhead(args);
        using var terminal = Terminal.OfProcess();
        return Run(args, terminal);
    }

    public static int Run(string[] args, Terminal terminal) => DeepStack.Run(() =>
    {
        var root = new RootCommand("Solves, checks, sweeps and compiles the pricing and lot-sizing models that papers publish.")
        {
            new SolveCommand(terminal), new EvalCommand(terminal), new DeriveCommand(terminal), new CheckCommand(terminal),
            new SweepCommand(terminal), new SensitivityCommand(terminal), new CompileCommand(terminal),
            new ReportCommand(terminal), new NewCommand(terminal), new ModelsCommand(terminal),
        };
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Errors.Count > 0 && parsed.Action is not System.CommandLine.Help.HelpAction)
        {
            return (int)terminal.Guard(() => throw Usage.Explain(parsed));
        }

        return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    });
}
