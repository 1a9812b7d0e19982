using Spectre.Console;

namespace ModelDsl.Cli;

/// <summary>A bar on standard error, which is gone when the job ends.</summary>
internal static class ProgressBar
{
    /// <summary>Runs a job, handing it an action to call now and then.</summary>
    public static void While(bool isShown, Func<double> share, Action<Action> job)
    {
        if (isShown)
        {
            Show(share, job);
        }
        else
        {
            job(() => { });
        }
    }

    private static void Show(Func<double> share, Action<Action> job) =>
        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                var task = context.AddTask("solving", maxValue: 1);
                job(() => task.Value = Math.Min(share(), 0.999));
            });
}
