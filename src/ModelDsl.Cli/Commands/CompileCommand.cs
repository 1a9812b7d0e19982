using System.CommandLine;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

internal sealed class CompileCommand : ModelCommand
{
    private readonly Option<string?> target;
    private readonly Option<string?> folder;
    private readonly Option<string?> name;
    private readonly Option<string[]> ranges;

    public CompileCommand(Terminal terminal)
        : base(
            "compile",
            "Write a C#, C, Python or MATLAB library that solves the model for any parameters.",
            "teng2005 --target python -o teng",
            terminal
        )
    {
        target = AcceptOneOf("--target", "The language.", Target.Names);
        folder = Accept<string?>("--output", "The folder to write to.", "DIR", "-o");
        name = Accept<string?>("--name", "The library's name; the model's by default.", "NAME");
        ranges = Accept<string[]>(
            "--for",
            "A parameter's range, in which a quick search is tested and then used. Repeatable.",
            "NAME=LOW:HIGH"
        );
        target.Required = true;
        folder.Required = true;
    }

    protected override Exit Run(ParseResult parsed)
    {
        var model = Load(parsed);
        string title = Namer.Ascii(parsed.GetValue(name) ?? model.Name);
        if (parsed.GetValue(name) is { } given && given != title)
        {
            throw new ModelException(null, Messages.LibraryName.With(title));
        }

        if ((model.Items is not null || model.Bound.IsGame) && parsed.GetValue(ranges) is [_, ..])
        {
            throw new ModelException(
                null,
                (model.Items is null ? Messages.NotInGame : Messages.NotWithItems).With("--for")
            );
        }
        var quick = parsed.GetValue(ranges) is [_, ..] written ? TestQuickSearch(model, written) : QuickSearch.None;
        var files = LibraryWriter.Files(model, parsed.GetRequiredValue(target)!, title, quick, Terminal.Warn);
        GeneratedFolder.Write(parsed.GetRequiredValue(folder)!, files).ForEach(Terminal.Line);
        return Exit.Done;
    }

    private QuickSearch TestQuickSearch(Model model, string[] written)
    {
        double[] lows = [.. model.Scenario.Parameters];
        double[] highs = [.. lows];
        HashSet<int> seen = [];
        foreach (string text in written)
        {
            var (parameter, range) = Assignment("--for", text, "m=0:60/365");
            int k = Scenario.InputIndex(model.Bound, Scenario.Settable(model.Bound, parameter, null));
            string[] ends = range.Split(':');
            string? fault =
                k >= lows.Length ? "it takes a parameter, and this is a decision."
                : ends.Length != 2 ? "write the range as LOW:HIGH, such as m=0:60/365."
                : !seen.Add(k) ? "this parameter already has a range."
                : null;
            if (fault is null)
            {
                lows[k] = model.With(parameter, ends[0]).Scenario.Parameters[k];
                highs[k] = model.With(parameter, ends[1]).Scenario.Parameters[k];
            }

            if (fault is not null || lows[k] > highs[k])
            {
                throw new ModelException(null, Messages.QuickRange.With(text, fault ?? "the low end comes first."));
            }
        }

        var quick = QuickSearch.Test(model.Compiled, model.Scenario, lows, highs);
        if (quick.Plan.Side == 0)
        {
            string cause = quick.Miss is { } miss
                ? "a quick search misses the optimum at "
                    + string.Join(", ", seen.Select(k => $"{model.Bound.InputNames[k]} = {Scenario.Show(miss[k])}"))
                : "nearly all values in these ranges break the model's conditions";
            Terminal.Warn(cause + ", so the library always makes the full search.");
        }

        return quick;
    }
}
