using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using ModelDsl.Binding;
using ModelDsl.Cli;

namespace ModelDsl.Tests;

internal sealed record Outcome(int Exit, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output) ?? throw new InvalidOperationException(Error);

    public Outcome Succeeded()
    {
        Assert.True(Exit == 0, $"exit {Exit}\n{Output}\n{Error}");
        return this;
    }
}

/// <summary>A folder that is gone after the test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("modeldsl-test").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

internal static class Support
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    /// <summary>The bundled models that have neither items nor players.</summary>
    public static string[] PlainModels =>
        field ??= [.. ModelSource.BundledNames.Where(name => Model.Load(name) is { Items: null, Bound.IsGame: false })];

    public static TheoryData<string> Bundled => [.. PlainModels];

    internal static Emit.LaneWidth WidthOf(int bits) =>
        bits == 128 ? Emit.LaneWidth.Of128()
        : bits == 256 ? Emit.LaneWidth.Of256()
        : Emit.LaneWidth.Of512();

    /// <summary>How many times longer than usual the seeded tests run.</summary>
    public static int Effort { get; } =
        int.Parse(Environment.GetEnvironmentVariable("MODELDSL_EFFORT") ?? "1", CultureInfo.InvariantCulture);

    /// <summary>Runs the command in this process.</summary>
    public static Outcome Tool(params string[] args)
    {
        var (output, error) = (new MemoryStream(), new StringWriter());
        int exit;
        using (var terminal = new Terminal(output, error))
        {
            exit = Program.Run(args, terminal);
        }

        Assert.False(error.ToString().Contains("fault in modeldsl"), $"{string.Join(' ', args)}\n{error}");
        return new(exit, PlainText.Utf8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Runs a command on a model's text, saved as m.model.</summary>
    public static Outcome ToolOn(string model, string command, params string[] options)
    {
        using var folder = new Scratch();
        return Tool([command, folder.Write("m.model", model), .. options]);
    }

    public static Outcome Execute(string folder, string program, params string[] args) =>
        Execute(new(program, args) { WorkingDirectory = folder });

    /// <summary>How to run the command in a process of its own.</summary>
    public static ProcessStartInfo ToolProcess(params string[] args) =>
        new("dotnet", [typeof(Program).Assembly.Location, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    public static Outcome Execute(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start
            .Environment.Keys.Where(key => key.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
            .ToList()
            .ForEach(key => start.Environment.Remove(key));
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
        }

        return new(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>The path of a program. Where it is absent the test is skipped, unless CI demands every one.</summary>
    public static string Need(string program)
    {
        string? found = Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
        Assert.True(
            found is not null || Environment.GetEnvironmentVariable("MODELDSL_REQUIRE_TOOLS") is null,
            $"{program} is not installed."
        );
        Skip.If(found is null, $"{program} is not installed.");
        return found;
    }

    public static void Close(
        double expected,
        double actual,
        double tolerance = 1e-9,
        double size = 0,
        string what = ""
    ) =>
        Assert.True(
            expected.Equals(actual) || Math.Abs(expected - actual) <= tolerance * Math.Max(Math.Abs(expected), size),
            FormattableString.Invariant($"{what} expected {expected:R}, got {actual:R}")
        );

    /// <summary>As Zip, for lists that must be equally long.</summary>
    public static List<(TFirst First, TSecond Second)> Paired<TFirst, TSecond>(
        IEnumerable<TFirst> first,
        IEnumerable<TSecond> second
    )
    {
        var (left, right) = (first.ToList(), second.ToList());
        Assert.Equal(left.Count, right.Count);
        return [.. left.Zip(right)];
    }

    public static double Real(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static string Literal(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A model whose lines are parted by semicolons.</summary>
    public static Model Lines(string text) => Model.Parse(text.Replace("; ", "\n"));

    /// <summary>A model with settings written as "variant name=value …".</summary>
    public static Model Open(string description)
    {
        string[] words = description.Split(' ');
        var model = Model.Load(words[0], [.. words[1..].Where(word => !word.Contains('='))]);
        return words
            .Where(word => word.Contains('='))
            .Aggregate(model, (next, word) => next.With(word.Split('=')[0], word.Split('=')[1]));
    }

    /// <summary>
    /// Seeded scenarios that the model accepts, with each parameter up to e^spread times larger or smaller.
    /// </summary>
    public static List<Dictionary<string, double>> Scenarios(Model model, int count, double spread, int seed)
    {
        var (random, solver) = (new Random(seed), new ModelDsl.Runtime.Solver(model.Compiled.Problem));
        return
        [
            .. Enumerable
                .Range(0, 100 * count)
                .Select(_ =>
                    model.Parameters.ToDictionary(
                        pair => pair.Key,
                        pair => pair.Value * Math.Exp(random.Next(3) == 0 ? 0 : spread * (2 * random.NextDouble() - 1))
                    )
                )
                .Where(scenario =>
                {
                    scenario.Values.ToArray().CopyTo(solver.Constants, 0);
                    return solver.Prepare() < 0;
                })
                .Take(count),
        ];
    }

    public static Model With(this Model model, Dictionary<string, double> scenario) =>
        scenario.Aggregate(model, (next, pair) => next.With(pair.Key, pair.Value));

    public static string Describe(Dictionary<string, double> scenario) =>
        string.Join(' ', scenario.Select(pair => $"--set {pair.Key}={Literal(pair.Value)}"));

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "ModelDsl.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}
