namespace ModelDsl.Page;

/// <summary>
/// A request's parameters, and the model that they describe. The last model and its solution are kept, so that moving
/// a slider parses and compiles nothing, and the panes share one solve.
/// </summary>
internal sealed class Job(JsonNode parameters)
{
    private static (string Key, ModelSource Source)? parsed;
    private static (string Key, Model Model)? compiled;
    private static (string Key, Solution Best)? solved;

    public string Name => Path.GetFileName(Text("name"));
    public int Place => (int)parameters["place"]!;
    public SourceText Source => new(Name, Text("text"));

    public ModelSource Parsed
    {
        get
        {
            string key = Key("name", "text");
            if (parsed?.Key != key)
            {
                parsed = (key, ModelSource.Parse(Source));
            }
            return parsed.Value.Source;
        }
    }

    /// <summary>With its variants and tables, and its own values.</summary>
    public Model Plain
    {
        get
        {
            string key = Key("name", "text", "variants", "tables");
            if (compiled?.Key != key)
            {
                var source = Parsed;
                var known = Texts("variants").Where(name => source.Variants.Any(variant => variant.Name == name));
                compiled = (key, Model.From(source with { ItemFiles = Pairs("tables") }, [.. known]));
            }
            return compiled.Value.Model;
        }
    }

    /// <summary>With the user's values too.</summary>
    public Model Model => field ??= Pairs("settings").Aggregate(Plain, (model, one) => model.With(one.Key, one.Value));

    public Solution Best
    {
        get
        {
            string key = Key("name", "text", "variants", "tables", "settings");
            if (solved?.Key != key)
            {
                solved = (key, Model.Solve(certify: true, Bridge.Progress));
            }
            return solved.Value.Best;
        }
    }

    public static void Forget() => (parsed, compiled, solved) = (null, null, null);

    public static JsonArray Listed<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public string Text(string key) => (string?)parameters[key] ?? "";

    public List<string> Texts(string key) => [.. parameters[key]?.AsArray().Select(item => (string)item!) ?? []];

    public Dictionary<string, string> Pairs(string key) =>
        parameters[key]?.AsObject().ToDictionary(pair => pair.Key, pair => (string)pair.Value!) ?? [];

    private string Key(params string[] keys) => string.Join('\n', keys.Select(key => parameters[key]?.ToJsonString()));
}
