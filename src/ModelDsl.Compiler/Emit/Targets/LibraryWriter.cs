using ModelDsl.Auditing;
using ModelDsl.Binding;
using ModelDsl.Solving;

namespace ModelDsl.Emit;

/// <summary>A model's library, as files by name.</summary>
internal static class LibraryWriter
{
    public static Dictionary<string, string> Files(
        Model model,
        string target,
        string name,
        QuickSearch quick,
        Action<string> warn
    )
    {
        var items = model.Items is null ? null : DeepStack.Run(() => new ItemLibrary(model.Items));
        var compiled = items?.Priced.For(items.Count) ?? model.Compiled;
        WarnOfDefaults(model, warn);
        var writer = model.Bound.Work(() => Target.For(target, new(compiled, model.Scenario, quick, name, items)));
        if (writer.NameWarning is { } warning)
        {
            warn(warning);
        }
        return model.Bound.Work(writer.Files);
    }

    // A library has no referee, so what would cast doubt on its answers is said now.
    private static void WarnOfDefaults(Model model, Action<string> warn)
    {
        var solution = model.Items is null
            ? new Solutions(model.Compiled, model.Scenario).Solve(0)
            : model.Solve(certify: false);
        foreach (
            var warning in solution.Warnings.Where(warning =>
                warning.Kind is SolutionAudit.Kind or Games.GameSolutions.Kind
            )
        )
        {
            warn(warning.Message);
        }
        if (model.Items is null && model.Bound.Work(() => ExactParameters.Of(model.Scenario)) is { Count: > 0 } close)
        {
            warn(
                "a library takes its parameters as doubles, which lose the digits that set "
                    + $"{string.Join(", ", close.Keys)} apart from a nearly equal value. "
                    + "Make the difference a parameter."
            );
        }
    }
}
