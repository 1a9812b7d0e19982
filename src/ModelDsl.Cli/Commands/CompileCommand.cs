using System.CommandLine;
using ModelDsl.Emit;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

internal sealed class CompileCommand : ModelCommand
{
    private readonly Option<string?> target,
        folder,
        name;

    public CompileCommand(Terminal terminal)
        : base(
            "compile",
            "Write a C#, C or Python library that solves the model for any parameters.",
            "teng2005 --target python -o teng",
            terminal
        )
    {
        target = AcceptOneOf("--target", "The language.", Library.Targets);
        folder = Accept<string?>("--output", "The folder to write to.", "DIR", "-o");
        name = Accept<string?>("--name", "The library's name; the model's by default.", "NAME");
        target.Required = folder.Required = true;
    }

    protected override Exit Run(ParseResult parsed)
    {
        var model = Load(parsed);
        string title =
            parsed.GetValue(name) is not { } given ? Namer.Ascii(model.Name)
            : Namer.Ascii(given) == given ? given
            : throw new ModelException(
                null,
                $"--name takes ASCII letters, digits and _, starting with a letter. Try {Namer.Ascii(given)}."
            );
        model.Compiled.Prepare(model.Scenario);
        if (model.Bound.Work(() => ExactParameters.Of(model.Scenario)) is { Count: > 0 } close)
        {
            Terminal.Warn(
                $"a library takes its parameters as doubles, which lose the digits that set {string.Join(", ", close.Keys)} apart from a nearly equal value. Make the difference a parameter."
            );
        }

        var plan = BatchPlan.For(model.Compiled, model.Scenario);
        if (plan.ProofBudget > 0)
        {
            Terminal.Warn(
                "this model has optima that only the interval search of modeldsl solve finds. Generated code has no such search, and can miss them."
            );
        }

        var files = model.Bound.Work(() => model.Compiled.AsLibrary(model.Scenario, plan, title).Files(parsed.GetRequiredValue(target)!));
        GeneratedFolder.Write(parsed.GetRequiredValue(folder)!, files).ForEach(Terminal.Line);
        return Exit.Done;
    }
}
